:- encoding(utf8).
:- module(tag_german_inflection, [word_forms/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(redraft(morphology/german)).

/** <module> The German morphology, in the features of this grammar

A word and its paradigm go in, and its forms come out, as a .tag file would list them. "Mann"+noun
gives "Mann", "Männer" and "Männern", each with its number and cases.
*/

%!  word_forms(+Word, +Paradigm, -Forms:list) is semidet.
%
%   Paradigm is noun, adjective, determiner, pronoun or, after a stem, verb. A noun that the
%   morphology does not know can state its plural: plural_e, plural_er, plural_en or plural_n.

word_forms(Stem, verb, Forms) :-
    !,
    atom_concat(Stem, en, Verb),
    findall(Form:[[agr, pers] = Digit, [agr, num] = Short],
            ( number_name(Number, Short),
              member(Person-Digit, [third-3, first-1, second-2]),
              finite_verb(Verb, [separable(false)], present, Person, Number, Form, _)
            ),
            Forms).
word_forms(Word, Paradigm, Forms) :-
    findall((Form:Features)-Short,
            ( declined(Paradigm, Word, Case, Form, Features), case_name(Case, Short) ),
            Cells),
    group_pairs_by_key(Cells, Groups),
    findall(Form:[case = Either|Features],
            ( member((Form:Features)-Cases, Groups), either(Cases, Either) ),
            Forms),
    Forms \== [].

declined(Paradigm, Noun, Case, Form, [[agr, num] = Short]) :-
    noun_paradigm(Paradigm, Noun, Given),
    number_name(Number, Short),
    case_name(Case, _),
    noun_form(Noun, Given, Number, Case, weak, Form).
declined(adjective, Adjective, Case, Form, [article = Article|Features]) :-
    agreement(Agreement, Features),
    member(Article-Base, [none-none, indefinite-ein, definite-der]),
    declension_after(Base, Agreement, Declension),
    case_name(Case, _),
    adjective_form(Adjective, [], positive, ending(Declension, Agreement, Case), Form).
declined(determiner, Base, Case, Form, Features) :-
    agreement(Agreement, Features),
    case_name(Case, _),
    determiner_form(Base, Agreement, Case, Form).
declined(pronoun, Word, Case, Form, [[agr, num] = Short]) :-
    once(personal_pronoun(Person, _, Gender, nominative, Word)),
    number_name(Number, Short),
    case_name(Case, _),
    once(personal_pronoun(Person, Number, Gender, Case, Form)).

noun_paradigm(noun, _, []).
noun_paradigm(Paradigm, Noun, [gender(neuter), class(plural(Plural))]) :-
    atom_concat(plural_, Ending, Paradigm),
    memberchk(Ending, [e, er, en, n]),
    atom_concat(Noun, Ending, Plural).

agreement(masculine, [[agr, num] = sg, [agr, gen] = masc]).
agreement(neuter, [[agr, num] = sg, [agr, gen] = neut]).
agreement(feminine, [[agr, num] = sg, [agr, gen] = fem]).
agreement(plural, [[agr, num] = pl]).

number_name(singular, sg).
number_name(plural, pl).

case_name(nominative, nom).
case_name(accusative, acc).
case_name(dative, dat).

either([Case|Cases], Either) :-
    (   Cases == []
    ->  Either = Case
    ;   either(Cases, Others),
        Either = (Case;Others)
    ).
