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
    ;   takes_sein(Transitive, Infinitive, Particle, Verb)
    ->  Auxiliary = sein
    ;   Auxiliary = haben
    ).

takes_sein(Transitive, Infinitive, Particle, Verb) :-
    atom_concat(Particle, Verb, Word),
    (   ( always(Verb) ; always(Word) )
    ->  true
    ;   Transitive == false,
        (   listed(change, Word)
        ;   listed(motion, Verb)
        ;   Verb == treten, sub_atom(Infinitive, _, _, _, ' ')      % in Kraft treten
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
    brausen bummeln driften düsen eilen fahren fallen flattern fliegen fliehen fließen flitzen
    flüchten flutschen folgen galoppieren gehen gelangen geraten gleiten hasten hoppeln humpeln
    hüpfen huschen joggen klettern kommen krabbeln kraxeln kriechen kullern landen latschen
    laufen marschieren paddeln pendeln pilgern platzen plumpsen prallen preschen purzeln quellen
    radeln rasen reisen reiten rennen rieseln rinnen robben rollen rudern rutschen sausen
    schleichen schlendern schlittern schlüpfen schlurfen schmelzen schnellen schreiten schrumpfen
    schwellen schwimmen schwinden segeln sickern sinken spazieren sprießen springen sprinten
    stapfen steigen sterben stiefeln stolpern strömen stürmen stürzen tauchen taumeln tippeln
    torkeln traben trampen trotten trudeln wachsen wandern waten watscheln weichen").

:- word_list(change, "
    abbiegen abbrennen abbröckeln abebben abflauen abhauen abklingen abkühlen abmagern abreißen
    abstumpfen altern anbrechen anbrennen anecken anrücken antreten aufblühen aufbrechen
    auferstehen aufflammen aufglühen aufkeimen aufrücken aufschrecken aufstehen auftauen
    auftreten aufwachen ausarten ausbleichen ausbrennen auskühlen ausrasten ausreißen ausscheiden
    austrocknen ausufern avancieren begegnen beitreten bersten brechen dahinscheiden degenerieren
    desertieren durchbrennen durchdrehen durchstarten einbiegen einfrieren einknicken einnicken
    einrasten einreißen einrosten einschlafen eintreffen eintrocknen emigrieren entbrennen
    entfallen entflammen entfliehen entgehen entgleisen entgleiten entkommen entlaufen entrinnen
    entschlafen entschwinden entspringen entstehen entsteigen entwachsen entweichen entwischen
    erbeben erblassen erblinden erblühen erfolgen erfrieren ergehen ergrauen erkalten erklingen
    erkranken erlahmen erliegen erlöschen ermüden erröten erscheinen erschlaffen erschrecken
    erstarken erstarren ersticken ertönen ertrinken erwachen erwachsen eskalieren explodieren
    fehlschlagen festfrieren gedeihen gefrieren gegenübertreten gelingen genesen gerinnen
    geschehen glücken heranreifen immigrieren implodieren kentern kollabieren kollidieren
    missglücken misslingen missraten mutieren nachrücken niederbrennen passieren reifen reißen
    scheitern starten stranden treten überkochen überschäumen überschwappen übersiedeln umkehren
    umkippen umknicken umziehen unterbleiben unterlaufen unterliegen veralten verarmen verblassen
    verbleiben verbleichen verblühen verbluten verbrennen verdampfen verderben verdunsten
    verdursten verebben vereinsamen vereisen verenden verfahren verfallen verfaulen verfliegen
    vergehen verglühen verhallen verharschen verheilen verhungern verjähren verkalken verklingen
    verkommen verkümmern verlaufen vermodern vernarben veröden verpuffen verreisen verrinnen
    verrosten verrotten verrutschen versanden verschimmeln verschlammen verschmelzen verschwinden
    versickern versiegen versinken versteinern versterben verstreichen verstummen vertrocknen
    verunglücken verwahrlosen verwelken verwesen verwildern verwittern verzweifeln widerfahren
    wiederkehren zerbersten zerbrechen zerbröckeln zerfallen zerfließen zerlaufen zerplatzen
    zerreißen zerrinnen zerschellen zerschmelzen zerspringen zufrieren zuheilen zurückschrecken
    zusammenbrechen zusammenstoßen zusammentreffen zusammentreten zustoßen").
