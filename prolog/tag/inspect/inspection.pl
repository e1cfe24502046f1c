:- module(tag_inspection, []).
:- use_module(library(apply), [convlist/3, foldl/5, maplist/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys_values/3]).
:- use_module('../../core/errors', []).
:- use_module('../../core/source/places').
:- use_module('../../core/text/lookalikes').
:- use_module('../../core/text/spelling').
:- use_module('../unify/features', [feature/3, possible_values/2]).
:- use_module('../compile/grammar', [notation/2, stated_equation/4]).
:- use_module('../compile/utag').
:- use_module('../search/surface', [read_dags/2]).
:- use_module('../explain/statements').
:- use_module('../tag', []).

/** <module> What the debugger can ask of a tree adjoining grammar

A loaded grammar goes in. Out come its likely faults, such as a tree that no word anchors, the trees
and entries that a text uses, and the features of each word. The predicates are those of
debugger/workbench/inspection.pl.
*/

:- public finding/4, rule/5, used/5, story/6.

finding(tag(Grammar, _, _, _), _, Place, Detail) :-
    findall(Statement, statement(Grammar, _, Statement), Statements),
    notation(Grammar, Notation),
    doubt(Notation, Statements, Word, Around, Detail),
    word_place(Around, Word, Place).

doubt(_, Statements, Name, Place, misspelt(feature, Name, Meant)) :-
    findall(Feature-Where, ( equation(Statements, Where, Path, _), member(Feature, Path) ), All),
    misspelt(All, Name, Place, Meant).
doubt(_, Statements, Value, Place, misspelt(What, Value, Meant)) :-
    findall(Feature-(Atom-Where),
            (   equation(Statements, Where, Path, atoms(Atoms)),
                last(Path, Feature),
                \+ memberchk(Feature, [lex, lemanchor, phon]),
                member(Atom, Atoms)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Feature-Values, Groups),
    misspelt(Values, Value, Place, Meant),
    format(atom(What), '~w value', [Feature]).
doubt(geni, Statements, Family, Place, unknown(family, Family, Families)) :-
    setof(Known, tree_family(Statements, Known), Families),
    findall(Named-Where, member(entry(Where, _, Named, _, _, _), Statements), Entries),
    sort(1, @<, Entries, Firsts),
    member(Family-Place, Firsts),
    \+ memberchk(Family, Families).
doubt(tag, Statements, Family, Place, tag_finding(wordless(Family))) :-
    member(tree(Place, Family, _, _, _, _, _, _, _), Statements),
    \+ memberchk(entry(_, _, Family, _, _, _), Statements).
doubt(tag, Statements, Label, Place, tag_finding(unfillable(Label, Roots))) :-
    findall(Root, ( tree(Statements, initial, Node), arg(3, Node, Root) ), Roots),
    tree(Statements, _, Tree),
    node(Tree, node(Place, _, Label, subst, _, _, _)),
    \+ memberchk(Label, Roots).
doubt(tag, Statements, Label, Place, tag_finding(no_adjunction_site(Label))) :-
    tree(Statements, auxiliary, Root),
    Root = node(Place, _, Label, _, _, _, _),
    \+ ( tree(Statements, _, Other),
         Other \== Root,
         node(Other, node(_, _, Label, Kind, _, _, _)),
         \+ memberchk(Kind, [subst, foot])
       ).

tree_family(Statements, Family) :-
    member(tree(_, Family, _, _, _, _, _, _, _), Statements).

tree(Statements, Type, Root) :-
    member(tree(_, _, _, Type, _, _, Root, _, _), Statements).

node(Node, Node).
node(node(_, _, _, _, _, _, Children), Node) :-
    member(Child, Children),
    node(Child, Node).

equation(Statements, Place, Path, Value) :-
    member(Statement, Statements),
    stated_equation(Statement, Place, Path, Value).

rule(tag(Grammar, _, _, _), _, [Key], Label, Place) :-
    statement(Grammar, Number, Statement),
    number_string(Number, Key),
    (   Statement = tree(Place, _, Name, _, _, _, _, _, _)
    ->  format(string(Label), 'tree ~w', [Name])
    ;   Statement = entry(Place, Spelling, _, _, _, _),
        ( Spelling = forms([Word-_|_]) -> true ; arg(1, Spelling, Word) ),
        format(string(Label), 'entry for "~w"', [Word])
    ).

used(Loaded, Meaning, _, Drafts, Key) :-
    member([Text|_], Drafts),
    once(tag:leaves(Loaded, Meaning, Text, Leaves)),
    member(anchor(derived(_, item(key(Entry, Schema, _), _, _, _, _), _, _, _), _, _), Leaves),
    member(Number, [Entry, Schema]),
    number_string(Number, Key).

story(Loaded, Meaning, _, Drafts, _, Views) :-
    maplist(view(Loaded, Meaning), Drafts, Views).

% The matrix has the features of each word.
view(Loaded, Meaning, [Text|_], View) :-
    (   Text \== null,
        tag:leaves(Loaded, Meaning, Text, Leaves)
    ->  convlist(word_port, Leaves, Pairs),
        pairs_keys_values(Pairs, Words, Ports),
        arg(4, Loaded, Realisation),
        read_dags(Realisation, copy(Ports, Rule)),
        Rule =.. [_|Structures],
        pairs_keys_values(Features, Words, Structures),
        phrase(features(Features, Rows, [], _), Entries),
        View = [[[-1, null, Rows]|Entries], [], []]
    ;   View = null
    ).

word_port(anchor(Derivation, _, Word), Word-Derivation/Slot) :-
    arg(2, Derivation, item(_, _, tree(_, _, _, Anchor, _), _, _)),
    bottom(Anchor, Slot).

% Seen lists Identity-Id. A constant has no identity, so it is never shown as shared.
features([], [], Seen, Seen) -->
    [].
features([Name-Value|Features], Rows, Seen0, Seen) -->
    (   { var(Value), \+ possible_values(Value, _) }
    ->  { Rows = Rest, Seen1 = Seen0 }
    ;   { atom_string(Name, Label), Rows = [[Label, Id]|Rest] },
        value(Value, Id, Seen0, Seen1)
    ),
    features(Features, Rest, Seen1, Seen).

value(Value, Id, Seen0, Seen) -->
    { compound(Value) -> arg(1, Value, Identity) ; Identity = Value },
    (   { var(Identity), member(Known-Id, Seen0), Known == Identity }
    ->  { Seen = Seen0 }
    ;   { length(Seen0, Id), Seen1 = [Identity-Id|Seen0] },
        (   { compound(Value) }
        ->  { Value =.. [Grammar, _|Values], foldl(named(Grammar), Values, Features, 2, _) },
            [[Id, null, Rows]],
            features(Features, Rows, Seen1, Seen)
        ;   { possible_values(Value, Atoms),
              atomic_list_concat(Atoms, '|', Joined),
              atom_string(Joined, Text),
              Seen = Seen1
            },
            [[Id, Text, []]]
        )
    ).

named(Grammar, Value, Name-Value, Position, Next) :-
    Next is Position + 1,
    once(feature(Grammar, Name, Position)).

redraft_errors:detail(tag_finding(Detail)) -->
    message(Detail).

message(wordless(Family)) -->
    [ 'this tree can never be chosen: no word is of the family ~w'-[Family] ].
message(unfillable(Label, Roots)) -->
    [ 'nothing can be substituted here: no initial tree has the root ~w'-[Label] ],
    suggestion(Label, Roots).
message(no_adjunction_site(Label)) -->
    [ 'this tree can never adjoin: no other has a node ~w'-[Label] ].
