:- module(english_verb_senses,
          [ action_verb/1, state_verb/1, permanent_verb/1, many_sensed_verb/1, objectless_verb/1,
            individual_verb/1, known_verb/1, placing_verb/1, timing_verb/1, directed_verb/1,
            effect_verb/1, voluntary_verb/1, catenative_verb/1, transfer_verb/1, bridge_verb/1,
            sensing_verb/1, perception_verb/1, striking_verb/1, opening_verb/1, two_way_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).

/** <module> Classes of English verbs that the licences ask about

Each predicate is semidet and takes a base form: action_verb(repair) holds. A verb that is in no
list takes part in few rewordings.
*/

% Done to each object by itself, and has a passive. Not "mix", "marry", "join" or "face".
:- word_list(action_verb,
    "accept access acquire activate add adjust admire adopt alert analyse analyze announce answer
     appoint approve archive arrest assess assign attack audit award back bake ban beat bite blame
     block boil book borrow brew build burn buy call cancel capture carry change charge chase check
     choose chop cite clean clear click close collect compile complete compose configure confirm
     consult contact convert cook copy correct cover create criticize cut damage debug decline
     decrypt defeat defend delay delete deliver demolish deploy describe design destroy detect
     develop disable discover discuss dismiss dispatch display donate download drink drive dry eat
     edit elect email employ empty enable encrypt erase evaluate examine explain export feed fetch
     file fill film find finish fire fix flag fold follow found freeze fry fund generate grant greet
     grill grow guard hand handle harvest heat help hide hire host identify ignore import improve
     increase inform injure inspect install interview invent investigate invite invoice issue kill
     kiss label launch lend lift list load lock log lower mail maintain manage manufacture mark mend
     mention migrate modify monitor move note notice notify observe obtain offer open operate
     order pack paint park patch peel perform phone photograph plan plant polish post praise prepare
     present print process produce promote protect provide publish pull purchase push question read
     reboot rebuild receive recommend record recruit recycle reduce refund register reject release
     remove rename renew rent repair replace report request rerun rescue reserve reset resolve
     restart restore retrieve return review revise revoke reward rewrite rinse save scan schedule
     score seal search secure see select sell send serve service sew ship show sign sing skip slice
     solve spot start steal stir stop store study submit supply support suspend teach test text
     thank touch tow track train transfer translate treat trim uninstall unload unlock unpack update
     upgrade upload use validate verify view visit warn wash watch water welcome win wipe wrap
     write").

% Says how things are, of each object by itself.
:- word_list(state_verb,
    "accept allow be border contain cost dislike enjoy face fear feature hate have include know lack
     like love need offer overlook own possess remain require resemble seem speak stock support want
     wear weigh").

% In the present, it holds at all times and in all places.
:- word_list(permanent_verb, "border contain face know overlook own resemble speak").

% Its sense depends on its object: "caught a bus", "caught fire".
:- word_list(many_sensed_verb,
    "attend break bring catch do draw drop enter fail get give hit hold join keep kick leave lose
     make meet miss pass pay pick play raise reach run set strike take throw").

% With no object, it does not seem to share that of the next verb.
:- word_list(objectless_verb,
    "agree apologise apologize appear arrive bark collapse come complain cough crash cry dance
     decline depart die disappear emerge exist expire fall frown graduate grin hesitate land laugh
     listen nod object pause persist proceed rain react recover relax reply resign respond rest
     retire return rise run scream shout shrug sigh sit sleep slip smile sneeze snow stand stay
     stretch struggle succeed surge swim talk travel vanish wait wake wave work yawn").

% Each subject does it by itself. Not "meet", "agree", "leave" or "own".
:- word_list(individual_verb,
    "apologise apologize arrive attend bark close collapse complain crash cry decline depart die
     disappear dislike drop enjoy expire fail fall fear graduate grow hate improve increase join
     know land laugh like love miss need nod open pass qualify read recover reply resign respond
     restart retire return rise score see shrink sigh slip smile stop succeed surge survive vanish
     vote wait wake wave yawn").

%!  known_verb(+Verb) is semidet.

known_verb(Verb) :-
    (   action_verb(Verb) ; state_verb(Verb) ; many_sensed_verb(Verb) ; objectless_verb(Verb)
    ;   individual_verb(Verb) ; bridge_verb(Verb) ; placing_verb(Verb) ; directed_verb(Verb)
    ),
    !.

% A place after it completes it: "lives in Oslo", "put it on the shelf".
:- word_list(placing_verb,
    "arrive base be belong dry hang insert install invest keep land lay leave lie live locate park
     place plant put remain reside set sit situate stand stay store throw").

% A time after it may be that of something else: "scheduled it on Monday".
:- word_list(timing_verb,
    "agree be book date decide delay end expect insist last move need plan push put reserve schedule
     set spend want").

% It could take a "to", "from" or "about" that was meant for the next verb.
:- word_list(directed_verb,
    "add apologise apologize assign award borrow bring buy carry change climb come complain convert
     copy cycle deliver dispatch donate download drive drop email explain export fall fly forward
     get give go grant grow hand import increase invite issue jump learn lend listen lower mail
     move offer order pass pay post present pull push raise read receive reduce remove rent reply
     report respond return ride rise run sail sell send ship shout show sing slip speak steal submit
     supply swim take talk teach tell throw transfer translate travel upgrade upload walk wave
     write").

% A fact can be its subject: "..., which delayed the launch".
:- word_list(effect_verb,
    "allow block break bring change cost create cut damage delay destroy disable enable explain fix
     give help hit improve increase injure keep kill leave lower make mean need prove protect raise
     reduce remove require resolve restore save seem show solve start stop suggest take work").

% What someone is willing or allowed to do, provided that something holds.
:- word_list(voluntary_verb,
    "accept agree approve attend borrow buy come deliver enter exchange go join keep park proceed
     publish refund renew replace sell ship sign stay swim use visit").

% An infinitive after it would be taken for its complement: "asked Bob to get help".
:- word_list(catenative_verb,
    "advise agree aim allow appear apply arrange ask attempt beg begin cause choose come continue
     convince decide decline enable encourage expect fail force forget get go have help hire hope
     instruct intend invite learn like love manage mean need offer order pay permit persuade plan
     prefer prepare pretend promise refuse remember remind request require seem start teach tell
     threaten try urge want warn wish").

% Whatever its object, the recipient gets it. Not "give", as in "gave Ann a headache".
:- word_list(transfer_verb,
    "allocate assign award bake book build buy cook e-mail email fax fetch forward grant hand issue
     knit lend loan mail order post pour read rent sell send serve ship sing text wire write").

% "That" may go unsaid after it.
:- word_list(bridge_verb,
    "admit agree announce assume be believe claim confirm decide discover doubt ensure expect fear
     feel find forget guess hear hope imagine insist know learn mean note notice predict promise
     prove realise realize remember report say see show state suggest suppose suspect tell think
     understand warn wish").

% It also takes a noun and a bare verb or participle: "found the door closed".
:- word_list(sensing_verb, "discover feel find hear imagine notice report see show").

:- word_list(perception_verb, "film notice observe photograph see spot watch").
:- word_list(opening_verb, "close open reopen shut").
:- word_list(striking_verb, "attack beat chase hit injure kill poke shoot stab strike threaten").

% An action verb that is also used with no object, so that its participle looks like a main verb.
:- word_list(two_way_verb,
    "answer attack bake boil burn call change charge check clean clear close cook decline dry fill
     finish fold fry help improve increase launch move open operate pack paint park perform phone
     pull push read reboot register report restart return score search sell serve ship sign start
     stop study teach train transfer wash watch win").
