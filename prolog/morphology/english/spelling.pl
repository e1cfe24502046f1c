:- module(english_spelling,
          [ inflect_as_written/4,
            add_s/2,
            add_suffix/3,
            replace_ending/4,
            closed_syllable/1,
            onset/1
          ]).

/** <module> How a word's spelling changes under a suffix */

:- use_module(letters).
:- use_module('../word_lists').

:- meta_predicate inflect_as_written(2, +, +, -).

%!  inflect_as_written(:Rule, +Suffix, +Word, -Inflected) is semidet.
%
%   Applies Rule, which knows only lower case, and keeps Word's capital. An
%   abbreviation or a number just takes Suffix ("PDFs", "DMed"). What ends in
%   punctuation or another script stays as it is. Fails only if Rule does.

inflect_as_written(Rule, Suffix, Word, Inflected) :-
    (   sub_atom(Word, _, 1, 0, Last),
        small_letter(Last)
    ->  lower_initial(Word, Lowered),
        call(Rule, Lowered, Result),
        restore_initial(Word, Lowered, Result, Inflected)
    ;   Suffix == s,
        ends_with(Word, ['S', 'X'])
    ->  atom_concat(Word, es, Inflected)
    ;   sub_atom(Word, _, 1, 0, Last),
        ( capital(Last, _) ; digit(Last) )
    ->  atom_concat(Word, Suffix, Inflected)
    ;   Inflected = Word
    ).

restore_initial(Word, Word, Result, Inflected) :-
    !,
    Inflected = Result.
restore_initial(_, _, Result, Inflected) :-
    sub_atom(Result, 0, 1, After, Small),
    sub_atom(Result, 1, After, 0, Rest),
    char_code(Small, SmallCode),
    Code is SmallCode - 32,
    char_code(Capital, Code),
    atom_concat(Capital, Rest, Inflected).

%!  add_s(+Word, -Inflected) is det.
%
%   The "-s" that nouns and verbs share: "boxes", "tries", "plays".

add_s(Word, Inflected) :-
    sub_atom(Word, _, 1, 0, Last),
    (   add_es(Last, Word, Result)
    ->  Inflected = Result
    ;   atom_concat(Word, s, Inflected)
    ).

add_es(s, Word, Inflected) :- atom_concat(Word, es, Inflected).
add_es(x, Word, Inflected) :- atom_concat(Word, es, Inflected).
add_es(z, Word, Inflected) :- add_suffix(Word, es, Inflected).
add_es(h, Word, Inflected) :-
    ends_with(Word, [ch, sh]),
    atom_concat(Word, es, Inflected).
add_es(y, Word, Inflected) :-
    y_is_vowel(Word),
    replace_ending(Word, y, ies, Inflected).

%!  add_suffix(+Word, +Suffix, -Inflected) is det.
%
%   Adds a Suffix that starts with a vowel: `ed`, `ing`, `er`, `est` or `es`.

add_suffix(Word, Suffix, Inflected) :-
    sub_atom(Word, _, 1, 0, Last),
    (   Last == c, ends_with(Word, [cc])        % It is said as letters: "cc'd", "bcc'ing".
    ->  ( Suffix == ed -> Ending = d ; Ending = Suffix ),
        atomic_list_concat([Word, Ending], '\'', Inflected)
    ;   stem(Last, Word, Suffix, Stem)
    ->  atom_concat(Stem, Suffix, Inflected)
    ;   doubles(Last, Word)
    ->  atomic_list_concat([Word, Last, Suffix], Inflected)
    ;   atom_concat(Word, Suffix, Inflected)
    ).

stem(e, Word, Suffix, Stem) :-
    (   Suffix \== ing
    ->  atom_concat(Stem, e, Word)
    ;   replace_ending(Word, ie, y, Stem)
    ->  true
    ;   \+ ends_with(Word, [ee, '\u00e9e', oe, ye]),
        atom_concat(Stem, e, Word)
    ).
stem(y, Word, Suffix, Stem) :-
    Suffix \== ing,
    y_is_vowel(Word),
    replace_ending(Word, y, i, Stem).
stem(c, Word, _, Stem) :-
    (   ends_with(Word, [ic, ac])
    ->  atom_concat(Word, k, Stem)
    ;   ends_with(Word, [ec]),                  % specced
        atom_concat(Word, c, Stem)
    ).

y_is_vowel(Word) :-
    sub_atom(Word, _, 1, 1, Before),
    (   consonant(Before)
    ->  true
    ;   ends_with(Word, [quy])
    ).

%   A final consonant doubles after one short, stressed vowel. Spelling does
%   not show stress, so a longer word is judged by its ending.

doubles(Last, Word) :-
    short_ending(Last, Word, Start),
    (   no_vowel(Start)
    ->  true
    ;   stressed_ending(Last, Word)
    ).

%!  closed_syllable(+Word) is semidet.
%
%   Word could be an English word of one syllable that doubles its last letter.

closed_syllable(Word) :-
    sub_atom(Word, _, 1, 0, Last),
    short_ending(Last, Word, Start),
    onset(Start).

%   Word is Start, a single vowel, and the consonant Last.

short_ending(Last, Word, Start) :-
    doubling_consonant(Last),
    sub_atom(Word, Length, 1, 1, Vowel),
    ( vowel(Vowel) -> true ; Vowel == y ),
    sub_atom(Word, 0, Length, _, Start),
    \+ ( sub_atom(Start, _, 1, 0, Before),
         vowel(Before),
         \+ ends_with(Start, [qu])
       ).

:- word_list(doubling_consonant, "b d f g k l m n p r s t v z").

no_vowel(Start) :- split_string(Start, "aeiouy", "", [_]), !.
no_vowel(Start) :- onset(Start).

stressed_ending(b, _).
stressed_ending(d, Word) :- \+ ends_with(Word, [id]).
stressed_ending(g, _).
stressed_ending(l, Word) :- ends_with(Word, [pel, trol, appal, enrol, fulfil, instal, thral]).
stressed_ending(m, Word) :- ends_with(Word, [am, im, um]).
stressed_ending(n, Word) :- ends_with(Word, [an, un, pin]).
stressed_ending(p, Word) :- \+ ends_with(Word, [elop, llop, up]).
stressed_ending(r, Word) :- ends_with(Word, [cur, fer]), \+ ends_with(Word, [ffer]).
stressed_ending(t, Word) :-
    ends_with(Word, [at, ut, mit, fit, quit, set]),
    \+ ends_with(Word, [limit]).
stressed_ending(z, _).

%!  onset(+Letters) is semidet.
%
%   An English syllable can start with these Letters.

:- word_list(onset,
    "b c d f g h j k l m n p r s t v w y z bl br ch cl cr dr dw fl fr gl gr kn ph pl pr qu
     sc sh sk sl sm sn sp st sw th tr tw wh wr scr shr spl spr squ str thr").

%!  replace_ending(+Word, +Old, +New, -Changed) is semidet.

replace_ending(Word, Old, New, Changed) :-
    atom_concat(Stem, Old, Word),
    atom_concat(Stem, New, Changed).
