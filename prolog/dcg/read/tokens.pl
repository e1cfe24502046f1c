:- module(dcg_tokens,
          [ token_kind/4,
            literal_tokens/3,
            tokens_text/3,
            vocabulary/2,
            sentence_readings/4
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs)).
:- use_module(goals, [map_daughters/3]).

/** <module> Between text and a grammar's terminals

A sentence goes in and lists of terminals come out, or the reverse. A grammar's terminals are all of
one kind: "a b" is [a, b] as `words`, [a, ' ', b] as `chars`, and [97, 32, 98] as `codes`.
*/

%!  token_kind(+Stated, +Clauses, +Declarations, -Kind) is det.
%
%   Stated is `words`, `characters`, or `auto` to tell from the grammar.

token_kind(words, _, _, words).
token_kind(characters, Clauses, _, Kind) :-
    (   terminal(Clauses, Terminal),
        atom(Terminal)
    ->  Kind = chars
    ;   Kind = codes
    ).
token_kind(auto, Clauses, Declarations, Kind) :-
    findall(Terminal, terminal(Clauses, Terminal), Terminals),
    include(atom, Terminals, Atoms),
    (   memberchk(double_quotes(chars), Declarations),
        forall(member(Atom, Atoms), atom_length(Atom, 1))
    ->  Kind = chars
    ;   Atoms == [],
        works_on_codes(Clauses, Declarations, Terminals)
    ->  Kind = codes
    ;   Kind = words
    ).

terminal(Clauses, Terminal) :-
    member((_ --> Body), Clauses),
    Found = found([]),
    map_daughters(collect(Found), Body, _),
    arg(1, Found, Daughters),
    member(Daughter, Daughters),
    (   string(Daughter)
    ->  Terminal = literal(Daughter)
    ;   is_list(Daughter),
        member(Terminal, Daughter),
        atomic(Terminal)
    ).

collect(Found, Daughter, Daughter) :-
    arg(1, Found, Before),
    setarg(1, Found, [Daughter|Before]).

works_on_codes(_, Declarations, _) :-
    member(Import, Declarations),
    arg(1, Import, Library),
    Library == library(dcg/basics).
works_on_codes(Clauses, _, _) :-
    member((_ --> Body), Clauses),
    sub_term(Goal, Body),
    ( subsumes_term(code_type(_, _), Goal) ; subsumes_term(number_codes(_, _), Goal) ).
works_on_codes(_, _, Terminals) :-
    include(integer, Terminals, Codes),
    Codes \== [],
    forall(member(Code, Codes), ( Code >= 32 ; memberchk(Code, [9, 10, 13]) )).
works_on_codes(_, _, Terminals) :-
    findall(Text, member(literal(Text), Terminals), Texts),
    (   member(Text, Texts),
        ( sub_string(Text, 0, 1, _, Edge) ; sub_string(Text, _, 1, 0, Edge) ),
        char_type(Edge, space)
    ;   partition(is_word, Texts, Words, Others),
        length(Words, WordCount),
        length(Others, OtherCount),
        OtherCount > WordCount
    ).

is_word(Text) :-
    string_chars(Text, [First, _|_]),
    char_type(First, alpha).

%!  literal_tokens(+Kind, +Literal:string, -Tokens:list) is det.
%
%   The terminals that text in double quotes stands for.

literal_tokens(codes, Literal, Codes) :-
    string_codes(Literal, Codes).
literal_tokens(chars, Literal, Chars) :-
    string_chars(Literal, Chars).
literal_tokens(words, Literal, Words) :-
    pieces(Literal, Words).

pieces(Text, Atoms) :-
    split_string(Text, " \t\r\n\u00a0", "", Strings0),
    exclude(==(""), Strings0, Strings),
    maplist(string_atom, Strings, Atoms).

string_atom(String, Atom) :-
    atom_string(Atom, String).

%!  tokens_text(+Kind, +Tokens:list, -Text:string) is semidet.
%
%   Fails if a token is still open, or is no character where characters are due.

tokens_text(words, Tokens, Text) :-
    is_list(Tokens),
    ground(Tokens),
    convlist(word_text, Tokens, Words),
    atomic_list_concat(Words, ' ', Atom),
    atom_string(Atom, Text).
tokens_text(codes, Codes, Text) :-
    is_list(Codes),
    catch(string_codes(Text, Codes), error(_, _), fail).
tokens_text(chars, Chars, Text) :-
    tokens_text(codes, Chars, Text).

word_text(Token, Word) :-
    format(string(Word), '~w', [Token]),
    Word \== "".

%!  vocabulary(+Clauses:list, -Vocabulary:list(pair)) is det.
%
%   Pairs the first piece of each constant in Clauses with a list of OtherPieces-Constant.

vocabulary(Clauses, Vocabulary) :-
    findall(Constant, ( sub_term(Constant, Clauses), atomic(Constant), Constant \== [] ), Found),
    sort(Found, Constants),
    findall(First-(Rest-Constant),
            ( member(Constant, Constants), constant_pieces(Constant, [First|Rest]) ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Vocabulary).

constant_pieces(Constant, Pieces) :-
    format(string(Text), '~w', [Constant]),
    pieces(Text, Pieces).

%!  sentence_readings(+Kind, :Vocabulary, +Sentence:string, -Readings:list(list)) is multi.
%
%   Text does not show whether 7 is a number or an atom, or whether "New York" is one terminal.
%   Readings are token lists to try together; a later solution is for when they all fail. Vocabulary
%   gives a piece's list in vocabulary/2.

:- meta_predicate sentence_readings(+, 2, +, -).

sentence_readings(codes, _, Sentence, [Codes]) :-
    string_codes(Sentence, Codes).
sentence_readings(chars, _, Sentence, [Chars]) :-
    string_chars(Sentence, Chars).
sentence_readings(words, Vocabulary, Sentence, Readings) :-
    pieces(Sentence, Pieces),
    foldl(split_unknown(Vocabulary), Pieces, Split, []),
    findall(Group,
            ( member(Words, [Pieces, Split]),
              member(Preferred, [written, number, atom, string]),
              once(findnsols(64, Tokens, tokens(Words, Preferred, Vocabulary, Tokens), Group))
            ),
            Groups),
    list_to_set(Groups, Distinct),
    member(Readings, Distinct).

tokens([], _, _, []).
tokens([Piece|Pieces], Preferred, Vocabulary, [Token|Tokens]) :-
    call(Vocabulary, Piece, Known),
    (   member([Next|More]-Token, Known),
        append([Next|More], Rest, Pieces)
    ;   token(Preferred, Piece, Known, Token),
        Rest = Pieces
    ),
    tokens(Rest, Preferred, Vocabulary, Tokens).

token(written, Piece, Known, Token) :-
    (   memberchk([]-Written, Known)
    ->  Token = Written
    ;   token(number, Piece, Known, Token)
    ).
token(number, Piece, _, Token) :-
    (   number_piece(Piece, Number)
    ->  Token = Number
    ;   Token = Piece
    ).
token(atom, Piece, _, Piece).
token(string, Piece, _, Token) :-
    atom_string(Piece, Token).

number_piece(Piece, Number) :-
    catch(atom_number(Piece, Number), error(_, _), fail),
    atom_number(Written, Number),
    Written == Piece.

% "1+2" and "yes," come apart at their punctuation.
split_unknown(Vocabulary, Piece, Pieces, Rest) :-
    (   ( call(Vocabulary, Piece, Known), Known \== [] ; number_piece(Piece, _) )
    ->  Pieces = [Piece|Rest]
    ;   atom_chars(Piece, Chars),
        runs(Chars, Pieces, Rest)
    ).

runs([], Rest, Rest).
runs([Char|Chars], [Piece|Pieces], Rest) :-
    (   char_type(Char, csym)
    ->  run(Chars, Char, More, After)
    ;   More = [],
        After = Chars
    ),
    atom_chars(Piece, [Char|More]),
    runs(After, Pieces, Rest).

run([Char|Chars], Before, [Char|More], After) :-
    (   char_type(Char, csym)
    ;   Chars = [Next|_],
        (   Char == '.'
        ->  char_type(Before, digit(_)),
            char_type(Next, digit(_))
        ;   Char == '\'',
            char_type(Next, alpha)
        )
    ),
    !,
    run(Chars, Char, More, After).
run(Chars, _, [], Chars).
