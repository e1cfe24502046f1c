:- module(english_verb_fields, [verb_field/2]).
:- use_module(redraft(morphology/word_lists)).

:- discontiguous verb_field/2.

/** <module> Which English verbs take the modifiers that not every verb can

A verb goes in, with any particle after "_": verb_field(moving, walk) holds. A verb of aspects.pl
that is missing from a list is known not to take that modifier, so a doubtful verb belongs in it.
*/

%!  verb_field(?Field, ?Verb) is nondet.

% It takes a goal, a source or a path: "walked to the door".
:- word_list(verb_field(moving),
    "advance amble ascend bolt bounce bound branch canoe circle circulate clamber climb coast come
     come_back come_down come_in come_out come_over come_up commute continue converge crawl creep
     cross cruise cycle dart dash defect depart descend dive diverge divert drift drip drive
     drive_away drive_off drop edge emigrate escape expand extend fall fall_back fall_down flee flit
     float flock flow flutter fly fly_away fly_back fly_out gallop get_back get_down get_out glide
     go go_away go_back go_down go_in go_on go_out go_up head head_back head_off head_out hike
     hitchhike hobble hop hurry hurtle immigrate jog journey jump lead leak leap limp lope lumber
     lurch march meander migrate move move_away move_back move_in move_on move_out navigate ooze
     pace paddle parade pass pedal plod plummet plunge pour proceed progress race radiate ramble
     recede redirect relocate retreat return reverse ride roam roll row run run_away run_off rush
     sail saunter scamper scatter scroll scurry scuttle seep set_off set_out shift ship shuffle
     shuttle sink skate ski skip skitter slide slink slither slope sneak soar speed spill spiral
     sprawl spread spring sprint stagger steer step step_back step_out stomp storm stray stream
     stretch stride stroll strut surge swagger swarm swim swing swivel swoop taxi tiptoe tour
     traipse transfer travel trek trickle trot trudge trundle tumble veer venture voyage waddle wade
     walk walk_away walk_back walk_in walk_off walk_out wander wind withdraw wriggle zigzag zoom").

% Likewise, of its object: "sent the box to Oslo".
:- word_list(verb_field(carrying),
    "abduct accompany airlift banish bat bring bring_back carry chase convey cycle deliver deport
     direct dispatch distribute divert divide drag drive escort evacuate exile expel extradite ferry
     fetch flick fling fly follow force forward funnel guide haul herd hoist hurl kidnap lead lift
     lower lure move propel pull push redirect relay relocate reroute return ride roll route row run
     rush sail scatter scoop send send_back send_out shift ship shove slide smuggle steer take
     take_away take_back take_out throw toss tow transfer transport usher walk wheel withdraw
     yank").

% After it, "upstairs" says where to, and not where.
:- word_list(verb_field(heading), "come dash go head hurry return rush step").

% It takes "to" someone: "wrote to Bob", "sold the car to Bob".
:- word_list(verb_field(addressing),
    "address admit advertise allocate announce answer apologise apologize appeal apply assign award
     beckon bequeath bestow bow bring broadcast call cater cede chat communicate complain concede
     confess confirm contribute declare dedicate delegate deliver demonstrate deny describe dictate
     disclose dispatch dispense display distribute donate email explain export express fax feed file
     forward gesture gift give give_back grant hand hand_in hand_out hand_over hint interpret
     introduce issue lease leave lecture lend license lie loan lodge lose mail make market mention
     mumble murmur mutter nod offer owe pass pay pay_back pitch play pledge post pray preach
     prescribe present promise propose protest prove provide quote read reaffirm recite recommend
     recount redistribute refund reiterate relay release relinquish remark rent repay repeat reply
     report resell resend respond return reveal say scream sell sell_off send send_back send_out
     serve ship shout show signal sing speak state submit suggest supply surrender swear talk teach
     televise tell testify text transfer tweet wave whisper whistle write yell yield").

% It takes "from" a source, though nothing need move: "bought it from Bob".
:- word_list(verb_field(obtaining),
    "abduct abstain accept acquire adapt adopt amass arrive ask ban bar borrow build buy call
     check_out choose claim clear clip clone collect conceal confiscate cut deduct delete demand
     derive detach deter differ disappear discharge disconnect dismiss distill draw drink drop_out
     earn eat elicit emerge enter eradicate erase evict evolve exclude exempt exit expect extract
     extradite fire free gain gather generate get grab graduate grow harvest hear hide hire inherit
     isolate kidnap learn lease leave load log_out loot make manufacture mine obtain omit order
     originate phone pick pick_up pluck prevent procure produce prohibit protect purchase purge
     quote raise read reap recapture receive reclaim recover recruit redact refrain rent request
     require rescue resign restrain retire retrieve rise salvage scoop scrape seek seize select
     separate shelter shield snatch solicit source steal stem step_down strip suspend take take_off
     tear unearth unplug unsubscribe vanish wake wake_up win wipe withhold write yank").

% It takes "about" a topic.
:- word_list(verb_field(discussing),
    "advise agree alert argue ask bicker blog boast bother brag brief brood call care chat chatter
     comment communicate complain confer confront consult contact cry debate decide disagree dream
     educate email enquire fight file forget fret fume give gossip grumble hear hesitate inform
     inquire interview joke know lament laugh learn lecture lie lodge make meet message moan mutter
     negotiate notify petition phone poll post preach protest publish quarrel question raise rant
     rap read receive reflect remind reminisce reply report reprimand respond ring say scream send
     shout sing speak speculate submit talk taunt teach tease tell testify text think tweet warn
     whine whisper wonder worry write yell").

% It takes "by 3%" or "sharply", as every gradual verb does.
:- word_list(verb_field(scalar),
    "adjust affect alter beat bleed brake breathe bruise burn change climb compress contaminate
     criticise criticize cut damage delay depend differ disagree disrupt downgrade drink edit exceed
     extend fail flood fluctuate go_down go_up harm hurt impress injure invest jump lag lead leak
     leap lift limit lose magnify misjudge miss modify move outnumber outperform outscore overshoot
     pick_up pollute rain rally rely restrict revise rewrite shake slide slip smoke snow spend
     subsidise subsidize suffer surpass sweat swerve thrash trail trim tumble turn underperform veer
     win wound").

% It takes a price or a level: "closed at $12", "sold it for $5".
:- word_list(verb_field(pricing),
    "acquire auction bid bill book borrow bottom buy cap charge close cost deliver end estimate
     finish fix get hire hold lease lend level_off list obtain offer open order peak plateau price
     procure provide purchase quote renew rent repair resell reserve retail sell sell_off sell_out
     serve set settle ship stabilise stabilize stand start stay steady subscribe supply trade
     upgrade value").

% The sum in its "for $5" is the price of a thing, and no fee for the deed.
:- word_list(verb_field(trading),
    "acquire advertise auction bid book borrow buy buy_back buy_out get go hire lease let list
     market obtain offer order pawn pick_up procure purchase renew rent rent_out resell reserve
     retail sell sell_off serve settle snap_up subscribe sue trade").

% It takes "third".
:- word_list(verb_field(ranking),
    "arrive come end finish lie place qualify rank rate seed sit stand start").

% It takes "loudly".
:- word_list(verb_field(sounding),
    "announce answer applaud argue ask bang bark beep bleat bleep blow boo breathe buzz cackle call
     celebrate chant chat chatter cheer chew chime chirp chuckle clap clatter click close comment
     complain cough count crack crackle crash creak croak cry curse declare demand disagree drip
     drum eat echo exclaim explode gasp giggle greet grind groan growl grumble grunt hammer hiccup
     hiss honk hoot howl hum insist knock lament laugh moan mock moo mumble murmur mutter neigh
     object pant play pop pray proclaim protest purr quack quarrel rap rattle read recite remark
     repeat reply respond ridicule ring roar rumble run rustle say scream screech shout shriek shut
     sigh sing sizzle slam snap snarl sneeze sniff snore snort sob speak splash squawk squeak squeal
     stamp stomp swear talk tap taunt tell thank thunder tick toot tweet vibrate wail warn weep
     wheeze whimper whine whirr whisper whistle yawn yell").

% With no object, it is not done on purpose, so it takes no "carefully" and no "with a knife".
:- word_list(verb_field(involuntary),
    "age arise awake awaken backfire black_out bleed bloom blow_up blush break break_down break_out
     buckle burst capsize cave_in choke clog collapse collide corrode crack crash crumble decay
     dehydrate derail deteriorate die disintegrate drown erupt evaporate expire explode fade fail
     faint fall fall_down fall_over flood freeze go_off hatch hiccup ignite jam lapse leak
     malfunction melt misfire occur overflow overheat overturn panic pass_out peak perish relapse
     ripen rot run_out rupture rust shatter shiver shrink sink skid slip snap sneeze spoil stall
     stumble swell thaw time_out topple tremble trip wake wake_up wilt wither").

% A state that may hold well or badly.
:- word_list(verb_field(graded),
    "benefit comply conform count cover depict differ feel fit hurt know like live love match
     portray rank recognise recognize remember represent resemble respect speak suit tolerate trust
     understand withstand").

% With no object, it ends what was going on: "taught law and retired in 2010".
:- word_list(verb_field(ending),
    "abate adjourn cease clear clear_up close close_down conclude die die_down disappear disband
     disperse dissipate ease ease_off end expire fade finish graduate lapse lift melt open pass_away
     qualify recover reopen resume retire subside terminate thaw vanish weaken wear_off wind_up").

% It only starts or ends a movement, so its goal is that of a verb next to it: "slipped and fell to
% the floor".
:- word_list(verb_field(veering),
    "bend bump crash drop_out fall_over get get_in land lean look plough plow point pull_out rise
     skid slip stumble swerve trip turn turn_back").

% A state in the simple present, but otherwise perhaps an event: "contained the fire".
:- word_list(verb_field(eventive),
    "accept allow contain count cover derive employ exclude face feature fit forbid include
     incorporate match offer overlook permit prohibit rank rate recognise recognize repel represent
     require resist seat support surround target tolerate withstand").

% In the simple present, it gives hours of business.
:- word_list(verb_field(opening),
    "be_available be_closed be_open close open remain_open shut stay_open").

% In the simple present, it says when or where a machine or a service is at work.
:- word_list(verb_field(operating), "air fly function operate run sail work").

% With an adjective or a noun after it, it is a change: "went bankrupt".
:- word_list(verb_field(becoming), "become come fall get go grow turn").

% It takes a "for" that says why, or to what end.
:- word_list(verb_field(accounting),
    "apologise apologize arrest blame book buy charge criticise criticize demote excuse fine forgive
     impeach jail mock order persecute petition praise prosecute punish reimburse reprimand reward
     ridicule save scold sue thank").

% It undoes a change: "closed for repairs and reopened in May".
:- word_list(verb_field(resuming), "come_back recover reopen restart resume return").

% It takes one for its object too, but not one that its subject goes to: "loaded the van and drove
% to Leeds".
:- word_list(verb_field(transferring),
    "add admit affix attach attract back_up blow broadcast cast channel clip clone commit connect
     convert copy demote deploy deposit downgrade download drain draw drop dump duplicate eject
     elevate email embed empty enter expand export extend fax feed get hit immerse import inject
     insert invite kick knock launch load log mail merge migrate pack paste pile pipe post pour
     print project promote publish pump put raise reassign record redistribute refer reintroduce
     release relegate remove restore save scan slot smack spill spread stream summon sweep switch
     sync tape track translate transmit transplant unload upgrade upload wire write").

% A place after it may be that of its object: "owns a shop in Leeds".
:- word_list(verb_field(owning), "boast have house own possess").
