:- module(nltk_generation,
          [ generated/5,
            names_below/3
          ]).
:- use_module(library(assoc)).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module('../chart/lengths').
:- use_module('../chart/sentences').
:- use_module('../run/trees').
:- use_module(goals).
:- use_module(grammar).
:- use_module(relevance).

/** <module> Generating with an NLTK grammar

A goal goes in, such as the term for NP[NUM=pl], and each of its phrases comes out, shortest first:
"dogs", "girls", "these dogs". A meaning is not taken apart. Phrases are built from the bottom up,
as in a parse, and relevance.pl keeps that finite.
*/

%!  generated(+Module, +Goal, +Bound, -Text:string, -Tree) is nondet.
%
%   Bound is the most words, or `none`. Fails only after a complete search.

generated(Module, Goal, Bound, Text, Tree) :-
    functor(Goal, Name, _),
    names_below(Module, Name, Names),
    relevance(Module, Goal, Relevance),
    matcher(Goal, Matcher),
    with_lengths(rules(Module, kept(Module, Names, Relevance)), Chart,
                 sentence(Chart, matches(Matcher), Bound, Words, Derivation)),
    atomic_list_concat(Words, ' ', Joined),
    atom_string(Joined, Text),
    derivation_tree(words, Derivation, Text, Tree).

kept(Module, Names, Relevance, Number, Laps, Head, Category) :-
    completed(Module, Number, Laps, Head, Whole),
    functor(Whole, Name, _),
    get_assoc(Name, Names, _),
    abstracted(Relevance, Whole, Category).

%!  names_below(+Module, +Name, -Names:assoc) is det.
%
%   Names has those of all the categories that a phrase of that Name may hold, and Name itself.

names_below(Module, Name, Names) :-
    empty_assoc(None),
    add_name(Module, Name, None, Names).

add_name(Module, Name, Names0, Names) :-
    (   get_assoc(Name, Names0, _)
    ->  Names = Names0
    ;   put_assoc(Name, Names0, true, Names1),
        findall(Below,
                ( rule_for(Module, Name, _, Body),
                  member(Daughter, Body),
                  Daughter \= [_],
                  functor(Daughter, Below, _)
                ),
                Found),
        sort(Found, Daughters),
        foldl(add_name(Module), Daughters, Names1, Names)
    ).
