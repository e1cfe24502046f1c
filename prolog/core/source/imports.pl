:- module(redraft_imports, [module_names/2, claim_module_names/1]).
:- autoload(library(lists), [last/2, member/2]).

/** <module> How a grammar's own Prolog finds its imports, wherever the grammar stands

Loading this module installs three things.

  - redraft(Path) names a module of Redraft: `:- use_module(redraft(morphology/english))`.
  - The paths of earlier releases lead to where those modules are now: both redraft(core/spelling)
    and '../../prolog/core/spelling' load core/text/spelling.pl.
  - A copy of a grammar has modules of the same names as the original's. Each uses its own.
*/

:- multifile
    user:file_search_path/2,
    user:prolog_load_file/2,
    system:term_expansion/2.

:- dynamic promised/2.                  % Module, the file that will be autoloaded under that name
:- dynamic autoloads/3.                 % A grammar's file, and the Module and File that it autoloads

% The autoloader reads the head of a file, even while another thread loads it. If it meets an
% undefined directive there, such as `:- encoding(utf8)`, it resets which predicate of that file is
% being compiled, and the other thread warns of clauses that are not together.
:- if(\+ current_predicate(system:encoding/1)).
system:encoding(_) :-
    throw(error(existence_error(procedure, encoding/1), _)).
:- endif.

product_folder(Folder) :-
    module_property(redraft_imports, file(Here)),
    atom_concat(Folder, '/core/source/imports.pl', Here).

% Earlier paths

% File is the module of Redraft that Spec means, though Prolog would not find it there.
relocated(redraft(Path), File) :-
    ground(Path),
    format(atom(Text), '~w', [Path]),
    product_file(Text, moved, File).
relocated(Spec, File) :-
    atom(Spec),
    sub_atom(Spec, 0, _, _, '../'),
    once(sub_atom(Spec, Before, _, After, '../prolog/')),
    sub_atom(Spec, _, After, 0, Path),
    sub_atom(Spec, 0, Before, _, Ups),
    prolog_load_context(directory, Folder),
    % A user's own folder may be named prolog too, but another copy of Redraft must not be loaded.
    (   prolog_file(Spec, Folder, _)
    ->  atom_concat(Ups, '../prolog/core/engines', Sign),
        prolog_file(Sign, Folder, _)
    ;   true
    ),
    product_file(Path, _, File).

prolog_file(Spec, Folder, File) :-
    absolute_file_name(Spec, File, [ relative_to(Folder), extensions([pl, '']), access(read),
                                     file_type(prolog), file_errors(fail) ]).

product_file(Stated, How, File) :-
    ( atom_concat(Path, '.pl', Stated) -> true ; Path = Stated ),
    product_folder(Product),
    atomic_list_concat([Product, /, Path, '.pl'], Same),
    (   exists_file(Same)
    ->  How = unmoved,
        File = Same
    ;   How = moved,
        atomic_list_concat([OldTop|Steps], /, Path),
        last(Steps, OldName),
        once(( successor(OldTop, OldName, Top, Name), file_under(Product/Top, Name, File) ))
    ).

% A module is looked for by its name, in all the folders under Top.
successor(Top, Old, Top, New) :-
    renamed(Top, Names),
    memberchk(Old-New, Names).
successor(fug, inflection, morphology, default_inflection).
successor(toplevel, Name, 'debugger/toplevel', Name).
successor(workbench, Name, 'debugger/workbench', Name).
successor(workbench, Name, core, Name).
successor(tag, places, core, source).
successor(tag, budgets, core, limits).
successor(Top, Name, Top, Name).

renamed(fug, [ access-path_code, answers-draft_queries, careful-stepwise_run, control-goals,
               described-described_input, enumeration-backtracking, homes-feature_order,
               html-fuf_html, text-fuf_text, words-fuf_words,
               layout-records, lenient-empty_as_absent, memory-slots, mentions-mentioned_names,
               names-name_checks, placed-placed_program, views-draft_views, watching-tracing ]).
renamed(tag, [ bridges-intervening_trees, classes-item_classes, diagnosis-why_not,
               listing-tree_listing, objects-active_objects, outline-relaxation,
               passing-adjunction_invariants, refusal-incompatible_pieces,
               sharing-structure_sharing ]).
renamed(dcg, [ chains-chain_rules, empties-hidden_left_recursion, essentials-essential_arguments,
               heads-semantic_heads, knowledge-abstract_terms, written-wordless_clauses ]).
renamed(ale, [ outline-tagged_trees ]).
renamed(gpsg, [ language-input_language, ordering-partial_orders, record-progress,
                structure-attachment_points ]).

file_under(Path, Name, File) :-
    format(atom(Folder), '~w', [Path]),
    exists_directory(Folder),
    (   atomic_list_concat([Folder, /, Name, '.pl'], File),
        exists_file(File)
    ;   directory_files(Folder, Entries),
        member(Entry, Entries),
        \+ sub_atom(Entry, _, _, _, '.'),
        atomic_list_concat([Folder, /, Entry], Inner),
        file_under(Inner, Name, File)
    ).

% Modules of one name

taken(Module, File) :-
    (   module_property(Module, file(Other))
    ->  true
    ;   promised(Module, Other)
    ->  true
    ;   % An engine that is not loaded yet will need its name.
        product_folder(Product),
        atomic_list_concat([Product, /, Module, /, Module, '.pl'], Other),
        exists_file(Other)
    ),
    Other \== File.

%!  module_names(+File, -Names:list(pair)) is semidet.
%
%   Names has Module-Path for File, which is loaded, and for each file that it autoloads or imports
%   from, since compiled code calls a module by its name. Fails if one of them had to take another
%   name: the code then suits this process alone.

module_names(File, Names) :-
    once(source_file_property(File, module(Own))),
    findall(Name, named_in(File, Own, Name), Found),
    sort([Own-File|Found], Names),
    \+ ( member(Module-_, Names), sub_atom(Module, _, _, _, ' in ') ),
    all_free(Names).

named_in(File, _, Module-Path) :-
    autoloads(File, Module, Path).
named_in(_, Own, Module-Path) :-
    predicate_property(Own:_, imported_from(Module)),
    module_property(Module, class(user)),
    module_property(Module, file(Path)).

%!  claim_module_names(+Names:list(pair)) is semidet.
%
%   Keeps the Names of module_names/2 for their files, as loading the source would. Fails if one is
%   taken.

claim_module_names(Names) :-
    all_free(Names),
    promise(Names).

all_free([]).
all_free([Module-File|Names]) :-
    \+ taken(Module, File),
    all_free(Names).

promise([]).
promise([Module-File|Names]) :-
    ( promised(Module, File) -> true ; assertz(promised(Module, File)) ),
    promise(Names).

% The autoloader takes a predicate from any module of the right name. So the name is kept for the
% file, and if it is too late for that, the file is loaded at once.
autoloaded(Spec, Arguments, Directive) :-
    (   relocated(Spec, File)
    ->  Directive =.. [autoload, File|Arguments]
    ;   Spec \= library(_),
        prolog_load_context(directory, Folder),
        prolog_file(Spec, Folder, File),
        product_folder(Product),
        \+ sub_atom(File, 0, _, _, Product),
        module_name(File, Module),
        prolog_load_context(source, Importer),
        assertz(autoloads(Importer, Module, File)),
        (   taken(Module, File)
        ->  Directive =.. [use_module, File|Arguments]
        ;   assertz(promised(Module, File)),
            fail
        )
    ).

% Reading a term here would make Prolog lose its place in the file that it is loading.
module_name(File, Module) :-
    setup_call_cleanup(open(File, read, In, [encoding(octet)]),
                       read_string(In, _, Text),
                       close(In)),
    once(sub_string(Text, _, _, After, ":- module(")),
    sub_string(Text, _, After, 0, Rest),
    once(sub_string(Rest, Length, _, _, ",")),
    sub_string(Rest, 0, Length, _, Written),
    split_string(Written, "", " \t\r\n'", [Name]),
    atom_string(Module, Name).

% The hooks come last, since they act on this file too.

user:file_search_path(redraft, Folder) :-
    product_folder(Folder).

user:prolog_load_file(Module:Spec, Options) :-
    relocated(Spec, File),
    load_files(Module:File, Options).

system:term_expansion((:- module(Name, Exports)), (:- module(Own, Exports))) :-
    atom(Name),
    prolog_load_context(source, File),
    taken(Name, File),
    atomic_list_concat([Name, ' in ', File], Own).
system:term_expansion((:- autoload(Spec)), (:- Directive)) :-
    autoloaded(Spec, [], Directive).
system:term_expansion((:- autoload(Spec, Imports)), (:- Directive)) :-
    autoloaded(Spec, [Imports], Directive).
