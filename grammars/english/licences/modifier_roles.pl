:- module(english_modifier_roles,
          [ modifier_roles/3, own_role/2, role_family/2, selected/1, tells_how/1, prepositional/3,
            small_place/1 ]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements'), [bare/1, required_modifier/2]).
:- use_module(aspect).
:- use_module(circumstances).
:- use_module('words/complements').
:- use_module('words/function_words').
:- autoload('words/predicatives', [adjective_governs/2]).
:- autoload('words/adverbs', [adverb_role/2]).
:- use_module(library(lists), [last/2, member/2]).

/** <module> What a modifier adds to the verb of its own clause

A modifier and its clause go in, and a role comes out for each way to read it. "To Bob" is an
`addressee` after "spoke", and "to the door" a `goal` after "walked".
*/

%!  role_family(?Role, ?Family) is nondet.
%
%   A clause seldom has two modifiers of one Family. Any other role is a family by itself.

role_family(moment, time).                      % on Monday
role_family(duration, time).                    % for an hour
role_family(span, time).                        % until noon
role_family(deadline, time).                    % by Friday
role_family(sequel, time).                      % later
role_family(goal, movement).                    % to the door
role_family(goal_or_place, movement).           % outside
role_family(source, movement).                  % from Oslo
role_family(path, movement).                    % through the hills
role_family(transport, movement).               % by train
role_family(manner, manner).                    % quickly
role_family(attitude, manner).                  % politely
role_family(design, manner).                    % automatically
role_family(skill, manner).                     % well
role_family(endurance, manner).                 % patiently
role_family(sound, manner).                     % loudly
role_family(degree, manner).                    % sharply, by 3%

%!  selected(+Role) is semidet.
%
%   Only some verbs take it.

selected(Role) :-
    (   ( compound(Role), Role \= other(_) ; role_family(Role, movement) )
    ->  true
    ;   memberchk(Role, [addressee, degree, price, rank, sound, topic])
    ).

%!  tells_how(+Role) is semidet.
%
%   It tells how one deed is done, and sets no scene for two.

tells_how(Role) :-
    ( role_family(Role, manner) -> true ; memberchk(Role, [company, means, repetition]) ).

%!  modifier_roles(+Modifier, +Clause:list, -Roles:list) is det.
%
%   Besides those of role_family/2, a role is `place`, `frequency`, `repetition`, `rank`, `price`,
%   `addressee`, `topic`, `company`, `means`, `benefit`, `terms` ("on request"), member(Group),
%   governed(Preposition), other(Preposition) or `unknown`.

modifier_roles(Modifier, Pairs, Roles) :-
    (   roles(Modifier, Pairs, Found), Found \== []
    ->  Roles = Found
    ;   prepositional(Modifier, Preposition, _)
    ->  Roles = [other(Preposition)]
    ;   Roles = [unknown]
    ).

%!  own_role(?Role, +Clause:list) is nondet.
%
%   In every draft, Clause has a modifier in this Role.

own_role(Role, Pairs) :-
    required_modifier(Pairs, Own),
    Own \= one_of(_, _),
    modifier_roles(Own, Pairs, Roles),
    member(Role, Roles).

%!  small_place(+Modifier) is semidet.
%
%   Too small to be the scene of both: "on the shelf", "outside", but not "in Kent".

small_place(Modifier) :-
    (   prepositional(Modifier, _, Object)
    ->  usually(Object, [object, building, room, land, route, venue, waters])
    ;   true
    ).

%!  prepositional(+Modifier, -Preposition, -Object) is semidet.
%
%   Modifier is such a phrase, or a string that reads as one.

prepositional(node(prep, Pairs), Preposition, Object) :-
    get(prep, Pairs, Preposition),
    atom(Preposition),
    get(object, Pairs, Object).
prepositional(node(adverb, [adverb-Text]), Preposition, Object) :-
    atom(Text),
    prepositional(text(Text), Preposition, Object).
prepositional(text(Text), Preposition, text(Rest)) :-
    once(sub_atom(Text, Before, 1, After, ' ')),
    sub_atom(Text, 0, Before, _, Preposition),
    once(( preposition_class(Preposition, _) ; other_preposition(Preposition) )),
    sub_atom(Text, _, After, 0, Rest),
    plain_words(Rest, _).

plain_words(Text, Words) :-
    string_words(Text, Words),
    \+ ( member(Word, Words), ( clause_opener(Word) ; operator_word(Word) ) ).

roles(Modifier, Pairs, Roles) :-
    (   prepositional(Modifier, Preposition, Object)
    ->  phrase_roles(Preposition, Object, Pairs, Roles)
    ;   ( Modifier = text(Text) ; Modifier = node(adverb, Own), get(adverb, Own, Text) )
    ->  atom(Text),
        \+ ( Modifier = node(adverb, Own), has(than, Own) ),
        (   adverb_role(_, Text)
        ->  findall(Role, ( adverb_role(Listed, Text), in_clause(Listed, Pairs, Role) ), Roles)
        ;   time_in_words(Text, Role),
            Roles = [Role]
        )
    ;   circumstance(Modifier, time)
    ->  time_noun(Modifier, Role),
        Roles = [Role]
    ;   circumstance(Modifier, measure),
        Roles = [degree, path]
    ).

in_clause(Listed, Pairs, Role) :-
    (   Listed == habit
    ->  Role = frequency
    ;   Listed == place, moves(Pairs), \+ lexical_aspect(Pairs, gradual)
    ->  Role = goal_or_place
    ;   memberchk(Listed, [goal, path]), \+ moves(Pairs), \+ lexical_aspect(Pairs, gradual)
    ->  Role = place                            % "smiled back"
    ;   Listed == rank, \+ in_field(ranking, Pairs)
    ->  Role = unknown
    ;   Role = Listed
    ).

time_in_words(Text, Role) :-
    plain_words(Text, Words),
    Words = [First|_],
    last(Words, Last),
    (   adverb_role(sequel, Last)
    ->  Role = sequel
    ;   ( memberchk(First, [each, every, once, twice]) ; Last == times )
    ->  Role = frequency
    ;   names_a_time(text(Text)),
        ( ( First == all ; duration_word(Last) ) -> Role = duration ; Role = moment )
    ).

time_noun(node(Kind, Pairs), Role) :-
    (   (   get(det, Pairs, Word), memberchk(Word, [each, every])
        ;   Kind == noun, head_word(node(Kind, Pairs), Head), memberchk(Head, [time, times])
        )
    ->  Role = frequency
    ;   ( get(det, Pairs, all) ; length_of_time(node(Kind, Pairs)) )
    ->  Role = duration
    ;   Role = moment
    ).

length_of_time(node(Kind, Pairs)) :-
    \+ has(from_now, Pairs),
    (   Kind == duration ; has(unit, Pairs) ; has(count, Pairs)
    ;   get(det, Pairs, Word), memberchk(Word, [a, an])
    ),
    !.
length_of_time(Phrase) :-
    head_word(Phrase, Word),
    duration_word(Word).

% The first reading that fits is the one that a reader takes.
phrase_roles(Preposition, Object, Pairs, Roles) :-
    (   figure(Object, Preposition, Pairs)
    ->  figure_roles(Preposition, Object, Pairs, Roles)
    ;   Preposition == in,
        in_field(ranking, Pairs),
        head_word(Object, Head),
        memberchk(Head, [place, position])
    ->  Roles = [rank]
    ;   Preposition == after, governed(after, Object, Pairs), \+ names_a_time(Object)
    ->  Roles = [governed(after)]
    ;   (   preposition_class(Preposition, time), \+ usually(Object, [route, waters])
        ;   names_a_time(Object)
        )
    ->  time_role(Preposition, Object, Role),
        Roles = [Role]
    ;   memberchk(Preposition, [in, on]),
        head_word(Object, Group),
        verb_use(Pairs, Verb, bare),
        member_does(Verb, Group)
    ->  Roles = [member(Group)]
    ;   governed(Preposition, Object, Pairs)
    ->  (   memberchk(Preposition-Also, [to-addressee, with-company]), might_be(Object, [being])
        ->  Roles = [governed(Preposition), Also]
        ;   Roles = [governed(Preposition)]
        )
    ;   findall(Role, free_role(Preposition, Object, Pairs, Role), Roles)
    ).

% An amount. A plain number may be a year or an hour, and a counted noun a thing or a place.
figure(node(Kind, Amount), Preposition, Pairs) :-
    (   Kind == amount, \+ has(unit, Amount)
    ->  get(amount, Amount, Number),
        ( Preposition == at -> Least = 0 ; Least = 1000 ),
        \+ ( integer(Number), between(Least, 2400, Number) ),
        deals_in_figures(Preposition, Pairs)
    ;   \+ names_a_time(node(Kind, Amount)),
        (   Kind == noun
        ->  has(count, Amount),
            deals_in_figures(Preposition, Pairs),
            ( Preposition == by -> true ; \+ usually(node(Kind, Amount), [place, event, being]) )
        ;   memberchk(Kind, [amount, money, percent])
        )
    ).

deals_in_figures(at, Pairs) :-
    in_field(pricing, Pairs).
deals_in_figures(Preposition, Pairs) :-
    memberchk(Preposition, [by, from, to]),
    ( lexical_aspect(Pairs, gradual) -> true ; Preposition == by, in_field(scalar, Pairs) ).

figure_roles(Preposition, node(Kind, _), Pairs, Roles) :-
    (   memberchk(Preposition, [by, from, to])
    ->  ( Kind == amount, Preposition \== by -> Roles = [degree, goal] ; Roles = [degree] )
    ;   Preposition == at
    ->  ( in_field(pricing, Pairs) -> Roles = [price] ; Roles = [terms] )
    ;   Preposition == for
    ->  ( Kind == money -> Roles = [price] ; Roles = [duration] )
    ).

time_role(Preposition, Object, Role) :-
    (   Preposition == on, ( Object = text(time) ; Object = node(noun, [noun-text(time)]) )
    ->  Role = manner
    ;   Preposition == for
    ->  ( length_of_time(Object) -> Role = duration ; Role = moment )
    ;   memberchk(Preposition, [since, through, throughout, till, until])
    ->  Role = span
    ;   ( memberchk(Preposition, [by, within]) ; Preposition == in, length_of_time(Object) )
    ->  Role = deadline
    ;   (   point_preposition(Preposition)
        ;   memberchk(Preposition, [around, between, from, over, to, toward, towards])
        )
    ->  Role = moment
    ).

governed(Preposition, Object, Pairs) :-
    verb_use(Pairs, Verb, Use),
    (   governs(Preposition, Kind, Use, Verb),
        ( Kind == any -> true ; might_be(Object, [Kind]) )
    ;   atom_concat(be_, Adjective, Verb),
        adjective_governs(Preposition, Adjective),
        \+ ( preposition_class(Preposition, setting), might_be(Object, [place, event]) )
    ),
    !.

% The roles that a preposition has whatever the verb governs.
free_role(via, _, Pairs, means) :-
    \+ moves(Pairs),
    !.
free_role(Preposition, Object, Pairs, Role) :-
    spatial_sense(Preposition, Sense),
    (   idiom(Preposition, Object, Found)
    ->  Role = Found
    ;   spatial_role(Sense, Object, Pairs, Role)
    ).
free_role(into, _, _, goal).
free_role(about, _, _, topic).
free_role(for, _, _, benefit).
free_role(like, _, _, manner).
free_role(with, Object, _, Role) :-
    ( might_be(Object, [being]) -> Role = company ; Role = means ).
free_role(by, Object, _, Role) :-
    (   ( bare(Object) ; Object = text(Word), \+ sub_atom(Word, _, _, _, ' '), \+ name_like(Word) )
    ->  ( usually(Object, [vehicle, route, waters]) -> Role = transport ; Role = means )
    ;   usually(Object, [place, object]),
        Role = place
    ).

spatial_sense(Preposition, Sense) :-
    (   memberchk(Preposition, ['away from', 'out of'])
    ->  Sense = source
    ;   memberchk(Preposition, ['close to', 'in front of', 'next to', 'on top of'])
    ->  Sense = location
    ;   spatial_preposition(Sense, Preposition)
    ).

% It only looks like a place.
idiom(Preposition, Object, Role) :-
    ( bare(Object) ; Object = text(Text), \+ sub_atom(Text, _, _, _, ' ') ),
    memberchk(Preposition, [at, in, on, under]),
    head_word(Object, Word),
    (   Preposition-Word == on-foot
    ->  Role = transport
    ;   terms_noun(Word)
    ->  Role = terms
    ;   Preposition == in,
        usually(Object, [quality, feeling, sound, money]),
        Role = manner
    ).

spatial_role(location, Object, Pairs, Role) :-
    (   moves(Pairs),
        \+ ( verb_use(Pairs, Verb, Use), needs(place, Use, Verb) ),
        usually(Object, [body, container, furniture, part, vehicle])
    ->  Role = goal_or_place
    ;   Role = place
    ).
spatial_role(goal, Object, Pairs, Role) :-
    (   ( moves(Pairs) ; lexical_aspect(Pairs, gradual) ), Role = goal
    ;   in_field(addressing, Pairs),
        ( might_be(Object, [being]) -> Role = addressee ; Role = goal )
    ;   moves(Pairs), usually(Object, [being]), Role = addressee
    ).
spatial_role(source, _, Pairs, Role) :-
    ( ( moves(Pairs) ; in_field(obtaining, Pairs) ) -> Role = source ; Role = place ).
spatial_role(path, _, Pairs, Role) :-
    ( moves(Pairs) -> Role = path ; Role = place ).
% "Across Europe" says where, even after a verb of motion.
spatial_role(area, Object, Pairs, Role) :-
    ( moves(Pairs), \+ might_be(Object, [region]) -> Role = path ; Role = place ).

moves(Pairs) :-
    verb_use(Pairs, _, Use),
    (   Use == bare
    ->  ( in_field(moving, Pairs) -> true ; in_field(veering, Pairs) )
    ;   ( in_field(carrying, Pairs) -> true ; in_field(transferring, Pairs) )
    ).
