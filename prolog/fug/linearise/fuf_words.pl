:- module(fuf_words,
          [ fuf_word/4,
            demanded_article/2
          ]).
:- use_module('../../morphology/english').
:- use_module('../../morphology/english/numbers', [fraction_words/3, roman_numeral/2]).
:- use_module('../../morphology/english/pronouns').
:- use_module('../unify/description/slots').

/** <module> Words, from the categories and features of FUF's morphology

A description with no pattern goes in, and its word comes out: ((cat verb) (lex go) (tense past))
gives `went`. The spelling is that of morphology/english.pl, but for the words that store-verbs and
store-plurals have given.
*/

%!  fuf_word(+Cat, +Lex, +Leaf, -Word) is det.
%
%   Leaf is leaf(Reader, Grammar, Node). Word is an atom, which may be empty, or `indefinite()`.
%   Lex is `[]` if there is none.

fuf_word(Cat, Lex, Leaf, Word) :-
    (   inflected_as(Cat, Leaf, Known),
        word(Known, Lex, Leaf, Inflected)
    ->  Word = Inflected
    ;   Lex == []
    ->  Word = ''
    ;   Word = Lex
    ).

%!  demanded_article(+Leaf, -Article) is semidet.

demanded_article(Leaf, Article) :-
    value(Leaf, 'a-an', Stated),
    memberchk(Stated-Article, [an-an, yes-an, a-a, no-a, consonant-a]).

inflected_as(Cat, leaf(_, Grammar, _), Known) :-
    (   inflects(Cat)
    ->  Known = Cat
    ;   Grammar:common_subtype(Cat, Known, Cat),
        inflects(Known)
    ->  true
    ).

inflects(noun). inflects(verb). inflects(det). inflects(article). inflects(adj). inflects(adv).
inflects(pronoun). inflects(cardinal). inflects(ordinal). inflects(fraction).

value(leaf(Reader, Grammar, Node), Feature, Value) :-
    Grammar:feature(Feature, Slot),
    get(Reader, Node, Slot, Held),
    ( atomic(Held) -> Value = Held ; Value = [] ).

has(Leaf, Feature, Value) :-
    value(Leaf, Feature, Held),
    (   Held == Value
    ->  true
    ;   Leaf = leaf(_, Grammar, _),
        Grammar:common_subtype(Value, Held, Held)
    ->  true
    ).

first_of(Leaf, Feature, [Default|Others], Value) :-
    value(Leaf, Feature, Held),
    ( memberchk(Held, Others) -> Value = Held ; Value = Default ).

number_of(Leaf, Number) :-
    ( has(Leaf, number, plural) -> Number = plural ; Number = singular ).

stored(leaf(_, Grammar, _), Word) :-
    b_getval(fug_words, Words),
    arg(1, Word, Root),
    ( memberchk(Word, Words) -> true ; once(Grammar:lisp(word, Root, Word)) ).

word(noun, Lex, Leaf, Word) :-
    atom(Lex),
    number_of(Leaf, Number),
    (   Number == singular -> Noun = Lex
    ;   stored(Leaf, plural(Lex, Noun)) -> true
    ;   noun_plural(Lex, Noun)
    ),
    ( value(Leaf, feature, possessive) -> possessive(Noun, Number, Word) ; Word = Noun ).
word(verb, Lex, Leaf, Word) :-
    atom(Lex),
    value(Leaf, ending, Ending),
    (   Ending == root -> Word = Lex
    ;   Ending == infinitive -> atom_concat('to ', Lex, Word)
    ;   Ending == 'past-participle' -> form(Lex, past_participle, Leaf, Word)
    ;   Ending == 'present-participle' -> form(Lex, present_participle, Leaf, Word)
    ;   finite(Lex, Leaf, Word)
    ).
word(det, a, Leaf, Word) :-
    ( number_of(Leaf, plural) -> Word = '' ; Word = indefinite() ).
word(article, Lex, Leaf, Word) :-
    word(det, Lex, Leaf, Word).
word(adj, Lex, Leaf, Word) :-
    atom(Lex),
    value(Leaf, inflected, yes),
    first_of(Leaf, polarity, [positive, negative, equal], positive),
    (   value(Leaf, superlative, yes) -> Degree = superlative, Adverb = most
    ;   value(Leaf, comparative, yes), Degree = comparative, Adverb = more
    ),
    ( adjective_degree(Lex, Degree, Word) -> true ; atomic_list_concat([Adverb, Lex], ' ', Word) ).
word(adv, Lex, Leaf, Word) :-
    word(adj, Lex, Leaf, Word).
word(pronoun, [], Leaf, Word) :-
    (   value(Leaf, cat, Cat), atom(Cat), atom_concat(Kind, '-pronoun', Cat)
    ->  Default = Kind
    ;   Default = []
    ),
    first_of(Leaf, 'pronoun-type', [Default, personal, demonstrative, question, relative], Type),
    first_of(Leaf, case, [subjective, objective, possessive, reflexive], Case),
    pronoun(Type, Case, Leaf, Word).
word(cardinal, Lex, Leaf, Word) :-
    numeral(cardinal, Lex, Leaf, Word).
word(ordinal, Lex, Leaf, Word) :-
    numeral(ordinal, Lex, Leaf, Word).
word(fraction, _, Leaf, Word) :-
    value(Leaf, num, Above),
    value(Leaf, den, Below),
    Above \== [],
    Below \== [],
    (   value(Leaf, digit, no), integer(Above), integer(Below)
    ->  fraction_words(Above, Below, Word)
    ;   atomic_list_concat([Above, Below], /, Word)
    ).

finite(Lex, Leaf, Word) :-
    first_of(Leaf, tense, [present, past], Tense),
    first_of(Leaf, person, [third, first, second], Person),
    ( value(Leaf, number, dual) -> Number = plural ; number_of(Leaf, Number) ),
    (   Lex \== be,
        stored(Leaf, verb(Lex, Third, Past, _, _))
    ->  (   Tense == past -> Word = Past
        ;   Person-Number == third-singular -> Word = Third
        ;   Word = Lex
        )
    ;   finite_verb(Lex, Tense, Person, Number, Word)
    ).

form(Lex, Form, Leaf, Word) :-
    (   stored(Leaf, verb(Lex, _, _, Present, Past))
    ->  ( Form == past_participle -> Word = Past ; Word = Present )
    ;   verb_form(Lex, Form, Word)
    ).

pronoun(personal, Case, Leaf, Word) :-
    first_of(Leaf, person, [third, first, second], Person),
    number_of(Leaf, Number),
    (   Person-Number \== third-singular -> Who = Person-Number
    ;   value(Leaf, animate, no) -> Who = neuter
    ;   value(Leaf, animate, yes) -> first_of(Leaf, gender, [masculine, feminine], Who)
    ;   first_of(Leaf, gender, [neuter, masculine, feminine], Who)
    ),
    personal_pronoun(Who, Case, Word).
pronoun(demonstrative, _, Leaf, Word) :-
    first_of(Leaf, distance, [near, far], Distance),
    number_of(Leaf, Number),
    demonstrative_pronoun(Distance, Number, Word).
pronoun(Type, Case, Leaf, Word) :-
    ( Type == question ; Type == relative ),
    !,
    value(Leaf, restrictive, Restrictive),
    value(Leaf, animate, Animate),
    wh_pronoun(Type, Restrictive, Animate, Case, Word).

numeral(Kind, Lex, Leaf, Word) :-
    value(Leaf, value, Value),
    Value \== [],
    value(Leaf, digit, Digit),
    (   \+ integer(Value)
    ->  ( number(Value) ; Lex == [] ),
        Word = Value
    ;   Digit == roman, roman_numeral(Value, Numeral)
    ->  Word = Numeral
    ;   Digit == no
    ->  Size is abs(Value),
        ( Kind == cardinal -> cardinal_words(Size, Words) ; ordinal_words(Size, Words) ),
        ( Value < 0 -> atom_concat('negative ', Words, Word) ; Word = Words )
    ;   Kind == cardinal
    ->  Word = Value
    ;   ordinal_digits(Value, Grouped),
        atomic_list_concat(Groups, ',', Grouped),
        atomic_list_concat(Groups, Word)
    ).
