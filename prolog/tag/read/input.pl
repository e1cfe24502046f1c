:- module(tag_input,
          [ read_input/2,
            read_piece/2,
            join_inputs/3,
            literal_text/2,
            has_properties/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/source/source', [raise_at/2]).
:- use_module('../unify/features').
:- use_module(geni_tokens).
:- use_module(geni_values).

/** <module> The reader of meanings: flat semantics, as GenI writes it

Text goes in: "dog(x)" gives the input [said(literal(_, dog, [x]), true)].

An input is a list of goals, each of which one tree must cover:

  - said(literal(Handle, Predicate, Arguments), Wanted), where Wanted is a condition on the
    properties of that tree;
  - constraint(Feature, Value), which that tree has in its interface.
*/

most_literals(2000).
most_characters(1_000_000).

%!  read_input(+Meaning, -Input:list) is det.
%
%   Meaning is text, or a list of texts.

read_input(Meaning, Input) :-
    read_piece(Meaning, Input),
    (   memberchk(said(_, _), Input)
    ->  true
    ;   raise(input, 'the semantics has no literals'-[])
    ).

%!  read_piece(+Meaning, -Input:list) is det.
%
%   As read_input/2, for a part of a meaning.

read_piece(Meaning, Input) :-
    (   string(Meaning)
    ->  Texts = [Meaning]
    ;   is_list(Meaning),
        maplist(string, Meaning)
    ->  Texts = Meaning
    ;   raise(input, 'a TAG grammar takes flat semantics, as text such as \c
                      "sleep(e x) dog(x)" or as a list of such texts'-[])
    ),
    maplist(text_input, Texts, Inputs),
    append(Inputs, All),
    join_inputs([], All, Input).

%!  join_inputs(+First, +Second, -Input) is det.

join_inputs(First, Second, Input) :-
    append(First, Second, Input),
    length(Input, Count),
    most_literals(Most),
    (   Count =< Most
    ->  true
    ;   raise(limit, 'the semantics has ~D literals, and the limit is ~D'-[Count, Most])
    ).

text_input(Text, Input) :-
    string_length(Text, Length),
    most_characters(Most),
    (   Length =< Most
    ->  tokens(source(input, input, Text), Tokens),
        phrase(input(Input), Tokens, _)
    ;   raise(limit, 'the input is longer than the limit of ~D characters'-[Most])
    ).

input(Input) -->
    (   heading
    ->  bracketed(goal, Goals)
    ;   items(goal, [end, name(idxconstraints)], Goals)
    ),
    (   keyword(idxconstraints)
    ->  bracketed(constraint, Constraints)
    ;   { Constraints = [] }
    ),
    { append(Goals, Constraints, Input) },
    sentences,
    (   next(end)
    ->  []
    ;   here(Place),
        heading
    ->  { raise_at(Place, 'a second case starts here; run a suite with "redraft test"'-[]) }
    ;   expected('the end of the input')
    ).

heading -->
    ( ( [] ; constant(_) ), keyword(semantics) ; [] ),
    next('['),
    !.

goal(said(literal(Handle, Predicate, Arguments), Wanted)) -->
    here(Place),
    literal(literal(StatedHandle, StatedPredicate, StatedArguments)),
    { (   StatedPredicate = atoms([Predicate])
      ->  maplist(index, [StatedHandle|StatedArguments], [Handle|Arguments])
      ;   raise_at(Place, 'a predicate of the input must be one constant'-[])
      )
    },
    (   token('[')
    ->  ( next(']') -> { Wanted = true } ; disjunction(Wanted) ),
        expect(']')
    ;   { Wanted = true }
    ).

% A named variable stands for one entity, which differs from all the others.
index(anything, _).
index(variable(Name), Index) :-
    atom_concat(?, Name, Index).
index(atoms(Atoms), Index) :-
    restrict(Index, Atoms).
index(both(_, Atoms), Index) :-
    index(Atoms, Index).
index(any_of(Values), Index) :-
    maplist(index, Values, Indices),
    restrict_to_union(Index, Indices).

constraint(constraint(Feature, Index)) -->
    attribute_value(Feature-Value),
    { index(Value, Index) }.

% The sentences that a case expects are not part of its meaning.
sentences -->
    ( keyword(sentence) ; [] ),
    token('['),
    !,
    sentence_end,
    sentences.
sentences -->
    [].

sentence_end -->
    (   ( next(']') ; next(end) )
    ->  expect(']')
    ;   token(_),
        sentence_end
    ).

disjunction(Condition) -->
    conjunction(First),
    (   token('|')
    ->  disjunction(Rest),
        { Condition = or(First, Rest) }
    ;   { Condition = First }
    ).

conjunction(Condition) -->
    property(First),
    (   ( next(']') ; next(')') ; next('|') )
    ->  { Condition = First }
    ;   ( ( token(&) ; token(',') ) -> [] ; [] ),
        conjunction(Rest),
        { Condition = and(First, Rest) }
    ).

property(Condition) -->
    (   token(~)
    ->  property(Negated),
        { Condition = not(Negated) }
    ;   token('(')
    ->  disjunction(Condition),
        expect(')')
    ;   constant(Name)
    ->  { Condition = has(Name) }
    ;   expected('a tree property')
    ).

%!  has_properties(+Wanted, +Properties:list(atom)) is semidet.

has_properties(true, _).
has_properties(has(Name), Properties) :-
    memberchk(Name, Properties).
has_properties(not(Wanted), Properties) :-
    \+ has_properties(Wanted, Properties).
has_properties(and(One, Other), Properties) :-
    has_properties(One, Properties),
    has_properties(Other, Properties).
has_properties(or(One, Other), Properties) :-
    (   has_properties(One, Properties)
    ->  true
    ;   has_properties(Other, Properties)
    ).

%!  literal_text(+Goal, -Text:string) is det.

literal_text(constraint(Feature, Value), Text) :-
    index_text(Value, Shown),
    format(string(Text), "idxconstraints:[~w:~w]", [Feature, Shown]).
literal_text(said(literal(Handle, Predicate, Arguments), _), Text) :-
    maplist(index_text, Arguments, Texts),
    atomic_list_concat(Texts, ' ', Inside),
    (   atom(Handle)
    ->  format(string(Text), "~w:~w(~w)", [Handle, Predicate, Inside])
    ;   format(string(Text), "~w(~w)", [Predicate, Inside])
    ).

index_text(Index, Text) :-
    (   possible_values(Index, Atoms)
    ->  atomic_list_concat(Atoms, '|', Text)
    ;   Text = '_'
    ).
