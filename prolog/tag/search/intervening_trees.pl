:- module(tag_intervening_trees,
          [ bridges/2,
            no_bridges/1,
            viable/2,
            gap/4,
            across/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../unify/features').
:- use_module('../compile/grammar').
:- use_module(adjunction_invariants).
:- use_module(selection).
:- use_module('../compile/utag').

/** <module> What a later piece of input could still mend

Two feature structures that clash may yet be joined by a tree between them: a _bridge_. A determiner
is one, between a verb that wants a determined noun and a noun that has none so far. For adjunction,
any auxiliary tree is a bridge. For substitution, it is an initial tree with a substitution node of
its root's category and index.

A gap is gap(Features, Chains): all bridges pass Features on, and Chains lists Upper-Lower for each
series of bridges, or is `any` if there are too many.
*/

most_chains(48).

%!  bridges(+Grammar, -Bridges) is det.

bridges(Grammar, bridges(Substitution, Adjunction, Roots)) :-
    findall(Family, ( entry(Grammar, _, Entry-_), arg(2, Entry, Family) ), All),
    sort(All, Families),
    findall(Label-Top,
            ( member(Family, Families),
              family_tree(Grammar, Family, initial, Schema),
              Schema = schema(tree(_, _, Root, _, _), _, _, _, _, Rule),
              arg(3, Root, Label),
              node_halves(Rule, 1, Top, _)
            ),
            Every),
    fresh(Every, [], Roots, _),
    maplist(gaps(Grammar, Families, Roots), [initial, auxiliary], [Substitution, Adjunction]).

%!  no_bridges(-Bridges) is det.

no_bridges(bridges([], [], [])).

family_tree(Grammar, Family, Type, Schema) :-
    schema(Grammar, Family, _, Plain),
    Plain = schema(tree(Type, _, _, _, _), _, _, _, _, _)-_,
    revived(Plain, Schema).

%!  viable(+Bridges, +Item) is semidet.
%
%   The grammar has some tree for each substitution node of Item.

viable(bridges(_, _, Roots), item(_, _, tree(_, _, Root, _, _), _, Rule)) :-
    fillable(Roots, Root, Rule).

fillable(Roots, Root, Rule) :-
    forall(tree_node(Root, node(Slot, _, Label, subst, _, _)),
           ( node_halves(Rule, Slot, Top, _), memberchk(Label-Top, Roots) )).

gaps(Grammar, Families, Roots, Type, Table) :-
    findall(Bridge,
            ( member(Family, Families),
              family_tree(Grammar, Family, Type, Schema),
              bridge(Roots, Schema, Bridge)
            ),
            Bridges),
    by_category(combined, Bridges, Table).

bridge(Roots, Schema, Category-(Features-(Upper-Lower))) :-
    Schema = schema(tree(Type, _, Root, _, Foot), Parameters, Interface, _, _, Rule),
    fillable(Roots, Root, Rule),
    Root = node(_, _, Label, _, _, Children),
    maplist(close_where_possible(Rule), Children),
    category(Rule, 1, Label, Category),
    (   Type == auxiliary
    ->  passed_on(Rule, Foot, Features),
        node_halves(Rule, 1, _, Upper),
        node_halves(Rule, Foot, _, Lower)
    ;   ignore(close_node(Rule, 1)),
        tree_node(Root, node(Slot, _, Label, subst, _, _)),
        category(Rule, Slot, Label, Category),
        node_halves(Rule, 1, Upper, _),
        node_halves(Rule, Slot, Lower, _),
        once(( term_variables(Parameters-Interface, Indices),
               member(Index, Indices),
               contains(Upper, Index),
               contains(Lower, Index)
             )),
        same_features(Upper, Lower, Features)
    ).

contains(Term, Variable) :-
    term_variables(Term, Variables),
    member(Other, Variables),
    Other == Variable.

combined(Bridges, gap(Features, Chains)) :-
    pairs_keys_values(Bridges, Sets, Pairs),
    common_features(Sets, Features),
    fresh(Pairs, [], Single, Seen),
    (   chains(Single, Single, Seen, Found)
    ->  Chains = Found
    ;   Chains = any
    ).

chains([], _, _, []).
chains([Chain|Agenda], Single, Seen0, [Chain|Chains]) :-
    most_chains(Most),
    length(Seen0, Count),
    Count =< Most,
    copy_term(Chain, Middle-Lower),
    findall(Upper-Lower, ( member(Upper-Middle, Single), acyclic_term(Middle) ), Longer),
    fresh(Longer, Seen0, New, Seen),
    append(Agenda, New, Next),
    chains(Next, Single, Seen, Chains).

fresh([], Seen, [], Seen).
fresh([Pair|Pairs], Seen0, Fresh, Seen) :-
    variant_key(Pair, Key),
    (   memberchk(Key, Seen0)
    ->  fresh(Pairs, Seen0, Fresh, Seen)
    ;   Fresh = [Pair|More],
        fresh(Pairs, [Key|Seen0], More, Seen)
    ).

%!  gap(+Bridges, +Operation, +Category, -Gap) is semidet.
%
%   Some tree could come between the two halves of a `substitute` or an `adjoin`.

gap(bridges(Table, _, _), substitute, Category, Gap) :-
    for_category(Table, Category, Gap).
gap(bridges(_, Table, _), adjoin, Category, Gap) :-
    for_category(Table, Category, Gap).

%!  across(+Gap, +Upper, +Lower) is semidet.
%
%   The two feature structures fit, with or without bridges. They share what no bridge changes.

across(gap(Features, Chains), Upper, Lower) :-
    share_features(Features, Upper, Lower),
    \+ \+ ( Upper = Lower ; Chains == any ; memberchk(Upper-Lower, Chains) ).
