:- module(nltk_grammar,
          [ load_productions/2,
            production/4,
            production_place/3,
            rule_for/4,
            completed/5
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../../core/errors').
:- use_module('../../core/source/source', [raise_at/2]).
:- use_module('../chart/prefix_tree').
:- use_module(encoding).
:- use_module(productions).
:- use_module(values, [evaluated/2]).

/** <module> An NLTK grammar, loaded as definite clause rules

Files go in, and a module is filled with what they say:

  - production(Number, Mother, Daughters, FileNumber-Offset), as they were read;
  - rule(Number, Head, Body), the same as encoding.pl makes them, and their prefix tree;
  - stated_start(Category), from the last `% start` line, or else the first production;
  - `computes`, if any value waits for a variable, as <?subj(?vp)> does.
*/

% A rule that feeds itself can make categories of any size.
largest_category(20_000).
most_laps(200).

%!  load_productions(+Files:list, +Module) is det.

load_productions(Files, Module) :-
    dynamic([Module:source/3, Module:production/4, Module:rule/3, Module:computes/0]),
    foldl(read_file(Module), Files, Starts, 1-1, _),
    (   production(Module, 1, First, _)
    ->  true
    ;   Files = [File|_],
        raise(grammar, nltk(no_productions(File)))
    ),
    append(Starts, Stated),
    findall(Category, mentioned(Module, Stated, Category), Categories),
    store_layouts(Module, Categories),
    forall(production(Module, Number, Mother, Daughters),
           at_production(Module, Number, store_rule(Module, Number, Mother, Daughters))),
    store_prefix_tree(Module),
    (   last(Stated, Start-Place)
    ->  is_defined(Module, Start, Place)
    ;   without_variables(First, Start)
    ),
    assertz(Module:stated_start(Start)).

read_file(Module, File, Starts, FileNumber-First, Next-Later) :-
    read_productions(File, Format, Source, Statements),
    assertz(Module:source(FileNumber, Format, Source)),
    findall(Start-place(Source, Offset), member(start(Start, Offset), Statements), Starts),
    foldl(store_production(Module, FileNumber), Statements, First, Later),
    Next is FileNumber + 1.

store_production(Module, FileNumber, Statement, Number, Next) :-
    (   Statement = production(Mother, Daughters, Offset)
    ->  assertz(Module:production(Number, Mother, Daughters, FileNumber-Offset)),
        Next is Number + 1
    ;   Next = Number
    ).

mentioned(Module, Starts, Category) :-
    (   member(Category-_, Starts)
    ;   production(Module, _, Mother, Daughters),
        member(Category, [Mother|Daughters]),
        Category = structure(_)
    ).

store_rule(Module, Number, Mother, Daughters) :-
    encoded_rule(Module, Mother, Daughters, Head, Body),
    assertz(Module:rule(Number, Head, Body)),
    (   compound(Head),
        \+ Module:computes,
        sub_term(Part, Head-Body),
        subsumes_term(open(_), Part)
    ->  assertz(Module:computes)
    ;   true
    ).

is_defined(Module, structure([_=Name|_]), Place) :-
    findall(Defined, production(Module, _, structure([_=Defined|_]), _), Names),
    (   memberchk(Name, Names)
    ->  true
    ;   sort(Names, Known),
        raise_at(Place, nltk(undefined(Name, Known)))
    ).

without_variables(structure(Features), structure(Fixed)) :-
    exclude(has_variable, Features, Fixed).

has_variable(Feature) :-
    sub_term(var(_), Feature),
    !.

%!  production(+Module, ?Number, -Mother, -Daughters:list) is nondet.

production(Module, Number, Mother, Daughters) :-
    Module:production(Number, Mother, Daughters, _).

%!  production_place(+Module, +Number, -Place) is det.

production_place(Module, Number, place(Source, Offset)) :-
    once(Module:production(Number, _, _, FileNumber-Offset)),
    once(Module:source(FileNumber, _, Source)).

%!  rule_for(+Module, +Name, -Head, -Body:list) is nondet.

rule_for(Module, Name, Head, Body) :-
    once(layout(Module, Name, Features)),
    length(Features, Arity),
    functor(Head, Name, Arity),
    Module:rule(_, Head, Body).

at_production(Module, Number, Goal) :-
    catch(Goal, nltk_fault(Reason), fault(Module, Number, Reason)).

fault(Module, Number, Reason) :-
    production_place(Module, Number, Place),
    ( Reason == growing -> Kind = limit ; Kind = grammar ),
    raise(Kind, at(Place, nltk(fault(Module, Reason)))).

%!  completed(+Module, +Number, +Laps, +Head, -Category) is det.
%
%   Category is what that rule makes, now that its daughters have bound Head. Laps counts the
%   rules below it that have the same words.

completed(Module, Number, Laps, Head, Category) :-
    (   atom(Head)
    ->  Category = Head
    ;   \+ acyclic_term(Head)
    ->  fault(Module, Number, cyclic)
    ;   (   most_laps(Most),
            Laps > Most
        ;   largest_category(Most),
            size_abstract_term(Most, Head, Part),
            Part \== Head
        )
    ->  fault(Module, Number, growing)
    ;   Module:computes
    ->  at_production(Module, Number, evaluated(Head, Category))
    ;   Category = Head
    ).
