:- module(english_reciprocity,
          [ solitary_verb/1, solitary_with_object/1, reciprocal_with_object/1, joint_passive/1,
            solitary_adjective/1, comparing_adjective/1
          ]).
:- use_module(redraft(morphology/word_lists)).

/** <module> English predicates by whether two subjects have them apart or together

"Ann and Bob resigned" is said of each, and "Ann and Bob argued" of the pair. Each predicate is
semidet and takes a base form. A hyphen stands before a particle: solitary_verb('sign-up') holds.
*/

% With no object, each subject does it by itself. Not what two do to or with each other ("meet",
% "agree", "collide", "split"), nor as a pair or a team ("dance", "travel", "marry", "win").
:- word_list(solitary_verb,
    "abdicate abstain accelerate accept ache adapt age answer apologise apologize appeal appear
     apply appreciate arrive attend awake babble backfire bark beep beg behave belch benefit blaze
     bleed blink bloom blossom blush boast boil bolt bounce bow brag brake break break-down breathe
     brighten buckle budge burn burn-down burst buzz call calm-down capitulate capsize catch-on
     cheat cheer chime choke chuckle clap climb close close-down collapse comment complain comply
     concede confess contribute convalesce cool cool-down cope corrode cough crack crawl creak
     crumble cry darken dawdle decay decline decrease default defect deflate delay demur depart
     depreciate derail desert deteriorate die dim diminish dip disappear disembark dissent dissolve
     dive donate double doze doze-off dream drift drip droop drop drop-out drown dry dry-out dwindle
     ease emigrate enlist enrol enroll erode err erupt escape evaporate excel exhale exist exit
     expand expire explode fade fail faint fall falter fast ferment fidget finish flash flee flicker
     flinch float flood flourish flower fluctuate flunk fray freeze frown fumble gain gamble gargle
     gasp germinate get-up giggle give-up glisten glow go-off graduate grieve grin groan grow growl
     grumble gulp halt halve hang-up harden hatch heal hesitate hibernate hiccup hiss hop howl hum
     hurry ignite improve increase inhale intervene invest itch jam jump kneel lag land lapse laugh
     launch leak leap learn leave lie lie-down limp linger listen load log-in log-off log-on log-out
     malfunction mature meditate melt misbehave misfire moan mourn mumble mutate mutter nap nod
     object open opt-in opt-out overeat overflow overheat overreact oversleep overspend panic pant
     participate pass pass-away pass-out pause pay peak perish persevere persist perspire phone
     plead plummet plunge pray procrastinate progress prosper protest purr qualify quit rally rattle
     react read reappear reapply reboot rebound recant recline reconsider recover recuperate recur
     refuse register regress relapse relax relent reload remain renew reoffend reopen repent reply
     resign resist respond rest restart resume resurface retaliate retire retreat return revise ring
     ripen rise roar rot rotate run-out rust sag scale score scowl scream sell-out shake shatter
     shave shine shiver short-circuit shout shriek shrink shrug shudder shut shut-down sicken sigh
     sign sign-in sign-out sign-up sink sit-down skid slide slip slouch slow slow-down slump smile
     smirk smoke snap sneeze sniff snore snort soar sob soften sparkle spike spin splinter spoil
     sprint sprout squeak squint squirm stabilise stabilize stagger stagnate stall stammer
     stand-down stand-up stare start starve steady step-down stink stir stoop stop stray strengthen
     stretch struggle stumble stutter subscribe subside succeed suffer sulk surge surrender survive
     swear sweat swell swerve tarnish testify thaw thicken thrive tick time-out tire topple tremble
     trip triple tumble turn-up twinkle twitch underperform unsubscribe update vanish vibrate
     volunteer vomit vote wail wait wake wake-up wander wane warp wave waver weaken wear-out weep
     whimper whine whistle wilt wince withdraw wither wobble worry worsen yawn yell").

% Each subject does it by itself to one and the same object. Not "buy", "own", "write" or "lift".
:- word_list(solitary_with_object,
    "accept access acknowledge admire admit adore answer appreciate approve attend avoid believe
     blame board border boycott cite condemn congratulate consult contact contain criticise
     criticize decline deny deserve despise dislike dispute distrust doubt download dread email
     endorse enjoy enter envy exceed face fail fear follow forget greet hate hear ignore include
     join know lack leave like love mention miss need notice obey oppose outlive overlook pass phone
     praise prefer quit reach read recall recognise recognize recommend regret reject remember
     require resemble resent respect see sign speak spot support survive suspect thank trust
     understand use view want watch welcome witness").

% Even after "each", the two would seem to do it with each other: "each swapped seats".
:- word_list(reciprocal_with_object,
    "alternate clink cross divide exchange halve interchange link lock pool share shake split swap
     switch trade").

% Its passive is said of a pair, as is that of a relating verb: "Ann and Bob were involved".
:- word_list(joint_passive,
    "betroth braid cast cement chain clamp confront fasten handcuff hinge hook house involve judge
     knit lash mount nail network photograph picture pin pit plait rank reconnect rivet rope screw
     seat sew shackle spot stick stitch strap tape tether twist weave wire yoke").

% True of each subject by itself. Not "alike", "close", "equal", "compatible", "engaged" or "even".
:- word_list(solitary_adjective,
    "able absent abroad acceptable accessible accurate active adjustable affordable afraid airtight
     alert alive allergic ambitious amazed ancient anxious approved ashamed asleep attractive
     authentic automatic available awake aware bad bald bankrupt bare beautiful bent big
     biodegradable bitter black bland blank blind blocked blue blunt blurry booked bored boring
     brave brief bright brilliant brittle broad broken brown buggy bulky busy calm canceled
     cancelled capable careful careless cautious certified charged cheap cheerful chilly clean clear
     clever closed cloudy clumsy cold colorful colourful comfortable common compact competent
     complete complex compliant compulsory confident confidential confused conscious contagious
     convenient cool correct corrupt costly cosy cozy cracked creamy crisp critical crowded curious
     damaged damp dangerous dark dead deaf deep defective delayed delicate delicious delighted dense
     deprecated deserted difficult digital diligent dim dirty disabled disappointed discounted dizzy
     down drunk dry due dull durable dusty eager early easy edible efficient elderly electric
     elegant eligible embarrassed employed empty enabled encrypted enormous excellent excited exempt
     exhausted expensive experienced expired fake false family-friendly famous fast fat faulty
     fertile fine firm fit flammable flat flexible flooded fluent foggy fragile frail free fresh
     frightened frozen full funny generous gentle genuine glad gluten-free good grateful gray greasy
     green grey guilty handy happy hard harmless healthy heavy helpful hidden high hilly historic
     hollow homeless honest hot huge humid hungry hurt icy idle ill illegal immune important
     inaccurate inactive incomplete incorrect inexpensive infected injured innocent insolvent
     insured intact intelligent invalid invisible juicy keen kind lame large late lazy leaky legal
     legible licensed light lightweight liquid live locked lonely long loose lost loud low lucky
     luxurious mandatory messy mild missing modern modest moist moldy mouldy muddy narrow neat
     nervous new noisy normal numb obsolete occupied offline old online opaque open operational
     optional orange organic outdated overdue overloaded overweight paid painful pale patient
     pending pink plain pleasant pleased poisonous polite poor popular portable powerful pregnant
     present pretty pricey private profitable proud public punctual pure purple qualified quick
     quiet rainy rare raw ready rechargeable recyclable red redundant refundable reliable relieved
     remote reserved resistant retired reusable rich ripe risky robust rotten rough round rude rural
     rusty sad safe salty satisfied scared scarce sealed seasonal secure shallow sharp shiny shocked
     short shut shy sick silent simple skilled sleepy slim slippery slow small smart smooth sober
     soft solid solvent sore sorry sour spacious spicy square stable stale steady steep sterile
     sticky stiff stolen strict strong sturdy successful sunny surprised sweet swollen talented tall
     tasty tender thick thin thirsty tidy tiny tired torn tough toxic transparent true ugly
     unavailable unaware unconscious unemployed unharmed unhealthy unhurt uninsured unlocked unpaid
     unpopular unreachable unreliable unresponsive unsafe unstable unused unwell up upset urgent
     useful useless vacant vaccinated valid valuable vegan vegetarian verified visible vulnerable
     warm washable waterproof weak wealthy well wet white wide wild windy wireless wise wooden worn
     worried wrong yellow young").

% With two subjects it compares them: "Ann and Bob each bought a different car".
:- word_list(comparing_adjective,
    "adjacent adjoining alternate common comparable competing complementary conflicting consecutive
     contrasting corresponding different distinct equal equivalent identical joint matching mutual
     neighboring neighbouring opposing opposite parallel related respective rival same separate
     shared similar unrelated").
