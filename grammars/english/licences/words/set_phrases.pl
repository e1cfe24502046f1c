:- module(english_set_phrases, [named_senses/3, kind_sense/3]).
:- autoload(noun_kinds, [kind_is_a/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- autoload(redraft(morphology/english/singulars), [noun_singular/2]).

/** <module> The senses that a verb has with its objects: "catch a cold", "catch a ball"

senses(Verb, Text) lists them, with "/" between two. A sense has nouns, in the singular, and kinds
of noun_kinds.pl, marked "@". A noun that is named has only the senses that name it. Any other goes
by its kinds, so a sense of several kinds says that they go together: "hit a car and a cyclist".
A wide kind covers its narrow ones, except that the kinds of event must each be named.
*/

%!  named_senses(+Verb, +Noun, -Senses:list(integer)) is semidet.
%!  kind_sense(+Verb, +Kind, -Sense:integer) is nondet.

named_senses(Verb, Noun, Senses) :-
    once(sense(Verb, _, _)),
    ( Singular = Noun ; noun_singular(Noun, Singular) ),
    findall(Sense, sense_with(Verb, Singular, Sense), Senses),
    Senses \== [],
    !.

kind_sense(Verb, Kind, Sense) :-
    ( Named = Kind ; kind_is_a(Kind, Named), Named \== Kind, Named \== event ),
    atom_concat(@, Named, Marked),
    sense_with(Verb, Marked, Sense).

sense_with(Verb, Word, Sense) :-
    sense(Verb, Sense, Words),
    memberchk(Word, Words).

term_expansion(senses(Verb, Text), Facts) :-
    split_string(Text, "/", " \n", Senses),
    findall(sense(Verb, Number, Words),
            ( nth1(Number, Senses, Sense),
              split_string(Sense, " \n", " \n", Strings),
              findall(Word, ( member(String, Strings), atom_string(Word, String) ), Words) ),
            Facts).

senses(address, "envelope letter parcel @message / audience crowd nation @being").
senses(admit, "defeat error fault guilt liability mistake @incident @idea").
senses(bear, "fruit / child / grudge / witness / brunt cost loss risk @money / resemblance").
senses(beat, "butter cream egg @food / drum / retreat / rap").
senses(blow, "budget chance lead / fuse gasket tire tyre / kiss / mind / nose").
senses(book, "profit loss @money").
senses(break, "@object @building / bank / cipher code / curse spell / cover / deadlock silence tie /
    fall / fast / ground / habit / heart spirit / ice / news story / record / rank / serve / sweat /
    wind / agreement contract law limit oath promise rule word @plan @right / @software @data
    @task").
senses(call, "bluff / election meeting strike vote @meeting / halt / shot").
senses(carry, "conviction weight / fine penalty risk sentence warranty @abstract @document / day").
senses(cast, "ballot vote / doubt / eye glance / light shadow / spell / @person").
senses(catch, "bus ferry flight plane taxi train tram @vehicle @journey / attention eye imagination
    / breath / cold virus @ailment / drift / fire / glimpse sight / light sun / @being @object / bug
    error mistake typo @incident").
senses(change, "hand / mind tune / gear").
senses(charge, "battery laptop phone @machine @vehicle @tool").
senses(clear, "air / name / throat").
senses(close, "deal sale @plan / eye mouth @body / gap / rank").
senses(cross, "arm finger leg @body / mind / @place @object").
senses(cut, "class / corner / deal").
senses(deliver, "baby twin @being / blow / address lecture sermon speech verdict @meeting @event").
senses(do, "damage good harm / favor favour / justice / time / trick / @event @task @meeting
    @contest @journey @meal @field @content @object @place @money @quality").
senses(draw, "bath / blank / blood / breath / attention complaint criticism crowd fire interest
    praise protest @group @idea @feeling / blind curtain / comparison conclusion distinction
    parallel / gun knife sword @weapon / lot straw / benefit pension salary wage @money / game match
    @contest / @being @object @place @content").
senses(drive, "bargain / change demand growth sale traffic @abstract @event").
senses(drop, "anchor / bombshell hint / case charge claim idea lawsuit plan subject @plan @idea
    @field / guard / point set @contest / @object @document @message / @software @data").
senses(enter, "address amount code data date name number password value @content @measure @time
    @money / competition contest draw race @contest / market / plea").
senses(execute, "prisoner @being").
senses(face, "music").
senses(file, "edge nail tooth @body @part").
senses(fire, "bullet gun missile rocket round shot @weapon / imagination / clay pot").
senses(fix, "election fight match race @contest / breakfast dinner drink lunch @meal @food @drink").
senses(follow, "suit").
senses(get, "bus ferry taxi train @vehicle / cold @ailment @feeling / drift hint idea joke point /
    boot sack / way / @being @object @place @content @abstract @meeting @task @meal @event").
senses(give, "birth / chase / ground way / notice / rise / cough cry laugh nod shrug sigh smile
    @sound / address concert interview lecture lesson performance presentation speech talk @meeting
    / @object @content @money @time @right @role / @content @abstract @event @task").
senses('give up', "ghost").
senses(have, "baby twin @person / bath nap rest shower swim walk @meal @food @drink / @ailment
    @abstract @body @incident @machine @medicine @task @meeting / baby bath shower twin @being
    @object @place @content @abstract @meeting @contest @task @journey @incident @weather @sound
    @event").
senses(hear, "appeal case evidence petition testimony @being").
senses(hit, "birdie boundary century four homer six / bottle / brake / button key switch @part /
    deadline goal high low milestone peak record target @measure @money / headline / jackpot / nerve
    / road / roof / snag / @being @object @place").
senses(hold, "breath / court / fire / ground line / grudge / tongue / belief opinion view @idea /
    degree doctorate job licence license office passport patent permit post record title @role
    @right / party reception service @meeting @contest @meal @task @event / @object @content @money
    @being @measure").
senses(jump, "gun / queue light / ship").
senses(keep, "calm cool head nerve temper / company / count score tab track / backup diary journal
    log record @document @data / distance / faith / guard watch / pace / peace order / time /
    appointment promise secret word / @being @object @place @content @money @role @right").
senses(kick, "bucket / habit / conversion goal penalty / @being @object").
senses(kill, "time / job process @software @task / bill deal @plan").
senses(land, "blow punch / contract deal job role @role @plan").
senses(lay, "blame / claim / egg / table / trap").
senses(lead, "life / way").
senses(leave, "company firm job school team @group @place @role @meeting / family husband partner
    wife @person / impression mark / @object @content @abstract / @building @money").
senses(lend, "credence support weight / ear hand").
senses(lift, "ban curfew embargo restriction sanction @plan / mood spirit @feeling").
senses(lose, "balance consciousness control footing grip / cool head mind nerve patience plot temper
    / count track / face / faith heart hope interest @feeling / ground / life / sight touch / sleep
    / way / weight / case @contest @role / @being @money / job @role @right @money @building @group
    @plan / @object @content @money @place / @energy @quality @measure @data @time @money @right").
senses(make, "amends / bed / haste / headway inroad stride / face / fuss noise scene / friend enemy
    / history headline / love / peace war / room way / sense / cut deadline final team / fortune
    living loss money profit @money / assist catch error foul save tackle @measure / attempt effort
    error mistake start @event @incident @task @idea @plan / appointment booking call deposit offer
    payment purchase reservation speech statement transfer @event @task @journey @idea @plan
    @message @money / @object @content @meal @building").
senses('make up', "bed face").
senses(meet, "criteria criterion deadline demand goal need requirement standard target @abstract /
    death end fate match / opposition resistance").
senses(miss, "boat point / family father friend home husband mother wife @being @region / @vehicle
    @event @meeting @contest @task @journey @meal @plan @time @message @money @field").
senses(pass, "ball puck / act bill budget law motion resolution @plan / judgement judgment sentence
    / stone water / time / audit check exam inspection interview test @meeting @task @field / @place
    @vehicle @being").
senses(pay, "attention heed / compliment homage respect tribute / visit").
senses(pick, "fight quarrel / lock pocket / nose tooth / brain").
senses('pick up', "accent language skill @field / cold virus @ailment / pace speed / bill tab /
    @being @object @content @money @meal").
senses(play, "fool / havoc / host / joke prank trick / part role / @field @contest @artwork @item
    @tool @machine @sound @software").
senses(pose, "danger problem risk threat @abstract @incident / question").
senses(press, "charge").
senses(pull, "face / hamstring muscle @body / string / weight").
senses(push, "luck").
senses(put, "end stop").
senses('put on', "weight").
senses(raise, "alarm / awareness hope morale @feeling @quality / child daughter family son @being
    @plant / concern doubt issue objection point question @idea / eyebrow / awareness capital cash
    fund money / voice / fare fee pay pension price rate rent salary tax wage @measure @quality
    @plan").
senses(reach, "age / agreement compromise conclusion deal decision settlement verdict @plan @idea /
    goal high low milestone peak target @measure @money").
senses(run, "bath / errand / fever temperature / light / risk / deficit surplus / lap marathon mile
    race @contest / ad advert article story @document / @group @place @meeting @contest @plan /
    @software @machine @data @task @meeting / @vehicle @journey").
senses(save, "breath / face / day").
senses(see, "red / reason sense").
senses(serve, "ace / notice summons warrant writ / purpose / sentence term time @time").
senses(set, "example precedent standard tone / fire / foot / pace record / sail / scene stage /
    table / trap / alarm clock timer @machine @abstract @data @task").
senses(shoot, "film movie photo scene video @artwork @data").
senses(stand, "chance / ground / guard / trial").
senses(steal, "glance kiss / heart / limelight show thunder").
senses(strike, "balance / bargain deal @plan / chord note / gold oil / match / pose / @being @object
    @place").
senses(take, "bus cab ferry flight plane taxi train tram @vehicle @journey @route / class course
    exam lesson test @field @meeting / job post @role / bath break holiday nap rest shower stroll
    vacation walk @time / aim / advantage / action measure step / advice / blame credit
    responsibility / beating hit knock / bow / breath / dislike fancy liking shine / heed notice /
    plunge / precedence priority / refuge shelter / care / chance gamble risk / charge command
    control lead office power / effect / fright offence offense pride @feeling / heart / hint / hold
    root shape / look / part / pity / place / seat / side / stand / stock / toll / turn / note photo
    photograph picture reading sample selfie video @measure @data @artwork / booking call order
    question reservation @message @money / @object @content @money @being / @time @quality @money
    @energy").
senses('take out', "insurance loan mortgage policy subscription").
senses(throw, "fit tantrum / party @meeting @meal / punch / fight game match @contest / light").
senses(turn, "corner / profit / stomach / table tide / head").
senses(win, "heart").
