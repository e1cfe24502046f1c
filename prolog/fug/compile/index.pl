:- module(fug_index,
          [ index/4,
            changes_result/3
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, clumped/2, member/2]).
:- use_module(library(ordsets), [ord_union/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).

/** <module> Indexes for disjunctions

A disjunction goes in, and out comes a table from the value at one path to the alternatives that can
still succeed: with cat:np, only those for noun phrases. So it never changes a result. The exception
is FUF's: under the annotation `comparable`, two types match only if one is under the other.
*/

%!  index(+Grammar, +Options, +Alternatives, -Index) is semidet.
%
%   Index is index(Path, Table, Absent, Other). Table lists Value-Ids; Absent are the Ids to try
%   when Path has no value, and Other those for a value that Table lacks. Fails where trying the
%   alternatives in turn is as quick.

index(Grammar, Options, Alternatives, index(Path, Table, Absent, Other)) :-
    (   Alternatives = [_, _, _, _|_]
    ->  true
    ;   changes_result(Grammar, Options, Alternatives)
    ),
    key_path(Options, Alternatives, Path),
    maplist(demand(Path), Alternatives, Demands),
    findall(Id, member(demand(Id, _, false), Demands), Absent),
    findall(Id, member(demand(Id, all, _), Demands), Other),
    findall(Id, member(demand(Id, all, false), Demands), Indifferent),
    findall(Key-Id,
            ( member(demand(Id, Values, _), Demands),
              Values \== all,
              member(Value, Values),
              (   Key = Value
              ;   Grammar:common_subtype(Value, Key, Common),
                  (   memberchk(comparable, Options), keyed(Alternatives, Id, Path)
                  ->  memberchk(Common, [Value, Key])
                  ;   true
                  )
              )
            ),
            Pairs),
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups0),
    (   memberchk([]-_, Groups0)
    ->  Groups = Groups0
    ;   Groups = [[]-[]|Groups0]
    ),
    maplist(row(Other, Indifferent), Groups, Table).

%!  changes_result(+Grammar, +Options, +Alternatives) is semidet.
%
%   The index leaves out an alternative that could succeed, so it must be used.

changes_result(Grammar, Options, Alternatives) :-
    memberchk(comparable, Options),
    memberchk(index(Path), Options),
    member(alternative(_, _, Body), Alternatives),
    stated_value(Body, Path, Type),
    Grammar:common_subtype(Type, Other, Common),
    \+ memberchk(Common, [Type, Other]),
    !.

keyed(Alternatives, Id, Path) :-
    memberchk(alternative(Id, _, Body), Alternatives),
    stated_value(Body, Path, _).

row(Other, Indifferent, Key-Keyed, Key-Ids) :-
    (   Key == []
    ->  ord_union(Keyed, Indifferent, Ids)
    ;   ord_union(Keyed, Other, Ids)
    ).

key_path(Options, Alternatives, Path) :-
    (   memberchk(index(Path), Options),
        Path = _-[_|_]
    ->  true
    ;   findall(Tested, ( member(alternative(_, _, Body), Alternatives), key(Body, Tested) ), All),
        msort(All, Sorted),
        clumped(Sorted, Counts),
        % Among equals the earliest wins: a grammar tests first what it expects to be there.
        sort(2, @>=, Counts, [_-Most|_]),
        Most >= 3,
        member(Path, All),
        memberchk(Path-Most, Counts)
    ->  true
    ).

key(body(Operations, Parts), Path) :-
    (   Operations == []
    ->  Parts = [choice(_, _, _, [alternative(_, _, Body)|_], _)|_],
        key(Body, Path)
    ;   member(Operation, Operations),
        constant(Operation, Path, _),
        Path = _-[_|_]
    ).

constant(value(Path, Value), Path, Value).
constant(under(Path, Type), Path, Type).
constant(below(Path, Type), Path, Type).

demand(Path, alternative(Id, _, Body), demand(Id, Values, Present)) :-
    (   accepted(Body, Path, Values)
    ->  true
    ;   Values = all
    ),
    Body = body(Operations, _),
    (   needs_value(Operations, Path)
    ->  Present = true
    ;   Present = false
    ).

stated_value(body(Operations, Parts), Path, Value) :-
    ( Segment = Operations ; member(segment(_, Segment), Parts) ),
    member(Operation, Segment),
    constant(Operation, Path, Value),
    !.

accepted(Body, Path, Values) :-
    (   stated_value(Body, Path, Value)
    ->  Values = [Value]
    ;   Body = body(_, Parts),
        member(choice(_, _, Options, Alternatives, _), Parts),
        \+ memberchk(ignore_when(_), Options),
        \+ memberchk(ignore_unless(_), Options),
        maplist(accepted_by(Path), Alternatives, Lists)
    ->  append(Lists, Values)
    ).

accepted_by(Path, alternative(_, _, Body), Values) :-
    accepted(Body, Path, Values).

% Only tests may come first: anything else might supply the value.
needs_value([Test|Operations], Path) :-
    functor(Test, Name, _),
    memberchk(Name, [given, under, below]),
    (   arg(1, Test, Path)
    ->  true
    ;   needs_value(Operations, Path)
    ).
