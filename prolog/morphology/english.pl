:- module(english_morphology, []).

/** <module> English inflection

Words are atoms, in and out. Any atom gets an answer: rules cover the words
that no table lists. Spelling is American, and nothing depends on the locale.
*/

:- reexport('english/adjectives', [adjective_degree/3]).
:- reexport('english/articles', [indefinite_article/2]).
:- reexport('english/nouns',
            [noun_plural/2, plural_noun/1, regular_plural/1, mass_noun/1, possessive/3]).
:- reexport('english/numbers',
            [cardinal_words/2, ordinal_words/2, ordinal_digits/2, grouped_digits/2]).
:- reexport('english/verbs', [verb_form/3, finite_verb/5]).
