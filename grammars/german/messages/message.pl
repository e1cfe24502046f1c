:- module(german_message, [message_described/3, message_facts/2, typeset_piece/6]).
:- use_module(redraft('../grammars/common/messages/description')).
:- use_module(redraft('../grammars/common/messages/templates')).
:- use_module(redraft('../grammars/common/messages/typesetting')).
:- use_module(analysis, [message_template/2]).
:- use_module(values).
:- use_module(writing, [abbreviation/1]).

/** <module> German messages

A message and its values go in, and a description comes out. The work is that of common/messages/,
which calls this module for what is German: see templates.pl there. No word of the author's is
contracted, and none leans on its neighbour.
*/

:- public contractions/2.

%!  message_described(+Input, +Style:list(pair), -Root:list(pair)) is det.

message_described(Input, Style, Root) :-
    context_module(German),
    message_description(German, Input, Style, Root).

%!  message_facts(+Text:string, -Slots:list) is det.

message_facts(Text, Slots) :-
    context_module(German),
    analysed_message(German, Text, Template),
    template_facts(Template, Slots).

%!  typeset_piece(+Lex, +Features, ?Out, +Last, +Tokens0, -Tokens) is det.
%
%   A rule for core/text/orthography.pl.

typeset_piece(Lex, Features, Out, _, Tokens0, Tokens) :-
    context_module(German),
    typeset(German, piece(Lex, Features, Out), Tokens0, Tokens).

contractions(Text, [Text]).
