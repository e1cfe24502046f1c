:- module(tag_tree_listing,
          [ trace_items/1
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/remarks').
:- use_module('../unify/features').
:- use_module('../compile/utag').
:- use_module('../search/selection').

/** <module> Listing the selected trees in a trace

Each node of an item gives one line, with its top and bottom features as GenI writes them:
`v anchor [idx:e]![]`. A UTAG is shown as the FTAG that it maps to.
*/

%!  trace_items(+Items:list) is det.

trace_items(Items) :-
    forall(member(Item, Items), trace_item(Item)).

trace_item(Item) :-
    item_name(Item, Name),
    Item = item(_, _, tree(Type, _, Root, _, _), _, Stated),
    trace_line('~w tree ~w', [Type, Name]),
    plain(Stated, Rule-Disjunctions),
    maplist(mark_disjunction, Disjunctions),
    Rule =.. [_|Structures],
    maplist(count_use, Structures),
    trace_node(Rule, names(0), 1, Root).

% Each variable, and the identity of each structure, becomes use(Atoms, Count, Name).
mark_disjunction(use(Atoms, 0, _)-Atoms).

count_use(Value) :-
    (   var(Value)
    ->  Value = use([], 1, _)
    ;   Value = use(_, Count, _)
    ->  More is Count + 1,
        setarg(2, Value, More)
    ;   compound(Value)
    ->  Value =.. [_, Identity|Values],
        ( var(Identity) -> maplist(count_use, Values) ; true ),
        count_use(Identity)
    ;   true
    ).

trace_node(Rule, Names, Depth, node(Number, Name, _, Kind, Constraint, Children)) :-
    node_halves(Rule, Number, Top, Bottom),
    maplist(value_text(Names), [Top, Bottom], [Upper, Lower]),
    kind_text(Kind, Constraint, Marks),
    Indent is 2 * Depth,
    trace_line('~*c~w~w ~w!~w', [Indent, 0'\s, Name, Marks, Upper, Lower]),
    Inner is Depth + 1,
    maplist(trace_node(Rule, Names, Inner), Children).

kind_text(Kind, Constraint, Text) :-
    (   Kind = words(Words)
    ->  atomic_list_concat(Words, '|', Listed),
        format(atom(Text), ' "~w"', [Listed])
    ;   memberchk(Kind, [subst, foot, anchor])
    ->  atom_concat(' ', Kind, Text)
    ;   Constraint == null
    ->  Text = ' noadj'
    ;   Text = ''
    ).

value_text(Names, Value, Text) :-
    (   atom(Value)
    ->  Text = Value
    ;   Value = use(Atoms, _, _)
    ->  shared_name(Names, Value, Name),
        atomic_list_concat(Atoms, '|', Listed),
        ( ( Name == '' ; Atoms == [] ) -> Between = '' ; Between = / ),
        atomic_list_concat([Name, Between, Listed], Text)
    ;   Value =.. [Grammar, Identity|Values],
        shared_name(Names, Identity, Name),
        foldl(feature_text(Grammar, Names), Values, Texts, 2, _),
        exclude(==(''), Texts, Shown),
        atomic_list_concat(Shown, ' ', Inside),
        atomic_list_concat([Name, '[', Inside, ']'], Text)
    ).

feature_text(Grammar, Names, Value, Text, Position, Next) :-
    Next is Position + 1,
    value_text(Names, Value, Shown),
    (   Shown == ''
    ->  Text = ''
    ;   once(feature(Grammar, Name, Position)),
        atomic_list_concat([Name, :, Shown], Text)
    ).

shared_name(Names, use(_, Count, Name), Name) :-
    (   nonvar(Name)
    ->  true
    ;   Count < 2
    ->  Name = ''
    ;   arg(1, Names, Last),
        Number is Last + 1,
        setarg(1, Names, Number),
        atom_concat(?, Number, Name)
    ).
