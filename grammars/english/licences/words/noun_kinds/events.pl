:- module(english_noun_events, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among events */

:- nouns([meeting],
    "ceremony concert conference course exam festival funeral hearing interview lecture lesson
     meeting session trial wedding").
:- nouns([meeting, artwork], "play show").
:- nouns([meeting, task], "test").

:- nouns([contest], "battle championship competition election final race tournament war").
:- nouns([contest, item], "match").
:- nouns([contest, software, field], "game").
:- nouns([contest, right], "vote").

:- nouns([task],
    "audit deployment inspection installation investigation migration operation project repair
     research search task work").
:- nouns([task, group, meeting], "service").
:- nouns([task, goods], "delivery").
:- nouns([task, document], "check review study survey").
:- nouns([task, money], "transfer").
:- nouns([task, role], "job").

:- nouns([journey], "flight holiday journey tour trip visit voyage walk").

:- nouns([incident],
    "accident attack crash crime crisis damage delay error explosion failure fault incident leak
     mistake outage strike").
:- nouns([incident, animal], "bug").
:- nouns([incident, idea], "issue problem").

:- nouns([weather], "earthquake flood fog hurricane storm weather wind").
:- nouns([weather, substance], "rain snow").
:- nouns([weather, incident], "fire").

:- nouns([ailment],
    "cancer cough disease fever flu headache illness infection injury pain virus wound").
:- nouns([ailment, quality], "cold").

:- nouns([sound], "noise sound voice").

:- nouns([meal, food], "breakfast dinner lunch meal supper").

:- nouns([event], "change event launch").
:- nouns([event, money], "sale").
