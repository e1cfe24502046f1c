:- module(english_participants, [takes/3]).
:- use_module(redraft(morphology/word_lists)).

:- discontiguous takes/3.

/** <module> The kinds of thing that an English verb is said of

For example, takes(object, [drink, liquid, medicine], drink) holds: whoever hears "drank it" does
not think of the table. A verb that is said of almost anything, such as "use", is in no list.
*/

%!  takes(?Role, ?Kinds:list, ?Verb) is nondet.
%
%   The `subject` or `object` of Verb may be of these Kinds of noun_kinds.pl. A Verb has any
%   particle or adjective after "_". It stands in a list for each of its senses, since a missing
%   sense lets a pronoun stand for the wrong phrase.

% What is handled
:- word_list(takes(object, [object, animal, document, message, artwork, money]),
    "borrow bring bring_back carry collect confiscate deliver discard dispatch donate drop_off fetch
     gift hand_back hand_over hide lend pawn put put_away put_back recycle retrieve return send
     send_back ship smuggle steal").
:- word_list(takes(object, [ animal, artwork, body, clothing, container, document, drink, food,
                             furniture, goods, item, liquid, machine, medicine, message, money,
                             part, plant, substance, tool, weapon ]),
    "forward grab hand hand_in hand_out hang mail misplace pack post snatch stow throw throw_away
     throw_out toss unpack unwrap wrap").
:- word_list(takes(object, [vehicle, room, building, venue]), "pack unpack").
:- word_list(takes(object, [content]),
    "borrow collect deliver discard forward hand_in hand_over hide post put retrieve return send
     send_back ship steal throw_away").
:- word_list(takes(object, [idea, plan, right, role, task]),
    "borrow bring bring_back collect deliver discard forward hand_back hand_in hand_over hide post
     put_back return send steal throw_away throw_out").
:- word_list(takes(object, [place, group]), "donate gift hand_back hand_over lend return").
:- word_list(takes(object, [object, document, artwork]),
    "bend brush crumple dip fasten flip fold glue hammer iron label laminate polish rinse rotate
     scrub sew shake soak squeeze stack staple tie tighten twist unfold unscrew untie weld wring").
:- word_list(takes(object, [object, animal, building, room, route, land, venue, waters]),
    "brush clean dry dust hose mop scrub sweep vacuum wash").
:- word_list(takes(object, [person]), "dry scrub wash").

% What is done to people too, who may be the rivals of "them"
:- word_list(takes(object, [person]),
    "accept acknowledge approve attend authenticate board book bring bring_back carry charge cite
     collect cool copy deliver deploy disable dispatch drive drop drop_off email enable evacuate
     feed fetch fly grab groom hand_back hand_over hide hire inject install join keep lock order pay
     pay_back pay_off pick_up play put put_away quote receive refund refuse reimburse reject rejoin
     release repay replace rescue reschedule return sedate send send_back shake sign smuggle snatch
     squeeze steer take throw throw_out tie tranquilise tranquilize tranquillise untie update
     upgrade use vaccinate visit").
:- word_list(takes(subject, [person]),
    "be_asleep be_hungry be_injured be_pregnant be_thirsty begin bite charge commence depart earn
     eat employ hunt renew resume sail sell start take_off weigh").

% What is eaten or worn
:- word_list(takes(object, [food, drink, liquid, plant, substance, medicine, container, meal]),
    "bake blend boil braise chew chill chop cook cool defrost devour dice digest dilute dissolve
     drizzle eat fry garnish glaze grate grill knead marinate mash microwave mince peel poach pour
     puree refrigerate reheat roast saute season sieve simmer sip slice sprinkle steam stew stir
     strain swallow taste thaw toast whisk").
:- word_list(takes(object, [animal, body]), "chew cook cool devour eat fry grill roast swallow").
:- word_list(takes(object, [machine, part, building, room]), "chill cool defrost glaze").
:- word_list(takes(object, [drink, liquid, medicine, container]), "brew drink inject").
:- word_list(takes(object, [medicine, substance, food, task]), "inject prescribe").
:- word_list(takes(object, [clothing, item, tool, machine, goods, substance]), "try_on wear").

% What works or moves
:- word_list(takes(object, [machine, tool, vehicle, part, item, weapon, goods, software]),
    "calibrate charge disassemble plug_in power reboot recharge refuel service shut_off switch_off
     switch_on turn_off turn_on uninstall unplug").
:- word_list(takes(object, [energy, liquid, substance, route, building, data, sound]),
    "shut_off switch_off switch_on turn_off turn_on").
:- word_list(takes(object, [money, group, data, document]), "charge recharge service").
:- word_list(takes(object, [vehicle, machine, animal]),
    "board dock drive moor park pilot ride row sail steer tow").
:- word_list(takes(object, [route, waters]), "drive ride row sail").
:- word_list(takes(object, [group, task, plan]), "drive pilot steer").
:- word_list(takes(object, [journey]), "board").
:- word_list(takes(object, [vehicle, machine, item, goods, animal, route, journey]), "fly").
:- word_list(takes(object, [object, software, data, artwork]), "install mount reinstall").
:- word_list(takes(object, [object, building, room, route, venue, content]),
    "assemble mend overhaul repair replace").
:- word_list(takes(object, [group, plan, role, money, meeting]), "overhaul replace").
:- word_list(takes(object, [incident, ailment, quality]), "mend repair").
:- word_list(takes(object, [object, building, room, venue, data, software, document]),
    "lock unlock").

% What is written or stored
:- word_list(takes(object, [content, plan, idea, field]),
    "annotate archive attach authenticate bookmark cite compile copy decrypt delete download draft
     edit email encrypt print proofread publish quote read reread revise rewrite sign submit
     summarise summarize sync transcribe translate upload write").
:- word_list(takes(object, [object]), "attach authenticate copy decrypt encrypt print sign sync").
:- word_list(takes(object, [container, goods, item, machine, tool]),
    "read reread").
:- word_list(takes(object, [money, measure, task, right, meeting]),
    "cite delete download edit email print publish quote read revise submit summarise summarize").
:- word_list(takes(object, [artwork, sound, document, message]), "compose hum recite sing").
:- word_list(takes(object, [plan, right, document, data, software, role, artwork, money, goods]),
    "renew revoke").
:- word_list(takes(object, [ content, machine, part, vehicle, tool, contest, meeting, task, group,
                             plan, right, money, measure ]),
    "activate configure deactivate debug deploy disable enable export import merge migrate rerun
     reset restart retry revert update upgrade").
:- word_list(takes(object, [object]),
    "activate compress deactivate deploy disable export import upgrade").
:- word_list(takes(object, [building, room, route, venue]),
    "merge update upgrade").
:- word_list(takes(object, [content]),
    "compress").
:- word_list(takes(object, [abstract, event]),
    "activate deactivate disable enable reset update").

% What is arranged, decided or paid
:- word_list(takes(object, [event, plan, right, document, data, money, goods, software, artwork]),
    "book call_off cancel postpone reschedule").
:- word_list(takes(object, [room, venue, building, furniture, vehicle, group]), "book").
:- word_list(takes(object, [meeting, contest, meal, venue, building, group, field]),
    "attend chair").
:- word_list(takes(object, [plan, document, idea, money, right, task]),
    "amend enact overturn ratify repeal veto").
:- word_list(takes(object, [money, document, message, measure, data, group, plan, goods]),
    "pay pay_back pay_off refund reimburse repay").
:- word_list(takes(object, [ object, animal, group, content, contest, incident, journey, meeting,
                             task, idea, field, measure, money, plan, right, role ]),
    "accept acknowledge approve drop pick_up receive refuse reject release").
:- word_list(takes(object, [ailment, energy, feeling, quality, sound]),
    "accept acknowledge pick_up receive release").
:- word_list(takes(object, [place, time]),
    "accept approve refuse reject").
:- word_list(takes(object, [ object, building, contest, group, idea, journey, meeting, money, plan,
                             region, right, role, task ]),
    "win").
:- word_list(takes(object, [ group, contest, journey, meeting, task, route, venue, software, data,
                             plan, part, field ]),
    "join rejoin").

% What is owned or used, unlike a town, an ailment or a feeling
:- word_list(takes(object, [ object, content, animal, group, building, room, route, land, venue,
                             contest, journey, meal, meeting, task, energy, field, idea, money,
                             plan, right, role ]),
    "buy hire keep lease order own purchase rent resell reserve sell sell_off take use").
:- word_list(takes(object, [region, waters, measure, time]), "keep take use").
:- word_list(takes(object, [ artwork, contest, data, field, group, item, machine, message, role,
                             software, sound, tool, venue ]),
    "play").

% Places and living things
:- word_list(takes(object, [place, group, meeting, software, data, artwork]), "tour visit").
:- word_list(takes(object, [building, room, route, venue, part, land]),
    "demolish evacuate furnish redecorate refurbish renovate resurface").
:- word_list(takes(object, [region, vehicle, group]), "evacuate").
:- word_list(takes(object, [furniture, machine, vehicle]), "refurbish").
:- word_list(takes(object, [building, land, route, plant, furniture, part, tool, item]), "climb").
:- word_list(takes(object, [plant, land, food, animal]), "harvest mow plant prune repot sow water").
:- word_list(takes(object, [animal, group]),
    "euthanise euthanize groom microchip neuter pet sedate tame tranquilise tranquilize
     tranquillise vaccinate").
:- word_list(takes(object, [animal, group, plant, machine, software, data, region]),
    "feed").
:- word_list(takes(object, [ animal, group, building, venue, vehicle, content, plan, money, task,
                             contest ]),
    "rescue").
:- word_list(takes(object, [weather, incident, energy, item, tool, right, money]),
    "extinguish").
:- word_list(takes(object, [vehicle, machine, software, meeting, group]),
    "crash").

% What a thing does, or what happens to it
:- word_list(takes(subject, [ object, content, animal, group, building, room, land, venue, event,
                              money, plan, right, role, time ]),
    "be_sold_out earn retail sell sell_out").
:- word_list(takes(subject, [machine, tool, vehicle, part, item, goods, software]),
    "be_rechargeable beep boot charge malfunction overheat reboot recharge vibrate").
:- word_list(takes(subject, [group, venue]), "charge").
:- word_list(takes(subject, [vehicle, journey, goods, message, document, animal, group]),
    "depart dock sail take_off").
:- word_list(takes(subject, [object, animal, document, artwork, building]), "weigh").
:- word_list(takes(subject, [plan, right, document, data, message, software, money, time, role,
                             object]),
    "be_valid expire lapse renew").
:- word_list(takes(subject, [event, plan, time, artwork, group, route, machine, vehicle, software,
                             money, measure, field, part, tool]),
    "adjourn begin commence resume start").
:- word_list(takes(subject, [content, item, part, furniture, clothing, container]),
    "depict portray").
:- word_list(takes(subject, [food, drink, liquid, plant, substance, medicine, meal, container]),
    "be_delicious be_ripe be_spicy be_stale be_tasty ripen taste").
:- word_list(takes(subject, [animal, group, plant]),
    "bark be_asleep be_hungry be_injured be_pregnant be_tame be_thirsty bite breed eat graze growl
     hatch hibernate hunt purr").
:- word_list(takes(subject, [machine, vehicle]), "be_thirsty growl purr").
:- word_list(takes(subject, [vehicle, machine, animal]),
    "capsize gallop").
:- word_list(takes(subject, [money, document, message, plan, task, right]),
    "be_payable be_refundable").
:- word_list(takes(subject, [ group, venue, building, land, task, plan, field, content, machine,
                              vehicle ]),
    "employ").
