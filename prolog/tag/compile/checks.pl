:- module(tag_checks,
          [ check_statements/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/source/source', [raise_at/2]).
:- use_module('../../core/text/spelling', []).

/** <module> Faults of a grammar that show without an input

Takes a grammar's statements, and raises an error at the first fault, such as an auxiliary tree
without a foot node.

GenI's lexicons often serve a larger grammar than the trees at hand, so there an entry without trees
is no fault. If an input needs it, explain/why_not.pl says so.
*/

%!  check_statements(+Notation, +Sources:list, +Statements:list) is det.

check_statements(Notation, Sources, Statements) :-
    include(is_a(tree), Statements, Trees),
    include(is_a(entry), Statements, Entries),
    some(Trees, trees, Sources),
    some(Entries, words, Sources),
    findall(Name, ( member(tree(_, Family, Own, auxiliary, _, _, _, _, _), Trees),
                    member(Name, [Family, Own])
                  ),
            Auxiliaries),
    maplist(check_tree(Auxiliaries), Trees),
    (   Notation == tag
    ->  findall(Family/Count, ( member(tree(_, Family, _, _, Parameters, _, _, _, _), Trees),
                                length(Parameters, Count)
                              ),
                Families),
        findall(Name, member(paradigm(_, Name, _), Statements), Paradigms),
        maplist(check_entry(Families, Paradigms), Entries),
        check_start(Statements, Trees),
        distinct_paradigms(Statements)
    ;   true
    ).

is_a(Name, Statement) :-
    functor(Statement, Name, _).

some(Statements, What, Sources) :-
    (   Statements == []
    ->  findall(File, member(_-source(_, File, _), Sources), Files),
        atomic_list_concat(Files, ', ', Listed),
        raise(grammar, 'there are no ~w in ~w'-[What, Listed])
    ;   true
    ).

check_tree(Auxiliaries, tree(Place, _, Name, Type, _, _, Root, _, _)) :-
    phrase(nodes(Root), Nodes),
    maplist(check_node(Auxiliaries), Nodes),
    include(has_kind(anchor), Nodes, Anchors),
    include(has_kind(foot), Nodes, Feet),
    length(Anchors, AnchorCount),
    length(Feet, FootCount),
    arg(3, Root, Label),
    (   AnchorCount =\= 1
    ->  raise_at(Place, 'the tree ~w needs one anchor, and has ~d'-[Name, AnchorCount])
    ;   Type == initial,
        FootCount > 0
    ->  raise_at(Place, 'the initial tree ~w has a foot node; is it auxiliary?'-[Name])
    ;   Type == auxiliary,
        FootCount =\= 1
    ->  raise_at(Place, 'the auxiliary tree ~w needs one foot node, and has ~d'-[Name, FootCount])
    ;   Feet = [node(_, _, Other, _, _, _, _)],
        Other \= Label
    ->  raise_at(Place, 'the root of ~w is ~w, so its foot cannot be ~w'-[Name, Label, Other])
    ;   true
    ).

nodes(Node) -->
    [Node],
    { arg(7, Node, Children) },
    foldl(nodes, Children).

has_kind(Kind, Node) :-
    arg(4, Node, Kind).

check_node(Auxiliaries, node(Place, Name, _, Kind, Constraint, _, Children)) :-
    (   Kind \== inner,
        Children \== []
    ->  raise_at(Place, 'the node ~w must be a leaf, but has children'-[Name])
    ;   Constraint =.. [_, Trees],
        is_list(Trees),
        member(Tree, Trees),
        \+ memberchk(Tree, Auxiliaries)
    ->  raise_at(Place, unknown('auxiliary tree', Tree, Auxiliaries))
    ;   true
    ).

check_entry(Families, Paradigms, entry(Place, Spelling, Family, Parameters, _, _)) :-
    length(Parameters, Count),
    (   Spelling = inflected(_, Paradigm),
        \+ memberchk(Paradigm, Paradigms)
    ->  raise_at(Place, unknown(paradigm, Paradigm, Paradigms))
    ;   memberchk(Family/Count, Families)
    ->  true
    ;   memberchk(Family/Wanted, Families)
    ->  raise_at(Place, 'the family ~w takes ~d parameters, not ~d'-[Family, Wanted, Count])
    ;   findall(Known, member(Known/_, Families), Names),
        raise_at(Place, unknown(family, Family, Names))
    ).

check_start(Statements, Trees) :-
    include(is_a(start), Statements, Starts),
    findall(Label, member(tree(_, _, _, initial, _, _, node(_, _, Label, _, _, _, _), _, _), Trees),
            Labels),
    (   Starts = [_, start(Place, _, _)|_]
    ->  raise_at(Place, 'the grammar already has a start category'-[])
    ;   Starts = [start(Place, Start, _)],
        \+ memberchk(Start, Labels)
    ->  raise_at(Place, unknown('category of an initial tree', Start, Labels))
    ;   true
    ).

distinct_paradigms(Statements) :-
    (   append(_, [paradigm(_, Name, _)|Later], Statements),
        memberchk(paradigm(Place, Name, _), Later)
    ->  raise_at(Place, 'there is already a paradigm ~w'-[Name])
    ;   true
    ).
