:- module(english_voices,
          [ passive_verb/1, human_deed/1, light_verb/1, bodily_verb/1, active_idiom/2,
            handing_verb/1, given_idiom/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(verbs, [action_verb/1]).

/** <module> English verbs whose participants may change places

Each class is semidet and takes a base form, with its particle if it has one:
passive_verb('turn down') holds, for "was turned down by Ann".
*/

%!  passive_verb(+Verb) is semidet.
%
%   Its passive says the same. Not "suffer", "gain" or "seat", whose subject does no deed.

passive_verb(Verb) :-
    (   atomic_list_concat([Base, Particle], ' ', Verb)
    ->  atomic_list_concat([Base, Particle], '_', Joined),
        phrasal_deed(Joined)
    ;   ( action_verb(Verb) ; deed(Verb) ; human_deed(Verb) ; light_verb(Verb) )
    ->  true
    ).

:- word_list(deed,
    "abduct abolish abort abridge absorb abuse accelerate accompany accomplish accredit accuse
     achieve acquit adapt address adjourn administer admit advise advocate aerate affect affirm aid
     air airlift alleviate alter ambush amplify amputate amuse anchor anger anneal annex annotate
     annoy annul anoint anticipate appal appall appease applaud appraise appreciate apprehend arouse
     arrange ask assassinate assault assemble assert assist astonish attach attempt attend attract
     auction augment authenticate author authorise automate avert avoid awaken babysit backdate
     backport baffle bandage banish baptise baptize bar barbecue baste bathe batter beautify
     befriend begin behead benchmark bend bequeath besiege betray bill bind blacklist blackmail
     blanch blast bleach blend bless blind blockade blot blur bolster bolt bomb bombard boo bookmark
     boost bother bottle boycott braid braise brand breach break breed bribe brief bring broadcast
     broil broker browse bruise brush buff bulldoze bully bump bundle burgle burst bury butter
     bypass cache calibrate calm camouflage cap caption caramelize cart carve castigate catalog
     catalogue categorise categorize cause caution celebrate cement censor censure chain chair chalk
     challenge champion charm charter cheat cheer cherish chew chill chip chisel choreograph
     christen churn circulate circumvent claim clamp clarify classify cleanse climb clinch clip clog
     clone clutch co-author co-found co-write coach coat code coin collate colonise colonize color
     colour comb combine comfort command commandeer commemorate commend commission commit
     communicate compare compensate complicate compost compromise conceal conceive conclude condense
     condone conduct confiscate confront confuse congratulate conjure connect conquer conserve
     consider console consolidate constrain consume contaminate contest contradict contribute
     control convene convey convict convince cool coordinate corner corroborate corrode corrupt
     counsel count counter counteract countersign court crack cradle craft crash crease credit
     cremate criticise critique crochet crop cross crown crumble crumple crush cull curate curb cure
     curtail customise customize dampen darken darn dazzle deadhead debate debit debone debrief
     debunk decant deceive decide decipher declare declassify decommission decompress decrease
     deduct deduplicate deepen deface defer define deflate deflect defraud defrost defuse defy
     degrade dehydrate delegate delight delist demand demonstrate demote demystify denounce dent
     deny depict deplete deplore deport depose deposit deprecate depress derail deregulate descale
     desert designate despise detach detain detangle deter determine detonate devalue devastate
     devise devour dial dice dictate dig digest digitise digitize dilute dim diminish dip direct
     disallow disappoint disarm disassemble disband disburse discharge discipline disclose
     disconnect discontinue discount discourage discredit disguise disgust dish dishearten disinfect
     dislocate dislodge dismantle dismay disobey disown dispel dispense disperse displace disprove
     dispute disqualify disregard disrupt dissect dissolve distil distill distort distract distress
     distrust disturb divert divide divulge dock dodge dominate dose double douse downgrade drag
     drain drape dredge drench dress drill drizzle drown drug dub dump duplicate dust dye earmark
     ease eclipse educate eject electrify elevate eliminate embarrass embezzle emboss embroider emit
     emphasise emphasize empower enact enamel encircle enclose encourage end endanger endow energize
     engage engineer engrave engulf enhance enlarge enlist enrage enrich enrol enroll ensure
     entertain envisage envy equip eradicate erect erode escalate escort establish estimate etch
     evacuate evade evict evoke exacerbate exaggerate excavate excise excite exclude excuse exempt
     exercise exhaust exhibit exhume exile exonerate expand expedite expel exploit explore expose
     express extend extinguish extort extradite fabricate facilitate fake falsify fascinate fasten
     favor favour fax fell fence ferry fertilise fertilize field fillet filter finalise finalize
     fine firewall flatten flatter flip flog flood floss fluff flush focus foil fool forbid force
     forecast foreclose foresee forfeit forge forget forgive form format formulate fortify foster
     fracture frame free frighten frustrate fuel fulfil fulfill fumigate furnish garnish gather
     gauge gift gild glaze glue govern grab grade grasp grate grease greenlight grind grip groom
     ground guarantee guess guide gut hack hail halt halve hammer hamper handcuff hang harass harden
     harm harness harpoon hash hatch haul heal hear hem highlight hijack hinder hoard hoist honor
     honour hoover horrify hose hug humiliate hunt hurl hurt hydrate idolize ignite illuminate
     illustrate imitate immerse immunize impair impale impeach impede impersonate implant implicate
     impose impound impress imprison inaugurate incinerate incite incorporate indent indicate indict
     induce infect infer infiltrate inflate inflict influence infringe infuriate inhibit initialise
     initiate inject inoculate inscribe insert inspire instantiate instigate institute instruct
     insulate insult insure integrate intensify intercept interpret interrogate interrupt intimidate
     intrigue introduce intubate inundate invade invalidate inventory invest invoke irrigate
     irritate isolate itemize jail jam jeopardize jettison judge jumpstart justify kidnap kindle
     knead knit lace lacquer ladle laminate land landscape lash lasso latch launder lay lead leak
     lease legalise legalize lengthen level levy liberate license lick light limit link lint liquefy
     liquidate litter lobby localize locate lodge loosen loot lubricate lure magnetize magnify
     mandate manipulate map marinate market marshal mash mask massage master maul maximize mediate
     melt memorise memorize mentor merge microwave milk mimic mince mine minify minimise minimize
     mint misinterpret mislead misplace misquote misread misspell mistreat misunderstand misuse
     mitigate mix mobilise mobilize mock model moderate modernise modernize moisten moisturize moor
     mop mortgage motivate mould mount mourn muffle mug mulch murder mute muzzle nail name narrate
     nationalise nationalize navigate neglect negotiate net neutralize normalize notarize nourish
     nudge nullify nurse nurture obey obfuscate obscure obstruct occupy offend offset oil omit
     oppose optimise orbit orchestrate organise organize oust outbid outclass outlaw outline
     outnumber outperform outplay outrage outsource outvote overcharge overcome overcook overhaul
     overhear overheat overload overpay overpower override overrule overrun oversee overshadow
     overtake overthrow overturn overwhelm overwrite own package pad page pamper paralyse paralyze
     parboil pardon pare partition paste pasteurize pat patent patrol pause pave pawn peck pedal
     pelt pen penalise penalize penetrate perceive perfect perforate perfume permit persecute
     persuade pester pet petition photocopy phrase pickle pierce pilot pinch ping pinpoint pioneer
     pirate pitch place plague plait plaster pleat pledge plot plough plow pluck plug plunder poach
     pocket poison poke police poll pollinate pollute popularize portray position postpone pot pound
     pour power practice practise preach precede predict prefer preheat premiere preorder prepay
     preserve press presume price prick prime prioritise prioritize privatise privatize probe
     proclaim procure prod profile program prohibit project prolong prompt pronounce prop propel
     prototype prove provision provoke publicise publicize pump punch puncture punish puree purge
     purify pursue puzzle quarantine quarter quash quell quench query queue quilt quiz quote raid
     rake ram rank ransack ransom rate ratify ration rattle ravage re-elect reactivate rear
     rearrange reassess reassign reassure rebalance rebase rebook rebrand rebuke rebut recalculate
     recalibrate recall recapture recharge recite reclaim recognise recognize recompile reconcile
     recondition reconfigure reconnect reconsider reconstruct recount recoup recover recreate
     rectify redact redeem redefine redeploy redevelop redirect rediscover redo redraft redraw
     reelect refactor refer referee reference refinance refine refit refloat reform reformat
     refrigerate refuel refurbish refuse refute regulate rehearse reheat rehome reimburse reindex
     reinforce reinstate reintroduce reinvest reissue reiterate relaunch relax relay relieve reload
     relocate remake remand remedy remember remind remix remodel remortgage render renegotiate
     renounce reorder reorganise reorganize repack repackage repaint repatriate repay repeal repeat
     repel rephrase replant replay replenish replicate reposition repossess repot represent repress
     reprimand reproduce repurpose reroute rescan reschedule rescind reseal research resell resettle
     reshape respect restock restrain restrict restructure restyle resubmit resume resupply
     resurface resuscitate retain retell retest retouch retract retrain retry retweet reunite reuse
     revalue revamp reveal reverse revert revive rewire reword rework rezone ride ridicule rig ring
     rip rivet roast rob rock roll rotate route rub ruin sabotage sack sacrifice sadden saddle
     safeguard sail salt salute salvage sample sanction sand sandblast sanitise satisfy saturate
     saute savor saw scald scale scare scatter scold scoop scorch scour scout scrap scrape scratch
     screen screw script scrutinise scrutinize sculpt sear season seclude sedate seduce seed segment
     seize sentence separate sequence serenade serialize settle sever shade shadow shake shame
     shampoo shape share sharpen shave shear shell shelter shelve shield shift shock shoot shoplift
     shorten shortlist shove shovel showcase shred shrink shuffle shun shut sideline sieve sift
     sight signal silence simmer simulate sink sip sketch skewer skim slacken slam slander slap
     slash slaughter slay slit slow smash smear smelt smooth smother smudge smuggle snap snatch snip
     snub soak soften solder solicit soothe sort source sow spare spark spawn spay spear spearhead
     specify spell spike spill spin splash splice split spoil sponge spook spoon sprain spray spread
     sprinkle spur squander squash squeeze squirt stab stabilise stabilize stack staff stage stain
     stalk stall stamp standardise standardize staple starch startle starve state steam steep steer
     stem stencil sterilise stifle stimulate sting stipulate stitch stock stoke storm stow
     straighten strain strand strangle stream streamline strengthen stress stretch strip stroke
     structure stub stuff stun style subcontract subdue sublet subpoena subsidise subsidize
     substitute subtitle subtract subvert sue summarise summon supersede supervise supplement
     suppress surprise surrender surround survey suture swab swallow swamp swap sway sweeten swipe
     switch sync synchronise synchronize syndicate synthesize table tabulate tackle tailor taint
     tally tame tan tap tape target tarnish taunt tax tear tease telephone televise tempt tenderize
     terrify terrorize tether thaw thicken thrash thread threaten thrill throttle thwart tick tickle
     tidy tie tile tilt tint tip toast toggle tolerate topple torch torment torpedo torture toss
     trace trade trample tranquilize transcribe transform transmit transplant transport trap
     traverse trawl triage trick trigger triple trouble trounce truncate trust tug tune tutor tweak
     tweet twist type typeset umpire unbolt unbox unclog undercut underestimate underline undermine
     underpay underpin understand undertake underwrite undo unearth unfasten unfold unfreeze unhook
     unify unite unleash unmask unmount unnerve unpin unpublish unravel unroll unscrew unseat
     unsettle unsubscribe untangle untie unveil unwrap unzip uphold upholster uproot upset upstage
     urge usurp utilise utilize utter vacate value vandalise vandalize vaporize varnish vectorize
     vent ventilate vet veto vindicate violate voice void waive wake wallpaper warm waste waterproof
     wax weaken weave weed weld wheel whip whisk whisper whitelist whiten whitewash widen wield
     winch wire withhold woo worry worship wound wreck wrench wring x-ray yank zip").

:- word_list(phrasal_deed,
    "act_out add_up back_up bail_out beat_up blow_out blow_up book_up break_down break_off break_up
     bring_back bring_down bring_forward bring_in bring_up build_up burn_down buy_out buy_up
     call_back call_in call_off call_out carry_away carry_off carry_out check_in check_out chop_down
     chop_up clean_out clean_up clear_away clear_out clear_up close_down cordon_off cover_up
     cross_out cut_back cut_down cut_off cut_out cut_up dig_out dig_up draw_up drive_away drive_off
     drive_out drop_off eat_up fight_off figure_out fill_in fill_out fill_up filter_out finish_off
     fix_up follow_up give_away give_back give_out hand_back hand_in hand_out hand_over hang_up
     head_off heat_up help_out hold_back hold_up hook_up hunt_down iron_out kick_off kick_out
     knock_down knock_out knock_over lay_down lay_off lay_out leave_behind leave_out let_down let_in
     let_out lift_up line_up lock_away lock_out lock_up look_up mark_down mark_up mess_up mix_up
     mop_up move_back move_forward open_up pack_away pack_up pass_on pass_over pay_back pay_off
     pay_out phase_in phase_out pick_out pick_up plug_in point_out print_out pull_down pull_out
     pull_over pull_up push_back push_over put_away put_back put_down put_forward put_off put_out
     put_together put_up read_out rent_out rip_off rip_out rip_up roll_back roll_out roll_up
     round_up rub_out rule_out run_down run_over scale_back scale_down scale_up seal_off sell_off
     send_away send_back send_in send_off send_out set_aside set_off set_out set_up shoot_down
     shut_down shut_off shut_out sign_off sign_up single_out slow_down snap_up sort_out speed_up
     spell_out spin_off stamp_out start_up sum_up sweep_away sweep_up switch_off switch_on
     take_apart take_away take_back take_down take_out take_over tear_down tear_off tear_up think_up
     throw_away throw_out tidy_up tie_up tip_off tow_away track_down try_out turn_away turn_down
     turn_off turn_on type_in type_up use_up vote_down vote_out wake_up warm_up wash_away wash_up
     wear_out weed_out wind_down wind_up wipe_out work_out wrap_up write_down write_off write_up").

% It is a deed only if people do it: not "the town saw a boom" or "the book sold 900 copies".
:- word_list(human_deed,
    "assume believe concede desire do dread earn embrace expect fear feel fly give grow hate know
     love measure need promise propose regret resist say see sell spend suggest taste tell tour try
     walk wear weigh witness").

% With some objects it is no deed: "caught the flu", "makes a good pet".
:- word_list(light_verb,
    "attend bite bring cast catch develop draw drop enter hit join keep kick lose make miss pass pay
     pick play raise receive run set strike throw").

% Its object may be a part of its subject: "tore a ligament", "burst a tyre".
:- word_list(bodily_verb,
    "bend break bruise bump burn burst chip close crack cut dislocate fracture hurt injure lift lose
     lower move open pull puncture raise rip rupture scald scratch shake shatter shed smash snap
     split sprain strain stretch tear twist").

%!  active_idiom(+Verb, +Noun) is semidet.
%
%   The phrase loses its sense in the passive: "kicked the bucket".

active_idiom(Verb, Noun) :-
    idioms(Verb, Nouns),
    memberchk(Noun, Nouns).

idioms(bite, [bullet, dust]).
idioms(catch, [bug, bus, eye, ferry, flight, plane, sun, train, tram, virus]).
idioms(draw, [blank, line]).
idioms(hit, [bottle, ceiling, gym, hay, headlines, jackpot, market, road, roof, sack, shelves]).
idioms(keep, [faith, peace, time]).
idioms(kick, [bucket, habit]).
idioms(lose, [ground, height, plot, pressure, sleep, speed, thread, track, way, weight]).
idioms(make, [cut, final, flight, grade, headlines, list, news, squad, team, train]).
idioms(play, [field, fool, market]).
idioms(run, [gauntlet, risk]).
idioms(see, [light, point]).

% Whatever its object, the recipient gets it. Not "give", as in "gave Ann a headache".
:- word_list(handing_verb,
    "allocate assign award bake book build buy cook e-mail email fax feed fetch forward grant hand
     issue knit lend loan mail offer order pay post pour read rent sell send serve ship sing teach
     tell text wire write").

% Nothing changes hands in "gave Bob a lift" or "showed Bob the door".
:- word_list(given_idiom,
    "axe bath bell boot buzz call door elbow kiss lesson lift line look push ropes sack shot shower
     slip stick").
