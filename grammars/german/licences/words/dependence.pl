:- encoding(utf8).
:- module(german_dependence,
          [ qualifying_word/1, conditional_word/1, reversing_word/1, reversing_verb/1,
            reporting_verb/1, joint_word/1, restricting_word/1, ranking_word/1, backward_word/1,
            backward_pronoun/1, backward_determiner/1, unreferring_word/1, varying_word/1,
            linking_word/1, personal_word/1, contrasting_word/1, elliptical_word/1,
            inflected_verb/1, threshold_preposition/1, permitting_modal/1, addressee/1,
            answering_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(function_words, [in_any_form/2, operator_word/1]).
:- autoload(library(lists), [member/2]).

/** <module> German words on which the sense of other words depends

Each predicate is semidet and takes one word in lower case: qualifying_word(angeblichen) holds.
*/

% Without it, the text would claim more, or something else: "der mutmaßliche Dieb", "fast gewonnen".
% So does any negation, a word for a case ("notfalls") and one for a bound ("frühestens").
qualifying_word(Word) :-
    (   in_any_form(qualifying, Word)
    ;   operator_word(Word)
    ;   member(Ending, [falls, stens]),
        sub_atom(Word, _, _, 0, Ending)
    ),
    !.

:- word_list(qualifying,
    "abgesagt abzüglich allein angeblich angedroht angehend angenommen annähernd ansatzweise
     anscheinend anteilig ausnahmsweise ausschließlich ausstehend bedingt befürchtet beinahe
     bereinigt bisherig bloß brutto ca circa damalig designiert doppelt durchschnittlich ehemalig
     eigentlich eingeschränkt einstig entgangen erwartet etwa etwaig eventuell evtl exklusive falsch
     fälschlich fälschlicherweise fast fehlend fiktiv formal früher gedacht gefälscht gefühlt
     gelegentlich gemäß geplant geschätzt gespielt gewissermaßen gewöhnlich ggf größtenteils
     grundsätzlich halb höchstens hoffentlich hypothetisch idealerweise imaginär inkl inklusive
     irrtümlich irrtümlicherweise je kaum kein künftig künstlich längstens laut lediglich manchmal
     maximal meist meistens mindestens minimal mitunter möglich möglicherweise mutmasslich
     mutmaßlich nachgemacht nahezu netto nicht nie niemals nirgends nominell normalerweise nur
     offenbar offiziell potentiell potenziell praktisch prinzipiell pro probeweise quasi rechnerisch
     schätzungsweise scheinbar selten simuliert sogenannt sozusagen stellvertretend teilweise
     tendenziell testweise theoretisch überwiegend üblicherweise umsonst unbestätigt unecht ungefähr
     unwahrscheinlich unzureichend ursprünglich vergebens vergeblich vermeintlich vermutet
     vermutlich versprochen vielleicht virtuell voraussichtlich vorerst vorgeblich vorgeschlagen
     vorgetäuscht vorherig vorläufig vorübergehend wahrscheinlich weitgehend wenig wohl womöglich
     zeitweise zufolge zukünftig zumeist zunächst zuzüglich zzgl").

% It makes a modifier a condition, an exception or a hedge: "außer sonntags", "auf Wunsch".
:- word_list(conditional_word,
    "ab abgesehen abhängig anfrage angabe angaben ansicht ausgenommen ausnahme ausser außer bedarf
     bedingung bei bis durchschnitt fall falle falls hälfte meinung möglichkeit notfall ob regel
     schein schnitt sobald sofern solange soweit teil umstand umständen vorausgesetzt voraussetzung
     vorbehalt vorbehaltlich wenn wunsch zweifel").

% To say less under it is to claim more: "ohne [schriftliche] Zustimmung".
reversing_word(Word) :- in_any_form(reversing, Word).

:- word_list(reversing,
    "als anstatt anstelle bevor ehe erst gegen höchstens illegal kaum kein keinesfalls lediglich
     nicht nichts nie niemals niemand nirgends nur ohne selten statt unfähig unmöglich untersagt
     unwahrscheinlich unzulässig verboten vor weder wenig").

:- word_list(reversing_verb,
    "ablehnen abraten absagen ausschließen bestreiten bezweifeln blockieren deaktivieren fehlen
     hassen ignorieren leugnen meiden sperren stoppen stornieren unterbinden unterlassen untersagen
     verbieten vergessen verhindern vermeiden verneinen verpassen versäumen verweigern verzichten
     weigern").

:- word_list(reporting_verb,
    "ankündigen bemerken berichten bestätigen denken erfahren erklären erwähnen erwarten erzählen
     feststellen glauben hören melden mitteilen sagen schreiben sehen warnen wissen zeigen").

% It holds of the members of a list together.
:- word_list(joint_word,
    "aufteilen beziehungsweise bestehen einander einigen ergeben gemeinsam heiraten insgesamt
     jeweils kollidieren kombinieren kosten miteinander mischen streiten tauschen teilen treffen
     trennen übereinstimmen unterscheiden verbinden vergleichen wiegen zusammen zusammenführen
     zusammenstoßen zwischen").

% What follows it says which ones are meant: "alle [unbezahlten] Konten".
restricting_word(Word) :- in_any_form(restricting, Word).

:- word_list(restricting,
    "all beid derjenige irgendein jed jeglich jen kein meist nichts niemand nur sämtlich wenig").

ranking_word(Word) :- in_any_form(ranking, Word).

:- word_list(ranking,
    "ältest ander best dritt einzig erst gleich größt höchst kleinst letzt nächst neuest restlich
     schlechtest selb übrig vorletzt zweit").

% An entity with it is no referent for a later pronoun: "keine Studenten", "nur die Admins".
unreferring_word(Word) :- in_any_form(unreferring, Word).

:- word_list(unreferring, "höchstens irgendein jed jeglich kaum kein nicht nur selbst sogar wenig").

% Of those, these may bind a pronoun in the same sentence: "Jeder Nutzer verlor seinen Schlüssel".
:- word_list(varying_word, "irgendein jeder jeglicher").

% It leans on the statement before.
backward_word(Word) :-
    ( linking_word(Word) -> true ; leaning(Word) ).

:- word_list(leaning,
    "alternativ andernfalls anschließend anschliessend ansonsten auch beispiel beispielsweise dabei
     dadurch dafür dagegen dahin dahinter damals damit danach daneben dann daran darauf daraufhin
     daraus darin darüber darunter davon davor dazu dort dorthin drittens ebenfalls ebenso erneut
     gegensatz gleichzeitig hierbei hierfür hingegen inzwischen nochmals sonst später stattdessen
     umgekehrt vorher währenddessen wieder zuvor zweitens").

% Of those, these lean on the statement as a whole, and on none of its phrases.
:- word_list(linking_word,
    "aber allerdings also außerdem ausserdem daher darum demnach denn dennoch deshalb deswegen doch
     ferner folglich jedoch nämlich schließlich schliesslich so somit trotzdem zudem zusätzlich").

% At any distance, it needs an earlier phrase with its noun: "ein anderes Auto".
contrasting_word(Word) :- in_any_form(contrasting, Word).

:- word_list(contrasting, "ähnlich ander derselbe dritt gleich selb weiter zusätzlich zweit").

% With nothing after it, it speaks of what was said before: "Ed lehnte ab".
:- word_list(answering_verb,
    "ablehnen akzeptieren annehmen antworten eingreifen einwilligen gehorchen nachgeben reagieren
     widersprechen zusagen zustimmen").

% It may stand for words of the statement before: "Zwei scheiterten."
:- word_list(elliptical_word,
    "acht alle beide drei eine einer eines einige eins fünf ja keine keiner keines manche mehrere
     nein neun sechs sieben viele vier zehn zwei").

% No noun is in lower case, but a licence sees no capitals, so any plural may be a verb's.
inflected_verb(Word) :-
    ( sub_atom(Word, _, _, 0, en) -> true ; sub_atom(Word, _, _, 0, t) -> true ; Word == sind ).

:- word_list(threshold_preposition, "ab bis über unter").
:- word_list(permitting_modal, "dürfen dürfte können könnte").
:- word_list(addressee, "du ihr man sie").

personal_word(Word) :-
    ( memberchk(Word, [er, es, ihm, ihn, ihnen, sie]) -> true ; in_any_form(owning, Word) ).
backward_pronoun(Word) :-
    ( personal_word(Word) -> true ; memberchk(Word, [das, dies, beide, deren, dessen]) ).
backward_determiner(Word) :-
    ( in_any_form(owning, Word) -> true ; in_any_form(pointing, Word) ).

:- word_list(owning, "ihr sein").
:- word_list(pointing, "ander beid dasselb demselb denselb derselb dies dieselb jen selb solch").
