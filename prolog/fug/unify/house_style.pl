:- module(fug_house_style,
          [ forbidden/2,
            uniform/3,
            plainest_first/4,
            house_order/5,
            house_names/3,
            house_alternative/3
          ]).
:- use_module('description/records').
:- autoload(library(apply), [partition/4]).
:- autoload(library(lists), [append/3, member/2]).

/** <module> Choices that are settled for a whole text

A run's `forbidden` lists the names of the choices that are turned off. Its `house` pairs the name
of a uniform choice with the alternative that the text has taken, or with `[]` for each
disjunction's own default. A disjunction's candidates go in, and come out in the order that these
ask for: under digits-digits, [words, digits] becomes [digits, words].
*/

%!  forbidden(+Run, +Id) is semidet.

forbidden(Run, Id) :-
    fields(run, Run, [forbidden-Names, grammar-Grammar]),
    Names \== [],
    (   Id = input(_)
    ->  Name = one_of
    ;   once(Grammar:disjunction(Id, Name, _, _, _))
    ),
    ( memberchk(Name, Names) -> true ; Grammar:uniform(Id, House), memberchk(House, Names) ).

%!  uniform(+Run, +Id, -Name) is semidet.
%
%   The disjunction Id changes together with all others of this Name.

uniform(Run, Id, Name) :-
    fields(run, Run, [grammar-Grammar]),
    Grammar:uniform(Id, Name),
    !.

%!  plainest_first(+Run, +Id, +Candidates, -Ordered) is det.

plainest_first(Run, Id, Candidates, Ordered) :-
    fields(run, Run, [grammar-Grammar]),
    (   Grammar:disjunction(Id, Name, _, _, Named),
        Grammar:plain(Name, Plain)
    ->  named_first(Named, Plain, Candidates, Ordered)
    ;   Ordered = Candidates
    ).

%!  house_order(+Run, +Id, +Name, +Candidates, -Ordered) is det.

house_order(Run, Id, Name, Candidates, Ordered) :-
    fields(run, Run, [grammar-Grammar, house-House]),
    (   memberchk(Name-Taken, House)
    ->  house_names(Grammar, Id, Named),
        named_first(Named, [Taken], Candidates, Ordered)
    ;   Ordered = Candidates
    ).

%!  house_names(+Grammar, +Id, -Alternatives:list(pair)) is det.
%
%   Each alternative, with the name under which a whole text takes it.

house_names(Grammar, Id, Named) :-
    ( Grammar:like(Id, Own) -> Named = Own ; once(Grammar:disjunction(Id, _, _, _, Named)) ).

named_first(Alternatives, Names, Candidates, Ordered) :-
    partition(named(Alternatives, Names), Candidates, First, Others),
    append(First, Others, Ordered).

named(Alternatives, Names, Candidate) :-
    memberchk(Candidate-Name, Alternatives),
    memberchk(Name, Names).

%!  house_alternative(+Run, +Name, -Alternative) is nondet.
%
%   A text could take Alternative throughout, and would then differ from the default somewhere.

house_alternative(Run, Name, Alternative) :-
    fields(run, Run, [grammar-Grammar]),
    findall(Later,
            ( Grammar:disjunction(_, Name, _, _, [_|Others]), member(_-Later, Others) ),
            Found),
    sort(Found, Alternatives),
    member(Alternative, Alternatives).
