:- module(english_default_inflection,
          [ english_category/3,
            english_noun/3,
            english_verb/3,
            english_adjective/3,
            english_determiner/3
          ]).
:- use_module('../english').

/** <module> The inflection that a .fug grammar has unless it brings its own

Each predicate takes a `lex` and the values of the features that english_category/3 names (`[]`
for one that is missing), and gives the word: english_noun(box, [plural], boxes).
*/

%!  english_category(?Cat, ?Features, ?Predicate) is nondet.
%
%   The arguments of an `inflect` directive.

english_category(noun, [number], english_noun).
english_category(verb, [ending, tense, person, number], english_verb).
english_category(adjective, [degree], english_adjective).
english_category(det, [number], english_determiner).

%!  english_noun(+Lex, +Features, -Word) is det.

english_noun(Noun, [Number], Word) :-
    (   Number == plural
    ->  noun_plural(Noun, Word)
    ;   Word = Noun
    ).

%!  english_verb(+Lex, +Features, -Word) is det.

english_verb(Verb, [Ending, Tense0, Person0, Number0], Word) :-
    (   memberchk(Ending, [base, past_participle, present_participle])
    ->  verb_form(Verb, Ending, Word)
    ;   known(Tense0, [present, past], Tense),
        known(Person0, [third, first, second], Person),
        known(Number0, [singular, plural], Number),
        finite_verb(Verb, Tense, Person, Number, Word)
    ).

known(Stated, [Default|Others], Value) :-
    (   memberchk(Stated, Others)
    ->  Value = Stated
    ;   Value = Default
    ).

%!  english_adjective(+Lex, +Features, -Word) is det.

english_adjective(Adjective, [Degree], Word) :-
    (   memberchk(Degree-Adverb, [comparative-more, superlative-most])
    ->  (   adjective_degree(Adjective, Degree, Word)
        ->  true
        ;   atomic_list_concat([Adverb, Adjective], ' ', Word)
        )
    ;   Word = Adjective
    ).

%!  english_determiner(+Lex, +Features, -Word) is det.
%
%   "A" or "an" must wait for the word that follows.

english_determiner(Determiner, [Number], Word) :-
    (   Number == plural,
        memberchk(Determiner-Plural, [a-'', an-'', this-these, that-those])
    ->  Word = Plural
    ;   ( Determiner == a ; Determiner == an )
    ->  Word = before(english_morphology:indefinite_article)
    ;   Word = Determiner
    ).
