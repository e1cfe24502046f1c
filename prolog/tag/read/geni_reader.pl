:- module(tag_geni_reader,
          [ geni_role/2,
            geni_statements/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/source/source', [raise_at/2]).
:- use_module(geni_tokens).
:- use_module(geni_values).

/** <module> The reader of GenI's trees, lexicon and morphinfo

A file's text becomes the statements that compile/grammar.pl describes. The line
`Ada name(?X) semantics:[ada(?X)]` gives an entry/6 for the word "Ada" in the tree family `name`.
*/

%!  geni_role(+Source, -Role) is semidet.
%
%   Tells from its first statement what a file holds: `trees`, `lexicon`, `morphinfo` or `suite`.

geni_role(source(Kind, Name, Text), Role) :-
    string_length(Text, Length),
    member(Most, [4000, 200_000]),
    Taken is min(Most, Length),
    sub_string(Text, 0, Taken, _, Start),
    catch(tokens(source(Kind, Name, Start), Tokens), error(redraft(_, _), _), fail),
    member(Role, [suite, trees, morphinfo, lexicon]),
    catch(phrase(role(Role), Tokens, _), error(redraft(_, _), _), fail),
    !.

role(suite) -->
    ( [] ; constant(_) ),
    keyword(semantics),
    token('[').
role(trees) -->
    tree_heading(_, _, _, _),
    ( token(name(initial)) ; token(name(auxiliary)) ).
role(morphinfo) -->
    constant(_),
    next('['),
    feature_structure([_|_]).
role(lexicon) -->
    value(_),
    constant(_),
    ( next('(') -> parameters(_, _) ; [] ),
    keyword(Name),
    { entry_part(Name) }.

%!  geni_statements(+Role, +Source, -Statements:list) is det.

geni_statements(Role, Source, Statements) :-
    tokens(Source, Tokens),
    phrase(items(statements(Role), [end], Lists), Tokens, _),
    append(Lists, Statements).

statements(trees, [Tree]) -->
    { Tree = tree(Place, Family, Name, Type, Parameters, Interface, Root, Semantics, Traces) },
    here(Place),
    tree_heading(Family, Name, Parameters, Interface),
    (   token(name(Type)),
        { memberchk(Type, [initial, auxiliary]) }
    ->  []
    ;   expected('"initial" or "auxiliary"')
    ),
    node(Root),
    ( keyword(semantics) -> bracketed(literal, Semantics) ; { Semantics = [] } ),
    ( keyword(trace), next('[') -> bracketed(named('a tree property'), Traces) ; { Traces = [] } ).
statements(lexicon, Entries) -->
    here(Place),
    lemmas(Lemmas),
    named('a tree family', Family),
    ( next('(') -> parameters(Parameters, Stated) ; { Parameters = [], Stated = [] } ),
    entry_parts(Parts, Semantics),
    { foldl(entry_equations(Place), Parts, Equations, Rest),
      maplist(interface_equation, Stated, Rest),
      maplist(entry(Place, Family, Parameters, Equations, Semantics), Lemmas, Entries)
    }.
statements(morphinfo, [morph(Place, Predicate, Equations)]) -->
    here(Place),
    named('a predicate', Predicate),
    feature_structure(Pairs),
    { maplist(equation([]), Pairs, Equations) }.

named(What, Name) -->
    ( constant(Name) -> [] ; expected(What) ).

lemmas([Lemma|Lemmas]) -->
    named('a lemma', Lemma),
    ( token('|') -> lemmas(Lemmas) ; { Lemmas = [] } ).

tree_heading(Family, Name, Parameters, Interface) -->
    named('a tree family', Family),
    ( token(:) -> named('the name of a tree', Name) ; { Name = Family } ),
    parameters(Parameters, Interface).

parameters(Parameters, Interface) -->
    expect('('),
    items(value, [')', !, end], Parameters),
    ( token(!) -> items(attribute_value, [')', end], Interface) ; { Interface = [] } ),
    expect(')').

equation(Prefix, Name-Value, Path = Value) :-
    append(Prefix, [Name], Path).

% Trees

node(node(Place, Name, _AnyLabel, Kind, Constraint, Equations, Children)) -->
    here(Place),
    named('the name of a node', Name),
    marks(Marks),
    lexeme(Marks, Words),
    halves(Stated, Equations),
    (   token('{')
    ->  items(node, ['}', end], Children),
        expect('}')
    ;   { Children = [] }
    ),
    { node_kind(Marks, Words, Equations, Children, Kind),
      (   (   member(Mark, [noadj, lex, subst, foot]), memberchk(Mark, Marks)
          ;   Kind == anchor, Stated == false
          )
      ->  Constraint = null
      ;   Constraint = optional(any)
      )
    }.

marks(Marks) -->
    (   keyword(type)
    ->  one_of('node type', [anchor, subst, foot, lex], Mark)
    ;   keyword(aconstr)
    ->  one_of('adjunction constraint', [noadj], Mark)
    ;   token(name(anchor)),
        \+ keyword(type)
    ->  { Mark = anchor }
    ),
    !,
    { Marks = [Mark|More] },
    marks(More).
marks([]) -->
    [].

one_of(What, Known, Name) -->
    here(Place),
    named('a name', Name),
    { memberchk(Name, Known) -> true ; raise_at(Place, unknown(What, Name, Known)) }.

lexeme(Marks, Words) -->
    (   { memberchk(lex, Marks) },
        \+ \+ constant(_)
    ->  lemmas(Words)
    ;   { Words = [] }
    ).

halves(Stated, Equations) -->
    (   next('[')
    ->  feature_structure(Top),
        expect(!),
        feature_structure(Bottom),
        { Stated = true,
          maplist(equation([top]), Top, Upper),
          maplist(equation([bottom]), Bottom, Lower),
          append(Upper, Lower, Equations)
        }
    ;   { Stated = false, Equations = [] }
    ).

node_kind(Marks, Words, Equations, Children, Kind) :-
    (   memberchk(anchor, Marks)
    ->  Kind = anchor
    ;   memberchk(foot, Marks)
    ->  Kind = foot
    ;   memberchk(subst, Marks)
    ->  ( memberchk([_, lemanchor] = _, Equations) -> Kind = valued ; Kind = subst )
    ;   Words \== []
    ->  Kind = words(Words)
    ;   Children == []
    ->  Kind = valued
    ;   Kind = inner
    ).

% The lexicon

entry(Place, Family, Parameters, Equations, Semantics, Lemma,
      entry(Place, text(Lemma), Family, Parameters, Equations, Semantics)).

entry_part(equations).
entry_part(filters).
entry_part(interface).
entry_part(semantics).

entry_parts(Parts, Semantics) -->
    (   keyword(Name),
        { entry_part(Name) }
    ->  (   { Name == semantics }
        ->  bracketed(literal, Semantics),
            { Parts = [] }
        ;   feature_structure(Pairs),
            { Parts = [Name-Pairs|More] },
            entry_parts(More, Semantics)
        )
    ;   expected('"equations:", "filters:" or "semantics:"')
    ).

entry_equations(Place, Part-Pairs, Equations, Tail) :-
    (   Part == equations
    ->  maplist(path_equation(Place), Pairs, These)
    ;   maplist(interface_equation, Pairs, These)
    ),
    append(These, Tail, Equations).

interface_equation(Name-Value, interface(Name) = Value).

path_equation(Place, Path-Value, Target = Value) :-
    atomic_list_concat(Steps, '.', Path),
    (   \+ memberchk('', Steps),
        target(Steps, Target)
    ->  true
    ;   raise_at(Place, 'cannot read the path "~w"; write it as node.top.feature'-[Path])
    ).

target([Name], node(anchor, bottom, [Name])).
target([interface, Name], interface(Name)).
target([Side, Name], node(anchor, Half, [Name])) :-
    half(Side, Half).
target([Node, Name], Target) :-
    (   node_name(Node, anchor)
    ->  Target = node(anchor, bottom, [Name])
    ;   Name == lex
    ->  Target = word(Node)
    ;   Target = node(named(Node), top, [Name])
    ).
target([Node, Side, Name], node(Which, Half, [Name])) :-
    node_name(Node, Which),
    half(Side, Half).

node_name(Node, Which) :-
    (   memberchk(Node, [anc, anchor])
    ->  Which = anchor
    ;   Which = named(Node)
    ).

half(top, top).
half(bot, bottom).
half(bottom, bottom).
