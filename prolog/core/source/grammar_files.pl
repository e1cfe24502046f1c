:- module(redraft_grammar_files,
          [ main_file/4,
            bundled_main_file/2,
            bundled_grammars/1,
            bundled_folder/1
          ]).
:- use_module('../errors').
:- autoload(library(lists), [member/2]).
:- autoload('../text/spelling', [did_you_mean//1, most_alike/3]).

/** <module> Finding a grammar's main file

The name of a bundled grammar goes in, or the path of a file or folder. Out comes the file to load:
`english` stands for grammars/english/grammar.fug.
*/

%!  main_file(+Kind, +Stated:atom, +Path:atom, -File:atom) is det.
%
%   Stated is what the user wrote, and Path the same as an absolute path. If Kind is `name`, a
%   bundled name comes before a file; if it is `path`, or the letter case differs, it comes after.
%   File is a folder if that has no main file, as with GenI's files.

main_file(Kind, Stated, Path, File) :-
    (   Kind == name,
        bundled_main_file(Stated, File)
    ->  true
    ;   on_disk(exists_directory(Path))
    ->  main_file_in(Path, Stated, File)
    ;   on_disk(exists_file(Path))
    ->  File = Path
    ;   downcase_atom(Stated, Lower),
        bundled_main_file(Lower, File)
    ->  true
    ;   bundled_grammars(Names),
        raise(grammar, no_grammar(Stated, Names))
    ).

% A name that is too long, or has a zero in it, is the name of no file.
on_disk(Test) :-
    catch(Test, error(_, _), fail).

main_file_in(Folder, Stated, File) :-
    (   usual_main_file(Folder, File)
    ->  true
    ;   member(Extension,
               ['.fug', '.asd', '.dcg', '.ale', '.gpsg', '.pl', '.pro', '.prolog', '.fcfg']),
        on_disk(files_ending(Folder, Extension, [First|Others]))
    ->  (   Others == []
        ->  File = First
        ;   raise(grammar, several_main_files(Stated, Extension))
        )
    ;   File = Folder
    ).

% A folder cannot be listed if any name in it is in another encoding, but it can be searched.
files_ending(Folder, Extension, Files) :-
    (   on_disk(directory_files(Folder, Names))
    ->  findall(File,
                ( member(Name, Names),
                  atom_concat(_, Extension, Name),
                  atomic_list_concat([Folder, /, Name], File)
                ),
                Files)
    ;   atomic_list_concat([Folder, '/*', Extension], Pattern),
        expand_file_name(Pattern, Files)
    ).

usual_main_file(Folder, File) :-
    main_extension(Extension),
    atomic_list_concat([Folder, '/grammar.', Extension], File),
    on_disk(exists_file(File)),
    !.

main_extension(fug).
main_extension(dcg).
main_extension(ale).
main_extension(pl).
main_extension(tag).
main_extension(gpsg).
main_extension(lisp).
main_extension(pro).
main_extension(prolog).
main_extension(fcfg).
main_extension(cfg).

%!  bundled_main_file(+Name:atom, -File:atom) is semidet.

bundled_main_file(Name, File) :-
    bundled_folder(Bundled),
    directory_files(Bundled, Entries),
    memberchk(Name, Entries),
    \+ sub_atom(Name, 0, _, _, '.'),
    atomic_list_concat([Bundled, /, Name], Folder),
    usual_main_file(Folder, File).

%!  bundled_grammars(-Names:list(atom)) is det.

bundled_grammars(Names) :-
    bundled_folder(Bundled),
    directory_files(Bundled, Entries),
    findall(Name, ( member(Name, Entries), bundled_main_file(Name, _) ), Found),
    sort(Found, Names).

%!  bundled_folder(-Folder:atom) is det.

bundled_folder(Folder) :-
    module_property(redraft_grammar_files, file(Here)),
    absolute_file_name('../../../grammars', Folder, [relative_to(Here)]).

redraft_errors:detail(no_grammar(Stated, Names)) -->
    [ 'there is no grammar "~w"'-[Stated] ],
    (   { most_alike(Stated, Names, Name) }
    ->  did_you_mean(Name)
    ;   { atomic_list_concat(Names, ', ', Listed) },
        [ '; the bundled ones are ~w'-[Listed] ]
    ).
redraft_errors:detail(several_main_files(Folder, Extension)) -->
    [ 'the folder ~w has several *~w; name the main file'-[Folder, Extension] ].
