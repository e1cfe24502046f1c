:- module(english_change_frames, []).
:- use_module(notation).

/** <module> The frames of verbs of change

What happens to one thing can mostly be done by another: "the snow melted", "the sun melted it".
*/

% Amounts
:- frames("abate", ["people > : emission noise nuisance pollution tax"]).
:- frames("accrue accumulate", ["money data goods item substance measure time : mile point"]).
:- frames("alter change", ["people software plan task incident idea force machine > any"]).
:- frames("appreciate", ["people > any"]).
:- frames("brighten darken dim lighten",
    ["people weather energy machine software > room machine energy part feeling : day hair hope lamp
      light load mood screen skin sky"]).
:- frames("broaden enlarge expand extend widen",
    ["cause people > place group measure time right software data goods activity : business fleet
      gap lead menu network operation range reach search service",
     "being > body tool part",
     "people software > content",
     "cause > abstract event"]).
:- frames("contract narrow shrink",
    ["cause people machine software > clothing group measure money data body activity place : choice
      economy field gap image lead market search tumor tumour",
     "being > ailment",
     "cause > abstract event"]).
:- frames("decline",
    ["people > message money role activity right document food drink : application award call card
      comment drink gift help honor honour interview invitation offer payment prize request surgery
      transaction treatment",
     "software machine > money : call card payment request transaction",
     "to"]).
:- frames("decrease diminish double halve increase lessen multiply quadruple treble triple",
    ["cause people machine software > measure money feeling quality energy right time goods group
      activity : capacity chance dose fleet number output production risk size staff stock",
     "measure money > money : chance demand pressure price risk",
     "cause > abstract event"]).
:- frames("deepen escalate heighten intensify",
    ["cause people > feeling incident measure quality activity ailment weather : case complaint
      conflict crisis effort issue pressure ticket",
     "cause > abstract event"]).
:- frames("deflate inflate", ["people machine plan > thing measure money : ego lung tire tyre"]).
:- frames("degrade",
    ["people force software task machine > quality measure substance land person : performance
      service signal"]).
:- frames("depreciate", ["people > money machine vehicle building goods : asset"]).
:- frames("dilate", ["medicine energy > body"]).
:- frames("dissipate", ["people machine force > energy money feeling"]).
:- frames("ease",
    ["cause people > ailment feeling money measure quality activity : burden congestion crisis
      restriction shortage traffic",
     "cause > abstract event"]).
:- frames("fade",
    ["energy weather liquid substance > clothing furniture artwork substance : color colour",
     "people > sound energy : music"]).
:- frames("flatten",
    ["being force vehicle machine > thing building plant food land data measure : curve"]).
:- frames("grow",
    ["people land > plant food body group money measure : audience beard business crystal economy
      market",
     "plant animal > body plant part food : leaf root",
     "adjective"]).
:- frames("improve worsen",
    ["cause people software machine food > measure quality feeling money software machine ailment
      document artwork right data goods activity food : design garden health home house result score
      service sleep",
     "group plan task > place",
     "cause > abstract event"]).
:- frames("lengthen shorten",
    ["cause people > time clothing document route measure artwork item activity : life list queue
      wait",
     "cause > abstract event"]).
:- frames("moderate",
    ["people software > message meeting idea feeling measure : comment demand forum tone"]).
:- frames("mount",
    ["people > thing animal artwork task data : attack campaign challenge defence defense drive
      stage stair step volume"]).
:- frames("normalise normalize stabilise stabilize steady",
    ["cause people software machine > person measure money vehicle building body region group system
      ailment activity : economy market nerve",
     "cause > abstract event"]).
:- frames("outperform underperform", ["money measure being : benchmark index market"]).
:- frames("overshoot undershoot", ["measure money route plan place : mark target"]).
:- frames("quicken", ["people medicine feeling > measure : heartbeat pace pulse step"]).
:- frames("rebrand refinance retrench",
    ["people > group venue goods money building person software"]).
:- frames("recover",
    ["people software task > thing money document artwork region land system body animal : balance
      body breath composure consciousness cost ground health lead position sight strength voice",
     "measure money > money : ground loss point"]).
:- frames("spike",
    ["people > drink document : ball column deal feature gun piece punch story",
     "food medicine drink > : insulin level sugar"]).
:- frames("strengthen weaken",
    ["cause people food > body group building part route quality feeling money right idea person
      measure activity system : currency economy position",
     "cause > abstract event"]).
:- frames("swell", ["force > body group waters measure money : rank"]).
:- frames("tank", ["people cause > money measure plan contest : economy market"]).
:- frames("thin", ["people stuff > liquid food plant body : blood crowd herd"]).
:- frames("vary", ["people > measure food task plan route : diet dose pace routine"]).

% Heat, wet and age
:- frames("age mature ripen",
    ["people energy substance > food drink",
     "ailment feeling > person body"]).
:- frames("blacken redden whiten",
    ["people force food drink > body clothing food part : name reputation"]).
:- frames("blanch drizzle foam froth percolate wilt",
    ["people machine > food drink liquid",
     "energy weather > plant"]).
:- frames("blaze", ["people > : trail"]).
:- frames("bleach discolor discolour stain",
    ["people force food drink > thing body substance : reputation"]).
:- frames("blister crease wrinkle",
    ["being force machine clothing > body clothing document substance"]).
:- frames("blur fog mist",
    ["people force software > artwork part data : boundary distinction glass lens line mirror
      vision"]).
:- frames("boil brown fry grill poach roast simmer steam stew toast",
    ["people machine tool container energy > food drink liquid clothing container : kettle"]).
:- frames("buckle warp",
    ["force > part substance route furniture item",
     "person > clothing : belt seatbelt"]).
:- frames("burn char scorch singe",
    ["people force machine tool vehicle > thing stuff plant building land body document person room
      energy money : calorie disc"]).
:- frames("chill cool heat warm",
    ["people machine force drink > stuff room building body machine person container part waters :
      air demand economy market planet"]).
:- frames("clot coagulate congeal crystallise crystallize curdle",
    ["people force food > liquid drink food idea"]).
:- frames("condense evaporate vaporise vaporize",
    ["people machine energy > liquid substance document drink"]).
:- frames("corrode erode oxidise oxidize rust tarnish",
    ["force > thing substance building route land",
     "cause people measure > feeling quality money right : margin reputation trust value"]).
:- frames("decompose rot", ["force food drink > body plant substance part food"]).
:- frames("defrost liquefy melt thaw",
    ["people machine energy tool > stuff weather item tool : coin freezer fridge heart lock pipe
      plastic ring windscreen windshield",
     "weather stuff > : glacier ground ice snow"]).
:- frames("detonate explode",
    ["people > weapon : charge device myth theory",
     "weapon energy > weapon"]).
:- frames("dissolve", ["people liquid drink substance > stuff group plan : marriage parliament"]).
:- frames("dry",
    ["people machine energy weather tool clothing > thing food plant body person animal substance
      land : tear"]).
:- frames("ferment", ["people substance > food drink"]).
:- frames("flare", ["being > : gas nostril"]).
:- frames("freeze",
    ["people > food drink liquid money measure system activity : account asset branch card code egg
      embryo frame hiring post recruitment sample screen",
     "machine > food drink liquid",
     "weather energy quality > waters liquid part plant land body route food",
     "software data task > machine : app browser interface screen system",
     "cause > money measure : market"]).
:- frames("germinate", ["people > plant food"]).
:- frames("harden soften solidify stiffen thicken toughen",
    ["people force food machine > stuff body plan feeling : blow image server stance system tone"]).
:- frames("hatch", ["being machine > : chick egg plan plot scheme"]).
:- frames("ignite kindle",
    ["people force machine part > stuff plant building feeling vehicle item : debate fire"]).
:- frames("light",
    ["people machine energy tool > weather room place item tool machine : candle cigar cigarette
      fire fuse lamp match pipe"]).
:- frames("overheat",
    ["people force software task machine measure goods > machine part food room : cable economy oil
      wiring"]).
:- frames("radiate", ["energy feeling quality"]).
:- frames("shrivel wither", ["weather energy ailment > plant food"]).
:- frames("sour", ["cause > feeling : mood relation relationship"]).
:- frames("spoil",
    ["cause people > being food event feeling document activity place : ballot ending plot surprise
      view",
     "cause > abstract event"]).
:- frames("sprout", ["people > plant food", "plant being > plant part body"]).

% Breaking
:- frames("blow",
    ["being weather machine > tool item substance money body : bubble budget chance fuse gasket horn
      kiss lead tire tyre whistle",
     "force > part"]).
:- frames("break",
    ["cause being vehicle weapon tool item software data > thing body plan software group : bread
      build code curfew deadlock egg fast ground habit heart marriage news promise record seal serve
      silence story strike test tie",
     "software > content"]).
:- frames("burst pop",
    ["vehicle being force tool measure > container : appendix bag ball balloon blister bubble cork
      dam eardrum hose lock main pill pipe question seam tank tire tyre vessel",
     "waters > : bank dam levee"]).
:- frames("chafe flake", ["being clothing > food body"]).
:- frames("chip crack fracture rupture shatter smash splinter split",
    ["being force vehicle weapon tool item plant > thing body substance food building route plant :
      case code dream hope joke password record",
     "people idea plan > group money region task data : bill vote",
     "cause > group"]).
:- frames("clog jam",
    ["people force item food document > thing route software : artery drain finger line radio signal
      switchboard",
     "machine > : paper signal"]).
:- frames("crumble crumple disintegrate", ["being > food document substance clothing"]).
:- frames("detach unfasten unhook unlatch", ["being machine > thing document data"]).
:- frames("disengage engage", ["being machine software > being machine part"]).
:- frames("drip leak ooze spurt",
    ["liquid substance energy : fluid memory",
     "people software machine > data document message idea plan artwork"]).
:- frames("fail",
    ["people > person : assessment audit audition build check chemistry class course exam
      examination inspection interview job medical module physical qualifier screening subject task
      test trial",
     "people > field",
     ": audit check inspection review scan test validation verification",
     "plan > person",
     "to"]).
:- frames("flood", ["people force container machine part > place group machine : inbox market"]).
:- frames("fray unravel", ["being force > clothing item feeling plan : cable mystery nerve rope"]).
:- frames("implode", ["people > building"]).
:- frames("loosen slacken tighten",
    ["people force tool > part clothing item plan body substance : control grip security"]).
:- frames("overflow", ["waters liquid > : bank dam levee rim", "software data > : buffer stack"]).
:- frames("overload",
    ["being machine software task > machine vehicle software person route : circuit"]).
:- frames("puncture", ["being tool item weapon part > body part container item"]).
:- frames("rip tear", ["being force tool part plant > thing document body"]).
:- frames("seize", ["people > any"]).
:- frames("short short-circuit", ["force people tool part > machine part : circuit stock"]).
:- frames("snap",
    ["being force > part item tool plant body artwork : cable chain finger photo picture rope
      streak"]).
:- frames("spill", ["being vehicle container machine > stuff goods : cargo load secret"]).
:- frames("stick", ["people > item document body tool weapon : landing"]).
:- frames("tangle", ["being weather machine > item plant : cable hair line net rope wire"]).

% Opening and closing
:- frames("clear",
    ["people machine software force tool > thing route room land data money person body building
      substance : air alarm backlog bar customs error fence hurdle name queue"]).
:- frames("close shut",
    ["venue region > place : account bar branch counter door gate investigation kitchen register
      shutter till window",
     "person group animal software machine > part container place data document software body
      meeting : account branch business case connection deal gap inquiry investigation issue line
      loophole market port position sale session ticket umbrella",
     "force plan > part route building venue : gap loophole school"]).
:- frames("combine merge",
    ["people software plan task > group data software document stuff venue money route : branch
      change fix"]).
:- frames("connect disconnect reconnect",
    ["people software machine part route vehicle > machine part place software being energy tool :
      cable call supply"]).
:- frames("divide separate",
    ["cause people machine route part > thing being stuff money data place"]).
:- frames("drain empty fill",
    ["people machine force software > thing room building waters food body land : account battery
      cache form gap order position post prescription queue seat vacancy"]).
:- frames("fold", ["people machine > thing document body food : business hand"]).
:- frames("load reload unload",
    ["people machine software vehicle > thing data software document artwork stuff : page
      passenger"]).
:- frames("lock unlock",
    ["people software machine tool > thing building room data software venue : feature level price
      rate"]).
:- frames("open reopen",
    ["venue region > place : account bar branch counter door gate investigation kitchen register
      shutter till window",
     "person group animal software machine tool > thing place data document message software body
      meeting drink food : account bid branch business case connection fire inquiry investigation
      line market port session ticket trial umbrella",
     "force plan > part route : gap wound"]).
:- frames("part", ["being force > body clothing waters : cloud crowd curtain"]).

% Starting and ending
:- frames("abort terminate",
    ["people software machine > event software plan data : connection employee pregnancy process
      session"]).
:- frames("acclimatise acclimatize", ["people > animal plant"]).
:- frames("activate deactivate reset",
    ["people software machine force task part > machine software data part plan right measure :
      alarm card"]).
:- frames("adapt adjust evolve transform",
    ["cause people software machine > thing place content measure group money quality activity
      person",
     "cause > abstract event"]).
:- frames("adjourn", ["people > meeting : case court"]).
:- frames("begin start",
    ["people software plan idea message event > any",
     "machine part tool > machine software task : fire",
     "to ing"]).
:- frames("boot reboot restart",
    ["people software task > vehicle system activity : connection engine production session talk",
     "machine > : app application browser process program service"]).
:- frames("cease",
    ["task : activity fire hostility operation payment production publication trading",
     "ing to"]).
:- frames("charge recharge",
    ["people > person group money machine vehicle : account battery card",
     "machine tool part energy > machine vehicle : battery",
     "software plan > person money : account card"]).
:- frames("commence",
    ["people > event : operation proceeding production trading treatment work",
     "ing"]).
:- frames("complete finish",
    ["people > thing event artwork document food drink building route field software plan data :
      course degree form order payment purchase round sentence",
     "software machine task > task : order payment request transaction",
     "ing"]).
:- frames("conclude end",
    ["cause people > event role quality feeling time activity right : call career life relationship
      season streak support",
     "people > that",
     "cause > abstract event"]).
:- frames("consolidate diversify downsize modernise modernize reform reorganise reorganize
           restructure",
    ["cause people > group venue money data building role activity : business economy operation
      portfolio system",
     "cause > abstract event"]).
:- frames("continue resume",
    ["people software machine vehicle > time event artwork role activity medicine : course
      medication operation payment production service trading treatment trend work",
     "ing to"]).
:- frames("deploy",
    ["people software task > thing software person group money data : airbag change fix parachute
      release update"]).
:- frames("disband", ["people > group"]).
:- frames("downgrade install refresh sync update upgrade",
    ["people software task machine > thing software data document plan person building room :
      firmware page record"]).
:- frames("expire", ["software person > : cache cookie entry key password session token"]).
:- frames("hang",
    ["people > thing artwork person food body plant document : flag light sign wallpaper",
     "software task data > machine : browser server system"]).
:- frames("launch",
    ["people machine vehicle > thing software group venue incident artwork activity document :
      attack campaign career investigation product service"]).
:- frames("mutate persist", ["software task > data software : change state"]).
:- frames("renew",
    ["people software > plan right document role feeling : call certificate domain effort licence
      license membership subscription"]).
:- frames("revert", ["people software > data software : change commit edit"]).
:- frames("ship",
    ["people > thing stuff software document artwork : feature fix order release update"]).
:- frames("unify unite", ["cause people > being region software place"]).

% Life and health
:- frames("abdicate resign",
    ["role right : captaincy chair commission crown directorship game leadership membership office
      presidency seat throne whip"]).
:- frames("asphyxiate choke drown smother starve suffocate",
    ["people force > being plant machine sound : sorrow",
     "item food plant > being"]).
:- frames("bleed", ["person > : brake line pipe radiator system", "group > money"]).
:- frames("bruise", ["being force > body food : ego"]).
:- frames("calm quieten", ["cause people sound > being feeling : market nerve stomach"]).
:- frames("graduate", [": college school university", "group venue building > person"]).
:- frames("heal mend", ["people stuff time > thing ailment body person : division rift"]).
:- frames("hurt",
    ["being force plan thing idea measure > being body feeling money measure : business chance
      economy reputation"]).
:- frames("panic",
    ["cause people sound > animal group : customer investor market passenger resident shopper"]).
:- frames("qualify",
    ["people plan right document quality contest > person : claim lead remark statement"]).
:- frames("quit",
    ["role task group field software venue contest : alcohol cigarette city college country drug
      habit job school smoking town university",
     "ing"]).
:- frames("retire",
    ["group venue > person vehicle goods money animal system plan : brand feature jersey line model
      number product service shirt",
     "person > animal machine software : car debt feature model number"]).
:- frames("revive",
    ["cause people > being artwork feeling plant activity venue place : career economy",
     "cause > abstract event"]).
:- frames("spit vomit", ["stuff"]).
:- frames("succeed", ["person > person"]).
:- frames("surrender yield",
    ["people > weapon document right region land building role vehicle money : control floor ground
      lead point",
     "plant land plan task money > money food data measure : result"]).
:- frames("survive",
    ["incident weather ailment contest journey time task event plan : challenge cut scandal vote war
      winter",
     "person > : child daughter husband son spouse wife"]).
:- frames("sweat",
    ["person > : asset blood carrot celery detail garlic leek onion shallot vegetable"]).
:- frames("tire weary", ["task journey contest meeting > being body"]).
:- frames("worry",
    ["idea incident measure money message plan quality ailment > being",
     "animal > animal",
     "that"]).
