:- encoding(utf8).
:- module(german_inflection,
          [ noun_word/3, name_word/3, titled_word/3, text_word/3, determiner_word/3,
            preposition_word/3, adjective_word/3, pronoun_word/3, relative_word/3, figure_word/3
          ]).
:- use_module(redraft(morphology/german/adjectives), [adjective_form/5]).
:- use_module(redraft(morphology/german/determiners)).
:- use_module(redraft(morphology/german/nouns)).
:- use_module(redraft(morphology/german/prepositions)).
:- use_module(redraft(morphology/german/pronouns)).
:- use_module(roles).
:- autoload(library(lists), [nth1/3]).

/** <module> The written form of each word that is declined

Each *_word predicate takes a `lex` and the values of the features that words.fug names, with `[]`
for a missing one: determiner_word(ein, [neuter, dative, []], einem).
*/

%!  noun_word(+Lex, +Features, -Word) is det.
%
%   The number is `counted` after a numeral: "3 Euro".

noun_word(Noun, [Number, Role, Stated, Forms, Spelling], Word) :-
    unpacked(Forms, Given),
    role_case(Role, Case),
    ( Stated == [] -> Declension = strong ; Declension = Stated ),
    (   Number == counted
    ->  counted_form(Noun, Given, Case, Form)
    ;   noun_form(Noun, Given, Number, Case, Declension, Form)
    ),
    spelled(Spelling, Form, Word).

%!  name_word(+Lex, +Features, -Word) is det.
%!  titled_word(+Lex, +Features, -Word) is det.
%
%   Only a name with no determiner has a genitive of its own, but "Herr" is always declined.

name_word(Name, [Role], Word) :-
    titled_word(Name, [Role], Titled),
    ( role_case(Role, genitive) -> name_genitive(Titled, Word) ; Word = Titled ).

titled_word(Name, [Role], Word) :-
    (   atom_concat('Herr ', Rest, Name), \+ role_case(Role, nominative)
    ->  atom_concat('Herrn ', Rest, Word)
    ;   Word = Name
    ).

%!  text_word(+Lex, +Features, -Word) is det.
%
%   A string cannot show the genitive.

text_word(Text, [Role], Word) :-
    ( ( Role == attribute ; Role == possessor ) -> atom_concat('von ', Text, Word) ; Word = Text ).

%!  determiner_word(+Lex, +Features, -Word) is det.
%!  preposition_word(+Lex, +Features, -Word) is det.
%
%   Where the two are fused, the preposition says both.

determiner_word(Base, [Gender, Role, Preposition], Word) :-
    role_case(Role, Case),
    determiner_form(Base, Gender, Case, Form),
    ( Preposition \== [], fused(Preposition, Form, _) -> Word = '' ; Word = Form ).

preposition_word(Preposition, [Gender, Role, Spelling], Word) :-
    (   Gender \== [],
        role_case(Role, Case),
        determiner_form(der, Gender, Case, Article),
        fused(Preposition, Article, Form)
    ->  true
    ;   Form = Preposition
    ),
    spelled(Spelling, Form, Word).

% im; bis zum
fused(Preposition, Article, Word) :-
    contraction(Last, Article, Short),
    atom_concat(Front, Last, Preposition),
    ( Front == '' ; sub_atom(Front, _, 1, 0, ' ') ),
    !,
    atom_concat(Front, Short, Word).

%!  adjective_word(+Lex, +Features, -Word) is det.
%
%   Before a noun, its role is its ending.

adjective_word(Adjective, [Role, Stated, Forms, Spelling], Word) :-
    unpacked(Forms, Given),
    ( Stated == [] -> Degree = positive ; Degree = Stated ),
    ( ends_as(Role, Found) -> Ending = Found ; Ending = predicative ),
    adjective_form(Adjective, Given, Degree, Ending, Form),
    spelled(Spelling, Form, Word).

ends_as(e, ending(strong, feminine, nominative)).
ends_as(en, ending(strong, masculine, accusative)).
ends_as(em, ending(strong, masculine, dative)).
ends_as(er, ending(strong, masculine, nominative)).
ends_as(es, ending(strong, neuter, nominative)).

%!  pronoun_word(+Lex, +Features, -Word) is det.
%
%   A possessor has the gender and the case of what is owned. Only a verb gives a personal pronoun
%   the genitive: "wegen ihm", "ein Freund von ihm".

pronoun_word(Lex, [Own, Stated, Form, Person, Number, Gender, Owned, OwnedRole], Word) :-
    ( Stated == [] -> Role = Own ; Role = Stated ),
    (   Owned \== []
    ->  role_case(OwnedRole, Case),
        possessive(Person, Number, Gender, Base),
        determiner_form(Base, Owned, Case, Word)
    ;   memberchk(Role, [attribute, possessor])
    ->  declined(Lex, Form, Person, Number, Gender, dative, Dative),
        atom_concat('von ', Dative, Word)
    ;   ( Role == governed -> Case = dative ; role_case(Role, Case) ),
        declined(Lex, Form, Person, Number, Gender, Case, Word)
    ).

possessive(Person, Number, Gender, Base) :-
    ( possessive_determiner(Person, Number, Gender, Found) -> Base = Found ; Base = sein ).

declined(Lex, Form, Stated, Counted, Gender, Case, Word) :-
    ( Stated == [] -> Person = third ; Person = Stated ),
    ( Counted == [] -> Number = singular ; Number = Counted ),
    (   Form == reflexive, reflexive_pronoun(Person, Number, Case, Found)
    ;   Form == possessive, standing_alone(Lex, Number, Gender, Case, Found)
    ;   interrogative_pronoun(Lex, Case, Found)
    ;   indefinite_pronoun(Lex, Case, Found)
    ;   pointing(Lex, Case, Found)
    ;   personal_pronoun(Person, Number, Gender, Case, Found)
    ;   Found = Lex
    ),
    !,
    Word = Found.

% meiner, eures
standing_alone(Base, Number, Gender, Case, Word) :-
    ( Number == plural -> Agreement = plural ; Agreement = Gender ),
    ending(dieser, Agreement, Case, Ending),
    ( Base == euer -> Stem = eur ; Stem = Base ),
    atom_concat(Stem, Ending, Word).

pointing(das, Case, Word) :- relative_pronoun(neuter, Case, Word).
pointing(dies, Case, Word) :-
    (   memberchk(Case, [dative, genitive])
    ->  determiner_form(dieser, neuter, Case, Word)
    ;   Word = dies
    ).
pointing(alle, Case, Word) :- determiner_form(alle, plural, Case, Word).
pointing(beide, Case, Word) :- determiner_form(beide, plural, Case, Word).
pointing(jeder, Case, Word) :- determiner_form(jeder, masculine, Case, Word).
pointing(einander, _, einander).

%!  relative_word(+Lex, +Features, -Word) is det.
%
%   The gender is `was` after "alles" and the like.

relative_word(_, [Role, Gender], Word) :-
    role_case(Role, Case),
    (   Gender \== was
    ->  once(relative_pronoun(Gender, Case, Word))
    ;   memberchk(Case, [nominative, accusative])
    ->  Word = was
    ;   once(relative_pronoun(neuter, Case, Word))
    ).

%!  figure_word(+Lex, +Features, -Word) is det.
%
%   Lex is one wording, or one for each case, separated by tabs.

figure_word(Wordings, [Role], Word) :-
    (   atomic_list_concat(Words, '\t', Wordings), Words = [_, _, _, _]
    ->  role_case(Role, Case),
        once(nth1(Column, [nominative, accusative, dative, genitive], Case)),
        nth1(Column, Words, Word)
    ;   Word = Wordings
    ).
