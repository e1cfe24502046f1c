:- module(english_message_repetitions, [resolve_repetitions/3]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(function_words, [function_word/2]).
:- use_module(vocabulary, [unit_noun/1]).

/** <module> A counted noun that is said again

Sentences and their links go in, and the links come out. In "Delete {n} files? These files are
old", the second "files" then agrees with {n}, as do "These" and "are".
*/

%!  resolve_repetitions(+Sentences:list, +Analyses:list(list), -Linked:list(list)) is det.
%
%   No link of Linked has the controller repeated(At).

resolve_repetitions(Sentences, Analyses, Linked) :-
    append(Analyses, All),
    maplist(linked(All, Sentences), Sentences, Analyses, Linked).

linked(All, Sentences, sentence(_, Tokens), Links0, Links) :-
    findall(At-(Count-[agrees(At, noun, Number, Count), agrees(Place, determiner, Number, Count)]),
            ( member(repeats(At, Noun, Number, Place), Links0),
              counted_before(All, At, Noun, Number, Count),
              \+ bound(Count, Sentences),
              \+ ( memberchk(word(Place, the, _), Tokens), restricted(At, Tokens) ),
              \+ described_anew(At, Tokens),
              \+ same_clause(Count, At, Tokens)
            ),
            Found),
    maplist(controlled(Found), Links0, Controlled),
    findall(Link, ( member(_-(_-Own), Found), member(Link, Own) ), New),
    append(New, Controlled, Links).

controlled(Found, Link0, Link) :-
    (   Link0 = agrees(At, Category, Number, repeated(Head))
    ->  Link = agrees(At, Category, Number, Controller)
    ;   Link0 = mention(Group, Number-repeated(Head), Role)
    ->  Link = mention(Group, Number-Controller, Role)
    ;   Link = Link0
    ),
    ( nonvar(Head), memberchk(Head-(Count-_), Found) -> Controller = Count ; Controller = none ).

% Only if the noun has had one count, and no other mention: "3 of the 5 files" has two numbers.
counted_before(Links, At, Noun, Number, count(Slot)) :-
    \+ unit_noun(Noun),
    findall(Agreement,
            ( member(mention(head(Place, Noun, _), Agreement, _), Links),
              Place < At,
              Agreement \= _-repeated(_)
            ),
            [Number-count(Slot)]),
    \+ ( member(mention(head(Earlier, Noun, _), _, _), Links), Earlier < Slot ),
    \+ ( member(mention(head(Other, '', counted(_)), _, _), Links), Other < At ).

% In "The limit of {n} post was reached. The post was rejected", the second is one too many.
bound(count(Slot), Sentences) :-
    member(sentence(_, Tokens), Sentences),
    append(_, [word(_, Noun, _), word(_, Link, _), slot(Slot, _, _)|_], Tokens),
    memberchk(Noun, [allowance, cap, limit, maximum, minimum, quota]),
    memberchk(Link, [of, is]).

% "{n} page links to this page" has two pages.
same_clause(count(Slot), At, Tokens) :-
    append(_, [slot(Slot, _, _)|After], Tokens),
    append(Between, [word(At, _, _)|_], After),
    \+ memberchk(sign(_, _), Between),
    \+ ( member(word(_, Word, _), Between),
         Word \== that,
         ( function_word(Word, subordinator) ; function_word(Word, conjunction(_)) )
       ).

% "The files in the trash" are other files, though "these files in the trash" are not.
restricted(At, Tokens) :-
    append(_, [word(At, _, _), word(_, Next, _)|After], Tokens),
    function_word(Next, preposition),
    \+ ( memberchk(Next, [above, below]), After \= [word(_, _, _)|_], After \= [slot(_, _, _)|_] ),
    \+ ( Next == to, After = [_, word(_, Object, _)|_], memberchk(Object, [it, them]) ).

% "those files that remain"
described_anew(At, Tokens) :-
    append(_, [word(At, _, _), Next|_], Tokens),
    (   Next = word(_, Word, _)
    ->  (   function_word(Word, Reading)
        ->  ( Word == of ; Reading == relative ; Reading = pronoun(_, _) )
        ;   sub_atom(Word, _, _, 0, ed)
        )
    ;   Next \= sign(_, _)
    ).
