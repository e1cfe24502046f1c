:- module(ale_memo,
          [ new_memo/2,
            memoised/5
          ]).
:- use_module('../types/structures').

/** <module> Remembering the answers to subgoals

Backtracking can generate the same daughter again and again, which is exponential in the depth of
the input. Remembering costs more than a short text does, so it starts only when a search has
exhausted many subgoals, and only at the sites where it goes on doing so. Answers are noted as they
are found and reused once complete, so the texts still come one at a time, and in the same order.
*/

:- meta_predicate memoised(+, +, ?, ?, 0).

patience(20).
answers_per_goal(200).

%!  new_memo(+When, -Memo) is det.
%
%   When is `false`, `true` or `auto`.

new_memo(false, off).
new_memo(true, always(Table)) :-
    trie_new(Table).
new_memo(auto, auto(Patience, none)) :-
    patience(Patience).

%!  memoised(+Memo, +Site, ?Structure, ?Tree, :Goal) is nondet.
%
%   As Goal, which must depend on nothing but Structure and bind nothing but Structure and Tree.
%   Site is site(Module, Depth, Rule), which says roughly where in the derivation Goal stands.

memoised(off, _, _, _, Goal) :-
    call(Goal).
memoised(always(Table), _, Structure, Tree, Goal) :-
    remembered(Table, Structure, Tree, Goal).
memoised(watched(Watcher), Site, Structure, _, Goal) :-
    call(Watcher, Site, Structure, Goal).
memoised(Memo, Site, Structure, Tree, Goal) :-
    Memo = auto(_, Table),
    (   Table \== none,
        site_key(Site, Structure, Key),
        trie_lookup(Table, Key, _)
    ->  remembered(Table, Structure, Tree, Goal)
    ;   call(Goal)
    ;   note_exhausted(Memo, Site, Structure),
        fail
    ).

note_exhausted(Memo, Site, Structure) :-
    Memo = auto(Patience, Table),
    (   Patience > 0
    ->  Left is Patience - 1,
        nb_setarg(1, Memo, Left)
    ;   Table == none
    ->  trie_new(New),
        nb_setarg(2, Memo, New)
    ;   site_key(Site, Structure, Key),
        trie_update(Table, Key, true)
    ).

site_key(site(Module, Depth, Rule), Structure, site(Depth, Rule, Type)) :-
    type_of(Module, Structure, bot, Type, _).

remembered(Table, Structure, Tree, Goal) :-
    (   key(Structure, Key)
    ->  (   trie_lookup(Table, Key, Count)
        ->  between(1, Count, Number),
            trie_lookup(Table, Key-Number, Answer),
            Answer = Structure-Tree
        ;   record(Table, Key, Structure-Tree, Goal)
        )
    ;   call(Goal)
    ).

key(Structure, Key) :-
    plain_copy(Structure, Copy, Goals),
    small_tree(Copy-Goals),
    variant_sha1(Copy-Goals, Key).

record(Table, Key, Answer, Goal) :-
    Found = found(0),
    answers_per_goal(Most),
    (   call(Goal),
        arg(1, Found, Last),
        Number is Last + 1,
        nb_setarg(1, Found, Number),
        (   Number =< Most
        ->  trie_update(Table, Key-Number, Answer)
        ;   true
        )
    ;   arg(1, Found, Count),
        Count =< Most,
        trie_update(Table, Key, Count),
        fail
    ).
