:- encoding(utf8).
:- module(tag_inflection, [inflected_entries/2]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/source/grammar_files', [bundled_folder/1]).
:- use_module('../../core/source/source', [raise_at/2]).
:- autoload(notation, [stated_forms/3]).

/** <module> Forms that a Prolog module gives

Statements go in, and come out with the forms of each word whose paradigm the grammar leaves to the
module that inflection(File) names: "Mann"+noun becomes a list of "Mann", "Männer" and "Männern".
*/

%!  inflected_entries(+Statements:list, -Inflected:list) is det.

inflected_entries(Statements, Inflected) :-
    findall(Place-Name, member(inflection(Place, Name), Statements), Named),
    maplist(loaded, Named, Modules),
    findall(Name, member(paradigm(_, Name, _), Statements), Stated),
    maplist(inflected(Modules, Stated), Statements, Inflected).

inflected(Modules, Stated, Statement, Inflected) :-
    (   Statement = entry(Place, inflected(Word, Paradigm), Family, Parameters, Features, Literals),
        \+ memberchk(Paradigm, Stated),
        member(Module, Modules),
        catch(Module:word_forms(Word, Paradigm, List),
              error(redraft(_, Detail), _),
              raise_at(Place, Detail))
    ->  stated_forms(Place, List, Forms),
        Inflected = entry(Place, forms(Forms), Family, Parameters, Features, Literals)
    ;   Inflected = Statement
    ).

% The file's path names its module, so that a copy of a grammar can be loaded beside the original.
loaded(Place-Name, File) :-
    Place = place(source(_, From, _), _),
    file_directory_name(From, Beside),
    bundled_folder(Bundled),
    (   member(Folder, [Beside, Bundled]),
        absolute_file_name(Name, File, [relative_to(Folder)]),
        exists_file(File)
    ->  statistics(errors, Before),
        load_files(File, [module(File), imports([]), if(changed), encoding(utf8)]),
        (   statistics(errors, Before), current_predicate(File:word_forms/3)
        ->  true
        ;   raise_at(Place, '~w has to load without errors and define word_forms/3'-[Name])
        )
    ;   raise_at(Place, 'there is no file ~w'-[Name])
    ).
