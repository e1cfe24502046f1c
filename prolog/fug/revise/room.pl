:- module(fug_room,
          [ make_room/2,
            clear_garbage/0
          ]).
:- autoload(library(terms), [term_size/2]).

/** <module> Stack room for the network of a long text

A prepared input goes in, and the engine's stacks are grown for it: for 2,000 sentences, to 1.5 GB.

Room that is never used takes no memory. But Prolog grows a stack by copying all of it, used or not,
and the local stack shares its block with the global one. So each is grown once, while it is nearly
empty. Prolog collects garbage only when a stack is full, so that too must then be asked for.
*/

%!  make_room(+Grammar, +Input) is det.
%
%   In English, a revised network has a ninth of a description for each cell of its input, and a
%   collection grows a stack that is over two thirds full. A short text is not even measured, which
%   would load a library.

make_room(Grammar, Input) :-
    nb_setval(fug_in_use, 0),
    (   statistics(globalused, Bytes),
        Bytes >= 1_000_000,
        term_size(Input, Size),
        Grammar:width(Width),
        Cells is min(Size * Width // 6, 120_000_000),
        Cells >= 4_000_000
    ->  ( Cells > 60_000_000 -> set_prolog_flag(stack_limit, 2_147_483_648) ; true ),
        garbage_collect,
        % A collection also grows a trail that has less room than a sixth of the global stack.
        Trail is Cells // 2,
        Local is Cells // 32,
        grow([global-Cells, trail-Trail, local-Local])
    ;   true
    ).

grow([]) :-
    garbage_collect.
grow([Stack-Cells|Others]) :-
    once(prolog_stack_property(Stack, min_free(Usual))),
    setup_call_cleanup(set_prolog_stack(Stack, min_free(Cells)),
                       grow(Others),
                       set_prolog_stack(Stack, min_free(Usual))).

%!  clear_garbage is det.
%
%   Collects garbage if much has been added since the last time, or since the first call. A
%   collection takes time in proportion to all that is in use.

clear_garbage :-
    nb_getval(fug_in_use, Before),
    statistics(globalused, Bytes),
    (   Before =:= 0
    ->  nb_setval(fug_in_use, Bytes)
    ;   Bytes - Before > max(Before // 5, 64_000_000)
    ->  garbage_collect,
        statistics(globalused, After),
        nb_setval(fug_in_use, After)
    ;   true
    ).
