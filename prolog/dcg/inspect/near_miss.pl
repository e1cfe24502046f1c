:- module(dcg_near_miss,
          [ near_misses/5,
            plain_term/2
          ]).
:- use_module(library(apply), [foldl/5, include/3, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2, same_length/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3, pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../core/limits').
:- use_module('../read/builtins', [has_modes/1, mode/4]).
:- use_module(wordless_clauses).

/** <module> Derivations that fail by a single clash

A meaning with no text goes in. Out come the pairs of terms that alone stand in its way, such as a
`plural` from the input against a `singular` in a rule.

The rules run as written, over terms t(Name, Arguments, Origin) that remember whether they came from
the `input` or from the rule at a place. The goal with the fewest rules goes first, so the order of
the daughters does not matter. One pair of terms may be taken to unify though it does not.
*/

depths([6, 12, 24, 96]).
enough(40).

%!  near_misses(+Grammar:dict, +Start:pair, +Meaning, +Allowed, -Misses:list) is det.
%
%   Misses lists miss(Key-Arguments, Number, Asked, Offered, Caller, Place): the rule at Caller
%   asks for one term, and that at Place offers another. A built-in that fails is
%   test(Goal, Caller). Allowed is `words` for two of the grammar's own constants, `input` for a
%   term of the input, or `any`.

near_misses(Grammar, Start, Meaning, Allowed, Misses) :-
    rule_table(Grammar, Table),
    copy_term(Start, Goal-Slot),
    Goal =.. [Name|Stated],
    length(Stated, Arity),
    maplist(marked(start), Stated, Arguments),
    marked(input, Meaning, Slot),
    Found = found([]),
    call_within(dcg_diagnosis, collect(goal(Name//Arity, Arguments, start), Table-Allowed, Found),
                _),
    arg(1, Found, Misses).

collect(goal(Key, Arguments, Caller), Context, Found) :-
    depths(Depths),
    enough(Enough),
    forall(( member(Depth, Depths),
             arg(1, Found, []),
             limit(Enough, derived([goal(Key, Arguments, Caller, Depth)], Context, Miss)),
             nonvar(Miss)
           ),
           ( arg(1, Found, Earlier), nb_setarg(1, Found, [Miss|Earlier]) )).

rule_table(Grammar, Table) :-
    findall(Key-rule(Plain, Marked, Body, Place),
            (   written_rule(Grammar, call(Key, Arguments), Stated, Place, _),
                copy_term(Arguments, Plain),
                maplist(marked(Place), Arguments, Marked),
                maplist(marked_item(Place), Stated, Body)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Table).

marked_item(Place, call(Key, Arguments), call(Key, Marked)) :-
    maplist(marked(Place), Arguments, Marked).
marked_item(Place, either(One, Other), either(Left, Right)) :-
    maplist(marked_item(Place), One, Left),
    maplist(marked_item(Place), Other, Right).

marked(Origin, Term, Marked) :-
    (   var(Term)
    ->  Marked = Term
    ;   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        maplist(marked(Origin), Arguments, Inner),
        Marked = t(Name, Inner, Origin)
    ;   Marked = t(Term, [], Origin)
    ).

%!  plain_term(+Marked, -Term) is det.

plain_term(Marked, Term) :-
    (   var(Marked)
    ->  Term = Marked
    ;   Marked = t(Name, Arguments, _),
        (   Arguments == []
        ->  Term = Name
        ;   maplist(plain_term, Arguments, Inner),
            compound_name_arguments(Term, Name, Inner)
        )
    ).

derived([], _, _).
derived([Goal|Goals], Context, Miss) :-
    map_list_to_pairs(urgency(Context), [Goal|Goals], Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, [Next|Others]),
    expanded(Next, Context, Miss, New),
    append(New, Others, Agenda),
    derived(Agenda, Context, Miss).

urgency(_, either(_, _, _, _), 3-2).
urgency(Table-_, goal(Key, Arguments, _, _), Rank-Count) :-
    maplist(plain_term, Arguments, Plain),
    (   get_assoc(Key, Table, Rules)
    ->  include(fits(Plain), Rules, Fitting),
        length(Fitting, Count),
        (   Count =< 1
        ->  Rank = 1
        ;   member(Argument, Arguments), has_input(Argument)
        ->  Rank = 2
        ;   Rank = 4
        )
    ;   Count = 0,
        ( ( Key == (=)/2 ; runnable(Key, Plain, _) ) -> Rank = 0 ; Rank = 5 )
    ).

fits(Plain, rule(Head, _, _, _)) :-
    \+ Plain \= Head.

has_input(Term) :-
    nonvar(Term),
    Term = t(_, Arguments, Origin),
    (   Origin == input
    ->  true
    ;   member(Argument, Arguments), has_input(Argument)
    ->  true
    ).

runnable(Name/_, Plain, Goal) :-
    Goal =.. [Name|Plain],
    has_modes(Goal),
    \+ \+ ( mode(Goal, Needs, _, _), forall(member(Need, Needs), ( Need = any(_) ; call(Need) )) ).

expanded(either(One, Other, Place, Depth), _, _, Goals) :-
    member(Body, [One, Other]),
    maplist(goal(Place, Depth), Body, Goals).
expanded(goal(Key, Arguments, Caller, Depth), Table-Allowed, Miss, Goals) :-
    (   get_assoc(Key, Table, Rules)
    ->  Depth > 0,
        Less is Depth - 1,
        maplist(plain_term, Arguments, Plain),
        member(Rule, Rules),
        ( var(Miss) -> true ; fits(Plain, Rule) ),
        copy_term(Rule, rule(_, Head, Body, Place)),
        Site = site(Allowed, Key-Arguments, Caller, Place),
        foldl(argument(Site, Miss), Arguments, Head, 1, _),
        maplist(goal(Place, Less), Body, Goals)
    ;   Goals = [],
        built_in(Key, Arguments, Caller, Allowed, Miss)
    ).

goal(Place, Depth, call(Key, Arguments), goal(Key, Arguments, Place, Depth)).
goal(Place, Depth, either(One, Other), either(One, Other, Place, Depth)).

% What cannot safely be run is taken to hold.
built_in(Key, Arguments, Caller, Allowed, Miss) :-
    maplist(plain_term, Arguments, Shared),
    copy_term(Shared, Plain),
    (   Key == (=)/2
    ->  Arguments = [Left, Right],
        argument(site(Allowed, Key-Arguments, Caller, Caller), Miss, Left, Right, 1, _)
    ;   runnable(Key, Plain, Goal)
    ->  (   catch(Goal, error(_, _), fail)
        *-> maplist(marked(Caller), Plain, Results),
            maplist(unified(site(none, Key, Caller, Caller)-0, _), Arguments, Results)
        ;   var(Miss),
            Miss = test(Goal, Caller)
        )
    ;   true
    ).

argument(Site, Miss, Asked, Offered, Number, Next) :-
    Next is Number + 1,
    unified(Site-Number, Miss, Asked, Offered).

unified(Where, Miss, Asked, Offered) :-
    (   ( var(Asked) ; var(Offered) )
    ->  unify_with_occurs_check(Asked, Offered)
    ;   Asked = t(Name, Arguments, _),
        Offered = t(Other, Others, _),
        Name == Other,
        same_length(Arguments, Others)
    ->  maplist(unified(Where, Miss), Arguments, Others)
    ;   var(Miss),
        Where = site(Allowed, Key, Caller, Place)-Number,
        allowed(Allowed, Asked, Offered),
        Miss = miss(Key, Number, Asked, Offered, Caller, Place)
    ).

allowed(words, t(_, [], One), t(_, [], Other)) :-
    One \== input,
    Other \== input.
allowed(input, t(_, _, One), t(_, _, Other)) :-
    memberchk(input, [One, Other]).
allowed(any, _, _).
