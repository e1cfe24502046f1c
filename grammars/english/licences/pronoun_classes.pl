:- module(english_pronoun_classes, [pronoun_class/5, competitors/4, joined_class/3]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/reference'), [who/2]).
:- use_module(redraft('../grammars/common/licences/referents')).
:- use_module(redraft('../grammars/common/licences/uses')).
:- use_module('../input/agreement').
:- use_module(sorts).
:- use_module('words/dependence').
:- use_module('words/nouns', [place_noun/1, weather_adjective/1]).
:- use_module('words/people').
:- autoload(phrase_kinds, [known_kinds/2]).
:- autoload('words/proper_names', [firm_name/1, usual_gender/2]).
:- use_module(library(apply), [convlist/3, exclude/3, maplist/3]).
:- use_module(library(lists), [member/2, same_length/2, subset/2]).
:- autoload('words/effects', [effect_verb/1, reaction_verb/1, verdict_on_an_event/1]).
:- autoload(library(lists), [last/2]).
:- autoload(redraft(morphology/english/nouns), [regular_plural/1]).

:- set_prolog_flag(optimise, true).

/** <module> Which pronoun fits a phrase, and which phrases compete for it

A referent has one class: `masculine`, `feminine`, `person`, `thing`, or in the plural `things`,
`people` or `team` (a name). Joined entities are `anyone` or `anything`. A competitor has every
class that a reader might give it: "Kim" is masculine, feminine or a person.
*/

%!  pronoun_class(+Tree, +Statement, +Context, -Class, -Reach) is det.
%
%   Reach says how far from its antecedent a pronoun may stand for Tree.
%
%     - `free`, in the next sentence: "The nun left. She was tired."
%     - `topic`, the same after a statement whose subject it is: "The vase fell. It woke Bob", but
%       not "Ann dropped the vase. It woke Bob".
%     - `undergoer`, the same unless that statement tells of its deed: "Ann wrote a play. We liked
%       it", but not "The firm fired Ann. We criticized it".
%     - clear_of(Class), the same unless the last statement but one has a phrase of that Class:
%       not "Kim saw the twins. Kim left. We thanked them".
%     - `sentence`: "The customer lost their card", but not "The customer left. We called them."
%     - `variable`, the same, and it must: "Every user lost their key", not "every user's key".
%     - `statement`: "No students brought their books", but not "No students passed. They left."
%     - `possessor`: "Kim lost their key", but not "Kim left because they were ill". So too for
%       "Zed", who may be a man, a woman or a firm.
%     - `none`: a noun that may be a person's or a thing's, such as "the stacker".
%
%   Yes: The nun left. We called her.
%   No:  The customer left. We called it.
%   No:  Zed left. We called it.
%   No:  Ann dropped the vase. It upset Bob.
%   No:  We removed the filter. It caused a leak.
%   No:  We sold the mill. It was a mistake.

pronoun_class(Tree, Statement, Context, Class, Reach) :-
    agreement(Tree, Context, agreement(_, Number, _)),
    sort_of(Tree, Context, Sort),
    description(Tree, Context, Described),
    (   Number == singular
    ->  ( Sort == unknown, name_of(Described, _) -> Class = person ; Class = Sort )
    ;   Described = node(name, _)
    ->  Class = team
    ;   Sort == thing
    ->  Class = things
    ;   Class = people
    ),
    (   unreferring(Described)
    ->  ( varies(Described) -> Reach = variable ; Reach = statement )
    ;   ( Class == unknown ; Class == thing, may_be_a_person(Tree, Statement) )
    ->  Reach = none
    ;   Class == thing,
        ( may_be_the_event(Tree, Statement) ; may_be_the_weather(Tree, Described, Statement) )
    ->  Reach = topic
    ;   Class == thing, reacted_to(Tree, Statement)
    ->  Reach = undergoer
    ;   Class == person, \+ stated_gender(Described)
    ->  ( name_of(Described, _) -> Reach = possessor ; Reach = sentence )
    ;   Class == person
    ->  Reach = clear_of(people)
    ;   Reach = free
    ).

% A subject that is no entity has only its noun and its own verb to go by.
may_be_a_person(node(noun, Pairs), node(clause, Clause)) :-
    findall(Use, use_in(Clause, node(noun, Pairs), Use), Uses),
    \+ entity_sort(node(noun, Pairs), [], Uses, thing).

% What upsets, causes or is a mistake is as likely to be the event before as a thing in it.
may_be_the_event(node(ref, [ref-Id]), node(clause, Clause)) :-
    surface_subject(Clause, active, Role),
    get(Role, Clause, node(ref, Subject)),
    get(ref, Subject, Id),
    (   has_word(==(be), [verb], Clause)
    ->  get(complement, Clause, Complement),
        wording(Complement, Wording),
        ( head_noun(Wording, Word) ; own_words(Wording, Words), member(Word, Words) ),
        verdict_on_an_event(Word)
    ;   ( has(object, Clause) ; has(modifiers, Clause) ),
        has_word(effect_verb, [verb], Clause)
    ),
    !.

% "It was wet" may tell of the day, unless it is what one would say of the thing: a soup, a room.
may_be_the_weather(Tree, Described, node(clause, Clause)) :-
    get(subject, Clause, Tree),
    get(tense, Clause, past),
    get(complement, Clause, Complement),
    own_words(Complement, Words),
    member(Word, Words),
    weather_adjective(Word),
    \+ ( known_kinds(Described, [Usual|_]),
         memberchk(Usual, [building, drink, food, liquid, meal, room, venue, waters]) ),
    !.

reacted_to(node(ref, [ref-Id]), node(clause, Clause)) :-
    get(object, Clause, node(ref, Object)),
    get(ref, Object, Id),
    has_word(reaction_verb, [verb], Clause).

varies(node(_, Pairs)) :-
    has_word(varying_word, [det], Pairs),
    \+ has(predet, Pairs).

stated_gender(node(_, Pairs)) :-
    has(gender, Pairs).

%!  competitors(+Statement, +Phrases:list, +Context, -Rivals:list) is det.

competitors(Statement, Phrases, Context, Rivals) :-
    ( describes(Statement, Context, How) -> true ; How = no ),
    exclude(predicated(Statement), Phrases, Referring),
    convlist(competitor(Context, How), Referring, Named),
    ( contest(Statement) -> maplist(as_team(Context), Named, Found) ; Found = Named ),
    (   memberchk(rival(_, Leading, subject, _), Found)
    ->  exclude(subjects_own(Leading), Found, Rivals)
    ;   Statement = node(clause, Pairs), get(form, Pairs, infinitive)   % "ran to catch her bus"
    ->  exclude(subjects_own(_), Found, Rivals)
    ;   Rivals = Found
    ).

% "Is a nurse" and "works as a nurse" bring in nobody new.
predicated(node(clause, Clause), np(Tree, Position, _)) :-
    Tree = node(noun, _),
    memberchk(Position, [object, oblique]),
    \+ has(negated, Clause),
    use_in(Clause, Tree, Use),
    memberchk(Use, [object(be), object(become), oblique(_, as)]),
    !.

contest(Statement) :-
    wording(Statement, node(clause, Pairs)),
    (   has_word(contest_verb, [verb], Pairs)
    ;   \+ has(object, Pairs), has_word(outcome_verb, [verb], Pairs)
    ),
    !.

% After "Brazil played the hosts", "they" may be the players of either side.
as_team(Context, rival(Who, Own, Position, Flags), rival(Who, Classes, Position, Flags)) :-
    (   memberchk(team, Own),
        memberchk(Position, [subject, object]),
        ( Who = entity(Id) -> Tree = node(ref, [ref-Id]) ; memberchk(stated(_-Tree), Flags) ),
        description(Tree, Context, Described),
        name_of(Described, _)
    ->  Classes = [people|Own]
    ;   Classes = Own
    ).

% The input's own "his" in "Bo met his target" is taken for the subject, and brings in nobody new.
subjects_own(Leading, rival(phrase([Word]), Classes, possessor, _)) :-
    memberchk(Word, [he, she, it, they]),
    ( var(Leading) -> true ; subset(Classes, Leading) ).

competitor(Context, How, np(Tree, Position, Stated), rival(Who, Classes, Position, Flags)) :-
    \+ ( Tree \= node(ref, _), memberchk(scene, Stated), says_when(Tree) ),
    \+ ( Position == oblique, Tree = text(Figure), atom_number(Figure, _) ),
    \+ ( Position == oblique, Tree = node(noun, [noun-text(Noun)]), institution_noun(Noun) ),
    who(Tree, Who),
    (   Position == top, Tree = text(_)
    ->  Own = [masculine, feminine, person, thing, things, people, team]
    ;   classes(Tree, Stated, Context, Own)
    ),
    (   Own == []
    ->  Classes = []
    ;   member(Class, [masculine, feminine, people]), memberchk(Class, Own)
    ->  Classes = [anyone, anything|Own]
    ;   Classes = [anything|Own]
    ),
    (   Tree = node(ref, _)
    ->  ( sort_of(Tree, Context, unknown) -> Flags = Stated ; Flags = [certain|Stated] )
    ;   Tree = node(pronoun, Pairs), get(pronoun, Pairs, Empty),
        memberchk(Empty, [nobody, 'no one', nothing])
    ->  Flags = [empty|Stated]
    ;   Known = [stated(Position-Tree)|Stated],
        ( aside(How, Tree, Position) -> Flags = [aside|Known] ; Flags = Known )
    ).

says_when(Tree) :-
    own_words(Tree, Words),
    (   member(Word, Words), occasion_noun(Word)
    ;   Words = [_|_], forall(member(Word, Words), ( month(Word) ; atom_number(Word, _) ))
    ).

month(Word) :-
    memberchk(Word, [ january, february, march, april, may, june, july, august, september, october,
                      november, december ]).

classes(Tree, Flags, Context, Classes) :-
    agreement(Tree, Context, agreement(Person, Number, Gender)),
    description(Tree, Context, Described),
    (   Person \== third
    ->  Classes = []
    ;   Number == plural
    ->  Classes = [person, things, people, team]
    ;   % A string counts as singular, but a reader sees its plural: "few tourists".
        Described = text(Text), lower_words(Text, [_|Words]), last(Words, Noun),
        sub_atom(Text, _, _, 0, Noun), regular_plural(Noun)
    ->  Classes = [masculine, feminine, person, thing, things, people, team]
    ;   Gender == person, stated_gender(Described)
    ->  Classes = [masculine, feminine, person, things, people, team]
    ;   Described = node(pronoun, _)
    ->  ( Gender == neuter -> Sort = thing ; Sort = Gender ),
        singular_classes(Sort, Described, Classes)
    ;   sort_of(Tree, Context, Found),
        taken_for(Found, Described, Flags, Sort),
        singular_classes(Sort, Described, Classes)
    ).

% A reader goes by the first name, and by what the phrase does in its clause.
taken_for(Found, Described, Flags, Sort) :-
    (   Found == unknown, memberchk(scene, Flags)
    ->  Sort = thing
    ;   Found == unknown, memberchk(agent, Flags)
    ->  Sort = agent
    ;   Found == person, \+ stated_gender(Described),
        name_of(Described, Name), lower_words(Name, [First|_]), usual_gender(First, Gender)
    ->  Sort = Gender
    ;   Sort = Found
    ).

% Beside any other person, the "they" of one could be taken for both.
singular_classes(masculine, _, [masculine, person]).
singular_classes(feminine, _, [feminine, person]).
singular_classes(person, Tree, [masculine, feminine, person|Thing]) :-
    ( also_a_thing(Tree) -> Thing = [thing] ; Thing = [] ).
singular_classes(agent, _, [masculine, feminine, person, team]).
singular_classes(unknown, _, [masculine, feminine, person, thing, team]).
singular_classes(thing, Tree, [thing|Plural]) :-
    (   head_noun(Tree, Noun)
    ->  ( collective_noun(Noun) -> Plural = [person, people, team] ; Plural = [] )
    ;   name_of(Tree, Name), lower_words(Name, Words), firm_name(Words)
    ->  Plural = [person, team]
    ;   Plural = [team]
    ).

% A "driver" may be a program, and a "builder" a firm.
also_a_thing(node(noun, Pairs)) :-
    \+ has(gender, Pairs),
    known_kinds(node(noun, Pairs), [_|Rarer]),
    member(Kind, Rarer),
    memberchk(Kind, [group, machine, software, tool]),
    !.

% A description keeps to its subject, so what it mentions in passing is no rival to that subject:
% "The inn serves tea on the terrace. It closes early", but not "The inn has a terrace. It ...",
% nor "The key is in the box. It ...", nor an event: "The truck ran into the wall. It ...".
% A journey keeps to its subject too, past the names of places: "The parcel left Leeds. It ...".
describes(Statement, Context, How) :-
    findall(Each, ( wording(Statement, Wording), describing(Wording, Context, Each) ), Hows),
    \+ memberchk(no, Hows),
    ( member(How, [travels, locates]), memberchk(How, Hows) -> true ; How = describes ).

describing(Wording, Context, How) :-
    (   Wording = node(clause, Pairs),
        (   has_word(locating_verb, [verb], Pairs)
        ;   value(tense, Pairs, present, present),
            \+ ( member(Key, [modal, perfect, progressive, mood]), has(Key, Pairs) )
        )
    ->  (   surface_subject(Pairs, _, Role),
            has_word(locating_verb, [verb], Pairs),
            \+ ( member(Key, [object, complement]), Key \== Role, get(Key, Pairs, Said),
                 Said \= node(prep, _) ),
            get(Role, Pairs, Subject),
            description(Subject, Context, node(noun, _))
        ->  How = locates
        ;   How = describes
        )
    ;   Wording = node(clause, Pairs), has_word(travel_verb, [verb], Pairs)
    ->  How = travels
    ;   How = no
    ).

aside(travels, Tree, Position) :-
    !,
    Position \== subject,
    \+ head_noun(Tree, _).
aside(How, Tree, Position) :-
    How \== no,
    Position \== subject,
    (   head_noun(Tree, Noun), attribute_noun(Noun)
    ;   Tree = node(noun, Pairs), \+ has(det, Pairs), \+ has(possessor, Pairs), \+ has(count, Pairs)
    ;   Position == oblique, How == describes, forall(head_noun(Tree, Noun), place_noun(Noun))
    ;   Position == inner, How == describes, Tree \= node(noun, _)
    ),
    !.

%!  joined_class(+Ids:list, +Context, -Class) is semidet.
%
%   "They" may stand for these entities if the statement before has all of them, and nothing else
%   of this Class is near: "Marie married Pierre. They ...", but not "Al showed Marie to Pierre".
%
%   Yes: Ann met Bob. They opened a shop.
%   No:  Ann showed Bob to Eve. They left.

joined_class(Ids, Context, Class) :-
    Ids = [_, _|_],
    findall(Animacy,
            ( member(Id, Ids),
              Tree = node(ref, [ref-Id]),
              agreement(Tree, Context, agreement(third, singular, _)),
              description(Tree, Context, Described),
              \+ unreferring(Described),
              animacy(Tree, Context, Animacy)
            ),
            Found),
    same_length(Ids, Found),
    sort(Found, Sorts),
    (   Sorts == [person]
    ->  Class = anyone
    ;   Sorts \== [person, thing],
        Class = anything
    ).
