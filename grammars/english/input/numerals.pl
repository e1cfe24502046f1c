:- module(english_numerals, [counted/2, numeral/4, numerals_apart/3]).
:- use_module(redraft(morphology/english)).
:- use_module(trees).
:- autoload(library(lists), [selectchk/3]).
:- autoload(redraft(morphology/english/units), [unit_symbol/1]).

/** <module> The count and the ordinal of a noun phrase, and what they do to their neighbours

For example, the keys of "all 0 tests" become those of "no tests".
*/

%!  counted(+Pairs0, -Pairs) is det.
%
%   Pairs says the same as Pairs0, without the words that a count or an ordinal makes absurd.

counted(Pairs0, Pairs) :-
    (   get(count, Pairs0, Count),
        \+ has(decimals, Pairs0),
        ( Key = predet ; Key = det ),
        selectchk(Key-Word, Pairs0, Others),
        totality(Word, Count, Others, Said)
    ->  Pairs1 = Said
    ;   Pairs1 = Pairs0
    ),
    (   selectchk(ordinal-1, Pairs1, Unranked),     % the largest, not the first largest
        get(adjectives, Pairs1, [node(adjective, Adjective)|_]),
        get(degree, Adjective, superlative)
    ->  Pairs = Unranked
    ;   Pairs = Pairs1
    ).

% no tests; the one test; both tests
totality(all, 0, Pairs0, Pairs) :-
    ( selectchk(det-the, Pairs0, Pairs) -> true ; Pairs = Pairs0 ).
totality(all, 1, Pairs0, Pairs) :-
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
        integer(Count),
        \+ has(digits, Pairs0),
        \+ has(decimals, Pairs0),
        \+ has(compact, Pairs0),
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

%!  numeral(+Kind, +Value, +Pairs, -Description) is det.
%
%   Kind is `count` or `ordinal`, and Pairs are the noun's.

numeral(Kind, Value, Pairs, fd([cat-numeral, full-Words, short-Digits, digits-Use])) :-
    (   Kind == ordinal
    ->  ordinal_words(Value, Words),
        ordinal_digits(Value, Digits)
    ;   grouped_digits(Value, Digits),
        (   Value == 0, says_no(Pairs)
        ->  Words = no
        ;   integer(Value)
        ->  cardinal_words(Value, Words)
        ;   Words = Digits
        )
    ),
    (   get(digits, Pairs, Stated)
    ->  Use = Stated
    ;   Words == no
    ->  Use = no
    ;   integer(Value), Value >= 0, Value =< 9
    ->  Use = open
    ;   Use = yes
    ).

% "No files" and "almost no files", but "at least zero files".
says_no(Pairs) :-
    value(det, Pairs, a, Determiner),
    memberchk(Determiner, [a, an]),
    \+ has(possessor, Pairs),
    \+ has(ordinal, Pairs),
    value(predet, Pairs, almost, Word),
    memberchk(Word, [ absolutely, almost, essentially, nearly, practically, still, virtually ]).
