:- module(german_auxiliaries, [perfect_auxiliary/4]).
:- encoding(utf8).
:- use_module('../../word_lists').
:- use_module('../letters').
:- use_module(prefixes).

/** <module> "haben" or "sein"

A verb goes in, and the auxiliary of its perfect comes out: "ist angekommen", but "hat bekommen".
*/

%!  perfect_auxiliary(+Verb, +Given, +Transitive:boolean, -Auxiliary) is det.
%
%   Transitive says that the clause has an accusative object or a reflexive pronoun.

perfect_auxiliary(Infinitive, Given, Transitive, Auxiliary) :-
    separated(Infinitive, Given, Front, Verb),
    ( last_word(Front, [' '], _, Particle) -> true ; Particle = Front ),
    (   memberchk(auxiliary(Stated), Given)
    ->  Auxiliary = Stated
    ;   takes_sein(Transitive, Particle, Verb)
    ->  Auxiliary = sein
    ;   Auxiliary = haben
    ).

takes_sein(Transitive, Particle, Verb) :-
    atom_concat(Particle, Verb, Word),
    (   ( always(Verb) ; always(Word) )
    ->  true
    ;   Transitive == false,
        (   listed(change, Word)
        ;   listed(motion, Verb)
        ;   memberchk(Verb, [treten, ziehen, rücken, kehren, dringen, brechen]),
            directed(Particle)
        )
    ).

listed(List, Word) :-
    (   call(List, Word)
    ;   replaced(Word, ss, ß, Respelled),
        call(List, Respelled)
    ).

directed(Particle) :-
    (   memberchk(Particle, [ein, aus, vor, zurück, heim, weg, fort, los, durch, weiter, vorbei])
    ;   sub_atom(Particle, 0, 3, After, Start),
        After > 0,
        memberchk(Start, [her, hin])
    ).

:- word_list(always, "sein werden bleiben durchgehen eingehen angehen").

% These keep "sein" under any particle.
:- word_list(motion, "
    bummeln eilen fahren fallen fliegen fliehen fließen flitzen flüchten folgen galoppieren gehen
    gelangen geraten gleiten hasten hüpfen huschen joggen klettern kommen krabbeln kriechen landen
    laufen marschieren paddeln pendeln pilgern platzen prallen purzeln radeln rasen reisen reiten
    rennen rinnen rollen rudern rutschen sausen schleichen schlendern schlittern schlüpfen schmelzen
    schreiten schrumpfen schwellen schwimmen schwinden segeln sickern sinken spazieren springen
    sprinten steigen sterben stolpern strömen stürmen stürzen tauchen wachsen wandern weichen").

:- word_list(change, "
    abbiegen abbrennen abflauen abhauen abklingen abkühlen abmagern abreißen altern anbrechen
    anbrennen antreten aufblühen aufbrechen auferstehen aufstehen auftauen auftreten aufwachen
    ausarten ausreißen ausscheiden ausufern begegnen beitreten bersten brechen durchbrennen
    einbiegen einfrieren einreißen einschlafen eintreffen emigrieren entfallen entfliehen entgehen
    entgleisen entkommen entlaufen entspringen entstehen entweichen entwischen erblinden erfolgen
    erfrieren ergehen erkalten erklingen erkranken erliegen erlöschen ermüden erröten erscheinen
    erschrecken erstarren ersticken ertönen ertrinken erwachen eskalieren explodieren fehlschlagen
    gedeihen gefrieren gelingen genesen gerinnen geschehen glücken kentern kollabieren kollidieren
    missglücken misslingen missraten passieren reifen reißen scheitern starten stranden treten
    übersiedeln umkehren umkippen umziehen unterbleiben unterlaufen unterliegen veralten verarmen
    verblassen verbleiben verblühen verbluten verbrennen verdampfen verderben verdunsten verdursten
    verfahren verfallen verfaulen verfliegen vergehen verhungern verjähren verklingen verkommen
    verlaufen verreisen verrosten verrutschen verschimmeln verschmelzen verschwinden versickern
    versiegen versinken versterben verstreichen verstummen vertrocknen verunglücken verwelken
    verzweifeln widerfahren wiederkehren zerbrechen zerfallen zerfließen zerplatzen zerreißen
    zerspringen zufrieren zusammenbrechen zusammenstoßen zusammentreffen zusammentreten zustoßen").
