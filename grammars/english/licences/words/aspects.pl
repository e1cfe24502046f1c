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
     benefit cherish coincide comply concern conflict conform contrast correlate correspond cost
     count cover crave depend deplore deserve despise detest disapprove dislike distrust dominate
     doubt dread employ enjoy entail entitle envy exceed excel exclude exist favor favour fear
     feature fit forbid guarantee hate have hinge imply include interest intersect involve justify
     lack last like live loathe love match matter mind offer oppose overlap owe permit pertain
     prefer prohibit range rank rate recognise recognize refrain regard regret relate rely repel
     represent resent reside resist respect retail specialise specialize suffice suit support
     suppose take/amount target tolerate trust understand value warrant withstand worship").

% A state that comes and goes: "feels ill".
:- word_list(verb_aspect(phase),
    "ache anticipate aspire await brim desire expect feel hope hurt imagine intend itch long look/it
     need remain remember require seem smell sound suspect sympathise sympathize taste tend want
     wish yearn").

% It goes on, with no end of its own, whatever its object.
:- word_list(verb_aspect(activity),
    "accompany act administer advertise advise advocate affect aid aim air alternate amble amuse
     argue assist associate attack attend audition babysit back bake bang bargain bask bathe batter
     battle beam beckon beg behave bicker blare blaze bleat bleed blog bloom blossom blow boil boo
     borrow bowl box brace brag braise breathe breed brew brief broadcast brood browse brush bubble
     budget bully burn busk buzz call camp campaign canoe canvass care caress carry carry_on cater
     celebrate chair champion channel chant charge charter chase chat chatter cheer chew chill chime
     chirp churn circle circulate clatter climb cling clutch coach coast collaborate command
     communicate commute compete complain concentrate conduct confer confide conserve consider
     consult consume contemplate contend contest continue control converse convey cook cooperate
     coordinate cope counsel crackle cradle cram crawl creak creep crouch crowd cruise cry cuddle
     cultivate cycle dance dangle dash daydream deal debate defend deliberate demonstrate dine
     direct discourage discriminate discuss display distract do doodle doze drag dream dribble drift
     drill drip drive drizzle drone drum dwell earn eat_out echo educate elaborate embrace emit
     encourage endure enforce entertain escort evade examine exercise exhibit experience experiment
     explore facilitate fare farm fast feast feed ferment ferry fiddle fidget fight film fish flap
     flicker flirt float flourish flow flower fluctuate flutter fly focus follow forage foster
     freelance fret fry fume function fund funnel gallop gamble garden gaze gesture glare gleam
     glide glisten glitter glow gnaw go_on gossip govern graze grieve grill grind grip grope grow/it
     growl grumble guard guide haggle hammer hamper handle hang hang_around hang_out harass haul
     haunt head heat help herd hesitate hide hike hinder hire hiss hitchhike hobble hold hold_on
     host hover howl huddle hug hum hunt hurry idle imitate improvise incubate indulge influence
     inhabit inhibit inspect interact interfere interrogate interview investigate jeer jog joke
     journey juggle keep keep_up kiss knead kneel labor labour lag laugh lead leak lean lease
     lecture lick lie limp linger listen lobby loiter look look_after look_around loom lounge lurk
     maintain major manage maneuver manoeuvre march marinate market marvel massage meander mediate
     meditate mentor mingle mix moan moderate monitor mourn mumble munch murmur mutter nag nap
     navigate neglect negotiate nest nibble nurse nurture observe ooze operate orbit oversee pace
     paddle pant parade participate partner party pat patrol peck pedal peek peep peer perch perform
     persevere persist pester pet phone picket pilot pipe pitch play plead plod poach ponder pose
     pound pour practice practise pray preach preserve preside press pretend prey probe proceed
     profit promote prosper protect protest provide prowl pull pulse pump purr pursue push quarrel
     question queue quiver race radiate rage rain rally ramble rant rattle read reason recite record
     reflect regulate rehearse reign relax reminisce rent research rest revel revise revolve ride
     ring rinse riot ripple roam roar roast rock roll roost rotate row rub rule rumble rummage run
     rush rustle sag sail sample saunter saute scan scowl scramble scratch scream screech scroll
     scrub scurry search seek seep serve shake share shelter shimmer shine shiver shop shout show
     shriek shudder shuffle shun shuttle signal simmer sing sip sit sizzle skate ski skim sleep
     slide smoke smolder smoulder smuggle snarl sneak sneer snore snow soak sob socialise socialize
     soothe source spar sparkle speak speculate speed spin splash sponsor spray sprint sputter spy
     squat squeal squeeze squint stagger stagnate stalk stammer stand stare starve stay stay_up
     steam steep steer stew stimulate stir store stray stream stretch stride strive stroke stroll
     struggle strum study stutter suck suffer sulk sunbathe supervise supply suppress surf survey
     survive sustain swarm sway sweat swim swing swirl talk tax taxi teach tease tend/it test think
     thrive throb thunder tick tickle tinker tiptoe toast toil toss tour tow trace track trade trail
     train transmit travel tread treat trek tremble trickle trot trudge try tug tutor twinkle twirl
     twist underperform use usher utilise utilize veer vibrate view visit volunteer vomit voyage
     waddle wade wag wail wait walk wander warm_up waste watch wear weave weep wheel wheeze whimper
     whine whip whirl whisk whisper whistle wiggle wind wobble wonder work work_out worry wrestle
     wriggle yell").

% It takes time and then is done. With no object, or a bare one ("wrote letters"), it is an
% activity.
:- word_list(verb_aspect(accomplishment),
    "adapt adjust aggregate airlift align alter amend analyse analyze annotate answer archive
     arrange assemble assess audit automate back_up balance bandage bind bleach blend bottle build
     bundle bury calculate calibrate carve catalog catalogue change check chop classify clean
     clean_up clear clear_out code collate collect color colour comb combine compare compile compose
     compress compute concatenate configure consolidate construct convert copy correct count/it
     craft create crop cross crush cure customise customize cut cut_down cut_up debug decode
     decorate decrypt defrost demolish deploy describe design develop devise devour diagnose dice
     dictate dig dig_up digest digitise digitize disassemble disinfect dismantle dissect distill
     distribute divide document download draft drain draw draw_up dress drink dust dye eat edit
     embroider empty encode encrypt engrave equip erect evacuate evaluate excavate explain export
     extract fabricate fetch fill fill_in fill_out fill_up filter fix fold fold_up forge format
     formulate frame furnish garnish gather generate glaze glue grade grate grease groom group
     harmonise harmonize harvest highlight illustrate implement import index initialise initialize
     install insulate integrate invent iron knit label laminate landscape lay_out layer learn line
     list load lubricate make manufacture map mark mash measure memorise memorize mend merge migrate
     mince model modernise modernize modify mold mop mould mow narrate number oil optimise optimize
     organise organize outline overhaul pack pack_up package paint parse paste patch pave peel
     photograph pick plan plant plaster plough plow pluck polish prepare present price print
     print_out prioritise prioritize process produce profile program proofread prune publish puree
     put_together rake rearrange reassemble rebuild recharge reconcile reconstruct rectify recycle
     redecorate redesign refactor refill refine reform refuel refurbish reinstall remodel render
     renovate reorganise reorganize repaint repair replace replicate reprint reproduce resize
     restock restore restructure resurface retrain revamp review rewire rewrite salvage sand
     sanitise sanitize scrape sculpt season service set_up sew shape sharpen shave shovel shower
     shred sift simplify sketch slice solve sort sort_out spell sprinkle stack staple sterilise
     sterilize stitch stock strain strip stuff subtract summarise summarize sweep sync synchronise
     synchronize tailor tally tear_down tidy tidy_up tile transcribe transform translate transport
     trim tune type underline undress unfold unify unload unpack unwrap update upgrade upload vacuum
     validate varnish verify wash wash_up water wax weed weigh weld wipe wire wrap wrap_up write
     write_down write_up zip").

% It happens at once.
:- word_list(verb_aspect(sudden),
    "abandon abdicate abolish abort absorb accede access accomplish accuse achieve acknowledge
     acquire acquit add address admit adopt affirm agree alarm alert allege amaze ambush amputate
     anger annex announce annoy annul apologise apologize appeal appear applaud apply apprehend
     approach approve arise arrest arrive ascertain ask assassinate assault assert assume assure
     astonish attach attain attempt attract auction authenticate avert avoid awake awaken backfire
     balk bank bankrupt baptise baptize beat become begin bequeath bet betray beware bid bill bite
     blame blast bless blow_up blunder board bolt bomb bond boot bottom bow brake breach break
     break_down break_in break_out break_up bribe bring bring_back buckle bump burst buy call/it
     call_back call_off capitalise capitalize capsize capture carry_out cash cast catch catch_up
     cause cave_in cease center centre certify challenge cheat check_out chip choke choose cite
     claim clarify clash class click clinch collapse collide come_across commence commend comment
     commit compensate complete compliment compromise concede conceive conclude condemn confess
     confirm confiscate confront congratulate conquer consent contact contract/it contradict
     contribute convict convince corrupt crack crash credit criticise criticize crown crumple
     culminate curl_up curse damage dare date debit debut deceive decide declare dedicate deduct
     default defeat defect define defraud delete delight deliver demand denounce dent deny deposit
     deprecate deprive derail desert destroy detach detect determine detonate devastate die dip/it
     disagree disappoint disband discard discharge disclose discontinue discover disguise dislocate
     dismiss dispatch displace dispose dispute disqualify disrupt dissolve/it disturb divorce dodge
     donate double-check drop/it drop_off drop_out drown duck dump e-mail eject elect eliminate
     email embark embarrass emerge emphasise emphasize empower enable enact encounter end end_up
     endanger endorse enquire enrol enroll ensure enter equalise equalize erase err erupt establish
     estimate evict exchange exclaim excuse execute expel expire explode expose express extinguish
     fail faint fall_down fall_over falter fasten fax fell figure_out file finalise finalize finance
     find find_out fine finish fire flag flinch fling flip flop flunk flush force forecast foreclose
     foresee forfeit forget forgive form forward foul found fracture free frighten fulfil fulfill
     fumble gain/it get_in get_up give_back give_in give_up glance glimpse go_off grab graduate
     grasp greet guess gulp hack hand hand_in hand_out hand_over hang_up happen harm hatch hear
     hijack hint hit hoist honor honour hurl identify ignite ignore impress inaugurate incur
     indicate indict induce infect inflict inform inherit initiate inject injure inquire insert
     insist inspire instruct insult intercept interrupt intervene introduce invade invalidate invite
     invoice invoke issue jerk join jump kick kick_off kill knock_down knock_out knock_over land
     lapse launch lay leap leave/it legalise legalize let liberate lift light link lodge log log_in
     lunge lure mail malfunction marry master mature meet mention message misfire mislead misplace
     mistake mount mug murder nail name net nominate note notice notify obey object occur offend
     omit opt order oust outbid outperform overcome overflow overhear overheat overrule overshoot
     overtake overthrow overturn overwrite pair panic pardon part pass pass_away pass_out patent pay
     pay_back pay_off peak penalise penalize perish persuade phone/it pick_up pierce pin pinch
     pioneer place pledge plug plug_in point point_out poison poke pop position post pounce praise
     predict premiere prescribe prevail prevent proclaim procure promise prompt pronounce propose
     prosecute prove provoke pull_out pull_over pull_up punch puncture punish purchase put_away
     put_back put_down put_on qualify quit quote raid ram ratify reach react realise realize
     reappear reassure rebel reboot rebuke recall receive reclaim recommend reconnect recoup recruit
     redeem refer refresh refund refuse regain register reimburse reinstate reject relapse relaunch
     release relieve reload remark remind rename renounce reopen repay repeal repeat reply report
     request rerun rescue resell resend reset resign resolve resort respond restart result resume
     retaliate retire retract retrieve retry reunite reveal reverse revert revive revoke reward rid
     ring/it rip rob ruin run_out rupture sack sacrifice salute satisfy save say scare scold score
     scrap seal secure see seed seize select sell sell_off sell_out send sentence separate set
     settle sever shatter shed ship shock shoot shortlist show_up shrug side sign sign_in sign_up
     sink/it skid skip slam slap slip smash snap snatch spark specify spend spill spit split spot
     sprain spring stab stain stamp start startle stash state steal step sting stow stress strike
     stumble stun submit substitute succeed succumb sue suggest summon surface surpass surprise
     surrender swallow swap swear swerve swipe tackle tag take_off take_out take_over take_up tame
     team_up tear tell tempt terminate testify text thank threaten throw throw_away throw_out tie
     time_out tip top topple touch touch_down trigger trip tuck tumble turn turn_around turn_out
     turn_up uncover undergo undo uninstall unite unlink unsubscribe untie unveil uphold upset urge
     vaccinate veto violate vote vouch vow waive wake wake_up warn wed welcome win wince wind_up
     wipe_out witness wound wreck yield").

% It happens at once, and "for a week" may say how long its result holds.
:- word_list(verb_aspect(reversible),
    "activate adjourn allocate anchor appoint assign authorise authorize award ban banish bar
     black_out block book boycott cancel cap check_in close close_down come come_back come_down
     come_in come_out come_over come_up commission confine connect cut_off deactivate defer delay
     delegate depart deport detain disable disappear disconnect divert dock drive_away drive_off
     emigrate engage enlist escape exempt exile exit extend flee flood fly_away fly_back fly_out
     freeze get get_back get_down get_off get_on get_out give go go_away go_back go_down go_in
     go_out go_up grant ground halt head_back head_off head_out hold_up hospitalise hospitalize
     immigrate impose impound imprison insure invest isolate jail jam lay_off leave lend let_in
     license lie_down limit loan lock lock_up log_off log_on log_out lose miss moor move move_away
     move_back move_in move_on move_out mute obtain occupy open park pause postpone put put_off
     put_up quarantine redirect relegate relocate remove renew reroute reschedule reserve restrict
     retain retreat return route run_away run_off schedule send_back send_out set_aside set_off
     set_out settle_down shut shut_down sideline sign_out silence sit_down sit_up stall stand_down
     stand_up step_back step_down step_in step_out stick stop strand subscribe suspend switch
     switch_off switch_on take take_away take_back take_down transfer trap turn_back turn_down
     turn_off turn_on unblock unlock unplug vanish walk_away walk_back walk_in walk_off walk_out
     withdraw withhold").

% It is a change by degrees: "rose by 3%", "cooled for an hour".
:- word_list(verb_aspect(gradual),
    "abate accelerate accrue accumulate advance age alleviate amplify ascend balloon bend blur boom
     boost brighten broaden build_up bulge calm calm_down clear_up clog cloud condense contract cool
     cool_down corrode crumble curb curl cut_back darken decay decelerate decline decrease deepen
     deflate degrade deplete depreciate descend deteriorate devalue die_down dilute dim diminish dip
     discount disperse dissipate dissolve double drop dry dry_out dwindle ease ease_off ebb edge
     enhance enlarge enrich erode escalate evaporate evolve expand fade fall fall_back fatten
     flatten fray freshen gain grow halve harden heal heat_up heighten hike/it improve increase
     inflate intensify lengthen lessen level_off lighten loosen lower maximise maximize melt
     minimise minimize multiply narrow outpace plateau plummet plunge progress quadruple quicken
     raise rebound recede recover redden reduce reinforce ripen rise rocket rot rust scale shift
     shorten shrink shrivel sink skyrocket slacken slash slim slow slow_down slump soar soften sour
     speed_up spike spoil spread stabilise stabilize steady steepen stiffen straighten strengthen
     subside surge sweeten swell taper thaw thicken thin tighten tilt tire toughen treble triple
     undermine vary wane warm warp weaken wear_off wear_out widen wilt wither worsen").

% It happens once, or over and over: "coughed", "coughed for a week".
:- word_list(verb_aspect(brief),
    "bark beep blink blush bounce chuckle clap cough dive flash frown gasp giggle grin groan grunt
     honk hop knock nod sigh smile sneeze sniff snort squeak tap twitch wave wink yawn").
