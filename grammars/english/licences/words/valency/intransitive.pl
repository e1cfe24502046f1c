:- module(english_intransitive_frames, []).
:- use_module(notation).

/** <module> Verbs that take no object

At most they take one that repeats them: "died a hero's death".
*/

% Moving and staying
:- frames(
    "abscond alight amble arise arrive backpack barge bask billow boomerang bustle canter caper
     careen career carpool cartwheel cavort chug clamber cling coast come converge cower crouch dart
     dawdle decamp defect detour disappear diverge dodder dwell eddy elope emanate emerge emigrate
     encamp encroach fall falter flit flounce flounder flow frolic gallivant gambol go gravitate
     gush gyrate hibernate hitchhike holiday honeymoon huddle hurtle hydroplane immigrate jackknife
     jaywalk jive journey keel kneel languish lie limp linger loiter lollop lope lounge lumber lunge
     lurch lurk meander mosey nest nestle nosedive pirouette plummet pounce prance re-emerge
     reappear rebound recede recoil reel reside retreat ricochet rise roost sashay saunter scamper
     scoot scurry seep shamble shimmy shy sidle skedaddle skid skulk skydive skyrocket sled sledge
     sleepwalk slink slither slouch slump snorkel snuggle soar sojourn somersault sprawl stoop
     straggle stray stride strut stumble subside sunbathe surge swoop tarry teeter tiptoe toddle
     totter tower trespass trickle vacation vanish veer waddle waft wallow waltz whiz whizz writhe
     zigzag zoom",
    []).

% What a body or a face does
:- frames(
    "ache blubber blush breakfast brunch chortle chuckle convalesce convulse cringe defecate die
     diet dine doze drool drowse faint fast feast fidget flinch frown gape gawk gaze gesticulate
     giggle glance glare glower grimace grin guffaw hallucinate hiccup hyperventilate itch laugh
     leer lunch menstruate nap overdose overeat oversleep ovulate pale palpitate pant peek peep peer
     perish perspire picnic pulsate quail quake quiver recuperate relapse salivate scowl shiver
     shudder simper slobber slumber smart smile smirk snack sneeze snicker sniffle snigger snivel
     snore squint squirm stare subsist swelter swoon throb tingle titter tremble twinge urinate weep
     wheeze wince yawn",
    []).

% What people do by themselves, or with a preposition
:- frames(
    "abstain accede acquiesce adhere apologise apologize assent atone backpedal backslide backtrack
     balk banter bargain baulk behave belong beware bicker blaspheme blunder bluster brawl brood
     campaign capitulate carouse caucus chat chatter chitchat clamor clamour clash co-operate
     coexist cohabit collaborate collude commiserate compete comply conform connive converse
     cooperate cope correspond crusade dabble dally daydream default deliberate delve demur depend
     desist despair deviate digress disapprove dissent dither dote drawl eavesdrop economise
     economize emote empathise empathize enthuse equivocate err excel experiment feud fib flirt
     fraternise fraternize freelance fret fume fuss gabble gloat gossip grovel haggle hesitate
     hobnob interact intercede interfere interlope intervene intrude jabber jest laze listen loaf
     malinger matriculate meddle meditate misbehave moonlight mope multitask mutiny natter
     overachieve overreact partake participate party persevere philander philosophise philosophize
     pine pontificate posture potter prattle preside prevail prevaricate procrastinate profiteer
     prosper putter quarrel quibble rage rant rave react rebel reign rejoice relent rely reminisce
     remonstrate renege reoffend retaliate revel riot romp ruminate rummage scheme scrimp secede
     seethe sightsee sin skimp skirmish slack slave snoop spar specialise specialize spectate
     squabble strategise strategize succumb sulk sympathise sympathize telecommute teleconference
     thrive tinker tithe toil triumph underachieve vacillate vie waffle waver whinge wisecrack
     wrangle yearn",
    []).

% Sound and light
:- frames(
    "baa bay bleat bleep bray burble cackle caw cheep chirp chirrup clank clatter cluck coo crackle
     creak crow drone fizz fizzle flicker fluoresce gleam glimmer glint glisten glitter glow gurgle
     howl jangle meow mew miaow moo neigh oink patter peal purr quack resonate resound reverberate
     rumble scintillate shimmer shrill sizzle smolder smoulder sparkle splutter sputter squall
     squawk squeak squeal swish thrum thud thunder tinkle trill twang twinkle twitter whimper whine
     whinny whir whirr whoop whoosh yap yelp yowl",
    []).

% What happens
:- frames(
    "abound atrophy backfire balloon bloom blossom boom bubble bud bulge burgeon cascade coalesce
     cohere coincide collide conflict coruscate culminate dawn deadlock decay degenerate deteriorate
     differ droop dwindle ebb effervesce elapse ensue erupt eventuate exist fester flatline flop
     flower fluctuate founder fruit function glitch happen jut lapse livelock loom malfunction
     materialise materialize matter metamorphose metastasise metastasize misfire mushroom occur
     oscillate ossify overwinter pall peak plateau predominate proliferate protrude pulse pupate
     putrefy rain re-occur recur redound reek regress reoccur result rhyme ripple rocket sag seesaw
     segfault sleet snow snowball spiral stagnate stink suffice supervene teem transpire trend
     underflow undulate wane yellow yo-yo",
    []).
