:- encoding(utf8).
:- module(german_claims,
          [ supplying_verb/1, presenting_word/1, case_word/1, limiting_preposition/1,
            explaining_word/1, timing_conjunction/1, unreal_noun/1, pairing_word/1,
            qualifying_adjective/2, names_a_share/1, needed_modifier/2, tally/2, wider_noun/2,
            spare_part/5, wishing_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../../input/prepositions', [names_a_time/1]).
:- use_module(function_words, [in_any_form/2]).

/** <module> German words that show how much a statement claims

Each predicate is semidet and takes words in lower case: supplying_verb(verkaufen) holds.
*/

% Its bare object means "some": "verkauft Brot", unlike "schützt Mieter".
:- word_list(supplying_verb,
    "anbauen anbieten backen bauen bekommen benötigen benutzen beschäftigen besitzen bestellen
     bieten brauchen bringen drucken enthalten entwickeln erhalten erzeugen essen exportieren finden
     führen geben haben herstellen hinzufügen importieren kaufen kochen liefern machen malen
     produzieren sammeln schicken schreiben sehen senden servieren singen spielen suchen tragen
     trinken umfassen unterrichten verkaufen vermieten veröffentlichen verwenden zeigen").

% It says that something is at hand, where it is or what it is about to do.
:- word_list(presenting_word,
    "abfahren abfliegen abgesagt abholbereit anfangen ankommen beginnen bereit bleiben da eintreffen
     enden erhältlich erscheinen fällig fertig folgen hängen hier kommen landen leben liegen sitzen
     starten stattfinden stehen treffen umgeben unterwegs verfügbar verspätet warten wohnen").

% In a modifier it names some of all the cases: "im Winter", "sonntags", "online".
:- word_list(case_word,
    "abends ausland dienstags donnerstags feiertagen feiertags freitags frühjahr frühling herbst
     inland mittags mittwochs montags morgens nachts offline online saison samstags sommer sonntags
     tagsüber werktagen werktags winter wochenenden wochentags").

% It says for whom, or within what bounds: "für Kinder", "auf Bücher".
:- word_list(limiting_preposition, "auf für gegenüber unter").

% It opens a cause or an agent, which limits nothing.
:- word_list(explaining_word, "aufgrund dank durch infolge trotz wegen").

% In a general claim, it says when the claim holds.
:- word_list(timing_conjunction, "bevor ehe nachdem während").

% What happens in it need not happen at all.
:- word_list(unreal_noun,
    "albtraum drama fantasie film geschichte legende märchen oper probe roman sage simulation stück
     szenario theaterstück traum übung").

% It needs two things to have been said before it.
:- word_list(pairing_word, "beide beiden beider beides letztere letzterem letzteren letzterer letzteres").

%!  needed_modifier(+Modifier, +Clause:list) is semidet.
%!  tally(+Noun:list, +Clause:list) is semidet.
%!  wider_noun(+Phrase, -Noun) is nondet.
%!  spare_part(+Part, +Key, +Host, +Place, +Polarity) is semidet.
%!  wishing_verb(+Verb) is semidet.
%
%   German has no tables for these, and goes by qualifying_word/1 and the shared rules alone.

needed_modifier(_, _) :- fail.
tally(_, _) :- fail.
wider_noun(_, _) :- fail.
spare_part(_, _, _, _, _) :- fail.
wishing_verb(_) :- fail.

%!  names_a_share(+Modifier) is semidet.
%
%   It picks out a part of a total: "in Europa", "für Kinder".

names_a_share(node(prep, Pairs)) :-
    get(prep, Pairs, Word),
    memberchk(Word, [bei, für, in, unter]),
    get(object, Pairs, Object),
    \+ names_a_time(Object).

%!  qualifying_adjective(+Adjective, +Noun) is semidet.
%
%   With it, the Noun is not the one that it would name alone: "der bereinigte Gewinn".

qualifying_adjective(Adjective, _) :-
    in_any_form(classifying, Adjective).

:- word_list(classifying,
    "alkoholfrei amtierend bereinigt effektiv geschäftsführend gescheitert kommissarisch operativ
     scheidend steuerpflichtig vegan versucht").
