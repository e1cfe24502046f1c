:- module(common_pronouns, [pronoun_licence/6, rival_within/4, group_again/4, recent/3]).

/** <module> The verdict on a pronoun, once its sentence is known

mentions.fug tests these with control(...), where a feature that has no value is `[]`. A possessor
whose statement's subject has just named it gives `needed`: "Bo crashed his bike".
*/

%!  pronoun_licence(+Verdict, +Reach, +Recent, +Rivalled, +Fixed, +RoleAndLeads) is semidet.
%
%   The pronoun is `needed`, `allowed` or `barred`. reference.pl explains Reach.
%
%   Yes: Bo crashed his bike.
%   No:  Bo crashed Bo's bike.

pronoun_licence(Verdict, Reach, Recent, Rivalled, Fixed, Role-Leads) :-
    (   (   Fixed \== [] ; Reach == none
        ;   Reach == possessor, Role-Leads-Rivalled \== possessor-yes-[]
        )
    ->  Found = barred
    ;   Recent == statement,
        % To say "no student" again would be to speak of others.
        ( memberchk(Reach, [variable, statement])
        ; Role-Leads == possessor-yes, Rivalled \== within
        )
    ->  Found = needed
    ;   ( Rivalled \== [] ; Recent == [] ; Reach == statement )
    ->  Found = barred
    ;   Recent \== before
    ->  Found = needed
    ;   Reach == free
    ->  Found = allowed
    ;   Found = barred
    ),
    Verdict = Found.

%!  rival_within(+Said, +First, +Later, +MovableAndFront) is semidet.
%
%   The statement has a rival before this mention, which is a later one if the entity is Said.

rival_within(Said, First, later(Role, Last, Owner), Movable-Front) :-
    (   Said \== []
    ->  ( Role == possessor -> Owner \== [] ; Last \== [] )
    ;   First \== []
    ->  true
    ;   Movable \== [], Front \== []
    ).

%!  group_again(+Leads, +Said, +Rivalled, +Role) is semidet.
%
%   Joined entities are the subject, have been named, and are now "they" or "their".

group_again(yes, Said, Rivalled, Role) :-
    Said \== [],
    Rivalled \== within,
    memberchk(Role, [subject, possessor]).

%!  recent(+Sentences:list, +Now, +Before) is semidet.
%
%   One of the mentions in these Sentences was in this sentence or the one before.

recent(Sentences, Now, Before) :-
    (   Now \== [], memberchk(Now, Sentences)
    ->  true
    ;   Before \== [], memberchk(Before, Sentences)
    ).
