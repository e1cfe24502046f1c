:- module(english_message_analysis, [message_template/2]).
:- use_module(redraft('../grammars/common/messages/analysis')).
:- use_module(redraft('../grammars/common/messages/notation')).
:- use_module(redraft('../grammars/common/messages/tokens'), [letter/1]).
:- use_module(agreement).
:- use_module(clauses, [sentence_start/1, attach/7]).
:- use_module(forms, [marked_forms/4]).
:- use_module(readings, [slot_use/2]).
:- use_module(vocabulary, [identifier_noun/1, label_noun/1]).
:- use_module(writing).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> The analysis of an English message

A message goes in, and the pieces of common/messages/template.pl come out. In those of
"{n} files were lost", the words "files" and "were" each have a form for one and for many.

An article leans on the next word printed, and a possessive on the last.

This module is the Parser that common/messages/analysis.pl calls.
*/

%!  message_template(+Text:string, -Template) is det.
%
%   Raises an input error, with a caret, for a fault in the notation or a word whose part in the
%   sentence is unclear.

message_template(Text, Template) :-
    read_message(Text, Nodes),
    findall(Edit, article_edit(Text, Nodes, Edit), Articles),
    findall(At, label_slot(Text, Nodes, At), Labels),
    context_module(Parser),
    message_pieces(Parser, Text, Nodes, own_edits(Articles, Labels), Template).

:- public joining_word/1.

joining_word("and").
joining_word("or").

own_edits(Articles, Labels, Tokens, Links, Agreeing, Edits) :-
    findall(Edit, possessive_edit(Tokens, Links, Edit), Possessives),
    findall(role(At, subject), member(mention(head(At, _, name), _, subject), Links), Roles),
    findall(role(At, nounless), nounless(Tokens, Links, At), Counts),
    findall(role(At, label(Role)),
            ( member(At, Labels),
              \+ memberchk(agrees(_, noun, _, count(At)), Links),
              ( memberchk(role(At, Own), Roles) -> Role = Own ; Role = none )
            ),
            Labelled),
    exclude(overlaps(Agreeing), Articles, Free),
    append([Possessives, Agreeing, Free, Labelled, Roles, Counts], Edits).

% "in {year}", "{user_id}", "#{n}" and "invoice {invoice}"
label_slot(Text, Nodes, At) :-
    message_node(Nodes, slot(At, Name, none)),
    sub_string(Text, 0, At, _, Before),
    once((   sub_string(Before, _, 1, 0, "#")
         ;   last_words(Name, "._", [Last|Earlier]),
             (   identifier_noun(Last)
             ;   sub_string(Name, _, 2, 0, "Id")
             ;   Last == number, Earlier = [Noun|_], label_noun(Noun)
             ;   ( label_noun(Last) ; Last == number ),
                 last_words(Before, " ", ['', Noun|_]),
                 label_noun(Noun)
             )
         )).

last_words(Text, Separators, Backwards) :-
    string_lower(Text, Lower),
    split_string(Lower, Separators, "", Strings),
    findall(Word, ( member(String, Strings), atom_string(Word, String) ), Words),
    reverse(Words, Backwards).

% A count with nothing after it to count: "{n} are late" and "{n} of them", but not "{n} more".
nounless(Tokens, Links, At) :-
    member(mention(head(At, '', counted(_)), _, _), Links),
    append(_, [slot(At, _, number)|After], Tokens),
    \+ ( After = [word(_, Word, _)|_], memberchk(Word, [more, new]) ).

overlaps(Edits, edit(At, _, _)) :-
    memberchk(edit(At, _, _), Edits).

possessive_edit(Tokens, Links, edit(At, 2, Piece)) :-
    append(_, [slot(_, Name, Yields), word(At, '\'s', Spelled)|_], Tokens),
    Yields \= pronoun(_),
    \+ memberchk(agrees(At, verb, _, _), Links),
    atom_string(Spelled, Written),
    sub_string(Written, 0, 1, _, Apostrophe),
    Piece = agree(Name, [plural-leaning(last, Apostrophe)], leaning(last, Written)).

% An article whose next word is in another node, and so may vary.
article_edit(Message, Nodes, edit(At, Length, leaning(next, Written))) :-
    message_node(Nodes, text(Start, Text)),
    string_chars(Text, Chars),
    reverse(Chars, Backwards),
    past_markup(Backwards, Gap, Rest),
    member(Written, ["a", "an", "A", "An", "AN"]),
    string_chars(Written, Letters),
    reverse(Letters, Reversed),
    append(Reversed, Before, Rest),
    ( Before = [Last|_] -> invisible(Last), Last \== '\'', Last \== '_' ; true ),
    length(Before, Offset),
    At is Start + Offset,
    string_length(Written, Length),
    End is At + Length,
    \+ ( Gap == [], sub_string(Message, End, 2, _, Next), \+ ends_word(Next) ),
    \+ ( Offset =:= 0, At > 1, Back is At - 1, sub_string(Message, Back, 1, _, "}") ),
    \+ ( Written == "A", names_a_letter(Before) ).

past_markup([>|Chars], [>|Gap], Rest) :-
    append(_, [<|Before], Chars),
    !,
    past_markup(Before, Gap, Rest).
past_markup([Char|Chars], [Char|Gap], Rest) :-
    invisible(Char),
    !,
    past_markup(Chars, Gap, Rest).
past_markup(Rest, [], Rest).

% "a[ new] file" and "{a|one} file" have an article, but "A{n}" has none.
ends_word(Next) :-
    sub_string(Next, 0, 1, _, First),
    ( memberchk(First, ["[", "|", "}", "]"]) -> true ; Next == "{ " ).

% "Plan A", as against "Done. A".
names_a_letter([' ', Char|_]) :-
    letter(Char).
