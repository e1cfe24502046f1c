:- module(german_noun_rules, [suffix_sense/3, usual_sense/3, class_sense/4, possible_genders/2]).
:- encoding(utf8).
:- use_module('../letters').
:- use_module(library(lists), [member/2]).

/** <module> What a noun's spelling says about it

A noun goes in, and a sense comes out, as senses.pl describes it. Some suffixes settle the gender:
"Verschlagwortung" is feminine. Given a gender, every ending suggests a declension.
*/

%!  suffix_sense(+Noun, -Suffix, -Sense) is semidet.

suffix_sense(Noun, Suffix, Sense) :-
    sub_atom(Noun, Before, _, 0, Suffix),
    Before >= 2,
    suffix(Suffix, Gender, Class),
    !,
    Gender \== unsure,
    sub_atom(Noun, 0, Before, _, Start),
    \+ ( syllables(Start, 0), syllables(Suffix, 1) ),
    class_sense(Class, Noun, Gender, Sense).

term_expansion(suffixes(Gender, Class, Suffixes), Facts) :-
    findall(suffix(Suffix, Gender, Class), member(Suffix, Suffixes), Facts).

% The longest that fits decides, so the first rows are the exceptions to the others.
suffixes(unsure, none, [ sprung, schwung, kuchen, knochen, achen, ochen, echen, ichen, uchen,
                         rrtum, chtum, ument, ement, oment, zwist, frist, mist, list, eist,
                         skorpion, cling, lling, eling, yling, ailing, owling, dling, bling, pling
                       ]).
suffixes(feminine, en, [ ung, heit, keit, schaft, tät, tion, sion, xion, erei, elei, logie, erie,
                         phie, grafie, metrie, nomie, kratie, pathie, skopie, tomie, ämie, enz,
                         atur, ktur, tik, istin, entin, antin, erin, orin, login, eurin, ärin,
                         lyse, thek
                       ]).
suffixes(feminine, same, [itis]).
suffixes(masculine, e, [ling, eur]).
suffixes(masculine, en, [ator]).
suffixes(masculine, latin, [ismus]).
suffixes(masculine, same, [ierer, iker, ler, tner, aner]).
suffixes(masculine, weak, [ist, alist, loge]).
suffixes(neuter, same, [chen, lein, ieren]).
suffixes(neuter, latin, [ium]).
suffixes(neuter, umlaut_er, [entum, ertum, stum]).
suffixes(neuter, e, [oxid, hydrid, chlorid, sulfid, gramm, skop, amin, ulin, oxin, yrin, ysin]).
suffixes(either, adjectival, [ierende, ierte]).
suffixes(masculine, adjectival, [ierender, ierter]).

%!  possible_genders(+Noun, -Genders) is det.
%
%   What is left open by the ending of a noun that no one lists. A form on which all agree needs no
%   gender.

possible_genders(Noun, Genders) :-
    (   ends_in(Noun, [er, en, at, id, it, ith, yl, ol, an, on, om, em, ar, ment, um]),
        \+ ends_in(Noun, [eit, aat, ion])
    ->  Genders = [masculine, neuter]
    ;   ends_in(Noun, [ette, ade, ine, ase, ose, age, ppe, cke, tze, ik, ei, ie, ion])
    ->  Genders = [feminine]
    ;   ends_in(Noun, [ant, ist, tor, sor])
    ->  Genders = [masculine]
    ;   ends_in(Noun, [e]),
        \+ ends_in(Noun, [ée, ee, ce]),
        \+ sub_atom(Noun, 0, _, _, 'Ge')
    ->  Genders = [masculine, feminine]
    ;   Genders = [masculine, feminine, neuter]
    ).

%!  usual_sense(+Noun, +Gender, -Sense) is det.
%
%   How most nouns of that gender and ending decline.

usual_sense(Noun, Gender, Sense) :-
    once(usual_class(Gender, Noun, Class)),
    class_sense(Class, Noun, Gender, Sense).

usual_class(plural, _, same).
usual_class(_, Noun, s) :-
    (   abbreviation(Noun)
    ;   ends_in(Noun, [a, i, o, u, y, é, ée, ing]),
        \+ ends_in(Noun, [ei, au, eu, ling, ring])
    ).
usual_class(feminine, Noun, Class) :-
    ( ends_in(Noun, [nis]) -> Class = e ; Class = en ).
usual_class(masculine, Noun, Class) :-
    (   ends_in(Noun, [ee])
    ->  Class = s
    ;   ends_in(Noun, [e, ant, ent, ist, graf, graph, nom, soph, krat, naut]),
        \+ syllables(Noun, 1)
    ->  Class = weak
    ;   ends_in(Noun, [tor, sor])
    ->  Class = en
    ;   ends_in(Noun, [mus])
    ->  Class = latin
    ).
usual_class(neuter, Noun, Class) :-
    (   ends_in(Noun, [um]), \+ ends_in(Noun, [aum])
    ->  Class = latin
    ;   ends_in(Noun, [e])
    ->  ( sub_atom(Noun, 0, _, _, 'Ge') -> Class = same ; Class = s )
    ).
usual_class(_, Noun, Class) :-
    ( weak_syllable(Noun) -> Class = same ; Class = e ).

abbreviation(Noun) :-
    sub_atom(Noun, _, 1, 0, Last),
    Last \== ß,
    capitalised(Last, Last).

% In "Schauer" and "Flyer" a new syllable starts within the run of vowels.
weak_syllable(Noun) :-
    (   ends_in(Noun, [auer, eier, euer, äuel, yer])
    ->  true
    ;   ends_in(Noun, [el, er, en, lein]),
        \+ ends_in(Noun, [iel, ier, eer]),
        \+ syllables(Noun, 1)
    ).

%!  class_sense(+Class, +Noun, +Gender, -Sense) is det.
%
%   Class names the plural (e, en, er, s, same, latin, umlaut, umlaut_e, umlaut_er, plural(Word)),
%   or is mass, weak, mixed, adjectival, or forms(Plural, Genitive, Dative, Accusative), whose last
%   two are endings.

class_sense(adjectival, _, Gender, adjectival(Genders)) :-
    !,
    ( Gender == either -> Genders = [masculine, feminine] ; Genders = [Gender] ).
class_sense(mass, Noun, Gender, noun([Gender], [], Genitive, '', '')) :-
    !,
    genitive(Gender, mass, Noun, Genitive).
class_sense(Class, Noun, Gender, noun([Gender], [Plural], Genitive, Dative, Accusative)) :-
    (   Class = forms(Plural, Genitive, Dative, Accusative)
    ->  true
    ;   memberchk(Class-Final, [weak-'', mixed-s])
    ->  n_ending(Noun, Dative),
        Accusative = Dative,
        atom_concat(Noun, Dative, Plural),
        atom_concat(Plural, Final, Genitive)
    ;   plural(Class, Noun, Plural),
        genitive(Gender, Class, Noun, Genitive),
        Dative-Accusative = ''-''
    ).

n_ending(Noun, Ending) :-
    (   ( ends_in(Noun, [e, bar]) ; weak_syllable(Noun) )
    ->  Ending = n
    ;   Ending = en
    ).

plural(same, Noun, Noun).
plural(plural(Plural), _, Plural).
plural(s, Noun, Plural) :-
    ( ends_in(Noun, [s, 'S']) -> Plural = Noun ; atom_concat(Noun, s, Plural) ).
plural(e, Noun, Plural) :-
    ( doubles_s(Noun) -> atom_concat(Noun, se, Plural) ; atom_concat(Noun, e, Plural) ).
plural(er, Noun, Plural) :-
    atom_concat(Noun, er, Plural).
plural(en, Noun, Plural) :-
    (   ends_in(Noun, [in]), \+ ends_in(Noun, [ein, zin, plin])
    ->  Ending = nen
    ;   n_ending(Noun, Ending)
    ),
    atom_concat(Noun, Ending, Plural).
plural(latin, Noun, Plural) :-
    ends_in(Noun, [um, us], Stem),
    atom_concat(Stem, en, Plural).
plural(umlaut, Noun, Plural) :-
    umlauted(Noun, Plural).
plural(umlaut_e, Noun, Plural) :-
    umlauted(Noun, Stem),
    atom_concat(Stem, e, Plural).
plural(umlaut_er, Noun, Plural) :-
    umlauted(Noun, Stem),
    atom_concat(Stem, er, Plural).

doubles_s(Noun) :-
    ends_in(Noun, [nis, 'Bus', bus]).

genitive(Gender, Class, Noun, Genitive) :-
    (   memberchk(Gender, [feminine, plural])
    ->  Ending = ''
    ;   doubles_s(Noun)
    ->  Ending = ses
    ;   ends_in(Noun, [us, os, 'S']), \+ ends_in(Noun, [aus]), \+ syllables(Noun, 1)
    ->  Ending = ''
    ;   ends_in(Noun, [s, ß, x, z, sch])
    ->  Ending = es
    ;   syllables(Noun, 1),
        \+ ends_in(Noun, [e, o, y]),
        \+ abbreviation(Noun),
        Class \== s
    ->  Ending = es
    ;   Ending = s
    ),
    atom_concat(Noun, Ending, Genitive).
