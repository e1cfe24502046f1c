:- module(fuf_suites,
          [ suite_tests/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../../core/source/places', [place_line/3]).
:- use_module(forms).
:- use_module(lisp).
:- use_module(notation, [definition_key/3]).
:- use_module(syntax).

/** <module> Reading FUF's test files: each def-test form gives an input and its expected texts */

%!  suite_tests(+File, -Tests:list) is det.
%
%   Tests lists [Name, File, Line, Texts, Input]. Input is an s-expression that stands alone: it has
%   the definitions and the stored words that it needs from File.

suite_tests(File, Tests) :-
    findall(Found, once(tests(File, Found)), [Tests]).

tests(File, Tests) :-
    load_lisp([File], World, _),
    call_setups(World, 'def-test', all),
    entries(World, test, Entries),
    ( entry(World, words, all, Latest) -> reverse(Latest, Words) ; Words = [] ),
    maplist(test_json(File, World, Words), Entries, Tests).

test_json(Suite, World, Words, Name-test(Form, Expected, Stated), [Id, Path, Line, Texts, Text]) :-
    form_text(Name, Id),
    ( place_of(Form, Place) -> true ; Place = place(Suite, 0) ),
    place_line(Place, File, Line),
    atom_string(File, Path),
    ( string(Expected) -> Texts = [Expected] ; Texts = Expected ),
    expanded(World, [], Stated, Input),
    findall(Word, ( sub_term(Leaf, Input), atomic(Leaf), atom_string(Word, Leaf) ), Mentioned),
    foldl(stored(Mentioned), Words, Forms, [Input]),
    maplist(form_text, Forms, Pieces),
    atomic_list_concat(Pieces, '\n', Joined),
    atom_string(Joined, Text).

expanded(World, Open, Form, Expanded) :-
    (   is_list(Form)
    ->  foldl(spliced(World, Open), Form, Expanded, [])
    ;   Expanded = Form
    ).

spliced(World, Open, Form, Items, Rest) :-
    (   Form = [Sign, Name],
        memberchk(Sign, [':&', ':!']),
        definition_key(Sign, Name, Key),
        entry(World, definition, Key, _-Pairs)
    ->  (   memberchk(Key, Open)
        ->  fault(Form, expected('a definition that does not use itself'))
        ;   expanded(World, [Key|Open], Pairs, Inner),
            append(Inner, Rest, Items)
        )
    ;   expanded(World, Open, Form, Item),
        Items = [Item|Rest]
    ).

stored(Mentioned, Word) -->
    { Word =.. [Kind, Root|Others] },
    (   { memberchk(Root, Mentioned) }
    ->  { memberchk(Kind-Operator, [verb-'store-verbs', plural-'store-plurals']),
          maplist(atom_string, [Root|Others], Row)
        },
        [[Operator, [quote, [Row]]]]
    ;   []
    ).
