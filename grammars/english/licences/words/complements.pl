:- module(english_complements, [needs/3, wants/3, governs/4, member_does/2]).
:- use_module(redraft(morphology/word_lists)).

:- discontiguous needs/3, wants/3, governs/4, member_does/2.

/** <module> The modifiers that complete an English verb

For example, "live" needs a place, and "rely" governs "on". A Verb has any particle or adjective
after "_". Its Use is `object` if it has one or is passive, and otherwise `bare`. Each Role is one
of modifier_roles.pl.
*/

%!  needs(?Role, ?Use, ?Verb) is nondet.
%
%   Without such a modifier, Verb is incomplete or means something else: "lasted".

:- word_list(needs(place, bare),
    "base be belong come_down culminate curl_up dwell end end_up finish fit get_off hide kneel land
     lean lie lie_down live locate lodge lurk moor nest originate perch remain reside settle
     settle_down sit sit_down situate stand stay terminate touch_down wait").

:- word_list(needs(place, object),
    "bury deposit dip hide insert lay lean mount park place position put put_back put_down stash
     stick stow tuck").

:- word_list(needs(moment, bare),
    "be_due bear bloom culminate date expire flower lapse mature peak ripen").

:- word_list(needs(duration, bare),
    "carry_on continue endure go_on keep last linger persist remain stay stay_up").

:- word_list(needs(manner, bare), "behave cope do fare function handle perform rank react").

:- word_list(needs(repetition, bare), "begin rise start try").

:- word_list(needs(means, bare), "come_back reappear return").

:- word_list(needs(company, bare), "come_back live reappear return").

%!  wants(?Role, ?Use, ?Verb) is nondet.
%
%   Without such a modifier, Verb is complete but says little: "works".

:- word_list(wants(benefit, bare),
    "act argue campaign compete drive fight lobby play plead pray race ride run shop sing speak
     stand study train volunteer vote work write").

:- word_list(wants(deadline, bare),
    "absorb act arrive assemble begin boil boot charge cook dissolve dry end expire finish fold heat
     heat_up install load lock open recharge renew respond set set_up ship start work").

:- word_list(wants(duration, bare),
    "be_available be_valid burn live open operate play protect run sail serve ship sleep work").

:- word_list(wants(frequency, bare),
    "air depart leave meet open operate renew reset run sail ship update").

:- word_list(wants(manner, bare),
    "absorb assemble charge clean cook cut drive dry end fit fold freeze go grow heat install load
     print read ride run scale sell sleep start wash wear work").

:- word_list(wants(moment, bare),
    "air arrive be be_available be_valid begin boil close come commence depart dry end finish freeze
     happen launch leave meet melt occur open operate premiere renew reopen reset restart resume
     return run sail ship start stop update work").

:- word_list(wants(place, bare),
    "appear arrive be_available begin bloom breed call come compete deliver dissolve dock feed float
     flourish flower function grip grow hang help hide hunt invest meet occur open operate park
     perform play practice practise rise roost run serve ship sleep start stop study teach thrive
     trade train volunteer work").

:- word_list(wants(place, object),
    "bake dry fry hang install keep leave lock pin plant rest set soak stack store").

%!  governs(?Preposition, ?Kind, ?Use, ?Verb) is nondet.
%
%   Before a noun of this Kind, or `any`, Preposition has its sense from Verb: "looked at the map".

:- word_list(governs(after, person, object), "christen model name pattern rename").
:- word_list(governs(against, any, bare),
    "advise appeal argue bet brush campaign compete decide defend discriminate fight guard lean lose
     march play press protect protest push race rebel retaliate rule score speak struggle testify
     vote warn win").

:- word_list(governs(against, any, object),
    "defend guard insure lean press protect vaccinate warn").

:- word_list(governs(as, any, bare),
    "act begin count double dress emerge end end_up enlist finish function identify join log_in
     operate pose qualify rank rate register remain resign retire return sell serve sign sign_in
     stand start stay step_down take_over train volunteer work").

:- word_list(governs(as, any, object),
    "accept appoint cast choose class classify count describe disguise elect employ export hire
     identify know label list mark market name nominate rank rate recognise recognize recruit regard
     register remember save see select train treat use view").

:- word_list(governs(at, any, bare),
    "aim balk excel fire gaze glance glare gnaw grab hint hurl look marvel nibble peck peek peep
     peer point shoot snatch squint stare swing throw toss tug").

:- word_list(governs(at, any, object), "aim fire hurl point shoot throw toss").

:- word_list(governs(at, being, bare),
    "bark beam blink charge curse frown grin growl hiss honk jeer kick laugh lunge nod roar scowl
     scream shout shriek smile snap snarl sneer spit swear wave whistle wink yell").

:- word_list(governs(for, any, bare),
    "account aim allow answer appeal apply arrange ask audition bargain be_due beg bid brace budget
     call care cater check compensate depart file fish grieve head hold_on hope hunt leave listen
     long look mourn opt pay plan prepare press provide push qualify queue reach register sail
     search send set_off set_out settle sign sign_up stop strive substitute vouch wait watch wish
     yearn").

:- word_list(governs(for, any, object),
    "ask exchange know mistake nominate search select shortlist swap").

:- word_list(governs(for, contest, bare), "compete run stand study train").

:- word_list(governs(for, role, bare), "compete run stand").

:- word_list(governs(from, any, bare),
    "abstain benefit choose come date derive descend die differ emerge escape evolve graduate hail
     hear learn originate profit range recover refrain resign result retire stem suffer vary
     withdraw").

:- word_list(governs(from, any, object),
    "ban bar derive exempt hide make prevent prohibit protect separate").

:- word_list(governs(in, abstract, bare),
    "come deal delight engage excel graduate indulge invest persist qualify revel succeed trade
     train").

:- word_list(governs(in, any, bare),
    "believe confide enrol enroll major participate result specialise specialize").

:- word_list(governs(in, any, object), "enrol enroll interest invest involve").

:- word_list(governs(in, event, bare), "compete culminate end engage").

:- word_list(governs(into, any, bare),
    "adapt blend break bump burst change convert crash crumble cut descend develop divide enter
     evolve fit fold grind grow inquire integrate log look melt merge plough plow plug ram roll
     separate shatter sign slam smash split tear transform translate turn").

:- word_list(governs(into, any, object),
    "adapt blend break change chop convert cut develop dice divide fold grind integrate make merge
     plug roll separate shape slice smash sort split tear transform translate turn").

:- word_list(governs(of, any, bare),
    "approve beware boast complain conceive consist die disapprove dispose dream hear know learn
     run_out smell speak talk taste tell think tire warn").

:- word_list(governs(of, any, object),
    "accuse acquit assure clear compose convict convince cure deprive inform make notify relieve
     remind rid rob strip suspect warn").

:- word_list(governs(on, abstract, bare),
    "act advise agree brief build collaborate consult draw improve lecture report rule run speak
     vote work write").

:- word_list(governs(on, any, bare),
    "bank bet capitalise capitalize center centre comment concentrate count decide depend dwell
     elaborate embark feed focus hinge insist prey reflect rely spy").

:- word_list(governs(on, any, object), "base bet congratulate focus impose spend").

:- word_list(governs(on, content, bare),
    "agree click collaborate draw paint print report run tap vote work write").

:- word_list(governs(on, object, bare),
    "click draw fit knock lean paint print run step tap tread write").

:- word_list(governs(on, task, bare), "advise agree collaborate report vote work").

:- word_list(governs(onto, any, bare), "back face give lead look open").

:- word_list(governs(to, any, bare),
    "adapt adhere adjust admit agree amount appeal apply aspire attend belong change cling come
     commit compare confess conform connect consent contribute convert correspond default happen
     lead link listen lose object pertain point react refer relate reply resort respond revert stick
     submit subscribe succumb surrender switch testify turn upgrade yield").

:- word_list(governs(to, any, object),
    "adapt add adjust admit apply attach change commit compare connect convert elect limit link
     promote reduce refer restrict sentence set switch turn upgrade").

:- word_list(governs(with, any, bare),
    "agree argue associate bargain begin bond brim chat check clash coincide collaborate collide
     combine come communicate compare compete comply confer conflict connect consult contend
     contrast cooperate cope correspond deal disagree end exit experiment fail fight fill finish fit
     flirt go graduate help integrate interact interfere link meet merge mingle mix negotiate
     overlap pair part partner plead proceed quarrel reconcile reply respond serve share ship side
     speak start struggle sympathise sympathize sync talk team_up trade work wrestle").

:- word_list(governs(with, any, object),
    "associate bombard charge combine compare connect cover crowd decorate diagnose equip fill fit
     furnish garnish infect integrate line link load merge mix pack pair present provide reconcile
     replace season share sprinkle stock stuff supply sync top").

%!  member_does(?Verb, ?Group) is nondet.
%
%   To do this "in" or "on" the Group is to be one of its members: "sits on the board".

:- word_list(member_does(act), "cast company troupe").
:- word_list(member_does(dance), "ballet company troupe").
:- word_list(member_does(fight), "army militia regiment resistance").
:- word_list(member_does(play),
    "band ensemble group league orchestra quartet side squad team trio").
:- word_list(member_does(serve),
    "army board cabinet committee council government jury militia navy panel regiment").
:- word_list(member_does(sing), "band choir chorus ensemble group quartet trio").
:- word_list(member_does(sit), "board cabinet committee council jury panel parliament").
