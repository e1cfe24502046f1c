:- module(english_noun_groups, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among groups and animals */

:- nouns([group],
    "agency airline army audience charity choir committee company corporation council couple crew
     crowd department family firm government group jury orchestra organisation organization
     parliament people police public squad staff startup team union").
:- nouns([group, tool, venue], "club").
:- nouns([group, part], "board panel").
:- nouns([group, item], "band").
:- nouns([group, building], "church clinic college hospital library museum school university").
:- nouns([group, building, land], "bank court").
:- nouns([group, venue, field], "business").
:- nouns([group, meeting], "class party").
:- nouns([group, task], "management").

:- nouns([animal],
    "animal bear bee bird cat cow deer dog donkey elephant fox goat hen horse kitten lion monkey pet
     pig pony puppy rabbit rat sheep snake tiger wolf").
:- nouns([animal, food], "chicken duck fish goose lamb salmon turkey").
:- nouns([animal, machine], "mouse").
