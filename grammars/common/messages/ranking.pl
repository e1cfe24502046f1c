:- module(message_ranking, [ranked_analyses/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).

:- set_prolog_flag(optimise, true).

/** <module> The cheapest analyses of a sentence

A chart of phrases and a grammar of how they combine go in. Analyses come out, cheapest first, each
a Cost and the links that it found: [0-[link(4, noun, ...)], 25-[...]].

The search goes from left to right and keeps a few analyses at each word, so its time is linear.
*/

:- meta_predicate ranked_analyses(+, +, 6, -).

beam_width(9).
beam_margin(55).

%!  ranked_analyses(+Chart:list, +Start, :Attach, -Analyses:list(pair)) is det.
%
%   Chart has, for each word, the list of each phrase(Length, Phrase, Cost, Links) that starts
%   there. call(Attach, Phrase, State0, State, Cost, Links, Links0) takes a phrase into the
%   sentence. The last Phrase is `end`.

ranked_analyses(Chart, Start, Attach, Analyses) :-
    advance(Chart, [[0-(Start-[])]], Attach, Analyses).

% The agenda has a list of analyses for this word, and one for each word ahead.
advance([], [Arrived|_], Attach, Analyses) :-
    findall(Cost-Links,
            ( member(Cost0-(State-Links0), Arrived),
              call(Attach, end, State, _, Extra, Links, Links0),
              Cost is Cost0 + Extra
            ),
            Found),
    sort(Found, Analyses).
advance([Phrases|Chart], [Arrived|Ahead0], Attach, Analyses) :-
    best(Arrived, Kept),
    extend(Phrases, Kept, Attach, Ahead0, Ahead),
    ( Ahead == [] -> Next = [[]] ; Next = Ahead ),
    advance(Chart, Next, Attach, Analyses).

extend([], _, _, Ahead, Ahead).
extend([phrase(Length, Phrase, Own, Inner)|Phrases], Kept, Attach, Ahead0, Ahead) :-
    findall(Cost-(State-New-Place),
            ( kept(Kept, 1, Place, Cost0, State0),
              call(Attach, Phrase, State0, State, Extra, New, []),
              Cost is Cost0 + Own + Extra
            ),
            Steps),
    at_distance(Length, Ahead0, Waiting, Ahead1, Arrived),
    with_links(Steps, Kept, Inner, Waiting, Arrived),
    extend(Phrases, Kept, Attach, Ahead1, Ahead).

kept([Cost-(State-_)|_], Place, Place, Cost, State).
kept([_|Kept], Here, Place, Cost, State) :-
    Next is Here + 1,
    kept(Kept, Next, Place, Cost, State).

% The links so far are joined on outside findall/3, which would copy them at every word.
with_links([], _, _, Waiting, Waiting).
with_links([Cost-(State-New-Place)|Steps], Kept, Inner, Waiting, [Cost-(State-Links)|Rest]) :-
    nth1(Place, Kept, _-(_-Links0)),
    append(Inner, Links0, Links1),
    append(New, Links1, Links),
    with_links(Steps, Kept, Inner, Waiting, Rest).

at_distance(Distance, Ahead0, Old, [First|Later], New) :-
    ( Ahead0 = [First0|Later0] -> true ; First0 = [], Later0 = [] ),
    (   Distance =:= 1
    ->  Old = First0, First = New, Later = Later0
    ;   First = First0,
        Nearer is Distance - 1,
        at_distance(Nearer, Later0, Old, Later, New)
    ).

best(Arrived, Kept) :-
    keysort(Arrived, Sorted),
    (   Sorted = [Least-_|_]
    ->  beam_width(Width),
        beam_margin(Margin),
        Most is Least + Margin,
        within_beam(Sorted, Width, Most, [], Kept)
    ;   Kept = []
    ).

% Of analyses in the same state, only a near tie can still matter.
within_beam([Cost-(State-Links)|Sorted], Width, Most, Seen, Kept) :-
    Width > 0,
    Cost =< Most,
    !,
    (   memberchk(State-Cheaper-Others, Seen),
        ( Cost > Cheaper ; Links == Others )
    ->  within_beam(Sorted, Width, Most, Seen, Kept)
    ;   Kept = [Cost-(State-Links)|Rest],
        Left is Width - 1,
        within_beam(Sorted, Left, Most, [State-Cost-Links|Seen], Rest)
    ).
within_beam(_, _, _, _, []).
