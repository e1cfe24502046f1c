:- module(tag_files,
          [ grammar_sources/2,
            source_statements/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/source/source').
:- use_module(geni_reader).
:- autoload(notation, [notation_statements/2]).

/** <module> Finding the files of a grammar

Paths of files or folders go in, and Role-source(grammar, File, Text) comes out for each file: a
GenI folder may give the roles `trees`, `lexicon` and `morphinfo`. GenI's files have no fixed names,
so the role is told from the content, and failing that, from the name.
*/

%!  grammar_sources(+Paths:list(atom), -Sources:list(pair)) is det.
%
%   Sources is a list of Role-Source. Role is `notation` for a .tag file.

grammar_sources(Paths, Sources) :-
    maplist(path_sources, Paths, Lists),
    append(Lists, Named),
    list_to_set(Named, Stated),
    Paths = [First|_],
    (   memberchk(notation-_, Stated)
    ->  (   member(Role-source(_, File, _), Stated),
            Role \== notation
        ->  raise(grammar, '~w is in GenI\'s format, which cannot be mixed with .tag files'-[File])
        ;   Sources = Stated
        )
    ;   memberchk(trees-_, Stated),
        memberchk(lexicon-_, Stated)
    ->  Sources = Stated
    ;   ( exists_directory(First) -> Folder = First ; file_directory_name(First, Folder) ),
        folder_sources(Folder, Beside),
        exclude(has_role(Stated), Beside, Missing),
        append(Stated, Missing, Sources),
        forall(member(Role, [trees, lexicon]), present(Role, Sources, Folder))
    ).

has_role(Sources, Role-_) :-
    ( Role == notation -> true ; memberchk(Role-_, Sources) ).

present(Role, Sources, Folder) :-
    (   memberchk(Role-_, Sources)
    ->  true
    ;   raise(grammar, 'found no grammar in ~w: it has no GenI ~w file'-[Folder, Role])
    ).

path_sources(Path, Sources) :-
    (   exists_directory(Path)
    ->  folder_sources(Path, All),
        (   include(is_notation, All, Sources),
            Sources \== []
        ->  true
        ;   Sources = All
        )
    ;   file_source(Path, Role, Source)
    ->  (   Role == suite
        ->  raise(grammar, '~w is a test suite, not a grammar'-[Path])
        ;   Sources = [Role-Source]
        )
    ;   raise(grammar, '~w starts like none of GenI\'s files: trees, lexicon, morphinfo'-[Path])
    ).

is_notation(notation-_).

folder_sources(Folder, Sources) :-
    catch(directory_files(Folder, Unsorted), error(_, Context),
          raise(grammar, unreadable(Folder, Context))),
    sort(Unsorted, Names),
    findall(Role-Source,
            ( member(Name, Names),
              \+ passed_over(Name),
              directory_file_path(Folder, Name, File),
              exists_file(File),
              (   named_role(File, _)
              ->  true
              ;   access_file(File, read),
                  size_file(File, Bytes),
                  Bytes < 20_000_000
              ),
              file_source(File, Role, Source),
              Role \== suite
            ),
            Sources).

passed_over(Name) :-
    (   member(Mark, ['.', #]),
        sub_atom(Name, 0, _, _, Mark)
    ;   member(End, [~, '.bak', '.orig', '.old', '.md', '.json', '.jsonl']),
        sub_atom(Name, _, _, 0, End)
    ),
    !.

file_source(File, Role, Source) :-
    Source = source(grammar, File, Text),
    (   named_role(File, notation)
    ->  Role = notation,
        source_text(File, Text)
    ;   geni_text(File, Text),
        (   geni_role(Source, Role)
        ->  true
        ;   named_role(File, Role)
        )
    ).

named_role(File, Role) :-
    file_base_name(File, Base),
    downcase_atom(Base, Name),
    file_name_extension(Stem, Extension, Name),
    (   Extension == tag
    ->  Found = notation
    ;   ( memberchk(Extension, ['', txt]), conventional(Stem, Found)
        ; conventional(Extension, Found)
        )
    ->  true
    ),
    Role = Found.

conventional(trees, trees).
conventional(macros, trees).
conventional(geni, trees).
conventional(lexicon, lexicon).
conventional(lemmas, lexicon).
conventional(glex, lexicon).
conventional(morphinfo, morphinfo).

% GenI's older grammars are in Latin-1, and some have since been edited as UTF-8.
geni_text(File, Text) :-
    catch(source_text(File, Text), error(redraft(grammar, not_utf8(_, _)), _),
          mixed_text(File, Text)).

%!  source_statements(+Source:pair, -Statements:list) is det.

source_statements(Role-Source, Statements) :-
    (   Role == notation
    ->  notation_statements(Source, Statements)
    ;   geni_statements(Role, Source, Statements)
    ).
