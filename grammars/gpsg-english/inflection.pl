:- module(gpsg_english_inflection, [inflected/3]).
:- use_module(library(lists), [nth1/3]).
:- use_module(redraft(morphology/english)).

/** <module> The forms of words in the English GPSG

Besides bare words, the paradigms are cases(Nominative, Accusative) and `indefinite`, the article.
*/

%!  inflected(+Paradigm, +Features:list, -Form) is semidet.

inflected(Paradigm, Features, Form) :-
    memberchk(cat:Category, Features),
    (   Category == v
    ->  memberchk(vform:VForm, Features),
        verb(VForm, Paradigm, Features, Form)
    ;   form(Category, Paradigm, Features, Special)
    ->  Form = Special
    ;   Form = Paradigm
    ).

form(n, Noun, Features, Plural) :-
    memberchk(plu:(+), Features),
    noun_plural(Noun, Plural).
form(a, Adjective, Features, Form) :-
    memberchk(degree:Stated, Features),
    degree(Stated, Degree, Adverb),
    (   adjective_degree(Adjective, Degree, Form)
    ->  true
    ;   atomic_list_concat([Adverb, Adjective], ' ', Form)
    ).
form(num, Number, _, Form) :-
    integer(Number),
    (   between(0, 12, Number)
    ->  cardinal_words(Number, Form)
    ;   grouped_digits(Number, Form)
    ).
form(det, indefinite, _, before(indefinite_article)).
form(np, cases(Nominative, Accusative), Features, Form) :-
    (   memberchk(case:nom, Features)
    ->  Form = Nominative
    ;   Form = Accusative
    ).

degree(comp, comparative, more).
degree(sup, superlative, most).

verb(VForm, Verb, Features, Form) :-
    (   nonfinite(VForm, Name)
    ->  verb_form(Verb, Name, Form)
    ;   memberchk(per:Count, Features),
        nth1(Count, [first, second, third], Person),
        (   memberchk(plu:(+), Features)
        ->  Number = plural
        ;   Number = singular
        ),
        memberchk(tense:Stated, Features),
        (   Stated == pres
        ->  Tense = present
        ;   Tense = past
        ),
        finite_verb(Verb, Tense, Person, Number, Form)
    ).

nonfinite(bse, base).
nonfinite(psp, past_participle).
nonfinite(pas, past_participle).
nonfinite(prp, present_participle).
nonfinite(ger, present_participle).
