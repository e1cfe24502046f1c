:- module(english_noun_events, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among events */

:- nouns([meeting],
    "anniversary appointment arraignment auction audition baptism baptismal bash briefing burial
     carnival celebration ceremony check-up checkup christening colloquium commemoration concert
     conclave conference consultation convention conversation coronation debate debrief debriefing
     demo demonstration discussion encounter examination exhibit exhibition expo fair festival fete
     fiesta forum funeral gala gathering get-together gig graduation hackathon inauguration inquest
     interview jamboree jubilee keynote lecture litigation liturgy masquerade masterclass matinee
     meeting meetup negotiation orientation pageant parade practice premiere presentation proceeding
     proceedings procession protest rally reception recital rehearsal retreat retrospective reunion
     rite ritual roundtable screening seminar session showcase sit-in sitting sleepover soiree
     stand-up standup symposium tasting training vigil wake webinar wedding workout").
:- nouns([meeting, group], "party").
:- nouns([meeting, food, route, meal, plan], "course").
:- nouns([meeting, substance, measure], "mass").
:- nouns([meeting, land], "summit").
:- nouns([meeting, document], "exam").
:- nouns([meeting, document, contest, task], "test").
:- nouns([meeting, artwork], "show").
:- nouns([meeting, artwork, event], "play").
:- nouns([meeting, contest], "lawsuit trial").
:- nouns([meeting, idea], "lesson").
:- nouns([meeting, quality], "hearing").

:- nouns([contest],
    "battle bet bout brawl by-election championship clash combat competition conflict contest
     decathlon derby dispute duel election feud fight final friendly grand-prix inning lottery
     marathon meet melee olympics open play-off playoff poll primary qualifier quarrel quarter-final
     quarterfinal race raffle referendum regatta rematch rivalry round scuffle semi-final semifinal
     shootout showdown siege skirmish slalom sprint standoff struggle sweepstake tiebreak tiebreaker
     tournament triathlon wager war warfare").
:- nouns([contest, food, software, field], "game").
:- nouns([contest, item], "match").
:- nouns([contest, message, idea], "argument").
:- nouns([contest, task], "campaign").
:- nouns([contest, time], "innings").
:- nouns([contest, idea], "challenge").
:- nouns([contest, right], "vote").

:- nouns([task],
    "abortion action activity adaptation adjustment advertising advocacy amputation appendectomy
     assay assistance attempt attention audit authentication autopsy backlog biopsy booking
     calculation calibration care catering census check-in check-out checkin childcare chore
     clean-up cleaning cleanup clearance comparison compilation computation conservation
     construction consulting conversion cooking correction debugging deletion demolition deploy
     deployment detox diagnosis dialysis disposal distribution drainage dredging drilling driving
     editing effort encryption endeavor endeavour enforcement errand evacuation excavation execution
     exercise experiment exploration extraction fix fundraising groundwork handling handover
     harvesting hiring hunt immunisation immunization implementation inspection install installation
     integration intervention investigation ironing labor labour learning logistics logout makeover
     manufacture manufacturing marketing massage merge migration modification monitoring mri
     observation onboarding operation optimisation optimization outreach overhaul packing parking
     patrol planning prep preparation printing probate processing procurement proofreading
     psychotherapy publishing quest reboot rebuild recall reconciliation reconstruction recovery
     recruitment recycling redesign redevelopment refactor refactoring refit refurbishment rehab
     rehabilitation removal rendering renewal renovation repair rescue research reservation reset
     restart restoration restore restructuring retry revision rollback rollout salvage scan scanning
     scrutiny search selection servicing setup shopping sign-up signup simulation sorting sowing
     sterilisation stocktake supervision surgery surveillance sync synchronisation synchronization
     task teaching testing transaction transfusion transplant triage troubleshooting ultrasound
     undertaking upkeep use vaccination validation verification wash washing weeding workflow
     workload x-ray").
:- nouns([task, person], "help").
:- nouns([task, person, data], "backup").
:- nouns([task, group, meeting], "service").
:- nouns([task, goods], "collection delivery").
:- nouns([task, room, document], "study").
:- nouns([task, place, artwork], "work").
:- nouns([task, document], "review survey").
:- nouns([task, document, money], "check").
:- nouns([task, artwork], "production").
:- nouns([task, journey], "mission").
:- nouns([task, event, money], "transfer").
:- nouns([task, money], "aid maintenance").
:- nouns([task, plan], "initiative procedure project").
:- nouns([task, field], "writing").
:- nouns([task, role], "job").

:- nouns([journey],
    "ascent climb commute cruise descent excursion expedition getaway hike honeymoon jaunt jog
     journey layover march odyssey outing pilgrimage ramble safari sailing sightseeing stay stopover
     stroll swim take-off takeoff tour travel trek trip vacation visit voyage").
:- nouns([journey, vehicle], "flight ride").
:- nouns([journey, route], "walk").
:- nouns([journey, route, event], "run").
:- nouns([journey, time], "holiday").

:- nouns([incident],
    "abduction abuse accident adultery altercation ambush anarchy anomaly apocalypse arrest arson
     assassination assault atrocity backlash bankruptcy blackmail blackout blast blaze blight blitz
     blockade blockage bloodshed blowout blunder bombing bottleneck boycott breach break-in breakage
     breakdown bribery burglary calamity cancellation carnage catastrophe cave-in chaos collapse
     collision complication congestion contamination controversy corrosion corruption coup crime
     crisis cyberattack damage deadlock deceit defect delay derailment destruction disaster
     discrepancy disruption disturbance downtime downturn embezzlement emergency epidemic erosion
     error espionage eviction exception exploit explosion failure famine fatality fault felony
     fiasco flaw forgery fraud genocide glitch gridlock hack harassment hardship harm hassle havoc
     hazard heist hiccup hijacking hitch hoax hold-up holdup homicide incident inconvenience
     infestation infraction infringement injustice insolvency insurgency interference interruption
     intrusion invasion kidnapping killing lapse layoff leak leakage lockdown lockout looting
     malfunction malpractice manslaughter massacre mayhem meltdown menace mess mischief misconduct
     misdemeanor misdemeanour misfire misfortune mishap mismatch misprint mistake misunderstanding
     misuse mugging murder mutiny negligence nightmare nuisance offence offense omission ordeal
     outage outbreak overcharge overdose overflow overheating overload overrun oversight pandemic
     panic peril perjury phishing pile-up pileup piracy plight puncture raid rampage rebellion
     recession regression revolt riot robbery rot rupture sabotage scam scandal segfault setback
     shipwreck shooting shortage shortfall shutdown slowdown slump smuggling snag spill spillage
     stabbing stampede stoppage strife suicide terrorism theft timeout torture treachery treason
     trespass trouble turbulence turmoil unrest uprising uproar vandalism violation violence
     vulnerability walkout washout").
:- nouns([incident, animal, software, ailment], "bug").
:- nouns([incident, clothing], "wear").
:- nouns([incident, task, idea], "issue").
:- nouns([incident, ailment], "attack").
:- nouns([incident, sound], "crash").
:- nouns([incident, event], "death strike").
:- nouns([incident, idea], "problem").

:- nouns([weather],
    "aftershock avalanche blizzard breeze bushfire climate cloud cloudburst cyclone deluge derecho
     dew downpour drizzle drought earthquake eclipse eruption flood flooding fog frost gale gust
     hail hailstorm haze heatwave hurricane landslide lightning mist monsoon mudslide nor'easter
     precipitation quake rainbow rainfall rainstorm sandstorm sleet snowfall snowstorm squall storm
     sunshine tempest thaw thunder thunderstorm tornado torrent tremor tsunami twister typhoon
     weather whirlwind wildfire wind").
:- nouns([weather, substance], "rain snow").
:- nouns([weather, incident], "fire").

:- nouns([ailment],
    "abscess ache acne addiction adhd ailment allergy amnesia anaemia anemia aneurysm angina
     anorexia anthrax appendicitis arrhythmia arthritis asthma autism backache bleeding blindness
     blister bronchitis bruise bulimia bunion cancer carcinoma cataract chickenpox chill cholera
     clot colic coma concussion constipation coronavirus cough covid covid-19 cramp cyst deafness
     deficiency dehydration delirium dementia dengue dermatitis diabetes diarrhea diarrhoea
     diphtheria disability disease dislocation disorder dizziness dysentery dyslexia earache ebola
     eczema edema embolism emphysema epilepsy exhaustion fatigue fever fibrosis fit flu fracture
     frostbite gangrene gash glaucoma gout graze haemorrhage hangover headache heart-attack
     heartburn heatstroke hemorrhage hepatitis hernia herpes hiv hypertension hypothermia hysteria
     illness impairment indigestion infection inflammation influenza injury insomnia itch jaundice
     laceration lesion leukaemia leukemia lupus lymphoma malaria malnutrition measles melanoma
     meningitis menopause migraine miscarriage mumps nausea nosebleed numbness obesity palpitation
     palsy paralysis paranoia phobia plague pneumonia poisoning polio pregnancy psoriasis psychosis
     ptsd rabies rash reflux relapse rheumatism scar schizophrenia sclerosis scurvy seizure sepsis
     shingles sickness side-effect smallpox sore soreness spasm sprain stiffness sting stomachache
     sunburn swelling symptom syndrome syphilis tetanus tic tinnitus tonsillitis toothache trauma
     tuberculosis tumor tumour typhoid ulcer vertigo vomiting wart whiplash wound").
:- nouns([ailment, food], "bite").
:- nouns([ailment, software], "virus").
:- nouns([ailment, incident], "burn").
:- nouns([ailment, incident, event, money], "cut").
:- nouns([ailment, incident, feeling], "shock").
:- nouns([ailment, weather, quality], "cold").
:- nouns([ailment, event], "stroke").
:- nouns([ailment, plan, quality], "condition").
:- nouns([ailment, feeling], "anxiety depression pain strain stress").

:- nouns([sound],
    "accent applause audio bang beat beep bleep buzz cheer chime chirp chord chuckle clang clap
     clatter click crackle creak cry din drumbeat echo fanfare gasp giggle groan growl grunt hiss
     honk hoot howl hum knock laugh laughter moan murmur noise ovation purr rhythm ringtone roar
     rumble rustle scream screech shout shriek sigh silence sneeze snore sob sound splash squeak
     squeal thud thump tick wail whimper whine whisper yawn yell").
:- nouns([sound, right, quality], "voice").
:- nouns([sound, quality], "tone").

:- nouns([meal], "banquet brunch cookout feast luncheon picnic potluck teatime").
:- nouns([meal, food], "breakfast dinner lunch meal supper").

:- nouns([event],
    "abolition absence acceleration acceptance accession accomplishment achievement acquisition
     acquittal addition admission adoption advance advancement advent adventure affair alteration
     awakening backhand beginning betrayal binge birth boost bounce breakout breakthrough breakup
     breath buildup bump buyout catch ceasefire checkmate childbirth climax close closure
     coincidence comeback completion conquest consolidation consumption contraction conviction
     countdown crackdown creation crusade cutback cutoff cutover debacle debut decay decrease
     delisting demise demotion departure deportation deterioration devaluation development deviation
     disappearance discharge discovery dismissal displacement dissolution divorce downfall downgrade
     downswing drawdown drift emigration ending engagement enlargement enrollment enrolment
     escalation escape evolution exchange exclusion exodus expansion expiration expiry expulsion
     extinction failover fallout feat finale finish flare flash flip flotation flow fluctuation
     flurry foreclosure forehand formation genesis glance glimpse handoff happening heartbeat
     immigration impact improvement inception inclusion induction influx interaction introduction
     invention involvement ipo jump kick kick-off kickoff launch leap liberation liquidation loop
     lunge marriage maturity merger milestone miracle motion move nap nomination occasion occurrence
     onset onslaught opening outset overthrow participation pause phenomenon playback plunge
     postponement prank privatisation privatization progress promotion pull pursuit push
     ratification reaction realignment rebirth redundancy reform reinstatement relaunch relocation
     reopening reorganisation reorganization repeal repetition resale reshuffle resignation rest
     resumption resurgence retirement retrieval revenge reversal revival revolution rollover
     rotation rush sacrifice sell-off selloff separation serve shakeup shrinkage slap slaughter
     sleep spike split spree start stunt success succession sunrise sunset surge surrender survival
     suspension synthesis takeover termination throw transformation transit transition trick turn
     turnaround turnout twist twitch unveiling upheaval upswing uptick upturn vibration
     withdrawal").
:- nouns([event, person], "arrival").
:- nouns([event, group], "movement").
:- nouns([event, drink], "punch shake").
:- nouns([event, drink, artwork], "shot").
:- nouns([event, part], "boom").
:- nouns([event, place], "end stop").
:- nouns([event, document, money, measure], "return").
:- nouns([event, artwork], "act").
:- nouns([event, meeting, contest], "event").
:- nouns([event, contest], "defeat draw knockout stalemate triumph upset victory win").
:- nouns([event, journey], "dive").
:- nouns([event, incident], "blow").
:- nouns([event, incident, measure], "drop fall").
:- nouns([event, money], "change sale swap").
:- nouns([event, measure],
    "assist birdie bogey decline dunk foul homer increase interception rebound reduction rise save
     tackle touchdown try wicket").
:- nouns([event, measure, plan], "step").
:- nouns([event, measure, plan, idea], "goal").
:- nouns([event, idea], "dream experience outcome").
:- nouns([event, feeling], "surprise").
:- nouns([event, quality], "appearance behavior behaviour look sight touch").
