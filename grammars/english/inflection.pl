:- module(english_inflection,
          [ noun_word/3, verb_word/3, operator_word/3, pronoun_word/3, graded_word/3,
            determiner_word/3, clitic_word/3, contracts/3, negates_short/1
          ]).
:- use_module(redraft(morphology/english)).
:- use_module(lexicon).
:- autoload(redraft(morphology/english/names), [plural_name/1]).

/** <module> The written form of each class of word

Each *_word predicate takes a `lex` and the values of the features that words.fug names, with `[]`
for a missing one. `Forms` holds a user's own forms of the word, separated by line breaks.
*/

%!  noun_word(+Lex, +Features, -Word) is det.

noun_word(Noun, [Number, Forms], Word) :-
    (   Number \== plural
    ->  Word = Noun
    ;   Forms \== []
    ->  Word = Forms
    ;   noun_plural(Noun, Word)
    ).

%!  verb_word(+Lex, +Features, -Word) is det.

verb_word(Verb, [Ending, Tense, Person, Number, Forms], Word) :-
    (   Ending \== []
    ->  Form = Ending
    ;   Tense == past
    ->  Form = past
    ;   third_singular(Person, Number)
    ->  Form = third_singular
    ;   Form = base
    ),
    (   own_form(Forms, [third_singular, past, past_participle, present_participle], Form, Own)
    ->  Word = Own
    ;   Ending == [], Verb == be
    ->  operator_word(be, [Tense, Person, Number, []], Word)
    ;   verb_form(Verb, Form, Word)
    ).

third_singular(Person, Number) :-
    Number \== plural,
    Person \== first,
    Person \== second.

own_form(Forms, Names, Name, Word) :-
    Forms \== [],
    atomic_list_concat(Words, '\n', Forms),
    named(Names, Words, Name, Word),
    Word \== ''.

named([Name|_], [Word|_], Name, Word) :- !.
named([_|Names], [_|Words], Name, Word) :- named(Names, Words, Name, Word).

%!  operator_word(+Lex, +Features, -Word) is det.
%
%   The first auxiliary, which may be joined to "not" or to the subject.

operator_word(Verb, [Tense0, Person0, Number0, Joined], Word) :-
    ( Tense0 == past -> Tense = past ; Tense = present ),
    ( Person0 == [] -> Person = third ; Person = Person0 ),
    ( Number0 == [] -> Number = singular ; Number = Number0 ),
    finite_verb(Verb, Tense, Person, Number, Full),
    joined(Joined, Full, Word).

joined([], Word, Word).
joined(cannot, Full, Word) :-
    atom_concat(Full, not, Word).
joined(negation, Full, Word) :-
    (   memberchk(Full-Stem, [can-ca, will-wo, shall-sha, am-are, may-might])
    ->  true
    ;   Stem = Full
    ),
    atom_concat(Stem, 'n\'t', Word).
joined(subject, Full, Word) :-
    memberchk(Full-Word, [ am-'\'m', is-'\'s', are-'\'re', has-'\'s', have-'\'ve', had-'\'d',
                           will-'\'ll', would-'\'d' ]).

%!  contracts(+Verb, +Tense, +Subject) is semidet.
%
%   The operator Verb can be joined to the word Subject: "we're", but not "we were".

contracts(Verb, Tense, Subject) :-
    memberchk(Subject, ['I', you, he, she, it, we, they, there]),
    (   Verb == be
    ->  Tense \== past
    ;   memberchk(Verb, [have, will, would])
    ).

%!  negates_short(+Verb) is semidet.
%
%   "n't" is usual after this operator.

negates_short(Verb) :-
    \+ memberchk(Verb, [may, might, shall, ought]).

%!  pronoun_word(+Lex, +Features, -Word) is det.

pronoun_word(Pronoun, [Role, Form, Number], Word) :-
    (   pronoun_forms(Pronoun, Object, Possessor, Alone, Reflexive, Reflexives)
    ->  (   Role == possessor -> Word = Possessor
        ;   ( Role == owner ; Form == possessive ) -> Word = Alone
        ;   Form == reflexive -> ( Number == plural -> Word = Reflexives ; Word = Reflexive )
        ;   ( Role == subject ; Role == [] ) -> Word = Pronoun
        ;   Word = Object
        )
    ;   ( Role == possessor ; Role == owner ; Form == possessive )
    ->  possessive(Pronoun, singular, Word)
    ;   Word = Pronoun
    ).

%!  graded_word(+Lex, +Features, -Word) is det.

graded_word(Lex, [Cat, Degree, Forms], Word) :-
    (   memberchk(Degree-More, [comparative-more, superlative-most])
    ->  (   own_form(Forms, [comparative, superlative], Degree, Own)
        ->  Word = Own
        ;   graded_as(Cat, Lex, Adjective),
            adjective_degree(Adjective, Degree, Inflected)
        ->  Word = Inflected
        ;   atomic_list_concat([More, Lex], ' ', Word)
        )
    ;   Word = Lex
    ).

graded_as(adjective, Adjective, Adjective).
graded_as(adverb, Adverb, Adjective) :-
    (   memberchk(Adverb-Irregular, [well-good, badly-bad, early-early, little-less])
    ->  Adjective = Irregular
    ;   \+ sub_atom(Adverb, _, _, 0, ly),
        Adjective = Adverb
    ).

%!  determiner_word(+Lex, +Features, -Word) is det.
%
%   "A" or "an" must wait for the word that follows. Forms lists the user's own, as in "a SQL".

determiner_word(Determiner, [Number, Own, Locale], Word) :-
    (   Number == plural,
        memberchk(Determiner-Plural, [a-'', an-'', this-these, that-those])
    ->  Word = Plural
    ;   Number == singular,
        memberchk(Determiner-Singular, [these-this, those-that])
    ->  Word = Singular
    ;   ( Determiner == a ; Determiner == an )
    ->  context_module(Module),
        (   memberchk(Locale, ['en-GB', 'en-IN', 'en-AU'])      % They sound the "h".
        ->  ( Own == [] -> Stated = '' ; Stated = Own ),
            atom_concat(Stated, '\na herb\na herbal\na herbalist', Forms)
        ;   Forms = Own
        ),
        Word = before(Module:article(Forms))
    ;   Word = Determiner
    ).

:- public article/3.

article(Forms, Next, Article) :-
    (   Forms \== [],
        atomic_list_concat(Entries, '\n', Forms),
        atomic_list_concat([First|_], ' ', Next),
        lists:member(Stated, [a, an]),
        ( Start = Next ; Start = First ),
        atomic_list_concat([Stated, Start], ' ', Entry),
        memberchk(Entry, Entries)
    ->  Article = Stated
    ;   indefinite_article(Next, Article)
    ).

%!  clitic_word(+Lex, +Features, -Word) is det.
%
%   The possessive ending must wait for the text before it. One of several joint owners has an
%   ending only beside a pronoun.

clitic_word(_, [Number, Form, Joint, Beside], ending(Module:possessive_ending(Shape))) :-
    context_module(Module),
    ( Joint == yes, ( Form == pronoun ; Beside \== pronoun ) -> Shape = none ; Shape = Number ).

:- public possessive_ending/3.

possessive_ending(none, _, '') :-
    !.
possessive_ending(Stated, Owner, Ending) :-
    ( sub_atom(Owner, _, 1, 0, s), plural_name(Owner) -> Number = plural ; Number = Stated ),
    possessive(Owner, Number, Possessive),
    atom_concat(Owner, Ending, Possessive).
