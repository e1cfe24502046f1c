:- module(english_people,
          [ noun_sort/2, noun_gender/2, office_noun/1, stand_in_noun/1, collective_noun/1,
            attribute_noun/1, occasion_noun/1, institution_noun/1, travel_verb/1, agent_verb/1,
            contest_verb/1, outcome_verb/1, relational_noun/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- autoload(noun_kinds, [noun_kinds/2]).
:- autoload(redraft(morphology/english/compounds), [compound_head/4]).

/** <module> Which English nouns stand for people

A noun in lower case goes in, and the sort of its usual sense comes out: noun_sort(aunt, feminine).
A sort is `masculine`, `feminine`, `person` (of either gender), `thing` or `unknown`.
*/

%!  noun_sort(+Noun, -Sort) is det.

noun_sort(Noun, Sort) :-
    (   noun_kinds(Noun, [Usual|_])
    ->  ( Usual == person -> noun_gender(Noun, Sort) ; Sort = thing )
    ;   Sort = unknown
    ).

%!  noun_gender(+Noun, -Sort) is det.
%
%   Noun is a person's. A "chairman" may be a woman, but a "chairwoman" is no man.

noun_gender(Noun, Sort) :-
    compound_head(Noun, _, Head, _),
    (   ( woman_noun(Head) ; sub_atom(Head, _, _, 0, woman) )
    ->  Sort = feminine
    ;   man_noun(Head)
    ->  Sort = masculine
    ;   Sort = person
    ).

:- word_list(woman_noun,
    "actress aunt bride daughter duchess empress girl girlfriend granddaughter grandma grandmother
     heroine hostess lady landlady mom mother mum niece nun princess queen sister stewardess
     waitress widow wife woman").

:- word_list(man_noun,
    "boy boyfriend brother dad duke emperor father gentleman grandfather grandpa grandson groom
     husband king man monk nephew prince son uncle widower").

%!  office_noun(+Noun) is semidet.
%
%   Though usually a thing's, it is a person's beside a body or a pursuit: "the head of sales".

:- word_list(office_noun, "chair fan head lead legend star").

%!  stand_in_noun(+Noun) is semidet.
%
%   It is as readily someone as something: "the replacement".

:- word_list(stand_in_noun, "extra figure replacement reserve source talent tech").

%!  collective_noun(+Noun) is semidet.
%
%   Though singular, it may be "they".

:- word_list(collective_noun,
    "agency army audience band bank board choir class club committee company council couple crew
     crowd department family firm government group jury management orchestra organization panel
     party police public side squad staff team union").

%!  attribute_noun(+Noun) is semidet.
%
%   A measure of something, which a description mentions without turning to it.

:- word_list(attribute_noun,
    "age area capacity cost depth height length population price range rank rating reputation score
     size speed value view weight width").

%!  occasion_noun(+Noun) is semidet.

:- word_list(occasion_noun,
    "afternoon autumn dawn day dusk evening friday hour midnight minute monday month morning night
     noon saturday spring summer sunday thursday time today tomorrow tuesday wednesday week weekend
     winter year yesterday").

%!  institution_noun(+Noun) is semidet.
%
%   With no article, it names no particular one: "in prison", "by boat".

:- word_list(institution_noun,
    "air auction bed bike boat bus camp car church class college court email exile foot hand home
     hospital jail phone plane post prison rail road sale school sea taxi town train trial
     university work").

%!  travel_verb(+Verb) is semidet.
%
%   What it names after its subject is a place on the way.

:- word_list(travel_verb,
    "arrive come depart fly go land leave move reach return sail stop travel").

%!  agent_verb(+Verb) is semidet.
%
%   Its subject is someone at work on the object, and is not taken for it.

:- word_list(agent_verb,
    "approve assign book cancel check create delete download draft edit email file fix merge order
     pay print publish read reject reopen request review send share sign submit update upload
     write").

%!  contest_verb(+Verb) is semidet.
%!  outcome_verb(+Verb) is semidet.
%
%   A name beside it may be a team's. That holds of an outcome only if it has no object.

:- word_list(contest_verb,
    "beat concede crush defeat edge eliminate face hammer host outclass outplay outscore play rout
     score thrash trail trounce win").

:- word_list(outcome_verb, "attack defend dominate draw equalise equalize lead lose qualify tie").

%!  relational_noun(+Noun) is semidet.
%
%   Without the phrase after it, it names something else: "a number of users", "the number".

:- word_list(relational_noun,
    "amount bit chair couple dozen half head kind lack lot majority number part percent piece
     quarter rest series sort third type variety").
