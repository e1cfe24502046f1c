:- module(gpsg_tables,
          [ install/2,
            signature_of/2,
            start_category/2,
            id_rule/3,
            lexeme/4,
            word_form/4,
            statements/3,
            input_root/2,
            input_category/4,
            schema/3,
            conflict_set/3,
            folded/2
          ]).
:- use_module(library(lists), [member/2]).
:- autoload(library(unicode), [unicode_map/3]).

/** <module> The tables of compiled grammars

The facts that the other compilers make go in, and the grammar comes out: a hash of those facts. It
is the first argument of each table, so input_root(fas) is stored as input_root(Grammar, fas).
*/

%!  signature_of(?Grammar, ?Signature) is nondet.
%!  start_category(?Grammar, ?Category) is nondet.
%!  id_rule(?Grammar, ?Name, ?Rule) is nondet.
%!  lexeme(?Grammar, ?FoldedWord, ?Category, ?Paradigm) is nondet.
%!  word_form(?Grammar, ?Word, ?Test, ?Form) is nondet.
%!  statements(?Grammar, ?Kind, ?Statements:list) is nondet.
%
%   The syntax, as syntax.pl and lexicon.pl compile it.

:- dynamic
    signature_of/2,
    start_category/2,
    id_rule/3,
    lexeme/4,
    word_form/4,
    statements/3.

%!  input_root(?Grammar, ?Name) is nondet.
%!  input_category(?Grammar, ?Name, ?Features:list, ?Daughters:list) is nondet.
%!  schema(?Grammar, ?Name, ?Schema) is nondet.
%!  conflict_set(?Grammar, ?SchemaNumber, ?Rules:list) is nondet.
%
%   The input language, and the ordered rules for each of its schemata (conflicts.pl).

:- dynamic
    input_root/2,
    input_category/4,
    schema/3,
    conflict_set/3.

%!  install(+Facts:list, -Grammar:atom) is det.
%
%   Facts lack their first argument.

install(Facts, Grammar) :-
    variant_sha1(Facts, Grammar),
    (   signature_of(Grammar, _)
    ->  true
    ;   transaction(forall(member(Fact, Facts), add(Grammar, Fact)))
    ).

add(Grammar, Fact) :-
    Fact =.. [Table|Arguments],
    Clause =.. [Table, Grammar|Arguments],
    assertz(Clause).

%!  folded(+Word, -Key:atom) is det.
%
%   Key is Word without its capitals, whatever the locale.

folded(Word, Key) :-
    atom_codes(Word, Codes),
    (   member(Code, Codes), Code > 127
    ->  unicode_map(Word, Key, [casefold, compose])
    ;   lower_codes(Codes, Lower),
        atom_codes(Key, Lower)
    ).

lower_codes([], []).
lower_codes([Code|Codes], [Lower|Rest]) :-
    (   between(0'A, 0'Z, Code)
    ->  Lower is Code + 32
    ;   Lower = Code
    ),
    lower_codes(Codes, Rest).
