:- module(german_morphology, []).

/** <module> German inflection

A word and its features go in, and its form comes out: noun_form('Paket', [], plural, dative, weak,
Form) gives `Paketen`. Words are atoms, and nothing depends on the locale.

| Argument   | Values                                                      |
|------------|-------------------------------------------------------------|
| Gender     | masculine, feminine, neuter                                 |
| Number     | singular, plural                                            |
| Agreement  | a gender, for the singular, or plural                       |
| Case       | nominative, accusative, dative, genitive                    |
| Person     | first, second, third, and polite for "Sie"                  |
| Declension | strong, weak, mixed                                         |
| Given      | a list of what the user says of the word, such as gender(G) |

german/analysis.pl goes the other way, from a form to its words.
*/

:- reexport('german/adjectives', [adjective_form/5]).
:- reexport('german/determiners',
            [determiner/1, determiner_form/4, declension_after/3, possessive_determiner/4]).
:- reexport('german/letters', [swiss_spelling/2]).
:- reexport('german/nouns', except([sense_gender/2, sense_form/7])).
:- reexport('german/numbers').
:- reexport('german/prepositions').
:- reexport('german/pronouns').
:- reexport('german/verbs').
:- reexport('german/verbs/auxiliaries').
