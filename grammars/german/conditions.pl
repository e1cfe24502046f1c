:- module(german_conditions,
          [ verb_is_early/2, commands/1, asks/1, takes_dass/4, may_open/4, shows_role/3,
            name_leads/2, adjective_ends/4, stays_behind/2, floats/2, may_go_first/5,
            borders_list/3, joins_middle/2
          ]).
:- use_module(redraft(morphology/german/determiners), [ending/4]).
:- use_module(roles).

/** <module> Conditions that the rules test with control(...)

A rule and its else-branch test the same condition, so those with several parts are named here. A
feature that has no value is `[]`.
*/

%!  verb_is_early(+Form, +Role) is semidet.
%
%   The finite verb comes first or second.

verb_is_early(Form, Role) :-
    ( Form == finite -> Role == [] ; commands(Form) ).

%!  commands(+Form) is semidet.

commands(imperative).
commands(hortative).

%!  joins_middle(+Form, +Connective) is semidet.
%
%   Before the verb, it would turn a command into a statement: "Trotzdem kommen Sie".

joins_middle(Form, Connective) :-
    commands(Form),
    memberchk(Connective, [allerdings, daher, danach, dann, darum, dennoch, deshalb, trotzdem]).

%!  asks(+Question) is semidet.
%
%   A tag leaves the order of a statement.

asks(Question) :-
    Question \== [],
    Question \== tag.

%!  takes_dass(+Role, +Form, +Question, +Elided) is semidet.

takes_dass(Role, finite, [], []) :-
    memberchk(Role, [subject, complement, accusative, dative, genitive, governed, attribute]).

%!  may_open(+Role, +Fixed, +Inner, +Inverted) is semidet.
%
%   A modifier may come first in the clause, and would belong to it alone.

may_open([], [], [], []).

%!  borders_list(+Elided, +Object, +NextSubject) is semidet.
%
%   A clause ends in a list, or the next begins with one. Object and NextSubject are categories.

borders_list(Elided, Object, NextSubject) :-
    ( Elided == verb -> true ; memberchk(coordination, [Object, NextSubject]) ).

%!  shows_role(+Role, +Unmarked, +Proper) is semidet.
%
%   The phrase can stand in the case of its Role. If not, it takes the dative.

shows_role(Role, Unmarked, Proper) :-
    (   Unmarked == []
    ->  true
    ;   Role == possessor
    ->  Proper \== []
    ;   Role \== attribute,
        Role \== governed
    ).

%!  name_leads(+Proper, +Role) is semidet.
%
%   A name may stand for the article, unless that is needed to show the genitive.

name_leads(yes, Role) :-
    \+ role_case(Role, genitive).

%!  adjective_ends(+Declension, +Gender, +Role, +Ending) is semidet.

adjective_ends(Declension, Gender, Role, Ending) :-
    role_case(Role, Case),
    ending(Declension, Gender, Case, Found),
    Found == Ending.

%!  stays_behind(+Follows, +Role) is semidet.
%
%   "Ist stolz auf sie", but "der auf sie stolze Vater".

stays_behind(yes, Role) :-
    \+ memberchk(Role, [e, em, en, er, es]).

%!  floats(+Shares, +Role) is semidet.
%
%   "Aber" goes after the verb of a main clause that has no subject of its own.

floats(Shares, []) :-
    Shares \== [].

%!  may_go_first(+RoleAndInner, +Inverted, +Licence, +Leads, +Heavy) is semidet.
%
%   A satellite may open its sentence. After another opening word, it does so only if it must.

may_go_first(Place, Inverted, Licence, Leads, Heavy) :-
    (   Heavy == yes
    ->  true
    ;   Place-Licence == []-[]-yes,
        ( Inverted == [] -> true ; Leads == yes )
    ).
