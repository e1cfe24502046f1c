:- encoding(utf8).
:- module(english_letters,
          [ plain_word/1,
            made_of/2,
            vowel/1,
            consonant/1,
            small_letter/1,
            capital/2,
            digit/1,
            lower_initial/2,
            lower_case/2,
            ends_with/2,
            starts_with/2
          ]).

/** <module> Letters and their case

char_type/2 and downcase_atom/2 follow the locale, so the alphabet is spelled
out here.
*/

:- use_module('../word_lists').

%!  vowel(+Char) is semidet.
%!  consonant(+Char) is semidet.
%!  digit(+Char) is semidet.
%
%   Vowels and consonants are in lower case; "y" counts as a consonant.

:- word_list(vowel, "a e i o u à á â ä å è é ê ë í î ï ó ô ö ø ú û ü").
:- word_list(consonant, "b c d f g h j k l m n p q r s t v w x y z ç ñ").
:- word_list(digit, "0 1 2 3 4 5 6 7 8 9").

%!  small_letter(+Char) is semidet.

small_letter(Char) :- consonant(Char), !.
small_letter(Char) :- vowel(Char).

%!  capital(+Capital, -Small) is semidet.

capital(Capital, Small) :-
    char_code(Capital, Code),
    (   Code =< 0'Z
    ->  Code >= 0'A
    ;   Code >= 0'À, Code =< 0'Ü, Code =\= 0'×
    ),
    SmallCode is Code + 32,
    char_code(Small, SmallCode).

%!  plain_word(+Text) is semidet.
%
%   Text is one or more of the letters a to z, with the accents that loan words keep.

plain_word(Text) :-
    Text \== '',
    made_of(Text, "abcdefghijklmnopqrstuvwxyzàáâãäåçèéêëíîïñóôöøúûü").

%!  made_of(+Text, +Chars:string) is semidet.

made_of(Text, Chars) :-
    split_string(Text, "", Chars, [""]).

%!  lower_initial(+Text, -Lowered) is det.

lower_initial(Text, Lowered) :-
    (   sub_atom(Text, 0, 1, After, Initial),
        capital(Initial, Small)
    ->  sub_atom(Text, 1, After, 0, Rest),
        atom_concat(Small, Rest, Lowered)
    ;   Lowered = Text
    ).

%!  lower_case(+Chars, -Lowered) is det.

lower_case([], []).
lower_case([Char|Chars], [Lowered|Rest]) :-
    (   capital(Char, Small)
    ->  Lowered = Small
    ;   Lowered = Char
    ),
    lower_case(Chars, Rest).

%!  ends_with(+Text, +Endings:list) is semidet.

ends_with(Text, [Ending|Endings]) :-
    (   sub_atom(Text, _, _, 0, Ending)
    ->  true
    ;   ends_with(Text, Endings)
    ).

%!  starts_with(+Text, +Beginnings:list) is semidet.

starts_with(Text, [Beginning|Beginnings]) :-
    (   sub_atom(Text, 0, _, _, Beginning)
    ->  true
    ;   starts_with(Text, Beginnings)
    ).
