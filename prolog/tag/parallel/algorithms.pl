:- module(tag_algorithms,
          [ with_builder/4,
            build_selection/4,
            build_space/5,
            build_derivation/7
          ]).
:- use_module('../search/search').
:- use_module('../search/selection').
:- autoload(parallel, [with_team/3, team_selection/4, team_space/5, team_derivation/7]).

/** <module> One interface to the sequential and the parallel algorithm

The name of an algorithm goes in, and a _builder_ comes out, which takes an input to its derivations
in three steps. For `sequential` that is the search, and for `parallel` a team of active objects.
Both give the same derivations in the same order.
*/

:- meta_predicate with_builder(+, +, -, 0).

%!  with_builder(+Algorithm, +Realisation, -Builder, :Goal) is nondet.

with_builder(sequential, _, sequential, Goal) :-
    call(Goal).
with_builder(parallel, Realisation, parallel(Team), Goal) :-
    with_team(Realisation, Team, Goal).

%!  build_selection(+Builder, +Grammar, +Input, -Selection) is det.
%
%   As select_items/4.

build_selection(sequential, Grammar, Input, Selection) :-
    select_items(Grammar, Input, whole, Selection).
build_selection(parallel(Team), Grammar, Input, Selection) :-
    team_selection(Team, Grammar, Input, Selection).

%!  build_space(+Builder, +Mode, +Items:list, +Required:integer, -Space) is det.
%
%   As search_space/4, in the mode `complete` or `partial`.

build_space(sequential, Mode, Items, Required, Space) :-
    search_space(Mode, Items, Required, Space).
build_space(parallel(Team), Mode, Items, Required, Space) :-
    team_space(Team, Mode, Items, Required, Space).

%!  build_derivation(+Builder, +Budget, +Space, +Realisation, +Top, +Required, -Result) is nondet.
%
%   As derivation/6, for Top = Start-Root. Space is the builder's latest. The caller runs within
%   Budget, which then holds for other threads too.

build_derivation(sequential, _, Space, Realisation, Start-Root, Required, Result) :-
    derivation(Space, Realisation, Start, Root, Required, Result).
build_derivation(parallel(Team), Budget, Space, Realisation, Top, Required, Result) :-
    team_derivation(Team, Budget, Space, Realisation, Top, Required, Result).
