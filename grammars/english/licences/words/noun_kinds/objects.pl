:- module(english_noun_objects, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among things that are made */

:- nouns([clothing],
    "boot clothes coat dress glove hat helmet jacket jeans scarf shirt shoe skirt sock sweater
     trousers uniform").

:- nouns([furniture],
    "bed bench carpet cupboard curtain desk furniture mirror rug seat shelf sofa wardrobe").
:- nouns([furniture, person, role], "chair").
:- nouns([furniture, group], "cabinet").
:- nouns([furniture, data], "table").

:- nouns([container],
    "bag barrel basket bin bottle bowl box bucket can container crate cup envelope jar mug pan plate
     pot suitcase vase wallet").
:- nouns([container, vehicle], "tank").
:- nouns([container, meeting, idea], "case").

:- nouns([tool],
    "axe brush drill fork hammer ladder needle pen pencil rope saw scissors spoon umbrella").
:- nouns([tool, weapon], "knife").
:- nouns([tool, part, data], "key").
:- nouns([tool, artwork], "guitar piano violin").
:- nouns([tool, software], "tool").

:- nouns([machine],
    "battery boiler camera charger clock computer device dishwasher engine equipment freezer fridge
     generator heater lamp laptop machine motor oven phone pump radio robot router sensor television
     tv watch").
:- nouns([machine, person], "fan monitor printer scanner").
:- nouns([machine, group, software], "network").
:- nouns([machine, medicine], "tablet").
:- nouns([machine, sound], "alarm").

:- nouns([vehicle],
    "aircraft ambulance bicycle bike boat bus car ferry helicopter lorry plane ship taxi tractor
     train tram truck van vehicle yacht").

:- nouns([weapon], "bomb gun missile rifle sword weapon").

:- nouns([part],
    "brake button cable ceiling door fence filter floor gate handle lid lock part pipe roof screen
     stairs switch tap tire tyre valve wall wheel window wire").
:- nouns([part, group], "side").

:- nouns([goods], "cargo gift goods item luggage parcel present product shipment").
:- nouns([goods, software], "package").
:- nouns([goods, money], "stock").

:- nouns([item], "ball blanket candle coin flag object ring rock sample tent towel toy").
:- nouns([item, person], "star").
:- nouns([item, idea], "thing").
