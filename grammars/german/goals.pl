:- encoding(utf8).
:- module(german_goals, [noun_decides/4, circumstance/2]).
:- use_module(redraft(morphology/german/letters), [has_capital/1]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(government).
:- use_module(lexicon/motion).
:- use_module(lexicon/places).
:- use_module(licences/words/nouns, [person/1]).
:- use_module(library(lists), [member/2]).

/** <module> Nouns that settle the case after a two-way preposition

A governor, a preposition and its noun go in, and a case comes out where the governor alone would
give the wrong one: "zahlt an der Kasse", but "zahlt an die Bank".
*/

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
    case_noun(Noun).
circumstance(unter, Noun) :-
    memberchk(Noun, ['Bedingung', 'Umstand', 'Voraussetzung', 'Vorbehalt']).
circumstance(auf, Noun) :-
    memberchk(Noun, ['Art', 'Fall', 'Gefahr', 'Kosten', 'Weise', 'Wunsch']).

:- word_list(case_noun,
    "Allgemeine Ausnahmefall Bedarfsfall Brandfall Durchschnitt Einzelfall Ernstfall Fall Fehlerfall
     Garantiefall Idealfall Krankheitsfall Moment Normalfall Notfall Prinzip Regel Regelfall
     Schadensfall Störungsfall Streitfall Todesfall Zweifel Zweifelsfall").

place(Governor, Preposition, Noun) :-
    noun_kind(Noun, Kind),
    place_kind(Preposition, Kind, Governor),
    !.
place(Governor, an, Noun) :-
    memberchk(Noun, ['Anfang', 'Ende']),
    \+ motion(placing, Governor).

% With this governor, a noun of this kind says where or how.
place_kind(an, counter, Governor) :-
    ( motion(handing, Governor) ; has_capital(Governor) ),
    \+ memberchk(Governor, ['Anbindung', 'Anschluss', 'Erinnerung']).
place_kind(an, campus, Governor) :-
    memberchk(Governor, [abgeben, austeilen, verteilen]).
place_kind(an, writing, schreiben).
place_kind(auf, standing_place, Governor) :-
    ( memberchk(Governor, [antworten, reagieren, warten]) ; done_somewhere(Governor) ).
place_kind(auf, Kind, Governor) :-
    memberchk(Kind, [device, surface]),
    done_somewhere(Governor).
place_kind(auf, account, eingehen).
place_kind(auf, road, Governor) :-
    memberchk(Governor, [rasen, rutschen, stürzen]).
place_kind(auf, route, Governor) :-
    ( travels(Governor) ; motion(sending, Governor) ).
place_kind(in, wrapping, Governor) :-
    ( motion(sending, Governor) ; Governor == kommen ).
place_kind(in, vehicle, Governor) :-
    travels(Governor).
place_kind(in, manner, Governor) :-
    \+ own_preposition(Governor, in),
    \+ goal_nouns(in, Governor, depth).
place_kind(in, Kind, Governor) :-
    memberchk(Kind, [region, venue]),
    (   motion(recording, Governor)
    ;   memberchk(Governor, [abbiegen, einsteigen])
    ;   memberchk(Governor, [investieren, 'Investition'])
    ->  Kind == region
    ;   own_preposition(Governor, in), \+ has_capital(Governor), \+ motion(entering, Governor),
        \+ memberchk(Governor, [umbauen, umwandeln, verlieben, verliebt, versetzen, verwandeln])
    ).
% "Die Lampe über dem Tisch", but "ein Buch über den Tisch".
place_kind(über, fixture, Governor) :-
    has_capital(Governor),
    \+ noun_kind(Governor, account_or_path).

done_somewhere(Governor) :-
    ( motion(levelling, Governor) -> true ; somewhere(Governor) ).

:- word_list(somewhere,
    "ansprechen anstoßen anwenden aufteilen ausrichten bewerben eingehen folgen hören vorbereiten
     zählen Antwort Bewerbung Druck Hinweis Reaktion Update").

travels(Governor) :-
    memberchk(Governor, [fahren, fliegen, reisen, verreisen, 'Fahrt', 'Flug', 'Reise']).

goal(Governor, Preposition, Noun) :-
    goal_nouns(Preposition, Governor, Kind),
    noun_kind(Noun, Kind),
    !.
% Nothing happens on top of a person, or of something abstract.
goal(Governor, auf, Noun) :-
    Governor \== none,
    \+ motion(resting, Governor),
    \+ own_preposition(Governor, auf),
    ( noun_kind(Noun, abstract) ; person(node(noun, [noun-text(Noun)])) ),
    !.
% "An" tells when only with a day.
goal(Governor, an, Noun) :-
    own_preposition(Governor, an),
    two_way_case(Governor, an, accusative),
    noun_kind(Noun, remembered).

goal_nouns(Preposition, Verb, Kind) :-
    goals(Preposition, Verbs, Kinds),
    memberchk(Verb, Verbs),
    member(Kind, Kinds).

% With these verbs, a noun of these kinds is the goal, and any other is the place.
goals(an, [fahren, fliegen, gelangen, kommen, reisen, treten, ziehen], [edge]).
goals(an, [hinhalten], [device, sensor]).
goals(auf, [ ändern, drehen, einstellen, erweitern, festlegen, festsetzen, programmieren, regeln,
             verlängern, wachsen ], [level]).
goals(auf, [auszahlen, buchen, erstatten, laden, zahlen, zurückbuchen, zurückerstatten], [account]).
goals(auf, [geben, häufen, laden, packen, schreiben, streichen], [spread]).
goals(auf, [bekommen, erhalten, gelten, gewähren, sparen], [purchase]).
goals(auf, [kontrollieren, prüfen, scannen, testen, überprüfen, untersuchen], [finding]).
goals(auf, [herunterladen, laden], [device]).
goals(in, [ einpacken, herunterladen, laden, navigieren, packen, passen, räumen, rollen, schreiben,
            sortieren, tippen, übernehmen ], [container]).
goals(in, [abfüllen, füllen, pflanzen, säen], [container, soil, vessel]).
goals(in, [bröseln, geben, leiten, passen, reiben, rühren, schlagen, sieben], [vessel]).
goals(in, [fallen, rutschen, sinken, stürzen], [container, depth, vessel]).
goals(in, [steigen], [depth, vehicle]).
goals(in, [umsteigen], [vehicle]).
goals(in, [begleiten], [region, venue]).
goals(in, [tragen], [venue]).
goals(in, [aufnehmen, berufen, holen, wählen], [group]).
goals(in, [brechen, hacken, reißen, schneiden, teilen, zupfen], [piece]).
goals(in, [blicken, gucken, schauen, sehen, sprechen], [opening]).
goals(unter, [hinhalten], [vessel]).
goals(unter, [drücken, fallen, rutschen, senken, sinken], [level]).
