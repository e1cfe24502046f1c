:- encoding(utf8).
:- module(german_objects, [takes/2, thing_ending/1, denied_noun/2, idiom/2, achievement/1]).
:- use_module(redraft(morphology/word_lists)).
:- discontiguous takes/2, denied_noun/2, idiom/2.

/** <module> Verbs whose objects are not plain accusatives

A verb is its whole infinitive, without "sich": takes(dative, helfen) holds.
*/

%!  takes(+Frame, +Verb) is semidet.

% Helping and harming
:- word_list(takes(dative),
    "abhelfen assistieren aufhelfen auflauern aushelfen beikommen beispringen beistehen dienen
     drohen entgegenarbeiten entgegensteuern entgegentreten entgegenwirken gegensteuern guttun
     helfen heraushelfen mithelfen nachhelfen nützen schaden standhalten trotzen vorbeugen wehtun
     weiterhelfen widerstehen wohltun zuarbeiten zuwiderhandeln zuwiderlaufen").
% Speaking, listening and signs
:- word_list(takes(dative),
    "abraten antworten applaudieren beipflichten danken gratulieren huldigen kondolieren lauschen
     nachblicken nachwinken schmeicheln soufflieren stattgeben widersprechen winken zublinzeln
     zuhören zujubeln zulächeln zunicken zuprosten zuraten zureden zuschauen zusehen zustimmen
     zuwinken zuzwinkern").
% Trust and obedience
:- word_list(takes(dative),
    "abschwören entsagen erliegen frönen gehorchen grollen misstrauen nacheifern nachgeben
     nachtrauern trauen unterliegen unterstehen verfallen vertrauen vorsitzen vorstehen zürnen").
% How something strikes or befalls a person
:- word_list(takes(dative),
    "abhandenkommen auffallen ausgehen ausreichen behagen bevorstehen blühen dämmern einfallen
     einleuchten entfallen entgehen entgleiten ergehen erscheinen fehlen gefallen gelingen genügen
     geschehen glücken imponieren leichtfallen leidtun missfallen missglücken misslingen missraten
     munden nahegehen passen schmecken schwerfallen stehen unterlaufen vorkommen vorschweben
     widerfahren widerstreben zufallen zugutekommen zustoßen").
% Belonging and likeness
:- word_list(takes(dative),
    "ähneln angehören anhaften beiliegen beitreten beiwohnen entgegenstehen entsprechen entspringen
     entstammen freistehen gebühren gegenüberliegen gegenübersitzen gegenüberstehen gehören gleichen
     gleichkommen innewohnen nachstehen nahekommen nahestehen obliegen offenstehen vorliegen zugehen
     zugehören zukommen zustehen").
% Moving towards, after or away from
:- word_list(takes(dative),
    "ausweichen begegnen davonlaufen entfliehen entgegenblicken entgegeneilen entgegenfahren
     entgegenfiebern entgegengehen entgegenkommen entgegenlaufen entgegensehen entkommen entlaufen
     entrinnen entsteigen entwachsen entweichen entwischen fernbleiben folgen gegenübertreten
     hinterherfahren hinterherhinken hinterherlaufen hinterherrennen nacheilen nachfolgen nachgehen
     nachjagen nachkommen nachlaufen nachreisen nachrennen nachspüren näherkommen nähern vorangehen
     vorauseilen vorausgehen vorgreifen weglaufen weichen widersetzen zufließen zulaufen
     zuvorkommen").

% "Verzeiht dem Kunden", but "verzeiht die Störung".
:- word_list(takes(dative_unless_thing), "glauben raten verzeihen").
% "Kündigt den Vertrag", but "kündigt dem Mieter".
:- word_list(takes(dative_if_person),
    "absagen befehlen berichten erlauben erzählen gelten kündigen mailen mitteilen nutzen passieren
     reichen sagen schreiben simsen texten verbieten vergeben versprechen vorlesen zurückschreiben
     zusagen zusetzen").

% "Empfiehlt den Arzt", but "empfiehlt dem Arzt, zu warten".
:- word_list(takes(dative_before_clause),
    "anbieten bestätigen empfehlen erklären erleichtern ermöglichen garantieren gestatten nahelegen
     untersagen versichern vorschlagen vorwerfen zeigen zusichern").

:- word_list(takes(genitive), "bedürfen bemächtigen entledigen gedenken harren").

% With "sich": "schließt sich der Gruppe an", "bedient sich einer List".
:- word_list(takes(reflexive_and_dative),
    "angleichen annähern anpassen anschließen anvertrauen aufdrängen aussetzen beugen
     entgegenstellen entziehen ergeben fügen hingeben unterordnen unterwerfen unterziehen
     verschließen verschreiben verweigern widmen zuwenden").
:- word_list(takes(reflexive_and_genitive),
    "annehmen bedienen enthalten entsinnen erbarmen erfreuen erwehren rühmen schämen vergewissern").

% Its "sich" is a dative even before a clause: "ich wünsche mir, dass ...".
:- word_list(takes(dative_reflexive),
    "abgewöhnen aneignen angewöhnen angucken anhören anmaßen anschauen ansehen ausdenken ausmalen
     ausrechnen aussuchen einbilden eingestehen einprägen einreden erhoffen ersparen gönnen leisten
     merken notieren schaden überlegen verbitten verkneifen vorbehalten vornehmen wehtun
     widersprechen wünschen zumuten zutrauen").

% The person who is asked or told is an accusative: "bittet ihn, zu warten".
:- word_list(takes(addressee),
    "abfragen abhalten anflehen anhalten anleiten anregen anschreiben anspornen anstiften antreiben
     anweisen auffordern aufklären aufrufen autorisieren beauftragen befähigen befragen belehren
     benachrichtigen berechtigen beschuldigen beschwören bestärken bevollmächtigen bewegen
     bezichtigen bitten drängen einladen erinnern ermächtigen ermahnen ermuntern ermutigen ersuchen
     fragen herausfordern hindern hinweisen informieren instruieren kosten lehren mahnen motivieren
     nötigen überreden überzeugen unterrichten veranlassen verdächtigen verleiten verpflichten
     verständigen verurteilen warnen zwingen").

% "Als" speaks of its object: "betrachtet ihn als einen Freund".
:- word_list(takes(equated_object),
    "ablegen ablehnen abspeichern akzeptieren anbieten anerkennen angeben anhängen anlegen anmelden
     ansehen anzeigen auffassen ausgeben auswählen ausweisen auszeichnen begrüßen behandeln benennen
     benutzen beschäftigen beschreiben bestätigen betrachten bewerten bezeichnen buchen darstellen
     definieren deklarieren drucken einfügen einordnen einrichten einschätzen einsetzen einstellen
     einstufen eintragen empfehlen empfinden erkennen exportieren festlegen gewinnen herunterladen
     hinterlegen hinzufügen hochladen identifizieren importieren interpretieren kennen kennzeichnen
     markieren melden nehmen nominieren nutzen präsentieren registrieren schätzen sehen senden
     servieren sichern speichern verbuchen verkaufen verschicken versenden verstehen verwenden
     vormerken vorschlagen vorstellen wählen wahrnehmen werten").

% It adds little to its object, whose preposition stands: "nimmt Rücksicht auf die Nachbarn".
:- word_list(takes(meaningful_object),
    "ausüben beantragen behalten bekommen benötigen besitzen bieten brauchen erhalten erheben
     erlangen erlauben ermöglichen erteilen finden geben genießen gewähren haben legen machen nehmen
     stellen verlieren verweigern werfen").

%!  thing_ending(?Ending) is nondet.
%
%   A noun that ends so is what one believes, guesses or forgives, and not whom.

:- word_list(thing_ending,
    "antwort ausdruck ausrede fehler frage geschichte heit irrtum keit lüge märchen name nis schaft
     umstand ung unsinn verhalten versehen wort zahl").

%!  denied_noun(?Article, +Noun) is nondet.
%
%   As the first word of a verb, Noun is denied by Article: "macht sich keine Sorgen". Any other
%   takes "nicht": "fährt nicht Rad".

:- word_list(denied_noun(keine),
    "Abhilfe Angst Anwendung Anzeige Auskunft Beachtung Diät Eile Folge Fortschritte Freude Gedanken
     Geduld Gefahr Gewähr Haftung Hilfe Hoffnung Hoffnungen Kenntnis Kritik Lust Miete Mühe Musik
     Notiz Notizen Pause Rechenschaft Rechnung Rücksicht Rücksprache Ruhe Schuld Schulden Sorge
     Sorgen Stellung Umstände Verantwortung Vorwürfe Werbung Wirkung Zeit").
:- word_list(denied_noun(keinen),
    "Abstand Alkohol Anspruch Anteil Ärger Bezug Dienst Druck Durst Eindruck Einfluss Einspruch
     Erfolg Ersatz Gebrauch Gewinn Hunger Kontakt Lärm Mut Rat Schaden Sinn Spaß Sport Streit Urlaub
     Wert Widerspruch Widerstand Zugang Zugriff").
:- word_list(denied_noun(kein),
    "Aufsehen Feuer Geld Glück Interesse Mitleid Pech Verständnis Vertrauen").

%!  idiom(?Verb, +Noun) is nondet.
%
%   With this object, Verb has neither its goal nor its preposition: "gießt die Blumen im Garten".
%   Noun is in lower case, and may be the last part of a compound.

:- word_list(idiom(bringen), "erfolg ertrag gewinn glück nutzen punkt vorteil").
:- word_list(idiom(drücken), "daumen knopf schalter symbol taste").
:- word_list(idiom(einlegen), "beschwerde einspruch pause rast stopp widerspruch").
:- word_list(idiom(gießen), "baum beet blume pflanze rasen rose tomate").
:- word_list(idiom(heben), "gewicht hand stimmung").
:- word_list(idiom(setzen), "akzent filter frist häkchen haken kreuz maßstab priorität zeichen").
:- word_list(idiom(stellen), "bedingung diagnose falle uhr wecker weiche").
:- word_list(idiom(tragen),
    "anzug ausweis brille handschuh helm hose jacke kleid kleidung kosten maske mütze name risiko
     schuh schutz uniform verantwortung weste").
:- word_list(idiom(verlegen), "boden fliese kabel laminat leitung parkett rohr schlüssel teppich").
:- word_list(idiom(ziehen), "bilanz fazit karte linie los nummer schluss stecker ticket zahn").

%!  achievement(+Noun) is semidet.
%
%   "Hat die Prüfung geschafft", but "hat Platz geschaffen". Noun is as in idiom/2.

:- word_list(achievement,
    "abitur abschluss anschluss arbeit aufgabe aufstieg ausbildung bus durchbruch einzug etappe
     führerschein hälfte herausforderung kilometer klausur kurs lauf lektion level marathon pensum
     prüfung qualifikation quiz rekord rest runde schritt sprung strecke studium stufe test training
     übung umstieg wende wiederholung ziel zug").
