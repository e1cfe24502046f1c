:- module(tag_vain_offers,
          [ worthwhile_offer/5,
            count_use/1,
            joints_key/3
          ]).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../unify/features').

/** <module> An object's memory of the offers that it made in vain

A goal that builds phrases goes in, and those that are worth offering come out. A regent sees only
the literals that a phrase covers and the features at its joints. So if "with milk without water"
led to no sentence, "without water with milk" is not offered.

If all offers were in vain, they are kept. The same invitation is then answered from memory, and the
phrases are built again only once one of them is used. An offer is _used_ if it becomes part of a
whole derivation, and uses(Count) counts those.
*/

:- meta_predicate worthwhile_offer(1, +, +, +, -).

%!  worthwhile_offer(:Build, +Memory:pair, +Joints:integer, +Uses, -Offer) is nondet.
%
%   Memory is Trie-Key, where Key stands for the invitation. Uses has gone up by the time that
%   another offer is wanted, if this one was used.

worthwhile_offer(Build, Trie-Key, Joints, Uses, Offer) :-
    trie_new(Vain),
    Record = record(Vain, Joints, Uses, none),
    (   trie_lookup(Trie, Key, Remembered)
    ->  (   member(Plain, Remembered),
            arg(4, Record, none),
            revived(Plain, Offer),
            noted(Record, Offer)
        ;   arg(4, Record, used(Made)),
            built_again(Build, Record, made(Made), Offer)
        )
    ;   (   built(Build, Record, Offer),
            noted(Record, Offer)
        ;   arg(4, Record, none),
            findall(Numbered, trie_gen(Vain, _, Numbered), All),
            keysort(All, Sorted),
            pairs_values(Sorted, Offers),
            trie_update(Trie, Key, Offers),
            fail
        )
    ).

built(Build, Record, Offer) :-
    call(Build, Offer),
    arg(1, Record, Vain),
    \+ ( \+ trie_property(Vain, value_count(0)),
         summary(Record, Offer, Summary),
         trie_lookup(Vain, Summary, _)
       ).

% Leaves out the one offer that was made from memory and used.
built_again(Build, Record, Made, Offer) :-
    built(Build, Record, Offer),
    (   arg(1, Made, Summary),
        Summary \== none,
        summary(Record, Offer, Summary)
    ->  nb_setarg(1, Made, none),
        arg(3, Record, Uses),
        count_use(Uses),
        fail
    ;   noted(Record, Offer)
    ).

% Succeeds, and on backtracking notes what became of Offer.
noted(Record, Offer) :-
    Record = record(Vain, _, Uses, _),
    arg(1, Uses, Before),
    (   true
    ;   summary(Record, Offer, Summary),
        (   arg(1, Uses, Before)
        ->  trie_property(Vain, value_count(Count)),
            plain(Offer, Plain),
            trie_update(Vain, Summary, Count-Plain)
        ;   nb_setarg(4, Record, used(Summary))
        ),
        fail
    ).

summary(record(_, Joints, _, _), phrase(Mask, Copy, _), Summary) :-
    joints_key(Joints, Copy, Key),
    variant_sha1(Mask-Key, Summary).

%!  joints_key(+Joints:integer, +Copy, -Key:atom) is det.
%
%   Copies have the same key if they agree in their first Joints feature structures.

joints_key(Joints, Copy, Key) :-
    Copy =.. [_|Structures],
    length(AtJoints, Joints),
    append(AtJoints, _, Structures),
    variant_key(AtJoints, Key).

%!  count_use(+Uses) is det.

count_use(Uses) :-
    arg(1, Uses, Before),
    After is Before + 1,
    nb_setarg(1, Uses, After).
