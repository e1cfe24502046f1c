:- encoding(utf8).
:- module(english_articles, [indefinite_article/2]).

/** <module> "A" or "an", by the sound that follows */

:- use_module(letters).
:- use_module(spelling, [onset/1]).
:- use_module('../word_lists').
:- autoload(library(lists), [append/3]).

%!  indefinite_article(+NextText, -Article) is det.
%
%   Article is `an` if NextText, read aloud, starts with a vowel, else `a`.

indefinite_article(Text, Article) :-
    (   sub_atom(Text, 0, 1, _, Initial),
        vowel_sound(Initial, Text)
    ->  Article = an
    ;   Article = a
    ).

vowel_sound(Initial, Text) :-
    \+ never_vowel(Initial),
    (   starts_as_word(Initial, Text)
    ->  word_sound(Initial, Text)
    ;   opening(Text, Chars),
        chars_sound(Chars)
    ).

%   These sound as consonants both in a word and by name.

:- word_list(never_vowel, "b c d g j k p q t v w z B C D G J K P Q T V W Z").

%   The common case: lower case, and letters that can start a word.

starts_as_word(Initial, Text) :-
    small_letter(Initial),
    sub_atom(Text, 1, 1, _, Second),
    (   ( vowel(Second) ; Second == y )
    ->  true
    ;   vowel(Initial)
    ->  consonant(Second)
    ;   sub_atom(Text, 0, 2, _, Start),
        onset(Start),
        sub_atom(Text, 2, 1, _, Third),
        ( vowel(Third) -> true ; memberchk(Third, [r, y]) )
    ).

%   Enough of the text to decide on, however long it is.

opening(Text, Chars) :-
    (   sub_atom(Text, 0, 64, _, Opening)
    ->  atom_chars(Opening, Chars)
    ;   atom_chars(Text, Chars)
    ).

chars_sound([Char|Chars]) :-
    (   silent(Char)
    ->  chars_sound(Chars)
    ;   digit(Char)
    ->  number_sound([Char|Chars])
    ;   sub_atom('αεηιουωΑΕΗΙΟΥΩ@&=∞!', _, 1, _, Char)      % alpha, at, ampersand
    ->  true
    ;   initials([Char|Chars])
    ->  lower_case([Char], [Initial]),
        vowel_named(Initial)
    ;   shortened_title([Char|Chars])
    ->  fail
    ;   lower_case([Char], [Initial]),
        first_run([Char|Chars], Case, Letters),
        atom_chars(Word, Letters),
        (   spelled_out(Case, Word, Letters)
        ->  vowel_named(Initial)
        ;   lower_case([Char|Chars], Lowered),
            atom_chars(Text, Lowered),
            word_sound(Initial, Text)
        )
    ).

%   Quotes and brackets are not read, and a currency is read after its amount.

silent(Char) :-
    sub_atom(' \t\n"\'`“‘«„([{<*_$£€¥₹₩₽', _, 1, _, Char),
    !.

%   Initials with a small "o" for "of" or "on": "MoU", "SoC".

initials([First, o, Third|Rest]) :-
    capital(First, _),
    capital(Third, _),
    \+ ( Rest = [Next|_], ( capital(Next, _) ; small_letter(Next), Next \== s ) ).

%   "Mt." and "Sgt." are read in full.

shortened_title([First|Chars]) :-
    capital(First, Initial),
    consonant(Initial),
    small_letters(Chars, [Second|Letters]),
    atom_chars(Word, [Initial, Second|Letters]),
    made_of(Word, "bcdfghjklmnpqrstvwxz"),
    (   memberchk(Word, [ft, lt, ltd, mt, sgt])
    ->  true
    ;   append([Second|Letters], ['.'|After], Chars),
        \+ ( After = [Next|_], Next \== ' ' )
    ).

%   The first word or abbreviation, lowered: "m" of "mRNA", "MP" of "MP3".

first_run([First, Second|Chars], capitals, Letters) :-
    capital(First, _),
    capital(Second, _),
    !,
    capitals([First, Second|Chars], Letters).
first_run([First|Chars], small, [Initial|Letters]) :-
    lower_case([First], [Initial]),
    small_letters(Chars, Letters).

capitals([Char|Chars], [Small|Letters]) :-
    capital(Char, Small),
    !,
    capitals(Chars, Letters).
capitals(_, []).

small_letters([Char|Chars], [Char|Letters]) :-
    small_letter(Char),
    !,
    small_letters(Chars, Letters).
small_letters(_, []).

spelled_out(_, _, [_]).
spelled_out(small, Word, _) :-
    made_of(Word, "bcdfghjklmnpqrstvwxz"),
    \+ memberchk(Word, [mc, mr, mrs, sq, st]).
spelled_out(capitals, Word, Letters) :-
    \+ read_as_word(Word),
    atom_length(Word, Length),
    (   Length =< 3
    ->  true
    ;   Letters = [Initial|_], vowel(Initial)
    ->  Length =:= 4
    ;   \+ pronounceable(Word)
    ).

pronounceable(Word) :-
    split_string(Word, "aeiouy", "", [Consonants, _|_]),
    atom_string(Onset, Consonants),
    onset(Onset),
    \+ ( starts_with(Word, [ny]), Word \== nylon ),
    \+ ends_with(Word, [bc, cd, cp, dc, fc, fd, pc, pd, sd, tv, vc, vp]).

%   Short words in capitals, which would otherwise be taken for initials.

:- word_list(read_as_word,
    "fat fax hot hub hud lan low mac map max nas nat new no one ram raw red rom sim sip
     euro once ugly undo").

vowel_named(Letter) :- Letter \== u, vowel(Letter), !.
vowel_named(Letter) :- memberchk(Letter, [f, h, l, m, n, r, s, x]).

%   word_sound(+Initial, +Text): Text, read as a word, starts with a vowel.

word_sound(e, Text) :- !,
    (   starts_with(Text, [eu, ew])
    ->  starts_with(Text, [euler])
    ;   true
    ).
word_sound(h, Text) :- !,
    starts_with(Text, [hour, honest, honor, honour, heir, herb, 'hors d']),
    \+ starts_with(Text, [herbac, herbar, herber, herbi]).
word_sound(o, Text) :- !,
    (   starts_with(Text, [one])
    ->  starts_with(Text, [oner, onei])
    ;   \+ starts_with(Text, [once, oui])
    ).
word_sound(u, Text) :- !,
    \+ sounds_like_you(Text).
word_sound(x, Text) :- !,
    sub_atom(Text, 1, 1, _, Second),
    consonant(Second),
    Second \== y.
word_sound(y, Text) :- !,
    starts_with(Text, [yt]).
word_sound(Initial, _) :-
    vowel(Initial).

%   "U" is long before one consonant and a vowel ("user", "utility"), unless it
%   belongs to the prefix "un-" or "up-".

sounds_like_you(Text) :-
    (   starts_with(Text, [uni])
    ->  \+ ( starts_with(Text, [unid, unig, unill, unim, unin, unir, uniss, unitem]),
             \+ starts_with(Text, [unidim, unidir, unigram, unimod, uninuc])
           )
    ;   starts_with(Text, [un, up])
    ->  starts_with(Text, [unanim, unary, unesco])
    ;   starts_with(Text, [ukr, url, usb, uu])
    ->  true
    ;   sub_atom(Text, 1, 1, _, Second),
        consonant(Second),
        sub_atom(Text, 2, 1, _, Third),
        vowel(Third),
        \+ starts_with(Text, [uber, umami])
    ).

%   Eight, eleven and eighteen, alone or before "thousand", "million" and so
%   on. Four digits with no comma are read in pairs, as a year is.

number_sound(['8'|_]) :- !.
number_sound(['1', Second|Chars]) :-
    memberchk(Second, ['1', '8']),
    digit_count(Chars, 0, Count),
    ( Count mod 3 =:= 0 ; Count =:= 2 ),
    !.

digit_count([Char|Chars], Count0, Count) :-
    digit(Char),
    !,
    Count1 is Count0 + 1,
    digit_count(Chars, Count1, Count).
digit_count(_, Count, Count).
