:- module(tag_selection,
          [ select_items/4,
            wanted_goals/4,
            pick_trees/3,
            picked_selection/3,
            possible_items/3,
            item_forms/2,
            item_name/2,
            morphological/2,
            stray_morphology/3,
            items_mask/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../unify/features').
:- use_module('../read/input').
:- use_module('../compile/grammar').
:- use_module('../compile/utag').

/** <module> Lexical selection: the elementary trees that an input can use

The goals of an input go in, and _items_ come out. For dog(x), there is one for each tree in the
family of the word "dog", with x as its index.

An item is item(Key, Mask, Tree, Spelling, Rule). Mask has a bit for each goal that it covers. Key
is key(Entry, Schema, Mask), and stays the same as an input grows. Nodes where nothing can adjoin
already have their top and bottom unified.
*/

%!  select_items(+Grammar, +Input, +Match, -Selection) is det.
%
%   Selection is selection(Items, Goals, Rejected). Goals is the mask of all that needs a tree.
%   Rejected lists Item-(Cause-Clash), where Cause is `node`, `forms` or a morphological goal.
%   Match is `whole`, or `part` to let an entry have literals that the input lacks so far.

select_items(Grammar, Input, Match, Selection) :-
    wanted_goals(Grammar, Input, Match, Wanted),
    Wanted = goals(_, _, _, wanted(Index, _, _, _)),
    assoc_to_keys(Index, Predicates),
    findall(Number, ( member(Key, [[]|Predicates]), entry_key(Grammar, Key, Number) ), Found),
    sort(Found, Entries),
    findall(Pick, ( member(Entry, Entries), picked(Wanted, Entry, any, Pick) ), Picked),
    picked_selection(Wanted, Picked, Selection).

%!  wanted_goals(+Grammar, +Input, +Match, -Wanted) is det.
%
%   Wanted is the input, indexed for pick_trees/3.

wanted_goals(Grammar, Input, Match, goals(Grammar, Goals, Morphological, Wanted)) :-
    foldl(with_bit, Input, Numbered, 1, _),
    partition(is_morphological(Grammar), Numbered, Morphological, Others),
    pairs_keys(Others, Bits),
    sum_list(Bits, Goals),
    partition(is_constraint, Others, Constraints, Literals),
    map_list_to_pairs(predicate, Literals, Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Index),
    Wanted = wanted(Index, Literals, Constraints, Match).

%!  pick_trees(+Wanted, +Number:integer, -Picked:list) is det.
%
%   The part of a selection that comes from entries whose first literal is the goal with Number.
%   For 0, it comes from the entries that have none.

pick_trees(Wanted, Number, Picked) :-
    Wanted = goals(Grammar, _, _, wanted(_, Literals, _, _)),
    Bit is (1 << Number) >> 1,
    findall(Pick,
            ( (   Number =:= 0
              ->  First = none,
                  entry_key(Grammar, [], Entry)
              ;   First = Bit-_,
                  memberchk(First, Literals),
                  predicate(First, Predicate),
                  (   entry_key(Grammar, Predicate, Entry)
                  ;   entry_key(Grammar, [], Entry),
                      \+ entry_key(Grammar, Predicate, Entry)
                  )
              ),
              picked(Wanted, Entry, First, Pick)
            ),
            Picked).

picked(goals(Grammar, _, Morphological, Wanted), Entry, First, Order-Outcome) :-
    anchored(Grammar, Entry, First, Wanted, Item, Covered),
    finished(Grammar, Morphological, Covered, Item, Outcome),
    preference(Item, Order).

%!  picked_selection(+Wanted, +Picked:list, -Selection) is det.

picked_selection(goals(_, Goals, _, _), Picked, selection(Items, Goals, Rejected)) :-
    keysort(Picked, Ordered),
    pairs_values(Ordered, All),
    partition(is_rejected, All, Rejected, Items).

%!  possible_items(+Grammar, +Input, -Items:list(pair)) is det.
%
%   The items that any continuation of Input could have, as Indices-Item. Indices are the arguments
%   that are left open in the literals of its entry.

possible_items(Grammar, Input, Items) :-
    wanted_goals(Grammar, Input, part, goals(_, _, Morphological, Wanted)),
    findall(Indices-Item,
            ( entry(Grammar, Entry, _),
              anchored(Grammar, Entry, open(Indices), Wanted, Anchored, Covered),
              finished(Grammar, Morphological, Covered, Anchored, Item),
              \+ is_rejected(Item)
            ),
            Items).

with_bit(Goal, Bit-Goal, Bit, Next) :-
    Next is Bit << 1.

is_morphological(Grammar, _-Goal) :-
    morphological(Grammar, Goal).

%!  morphological(+Grammar, +Goal) is semidet.
%
%   Goal adds features to the words for an index, and has no word of its own.

morphological(Grammar, said(literal(_, Predicate, [_|_]), _)) :-
    \+ \+ morph(Grammar, Predicate, _).

%!  stray_morphology(+Grammar, +Input, -Goal) is nondet.
%
%   Goal is morphological, and there is no word for it to apply to.

stray_morphology(Grammar, Input, Goal) :-
    partition(morphological(Grammar), Input, Goals, Others),
    member(Goal, Goals),
    Goal = said(literal(_, _, [Index|_]), _),
    \+ ( member(said(Literal, _), Others), is_about(Literal, Index) ).

is_constraint(_-constraint(_, _)).

is_rejected(_-_).

predicate(_-said(literal(_, Predicate, _), _), Predicate).

% The order of the input, then of the grammar. Words that cover nothing come last.
preference(item(key(Entry, Schema, Mask), _, _, _, _), order(First, Entry, Schema)) :-
    (   Mask =:= 0
    ->  First = last
    ;   First is lsb(Mask)
    ).

anchored(Grammar, Entry, First, Wanted, Item, Covered) :-
    Item = item(key(Entry, Schema, Mask), Mask, Tree, Spelling, Rule),
    entry(Grammar, Entry, PlainEntry),
    revived(PlainEntry, entry(Spelling, Family, Arguments, Equations, Semantics, OwnUnions)),
    \+ \+ schema(Grammar, Family, _, _),
    entry_matches(First, Semantics, Wanted, Lexical),
    schema(Grammar, Family, Schema, PlainSchema),
    revived(PlainSchema, schema(Bare, Parameters, Stated, Literals, Unions, Rule)),
    ( Arguments == [] -> true ; Arguments = Parameters ),
    foldl(enrich(Grammar, Rule), Equations, Bare-Stated, Tree-Interface),
    tree_semantics(Literals, Semantics, Wanted, Lexical, Covered),
    maplist(resolve_union, OwnUnions),
    maplist(resolve_union, Unions),
    arg(2, Tree, Names),
    forall(member(_-said(_, Properties), Covered), has_properties(Properties, Names)),
    arg(3, Wanted, Constraints),
    include(in_interface(Interface), Constraints, Met),
    append(Covered, Met, All),
    pairs_keys(All, Bits),
    sum_list(Bits, Mask).

entry_matches(any, Semantics, Wanted, Lexical) :-
    foldl(matched(Wanted), Semantics, [], Lexical),
    ( Lexical == [] -> Semantics == [] ; true ).
entry_matches(none, [], _, []).
entry_matches(Bit-said(Literal, Properties), [Literal|Others], Wanted, Lexical) :-
    foldl(matched(Wanted), Others, [Bit-said(Literal, Properties)], Lexical).
entry_matches(open(Indices), Semantics, Wanted, Lexical) :-
    foldl(matched(Wanted), Semantics, [], Lexical),
    term_variables(Semantics, Indices).

matched(wanted(Index, Literals, _, _), Literal, Covered, [Bit-Goal|Covered]) :-
    Literal = literal(_, Predicate, _),
    (   atom(Predicate)
    ->  get_assoc(Predicate, Index, Candidates)
    ;   Candidates = Literals
    ),
    Goal = said(Literal, _),
    member(Bit-Goal, Candidates),
    \+ memberchk(Bit-_, Covered).
matched(wanted(_, _, _, part), _, Covered, Covered).

% A literal of the tree is one of its entry's, or else one more from the input.
tree_semantics([], _, _, Covered, Covered).
tree_semantics([Literal|Literals], Own, Wanted, Covered0, Covered) :-
    (   select(Literal, Own, Left)
    *-> Covered1 = Covered0
    ;   Left = Own,
        matched(Wanted, Literal, Covered0, Covered1)
    ),
    tree_semantics(Literals, Left, Wanted, Covered1, Covered).

% One entry serves a whole family, so an equation about a node that this tree lacks says nothing.
enrich(Grammar, Rule, Target = Value, Tree0-Interface0, Tree-Interface) :-
    Tree0 = tree(Type, Names, Root0, Anchor, Foot),
    (   Target = interface(Name)
    ->  Tree = Tree0,
        (   memberchk(Name = Known, Interface0)
        ->  Known = Value,
            Interface = Interface0
        ;   Interface = [Name = Value|Interface0]
        )
    ;   Interface = Interface0,
        (   Target = word(Name)
        ->  coanchored(Name, Root0, Root),
            Tree = tree(Type, Names, Root, Anchor, Foot),
            set_feature(named(Name), bottom, [lex], Value, Grammar, Tree, Rule)
        ;   Target = node(Which, Half, Path),
            Tree = Tree0,
            set_feature(Which, Half, Path, Value, Grammar, Tree, Rule)
        )
    ).

set_feature(Which, Half, Path, Value, Grammar, tree(_, _, Root, Anchor, _), Rule) :-
    (   (   Which = named(Name)
        ->  tree_node(Root, node(Number, Name, _, _, _, _))
        ;   Number = Anchor
        )
    ->  node_halves(Rule, Number, Top, Bottom),
        ( Half == top -> Structure = Top ; Structure = Bottom ),
        path_value(Grammar, Path, Structure, Value),
        acyclic_term(Structure)
    ;   true
    ).

coanchored(Wanted, node(Number, Name, Label, Kind0, Constraint, Children0),
           node(Number, Name, Label, Kind, Constraint, Children)) :-
    (   Name == Wanted,
        memberchk(Kind0, [words(_), subst])
    ->  Kind = valued
    ;   Kind = Kind0
    ),
    maplist(coanchored(Wanted), Children0, Children).

resolve_union(union(Value, Members)) :-
    restrict_to_union(Value, Members).

in_interface(Interface, _-constraint(Name, Wanted)) :-
    memberchk(Name = Value, Interface),
    atom(Value),
    \+ Value \= Wanted.

finished(Grammar, Morphological, Covered, Item, Outcome) :-
    Item = item(_, _, tree(_, _, Root, Anchor, _), _, Rule),
    phrase(( null_nodes(Rule, Root),
             foldl(morphological_features(Grammar, Covered, Rule, Anchor), Morphological)
           ),
           Equations),
    unified(Equations, Item, Outcome).

% Each equation is Cause-(One = Other).
null_nodes(Rule, node(Number, _, _, _, Constraint, Children)) -->
    (   { Constraint == null }
    ->  { node_halves(Rule, Number, Top, Bottom) },
        [node-(Top = Bottom)]
    ;   []
    ),
    foldl(null_nodes(Rule), Children).

morphological_features(Grammar, Covered, Rule, Anchor, _-Goal) -->
    { Goal = said(literal(_, Predicate, [Index|_]), _) },
    (   { member(_-said(Literal, _), Covered), is_about(Literal, Index) }
    ->  { findall(Structure, ( morph(Grammar, Predicate, Plain), revived(Plain, Structure) ), All),
          copy_term(All, Copies),
          node_halves(Rule, Anchor, Top, Bottom)
        },
        foldl(equation(Goal, Top), All),
        foldl(equation(Goal, Bottom), Copies)
    ;   []
    ).

equation(Cause, One, Other) -->
    [Cause-(One = Other)].

is_about(literal(Handle, _, Arguments), Index) :-
    ( Handle == Index ; Arguments = [First|_], First == Index ).

unified([], Item, Outcome) :-
    Item = item(_, _, tree(_, _, _, Anchor, _), _, Rule),
    node_halves(Rule, Anchor, _, Bottom),
    item_forms(Item, Forms),
    (   Forms = [_-rule(First)|_],
        \+ memberchk(_-rule(Bottom), Forms)
    ->  rejected(Item, forms, Bottom, First, Outcome)
    ;   Outcome = Item
    ).
unified([Cause-(One = Other)|Equations], Item, Outcome) :-
    (   One = Other
    ->  acyclic_term(One),
        unified(Equations, Item, Outcome)
    ;   rejected(Item, Cause, One, Other, Outcome)
    ).

rejected(Item, Cause, One, Other, Item-(Cause-clash(Path, OneValue, OtherValue))) :-
    clash(One, Other, Path, OneValue, OtherValue).

%!  item_forms(+Item, -Forms:list(pair)) is det.
%
%   Forms lists Ending-Rule in order of preference, and is empty for a word that does not inflect.

item_forms(item(_, _, _, _+Paradigm, Rule), Forms) :-
    (   Paradigm == []
    ->  Forms = []
    ;   arg(1, Rule, Structure),
        functor(Structure, Grammar, _),
        once(paradigm(Grammar, Paradigm, _, Plain)),
        revived(Plain, Forms)
    ).

% The first form of the item's word.
item_word(Item, Word) :-
    arg(4, Item, Stem+_),
    (   item_forms(Item, [Ending-_|_])
    ->  atom_concat(Stem, Ending, Word)
    ;   Word = Stem
    ).

%!  item_name(+Item, -Name:string) is det.

item_name(Item, Name) :-
    item_word(Item, Word),
    arg(3, Item, tree(_, [Tree|_], _, _, _)),
    format(string(Name), '"~w" (~w)', [Word, Tree]).

%!  items_mask(+Items:list, -Mask:integer) is det.

items_mask(Items, Mask) :-
    foldl(add_mask, Items, 0, Mask).

add_mask(item(_, Own, _, _, _), Mask0, Mask) :-
    Mask is Mask0 \/ Own.
