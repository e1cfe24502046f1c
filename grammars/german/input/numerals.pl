:- encoding(utf8).
:- module(german_numerals, [counted/3, numerals//3]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft(morphology/german/numbers)).
:- use_module(agreement).
:- use_module(words).
:- autoload(library(lists), [member/2, selectchk/3]).
:- autoload(redraft(morphology/german/adjectives), [adjective_form/5]).
:- autoload('../quantities/wordings', [quantity_wordings/5]).

/** <module> The count and the ordinal of a noun phrase, and what they do to their neighbours

For example, the keys of "0 Fehler" become those of "keine Fehler", and "der 2. größte" is "der
zweitgrößte".
*/

%!  counted(+Pairs0, +Context, -Pairs) is det.
%
%   An adjective that goes before the count is `leading`: "die letzten drei Tage".

counted(Pairs0, Context, Pairs) :-
    (   selectchk(count-Count, Pairs0, Others), plain(Count, Pairs0),
        said_as(Count, Pairs0, Others, Said)
    ->  Pairs1 = Said
    ;   has(to, Pairs0), get(predet, Pairs0, zwischen)
    ->  Pairs1 = [link-und|Pairs0]
    ;   Pairs1 = Pairs0
    ),
    (   get(adjectives, Pairs1, [node(adjective, First)|Later]),
        get(adjective, First, Word), atom(Word),
        (   get(degree, First, superlative), selectchk(ordinal-Rank, Pairs1, Unranked)
        ->  ranked(Rank, Word, First, Context, Adjective),
            Pairs2 = [adjectives-[Adjective|Later]|Unranked]
        ;   has(count, Pairs1), \+ has(ordinal, Pairs1), First = [_], precedes_count(Word),
            Pairs2 = [leading-node(adjective, First), adjectives-Later|Pairs1]
        )
    ->  Pairs = Pairs2
    ;   Pairs = Pairs1
    ).

plain(Count, Pairs) :-
    integer(Count),
    \+ ( member(Key, [to, compact, decimals, places]), has(Key, Pairs) ).

said_as(0, Stated, Others, [det-kein, number-Number|Pairs]) :-
    \+ get(digits, Others, yes),
    \+ has(ordinal, Others),
    \+ has(possessor, Others),
    value(det, Others, ein, Word),
    memberchk(Word, [ein, alle]),
    value(predet, Others, fast, Before),
    (   Before == alle
    ->  selectchk(predet-_, Others, Pairs)
    ;   memberchk(Before, [fast, gar, noch, praktisch, überhaupt]),
        Pairs = Others
    ),
    noun_number(Stated, unknown, Number, _).
% der eine Fehler
said_as(1, _, Others, [adjectives-[node(adjective, [adjective-ein])|Adjectives]|Pairs]) :-
    (   ( selectchk(det-alle, Others, Rest) ; selectchk(predet-alle, Others, Rest) )
    ->  Pairs = [det-der, number-singular|Rest]
    ;   ( get(det, Others, Word) -> Word \== ein ; has(possessor, Others) ),
        Pairs = [number-singular|Others]
    ),
    value(adjectives, Others, [], Adjectives).
said_as(2, _, Others, [det-beide|Pairs]) :-
    \+ has(digits, Others),
    \+ has(possessor, Others),
    ( selectchk(det-alle, Others, Pairs) ; selectchk(det-beide, Others, Pairs) ).

ranked(Rank, Word, Pairs, Context, Adjective) :-
    (   Rank == 1
    ->  Adjective = node(adjective, Pairs)
    ;   ordinal_stem(Rank, Stem),
        given(Word, Context, Given),
        adjective_form(Word, Given, superlative, ending(weak, feminine, nominative), Form),
        atom_concat(Stem, Form, Compound),
        Adjective = node(adjective, [adjective-Compound, degree-positive|Pairs])
    ).

precedes_count(Word) :-
    member(Stem, [erst, letzt, nächst, vergangen, kommend, folgend, übrig, restlich, weiter]),
    ( Word == Stem ; atom_concat(Stem, e, Word) ),
    !.

%!  numerals(+Pairs, +Gender, +Context)// is det.

numerals(Pairs, Gender, Context) -->
    (   { get(count, Pairs, Count) }
    ->  { cardinal(Count, Pairs, Gender, Context, Features) },
        [count-fd([cat-numeral|Features])]
    ;   []
    ),
    (   { get(ordinal, Pairs, Rank) }
    ->  { ordinal_stem(Rank, Stem), ordinal_digits(Rank, Digits), use(Rank, Pairs, Use),
          spelling(Context, Spelling, [])
        },
        [ordinal-fd([ cat-numeral, full-fd([cat-adjective, lex-Stem|Spelling]), short-Digits,
                      digits-Use ])]
    ;   { get(leading, Pairs, Tree) }
    ->  { described(Tree, Context, Adjective) },
        [ordinal-fd([cat-numeral, full-Adjective, digits-no])]
    ;   []
    ).

cardinal(Count, Pairs, Gender, Context, [full-Full, short-Digits, digits-Use|Compact]) :-
    (   plain(Count, Pairs), between(0, 99, Count)
    ->  format(atom(Digits), '~d', [Count]),
        (   Count == 1, Gender \== plural
        ->  Full = fd([cat-det, lex-ein, gender-Gender])
        ;   cardinal_words(Count, Plain),
            own_spelling(Context, Plain, Words),
            Full = fd([lex-Words])
        ),
        use(Count, Pairs, Use),
        Compact = []
    ;   % Only here are the locale's tables needed.
        context(style, Context, Style),
        ( get(digits, Pairs, no) -> Keys = Pairs ; Keys = [digits-yes|Pairs] ),
        quantity_wordings(count, Keys, Style, nominative, [full-Digits|Compact]),
        Full = fd([lex-Digits]),
        Use = yes
    ).

use(Value, Pairs, Use) :-
    (   get(digits, Pairs, Stated) -> Use = Stated
    ;   Value =< 9 -> Use = open
    ;   Use = yes
    ).
