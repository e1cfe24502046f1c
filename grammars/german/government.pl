:- encoding(utf8).
:- module(german_government,
          [ object_case/2, recipient_case/2, copula/1, dative_reflexive/1, two_way_case/3,
            own_preposition/2, adjective_case/2, postposition/1, takes_von/1, equates_object/1
          ]).
:- use_module(redraft(morphology/word_lists)).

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
    "ähneln angehören antworten applaudieren assistieren auffallen ausweichen begegnen
     behagen beipflichten beistehen beitreten beiwohnen bevorstehen danken dienen drohen einfallen
     einleuchten entfallen entgegenkommen entgehen entkommen entsprechen entstammen fehlen folgen
     gefallen gehorchen gehören gelingen genügen gleichen glücken gratulieren helfen imponieren
     kondolieren lauschen leidtun missfallen misslingen misstrauen nachgeben nachgehen nachlaufen
     nähern nützen passen raten schaden schmecken schmeicheln standhalten trauen
     trotzen unterliegen unterstehen vertrauen vorangehen vorausgehen vorbeugen vorliegen wehtun
     weiterhelfen widerfahren widersetzen widersprechen widerstehen winken zuhören zulächeln
     zuschauen zusehen zustehen zustimmen zuvorkommen").
:- word_list(with_genitive, "bedürfen bemächtigen entledigen gedenken harren").
:- word_list(addresses,
    "anweisen auffordern beauftragen benachrichtigen bitten einladen erinnern ermutigen fragen
     informieren kosten lehren überreden überzeugen verpflichten warnen zwingen").

%!  copula(+Verb) is semidet.
%!  dative_reflexive(+Verb) is semidet.
%!  equates_object(+Verb) is semidet.
%
%   "Ist ein Arzt"; "ich wünsche mir"; "betrachtet ihn als einen Freund".

:- word_list(copula, "bleiben heißen heissen sein werden").
:- word_list(dative_reflexive,
    "ansehen aneignen ausdenken einbilden gönnen leisten merken überlegen vornehmen wünschen").
:- word_list(equates_object,
    "ansehen betrachten bezeichnen einstellen einstufen erkennen kennen markieren speichern
     verwenden").

%!  two_way_case(+Governor, +Preposition, -Case) is det.
%
%   A goal is in the accusative, and a place in the dative. Governor may be `none`.

two_way_case(Governor, Preposition, Case) :-
    (   with_own(Governor, Preposition, Own)
    ->  Case = Own
    ;   (   placing(Governor)
        ;   sending(Governor), memberchk(Preposition, [an, auf, in])
        ;   moving(Governor), memberchk(Preposition, [auf, in])
        ;   Preposition == über, \+ resting(Governor)
        )
    ->  Case = accusative
    ;   Case = dative
    ).

%!  own_preposition(+Governor, ?Preposition) is semidet.
%
%   The preposition belongs to the word: "stolz auf".

own_preposition(Governor, Preposition) :-
    once(with_own(Governor, Preposition, _)).

with_own(Word, an, accusative) :- an_accusative(Word), !.
with_own(Word, auf, accusative) :- auf_accusative(Word), !.
with_own(Word, in, accusative) :- in_accusative(Word).

:- word_list(an_accusative,
    "anpassen appellieren Bitte Brief denken E-Mail erinnern Erinnerung Frage gewöhnen gewöhnt
     geben glauben grenzen melden Nachricht richten schreiben spenden übergeben übermitteln
     verkaufen verleihen vermieten verteilen weitergeben wenden zahlen zurückgeben").
:- word_list(auf_accusative,
    "achten aktualisieren angewiesen Anspruch Antwort antworten aufpassen begrenzen
     belaufen beschränken beziehen Blick drücken einigen erhöhen freuen gespannt hinweisen Hinweis
     hoffen Hoffnung klicken konzentrieren neidisch neugierig Rabatt reagieren Reaktion Recht
     reduzieren schauen senken setzen sinken stolz tippen umstellen verlassen verlegen verschieben
     vertrauen verweisen verzichten vorbereiten warten wütend zugreifen Zugriff zurücksetzen").
:- word_list(in_accusative,
    "aufteilen einteilen eintreten einwilligen geraten investieren teilen übersetzen umwandeln
     verlieben verliebt verwandeln").
:- word_list(placing, "einfügen eingeben eintragen legen setzen stecken stellen werfen").
:- word_list(sending,
    "bringen exportieren hochladen importieren kopieren liefern mailen schicken senden überweisen
     übertragen verschicken verschieben versenden weiterleiten zurückschicken zurücksenden").
:- word_list(moving,
    "einsteigen einziehen fahren fallen fliegen fliehen gehen gelangen klettern kommen reisen
     springen steigen umziehen ziehen zurückkehren").
:- word_list(resting, "befinden hängen kreisen liegen schweben sein sitzen stehen wohnen").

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
