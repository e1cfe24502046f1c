:- module(english_noun_abstractions, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among abstractions */

:- nouns([money],
    "accrual alimony allocation allowance amortisation amortization annuity arrears bail bailout
     banknote benefit bequest bitcoin bonus bounty bribe bursary capex cash cashback cashflow cent
     chargeback collateral compensation contribution copay credit cryptocurrency currency damages
     debenture debit debt deductible deduction deficit deposit depreciation dime discount dividend
     dole dollar donation dowry dues earnings endowment equity escrow etf euro expenditure expense
     fare fee finance financing fine fortune franc fund funding funds gilt grant gratuity holding
     honorarium income inheritance installment instalment investment ira isa jackpot levy lien
     livelihood loan money opex outgoings outlay overdraft overhead overpayment pay payback paycheck
     paycheque payment payoff payout payroll penalty pence penny peso portfolio postage premium
     prepayment proceeds profit quid ransom rebate receivable refund reimbursement reit remittance
     remuneration rent rental repayment restitution revenue reward riches rouble ruble rupee salary
     sales saving savings scholarship shilling spend spending sterling stipend subsidy sum surcharge
     surplus takings tariff tax taxation tithe toll tranche tuition turnover wage wealth windfall
     winnings write-off writedown yen yuan").
:- nouns([money, person, land], "reserve").
:- nouns([money, part], "retainer").
:- nouns([money, incident], "loss").
:- nouns([money, measure], "cost gain margin pound price share stake valuation worth yield").
:- nouns([money, measure, quality], "balance").
:- nouns([money, plan], "insurance mortgage pension subscription").
:- nouns([money, idea], "bond").
:- nouns([money, idea, right, feeling], "interest").
:- nouns([money, idea, energy], "charge").
:- nouns([money, right], "liability").

:- nouns([measure],
    "accuracy acidity altitude amount amperage amplitude angle apr apy attendance availability
     average bandwidth billion birthrate bmi breadth brightness bucketful bulk cagr caliber calibre
     calorie capacity carat celsius centimeter centimetre circumference coefficient concentration
     contingency count coverage cpm ctr cupful curvature curve dash decibel density depth diameter
     difference dimension distance dosage dozen dpi duration ebitda efficacy efficiency elevation
     employment entropy eps excess expectancy exposure extent fahrenheit footfall fps fraction
     frequency gallon gdp gigabyte gigawatt gradient gram gramme half handful headcount hectare
     height hertz horsepower humidity hundred inch incidence increment inflation intake intensity iq
     joule kelvin kg kilo kilobyte kilogram kilometer kilometre kilowatt km kpi latency latitude
     length leverage lifespan likelihood liter litre longitude loudness magnitude maximum mean
     median megabyte megawatt metre mile mileage milligram milliliter millilitre millimeter
     millimetre million minimum momentum mortality mouthful mph mtbf multiple multitude myriad
     newton nil nps occupancy odds okr ounce pace par parity percent percentage ph pinch pint plenty
     potency ppm precision prevalence probability productivity profitability proportion pulse qps
     quantity quantum quart quartile quota radius ranking rating ratio remainder resolution
     ridership roi rpm salinity sensitivity size slo spectrum speed spoonful subtotal tally
     temperature tempo tenth terabyte thickness third thousand threshold throughput tolerance ton
     tonnage tonne torque total traffic trajectory trillion unemployment uptake uptime usage
     utilisation utilization variance velocity viewership viscosity visibility volatility volt
     voltage watt wattage wavelength weight width wingspan zero").
:- nouns([measure, food], "portion serving").
:- nouns([measure, food, meal], "spread").
:- nouns([measure, tool], "level").
:- nouns([measure, goods, land, place], "range").
:- nouns([measure, item], "mark").
:- nouns([measure, place, message, idea], "point").
:- nouns([measure, document, data], "volume").
:- nouns([measure, artwork], "number").
:- nouns([measure, artwork, data], "score").
:- nouns([measure, data, money], "value").
:- nouns([measure, ailment], "growth").
:- nouns([measure, money], "rate").
:- nouns([measure, time], "age span").
:- nouns([measure, plan], "limit measure").
:- nouns([measure, role], "grade rank").
:- nouns([measure, feeling], "pressure").

:- nouns([time],
    "adolescence adulthood aftermath afternoon april august autumn bedtime birthday boyhood century
     childhood christmas curfew cycle dawn day daybreak daylight daytime decade december dinnertime
     dusk easter eon epoch era eternity eve evening february fortnight friday future half-time
     halftime halloween heyday hiatus hour infancy instant interim interlude intermission interval
     january july june leave life lifetime lull lunchtime mealtime microsecond midday midnight
     midsummer midterm midweek midwinter millennium millisecond minute moment monday month morning
     nanosecond night nightfall nighttime noon november october overtime past payday peacetime
     period phase playtime puberty recess reign sabbatical saturday season second semester september
     spell springtime stint stretch summer summertime sunday sundown tenure thanksgiving thursday
     time timeframe today tomorrow tonight trimester tuesday twilight wait wartime wednesday week
     weekday weekend weeknight while winter wintertime workday workweek year yesterday").
:- nouns([time, part, waters], "spring").
:- nouns([time, region, measure], "quarter").
:- nouns([time, place], "stage").
:- nouns([time, message, plan], "term").
:- nouns([time, meeting], "date").
:- nouns([time, incident, ailment, event], "break").
:- nouns([time, event], "shift").
:- nouns([time, plan], "deadline").

:- nouns([plan],
    "accord aim alternative armistice arrangement ban by-law byelaw bylaw choice commandment
     compromise concession conspiracy constraint counteroffer covenant criterion custom deal
     decision doctrine easement edict embargo etiquette exemption format guidance habit incentive
     injunction intent intention judgement judgment layout legislation loophole mandate means method
     methodology moratorium norm objective ordinance pact pattern ploy precaution precedent
     prerequisite priority prohibition proposition provision proviso punishment purpose quarantine
     regimen regulation requirement restriction rule ruling safeguard sanction scheme standard
     statute stipulation strategy tactic technique tenancy tender tradition truce workaround").
:- nouns([plan, goods, document, message], "order").
:- nouns([plan, document], "agreement plan proposal").
:- nouns([plan, document, message], "offer").
:- nouns([plan, document, artwork, meeting], "programme").
:- nouns([plan, document, artwork, field], "design").
:- nouns([plan, event], "approach bid").
:- nouns([plan, money, right], "option").
:- nouns([plan, field], "law").

:- nouns([idea],
    "abstraction accusation advantage alibi alphabet analogy aspect assumption axiom basics basis
     bedrock belief bias blame brainchild burden category cause caveat centerpiece chance
     characteristic circumstance cliche clich\u00e9 clue combination concept conclusion conjecture
     conscience consciousness consensus consequence consideration context continuum contradiction
     contrast cornerstone correlation creed danger derivative destiny deterrent difficulty dilemma
     disadvantage disagreement distinction dogma doom downside drawback effect ego emphasis enigma
     epiphany epitome equation equilibrium equivalent essence ethic ethos example expectation
     extreme facet fact factor fad faith fallacy favor favour fluke focus foresight gambit gimmick
     gist guess hallmark handicap heresy hierarchy hindsight hunch hype hypothesis ideal ideology
     illusion imagination impetus implication impression inconsistency indication inference insight
     inspiration interpretation intuition irony jargon kind knowledge lack layer limitation logic
     mainstream matter meaning metaphor mind mindset misconception monopoly moral motive need
     nonsense notion nuance omen opinion opportunity origin outlook paradigm paradox parallel
     perception perk perspective possibility precept prediction prejudice premise pretext principle
     prognosis projection proof prophecy psyche quirk rationale reality reason reasoning relation
     relationship remnant repertoire resource risk ruse sake scenario scope secret segment self
     sequence similarity sin situation sort speculation stance standpoint stereotype stigma stimulus
     superstition supposition suspicion synergy tendency theorem theory thought tier topic trait
     trend trivia trope truth understanding upside variety vibe view viewpoint whim wisdom
     worldview").
:- nouns([idea, person], "subject").
:- nouns([idea, person, drink, feeling, quality], "spirit").
:- nouns([idea, person, document, message, data], "reference").
:- nouns([idea, person, data], "source").
:- nouns([idea, person, measure, plan], "target").
:- nouns([idea, part, data, measure, quality], "memory").
:- nouns([idea, document, message, money, right], "claim").
:- nouns([idea, document, software], "feature").
:- nouns([idea, message], "direction news").
:- nouns([idea, software], "connection").
:- nouns([idea, data], "type").
:- nouns([idea, plan], "idea").
:- nouns([idea, feeling], "concern doubt worry").
:- nouns([idea, feeling, quality], "sense").
:- nouns([idea, quality], "attitude nature vision").

:- nouns([field],
    "accountancy accounting acoustics acting aerobics aeronautics aerospace aesthetics agriculture
     ai alchemy algebra anthropology arabic archaeology archery architecture arithmetic art
     astrology astronomy athletics aviation backgammon badminton banking billiards bingo
     biochemistry biology biotech biotechnology blues botany bowling boxing buddhism calculus
     calligraphy camping canoeing cantonese capitalism cardiology carpentry catholicism checkers
     chemistry chess choreography christianity cinematography civics climbing commerce communism
     computing cookery crochet croquet crossword cryptography culture curling cycling dancing danish
     darts democracy dentistry diagnostics dialect diplomacy discipline diving dressage dutch
     dynamics ecology economics economy education embroidery engineering english entertainment
     ethics farming fashion finnish fishing folklore forensics forestry french gaelic gambling
     gaming gardening genetics geography geology geometry golf grammar gymnastics handball
     healthcare hebrew hiking hindi hinduism hip-hop hobby hockey horticulture hospitality
     humanities hunting irish islam jazz jogging journalism judaism judo karaoke karate kayaking
     knitting lacrosse language latin linguistics magic mandarin math mathematics maths mechanics
     meditation meteorology microscopy mining mythology netball neuroscience nursing nutrition
     optics pastime pedagogy pediatrics pharmacology philosophy photography physics physiology
     physiotherapy pilates poker politics polo pop psychiatry psychology rap recreation reggae
     religion retail rhetoric robotics roulette rowing rugby running sanskrit science semantics
     sewing shorthand skating skiing skincare slang snooker snowboarding soccer socialism sociology
     softball sorcery spanish speciality specialty spectroscopy spelling sport sudoku sumo surfing
     swahili swedish swimming taekwondo techno technology telecom telecommunications tennis theology
     thermodynamics topography tourism trade trigonometry turkish urdu vocabulary vocation
     weightlifting welsh witchcraft wrestling yiddish yoga zoology").
:- nouns([field, person],
    "bengali chinese japanese persian portuguese punjabi tamil tech thai vietnamese zulu").
:- nouns([field, animal], "cricket").
:- nouns([field, food, drink], "squash").
:- nouns([field, item], "football").
:- nouns([field, data], "history").

:- nouns([role],
    "accolade apprenticeship award captaincy career chairmanship citizenship directorship doctorate
     honor honour internship knighthood laurels nationality occupation placement premiership
     professorship qualification residency role sponsorship vacancy").
:- nouns([role, item], "medal prize").
:- nouns([role, place, measure, idea], "position").
:- nouns([role, right], "title").

:- nouns([right],
    "access accountability accreditation amnesty asylum authorisation authorization autonomy consent
     copyright custody discretion eligibility entitlement freedom immunity independence influence
     justice liberty obligation ownership pardon parole permission prerogative privacy privilege
     probation protection responsibility right say sovereignty suffrage trademark veto").
:- nouns([right, task, role], "duty").
:- nouns([right, quality], "control").

:- nouns([feeling],
    "admiration affection agony amazement ambition amusement anger angst anguish annoyance
     anticipation apathy appetite appreciation astonishment awe bitterness bliss boredom compassion
     confidence confusion contempt contentment craving curiosity delight desire despair
     determination devotion disappointment disapproval disbelief discomfort discontent disdain
     disgust dislike dismay displeasure dissatisfaction distress distrust dread ecstasy
     embarrassment emotion empathy enjoyment enthusiasm envy euphoria excitement fear feeling frenzy
     fright frustration fun fury glee gloom gratitude greed grief grudge guilt happiness hate hatred
     heartache heartbreak hope horror hostility humiliation hunger impatience impulse indignation
     instinct ire irritation jealousy joy loneliness longing love lust melancholy misery mood morale
     motivation nostalgia optimism outrage passion pessimism pity pleasure pride rage rapture regret
     reluctance remorse resentment respect romance sadness satisfaction scepticism scorn sensation
     sentiment shame skepticism solace sorrow spite suffering suspense sympathy temper temptation
     tension terror thirst thrill unease urge woe wonder wrath zeal").
:- nouns([feeling, money], "relief").

:- nouns([quality],
    "ability accessibility agility allure ambience ancestry aptitude aroma artistry aura
     authenticity automation awareness beige black blue bravery brown calm capability caution
     certainty charisma charm clarity cleanliness collaboration color colour comfort compatibility
     competence competency complexity compliance composure conformity connectivity consistency
     continuity convenience cooperation courage courtesy cowardice creativity credibility cruelty
     dark darkness decency dedication demeanor demeanour dignity diligence dishonesty diversity
     durability ease elegance endurance equality esteem ethnicity evil excellence existence
     expertise eyesight fairness fame fate feasibility fertility finesse fitness flair flavor
     flavour flexibility fluency fortitude fragrance friendship functionality gender generosity
     glamour glory goodwill grace grandeur gravity gray greatness grey harmony haste health heritage
     honesty hue humility humor humour hygiene hypocrisy identity ignorance importance indigo
     inequality inertia innocence innovation insecurity instability integrity intellect intelligence
     intimacy isolation kindness knack legacy legitimacy leisure lifestyle literacy loyalty luck
     luxury malice manner mastery mercy merit mobility mode modesty morality necessity notoriety
     novelty odor odour patience peace pedigree perfection persistence physique pink popularity
     posture potential poverty presence prestige proficiency prosperity prowess punctuality purity
     purple quality quiet rapport readiness red relevance reliability renown reputation resilience
     resistance restraint safety scalability scarlet scent secrecy seniority severity sex shade
     significance simplicity sincerity skill smell sobriety solidarity solitude stability stamina
     stature stealth stench strength style supremacy sustainability symmetry tact taste teamwork
     texture transparency uncertainty unity urgency usability validity valor valour vice virtue
     vitality warmth weakness welfare well-being wellbeing white willpower wit yellow").
:- nouns([quality, person], "beauty personality talent").
:- nouns([quality, goods], "good").
:- nouns([quality, land], "green").
:- nouns([quality, measure], "storage").
:- nouns([quality, role], "status").

:- nouns([energy],
    "combustion current electricity friction glare gleam glow hydropower illumination lighting
     magnetism moonlight radiation radioactivity ray starlight sunlight thrust traction").
:- nouns([energy, machine, part], "light").
:- nouns([energy, contest, weather], "heat").
:- nouns([energy, right, quality], "power").
:- nouns([energy, quality], "energy").
