:- module(english_noun_events, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among events */

:- nouns([meeting],
    "anniversary appointment arraignment auction audition baptism baptismal bash briefing burial
     carnival celebration ceremony check-up checkup christening colloquium commemoration concert
     conclave conference consultation convention conversation coronation course debate debrief
     debriefing demo demonstration discussion encounter exam examination exhibit exhibition expo
     fair festival fete fiesta forum funeral gala gathering get-together gig graduation hackathon
     hearing inauguration inquest interview jamboree jubilee keynote lawsuit lecture lesson
     litigation liturgy masquerade masterclass matinee meeting meetup negotiation orientation
     pageant parade practice premiere presentation proceeding proceedings procession protest rally
     reception recital rehearsal retreat retrospective reunion rite ritual roundtable screening
     seminar session showcase sit-in sitting sleepover soiree stand-up standup symposium tasting
     training trial vigil wake webinar wedding workout").
:- nouns([meeting, substance, measure], "mass").
:- nouns([meeting, land], "summit").
:- nouns([meeting, artwork], "play show").
:- nouns([meeting, task], "test").

:- nouns([contest],
    "battle bet bout brawl by-election challenge championship clash combat competition conflict
     contest decathlon derby dispute duel election feud fight final friendly grand-prix inning
     innings lottery marathon melee olympics play-off playoff poll primary qualifier quarrel
     quarter-final quarterfinal race raffle referendum regatta rematch rivalry round scuffle
     semi-final semifinal shootout showdown siege skirmish slalom sprint standoff struggle
     sweepstake tiebreak tiebreaker tournament triathlon wager war warfare").
:- nouns([contest, item], "match").
:- nouns([contest, software, field], "game").
:- nouns([contest, task], "campaign").
:- nouns([contest, idea], "argument").
:- nouns([contest, right], "vote").

:- nouns([task],
    "abortion action activity adaptation adjustment advertising aid amputation appendectomy
     assistance attempt attention audit authentication autopsy backlog biopsy booking calculation
     calibration care catering census check-in check-out checkin chore clean-up cleaning cleanup
     clearance collection comparison compilation computation conservation construction consulting
     conversion cooking correction debugging deletion demolition deploy deployment diagnosis
     dialysis disposal distribution dredging drilling driving editing effort encryption enforcement
     errand evacuation excavation execution exercise experiment exploration extraction fix
     fundraising handling handover harvesting help hiring hunt immunisation immunization
     implementation initiative inspection install installation integration intervention
     investigation ironing labor labour learning logistics logout maintenance makeover manufacture
     manufacturing marketing massage merge migration mission modification monitoring mri observation
     onboarding operation optimisation optimization overhaul packing parking patrol planning
     preparation printing procedure processing procurement production project proofreading
     publishing quest reboot rebuild recall reconciliation reconstruction recovery recruitment
     recycling redesign redevelopment refactor refactoring refit refurbishment rehab rehabilitation
     removal rendering renewal renovation repair rescue research reservation reset restart
     restoration restore restructuring retry revision rollback rollout salvage scan scanning search
     selection servicing setup shopping sign-up signup simulation sorting sowing sterilisation
     stocktake supervision surgery surveillance sync synchronisation synchronization task teaching
     testing transaction transfusion transplant triage troubleshooting ultrasound undertaking upkeep
     use vaccination validation verification wash washing weeding work workflow workload writing
     x-ray").
:- nouns([task, group, meeting], "service").
:- nouns([task, goods], "delivery").
:- nouns([task, document], "review study survey").
:- nouns([task, document, money], "check").
:- nouns([task, money], "transfer").
:- nouns([task, role], "job").

:- nouns([journey],
    "ascent climb commute cruise descent excursion expedition flight getaway hike honeymoon jaunt
     jog journey layover march odyssey outing pilgrimage ramble ride run safari sailing sightseeing
     stay stopover stroll swim take-off takeoff tour travel trek trip vacation visit voyage walk").
:- nouns([journey, time], "holiday").

:- nouns([incident],
    "abduction abuse accident altercation ambush anomaly arrest arson assassination assault atrocity
     attack backlash bankruptcy blackmail blackout blast blaze blockade blockage blowout blunder
     bombing bottleneck boycott breach break-in breakage breakdown bribery burglary calamity
     cancellation carnage catastrophe cave-in chaos collapse collision complication congestion
     contamination controversy corrosion corruption coup crash crime crisis cyberattack damage
     deadlock death defect delay derailment destruction disaster discrepancy disruption disturbance
     downtime downturn embezzlement emergency epidemic erosion error espionage eviction exception
     exploit explosion failure famine fatality fault felony fiasco flaw forgery fraud genocide
     glitch gridlock hack harassment hardship harm hazard heist hiccup hijacking hitch hoax hold-up
     holdup homicide incident inconvenience infestation infraction infringement interference
     interruption intrusion invasion kidnapping killing lapse layoff leak leakage lockdown lockout
     looting malfunction manslaughter massacre meltdown mess misconduct misdemeanor misdemeanour
     misfire misfortune mishap mismatch misprint mistake misunderstanding mugging murder mutiny
     negligence nightmare nuisance offence offense omission ordeal outage outbreak overcharge
     overdose overflow overheating overload overrun oversight pandemic panic perjury phishing
     pile-up pileup piracy puncture raid rebellion recession regression revolt riot robbery rupture
     sabotage scam scandal segfault setback shipwreck shooting shortage shortfall shutdown slowdown
     slump smuggling snag spill spillage stabbing stampede stoppage strike suicide terrorism theft
     timeout torture treason trespass trouble turbulence turmoil unrest uprising uproar vandalism
     violation violence vulnerability walkout washout wear").
:- nouns([incident, animal], "bug").
:- nouns([incident, idea], "issue problem").

:- nouns([weather],
    "aftershock avalanche blizzard breeze bushfire climate cloud cloudburst cyclone deluge dew
     downpour drizzle drought earthquake eclipse eruption flood flooding fog frost gale gust hail
     hailstorm haze heatwave hurricane landslide lightning mist monsoon mudslide precipitation quake
     rainbow rainfall rainstorm sandstorm sleet snowfall snowstorm squall storm sunshine tempest
     thaw thunder thunderstorm tornado torrent tremor tsunami twister typhoon weather whirlwind
     wildfire wind").
:- nouns([weather, substance], "rain snow").
:- nouns([weather, incident], "fire").

:- nouns([ailment],
    "abscess ache acne addiction ailment allergy amnesia anaemia anemia aneurysm angina anorexia
     appendicitis arrhythmia arthritis asthma autism backache bite bleeding blindness blister
     bronchitis bruise bulimia bunion burn cancer cataract chickenpox chill cholera clot colic coma
     concussion constipation coronavirus cough covid covid-19 cramp cyst deafness deficiency
     dehydration delirium dementia dengue dermatitis diabetes diarrhea diarrhoea diphtheria
     disability disease dislocation disorder dizziness dysentery dyslexia earache ebola eczema edema
     embolism emphysema epilepsy exhaustion fatigue fever flu fracture frostbite gangrene gash
     glaucoma gout graze haemorrhage hangover headache heart-attack heartburn heatstroke hemorrhage
     hepatitis hernia herpes hiv hypertension hypothermia illness impairment indigestion infection
     inflammation influenza injury insomnia itch jaundice laceration lesion leukaemia leukemia lupus
     lymphoma malaria malnutrition measles melanoma meningitis migraine miscarriage mumps nausea
     nosebleed numbness obesity pain palpitation palsy paralysis plague pneumonia poisoning polio
     pregnancy psoriasis rabies rash reflux relapse rheumatism scar schizophrenia scurvy seizure
     sepsis shingles sickness side-effect smallpox sore soreness spasm sprain stiffness sting
     stomachache strain stroke sunburn swelling symptom syndrome tetanus tinnitus tonsillitis
     toothache trauma tuberculosis tumor tumour typhoid ulcer vertigo virus vomiting wart whiplash
     wound").
:- nouns([ailment, event], "cut").
:- nouns([ailment, feeling], "anxiety depression shock stress").
:- nouns([ailment, quality], "cold condition").

:- nouns([sound],
    "accent applause audio bang beat beep bleep buzz cheer chime chirp chord chuckle clang clap
     clatter click crackle creak cry din drumbeat echo fanfare gasp giggle groan growl grunt hiss
     honk hoot howl hum knock laugh laughter moan murmur noise ovation purr rhythm ringtone roar
     rumble rustle scream screech shout shriek sigh silence sneeze snore sob sound splash squeak
     squeal thud thump tick tone voice wail whimper whine whisper yawn yell").

:- nouns([meal], "banquet brunch cookout feast luncheon picnic potluck teatime").
:- nouns([meal, food], "breakfast dinner lunch meal supper").

:- nouns([event],
    "abolition absence acceleration acceptance accession accomplishment achievement acquisition
     acquittal act addition admission adoption advance advancement advent adventure affair
     alteration appearance arrival awakening backhand beginning behavior behaviour birth blow boom
     boost bounce breakout breakthrough breakup breath buildup bump buyout catch ceasefire change
     checkmate climax closure coincidence comeback completion consolidation consumption contraction
     conviction countdown creation cutback cutover debut decay decline decrease delisting demise
     demotion departure deportation deterioration devaluation development deviation disappearance
     discharge discovery dismissal displacement dissolution dive divorce downgrade downswing dream
     drift drop emigration end ending engagement enlargement enrollment enrolment escalation escape
     event evolution exchange exclusion exodus expansion experience expiration expiry expulsion
     extinction failover fall feat finale finish flip flotation fluctuation forehand formation
     glance glimpse handoff happening heartbeat immigration impact improvement inception inclusion
     increase induction influx interaction introduction invention involvement ipo jump kick kick-off
     kickoff launch leap liberation liquidation look marriage maturity merger milestone miracle
     motion move movement nap nomination occasion occurrence onset opening outcome overthrow
     participation pause phenomenon plunge postponement prank privatisation privatization progress
     promotion pull punch push ratification reaction realignment rebirth reduction redundancy reform
     reinstatement relaunch relocation reopening reorganisation reorganization repeal repetition
     reshuffle resignation rest resumption resurgence retirement return reversal revival revolution
     rise rollover rotation sell-off selloff separation shake shakeup shot shrinkage sight slap
     sleep spike split spree start step stop stunt success succession sunrise sunset surge surprise
     surrender suspension swap takeover termination throw touch transformation transition trick turn
     turnaround turnout twist unveiling upswing uptick upturn vibration withdrawal").
:- nouns([event, contest], "defeat draw knockout stalemate triumph upset victory win").
:- nouns([event, money], "sale").
:- nouns([event, measure],
    "assist birdie bogey dunk foul goal homer interception rebound save tackle touchdown try
     wicket").
