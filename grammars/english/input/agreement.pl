:- module(english_agreement,
          [ agreement/3,
            pronoun_for/2,
            pronoun_offered/2,
            entity_pronoun/5,
            referent/2,
            grammatical_number/5,
            partitive_number/4,
            singular_determiner/1,
            stated_number/2,
            plain_count/2,
            mass/2
          ]).
:- use_module(redraft(morphology/english)).
:- use_module('../lexicon').
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload(library(assoc), [get_assoc/3]).
:- autoload(library(lists), [last/2, member/2]).
:- autoload(partitives, [members/1, partitive/3]).
:- autoload(quantities, [quantity_number/3]).
:- autoload('../quantities/amounts', [amount_number/3]).

:- set_prolog_flag(optimise, true).

/** <module> The person, number and gender of a phrase

For example, the tree of "Ann and I" gives agreement(first, plural, person).
*/

%!  referent(+Tree, -Referent) is det.
%
%   Two phrases with one Referent, other than `none`, mean the same thing.

referent(node(ref, Pairs), ref(Id)) :- !, get(ref, Pairs, Id).
referent(node(pronoun, Pairs), pronoun(Lex)) :-
    get(pronoun, Pairs, Lex),
    memberchk(Lex, ['I', you, we]),
    !.
referent(host(Tree, _), Referent) :- !, referent(Tree, Referent).
referent(hole(_, Referent), Referent) :- !.
referent(_, none).

%!  agreement(+Tree, +Context, -Agreement) is det.
%
%   Agreement is agreement(Person, Number, Gender), of the first wording.

agreement(Tree, Context, Agreement) :-
    once(wording(Tree, First)),
    (   First = node(Kind, Pairs),
        node_agreement(Kind, Pairs, Context, Found)
    ->  Agreement = Found
    ;   First = hole(Found, _)
    ->  Agreement = Found
    ;   Agreement = agreement(third, singular, neuter)
    ).

node_agreement(Kind, Pairs, Context, agreement(third, Number, Gender)) :-
    ( Kind == noun ; Kind == name ),
    get(Kind, Pairs, Head),
    (   partitive_number(Head, Pairs, Context, Number)
    ->  true
    ;   grammatical_number(Kind, Head, Pairs, Context, Number)
    ),
    value(gender, Pairs, neuter, Gender).
node_agreement(pronoun, Pairs, _, agreement(Person, Number, Gender)) :-
    get(pronoun, Pairs, Lex),
    ( has(possessive, Pairs) -> Like = it ; Like = Lex ),
    pronoun(Like, Person, Own, Usual),
    (   ( memberchk(Lex, [you, who, whom, what]) ; has(possessive, Pairs) )
    ->  value(number, Pairs, Own, Number)
    ;   Number = Own
    ),
    value(gender, Pairs, Usual, Gender).
node_agreement(ref, Pairs, Context, Agreement) :-
    get(ref, Pairs, Id),
    context(entities, Context, Entities),
    get_assoc(Id, Entities, entity(_, _, Agreement, _)).
node_agreement(and, Pairs, Context, Agreement) :-
    get(and, Pairs, Trees),
    findall(Each, ( member(Tree, Trees), agreement(Tree, Context, Each) ), All),
    (   All = [Agreement]
    ->  true
    ;   member(Person, [first, second, third]),
        memberchk(agreement(Person, _, _), All)
    ->  last(All, agreement(_, _, Gender)),
        Agreement = agreement(Person, plural, Gender)
    ).
node_agreement(Kind, Pairs, Context, Agreement) :-
    memberchk(Kind, [or, nor, but]),
    get(Kind, Pairs, Trees),
    last(Trees, Last),
    agreement(Last, Context, Agreement).
node_agreement(Kind, Pairs, Context, agreement(third, Number, neuter)) :-
    memberchk(Kind, [amount, percent, fraction]),
    (   quantity_number(Kind, Pairs, Number)
    ->  true
    ;   get(of, Pairs, Whole),
        agreement(Whole, Context, agreement(_, Number, _))
    ).

%!  pronoun_for(+Agreement, -Pronoun) is det.

pronoun_for(agreement(Person, Number, Gender), Pronoun) :-
    (   Person == first
    ->  ( Number == plural -> Pronoun = we ; Pronoun = 'I' )
    ;   Person == second
    ->  Pronoun = you
    ;   Number == plural
    ->  Pronoun = they
    ;   memberchk(Gender-Pronoun, [masculine-he, feminine-she, person-they, neuter-it])
    ).

%!  pronoun_offered(+Agreement, -Description) is det.

pronoun_offered(Agreement, fd([cat-pronoun, lex-Lex, person-Person, number-Number])) :-
    pronoun_for(Agreement, Lex),
    pronoun(Lex, Person, Number, _).

%!  entity_pronoun(+Tree, +Sort, +Agreement, -Description, -Marks:list) is det.
%
%   Marks say which pronoun `fits` the entity, unless that is "they" for want of a gender.

entity_pronoun(Tree, Sort, agreement(Person, Number, Stated), Description, Marks) :-
    ( Sort-Person == unknown-third -> Gender = person ; Gender = Stated ),
    pronoun_offered(agreement(Person, Number, Gender), Description),
    Description = fd([_, lex-Fits|_]),
    (   Fits-Number == they-singular,
        \+ ( once(wording(Tree, node(_, Pairs))), has(gender, Pairs) )
    ->  Marks = []
    ;   Marks = [fits-Fits]
    ).

%!  grammatical_number(+Kind, +Head, +Pairs, +Context, -Number) is det.

grammatical_number(Kind, Head, Pairs, Context, Number) :-
    (   Head = node(and, _)
    ->  Number = plural
    ;   stated_number(Pairs, Stated)
    ->  (   Stated == plural, Head = text(Lex), \+ has(plural_form, Pairs),
            ( get(count, Pairs, 0) ; \+ has(count, Pairs), \+ has(number, Pairs) ),
            mass(Lex, Context)
        ->  Number = singular           % There is no milk.
        ;   Number = Stated
        )
    ;   Kind == noun, Head = text(Lex), ( plural_noun(Lex) ; written_plural(Lex, Pairs, Context) ),
        \+ ( get(det, Pairs, Determiner), singular_determiner(Determiner) )
    ->  Number = plural
    ;   Number = singular
    ).

% "Results" was given where "result" was meant.
written_plural(Lex, Pairs, Context) :-
    regular_plural(Lex),
    \+ has(plural_form, Pairs),
    own_forms(Lex, Context, []),
    % "A fish and chips" is one thing.
    \+ ( sub_atom(Lex, _, _, _, ' and '), get(det, Pairs, Word), Word \== the ).

%!  singular_determiner(+Determiner) is semidet.
%
%   Determiner has no form for the plural.

singular_determiner(Word) :-
    memberchk(Word, [each, every, another, either, neither, one, 'a single']).

%!  partitive_number(+Head, +Pairs, +Context, -Number) is semidet.
%
%   The noun only measures the phrase after it, which has Number: "a number of users are".

partitive_number(text(Lex), Pairs, Context, Number) :-
    get(modifiers, Pairs, [node(prep, Prep)|_]),
    get(prep, Prep, of),
    partitive(Lex, Pairs, Whole),
    Whole \= text(_),
    ( members(Whole) -> Number = plural ; agreement(Whole, Context, agreement(_, Number, _)) ).

%!  stated_number(+Pairs, -Number) is semidet.

stated_number(Pairs, Number) :-
    (   get(count, Pairs, Count)
    ->  (   \+ plain_count(Count, Pairs)
        ->  amount_number(count, Pairs, Number)
        ;   abs(Count) =:= 1
        ->  Number = singular
        ;   Number = plural
        )
    ;   get(number, Pairs, Stated)
    ->  Number = Stated
    ;   get(det, Pairs, Determiner),
        plural_determiner(Determiner),
        Number = plural
    ).

%!  plain_count(+Count, +Pairs) is semidet.
%
%   Count is a whole number, and no other key of its noun changes how it is shown.

plain_count(Count, Pairs) :-
    integer(Count),
    \+ ( member(Key, [to, compact, decimals, places]), has(Key, Pairs) ).

%!  mass(+Noun, +Context) is semidet.

mass(Lex, Context) :-
    own_forms(Lex, Context, Forms),
    (   get(mass, Forms, Mass)
    ->  Mass == yes
    ;   \+ has(plural, Forms),
        mass_noun(Lex)
    ).
