:- module(nltk_productions,
          [ read_productions/4
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../core/remarks').
:- use_module('../../core/source/source').
:- use_module(categories).
:- use_module(scanning).

/** <module> Reading a .cfg or .fcfg file

A file goes in, and its statements come out. The line `Det[NUM=sg] -> 'a' | 'every'` gives two of
production(Mother, Daughters, Offset), where a daughter is a category or word(Word). The line
`% start S` gives start(Category, Offset).
*/

%!  read_productions(+File, -Format, -Source, -Statements:list) is det.
%
%   Format is `cfg` or `fcfg`. Source and an offset make a place.

read_productions(File, Format, Source, Statements) :-
    file_name_extension(_, Extension, File),
    ( downcase_atom(Extension, cfg) -> Format = cfg ; Format = fcfg ),
    file_source(File, Source, Text),
    split_string(Text, "\n", "", Lines),
    phrase(lines(Lines, 0, Format, Source), Statements).

% NLTK reads a file as Latin-1 if it is not UTF-8, and its own large grammars rely on that.
file_source(File, Source, Text) :-
    catch(( source_text(File, Text), Source = File ),
          error(redraft(grammar, not_utf8(_, Line)), _),
          latin1_source(File, Line, Source, Text)).

latin1_source(File, Number, source(grammar, File, Text), Text) :-
    mixed_text(File, Text),
    split_string(Text, "\n", " \t\r", Lines),
    (   member(Line, Lines),
        \+ string_code(1, Line, 0'#),
        string_codes(Line, Codes),
        member(Code, Codes),
        Code > 127
    ->  warn_of(nltk(latin1(File, Number)))
    ;   true
    ).

lines([], _, _, _) -->
    [].
lines([First|Lines], Offset, Format, Source) -->
    { continued(First, Lines, Line, Later) },
    { scanned(line(Format, Offset, Statements), Line, place(Source, Offset)) },
    Statements,
    { string_length(Line, Length), Next is Offset + Length + 1 },
    lines(Later, Next, Format, Source).

% The backslash and the line's end become blanks, so offsets stay true.
continued(First, Lines, Line, Later) :-
    split_string(First, "", " \t\r", [Bare]),
    (   string_concat(_, "\\", Bare),
        \+ string_code(1, Bare, 0'#),
        last_backslash(First, Before, After)
    ->  ( Lines = [Second|Rest] -> true ; Second-Rest = ""-[] ),
        sub_string(First, 0, Before, _, Kept),
        format(string(Joined), '~s~*c  ~s', [Kept, After, 0'\s, Second]),
        continued(Joined, Rest, Line, Later)
    ;   Line-Later = First-Lines
    ).

last_backslash(Line, Before, After) :-
    string_length(Line, Length),
    between(0, Length, After),
    sub_string(Line, Before, 1, After, "\\").

line(Format, Offset, Statements) -->
    (   rest_is_comment
    ->  { Statements = [] }
    ;   token(`%`)
    ->  here(Start),
        (   identifier(start)
        ->  blanks,
            nonterminal(Format, 'the start category', Category),
            ( rest_is_comment -> [] ; [] ),
            { Statements = [start(Category, Offset)] }
        ;   { refuse(nltk(unknown_directive), Start, _) }
        )
    ;   nonterminal(Format, 'a category, as in S -> NP VP', Mother),
        ( token(`->`) -> [] ; unexpected(Format, '"->"') ),
        alternatives(Format, Mother, Offset, Statements)
    ).

rest_is_comment -->
    blanks,
    ( `#` -> everything ; \+ [_] ).

everything(_, []).

nonterminal(Format, What, Category) -->
    (   { Format == cfg },
        category_name(cfg, Name)
    ->  { Category = structure(['*type*'=Name]) }
    ;   { Format == fcfg },
        category(Category)
    ->  []
    ;   unexpected(Format, What)
    ).

unexpected(Format, What) -->
    blanks,
    (   \+ \+ ( `[`, [Digit], { memberchk(Digit, `01.`) } )
    ->  refuse(nltk(probability))
    ;   next_is(0'[)
    ->  refuse(nltk(stray_features(Format)))
    ;   next_is(Quote),
        { memberchk(Quote, [0x2018, 0x2019, 0x201C, 0x201D]) }
    ->  refuse(nltk(curly_quote))
    ;   expected(What)
    ).

alternatives(Format, Mother, Offset, [production(Mother, Daughters, Offset)|Others]) -->
    daughters(Format, Daughters),
    (   `|`
    ->  alternatives(Format, Mother, Offset, Others)
    ;   { Others = [] }
    ).

daughters(Format, Daughters) -->
    blanks,
    (   ( next_is(0'|) ; rest_is_comment )
    ->  { Daughters = [] }
    ;   here(Start),
        [Quote],
        { memberchk(Quote, `'"`) }
    ->  codes_while(\==(Quote), Codes),
        ( [Quote] -> [] ; { refuse(nltk(open_quote), Start, _) } ),
        { terminal(Codes, Daughters, More) },
        daughters(Format, More)
    ;   nonterminal(Format, 'a category, a word in quotes or "|"', Category),
        { Daughters = [Category|More] },
        daughters(Format, More)
    ).

% A sentence is split at spaces, so 'New York' is two words, and '' is none.
terminal(Codes, Daughters, More) :-
    split_string(Codes, " \t", " \t", Pieces),
    exclude(==(""), Pieces, Strings),
    maplist(word, Strings, Words),
    append(Words, More, Daughters).

word(String, word(Word)) :-
    atom_string(Word, String).
