:- encoding(utf8).
:- module(german_words,
          [ spelling//1, own_spelling/3, packed_forms//1, noun_given/4, given/3, refuse/2,
            located/2
          ]).
:- use_module(redraft(core/errors)).
:- use_module(redraft(core/objects)).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload(library(apply), [convlist/3]).
:- autoload(library(lists), [member/2, nth0/3]).
:- autoload(redraft(morphology/german/letters), [swiss_spelling/2, uncapitalised/2]).

/** <module> What the user says of a word, as the morphology wants it, and errors about a word

For example, the `words` entry {"Blog": {"gender": "neuter"}} gives
[words(['Blog'-[gender(neuter)]])] for "Blog" and for "Reiseblog".
*/

%!  spelling(+Context)// is det.
%!  own_spelling(+Context, +Word0, -Word) is det.
%
%   Switzerland has no "ß".

spelling(Context) -->
    ( { swiss(Context) } -> [spelling-swiss] ; [] ).

own_spelling(Context, Word0, Word) :-
    ( atom(Word0), swiss(Context) -> swiss_spelling(Word0, Word) ; Word = Word0 ).

swiss(Context) :-
    context(style, Context, Style),
    get(locale, Style, Tag),
    atom_string('de-CH', Tag).

%!  packed_forms(+Given:list)// is det.

packed_forms([]) -->
    !.
packed_forms(Given) -->
    { term_to_atom(Given, Packed) },
    [forms-Packed].

%!  noun_given(+Noun, +Pairs, +Context, -Given:list) is det.

noun_given(Noun, Pairs, Context, Given) :-
    ( get(gender, Pairs, Gender) -> Given = [gender(Gender)|Rest] ; Given = Rest ),
    ( get(plural_form, Pairs, Plural) -> Rest = [plural(Plural)|Listed] ; Rest = Listed ),
    context(words, Context, Words),
    (   Words \== [],
        convlist(final_part(Noun), Words, Parts),
        Parts \== []
    ->  Listed = [words(Parts)]
    ;   Listed = []
    ).

final_part(Noun, Word-Forms, Word-Given) :-
    uncapitalised(Word, Small),
    ( sub_atom(Noun, _, _, 0, Word) -> true ; sub_atom(Noun, _, _, 0, Small) ),
    Small \== Word,
    options(Forms, Given).

%!  given(+Word, +Context, -Given:list) is det.
%
%   Word is a verb or an adjective, or forms(Pairs) for what a clause says of its verb.

given(Word, Context, Given) :-
    ( Word = forms(Forms) -> true ; own_forms(Word, Context, Forms) ),
    options(Forms, Given).

options([], []).
options([Key-Value|Forms], [Option|Options]) :-
    (   Key == separable
    ->  ( Value == yes -> Option = separable(true) ; Option = separable(false) )
    ;   memberchk(Key-Name, [third_singular-present, past_participle-participle])
    ->  Option =.. [Name, Value]
    ;   Option =.. [Key, Value]
    ),
    options(Forms, Options).

%!  refuse(+Word, +Detail) is det.
%
%   Raises an error about a Word of the input, whose place located/2 then finds.

refuse(Word, Detail) :-
    raise(input, about_word(Word, Detail)).

%!  located(+Meaning, +Detail) is det.
%
%   Raises the input error Detail again, at the first place in Meaning that has its word.

located(Meaning, Detail) :-
    (   (   Detail = about_word(Word, Said)
        ;   ( Detail = unknown_gender(Word, _) ; Detail = several_genders(Word, _) ),
            Said = Detail
        )
    ->  ( place_of(Word, Meaning, [], Path) -> true ; Path = [] ),
        raise(input, in(Path, Said))
    ;   raise(input, Detail)
    ).

% A node that states its gender is not the one at fault.
place_of(Word, Term, Path0, Path) :-
    (   string(Term)
    ->  split_string(Term, "", " ", [Trimmed]),
        atom_string(Word, Trimmed),
        Path = Path0
    ;   is_list(Term)
    ->  nth0(Index, Term, Inner),
        place_of(Word, Inner, [Index|Path0], Path)
    ;   object_pairs(Term, Members),
        member(Key-Inner, Members),
        \+ ( memberchk(Key, [noun, name]), has(gender, Members) ),
        place_of(Word, Inner, [Key|Path0], Path)
    ).

redraft_errors:detail(about_word(_, Detail)) -->
    redraft_errors:detail(Detail).
