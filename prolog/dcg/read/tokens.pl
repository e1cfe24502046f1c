:- module(dcg_tokens,
          [ token_kind/4,
            may_be_spelt/1,
            literal_tokens/3,
            tokens_text/3,
            vocabulary/2,
            sentence_readings/4,
            sentence_words/3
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
        \+ works_on_numbers(Clauses, Declarations, Terminals),
        works_on_codes(Clauses, Declarations, Terminals)
    ->  Kind = codes
    ;   Kind = words
    ).

terminal(Clauses, Terminal) :-
    member((_ --> Body), Clauses),
    daughter(Body, Daughter),
    (   string(Daughter)
    ->  Terminal = literal(Daughter)
    ;   is_list(Daughter),
        member(Terminal, Daughter),
        atomic(Terminal)
    ).

daughter(Body, Daughter) :-
    Found = found([]),
    map_daughters(collect(Found), Body, _),
    arg(1, Found, Daughters),
    member(Daughter, Daughters).

collect(Found, Daughter, Daughter) :-
    arg(1, Found, Before),
    setarg(1, Found, [Daughter|Before]).

% [7] and [404] are numbers, unless something else in the grammar treats its terminals as text.
works_on_numbers(Clauses, Declarations, Terminals) :-
    \+ memberchk(literal(_), Terminals),
    \+ memberchk(written_codes, Declarations),
    \+ memberchk(double_quotes(codes), Declarations),
    (   member(Number, Terminals),
        number(Number),
        \+ ( integer(Number), ( Number >= 32 ; memberchk(Number, [0, 9, 10, 13, 27]) ) )
    ->  true
    ;   \+ ( sub_term(Part, Clauses), handles_text(Part, Clauses) )
    ).

handles_text(Part, Clauses) :-
    callable(Part),
    functor(Part, Name, Arity, _),
    (   is_list(Part)
    ->  Part = [_, _|_],
        forall(member(Code, Part), ( integer(Code), between(0'a, 0'z, Code) ; Code == 0'\s ))
    ;   memberchk(Name, [ code_type, char_type, atom_codes, number_codes, string_codes, char_code,
                          name
                        ])
    ->  Arity =:= 2
    ;   memberchk(Name/Arity, [ white/0, whites/0, blank/0, blanks/0, blanks_to_nl/0, eol/0,
                                nonblank/1, nonblanks/1, string/1, string_without/2, digit/1,
                                digits/1, xdigit/1, xdigits/1, xinteger/1, alpha_to_lower/1,
                                prolog_var_name/1, sequence/2, sequence/3, sequence/5
                              ])
    ->  \+ ( member((Head --> _), Clauses), callable(Head), functor(Head, Name, Arity) ),
        ( Name == sequence -> sub_term(Inner, Part), is_text_element(Inner) ; true )
    ;   Part = (_ --> Body),
        daughter(Body, Daughter),
        callable(Daughter),
        functor(Daughter, Element, 1),
        is_text_element(Element),
        \+ ( member((Head --> _), Clauses), callable(Head), functor(Head, Element, 1) )
    ).

is_text_element(Element) :-
    (   string(Element)
    ->  true
    ;   atom(Element),
        memberchk(Element, [integer, number, float, atom, digit, digits, nonblanks, string])
    ).

%!  may_be_spelt(+Clauses) is semidet.
%
%   No terminal is a whole word in an atom, and the grammar has text in quotes or tests characters.

may_be_spelt(Clauses) :-
    \+ ( terminal(Clauses, Word), atom(Word), \+ atom_length(Word, 1) ),
    (   terminal(Clauses, literal(_))
    ;   sub_term(Goal, Clauses),
        compound(Goal),
        compound_name_arity(Goal, Name, 2),
        memberchk(Name, [char_type, code_type, atom_chars, atom_codes, number_chars, number_codes])
    ),
    !.

works_on_codes(_, Declarations, _) :-
    member(Import, Declarations),
    compound(Import),
    arg(1, Import, Library),
    Library == library(dcg/basics).
works_on_codes(_, Declarations, Terminals) :-
    memberchk(written_codes, Declarations),
    \+ memberchk(literal(_), Terminals).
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
    sentence_words(Vocabulary, Sentence, Split),
    findall(Group,
            ( member(Words, [Pieces, Split]),
              member(Preferred, [written, number, atom, string, term]),
              once(findnsols(64, Tokens, tokens(Words, Preferred, Vocabulary, Tokens), Group))
            ),
            Groups),
    list_to_set(Groups, Distinct),
    member(Readings, Distinct).

%!  sentence_words(:Vocabulary, +Sentence:string, -Words:list(atom)) is det.
%
%   The pieces of Sentence, with the unknown ones split at their punctuation.

:- meta_predicate sentence_words(2, +, -).

sentence_words(Vocabulary, Sentence, Words) :-
    pieces(Sentence, Pieces),
    foldl(split_unknown(Vocabulary), Pieces, Words, []).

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
token(term, Piece, Known, Token) :-
    (   compound_piece(Piece, Term)
    ->  Token = Term
    ;   token(written, Piece, Known, Token)
    ).
token(atom, Piece, _, Piece).
token(string, Piece, _, Token) :-
    atom_string(Piece, Token).

% A terminal such as nb(200) is printed as it stands.
compound_piece(Piece, Term) :-
    sub_atom(Piece, _, 1, 0, ')'),
    catch(term_string(Term, Piece, [quasi_quotations(_)]), error(_, _), fail),
    compound(Term),
    ground(Term),
    compound_name_arity(Term, Name, _),
    atom_concat(Name, '(', Opening),
    sub_atom(Piece, 0, _, _, Opening).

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
