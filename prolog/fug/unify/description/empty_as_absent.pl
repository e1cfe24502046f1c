:- module(fug_empty_as_absent,
          [ make_nothing/2,
            nothing/1,
            void/1
          ]).
:- use_module(records).

/** <module> Empty descriptions that count as absent, under option(empty, absent)

In FUF, a description with no value anywhere inside it, such as ((a ((b nil)))), is as good as
absent: it is not `given`, and it unifies with `none`. A path counts as a value, so the description
that holds one is marked `linked`. Below `none`, or below a word, every feature is `none`.

So with no network `none` is a cyclic description whose every slot is itself, and Prolog's own
unification does the rest. With a network it stays `[]`, and the description stands for what lies
below it.
*/

%!  make_nothing(+Grammar, +Native) is det.
%
%   Makes the description for a new run, or `[]` for a grammar without the option.

make_nothing(Grammar, Native) :-
    (   Grammar:option(empty, present)
    ->  Nothing = []
    ;   Native == none
    ->  Grammar:recorded_nothing(Nothing)
    ;   Grammar:nothing(Nothing)
    ),
    b_setval(fug_nothing, Nothing).

%!  nothing(-Description) is det.

nothing(Nothing) :-
    b_getval(fug_nothing, Nothing).

%!  void(@Content) is semidet.
%
%   Content is a native description that has been unified with `none`.

void(Content) :-
    compound(Content),
    slot(identity, Content, Identity),
    Identity == void.
