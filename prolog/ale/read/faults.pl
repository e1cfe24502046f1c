:- module(ale_faults,
          [ fault/1,
            fault/2,
            caution/2,
            allow_cautions/0,
            blamed/3,
            nested/3,
            bounded/3,
            hook/1
          ]).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module('../../core/remarks').
:- use_module('../messages', []).
:- autoload('../../core/source/places', [word_place/4]).

/** <module> Errors and warnings at their place in an ALE grammar

A goal that compiles or runs a part of the grammar goes in, with that part's place. Whatever goes
wrong in it comes out as an error at that place: an unknown type, say, or a macro that never ends.
*/

:- meta_predicate
    blamed(+, +, 0),
    nested(+, +, 0),
    bounded(+, +, 0),
    hook(0).

nesting_limit(10_000).
cautions_per_load(25).

%!  fault(+Detail) is det.
%!  fault(+Place, +Detail) is det.
%
%   Raises a grammar error. Details are worded in messages.pl.

fault(Detail) :-
    raise(grammar, ale(Detail)).

fault(Place, Detail) :-
    raise(grammar, at(Place, ale(Detail))).

%!  caution(+Place, +Detail) is det.
%
%   Warns of a fault that ALE, too, reports and then passes over.

caution(Place, Detail) :-
    flag(ale_cautions, Given, Given + 1),
    cautions_per_load(Most),
    (   Given < Most
    ->  warn_of(at(Place, ale(Detail)))
    ;   Given =:= Most
    ->  warn('further warnings about this grammar are left out', [])
    ;   true
    ).

%!  allow_cautions is det.

allow_cautions :-
    flag(ale_cautions, _, 0).

%!  blamed(+What, +Place, :Goal) is nondet.
%
%   Gives Place to an error of Goal that has none. If Goal runs into a limit, the error names What.

blamed(What, Place, Goal) :-
    catch(Goal, Ball, blame(Ball, What, Place)).

blame(Ball, What, Place) :-
    (   ( Ball == inference_limit_exceeded ; Ball = error(resource_error(_), _) )
    ->  raise(limit, at(Place, ale(runaway(What))))
    ;   Ball = error(redraft(Kind, Detail), _)
    ->  (   Detail = at(_, _)
        ->  throw(Ball)
        ;   pinpoint(Detail, Place, Precise),
            raise(Kind, at(Precise, Detail))
        )
    ;   Ball = error(existence_error(procedure, _:Indicator), _)
    ->  fault(Place, no_prolog_predicate(Indicator))
    ;   Ball = error(_, _)
    ->  raise(grammar, at(Place, exception(Ball)))
    ;   throw(Ball)
    ).

% A declaration can be long, so an unknown name is looked for in its text.
pinpoint(Detail, Place, Precise) :-
    (   Detail = unknown(_, Unknown, _)
    ->  atomic_list_concat([Name|_], /, Unknown),
        word_place(Place, Name, inf, Precise)
    ;   Precise = Place
    ).

%!  nested(+What, +Place, :Goal) is nondet.
%
%   Calls a Goal that may come to call itself. blamed/3 will not do for that: Prolog aborts if a
%   stack overflow is caught and thrown again at every level.

nested(What, Place, Goal) :-
    (   nb_current(ale_nesting, Depth),
        integer(Depth)
    ->  true
    ;   Depth = 0
    ),
    (   nesting_limit(Depth)
    ->  raise(limit, at(Place, ale(runaway(What))))
    ;   Deeper is Depth + 1,
        b_setval(ale_nesting, Deeper),
        call(Goal),
        b_setval(ale_nesting, Depth)
    ).

%!  bounded(+What, +Place, :Goal) is semidet.
%
%   Runs a part of the grammar while it is being compiled.

bounded(What, Place, Goal) :-
    blamed(What, Place, call_within(ale_declaration, Goal, Outcome)),
    !,
    (   Outcome == spent
    ->  blame(inference_limit_exceeded, What, Place)
    ;   true
    ).

%!  hook(:Goal) is nondet.
%
%   Calls the grammar's own Prolog. What it prints goes to standard error, away from the text.

hook(Goal) :-
    current_output(Output),
    catch(( switch(Output, user_error), Goal, switch(user_error, Output) ),
          Ball,
          ( set_output(Output), thrown_by_hook(Ball) )).

switch(_, To) :-
    set_output(To).
switch(From, _) :-
    set_output(From),
    fail.

thrown_by_hook(Ball) :-
    (   memberchk(Ball, [error(_, _), unwind(_), '$aborted', inference_limit_exceeded])
    ->  throw(Ball)
    ;   fault(thrown(Ball))
    ).
