:- module(nltk_encoding,
          [ store_layouts/2,
            layout/3,
            encoded_rule/5,
            encoded_category/3,
            features_of/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs)).
:- use_module(library(terms), [mapargs/3]).
:- use_module(values, [evaluated/2]).

/** <module> NLTK's productions as definite clause rules

A category becomes a term with one argument for each feature that the grammar ever gives it, so that
unifying categories is Prolog's own unification. `NP[NUM=?n] -> Det N[NUM=?n]` becomes

    'NP'(N) --> 'Det', 'N'(N).

A structure within a category is '$structure'(...), with an argument for each feature of any such
structure. A feature that is left out is a new variable. Only a slash that is left out has a value,
so that VP does not match VP/NP. values.pl describes the values that are computed.
*/

%!  store_layouts(+Module, +Categories:list) is det.
%!  layout(+Module, ?Name, -Features:list(atom)) is nondet.
%
%   Features are those that the arguments of a term of that Name stand for.

store_layouts(Module, Categories) :-
    findall(Name-Feature, ( member(Category, Categories), mention(Category, Name, Feature) ), All),
    sort(['$structure'-'*type*', '$structure'-'*slash*'|All], Sorted),
    group_pairs_by_key(Sorted, Groups),
    forall(member(Name-Features, Groups),
           ( exclude(==([]), Features, Layout), assertz(Module:layout(Name, Layout)) )).

mention(structure([_=Name|_]), Name, []).
mention(structure([_=Name|Features]), Name, Feature) :-
    member(Feature=_, Features).
mention(structure([_|Features]), '$structure', Feature) :-
    Features \== [],
    sub_term(structure(Inner), Features),
    member(Feature=_, Inner).

layout(Module, Name, Features) :-
    Module:layout(Name, Features).

%!  features_of(+Module, +Term, -Features:list(pair)) is det.
%
%   Term is a category or a structure, and Features lists its Feature-Value.

features_of(Module, Term, Features) :-
    Term =.. [Name|Values],
    once(layout(Module, Name, Layout)),
    pairs_keys_values(Features, Layout, Values).

%!  encoded_rule(+Module, +Mother, +Daughters:list, -Head, -Body:list) is det.
%
%   Body lists categories, and terminals as [Word]. May raise nltk_fault(Reason).

encoded_rule(Module, Mother, Daughters, Head, Body) :-
    maplist(symbol(Module, _Variables), [Mother|Daughters], [Head|Body]).

symbol(_, _, word(Word), [Word]) :-
    !.
symbol(Module, Variables, structure([_=Name|Features]), Term) :-
    term(scope(Module, Variables, _Tags), Name, Features, Stated),
    ( acyclic_term(Stated) -> evaluated(Stated, Term) ; throw(nltk_fault(cyclic)) ).

%!  encoded_category(+Module, +Category, -Term) is det.

encoded_category(Module, Category, Term) :-
    symbol(Module, _, Category, Term).

term(Scope, Name, Features, Term) :-
    arg(1, Scope, Module),
    once(layout(Module, Name, Layout)),
    maplist(argument(Scope, Features), Layout, Arguments),
    Term =.. [Name|Arguments].

argument(Scope, Features, Feature, Argument) :-
    (   memberchk(Feature=Value, Features)
    ->  value(Scope, Value, Argument)
    ;   Feature == '*slash*'
    ->  Argument = python('False')
    ;   true
    ).

% The variables and tags of a scope are in lists with open ends, which grow as they are consulted.
value(scope(_, Variables, _), var(Name), Variable) :-
    !,
    memberchk(Name-Variable, Variables).
value(scope(_, _, Tags), tag(Number), Term) :-
    !,
    memberchk(Number-Term, Tags).
value(Scope, tagged(Number, Value), Term) :-
    !,
    value(Scope, Value, Term),
    ( value(Scope, tag(Number), Term) -> true ; throw(nltk_fault(repeated_tag(Number))) ).
value(Scope, structure(Features), Term) :-
    !,
    term(Scope, '$structure', Features, Term).
value(Scope, Value, Term) :-
    (   compound(Value)
    ->  mapargs(value(Scope), Value, Inner),
        ( ( Value = formula(_) ; Value = group(_, _) ) -> Term = open(Inner) ; Term = Inner )
    ;   Term = Value
    ).
