:- module(english_message_readings, [token_readings/2, other_number/4, slot_use/2]).
:- use_module(redraft(morphology/english),
              [adjective_degree/3, noun_plural/2, plural_noun/1, verb_form/3]).
:- use_module(redraft(morphology/english/exceptions),
              [noun_exception/2, verb_exception/5]).
:- use_module(redraft(morphology/english/noun_classes), [unchanging/1]).
:- use_module(redraft(morphology/english/singulars), [noun_singular/2]).
:- use_module(function_words).
:- use_module(vocabulary).
:- use_module(library(lists)).
:- autoload('../licences/words/noun_kinds', [listed_noun/2]).

/** <module> What a token could be, and at what cost

A token goes in, and w(At, Word, Readings) comes out, with a cost for each reading. "Reports" is
noun(plural, report)-0, and verb(singular, saying)-0. A rare reading costs about 20.

Stems are guessed from the ending, and the grammar's own morphology then confirms them.
*/

%!  token_readings(+Token, -Word) is det.

token_readings(word(At, Lower, Written), w(At, Lower, Readings)) :-
    findall(Reading-Own, closed_reading(Lower, Reading, Own), Closed),
    (   Closed \== [], \+ also_open(Lower)
    ->  Readings = Closed
    ;   findall(Reading-Cost, open_reading(Lower, Reading, Cost), Known),
        ( Known == [] -> findall(Guess-Cost, guess(Lower, Guess, Cost), Open) ; Open = Known ),
        as_name(Lower, Written, Open, Named),
        append(Closed, Named, Readings)
    ).
token_readings(name(At), w(At, '', [name-0])).
token_readings(number(At, Digits), w(At, Digits, [numeral(Number)-0])) :-
    ( Digits == '1' -> Number = singular ; Number = plural ).
token_readings(sign(At, Char), w(At, Char, [sign(Char)-0])).
token_readings(slot(At, Name, Yields), w(At, '', Readings)) :-
    slot_use(Name, Use),
    once(slot_readings(Yields, Use, Readings)).

% The "s" of a product's name or of initials makes no plural: "{n} Jenkins jobs", "{n} DNS records".
as_name(Lower, Written, Open, Readings) :-
    (   Lower \== Written,
        memberchk(noun(plural, Stem)-_, Open),
        \+ word_classes(Stem, _),
        \+ noun_exception(Stem, Lower)
    ->  (   upcase_atom(Written, Written)
        ->  Readings = [name-0]
        ;   sub_atom(Written, _, 1, 1, Last), \+ downcase_atom(Last, Last)
        ->  Readings = Open                                 % URLs
        ;   Readings = [name-3|Open]
        )
    ;   memberchk(Written, ['OS', 'Windows'])
    ->  Readings = [name-3|Open]
    ;   Readings = Open
    ).

slot_readings(any, count, [count(sure)-0, value(singular)-30, label-12]).
slot_readings(any, label, [count(unsure)-45, value(singular)-0, label-0]).
slot_readings(any, several, [count(sure)-0, value(plural)-2, label-8]).
slot_readings(any, unknown, [count(unsure)-2, value(singular)-0, label-0]).
slot_readings(number, _, [count(sure)-0, label-20]).
slot_readings(name, several, [value(plural)-0, label-0]).
slot_readings(name, _, [value(singular)-0, label-0]).
slot_readings(ordinal, _, [adjective-0, name-10]).
slot_readings(amount, _, [name-0]).
slot_readings(time, _, [name-0, adverb-2]).
slot_readings(pronoun(owner), _, [determiner(any)-0]).
slot_readings(pronoun(Role), _, [pronoun_slot(Role)-0]).

%!  slot_use(+Name:string, -Use) is det.
%
%   What a slot's name suggests: a `count`, a `label`, `several` things (or how many), or `unknown`.

slot_use(Name, Use) :-
    string_lower(Name, Lower),
    split_string(Lower, "._", "0123456789", Strings),
    findall(Part, ( member(String, Strings), atom_string(Part, String) ), Parts),
    Parts = [First|_],
    last(Parts, Last),
    (   (   memberchk(Last, [n, m, k, num, total, qty, quantity, len, length])
        ;   sub_atom(Last, _, _, 0, count)
        ;   memberchk(First, [n, num, nb, count, total])
        )
    ->  Use = count
    ;   Parts == [number]
    ->  Use = unknown
    ;   ( label_noun(Last) ; memberchk(Last, [v, name, date, time, ref, title]) )
    ->  Use = label
    ;   ( noun_stem(Last, _, _) ; memberchk(Last, [list, who]) )
    ->  Use = several
    ;   Use = unknown
    ).

closed_reading(Word, Reading, Cost) :-
    function_word(Word, Reading),
    ( Reading == preposition, function_word(Word, subordinator) -> Cost = 5 ; Cost = 0 ).

open_reading(Word, name, 0) :-
    unit_symbol(Word).
open_reading(Word, Reading, Cost) :-
    \+ unit_symbol(Word),
    (   word_classes(Word, Classes),
        plain_reading(Word, Classes, Reading, Cost)
    ;   noun_stem(Word, Stem, Cost),
        Reading = noun(plural, Stem)
    ;   verb_stem(Word, Form, Stem, Rarity),
        verb_type(Stem, Type),
        inflected_verb(Form, Type, Rarity, Reading, Cost)
    ;   compared(Word),
        Reading = adjective,
        Cost = 0
    ).

plain_reading(Word, Classes, noun(Number, Word), Cost) :-
    noun_cost(Classes, Listed),
    \+ noun_stem(Word, _, _),
    (   verb_stem(Word, third_singular, _, 0) -> Cost = 18                      % remains
    ;   ends(Word, n), verb_exception(Stem, _, Past, Word, _), Past \== Word, Stem \== Word
    ->  Cost = 32                                                               % known
    ;   Cost = Listed
    ),
    noun_number(Word, Number).
plain_reading(Word, Classes, verb(Form, Type), Cost) :-
    verb_cost(Classes, Rarity),
    (   verb_exception(Stem, _, Word, _, _), Stem \== Word     % "found" is seldom a present
    ->  Cost = 40
    ;   verb_form(Word, past, Word), \+ memberchk(Word, [cost, fit])  % "read" tells of an event
    ->  Cost is Rarity + 1
    ;   Cost = Rarity
    ),
    verb_type(Word, Type),
    member(Form, [base, plural]).
plain_reading(_, Classes, adjective, Cost) :- class_cost(Classes, 'A', a, Cost).
plain_reading(_, Classes, adverb, Cost) :-
    class_cost(Classes, 'R', r, Rarity),
    Cost is Rarity * 2.

inflected_verb(third_singular, Type, Cost, verb(singular, Type), Cost).
inflected_verb(past, Type, _, verb(past, Type), 0).
inflected_verb(past_participle, Type, _, verb(participle, Type), 0).
inflected_verb(present_participle, Type, _, verb(gerund, Type), 0).

class_cost(Classes, Common, Rare, Cost) :-
    (   sub_atom(Classes, _, 1, _, Common) -> Cost = 0
    ;   sub_atom(Classes, _, 1, _, Rare) -> Cost = 18
    ).

verb_cost(Classes, Cost) :-
    ( sub_atom(Classes, _, 1, _, u) -> Cost = 9 ; class_cost(Classes, 'V', v, Cost) ).

% Any verb or adjective can be pressed into use as a noun: "3 reverts".
noun_cost(Classes, Cost) :-
    ( class_cost(Classes, 'N', n, Listed) -> Cost = Listed ; Classes \== 'R', Cost = 32 ).

compared(Word) :-
    member(Ending-Degree, [er-comparative, est-superlative]),
    atom_concat(Start, Ending, Word),
    ( Stem = Start ; atom_concat(Start, e, Stem) ; sub_atom(Start, 0, _, 1, Stem)
    ; swap_ending(Start, i, y, Stem)
    ),
    word_classes(Stem, Classes),
    sub_atom(Classes, _, 1, _, 'A'),
    adjective_degree(Stem, Degree, Word),
    !.

noun_number(Word, Number) :-
    (   plural_noun(Word) -> Number = plural
    ;   noun_plural(Word, Word) -> Number = any
    ;   Number = singular
    ).

% An unknown word.
guess(Word, Reading, Cost) :-
    (   ends(Word, ly)
    ->  member(Reading-Cost, [adverb-0, adjective-5])
    ;   ends(Word, ed)
    ->  member(Reading-Cost, [verb(past, plain)-0, verb(participle, plain)-0])
    ;   member(Prefix, [un, re, 're-', 'pre-', 'auto-']), atom_concat(Prefix, Done, Word),
        verb_exception(Base, _, _, Done, _), Base \== Done
    ->  member(Reading-Cost, [verb(participle, plain)-0, adjective-0])       % unhidden
    ;   ends(Word, ing)
    ->  member(Reading-Cost, [verb(gerund, plain)-0, noun(singular, Word)-10])
    ;   guessed_singular(Word, Stem)
    ->  member(Reading-Cost, [noun(plural, Stem)-0, verb(singular, plain)-22])
    ;   member(Ending, [able, ible, ous, ful, less, ive, ical, ic, est]),
        ends(Word, Ending)
    ->  member(Reading-Cost, [adjective-0, noun(singular, Word)-8])
    ;   noun_number(Word, Number),
        member(Reading-Cost,
               [noun(Number, Word)-2, adjective-12, verb(base, plain)-22, verb(plural, plain)-30])
    ).

ends(Word, Ending) :-
    sub_atom(Word, Before, _, 0, Ending),
    Before > 1.

swap_ending(Word, Old, New, Stem) :-
    atom_concat(Start, Old, Word),
    atom_concat(Start, New, Stem).

% Word is the plural of a listed noun.
noun_stem(Word, Stem, Cost) :-
    findall(Own-Found, noun_stems(Word, Found, Own), Stems),
    keysort(Stems, [Cost-Stem|_]).

noun_stems(Word, Stem, Cost) :-
    (   noun_exception(Stem, Word)
    ;   member(Old-New, [s-'', ies-y, es-'', zzes-z, ses-sis, ves-f, ves-fe, ices-ex,
                         ices-ix]),
        swap_ending(Word, Old, New, Stem),
        \+ ( Old == s, ends(Word, ss) )
    ;   \+ ends(Word, s), noun_singular(Word, Stem)
    ),
    Stem \== Word,
    word_classes(Stem, Classes),
    noun_cost(Classes, Cost),
    noun_plural(Stem, Usual),
    Usual \== Stem,
    ( Cost < 32 -> true ; Usual == Word ),
    ( unchanging(Word) -> plural_noun(Word), Cost =:= 0 ; true ).

guessed_singular(Word, Stem) :-
    (   noun_exception(Stem, Word), Stem \== Word
    ->  true
    ;   atomic_list_concat([First, Second|Parts], -, Word),
        select(Part, [First, Second|Parts], Singular, Changed),
        noun_stem(Part, Singular, _),
        atomic_list_concat(Changed, -, Stem),
        noun_plural(Stem, Word)
    ->  true
    ;   atom_concat(Letters, us, Word),                     % "vCPUs"
        \+ ( member(Vowel, [a, e, i, o, u, y]), sub_atom(Letters, _, _, _, Vowel) ),
        atom_length(Letters, Length), Length > 2
    ->  atom_concat(Stem, s, Word)
    ;   member(Ending, [ies, is, us, ches, ses]),           % "smoothies", "safaris", "mustaches"
        ends(Word, Ending),
        atom_concat(Stem, s, Word),
        listed_noun(Stem, _),
        \+ listed_noun(Word, _)
    ->  true
    ;   member(Old-New, [ies-y, izzes-iz, sses-ss, shes-sh, tches-tch, nches-nch, xes-x,
                         men-man, s-'']),
        ends(Word, Old)
    ->  \+ ends(Word, ss),
        \+ ( ( ends(Word, us) ; ends(Word, is) ), atom_length(Word, Length), Length > 4 ),
        swap_ending(Word, Old, New, Stem)
    ).

verb_stem(Word, Form, Stem, Cost) :-
    (   regular_ending(Ending, Forms, Replacements),
        atom_concat(Start, Ending, Word),
        \+ ( sub_atom(Word, _, _, 0, eed), word_classes(Word, _) ),     % "feed" is no form of "fee"
        (   member(New, Replacements), atom_concat(Start, New, Stem)
        ;   Forms \== [third_singular], sub_atom(Start, 0, _, 1, Stem)
        ),
        member(Form, Forms)
    ;   member(Prefix, ['', re, un, over, under, mis, out, pre, up, with, fore]),
        atom_concat(Prefix, Root, Word),
        (   verb_exception(Base, _, Root, _, _), Form = past
        ;   verb_exception(Base, _, _, Root, _), Form = past_participle
        ),
        atom_concat(Prefix, Base, Stem)
    ),
    word_classes(Stem, Classes),
    verb_cost(Classes, Cost),
    once(( verb_form(Stem, Form, Word) ; atom_concat(Stem, led, Word) )).

regular_ending(s, [third_singular], ['']).
regular_ending(es, [third_singular], ['']).
regular_ending(ies, [third_singular], [y]).
regular_ending(ed, [past, past_participle], ['', e]).
regular_ending(ied, [past, past_participle], [y]).
regular_ending(ing, [present_participle], ['', e]).

%!  other_number(+Category, +Number, +Word, -Other) is semidet.
%
%   Word, in lower case, has this Number, and Other is its form in the other number.

other_number(Category, singular, Word, Other) :-
    (   number_pair(Category, Word, Plural) -> Other = Plural
    ;   Category == noun -> noun_plural(Word, Other)
    ;   Category == verb, verb_stem(Word, third_singular, Stem, _) -> Other = Stem
    ;   Category == verb -> guessed_singular(Word, Other)
    ).
other_number(Category, plural, Word, Other) :-
    (   number_pair(Category, Singular, Word) -> Other = Singular
    ;   Category == verb -> verb_form(Word, third_singular, Other)
    ;   Category == noun, noun_stem(Word, Stem, _) -> Other = Stem
    ;   Category == noun, ends(Word, ices), noun_exception(Stem, Word) -> Other = Stem
    ;   Category == noun, \+ plural_noun(Word) -> guessed_singular(Word, Other)
    ).
