:- module(english_movement_frames, []).
:- use_module(notation).

/** <module> The frames of verbs of movement and posture

One can jump a fence, and rest a steak or a case.
*/

% Going along, across or out of something
:- frames("advance",
    ["people plan task idea > money idea role time group weapon activity : career cause clock date
      interest pawn piece"]).
:- frames("approach near",
    ["thing being place time measure event : limit problem question target"]).
:- frames("ascend descend",
    ["being vehicle > land route building part waters : ladder stair step throne"]).
:- frames("board disembark", ["vehicle person"]).
:- frames("camp squat", ["building"]).
:- frames("circle orbit", ["thing being place : answer date earth moon planet star sun word"]).
:- frames("circulate", ["people machine > document message idea liquid substance money : air"]).
:- frames("climb scale",
    ["being vehicle machine plant > thing land building plant route : chart height ladder rank
      ranking stair step table",
     "people software > system group venue measure : business drawing image operation production
      recipe"]).
:- frames("commute", [": distance mile penalty pension sentence"]).
:- frames("crawl creep", ["route software data : length mile page site web"]).
:- frames("crest", ["being vehicle > land route : rise wave"]).
:- frames("cross", ["place body part : barrier border line mind threshold"]).
:- frames("cruise", ["waters route land region"]).
:- frames("cycle jog paddle prowl ramble roam rove skate ski sprint stroll surf tramp trek wade
           wander",
    ["place contest : course distance globe internet kilometer kilometre lap leg length marathon
      memory mile stage wave way web world"]).
:- frames("dance",
    ["artwork field : ballet finale foxtrot jig lead number part polka role routine rumba salsa
      samba solo step tango waltz"]).
:- frames("depart exit", ["place vehicle software contest meeting : life market post role stage"]).
:- frames("desert re-enter vacate",
    ["place vehicle contest group role person data : market password"]).
:- frames("dismount remount", ["animal vehicle : disk drive volume"]).
:- frames("dive plunge", ["people > vehicle tool weapon body : cave reef wreck"]).
:- frames("divert reroute",
    ["people incident weather software > vehicle journey money waters person message : attention
      traffic"]).
:- frames("drift", ["person > vehicle"]).
:- frames("drive follow ride", ["any"]).
:- frames("embark", ["group vehicle > person goods"]).
:- frames("enter",
    ["place vehicle contest data software group field message measure plan meeting : agreement code
      date detail market name number password phase plea race war"]).
:- frames("escape flee",
    ["place incident weather ailment group activity person : arrest attention ban blame captor
      capture conflict custody danger death detection fine injury justice notice persecution poverty
      prosecution punishment regime scene tax violence war"]).
:- frames("evacuate", ["place being vehicle"]).
:- frames("fly",
    ["people vehicle > vehicle being goods route waters journey machine : balloon banner cargo flag
      kite mission sortie supply"]).
:- frames("gallop trot", ["animal : course lap mile"]).
:- frames("glide hover", ["person > vehicle : cursor mouse pointer"]).
:- frames("hasten hurry rush speed",
    ["people > person animal meal activity : decision delivery order pace package parcel shipment
      supply",
     "plan medicine task machine software > task journey : death decline end growth recovery"]).
:- frames("hike", ["place : distance kilometer kilometre mile", "group > money measure"]).
:- frames("hobble", ["people plan incident ailment > animal group : economy"]).
:- frames("hop jump leap vault",
    ["being vehicle > waters : bail bar barrel barricade barrier bench bollard box brook bus car
      chasm cone counter crack creek ditch fence gap gate gully gun hedge horse hurdle light line
      log obstacle place puddle queue rail railing ravine rock rope ship signal step stile stone
      stream track train trench turnstile wall"]).
:- frames("lag trail", ["being > being : boiler pipe tank", "measure money > measure money"]).
:- frames("maneuver manoeuvre navigate steer",
    ["vehicle being place software plan task meeting : conversation course menu system"]).
:- frames("march", ["people > person : army mile route street troop"]).
:- frames("migrate",
    ["people software task > software data machine person group message document : account
      workload"]).
:- frames("move",
    ["people animal machine vehicle force > thing being body money time plant document activity
      system building venue : business date deadline headquarters home house motion office
      production",
     "artwork message > person"]).
:- frames("overtake", ["being vehicle region measure money"]).
:- frames("pace plod traipse tread trudge", ["route land room : board distance grape mile water"]).
:- frames("parachute", ["group vehicle > person goods food"]).
:- frames("pass",
    ["thing being place plan contest meeting document message data money time measure : audit check
      course exam inspection mark salt target test"]).
:- frames("progress", ["people > task plan : application case claim"]).
:- frames("queue", ["software machine > data task message document software"]).
:- frames("race", ["being vehicle contest route : clock engine"]).
:- frames("relocate resettle",
    ["people cause > thing being building venue room : business headquarters job operation
      production"]).
:- frames("remain", ["adjective"]).
:- frames("return",
    ["people > clothing container furniture goods item machine tool vehicle weapon document artwork
      money data message : award ball battery blade cable call cartridge cat charger child
      compliment component dish dog favor favour filter fire gaze gift greeting kiss lens loan meal
      medal motor part present prize pump screen sensor serve smile steak tire tyre valve verdict
      visit wine",
     "software machine task > data message measure money : error result row value",
     "money plan > money measure"]).
:- frames("row sail", ["vehicle waters contest route : world", "people > person"]).
:- frames("run",
    ["people > group venue building machine software route activity document data : ad advert
      advertisement analysis article bath check city code column command country deficit dishwasher
      errand experiment feature fever gauntlet headline household interview kilometer kilometre lap
      lead light mile number photo piece query report risk series simulation story surplus tap
      temperature test water",
     "machine software > software task data : analysis check code command payload query report scan
      test",
     "vehicle > route : light signal",
     "group venue > vehicle"]).
:- frames("scout stalk", ["being place"]).
:- frames("scramble", ["food message data vehicle : egg signal"]).
:- frames("settle",
    ["people cause > money plan incident region land idea contest document : account argument baby
      bill case child claim difference dispute estate invoice lawsuit matter nerve score stomach
      strike suit",
     "medicine food drink > body feeling"]).
:- frames("shift",
    ["people machine force > thing body money time measure activity being system : attention blame
      burden focus gear position production stance"]).
:- frames("skip",
    ["meal content activity time : ad advert bail beat breakfast chapter class dessert dose intro
      line page payment question queue rope school step stone town turn"]).
:- frames("stampede", ["animal"]).
:- frames("stay",
    ["people > : ban case course decision deportation eviction execution injunction judgement
      judgment night order proceeding ruling sentence week weekend",
     "adjective"]).
:- frames("storm swarm", ["being > place vehicle person"]).
:- frames("swim",
    ["waters contest : backstroke breaststroke butterfly channel course distance lap leg length
      meter metre mile relay width"]).
:- frames("tour travel", ["place : distance globe kilometer kilometre mile world"]).
:- frames("wait", [": chance table turn"]).
:- frames("walk",
    ["animal route land : aisle beat bicycle bike boundary child course distance floor kilometer
      kilometre length mile patient perimeter plank round site tree way world",
     "person > person"]).
:- frames("withdraw",
    ["people > money idea document message group goods medicine right body weapon vehicle artwork
      software person activity animal food role : child support"]).

% The way in which something moves
:- frames("accelerate decelerate slow",
    ["cause people software > measure vehicle machine software ailment activity money data : decline
      economy growth process progress recovery spread trade traffic",
     "vehicle > : traffic",
     "cause > being : checkout",
     "software > content",
     "cause > abstract event"]).
:- frames("anchor berth dock moor", ["people > vehicle machine : pay point show tail wage"]).
:- frames("assemble congregate gather muster rally",
    ["people > thing being data food plant money document feeling idea : evidence strength support",
     "any > : dust momentum moss pace speed strength"]).
:- frames("bang slam thump",
    ["being weather > part body item furniture : brake",
     "people > plan being"]).
:- frames("bob pout wriggle", ["being > body"]).
:- frames("bounce",
    ["being > item : baby check cheque child email idea",
     "software machine venue group > message : check cheque payment"]).
:- frames("brake", ["people > vehicle"]).
:- frames("budge", ["being machine > thing"]).
:- frames("capsize", ["being force > vehicle"]).
:- frames("coil curl furl uncurl unfold",
    ["being machine > body item clothing document furniture : cable flag rope sail"]).
:- frames("convene reconvene regroup reunite", ["people > person group meeting"]).
:- frames("crash",
    ["people > vehicle software machine : economy index market party wedding",
     "cause software data > software machine : database economy market"]).
:- frames("derail", ["cause people > vehicle activity : career talk", "cause > abstract event"]).
:- frames("dip", ["being > food body tool item clothing animal : flag headlight"]).
:- frames("disperse scatter",
    ["being force vehicle > being stuff item plant document : cloud seed"]).
:- frames("drop",
    ["being vehicle machine > thing food document idea measure money person body activity role right
      software : anchor call case charge hint medication subject weight",
     "software machine > data message : call connection frame packet table"]).
:- frames("flap flutter", ["being weather > body part clothing document item"]).
:- frames("flick twist", ["being force > part body tool item substance : switch truth word"]).
:- frames("flip", ["being machine force > thing food data document : house switch"]).
:- frames("float", ["people > vehicle idea plan group item : currency share"]).
:- frames("flourish", ["person > weapon tool document"]).
:- frames("halt stop",
    ["cause people machine software part > vehicle machine software event person animal activity
      money energy liquid : ball bleeding check cheque clock flow growth leak line medication
      payment production service shot spread supply traffic treatment work",
     "people > medicine",
     "vehicle > : traffic",
     "ing"]).
:- frames("idle", ["people > machine vehicle building person"]).
:- frames("jerk jiggle jolt wag waggle wiggle wobble",
    ["being force vehicle > thing body : passenger"]).
:- frames("land",
    ["people > vehicle machine role money : blow catch change client commit contract customer deal
      feature fish fix gig interview job jump kite order part patch prize punch role salmon shot
      sponsor trick troop trout",
     "vehicle > person goods : troop"]).
:- frames("lean", ["person > thing body"]).
:- frames("lift",
    ["being machine force vehicle > thing being body plan : ban curfew embargo mood restriction
      sanction spirit trophy",
     "any > money feeling : price sale share"]).
:- frames("mill", ["people machine > food substance"]).
:- frames("overturn tilt tip topple upend",
    ["people animal force > thing building plant body : balance driver government leader president
      regime scale waiter",
     "people > plan idea : conviction decision result ruling verdict",
     "cause group > being role",
     "vehicle > vehicle building : bin cart trailer"]).
:- frames("park", ["people > vehicle money idea plan : caravan trailer"]).
:- frames("pause",
    ["people software > artwork software machine sound activity data : account ad advert alert
      delivery export hiring import medication notification payment pipeline playback production
      queue recording reminder rule sale service shipment stream subscription tape timer treatment
      video work"]).
:- frames("pivot revolve rotate spin swivel twirl whirl",
    ["being machine force > thing body substance data artwork : car coin cotton crop key log
      password player shift staff stock story tire tyre web wool yarn"]).
:- frames("rattle", ["cause being vehicle > part container item person group : market nerve"]).
:- frames("resurface surface",
    ["people > route : court floor pitch",
     "people software task > incident idea data"]).
:- frames("reverse skew swerve",
    ["people > vehicle",
     "cause people > idea measure money incident activity : course decision order trend verdict",
     "cause > abstract event"]).
:- frames("rock", ["cause being > furniture vehicle person place group : market world"]).
:- frames("roll",
    ["being machine > thing food body document substance : camera car cigar cigarette dice die joint
      lawn pitch truck"]).
:- frames("shake",
    ["cause being machine vehicle > thing body drink food plant building region person liquid
      feeling group : faith market"]).
:- frames("shove toss tug", ["thing being food"]).
:- frames("sink",
    ["cause people weapon vehicle > vehicle activity group money : ball basket career economy hope
      pint putt shaft shot teeth tooth well",
     "people > money",
     "cause > abstract event"]).
:- frames("slide", ["being machine > thing document : bolt"]).
:- frames("slip",
    ["being > document money medicine : anchor bolt catch clutch collar disc disk envelope key knot
      lead leash mooring note ring stitch"]).
:- frames("spread",
    ["being machine > stuff ailment message idea feeling money body clothing document item : load
      risk wing word",
     "force vehicle > ailment feeling substance weather : seed",
     "software > software message data : payload",
     "cause > feeling idea ailment : alarm chaos confusion panic"]).
:- frames("spring", ["being > : leak lock surprise trap"]).
:- frames("stall",
    ["people contest > vehicle machine plan task meeting person",
     "cause > activity : growth progress recovery",
     "cause > abstract event"]).
:- frames("stamp stomp", ["body document : passport"]).
:- frames("submerge", ["people force > thing place body food"]).
:- frames("sway swing",
    ["being force > thing body contest person : decision jury opinion vote voter"]).
:- frames("swirl", ["being weather > drink liquid container"]).
:- frames("taxi", ["people > vehicle"]).
:- frames("trundle tumble", ["being machine > clothing container vehicle"]).
:- frames("turn",
    ["being machine force > thing body food document : age ankle attention card corner key page
      patient profit soil tide",
     "adjective"]).
:- frames("vibrate", ["machine sound > part substance"]).

% Sitting, standing and the like
:- frames("arch hunch straighten", ["being machine > body clothing item part : picture"]).
:- frames("awake awaken rouse wake waken",
    ["being feeling : computer device laptop machine screen server"]).
:- frames("bend flex", ["being machine force > thing body substance plant : rule truth"]).
:- frames("blink wink", ["body : cursor headlight indicator lamp light"]).
:- frames("bow", ["person > body : cello fiddle string viola violin"]).
:- frames("collapse",
    ["people software > furniture data container : box buggy column easel folder ladder list lung
      maul menu panel pram row scrum section sidebar stand stroller tent thread tree tripod tunnel
      umbrella",
     "weather incident weapon > building part route body"]).
:- frames("dodge duck", ["being > body idea incident weapon item money right : issue question"]).
:- frames("hide", ["thing being content money feeling idea stuff body quality incident"]).
:- frames("nod", [": agreement approval assent ball head"]).
:- frames("perch", ["item clothing body"]).
:- frames("recline", ["furniture"]).
:- frames("relax",
    ["group > measure right",
     "people > body plan : control criterion grip guard limit quota requirement restriction
      standard",
     "medicine drink sound task > person body"]).
:- frames("rest",
    ["people > body animal food : batter bowler captain case defender dough engine eye field forward
      goalkeeper keeper midfielder pitcher player quarterback squad star starter striker team troop
      voice winger",
     "group > person"]).
:- frames("salute", ["being : flag"]).
:- frames("shrug", [": shoulder"]).
:- frames("sit",
    ["people > : baby boy child exam examination final girl guest infant kid paper patient test
      toddler",
     "furniture room vehicle > person"]).
:- frames("sleep", ["building room vehicle furniture venue item > person", ": hour night"]).
:- frames("stagger",
    ["people > time money activity : arrival break delivery departure dose holiday hour launch
      opening release rollout shift start",
     "measure money idea message > person"]).
:- frames("stand",
    ["person > thing : chance cold drink guard heat ladder lamp mirror noise pain picture round
      smell trial",
     "group > : candidate"]).
:- frames("stretch",
    ["people > body clothing substance item money : budget cable canvas deadline lead limit point
      resource rope rule truth",
     "force > body clothing substance"]).
:- frames("trip",
    ["being > person animal : alarm breaker circuit fuse sensor switch wire",
     "force machine software > : alarm breaker circuit fuse sensor switch"]).
:- frames("twitch", ["body : curtain rein"]).
:- frames("wave",
    ["being > body weapon clothing : badge banknote banner bat baton bottle brochure bunting cane
      cheque envelope flag flashlight glass goodbye hammer handkerchief lantern leaflet letter map
      napkin newspaper paper passport pennant placard poster racket receipt scarf sign spoon stick
      ticket torch towel trophy umbrella wand"]).
