:- encoding(utf8).
:- module(german_adverbs, [adverb_class/2, condition_noun/1]).
:- use_module(redraft(morphology/word_lists)).
:- autoload(library(lists), [member/2]).
:- discontiguous adverb/2.

/** <module> The adverbs that are not manners

An adverb goes in, and its class comes out: "gestern" is a `time`. Any adjective can tell a manner,
so manners are not listed. "Nicht" denies a manner, but no `time` and no `comment`.
*/

%!  adverb_class(+Adverb, -Class) is semidet.
%
%   Class is `time`, `comment`, `respect`, `setting`, `setback`, `goal` or `manner`. Adverb may have
%   several words, which the lists join by underscores.

adverb_class(Adverb, Class) :-
    atomic_list_concat(Words, ' ', Adverb),
    atomic_list_concat(Words, '_', Joined),
    (   adverb(Listed, Joined)
    ->  Class = Listed
    ;   Words = [_],
        ending(Ending, Found),
        sub_atom(Adverb, _, _, 0, Ending)
    ->  Class = Found
    ).

% Glücklicherweise, sicherheitshalber, wetterbedingt, unseretwegen, tagelang, talwärts
ending(Ending, comment) :-
    member(Ending, [erweise, halber, bedingt, ermaßen]).
ending(Ending, time) :-
    member(Ending, [etwegen, tags, abends, morgens, mittags, nachts]).
ending(Ending, setback) :-
    member(Ending, [elang, enlang]).
ending(wärts, goal).

% These only look as if they had such an ending.
:- word_list(adverb(manner),
    "bedingt eimerweise einigermaßen folgendermaßen ganztags gleichermaßen halbtags literweise
     meterweise unbedingt").

% The past, the present and the future
:- word_list(adverb(time),
    "ab_heute ab_jetzt ab_morgen ab_sofort aktuell alsbald anfänglich anfangs augenblicklich bald
     bis_auf_Weiteres bis_auf_weiteres bis_dahin bis_dato bis_heute bis_jetzt bisher bislang damals
     demnächst dereinst derzeit diesmal ehedem ehemals eingangs einst einstmals fortan früher
     gegenwärtig gestern gestern_früh heuer heute heute_früh heutzutage hinfort in_Kürze in_Zukunft
     inzwischen jetzt jüngst künftig kürzlich letztens letzthin mittlerweile momentan morgen
     morgen_früh nächstens neuerdings neulich nun nunmehr seinerzeit soeben später übermorgen
     unlängst ursprünglich von_nun_an vordem vorgestern vorhin vormals zukünftig zuletzt zur_Zeit
     zurzeit").
% Before, during and after something else
:- word_list(adverb(time),
    "abschließend anschließend danach dann daraufhin davor derweil einstweilen erstmalig erstmals
     frühestens fürs_Erste hernach hinterher indessen letztmalig letztmals nachher schließlich
     seitdem seither spätestens unterdessen vorerst vorher vorläufig vorübergehend währenddessen
     zeitweilig zeitweise zuerst zunächst zuvor zwischendurch zwischenzeitlich").
% Times that come round
:- word_list(adverb(time), "mittwochs sommers tagsüber winters wochenends").
% Reasons, consequences and links to what was said
:- word_list(adverb(time),
    "anderenfalls andererseits andernfalls andrerseits ansonsten ausserdem außerdem bitte dadurch
     daher damit darüber_hinaus darum dementsprechend demgegenüber demnach demzufolge des_Weiteren
     deshalb deswegen diesbezüglich drittens einerseits ergo erstens ferner folglich gegebenenfalls
     gleichwohl hierbei hierdurch hierfür hingegen im_Übrigen indes infolgedessen insofern insoweit
     jedoch leider mithin nichtsdestotrotz nichtsdestoweniger notfalls nötigenfalls obendrein
     schlimmstenfalls somit sonst stattdessen trotzdem überdies zudem zweitens").

% How sure it is, and who says so
:- word_list(adverb(comment),
    "allem_Anschein_nach aller_Voraussicht_nach angeblich anscheinend augenscheinlich bekanntlich
     bestimmt de_facto definitiv erfahrungsgemäß erwartungsgemäß eventuell faktisch fraglos freilich
     garantiert gewiss höchstwahrscheinlich meines_Erachtens meines_Wissens mit_Sicherheit
     mutmaßlich nachweislich naturgemäß natürlich offenbar offenkundig offensichtlich ohne_Zweifel
     scheinbar selbstredend selbstverständlich sicherlich tatsächlich theoretisch unbestritten
     unseres_Erachtens unseres_Wissens unstreitig unter_Umständen unzweifelhaft vermeintlich
     vermutlich vielleicht voraussichtlich vorgeblich wahrlich wahrscheinlich wirklich wohl
     womöglich zweifellos zweifelsohne").
% What the speaker makes of it
:- word_list(adverb(comment),
    "allerdings also am_besten ausnahmsweise beispielsweise dennoch doch eben eh eher ehrlich_gesagt
     eigentlich gottlob halt hoffentlich immerhin ja jedenfalls letztendlich letztlich lieber
     nämlich offen_gesagt ohnedies ohnehin schlechterdings schlicht schlichtweg sowieso
     streng_genommen überhaupt übrigens vorsorglich wenigstens wohlgemerkt wohlweislich zu_Recht
     zu_Unrecht zum_Glück zumindest zwar Gott_sei_Dank").
% Focus and phase
:- word_list(adverb(comment),
    "abermals auch auf_einmal bei_Weitem bei_weitem beinahe bereits ebenfalls erst fast gar gerade
     gleichfalls immer_noch insbesondere längst nach_wie_vor nachträglich nahezu nie niemals noch
     nur partout plötzlich quasi schon so_gut_wie sogar urplötzlich vor_allem weiterhin
     wieder_einmal wiederum").
% Some or most of the cases
:- word_list(adverb(comment),
    "ab_und_zu bisweilen dann_und_wann gelegentlich gemeinhin generell gewöhnlich großteils
     größtenteils grundsätzlich hin_und_wieder immer_wieder mancherorts manchmal meist meistens
     mitunter öfter öfters oftmals prinzipiell sporadisch standardmäßig stellenweise streckenweise
     teils vereinzelt vielerorts vielfach von_Zeit_zu_Zeit zumeist zuweilen").

% In what respect: "ist technisch nicht möglich"
:- word_list(adverb(respect),
    "baulich beruflich betrieblich fachlich finanziell formal gesetzlich gesundheitlich inhaltlich
     juristisch körperlich logistisch medizinisch organisatorisch personell politisch praktisch
     preislich räumlich rechnerisch rechtlich sachlich statistisch steuerlich technisch terminlich
     vertraglich wirtschaftlich zeitlich").
% Places, and what stands for a phrase with a preposition
:- word_list(adverb(setting),
    "anderswo auswärts dabei dafür dagegen daheim daran darauf darüber davon dazu draußen drinnen
     drüben hierzu hierzulande hinten oben offline online unten unterwegs vor_Ort vorn vorne
     woanders zu_Hause zuhause").

% In a report it tells how something came to fail: "hat versehentlich nicht gespeichert". In a
% command or a rule it is denied: "Löschen Sie die Datei nicht versehentlich".
:- word_list(adverb(setback),
    "aus_Versehen einfach irrtümlich knapp mehrmals teilweise überraschend unabsichtlich
     unbeabsichtigt unentschuldigt unerwartet versehentlich wieder wiederholt").

% Directions, and what is as close to the verb
:- word_list(adverb(goal),
    "beiseite bergab bergauf dahin dorthin falsch fort geradeaus heim her herab herauf heraus herein
     herüber herunter hierher hierhin hin hinab hinauf hinaus hinein hinüber hinunter irgendwohin
     korrekt richtig überallhin weg woandershin zurück").

%!  condition_noun(+Noun) is semidet.
%
%   After "bei" it says in which case: "startet bei Frost nicht". It is in lower case.

:- word_list(condition_noun,
    "abwesenheit allergie ausfall bedarf beschädigung beschwerde defekt diebstahl dunkelheit eis
     erkrankung fieber frost gefahr gewitter glätte glatteis hagel hitze hochwasser kälte krankheit
     kündigung missbrauch nässe nebel panne problem regen rücktritt schaden schmerz schnee
     schneefall schwangerschaft stau stornierung störung streik sturm temperatur überlastung unfall
     unwetter verdacht verlust verspätung verstoß verzug wetter wind zweifel").
