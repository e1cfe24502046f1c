:- module(ale_tagged_trees,
          [ outline/5
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module('../types/structures').
:- use_module('../types/suspensions').

/** <module> A feature structure as a tree with tags, ready to print

An outline is one of

  - node(Tag, Type, Features), where Features holds feature(Name, Restriction, Outline), and Type is
    a_(Term) for an atom. Tag is tag(Number, true) if the node is referred to, numbered from 0,
    and otherwise tag(none, false);
  - same(Tag), for a node that came earlier.
*/

%!  outline(+Module, +Order, +Structure, -Outline, -Inequations:list(pair)) is det.
%
%   The Order of features is `alphabetical` or `declared`. Inequations holds Outline-Outline for
%   those that could still be violated.

outline(Module, Order, Original, Outline, Inequations) :-
    View = view(Module, Order),
    copy_term(Original, Structure),
    term_attvars(Structure, Attributed),
    suspended_goals(Attributed, Goals),
    walk(View, bot, Structure, Marked, [], Extensional),
    include(open_inequation, Goals, Open),
    foldl(inequation(View), Open, Pairs, Extensional, _),
    copy_term_nat(Marked-Pairs, Outline-Inequations),
    foldl(number_tags, [Outline|Inequations], 0, _).

% A visited node's identity has the attribute tag(Tag, Referred). Extensional ones, which have no
% such variable, are listed as Record-tag(Tag, Referred).
walk(View, Restriction, Structure, Outline, Seen0, Seen) :-
    View = view(Module, Order),
    (   var(Structure),
        Restriction = a_(_)
    ->  Structure = a_(_)
    ;   true
    ),
    type_of(Module, Structure, Restriction, Type, Identity),
    (   Type == a_,
        ground(Structure)
    ->  Outline = node(tag(_, _), Structure, []),
        Seen = Seen0
    ;   visited(Identity, Structure, Seen0, Tag)
    ->  Tag = tag(_, true),
        Outline = same(Tag),
        Seen = Seen0
    ;   Type == a_
    ->  Outline = node(Tag, Structure, []),
        Tag = tag(_, _),
        term_variables(Structure, Variables),
        maplist(reached, Variables),
        Seen = [Structure-Tag|Seen0]
    ;   Outline = node(Tag, Type, Features),
        Tag = tag(_, _),
        feature_values(Module, Structure, Type, Alphabetical),
        ordered(Order, Module, Alphabetical, Values),
        (   var(Identity)
        ->  put_attr(Identity, ale_tagged_trees, Tag),
            Seen1 = Seen0
        ;   Values == []
        ->  Seen1 = Seen0
        ;   Seen1 = [Structure-Tag|Seen0]
        ),
        foldl(feature(View), Values, Features, Seen1, Seen)
    ).

ordered(alphabetical, _, Values, Values).
ordered(declared, Module, Values, Ordered) :-
    map_list_to_pairs(rank(Module), Values, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Ordered).

rank(Module, value(Name, _, _), Place-Position) :-
    Module:feature(Name, Introducer, _),
    findall(Feature, Module:restriction(Introducer, Feature, _, _), Declared),
    once(( nth1(Position, Declared, Name), Module:restriction(Introducer, Name, _, Place) )).

reached(Variable) :-
    (   get_attr(Variable, ale_tagged_trees, _)
    ->  true
    ;   put_attr(Variable, ale_tagged_trees, tag(_, _))
    ).

attr_unify_hook(_, _).

visited(Identity, Structure, Seen, Tag) :-
    (   var(Identity)
    ->  get_attr(Identity, ale_tagged_trees, Tag)
    ;   member(Other-Tag, Seen),
        Other == Structure
    ->  true
    ).

feature(View, value(Name, Restriction, Value), feature(Name, Kind, Outline), Seen0, Seen) :-
    functor(Restriction, Kind, _),
    walk(View, Restriction, Value, Outline, Seen0, Seen).

% Nothing can ever be unified with a part that lies outside the structure.
open_inequation(_:differ(A, B)) :-
    unifiable(A, B, Bindings),
    term_variables(Bindings, Variables),
    forall(member(Variable, Variables), get_attr(Variable, ale_tagged_trees, _)).

inequation(View, _:differ(A, B), First-Second, Seen0, Seen) :-
    walk(View, bot, A, First, Seen0, Seen1),
    walk(View, bot, B, Second, Seen1, Seen).

number_tags(same(_), Next, Next).
number_tags(node(tag(Number, Referred), _, Features), First, Next) :-
    (   Referred == true
    ->  Number = First,
        Second is First + 1
    ;   Number-Referred = none-false,
        Second = First
    ),
    foldl(number_tags, Features, Second, Next).
number_tags(feature(_, _, Outline), First, Next) :-
    number_tags(Outline, First, Next).
number_tags(A-B, First, Next) :-
    foldl(number_tags, [A, B], First, Next).
