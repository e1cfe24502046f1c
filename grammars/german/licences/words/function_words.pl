:- encoding(utf8).
:- module(german_function_words,
          [ definite_determiner/1, indefinite_determiner/1, universal_determiner/1,
            weak_determiner/1, pointing_determiner/1, possessive_determiner/1, article/1,
            personal_pronoun/1, anaphoric_pronoun/1, polite_form/1, name_particle/1,
            operator_word/1, quantifier_word/1, clause_opener/1, sentence_opener/1,
            preposition_class/2, other_preposition/1, scene_preposition/1, in_any_form/2
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(redraft(morphology/german/prepositions), [preposition_case/2]).
:- autoload(library(lists), [member/2]).

:- meta_predicate in_any_form(1, +).

/** <module> The small German words that the licences ask about

Each predicate is semidet. It takes a base form, or a word of a string in lower case:
operator_word(kein) and operator_word(keinem) hold.
*/

%!  in_any_form(:Stems, +Word) is semidet.
%
%   Word is one of Stems, with or without the ending of an adjective.

in_any_form(Stems, Word) :-
    member(Ending, ['', e, en, er, es, em]),
    atom_concat(Stem, Ending, Word),
    call(Stems, Stem),
    !.

definite_determiner(Word) :-
    ( definite(Word) -> true ; possessive_determiner(Word) ).
pointing_determiner(Word) :-
    definite_determiner(Word).
possessive_determiner(Word) :-
    in_any_form(possessive, Word).
indefinite_determiner(Word) :-
    ( Word == 'ein paar' -> true ; in_any_form(indefinite, Word) ).
universal_determiner(Word) :-
    in_any_form(universal, Word).
weak_determiner(Word) :-
    in_any_form(weak, Word).
article(Word) :-
    ( memberchk(Word, [der, die, das, den, dem, des]) -> true ; in_any_form(==(ein), Word) ).

:- word_list(definite,
    "das dem den der derselbe des die diese diesem diesen dieser dieses jene jenem jenen jener
     jenes").
:- word_list(possessive, "dein euer eur Ihr ihr mein sein unser").
:- word_list(indefinite, "ein einig etlich etwas mehrer").
:- word_list(universal, "all beid jed jeglich sämtlich").
:- word_list(weak, "manch meist viel").

:- word_list(personal_pronoun, "das dies du er es ich ihr Sie sie wir").
:- word_list(polite_form, "Ihnen Ihr Ihre Ihrem Ihren Ihrer Ihres Sie").
:- word_list(name_particle,
    "& al am an da de del der di du im la le of the van vom von zu zum zur").

anaphoric_pronoun(Word) :-
    (   memberchk(Word, [das, deren, dessen, er, es, ihm, ihn, ihnen, sie])
    ->  true
    ;   in_any_form(anaphoric, Word)
    ).

:- word_list(anaphoric, "dies ihr jen sein").

% Negation, focus and the words that depend on them.
operator_word(Word) :-
    ( operator(Word) -> true ; in_any_form(declined_operator, Word) ).

:- word_list(operator,
    "allein ausgenommen ausschliesslich ausschließlich ausser außer beinahe bloss bloß erst fast
     frühestens hauptsächlich höchstens irgendwo je jemals kaum keinerlei keinesfalls keineswegs
     lediglich mindestens mitnichten nahezu nein nicht nichts nie niemals nimmer nirgends nirgendwo
     null nur ohne schwerlich selbst sogar spätestens teilweise überwiegend unmöglich vorwiegend
     weder wenigstens").
:- word_list(declined_operator, "irgendein irgendwelch kein niemand selten wenig").

% A string with one of these does not pick out one thing. Every noun has a capital, so the plurals
% that are most often given as strings are listed too.
quantifier_word(Word) :-
    ( quantifier(Word) -> true ; in_any_form(declined_quantifier, Word) ).

:- word_list(quantifier,
    "acht benutzer drei dutzende etwas frauen fünf gäste genug hälfte hunderte kinder kunden leute
     man männer mehr menschen millionen neun nutzer oder sechs sieben studenten tausende vier zehn
     zwei").
:- word_list(declined_quantifier,
    "all ander beid ein einig etlich jed jemand manch mehrer meist sämtlich viel").

:- word_list(clause_opener,
    "als bevor bis da damit dass falls indem nachdem ob obwohl seitdem sobald sodass sofern solange
     um während wann warum was weil welche welcher welches wenn wer wie wo").

% These have a capital only at the start of a sentence.
:- word_list(sentence_opener,
    "alle das dein deine der die diese dieser dieses du ein eine er es ich jede jeder jedes kein
     keine man mein meine nichts niemand unser unsere wir").

%!  preposition_class(+Word, -Class) is semidet.

preposition_class(Word, Case) :-
    preposition_case(Word, Case).

:- word_list(other_preposition, "am ans beim im ins vom zum zur").

% What follows it is a place or a time, and no person.
:- word_list(scene_preposition, "ab aus binnen bis in innerhalb nach seit um während").
