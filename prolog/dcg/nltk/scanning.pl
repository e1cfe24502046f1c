:- module(nltk_scanning,
          [ scanned/3,
            blanks//0,
            token//1,
            required//1,
            refuse//1,
            expected//1,
            here//1,
            next_is//1,
            identifier//1,
            codes_while//2
          ]).
:- use_module('../../core/source/source', [raise_at/2]).

/** <module> Reading one line of NLTK's notation, character by character

A nonterminal and a text go in. Either the nonterminal reads all of the text, or there is an error
whose caret is where it gave up: `NP[NUM=sg` gives `expected "," or "]"`.
*/

:- meta_predicate scanned(//, +, +), codes_while(1, -, ?, ?).

%!  scanned(:Nonterminal, +Text:string, +Place) is det.
%
%   Text begins at Place.

scanned(Nonterminal, Text, place(Source, Start)) :-
    string_codes(Text, Codes),
    catch(once(phrase((blanks, Nonterminal, the_end), Codes)),
          nltk_refused(Detail, Left),
          ( string_length(Text, Length),
            Offset is Start + Length - Left,
            raise_at(place(Source, Offset), Detail)
          )).

the_end -->
    blanks,
    ( \+ [_] -> [] ; expected('nothing more') ).

%!  blanks// is det.

blanks -->
    (   [Code],
        { code_type(Code, space) ; Code == 0xA0 }
    ->  blanks
    ;   []
    ).

%!  token(+Codes)// is semidet.
%!  required(+Codes)// is det.
%
%   Reads Codes, and the blanks on both sides. If they are not there, required//1 raises an error.

token(Codes) -->
    blanks,
    literal(Codes),
    blanks.

literal([]) -->
    [].
literal([Code|Codes]) -->
    [Code],
    literal(Codes).

required(Codes) -->
    (   token(Codes)
    ->  []
    ;   { format(atom(Quoted), '"~s"', [Codes]) },
        expected(Quoted)
    ).

%!  expected(+What)// is det.
%!  refuse(+Detail)// is det.
%
%   Raise an error at the next character that is not blank.

expected(What) -->
    refuse(expected(What)).

refuse(Detail) -->
    blanks,
    here(Rest),
    { length(Rest, Left),
      throw(nltk_refused(Detail, Left))
    }.

%!  here(-Rest:codes)// is det.
%!  next_is(?Code)// is semidet.
%
%   These look ahead, and read nothing.

here(Rest, Rest, Rest).

next_is(Code) -->
    here([Code|_]).

%!  identifier(-Name:atom)// is semidet.

identifier(Name) -->
    [First],
    { code_type(First, prolog_identifier_continue), \+ code_type(First, digit) },
    codes_while(is_word_code, Codes),
    { atom_codes(Name, [First|Codes]) }.

% Unlike `csym`, this class does not depend on the locale.
is_word_code(Code) :-
    code_type(Code, prolog_identifier_continue).

%!  codes_while(:Test, -Codes:codes)// is det.

codes_while(Test, Codes) -->
    (   [Code],
        { call(Test, Code) }
    ->  { Codes = [Code|More] },
        codes_while(Test, More)
    ;   { Codes = [] }
    ).
