:- module(english_aspects, [verb_aspect/2]).
:- use_module(redraft(morphology/word_lists)).

:- discontiguous verb_aspect/2.

/** <module> How what an English verb says runs its course in time

The classes are those of Vendler's "Verbs and Times", with the states and the changes divided
further: verb_aspect(sudden, arrive) holds.
*/

%!  verb_aspect(?Aspect, ?Entry) is nondet.
%
%   Entry is a base form, with any particle after "_". An entry that ends in "/it", "/amount" or
%   "/passive" overrides the plain one where the verb has an object, has a quantity for its object,
%   or is passive. No entry has two aspects.

% It holds at all times: "weighs 3 kg", "grew up in Leeds".
:- word_list(verb_aspect(property),
    "accommodate adjoin base/passive bear/passive belong boast border comprise consist constitute
     contain cover/amount denote depict derive descend/passive differ dwarf embody encompass equal
     face fit/amount flank grow_up hail hold/amount house incorporate know locate/passive
     make/passive mean measure/amount neighbor neighbour occupy/amount originate outnumber outweigh
     overlook own portray possess resemble seat signify situate/passive sleep/amount span speak/it
     star stem straddle stretch/amount surround symbolise symbolize total typify weigh/amount").

% It says how things are, though they might be otherwise at some time or place.
:- word_list(verb_aspect(state),
    "abhor abstain accept account adhere admire adore afford allow amount appreciate average believe
     benefit characterise characterize cherish coincide complement comply concern conflict conform
     contrast correlate correspond cost count cover covet crave depend deplore deserve despise
     detest disapprove dislike distrust dominate doubt dread employ enjoy entail entitle envy exceed
     excel exclude exemplify exist favor favour fear feature fit forbid guarantee hate have hinge
     imply include interest intersect involve justify lack last like live loathe love match matter
     mind necessitate obscure offer oppose overlap owe permit pertain precede prefer prohibit range
     rank rate recognise recognize refrain regard regret relate rely repel represent resent reside
     resist respect retail revere specialise specialize suffice suit supplement support suppose
     take/amount target tolerate treasure trust understand value warrant withstand worship").

% A state that comes and goes: "feels ill".
:- word_list(verb_aspect(phase),
    "ache anticipate aspire await brim desire expect feel hope hurt imagine intend itch long look/it
     need remain remember require seem smell sound suspect sympathise sympathize taste tend want
     wish yearn").

% It goes on, with no end of its own, whatever its object.
:- word_list(verb_aspect(activity),
    "abuse accompany act administer advertise advise advocate affect aid aim air alternate amble
     amuse angle argue assist associate attack attend audition babysit back bake bang bargain bask
     bat bathe batter battle beam beckon beg behave bicker blare blaze bleat bleed blog bloom
     blossom blow boil bombard boo borrow bother bound bowl box brace brag braise branch breathe
     breed brew brief broadcast brood browse brush bubble budget bully burn busk buzz bypass call
     camp campaign canoe canvass captain care caress carry carry_on cater celebrate chair champion
     channel chant charge charter chase chat chatter cheer chew chill chime chirp churn circle
     circulate clamber clatter climb cling clutch coach coast collaborate comfort command
     commemorate communicate commute compete complain concentrate conduct confer confide conserve
     consider consult consume contemplate contend contest continue control converse convey cook
     cooperate coordinate cope counsel court crackle cradle cram crawl creak creep croak crouch
     crowd cruise cry cuddle cultivate cycle dance dangle dart dash daydream deal debate defend
     deliberate demonstrate deter dine direct discourage discriminate discuss dispense display
     distract do doodle doze drag dream dribble drift drill drip drive drizzle drone drum dwell earn
     eat_out echo educate elaborate embrace emit emulate encourage endure enforce entertain escort
     evade examine exercise exert exhibit experience experiment exploit explore eye facilitate fare
     farm fast feast feed ferment ferry fiddle fidget fight film fish flap flare flatter flaunt
     flicker flirt flit float flock flourish flow flower fluctuate flutter fly focus follow forage
     foster freelance fret fry fuel fume function fund funnel gallop gamble garden gaze gesture
     glare gleam glide glisten glitter glow gnaw go_on gossip govern graze grieve grill grind grip
     grope grow/it growl grumble guard guide haggle hammer hamper handle hang hang_around hang_out
     harass harness haul haunt head heat help herd hesitate hide hike hinder hire hiss hitchhike
     hobble hold hold_on hoot host hover howl huddle hug hum hunt hurry hurtle idle illuminate
     imitate immerse improvise incubate indulge infest influence inhabit inhale inhibit inspect
     interact interfere interpret interrogate interview intimidate investigate irrigate jeer jog
     joke journey judge juggle keep keep_up kiss knead kneel labor labour lag lament lash laugh lead
     leak lean lease lecture leverage lick lie limp linger listen lobby loiter look look_after
     look_around loom lope lounge lumber lurch lurk magnify maintain major manage maneuver
     manipulate manoeuvre march marinate market marvel massage meander mediate meditate mentor mimic
     mingle misuse mix moan mock moderate monitor moo motivate mourn mumble munch murmur mutter nag
     nap navigate neglect negotiate neigh nest nestle network nibble nourish nurse nurture observe
     obstruct ooze operate orbit oversee pace paddle pamper pant parade participate partner party
     pat patrol peck pedal peek peep peer perch perform persecute persevere persist pester pet phone
     picket pickle pilot pipe pitch plague play plead plod plot poach poll pollute ponder pose pound
     pour power practice practise pray preach preserve preside press pretend prey probe proceed
     profit project promote propel prosper protect protest protrude provide prowl pull pulse pump
     purr pursue push quack quarrel question queue quiver race radiate rage rain rally ramble rant
     rap rattle read rear reason recite recline record recount reflect refrigerate regulate rehearse
     reign relax relay reminisce rent research resonate rest restrain reuse revel revise revolve
     ride ridicule ring rinse riot ripple roam roar roast rock roll roost rotate row rub rule rumble
     rummage run rush rustle sag sail sample saunter saute scamper scan scatter scour scout scowl
     scramble scratch scream screech scribble scroll scrub scurry scuttle search seek seep serve
     shade shadow shake share shelter shield shimmer shine shiver shop shout show shriek shudder
     shuffle shun shuttle signal simmer simulate sing sip sit sizzle skate ski skim skitter sleep
     slide slink slither slope smoke smolder smooth smoulder smuggle snarl sneak sneer snore snow
     soak sob socialise socialize solicit soothe source spar sparkle speak spearhead speculate speed
     spin spiral splash sponsor sprawl spray sprint sputter spy squat squawk squeal squeeze squint
     stagger stagnate stalk stammer stand stare starve stay stay_up steam steep steer stew stimulate
     stir stomp store storm stray stream stretch stride strive stroke stroll struggle strum strut
     study stutter submerge subsidise subsidize suck suffer sulk sunbathe supervise supply suppress
     surf survey survive sustain swagger swarm sway sweat swim swing swirl swivel swoop talk taunt
     tax taxi teach tease televise tend/it terrorise terrorize test think thrive throb thunder tick
     tickle tinker tiptoe toast toil torment torture toss tour tow trace track trade trail train
     traipse trample transmit travel traverse tread treat trek tremble trickle trot trudge trundle
     try tug tutor tweet twinkle twirl twist underperform use usher utilise utilize veer ventilate
     venture vibrate view visit volunteer vomit voyage waddle wade wag wail wait walk wander warm_up
     waste watch wear weave weep wheel wheeze whimper whine whip whirl whirr whisk whisper whistle
     wield wiggle wind wobble wonder work work_out worry wrestle wriggle yell zigzag zoom").

% It takes time and then is done. With no object, or a bare one ("wrote letters"), it is an
% activity.
:- word_list(verb_aspect(accomplishment),
    "adapt adjust aggregate airlift align alter amass amend analyse analyze animate annotate answer
     appraise archive arrange assemble assess audit automate autosave back_up bag balance bale
     bandage bind bleach blend bottle braid build bundle bury calculate calibrate carve catalog
     catalogue categorise categorize cement change chart check chop classify clean clean_up cleanse
     clear clear_out clip clone coat code collate collect color colour comb combine compare compile
     compose compress compute concatenate concoct configure consolidate construct convert copy
     correct count/it craft create crop cross crush cure customise customize cut cut_down cut_up
     debug debunk decipher decode decommission decorate decrypt defrost demolish deploy describe
     design develop devise devour diagnose dice dictate dig dig_up digest digitise digitize
     disassemble disinfect dismantle dissect distill distribute divide document download draft drain
     draw draw_up dress drink duplicate dust dye eat edit embed embroider empty encode encrypt
     engineer engrave equip eradicate erect evacuate evaluate excavate explain export extract
     fabricate fertilise fertilize fetch fill fill_in fill_out fill_up filter fix fold fold_up forge
     format formulate fortify frame furnish garnish gather generate glaze glue grade grate grease
     groom group harmonise harmonize harvest highlight hone illustrate implement import index
     initialise initialize install insulate integrate invent iron knit label laminate landscape
     lay_out layer learn line list load loot lubricate make manufacture map mark mash measure
     memorise memorize mend merge migrate milk mill mince mine mint model modernise modernize modify
     mold mop mould mow narrate number oil optimise optimize organise organize outline overhaul pack
     pack_up package paint parse paste patch pave peel personalise personalize photograph pick pile
     plan plant plaster plough plow pluck polish prepare present price print print_out prioritise
     prioritize process produce profile program proofread prune publish puree purge purify
     put_together rake ransack raze reap rearrange reassemble rebuild recharge reconcile reconstruct
     recreate rectify recycle redact redecorate redesign redistribute refactor refill refine reform
     refuel refurbish rehabilitate reinstall remodel render renovate reorganise reorganize repaint
     repair replace replicate reprint reproduce resize restock restore restructure resurface retrain
     revamp review rewire rework rewrite rig salt salvage sand sanitise sanitize scrape screen
     sculpt sear season sequence service set_up sew shape sharpen shave shelve shovel shower shred
     sift simplify sketch skin slice solve sort sort_out spell sprinkle stack stage standardise
     standardize staple sterilise sterilize stitch stock strain streamline strip stuff subtract
     summarise summarize sweep sync synchronise synchronize synthesise synthesize tailor tally tape
     tear_down tidy tidy_up tile transcribe transform translate transplant transport trim tune tweak
     type underline undress unearth unfold unify unload unpack unwrap update upgrade upload vacuum
     validate vandalise vandalize varnish verify vet wash wash_up water wax weed weigh weld wipe
     wire wrap wrap_up write write_down write_up zip").

% It happens at once.
:- word_list(verb_aspect(sudden),
    "abandon abdicate abduct abolish abort absorb accede access accomplish accuse achieve
     acknowledge acquire acquit add address admit adopt affirm affix agree alarm alert allege amaze
     ambush amputate anger annex announce annoy annul apologise apologize appeal appear applaud
     apply apprehend approach approve arise arrest arrive ascertain ask assassinate assault assert
     assume assure astonish attach attain attempt attract auction authenticate avenge avert avoid
     awake awaken axe backfire balk bank bankrupt baptise baptize bash beat become befriend begin
     bequeath bestow bet betray beware bid bill bite blackmail blame blast bless blow_up blunder
     board bolt bomb bond boot botch bottom bow brake breach break break_down break_in break_out
     break_up bribe bring bring_back bruise buckle bump burst buy call/it call_back call_off
     capitalise capitalize capsize capture carry_out cash cast catch catch_up cause cave_in cease
     cede center centre certify challenge cheat check_out chip choke choose cite claim clarify clash
     class clench click clinch collapse collide come_across commence commend comment commit compel
     compensate complete compliment compromise conceal concede conceive conclude condemn confess
     confirm confiscate confront congratulate conquer consent contact contaminate contract/it
     contradict contribute convene convict convince corrupt counter crack crash credit cripple
     criticise criticize crown crumple culminate curl_up curse damage dare date debit debut deceive
     decide declare dedicate deduct default defeat defect define defraud defy delete delight deliver
     demand demote denounce dent deny depose deposit deprecate deprive derail desert destroy detach
     detect determine detonate devastate dial die dip/it disagree disallow disappoint disarm disband
     discard discharge disclose discontinue discover disguise disintegrate dislocate dismiss
     dispatch displace dispose dispute disqualify disrupt dissolve/it disturb ditch divorce dodge
     donate double-check downgrade drop/it drop_off drop_out drown duck dump e-mail eject elect
     elicit eliminate email embark embarrass emerge emphasise emphasize empower enable enact
     encounter end end_up endanger endorse enquire enrol enroll ensure enter equalise equalize erase
     err erupt establish estimate evict exchange exclaim excuse execute exonerate expel expire
     explode expose express extinguish extradite fail faint fake fall_down fall_over falsify falter
     fasten fax fell figure_out file finalise finalize finance find find_out fine finish fire flag
     flick flinch fling flip flop flunk flush foil force forecast foreclose foresee forfeit forget
     forgive form forward foul found fracture free frighten fulfil fulfill fumble gain/it get_in
     get_up gift give_back give_in give_up glance glimpse go_off grab graduate grasp greet guess
     gulp hack hand hand_in hand_out hand_over hang_up happen harm hatch hear hijack hint hit hoist
     honor honour hurl identify ignite ignore impeach impress inaugurate incur indicate indict
     induce infect infiltrate inflict inform inherit initiate inject injure inquire insert insist
     inspire institute instruct insult intercept interrupt intervene introduce invade invalidate
     invite invoice invoke issue jerk join jump kick kick_off kidnap kill knock_down knock_out
     knock_over land lapse latch launch lay leap leave/it legalise legalize let levy liberate lift
     light link liquidate lodge log log_in lunge lure mail malfunction marry master mature meet
     mention message misfire misjudge mislead misplace mistake mount mug murder nail name net
     nominate notch note notice notify obey object obliterate occur offend omit opt order oust
     outbid outlaw outperform outplay outscore overcome overflow overhear overheat overpower
     overrule overshoot overtake overthrow overturn overwhelm overwrite pair panic pardon part pass
     pass_away pass_out patent pay pay_back pay_off peak penalise penalize perish persuade petition
     phone/it pick_up pierce pin pinch pioneer place pledge plug plug_in pocket point point_out
     poison poke pop position post pounce praise predict premiere prescribe prevail prevent proclaim
     procure promise prompt pronounce propose prosecute prove provoke pull_out pull_over pull_up
     punch puncture punish purchase put_away put_back put_down put_on qualify quit quote raid ram
     ratify reach react reaffirm realise realize reappear reassign reassure rebel reboot rebuke
     recall recapture receive reclaim recommend reconnect recoup recruit redeem rediscover reelect
     refer refresh refund refuse refute regain register reimburse reinstate reintroduce reiterate
     reject rejoin relapse relaunch release relieve relinquish reload remark remarry remind rename
     renounce reopen repay repeal repeat reply report reprimand request rerun rescind rescue resell
     resend reset resign resolve resort respond restart result resume retaliate retire retract
     retrieve retry reunite reveal reverse revert revisit revive revoke reward rid ring/it rip rob
     rout ruin run_out rupture sabotage sack sacrifice salute satisfy save say scare scold scoop
     score scrap seal secure see seed seize select sell sell_off sell_out send sentence separate set
     settle sever shatter shed ship shock shoot shortlist shove show_up shrug side sign sign_in
     sign_up sink/it skid skip slam slap slip slot smack smash snag snap snatch snub spark spawn
     specify spend spill spit split spot sprain spring sprout squander squash stab stain stamp start
     startle stash state steal step sting stow strangle stress strike stumble stun subdue submit
     substitute succeed succumb sue suggest summon supersede surface surpass surprise surrender
     swallow swap swear swerve swipe tackle tag take_off take_out take_over take_up tame team_up
     tear tell tempt terminate testify text thank thrash threaten throw throw_away throw_out thwart
     tie time_out tip top topple touch touch_down trigger trip triumph tuck tumble turn turn_around
     turn_out turn_up uncover undergo undo uninstall unite unleash unlink unmask unsubscribe untie
     unveil uphold upset urge vacate vaccinate veto violate void vote vouch vow waive wake wake_up
     warn wed welcome win wince wind_up wipe_out witness wound wreck yank yield").

% It happens at once, and "for a week" may say how long its result holds.
:- word_list(verb_aspect(reversible),
    "activate adjourn allocate anchor appoint assign authorise authorize award ban banish bar bench
     black_out blacklist block book boycott cancel cap check_in close close_down come come_back
     come_down come_in come_out come_over come_up commission confine connect cut_off deactivate
     defer delay delegate depart deport detain disable disappear disconnect disengage divert dock
     drive_away drive_off emigrate engage enlist escape exempt exile exit extend flee flood fly_away
     fly_back fly_out freeze get get_back get_down get_off get_on get_out give go go_away go_back
     go_down go_in go_out go_up grant ground halt head_back head_off head_out hold_up hospitalise
     hospitalize immigrate impose impound imprison insure invest isolate jail jam lay_off leave lend
     let_in license lie_down limit loan lock lock_up log_off log_on log_out lose miss moor move
     move_away move_back move_in move_on move_out mute obtain occupy open park pause postpone put
     put_off put_up quarantine redirect relegate relocate remand remove renew reroute reschedule
     reserve restrict retain retreat return route run_away run_off schedule sedate send_back
     send_out set_aside set_off set_out settle_down shut shut_down sideline sign_out silence
     sit_down sit_up stall stand_down stand_up station step_back step_down step_in step_out stick
     stop strand subscribe suspend switch switch_off switch_on take take_away take_back take_down
     transfer trap turn_back turn_down turn_off turn_on unblock unlock unplug vanish walk_away
     walk_back walk_in walk_off walk_out withdraw withhold").

% It is a change by degrees: "rose by 3%", "cooled for an hour".
:- word_list(verb_aspect(gradual),
    "abate accelerate accrue accumulate advance age aggravate alleviate amplify ascend augment
     balloon bend blur bolster boom boost brighten broaden build_up bulge calm calm_down clear_up
     clog cloud complicate condense contract converge cool cool_down corrode crumble curb curl
     curtail cut_back darken decay decelerate decline decrease deepen deflate degrade dehydrate
     deplete depreciate descend deteriorate devalue die_down dilate dilute dim diminish dip discount
     disperse dissipate dissolve diverge diversify double drop dry dry_out dwindle ease ease_off ebb
     edge elevate enhance enlarge enrich erode escalate evaporate evolve exacerbate expand fade fall
     fall_back fatten flatten fray freshen gain grow halve harden heal heat_up heighten hike/it
     impair improve increase inflate intensify lengthen lessen level_off lighten loosen lower
     maximise maximize melt minimise minimize mitigate multiply narrow outpace plateau plummet
     plunge progress prolong quadruple quicken raise rebound recede recover redden reduce reinforce
     ripen rise rocket rot rust scale shift shorten shrink shrivel sink skyrocket slacken slash slim
     slow slow_down slump soar soften sour speed_up spike spoil spread stabilise stabilize steady
     steepen stiffen straighten strengthen subside surge sweeten swell taper thaw thicken thin
     tighten tilt tire toughen treble triple undermine vary wane warm warp weaken wear_off wear_out
     widen wilt wither worsen").

% It happens once, or over and over: "coughed", "coughed for a week".
:- word_list(verb_aspect(brief),
    "bark beep bleep blink blush bounce cackle chuckle clap cough dive flash frown gasp giggle grin
     groan grunt hiccup honk hop knock nod sigh smile sneeze sniff snort squeak tap toot twitch wave
     wink yawn").
