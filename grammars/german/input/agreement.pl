:- encoding(utf8).
:- module(german_agreement,
          [ agreement/3, personal/4, referent/2, noun_number/4, pronoun_offered/2, entity_pronoun/5,
            relative_gender/4, name_gender/3
          ]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft(morphology/german/nouns)).
:- use_module(words).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(assoc), [get_assoc/3]).
:- autoload(library(lists), [last/2, member/2]).
:- autoload(redraft('../grammars/common/licences/referents'), [description/3]).
:- autoload(redraft('../grammars/common/sums'), [counted_number/4]).

:- set_prolog_flag(optimise, true).

/** <module> The person, number and gender of a phrase

For example, the tree of "das Mädchen" gives agreement(third, singular, neuter). The gender is that
of the word, and is `unknown` where it is not known for sure. The person of "Sie" is `polite`.
*/

%!  personal(?Pronoun, ?Person, ?Number, ?Gender) is nondet.

personal(ich, first, singular, unknown).
personal(du, second, singular, unknown).
personal(er, third, singular, masculine).
personal(sie, third, singular, feminine).
personal(es, third, singular, neuter).
personal(wir, first, plural, unknown).
personal(ihr, second, plural, unknown).
personal('Sie', polite, plural, unknown).

%!  referent(+Tree, -Referent) is det.
%
%   Two phrases with one Referent, other than `none`, mean the same thing.

referent(Tree, Referent) :-
    (   Tree = node(Kind, Pairs)
    ->  (   Kind == ref
        ->  get(ref, Pairs, Id),
            Referent = ref(Id)
        ;   Kind == pronoun, get(pronoun, Pairs, Word),
            ( personal(Word, Person, _, _) -> Person \== third ; Word == man )
        ->  Referent = pronoun(Word)
        ;   Referent = none
        )
    ;   Tree = host(Inner, _)
    ->  referent(Inner, Referent)
    ;   Tree = hole(_, Own)
    ->  Referent = Own
    ;   Referent = none
    ).

%!  agreement(+Tree, +Context, -Agreement) is det.

agreement(Tree, Context, Agreement) :-
    once(wording(Tree, First)),
    (   ( First = node(Kind, Pairs), agrees(Kind, Pairs, Context, Found) ; First = hole(Found, _) )
    ->  Agreement = Found
    ;   First = text(Name), name_gender([name-Name], Context, Gender)
    ->  Agreement = agreement(third, singular, Gender)
    ;   Agreement = agreement(third, singular, unknown)
    ).

agrees(noun, Pairs, Context, agreement(third, Number, Gender)) :-
    (   get(noun, Pairs, text(Noun))
    ->  noun_given(Noun, Pairs, Context, Given),
        ( known_gender(Noun, Given, Gender) -> true ; Gender = unknown ),
        noun_number(Pairs, Gender, Number, _)
    ;   Gender = unknown,
        ( get(noun, Pairs, node(or, _)) -> noun_number(Pairs, Gender, Number, _) ; Number = plural )
    ).
agrees(name, Pairs, Context, agreement(third, Number, Gender)) :-
    ( name_gender(Pairs, Context, Gender) -> true ; Gender = unknown ),
    noun_number(Pairs, Gender, Number, _).
agrees(pronoun, Pairs, _, agreement(Person, Number, Gender)) :-
    get(pronoun, Pairs, Word),
    (   has(possessive, Pairs)
    ->  Person = third,
        value(number, Pairs, singular, Number),
        value(gender, Pairs, neuter, Gender)
    ;   personal(Word, Person, Own, Usual)
    ->  ( Word == sie -> value(number, Pairs, Own, Number) ; Number = Own ),
        ( Usual == unknown -> value(gender, Pairs, unknown, Gender) ; Gender = Usual )
    ;   Person = third,
        ( memberchk(Word, [alle, beide]) -> Number = plural ; Number = singular ),
        (   memberchk(Word, [jeder, jemand, man, niemand, wer])
        ->  Gender = masculine
        ;   Gender = neuter
        )
    ).
agrees(ref, Pairs, Context, Agreement) :-
    get(ref, Pairs, Id),
    context(entities, Context, Entities),
    get_assoc(Id, Entities, entity(_, _, Agreement, _)).
agrees(Kind, Pairs, Context, Agreement) :-
    coordination(node(Kind, Pairs), _, Trees),
    \+ sentential(node(Kind, Pairs)),
    maplist(agreement_in(Context), Trees, All),
    (   ( All = [Agreement] ; has(negated, Pairs), All = [Agreement|_] )
    ->  true
    ;   Kind == and
    ->  once(( member(Person, [first, second, third]),
               ( Person == third ; memberchk(agreement(Person, _, _), All) ) )),
        Agreement = agreement(Person, plural, unknown)
    ;   last(All, Agreement)
    ).
agrees(Kind, Pairs, _, agreement(third, Number, unknown)) :-
    (   memberchk(Kind, [money, percent])
    ;   Kind == amount, ( has(unit, Pairs) ; has(of, Pairs) )
    ),
    counted_number('de-DE', Kind, Pairs, Number).
agrees(fraction, Pairs, _, agreement(third, plural, unknown)) :-
    get(fraction, Pairs, fraction(_, Whole, Above, _)),
    Whole + Above > 1.
agrees(duration, Pairs, _, agreement(third, plural, unknown)) :-
    get(duration, Pairs, duration(_, Parts)),
    findall(Count, ( member(_-Count, Parts), Count =\= 0 ), Counts),
    Counts \== [1].

agreement_in(Context, Tree, Agreement) :-
    agreement(Tree, Context, Agreement).

%!  name_gender(+Pairs, +Context, -Gender) is semidet.
%
%   A name has only the gender that the input gives it.

name_gender(Pairs, Context, Gender) :-
    (   get(gender, Pairs, Stated)
    ->  Gender = Stated
    ;   get(name, Pairs, Name),
        own_forms(Name, Context, Forms),
        get(gender, Forms, Gender)
    ).

%!  noun_number(+Pairs, +Gender, -Number, -Counted:boolean) is det.
%
%   Counted says that a numeral other than one makes it plural.

noun_number(Pairs, Gender, Number, Counted) :-
    (   get(count, Pairs, Count), Count \== 0
    ->  (   integer(Count), \+ ( member(Key, [to, decimals, places]), has(Key, Pairs) )
        ->  ( abs(Count) =:= 1, Gender \== plural -> Number = singular ; Number = plural )
        ;   counted_number('de-DE', count, Pairs, Number)
        ),
        ( Number == plural -> Counted = true ; Counted = false )
    ;   Counted = false,
        (   Gender == plural
        ->  Number = plural
        ;   get(number, Pairs, Stated)
        ->  Number = Stated
        ;   has(count, Pairs)
        ->  ( get(noun, Pairs, text(Noun)), mass(Noun) -> Number = singular ; Number = plural )
        ;   ( get(det, Pairs, Word) ; get(predet, Pairs, Word) ), plural_determiner(Word)
        ->  Number = plural
        ;   Number = singular
        )
    ).

plural_determiner(Word) :-
    memberchk(Word, [ alle, beide, einige, etliche, mehrere, sämtliche, viele, wenige, 'ein paar',
                      'wie viele', 'so viele', 'zu viele' ]).

% "Keine Milch", where a count of 0 otherwise has the plural.
mass(Noun) :-
    memberchk(Noun, [ 'Alkohol', 'Bargeld', 'Butter', 'Fleisch', 'Geld', 'Gepäck', 'Gluten',
                      'Guthaben', 'Kaffee', 'Laktose', 'Mehl', 'Milch', 'Obst', 'Post', 'Regen',
                      'Reis', 'Salz', 'Schnee', 'Soja', 'Speicherplatz', 'Strom', 'Tee', 'Wasser',
                      'Zucker' ]).

%!  pronoun_offered(+Agreement, -Description) is det.
%!  entity_pronoun(+Tree, +Sort, +Agreement, -Description, -Marks:list) is det.
%
%   With no known gender, it is only ever said as "sich".

pronoun_offered(agreement(Person, Number, Gender), fd([cat-pronoun|Features])) :-
    Features = [lex-er, person-Person, number-Number, gender-Gender].

entity_pronoun(_, _, Agreement, Description, Marks) :-
    pronoun_offered(Agreement, Description),
    (   Agreement = agreement(_, plural, _) -> Marks = [fits-plural]
    ;   Agreement = agreement(_, _, unknown) -> Marks = []
    ;   Agreement = agreement(_, _, Gender), Marks = [fits-Gender]
    ).

%!  relative_gender(+Head, +Clause, +Context, -Gender) is det.
%
%   Gender picks the relative pronoun, and may be `plural` or `was`. Raises an error if it is
%   unknown.

relative_gender(Head, _, Context, Gender) :-
    agreement(Head, Context, agreement(_, Number, Own)),
    (   Number == plural
    ->  Gender = plural
    ;   Own == neuter, Head = node(pronoun, _)
    ->  Gender = was
    ;   Own \== unknown
    ->  Gender = Own
    ;   once(wording(Head, First)),
        description(First, Context, Described),
        (   Described = node(noun, Pairs), get(noun, Pairs, text(Noun))
        ->  noun_gender(Noun, [], Gender)
        ;   ( Described = text(Word) ; Described = node(Kind, Pairs), get(Kind, Pairs, Word) ),
            atom(Word)
        ->  refuse(Word, 'a relative clause needs the "gender" of "~w"'-[Word])
        ;   Gender = masculine                  % der 9. März
        )
    ).
