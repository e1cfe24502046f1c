:- encoding(utf8).
:- module(german_message_vocabulary,
          [ adverb/1,
            focus_word/1,
            approximation/1,
            before_count/1,
            extent_adjective/1,
            subjunction/2,
            label_noun/1,
            time_noun/1,
            unit_noun/1,
            verb_class/2,
            verb_in_ge/1,
            goal_verb/1,
            human_verb/1,
            said_of_reader/1,
            slot_use/2
          ]).
:- use_module(redraft(morphology/german), [measure_noun/1, perfect_auxiliary/4]).
:- use_module(redraft(morphology/german/letters), [ends_in/2]).
:- use_module(redraft(morphology/german/verbs/prefixes), [separated/4, unstressed_prefix/3]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(library(lists), [member/2]).

/** <module> What the parser knows of German words, beyond their forms

A word goes in, and its class comes out: verb_class(fehlen, intransitive). The lists are
model-written. A word that none has is still parsed, by its ending and its capital.
*/

%!  adverb(?Word) is nondet.
%
%   Adverbs and bare adjectives, above all those that end as a verb or a declined adjective does.

:- word_list(adverb, "
    aktuell allein also alt anders ansonsten außen außerdem bald bekannt beliebt bereit bereits
    besser bisher bislang bitte breit da dabei dadurch dafür daher damit danach dann darin darunter
    dauerhaft davon defekt dennoch derzeit deshalb direkt doch dort eben ebenfalls echt eher einmal
    erneut erst exakt fehlerhaft fest früher ganz gegebenenfalls gemeinsam genau gerade gern gerne
    gestern gut heute hier hinten immer innen insgesamt intakt inzwischen irrelevant ja jedoch jetzt
    jeweils kaputt kaum komplett konkret korrekt korrupt lange länger leer leicht leider lieber mehr
    meist möglicherweise momentan morgen nein neu nicht nie noch nun nur oben offen offline oft
    online perfekt permanent privat relevant schlecht schon sehr seither selbst selten separat
    sicher so soeben sofort somit sonst später trotzdem übermorgen übrig unten vielleicht vorerst
    vorgestern vorhanden vorher wahrscheinlich weit weiter weiterhin weniger wieder zudem zuerst
    zuletzt zunächst zurzeit zusammen zuvor").

%!  focus_word(?Word) is nondet.
%
%   Word can belong to the phrase after it: "nur {n} Dateien".

:- word_list(focus_word, "
    auch bereits circa darunter davon erst etwa fast genau gerade höchstens insgesamt jeweils knapp
    lediglich maximal mindestens minimal noch nur rund schon sogar über ungefähr unter wenigstens
    zusätzlich").

%!  approximation(?Words:list) is nondet.

approximation([mehr, als]).
approximation([weniger, als]).
approximation([bis, zu]).
approximation([nicht, mehr, als]).

%!  before_count(?Stem) is nondet.
%
%   The adjectives that stand before a number with no article: "weitere 3 Dateien".

:- word_list(before_count, "
    ander erst folgend ganz gut knapp letzt nächst restlich stolz übrig verbleibend voll weiter
    zusätzlich").

%!  extent_adjective(?Word) is nondet.
%
%   An accusative before Word is a measure: "einen Tag alt".

:- word_list(extent_adjective, "
    alt älter breit früher groß größer gültig her hoch jünger kleiner kürzer lang länger schwer
    später tief überfällig voraus weit wert zuvor").

%!  subjunction(+Word, -Kind) is semidet.
%
%   Kind is `finite`, or `infinitive` for "um ... zu".

subjunction(Word, Kind) :-
    (   memberchk(Word, [um, ohne, anstatt, statt])
    ->  Kind = infinitive
    ;   finite_subjunction(Word),
        Kind = finite
    ).

:- word_list(finite_subjunction, "
    als bevor bis da damit daß dass ehe falls indem nachdem ob obwohl seit seitdem sobald sodass
    sofern solange während wann warum weil wenn weshalb wie wo wobei wodurch").

%!  label_noun(?Word) is nondet.
%
%   With no article, Word is named by the number after it. It is listed without its capital.

:- word_list(label_noun, "
    absatz gleis kapitel level nummer platz port raum schritt seite spalte stufe version zeile
    zimmer").

%!  time_noun(+Lemma) is semidet.
%!  unit_noun(+Lemma) is semidet.

time_noun(Lemma) :-
    (   memberchk(Lemma, ['Tag', 'Woche', 'Monat', 'Jahr', 'Stunde', 'Minute', 'Sekunde', 'Nacht'])
    ->  true
    ;   ends_in(Lemma, [ktag, stag, ertag, sekunde, woche, monat, jahr, stunde])
    ).

unit_noun(Lemma) :-
    (   ( time_noun(Lemma) ; measure_noun(Lemma) )
    ->  true
    ;   ends_in(Lemma, ['Meter', ometer, imeter, 'Liter', 'Pixel'])
    ).

%!  verb_class(+Infinitive, -Class) is det.
%
%   Class is `transitive` if the verb seldom lacks an accusative object, `intransitive` if it never
%   has one, and otherwise `either`.

verb_class(Verb, Class) :-
    (   either(Verb)
    ->  Class = either
    ;   ( intransitive(Verb) ; perfect_auxiliary(Verb, [], false, sein) )
    ->  Class = intransitive
    ;   separated(Verb, [], _, Root),
        memberchk(Root, [stehen, liegen, sitzen])
    ->  Class = intransitive
    ;   separated(Verb, [], Particle, Root),
        (   transitive(Root)
        ;   unstressed_prefix(Root, _, _)
        ;   ends_in(Root, [ieren])
        ;   Particle \== ''
        )
    ->  Class = transitive
    ;   Class = either
    ).

:- word_list(either, "
    beginnen bestehen brechen einfrieren fahren fliegen kochen laden lernen lesen rechnen schreiben
    spielen starten stoppen stürzen verbrennen zahlen zählen").

:- word_list(intransitive, "
    abhängen ablaufen abstimmen abweichen ähneln andauern anhalten ankommen anstehen antworten
    arbeiten aufhören ausfallen ausreichen ausstehen basieren beruhen blinken brennen danken dienen
    drohen enden entsprechen existieren fehlen funktionieren gefallen gehören gelten genügen hängen
    helfen klingeln leben leuchten liegen mitmachen offenstehen passen reagieren reichen ruhen
    scheinen schlafen sitzen stammen stecken stehen stimmen teilnehmen tippen übereinstimmen
    variieren versagen verweisen vorliegen warten widersprechen wohnen zuhören zusagen zuschauen
    zusehen zustimmen zutreffen").

:- word_list(transitive, "
    ändern bauen binden blenden brauchen bringen buchen drehen drucken exportieren falten färben
    fassen filtern finden fragen fügen füllen geben glätten haben halten heben heften holen kaufen
    kennen klonen knüpfen koppeln kosten kündigen kürzen laden lassen leeren legen leiten liefern
    löschen lösen machen melden merken mieten mischen mögen nehmen nennen nutzen öffnen ordnen
    packen parsen pflegen pinnen planen prüfen reinigen retten sammeln scannen schalten schärfen
    schicken schieben schließen schneiden schützen sehen senden setzen sichern sparen speichern
    spenden sperren spiegeln stellen streichen suchen tauschen teilen testen tragen trennen wählen
    wechseln werfen zeichnen zeigen ziehen").

%!  verb_in_ge(?Infinitive) is nondet.
%
%   Its "ge" is a prefix, and no sign of a participle.

:- word_list(verb_in_ge, "
    gebrauchen gefährden gefallen gehorchen gehören gelangen genehmigen generieren genügen gestalten
    gestatten gewähren gewährleisten").

%!  goal_verb(?Infinitive) is nondet.
%
%   With this verb, "in" and "auf" take the accusative.

:- word_list(goal_verb, "
    antworten aufteilen einfügen eintragen exportieren hochladen importieren klicken kopieren legen
    reagieren schreiben senden setzen stellen teilen übertragen umwandeln verschieben verteilen
    verweisen warten zugreifen").

%!  human_verb(?Infinitive) is nondet.
%
%   It needs no object, and its subject is seldom a thing.

:- word_list(human_verb, "hören kochen lernen lesen rechnen schreiben zahlen").

%!  said_of_reader(?Infinitive) is nondet.
%
%   In the passive of this verb, "Sie" is the reader.

:- word_list(said_of_reader, "
    abmelden anmelden auffordern benachrichtigen bitten einladen erinnern erwähnen fragen
    informieren kontaktieren umleiten verbinden weiterleiten").

%!  slot_use(+Name:string, ?Use) is semidet.
%
%   Use is `count` or `label` if the slot's name says so, and otherwise `any`.

slot_use(Name, Use) :-
    string_lower(Name, Lower),
    split_string(Lower, "._", "", Parts),
    (   member(Part, Parts),
        memberchk(Part, ["n", "m", "k", "num", "count", "total", "anzahl", "zahl", "menge"])
    ->  Use = count
    ;   member(Part, Parts),
        memberchk(Part, ["code", "id", "nr", "nummer", "name", "version", "jahr", "year"])
    ->  Use = label
    ;   Use = any
    ).
