:- encoding(utf8).
:- module(german_goals, [noun_decides/4, circumstance/2]).
:- use_module(redraft(morphology/german/letters), [uncapitalised/2]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(government).

/** <module> Nouns that settle the case after a two-way preposition

A governor, a preposition and its noun go in, and a case comes out where the governor alone would
give the wrong one: "zahlt an der Kasse", but "zahlt an die Bank". A compound goes by its last part.
*/

:- meta_predicate ends_in(1, +).

%!  noun_decides(+Governor, +Preposition, +Noun, -Case) is semidet.

noun_decides(Governor, Preposition, Noun, Case) :-
    (   circumstance(Preposition, Noun)
    ->  ( Preposition == auf -> Case = accusative ; Case = dative )
    ;   place(Governor, Preposition, Noun)
    ->  Case = dative
    ;   goal(Governor, Preposition, Noun),
        Case = accusative
    ).

%!  circumstance(+Preposition, +Noun) is semidet.
%
%   It is neither a place nor a goal, whatever the verb: "in der Regel", "auf keinen Fall".

circumstance(in, Noun) :-
    memberchk(Noun, [ 'Allgemeine', 'Ausnahmefall', 'Durchschnitt', 'Einzelfall', 'Fall', 'Moment',
                      'Notfall', 'Prinzip', 'Regel', 'Zweifel' ]).
circumstance(unter, Noun) :-
    memberchk(Noun, ['Bedingung', 'Umstand', 'Voraussetzung', 'Vorbehalt']).
circumstance(auf, Noun) :-
    memberchk(Noun, ['Art', 'Fall', 'Gefahr', 'Kosten', 'Weise', 'Wunsch']).

place(Governor, an, Noun) :-
    ( handing(Governor), ends_in(counter, Noun) ; memberchk(Noun, ['Anfang', 'Ende']) ),
    \+ placing(Governor).
place(Governor, auf, Noun) :-
    (   memberchk(Governor, [antworten, reagieren, warten]), ends_in(standing_place, Noun)
    ;   memberchk(Governor, [einfügen, eingeben, eintragen])
    ).
place(Governor, in, Noun) :-
    (   ( sending(Governor) ; Governor == kommen ), ends_in(wrapping, Noun)
    ;   memberchk(Governor, [fallen, steigen]), ends_in(region, Noun)
    ).

goal(Governor, an, Noun) :-
    (   memberchk(Governor, [fahren, fliegen, gehen, gelangen, kommen, reisen, ziehen])
    ->  ends_in(edge, Noun)
    ;   % "An" tells when only with a day.
        own_preposition(Governor, an),
        ends_in(remembered, Noun)
    ).
goal(Governor, auf, Noun) :-
    memberchk(Governor, [ändern, erweitern, festlegen, verlängern, wachsen]),
    ends_in(level, Noun).
goal(Governor, in, Noun) :-
    (   memberchk(Governor, [laden, packen, schreiben, tippen])
    ->  ends_in(container, Noun)
    ;   memberchk(Governor, [füllen, geben, rühren])
    ->  ends_in(vessel, Noun)
    ;   Governor == umsteigen
    ->  ends_in(vehicle, Noun)
    ;   memberchk(Governor, [abbiegen, biegen, einbiegen])
    ->  ends_in(road, Noun)
    ;   Governor == aufnehmen
    ->  ends_in(group, Noun)
    ;   memberchk(Governor, [schneiden, teilen]),
        ends_in(piece, Noun)
    ).

ends_in(Class, Noun) :-
    uncapitalised(Noun, Small),
    sub_atom(Small, Before, Length, 0, End),
    ( Before =:= 0 ; Before >= 3, Length >= 4 ),
    call(Class, End),
    !.

:- word_list(handing,
    "abgeben auszahlen melden schreiben spenden übergeben verkaufen verleihen vermieten verteilen
     zahlen zurückgeben zustellen").
:- word_list(counter,
    "automat ausgang bahnhof bar computer eingang empfang flughafen haltestelle kasse kiosk ort
     rechner rezeption schalter stand tankstelle terminal theke tisch tresen tür").
:- word_list(standing_place, "bahnsteig flur gleis hof markt parkplatz plattform straße terrasse website").
:- word_list(wrapping,
    "anhang auftrag format größe karton name original qualität rahmen sprache umschlag verpackung
     zustand").
:- word_list(region,
    "alpen branche gebiet gebirge land markt norden osten raum region schweiz stadt süden westen").
:- word_list(edge, "arbeit fluss grenze küste meer see spitze start strand telefon tür ufer ziel").
:- word_list(remembered,
    "frühling geburtstag herbst hochzeitstag jahr jahrestag monat sommer winter woche zeit").
:- word_list(container, "buch cloud datei feld heft karton kiste koffer liste speicher tasche zeile").
:- word_list(piece, "abschnitt hälfte scheibe streifen stück teil würfel").
:- word_list(group, "gruppe katalog kreis liste programm sortiment team verein verteiler").
:- word_list(level, "betrag datum dauer höhe länge niveau preis status termin wert").
:- word_list(vessel,
    "becher behälter flasche form glas hand mixer öl pfanne post schale schüssel soße suppe tank
     tasse teig topf wasser").
:- word_list(vehicle, "bahn bus fähre flugzeug linie taxi tram zug").
:- word_list(road, "allee einfahrt gasse straße strasse weg").
