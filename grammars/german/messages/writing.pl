:- encoding(utf8).
:- module(german_message_writing, [writes/1, abbreviation/1]).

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
writes(hyphenated_heads).

%!  abbreviation(+Word:atom) is semidet.
%
%   A stop after Word ends no sentence.

abbreviation(Word) :-
    memberchk(Word, [ 'B', 'Dr', 'Nr', 'Prof', 'St', bzw, ca, d, evtl, ggf, h, inkl, insg, max,
                      mind, u, vgl, z, 'z.B', 'd.h', 'u.a', zzgl
                    ]).
