:- module(english_order, [may_shift_recipient/1, may_front/3]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/passive'), [leans_on/2]).
:- use_module('words/function_words').
:- use_module('words/verbs').
:- autoload(library(lists), [member/2]).
:- autoload(circumstances, [circumstance/2, time_point/1]).
:- autoload(redraft('../grammars/common/licences/statements'), [complemented/1, verb_is/2]).
:- autoload('words/nouns', [goods_noun/1, place_noun/1]).

:- set_prolog_flag(optimise, true).

/** <module> Licences to change the order within one clause

The keys of a clause go in. "Ann gave Bob a book" may be "Ann gave a book to Bob".
*/

%!  may_shift_recipient(+Clause:list) is semidet.
%
%   Something changes hands, and the recipient cannot be taken for a part of it.
%
%   Yes: Ann gave a book to Bob.
%   No:  Ann gave a headache to Bob.
%   No:  Ann sent a letter to every pupil.
%   No:  Ann sent a ticket to Rome to Bob.

may_shift_recipient(Pairs) :-
    get(object, Pairs, Object),
    get(recipient, Pairs, Recipient),
    scope_free(Object),
    ( referring(Recipient) -> true ; scope_free(Recipient), referring(Object) ),
    \+ postmodified(Object),
    \+ ( part(Object, Part), leans_on(Recipient, Part) ),
    (   verb_is(transfer_verb, Pairs)
    ->  true
    ;   forall(sense(Object, Sense),
               ( Sense = node(money, _) ; head_word(Sense, Word), goods_noun(Word) )),
        \+ verb_is(==(save), Pairs)
    ),
    known(node(clause, Pairs)).

%!  may_front(+Modifier, +Reading, +Clause:list) is semidet.
%
%   The clause's last Modifier sets the scene for all of it, and leaves no operator's scope by
%   moving. Reading is `two` if, at the end, it could also belong to the phrase before it.
%
%   Yes: After the storm, we repaired the roof.
%   Yes: On Monday, Ann said that Bob left.
%   No:  After the queen, we named the ship.
%   No:  Until May, we postponed the launch.
%   No:  Within three days, we will not deliver the parcel.
%   No:  In court, Ann appeared.
%   No:  In the cellar, Ann put the box.

may_front(Tree, Reading, Clause) :-
    forall(wording(Tree, Wording), sets_scene(Wording, Reading, Clause)),
    known(node(clause, Clause)),
    (   Reading == two
    ->  ( time_point(Tree) -> true ; \+ has(negated, Clause), operator_free(Tree) )
    ;   \+ ( part(node(clause, Clause), node(_, Pairs)), get(det, Pairs, Word),
             ( universal_determiner(Word) ; weak_determiner(Word) ) ),
        operator_free(node(clause, Clause))
    ).

sets_scene(node(subordinate, Pairs), _, Clause) :-
    !,
    get(conjunction, Pairs, Word),
    scene_conjunction(Word),
    \+ verb_is(timing_verb, Clause),
    \+ verb_is(bridge_verb, Clause).
% "With" moves only where the object could well be the one that has the thing.
sets_scene(node(prep, Pairs), _, Clause) :-
    get(prep, Pairs, with),
    !,
    get(object, Clause, node(noun, Object)),
    (   verb_is(perception_verb, Clause)
    ->  true
    ;   get(gender, Object, Gender), Gender \== neuter,
        verb_is(striking_verb, Clause)
    ).
sets_scene(node(Kind, Pairs), Reading, Clause) :-
    memberchk(Kind, [prep, adverb]),
    circumstance(node(Kind, Pairs), Class),
    (   Class == time
    ->  time_point(node(Kind, Pairs)),
        ( Kind == prep, Reading == one -> verb_is(known_verb, Clause) ; true ),
        ( verb_is(timing_verb, Clause) -> verb_is(==(be), Clause), has(complement, Clause) ; true )
    ;   Class == place
    ->  verb_is(known_verb, Clause),
        \+ verb_is(placing_verb, Clause),
        % The place is all that "works in Leeds" or "appeared in court" has to say.
        ( verb_is(presence_verb, Clause) -> complemented(Clause) ; true ),
        ( Reading == two -> true ; get(object, Pairs, Object), is_a_place(Object, Pairs) )
    ;   Class == reason
    ).

is_a_place(Object, Prep) :-
    forall(sense(Object, Sense),
           (   head_word(Sense, Word), place_noun(Word)
           ->  true
           ;   ( Sense = node(name, _) ; Sense = text(Text), name_like(Text) ),
               get(prep, Prep, Own),
               memberchk(Own, [in, near])
           )).
