:- module(english_noun_persons, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among people */

:- nouns([person],
    "abbess abbot abolitionist absconder abseiler absentee abstainer abuela abuelo abuser academic
     accompanist accomplice accountant accused accuser ace achiever acolyte acquaintance acrobat
     activist actor actress actuary addict adept adherent adjudicator adjunct adjuster adjutant
     admin administrator admiral admirer adolescent adopter adult adulterer adulteress adventurer
     adversary adviser advisor advocate aeronaut affiant afghan aficionado african aggressor
     aggrieved agnostic agronomist aide aide-de-camp airman albanian alchemist alcoholic alderman
     algerian alien all-rounder allrounder almoner also-ran alternate alto alumna alumni alumnus
     amah amanuensis amateur ambassador american amiga amigo anaesthetist analyst anarchist ancestor
     anchoress anchorite anchorman anchorwoman anesthetist angel angler anglican anglophone angolan
     animator announcer antagonist anthropologist antiquary apologist apostle apothecary apparatchik
     appellant applicant appointee appraiser apprentice approver arab arbiter arbitrator
     archaeologist archbishop archdeacon archduke archer archimage architect archivist argentine
     argentinian aristocrat armenian armorer armourer arrestee arse arsehole arsonist artificer
     artisan artist artiste ascetic asian aspirant assailant assassin assayer assessor asshole
     assignee asthmatic astrologer astronaut astronomer atheist athlete attache attach\u00e9
     attacker attendant attendee attorney attorney-general au-pair auctioneer augur aunt auntie
     aunty aussie australian austrian auteur author autocrat aviator awardee ayah ayatollah babe
     babushka baby babysitter bachelor bachelorette backbencher backer backpacker backstabber
     bad-apple badass bagman bagpiper bailee bailiff baker ballboy ballerina bandit bandleader
     bangladeshi banker bankrupt bantamweight baptist barbarian barber bard bargainer bargee barista
     barkeep barker barmaid barman baron baronet barrister bartender baseman bassist bastard batboy
     bather batsman batswoman bavarian beachcomber beadle bearer beatnik beau beautician bedouin
     beekeeper beggar beginner beguine being belgian believer bellboy belle bellhop beloved
     benchwarmer benedictine benefactor berber bereaved berliner berserker bestie betrothed
     better-half bettor bff bhikkhu bibliophile bidder big-cheese big-shot bigot bigwig biker
     billionaire biographer biologist birder birdwatcher bisexual bishop bitch blabbermouth
     black-sheep blackmailer blacksmith bladesmith blighter blindside blockhead blogger bloke blond
     blonde bloodsucker blueliner bluestocking boarder boatman boatswain bobsledder bodybuilder
     bodyguard boffin bogan boilermaker bolivian bolshevik bondsman bonehead bookbinder booker
     bookie bookkeeper bookmaker bookrunner bookseller bookworm boomer boor bootblack bootlegger
     bosnian boss bosun botanist boulanger bouncer bounder bourgeois boy boyfriend braggart brahmin
     brainiac brakeman brat brazilian breadwinner breeder brethren breton brewer brickie bricklayer
     bride bridegroom bridesmaid brigadier brigand brit briton bro broker brother brother-in-law
     brownnoser bruh bruiser brunette bruv bubbe buccaneer buddhist buddy buff buffoon bulgarian
     bully bum bumpkin bureaucrat burgher burglar burgomaster bursar busboy businessman
     businessperson businesswoman busker buster busybody butcher butler bystander cabbie cabby
     cabinetmaker cad caddie caddy cadet cadre caliph caller calligrapher calvinist cambodian
     cameraman cameroonian campaigner canadian candidate cannibal canoeist canoer cantor canvasser
     capitalist captain captive captor capuchin card-shark cardholder cardinal cardsharp caregiver
     carer caretaker carjacker carpenter carpetbagger carter cartographer cartoonist carver
     caseworker cashier castaway castellan casualty catalan catamite catcher catechist caterer
     catholic cavalier caver celeb celebrant cellarer cellist celt cenobite censor centenarian
     center-back center-forward centre-back centre-forward centre-half centurion ceo cfo chairman
     chairperson chairwoman challenger chamberlain chambermaid champ champion chancellor chandler
     changeling chanter chanteuse chap chaperone chaplain chapman chargehand charg\u00e9 charioteer
     charlatan charmer chaser chatelaine chatterbox chauffeur chav cheapskate cheat cheater
     cheerleader cheeseparer chef chemist cherokee cherub chica chieftain child chilean chiropractor
     chocolatier choirboy choirmaster choreographer chorister christian chro chronicler chum chump
     churchgoer churchman churchwarden churl cio ciso citizen civilian clairvoyant classmate
     clergyman cleric clerk clever-clogs clinician clockmaker clodhopper closer clown cmo co-author
     co-founder co-host co-worker coachman coalminer coastguard coauthor cobbler cockney cockswain
     code-monkey coder codger coed coenobite cofounder cohabitant cohost coinventor collaborator
     colleague collier colombian colonel colonial colonist columnist combatant comedian comedienne
     commandant commander commander-in-chief commando commentator commenter commissar commissioner
     committer commodore commoner communicant communist commuter compadre compatriot compere
     complainant composer compositor comptroller comrade con-artist concertmaster concierge
     concubine condottiere confectioner confederate conferee confessor confidant confidante
     conformist congregant congressman congresswoman conjurer conman connoisseur conqueror
     conquistador conscript conservationist conservative conservator consignor consort conspirator
     constable constituent consul contemporary contender contestant contralto contrarian contributor
     convalescent convener convenor convert convict coo cook cooper coordinator cop copilot
     coppersmith copycat copywriter cordwainer cornerback coroner corporal correspondent corsair
     cosigner cosmonaut cosmopolite cosplayer cossack costermonger costumier cottager couch-potato
     councillor councilor counsel counselee counsellor counselor counterfeiter countess countryman
     courier courtesan courtier cousin couturier cover-star coward cowboy cowgirl cowhand cowherd
     coworker cox coxswain cpa cpo crackpot craftsman creator creep cretin crewman cricketer crier
     criminal cripple critic croat crofter crone crony crook crooner croupier cruiserweight crusader
     crybaby cto cub-scout cuban culprit culture-vulture cupbearer curate curator curmudgeon currier
     custodian cutie cutler cutpurse cutthroat cybercriminal cyclist cynic cypriot czar czarina
     dabbler dad daddy daimyo dairyman dalai-lama dalit dame damsel dancer dandy dane danseur
     danseuse daredevil dark-horse darling dastard daughter daughter-in-law dauphin dauphine
     daydreamer dba deacon deaconess deadbeat deadhead dealmaker dean dear dearest debater debutant
     debutante decathlete deceased decemvir deckhand declarant decorator defector defenceman
     defender defenseman deity delegate delinquent deliverer demagogue demigod democrat demon
     demonstrator denizen dentist departed dependant dependent deponent deportee depositor dervish
     descendant deserter designer desperado despot detainee detective detractor dev devil devisee
     devotee diabetic diarist dickhead dictator diehard dietician dietitian dignitary dilettante
     dimwit dingbat diplomat direct-report director disabled disbeliever disciple disciplinarian
     dispatcher disputant dissenter dissident diva diver divorcee divorc\u00e9e dj do-gooder doc
     docent docker dockworker doctor dodger dogcatcher doge dogsbody dogwalker dolt domestique
     dominican dominie don doofus doorkeeper doorman dope dork dosser doubter douche doula dowager
     doyen doyenne draft-pick draftee draftsman dragoman dragonslayer dragoon drama-queen dramatist
     dramaturg draper draughtsman drayman dreamer dressmaker dribbler drifter drinker dropout drover
     drudge druggist druid drummer drunk drunkard dubliner duchess dude duelist duenna duffer duke
     dullard dumbass dunce dunderhead dustman dutchman dweeb dweller dyer dyslexic d\u00e9butante
     eager-beaver earl early-bird earner earthling eater eavesdropper eccentric economist ecuadorian
     editor-in-chief educator egghead egyptian elder elderly eldest elector electrician elf embalmer
     embezzler emcee emigrant emigre emigr\u00e9e emir emira emirati emissary empath emperor
     employee empress emptor emt enchantress endorser enforcer engineer englishman englishwoman
     engraver enquirer enrollee ensign entertainer enthusiast entrant entrepreneur enumerator envoy
     epicure epigone epileptic equerry equestrian eremite escapee escapist escort esquire essayist
     estonian ethiopian eunuch european evacuee evader evaluator evangelical evangelist everyman evp
     ex examinee examiner excellency exec executant executioner executive executor executrix
     exerciser exhibitor exile exorcist expat expatriate expediter expellee expert exponent
     extremist extrovert eyewitness facilitator factotum fairy fakir falconer fanatic fanboy fangirl
     farmer farmhand farmworker farrier fascist fashionista fat-cat fathead father father-in-law
     featherbrain featherweight fella fellow felon feminist fencer ferryman fiance fiancee
     fianc\u00e9 fianc\u00e9e fiddler fiduciary fielder fiend figurehead filipina filipino fill-in
     filmmaker finalist financier fink finn firebrand firefighter fireman first-aider first-timer
     firstborn firstling fisher fisherman fishmonger fitter flaneur flanker flatmate flautist
     fletcher flibbertigibbet flirt floorwalker florist flunkey flunky fly-half flyhalf flyweight
     foe folk follower foodie fool footballer footman footpad fop forager forebear forecaster
     forefather foreigner foreman foreperson forester forger fortune-teller forward founder
     foundling fowler franchisee franciscan francophone fratricide frau fraudster freak freediver
     freedman freeholder freelance freelancer freeloader freemason freethinker frenchman frenchwoman
     fresher freshman friar friend frontbencher frontman frontrunner fr\u00e4ulein fuddy-duddy
     fugitive full-back full-timer fullback fuller functionary funder fundraiser furrier fusilier
     fusspot gadabout gadfly gael gaffer gaijin gal gambler gamekeeper gamer gamin gamine gangmaster
     gangster gaoler gardener gasbag gasfitter gastronome gatecrasher gatekeeper gatherer gaucho gay
     geek geezer geisha gendarme genealogist genie gent gentile gentlefolk gentleman geographer
     geologist geordie geriatric ghanaian ghillie ghost ghostwriter ghoul gigolo gilder gillie girl
     girlfriend giver gladiator glassblower glaswegian glazier gleaner globetrotter glover glutton
     gnome go-between go-getter goalie goalkeeper goalscorer goaltender goatherd goblin god godchild
     goddaughter goddess godfather godmother godparent godson gofer gold-digger goldsmith golfer
     gondolier good-for-nothing goodwife goof goofball goon gossipmonger goth gourmand gourmet
     governess governor governor-general goy gp grad graduate gramps gran grandad grandchild
     granddad granddaddy granddaughter grandee grandfather grandma grandmaster grandmom grandmother
     grandnephew grandniece grandpa grandparent grandpop grandson granny grantee grantor gravedigger
     grease-monkey great-aunt great-uncle greengrocer greenhorn greeter gremlin grenadier greybeard
     grifter gringo griot grocer groom groomsman grouch groundskeeper groundsman groundstaff groupie
     grown-up grownup grump guarantor guard guardian guardsman guatemalan guerrilla guest guitarist
     gunman gunner gunslinger gunsmith guru guttersnipe guv guy gym-rat gymnast gypsy haberdasher
     habitu\u00e9 hacker hag hairdresser hairstylist haitian half-back half-brother half-sister
     halfback halfwit handmaid handyman hanger-on hangman harbormaster harbourmaster hardliner
     harlequin harlot harper harpist harridan has-been hater hatter hauler haulier hawaiian hawker
     hayseed hayward hazzan head-of-state headcase headhunter headliner headmaster headmistress
     headteacher healer hearer heartthrob heathen heavyweight heckler heir heiress hellcat hellion
     hellraiser helmsman helot helpmate henchman herald herbalist herder herdsman heretic
     hermaphrodite hermit hero heroine herr heterosexual hetman hick high-flier high-flyer highbrow
     highflyer highlander highness highwayman hijacker hiker hillbilly hindu hippie hipster
     hired-gun hireling hispanic historian hitchhiker hitman hitter hoarder hobbit hobbyist hobo
     holidaymaker hombre home-help homebody homeboy homebuyer homeless homemaker homeowner
     homesteader homie homosexual honcho honduran honeymooner honoree hoodlum hooker hooligan
     hopeful hophead hoplite horseman hostage hostess hostler hotelier hothead hotshot hotspur
     houseboy housebreaker houseguest householder housekeeper housemaid housemaster housemate
     housewife hoyden hubby huckster huguenot humanitarian humorist hun hunter huntsman hurdler
     husband hussar hussy hustler hygienist hypnotist hypocrite icelander iconoclast idealist
     ideologue idiot idler idol ignoramus illusionist illustrator imam imbecile immigrant imp
     impersonator imposter impostor impresario in-law indian indigent individual inductee
     industrialist inebriate infant infanta infantryman infidel infielder infiltrator influencer
     informant informer ingenue ingrate ing\u00e9nue inhabitant inheritor initiate injured inmate
     innkeeper innocent innovator inpatient inquirer inquisitor insider insomniac inspector
     instigator instructor insured insurgent insurrectionist intellectual intendant intended
     intercessor interlocutor interloper intermediary intern internee interrogator interventionist
     interviewee interviewer introvert intruder inuit invader invalid inventor investigator
     invigilator invitee iranian iraqi irishman ironmonger ironworker islander israeli ivorian
     jack-of-all-trades jackanapes jackass jailbird jailer jain jamaican janissary janitor jaywalker
     jeremiah jerk jester jesuit jew jeweler jeweller jezebel jihadi jobber jobseeker jobsworth jock
     jockey jogger joiner jokester jordanian journalist journeyman journo judge judoka juggler
     junior junkie jurist juror kaiser kayaker kazakh keeper kenyan keyholder khan kibitzer kicker
     kiddie kiddo kidnapper killer killjoy king kingpin kinsman kitesurfer kleptomaniac klutz knave
     knight know-all know-it-all knucklehead kosovar kurd kuwaiti lab-tech laborer labourer lackey
     lad laddie lady ladyship laggard laird lama lame-duck lamebrain lamplighter landlady landlubber
     landowner lapidary larrikin lass lassie late-bloomer latecomer latina latino latvian laundress
     laureate lawbreaker lawmaker lawman lawyer layabout layman layperson lazybones leader learner
     leaseholder leaver lebanese lecher lector lecturer left-back left-hander left-winger leftie
     leftwinger lefty legal-eagle legate legatee legionary legislator leper leprechaun lesbian
     lessee lessor lexicographer liaison liar liberal liberian libero libertarian librarian
     librettist libyan licensee lickspittle liege lieutenant lifeguard lifer lighterman lightweight
     limner linebacker lineman linesman linguist liquidator literati lithuanian litigant litigator
     litterbug litterer little-one live-wire loan-shark loanee lobbyist local locavore lockkeeper
     locksmith locum lodger londoner lone-wolf loner longshoreman lookalike looker-on lookout loon
     loony loose-cannon loosehead looter lord lordship loser loss-adjuster lothario loudmouth lout
     loved-one lover lowbrow lowlife loyalist luddite lumberjack luminary lummox lunatic lurker
     lusophone lutheran luthier lyricist ma machinist madam madame madcap mademoiselle madman
     maestro mafioso mage magician magistrate magnate magus maharaja maharani mahatma maid maiden
     mailman maintainer maitre-d majesty major-domo majordomo majorette makeweight malaysian
     malcontent malefactor malingerer maltster mam mama mameluke mamma man man-at-arms man-child
     manager manageress manciple mancunian maniac manicurist manservant maori marathoner marauder
     marchioness margrave margravine marine mariner marketeer marketer marksman marquess marquis
     martyr marxist mason masseur masseuse mastermind matador matchmaker mate mater mathematician
     matriarch matricide matron maven maverick mayor mayoress mc md meathead mechanic medalist
     medallist meddler mediator medic medico megastar mendicant mennonite mensch mentee mentor mep
     mercenary mercer merchandiser mermaid messenger messiah mestizo metalworker methodist mexican
     mezzo middleweight midfielder midget midshipman midwife migrant militant militiaman milkmaid
     milkman milksop millennial miller milliner millionaire millwright milquetoast mime mimic minder
     miner minion minister minor minstrel minuteman minx misanthrope miscreant miser misfit
     missionary missus missy mistress mobster modder modeler modeller moderate moderator mogul
     mollycoddle mom momma mommy monarch moneybags moneylender mongol monk monsieur monsignor
     moocher moonlighter moppet mormon moroccan moron mortal mortgagee mortgagor mortician mossback
     mother mother-in-law motorcyclist motorist mountaineer mountebank mountie mourner mouthbreather
     moviegoer mp msp muchacho muckraker muezzin mufti mugger muggle mugwump muleteer mullah
     multimillionaire mum mummer mummy munchkin muppet murderer muscovite muse musician musketeer
     muslim mutineer mvp mystic nabob naif namby-pamby namesake namibian nan nana nanny narc
     narrator national nationalist native naturalist navajo navvy nawab naysayer nazi nco
     ne'er-do-well neatnik necromancer negotiator neighbor neighbour nemesis neocon neonate neophyte
     nephew nepotist nerd netizen netminder new-starter new-yorker new-zealander newb newbie newborn
     newcomer newlywed newsagent newsboy newscaster newsie newsreader next-of-kin nibling nicaraguan
     nickelback niece nigerian night-owl nightwatchman nincompoop ninja ninny nipper nitpicker
     nitwit no-hoper no-show noble nobleman nobody nomad nominee nonagenarian nonbeliever
     nonconformist nonentity nonna nonno nonsmoker noob noobie northerner nose-tackle notability
     notable notary novelist novice nudnik number-two numbskull numpty nun nuncio nurse nursemaid
     nutcase nutjob nutritionist nutter nymph oaf oap oarsman objector oblate obligor oboist
     observer obstetrician occupant occupier octogenarian odalisque oddball oenophile offender
     offeror officeholder officer official officiant offspring ogre oik old-bag old-flame old-hand
     old-timer oldie oligarch olympian oma omani ombud ombudsman onanist onlooker opa openside
     operative opportunist oppressor optician optimist orator orderly ordinand organist originator
     orphan osteopath ostler otaku other-half outcast outfielder outfitter outlaw outpatient
     outrider outsider overachiever overlord overseer pa pacesetter pacifist padawan paddler padre
     paediatrician paedophile pagan pageboy painter pakistani pal paladin palatine palestinian
     pallbearer palmer panamanian pandit panelist panellist panhandler panjandrum pantywaist papa
     paparazzo paperboy pappy parachutist paraguayan paralegal paralympian paramedic paramilitary
     paramour paraplegic paratrooper pardoner parent pariah parishioner parisian parliamentarian
     parolee parson part-timer partisan party-animal partygoer parvenu pasha pashtun passenger
     passer passer-by passerby pastor patentee pater patient patissier patriarch patrician patricide
     patriot patrolman patron patroness patsy pauper pawnbroker payee payer paymaster peacekeeper
     peacemaker peacenik peasant pedant peddler pedestrian pediatrician pedlar pedophile peeress
     pen-pal penitent pensioner peon performer perfumer perjurer permittee perp perpetrator
     persecutor person person-of-interest personage peruvian pervert pessimist petitioner petrolhead
     pettifogger pharaoh pharmacist philanderer philanthrope philistine philosopher photographer
     physician physicist physio pianist picador picker picketer pickpocket picnicker pikeman pilgrim
     pillock pilot pimp pinch-hitter pinhead pioneer pipefitter piper pipsqueak pirate pissant pixie
     placekicker plainclothesman planner plasterer playboy playmaker playmate playwright pleb
     plebeian pledgee plenipotentiary plodder plonker ploughman plowman plumber plus-one plutocrat
     poacher podcaster poet poetaster poetess point-guard point-of-contact pointsman policeman
     policewoman policyholder policymaker politician politico pollster polyglot polymath pontiff
     poor pope popinjay poppet porter poser poseur postdoc postgrad postgraduate postie postilion
     postman postmaster postmistress postulant potentate pothead potholer potter poulterer pow
     power-forward practitioner prankster prat preacher prebendary precentor preceptor preemie
     prefect prelate prepper presbyter presbyterian preschooler presenter president preteen
     pretender prick priest priestess prig prima-donna primogenitor prince princess prioress
     prisoner privateer prizefighter prizewinner pro probationer proconsul proctor procurator
     prodigy prof professional professor profiteer profligate progenitor programmer progressive
     promisor promoter proofreader propagandist prophet proponent proposer proprietor proprietress
     prosecutor proselyte prospector prostitute protagonist protege protestant protester protestor
     prot\u00e9g\u00e9 prot\u00e9g\u00e9e provocateur provost prowler prude psychiatrist psychic
     psycho psychopath publican publicist pugilist pundit punk punter puppeteer purchaser purist
     puritan purser pursuer pursuivant purveyor pushover pyromaniac qa qatari qb quack quadriplegic
     quaker quant quarryman quarterback quartermaster queen queen-bee questioner quidnunc quisling
     quitter quizmaster rabbi rabble-rouser racketeer raconteur radical radiographer ragamuffin
     ragpicker raider rainmaker raja rajah rambler rancher ranger rani rapist rapparee rapper
     rapporteur rapscallion rascal rastafarian ratbag ratcatcher ratepayer raver reactionary realist
     realtor reapplicant rebbe rebel rebounder receptionist recluse recruit recruiter rector
     recusant redcoat redditor redeemer redhead redneck reeve ref referee referrer reformer refugee
     refusenik regent regicide registrant registrar regular relative reliever remainer renegade
     renter rep repairman reporter representative reprobate republican requester requestor rescuer
     researcher reservist resident respondent responder restaurateur restorer retiree retrainee
     returnee returner reveler reveller reverend reviewer revolutionary rhetorician rich rider
     rifleman rigger right-back right-hand right-hander right-winger rightie ringer ringleader
     ringmaster rioter rn roadie roadworker robber rogue roisterer roman romantic ronin roofer
     rookie roomie roommate rotter rough-diamond roughneck roughrider rouleur roustabout rou\u00e9
     rowdy rower royal ruffian runaway runner-up running-back rusher rustler rwandan saboteur sachem
     sacristan saddler sadhu sadhvi sahib sailor saint salesman salesperson saleswoman salter
     salvadoran samurai sandbagger sandhog sapper satanist satirist satrap saucier saudi savage
     savant saver savior saviour sawyer saxon saxophonist scaffolder scalawag scallywag scammer
     scamp scandinavian scapegoat scaredy-cat scaremonger scatterbrain sceptic schemer schlemiel
     schmuck scholar schoolboy schoolchild schoolfellow schoolgirl schoolmarm schoolmaster
     schoolmate schoolmistress schoolteacher scientist scion scofflaw scold scorekeeper scorer scot
     scotsman scoundrel scouser scout scoutmaster screenwriter scribe scriptwriter scrivener scrooge
     scrounger scrum-half scrutineer sculler scullion sculptor sculptress scumbag seafarer seaman
     seamstress seatmate second-in-command secretary secretary-general seducer seeker seer seigneur
     semifinalist seminarian sempstress senator sender senegalese seneschal senior senor senora
     senpai sensei sentinel sentry septuagenarian serb serf sergeant servant serviceman settler
     settlor sexagenarian sexton se\u00f1or se\u00f1ora se\u00f1orita shah shaman sharecropper
     sharper sharpshooter shearer sheik sheikh shepherd shepherdess sheriff sherpa shia shiite shill
     shipmaster shipmate shipwright shirker shoemaker shoeshine shogun shooter shooting-guard
     shopgirl shopkeeper shoplifter shopper shortstop shotputter show-off showman showoff showrunner
     shrink shutterbug shyster sibling sibyl sicilian sidekick sifu sightseer signalman signer
     significant-other signing signor signora sikh silver-fox silversmith simp simpleton singaporean
     singer sinner sir sis sissy sister sister-in-law sitter sitting-duck skateboarder skater
     skeptic skier skinflint skinhead skipper skydiver slacker slattern slav slave slave-driver
     slaver slayer sleuth slob slouch slovene slowcoach slowpoke sluggard slugger slut slyboots
     small-forward smallholder smart-alec smart-aleck smart-cookie smartass smartie smarty
     smartypants smith smoker smuggler sniper snitch snob snoop snorer snorkeler snorkeller snowbird
     snowboarder so-and-so sobersides social-butterfly socialist socialite sociopath sod sodomite
     softie soldier solicitor soloist somebody someone sommelier son son-in-law songstress
     songwriter sonny sonographer soothsayer sophomore soprano sorcerer sorceress soubrette soul
     soulmate sourpuss sous-chef southerner southpaw sovereign spaceman spammer spaniard specialist
     spectator speculator speechwriter speeder speedster spelunker spender spendthrift spiker
     spinmeister spinster spoilsport spokesman spokesperson spokeswoman spook sportscaster sportsman
     sportswoman sportswriter spouse sprinter sprog spy spymaster squaddie squatter squire sre
     stableboy stablehand staffer stagehand stalker stallholder stalwart stand-in starlet statesman
     stationer stationmaster statistician stay-at-home steelworker steeplejack steersman
     stenographer stepbrother stepchild stepdad stepdaughter stepfather stepmom stepmother stepmum
     stepparent stepsister stepson stevedore steward stewardess stick-in-the-mud stickler stinker
     stockbroker stockholder stockman stoic stoker stonemason stoner stooge storekeeper storyteller
     stowaway straggler stranger straphanger strategist streaker strikebreaker striker stringer
     stripper strongman strumpet student stunner stuntman stylist stylite subaltern subdeacon
     subeditor submariner submitter subordinate subscriber suburbanite subversive sucker suckup
     sudanese sufferer suffragette sufi sugar-daddy suicide-bomber suitor sultan sunbather sunni
     superfan supergrass superhero superintendent superior supermodel superstar superuser supervisor
     supplicant supporter supremo surfer surgeon surrogate surveyor survivor suspect sutler svp
     swain swami swashbuckler swe sweetheart sweetie swimmer swindler swine swineherd swinger swiss
     switchman swordsman swot sybarite sycophant sympathiser sympathizer syrian sysadmin sysop ta
     tackler tactician tagalong tailback tailender tailor taiwanese taker talker tallyman tanner
     tanzanian tapster taskmaster taster tatterdemalion tattletale tattooist taxman taxpayer teacher
     teammate teamster tearaway techie technician technocrat teen teenager teenybopper teetotaler
     teetotaller telemarketer teller temp temptress tenderfoot terrorist testator testatrix tester
     texan thane thatcher theatregoer theologian theorist therapist thespian thief thinker thrall
     thrower thug ticketholder tight-end tighthead tightwad tiktoker tiler timekeeper tinker
     tinkerer tinsmith tippler tipster titleholder toady toastmaster toddler toerag toff tollkeeper
     tomboy toolmaker top-dog top-gun top-seed toreador tormentor torturer tory tosser tosspot tot
     tough-cookie toughie toughy tourist tout townee townie townsman tracklayer tradesman
     tradesperson tradie trafficker trailblazer trainee trainman trainspotter traitor tramp
     transcriber transferee transferor transgender transvestite trapper traveler traveller treasurer
     trekker trendsetter trespasser triathlete tribesman trickster triplet triumvir troglodyte troll
     trollop trombonist trooper troubadour troublemaker troubleshooter trouper truant trucker
     trumpeter trustee tsar tsarevich tsarina tunisian turk turncoat turner turnkey tutee tutor twat
     tween twerp twin twit twitcher tycoon tyke typesetter typist tyrant tyro ugandan ump umpire
     unbeliever uncle underachiever underclassman underdog undergrad undergraduate underling
     undersecretary undersigned understudy undertaker unemployed unionist upholsterer upperclassman
     upstart urbanite urchin uruguayan user usher usherette usurer usurper uzbek vacationer
     vaccinator vagabond vagrant valedictorian valentine valet valuer vampire vandal vaper vaquero
     varlet vassal vaulter vegan vegetarian vendee venezuelan ventriloquist verderer verger vestal
     vestryman vet veteran veterinarian vicar vice-president viceregent viceroy victim victor
     victualler videographer vigilante viking villager villain villein vintner violinist violist vip
     virago virgin virtuoso viscount visionary visitor vizier vlogger vocalist volunteer voter
     voyager voyeur vp vulgarian wagoner waif wainwright waiter waitperson waitress walk-in walk-on
     wallah wallflower wally wanderer wanker wannabe warden warder warehouseman warlock warlord
     warmonger warrener warrior washerman washerwoman wastrel watchmaker watchman waterman wayfarer
     weakling wearer weatherman weaver webmaster weekender weightlifter weirdo welder well-wisher
     welshman welterweight wench werewolf westerner wet-blanket wetnurse wheelwright whig whiner
     whinger whipper-in whippersnapper whistle-blower whistleblower whiz whore wicketkeeper
     wide-receiver widow widower wife wimp windbag windsurfer winemaker wing-back wingback winger
     wingman wino wiseacre wisecracker wiseguy witch witness wiz woman womaniser womanizer wonk
     woodcarver woodchopper woodcutter woodman woodsman woodworker wordsmith workaholic workman
     workmate worrier worrywart worshiper worshipper wounded wrangler wrestler wretch writer
     wrongdoer wunderkind wuss yachtsman yank yankee yardman year-old yemeni yenta yeoman yes-man
     yob yogi yokel young-gun youngest youngling youngster youtuber yuppie zambian zealot zimbabwean
     zombie zookeeper zoologist \u00e9migr\u00e9").
:- nouns([person, group],
    "affiliate ally associate auditor beneficiary borrower buyer claimant competitor consignee
     consultant consumer contractor counterpart creditor customer dealer debtor defendant developer
     donor employer enemy grower incumbent investor landlord licensor maker member merchant operator
     opponent organiser organizer owner participant partner plaintiff predecessor producer provider
     recipient rival seller shareholder shipper signatory sponsor stakeholder subcontractor
     successor tenant trader underwriter vendor winner").
:- nouns([person, group, software], "builder client").
:- nouns([person, animal],
    "beast brute companion dwarf female giant human juvenile kid male monster predator racer
     scavenger setter").
:- nouns([person, animal, clothing], "boxer").
:- nouns([person, body], "pupil").
:- nouns([person, plant], "climber").
:- nouns([person, food], "batter kiwi").
:- nouns([person, food, vehicle], "sub").
:- nouns([person, liquid, machine], "cleaner").
:- nouns([person, clothing], "bowler trainer").
:- nouns([person, furniture], "sleeper").
:- nouns([person, container], "holder pitcher").
:- nouns([person, tool], "curler finisher ruler walker whip").
:- nouns([person, machine],
    "cutter driller grader hoister host knitter labeler labeller lifter mover packer paver planter
     player plotter polisher presser reader reaper riveter roaster sorter spinner stacker stitcher
     sweeper tuner").
:- nouns([person, machine, part], "conductor speaker").
:- nouns([person, machine, item, data, plan, idea], "model").
:- nouns([person, vehicle], "camper coach fighter paraglider whaler").
:- nouns([person, part], "runner").
:- nouns([person, item], "favorite favourite hunk joker streamer substitute").
:- nouns([person, item, quality], "character").
:- nouns([person, venue], "diner").
:- nouns([person, document], "guide").
:- nouns([person, message], "bore gossip tease").
:- nouns([person, artwork], "baritone comic tenor").
:- nouns([person, software],
    "agent assistant checker collector downloader driver editor explorer finder handler helper
     interpreter listener master navigator packager peer tracer translator uploader verifier viewer
     watcher wizard worker").
:- nouns([person, data], "double").
:- nouns([person, data, event], "contact").
:- nouns([person, task], "hire").
:- nouns([person, measure], "estimator").
:- nouns([person, idea], "prospect").
:- nouns([person, field],
    "basque croatian czech german greek hungarian indonesian italian korean nepali norwegian
     romanian russian serbian slovak somali tibetan ukrainian").
:- nouns([person, role], "chief deputy general major marshal premier principal private").
:- nouns([person, quality], "celebrity genius youth").
