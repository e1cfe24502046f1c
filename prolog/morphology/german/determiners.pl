:- module(german_determiners,
          [ determiner/1,
            determiner_form/4,
            declension_after/3,
            possessive_determiner/4,
            ending/4
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Determiners, and the endings that they share with adjectives

A base form and its features go in, and a word comes out: determiner_form(dieser, neuter, dative,
diesem).
*/

%!  determiner(?Base) is nondet.

determiner(Base) :-
    (   atom(Base)
    ->  once(paradigm(Base, _))
    ;   paradigm(Base, _)
    ).

paradigm(der, article).
paradigm(ein, like_ein(ein, '')).
paradigm(irgendein, like_ein(irgendein, irgendwelch)).
paradigm(Base, like_ein(Base, Base)) :-
    member(Base, [kein, mein, dein, sein, ihr, unser, euer, 'Ihr']).
paradigm(dieser, like_dieser(dies)).
paradigm(jener, like_dieser(jen)).
paradigm(jeder, singular(jed)).
paradigm(jeglicher, like_dieser(jeglich)).
paradigm(welcher, like_dieser(welch)).
paradigm(solcher, like_dieser(solch)).
paradigm(mancher, like_dieser(manch)).
paradigm(alle, like_dieser(all)).
paradigm(sämtliche, like_dieser(sämtlich)).
paradigm(beide, plural(beid, weak)).
paradigm(derselbe, article_and(selb)).
paradigm(derjenige, article_and(jenig)).
paradigm(einige, like_adjective(einig)).
paradigm(etliche, like_adjective(etlich)).
paradigm(mehrere, plural(mehrer, strong)).
paradigm(viele, amount(viel)).
paradigm(wenige, amount(wenig)).
paradigm(viel, amount(viel)).
paradigm(wenig, amount(wenig)).
paradigm(Base, unchanging) :-
    member(Base, [etwas, genug, mehr, weniger, dessen, deren, wessen]).

%!  determiner_form(+Base, +Agreement, +Case, -Form) is semidet.
%
%   The plural of "ein" is the empty word. Fails for a number that Base lacks, such as the plural of
%   "jeder".

determiner_form(Base, Agreement, Case, Form) :-
    once(paradigm(Base, Paradigm)),
    once(form(Paradigm, Base, Agreement, Case, Word)),
    Form = Word.

form(article, _, Agreement, Case, Form) :-
    ending(article, Agreement, Case, Form).
form(article_and(Stem), _, Agreement, Case, Form) :-
    ending(article, Agreement, Case, Article),
    ending(weak, Agreement, Case, Ending),
    atomic_list_concat([Article, Stem, Ending], Form).
form(like_ein(Singular, Plural), _, Agreement, Case, Form) :-
    ( Agreement == plural -> Stem = Plural ; Stem = Singular ),
    ending(ein, Agreement, Case, Ending),
    (   Stem == ''
    ->  Form = ''
    ;   Stem == euer, Ending \== ''
    ->  atom_concat(eur, Ending, Form)
    ;   atom_concat(Stem, Ending, Form)
    ).
form(like_dieser(Stem), _, Agreement, Case, Form) :-
    with_ending(Stem, dieser, Agreement, Case, Form).
form(singular(Stem), _, Agreement, Case, Form) :-
    Agreement \== plural,
    with_ending(Stem, dieser, Agreement, Case, Form).
form(plural(Stem, _), _, plural, Case, Form) :-
    with_ending(Stem, dieser, plural, Case, Form).
form(like_adjective(Stem), _, Agreement, Case, Form) :-
    with_ending(Stem, strong, Agreement, Case, Form).
form(amount(Stem), _, Agreement, Case, Form) :-
    (   Agreement \== plural, Case \== genitive
    ->  Form = Stem
    ;   with_ending(Stem, strong, Agreement, Case, Form)
    ).
form(unchanging, Base, _, _, Base).

with_ending(Stem, Table, Agreement, Case, Form) :-
    ending(Table, Agreement, Case, Ending),
    atom_concat(Stem, Ending, Form).

%!  declension_after(+Base, +Agreement, -Declension) is det.
%
%   Adjectives take Declension after the determiner Base, which may be `none`.

declension_after(Base, Agreement, Declension) :-
    (   paradigm(Base, Paradigm),
        calls_for(Paradigm, Agreement, Found)
    ->  Declension = Found
    ;   Declension = strong
    ).

calls_for(article, _, weak).
calls_for(article_and(_), _, weak).
calls_for(like_dieser(_), _, weak).
calls_for(singular(_), _, weak).
calls_for(plural(_, Declension), _, Declension).
calls_for(like_ein(_, Plural), Agreement, mixed) :-
    \+ ( Agreement == plural, Plural == '' ).

%!  possessive_determiner(+Person, +Number, ?Gender, -Base) is semidet.
%
%   The features are those of the owner.

possessive_determiner(Person, Number, Gender, Base) :-
    once(possessive(Person, Number, Gender, Found)),
    Base = Found.

possessive(first, singular, _, mein).
possessive(first, plural, _, unser).
possessive(second, singular, _, dein).
possessive(second, plural, _, euer).
possessive(third, singular, masculine, sein).
possessive(third, singular, neuter, sein).
possessive(third, singular, feminine, ihr).
possessive(third, plural, _, ihr).
possessive(polite, _, _, 'Ihr').

%!  ending(+Table, +Agreement, +Case, ?Ending) is semidet.
%
%   Table is a declension, or `article`, `relative`, `dieser` or `ein`.

ending(Table, Agreement, Case, Ending) :-
    once(endings(Table, Agreement, Endings)),
    column(Case, Column),
    arg(Column, Endings, Ending).

column(nominative, 1).
column(accusative, 2).
column(dative, 3).
column(genitive, 4).

endings(article, masculine, cases(der, den, dem, des)).
endings(article, feminine, cases(die, die, der, der)).
endings(article, neuter, cases(das, das, dem, des)).
endings(article, plural, cases(die, die, den, der)).
endings(relative, masculine, cases(der, den, dem, dessen)).
endings(relative, feminine, cases(die, die, der, deren)).
endings(relative, neuter, cases(das, das, dem, dessen)).
endings(relative, plural, cases(die, die, denen, deren)).
endings(dieser, masculine, cases(er, en, em, es)).
endings(dieser, feminine, cases(e, e, er, er)).
endings(dieser, neuter, cases(es, es, em, es)).
endings(dieser, plural, cases(e, e, en, er)).
endings(ein, masculine, cases('', en, em, es)).
endings(ein, neuter, cases('', '', em, es)).
endings(ein, Agreement, Endings) :- endings(dieser, Agreement, Endings).
endings(strong, masculine, cases(er, en, em, en)).
endings(strong, neuter, cases(es, es, em, en)).
endings(strong, Agreement, Endings) :- endings(dieser, Agreement, Endings).
endings(weak, masculine, cases(e, en, en, en)).
endings(weak, feminine, cases(e, e, en, en)).
endings(weak, neuter, cases(e, e, en, en)).
endings(weak, plural, cases(en, en, en, en)).
endings(mixed, masculine, cases(er, en, en, en)).
endings(mixed, neuter, cases(es, es, en, en)).
endings(mixed, Agreement, Endings) :- endings(weak, Agreement, Endings).
