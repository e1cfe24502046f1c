:- module(dcg_run_time_calls,
          [ may_call/3,
            is_allowed/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module(builtins, [has_modes/1]).

/** <module> Which goals a grammar may build at run time

Such a goal may come from a meaning or a sentence, which are data. The goal goes in, and is passed
if it can have no effect that the grammar's author did not write: `twice(move)` is, and
`shell(Command)` is not.
*/

%!  may_call(+Module, +Kind, +Closure) is det.
%
%   Raises an error unless Closure is allowed. Kind is `//` or the number of arguments to be added.

may_call(Module, Kind, Closure) :-
    (   var(Closure)
    ->  throw(error(instantiation_error, _))
    ;   is_allowed(Module, Kind, Closure)
    ->  true
    ;   copy_term_nat(Closure, Shown),
        numbervars(Shown, 0, _, [singletons(true)]),
        raise(input, dcg(not_callable(Shown)))
    ).

%!  is_allowed(+Module, +Kind, @Closure) is semidet.
%
%   Closure calls only what Module lists in '$callable'/2, and built-ins without effects.

is_allowed(Module, Kind, Closure) :-
    nonvar(Closure),
    allowed(Module, Kind, Closure).

allowed(Module, Kind, Qualifier:Closure) :-
    !,
    Qualifier == Module,
    is_allowed(Module, Kind, Closure).
allowed(Module, //, Body) :-
    !,
    (   ( is_list(Body) ; string(Body) ; Body == ! )
    ->  true
    ;   Body = {Goal}
    ->  is_allowed(Module, 0, Goal)
    ;   is_control(Body)
    ->  forall(arg(_, Body, Part), is_allowed(Module, //, Part))
    ;   allowed(Module, 2, Body)
    ).
allowed(Module, 0, Goal) :-
    is_control(Goal),
    !,
    forall(arg(_, Goal, Part), is_allowed(Module, 0, Part)).
allowed(Module, Count, Closure) :-
    integer(Count),
    callable(Closure),
    Closure =.. Parts,
    length(Extra, Count),
    append(Parts, Extra, [Name|Arguments]),
    Goal =.. [Name|Arguments],
    length(Arguments, Arity),
    (   Module:'$callable'(Name, Arity)
    ->  true
    ;   Module:'$own'(Name, Arity)
    ->  fail
    ;   ( has_modes(Goal) ; memberchk(Goal, [!, fail, false]) ; is_formatting(Goal) )
    ->  true
    ;   Name == call
    ->  Arguments = [Inner|Further],
        length(Further, More),
        is_allowed(Module, More, Inner)
    ;   Name == (>>)
    ->  Arguments = [Parameters, Body|Given],
        lambda_rest(Parameters, Given, More),
        is_allowed(Module, More, Body)
    ;   is_pure_library(Module, Goal),
        forall(goal_argument(Module, Goal, Kind, Inner), is_allowed(Module, Kind, Inner))
    ).

is_control(Body) :-
    compound(Body),
    compound_name_arity(Body, Name, Arity),
    memberchk(Name/Arity, [(',')/2, (;)/2, ('|')/2, (->)/2, (*->)/2, (\+)/1]).

% The directives ~@ and ~p call a goal, and ~W may.
is_formatting(format(Sink, Format, _)) :-
    compound(Sink),
    ( atom(Format) ; string(Format) ),
    \+ ( member(Letter, [@, 'W']), sub_atom(Format, _, _, _, Letter) ),
    \+ sub_atom(Format, _, _, _, '~p').

lambda_rest(Stated, Given, More) :-
    nonvar(Stated),
    ( Stated = _/Parameters -> true ; Parameters = Stated ),
    is_list(Parameters),
    maplist(length, [Parameters, Given], [Taken, Count]),
    More is max(0, Count - Taken).

is_pure_library(Module, Goal) :-
    functor(Goal, Name, Arity),
    (   memberchk(Name/Arity, [ once/1, ignore/1, findall/3, forall/2, phrase/2, phrase/3, sort/4,
                                keysort/2, compare/3, copy_term/2, split_string/4,
                                string_code/3, get_dict/3, compound_name_arguments/3
                              ])
    ->  true
    ;   predicate_property(Module:Goal, implementation_module(Library)),
        memberchk(Library, [ lists, apply, pairs, ordsets, assoc, clpfd, dcg_basics,
                             dcg_high_order
                           ])
    ).

goal_argument(Module, Goal, Kind, Argument) :-
    predicate_property(Module:Goal, meta_predicate(Declaration)),
    arg(Number, Declaration, Kind),
    ( integer(Kind) ; memberchk(Kind, [//, :, ^]) ),
    arg(Number, Goal, Argument).
