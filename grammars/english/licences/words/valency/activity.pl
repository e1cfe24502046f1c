:- module(english_activity_frames, []).
:- use_module(notation).

/** <module> The frames of verbs for what people say and do

Many leave their object unsaid: "Ann called", "Ann paid".
*/

% Speaking
:- frames("accept", ["any"]).
:- frames("admit", ["being incident idea feeling : guilt", "that ing"]).
:- frames("agree",
    ["people > plan measure money time document : agenda change date merger sale strategy takeover
      term transfer truce wording",
     "that to"]).
:- frames("answer",
    ["being message idea document machine part : ad bell call charge critic door need phone prayer
      summons",
     "that"]).
:- frames("appeal",
    ["plan idea money : ban card case conviction decision fine judgement judgment ruling sentence
      verdict"]).
:- frames("applaud boo cheer clap heckle jeer",
    ["being artwork plan idea message : decision goal hand performance speech victory win"]).
:- frames("argue debate",
    ["idea plan field : bill case merit motion opponent point rival",
     "that"]).
:- frames("ask enquire inquire",
    ["being idea message right money measure : advice direction favor favour name opinion time way",
     "that to"]).
:- frames("aspire consent conspire endeavor endeavour hope long proceed strive struggle", ["to"]).
:- frames("babble bark bawl bellow blurt croak cry growl grunt hiss holler mumble murmur mutter roar
           scream screech shout shriek snarl stammer stutter wail whisper yell",
    ["being > message idea : abuse address answer command direction encouragement greeting
      instruction insult line name number obscenity order prayer price score slogan threat warning
      word",
     "that"]).
:- frames("beckon gesture signal",
    ["being idea feeling plan vehicle : change end start turn",
     "that to"]).
:- frames("beg plead",
    ["being money food right : case forgiveness guilt ignorance innocence mercy pardon",
     "that to"]).
:- frames("blare blast", ["artwork sound : horn music", "people > any"]).
:- frames("blog post tweet", ["content money idea measure plan goods role : photo result"]).
:- frames("brag comment complain fantasise fantasize gripe grumble insist joke muse object quip
           reason remark reply respond retort speculate testify theorise theorize",
    ["that"]).
:- frames("buzz", ["people > person : bell buzzer", "vehicle > place being"]).
:- frames("call",
    ["being venue building room meeting software : ambulance bluff cab election elevator foul
      function halt helpline home hotline lift method name number penalty service shot strike taxi
      truce vote"]).
:- frames("chant hum warble whistle yodel",
    ["artwork sound : anthem bar chorus foul hymn line melody name note prayer refrain riff slogan
      tune verse"]).
:- frames("concur disagree", ["that"]).
:- frames("confer consult", ["being document data role right"]).
:- frames("confess",
    ["incident idea feeling : affair crime defeat guilt murder sin theft",
     "that ing"]).
:- frames("curse swear", ["being : allegiance day fate loyalty luck oath weather", "that to"]).
:- frames("dial phone telephone",
    ["being venue building room : ambulance helpline home hotline number order result taxi"]).
:- frames("dictate narrate recite", ["artwork document message idea plan"]).
:- frames("e-mail email text",
    ["being venue building room content : helpline home hotline number order result"]).
:- frames("elaborate explain", ["any"]).
:- frames("gasp groan moan scoff sigh sneer sob", [": answer apology name reply word", "that"]).
:- frames("hint", ["that"]).
:- frames("honk toot", [": horn"]).
:- frames("interrupt", ["being event artwork sound : flow service sleep supply"]).
:- frames("knock", ["being > body item container : ball vase"]).
:- frames("lecture preach", ["being field idea message"]).
:- frames("nag tease", ["being"]).
:- frames("pray", [": prayer psalm rosary", "that"]).
:- frames("protest",
    ["incident idea money measure activity : arrest closure cut decision innocence result treatment
      verdict",
     "that"]).
:- frames("refuse",
    ["plan message money right stuff meal role document thing plant : applicant comment customer
      delivery entry help request service surgery treatment visitor",
     "to"]).
:- frames("report", ["incident ailment money measure idea data being event quality", "that"]).
:- frames("ring",
    ["people > being venue room : alarm ambulance bell buzzer chime doorbell helpline home number
      taxi",
     "machine tool part item > : hour"]).
:- frames("sound",
    ["people machine software vehicle > : alarm bell gong horn note retreat siren trumpet warning
      whistle",
     "adjective"]).
:- frames("speak talk",
    ["field : arabic basque bengali business cantonese catalan chinese czech danish dialect dutch
      english farsi finnish french gaelic german greek hebrew hindi hungarian indonesian irish
      italian japanese korean language latin line malay mandarin mind nonsense norwegian persian
      polish politics portuguese punjabi romanian russian sense shop spanish swahili swedish tagalog
      tamil thai truth turkish ukrainian urdu vietnamese welsh word yoruba zulu"]).
:- frames("vote", [": budget fund money party ticket", "that to"]).

% Thinking and sensing
:- frames("appear look seem", ["adjective to"]).
:- frames("breathe exhale", ["substance : air fume smoke word"]).
:- frames("care mind", ["to"]).
:- frames("celebrate",
    ["event time person quality role artwork : anniversary birthday goal life mass success victory
      win"]).
:- frames("concentrate focus",
    [": attention beam camera effort energy fire lens mind power resource"]).
:- frames("decide", ["plan idea contest : case date fate outcome winner", "that to"]).
:- frames("dream", [": dream", "that"]).
:- frames("grieve mourn", ["being incident : death loss"]).
:- frames("guess", ["idea measure time data message : answer name word", "that"]).
:- frames("inhale sniff snort", ["stuff plant item clothing body container : air"]).
:- frames("ponder reflect think wonder", ["idea : heat image light thought", "that"]).
:- frames("repent", [": crime sin"]).
:- frames("smell taste", ["being > stuff plant meal weather item clothing", "adjective"]).
:- frames("suffer",
    ["incident ailment feeling money quality : consequence damage defeat fate loss setback"]).
:- frames("worship", ["being item"]).

% Work, study and trade
:- frames("act", [": fool part role scene", "adjective"]).
:- frames("analyse analyze", ["any"]).
:- frames("apply",
    ["people software machine > stuff plan money software data energy idea : bandage brake change
      filter fix label patch pressure",
     "to"]).
:- frames("arbitrate mediate", ["contest plan meeting incident : conflict dispute"]).
:- frames("assist help", ["being task plan measure money ailment : cause economy recovery", "to"]).
:- frames("attend",
    ["meeting contest meal venue building : church college patient scene school university"]).
:- frames("audition interview", ["group > person", "person > person"]).
:- frames("benefit profit", ["plan task idea measure money incident > being region"]).
:- frames("bet bid gamble wager", ["money : farewell house"]).
:- frames("borrow lend", ["money thing artwork document idea"]).
:- frames("boycott picket", ["venue group building meeting contest goods region"]).
:- frames("brainstorm", ["idea plan : name"]).
:- frames("browse shop",
    ["venue data document software artwork goods furniture : aisle internet shelf web"]).
:- frames("budget", ["money time"]).
:- frames("canvass lobby petition", ["being region"]).
:- frames("check", ["any"]).
:- frames("code program", ["software machine data plan"]).
:- frames("commit", ["people > incident data money person : change code crime"]).
:- frames("communicate coordinate organise organize", ["any"]).
:- frames("compile", ["people software machine > software data document"]).
:- frames("compromise", ["software data machine quality plan idea task person : safety security"]).
:- frames("contribute donate", ["money thing stuff time artwork document idea body data : blood"]).
:- frames("convert swap switch", ["people software machine > any"]).
:- frames("crochet knit weave", ["clothing substance item : basket brow"]).
:- frames("debut premiere", ["people > artwork goods meeting vehicle software machine clothing"]).
:- frames("demonstrate", ["thing software quality idea task feeling field plan", "that"]).
:- frames("dig drill mine",
    ["land substance part item data plant body route : coin grave hole trench tunnel well"]).
:- frames("doodle sketch", ["any"]).
:- frames("enlist enrol enroll", ["people > person machine : aid help support"]).
:- frames("explore", ["place idea plan data field software : option world"]).
:- frames("farm garden", ["land animal plant food"]).
:- frames("fish", ["waters animal"]).
:- frames("forage graze", ["land plant food body animal"]).
:- frames("hire recruit", ["being vehicle tool machine room venue clothing building"]).
:- frames("improvise innovate", ["artwork message meal tool plan"]).
:- frames("intern", ["group region > person"]).
:- frames("invest", ["money time energy : effort"]).
:- frames("investigate", ["any"]).
:- frames("join", ["being meeting contest venue part route thing task place data : call queue"]).
:- frames("labor labour", [": point"]).
:- frames("learn",
    ["field idea artwork quality message tool data plan : lesson name trade truth",
     "that to"]).
:- frames("legislate", ["plan : change"]).
:- frames("litigate sue", ["being venue region : case"]).
:- frames("miscalculate", ["measure money time"]).
:- frames("negotiate", ["plan money measure document route : bend obstacle release term"]).
:- frames("network", ["people > machine"]).
:- frames("officiate referee umpire", ["contest meeting"]).
:- frames("operate",
    ["machine vehicle tool software group venue route journey building plan part weapon : business
      service"]).
:- frames("overpay repay underpay", ["being money : bill invoice"]).
:- frames("overspend spend", ["money time energy : budget"]).
:- frames("pay",
    ["being money venue : attention balance bill compliment invoice premium price rate respect
      ticket tribute visit"]).
:- frames("perform",
    ["artwork task meeting role : ceremony check duty function miracle surgery trick"]).
:- frames("plan prepare", ["any"]).
:- frames("pose", ["person > person idea : question", ": challenge danger problem risk threat"]).
:- frames("practice practise rehearse",
    ["artwork field message task tool : dance drill guitar interview line move piano presentation
      routine scale serve shot skill step swing technique violin"]).
:- frames("print type",
    ["content idea item clothing money : address label name number password word"]).
:- frames("reapply", ["stuff software : change patch"]).
:- frames("rebook reschedule", ["activity person room : appointment delivery seat table ticket"]).
:- frames("register",
    ["people software > person vehicle machine software data group goods document animal building :
      birth complaint death domain interest marriage name trademark vote",
     "machine measure money > measure money incident"]).
:- frames("render", ["software machine people > content part : service verdict"]).
:- frames("research", ["any"]).
:- frames("resubmit retry", ["any"]).
:- frames("retrain train", ["being software body plant weapon : model"]).
:- frames("revise", ["field document plan measure data artwork money idea"]).
:- frames("save",
    ["money being data document time energy thing place stuff artwork contest : change goal job life
      penalty shot work"]).
:- frames("search",
    ["place being vehicle container data software document clothing furniture machine : internet
      web"]).
:- frames("serve",
    ["being food drink meal place time document role : ace ball page purpose request sentence
      term"]).
:- frames("sign", ["document plan person artwork clothing item : name"]).
:- frames("socialise socialize", ["people > animal idea plan"]).
:- frames("star", ["artwork meeting > person", "people > message data"]).
:- frames("strike", ["being thing place plan : balance chord deal gold match oil pose"]).
:- frames("subscribe unsubscribe", ["group software > person"]).
:- frames("trade",
    ["goods money stuff thing person message : blow bond future option place share stock"]).
:- frames("transfer", ["people software machine > any"]).
:- frames("volunteer", ["idea data person : help service time", "to"]).
:- frames("work",
    ["people > land machine tool substance body time : angle bar beat butter case crowd door dough
      farm horse job lever mine miracle mixture muscle overtime pastry phone problem putty room
      shift till wonder",
     "medicine plan > : miracle wonder"]).

% Games and fights
:- frames("aim point", ["weapon tool machine body item", "to"]).
:- frames("attack", ["being place vehicle software machine plan idea body plant"]).
:- frames("bat bowl pitch putt", ["item person idea contest : eyelid inning over tent"]).
:- frames("battle box fight wrestle",
    ["being ailment weather incident contest plan feeling money : case corruption crime inflation",
     "people > goods"]).
:- frames("bite scratch sting", ["being body food item furniture vehicle part"]).
:- frames("bluff cheat", ["being group plan : death system"]).
:- frames("concede", ["contest idea : defeat goal penalty point run seat try", "that"]).
:- frames("defend", ["being place plan idea role right : goal lead"]).
:- frames("equalise equalize tie",
    ["people > contest clothing item animal person measure : knot lace record score"]).
:- frames("exercise", ["body animal right : caution control option power restraint"]).
:- frames("fire shoot", ["being weapon artwork item : question scene shot"]).
:- frames("juggle", ["item task role tool food"]).
:- frames("kick punch",
    ["being item part furniture body machine vehicle container : goal habit hole penalty"]).
:- frames("lose", ["any"]).
:- frames("score",
    [": answer basket brace century equaliser equalizer essay exam film goal grade hat-trick mark
      penalty point run test ticket touchdown try victory win winner",
     "measure"]).
:- frames("shoplift steal", ["thing money stuff content idea : base show"]).

% Daily life
:- frames("approve bake book build buy cancel catch choose chop clean coach collect confirm cook
           copy count create cut delete deliver design do download draw drink eat edit export film
           forget get give govern harvest hear hit hold hunt import iron keep know lead let make
           manage order paint paste photograph play produce provide publish pull push put read
           receive record remember review rinse rule scan scrub see sell send set sew share sing
           slice sow study submit supply sweep take teach test throw touch translate try understand
           upload vacuum wash watch win wipe write",
    ["any"]).
:- frames("babysit", ["being"]).
:- frames("bathe shower", ["person > person animal body"]).
:- frames("beam flash shine",
    ["being machine vehicle software > energy message tool machine clothing document item data :
      boot headlight light shoe smile torch"]).
:- frames("beep hoot", [": horn"]).
:- frames("belch cough retch", [": blood fume phlegm smoke"]).
:- frames("binge", ["artwork : episode season series show"]).
:- frames("blend mingle mix", ["people machine > stuff artwork sound : color colour"]).
:- frames("bolt", ["people > part food furniture machine"]).
:- frames("breastfeed feed nurse", ["being plant machine data ailment"]).
:- frames("breed reproduce spawn",
    ["people > animal plant content incident sound",
     "software > software task",
     "feeling"]).
:- frames("burp", ["person > : baby infant"]).
:- frames("chew swallow", ["stuff item feeling body"]).
:- frames("chime clang", [": bell hour"]).
:- frames("click", ["data part body : button icon link tab"]).
:- frames("clink crunch jingle rustle",
    ["being weather > item food document plant container data money"]).
:- frames("cuddle embrace hug kiss", ["being body item idea plan"]).
:- frames("dash", [": dream hope"]).
:- frames("divorce marry remarry wed", ["person"]).
:- frames("dress undress", ["person animal food ailment : window wound"]).
:- frames("dribble", ["item liquid"]).
:- frames("dust mop", ["furniture room part building item food liquid"]).
:- frames("echo", ["idea message feeling sound person"]).
:- frames("flush", ["container machine part body data liquid item : cache toilet"]).
:- frames("gag", ["people plan > being"]).
:- frames("gulp munch nibble sip slurp", ["stuff meal"]).
:- frames("haemorrhage hemorrhage", ["money liquid : customer job"]).
:- frames("hail", ["being vehicle plan idea"]).
:- frames("indulge", ["being feeling"]).
:- frames("leave", ["being place vehicle role meeting contest meal : job school"]).
:- frames("live", [": dream lie life moment"]).
:- frames("meet",
    ["being vehicle : challenge commitment condition cost criterion deadline demand expectation fate
      goal need objective obligation quota requirement specification standard target test
      threshold"]).
:- frames("miscarry", [": baby child twin"]).
:- frames("molt moult", ["body"]).
:- frames("originate", ["money plan idea : call"]).
:- frames("pack unpack", ["thing food document room data stuff"]).
:- frames("pry", ["part container : secret"]).
:- frames("reciprocate", ["feeling : favor favour gesture"]).
:- frames("scuttle", ["people > vehicle plan"]).
:- frames("shave", ["body person animal food"]).
:- frames("smoke", ["being > food plant medicine : cigar cigarette joint pack pipe tobacco"]).
:- frames("snooze", [": alarm alert email notification reminder"]).
:- frames("stir", ["being tool machine > stuff container feeling"]).
:- frames("strip", ["being clothing furniture part substance machine vehicle"]).
:- frames("tick", ["people > data document : box item option"]).
:- frames("tidy", ["room building furniture land data document body software"]).
:- frames("vape", [": cannabis nicotine"]).
:- frames("visit", ["being place software meeting"]).
