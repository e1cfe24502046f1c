:- encoding(utf8).
:- module(german_government,
          [ object_case/2, recipient_case/2, copula/1, dative_reflexive/1, two_way_case/3,
            own_preposition/2, adjective_case/2, postposition/1, takes_von/1, equates_object/1,
            resting/1, placing/1, sending/1, reflexive_with_dative/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- autoload(library(lists), [member/2]).

/** <module> The cases that verbs, adjectives and nouns govern

A word goes in, and a case comes out: the object of "helfen" is in the dative. A verb is its whole
infinitive, without "sich". For any other word, the input gives a `case`.
*/

%!  object_case(+Verb, -Case) is det.
%!  recipient_case(+Verb, -Case) is det.

object_case(Verb, Case) :-
    (   with_dative(Verb) -> Case = dative
    ;   with_genitive(Verb) -> Case = genitive
    ;   Case = accusative
    ).

recipient_case(Verb, Case) :-
    ( addresses(Verb) -> Case = accusative ; Case = dative ).

:- word_list(with_dative,
    "ähneln angehören antworten applaudieren assistieren auffallen ausweichen begegnen behagen
     beiliegen beipflichten beistehen beitreten beiwohnen bevorstehen danken dienen drohen einfallen
     einleuchten entfallen entgegenkommen entgegenstehen entgegenwirken entgehen entkommen
     entsprechen entstammen erliegen fehlen fernbleiben folgen gefallen gegenüberstehen gehorchen
     gehören gelingen genügen gleichen glücken gratulieren helfen imponieren kondolieren lauschen
     leidtun missfallen misslingen misstrauen nacheifern nachgeben nachgehen nachkommen nachlaufen
     nähern nützen obliegen passen raten schaden schmecken schmeicheln standhalten trauen trotzen
     unterlaufen unterliegen unterstehen vertrauen verzeihen vorangehen vorausgehen vorbeugen
     vorliegen wehtun weiterhelfen widerfahren widersetzen widersprechen widerstehen winken zuhören
     zulächeln zureden zuschauen zusehen zustehen zustimmen zuvorkommen").
:- word_list(with_genitive, "bedürfen bemächtigen entledigen gedenken harren").
:- word_list(addresses,
    "anflehen anweisen auffordern beauftragen benachrichtigen bewegen bitten drängen einladen
     erinnern ermächtigen ermahnen ermutigen fragen informieren kosten lehren überreden überzeugen
     veranlassen verpflichten warnen zwingen").

%!  copula(+Verb) is semidet.
%!  dative_reflexive(+Verb) is semidet.
%!  equates_object(+Verb) is semidet.
%
%   "Ist ein Arzt"; "ich wünsche mir"; "betrachtet ihn als einen Freund".

:- word_list(copula, "bleiben heißen heissen sein werden").
:- word_list(dative_reflexive,
    "aneignen anhören anschauen ansehen ausdenken einbilden gönnen leisten merken überlegen
     vornehmen wünschen").
:- word_list(equates_object,
    "anerkennen ansehen beschreiben betrachten bezeichnen definieren einstellen einstufen empfehlen
     empfinden erkennen exportieren festlegen kennen kennzeichnen markieren melden nutzen sehen
     speichern verwenden vorstellen wählen").

%!  reflexive_with_dative(+Verb) is semidet.
%
%   With "sich", its object is in the dative: "schließt sich der Gruppe an".

:- word_list(reflexive_with_dative,
    "anpassen anschließen aussetzen beugen entziehen ergeben fügen hingeben unterwerfen unterziehen
     widmen zuwenden").

%!  two_way_case(+Governor, +Preposition, -Case) is det.
%
%   A goal is in the accusative, and a place in the dative. Governor may be `none`.

two_way_case(Governor, Preposition, Case) :-
    (   with_own(Governor, Preposition, Own)
    ->  Case = Own
    ;   (   placing(Governor)
        ;   sending(Governor), memberchk(Preposition, [an, auf, in])
        ;   moving(Governor), memberchk(Preposition, [auf, in])
        ;   directed(Governor), memberchk(Preposition, [an, auf, in])
        ;   Preposition == über, \+ resting(Governor)
        )
    ->  Case = accusative
    ;   Case = dative
    ).

% A particle of direction keeps the goal of its verb: "zurücklegen", "hineingehen".
directed(Verb) :-
    member(Particle, [zurück, hinein, herein, hinauf, hinaus, hinunter, weiter]),
    atom_concat(Particle, Root, Verb),
    ( placing(Root) ; sending(Root) ; moving(Root) ),
    !.

%!  own_preposition(+Governor, ?Preposition) is semidet.
%
%   The preposition belongs to the word: "stolz auf".

own_preposition(Governor, Preposition) :-
    once(with_own(Governor, Preposition, _)).

with_own(Word, an, accusative) :- an_accusative(Word), !.
with_own(Word, auf, accusative) :- auf_accusative(Word), !.
with_own(Word, in, accusative) :- in_accusative(Word).

:- word_list(an_accusative,
    "abgeben Anforderung anhängen anknüpfen anpassen anschließen appellieren auszahlen binden Bitte
     Brief denken E-Mail erinnern Erinnerung Frage geben gewöhnen gewöhnt glauben grenzen Gruß
     melden Nachricht richten Schreiben schreiben spenden übergeben übermitteln vergeben verkaufen
     verleihen vermieten vermitteln verteilen verweisen weitergeben weiterreichen wenden zahlen
     Zahlung zurückgeben zustellen").
:- word_list(auf_accusative,
    "abzielen achten aktualisieren angewiesen anheben anrechnen Anspruch ansteigen Antrag Antwort
     antworten aufpassen Aussicht ausweiten auswirken Auswirkung begrenzen belaufen beschränken
     bewerben Bewerbung beziehen Blick Chance drängen drücken Einfluss eingehen einigen entfallen
     erhöhen erstrecken freuen Garantie gespannt herabsetzen Hinweis hinweisen hoffen Hoffnung
     klicken konzentrieren kürzen Lust neidisch neugierig Rabatt reagieren Reaktion Recht reduzieren
     schauen senken setzen sinken spezialisieren steigern stolz stoßen tippen umschalten umsteigen
     umstellen verkürzen verlassen verlegen verlinken verringern verschieben vertagen vertrauen
     Verweis verweisen Verzicht verzichten vorbereiten warten wechseln wütend zugreifen Zugriff
     zurückführen zurückgehen zurückgreifen zurückkommen zurücksetzen zutreffen").
:- word_list(in_accusative,
    "aufteilen einbauen einbetten einbeziehen einbinden Einblick einbrechen eindringen eingreifen
     einladen Einladung einlegen einloggen einordnen einteilen eintreten einwählen einwilligen
     einzahlen geraten gliedern integrieren investieren Investition konvertieren übersetzen
     umbenennen umrechnen umtauschen umwandeln unterteilen verlieben verliebt versetzen
     verwandeln").

%!  placing(+Verb) is semidet.
%!  sending(+Verb) is semidet.

:- word_list(placing,
    "einfügen eingeben eintragen gießen kippen legen schieben schütten setzen stecken stellen
     stopfen werfen").
:- word_list(sending,
    "bringen exportieren hochladen importieren kopieren leiten liefern mailen schicken senden
     transportieren übertragen überweisen umleiten verschicken verschieben versenden weiterleiten
     zurückschicken zurücksenden").
:- word_list(moving,
    "eilen einsteigen einziehen fahren fallen fliegen fliehen flüchten gehen gelangen klettern
     kommen reisen rutschen springen steigen stürzen umziehen ziehen zurückkehren").

%!  resting(+Verb) is semidet.
%
%   It has no goal: "liegt über dem Schnitt".

:- word_list(resting,
    "basieren befinden beruhen bleiben hängen kreisen liegen notieren schweben sein sitzen stehen
     verbleiben verharren wohnen").

%!  adjective_case(+Adjective, -Case) is det.

adjective_case(Adjective, Case) :-
    (   memberchk(Adjective, [bewusst, fähig, schuldig, sicher, verdächtig, würdig])
    ->  Case = genitive
    ;   measuring(Adjective)
    ->  Case = accusative
    ;   Case = dative
    ).

:- word_list(measuring,
    "alt breit dick entfernt gewohnt groß gültig hoch lang los schwer tief weit wert").

%!  postposition(+Word) is semidet.
%!  takes_von(+Preposition) is semidet.
%
%   "Dem Bericht zufolge"; "innerhalb von drei Tagen".

:- word_list(postposition, "zufolge zuliebe").
:- word_list(takes_von,
    "abseits anhand anstelle aufgrund außerhalb ausserhalb diesseits infolge inmitten innerhalb
     jenseits mithilfe nördlich oberhalb östlich südlich unterhalb unweit westlich zugunsten").
