:- module(ale_descriptions,
          [ description//3,
            exposed//1,
            settle_variables/1,
            among/2
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).
:- use_module('../read/faults').
:- use_module('../types/signature').

/** <module> Descriptions, checked and rewritten to a few core forms

`(np, agr:plural)` goes in, and [type(np), feature(agr, np, [type(plural)])] comes out.

A description becomes a list of conjuncts, with no macros, lists or path equations left:

  - type(Type), atom(Term), variable(Variable, Quiet)
  - feature(Feature, Introducer, Conjuncts)
  - either(Conjuncts, Conjuncts), unequal(Conjuncts), function(Name, ListOfConjuncts)

The grammar rules here list each use of a variable. One that stands only under features with the
same restriction is _quiet_: its type goes without saying, and needs no code.

A scope is scope(Module, Origin, MacroDepth), where Origin is `grammar`, `input` or `condition`.
A condition may also hold maximal(Type).
*/

macro_depth_limit(1000).

%!  description(+Scope, +Description, -Conjuncts)// is det.
%!  description(+Description, +Scope, +Context, -Conjuncts, ?Tail)// is det.
%
%   Context is the restriction of the feature whose value is described, or `bot`.

description(Scope, Description, Conjuncts) -->
    description(Description, Scope, bot, Conjuncts, []).

description(Description, Scope, Context, Conjuncts, Tail) -->
    (   { var(Description) }
    ->  { Conjuncts = [variable(Description, Quiet)|Tail] },
        [Description-use(Context, Quiet)]
    ;   form(Description, Scope, Context, Conjuncts, Tail)
    ).

form((A, B), Scope, Context, Conjuncts, Tail) -->
    !,
    description(A, Scope, Context, Conjuncts, Middle),
    description(B, Scope, Context, Middle, Tail).
form(Name:Value, Scope, _, [Conjunct|Tail], Tail) -->
    !,
    feature(Name, Value, Scope, Conjunct).
form([], Scope, _, [type(e_list)|Tail], Tail) -->
    !,
    { known_type(Scope, e_list) }.
form([Head|Rest], Scope, _, [First, Others|Tail], Tail) -->
    !,
    feature(hd, Head, Scope, First),
    feature(tl, Rest, Scope, Others).
form((A ; B), Scope, _, [either(Left, Right)|Tail], Tail) -->
    !,
    description(Scope, A, Left),
    description(Scope, B, Right).
form(=\=(Other), Scope, _, [unequal(Conjuncts)|Tail], Tail) -->
    !,
    description(Scope, Other, Conjuncts).
form(Left == Right, Scope, Context, Conjuncts, Tail) -->
    !,
    { equation(Left, Right, Description) },
    description(Description, Scope, Context, Conjuncts, Tail).
form(a_(Term), _, _, [atom(Term)|Tail], Tail) -->
    !,
    exposed(Term).
form(@(Call), Scope, Context, Conjuncts, Tail) -->
    !,
    { expansion(Call, Scope, Inner, Description) },
    description(Description, Inner, Context, Conjuncts, Tail).
form(max(Name), Scope, _, [maximal(Type)|Tail], Tail) -->
    { Scope = scope(_, condition, _),
      symbol(Name, Type)
    },
    !,
    { known_type(Scope, Type) }.
form(Name, scope(Module, _, _), _, [type(Type)|Tail], Tail) -->
    { symbol(Name, Type),
      Module:type(Type, _)
    },
    !.
form(Call, Scope, _, [function(Name, Arguments)|Tail], Tail) -->
    { function_call(Call, Scope, Name, Stated) },
    foldl(description(Scope), Stated, Arguments).

feature(Name, Value, Scope, feature(Feature, Introducer, Conjuncts)) -->
    { known_feature(Scope, Name, Feature, Introducer, Restriction) },
    description(Value, Scope, Restriction, Conjuncts, []).

known_feature(scope(Module, _, _), Name, Feature, Introducer, Restriction) :-
    (   symbol(Name, Feature),
        Module:feature(Feature, Introducer, Restriction)
    ->  true
    ;   symbol(Name, Unknown)
    ->  findall(Known, Module:feature(Known, _, _), Features),
        raise(grammar, unknown(feature, Unknown, Features))
    ;   fault(expected('the name of a feature', Name))
    ).

known_type(scope(Module, _, _), Type) :-
    (   Module:type(Type, _)
    ->  true
    ;   findall(Known, Module:type(Known, _), Types),
        raise(grammar, unknown(type, Type, Types))
    ).

% In ALE, == binds tighter than the colon. Here it keeps its priority, for the sake of Prolog code.
equation(Left, Right, Description) :-
    (   nonvar(Left),
        Left = Feature:Path
    ->  Description = Feature:(Path == Right)
    ;   Description = (A, B),
        path(Left, Shared, A),
        path(Right, Shared, B)
    ).

path(Features, Value, Description) :-
    (   is_list(Features)
    ->  foldl(path_step, Features, Description, Value)
    ;   fault(expected('a path, which is a list of features', Features))
    ).

path_step(Feature, Feature:Value, Value).

expansion(Call, scope(Module, Origin, Depth), scope(Module, Origin, Deeper), Description) :-
    (   call_form(Call)
    ->  functor(Call, Name, Arity)
    ;   fault(expected('a macro', Call))
    ),
    Deeper is Depth + 1,
    (   macro_depth_limit(Depth)
    ->  fault(macro_loop(Name/Arity))
    ;   functor(Head, Name, Arity),
        findall(Head-Body, ( Module:macro(Head, Body), subsumes_term(Head, Call) ), Definitions),
        Definitions = [_|_]
    ->  alternatives(Definitions, Call, Description)
    ;   findall(Known, ( Module:macro(Other, _), indicator(Other, Known) ), Macros),
        indicator(Call, Wanted),
        raise(grammar, unknown(macro, Wanted, Macros))
    ).

alternatives([Call-Body|Definitions], Call, Description) :-
    (   Definitions == []
    ->  Description = Body
    ;   Description = (Body ; Others),
        alternatives(Definitions, Call, Others)
    ).

indicator(Term, Indicator) :-
    functor(Term, Name, Arity),
    format(atom(Indicator), '~w/~d', [Name, Arity]).

call_form(Term) :-
    (   compound(Term)
    ->  arg(1, Term, _)
    ;   atom(Term)
    ).

function_call(Call, Scope, Name, Arguments) :-
    Scope = scope(Module, Origin, _),
    (   call_form(Call),
        Call =.. [Name|Arguments],
        functor(Call, _, Arity),
        Module:function(Name, Arity)
    ->  (   Origin == input
        ->  fault(function_in_input(Name/Arity))
        ;   true
        )
    ;   symbol(Call, Type)
    ->  known_type(Scope, Type)
    ;   compound(Call),
        \+ \+ Module:macro(Call, _)
    ->  fault(macro_without_at(Call))
    ;   fault(expected('a description', Call))
    ).

%!  exposed(+Term)// is det.
%
%   Prolog sees the variables of Term, so none of them is quiet.

exposed(Term) -->
    { term_variables(Term, Variables) },
    foldl(exposed_variable, Variables).

exposed_variable(Variable) -->
    [Variable-use(bot, _)].

%!  settle_variables(+Uses:list(pair)) is det.
%
%   Marks each use as `single`, `quiet` or `typed`, given all the uses in one clause.

settle_variables(Uses) :-
    keysort(Uses, Sorted),
    settle(Sorted).

settle([]).
settle([Variable-Use|Uses]) :-
    same_variable(Uses, Variable, Same, Rest),
    Use = use(Context, Quiet),
    (   Same == []
    ->  Quiet = single
    ;   member(use(Other, _), Same),
        Other \=@= Context
    ->  Quiet = typed
    ;   Quiet = quiet
    ),
    maplist(marked(Quiet), Same),
    settle(Rest).

same_variable([Other-Use|Uses], Variable, [Use|Same], Rest) :-
    Other == Variable,
    !,
    same_variable(Uses, Variable, Same, Rest).
same_variable(Rest, _, [], Rest).

marked(Quiet, use(_, Quiet)).

%!  among(+Variables:list, @Variable) is semidet.

among(Variables, Variable) :-
    member(Other, Variables),
    Other == Variable,
    !.
