:- module(german_roles, [role_case/2, spelled/3, unpacked/2]).
:- use_module(redraft('../grammars/common/packing')).
:- autoload(redraft(morphology/german/letters), [swiss_spelling/2]).

/** <module> What the features of a word mean to the morphology

For example, the role `subject` is the nominative. A feature that has no value is `[]`.
*/

%!  role_case(+Role, -Case) is det.
%
%   A genitive is `governed` by a preposition, or is the `attribute` or the `possessor` of a noun.

role_case(Role, Case) :-
    ( oblique(Role, Found) -> Case = Found ; Case = nominative ).

oblique(accusative, accusative).
oblique(adverbial, accusative).
oblique(dative, dative).
oblique(genitive, genitive).
oblique(governed, genitive).
oblique(attribute, genitive).
oblique(possessor, genitive).

%!  spelled(+Spelling, +Word0, -Word) is det.

spelled(Spelling, Word0, Word) :-
    ( Spelling == swiss -> swiss_spelling(Word0, Word) ; Word = Word0 ).

%!  unpacked(+Packed, -Term) is det.
%
%   A description holds only atoms, so input/words.pl writes a term as one.

unpacked(Packed, Term) :-
    ( Packed == [] -> Term = [] ; packed(Term, Packed) ).
