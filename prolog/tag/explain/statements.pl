:- module(tag_statements,
          [ statement/3,
            item_places/3,
            wordless_places/3
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, list_to_set/2, member/2, nth1/3]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../../core/source/places').
:- use_module('../../core/text/lookalikes', [lookalike/2]).
:- use_module('../../core/text/spelling', [closest/4]).
:- use_module('../read/files', [source_statements/2]).
:- use_module('../compile/grammar', [entry_key/3, sources/2]).
:- use_module('../search/selection', [item_name/2]).

/** <module> Where the trees and words of a loaded grammar are written

The tables keep no places, so the grammar's text is read again. An item goes in, and a message line
comes out: `"cows" (noun) is the entry at herd.tag:14, with the tree at herd.tag:6`.
*/

%!  statement(+Grammar, ?Number, -Statement) is nondet.
%
%   Statement is as in compile/grammar.pl, with the Number that its tables use.

statement(Grammar, Number, Statement) :-
    statements(Grammar, Statements),
    nth1(Number, Statements, Statement).

statements(Grammar, Statements) :-
    sources(Grammar, Sources),
    maplist(interned, Sources, Interned),
    maplist(source_statements, Interned, Lists),
    append(Lists, Statements).

% Every place holds its file's text, which findall/3 would copy each time unless it is an atom.
interned(Role-source(Kind, File, Text), Role-source(Kind, File, Atom)) :-
    atom_string(Atom, Text).

%!  item_places(+Grammar, +Mentioned:pair, -Lines:list) is det.
%
%   Mentioned is Reason-Items. Lines are message lines for where each item that Reason names is
%   written.

item_places(Grammar, Reason-Items, Lines) :-
    findall(Name-Key,
            (   member(Item, Items),
                item_name(Item, Name),
                once(( sub_term(Text, Reason), string(Text), sub_string(Text, _, _, _, Name) )),
                Item = item(key(Entry, Schema, _), _, _, _, _),
                Key = Entry-Schema
            ),
            Repeated),
    list_to_set(Repeated, Named),
    ( Named == [] -> Statements = [] ; statements(Grammar, Statements) ),
    findall(Line,
            (   member(Name-(Entry-Schema), Named),
                maplist(statement_place(Statements), [Entry, Schema], [Word, Tree]),
                Format = '    ~w is the entry at ~w, with the tree at ~w',
                member(Line, [nl, Format-[Name, Word, Tree]])
            ),
            Lines).

%!  wordless_places(+Grammar, +Literal, -Lines:list) is det.
%
%   Message lines for the first entry with the predicate of Literal, or else with the nearest one.

wordless_places(Grammar, literal(_, Stated, _), Lines) :-
    findall(Known, ( entry_key(Grammar, Known, _), Known \== [] ), Predicates),
    (   atom(Stated),
        ( Predicate = Stated ; closest(Stated, Predicates, lookalike, Predicate) ),
        entry_key(Grammar, Predicate, Number)
    ->  statements(Grammar, Statements),
        statement_place(Statements, Number, Where),
        Lines = [nl, '    the entry with ~w is at ~w'-[Predicate, Where]]
    ;   Lines = []
    ).

statement_place(Statements, Number, Text) :-
    nth1(Number, Statements, Statement),
    arg(1, Statement, Place),
    place_text(Place, Text).
