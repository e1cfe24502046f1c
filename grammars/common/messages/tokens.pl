:- encoding(utf8).
:- module(message_tokens, [sentences/3, letter/1]).
:- use_module(formats, [format_yields/2]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs), [pairs_keys/2]).

:- set_prolog_flag(optimise, true).

/** <module> The words and sentences of a message

The nodes of one wording go in, and sentences come out. "{n} left." gives
[sentence(statement, [slot(0, "n", any), word(4, left, left)])].

A token is word(At, Lower, Written), slot(At, Name, Yields), number(At, Digits), sign(At, Char), or
name(At) for what is no word: a path, a quoted title, "file(s)". Markup gives no token.

The language's Parser defines abbreviation(Word), and writes(Custom) for each of these that it has:

  - quotes(Open, Close), and sign(Char, Word) for a sign that is read as a word;
  - clitic(Word), such as "'s", and `bare_apostrophe` for that of "pilots'";
  - either_number(Letters), for an ending in brackets;
  - inner_sign(Char, Letters), for a sign within a word, before these letters: "Leser*innen";
  - `hyphenated_heads`, if the last word of "{format}-Dateien" counts as a word.
*/

%!  sentences(+Parser, +Nodes:list, -Sentences:list) is det.
%
%   A sentence's mood is `statement`, `question` or, with no stop at its end, `heading`.

sentences(Parser, Nodes, Sentences) :-
    foldl(characters, Nodes, Characters, []),
    phrase(tokens(Parser, Tokens), Characters),
    split(Tokens, Sentences).

characters(text(At, Text), Chars, Rest) :- placed(Text, At, Chars, Rest).
characters(fixed(At, Text), Chars, Rest) :- placed(Text, At, Chars, Rest).
characters(marked(At, Text, _), Chars, Rest) :- Start is At + 1, placed(Text, Start, Chars, Rest).
characters(address(_, _), Rest, Rest).
characters(slot(At, Name, Format), [slot(Name, Yields)-At|Rest], Rest) :-
    format_yields(Format, Yields).

placed(Text, At, Placed, Rest) :-
    string_chars(Text, Chars),
    foldl(place, Chars, At-Placed, _-Rest).

place(Char, At-[Char-At|Rest], Next-Rest) :-
    Next is At + 1.

tokens(Parser, Tokens) -->
    [Char-At],
    !,
    ( token(Parser, Char, At, Tokens, Rest) -> [] ; { Tokens = Rest } ),
    tokens(Parser, Rest).
tokens(_, []) --> [].

token(_, ' ', At, Tokens, Rest) -->
    !,
    ( [(-)-_], ( [(-)-_] ; [] ), [' '-_] -> { Tokens = [stop(At, heading)|Rest] } ; { fail } ).
token(Parser, Char, At, Tokens, Rest) -->
    { solid(Char) },
    !,
    run(Char, Run),
    (   inner_sign(Parser, [Char-At|Run], Word)
    ->  { Tokens = [Word|Rest] }
    ;   cut_short(Parser)
    ->  { Tokens = Rest }
    ;   after_run(Parser, [Char-At|Run], Tokens, Rest)
    ).
token(Parser, Char, At, [Token|Rest], Rest) -->
    { Parser:writes(quotes(Char, Close)) },
    quoted(Close, 80, Held),
    { (   Held = [slot(Name, _)-SlotAt]
      ->  Token = slot(SlotAt, Name, name)
      ;   \+ ( append(_, [slot(_, _)-_, ' '-_|_], Held) ),
          Token = name(At)
      )
    }.
token(_, <, _, Rest, Rest) -->
    [First-_],
    { First == (/) ; letter(First) },
    quoted(>, 200, _).
token(_, Char, At, [name(At)|Rest], Rest) -->
    { memberchk(Char, [#, $, '€', '£', '¥', @, /]) },
    [First-_],
    { solid(First) },
    run(First, _).
token(_, '\n', _, Rest, Rest) -->
    ahead(Next),
    { atom(Next), char_type(Next, lower(_)) }.
token(Parser, Char, At, [word(At, Word, Char)|Rest], Rest) -->
    [' '-_],
    { Parser:writes(sign(Char, Word)) }.
token(_, Char, At, [Token|Rest], Rest) -->
    { stop(Char, Mood) -> Token = stop(At, Mood) ; sign(Char), Token = sign(At, Char) }.

stop('.', statement).
stop(!, statement).
stop(?, question).
stop(;, statement).
stop(:, heading).
stop('\n', heading).
stop('\t', heading).
stop('|', heading).
stop('…', heading).
stop('—', heading).
stop('–', heading).
stop('·', heading).
stop('•', heading).
stop(=, heading).
stop('→', heading).

sign(',').
sign('(').
sign(')').
sign(/).

%!  letter(+Char) is semidet.
%
%   Digits count too. The answer does not depend on the locale.

letter(Char) :-
    atom(Char),
    Char \== '_',
    char_type(Char, prolog_identifier_continue).

solid(Char) :- ( compound(Char) -> true ; letter(Char) ).

ahead(Char), [Char-At] --> [Char-At].

quoted(Close, _, []) --> [Close-_], \+ ( { apostrophe(Close) }, [Next-_], { letter(Next) } ), !.
quoted(Close, Most, [Char|Chars]) -->
    [Char],
    { Most > 0, Left is Most - 1 },
    quoted(Close, Left, Chars).

apostrophe('\'').
apostrophe('’').

% A run is letters and slots, with the signs that join them: "add-ons", "{a}/{b}", "1,000".
run(_, [Char-At|Run]) --> [Char-At], { solid(Char) }, !, run(Char, Run).
run(Last, [Sign-At, Char-Next|Run]) -->
    [Sign-At, Char-Next],
    { joins(Sign, Last, Char) },
    !,
    run(Char, Run).
run(_, []) --> [].

joins(Sign, Last, Next) :-
    (   memberchk(Sign, [-, /, '.', '_', @, '\'', '’', '–'])
    ->  ( solid(Next) -> true ; Sign == (/), Next == (/) )
    ;   Sign == (:)
    ->  ( solid(Next) -> true ; Next == (/) )
    ;   Sign == (','),
        digit(Last),
        digit(Next)
    ).

digit(Char) :- atom(Char), Char @>= '0', Char @=< '9'.

inner_sign(Parser, Run, word(At, Lower, Written)) -->
    { Parser:writes(inner_sign(Sign, Ending)) },
    (   { memberchk(Sign-_, Run), Whole = Run }
    ;   [Sign-Place], run(Sign, Later), { append(Run, [Sign-Place|Later], Whole) }
    ),
    { Whole = [_-At|_],
      pairs_keys(Whole, Chars),
      append(_, [Sign|Ending], Chars),
      maplist(atom, Chars),
      atom_chars(Written, Chars),
      downcase_atom(Written, Lower)
    }.

% The start of a compound whose end comes later is passed over: "pre- and post-tests".
cut_short(Parser) -->
    [(-)-_],
    (   [','-_]
    ->  []
    ;   [' '-_, First-_], { letter(First) }, run(First, Later),
        { pairs_keys(Later, Chars), maplist(atom, Chars), string_chars(Word, [First|Chars]),
          Parser:joining_word(Word)
        }
    ).

after_run(Parser, [_-At|_], [name(At)|Rest], Rest) -->
    (   ['('-_], quoted(')', 6, Held),
        { pairs_keys(Held, Chars), Parser:writes(either_number(Chars)) }
    ;   [Sign-_], { memberchk(Sign, ['%', +, '°']) }
    ),
    !.
after_run(Parser, Run, Tokens, Rest) -->
    [Mark-At],
    { apostrophe(Mark), last(Run, s-_), Parser:writes(bare_apostrophe) },
    ahead(' '),
    !,
    { run_tokens(Parser, Run, Tokens, [word(At, '\'', Mark)|Rest]) }.
after_run(Parser, Run, Tokens, Rest) -->
    (   ['.'-_, ' '-_],
        { pairs_keys(Run, Chars), maplist(atom, Chars), atom_chars(Word, Chars),
          Parser:abbreviation(Word)
        }
    ->  { Tokens = Rest }
    ;   { run_tokens(Parser, Run, Tokens, Rest) }
    ).

run_tokens(Parser, Run, Tokens, Rest) :-
    (   ( memberchk('\''-_, Run) ; memberchk('’'-_, Run) ),
        append(Stem, [Mark-At|Ending], Run),
        apostrophe(Mark),
        word_token([Mark-At|Ending], Clitic),
        Clitic = word(_, Lower, _),
        Parser:writes(clitic(Lower))
    ->  run_tokens(Parser, Stem, Tokens, [Clitic|Rest])
    ;   append(Left, [(/)-At|Right], Run),
        word_token(Left, First),
        word_token(Right, Second)
    ->  Tokens = [First, sign(At, /), Second|Rest]
    ;   Parser:writes(hyphenated_heads),
        \+ word_token(Run, _),
        Run = [_-At|_],
        append(_, [(-)-_|Last], Run),
        word_token(Last, Head)
    ->  Tokens = [name(At), Head|Rest]
    ;   once(run_token(Run, Token)),
        Tokens = [Token|Rest]
    ).

run_token([slot(Name, Yields)-At], slot(At, Name, Yields)).
run_token([slot(_, _)-_, Sign-_, slot(Name, Yields)-At], slot(At, Name, Yields)) :-
    memberchk(Sign, [/, -, '–']).
run_token([First-At|Run], number(At, Digits)) :-
    digit(First),
    pairs_keys(Run, Chars),
    forall(member(Char, Chars), ( digit(Char) ; Char == (',') ; Char == '.' )),
    atom_chars(Digits, [First|Chars]).
run_token(Run, Token) :- word_token(Run, Token).
% In "{n} characters{more}" the word stands, but in "{n} file{s}" the author does the inflecting.
run_token(Run, Token) :-
    append(Letters, [slot(Name, _)-_], Run),
    Letters = [_, _, _, _|_],
    \+ memberchk(Name, ["s", "es", "pl", "plural", "suffix", "ending"]),
    word_token(Letters, Token).
run_token([_-At|_], name(At)).

word_token(Run, word(At, Lower, Written)) :-
    Run = [_-At|_],
    spelled(Run, At, Chars, Plain),
    atom_chars(Written, Chars),
    atom_chars(Cased, Plain),
    downcase_atom(Cased, Lower).

% A word that runs over the edge of a part has a gap in its offsets, and is left alone.
spelled([], _, [], []).
spelled([Char-At|Run], At, [Char|Chars], [Plain|Plains]) :-
    atom(Char),
    \+ memberchk(Char, [/, '.', '_', @, :]),
    ( Char == '’' -> Plain = '\'' ; Plain = Char ),
    Next is At + 1,
    spelled(Run, Next, Chars, Plains).

split([], []).
split([Token|Tokens], Sentences) :-
    sentence([Token|Tokens], 0, Mood, Words, Rest),
    ( Words == [] -> Sentences = More ; Sentences = [sentence(Mood, Words)|More] ),
    split(Rest, More).

% Each slot has its sentence parsed anew, so one that never ends is cut, at a comma if possible.
sentence([], _, heading, [], []).
sentence([Token|Tokens], Length, Mood, Words, Rest) :-
    (   Token = stop(_, Mood)
    ->  Words = [], Rest = Tokens
    ;   ( Length > 50, Token = sign(_, ',') ; Length > 80 )
    ->  Mood = heading, Words = [], Rest = [Token|Tokens]
    ;   Words = [Token|More],
        Longer is Length + 1,
        sentence(Tokens, Longer, Mood, More, Rest)
    ).
