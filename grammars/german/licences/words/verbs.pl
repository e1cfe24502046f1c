:- encoding(utf8).
:- module(german_verb_classes,
          [ action_verb/1, state_verb/1, listing_verb/1, objectless_verb/1, individual_verb/1,
            placed_verb/1, agent_verb/1, catenative_verb/1, weather_verb/1, impersonal_verb/1,
            passive_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).

/** <module> Classes of German verbs

Each predicate is semidet and takes an infinitive: action_verb(reparieren) holds.
*/

% Someone does it to a thing, in one sense, and to each of two things by itself.
:- word_list(action_verb,
    "abholen ablehnen absagen abschicken aktivieren aktualisieren analysieren ändern anlegen anrufen
     archivieren aufräumen ausdrucken austauschen backen bauen beantworten bearbeiten beenden
     beheben benachrichtigen beschädigen bestätigen bestellen besuchen bezahlen blockieren buchen
     deaktivieren drucken einladen einpacken entdecken entfernen entlassen entwickeln erfinden
     eröffnen ersetzen erstellen essen exportieren feuern fotografieren füttern genehmigen gründen
     herunterladen hochladen importieren informieren installieren jagen kaufen kochen kontrollieren
     kopieren korrigieren kündigen küssen lesen liefern loben löschen malen melden mieten öffnen
     prüfen putzen reinigen renovieren reparieren reservieren retten schälen schicken schließen
     schneiden schreiben senden sichern signieren speichern sperren starten stehlen stoppen
     stornieren testen trinken überprüfen übersetzen unterschreiben untersuchen unterzeichnen
     verhaften verkaufen vermieten veröffentlichen verpacken verschicken versenden waschen zerstören
     zustellen").

:- word_list(state_verb,
    "anbieten benötigen besitzen bieten brauchen enthalten gefallen gehören gelten haben heißen
     kennen kosten lieben liegen mögen sein servieren umfassen unterstützen wiegen wissen wohnen").

% Besides those of action, it holds of each member of a list.
:- word_list(listing_verb,
    "akzeptieren anbieten benötigen besitzen bieten brauchen danken enthalten erhalten finden führen
     gratulieren helfen kennen lieben mögen servieren sprechen umfassen unterstützen verursachen
     verwenden").

% It cannot borrow the object of the next verb.
:- word_list(objectless_verb,
    "abfahren abreisen abstürzen ankommen arbeiten aufstehen aufwachen ausfallen bellen bleiben
     einschlafen eintreffen enden erscheinen fallen funktionieren gehen kommen lächeln lachen laufen
     reisen rennen scheitern schlafen schweigen seufzen sinken sitzen stehen steigen sterben tanzen
     verschwinden warten weinen zögern zurückkehren zurücktreten").

% With no object, it can only hold of each subject by itself.
:- word_list(individual_verb,
    "ablaufen abstürzen ankommen aufwachen ausfallen einschlafen eintreffen erkranken fallen fehlen
     funktionieren kündigen lächeln lachen scheitern sinken steigen sterben zurücktreten").

% The phrase after it is its own: "liegt am Fluss".
:- word_list(placed_verb,
    "befinden bestehen fahren fliegen gehen gehören gelten leben liegen reisen sein stammen
     verfügen wohnen").

:- word_list(agent_verb, "antworten bitten danken fragen glauben lachen sagen").

% What follows it need not exist: "sucht eine Pumpe".
:- word_list(catenative_verb,
    "beabsichtigen benötigen bestellen brauchen erwarten fordern hoffen mögen möchten planen suchen
     verlangen versprechen versuchen wollen wünschen").

% Their "es" stands for nothing.
:- word_list(weather_verb, "blitzen donnern frieren hageln nieseln regnen schneien stürmen").

impersonal_verb(Verb) :-
    weather_verb(Verb).

%!  passive_verb(+Verb) is semidet.

passive_verb(Verb) :-
    action_verb(Verb).
