:- encoding(utf8).
:- module(german_message_writing, [writes/1, abbreviation/1, for_all_genders/3]).
:- use_module(library(lists), [member/2]).

/** <module> How German is written

What common/messages/tokens.pl needs to know to find the words of a message.
*/

%!  writes(?Custom) is nondet.

writes(quotes(Open, Close)) :-
    memberchk(Open-Close, ['„'-'“', '‚'-'‘', '»'-'«', '«'-'»', '›'-'‹', '“'-'”']).
writes(quotes('„', '"')).
writes(quotes(Sign, Sign)) :-
    memberchk(Sign, ['"', '\'', '`']).
writes(sign(&, und)).
writes(either_number(Letters)) :-
    memberchk(Letters, [[e], [n], [s], [r], [e, n], [e, r], [s, e], [i, n], [n, e, n]]).
writes(inner_sign(Sign, Letters)) :-
    member(Sign, [*, :, '_', '·', /]),
    member(Letters, [[i, n], [i, n, n, e, n]]).
writes(hyphenated_heads).

%!  abbreviation(+Word:atom) is semidet.
%
%   A stop after Word ends no sentence.

abbreviation(Word) :-
    memberchk(Word, [ 'B', 'Dr', 'Nr', 'Prof', 'St', bzw, ca, d, evtl, ggf, h, inkl, insg, max,
                      mind, u, vgl, z, 'z.B', 'd.h', 'u.a', zzgl
                    ]).

%!  for_all_genders(+Word, -Singular, -Plural) is semidet.
%
%   Word is one of these two, such as "Leser*in" and "Leser*innen", or "LeserIn" and "LeserInnen".

for_all_genders(Word, Singular, Plural) :-
    ( atom_concat(Singular, nen, Word) -> true ; Singular = Word ),
    (   sub_atom(Singular, Before, 2, 0, 'In')
    ->  Before > 3
    ;   sub_atom(Singular, _, 3, 0, End),
        atom_chars(End, [Sign, i, n]),
        once(writes(inner_sign(Sign, _)))
    ),
    atom_concat(Singular, nen, Plural).
