:- encoding(utf8).
:- module(german_prepositional_objects, [selects/3]).
:- use_module(redraft(morphology/word_lists)).
:- discontiguous selects/3.

/** <module> The prepositions that belong to verbs, adjectives and nouns

selects(auf, accusative, warten) holds. A verb is its whole infinitive, without "sich". Verbs
of handing over, of entering and of changing a level are in motion.pl.
*/

%!  selects(?Preposition, ?Case, +Word) is nondet.

% An: joining, and turning the mind
:- word_list(selects(an, accusative),
    "anbinden angleichen angliedern angrenzen anhängen anheften anketten anklammern anknüpfen
     ankoppeln anlehnen annähern anpassen anschließen binden denken erinnern fesseln gewöhnen
     glauben grenzen heranführen herangehen herankommen heranreichen heranwagen ketten klammern
     klopfen knüpfen koppeln zurückdenken zurückerinnern").
:- word_list(selects(an, accusative),
    "adressiert angelehnt angepasst angeschlossen gebunden geknüpft gekoppelt gerichtet gewöhnt
     Anbindung Andenken Anforderung Anfrage Anlehnung Annäherung Anpassung Anschluss Appell Auftrag
     Bindung Bitte Brief Dank Dankeschön E-Mail Erinnerung Erwartung Frage Gedanke Gedenken Glaube
     Glückwunsch Gruß Lieferung Mail Meldung Mitteilung Nachricht Rückgabe Schreiben Spende Übergabe
     Übermittlung Überweisung Verkauf Versand Weitergabe Weiterleitung Zahlung").
:- word_list(selects(an, dative),
    "ändern arbeiten basteln bereichern beteiligen erfreuen erkennen erkranken ersticken fehlen
     feilen festhalten forschen hindern leiden liegen mangeln messen mitarbeiten mitwirken
     orientieren rächen riechen scheitern sparen sterben stören teilhaben teilnehmen verdienen
     verzweifeln vorbeifahren vorbeigehen vorbeikommen zerbrechen zweifeln").

% Auf: attention, hope and answer
:- word_list(selects(auf, accusative),
    "abzielen achten achtgeben anspielen ansprechen anstoßen antworten aufpassen berufen besinnen
     bewerben beziehen blicken deuten drängen eingehen einlassen einstimmen entgegnen erwidern
     fokussieren freuen gucken hinarbeiten hindeuten hinweisen hoffen hören konzentrieren lauern
     pochen reagieren schauen schielen schimpfen schwören spekulieren spezialisieren starren stützen
     verlassen vertrauen vertrösten verweisen verzichten vorbereiten warten wetten zählen zielen
     zurückblicken zurückgreifen zurückkommen").
% Auf: bearing on, and meeting
:- word_list(selects(auf, accusative),
    "abfärben abwälzen anrechnen anwenden aufprallen aufteilen auftragen ausrichten auswirken
     doppelklicken drücken einwirken einzahlen entfallen folgen hereinfallen hinauslaufen klicken
     lauten migrieren prallen schießen setzen stoßen tippen übergehen übergreifen umlegen
     umschreiben umsteigen verlinken wechseln zugehen zugreifen zukommen zurückführen zuschneiden
     zusteuern zutreffen").
:- word_list(selects(auf, accusative),
    "abgestimmt allergisch angewiesen anwendbar aufmerksam ausgelegt ausgerichtet bedacht befristet
     begrenzt beschränkt bezogen böse eifersüchtig eingestellt fixiert gefasst gespannt limitiert
     neidisch neugierig sauer scharf spezialisiert stolz übertragbar vorbereitet wütend zornig
     zugeschnitten zurückzuführen Angriff Anrecht Anschlag Anspielung Anspruch Anstieg Antrag
     Antwort Appetit Ausblick Aussicht Auswirkung Begrenzung Beschränkung Bewerbung Bezug Blick
     Chance Druck Einfluss Einzahlung Erhöhung Fokus Garantie Gewährleistung Hinblick Hinweis
     Hoffnung Hunger Jagd Klick Lust Nachlass Neid Rabatt Reaktion Recht Rückblick Rücksicht Senkung
     Sicht Skonto Steuer Stolz Überfall Überweisung Umstellung Umstieg Update Upgrade Verdacht
     Verweis Verzicht Vorbereitung Vorfreude Vorgeschmack Wechsel Wirkung Wut Zugriff Zuschlag").
:- word_list(selects(auf, dative), "aufbauen basieren beharren beruhen bestehen fußen").

% In: dividing and changing
:- word_list(selects(in, accusative),
    "aufgliedern aufspalten aufteilen einteilen gliedern konvertieren spalten überführen übergehen
     übersetzen umbauen umbenennen umformen umrechnen umschlagen umtauschen umwandeln unterteilen
     verwandeln wandeln zerfallen zerlegen zerschneiden zerteilen").
% In: entering, and bringing in
:- word_list(selects(in, accusative),
    "einarbeiten einbauen einberechnen einbetten einbeziehen einbinden einbringen einfließen
     einfühlen einführen einfüllen eingliedern eingreifen einhängen einheiraten einlassen einlegen
     einleiten einloggen einmischen einordnen einpflegen einrechnen einreihen einrühren einschieben
     einschrauben einschreiben einsickern einsortieren einspeisen einspielen einstecken eintauchen
     einwählen einweihen einwerfen einwickeln einwilligen einzahlen hüllen integrieren investieren
     verlieben versetzen verstricken vertiefen verwickeln wickeln").
:- word_list(selects(in, accusative),
    "eingebettet eingebunden eingeteilt gegliedert integriert unterteilt verliebt vertieft
     verwickelt Aufteilung Ausflug Einblick Einbruch Einführung Eingriff Einladung Einreise Einsicht
     Einstieg Einteilung Eintritt Einweisung Einwilligung Einzug Export Fahrt Flucht Flug Import
     Integration Investition Reise Rückkehr Übersetzung Umrechnung Umwandlung Umzug Vertrauen").
:- word_list(selects(in, dative), "bestärken irren resultieren täuschen unterscheiden").

:- word_list(selects(unter, accusative),
    "heben mengen mischen rühren unterheben untermischen unterrühren").
:- word_list(selects(unter, dative), "leiden verstehen").
:- word_list(selects(vor, dative),
    "ausweichen bewahren drücken ekeln erschrecken fliehen flüchten fürchten hüten kapitulieren
     retten schämen scheuen schützen verbergen verheimlichen verschweigen verstecken warnen
     zurückschrecken").

% The case of these is never in doubt. They are listed for their place, which is last.
:- word_list(selects(für, accusative),
    "ausgeben bedanken begeistern bürgen danken eignen einsetzen eintreten engagieren entschädigen
     entscheiden entschuldigen gewinnen halten interessieren kämpfen loben nominieren qualifizieren
     sorgen stimmen werben").
:- word_list(selects(gegen, accusative),
    "absichern austauschen eintauschen impfen kämpfen klagen prallen protestieren tauschen
     umtauschen versichern verstoßen verteidigen wehren").
:- word_list(selects(durch, accusative), "dividieren ersetzen teilen").
:- word_list(selects(mit, dative),
    "abgleichen ausrüsten ausstatten beauftragen befassen begnügen belegen beliefern beschäftigen
     bestreichen bestreuen füllen kombinieren konfrontieren koppeln multiplizieren rechnen
     synchronisieren teilen übereinstimmen verbinden vergleichen verknüpfen vermischen verrechnen
     verrühren versehen versorgen vertragen verwechseln").
:- word_list(selects(nach, dative),
    "ausrichten aussehen benennen duften durchsuchen erkundigen fahnden filtern forschen fragen
     graben greifen gruppieren klingen ordnen richten riechen rufen schauen schmecken schreien sehen
     sehnen sortieren stinken streben suchen tasten trennen umsehen unterscheiden urteilen
     verlangen").
