:- module(english_people,
          [ noun_sort/2, name_sort/2, named_thing_noun/1, collective_noun/1, attribute_noun/1,
            occasion_noun/1, travel_verb/1, thing_verb/1, thing_predicate/2, agent_verb/1,
            personal_use/1, usual_gender/2, relational_noun/1, firm_name/1, office_noun/1,
            mind_verb/1, people_word/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- autoload(library(lists), [append/3, last/2, member/2]).

/** <module> Which English nouns and names stand for people

A word in lower case goes in, and its sort comes out: noun_sort(aunt, feminine). A sort is
`masculine`, `feminine`, `person` (of either gender), `thing` or `unknown`.
*/

%!  noun_sort(+Noun, -Sort) is det.

noun_sort(Noun, Sort) :-
    (   ( thing_with_ending(Noun) ; named_thing_noun(Noun) ; attribute_noun(Noun) )
    ->  Sort = thing
    ;   ( woman_noun(Noun) ; ends_in(Noun, [woman]) )
    ->  Sort = feminine
    ;   man_noun(Noun)
    ->  Sort = masculine
    ;   (   person_noun(Noun)
        ;   ends_in(Noun, [ ist, ian, man, person, ee, mate, maker, keeper, wright, monger, naut,
                            phile, phobe, holic, agogue, '-in-law', folk, child, parent ])
        )
    ->  Sort = person
    ;   (   ends_in(Noun, [ er, or, ess, ant, ent, eur, ive, crat, smith, path, aire, ienne, euse,
                            trix, iac, hand, herd, lord, wife, boy, girl, maid, guard, nik, garch,
                            iarch, '\u00e9', '\u00e9e' ])
        ;   prefixed(Noun, Base), noun_sort(Base, Own), Own \== thing
        ;   rare_person_noun(Noun)
        ;   ends_in(Noun, [ed]), \+ ends_in(Noun, [eed, bed, shed]),            % the accused
            \+ atom_length(Noun, 4)
        )
    ->  ( ends_in(Noun, [ness, ment]) -> Sort = thing ; Sort = unknown )
    ;   atom_concat(Singular, s, Noun), \+ sub_atom(Singular, _, 1, 0, s),
        noun_sort(Singular, Own)
    ->  Sort = Own
    ;   Sort = thing
    ).

% "superhero", "co-pilot"
prefixed(Noun, Base) :-
    (   member(Prefix,
               [anti, arch, fore, god, grand, non, over, school, step, sub, super, under]),
        atom_concat(Prefix, Base, Noun)
    ;   sub_atom(Noun, _, 1, After, -),
        sub_atom(Noun, _, After, 0, Base)
    ),
    Base \== marine.

ends_in(Word, Endings) :-
    member(Ending, Endings),
    sub_atom(Word, Before, _, 0, Ending),
    Before >= 2,
    !.

%!  name_sort(+Words:list, -Sort) is det.
%
%   A first name shows that it is a person's, but is no proof of a gender.

name_sort(Words, Sort) :-
    (   Words = [First, _|_], title(First, Titled)
    ->  Sort = Titled
    ;   firm_name(Words)
    ->  Sort = thing
    ;   Words = [First|_], first_name(First)
    ->  Sort = person
    ;   append(_, [Noun, Number|_], Words), numbered(Number)
    ->  noun_sort(Noun, Sort)
    ;   % "The Duke of York" may be a pub.
        ( append(_, [Noun, of|_], Words) ; Words = [the, Noun] ),
        once(( person_noun(Noun) ; woman_noun(Noun) ; man_noun(Noun) ))
    ->  Sort = unknown
    ;   (   Words = [the, _|_]
        ;   Words = [First, _|_], place_opener(First)
        ;   Words = [Only], proper_thing(Only)
        ;   Words = [First, _|_], last(Words, Last),
            member(Word, [First, Last]),
            ( named_thing_noun(Word) ; proper_thing(Word), Word == Last ),
            \+ surname(Word)
        ;   Words = [Only], numbered(Only)
        )
    ->  Sort = thing
    ;   Sort = unknown
    ).

%!  people_word(+Noun) is semidet.
%
%   With a capital, it may name one of a people or a creed: "Texan", "Israeli", "Dane".

people_word(Noun) :-
    (   ends_in(Noun, [an, ard, ese, i, ic, ite, iot])
    ->  true
    ;   memberchk(Noun, [ arab, basque, brit, briton, celt, croat, dane, filipina, filipino, finn,
                          greek, hindu, jesuit, jew, kurd, latina, latino, mormon, muslim, scot,
                          serb, sikh, slovak, swede, tory, turk ])
    ).

%!  firm_name(+Words:list) is semidet.

firm_name([First|Others]) :-
    ( brand(First) -> true ; last([First|Others], Last), company_ending(Last) ).

%!  office_noun(+Noun) is semidet.
%
%   With a phrase after it, or when it acts, it may be a person: "the head of sales".

:- word_list(office_noun,
    "alternate chair extra fan head hire lead replacement reserve star sub substitute").

% "Flight 214" and "order #7731", but "Player 2" is a person, and "jo42" might be.
numbered(Word) :-
    sub_atom(Word, 0, 1, _, First),
    ( First == '#' -> true ; char_type(First, digit) ).

title(Word, masculine) :- memberchk(Word, [mr, sir, lord]), !.
title(Word, feminine) :- memberchk(Word, [mrs, ms, miss, dame, lady]), !.
title(Word, person) :- memberchk(Word, [dr, prof, professor, mx, rev, captain, president, judge]).

:- word_list(woman_noun,
    "actress aunt bride daughter duchess empress girl girlfriend granddaughter grandma grandmother
     heroine hostess lady landlady mom mother mum niece nun princess queen sister stewardess
     waitress widow wife woman").

:- word_list(man_noun,
    "boy boyfriend brother dad duke emperor father gentleman grandfather grandpa grandson groom
     husband king man monk nephew prince son uncle widower").

:- word_list(person_noun,
    "accountant acquaintance actor addict admin administrator adult adviser advisor advocate
     affiliate agent aide ally alumnus amateur ambassador apologist applicant apprentice architect
     assistant associate astronaut athlete attache attendant attorney auditor author baby bachelor
     baker banker barber barista beneficiary bishop bodyguard borrower boss buddy builder burglar
     butcher buyer cadet caller candidate captain carer carpenter cashier celebrity ceo cfo champion
     chancellor chaplain chauffeur chef chief child cio citizen claimant cleaner clerk client clown
     coach colleague colonel commander companion composer comrade concierge connoisseur constable
     consultant consumer contact contestant contractor convict coo cook coordinator cop coroner
     correspondent courier cousin coworker criminal critic cto customer dancer dealer dean defendant
     defender delegate democrat dentist dependent deputy designer detective developer diplomat
     director doctor donor driver editor elder employer enemy engineer entrepreneur envoy evacuee
     executive executor expert farmer fellow fiance fiancee firefighter fool founder freelancer
     friend fugitive gardener genius goalie governor gp graduate grandchild grandparent guard guest
     guide guy heir hero host hostage human idiot immigrant individual infant inhabitant inmate
     inpatient inspector instructor intern interpreter inventor investor judge juror juvenile kid
     landlord lawyer leader learner lecturer lender lieutenant lifeguard magistrate maid manager
     marine marshal mayor mechanic medic member mentor merchant midwife migrant millionaire minister
     minor moderator monarch mp mvp nanny native neighbor neighbour newcomer novice nurse occupant
     officer official operative opponent orphan outpatient owner painter pal paramedic parent
     participant partner passenger patient patron payer peer person personnel pharmacist
     photographer pilgrim pilot pioneer plaintiff player plumber poet pope postdoc preacher
     presenter president priest principal prisoner producer professional professor programmer
     prosecutor protester pupil rabbi reader recipient recruit referee relative renter rep reporter
     representative researcher resident respondent reviewer rider rival runner sailor salesperson
     savant scholar scout secretary seller senator sender senior sergeant servant sheriff shopper
     sibling singer skeptic soldier speaker sponsor spouse spy staffer stakeholder stepchild steward
     stranger striker student subscriber successor supervisor surgeon survivor suspect tailor
     teacher teen teenager teller tenant tester thief toddler tourist trainer translator traveler
     traveller treasurer trustee tutor twin tycoon umpire undergrad undergraduate user valet vendor
     vet veteran vicar victim viewer vip virtuoso visitor volunteer voter vp waiter warden winner
     witness worker writer youngster youth").

% These get no pronoun, as some are things too.
:- word_list(rare_person_noun,
    "abbot academic accomplice ace acolyte acrobat actuary adept admiral adulteress adversary
     aficionado agnostic alien alto alumna amigo anchorite angel antiquary apostle apothecary
     archbishop archduke artisan artiste ascetic assassin asthmatic au-pair auntie ayatollah babe
     bailiff ballerina bandit bard baron baronet beau beggar belle bigot bigwig bloke blond blonde
     boatswain boffin bookie bookworm bosun brat brigand brunette brute buff buffoon bully bursar
     busybody cabbie caddie caddy caliph cannibal cantor cardinal castaway casualty celeb champ
     changeling chap chaperone charlatan chum clergy cleric colonial comic commando commodore
     compatriot confidante conscript consort consul contemporary convert copilot corporal counsel
     countess courtesan coward cox coxswain creep crone crony crook culprit curate curmudgeon
     cutthroat cynic czar daddy dame damsel dandy daredevil darling deacon deckhand desperado despot
     dev devil diabetic dignitary disciple diva dj doula dropout drunkard dude dullard dunce duo
     dwarf dyslexic earl eccentric egghead elf emcee emigre emir emissary epileptic escort eunuch ex
     exec exile expat expatriate extrovert fanatic fella felon female fiduciary fiend figurehead foe
     folk foundling fraudster freak friar fullback functionary gal gastronome gaucho geek geisha
     general gent ghost go-between goddess godfather gourmet grad grandad granny guerrilla guru
     gymnast halfback has-been heretic hermit hick highbrow hippie hireling hobo hooligan hothead
     hubby hussar hypocrite idol imam imbecile impresario incumbent infidel ingenue innocent
     intellectual intermediary introvert invalid jailbird jerk jock jockey junior junkie khan
     killjoy kin knight lackey lad laggard laird lass laureate layabout legend legionary liaison
     liar liberal libero linebacker local locum lookout lord lout luminary lunatic madam maestro
     magnate maharaja maiden major majorette male mama mariner marquis martyr masseur mate matriarch
     matron maverick medico mercenary messiah mezzo mime minion minstrel misfit missionary moderate
     mogul mommy monsignor moron mortal mufti mullah mummy muse mystic namesake nan national nemesis
     neonate neophyte nerd newbie newborn newlywed ninja noble nomad noob notary nuncio nymph oaf
     ombud orderly outcast outlaw pagan paralegal paramour paraplegic pariah parson partisan
     passer-by passerby patriarch patriot pedlar peon perp pharaoh philanthrope physio pickpocket
     pimp pirate playboy plenipotentiary pontiff prefect prelate premier private pro prodigy prophet
     proselyte prostitute protege provost psychic pundit punk quadriplegic quarterback radical
     rascal reactionary rebel recluse redhead redneck regent registrar regular renegade republican
     reverend revolutionary roadie rogue rookie royal runaway runner-up saint samurai savage
     scapegoat sceptic scoundrel scribe seneschal sentinel sentry serf sexton shaman sheikh shepherd
     sherpa sidekick signatory simpleton sir slave sleuth snob socialite sommelier sophomore soprano
     sovereign spendthrift spinster squire stand-in starlet stepdad stepmom stepson stowaway
     subordinate suffragette sultan superstar surrogate swami sweetheart techie temp thug tot townie
     tramp triplet troll tsar turncoat tyrant ump underdog understudy urbanite urchin usherette
     vagabond valedictorian vandal vassal vegan viceroy vigilante villain virgin viscount visionary
     waif wannabe warlock weakling whiz wimp wingback witch wizard wretch yogi youngling yuppie
     zealot").

% These only look like the words for people.
:- word_list(thing_with_ending,
    "access accident adapter address adhesive allowlist alternative amphibian amplifier anchor
     answer ant apogee archive assist backhand banner barrier beer behavior binder blacklist blender
     blocker blocklist boiler border brainchild browser buffer bumper burger butter cable caiman
     calculator capacitor chamber chapter charger checklist checkmate chess chimpanzee cliché
     climate cluster coffee coffeemaker collector color committee compiler component compressor
     computer connector consent constant container content continent controller converter coolant
     cooler copier corner corridor counter cover current cursor cylinder danger datapath decree
     degree denylist detector detergent diameter dinner directive disaster dishwasher disorder
     dispenser door drawer dress drive dryer elephant elevator encoder entree entrée equivalent
     error escalator estimate extent factor fee fertilizer fever fiber filepath filter finger fist
     flavor floor flower folder footer footpath forehand freezer generator glacier goatee gradient
     grant guarantee hammer header heater heist helicopter hive hoist honor humor hydrant incentive
     incident indicator ingredient initiative intent inverter jamboree joist jubilee juggernaut knee
     labor ladder laser layer leather ledger letter levee lever liver locker locomotive lubricant
     lychee manatee marker marquee matinee matrix matter mattress median melee meridian meter mirror
     mist mixer monitor motive motor mudguard narrative newsletter newspaper number objective
     obsidian odor offer olive order ottoman oyster pacemaker paper parameter parser patent pedigree
     pepper percent perspective pier playlist pointer pollutant poster powder power present primate
     printer process processor progress projector puree purée quadrant quarter questionnaire
     radiator reactor receiver recorder refrigerator register reminder rent resistor roster router
     rubber ruler rumor rupee résumé safeguard scanner scent scheduler scooter sector semester
     sensor server settee shelter shorthand shortlist shoulder shower silver simulator solvent
     soufflé spider spree stalemate stepladder sticker stress subfolder subtree success summer
     supper sweater talent talisman tanker tent thermometer thunder tiger timer toaster toffee
     torrent towpath tractor trailer transfer transformer transistor transmitter tree trigger tumor
     twist vapor variant vector vent voucher waist waitlist waiver warrant washer watchlist water
     weather whitelist winter wishlist wrapper wrist").

%!  named_thing_noun(+Noun) is semidet.
%
%   Whatever is called one is no person: "Zizzi is a pub".

:- word_list(named_thing_noun,
    "academy agency airline airport album apartment app application avenue bakery bank bar bay beach
     bistro boat book brand brewery bridge build building business cafe café camera campus capital
     car castle center centre channel charity chain church cinema city clinic club college company
     corporation cottage country county database department device diner district drug engine
     establishment event factory farm festival film firm flat flight format foundation framework
     gallery game gate group gym harbor hall hospital hostel hotel house hurricane inn institute
     invoice island issue job lake language laptop library line lodge machine magazine market
     medicine mountain movie museum network novel ocean office order organization package palace
     park pharmacy phone pipeline place plan planet platform plant port product program project
     protocol province pub region release report resort restaurant river road room route satellite
     school sea server service ship shop site software song square stadium startup state station
     store storm street studio suburb system team theater theatre ticket tool tower town train
     university valley venue version village warehouse website").

:- word_list(surname,
    "bank bay beach berlin boston brand bridge castle church england english france french friday
     german glasgow hall ireland jordan lake london lyon milan monday paris park rome sheffield
     spain storm street wales york").
:- word_list(place_opener,
    "blue cape central east eastern fort golden grand green hotel lake los mount national new north
     northern old red royal san south southern united west western").
:- word_list(company_ending, "ag co corp fc gmbh inc llc ltd plc united").

:- word_list(brand,
    "acme adidas adobe airbnb airbus amazon apple aws azure bbc bmw boeing chrome cisco contoso dhl
     docker dropbox ebay excel facebook fedex firefox github gitlab globex gmail google honda ibm
     ikea initech instagram intel ios ipad iphone jira kubernetes linkedin macos mastercard
     microsoft mysql nasa nato netflix nike nintendo nokia nvidia oracle paypal pfizer postgres
     postgresql redis salesforce samsung shopify siemens slack sony spotify starbucks stripe toyota
     twitter uber ubuntu unesco unicef ups visa volkswagen walmart whatsapp wikipedia windows
     youtube zoom").

:- word_list(proper_thing,
    "africa alaska america amsterdam android arabic argentina arizona asia athens atlanta australia
     austria baltimore bangkok barcelona beijing belfast belgium bengali bergen berlin bern
     birmingham boston brazil bristol britain brussels budapest cairo california cambridge canada
     cardiff chicago chile china chinese christmas colombia colorado copenhagen czech danish
     december delhi denmark denver detroit dubai dublin dutch easter edinburgh egypt england english
     europe february finland finnish florida france frankfurt french friday geneva german germany
     glasgow greece greek hamburg hawaii hebrew helsinki hindi hungary iceland india indonesia iran
     iraq ireland irish istanbul italian italy jakarta january japan japanese java july kenya korea
     korean lagos latin leeds linux lisbon liverpool london lyon madrid malaysia manchester mandarin
     manila marseille melbourne mexico miami michigan milan monday montreal morocco moscow mumbai
     munich nairobi naples netherlands nevada nigeria norway norwegian november october ohio oregon
     osaka oslo ottawa oxford pakistan paris peru philadelphia philippines poland polish portland
     portugal portuguese prague python romania rome rotterdam russia russian saturday scotland
     seattle seoul september shanghai sheffield singapore spain spanish stockholm sunday swahili
     sweden swedish switzerland taiwan texas thai thailand thursday tokyo toronto tuesday turkey
     turkish uk ukraine urdu usa utah vancouver venice vienna vietnam vietnamese wales warsaw
     wednesday welsh york zurich").

first_name(Word) :-
    ( usual_gender(Word, _) -> true ; anyones_name(Word) ).

%!  usual_gender(+FirstName, -Gender) is semidet.
%
%   Enough to know that no reader takes "she" for Bob, but not to call him "he".

usual_gender(Word, Gender) :-
    ( womans_name(Word) -> Gender = feminine ; mans_name(Word), Gender = masculine ).

:- word_list(womans_name,
    "ada aisha alice amanda amy ana angela ann anna anne barbara beth betty carla carol catherine
     chloe claire diana elena elizabeth ella emily emma eva eve fatima grace hannah helen isabel
     jane jennifer jessica jill julia julie karen kate laura linda lisa liz lucy maria marie mary
     maya mei mia michelle nancy nina olga olivia priya rachel rebecca rosa ruth sara sarah sofia
     sophie sue susan zoe").

:- word_list(mans_name,
    "aaron adam ahmed alan alexander amir andrew anthony ben bill bob boris brian carl carlos
     charles dan daniel dave david diego ed edward eric frank fred gary george hans harry henry ian
     ivan jack jacob james jason jeff jim joe john jon jose joseph josh juan ken kevin leo liam luis
     luke marco mark martin matt matthew michael mike mohammed muhammad nick noah oliver omar
     patrick paul pedro peter pierre raj richard rob robert ryan scott sean simon stephen steve
     thomas tim tom tony will william").

:- word_list(anyones_name,
    "al alex ali andrea andy bo charlie chen chris cy dana jamie jan jean jo kelly kim lee max pat
     robin sam taylor wei yuki").

%!  collective_noun(+Noun) is semidet.
%
%   Though singular, it may be "they".

:- word_list(collective_noun,
    "agency army audience band bank board choir class club committee company council couple crew
     crowd department family firm government group jury management orchestra organization panel
     party police public side squad staff team union").

%!  attribute_noun(+Noun) is semidet.
%
%   A measure of something, which a description mentions without turning to it.

:- word_list(attribute_noun,
    "age area capacity cost depth height length population price range rank rating reputation score
     size speed value view weight width").

%!  occasion_noun(+Noun) is semidet.

:- word_list(occasion_noun,
    "afternoon autumn dawn day dusk evening friday hour midnight minute monday month morning night
     noon saturday spring summer sunday thursday time today tomorrow tuesday wednesday week weekend
     winter year yesterday").

%!  travel_verb(+Verb) is semidet.
%
%   What it names after its subject is a place on the way.

:- word_list(travel_verb,
    "arrive come depart fly go land leave move reach return sail stop travel").

%!  thing_verb(+Verb) is semidet.
%
%   Its object is no person.

:- word_list(thing_verb,
    "build demolish download establish found install manufacture renovate situate").

%!  thing_predicate(+Verb, +Noun) is semidet.
%
%   It is said of no person: "expires", "serves pizza". Noun heads the object, or is `[]`.

thing_predicate(Verb, Noun) :-
    (   memberchk(Verb, [comprise, contain, cost, expire, stock])
    ->  true
    ;   Verb == serve
    ->  fare_noun(Noun)
    ;   firms_own_noun(Noun)
    ->  memberchk(Verb, [ close, cut, double, lower, move, open, raise, reaffirm, relocate, restate,
                          suspend, trim ])
    ;   memberchk(Verb, [have, post, report]),
        holding_noun(Noun)
    ).

:- word_list(firms_own_noun,
    "dividend factory forecast guidance headquarters outlook subsidiary workforce").
:- word_list(fare_noun, "breakfast coffee cuisine dinner food lunch pasta pizza sushi tea").
:- word_list(holding_noun,
    "bedroom branch capacity earnings inhabitant population price profit range resident revenue").

%!  personal_use(+Use) is semidet.
%
%   Whatever its noun, what is used so may be a person: "the chair resigned", "thank the au pair".

personal_use(object(Verb)) :- person_as_object(Verb).
personal_use(subject(Verb, _)) :- person_as_subject(Verb).

:- word_list(person_as_object,
    "acquit advise appoint arrest ask baptize befriend blackmail bribe comfort congratulate console
     convict deport divorce elect employ evict fine forgive greet handcuff hire imprison interrogate
     interview invite jail kidnap kiss knight marry meet mentor notify ordain pardon persuade phone
     reassure recruit reimburse remind sack scold sentence sue summon tell thank tutor").

:- word_list(person_as_subject,
    "apologise apologize argue believe blush chuckle complain confess confide emigrate enlist faint
     frown gamble giggle graduate grin joke kneel laugh marry mentor mumble mutter nod phone plead
     pray preach resign retire shout shrug sigh smile sneeze sob speak stammer supervise swear
     testify thank think volunteer vote weep whisper wink").

%!  mind_verb(+Verb) is semidet.
%
%   Its subject is a person, or a body of people.

:- word_list(mind_verb,
    "admit agree ask claim decide deny doubt fear hope intend plan promise refuse regret want
     wish").

%!  agent_verb(+Verb) is semidet.
%
%   Its subject is someone at work on the object, and is not taken for it.

:- word_list(agent_verb,
    "approve assign book cancel check create delete download draft edit email file fix merge order
     pay print publish read reject reopen request review send share sign submit update upload
     write").

%!  relational_noun(+Noun) is semidet.
%
%   Without the phrase after it, it names something else: "a number of users", "the number".

:- word_list(relational_noun,
    "amount bit chair couple dozen half head kind lack lot majority number part percent piece
     quarter rest series sort third type variety").
