:- encoding(utf8).
:- module(german_motion, [motion/2]).
:- use_module(redraft(morphology/word_lists)).
:- discontiguous motion/2.

/** <module> Verbs with a goal, and verbs with none

motion(placing, legen) holds. A verb that may as well tell where something happens, such as
"laufen" or "speichern", is in no class, and goals.pl decides by the noun.
*/

%!  motion(?Class, +Verb) is nondet.

% Any two-way preposition gives its goal: "legt es unter den Tisch".
:- word_list(motion(placing),
    "betten gießen hieven kippen klatschen knallen kritzeln legen nageln pinnen pressen pumpen
     quetschen rammen schaufeln schieben schleppen schleudern schmeißen schmieren schnallen
     schrauben schubsen schütten setzen spritzen sprühen stellen stopfen streuen stülpen träufeln
     tröpfeln tunken umfüllen werfen wuchten zerren zwängen").

% With an object it places, and with none it rests: "klebt es an die Tür", "klebt an der Tür".
:- word_list(motion(placing_or_resting), "aufkleben hängen heften kleben klemmen lehnen stecken").

% With an object it places: "zieht die Datei in den Ordner".
:- word_list(motion(carrying), "heben rücken tauchen ziehen").

% "An", "auf" and "in" give its goal.
:- word_list(motion(sending),
    "abschicken absenden auslagern befördern bringen einschicken einsenden entsenden exportieren
     faxen hochladen importieren kopieren lenken liefern locken lotsen mailen mitbringen mitnehmen
     nachsenden schicken senden transferieren transportieren übertragen überweisen umladen umlagern
     umleiten verfrachten verlagern verlegen verschicken verschieben verschiffen versenden
     weiterleiten zurückschicken zurücksenden zurücküberweisen zuschicken zusenden").

% "Auf" and "in" give its goal.
:- word_list(motion(moving),
    "abbiegen abrutschen abtauchen aufbrechen aufsteigen begeben biegen eilen einsteigen einziehen
     entführen expandieren fahren fliegen fliehen fließen flüchten gehen gelangen gleiten hasten
     heimkehren hüpfen klettern kommen kriechen marschieren mitkommen plumpsen purzeln rasen reisen
     rennen schleichen schlüpfen sickern springen strömen stürmen treten tropfen übersiedeln
     umziehen verreisen ziehen zurückkehren").

% "In" gives its goal, which may be a building or a land.
:- word_list(motion(entering),
    "abschieben auswandern einbiegen einbrechen eindringen einfahren einladen einliefern
     einmarschieren einmünden einreisen einschleusen eintreten einwandern einweisen emigrieren
     geraten münden vordringen").

% It puts data "in" something, and the building is only where that is done.
:- word_list(motion(recording),
    "einfügen eingeben einscannen eintippen eintragen hochladen kopieren").

% "Auf" gives its goal. After "in", the noun decides.
:- word_list(motion(rising), "fallen rutschen steigen stürzen").

% It says where something has to go: "gehört in den Müll", "muss an die Leine".
:- word_list(motion(belonging), "dürfen gehören hingehören müssen sollen wollen").

% "An" gives the one who gets it: "zahlt an die Bank".
:- word_list(motion(handing),
    "abführen abgeben abliefern abtreten adressieren appellieren aushändigen ausleihen ausliefern
     ausschütten austeilen auszahlen berichten bezahlen delegieren entrichten erstatten geben
     herantragen herantreten leiten melden richten schreiben spenden übereignen übergeben
     übermitteln überreichen veräußern vererben verfüttern vergeben verkaufen verleihen verlosen
     vermieten vermitteln verpachten verraten verschenken versteigern verteilen verweisen
     weitergeben weiterreichen weiterverkaufen wenden zahlen zurückerstatten zurückgeben
     zurückzahlen zustellen").

% "Auf" gives the new level, time or setting: "erhöht auf das Doppelte".
:- word_list(motion(levelling),
    "abkühlen abrunden absenken absinken aktualisieren anheben ansteigen anwachsen aufheizen
     aufrunden aufstocken ausdehnen ausweiten befristen begrenzen belaufen beschleunigen beschränken
     beziffern datieren deckeln drosseln eingrenzen einigen einschränken erhitzen erhöhen erstrecken
     erwärmen halbieren herabsetzen herabstufen heraufsetzen herunterkühlen heruntersetzen
     hochrechnen hochstufen kürzen limitieren reduzieren runden schalten schätzen schrumpfen senken
     sinken skalieren steigern summieren umbuchen umrüsten umschalten umstellen upgraden verdoppeln
     verdreifachen vergrößern verkleinern verkürzen verlegen verringern verständigen vertagen
     vorheizen vorverlegen vorziehen zurückgehen zurücksetzen zurückstufen").

% It has no goal, even with "über": "liegt über dem Schnitt".
:- word_list(motion(resting),
    "anbringen aufhalten aufstellen basieren baumeln befestigen befinden beruhen bleiben brennen
     erhitzen hängen kleben knien kreisen lagern leben lehnen leuchten liegen montieren notieren
     parken platzieren rangieren ruhen schlafen schmelzen schweben sein sitzen stagnieren stecken
     stehen thronen verbleiben verharren wohnen").
