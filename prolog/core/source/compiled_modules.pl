:- module(redraft_compiled_modules, []).
:- use_module(cache).
:- use_module(imports).

/** <module> Redraft's own Prolog, kept compiled in the cache

Once this module is loaded, `:- use_module(errors)` takes errors.pl from the cache, in Prolog's
quick load format (QLF). If it is not there, the source is loaded, and the compiled code is kept.

Only the files of the installation are treated so, and never a user's grammar. One file's macros and
word lists end up in another's code. So an entry is stale if its own source differs, or if any
source has another time or size.

What a term expansion asserts is not compiled. It must give clauses or directives instead.

Prolog's own way puts a .qlf file beside each source and trusts its bytes, so its loader's
internals are called here. Where '$mt_load_file'/4 is missing, sources are loaded as usual.
*/

:- multifile user:prolog_load_file/2.

:- dynamic
    sources_stamp/1,
    writing_failed/0.

own_file(Spec, File) :-
    Spec \= library(_),
    absolute_file_name(Spec, File, [file_type(prolog), access(read), file_errors(fail)]),
    source_folder(Folder),
    sub_atom(File, 0, _, _, Folder),
    !.

source_folder(Folder) :-
    installation(Root),
    ( Name = 'prolog/' ; Name = 'grammars/' ),
    atom_concat(Root, Name, Folder).

% Other options, or a program's own macros and flags, could change what a file compiles to.
is_usual_load(Options) :-
    \+ memberchk('$qlf'(_), Options),
    \+ memberchk(module(_), Options),
    current_prolog_flag(xref, false),
    current_prolog_flag(generate_debug_info, true),
    \+ ( user_macro(Head), predicate_property(user:Head, number_of_clauses(Count)), Count > 0 ).

user_macro(term_expansion(_, _)).
user_macro(term_expansion(_, _, _, _)).
user_macro(goal_expansion(_, _)).
user_macro(goal_expansion(_, _, _, _)).

load_own(File, Sources, Module, Options) :-
    scratch_file(Scratch),
    time_file(File, Modified),
    file_bytes(File, Text),
    variant_sha1(Sources-Modified-Text, Stamp),
    % Compiled code names its source relative to the folder where it was made.
    file_directory_name(Scratch, Folder),
    Key = module(File, Folder),
    (   cache_read(Key, compiled(Stamp, Names, Code))
    ->  claim_module_names(Names),
        load_code(Code, Scratch, File, Module, Options)
    ;   \+ writing_failed,
        can_write_in(Folder),
        \+ has_dict(Text),
        variant_sha1(File, Hash),
        atomic_list_concat([Scratch, Hash, qlf], '.', Output),
        call_cleanup(compile(File, Module, Output, Key, Stamp), discard(Output)),
        load_files(Module:File, [if(not_loaded)|Options])
    ).

% Unlike load_files/2 with a stream, this makes other threads wait until the module is whole.
load_code(Code, Name, File, Module, Options) :-
    setup_call_cleanup(open_string(Code, In),
                       '$mt_load_file'(Name, File, Module, [stream(In), format(qlf)|Options]),
                       close(In)).

% Nothing is imported here, or the code would bring the first importer's list to every later one.
compile(File, Module, Output, Key, Stamp) :-
    Options = [imports([]), encoding(utf8), register(false)],
    complaints(Before),
    catch(load_files(Module:File, ['$qlf'(Output), if(not_loaded)|Options]), error(_, _),
          Broken = true),
    (   Broken == true
    ->  % The disk may be full. An error of any other kind comes again.
        assertz(writing_failed),
        source_file(File),
        load_files(Module:File, Options)
    ;   complaints(Before),
        module_names(File, Names),
        % There is no output if another thread has loaded the file meanwhile.
        catch(file_bytes(Output, Code), error(_, _), fail)
    ->  cache_write(Key, compiled(Stamp, Names, Code))
    ;   true
    ).

discard(Output) :-
    forall(( File = Output ; catch('$stage_file'(Output, File), error(_, _), fail) ),
           catch(delete_file(File), error(_, _), true)).

% The order of a dict's keys differs between processes, and compiled clauses depend on it.
has_dict(Text) :-
    split_string(Text, "{", "", Parts),
    opens_dict(Parts).

% A tag stands before the brace, and a key with its colon after it.
opens_dict([Before, After|Parts]) :-
    (   sub_atom(Before, _, 1, 0, Last),
        char_type(Last, csym),
        split_string(After, "}", "", [Inside|_]),
        sub_string(Inside, _, _, _, ":")
    ->  true
    ;   opens_dict([After|Parts])
    ).

complaints(Errors-Warnings) :-
    statistics(errors, Errors),
    statistics(warnings, Warnings).

has_cache :-
    scratch_file(Scratch),
    file_directory_name(Scratch, Folder),
    ( exists_directory(Folder) -> true ; can_write_in(Folder) ).

% Reading every source would take much of the time that the cache saves.
stamp_sources :-
    findall(Stamp, ( source_folder(Folder), file_stamp(Folder, Stamp) ), Stamps),
    msort(Stamps, Sorted),
    variant_sha1(Sorted, Hash),
    assertz(sources_stamp(Hash)).

file_stamp(Folder, Stamp) :-
    directory_files(Folder, Names),
    '$member'(Name, Names),
    atom_concat(Folder, Name, Path),
    file_name_extension(_, Extension, Name),
    (   ( Extension == pl ; Extension == txt )
    ->  time_file(Path, Modified),
        size_file(Path, Size),
        Stamp = stamp(Path, Modified, Size)
    ;   \+ sub_atom(Name, _, _, _, '.'),
        exists_directory(Path),
        atom_concat(Path, /, Inner),
        file_stamp(Inner, Stamp)
    ).

:- if(current_predicate(system:'$mt_load_file'/4)).
:- ignore(catch(( has_cache, stamp_sources ), error(_, _), true)).
:- endif.

% The hook comes last, since it acts on this file too. If it fails, Prolog loads the source.
user:prolog_load_file(Module:Spec, Options) :-
    sources_stamp(Sources),
    own_file(Spec, File),
    (   source_file(File)
    ->  % This saves looking for the file again.
        '$mt_load_file'(Spec, File, Module, Options)
    ;   is_usual_load(Options),
        load_own(File, Sources, Module, Options)
    ).
