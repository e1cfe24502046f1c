:- module(tag_grammar,
          [ compile_grammar/2,
            schema/4,
            entry/3,
            entry_key/3,
            paradigm/4,
            morph/3,
            start/3,
            notation/2,
            sources/2,
            stated_equation/4
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module('../../core/source/source', [raise_at/2]).
:- use_module('../unify/features').
:- use_module('../read/inflection').
:- use_module('../read/files').
:- use_module(checks).
:- use_module(utag).

/** <module> Compiling a grammar into tables

A grammar's files go in. Its key comes out, under which schema/4 has its trees, entry/3 its words,
and so on. Both readers give these statements:

  - tree(Place, Family, Name, Type, Parameters, Interface, Root, Semantics, Properties), where a
    node is node(Place, Name, Label, Kind, Constraint, Equations, Children);
  - entry(Place, Spelling, Family, Parameters, Equations, Semantics);
  - paradigm(Place, Name, Forms), morph(Place, Predicate, Equations) and start(Place, Label,
    Equations).

A node's Kind is `inner`, `anchor`, `subst`, `foot`, words(Alternatives), or `valued` for a leaf
whose features give its word. Its Constraint is `null`, optional(Trees) or obligatory(Trees). Its
Label is unbound in GenI's trees, where the category is a feature like any other.

A value is `anything`, variable(Name), atoms(Set), both(Value, Value) or any_of(Values). The last
can only be worked out once a tree is anchored.

The tables hold their terms without attributed variables: see plain/2 in unify/features.pl.
*/

:- dynamic
    notation/2,
    sources/2,
    schema/4,
    entry/3,
    entry_key/3,
    paradigm/4,
    morph/3,
    start/3.

%!  notation(?Grammar, ?Notation) is nondet.
%
%   Grammar is loaded, and written in `tag` or `geni`.

%!  sources(?Grammar, ?Sources:list) is nondet.
%
%   What Grammar was compiled from.

%!  schema(?Grammar, ?Family, ?Number, ?Plain) is nondet.
%
%   The term is schema(Tree, Parameters, Interface, Semantics, Unions, Rule), and Tree is
%   tree(Type, Names, Root, Anchor, Foot). Names are the tree's name, family and properties.

%!  entry(?Grammar, ?Number, ?Plain) is nondet.
%
%   The term is entry(Stem+Paradigm, Family, Parameters, Equations, Semantics, Unions). Paradigm is
%   [] for a word of one form.

%!  entry_key(?Grammar, ?Predicate, ?Number) is nondet.
%
%   The entry has a literal with Predicate, which is [] if it has no constant predicate.

%!  paradigm(?Grammar, ?Name, ?Shape:atom, ?Plain) is nondet.
%
%   The term is a list of Ending-Rule. Paradigms of one Shape differ only in their endings.

%!  morph(?Grammar, ?Predicate, ?Plain) is nondet.
%!  start(?Grammar, ?Label, ?Plain) is nondet.
%
%   The term is a feature structure.

%!  compile_grammar(+Sources:list, -Grammar:atom) is det.

compile_grammar(Sources, Grammar) :-
    variant_sha1(Sources, Grammar),
    (   notation(Grammar, _)
    ->  true
    ;   maplist(source_statements, Sources, Lists),
        append(Lists, Stated),
        inflected_entries(Stated, Statements),
        ( Sources = [notation-_|_] -> Notation = tag ; Notation = geni ),
        check_statements(Notation, Sources, Statements),
        findall(Name, ( member(Statement, Statements), mentions(Statement, Name) ), Names),
        sort([cat|Names], Features),
        declare_features(Grammar, Features),
        forget(Grammar),
        foldl(compile(Grammar), Statements, 1, _),
        assertz(sources(Grammar, Sources)),
        assertz(notation(Grammar, Notation))
    ).

% What a load that ended in an error left behind.
forget(Grammar) :-
    retractall(schema(Grammar, _, _, _)),
    retractall(entry(Grammar, _, _)),
    retractall(entry_key(Grammar, _, _)),
    retractall(paradigm(Grammar, _, _, _)),
    retractall(morph(Grammar, _, _)),
    retractall(start(Grammar, _, _)).

mentions(Statement, Name) :-
    stated_equation(Statement, _, Path, _),
    member(Name, Path).
mentions(entry(_, _, _, _, Equations, _), lex) :-
    memberchk(word(_) = _, Equations).

%!  stated_equation(+Statement, -Place, -Path:list(atom), ?Value) is nondet.
%
%   Statement has an equation about the features of Path.

stated_equation(tree(_, _, _, _, _, _, Root, _, _), Place, Path, Value) :-
    ftag(Root, _, Equations),
    member(Place-(Left = Value), Equations),
    ( Left = [_|Path] ; Value = path([_|Path]) ).
stated_equation(entry(Place, Spelling, _, _, Equations, _), Place, Path, Value) :-
    (   member(node(_, _, Path) = Value, Equations)
    ;   Spelling = forms(Forms),
        stated_equation(paradigm(Place, _, Forms), Place, Path, Value)
    ).
stated_equation(paradigm(Place, _, Forms), Place, Path, Value) :-
    member(_-Equations, Forms),
    member(Path = Value, Equations).
stated_equation(morph(Place, _, Equations), Place, Path, Value) :-
    member(Path = Value, Equations).
stated_equation(start(Place, _, Equations), Place, Path, Value) :-
    member(Path = Value, Equations).

compile(Grammar, Statement, Number, Next) :-
    Next is Number + 1,
    (   statement(Statement, Grammar, Number)
    ->  true
    ;   arg(1, Statement, Place),
        raise_at(Place, 'the values given to a variable here have nothing in common'-[])
    ).

statement(tree(_, Family, Name, Type, Stated, Pairs, Nodes, Literals, Properties),
          Grammar, Number) :-
    ftag(Nodes, Root, Equations),
    aggregate_all(count, tree_node(Root, _), Count),
    bottom(Count, Slots),
    length(Structures, Slots),
    maplist(structure(Grammar), Structures),
    Rule =.. [rule|Structures],
    tree_node(Root, node(Anchor, _, _, anchor, _, _)),
    ( tree_node(Root, node(Foot, _, _, foot, _, _)) -> true ; Foot = none ),
    scope(( foldl(value, Stated, Parameters),
            foldl(keyed_value, Pairs, Interface),
            foldl(literal, Literals, Semantics),
            foldl(equation(Grammar, Rule), Equations)
          ),
          Unions),
    Tree = tree(Type, [Name, Family|Properties], Root, Anchor, Foot),
    plain(schema(Tree, Parameters, Interface, Semantics, Unions, Rule), Plain),
    assertz(schema(Grammar, Family, Number, Plain)).
statement(entry(Place, Word, Family, Stated, Pairs, Literals), Grammar, Number) :-
    spelling(Word, Place, Grammar, Number, Spelling),
    scope(( foldl(value, Stated, Parameters),
            foldl(keyed_value, Pairs, Equations),
            foldl(literal, Literals, Semantics)
          ),
          Unions),
    plain(entry(Spelling, Family, Parameters, Equations, Semantics, Unions), Plain),
    assertz(entry(Grammar, Number, Plain)),
    findall(Key, ( member(literal(_, Predicate, _), Semantics), predicate_key(Predicate, Key) ),
            All),
    ( All == [] -> Keys = [[]] ; sort(All, Keys) ),
    forall(member(Key, Keys), assertz(entry_key(Grammar, Key, Number))).
statement(paradigm(Place, Name, Stated), Grammar, _) :-
    findall(Ending-rule(Structure),
            ( member(Ending-Equations, Stated), described(Grammar, Place, Equations, Structure) ),
            Forms),
    findall(Rule, member(_-Rule, Forms), Rules),
    variant_key(Rules, Shape),
    plain(Forms, Plain),
    assertz(paradigm(Grammar, Name, Shape, Plain)).
statement(inflection(_, _), _, _).
statement(morph(Place, Predicate, Equations), Grammar, _) :-
    described(Grammar, Place, Equations, Structure),
    plain(Structure, Plain),
    assertz(morph(Grammar, Predicate, Plain)).
statement(start(Place, Label, Equations), Grammar, _) :-
    described(Grammar, Place, Equations, Structure),
    plain(Structure, Plain),
    assertz(start(Grammar, Label, Plain)).

predicate_key(Predicate, Key) :-
    (   possible_values(Predicate, Atoms)
    ->  member(Key, Atoms)
    ;   Key = []
    ).

spelling(text(Text), _, _, _, Text+[]).
spelling(inflected(Stem, Paradigm), _, _, _, Stem+Paradigm).
spelling(forms(Forms), Place, Grammar, Number, ''+Number) :-
    statement(paradigm(Place, Number, Forms), Grammar, Number).

described(Grammar, Place, Stated, Structure) :-
    structure(Grammar, Structure),
    findall(Place-([1|Path] = Value), member(Path = Value, Stated), Equations),
    scope(foldl(equation(Grammar, rule(Structure)), Equations), _).

% The state of these nonterminals is the variables of one statement, and its unions.

:- meta_predicate scope(//, -).

scope(Body, Unions) :-
    empty_assoc(Variables),
    call_dcg(Body, Variables-[], _-Unions).

value(anything, _, Scope, Scope).
value(atoms(Atoms), Value, Scope, Scope) :-
    restrict(Value, Atoms).
value(variable(Name), Value, Variables0-Unions, Variables-Unions) :-
    (   get_assoc(Name, Variables0, Known)
    ->  Value = Known,
        Variables = Variables0
    ;   put_assoc(Name, Variables0, Value, Variables)
    ).
value(both(One, Other), Value, Scope0, Scope) :-
    foldl(value, [One, Other], [Value, Value], Scope0, Scope).
value(any_of(Stated), Value, Scope0, Variables-[union(Value, Members)|Unions]) :-
    foldl(value, Stated, Members, Scope0, Variables-Unions).

keyed_value(Stated, Key = Value) -->
    { Stated =.. [_, Key, Text] },
    value(Text, Value).

literal(literal(Label, Name, Stated), literal(Handle, Predicate, Arguments)) -->
    foldl(value, [Label, Name|Stated], [Handle, Predicate|Arguments]).

equation(Grammar, Rule, Place-(Path = Right)) -->
    (   (   { Right = path(Other) }
        ->  { behind(Grammar, Rule, Other, Value) }
        ;   value(Right, Value)
        ),
        { behind(Grammar, Rule, Path, Value),
          acyclic_term(Value)
        }
    ->  []
    ;   { Path = [_|Attributes],
          atomic_list_concat(Attributes, ' ', Shown),
          raise_at(Place, 'the equations here clash at [~w], or make it contain itself'-[Shown])
        }
    ).

behind(Grammar, Rule, [Slot|Path], Value) :-
    arg(Slot, Rule, Structure),
    path_value(Grammar, Path, Structure, Value).
