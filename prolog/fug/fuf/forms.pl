:- module(fuf_forms,
          [ load_lisp/3,
            call_setups/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../../core/errors').
:- use_module('../../core/source/source').
:- use_module(lisp).
:- use_module(notation, [definition_key/3, stored_words/3]).
:- use_module(syntax).

/** <module> Loading the Lisp files of a FUF grammar: def-grammar, def-alt and FUF's other forms

Files go in, and the world of lisp.pl gains these kinds of entry: `definition` (a description),
`type`, `class`, `procedural`, `test`, and `words` (under the name `all`, latest first).
*/

%!  load_lisp(+Files, -World, -Digests:list(pair)) is det.
%
%   Evaluates Files in order. An .asd file stands for the files that it lists.

load_lisp(Files, World, Digests) :-
    clear_places,
    new_world(World),
    set_entry(World, variable, '*lexical-categories*',
              [verb, noun, adj, prep, conj, relpro, adv, punctuation, modal, ordinal, cardinal,
               phrase]),
    set_entry(World, variable, '*any-at-unification*', t),
    set_entry(World, procedural, tpattern, none-tpattern),
    foldl(load_file(World), Files, [], Digests).

load_file(World, File, Read0, Read) :-
    (   memberchk(File-_, Read0)
    ->  Read = Read0
    ;   source_digest(File, Digest),
        source_text(File, Text),
        read_forms(file(File), Text, Forms),
        (   file_name_extension(_, asd, File)
        ->  system_files(File, Forms, Files),
            foldl(load_file(World), Files, [File-Digest|Read0], Read)
        ;   maplist(top_level(World), Forms),
            Read = [File-Digest|Read0]
        )
    ).

top_level(World, Form) :-
    (   Form = [_|_]
    ->  at_form(Form, catch(evaluate(context(Form, [], World), Form, _),
                            error(resource_error(_), _),
                            fault(Form, endless_lisp)))
    ;   true
    ).

system_files(File, Forms, Files) :-
    (   member(Form, Forms),
        Form = [defsystem, _|Options]
    ->  file_directory_name(File, Folder),
        at_form(Form, fuf_forms:components(Folder, Options, Files, []))
    ;   raise(grammar, at(place(File, 0), no_system))
    ).

components(Outer, Options) -->
    { keyword_value(Options, ':components', [], Components),
      keyword_value(Options, ':pathname', "", Below),
      inside(Outer, Below, Options, Folder)
    },
    foldl(component(Folder), Components).

component(Folder, Component) -->
    (   { Component = [':file', Name|_] }
    ->  { inside(Folder, Name, Component, Base),
          (   member(Extension, ['.lisp', '.l', '.lsp']),
              atom_concat(Base, Extension, File),
              exists_file(File)
          ->  true
          ;   fault(Component, no_such_file(Name))
          )
        },
        [File]
    ;   { Component = [':module', Name|Options] }
    ->  { (   memberchk(':pathname', Options)
          ->  Inner = Folder
          ;   inside(Folder, Name, Component, Inner)
          )
        },
        components(Inner, Options)
    ;   []
    ).

inside(Folder, Name, Form, Path) :-
    (   Name == ""
    ->  Path = Folder
    ;   atomic(Name)
    ->  atomic_list_concat([Folder, Name], /, Path)
    ;   fault(Form, expected('the name of a file'))
    ).

%!  call_setups(+World, +Symbol, +Which) is det.
%
%   Calls `all`, or the `last`, of the functions that take no argument and mention Symbol. FUF's
%   users call such a function by hand after loading its file.

call_setups(World, Symbol, Which) :-
    entries(World, function, Functions),
    foldl(setup(Symbol), Functions, Names, []),
    (   Which == last, append(_, [Last], Names)
    ->  top_level(World, [Last])
    ;   maplist(call_setup(World), Names)
    ).

setup(Symbol, Name-closure(Parameters, Body, _)) -->
    (   { ( Parameters == [] ; Parameters = [First|_], memberchk(First, ['&optional', '&key']) ),
          mentions(Body, Symbol)
        }
    ->  [Name]
    ;   []
    ).

call_setup(World, Name) :-
    top_level(World, [Name]).

mentions(Form, Symbol) :-
    (   Form = [First|Rest]
    ->  ( mentions(First, Symbol) -> true ; mentions(Rest, Symbol) )
    ;   Form == Symbol
    ).

fuf_lisp:fuf_form(Operator, Arguments, Context, Value) :-
    Context = context(Form, _, World),
    (   needless(Operator)
    ->  Value = []
    ;   quoting(Operator)
    ->  (   define(Operator, Arguments, Form, World)
        ->  Value = []
        ;   fault(Form, lisp_arguments(Operator))
        )
    ;   evaluating(Operator),
        maplist(evaluate(Context), Arguments, Values),
        (   perform(Operator, Values, Form, World)
        ->  Value = []
        ;   fault(Form, lisp_arguments(Operator))
        )
    ).

% What only prints, traces, or concerns a running Lisp.
needless(Operator) :-
    (   memberchk(Operator, [ 'in-package', defpackage, 'use-package', export, import, shadow,
                              provide, require, declare, declaim, proclaim, print, princ, prin1,
                              pprint, terpri, 'fresh-line', 'write-line', 'write-string',
                              test, 'initialize-lexicon',
                              'grammar-p', 'fd-p' ])
    ->  true
    ;   sub_atom(Operator, 0, _, _, 'trace-')
    ).

quoting(Operator) :-
    memberchk(Operator, ['def-alt', 'def-conj', 'def-grammar', 'def-test', 'define-feature-type']).

evaluating(Operator) :-
    memberchk(Operator, [ 'reset-typed-features', 'clear-tests', 'define-procedural-type',
                          'store-verbs', 'store-plurals', 'register-category-not-unified',
                          'register-categories-not-unified', 'clear-bk-class', 'define-bk-class' ]).

define('def-alt', [Name|Rest], Form, World) :-
    definition_key(':!', Name, Key),
    set_entry(World, definition, Key, Form-[[alt, Name|Rest]]).
define('def-conj', [Name|Pairs], Form, World) :-
    definition_key(':&', Name, Key),
    set_entry(World, definition, Key, Form-Pairs).
define('def-grammar', [Name, Parameters|Body], _, World) :-
    set_entry(World, function, Name,
              closure(Parameters, [[setq, '*u-grammar*', [progn|Body]]], [])).
define('def-test', [Name, Expected, Input], Form, World) :-
    ( string(Expected) ; is_list(Expected), maplist(string, Expected) ),
    set_entry(World, test, Name, test(Form, Expected, Input)).
define('define-feature-type', [Type, Subtypes], Form, World) :-
    is_list(Subtypes),
    maplist(atomic, [Type|Subtypes]),
    set_entry(World, type, Type, Form-Subtypes).

perform('reset-typed-features', [], _, World) :-
    forget(World, type).
perform('clear-bk-class', [], _, World) :-
    forget(World, class).
perform('define-bk-class', [Address, Stated], _, World) :-
    ( Address = path(Steps) -> true ; is_list(Address) -> Steps = Address ; Steps = [Address] ),
    last(Steps, Feature),
    ( is_list(Stated) -> Classes = Stated ; Classes = [Stated] ),
    set_entry(World, class, Feature, Classes).
perform('clear-tests', [], _, _).
perform('define-procedural-type', [Feature, Function|_], Form, World) :-
    set_entry(World, procedural, Feature, Form-Function).
perform(Operator, [Rows], _, World) :-
    stored_words(Operator, Rows, Words),
    add(World, words, Words).
perform('register-category-not-unified', [Category|_], _, World) :-
    entry(World, variable, '*lexical-categories*', Categories),
    set_entry(World, variable, '*lexical-categories*', [Category|Categories]).
perform('register-categories-not-unified', [cat, Categories], _, World) :-
    is_list(Categories),
    set_entry(World, variable, '*lexical-categories*', Categories).

add(World, Kind, Items) :-
    ( entry(World, Kind, all, Older) -> true ; Older = [] ),
    foldl(push, Items, Older, All),
    set_entry(World, Kind, all, All).

push(Item, Items, [Item|Items]).

redraft_errors:detail(no_system) -->
    [ 'there is no defsystem in this file' ].
