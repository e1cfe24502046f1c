:- module(english_noun_senses,
          [ measure_noun/1, event_noun/1, place_noun/1, goods_noun/1, verdict_noun/1,
            ailment_noun/1, individual_adjective/1, weather_adjective/1, noun_kind/2,
            process_noun/1, material_noun/1, portion_noun/1, vehicle_noun/1, animal_noun/1,
            fixture_noun/1, upkeep_noun/1
          ]).
:- use_module(redraft(morphology/word_lists)).

/** <module> Classes of English nouns and adjectives that the licences ask about

Each predicate is semidet and takes a word in lower case: place_noun(kitchen) holds.
*/

% With no determiner, it means the whole: "sales rose", unlike "students left".
:- word_list(measure_noun,
    "attendance cost costs demand earnings employment expenses exports growth humidity imports
     income inflation latency margin margins output pressure price prices production profit profits
     rate rates revenue revenues sale sales share shares spending supply temperature temperatures
     traffic turnover unemployment usage volume wage wages").

% "After" or "before" it is a time.
:- word_list(event_noun,
    "accident attack audit break breakfast ceremony concert conference crash crisis delay delivery
     deployment dinner election exam fire flight flood game incident inspection interview launch
     lesson lunch match meal meeting merger migration outage party payment race rain release restart
     review sale show storm strike talk test trial trip update upgrade visit vote war wedding").

% When it fails or finishes, it does so to nothing else.
:- word_list(process_noun,
    "audit backup build check deployment download export import install installation job login
     migration payment pipeline request restore scan search sync task transfer update upgrade
     upload").

% It often stands before another noun: "chicken soup".
:- word_list(material_noun,
    "air almond aluminium aluminum apple bacon banana beef brass bus car caramel cheese cherry
     chicken chocolate coconut copper cotton cream egg electricity fire fish flood fruit garlic gas
     ginger glass gold ham health home honey iron lamb leather lemon life lime linen metal mint
     mushroom nut oak oil onion orange paper peanut plastic pork potato rail road rubber salt silk
     silver smoke soy steel storm strawberry theft tomato train travel vanilla vegetable vinegar
     water wind wood wool").

% It could take an "of" that was meant for the next phrase.
:- word_list(portion_noun,
    "bag bar barrel block bottle bowl box bucket bunch can capsule carton case crate cup dose drop
     glass handful jar load packet pack pallet piece pinch portion pot roll sachet sack sheet slice
     spoon spoonful stick tablespoon tablet tank teaspoon tin tub tube vial").

:- word_list(vehicle_noun,
    "aeroplane aircraft airplane ambulance balloon barge bicycle bike boat bus cab canoe car drone
     ferry glider helicopter jet kayak lorry motorbike motorcycle plane scooter ship shuttle
     spacecraft tanker taxi tractor train tram trawler truck van vehicle yacht").
:- word_list(animal_noun,
    "animal bear bee bird bull calf camel cat cattle chick chicken cow cub deer dog donkey duck
     elephant ewe foal fox goat goose hamster hen herd horse hound kitten lamb lion livestock mare
     monkey mouse mule ox parrot pet pig pony puppy rabbit rat sheep snake stallion tiger wolf").
:- word_list(fixture_noun, "door floor gate light roof stairs wall window").

% It is done to a thing that is out of order.
:- word_list(upkeep_noun,
    "adjustment attention cleaning maintenance overhaul repair replacement replacing service
     servicing").
:- word_list(ailment_noun, "allergy baby cold cough fever flu headache infection injury rash").
:- word_list(weather_adjective, "cloudy cold dark foggy hot sunny warm wet windy").

:- word_list(place_noun,
    "airport area attic bar basement beach bedroom bridge building cafe cellar center centre city
     clinic country court factory farm field forest garage garden gate hall harbor harbour home
     hospital hotel house island kitchen lab lake library lobby market museum office park port pub
     region restaurant river road room school shop stadium station store street terrace town valley
     village warehouse workshop yard").

% It can change hands.
:- word_list(goods_noun,
    "apple bag balance ball battery bed bike bill blanket book bottle box bread cabinet cable
     cake camera car card chair charger cheese coat code coffee computer contract copy coupon cup
     desk document email fee file flower food form gift hat invoice jacket key ladder lamp laptop
     letter link map medal message milk money monitor note package parcel passport password pen
     phone photo present printer prize pump receipt refund reminder report ring sample sensor
     shirt shoe sofa table tablet tea tent ticket tool towel toy tyre umbrella van voucher wallet
     watch water wine").

% "..., which is a problem" is said of a fact.
:- word_list(verdict_noun,
    "achievement advantage bonus breach coincidence concern crime disappointment disaster error
     failure first improvement issue milestone miracle mistake news pity problem reason record
     relief risk setback shame shock sign success surprise thing violation win worry").

% True of each thing by itself, and not of a fact. Not "similar", "married", "heavy" or "odd".
:- word_list(individual_adjective,
    "absent active ancient asleep available awake beautiful big black blue bright broken brown
     busy cheap clean closed cloudy cold comfortable compact cosy cozy crowded damaged dark dead
     delayed dirty down dry durable elegant empty expensive family-friendly famous fast faulty
     flat free fresh friendly full gray green grey happy healthy historic hot huge hungry idle
     ill inactive large late lightweight locked long loud luxurious missing modern narrow new
     noisy offline old online open optional overdue popular portable present quiet ready red
     remote rusty safe secure short sick slow small spacious spicy stable steep sturdy sunny
     sweet tall thick thin tiny tired unavailable vacant valid vegan warm waterproof wet white
     wide wireless wooden yellow young").

%!  noun_kind(+Noun, -Kind) is semidet.
%
%   A verb has one sense with any two nouns of one Kind: "plays the piano and the flute".

noun_kind(Noun, goods) :- goods_noun(Noun), !.
noun_kind(Noun, place) :- place_noun(Noun), !.
noun_kind(Noun, instrument) :- instrument(Noun), !.
noun_kind(Noun, medicine) :- medicine(Noun), !.
noun_kind(Noun, score) :- score(Noun), !.
noun_kind(Noun, study) :- study(Noun), !.
noun_kind(Noun, game) :- game(Noun), !.
noun_kind(Noun, gathering) :- gathering(Noun).

:- word_list(instrument, "bass cello clarinet drum drums flute guitar harp piano trumpet violin").
:- word_list(game,
    "badminton baseball basketball cards chess cricket darts football golf hockey poker rugby
     soccer squash tennis volleyball").
:- word_list(gathering, "audit class concert course exam interview lecture meeting party test").
:- word_list(medicine,
    "antibiotic aspirin capsule ibuprofen insulin medication metformin paracetamol pill statin
     vitamin").
:- word_list(score, "assist error foul rebound save tackle").
:- word_list(study,
    "algebra art biology chemistry economics geography history law math mathematics maths music
     physics science").
