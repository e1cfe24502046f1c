:- module(english_valency,
          [ intransitive_verb/1, object_kinds/2, few_objects/2, intransitive_phrasal_verb/2,
            undergoes/3, mishap_verb/1, outcome_verb/1, getting_verb/1, result_participle/1,
            open_ended_verb/1, deed_verb/1, body_noun/1, software_noun/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(nouns).

/** <module> Which objects an English verb can take, if any

Base forms go in. intransitive_verb(arrive) holds, and object_kinds(wake, [being]). A verb that is
in none of these tables is taken to accept any object.
*/

% It has no object, or only one that repeats it: "died a hero's death".
:- word_list(intransitive_verb,
    "abscond abstain ache acquiesce apologise apologize appear arise arrive backfire bask beep
     behave belch bicker bleat bloom blossom blush chat chime chirp chuckle co-operate coincide
     collaborate collide come commute compete complain comply cooperate cough cower crackle crawl
     creak creep cringe crouch cry dawdle daydream decay defect despair deteriorate die dine
     disagree disappear disembark dither dive doze drift drool droop dwell dwindle elapse elope
     emerge emigrate erupt exist expire faint fall falter fidget flicker flinch flourish flower
     fluctuate frown gasp gaze giggle glance glare gleam glisten glitter glow go gossip grimace grin
     groan grovel grumble grunt happen hesitate hibernate hiccup hover howl immigrate intervene itch
     joke kneel languish lapse laugh lie limp linger listen loiter look lunge lurch lurk malfunction
     materialise materialize meditate misbehave misfire moan nap object occur oversleep pant
     participate peak perish persevere persist perspire plummet pounce pout pray prevail proceed
     prosper purr quarrel queue quiver rain react reappear rebel rebound recede recoil recuperate
     recur relapse relent remain reply respond resurface retaliate retreat revolt rise rumble scowl
     shimmer shiver shrug shudder sigh sin skid skyrocket sleep slouch slump smile smirk smolder
     smoulder sneer sneeze snore snow soar sob sparkle sprint sputter squeak squeal squint squirm
     stagnate stare stoop stray struggle stumble subside succumb sulk surge swoop talk testify
     thrive throb thunder tiptoe toil tremble trespass trudge tumble twinkle vanish wait wane weep
     wheeze whimper whine wince yawn").

%!  object_kinds(?Verb, ?Kinds:list) is nondet.
%
%   Verb mostly has no object, and otherwise one of these Kinds: "woke the baby".

object_kinds(Verb, [being]) :- takes_being(Verb).
object_kinds(Verb, [vehicle]) :- takes_vehicle(Verb).
object_kinds(Verb, [place]) :- takes_place(Verb).
object_kinds(Verb, [body]) :- takes_body(Verb).
object_kinds(Verb, [thing, vehicle]) :- takes_thing(Verb).
object_kinds(Verb, [software]) :- memberchk(Verb, [crash, overheat, pause, retire, run]).
object_kinds(Verb, [event]) :- memberchk(Verb, [decline, flee, hurry, pause, protest, run]).

:- word_list(takes_being,
    "awake awaken cheer flee graduate hurry march panic relax rest retire run stagger succeed trip
     wake").
:- word_list(takes_vehicle, "brake crash land overheat retire run swerve").
:- word_list(takes_place,
    "depart flee protest recover roam run stroll surrender travel wander").
:- word_list(takes_body, "blink bow nod relax rest stretch twitch wave").
:- word_list(takes_thing,
    "decline protest recover return slip stretch surrender").

%!  few_objects(?Verb, ?Nouns:list) is nondet.
%
%   Verb mostly has no object, and these Nouns are those that it can have beside its object_kinds/2.

few_objects(agree, [ budget, change, contract, date, deal, fee, plan, price, rate, sale, schedule,
                     settlement, strategy, term ]).
few_objects(bleed, [brake, line, pipe, radiator, system]).
few_objects(collapse, [ lung, maul, menu, panel, roof, scrum, section, table, tent, tunnel ]).
few_objects(dance, [ballet, part, role, salsa, tango, waltz]).
few_objects(hop, [fence, train, wall]).
few_objects(jog, [arm, elbow, memory]).
few_objects(jump, [barrier, ditch, fence, gap, gate, hurdle, light, queue, stream, wall]).
few_objects(knock, [ball, elbow, head, knee]).
few_objects(land, [blow, catch, contract, deal, fish, job, jump, part, punch, role, troop]).
few_objects(leap, [barrier, ditch, fence, gap, gate, hurdle, stream, wall]).
few_objects(pause, [ account, campaign, film, music, order, plan, production, project, recording,
                     rollout, song, subscription, timer, video, work ]).
few_objects(relax, [ban, grip, law, limit, policy, requirement, restriction, rule, standard]).
few_objects(resign, [commission, job, membership, office, position, post, role, seat]).
few_objects(retire, [brand, debt, feature, jersey, model, number, product, service]).
few_objects(run, [ ad, bath, business, campaign, course, errand, experiment, lap, machine, marathon,
                   mile, project, query, race, report, story ]).
few_objects(shine, [boot, lamp, light, shoe, torch]).
few_objects(sit, [exam, paper, test]).
few_objects(spike, [ball, drink, story]).
few_objects(stand, [candidate, trial]).
few_objects(stay, [execution, order, proceeding, ruling, sentence]).
few_objects(swim, [bay, channel, course, lake, lap, length, mile, race, river, sea, strait]).
few_objects(trip, [alarm, breaker, fuse, sensor, switch, wire]).
few_objects(wave, [ badge, banner, flag, gun, handkerchief, hat, knife, passport, pistol, placard,
                    scarf, sign, stick, sword, ticket, torch, towel, wand ]).
few_objects(work, [ case, clay, crowd, dough, farm, field, land, lever, machine, metal, mine, pump,
                    shift, soil, till ]).
few_objects(Verb, [coast, globe, mile, route, world]) :-
    memberchk(Verb, [roam, stroll, travel, wander]).
few_objects(Verb, [ abuse, answer, command, insult, instruction, message, name, number, order,
                    question, reply, slogan, threat, warning, word ]) :-
    memberchk(Verb, [bark, growl, hiss, roar, scream, shout, shriek, wail, yell]).

% No list holds all its objects, so only a noun of another known kind is safe.
:- word_list(open_ended_verb,
    "agree bleed cheer collapse crash dance flee hurry jump knock land leap pause protest relax
     resign retire run shine spike stay trip work").

%!  intransitive_phrasal_verb(+Verb, +Particle) is semidet.
%
%   A particle can give any verb an object: "ran over the dog", "shrugged off the warning".

intransitive_phrasal_verb(Verb, Particle) :-
    (   moving_verb(Verb)
    ->  memberchk(Particle, [ahead, aside, away, back, down, forward, in, off, out, up])
    ;   Verb-Particle == fall-over
    ->  true
    ;   particles(Verb, Particles),
        memberchk(Particle, Particles)
    ),
    !.

:- word_list(moving_verb,
    "come crawl creep crouch dive doze drift fall go hop jump kneel leap lie limp rise stay
     step stroll wander").

particles(give, [in]).
particles(grow, [up]).
particles(look, [around, away, back, down, round]).
particles(move, [on]).
particles(opt, [in, out]).
particles(run, [away, out]).
particles(show, [up]).
particles(sit, [back, down, up]).
particles(stand, [back, by, down, up]).
particles(walk, [away, in, out]).

%!  undergoes(+Verb, +Next, +Noun) is semidet.
%
%   Before the verb Next, what Noun names is not taken to do Verb to other things. It happens to
%   it: "the snow melted", "exports doubled and beat the forecast".

undergoes(Verb, Next, Noun) :-
    undergoers(Verbs, Nouns, Sequels),
    memberchk(Verb, Verbs),
    is_in(Nouns, Noun),
    ( Sequels == any -> true ; is_in(Sequels, Next) ),
    !.

is_in(Class, Word) :-
    ( is_list(Class) -> memberchk(Word, Class) ; call(Class, Word) ).

undergoers([climb, decline, dip, drop, rally, recover, slip], figure_noun, any).
undergoers([ double, ease, grow, halve, improve, increase, shrink, slow, spike, stabilise,
             stabilize, triple, weaken ], figure_noun,
           [attract, beat, exceed, hit, miss, pass, reach, set, surpass, surprise, top]).
undergoers([crash, overheat, swerve], vehicle_noun, any).
undergoers([capsize, derail, overturn, sink, stall], vehicle_noun,
           [block, catch, cause, hit, injure, kill, leak, lose, shed, spill, strike, trap]).
undergoers([close, open, reopen, shut], place_noun,
           [attract, draw, earn, employ, receive, refund, sell, serve, take, welcome]).
undergoers([fail], process_noun, any).
undergoers([complete, end, finish, run], process_noun,
           [ add, find, free, leave, log, notify, produce, report, return, send, show, trigger,
             use ]).
undergoers([run], [test], [find, report, show]).
undergoers([fail], [battery, brake, disk, engine, motor, pump, sensor, server, valve], any).
undergoers([melt, thaw], [butter, chocolate, glacier, ice, snow, wax], any).
undergoers([freeze, thaw], [canal, ground, lake, pipe, pond, puddle, river, road], any).
undergoers([clear, lift, thicken], [fog, haze, mist], any).
undergoers([drip, leak], [ceiling, faucet, gutter, roof, tap], any).
undergoers([overflow], [bath, drain, gutter, lake, river, sewer, sink, stream, tank, toilet], any).
undergoers([burst, explode],
           [balloon, battery, boiler, bomb, dam, engine, hose, main, pipe, tank, tire, tyre],
           any).
undergoers([break, snap], [axle, belt, branch, cable, chain, mast, rope, strap],
           [block, cause, delay, hit, injure, kill, strike]).
undergoers([collapse], [bridge, building, ceiling, crane, dam, roof, scaffold, tower, wall], any).
undergoers([ring, sound], [alarm, bell, doorbell, phone, siren], [interrupt, startle, wake]).
undergoers([ship], [order, package, parcel], any).

:- word_list(figure_noun,
    "attendance cost demand earnings export import income index inflation margin output price profit
     rate revenue sale share stock turnover").

% Said of a thing, it happens to that thing, and another may suffer for it. Not "burn" or "crack".
:- word_list(mishap_verb,
    "capsize crash derail jackknife jam overheat short-circuit stall").

% It says what came of a mishap.
:- word_list(outcome_verb,
    "alert block catch cause corrupt damage delay destroy display disrupt expose flood hit injure
     kill leave lose miss need require show spill strike trap trigger wake").

% Its object was not there, or not at hand, before.
:- word_list(getting_verb,
    "bake brew build buy compose cook create design draft earn find found gain get invent make
     order prepare receive win write").

% Though it seldom has an object, its participle describes a state: "is retired".
:- word_list(result_participle,
    "agree bow collapse crash decay decline depart deteriorate expire hurry lapse overheat panic
     pause relax resign rest retire return slouch slump stoop stretch travel").

% Its participle does not describe people, as "worried" and "married" do.
:- word_list(deed_verb,
    "answer climb continue cook cycle enter exercise explain knock nod order phone practice practise
     read resume stop study turn walk").

:- word_list(body_noun,
    "ankle arm back bone chin collarbone elbow eye face feet finger foot hamstring hand head hip jaw
     knee leg muscle neck nose rib shoulder thumb toe tooth wrist").
:- word_list(software_noun,
    "app application browser cluster code computer connection database device disk download drive
     engine game job kernel laptop machine modem motor network phone printer process processor
     program router script server service session site software system task test upload website").
