:- module(message_analysis, [message_pieces/5]).
:- use_module(redraft(core/limits), [within_budget/3]).
:- use_module(agreement).
:- use_module(notation).
:- use_module(template).
:- use_module(tokens).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> The analysis of a message

A message's nodes go in, and the pieces of template.pl come out. In those of "{n} files were lost",
the words "files" and "were" each have a form for one and for many.

A language's Parser is a module with what tokens.pl and agreement.pl ask for, and these:

  - joining_word(?Word), for each word that can join subjects;
  - marked_forms(+At, +Links, +Tokens, -Forms), for a word that the author marked.

It may throw unclear(At, Word, Slot), or formless(At, Word, Slot) if it cannot inflect a word.
*/

:- meta_predicate message_pieces(+, +, +, 4, -).

%!  message_pieces(+Parser, +Text:string, +Nodes:list, :Finish, -Pieces:list) is det.
%
%   call(Finish, Tokens, Links, Agreeing, Edits) adds the language's own edits to those that agree.
%   Raises an input error, with a caret, for a word whose part in the sentence is unclear.

message_pieces(Parser, Text, Nodes, Finish, Template) :-
    Analyse = edits(Parser, Text, Finish),
    catch(catch(within_budget(message,
                              nodes_template(Nodes, Analyse, joins_subjects(Parser), Made),
                              Outcome),
                unclear(At, Word, Slot),
                message_fault(Text, At,
                              'cannot tell whether "~w" agrees with {~w}; write {~w@~w} if it \c
                               does, or {\'~w\'} if it never changes'-
                              [Word, Slot, Word, Slot, Word])),
          formless(At, Word, Slot),
          message_fault(Text, At,
                        'the forms of "~w" are not known for sure; write both, as in \c
                         {singular/plural@~w}, or {\'~w\'} if it never changes'-
                        [Word, Slot, Word])),
    (   Outcome == unknown
    ->  message_fault(Text, 0, 'this message has too many slots and wordings to analyse; \c
                                split it into shorter ones'-[])
    ;   Outcome == true,
        Template = Made
    ).

% "{n} files[ and {m} folders] were"
joins_subjects(Parser, Nodes) :-
    message_node(Nodes, text(_, Text)),
    split_string(Text, " ", "", Words),
    Parser:joining_word(Word),
    memberchk(Word, Words).

edits(Parser, Text, Finish, Nodes, Edits, Memo0, Memo) :-
    maplist(in_plural, Nodes, Read),
    sentences(Parser, Read, Sentences),
    findall(Token, ( member(sentence(_, Own), Sentences), member(Token, Own) ), Tokens),
    exclude(unmarked, Nodes, Braced),
    findall(At-Mark, ( member(word(At, _, _), Tokens), mark(At, Braced, Mark) ), Marks),
    slot_changes(Parser, Sentences, Marks, Changes, Links, Memo0, Memo),
    findall(At-Length,
            ( member(change(At, Length, _, _), Changes), \+ memberchk(At-_, Marks) ),
            Found),
    sort(Found, Stretches),
    maplist(agreeing_edit(Text, Changes), Stretches, Agreeing),
    findall(Edit, marked_edit(Parser, Text, Nodes, Tokens, Links, Edit), Marked),
    call(Finish, Tokens, Links, Agreeing, Finished),
    append(Marked, Finished, Edits).

% Of {ox/oxen@n}, the parser reads "oxen".
in_plural(Node, Read) :-
    (   Node = marked(Brace, Words, Name),
        both_forms(Words, One, Many)
    ->  string_length(One, Length),
        Slash is Brace + Length + 1,
        Read = marked(Slash, Many, Name)
    ;   Read = Node
    ).

both_forms(Words, One, Many) :-
    split_string(Words, "/", "", [One, Many]).

unmarked(text(_, _)).
unmarked(slot(_, _, _)).

mark(At, Nodes, Mark) :-
    member(Node, Nodes),
    ( Node = fixed(Start, Text), Mark = fixed ; Node = marked(Start, Text, Name) ),
    string_length(Text, Length),
    At >= Start,
    At =< Start + Length,
    !,
    % Of several words, the last is the one that the parser must see agree.
    (   sub_string(Text, Space, 1, _, " "), Start + Space >= At
    ->  Mark = fixed
    ;   ignore(Mark = Name)
    ).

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

marked_edit(Parser, Text, Nodes, Tokens, Links, edit(At, Length, Piece)) :-
    member(marked(Brace, Word, Name), Nodes),
    string_length(Word, Size),
    First is Brace + 1,
    findall(Place-Pairs,
            ( member(word(Place, _, _), Tokens),
              Place >= First,
              Place < First + Size,
              \+ both_forms(Word, _, _),
              Parser:marked_forms(Place, Links, Tokens, Pairs)
            ),
            Found),
    (   both_forms(Word, One, Many)
    ->  At-Length = First-Size,
        findall(Kind-One, member(Kind, [one, singular, masculine, feminine, neuter]), Singular),
        Piece = agree(Name, [many-Many|Singular], Many)
    ;   last(Found, At-Pairs)
    ->  memberchk(word(At, _, Spelled), Tokens),
        atom_length(Spelled, Length),
        atom_string(Spelled, Written),
        Piece = agree(Name, Pairs, Written)
    ;   message_fault(Text, First,
                      '"~w" has no other form to agree with {~w}; leave it unmarked'-[Word, Name])
    ).
