:- module(english_noun_abstractions, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among abstractions */

:- nouns([money],
    "alimony allocation allowance annuity arrears bail bailout banknote benefit bequest bitcoin bond
     bonus bounty bribe bursary cash cashback cashflow cent chargeback collateral compensation
     contribution copay credit cryptocurrency currency damages debit debt deductible deduction
     deficit deposit dime discount dividend dollar donation dowry dues earnings endowment equity
     euro expenditure expense fare fee finance financing fine fortune franc fund funding funds gain
     grant gratuity holding honorarium income inheritance installment instalment insurance
     investment jackpot levy liability livelihood loan money mortgage outgoings outlay overdraft
     overhead overpayment pay paycheck paycheque payment payoff payout payroll penalty pence penny
     pension peso portfolio postage premium prepayment proceeds profit ransom rebate receivable
     refund reimbursement remittance remuneration rent rental repayment restitution retainer revenue
     reward riches rouble ruble rupee salary sales saving savings scholarship shilling spend
     spending stake sterling stipend subscription subsidy sum surcharge surplus takings tariff tax
     taxation tithe toll tuition turnover wage wealth windfall winnings write-off writedown yen
     yuan").
:- nouns([money, person, land], "reserve").
:- nouns([money, incident], "loss").
:- nouns([money, measure], "balance cost margin pound price share valuation worth yield").
:- nouns([money, idea, energy], "charge").
:- nouns([money, feeling], "interest").

:- nouns([measure],
    "accuracy acidity age altitude amount amplitude angle attendance availability average bandwidth
     billion birthrate bmi breadth brightness bucketful calorie capacity celsius centimeter
     centimetre circumference coefficient concentration count coverage cupful dash decibel density
     depth diameter difference dimension distance dosage dozen duration efficiency elevation
     employment exposure extent fahrenheit footfall fraction frequency gallon gdp gigabyte gigawatt
     grade gradient gram gramme growth half handful headcount hectare height hertz horsepower
     humidity hundred inch incidence increment inflation intake intensity iq joule kg kilo kilobyte
     kilogram kilometer kilometre kilowatt km latency latitude length level lifespan likelihood
     limit liter litre longitude loudness magnitude mark maximum mean measure median megabyte
     megawatt metre mile mileage milligram milliliter millilitre millimeter millimetre million
     minimum momentum mortality mouthful mph multiple number occupancy odds ounce pace parity
     percent percentage ph pinch pint portion precision pressure prevalence probability productivity
     profitability proportion pulse quantity quart quartile quota radius range rank ranking rate
     rating ratio remainder resolution ridership rpm salinity score sensitivity serving size span
     speed spoonful spread subtotal tally temperature tempo tenth terabyte thickness third thousand
     threshold throughput tolerance ton tonnage tonne torque total traffic trillion unemployment
     uptake uptime usage utilisation utilization value variance velocity viewership viscosity
     visibility volatility volt voltage watt wattage wavelength weight width wingspan zero").
:- nouns([measure, document], "volume").
:- nouns([measure, idea], "point").

:- nouns([time],
    "adolescence adulthood aftermath afternoon april august autumn bedtime birthday boyhood century
     childhood christmas curfew cycle date dawn day daybreak daylight daytime deadline decade
     december dinnertime dusk easter eon epoch era eternity eve evening february fortnight friday
     future half-time halftime halloween heyday hiatus hour infancy instant interim interlude
     intermission interval january july june leave life lifetime lull lunchtime mealtime microsecond
     midday midnight midsummer midterm midweek midwinter millennium millisecond minute moment monday
     month morning nanosecond night nightfall nighttime noon november october overtime past payday
     peacetime period phase playtime puberty recess sabbatical saturday season second semester
     september shift spell springtime stint summer summertime sunday sundown tenure thanksgiving
     thursday time timeframe today tomorrow tonight trimester tuesday twilight wait wartime
     wednesday week weekday weekend weeknight while winter wintertime workday workweek year
     yesterday").
:- nouns([time, part, waters], "spring").
:- nouns([time, region, measure], "quarter").
:- nouns([time, place], "stage").
:- nouns([time, message, plan], "term").
:- nouns([time, event], "break").

:- nouns([plan],
    "accord agreement aim alternative approach armistice arrangement ban bid by-law bylaw choice
     commandment compromise concession conspiracy constraint counteroffer covenant criterion custom
     deal decision doctrine edict embargo etiquette exemption format guidance habit incentive
     injunction intent intention judgement judgment layout legislation loophole mandate means method
     methodology moratorium norm objective offer option ordinance pact pattern plan ploy precaution
     precedent prerequisite priority prohibition proposal proposition provision proviso punishment
     purpose quarantine regimen regulation requirement restriction rule ruling safeguard sanction
     scheme standard statute stipulation strategy tactic technique tenancy tender tradition truce
     workaround").
:- nouns([plan, goods, message], "order").
:- nouns([plan, document], "design").
:- nouns([plan, artwork, meeting], "programme").
:- nouns([plan, field], "law").

:- nouns([idea],
    "abstraction accusation advantage alibi analogy aspect assumption attitude axiom basis belief
     bias blame brainchild burden category cause caveat chance characteristic circumstance cliche
     clich\u00e9 clue combination concept conclusion conjecture connection conscience consciousness
     consensus consequence consideration context contradiction contrast correlation creed danger
     difficulty dilemma direction disadvantage disagreement distinction dogma downside drawback
     effect emphasis equation equivalent essence ethic example expectation fact factor faith fallacy
     feature focus gist guess handicap hierarchy hunch hypothesis idea ideal ideology illusion
     imagination implication impression indication inference insight inspiration interpretation
     intuition irony kind knowledge lack layer limitation logic matter meaning memory metaphor mind
     mindset misconception moral motive nature need news nonsense notion nuance opinion opportunity
     origin outlook paradigm paradox perception perspective possibility precept prediction prejudice
     premise principle projection proof prophecy rationale reality reason reasoning relation
     relationship remnant resource risk scenario scope secret segment sense sequence similarity
     situation sort speculation stance standpoint stereotype superstition supposition suspicion
     tendency theorem theory thought tier topic trait trend truth type understanding upside variety
     view viewpoint vision wisdom worldview").
:- nouns([idea, person], "reference source spirit subject target").
:- nouns([idea, money], "claim").
:- nouns([idea, feeling], "concern doubt worry").

:- nouns([field],
    "accountancy accounting acoustics acting aerobics aeronautics agriculture ai algebra
     anthropology arabic archaeology archery architecture arithmetic art astrology astronomy
     athletics aviation backgammon badminton banking billiards bingo biochemistry biology
     biotechnology blues botany bowling boxing buddhism calculus calligraphy camping canoeing
     cantonese capitalism cardiology carpentry catholicism checkers chemistry chess choreography
     christianity civics climbing commerce communism computing crochet croquet crossword
     cryptography culture curling cycling dancing danish darts democracy dentistry dialect diplomacy
     discipline diving dressage dutch ecology economics economy education embroidery engineering
     english entertainment ethics farming fashion finnish fishing folklore forestry french gaelic
     gambling gaming gardening genetics geography geology geometry golf grammar gymnastics handball
     healthcare hebrew hiking hindi hinduism hip-hop history hobby hockey horticulture hospitality
     humanities hunting irish islam jazz jogging journalism judaism judo karate kayaking knitting
     lacrosse language latin linguistics magic mandarin math mathematics maths mechanics meditation
     meteorology mining mythology netball neuroscience nursing nutrition optics pastime pharmacology
     philosophy photography physics physiology physiotherapy pilates poker politics polo pop
     psychiatry psychology rap recreation reggae religion retail rhetoric robotics roulette rowing
     rugby running sanskrit science sewing shorthand skating skiing slang snooker snowboarding
     soccer socialism sociology softball spanish speciality specialty spelling sport sudoku sumo
     surfing swahili swedish swimming taekwondo tech technology telecommunications tennis theology
     tourism trade trigonometry turkish urdu vocabulary vocation weightlifting welsh wrestling
     yiddish yoga zoology").
:- nouns([field, person],
    "bengali chinese japanese persian portuguese punjabi tamil thai vietnamese zulu").
:- nouns([field, animal], "cricket").
:- nouns([field, food, drink], "squash").
:- nouns([field, item], "football").

:- nouns([role],
    "accolade apprenticeship award captaincy career chairmanship citizenship directorship doctorate
     honor honour internship knighthood laurels nationality occupation placement premiership
     professorship qualification residency role sponsorship title vacancy").
:- nouns([role, item], "medal prize").
:- nouns([role, place], "position").

:- nouns([right],
    "access accountability accreditation amnesty asylum authorisation authorization autonomy consent
     control copyright custody discretion duty eligibility entitlement freedom immunity independence
     influence justice liberty obligation ownership pardon parole permission prerogative privacy
     privilege probation protection responsibility right sovereignty suffrage trademark veto").

:- nouns([feeling],
    "admiration affection agony amazement ambition amusement anger anguish annoyance anticipation
     apathy appetite appreciation astonishment awe bitterness bliss boredom compassion confidence
     confusion contempt contentment craving curiosity delight desire despair determination devotion
     disappointment disbelief discomfort discontent disgust dislike dismay dissatisfaction distress
     distrust dread ecstasy embarrassment emotion empathy enjoyment enthusiasm envy euphoria
     excitement fear feeling frustration fun fury gloom gratitude greed grief grudge guilt happiness
     hate hatred heartbreak hope horror hostility humiliation hunger impatience impulse indignation
     instinct irritation jealousy joy loneliness longing love lust melancholy misery mood morale
     motivation nostalgia optimism outrage passion pessimism pity pleasure pride rage regret relief
     reluctance remorse resentment respect romance sadness satisfaction scepticism sensation
     sentiment shame skepticism sorrow suffering suspense sympathy temper temptation tension terror
     thirst thrill unease urge wonder wrath zeal").

:- nouns([quality],
    "ability accessibility agility ambience aptitude aroma authenticity automation awareness black
     blue bravery brown calm capability caution charisma charm clarity cleanliness collaboration
     color colour comfort compatibility competence complexity compliance connectivity consistency
     continuity convenience cooperation courage courtesy creativity credibility cruelty dark
     darkness decency dedication dignity diligence diversity durability ease elegance endurance
     equality ethnicity evil excellence existence expertise eyesight fairness fame fate feasibility
     fertility fitness flair flavor flavour flexibility fluency fragrance friendship functionality
     gender generosity glory good grace gravity gray greatness green grey harmony health heritage
     honesty hue humility humor humour hygiene identity ignorance importance inequality innocence
     innovation insecurity instability integrity intelligence isolation kindness legacy legitimacy
     leisure lifestyle literacy loyalty luck luxury manner mercy merit mobility mode modesty
     morality necessity novelty odor odour patience peace pedigree perfection persistence pink
     popularity posture potential poverty presence prestige proficiency prosperity punctuality
     purity purple quality quiet readiness red relevance reliability reputation resilience
     resistance safety scalability scent seniority severity sex shade significance simplicity
     sincerity skill smell solidarity stability stamina status stench storage strength style
     sustainability symmetry tact taste teamwork texture transparency uncertainty unity urgency
     usability validity virtue vitality warmth weakness welfare well-being wellbeing white willpower
     wit yellow").
:- nouns([quality, person], "beauty personality talent").

:- nouns([energy],
    "combustion current electricity energy friction glare gleam glow heat hydropower illumination
     lighting magnetism moonlight radiation radioactivity ray starlight sunlight thrust traction").
:- nouns([energy, machine], "light").
:- nouns([energy, right], "power").
