:- module(english_numerals, [counted/2, numeral/5, numerals_apart/3]).
:- use_module(redraft(morphology/english)).
:- use_module(agreement, [plain_count/2]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload(library(lists), [member/2, selectchk/3]).
:- autoload(redraft(morphology/english/units), [unit_symbol/1]).
:- autoload('../quantities/amounts', [code_follows/2]).
:- autoload('../quantities/number_words', [ordinal_wordings/4]).
:- autoload('../quantities/wordings', [quantity_wordings/5]).

/** <module> The count and the ordinal of a noun phrase, and what they do to their neighbours

For example, the keys of "all 0 tests" become those of "no tests".
*/

%!  counted(+Pairs0, -Pairs) is det.
%
%   Pairs says the same as Pairs0, without the words that a count or an ordinal makes absurd.

counted(Pairs0, Pairs) :-
    (   get(count, Pairs0, Count),
        plain_count(Count, Pairs0),
        ( Key = predet ; Key = det ),
        selectchk(Key-Word, Pairs0, Others),
        totality(Word, Count, Others, Said)
    ->  Pairs1 = Said
    ;   has(to, Pairs0), get(predet, Pairs0, between)
    ->  Pairs1 = [link-and|Pairs0]
    ;   Pairs1 = Pairs0
    ),
    (   selectchk(ordinal-1, Pairs1, Unranked),     % the largest, not the first largest
        get(adjectives, Pairs1, Adjectives),
        member(Adjective, Adjectives),
        superlative(Adjective)
    ->  Pairs = Unranked
    ;   Pairs = Pairs1
    ).

superlative(node(adjective, Pairs)) :-
    get(degree, Pairs, superlative).
superlative(text(Word)) :-
    (   sub_atom(Word, 0, _, _, 'most ')
    ;   memberchk(Word, [ best, biggest, closest, deepest, fastest, greatest, highest, hottest,
                          cheapest, coldest, largest, latest, longest, lowest, nearest, newest,
                          oldest, richest, safest, shortest, slowest, smallest, strongest, tallest,
                          weakest, worst, youngest ])
    ;   sub_atom(Word, _, _, 0, iest),          % busiest, earliest
        \+ sub_atom(Word, _, _, 0, priest)
    ).

% no tests; the one test; both tests
totality(Word, 0, Pairs0, Pairs) :-
    memberchk(Word, [all, just, only]),
    ( selectchk(det-the, Pairs0, Pairs) -> true ; Pairs = Pairs0 ).
totality(Word, 1, Pairs0, Pairs) :-
    memberchk(Word, [all, both]),
    ( ( has(det, Pairs0) ; has(possessor, Pairs0) ) -> Pairs = Pairs0 ; Pairs = [det-the|Pairs0] ).
totality(Word, 2, Pairs0, [predet-both, number-plural|Pairs]) :-
    memberchk(Word, [all, both]),
    \+ has(digits, Pairs0),
    selectchk(count-_, Pairs0, Pairs).

%!  numerals_apart(+Next, +Pairs0, -Pairs) is det.
%
%   Next is the tree that follows the count. Where it is or may become a figure, the count is in
%   words: "twelve 10 kg bags".

numerals_apart(Next, Pairs0, Pairs) :-
    (   get(count, Pairs0, Count),
        plain_count(Count, Pairs0),
        \+ has(digits, Pairs0),
        wording(Next, Wording),
        figure(Wording, Count)
    ->  Pairs = [digits-no|Pairs0]
    ;   Pairs = Pairs0
    ).

figure(text(Text), _) :-
    sub_atom(Text, 0, 1, _, First),
    sub_atom('0123456789', _, 1, _, First).
figure(node(adjective, Pairs), Count) :-
    get(adjective, Pairs, Word),
    atom(Word),
    figure(text(Word), Count).
figure(node(percent, _), _).
figure(node(duration, _), _).
figure(node(fraction, _), _).
figure(node(date, _), _).
figure(node(time, _), _).
figure(node(money, Pairs), _) :-                % "12 $5 bags" is clear, but "12 5 CHF bags" is not.
    get(currency, Pairs, Code),
    code_follows('en-US', Code).
figure(node(amount, Pairs), Count) :-
    \+ get(digits, Pairs, no),
    % "12 three-day trips" needs no help.
    \+ ( Count > 9, \+ has(digits, Pairs), starts_in_words(Pairs) ).

starts_in_words(Pairs) :-
    get(amount, Pairs, Value),
    integer(Value),
    between(0, 9, Value),
    \+ has(decimals, Pairs),
    \+ ( get(unit, Pairs, Unit), unit_symbol(Unit) ).

%!  numeral(+Kind, +Value, +Pairs, +Context, -Description) is det.
%
%   Kind is `count` or `ordinal`, and Pairs are the noun's.

numeral(Kind, Value, Pairs, Context, fd([cat-numeral|Features])) :-
    Features = [full-Words, short-Digits, digits-Use|More],
    context(style, Context, Style),
    (   Kind == ordinal
    ->  ordinals(Value, Style, Words, Digits),
        More = []
    ;   plain_count(Value, Pairs), abs(Value) < 100
    ->  format(atom(Digits), '~d', [Value]),
        ( Value == 0, says_no(Pairs) -> Words = no ; cardinal_words(Value, Words) ),
        More = []
    ;   % Only here are the locale's tables needed.
        ( get(digits, Pairs, no) -> Keys = Pairs ; Keys = [digits-yes|Pairs] ),
        quantity_wordings(count, Keys, Style, [full-Digits|More], _),
        Words = Digits
    ),
    (   get(digits, Pairs, Stated)
    ->  Use = Stated
    ;   Words == no
    ->  Use = no
    ;   Words \== Digits, Value >= 0, Value =< 9
    ->  Use = open
    ;   Use = yes
    ).

ordinals(Rank, Style, Words, Digits) :-
    (   Rank > 100, has(locale, Style)
    ->  ordinal_wordings(Rank, Style, Words, Digits)
    ;   ordinal_words(Rank, Words),
        ordinal_digits(Rank, Digits)
    ).

% "No files" and "almost no files", but "at least zero files".
says_no(Pairs) :-
    value(det, Pairs, a, Determiner),
    memberchk(Determiner, [a, an]),
    \+ has(possessor, Pairs),
    \+ has(ordinal, Pairs),
    value(predet, Pairs, almost, Word),
    memberchk(Word, [ absolutely, almost, essentially, nearly, practically, still, virtually ]).
