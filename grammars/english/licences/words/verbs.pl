:- module(english_verb_senses,
          [ action_verb/1, state_verb/1, objectless_verb/1,
            known_verb/1, placing_verb/1, timing_verb/1, effect_verb/1, voluntary_verb/1,
            catenative_verb/1, bridge_verb/1, sensing_verb/1, perception_verb/1,
            striking_verb/1, two_way_verb/1, listing_verb/1, describing_verb/1,
            sudden_verb/1, errand_verb/1, triggering_verb/1, judging_verb/1,
            performative_verb/1, presence_verb/1, enacting_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).

/** <module> Classes of English verbs that the licences ask about

Each predicate is semidet and takes a base form: action_verb(repair) holds. A verb that is in no
list may share two objects, but takes part in few other rewordings.
*/

% Done to each object by itself, and has a passive. Not "mix", "marry", "join" or "face".
:- word_list(action_verb,
    "abandon accept access acknowledge acquire activate add adjust admire adopt advertise alert
     allocate amend analyse analyze announce answer appoint approve archive arrest assess assign
     attack audit authorize award back bake ban beat bite blame block boil book borrow brew build
     burn buy calculate call cancel capture carry certify change charge chase check choose chop
     cite clean clear click close collect compile complete compose compress compute condemn
     configure confirm construct consult contact convert cook copy correct cover create criticize
     cultivate cut damage deactivate debug decline decode decorate decrypt dedicate defeat defend
     delay delete deliver demolish deploy describe design destroy detect develop diagnose disable
     discard discover discuss dismiss dispatch display distribute document donate download draft
     drink drive dry eat edit elect email employ empty enable encode encrypt endorse enforce
     erase evaluate examine execute explain export extract feed fetch file fill film finance find
     finish fire fix flag fold follow forward found freeze fry fund generate grant greet grill
     grow guard hand handle harvest heat help hide hire host identify ignore implement import
     improve increase index inform inherit initialize injure inspect install interview invent
     investigate invite invoice iron issue kill kiss label launch lend lift list load lock log
     lower mail maintain manage manufacture mark mend mention migrate modify monitor move mow
     nominate note notice notify observe obtain offer open operate optimize order pack paint park
     parse patch peel perform phone photograph pin plan plant polish post praise prepare
     prescribe present prevent print process produce promote proofread prosecute protect provide
     prune publish pull purchase push question read reboot rebuild receive recommend record
     recruit recycle redesign reduce refill refresh refund register reinstall reject release
     remove rename renew renovate rent reopen repair replace report reprint request rerun rescue
     resend reserve reset resize resolve restart restore retrieve return review revise revoke
     reward rewrite rinse sanitize save scan schedule score scrub seal search secure see select
     sell send serve service sew ship show sign simplify sing skip slice solve sponsor spot start
     steal sterilize stir stop store study submit summarize supply support suspend sweep tag
     teach terminate test text thank tighten touch tow track train transfer translate treat trim
     unblock uncover uninstall unload unlock unpack unplug update upgrade upload use vaccinate
     vacuum validate verify view visit warn wash watch water welcome win wipe withdraw wrap write").

% Says how things are, of each object by itself.
:- word_list(state_verb,
    "accept allow be border contain cost dislike enjoy face fear feature hate have include know
     lack like love need offer overlook owe own possess remain require resemble seem speak stock
     support want wear weigh").

% Holds of each object by itself too.
:- word_list(listing_verb,
    "abolish absorb achieve address administer advise advocate affect alleviate amuse annoy
     anticipate appreciate arouse assist assume attend attract avoid await batter benefit blast
     bless boast boost breed bring broadcast browse brush bury calm carve cause celebrate chair
     challenge cherish chew circle claim clarify coach color command commend concede conduct
     conquer conserve consider constrain consume contest control convey cool count crush curb
     cure debate declare decrease deepen define delight demand demonstrate deny depict deprecate
     deserve desire despise determine devour dig diminish direct disclose discourage disrupt
     distract distrust disturb dodge dominate doubt drag drain dread dust dye earn ease educate
     eliminate embrace emit emphasize empower encounter endanger endure enhance enrich ensure
     entertain envy establish estimate evacuate evade exceed exclude exhibit expand expect expel
     experience explore expose express facilitate fascinate fasten favor favour fit flood
     forecast foresee forgive format foster frame frighten fulfil fulfill gain govern grab grade
     grasp grate grease grind guarantee guide hamper harm haul heal hear highlight hinder honor
     honour host house hug hunt hurt illustrate imitate impose impress indicate influence inhibit
     inspire insult insure interrupt involve irritate justify lease lick limit locate master
     maximize measure melt memorize minimize misplace mop neglect nurture obey occupy offend omit
     oppose organize outline overcome oversee overtake penalize permit pet pierce pluck poach
     possess postpone practice practise predict prefer preserve press prioritize probe profile
     prohibit promise propose pursue quote reassure recall recite recognize rectify refine
     reflect reform regret regulate rehearse reinforce reject relieve remember render repay
     repeat replicate represent reproduce resell resist respect restrict resume retain reveal
     revive ride roast rob ruin salute sample satisfy scare scold scratch seek seize sharpen
     shatter shave shelter shoot shorten shun sip sketch slash smash smell smoke soak soften
     soothe specify spoil squeeze stabilize stain star steam stimulate stream strengthen stress
     suffer suggest supervise suppress surpass surprise survive sustain swallow tackle tame tap
     target taste tax tear tease tell tempt threaten tidy toast tolerate total tour trace trap
     trigger trust try type undergo underline undermine understand undo unveil uphold utilize
     value violate waive waste weaken widen witness worship wound wreck yield").

% To say "we thank you" is to do it, so it does not go on from a report.
:- word_list(performative_verb, "apologise apologize congratulate regret thank welcome wish").

% In the present, it says what a thing is, has or offers.
:- word_list(describing_verb,
    "accommodate adjoin be boast comprise connect contain cost cover depict employ feature fit have
     hold house include last offer portray provide require retail seat serve sleep span star
     straddle support surround taste total weigh").

% It mostly has no object. valency.pl says which it can have.
:- word_list(objectless_verb,
    "ache agree apologise apologize appear arrive bark beep bleed blink bloom blush bow brake cheer
     chuckle collapse come complain cough crackle crash crawl creak creep crouch cry dance decay
     decline depart deteriorate die disappear dive doze drift dwindle emerge erupt exist expire fade
     faint fall falter flee flicker flinch flourish flower fluctuate frown gasp giggle glance gleam
     glitter glow graduate grin groan growl hesitate hiss hop howl hurry jog jump kneel land lapse
     laugh leap limp linger listen lurk malfunction march meditate misfire moan nod object occur
     overheat panic pause peak persist plummet pounce pray prevail proceed prosper protest rain
     react rebound recover relax reply resign respond rest retire retreat return rise roar rot
     rumble run rust scream shimmer shine shiver shout shrug shudder sigh sit sleep slip slump smile
     sneeze snore snow soar sob sparkle spike sprint sputter stagger stagnate stand stare stay stray
     stretch stroll struggle stumble subside succeed surge surrender sweat swim talk thrive travel
     tremble tumble twitch vanish wait wake wander wave weep wilt wince wither work yawn").

%!  known_verb(+Verb) is semidet.

known_verb(Verb) :-
    (   action_verb(Verb) ; state_verb(Verb) ; objectless_verb(Verb)
    ;   other_verb(Verb) ; bridge_verb(Verb) ; placing_verb(Verb)
    ;   listing_verb(Verb) ; describing_verb(Verb) ; prepositional_verb(Verb)
    ),
    !.

:- word_list(other_verb,
    "break cast catch do draw drop enter fail get give hit hold join kick lose make meet miss pass
     pay pick play qualify raise reach shrink strike take vote").

% It mostly goes with a preposition: "comments on", "walks to".
:- word_list(prepositional_verb,
    "account aim apply ask care climb comment comply concentrate consist cycle date deal depend
     differ dream end enrol enroll equip excel exit flow fly focus go hurl integrate introduce lead
     look merge originate participate point refer rely result sail specialise specialize subscribe
     swing switch sync turn walk whisper").

% A place after it completes it: "lives in Oslo", "put it on the shelf".
:- word_list(placing_verb,
    "arrive base be belong dry hang insert install invest keep land lay leave lie live locate
     nest park place plant put remain reside set sit situate stand stay store throw").

% Likewise, if it has no object.
:- word_list(presence_verb, "appear operate serve stop study teach work").

% An event that is its object takes place where the verb does: "held a meeting".
:- word_list(enacting_verb,
    "attend begin break celebrate complete conduct deliver do earn eat enjoy find finish give have
     hold host launch lead learn lose make open perform play practice practise receive run score
     sell serve sign speak start study suffer take teach use win witness").

% A time after it may be that of something else: "scheduled it on Monday".
:- word_list(timing_verb,
    "agree be book date decide delay end expect insist last move need plan push put reserve schedule
     set spend want").

% A fact can be its subject: "..., which delayed the launch".
:- word_list(effect_verb,
    "allow backfire block break bring change cost create cut damage delay destroy disable enable
     explain fix give help hit improve increase injure introduce keep kill lead leave lower make
     mean misfire need occur prevent protect prove raise reduce remove require resolve restore
     result save seem show simplify solve start stop suggest take work").

% Likewise, if it has an object: "..., which crashed the app".
:- word_list(triggering_verb,
    "activate alert clear close complete confirm correct crash deactivate delete empty end erase
     fill freeze generate lock open produce refresh release reset restart suspend unblock unlock
     update warn win wipe").

% A fact can be its object: "..., which Bob criticized".
:- word_list(judging_verb,
    "accept acknowledge admire approve condemn criticize defend discuss dislike endorse enjoy
     explain hate ignore like love mention praise question recommend reject support welcome").

% What someone is willing or allowed to do, provided that something holds.
:- word_list(voluntary_verb,
    "accept agree approve attend borrow buy come deliver enter exchange go join keep park proceed
     publish refund renew replace sell ship sign stay swim use visit").

% An infinitive after it would be taken for its complement: "asked Bob to get help".
:- word_list(catenative_verb,
    "advise agree aim allow appear apply arrange ask attempt beg begin cause choose come continue
     convince decide decline enable encourage expect fail force forget get go have help hire hope
     instruct intend invite learn like love manage mean need offer order permit persuade plan
     prefer prepare pretend promise refuse remember remind request require seem start teach tell
     threaten try urge want warn wish").

% Likewise, but only after an object that is a person: "sent Bob to get help".
:- word_list(errand_verb, "appoint assign dispatch elect employ pay recruit send train").

% It happens at once, and so cannot have gone on since some time.
:- word_list(sudden_verb,
    "abandon abort approve arrive break cancel close collapse crash decline delay delete depart
     die dismiss end exit expire fail fire halt land leave lose miss postpone quit reboot refund
     reject remove replace resign restart retire return revoke shut skip stop suspend terminate
     time win withdraw").

% "That" may go unsaid after it.
:- word_list(bridge_verb,
    "admit agree announce assume be believe claim confirm decide discover doubt ensure expect fear
     feel find forget guess hear hope imagine insist know learn mean note notice predict promise
     prove realise realize remember report say see show state suggest suppose suspect tell think
     understand warn wish").

% It also takes a noun and a bare verb or participle: "found the door closed".
:- word_list(sensing_verb, "discover feel find hear imagine notice report see show").

:- word_list(perception_verb, "film notice observe photograph see spot watch").
:- word_list(striking_verb, "attack beat chase hit injure kill poke shoot stab strike threaten").

% An action verb that is also used with no object, so that its participle looks like a main verb.
:- word_list(two_way_verb,
    "answer attack bake boil burn call change charge check clean clear close cook decline dry fill
     finish fold fry help improve increase launch move open operate pack paint park perform phone
     pull push read reboot register report restart return score search sell serve ship sign start
     stop study teach train transfer wash watch win").
