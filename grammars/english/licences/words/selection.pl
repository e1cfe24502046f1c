:- module(english_selection, [shows_person/2, shows_thing/2, shows_named_thing/1]).
:- use_module(redraft(morphology/word_lists)).
:- autoload(noun_kinds, [noun_kinds/2]).

/** <module> What the words said of a phrase show about it

A use of a phrase goes in, and out comes how `sure` or `likely` it makes it that the phrase stands
for a person, or for a thing: shows_person(object(thank), sure). A use is one of these.

  - subject(Verb, Noun), where Noun heads the object, or is `[]`;
  - object(Verb), and oblique(Verb, Preposition);
  - standing(Verb, Link, Noun), for what a subject always does: "lies on a lake";
  - adjective(Word), before the noun or after "be".
*/

%!  shows_person(+Use, -Strength) is semidet.
%
%   What is `sure` outweighs the noun: "We thanked the suit". What is `likely` only settles a doubt.

shows_person(object(Verb), Strength) :-
    ( done_to_people(Verb) -> Strength = sure ; often_done_to_people(Verb), Strength = likely ).
shows_person(subject(Verb, _), Strength) :-
    ( done_by_people(Verb) -> Strength = sure ; often_done_by_people(Verb), Strength = likely ).
shows_person(adjective(Word), Strength) :-
    ( said_of_people(Word) -> Strength = sure ; often_said_of_people(Word), Strength = likely ).

%!  shows_thing(+Use, -Strength) is semidet.
%
%   A name needs what is `sure`, since a club buys a player and an administrator deletes a user.

shows_thing(object(Verb), Strength) :-
    ( done_to_things(Verb) -> Strength = sure ; often_done_to_things(Verb), Strength = likely ).
shows_thing(subject(Verb, Noun), Strength) :-
    (   ( done_by_things(Verb) ; things_business(Verb, Noun) )
    ->  Strength = sure
    ;   often_done_by_things(Verb),
        Strength = likely
    ).
shows_thing(adjective(Word), Strength) :-
    ( said_of_things(Word) -> Strength = sure ; often_said_of_things(Word), Strength = likely ).
shows_thing(oblique(Verb, Preposition), sure) :-
    (   memberchk(Preposition, [across, in, inside, throughout, via, within])
    ->  \+ in_someone(Verb)
    ;   memberchk(Preposition, [at, from, through, to]),
        route_verb(Verb)
    ).

%!  shows_named_thing(+Use) is semidet.
%
%   It is said of firms, products and places far more often than of someone who is named.

shows_named_thing(object(Verb)) :-
    memberchk(Verb, [acquire, cross, develop, enter, host, read, ship, upgrade, use, wear]).
shows_named_thing(adjective(Word)) :-
    memberchk(Word, [ancient, cheap, closed, deep, expensive, huge, large, sunny]).
shows_named_thing(standing(Verb, Link, Noun)) :-
    things_habit(Verbs, Links, Nouns),
    memberchk(Verb, Verbs),
    memberchk(Link, Links),
    \+ memberchk(Noun, [cemetery, churchyard, grave, graveyard]),
    (   ( Nouns == any ; memberchk(Noun, Nouns) )
    ;   noun_kinds(Noun, [Usual|_]), memberchk(kind(Usual), Nouns)
    ),
    !.
shows_named_thing(subject(Verb, Noun)) :-
    (   Verb == employ
    ->  memberchk(Noun, [employee, employees, people, person, staff, worker, workers])
    ;   memberchk(Verb, [export, make, manufacture, produce, supply]), Noun \== [],
        noun_kinds(Noun, [Usual|_]),
        memberchk(Usual, [machine, medicine, part, substance, vehicle])
    ).

things_habit([lie, nestle], [above, along, at, below, beside, between, by, in, near, off, on],
             [kind(land), kind(region), kind(waters)]).
things_habit([lie, nestle], [between, in, near, off], [other]).
things_habit([perch, sit, stand], [above, at, in, on],
             [bay, cliff, coast, confluence, estuary, hilltop, peninsula, plateau, ridge, valley]).
things_habit([face, overlook, surround], [object], [kind(land), kind(waters)]).
things_habit([attract], [object], [hikers, pilgrims, skiers, surfers, tourists, visitors]).
things_habit([date], [from], any).
things_habit([retail], [at, for], any).
things_habit([accommodate, sleep], [object], [people, kind(person)]).
things_habit([last], [object], [other, kind(time)]).
things_habit([run], [on], [kind(energy), kind(liquid), kind(software)]).
things_habit([relieve], [object], [pain, kind(ailment)]).
things_habit([cache, compress, encrypt, feature, include, orbit, parse, span, sync], [object], any).

% "Serves pizza", "cut its dividend", "has three beaches", "opened in 1990".
things_business(Verb, Noun) :-
    (   Verb == serve
    ->  fare_noun(Noun)
    ;   Noun == []
    ->  memberchk(Verb, [close, open])
    ;   firms_own_noun(Noun)
    ->  memberchk(Verb, [ close, cut, double, lower, move, open, raise, reaffirm, relocate, restate,
                          suspend, trim ])
    ;   memberchk(Verb, [have, post, report]),
        holding_noun(Noun)
    ).

:- word_list(firms_own_noun,
    "dividend factory forecast guidance headquarters outlook subsidiary workforce").
:- word_list(fare_noun, "breakfast coffee cuisine dinner food lunch pasta pizza sushi tea").
:- word_list(holding_noun,
    "abbey airport beach beaches bedroom bedrooms branch branches capacity castle cathedral
     coastline earnings harbor harbour inhabitant inhabitants lighthouse marina museum museums
     population price profit range resident residents revenue ruins suburbs university").

% "Confided in Zed", "found a friend in Zed", "a tumour grew in Zed".
:- word_list(in_someone,
    "awaken be believe confide delight detect diagnose discover find grow have inspire instil
     instill interest invest lose observe occur place put see show take trust").
:- word_list(route_verb,
    "commute cycle depart dock emigrate fly land migrate relocate sail travel").

:- word_list(done_to_people,
    "acquit apprehend arrest baptise baptize befriend blackmail bribe brief coach congratulate
     console convict deport divorce elect evict extradite handcuff hospitalise hospitalize imprison
     indict interrogate interview jail kidnap knight marry mentor murder ordain pardon persuade
     reassure rehire reimburse reprimand sack scold sentence thank tutor widow").
:- word_list(often_done_to_people,
    "accuse admire advise applaud appoint ask assault bench blame charm cheer comfort commend
     compensate consult convince criticise criticize date demote discipline dismiss educate employ
     encourage fine fire forgive greet hire honor honour hug injure insult invite kiss meet nominate
     notify offend page pay phone praise prosecute punish question recruit remind rescue reward sue
     summon tackle teach tell tip urge warn welcome wound").

:- word_list(done_by_people,
    "apologise apologize blush chuckle complain confess confide emigrate enlist faint frown gamble
     giggle graduate grin joke kneel laugh marry mentor mumble mutter nod plead pray preach resign
     shout shrug sigh smile sneeze sob stammer swear testify volunteer weep whisper wink yell").
:- word_list(often_done_by_people,
    "accuse admire admit adore agree applaud argue arrest ask assault attend bake beg believe blame
     boast boo borrow bow bring buy campaign celebrate chair chat cheat cheer choose claim clap
     coach comment compete congratulate cook cough criticise criticize cry dance decide deny dine
     disagree discuss dislike divorce doubt dream dress drink drive earn eat enjoy explain fear feel
     flee forget forgive greet guess hate hear hesitate hire hope hug hurry inherit insist intend
     interview invite kick kiss know learn lecture like listen live love meet mourn negotiate object
     order organise organize owe own pay persuade phone plan pour praise prefer preside pretend
     promise propose protest punch quit realise realize recommend regret remember retire ride score
     scream sign sing speak steal study sue supervise swim talk teach tell thank think train travel
     understand visit vote walk want wave wear welcome win wish wonder worry yawn").

:- word_list(said_of_people,
    "apologetic divorced drunk embarrassed grateful married middle-aged remorseful teenage
     unemployed unmarried widowed").
:- word_list(often_said_of_people,
    "absent afraid ambitious angry annoyed anxious ashamed asleep attentive bearded bored brave calm
     cheerful clever confident courteous delighted devoted disappointed eager elderly excited
     experienced famous female former friendly frightened furious generous glad guilty happy helpful
     honest hungry ill injured innocent jealous keen kind late lazy lonely loyal male nervous
     patient pleased polite pregnant proud retired rich rude sad shy sick skilled sorry talented
     thirsty tired unhappy unwell upset wealthy worried young").

:- word_list(done_to_things,
    "annex bake boil brew build calibrate climb colonise colonize compile configure construct cook
     debug decommission decrypt defrost demolish design dilute disassemble discontinue dismantle
     dissolve download drink eat edit encrypt establish excavate explore found fry grease harvest
     implement inhabit install invent irrigate launch lease lubricate manufacture oil overhaul parse
     patch patent pave prescribe print prune publish reboot rebuild recalibrate recharge recompile
     reconfigure redecorate redesign refactor refill refurbish reinstall renovate rent reopen
     repaint repair reset restart rewire rewrite service sharpen situate solder stream tour
     uninstall unplug unscrew unzip upload weld").
:- word_list(often_done_to_things,
    "acquire activate add adjust administer align amend analyse analyze annotate apply archive assay
     assemble attach balance bend bleach blend bolt borrow bottle break burn buy cache calculate
     cancel carve catalogue chill chop clamp clean clear clip close coat coil collect complete
     compress compute connect consume convert cool copy crack create crimp crush cultivate cut
     damage deactivate decode define delete deliver deploy deposit derive destroy detach develop dig
     disable discard discharge disconnect dispense distil distill drain drill dust embed empty
     enable encode engrave erase erect estimate evaporate expand export extend extract fabricate
     fasten file fill filter fit fix flatten flush fold forge format freeze fund gather generate
     glue grate grind grow hammer hang heat hoist ignite import index inflate initialise initialize
     inject insert inspect invoke isolate issue knit label lay lengthen light load lock log loosen
     machine maintain make mash measure melt mend merge migrate mine mix modify mould mount mow mute
     open operate optimise optimize order overwrite pack paint peel pickle plant plough plug polish
     pour power press prime process produce program prove pump purchase purge purify query reattach
     recite reconnect record recycle redeem reduce refine refit refresh reload remake render renew
     reorder rerun resize restock restore retry reuse revert revise ring rinse roast roll rotate run
     salvage sample sand saute scan scrap scrape screw scrub seal season sell serialise serialize
     set sew sheathe ship shorten simmer slice smash soak sow specify spill splice sprain spray
     sprinkle stack steam sterilise sterilize stir stitch stock store straighten strain stretch
     submit swallow sweep synchronise synchronize synthesise synthesize taste thread tighten toast
     toggle transcribe translate transmit trim tune twist unblock unfold unload unlock unpack unwrap
     update upgrade use validate varnish verify wax wear weave whisk widen wind wipe wire withdraw
     wrap write").

:- word_list(done_by_things,
    "adjoin border comprise contain corrode cost erupt evaporate expire flow malfunction overflow
     overheat reboot reopen rust short-circuit stock").
:- word_list(often_done_by_things,
    "absorb ache activate beep bend bind blink bloom boil boot bounce break buckle bulge burn burst
     buzz calcify catalyse catalyze chime clog close clot compile compute condense connect consist
     control converge convert cool crack crumble crystallise crystallize decay decompose decrease
     deflate deform degrade deploy depreciate detach discharge disconnect disintegrate display
     dissolve drain drip dry emit enlarge expand explode extend fade ferment filter flake flash
     flicker flood flower fluctuate fracture fray function germinate glow harden heat house hum
     ignite increase inflate inhibit jam lapse leak load loosen measure melt misfire occur open
     output oxidise oxidize protrude pump rattle recharge regulate reset restart retract ripen rise
     rot rotate rupture seize shatter shrink snap solidify span spin split spread sprout squeak
     stall stick swell sync taste tear thaw thicken throb tick trigger vibrate warp weigh whirr
     wilt").

:- word_list(said_of_things,
    "affordable coastal compatible crowded delicious deprecated dog-friendly downloadable edible
     empty family-friendly flammable hilly historic inexpensive inhabited landlocked long luxurious
     mountainous obsolete open-source picturesque populous portable rainy rechargeable rural scenic
     spacious spicy steep uninhabited walkable waterproof wide wireless").
:- word_list(often_said_of_things,
    "acidic airtight alkaline aluminium aluminum ancient automatic bent biodegradable bitter blocked
     brass brittle broken bronze ceramic cheap chipped circular clogged comfortable compact copper
     corroded corrosive cracked creamy crisp crunchy crystalline cylindrical damaged damp deep
     defective dented digital dim disposable durable dusty electric electrical electronic expensive
     faulty flat fragile fragrant fresh frozen full glass hollow hydraulic insoluble iron jammed
     leaky leather liquid loose magnetic mechanical metal metallic moldy mouldy narrow nutritious
     opaque optical outdated plastic pneumatic poisonous porous rectangular reusable ripe rotten
     round rubber rusty salty scratched sealed second-hand shiny slippery soluble sour spare square
     stale steel sticky stone sturdy synthetic tasty torn toxic transparent unused used wooden
     woollen worn").
