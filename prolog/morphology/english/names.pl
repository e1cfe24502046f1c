:- module(english_names, [name_plural/2, plural_name/1]).

/** <module> The number of proper names, whose spelling never changes: "Kennedys", "Joneses" */

:- use_module(library(lists), [last/2]).
:- use_module(letters).
:- use_module(nouns, [regular_plural/1]).
:- use_module('../word_lists').

%!  name_plural(+Name, -Plural) is det.
%
%   A name in "-s" is taken to be plural already ("Beatles"), unless its ending or a list says not.

name_plural(Name, Plural) :-
    last_word(Name, Word),
    (   takes_es(Word)
    ->  atom_concat(Name, es, Plural)
    ;   ( ends_with(Word, [s]) ; Word == sox )
    ->  Plural = Name
    ;   atom_concat(Name, s, Plural)
    ).

takes_es(Word) :-
    (   singular_in_s(Word)
    ->  true
    ;   ends_with(Word, [is, us])
    ->  \+ regular_plural(Word),
        \+ ends_with(Word, [aelis, aqis, anis, alis, aris, audis, aitis, menis, shis, psis, hindus])
    ;   ends_with(Word, [ss, x, z, sh, ch]),
        \+ ends_with(Word, [sox, aux, eux, bach, tech, loch, koch, czech, munich, zurich])
    ).

:- word_list(singular_in_s,
    "adams amos andreas andrews barnes bates brooks burns carlos chambers charles collins cummings
     daniels davies dickens douglas edwards elias evans flores forbes gates giles gonzales graves
     hawkins hayes higgins hobbes holmes hopkins hughes jacobs james jenkins jennings jonas jones
     jules lucas marcos matthews matthias mercedes miles morales moses myers nicholas nichols
     nicolas owens perkins peters phillips ramos reyes reynolds rhodes richards roberts rogers
     sanders santos silas simmons stevens thames thomas tobias torres vargas watkins wells
     williams").

%!  plural_name(+Name) is semidet.
%
%   Name is plural in form, so its possessive is a bare apostrophe: "United States", "the Beatles".

plural_name(Name) :-
    last_word(Name, Word),
    \+ singular_in_s(Word),
    regular_plural(Word),
    (   starts_with(Name, ['the ', 'The '])
    ;   collective(Word)
    ;   ends_with(Word, [tions, ments, ologies, tries, ities, lands, works, ways])
    ),
    !.

:- word_list(collective,
    "airlines associates bahamas brands brothers emirates enterprises farms foods games holdings
     hotels labs laboratories lines maldives markets motors networks others partners philippines
     pictures products records resources sciences services seychelles sons states stores studios
     systems times ventures").

last_word(Name, Word) :-
    atomic_list_concat(Words, ' ', Name),
    last(Words, Last),
    lower_initial(Last, Word).
