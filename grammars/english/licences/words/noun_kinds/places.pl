:- module(english_noun_places, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among places */

:- nouns([building],
    "airport apartment barn building castle cottage flat garage home house palace shed stadium tower
     warehouse").
:- nouns([building, group], "factory prison station").
:- nouns([building, place], "center centre").

:- nouns([room],
    "attic basement bathroom bedroom cellar classroom corridor hall kitchen lobby room").
:- nouns([room, group], "lab laboratory studio").
:- nouns([room, group, building, role], "office").
:- nouns([room, meeting], "workshop").

:- nouns([route],
    "avenue bridge highway lane motorway path railway road route street trail tunnel").
:- nouns([route, part, content], "line").
:- nouns([route, artwork], "track").

:- nouns([land],
    "beach cliff coast desert farm forest garden ground hill island land mountain park shore terrace
     valley yard").
:- nouns([land, data, field], "field").

:- nouns([waters], "bay canal harbor harbour lake ocean pond river sea").
:- nouns([waters, part, region], "port").
:- nouns([waters, data], "stream").
:- nouns([waters, field], "pool").

:- nouns([region], "border district neighborhood neighbourhood province region suburb world").
:- nouns([region, group], "city country county nation town village").
:- nouns([region, group, quality], "state").
:- nouns([region, money], "capital").
:- nouns([region, measure], "area").

:- nouns([venue, food, item], "bar").
:- nouns([venue, building],
    "bakery cafe caf\u00e9 cinema gym hostel hotel inn pharmacy pub restaurant shop store
     supermarket theater theatre").
:- nouns([venue, place], "market").

:- nouns([place], "destination location place").
