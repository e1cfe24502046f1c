:- module(redraft_cache,
          [ cache_read/2,
            cache_write/2
          ]).
:- autoload(library(filesex), [make_directory_path/1]).

/** <module> Compiled grammars on disk

A term is written under a key, and a later process reads it back by the same key.

An entry is a checksum followed by a serialised term. The cache only ever saves time: an entry that
is missing, damaged or cannot be written is no error.
*/

%!  cache_read(+Key, -Value) is semidet.
%
%   Value was written under the ground term Key by this version of Prolog.

cache_read(Key, Value) :-
    catch(read_entry(Key, Value), error(_, _), fail).

read_entry(Key, Value) :-
    entry_file(Key, _, File),
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       ( read_string(In, 40, Checksum), read_string(In, _, Bytes) ),
                       close(In)),
    % The deserialiser trusts its input, so damage must be caught first.
    checksum(Key, Bytes, Checksum),
    fast_term_serialized(Value, Bytes).

%!  cache_write(+Key, +Value) is det.
%
%   Readers see the old entry or the new one, never a part.

cache_write(Key, Value) :-
    ignore(catch(write_entry(Key, Value), error(_, _), true)).

write_entry(Key, Value) :-
    entry_file(Key, Folder, File),
    make_directory_path(Folder),
    fast_term_serialized(Value, Bytes),
    checksum(Key, Bytes, Checksum),
    current_prolog_flag(pid, Process),
    thread_self(Thread),
    thread_property(Thread, id(ThreadId)),
    format(atom(Partial), '~w.~d.~d', [File, Process, ThreadId]),
    call_cleanup(( setup_call_cleanup(open(Partial, write, Out, [type(binary)]),
                                      format(Out, '~s~s', [Checksum, Bytes]),
                                      close(Out)),
                   rename_file(Partial, File)
                 ),
                 catch(delete_file(Partial), error(_, _), true)).

checksum(Key, Bytes, Checksum) :-
    variant_sha1(Key-Bytes, Hash),
    atom_string(Hash, Checksum).

entry_file(Key, Folder, File) :-
    cache_folder(Folder),
    current_prolog_flag(version, Version),
    current_prolog_flag(arch, Architecture),
    variant_sha1(Key-Version-Architecture, Name),
    atomic_list_concat([Folder, /, Name], File).

cache_folder(Folder) :-
    (   setting('REDRAFT_CACHE', Folder)
    ->  true
    ;   setting('XDG_CACHE_HOME', Caches)
    ->  atom_concat(Caches, '/redraft', Folder)
    ;   setting('LOCALAPPDATA', Caches)
    ->  atom_concat(Caches, '/redraft/cache', Folder)
    ;   setting('HOME', Home),
        atom_concat(Home, '/.cache/redraft', Folder)
    ).

setting(Name, Value) :-
    getenv(Name, Value),
    Value \== ''.
