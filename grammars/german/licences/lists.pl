:- encoding(utf8).
:- module(german_lists, [may_list/2, safe_order/2]).
:- use_module(redraft('../grammars/common/input/rewriting')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(library(lists), [member/2]).

/** <module> Licences to put two phrases in one list

Two trees go in. In "gebrauchte Bücher und Platten" a word of one seems to cover the other, so these
two have no licence.
*/

%!  may_list(+Phrase, +Next) is semidet.
%
%   Nothing before the head of Phrase reaches forwards, and nothing of Next reaches back.
%
%   Yes: Der Laden verkauft Platten und gebrauchte Bücher.
%   No:  Der Laden verkauft gebrauchte Bücher und Platten.
%   No:  Der Riegel enthält keine Nüsse und Milch.
%   No:  Der Laden verkauft Platten und Karten aus Italien.
%   No:  Wir besuchen Anna und Bobs Sohn.
%   No:  Der Laden ist sehr billig und sauber.

may_list(Phrase, Next) :-
    \+ postmodified(Phrase),
    \+ postmodified(Next),
    forall(( listed_sense(Phrase, First), listed_sense(Next, Second) ),
           (   start(First, Left),
               start(Second, Right),
               ( memberchk(Left, [bare, whole]) ; Right == determined ; Right == whole
               ; Left-Right == adjective-adjective
               )
           )).

listed_sense(Tree, Sense) :-
    sense(Tree, Whole),
    (   Whole = node(and, [and-Trees])
    ->  member(Each, Trees),
        listed_sense(Each, Sense)
    ;   Sense = Whole
    ).

% What a phrase starts with. It fails for one that cannot be a member, such as "nur Tee".
start(text(Text), bare) :-
    \+ sub_atom(Text, _, _, _, ','),
    ( name_like(Text) -> true ; string_words(Text, [_]), operator_free(text(Text)) ).
start(node(Kind, Pairs), Start) :-
    \+ has(predet, Pairs),
    (   memberchk(Kind, [noun, name])
    ->  \+ ( get(possessor, Pairs, Owner), Owner \= node(pronoun, _) ),
        \+ ( get(name, Pairs, Name), sub_atom(Name, _, _, _, ',') ),
        \+ get(noun, Pairs, node(_, _)),
        nominal_start(Pairs, Start)
    ;   Kind == adjective
    ->  operator_free(node(Kind, Pairs)),
        ( has(adverb, Pairs) -> Start = adjective ; Start = bare )
    ;   Kind == pronoun
    ->  referring(node(Kind, Pairs)),
        Start = whole
    ;   memberchk(Kind, [money, quote]),
        Start = whole
    ).

nominal_start(Pairs, Start) :-
    (   ( has(count, Pairs) ; has(possessor, Pairs) )
    ->  Start = determined
    ;   get(det, Pairs, Word), \+ ( Word == ein, get(number, Pairs, plural) )
    ->  Start = determined
    ;   get(adjectives, Pairs, Trees)
    ->  operator_free(series(Trees)),
        ( member(Tree, Trees), Tree \= optional(_) -> Start = adjective ; Start = unsure )
    ;   Start = bare
    ).

%!  safe_order(+Stated:list, -Members:list) is det.
%
%   The input's own list keeps its order, unless "kein" would cover a later member.
%
%   Yes: Der Riegel enthält Milch und keine Nüsse.
%   No:  Der Riegel enthält keine Nüsse und Soja.

safe_order(Stated, Members) :-
    negatives_last(denies, covers, Stated, Members).

covers(Tree, Next) :-
    \+ may_list(Tree, Next).

denies(Tree) :-
    wording(Tree, node(noun, Pairs)),
    ( get(count, Pairs, 0) ; get(det, Pairs, kein) ),
    !.
