:- encoding(utf8).
:- module(german_message_analysis, [message_template/2]).
:- use_module(redraft('../grammars/common/messages/analysis')).
:- use_module(redraft('../grammars/common/messages/notation')).
:- use_module(clauses).
:- use_module(forms).
:- use_module(phrases).
:- use_module(reference).
:- use_module(vocabulary, [slot_use/2]).
:- use_module(writing).

/** <module> The analysis of a German message

A message goes in, and the pieces of common/messages/template.pl come out. In those of "{n} neue
Kommentare wurden gelöscht", three words have a form for one and for many.

This module is the Parser that common/messages/analysis.pl calls. The steps are readings.pl,
phrases.pl, clauses.pl, reference.pl and forms.pl.
*/

:- public joining_word/1.

%!  message_template(+Text:string, -Template) is det.

message_template(Text, Template) :-
    read_message(Text, Nodes),
    context_module(Parser),
    message_pieces(Parser, Text, Nodes, with_roles, Template).

joining_word("und").
joining_word("oder").
joining_word("sowie").

with_roles(_, Links, Agreeing, Edits) :-
    findall(role(Slot, Role), slot_role(Links, Slot, Role), Edits, Agreeing).
