:- module(nltk_printing,
          [ category_text/3,
            value_text/3,
            formula_text/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(encoding, [features_of/3]).
:- use_module(logic, [connective/3]).
:- use_module(scanning, [identifier//1]).

/** <module> Categories and formulas in NLTK's notation

A term goes in, such as 'VP'(python('True'), _, sg). Out comes a text that both NLTK and our own
readers take, such as `VP[+AUX, NUM=sg]`.
*/

%!  category_text(+Module, +Category, -Text:string) is det.
%!  value_text(+Module, +Value, -Text:string) is det.
%!  formula_text(+Formula, -Text:string) is det.

category_text(Module, Category, Text) :-
    named(Category, Named, Taken),
    functor(Named, Name, _),
    text(structure(Module-Taken, Name, Named), Text).

value_text(Module, Value, Text) :-
    named(Value, Named, Taken),
    text(value(Module-Taken, Named), Text).

formula_text(Formula, Text) :-
    named(Formula, Named, Taken),
    text(formula(Named, []-Taken), Text).

text(Body, Text) :-
    once(phrase(Body, Pieces)),
    atomics_to_string(Pieces, Text).

% Named is a copy of Term whose variables are name(Name), or `absent` if nothing depends on them.
named(Term, Named, Taken) :-
    copy_term(Term, Named),
    findall(Name, ( sub_term(Part, Named), nonvar(Part), Part = constant(Name) ), Constants),
    name_variables(Named, Constants, Taken0),
    term_singletons(Named, Singletons),
    maplist(=(absent([])), Singletons),
    term_variables(Named, Shared),
    foldl(give_name(feature), Shared, Taken0, Taken).

name_variables(Term, Taken0, Taken) :-
    (   \+ compound(Term)
    ->  Taken = Taken0
    ;   (   Term = free(Variable, Kind)
        ;   Term =.. [Wrapper, Variable],
            memberchk(Wrapper, [hole, item, spliced]),
            Kind = feature
        ),
        var(Variable)
    ->  give_name(Kind, Variable, Taken0, Taken)
    ;   Term =.. [_|Arguments],
        foldl(name_variables, Arguments, Taken0, Taken)
    ).

give_name(Kind, name(Name), Taken, [Name|Taken]) :-
    unused_name(Kind, Taken, Name).

unused_name(Kind, Taken, Name) :-
    memberchk(Kind-Stems, [ individual-[x, y, z], event-[e], function-['P', 'Q', 'R'],
                            marker-['@x', '@y', '@z'], feature-['?x', '?y', '?z']
                          ]),
    (   member(Name, Stems)
    ;   Stems = [Stem|_],
        between(1, inf, Number),
        atom_concat(Stem, Number, Name)
    ),
    \+ memberchk(Name, Taken),
    !.

structure(Context, Type, Term) -->
    { Context = Module-_,
      features_of(Module, Term, All),
      exclude(is_unwritten, All, Features)
    },
    [Type],
    (   { Features == [], Type \== '', \+ functor(Term, '$structure', _) }
    ->  []
    ;   ['['], separated(feature(Context), ', ', Features), [']']
    ),
    (   { memberchk('*slash*'-Missing, All), functor(Missing, '$structure', _) }
    ->  [/], value(Context, Missing)
    ;   []
    ).

is_unwritten(Feature-Value) :-
    ( memberchk(Feature, ['*type*', '*slash*']) -> true ; Value = absent(_) ).

feature(Context, Feature-Value) -->
    (   { Value == python('True') }
    ->  [+, Feature]
    ;   { Value == python('False') }
    ->  [-, Feature]
    ;   [Feature, =], value(Context, Value)
    ).

value(_, Atomic) -->
    { atomic(Atomic) },
    !,
    (   { integer(Atomic) }
    ->  [Atomic]
    ;   { atom_codes(Atomic, Codes) },
        (   { phrase(identifier(_), Codes), \+ memberchk(Atomic, ['True', 'False', 'None']) }
        ->  [Atomic]
        ;   ['\''], foldl(escaped, Codes), ['\'']
        )
    ).
value(_, python(Name)) -->
    [Name].
value(_, name(Name)) -->
    [Name].
value(_, absent(_)) -->
    ['?_'].
value(Context, open(Value)) -->
    value(Context, Value).
value(_-Taken, formula(Formula)) -->
    [<], formula(Formula, []-Taken), [>].
value(Context, list(Values)) -->
    ['['], separated(value(Context), ', ', Values), [']'].
value(Context, tuple(Values)) -->
    group(tuple, separated(value(Context), ', ', Values)).
value(Context, set(Values)) -->
    group(set, ( { Values == [] } -> [/] ; separated(value(Context), ', ', Values) )).
value(Context, group(Kind, Parts)) -->
    group(Kind, separated(part(Context, Kind), +, Parts)).
value(Context, Structure) -->
    { Context = Module-_,
      features_of(Module, Structure, Features),
      memberchk('*type*'-Value, Features),
      ( Value = name(Type) -> true ; atom(Value) -> Type = Value ; Type = '' )
    },
    structure(Context, Type, Structure).

escaped(Code) -->
    (   { memberchk(Code-Escape, [0'\n-'\\n', 0'\t-'\\t', 0'\\ - '\\\\', 0'\' - '\\\'']) }
    ->  [Escape]
    ;   { char_code(Character, Code) },
        [Character]
    ).

group(tuple, Inside) -->
    ['('], Inside, [')'].
group(set, Inside) -->
    ['{'], Inside, ['}'].

part(Context, _, spliced(Value)) -->
    value(Context, Value).
part(Context, Kind, item(Value)) -->
    group(Kind, value(Context, Value)).

separated(_, _, []) -->
    [].
separated(Writer, Separator, [Item|Items]) -->
    call(Writer, Item),
    ( { Items == [] } -> [] ; [Separator], separated(Writer, Separator, Items) ).

% A scope is Bound-Taken: the names of the binders around, innermost first, and all other names.
formula(constant(Name), _) -->
    [Name].
formula(bound(Index), Bound-_) -->
    { nth0(Index, Bound, Name) },
    [Name].
formula(free(name(Name), _), _) -->
    [Name].
formula(hole(name(Name)), _) -->
    [Name].
formula(bind(Binder, Kind, Body), Scope) -->
    ( { Binder == lambda } -> [\] ; [Binder, ' '] ),
    abstraction(bind(Binder, Kind, Body), Scope).
formula(node(Label, Parts), Scope) -->
    node(Label, Parts, Scope).

abstraction(bind(Binder, Kind, Body), Bound-Taken) -->
    { append(Bound, Taken, Used),
      ( is_applied(Body, 0) -> unused_name(function, Used, Name) ; unused_name(Kind, Used, Name) )
    },
    [Name],
    (   { Body = bind(Binder, _, _) }
    ->  [' '], abstraction(Body, [Name|Bound]-Taken)
    ;   ['.'], formula(Body, [Name|Bound]-Taken)
    ).

% NLTK reads P(x), but not e(x).
is_applied(node(app, [bound(Index), _]), Index).
is_applied(node(_, Parts), Index) :-
    member(Part, Parts),
    is_applied(Part, Index).
is_applied(bind(_, _, Body), Index) :-
    Next is Index + 1,
    is_applied(Body, Next).

node(app, Parts, Scope) -->
    !,
    { spine(node(app, Parts), [], Head, Arguments) },
    enclosed(Head, Scope),
    ['('], separated(within(Scope), ',', Arguments), [')'].
node(not, [Formula], Scope) -->
    !,
    [-], formula(Formula, Scope).
node(drs, [node(_, Referents)|Conditions], Scope) -->
    !,
    ['(['], separated(within(Scope), ',', Referents), ['],['],
    separated(within(Scope), ', ', Conditions), ['])'].
node(Label, Parts, Scope) -->
    ['('], joined(Label, Parts, Scope), [')'].

joined(Label, [Left, Right], Scope) -->
    (   { memberchk(Label, [and, or, merge]), Left = node(Label, Earlier) }
    ->  joined(Label, Earlier, Scope)
    ;   { Label == equals }
    ->  enclosed(Left, Scope)
    ;   formula(Left, Scope)
    ),
    { connective(Label, _, [Sign|_]) },
    [' ', Sign, ' '],
    formula(Right, Scope).

% Without brackets, a binder would take in what follows it.
enclosed(Formula, Scope) -->
    (   { Formula = bind(_, _, _) ; Formula = node(not, _) }
    ->  ['('], formula(Formula, Scope), [')']
    ;   formula(Formula, Scope)
    ).

within(Scope, Formula) -->
    formula(Formula, Scope).

spine(Formula, Later, Head, Arguments) :-
    (   Formula = node(app, [Function, Argument])
    ->  spine(Function, [Argument|Later], Head, Arguments)
    ;   Head-Arguments = Formula-Later
    ).
