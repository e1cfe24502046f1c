:- module(english_message_analysis, [message_template/2]).
:- use_module(redraft(core/limits), [within_budget/3]).
:- use_module(redraft('../grammars/common/messages/notation')).
:- use_module(redraft('../grammars/common/messages/template')).
:- use_module(agreement).
:- use_module(forms, [marked_forms/4]).
:- use_module(tokens).
:- use_module(library(apply)).
:- autoload(library(debug), [assertion/1]).
:- use_module(library(lists)).

/** <module> The analysis of an English message

A message goes in, and the pieces of common/messages/template.pl come out. In those of
"{n} files were lost", the words "files" and "were" each have a form for one and for many.

An article leans on the next word printed, and the possessive of a plural on the last.
*/

%!  message_template(+Text:string, -Template) is det.
%
%   Raises an input error, with a caret, for a fault in the notation or a word whose part in the
%   sentence is unclear.

message_template(Text, Template) :-
    read_message(Text, Nodes),
    findall(Edit, article_edit(Text, Nodes, Edit), Articles),
    catch(within_budget(message,
                        nodes_template(Nodes, edits(Text, Articles), joins_subjects, Made),
                        Outcome),
          unclear(At, Word, Slot),
          message_fault(Text, At,
                        'cannot tell whether "~w" agrees with {~w}; write {~w@~w} if it does, \c
                         or {\'~w\'} if it never changes'-[Word, Slot, Word, Slot, Word])),
    (   Outcome == unknown
    ->  message_fault(Text, 0, 'this message has too many slots and wordings to analyse; \c
                                split it into shorter ones'-[])
    ;   assertion(Outcome == true),
        Template = Made
    ).

% "{n} files[ and {m} folders] were"
joins_subjects(Nodes) :-
    message_node(Nodes, text(_, Text)),
    split_string(Text, " ", "", Words),
    ( memberchk("and", Words) ; memberchk("or", Words) ).

edits(Text, Articles, Nodes, Edits, Memo0, Memo) :-
    sentences(Nodes, Sentences),
    findall(Token, ( member(sentence(_, Own), Sentences), member(Token, Own) ), Tokens),
    exclude(unmarked, Nodes, Braced),
    findall(At-Mark, ( member(word(At, _, _), Tokens), mark(At, Braced, Mark) ), Marks),
    slot_changes(Sentences, Marks, Changes, Links, Memo0, Memo),
    findall(At-Length,
            ( member(change(At, Length, _, _), Changes), \+ memberchk(At-_, Marks) ),
            Found),
    sort(Found, Stretches),
    maplist(agreeing_edit(Text, Changes), Stretches, Agreeing),
    findall(Edit, marked_edit(Text, Nodes, Tokens, Links, Edit), Marked),
    findall(Edit, possessive_edit(Tokens, Links, Edit), Possessives),
    findall(role(At, subject), member(mention(head(At, _, name), _, subject), Links), Roles),
    exclude(overlaps(Agreeing), Articles, Free),
    append([Marked, Possessives, Agreeing, Free, Roles], Edits).

unmarked(text(_, _)).
unmarked(slot(_, _, _)).

mark(At, Nodes, Mark) :-
    member(Node, Nodes),
    ( Node = fixed(Start, Text), Mark = fixed ; Node = marked(Start, Text, Mark) ),
    string_length(Text, Length),
    At >= Start,
    At =< Start + Length,
    !.

overlaps(Edits, edit(At, _, _)) :-
    memberchk(edit(At, _, _), Edits).

% Where two slots could each govern a word, the earlier one is asked first.
agreeing_edit(Text, Changes, At-Length, edit(At, Length, Piece)) :-
    sub_string(Text, At, Length, _, Written),
    findall(Name, member(change(At, Length, Name, _), Changes), Named),
    list_to_set(Named, Names),
    reverse(Names, LastFirst),
    foldl(agreeing_piece(Changes, At-Length), LastFirst, Written, Piece).

agreeing_piece(Changes, At-Length, Name, Else, agree(Name, Forms, Else)) :-
    findall(Pair, ( member(change(At, Length, Name, Own), Changes), member(Pair, Own) ), Pairs),
    sort(1, @<, Pairs, Forms).

marked_edit(Text, Nodes, Tokens, Links, edit(At, Length, Piece)) :-
    member(marked(Brace, Word, Name), Nodes),
    string_length(Word, Size),
    First is Brace + 1,
    findall(Place-Pairs,
            ( member(word(Place, _, _), Tokens),
              Place >= First,
              Place < First + Size,
              marked_forms(Place, Links, Tokens, Pairs)
            ),
            Found),
    (   last(Found, At-Pairs)
    ->  memberchk(word(At, _, Spelled), Tokens),
        atom_length(Spelled, Length),
        atom_string(Spelled, Written),
        Piece = agree(Name, Pairs, Written)
    ;   message_fault(Text, First,
                      '"~w" has no other form to agree with {~w}; leave it unmarked'-[Word, Name])
    ).

possessive_edit(Tokens, Links, edit(At, 2, Piece)) :-
    append(_, [slot(_, Name, Yields), word(At, '\'s', Spelled)|_], Tokens),
    Yields \= pronoun(_),
    \+ memberchk(agrees(At, verb, _, _), Links),
    atom_string(Spelled, Written),
    Piece = agree(Name, [plural-leaning(last, Written)], Written).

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
