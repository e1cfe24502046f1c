:- module(english_noun_persons, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among people */

:- nouns([person],
    "abbess abbot abolitionist abuela abuelo abuser academic accompanist accomplice accountant
     accused accuser ace achiever acolyte acquaintance acrobat activist actor actress actuary addict
     adept adjudicator adjunct admin administrator admiral admirer adolescent adopter adult
     adulteress adventurer adversary adviser advisor advocate afghan aficionado african aggressor
     aggrieved agnostic agronomist aide aide-de-camp airman albanian alcoholic alderman algerian
     alien all-rounder allrounder almoner also-ran alternate alto alumna alumnus amah amateur
     ambassador american amiga amigo anaesthetist analyst anarchist ancestor anchorite anesthetist
     angel angler anglican angolan animator announcer antagonist anthropologist antiquary apologist
     apostle apothecary appellant applicant appraiser apprentice approver arab arbiter arbitrator
     archaeologist archbishop archduke archer architect archivist argentine argentinian aristocrat
     armenian armorer armourer arsonist artisan artist artiste ascetic asian aspirant assailant
     assassin assessor assignee asthmatic astrologer astronaut astronomer atheist athlete attache
     attach\u00e9 attacker attendant attendee attorney attorney-general au-pair auctioneer aunt
     auntie aussie australian austrian auteur author autocrat aviator ayah ayatollah babe baby
     babysitter bachelor backbencher backer backpacker badass bagman bailiff baker ballboy ballerina
     bandit bandleader bangladeshi banker bankrupt bantamweight baptist barber bard barista barkeep
     barmaid barman baron baronet barrister bartender baseman bassist batboy bather batsman
     batswoman bavarian bearer beau beautician bedouin beekeeper beggar beginner being belgian
     believer bellboy belle bellhop beloved benchwarmer benefactor berber bereaved berliner bestie
     betrothed bettor bhikkhu bidder bigot bigwig biker billionaire biographer biologist birder
     bisexual bishop blackmailer blacksmith blighter blindside blogger bloke blond blonde blueliner
     boarder boatman boatswain bodybuilder bodyguard boffin bolivian bolshevik bookie bookkeeper
     bookmaker bookseller bookworm boomer boor bootlegger bosnian boss bosun botanist boulanger
     bouncer bounder bourgeois boy boyfriend braggart brahmin brainiac brat brazilian breadwinner
     breeder breton brewer brickie bricklayer bride bridegroom bridesmaid brigadier brigand brit
     briton bro broker brother brother-in-law bruh brunette bruv bubbe buccaneer buddhist buddy buff
     buffoon bulgarian bully bumpkin bureaucrat burgher burglar bursar busboy businessman
     businessperson businesswoman busker busybody butcher butler bystander cabbie cabby cad caddie
     caddy cadet cadre caliph caller calvinist cambodian cameraman cameroonian campaigner canadian
     candidate cannibal canoeist cantor canvasser capitalist captain captive captor cardholder
     cardinal caregiver carer caretaker carpenter cartographer cartoonist carver caseworker cashier
     castaway casualty catalan catcher caterer catholic cavalier celeb celebrant cellist celt censor
     centenarian center-back center-forward centre-back centre-forward centre-half centurion ceo cfo
     chairman chairperson chairwoman challenger chamberlain chambermaid champ champion chancellor
     chandler changeling chanteuse chap chaperone chaplain chargehand charg\u00e9 charioteer
     charlatan charmer chatterbox chauffeur cheapskate cheat cheater cheerleader chef chemist
     cherokee cherub chica chieftain child chilean chiropractor chocolatier choirboy choirmaster
     choreographer chorister christian chronicler chum chump churchgoer churchwarden churl cio
     citizen civilian clairvoyant classmate clergyman cleric clerk clinician clown co-author
     co-founder co-worker coastguard coauthor cobbler cockney coder codger coed cofounder cohabitant
     collaborator colleague collier colombian colonel colonial colonist columnist combatant comedian
     comedienne commandant commander commander-in-chief commando commentator commenter commissar
     commissioner committer commodore commoner communicant communist commuter compadre compatriot
     compere complainant composer compositor comrade con-artist concierge concubine confectioner
     confederate confessor confidant confidante congregant congressman congresswoman conjurer conman
     connoisseur conqueror conquistador conscript conservationist conservative conservator consort
     conspirator constable consul contemporary contender contestant contralto contributor convener
     convenor convert convict coo cook cooper coordinator cop copilot copywriter cornerback coroner
     corporal correspondent cosmonaut cossack costumier councillor councilor counsel counsellor
     counselor counterfeiter countess countryman courier courtesan courtier cousin couturier coward
     cowboy cowgirl cowhand cowherd coworker cox coxswain craftsman creator creep cretin crewman
     cricketer crier criminal critic croat crofter crone crony crook crooner croupier cruiserweight
     crusader crybaby cto cub-scout cuban culprit curate curator curmudgeon custodian cutie
     cutthroat cyclist cynic cypriot czar czarina dabbler dad daddy daimyo dairyman dalai-lama dalit
     dame damsel dancer dandy dane danseur danseuse daredevil darling daughter daughter-in-law
     dauphin deacon deadbeat dealmaker dean debater debutant debutante decathlete deceased deckhand
     decorator defector defenceman defender defenseman deity delegate delinquent demagogue demigod
     democrat demon demonstrator denizen dentist departed dependant dependent deportee depositor
     descendant deserter designer desperado despot detainee detective detractor dev devil devotee
     diabetic diarist dictator diehard dietician dietitian dignitary dilettante dimwit diplomat
     director disabled disbeliever disciple disciplinarian dispatcher dissenter dissident diva diver
     divorcee divorc\u00e9e dj do-gooder docent docker dockworker doctor doge dogsbody dolt
     domestique dominican don doofus doorman dork dosser doubter doula dowager doyen doyenne draftee
     draftsman dragoon dramatist dramaturg draper draughtsman dreamer dressmaker drifter drinker
     dropout drover druggist druid drummer drunk drunkard dubliner duchess dude duelist duffer duke
     dullard dunce dutchman dweeb dweller dyer dyslexic d\u00e9butante earl earner earthling eater
     eavesdropper eccentric economist ecuadorian editor-in-chief educator egghead egyptian elder
     elderly eldest elector electrician elf embezzler emcee emigrant emigre emigr\u00e9e emir emira
     emirati emissary emperor employee empress enchantress endorser enforcer engineer englishman
     englishwoman engraver enrollee entertainer enthusiast entrant entrepreneur envoy epicure
     epileptic equerry equestrian escapee escort esquire essayist estonian ethiopian eunuch european
     evacuee evangelical evangelist everyman ex examinee examiner exec executioner executive
     executor executrix exhibitor exile expat expatriate expert exponent extremist extrovert
     eyewitness facilitator factotum fairy fakir falconer fanatic fanboy fangirl farmer farmhand
     farmworker farrier fascist fashionista father father-in-law featherweight fella fellow felon
     feminist fencer ferryman fiance fiancee fianc\u00e9 fianc\u00e9e fiddler fiduciary fielder
     fiend figurehead filipina filipino fill-in filmmaker finalist financier fink finn firebrand
     firefighter fireman first-timer firstborn fisher fisherman fishmonger fitter flaneur flanker
     flatmate flautist flirt florist flunkey flunky fly-half flyhalf flyweight foe folk follower
     fool footballer footman fop forebear forecaster forefather foreigner foreman forester forger
     fortune-teller forward founder foundling franchisee franciscan frau fraudster freak freeholder
     freelancer freeloader frenchman frenchwoman fresher freshman friar friend frontman frontrunner
     fr\u00e4ulein fuddy-duddy fugitive full-back full-timer fullback functionary funder fundraiser
     furrier fusilier fusspot gadabout gael gaffer gal gambler gamekeeper gamer gangster gaoler
     gardener gastronome gatecrasher gatekeeper gatherer gaucho gay geek geezer geisha gendarme
     genealogist genie gent gentile gentlefolk gentleman geographer geologist geordie ghanaian ghost
     ghostwriter ghoul gigolo girl girlfriend gladiator glaswegian glazier gleaner globetrotter
     glutton go-between go-getter goalie goalkeeper goalscorer goaltender goatherd goblin god
     godchild goddaughter goddess godfather godmother godparent godson goldsmith golfer gondolier
     good-for-nothing goof goofball goon gourmand gourmet governess governor governor-general goy gp
     grad graduate gramps gran grandad grandchild granddad granddaddy granddaughter grandee
     grandfather grandma grandmaster grandmom grandmother grandpa grandparent grandpop grandson
     granny grantee grantor great-aunt great-uncle greengrocer greenhorn greeter grenadier grifter
     gringo griot grocer groom grouch groundskeeper groundsman groundstaff groupie grown-up grownup
     grump guarantor guard guardian guardsman guatemalan guerrilla guest guitarist gunman gunner
     gunslinger gunsmith guru guv guy gymnast gypsy haberdasher habitu\u00e9 hacker hag hairdresser
     hairstylist haitian half-back half-brother half-sister halfback halfwit handmaid handyman
     hanger-on hangman harpist harridan has-been hatter hauler haulier hawaiian hawker hazzan
     headhunter headmaster headmistress headteacher healer hearer heartthrob heathen heavyweight
     heckler heir heiress hellion helmsman helpmate henchman herald herbalist herder herdsman
     heretic hermit hero heroine herr heterosexual hick highbrow highlander hijacker hiker hillbilly
     hindu hippie hipster hireling hispanic historian hitchhiker hitman hitter hoarder hobbyist hobo
     holidaymaker hombre homebody homeboy homebuyer homeless homemaker homeowner homie homosexual
     honcho honduran honeymooner honoree hoodlum hooker hooligan hopeful horseman hostage hostess
     hotelier hothead hotshot houseguest householder housekeeper housemaid housemate housewife hubby
     huckster huguenot humanitarian humorist hun hunter huntsman hurdler husband hussar hussy
     hustler hygienist hypnotist hypocrite icelander iconoclast idealist ideologue idiot idler idol
     ignoramus illusionist illustrator imam imbecile immigrant imp impersonator imposter impostor
     impresario in-law indian individual industrialist infant infanta infantryman infidel infielder
     infiltrator influencer informant informer ingenue ingrate ing\u00e9nue inhabitant inheritor
     injured inmate innkeeper innocent innovator inpatient inquisitor insider insomniac inspector
     instigator instructor insured insurgent intellectual intended intercessor interlocutor
     interloper intermediary intern internee interrogator interviewee interviewer introvert intruder
     inuit invader invalid inventor investigator invigilator invitee iranian iraqi irishman
     ironmonger islander israeli ivorian jailbird jailer jain jamaican janitor jaywalker jerk jester
     jesuit jew jeweler jeweller jihadi jobseeker jobsworth jock jockey jogger joiner jokester
     jordanian journalist journeyman journo judge judoka juggler junior junkie jurist juror kaiser
     kayaker kazakh keeper kenyan keyholder khan kicker kid kiddie kiddo kidnapper killer killjoy
     king kingpin kinsman klutz knave knight know-all know-it-all kosovar kurd kuwaiti laborer
     labourer lackey lad laddie lady laggard laird lama lamplighter landlady landlubber landowner
     lass lassie latecomer latina latino latvian laundress laureate lawbreaker lawmaker lawman
     lawyer layabout layman layperson lazybones leader learner leaseholder leaver lebanese lecher
     lecturer left-back left-winger legatee legionary legislator leper leprechaun lesbian lessee
     lessor lexicographer liaison liar liberal liberian libero libertarian librarian librettist
     libyan licensee liege lieutenant lifeguard lifer lightweight linebacker lineman linesman
     linguist liquidator literati lithuanian litigant litigator litterbug loanee lobbyist local
     locksmith locum lodger londoner loner longshoreman looker-on lookout loosehead looter lord
     loser loudmouth lout lover lowlife loyalist lumberjack luminary lummox lunatic lurker lutheran
     luthier lyricist ma machinist madam madame mademoiselle madman maestro mafioso mage magician
     magistrate magnate maharaja maharani mahatma maid maiden mailman maintainer maitre-d majordomo
     majorette malaysian malcontent malefactor malingerer mam mama mamma man manager manageress
     mancunian maniac manicurist manservant maori marathoner marauder marchioness margrave marine
     mariner marketeer marketer marksman marquess marquis martyr marxist mason masseur masseuse
     mastermind matador matchmaker mate mater mathematician matriarch matron maven maverick mayor
     mayoress mechanic medalist medallist meddler mediator medic medico mendicant mennonite mensch
     mentee mentor mercenary merchandiser mermaid messenger messiah metalworker methodist mexican
     mezzo middleweight midfielder midshipman midwife migrant militant militiaman milkmaid milkman
     millennial miller milliner millionaire mime mimic minder miner minion minister minor minstrel
     minx misanthrope miscreant miser misfit missionary missus mistress mobster modeler modeller
     moderate moderator mogul mom momma mommy monarch moneybags moneylender mongol monk monsieur
     monsignor moocher moppet mormon moroccan moron mortal mortgagee mortgagor mortician mother
     mother-in-law motorcyclist motorist mountaineer mountebank mourner moviegoer mp muchacho
     muckraker muezzin mufti mugger muggle mugwump mullah mum mummy muppet murderer muscovite muse
     musician musketeer muslim mutineer mvp mystic nabob naif namesake namibian nan nana nanny narc
     narrator national nationalist native naturalist navajo navvy nawab naysayer nazi ne'er-do-well
     necromancer negotiator neighbor neighbour nemesis neonate neophyte nephew nerd netizen
     netminder new-yorker new-zealander newbie newborn newcomer newlywed newsagent newscaster
     newsreader next-of-kin nicaraguan nickelback niece nigerian nightwatchman nincompoop ninja
     ninny nipper nitwit no-hoper no-show noble nobleman nobody nomad nominee nonentity nonna nonno
     noob northerner nose-tackle notary novelist novice nudnik numbskull numpty nun nuncio nurse
     nursemaid nutcase nutjob nutritionist nutter nymph oaf oarsman objector oboist observer
     obstetrician occupant occupier octogenarian oddball offender officer official officiant
     offspring ogre oik old-timer oldie oligarch olympian oma omani ombud ombudsman onlooker opa
     openside operative oppressor optician optimist orator orderly ordinand organist originator
     orphan osteopath ostler otaku outcast outfielder outfitter outlaw outpatient outsider overlord
     overseer pa pacesetter pacifist padre paediatrician pagan painter pakistani pal paladin
     palestinian pallbearer panamanian pandit panelist panellist panhandler papa paparazzo pappy
     paraguayan paralegal paralympian paramedic paramour paraplegic paratrooper parent pariah
     parishioner parisian parliamentarian parolee parson part-timer partisan partygoer parvenu pasha
     pashtun passenger passer-by passerby pastor patentee pater patient patissier patriarch
     patrician patriot patrolman patron patsy pauper pawnbroker payee payer paymaster peacekeeper
     peacemaker peasant pedant peddler pedestrian pediatrician pedlar pen-pal penitent pensioner
     peon performer perfumer perjurer perp perpetrator persecutor person peruvian pervert pessimist
     petitioner pharaoh pharmacist philanderer philanthrope philistine philosopher photographer
     physician physicist physio pianist picador picker picketer pickpocket pilgrim pilot pimp
     pinch-hitter pinhead pioneer piper pipsqueak pirate placekicker planner plasterer playboy
     playmaker playmate playwright pleb plebeian plenipotentiary plodder plotter ploughman plowman
     plumber plus-one plutocrat poacher podcaster poet point-guard policeman policewoman
     policyholder policymaker politician politico pollster polyglot polymath pontiff poor pope
     poppet porter poser poseur postdoc postgrad postgraduate postie postman postmaster postmistress
     postulant potentate potter power-forward practitioner prankster prat preacher preceptor prefect
     prelate prepper presbyterian preschooler presenter president preteen pretender priest priestess
     prig prima-donna prince princess prioress prisoner privateer prizewinner pro probationer
     proctor procurator prodigy prof professional professor profiteer progenitor programmer
     progressive promoter proofreader propagandist prophet proponent proposer proprietor
     proprietress prosecutor proselyte prospector prostitute protagonist protege protestant
     protester protestor prot\u00e9g\u00e9 prot\u00e9g\u00e9e provocateur provost prowler prude
     psychiatrist psychic psychopath publican publicist pugilist pundit punk punter pupil puppeteer
     purchaser purist puritan purser pursuer purveyor pushover qatari quack quadriplegic quaker
     quarterback quartermaster queen questioner quisling quitter quizmaster rabbi racketeer
     raconteur radical radiographer ragamuffin raider raja rajah rambler rancher ranger rani rapist
     rapper rapporteur rapscallion rascal rastafarian ratepayer raver reactionary realist realtor
     rebbe rebel receptionist recluse recruit recruiter rector redeemer redhead redneck reeve ref
     referee reformer refugee refusenik regent regicide registrar regular relative reliever renegade
     renter rep reporter representative reprobate republican requester requestor rescuer researcher
     reservist resident respondent responder restaurateur restorer retiree returnee reveler reveller
     reverend reviewer revolutionary rhetorician rich rider rifleman rigger right-back right-winger
     ringleader ringmaster rioter roadie roadworker robber rogue roman ronin roofer rookie roomie
     roommate rotter roughneck rouleur roustabout rou\u00e9 rower royal ruffian runaway runner-up
     running-back rustler rwandan saboteur sacristan saddler sadhu sadhvi sahib sailor saint
     salesman salesperson saleswoman salvadoran samurai sapper satirist satrap saucier saudi savage
     savant savior saviour sawyer saxon saxophonist scalawag scallywag scammer scamp scandinavian
     scapegoat scaremonger sceptic schemer schlemiel schmuck scholar schoolboy schoolchild
     schoolgirl schoolmarm schoolmaster schoolmate schoolmistress schoolteacher scientist scion
     scofflaw scorekeeper scorer scot scotsman scoundrel scouser scout scoutmaster screenwriter
     scribe scriptwriter scrivener scrooge scrounger scrum-half scrutineer sculler sculptor
     sculptress scumbag seafarer seaman seamstress second-in-command secretary secretary-general
     seducer seeker seer semifinalist seminarian sempstress senator sender senegalese seneschal
     senior senor senora senpai sensei sentinel sentry serb serf sergeant servant serviceman settler
     sexagenarian sexton se\u00f1or se\u00f1ora se\u00f1orita shah shaman sharecropper sharpshooter
     shearer sheik sheikh shepherd shepherdess sheriff sherpa shia shiite shill shipmate shipwright
     shirker shoemaker shogun shooting-guard shopkeeper shoplifter shopper shortstop show-off
     showman showoff showrunner shrink shyster sibling sicilian sidekick sifu sightseer signalman
     signer signing signor signora sikh silversmith simp simpleton singaporean singer sinner sir sis
     sissy sister sister-in-law sitter skateboarder skater skeptic skier skinflint skinhead skipper
     skydiver slacker slav slave sleuth slob slouch slovene slowcoach slowpoke sluggard slugger
     small-forward smartass smith smuggler sniper snitch snob snoop snorer snowboarder so-and-so
     socialist socialite sociopath softie soldier solicitor soloist somebody sommelier son
     son-in-law songstress songwriter soothsayer sophomore soprano sorcerer sorceress soul soulmate
     sourpuss sous-chef southerner southpaw sovereign spammer spaniard specialist spectator
     speculator speechwriter speeder spender spendthrift spinster spoilsport spokesman spokesperson
     spokeswoman spook sportsman sportswoman sportswriter spouse sprinter sprog spy spymaster
     squaddie squatter squire stablehand staffer stagehand stalker stallholder stalwart stand-in
     starlet statesman stationer stationmaster statistician steelworker steeplejack stenographer
     stepbrother stepchild stepdad stepdaughter stepfather stepmom stepmother stepmum stepparent
     stepsister stepson stevedore steward stewardess stickler stockbroker stockholder stoic stoker
     stonemason stoner stooge storekeeper storyteller stowaway straggler stranger strategist
     strikebreaker striker strongman student stunner stuntman stylist subaltern subeditor submariner
     submitter subordinate subscriber suburbanite sudanese sufferer suffragette sufi suitor sultan
     sunbather sunni superhero superintendent superior supermodel superstar superuser supervisor
     supplicant supporter supremo surfer surgeon surrogate surveyor survivor suspect swain swami
     swashbuckler sweetheart sweetie swimmer swindler swiss swordsman swot sybarite sycophant
     sympathiser sympathizer syrian sysadmin sysop tactician tailback tailender tailor taiwanese
     talker tanner tanzanian taskmaster taster tattletale tattooist taxpayer teacher teammate
     teamster tearaway techie technician technocrat teen teenager teetotaler teetotaller
     telemarketer teller temp temptress tenderfoot terrorist testator tester texan thane thatcher
     theatregoer theologian theorist therapist thespian thief thinker thug ticketholder tight-end
     tighthead tightwad tiler timekeeper tinker tinkerer tipster titleholder toady toastmaster
     toddler toff tomboy toolmaker toreador tormentor torturer tory tot tourist tout townie townsman
     tradesman tradesperson tradie trafficker trailblazer trainee traitor tramp transcriber
     transgender trapper traveler traveller treasurer trekker trendsetter trespasser triathlete
     trickster triplet troll trombonist trooper troubadour troublemaker troubleshooter trouper
     truant trucker trumpeter trustee tsar tsarevich tsarina tunisian turk turncoat tutor tween
     twerp twin twit tycoon tyke typesetter typist tyrant tyro ugandan ump umpire unbeliever uncle
     underdog undergrad undergraduate underling undersecretary undersigned understudy undertaker
     unemployed unionist upholsterer upstart urbanite urchin uruguayan user usher usherette usurer
     usurper uzbek vacationer vagabond vagrant valedictorian valet valuer vampire vandal vaquero
     vassal vegan vegetarian venezuelan ventriloquist verger vestal vet veteran veterinarian vicar
     vice-president viceregent viceroy victim victor videographer vigilante viking villager villain
     vintner violinist violist vip virago virgin virtuoso viscount visionary visitor vizier vlogger
     vocalist volunteer voter voyager voyeur vp waif waiter waitperson waitress walk-in walk-on
     wallah wally wanderer wannabe warden warder warehouseman warlock warlord warmonger warrior
     washerwoman wastrel watchmaker watchman wayfarer weakling wearer weatherman weaver webmaster
     weightlifter weirdo welder well-wisher welshman welterweight wench werewolf westerner whig
     whippersnapper whistle-blower whistleblower whiz wholesaler wicketkeeper wide-receiver widow
     widower wife wimp winemaker wing-back wingback winger wingman wiseacre wiseguy witch witness
     woman womaniser womanizer wonk woodcutter woodsman woodworker wordsmith workaholic worker
     workman workmate worrier worrywart worshiper worshipper wounded wrangler wrestler wretch writer
     wrongdoer wunderkind wuss yachtsman yank yankee yemeni yenta yeoman yob yogi yokel youngest
     youngling youngster yuppie zambian zealot zimbabwean zombie zookeeper zoologist
     \u00e9migr\u00e9").
:- nouns([person, group],
    "acquirer advertiser affiliate ally associate auditor beneficiary borrower broadcaster buyer
     claimant competitor consignee consultant consumer contractor counterpart counterparty creditor
     customer dealer debtor defendant developer distributor donor employer enemy exporter grower
     importer incumbent insurer investor issuer landlord lender licensor maker manufacturer member
     merchant operator opponent organiser organizer owner participant partner plaintiff predecessor
     producer provider publisher recipient reseller retailer rival seller shareholder shipper
     signatory sponsor stakeholder subcontractor successor supplier tenant trader underwriter vendor
     winner").
:- nouns([person, group, software], "builder client").
:- nouns([person, animal],
    "beast brute companion dwarf female giant human juvenile male monster predator racer
     scavenger").
:- nouns([person, animal, clothing], "boxer").
:- nouns([person, plant], "climber").
:- nouns([person, food], "batter kiwi").
:- nouns([person, food, vehicle], "sub").
:- nouns([person, liquid, machine], "cleaner").
:- nouns([person, clothing], "bowler trainer").
:- nouns([person, furniture], "sleeper").
:- nouns([person, container], "holder pitcher").
:- nouns([person, tool], "finisher ruler walker").
:- nouns([person, machine],
    "cutter driller grader hoister host knitter labeler labeller lifter mover packer paver planter
     player polisher presser reader reaper riveter roaster sorter speaker spinner stacker stitcher
     sweeper tuner").
:- nouns([person, machine, part], "conductor").
:- nouns([person, machine, plan], "model").
:- nouns([person, vehicle], "camper coach fighter").
:- nouns([person, part], "runner").
:- nouns([person, item], "character favorite favourite hunk joker substitute").
:- nouns([person, venue], "diner").
:- nouns([person, document], "guide").
:- nouns([person, message], "bore gossip tease").
:- nouns([person, artwork], "baritone comic tenor").
:- nouns([person, software],
    "agent assistant checker collector downloader driver editor explorer finder handler helper
     interpreter listener master navigator packager peer tracer translator uploader verifier viewer
     watcher wizard").
:- nouns([person, data], "contact").
:- nouns([person, task], "hire").
:- nouns([person, idea], "prospect").
:- nouns([person, field],
    "basque croatian czech german greek hungarian indonesian italian korean nepali norwegian
     romanian russian serbian slovak somali tibetan ukrainian").
:- nouns([person, role], "chief deputy general major marshal premier principal private").
:- nouns([person, quality], "celebrity genius youth").
