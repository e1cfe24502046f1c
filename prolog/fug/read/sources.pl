:- module(fug_sources,
          [ read_sources/3
          ]).
:- use_module(library(apply), [partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../core/errors').
:- use_module('../../core/source/source').
:- use_module(amendments).
:- use_module(reader).
:- autoload('../../core/source/grammar_files', [bundled_grammars/1, bundled_main_file/2]).
:- autoload('../fuf/definitions', [read_fuf/3]).
:- autoload('../../morphology/english/default_inflection', [english_category/3]).

/** <module> A grammar's files, read into one list of declarations

Each include is replaced by what its file declares, be that .fug or FUF's Lisp. So `main.fug` with
`:- include(library(english))` gives all the declarations of English, and then its own.
*/

%!  read_sources(+Files, -Declarations, -Digests:list(pair)) is det.
%
%   Reads Files and all that they include, each once. Digests lists File-Digest for those read.

read_sources(Files, Declarations, Digests) :-
    phrase(files(Files, [], Digests), Stated),
    amended(Stated, Amended),
    default_inflection(Amended, Defaults),
    append(Amended, Defaults, Declarations).

files([], Read, Read) -->
    [].
files([File|Files], Read0, Read) -->
    (   { memberchk(File-_, Read0) }
    ->  { Read1 = Read0, Others = Files }
    ;   { is_lisp(File) }
    ->  % One Lisp file may use what another defined.
        { partition(is_lisp, [File|Files], Lisp, Others),
          read_fuf(Lisp, Declarations, Digests),
          append(Digests, Read0, Read2)
        },
        declarations(Declarations, Read2, Read1)
    ;   { source_digest(File, Digest),
          source_text(File, Text),
          read_fug(File, Text, Declarations),
          Others = Files
        },
        declarations(Declarations, [File-Digest|Read0], Read1)
    ),
    files(Others, Read1, Read).

is_lisp(File) :-
    file_name_extension(_, Stated, File),
    downcase_atom(Stated, Extension),
    memberchk(Extension, [lisp, lsp, l, asd]).

declarations([], Read, Read) -->
    [].
declarations([Declaration-Place|Declarations], Read0, Read) -->
    (   { Declaration = include(library(Name)) }
    ->  { library_file(Name, Place, File) },
        files([File], Read0, Read1),
        [built_on(Name)-Place]
    ;   { Declaration = include(Name) }
    ->  { located(Name, fug, Place, File) },
        files([File], Read0, Read1)
    ;   { Declaration = use_module(Name), atom(Name) }
    ->  { located(Name, pl, Place, File), Read1 = Read0 },
        [use_module(File)-Place]
    ;   { Read1 = Read0 },
        [Declaration-Place],
        implied(Declaration, Place)
    ),
    declarations(Declarations, Read1, Read).

implied(style_option(Name, _), Place) -->
    !,
    [style_options([Name])-Place].
implied(input(key(_, Key, _)), Place) -->
    !,
    [features([Key])-Place].
implied(input(node(_, Key, _)), Place) -->
    !,
    [features([Key])-Place].
implied(_, _) -->
    [].

library_file(Name, Place, File) :-
    (   atom(Name),
        bundled_main_file(Name, File)
    ->  (   file_name_extension(_, fug, File)
        ->  true
        ;   raise(grammar, at(Place, other_notation(Name)))
        )
    ;   bundled_grammars(Names),
        format(atom(Shown), '~w', [Name]),
        raise(grammar, at(Place, unknown('bundled grammar', Shown, Names)))
    ).

located(Name, Extension, Place, File) :-
    Place = place(From, _),
    file_directory_name(From, Folder),
    (   ( atom(Name) ; Name = redraft(Path), atom(Path) ),
        absolute_file_name(Name, File, [ relative_to(Folder), extensions([Extension, '']),
                                         access(read), file_errors(fail) ])
    ->  true
    ;   raise(grammar, at(Place, no_such_file(Name)))
    ).

% These come last, so that a grammar's own inflect directive for a category wins.
default_inflection(Stated, Defaults) :-
    (   memberchk(option(linearisation, fuf)-_, Stated)
    ->  Defaults = [ features([ mood, html, number, person, tense, ending, feature, 'a-an', value,
                                digit, 'pronoun-type', case, gender, distance, animate, restrictive,
                                comparative, superlative, inflected, polarity, num, den ])-none ]
    ;   memberchk(option(inflection, none)-_, Stated)
    ->  Defaults = []
    ;   % A grammar that says nothing is inflected as English.
        findall(inflect(Cat, Features, Goal)-none, english_category(Cat, Features, Goal), Inflects),
        Defaults = [use_module(redraft(morphology/english/default_inflection))-none|Inflects]
    ).

redraft_errors:detail(other_notation(Name)) -->
    [ '"~w" is not a .fug grammar, so a .fug file cannot build on it'-[Name] ].
redraft_errors:detail(no_such_file(Name)) -->
    [ 'there is no file "~w" beside this one'-[Name] ].
