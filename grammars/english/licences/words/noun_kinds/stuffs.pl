:- module(english_noun_stuffs, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among parts of the body, plants, food and materials */

:- nouns([body],
    "ankle arm back blood bone brain ear elbow eye face finger foot hair hand heart hip knee lip
     lung mouth muscle neck nose shoulder skin stomach throat toe tooth wrist").
:- nouns([body, group], "body").
:- nouns([body, part], "leg tail wing").

:- nouns([plant], "bush crop flower grass hedge leaf rose seed tree weed").
:- nouns([plant, machine, building], "plant").

:- nouns([food],
    "bacon beef biscuit bread burger butter cake cheese chocolate cream egg flour food ham honey
     meat pasta pepper pie pizza salad salt sandwich sauce sausage soup steak sugar toast").
:- nouns([food, plant],
    "apple banana bean carrot cherry corn fruit grape lemon nut onion orange pea pear potato rice
     strawberry tomato vegetable wheat").
:- nouns([food, data], "cookie").

:- nouns([drink], "beer coffee drink juice milk tea wine").

:- nouns([liquid], "acid diesel fuel ink liquid oil paint petrol").
:- nouns([liquid, drink, waters], "water").

:- nouns([substance],
    "air brick cement coal concrete cotton dust gas gold ice leather material metal mud plastic
     powder rubber rubbish sand silk silver smoke soap soil steel stone waste wool").
:- nouns([substance, person, part, role], "lead").
:- nouns([substance, container], "glass").
:- nouns([substance, machine], "iron").
:- nouns([substance, land], "wood").
:- nouns([substance, document], "paper").

:- nouns([medicine], "antibiotic aspirin drug ibuprofen insulin medication pill vaccine vitamin").
:- nouns([medicine, measure], "dose").
:- nouns([medicine, field], "medicine").
