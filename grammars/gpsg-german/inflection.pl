:- module(gpsg_german_inflection, [inflected/3]).
:- encoding(utf8).
:- use_module(redraft(morphology/german)).
:- use_module(redraft(morphology/german/determiners), [ending/4]).

/** <module> The German morphology, in the features of this grammar

A bare word goes by the morphology's rules; a bare noun has its plural in -(e)n.

| Paradigm                              | For                                                   |
|---------------------------------------|-------------------------------------------------------|
| separable(Verb, Particle)             | a verb with a separable particle                      |
| noun(Singular, Plural)                | a noun with another plural                            |
| weak(Noun)                            | a masculine with -(e)n in all other forms             |
| degrees(Positive, Comp, Sup)          | an adjective whose degrees the rules get wrong        |
| degrees(Positive, Stem, Comp, Sup)    | one that also changes its stem before an ending       |
| der_word(Stem), ein_word(Stem)        | determiners                                           |
| article, relative                     | "der" as an article and as a relative pronoun         |
| pronoun(Nom), pronoun(Nom, Number)    | a pronoun that the morphology has                     |
| cases(Nom, Gen, Dat, Acc)             | any other                                             |
*/

%!  inflected(+Paradigm, +Features:list, -Form:atom) is semidet.

inflected(Paradigm, Features, Form) :-
    memberchk(cat:Category, Features),
    once(form(Category, Paradigm, Features, Form)).

% A particle is a word of its own, marked +prt, only when its verb is finite in a main clause.
form(v, Paradigm, Features, Form) :-
    ( Paradigm = separable(Verb, Particle) -> true ; Verb-Particle = Paradigm-false ),
    Given = [separable(Particle)],
    (   memberchk(prt:(+), Features)
    ->  ( Particle \== false, memberchk(mc:(+), Features) -> Form = Particle ; Form = '' )
    ;   value(vform, Features, Name)
    ->  verb_form(Verb, Given, Name, Form)
    ;   finite(Verb, Given, Features, Finite),
        ( memberchk(mc:(+), Features) -> Form = Finite ; joined_verb(Verb, Given, Finite, Form) )
    ).
form(n, Paradigm, Features, Form) :-
    noun_class(Paradigm, Noun, Class),
    ( value(gend, Features, Gender) -> true ; Gender = neuter ),
    ( value(case, Features, Case) -> true ; Case = accusative ),
    number_of(Features, Number),
    noun_form(Noun, [gender(Gender), class(Class)], Number, Case, weak, Form).
form(a, Paradigm, Features, Form) :-
    ( value(degree, Features, Degree) -> true ; Degree = positive ),
    degrees(Paradigm, Alone, Stem, Given),
    memberchk(decl:Declension, Features),
    (   Declension == predicative
    ->  adjective_form(Alone, Given, Degree, predicative, Form)
    ;   cell(Features, Agreement, Case),
        adjective_form(Stem, Given, Degree, ending(Declension, Agreement, Case), Form)
    ).
form(num, Number, _, Form) :-
    integer(Number),
    between(1, 12, Number),
    cardinal_words(Number, Form).
form(np, Name, Features, Form) :-
    memberchk(name:(+), Features),
    ( memberchk(case:gen, Features) -> name_genitive(Name, Form) ; Form = Name ).
form(np, relative, Features, Form) :-
    cell(Features, Agreement, Case),
    relative_pronoun(Agreement, Case, Form).
form(np, Paradigm, Features, Form) :-
    value(case, Features, Case),
    pronoun(Paradigm, Case, Form).
form(det, Paradigm, Features, Form) :-
    cell(Features, Agreement, Case),
    determiner_of(Paradigm, Agreement, Case, Form).
form(Category, Word, _, Word) :-
    memberchk(Category, [adv, p, c, conj, num]).

% Other verbs have their conditional with "würde".
finite(Verb, Given, Features, Form) :-
    memberchk(vform:fin, Features),
    value(tense, Features, Tense),
    (   Tense == subjunctive2
    ->  ( modal_verb(Verb) ; memberchk(Verb, [sein, haben, werden]) )
    ;   true
    ),
    value(per, Features, Person),
    number_of(Features, Number),
    finite_verb(Verb, Given, Tense, Person, Number, Form, _).

noun_class(noun(Noun, Plural), Noun, plural(Plural)).
noun_class(weak(Noun), Noun, weak).
noun_class(Noun, Noun, en) :-
    atom(Noun).

degrees(degrees(Alone, Stem, Comp, Sup), Alone, Stem, [comparative(Comp), superlative(Sup)]).
degrees(degrees(Alone, Comp, Sup), Alone, Alone, [comparative(Comp), superlative(Sup)]).
degrees(Alone, Alone, Alone, []) :-
    atom(Alone).

pronoun(pronoun(Word), Case, Form) :-
    (   pronoun(pronoun(Word, _), Case, Form)
    ;   interrogative_pronoun(Word, Case, Form)
    ;   indefinite_pronoun(Word, Case, Form)
    ).
pronoun(pronoun(Word, Number), Case, Form) :-
    personal_pronoun(Person, Number, Gender, nominative, Word),
    personal_pronoun(Person, Number, Gender, Case, Form).
pronoun(cases(Nom, Gen, Dat, Acc), Case, Form) :-
    memberchk(Case-Form, [nominative-Nom, genitive-Gen, dative-Dat, accusative-Acc]).

determiner_of(article, Agreement, Case, Form) :-
    determiner_form(der, Agreement, Case, Form).
determiner_of(der_word(Stem), Agreement, Case, Form) :-
    ending(dieser, Agreement, Case, Ending),
    atom_concat(Stem, Ending, Form).
determiner_of(ein_word(Stem), Agreement, Case, Form) :-
    (   determiner_form(Stem, Agreement, Case, Form)
    ;   ending(ein, Agreement, Case, Ending),
        atom_concat(Stem, Ending, Form)
    ).

cell(Features, Agreement, Case) :-
    ( memberchk(plu:(+), Features) -> Agreement = plural ; value(gend, Features, Agreement) ),
    value(case, Features, Case).

number_of(Features, Number) :-
    ( memberchk(plu:(+), Features) -> Number = plural ; Number = singular ).

value(Feature, Features, Value) :-
    names(Feature, Names),
    memberchk(Feature:Short, Features),
    memberchk(Short-Value, Names).

names(case, [nom-nominative, gen-genitive, dat-dative, acc-accusative]).
names(gend, [masc-masculine, fem-feminine, neut-neuter]).
names(per, [1-first, 2-second, 3-third]).
names(degree, [comp-comparative, sup-superlative]).
names(tense, [pres-present, past-past, cond-subjunctive2]).
names(vform, [inf-infinitive, zu-zu_infinitive, psp-past_participle, pas-past_participle]).
