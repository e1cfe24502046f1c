:- module(german_letters,
          [ ends_in/2,
            ends_in/3,
            syllables/2,
            vowel/1,
            starts_like_word/1,
            capitalised/2,
            uncapitalised/2,
            has_capital/1,
            last_word/4,
            umlauted/2,
            replaced/4,
            swiss_spelling/2
          ]).
:- encoding(utf8).
:- use_module(library(lists), [append/3, member/2, reverse/2]).

/** <module> What German endings depend on

A word goes in, and a fact about its spelling comes out: umlauted('Baum', 'Bäum').
*/

%!  ends_in(+Word, +Endings:list) is semidet.
%!  ends_in(+Word, +Endings:list, -Start) is semidet.
%
%   Word is Start and the first of Endings that fits.

ends_in(Word, Endings) :-
    member(Ending, Endings),
    sub_atom(Word, _, _, 0, Ending),
    !.

ends_in(Word, Endings, Start) :-
    member(Ending, Endings),
    atom_concat(Before, Ending, Word),
    !,
    Start = Before.

%!  syllables(+Word, ?Count) is semidet.
%
%   Counts the runs of vowels.

syllables(Word, Count) :-
    atom_chars(Word, Letters),
    vowel_runs(Letters, consonant, 0, Runs),
    Count = Runs.

vowel_runs([], _, Count, Count).
vowel_runs([Letter|Letters], Before, Count0, Count) :-
    (   vowel(Letter)
    ->  ( Before == vowel -> Count1 = Count0 ; Count1 is Count0 + 1 ),
        vowel_runs(Letters, vowel, Count1, Count)
    ;   vowel_runs(Letters, consonant, Count0, Count)
    ).

%!  vowel(+Letter) is semidet.

vowel(Letter) :-
    sub_atom(aeiouyäöüéAEIOUÄÖÜ, _, 1, _, Letter),
    !.

%!  starts_like_word(+Letters:atom) is semidet.
%
%   Letters has a vowel, and the consonants before it can begin a word. So "antworten" is not "an"
%   and "tworten".

starts_like_word(Word) :-
    sub_atom(Word, Length, 1, _, Letter),
    vowel(Letter),
    !,
    (   Length =< 1
    ->  \+ sub_atom(Word, 0, 1, _, ß)
    ;   sub_atom(Word, 0, Length, _, Onset),
        memberchk(Onset, [ bl, br, ch, chl, chr, cl, cr, dr, fl, fr, gl, gn, gr, kl, kn, kr, pf,
                           pfl, pfr, ph, phr, pl, pr, ps, rh, sc, sch, schl, schm, schn, schr, schw,
                           scr, sh, sk, skl, sp, spl, spr, st, str, th, tr, wr, zw
                         ])
    ).

%!  capitalised(+Word, -Capitalised) is det.
%!  uncapitalised(+Word, -Uncapitalised) is det.
%!  has_capital(+Word) is semidet.
%
%   These concern the first letter only.

capitalised(Word, Capitalised) :-
    (   atom_codes(Word, [Small|Rest]),
        small_letter(Small)
    ->  Capital is Small - 32,
        atom_codes(Capitalised, [Capital|Rest])
    ;   Capitalised = Word
    ).

uncapitalised(Word, Uncapitalised) :-
    (   atom_codes(Word, [Capital|Rest]),
        Small is Capital + 32,
        small_letter(Small)
    ->  atom_codes(Uncapitalised, [Small|Rest])
    ;   Uncapitalised = Word
    ).

has_capital(Word) :-
    \+ uncapitalised(Word, Word).

small_letter(Code) :-
    (   between(0'a, 0'z, Code)
    ->  true
    ;   between(0'à, 0'þ, Code),
        Code =\= 0'÷
    ).

%!  last_word(+Text, +Separators:list, -Start, -Word) is semidet.
%
%   Word follows the last of the Separators in Text, with which Start ends.

last_word(Text, Separators, Start, Word) :-
    findall(After, ( member(Separator, Separators), sub_atom(Text, _, 1, After, Separator) ), All),
    sort(All, [Length|_]),
    Length > 0,
    sub_atom(Text, Before, Length, 0, Word),
    sub_atom(Text, 0, Before, _, Start).

%!  umlauted(+Word, -Umlauted) is semidet.
%
%   Changes the last a, o, u or au: Äpfel, Häus, Säl.

umlauted(Word, Umlauted) :-
    atom_chars(Word, Letters),
    reverse(Letters, Backwards),
    append(End, Rest, Backwards),
    umlaut_backwards(Rest, Changed),
    !,
    append(End, Changed, All),
    reverse(All, Forwards),
    atom_chars(Umlauted, Forwards).

umlaut_backwards([u, Letter|Rest], [u, Umlaut|Rest]) :-
    memberchk(Letter-Umlaut, [a-ä, 'A'-'Ä']).
umlaut_backwards([a, a|Rest], [ä|Rest]).
umlaut_backwards([Letter|Rest], [Umlaut|Rest]) :-
    memberchk(Letter-Umlaut, [a-ä, o-ö, u-ü, 'A'-'Ä', 'O'-'Ö', 'U'-'Ü']).

%!  replaced(+Text, +Old, +New, -Replaced:atom) is det.

replaced(Text, Old, New, Replaced) :-
    atomic_list_concat(Parts, Old, Text),
    atomic_list_concat(Parts, New, Replaced).

%!  swiss_spelling(+Text, -Swiss:atom) is det.
%
%   Switzerland writes "ss" for "ß".

swiss_spelling(Text, Swiss) :-
    replaced(Text, ß, ss, Swiss).
