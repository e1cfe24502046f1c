:- module(tag_clashes,
          [ without_features/4,
            ordinary_features/4,
            solvable/5,
            find_clash/6,
            clash_text/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(library(solution_sequences)).
:- use_module('../../core/limits').
:- use_module('../unify/features').
:- use_module('../unify/store').
:- use_module('../compile/grammar').
:- use_module('../compile/utag').
:- use_module('../search/links').
:- use_module('../search/search').
:- use_module('../search/selection').

/** <module> Finding the feature that keeps trees apart

Items that have no derivation go in. Out comes the detail of an error, which names two trees and
says, for example, that they clash on the feature "agr num": sg against pl.

With only their categories and indices left, trees combine as the meaning says they should. The
other features are then put back one by one, and the culprit is the one that leaves no derivation.
*/

%!  ordinary_features(+Grammar, +Input, +Items:list, -Positions:ordset) is det.
%
%   The features with atomic values, but for categories and indices. An index is a feature whose
%   values always come from the literals of their own tree.

ordinary_features(Grammar, Input, Items, Positions) :-
    Goals =.. [goals|Input],
    findall(Position,
            ( member(Item, Items),
              Item = item(_, Mask, _, _, Rule),
              item_forms(Item, Forms),
              ( Part = Rule ; member(_-Part, Forms) ),
              arg(_, Part, Structure),
              atomic_feature(Structure, Position, Atoms),
              \+ ( Atoms = [Atom], is_argument(Goals, Mask, Atom) )
            ),
            All),
    sort(All, Found),
    findall(Position,
            ( feature(Grammar, Name, Position),
              ( Name == idx ; Name == cat, notation(Grammar, geni) )
            ),
            Kept),
    subtract(Found, Kept, Positions).

is_argument(Goals, Mask, Atom) :-
    Mask > 0,
    Bit is lsb(Mask),
    (   N is Bit + 1,
        arg(N, Goals, said(literal(Handle, _, Arguments), _)),
        member(Index, [Handle|Arguments]),
        Index == Atom
    ->  true
    ;   Rest is Mask xor (1 << Bit),
        is_argument(Goals, Rest, Atom)
    ).

%!  without_features(+Positions:ordset, +Items:list, -Blanked:list, ?Starts:pair) is det.
%
%   Each form of a word becomes an item of its own, so that forms are features like any others.
%   Starts is Start-BlankedStart.

without_features(Positions, Items, Blanked, start(Label, Rule)-start(Label, Open)) :-
    blanked_rule(Positions, Rule, Open),
    findall(item(Key, Mask, Tree, Word+[], Less),
            ( member(Item, Items),
              Item = item(Key, Mask, Tree, _, Stated),
              in_one_form(Item, Word),
              blanked_rule(Positions, Stated, Less)
            ),
            Blanked).

in_one_form(Item, Word) :-
    Item = item(_, _, tree(_, _, _, Anchor, _), Stem+_, Rule),
    item_forms(Item, Forms),
    (   Forms == []
    ->  Word = Stem
    ;   node_halves(Rule, Anchor, _, Bottom),
        member(Ending-rule(Bottom), Forms),
        atom_concat(Stem, Ending, Word)
    ).

blanked_rule(Positions, Rule, Blanked) :-
    Rule =.. [rule|Structures],
    maplist(blanked(Positions), Structures, Less),
    copy_term(Less, Copies),
    Blanked =.. [rule|Copies].

blanked(Positions, Value, Less) :-
    (   compound(Value)
    ->  Value =.. [Grammar|Values],
        foldl(blanked_feature(Positions), Values, Kept, 1, _),
        Less =.. [Grammar|Kept]
    ;   Less = Value
    ).

blanked_feature(Positions, Value, Kept, Position, Next) :-
    Next is Position + 1,
    (   memberchk(Position, Positions)
    ->  true
    ;   blanked(Positions, Value, Kept)
    ).

%!  solvable(+Mode, +Start, +Items:list, +Required:integer, -Derivation) is semidet.

solvable(Mode, Start, Items, Required, Derivation) :-
    once(some_derivation(Mode, Start, Items, Required, Derivation)).

some_derivation(Mode, Start, Items, Required, Derivation) :-
    search_space(Mode, Items, Required, Space),
    root(Space, Start, Root),
    derivation(Space, sharing, Start, Root, Required, _-Derivation).

%!  find_clash(+Mode, +Start, +Items:list, +Required:integer, +Features:ordset, -Clash) is semidet.
%
%   Items have no derivation, but would have one if it were not for some of Features. Clash is the
%   detail of an error.

find_clash(Mode, Start, Items, Required, Features, Clash) :-
    Problem = problem(Mode, Start, Items, Required),
    solvable_without(Problem, Features),
    foldl(put_back(Problem), Features, Features, Culprits),
    Culprits = [Culprit|_],
    ord_del_element(Features, Culprit, Others),
    (   within_budget(tag_search, plainest_witness(Problem, Culprits, Others, Clash))
    ->  true
    ;   Start = start(_, rule(Structure)),
        functor(Structure, Grammar, _),
        once(feature(Grammar, Name, Culprit)),
        Clash = 'the trees clash on the feature "~w"'-[Name]
    ).

solvable_without(problem(Mode, Start, Items, Required), Positions) :-
    without_features(Positions, Items, Blanked, Start-Open),
    within_budget(tag_search, solvable(Mode, Open, Blanked, Required, _)).

put_back(Problem, Position, Left0, Left) :-
    ord_del_element(Left0, Position, Fewer),
    ( solvable_without(Problem, Fewer) -> Left = Fewer ; Left = Left0 ).

% Of the derivations that ignore the culprit, the one that it breaks in the fewest places, and then
% the one where it parts the latest literals.
plainest_witness(problem(Mode, Start, Items, Required), Culprits, Others, Clash) :-
    without_features(Culprits, Items, Blanked, Start-Open),
    without_features(Others, Items, Restored, Start-start(_, Wanted)),
    findall(Count/Age-First,
            ( limit(60, some_derivation(Mode, Open, Blanked, Required, Derivation)),
              broken_links(Derivation, Restored, Wanted, [Age-First|More]),
              length(More, Count)
            ),
            Witnesses),
    keysort(Witnesses, [_-Clash|_]).

% Builds each tree by itself, and then joins them from the bottom up, so that a clash shows where
% two trees meet.
broken_links(Derivation, Restored, Wanted, Clashes) :-
    key_trees(Derivation, Trees),
    derivation_links(Derivation, Links),
    empty_store(sharing, Empty),
    foldl(add_restored(Restored), Trees, Empty, Filled),
    add_rule(start, Wanted, Filled, Store),
    arg(3, Derivation, Root),
    reverse([start/1 = Root/1|Links], Upward),
    partition(within_one_tree, Upward, Closings, Joints),
    append(Closings, Joints, Ordered),
    list_to_assoc(Trees, ByKey),
    phrase(link_clashes(Ordered, Store, ByKey), Clashes).

add_restored(Restored, Key-item(Selected, _, _, Spelling, _), Store0, Store) :-
    memberchk(item(Selected, _, _, Spelling, Rule), Restored),
    add_rule(Key, Rule, Store0, Store).

within_one_tree(Key/_ = Key/_).

link_clashes([], _, _) -->
    [].
link_clashes([Link|Links], Store0, ByKey) -->
    (   { add_link(Link, Store0, Store) }
    ->  link_clashes(Links, Store, ByKey)
    ;   { Link = (UpperKey/Slot = LowerKey/OtherSlot),
          maplist(store_dag(Store0), [UpperKey/Slot, LowerKey/OtherSlot], [One, Other]),
          clash(One, Other, Path, Above, Below),
          tree_name(ByKey, UpperKey, Upper, UpperMask),
          tree_name(ByKey, LowerKey, Lower, LowerMask),
          Age is -(UpperMask \/ LowerMask)
        },
        [Age-tag_clash(Upper, Lower, clash(Path, Above, Below))],
        link_clashes(Links, Store0, ByKey)
    ).

tree_name(ByKey, Key, Name, Mask) :-
    (   get_assoc(Key, ByKey, Item)
    ->  item_name(Item, Name),
        arg(2, Item, Mask)
    ;   Name = "the start",
        Mask = 0
    ).

:- multifile redraft_errors:detail//1.

redraft_errors:detail(tag_clash(One, Other, Clash)) -->
    { clash_text(Clash, Text) },
    (   { One == Other }
    ->  [ 'the top and bottom of a node of ~w ~w'-[One, Text] ]
    ;   [ '~w and ~w ~w'-[One, Other, Text] ]
    ).

%!  clash_text(+Clash, -Text:string) is det.

clash_text(clash(Path, One, Other), Text) :-
    atomic_list_concat(Path, ' ', Feature),
    maplist(value_text, [One, Other], [Left, Right]),
    format(string(Text), 'clash on the feature "~w": ~w against ~w', [Feature, Left, Right]).

value_text(Value, Text) :-
    (   is_list(Value)
    ->  atomic_list_concat(Value, '|', Text)
    ;   Text = 'a structure'
    ).
