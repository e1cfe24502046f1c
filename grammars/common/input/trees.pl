:- module(common_trees,
          [ has/2,
            get/3,
            value/4,
            wording/2,
            same/2,
            priority/2,
            interrogative/1,
            open_prep/4,
            surface_subject/3,
            ends_in_clause/1,
            ends_in_list/1,
            coordination/3,
            sentential/1,
            phrase_in/3,
            heavy/1
          ]).
:- use_module('../language').
:- use_module(declared).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/2, append/3, last/2, member/2, select/3]).

/** <module> Questions about the trees that check.pl gives */

%!  has(+Key, +Pairs) is semidet.

has(Key, Pairs) :-
    memberchk(Key-_, Pairs).

%!  get(+Key, +Pairs, ?Value) is semidet.

get(Key, Pairs, Value) :-
    memberchk(Key-Found, Pairs),
    Value = Found.

%!  value(+Key, +Pairs, +Default, -Value) is det.

value(Key, Pairs, Default, Value) :-
    (   memberchk(Key-Found, Pairs)
    ->  Value = Found
    ;   Value = Default
    ).

%!  wording(+Tree, -Wording) is multi.
%
%   Wording is one of the ways that Tree may be said, best first.

wording(one_of(_, Trees), Wording) :-
    !,
    member(Tree, Trees),
    wording(Tree, Wording).
wording(optional(Tree), Wording) :-
    !,
    wording(Tree, Wording).
wording(host(Tree, _), Wording) :-
    !,
    wording(Tree, Wording).
wording(Tree, Tree).

%!  priority(+Tree, -Priority:number) is det.

priority(Tree, Priority) :-
    (   wording(Tree, node(_, Pairs)),
        get(priority, Pairs, Stated)
    ->  Priority = Stated
    ;   Priority = 0
    ).

%!  same(+Tree, +Other) is semidet.
%
%   They differ at most in the order of their keys, in where they stand, and in a ref's markup.

same(Tree, Other) :-
    (   Tree == Other
    ->  true
    ;   canonical(Tree, Canonical),
        canonical(Other, Canonical0),
        Canonical0 == Canonical
    ).

canonical(node(Kind, Pairs0), node(Kind, Pairs)) :-
    !,
    ( Kind == ref, select(wrap-_, Pairs0, Said) -> true ; Said = Pairs0 ),
    canonical(Said, Unsorted),
    msort(Unsorted, Pairs).
canonical(one_of(_, Trees0), one_of(Trees)) :-
    !,
    canonical(Trees0, Trees).
canonical(host(Tree0, _), Tree) :-
    !,
    canonical(Tree0, Tree).
canonical(Key-Tree0, Key-Tree) :-
    !,
    canonical(Tree0, Tree).
canonical([Tree|Trees0], Trees) :-
    !,
    maplist(canonical, [Tree|Trees0], Trees).
canonical(Tree, Tree).

%!  coordination(+Tree, -Conjunction, -Conjuncts) is semidet.

coordination(node(Kind, Pairs), Kind, Conjuncts) :-
    memberchk(Kind, [and, or, nor, but]),
    get(Kind, Pairs, Conjuncts).

%!  interrogative(+Tree) is semidet.
%
%   Tree can open a question: "who", "which route", "whose dog", "how big".

interrogative(Tree) :-
    once(wording(Tree, node(_, Pairs))),
    (   get(pronoun, Pairs, Word)
    ->  interrogative_word(pronoun, Word)
    ;   get(det, Pairs, Word)
    ->  interrogative_word(det, Word)
    ;   get(possessor, Pairs, Possessor)
    ->  interrogative(Possessor)
    ;   get(adverb, Pairs, Word),
        interrogative_word(adverb, Word)
    ).

%!  open_prep(+Clause:list, -Prep:list, +Replacement:list, -Rest:list) is semidet.
%
%   Prep is the prepositional phrase whose object a question or a relative clause is about. Rest is
%   the clause with the modifiers Replacement in its place.

open_prep(Pairs, Prep, Replacement, [modifiers-Modifiers|Others]) :-
    value(modifiers, Pairs, [], Stated),
    (   select(complement-node(prep, Prep), Pairs, Others),
        append(Replacement, Stated, Modifiers)
    ;   append(Before, [node(prep, Prep)|After], Stated),
        append([Before, Replacement, After], Modifiers),
        Others = Pairs
    ),
    (   get(object, Prep, Object)
    ->  interrogative(Object)
    ;   true
    ),
    !.

%!  surface_subject(+Clause:list, -Voice, -Role) is det.
%
%   Role comes before the verb in the clause's first draft. It may have no phrase.

surface_subject(Pairs, Voice, Role) :-
    (   get(voice, Pairs, Stated)
    ->  true
    ;   \+ has(subject, Pairs),
        ( has(object, Pairs) ; has(recipient, Pairs) ),
        \+ has(existential, Pairs),
        \+ ( get(form, Pairs, Form), Form \== participle ),
        \+ ( get(mood, Pairs, Mood), memberchk(Mood, [imperative, hortative]) )
    ->  Stated = passive
    ;   Stated = active
    ),
    (   Stated == active
    ->  Voice = active,
        Role = subject
    ;   has(recipient, Pairs),
        (   Stated == recipient_passive
        ;   \+ has(object, Pairs)
        ;   get(object, Pairs, node(clause, _))
        )
    ->  Voice = recipient_passive,
        Role = recipient
    ;   Voice = passive,
        Role = object
    ).

%!  ends_in_clause(+Tree) is semidet.
%
%   Words after Tree could be taken for part of a clause inside it.

ends_in_clause(Tree) :-
    wording(Tree, node(Kind, Pairs)),
    (   memberchk(Kind, [clause, subordinate])
    ;   get(relative, Pairs, Relative),
        wording(Relative, node(_, Inner)),
        \+ get(restrictive, Inner, no),
        \+ get(restrictive, Pairs, no),
        \+ has(parenthetical, Inner)
    ;   member(Key, [modifiers, and, or, nor, but]),
        get(Key, Pairs, Trees),
        last(Trees, Last),
        ends_in_clause(Last)
    ;   member(Key, [object, complement, than]),
        get(Key, Pairs, Inner),
        ends_in_clause(Inner)
    ),
    !.

%!  sentential(+Tree) is semidet.
%
%   At the root, Tree gives sentences and not a bare phrase.

sentential(Tree) :-
    once(wording(Tree, First)),
    (   coordination(First, _, [Conjunct|_])
    ->  sentential(Conjunct)
    ;   First = node(Kind, _)
    ->  ( memberchk(Kind, [clause, relation, paragraph]) -> true ; declared(node(Kind, statement)) )
    ;   First = series(_)
    ).

%!  phrase_in(+Tree, -Key, -Inner) is nondet.
%
%   Inner stands directly inside the node Tree, under Key.

phrase_in(node(_, Pairs), Key, Inner) :-
    member(Key-Value, Pairs),
    compound(Value),
    (   Value = [_|_]
    ->  member(Inner, Value)
    ;   Inner = Value
    ).

%!  ends_in_list(+Tree) is nondet.
%
%   An "and" after Tree needs a comma before it.

ends_in_list(node(_, Pairs)) :-
    (   get(modifiers, Pairs, Modifiers)
    ->  last(Modifiers, Last)
    ;   get(complement, Pairs, Last)
    ->  true
    ;   get(object, Pairs, Last)
    ),
    wording(Last, Wording),
    ( coordination(Wording, _, [_, _|_]) ; ends_in_list(Wording) ).

%!  heavy(+Tree) is semidet.
%
%   Words follow its head.

heavy(Tree) :-
    wording(Tree, node(_, Pairs)),
    ( has(modifiers, Pairs) ; has(relative, Pairs) ; has(appositive, Pairs) ),
    !.

% These are asked some seventy times for one sentence, so they are compiled in line.
in_line(has(Key, Pairs), memberchk(Key-_, Pairs)).
in_line(get(Key, Pairs, Value), ( memberchk(Key-Found, Pairs), Value = Found )).

:- multifile system:goal_expansion/2.

system:goal_expansion(Question, Goal) :-
    in_line(Question, Goal),
    prolog_load_context(module, Module),
    functor(Question, Name, Arity),
    current_predicate(Module:Name/Arity),
    predicate_property(Module:Question, imported_from(common_trees)).
