:- module(english_partitives, [partitive/3, members/1]).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload('../licences/words/people', [noun_sort/2]).
:- autoload(library(lists), [member/2]).

/** <module> Nouns that only say how much of something: "a number of users are", "the rest is" */

%!  partitive(+Noun, +Pairs, -Whole) is semidet.
%
%   Pairs are the keys of Noun. The verb agrees with Whole, the phrase after its "of".

partitive(Noun, Pairs, Whole) :-
    get(modifiers, Pairs, [node(prep, Prep)|_]),
    get(prep, Prep, of),
    get(object, Prep, Whole),
    value(det, Pairs, none, Determiner),
    \+ has(possessor, Pairs),
    \+ has(ordinal, Pairs),
    (   fraction(Noun)
    ->  memberchk(Determiner, [none, a, an])
    ;   \+ has(count, Pairs),
        share(Noun, Determiner, Pairs)
    ).

share(Noun, Determiner, _) :-
    memberchk(Noun, [bulk, majority, minority, remainder, rest]),
    memberchk(Determiner, [a, an, the]).
share(Noun, Determiner, Pairs) :-
    memberchk(Noun, [ couple, dozen, fraction, handful, host, lot, multitude, number, percentage,
                      proportion, total, variety ]),
    memberchk(Determiner, [a, an]),
    \+ get(number, Pairs, plural).
% "A bunch of users are", but "a bunch of grapes is" and "a ton of bricks is".
share(Noun, a, Pairs) :-
    memberchk(Noun, [bunch, load, ton]),
    \+ get(number, Pairs, plural),
    get(modifiers, Pairs, [node(prep, Prep)|_]),
    get(object, Prep, node(noun, Whole)),
    get(noun, Whole, text(Member)),
    (   Noun == bunch
    ->  \+ ( bunched(Singular), ( Member = Singular ; atom_concat(Singular, s, Member) ) )
    ;   ( Member == people ; noun_sort(Member, Sort), \+ memberchk(Sort, [thing, unknown]) )
    ).
share(Noun, none, Pairs) :-
    (   memberchk(Noun, [all, any, lots, most, plenty, some])
    ->  true
    ;   Noun == lot,
        get(number, Pairs, plural)
    ).

%!  members(+Whole) is semidet.
%
%   With no determiner, a body of people is its members: "40% of staff are".

members(node(noun, Pairs)) :-
    get(noun, Pairs, text(Noun)),
    memberchk(Noun, [cast, clergy, crew, faculty, staff, youth]),
    \+ has(det, Pairs),
    \+ has(possessor, Pairs).

bunched(Noun) :-
    member(Noun, [ balloon, banana, carrot, daffodil, flower, grape, herb, key, rose, tulip ]).

fraction(Noun) :-
    ( atom_concat(Singular, s, Noun) -> true ; Singular = Noun ),
    memberchk(Singular, [ half, third, quarter, fourth, fifth, sixth, seventh, eighth, ninth, tenth,
                          percent ]).
