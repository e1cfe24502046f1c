:- encoding(utf8).
:- module(english_message_writing, [writes/1, abbreviation/1, invisible/1]).

/** <module> How English is written

What common/messages/tokens.pl needs to know to find the words of a message.
*/

%!  writes(?Custom) is nondet.

writes(quotes('"', '"')).
writes(quotes('\'', '\'')).
writes(quotes('`', '`')).
writes(quotes('`', '\'')).
writes(quotes('“', '”')).
writes(quotes('‘', '’')).
writes(quotes('«', '»')).
writes(sign(@, at)).
writes(sign(&, and)).
writes(clitic(Word)) :-
    memberchk(Word, ['\'s', '\'re', '\'ve', '\'ll', '\'d', '\'m']).
writes(bare_apostrophe).
writes(either_number(Letters)) :-
    memberchk(Letters, [[s], ['S'], [e, s], [i, e, s]]).

%!  abbreviation(+Word:atom) is semidet.
%
%   A stop after Word ends no sentence.

abbreviation(Word) :-
    memberchk(Word, ['Mr', 'Mrs', 'Ms', 'Dr', 'Prof', 'St', 'No', 'e.g', 'i.e', vs, approx,
                     excl, incl, misc, sq]).

%!  invisible(+Char) is semidet.
%
%   Char may stand between an article and its word.

invisible(Char) :-
    memberchk(Char, [' ', '\n', '\u00A0', *, '_', '"', '\'', '`', '“', '‘', '«', '(', '[']).
