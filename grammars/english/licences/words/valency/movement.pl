:- module(english_movement_frames, []).
:- use_module(notation).

/** <module> The frames of verbs of movement and posture

One can jump a fence, and rest a steak or a case.
*/

% Going along, across or out of something
:- frames("advance",
    ["people plan task idea > money plan idea field role time group weapon : career cause clock date
      interest pawn piece"]).
:- frames("approach near",
    ["being place vehicle thing time measure event : limit problem question target"]).
:- frames("ascend descend",
    ["being vehicle > land route building part waters : ladder stair step throne"]).
:- frames("board disembark", ["vehicle person"]).
:- frames("camp squat", ["building"]).
:- frames("circle orbit", ["being place thing : answer date earth moon planet star sun word"]).
:- frames("circulate", ["people machine > document message idea liquid substance money : air"]).
:- frames("climb scale",
    ["being vehicle machine plant > land building plant route part furniture tool item : chart
      height ladder rank ranking stair step table"]).
:- frames("commute", [": distance mile penalty pension sentence"]).
:- frames("crawl creep", ["route software : length mile page web"]).
:- frames("crest", ["being vehicle > land route : rise wave"]).
:- frames("cross", ["place body part : barrier border line mind threshold"]).
:- frames("cruise", ["waters route land region"]).
:- frames("cycle hike jog paddle prowl ramble roam rove skate ski sprint stroll surf tramp trek wade
           wander",
    ["place contest : course distance globe internet kilometer kilometre lap leg length marathon
      memory mile stage wave way web world"]).
:- frames("dance",
    ["artwork : ballet finale foxtrot jig lead number part polka role routine rumba salsa samba solo
      step tango waltz"]).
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
    ["place incident weather ailment group : arrest attention captor capture conflict custody danger
      death detection injury justice notice persecution poverty prosecution punishment regime scene
      violence war"]).
:- frames("evacuate", ["place being vehicle"]).
:- frames("fly",
    ["people vehicle > vehicle being goods route waters journey machine : banner cargo flag kite
      mission sortie supply"]).
:- frames("gallop trot", ["animal : course lap mile"]).
:- frames("glide hover", ["person > vehicle : cursor mouse pointer"]).
:- frames("hasten hurry rush speed",
    ["people > person animal task meal : decision delivery order pace",
     "plan medicine task machine software > task journey : death decline end growth recovery"]).
:- frames("hobble", ["people plan incident ailment > animal group : economy"]).
:- frames("hop jump leap vault",
    ["being vehicle > waters : bail bar barricade barrier bench bollard box chasm counter ditch
      fence gap gate gun hedge horse hurdle light line log obstacle place puddle queue rail railing
      ravine rope ship signal step stile track train turnstile wall"]).
:- frames("lag trail", ["being > being : boiler pipe tank", "measure money > measure money"]).
:- frames("maneuver manoeuvre navigate steer",
    ["vehicle being place software plan task meeting : conversation course menu system"]).
:- frames("march", ["people > person : army mile route street troop"]).
:- frames("migrate", ["people software task > software data machine person group : workload"]).
:- frames("move",
    ["people animal machine vehicle force > thing being body money data meeting time plant document
      : business date deadline headquarters home house motion office production",
     "artwork message > person"]).
:- frames("overtake", ["being vehicle region measure money"]).
:- frames("pace plod traipse tread trudge", ["route land room : board distance grape mile water"]).
:- frames("parachute", ["group vehicle > person goods food"]).
:- frames("pass",
    ["being vehicle thing place plan contest meeting document message data money time measure :
      audit check course exam inspection mark salt target test"]).
:- frames("progress", ["people > task plan : application case claim"]).
:- frames("queue", ["software machine > data task message document software"]).
:- frames("race", ["being vehicle contest route : clock engine"]).
:- frames("relocate resettle",
    ["people > being building venue room thing : business headquarters job operation production"]).
:- frames("remain", ["adjective"]).
:- frames("return",
    ["people > clothing container furniture goods item machine tool vehicle weapon document artwork
      money data message : ball battery cable call cat charger child compliment component dish dog
      favor favour fire gaze greeting kiss meal part screen serve smile steak tire tyre valve
      verdict visit wine",
     "software machine task > data message measure money : error result row value",
     "money plan > money measure"]).
:- frames("row sail", ["vehicle waters contest route : world", "people > person"]).
:- frames("run",
    ["people > group venue building machine software task contest meeting plan route : ad advert
      advertisement analysis article bath check city country deficit errand experiment fever
      gauntlet household kilometer kilometre lap light mile number query report risk story surplus
      temperature test",
     "machine software > software task : analysis check query report scan test",
     "vehicle > route : light signal",
     "group venue > vehicle"]).
:- frames("scout stalk", ["being place"]).
:- frames("scramble", ["food message data vehicle : egg signal"]).
:- frames("settle",
    ["people > money plan incident region land idea : account argument baby bill case child claim
      difference dispute estate invoice lawsuit matter nerve score stomach strike suit",
     "medicine food drink > body feeling"]).
:- frames("shift",
    ["people machine force > thing body money meeting time measure : attention blame burden focus
      gear position production stance"]).
:- frames("skip",
    ["meal meeting task content contest : bail beat breakfast class dose line page payment question
      queue rope school step stone town turn"]).
:- frames("stampede", ["animal"]).
:- frames("stay",
    ["people > : ban case course decision deportation eviction execution injunction judgement
      judgment night order proceeding ruling sentence week weekend",
     "adjective"]).
:- frames("storm swarm", ["being > place vehicle person"]).
:- frames("swim",
    ["waters contest : backstroke breaststroke butterfly course distance lap leg length meter metre
      mile relay width"]).
:- frames("tour travel", ["place : distance globe kilometer kilometre mile world"]).
:- frames("wait", [": chance table turn"]).
:- frames("walk",
    ["animal route land : aisle beat bicycle bike child distance kilometer kilometre mile patient
      plank round tree way world",
     "person > person"]).
:- frames("withdraw",
    ["people > money plan idea document message group goods medicine right body weapon vehicle
      artwork software person : child support"]).

% The way in which something moves
:- frames("accelerate decelerate slow",
    ["people force plan task software > task plan measure vehicle machine software journey ailment :
      decline growth progress recovery spread traffic",
     "vehicle > : traffic"]).
:- frames("anchor berth dock moor", ["people > vehicle machine : pay point show tail wage"]).
:- frames("assemble congregate gather muster rally",
    ["people > being data food plant goods item money document machine furniture vehicle weapon part
      feeling idea : evidence strength support",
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
    ["people > vehicle software machine : economy market party wedding",
     "software data task incident ailment plan message > software machine : economy market"]).
:- frames("derail", ["people force plan idea > vehicle plan task meeting : career talk"]).
:- frames("dip", ["being > food body tool item clothing animal : flag headlight"]).
:- frames("disperse scatter",
    ["being force vehicle > being stuff item plant document : cloud seed"]).
:- frames("drop",
    ["being vehicle machine > thing food document plan idea measure money person body field meeting
      : anchor call case charge hint subject weight",
     "software machine > data message : call connection frame packet table"]).
:- frames("flap flutter", ["being weather > body part clothing document item"]).
:- frames("flick twist", ["being force > part body tool item substance : switch truth word"]).
:- frames("flip", ["being machine force > thing food data document : house switch"]).
:- frames("float", ["people > vehicle idea plan group item : currency share"]).
:- frames("flourish", ["person > weapon tool document"]).
:- frames("halt stop",
    ["people machine software force plan task part > vehicle machine software event plan person
      animal : ball bleeding check cheque clock flow growth leak line medication payment production
      service shot spread supply traffic treatment work",
     "people > medicine",
     "vehicle > : traffic",
     "ing"]).
:- frames("idle", ["people > machine vehicle building person"]).
:- frames("jerk jiggle jolt wag waggle wiggle wobble",
    ["being force vehicle > body part furniture item tool : passenger"]).
:- frames("land",
    ["people > vehicle machine : blow catch change client commit contract customer deal feature fish
      fix gig interview job jump kite order part patch prize punch role salmon shot sponsor trick
      troop trout",
     "vehicle > person goods : troop"]).
:- frames("lean", ["person > body tool furniture vehicle item"]).
:- frames("lift",
    ["being machine force vehicle > thing being body plan : ban curfew embargo mood restriction
      sanction spirit trophy",
     "any > money feeling : price sale share"]).
:- frames("mill", ["people machine > food substance"]).
:- frames("overturn tilt tip topple upend",
    ["people animal force > thing building plant body : balance driver government leader president
      regime scale waiter",
     "people > plan idea : conviction decision result ruling verdict"]).
:- frames("park", ["people > vehicle money idea plan : caravan trailer"]).
:- frames("pause",
    ["people software > task artwork software plan meeting contest machine sound : account delivery
      hiring payment playback production recording service stream subscription tape timer treatment
      video work"]).
:- frames("pivot revolve rotate spin swivel twirl whirl",
    ["being machine force > part item furniture tool body substance data weapon artwork : car coin
      cotton crop key log password player shift staff stock story tire tyre web wool yarn"]).
:- frames("rattle", ["being force vehicle > part container item person : market nerve"]).
:- frames("resurface surface",
    ["people > route : court floor pitch",
     "people software task > incident idea data"]).
:- frames("reverse skew swerve",
    ["people > vehicle",
     "people plan task idea > plan idea measure money incident : course decision order trend
      verdict"]).
:- frames("rock", ["being force > furniture vehicle person place group : market world"]).
:- frames("roll",
    ["being machine > item food container body clothing document tool substance furniture part :
      camera car cigar cigarette dice die joint lawn pitch truck"]).
:- frames("shake",
    ["being force machine vehicle > body container item drink food plant building region person part
      furniture clothing liquid feeling : faith market"]).
:- frames("shove toss tug", ["being thing food"]).
:- frames("sink",
    ["people weapon force vehicle > vehicle plan : ball basket hope pint putt shaft shot teeth tooth
      well",
     "people > money"]).
:- frames("slide", ["being machine > part furniture container item tool document goods : bolt"]).
:- frames("slip",
    ["being > document money medicine : anchor bolt catch clutch collar disc disk envelope key knot
      lead leash mooring note ring stitch"]).
:- frames("spread",
    ["being machine > stuff ailment message idea feeling money body clothing document item : load
      risk wing word",
     "force vehicle > ailment feeling substance weather : seed"]).
:- frames("spring", ["being > : leak lock surprise trap"]).
:- frames("stall",
    ["people contest > vehicle machine plan task meeting person",
     "plan incident idea weather > plan task meeting : growth progress recovery"]).
:- frames("stamp stomp", ["body document : passport"]).
:- frames("submerge", ["people force > thing place body food"]).
:- frames("sway swing",
    ["being force > tool weapon body part item contest person : decision jury opinion vote voter"]).
:- frames("swirl", ["being weather > drink liquid container"]).
:- frames("taxi", ["people > vehicle"]).
:- frames("trundle tumble", ["being machine > clothing container vehicle"]).
:- frames("turn",
    ["being machine force > part item furniture tool body vehicle food document : age ankle
      attention card corner key page patient profit soil tide",
     "adjective"]).
:- frames("vibrate", ["machine sound > part substance"]).

% Sitting, standing and the like
:- frames("arch hunch straighten", ["being machine > body clothing item part : picture"]).
:- frames("awake awaken rouse wake waken",
    ["being feeling : computer device laptop machine phone screen server"]).
:- frames("bend flex",
    ["being machine force > body tool part substance item plant weapon : rule truth"]).
:- frames("blink wink", ["body : cursor headlight indicator lamp light"]).
:- frames("bow", ["person > body : cello fiddle string viola violin"]).
:- frames("collapse",
    ["people software > furniture : box buggy column folder list lung maul menu panel pram row scrum
      section sidebar stroller tent thread tree tripod tunnel umbrella",
     "weather incident weapon > building part route body"]).
:- frames("dodge duck", ["being > body idea incident weapon item money right : issue question"]).
:- frames("hide", ["being thing content money feeling idea stuff body quality incident"]).
:- frames("nod", [": agreement approval assent ball head"]).
:- frames("perch", ["item clothing body"]).
:- frames("recline", ["furniture"]).
:- frames("relax",
    ["people > body plan : control grip guard requirement restriction standard",
     "medicine drink sound task > person body"]).
:- frames("rest", ["people > body animal food : case engine eye field player squad team voice"]).
:- frames("salute", ["being : flag"]).
:- frames("shrug", [": shoulder"]).
:- frames("sit",
    ["people > : baby child exam examination final guest paper patient test",
     "furniture room vehicle > person"]).
:- frames("sleep", ["building room vehicle furniture venue item > person", ": hour night"]).
:- frames("stagger",
    ["people > time meeting task money : arrival break delivery departure dose holiday hour launch
      opening release rollout shift start",
     "measure money idea message > person"]).
:- frames("stand",
    ["person > tool furniture container item : chance cold drink guard heat ladder noise pain round
      smell trial",
     "group > : candidate"]).
:- frames("stretch",
    ["people > body clothing substance item money : budget cable canvas deadline lead limit point
      resource rope rule truth",
     "force > body clothing substance"]).
:- frames("trip",
    ["being > person : alarm breaker circuit fuse sensor switch wire",
     "force machine software > : alarm breaker circuit fuse sensor switch"]).
:- frames("twitch", ["body : curtain rein"]).
:- frames("wave",
    ["being > body weapon clothing : badge banknote banner bat baton cane cheque envelope flag
      flashlight goodbye hammer handkerchief lantern letter napkin newspaper paper passport placard
      poster racket receipt scarf sign spoon stick ticket torch towel trophy umbrella wand"]).
