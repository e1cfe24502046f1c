:- module(tag_geni_values,
          [ value//1,
            attribute_value//1,
            feature_structure//1,
            literal//1,
            bracketed//2
          ]).
:- use_module(geni_tokens).

/** <module> Values, feature structures and literals in GenI's formats

Tokens become the terms that compile/grammar.pl describes. `[num:sg|pl idx:?X]` gives
[num-atoms([pl, sg]), idx-variable('X')].
*/

:- meta_predicate bracketed(3, -, ?, ?).

%!  value(-Value)// is det.

value(Value) -->
    simple_value(First),
    (   token(;)
    ->  value(Rest),
        { Rest = any_of(Others) -> Value = any_of([First|Others]) ; Value = any_of([First, Rest]) }
    ;   { Value = First }
    ).

% Charges on indices only serve GenI's way of counting pronouns.
simple_value(Value) -->
    ( ( token(+) ; token(-) ) -> [] ; [] ),
    (   ( token(name('_')) ; token(variable('_')) )
    ->  constrained(anything, Value)
    ;   token(variable(Name))
    ->  constrained(variable(Name), Value)
    ;   \+ \+ constant(_)
    ->  atoms(Value)
    ;   expected('a value')
    ).

constrained(Variable, Value) -->
    (   token(/)
    ->  atoms(Atoms),
        { Value = both(Variable, Atoms) }
    ;   { Value = Variable }
    ).

atoms(atoms(Set)) -->
    constants(Atoms),
    { sort(Atoms, Set) }.

constants([Atom|Atoms]) -->
    ( constant(Atom) -> [] ; expected('a constant') ),
    ( token('|') -> constants(Atoms) ; { Atoms = [] } ).

%!  attribute_value(-Pair)// is det.

attribute_value(Name-Value) -->
    ( token(name(Name)) -> [] ; expected('a feature, as in cat:n') ),
    expect(:),
    value(Value).

%!  feature_structure(-Pairs)// is det.

feature_structure(Pairs) -->
    bracketed(attribute_value, Pairs).

%!  bracketed(:Item, -Items:list)// is det.

bracketed(Item, Items) -->
    expect('['),
    items(Item, [']', end], Items),
    expect(']').

%!  literal(-Literal)// is det.

literal(literal(Handle, Predicate, Arguments)) -->
    (   ( next(variable(_)) ; next(+) ; next(-) ; \+ \+ constant(_) )
    ->  value(First)
    ;   expected('a literal, as in sleep(e x)')
    ),
    (   token(:)
    ->  { Handle = First },
        value(Predicate)
    ;   { Handle = anything, Predicate = First }
    ),
    expect('('),
    items(value, [')', ']', end], Arguments),
    expect(')').
