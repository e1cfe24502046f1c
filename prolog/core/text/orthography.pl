:- module(redraft_orthography,
          [ render/3,
            spaced_signs/2,
            word_token/3
          ]).
:- autoload(capitals, [initial_capital/2]).
:- autoload(punctuation, [announces/1, identifier/1, inside_quotes/2, link/1]).

:- set_prolog_flag(optimise, true).

/** <module> From tokens to text: spaces, capitals and punctuation

Tokens go in and a string comes out: [capital, word(hi, _), sign(',', _), sign(!, _)] gives "Hi!".
Each visible token has a last argument, which rendering binds to the string it became:

  - word(Text, Out), and before(Goal, Out) for a word that call(Goal, NextText, Word) gives;
  - ending(Goal, Out), joined to the text before it, for what call(Goal, LastText, Ending) gives;
  - sign(Sign, Out) for . , ; : ! ? which give way to each other;
  - opening(Text, Out) and closing(Text, Out), which have no space on their inner side.

The invisible tokens are `glue` (no space here) and, for the next word, `lower`, `capital` and
`forced_capital` (even for a word like iPhone) and `verbatim` (it stays just as it is).

A notation with other conventions uses rule(Goal). Then call(Goal, Last, Tokens0, Tokens) rewrites
the tokens that follow. Last is the last string written, "" after an opening, or `start`.
*/

%!  word_token(+Text, ?Out, -Token) is det.

word_token(Text, Out, Token) :-
    (   sign(Text)
    ->  Token = sign(Text, Out)
    ;   Token = word(Text, Out)
    ).

sign(',').
sign('.').
sign(;).
sign(:).
sign(!).
sign(?).

%!  spaced_signs(+Tokens0, -Tokens) is det.
%
%   In Tokens, a no-break space comes before ; : ! and ?, as in French.

spaced_signs([], []).
spaced_signs([Token|Tokens0], Tokens) :-
    (   Token = sign(Sign, _), Sign \== (','), Sign \== '.'
    ->  Tokens = [rule(redraft_orthography:spaced), Token|Rest]
    ;   Tokens = [Token|Rest]
    ),
    spaced_signs(Tokens0, Rest).

:- public spaced/3.

spaced(Last, [sign(Sign, Out)|Tokens], [Token|Tokens]) :-
    (   needless(Sign, Last, Tokens)
    ->  Token = sign(Sign, Out)
    ;   atom_concat('\u00A0', Sign, Text),
        Token = closing(Text, Out)
    ).

%!  render(+Tokens, +Space:atom, -Text:string) is det.
%
%   Where Space is empty, a word's Out starts with a zero-width space, which Text lacks. So words
%   can be counted in a script that does not separate them.

render(Tokens, Space, Text) :-
    pieces(Tokens, "", lower, start, Space, Pieces),
    atomics_to_string(Pieces, Text).

% Gap goes before the next word.
pieces([], _, _, _, _, []).
pieces([Token|Tokens], Gap, Case, Last, Space, Pieces) :-
    token(Token, Tokens, Gap, Case, Last, Space, Pieces).

token(word(Word, Out), Tokens, Gap, Case, Last, Space, Pieces) :-
    atom_string(Word, String),
    (   String == ""
    ->  Out = "",
        % A suffix of an empty stem is a word by itself.
        (   Tokens = [glue|Later]
        ->  true
        ;   Later = Tokens
        ),
        pieces(Later, Gap, Case, Last, Space, Pieces)
    ;   ( Case == lower -> Shown = String ; capitalised(Case, String, Shown) ),
        (   Gap == ''
        ->  string_concat("\u200B", Shown, Out)
        ;   Out = Shown
        ),
        Pieces = [Gap, Shown|Rest],
        (   Case == capital, Tokens = [sign('.', Stop)|Later], needs_no_stop(Shown)
        ->  Stop = ""
        ;   Later = Tokens
        ),
        pieces(Later, Space, lower, Shown, Space, Rest)
    ).
token(before(Goal, Out), Tokens, Gap, Case, Last, Space, Pieces) :-
    next_word(Tokens, Next),
    once(call(Goal, Next, Word)),
    token(word(Word, Out), Tokens, Gap, Case, Last, Space, Pieces).
token(ending(Goal, Out), Tokens, Gap, Case, Last, Space, Pieces) :-
    atom_string(Host, Last),
    once(call(Goal, Host, Ending)),
    (   Ending == ''
    ->  Out = "",
        pieces(Tokens, Gap, Case, Last, Space, Pieces)
    ;   token(closing(Ending, Out), Tokens, Gap, Case, Last, Space, Pieces)
    ).
token(sign(Sign, Out), Tokens, Gap, Case, Last, Space, Pieces) :-
    (   needless(Sign, Last, Tokens)
    ->  Out = "",
        pieces(Tokens, Gap, Case, Last, Space, Pieces)
    ;   token(closing(Sign, Out), Tokens, Gap, Case, Last, Space, Pieces)
    ).
token(closing(Text, Out), Tokens, _, Case, Last, Space, [Out|Pieces]) :-
    (   closes_quotation(Text, Sign, Mark)
    ->  ( Sign \== '', needless(Sign, Last, []) -> Shown = Mark ; Shown = Text ),
        atom_string(Shown, Out),
        string_concat(Last, Out, Seen)      % A stop shows through the mark.
    ;   atom_string(Text, Out),
        Seen = Out
    ),
    pieces(Tokens, Space, Case, Seen, Space, Pieces).
token(opening(Text, Out), Tokens0, Gap, Case, _, Space, [Gap, Out|Pieces]) :-
    atom_string(Text, Out),
    ( Text == '"' -> inside_quotes(Tokens0, Tokens) ; Tokens = Tokens0 ),
    pieces(Tokens, "", Case, "", Space, Pieces).
token(glue, Tokens, _, Case, Last, Space, Pieces) :-
    pieces(Tokens, "", Case, Last, Space, Pieces).
token(capital, Tokens, Gap, _, Last, Space, Pieces) :-
    pieces(Tokens, Gap, capital, Last, Space, Pieces).
token(forced_capital, Tokens, Gap, _, Last, Space, Pieces) :-
    pieces(Tokens, Gap, forced_capital, Last, Space, Pieces).
token(verbatim, Tokens0, Gap, Case, Last, Space, Pieces) :-
    (   Tokens0 = [sign(Sign, Out)|Later]
    ->  Tokens = [word(Sign, Out)|Later]
    ;   Case == capital, Tokens0 = [word(Word, Out), sign('.', Stop)|Later], needs_no_stop(Word)
    ->  Stop = "",
        Tokens = [word(Word, Out)|Later]
    ;   Tokens = Tokens0
    ),
    pieces(Tokens, Gap, lower, Last, Space, Pieces).
token(lower, Tokens, Gap, _, Last, Space, Pieces) :-
    pieces(Tokens, Gap, lower, Last, Space, Pieces).
token(rule(Goal), Tokens0, Gap, Case, Last, Space, Pieces) :-
    call(Goal, Last, Tokens0, Tokens),
    pieces(Tokens, Gap, Case, Last, Space, Pieces).

closes_quotation('"', '', '"').
closes_quotation('?"', ?, '"').
closes_quotation('!"', !, '"').
closes_quotation('\'', '', '\'').
closes_quotation('?\'', ?, '\'').
closes_quotation('!\'', !, '\'').

% A sentence that is only a link, or only a heading such as "Note:".
needs_no_stop(Text) :-
    sub_string(Text, _, _, _, ":"),
    ( sub_string(Text, _, _, 0, ":") -> true ; link(Text) ).

next_word([], '').
next_word([Token|Tokens], Next) :-
    (   Token = word(Word, _), Word \== ''
    ->  atom_string(Next, Word)
    ;   next_word(Tokens, Next)
    ).

needless(_, Last, _) :-
    ( Last == start ; Last == "" ),
    !.
needless(',', Last, Tokens) :-
    !,
    (   ( Last == ";" ; Last == ":" )
    ->  true
    ;   ends_here(Tokens)
    ).
needless('.', Last, _) :-
    !,
    ends_sentence(Last).
needless(Sign, Last, _) :-
    (   ( Sign == (?) ; Sign == (!) )
    ->  last_inside_quotes(Last, Code),
        char_code(Sign, Code)
    ;   sub_atom(Last, _, 1, 0, Sign)
    ).

ends_here([]).
ends_here([Token|Tokens]) :-
    Token \== verbatim,
    (   ( atom(Token) ; Token = word('', _) )
    ->  ends_here(Tokens)
    ;   ( Token = sign(_, _) ; Token = ending(_, _) )
    ->  true
    ;   Token = closing(_, _)
    ).

ends_sentence(Text) :-
    last_inside_quotes(Text, Code),
    (   Code == 0':
    ->  ( Text == ":" -> true ; announces(Text) )
    ;   final(Code)
    ).

last_inside_quotes(Text, Code) :-
    string_length(Text, Length),
    string_code(Length, Text, Last),
    (   quote(Last)
    ->  sub_string(Text, 0, _, 1, Inside),
        last_inside_quotes(Inside, Code)
    ;   Code = Last
    ).

final(0'.).
final(0'!).
final(0'?).
final(0x2026).
final(0x3002).
final(0xFF01).
final(0xFF1F).

quote(0'").
quote(0''').
quote(0x2019).
quote(0x201D).
quote(0x201C).
quote(0x2018).
quote(0xAB).
quote(0xBB).
quote(0x2039).
quote(0x203A).

% An identifier, or a word with a capital of its own such as iPhone, stays as it is unless forced.
% Prolog's own case conversion depends on the locale, so it is not used.
capitalised(Case, String, Out) :-
    string_codes(String, [First|Codes]),
    (   upper_case(First, Capital),
        ( Case == forced_capital -> true ; \+ keeps_case(Codes, String) )
    ->  string_codes(Out, [Capital|Codes])
    ;   Out = String
    ).

upper_case(Code, Capital) :-
    (   Code < 128
    ->  Code >= 0'a,
        Code =< 0'z,
        Capital is Code - 32
    ;   initial_capital(Code, Capital)
    ).

keeps_case([Code|Codes], String) :-
    (   Code >= 0'a
    ->  keeps_case(Codes, String)
    ;   Code =\= 0'\s,
        ( own_capital([Code|Codes]) -> true ; identifier(String) )
    ).

own_capital([Code|Codes]) :-
    Code =\= 0'\s,
    Code =\= 0'-,
    (   Code >= 0'A,
        Code =< 0'Z
    ->  true
    ;   own_capital(Codes)
    ).
