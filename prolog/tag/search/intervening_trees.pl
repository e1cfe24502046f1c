:- module(tag_intervening_trees,
          [ intervening_trees/2,
            nothing_intervenes/1,
            viable/2,
            may_intervene/4,
            fit_across/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../unify/features').
:- use_module('../compile/grammar').
:- use_module('../compile/utag').
:- use_module(adjunction_invariants).
:- autoload(library(occurs), [contains_var/2]).

/** <module> Trees that could yet come between two feature structures that clash

A verb may want a determined noun where the noun has no determiner so far. More input can mend that,
since a determiner's tree _intervenes_. For adjunction, any auxiliary tree can. For substitution, it
is an initial tree with a substitution node of its root's category and index.

A grammar goes in, and for each category an effect(Features, Chains) comes out. All its intervening
trees leave Features alone. Chains lists the Upper-Lower feature structures that each series of them
can join, or is `any` if there are too many.
*/

most_chains(48).

%!  intervening_trees(+Grammar, -Intervening) is det.

intervening_trees(Grammar, intervening(Substitution, Adjunction, Roots)) :-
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
    maplist(effects(Grammar, Families, Roots), [initial, auxiliary], [Substitution, Adjunction]).

%!  nothing_intervenes(-Intervening) is det.

nothing_intervenes(intervening([], [], [])).

family_tree(Grammar, Family, Type, Schema) :-
    schema(Grammar, Family, _, Plain),
    Plain = schema(tree(Type, _, _, _, _), _, _, _, _, _)-_,
    revived(Plain, Schema).

%!  viable(+Intervening, +Item) is semidet.
%
%   The grammar has some tree for each substitution node of Item.

viable(intervening(_, _, Roots), item(_, _, tree(_, _, Root, _, _), _, Rule)) :-
    fillable(Roots, Root, Rule).

fillable(Roots, Root, Rule) :-
    forall(tree_node(Root, node(Slot, _, Label, subst, _, _)),
           ( node_halves(Rule, Slot, Top, _), memberchk(Label-Top, Roots) )).

effects(Grammar, Families, Roots, Type, Table) :-
    findall(Tree,
            ( member(Family, Families),
              family_tree(Grammar, Family, Type, Schema),
              intervening_tree(Roots, Schema, Tree)
            ),
            Trees),
    by_category(combined, Trees, Table).

intervening_tree(Roots, Schema, Category-(Features-(Upper-Lower))) :-
    Schema = schema(tree(Type, _, Root, _, Foot), Parameters, Interface, _, _, Rule),
    fillable(Roots, Root, Rule),
    Root = node(_, _, Label, _, _, Children),
    maplist(close_where_possible(Rule), Children),
    category(Rule, 1, Label, Category),
    (   Type == auxiliary
    ->  invariant_features(Rule, Foot, Features),
        node_halves(Rule, 1, _, Upper),
        node_halves(Rule, Foot, _, Lower)
    ;   ignore(close_node(Rule, 1)),
        tree_node(Root, node(Slot, _, Label, subst, _, _)),
        category(Rule, Slot, Label, Category),
        node_halves(Rule, 1, Upper, _),
        node_halves(Rule, Slot, Lower, _),
        once(( term_variables(Parameters-Interface, Indices),
               member(Index, Indices),
               contains_var(Index, Upper),
               contains_var(Index, Lower)
             )),
        same_features(Upper, Lower, Features)
    ).

combined(Trees, effect(Features, Chains)) :-
    pairs_keys_values(Trees, Sets, Pairs),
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

%!  may_intervene(+Intervening, +Operation, +Category, -Effect) is semidet.
%
%   Some tree could come between the two halves of a `substitute` or an `adjoin`.

may_intervene(intervening(Table, _, _), substitute, Category, Effect) :-
    for_category(Table, Category, Effect).
may_intervene(intervening(_, Table, _), adjoin, Category, Effect) :-
    for_category(Table, Category, Effect).

%!  fit_across(+Effect, +Upper, +Lower) is semidet.
%
%   The two feature structures fit, with or without trees between. They share what none changes.

fit_across(effect(Features, Chains), Upper, Lower) :-
    share_features(Features, Upper, Lower),
    \+ \+ ( Upper = Lower ; Chains == any ; memberchk(Upper-Lower, Chains) ).
