:- module(tag_geni_tokens,
          [ tokens/2,
            token//1,
            next//1,
            here//1,
            keyword//1,
            expect//1,
            expected//1,
            constant//1,
            items//3
          ]).
:- use_module('../../core/source/source', [raise_at/2]).

:- set_prolog_flag(optimise, true).

/** <module> The tokens of GenI's formats, and nonterminals that read them

A token is name(Atom), string(Atom), variable(Atom), `end`, or any other character as an atom. So
`idx:?X` gives name(idx), `:`, variable('X') and `end`.
*/

:- meta_predicate items(3, +, -, ?, ?).

%!  tokens(+Source, -Tokens:list) is det.
%
%   Tokens is a list of Token-Place.

tokens(Source, Tokens) :-
    Source = source(_, _, Text),
    string_codes(Text, Codes),
    scan(Codes, 0, Source, Tokens).

scan([], At, Source, [end-place(Source, At)]).
scan([Code|Codes], At, Source, Tokens) :-
    Next is At + 1,
    (   ( Code =< 0'\s ; Code =:= 0xA0 ; Code =:= 0xFEFF )
    ->  scan(Codes, Next, Source, Tokens)
    ;   Code =:= 0'%
    ->  line_end(Codes, Next, Rest, End),
        scan(Rest, End, Source, Tokens)
    ;   Code =:= 0'/,
        Codes = [0'*|Comment]
    ->  (   comment_end(Comment, 1, Next, Rest, End)
        ->  scan(Rest, End, Source, Tokens)
        ;   raise_at(place(Source, At), 'this comment is never closed'-[])
        )
    ;   Tokens = [Token-place(Source, At)|More],
        one_token(Code, Codes, Next, Token, Rest, End),
        scan(Rest, End, Source, More)
    ).

one_token(Code, Codes, At, Token, Rest, End) :-
    (   in_name(Code),
        \+ charge(Code, Codes)
    ->  name_end(Codes, At, Letters, Rest, End),
        atom_codes(Name, [Code|Letters]),
        Token = name(Name)
    ;   Code =:= 0'?,
        name_end(Codes, At, Letters, Rest, End),
        Letters \== []
    ->  atom_codes(Name, Letters),
        Token = variable(Name)
    ;   Code =:= 0'",
        string_end(Codes, At, Letters, Rest, End)
    ->  atom_codes(Name, Letters),
        Token = string(Name)
    ;   char_code(Token, Code),
        Rest = Codes,
        End = At
    ).

% The sign in +?X or -?X.
charge(0'+, [0'?|_]).
charge(0'-, [0'?|_]).

in_name(Code) :-
    (   Code >= 0'a
    ->  ( Code =< 0'z -> true ; Code > 0xA0, Code =\= 0xFEFF )
    ;   Code >= 0'A
    ->  ( Code =< 0'Z -> true ; Code =:= 0'_ )
    ;   Code >= 0'0
    ->  Code =< 0'9
    ;   memberchk(Code, `+-.'`)
    ).

name_end(Codes, At, Letters, Rest, End) :-
    (   Codes = [Code|More],
        in_name(Code)
    ->  Letters = [Code|Others],
        Next is At + 1,
        name_end(More, Next, Others, Rest, End)
    ;   Letters = [],
        Rest = Codes,
        End = At
    ).

string_end([Code|Codes], At, Letters, Rest, End) :-
    Code =\= 0'\n,
    (   Code =:= 0'"
    ->  Letters = [],
        Rest = Codes,
        End is At + 1
    ;   Code =:= 0'\\,
        Codes = [Escaped|More],
        memberchk(Escaped, `"\\`)
    ->  Letters = [Escaped|Others],
        Next is At + 2,
        string_end(More, Next, Others, Rest, End)
    ;   Letters = [Code|Others],
        Next is At + 1,
        string_end(Codes, Next, Others, Rest, End)
    ).

line_end(Codes, At, Rest, End) :-
    (   Codes = [Code|More],
        Code =\= 0'\n,
        Code =\= 0'\r
    ->  Next is At + 1,
        line_end(More, Next, Rest, End)
    ;   Rest = Codes,
        End = At
    ).

% At is the offset of the last character read.
comment_end([Code|Codes], Depth, At, Rest, End) :-
    (   Codes = [Second|More],
        comment_mark(Code, Second, Change)
    ->  Inner is Depth + Change,
        Next is At + 2,
        (   Inner =:= 0
        ->  Rest = More,
            End is Next + 1
        ;   comment_end(More, Inner, Next, Rest, End)
        )
    ;   Next is At + 1,
        comment_end(Codes, Depth, Next, Rest, End)
    ).

comment_mark(0'/, 0'*, 1).
comment_mark(0'*, 0'/, -1).

%!  token(?Token)// is semidet.

token(Token) -->
    [Token-_].

%!  next(?Token)// is semidet.
%
%   Looks at a token without taking it.

next(Token, Tokens, Tokens) :-
    Tokens = [Token-_|_].

%!  here(-Place)// is det.

here(Place, Tokens, Tokens) :-
    Tokens = [_-Place|_].

%!  keyword(?Name)// is semidet.

keyword(Name) -->
    token(name(Name)),
    token(:).

%!  constant(-Atom)// is semidet.

constant(Atom) -->
    (   token(name(Atom))
    ->  []
    ;   token(string(Atom))
    ).

%!  expect(+Character:atom)// is det.

expect(Character) -->
    (   token(Character)
    ->  []
    ;   { format(atom(Quoted), '"~w"', [Character]) },
        expected(Quoted)
    ).

%!  expected(+What:atom)// is det.
%
%   Raises an error about the next token.

expected(What) -->
    [Token-Place],
    {   Token == end
    ->  raise_at(Place, 'expected ~w, but the text ends'-[What])
    ;   Token == '"'
    ->  raise_at(Place, 'this string is not closed on its line'-[])
    ;   Token = variable(Name)
    ->  raise_at(Place, 'expected ~w, not the variable ?~w'-[What, Name])
    ;   ( compound(Token) -> arg(1, Token, Text) ; Text = Token ),
        raise_at(Place, 'expected ~w, not "~w"'-[What, Text])
    }.

%!  items(:Item, +Closers:list, -Items:list)// is det.
%
%   Reads items, with or without commas between them, up to but not including one of Closers.

items(Item, Closers, Items) -->
    next(Token),
    (   { memberchk(Token, Closers) }
    ->  { Items = [] }
    ;   call(Item, First),
        ( token(',') -> [] ; [] ),
        { Items = [First|Rest] },
        items(Item, Closers, Rest)
    ).
