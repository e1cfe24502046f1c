:- module(redraft_cache,
          [ cache_read/2,
            cache_write/2,
            pack_term/2,
            unpack_term/2,
            cache_for_shipping/0,
            scratch_file/1,
            can_write_in/1,
            file_bytes/2,
            installation/1
          ]).

/** <module> Compiled code on disk

A term is written under a key, and a later process reads it back by the same key.

An entry is a checksum followed by a serialised term. The cache only ever saves time: an entry that
is missing, damaged or cannot be written is no error.

A wheel may ship entries in the folder `compiled`, beside `prolog`. They are read where they stand,
before the user's. They name the installation's files by relative paths, so it may be anywhere.
*/

:- dynamic shipping/0.

%!  cache_for_shipping is det.
%
%   From now on, entries are written to the installation, in the form that survives a move.

cache_for_shipping :-
    assertz(shipping).

%!  cache_read(+Key, -Value) is semidet.
%
%   Value was written under the ground term Key by this version of Prolog.

cache_read(Key, Value) :-
    ( Store = shipped ; \+ shipping, Store = user ),
    catch(read_entry(Store, Key, Value), error(_, _), fail),
    !.

read_entry(Store, Key, Value) :-
    entry(Store, Key, Folder, Name),
    atomic_list_concat([Folder, /, Name], File),
    size_file(File, Size),
    % Peeking takes the bytes in one block, which is faster than reading them one by one.
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       ( read_string(In, 40, Checksum), peek_string(In, Size, Bytes) ),
                       close(In)),
    % The deserialiser trusts its input, so damage must be caught first.
    checksum(Name, Bytes, Checksum),
    unpack_term(Bytes, Value).

%!  cache_write(+Key, +Value) is det.
%
%   Readers see the old entry or the new one, never a part.

cache_write(Key, Value) :-
    (   shipping
    ->  write_entry(shipped, Key, Value)
    ;   ignore(catch(write_entry(user, Key, Value), error(_, _), true))
    ).

write_entry(Store, Key, Value) :-
    entry(Store, Key, Folder, Name),
    atomic_list_concat([Folder, /, Name], File),
    make_folder(Folder),
    pack_term(Value, Bytes),
    checksum(Name, Bytes, Checksum),
    private_name(File, Partial),
    call_cleanup(( setup_call_cleanup(open(Partial, write, Out, [type(binary)]),
                                      format(Out, '~s~s', [Checksum, Bytes]),
                                      close(Out)),
                   rename_file(Partial, File)
                 ),
                 catch(delete_file(Partial), error(_, _), true)).

private_name(File, Private) :-
    current_prolog_flag(pid, Process),
    thread_self(Thread),
    thread_property(Thread, id(ThreadId)),
    % Containers that share a cache may have the same process ids.
    get_time(Now),
    format(atom(Private), '~w.~d.~d.~6f', [File, Process, ThreadId, Now]).

% library(filesex) has this, but is slow to load. Another process may make the folder meanwhile.
make_folder(Folder) :-
    (   exists_directory(Folder)
    ->  true
    ;   file_directory_name(Folder, Parent),
        ( Parent == Folder -> true ; make_folder(Parent) ),
        catch(make_directory(Folder), error(Formal, Context),
              ( exists_directory(Folder) -> true ; throw(error(Formal, Context)) ))
    ).

%!  scratch_file(-File:atom) is semidet.
%
%   File is a new absolute name in the user's cache. Fails if there is no such cache.

scratch_file(File) :-
    cache_folder(Stated),
    working_directory(Here, Here),
    catch(absolute_file_name(Stated, Folder, [relative_to(Here)]), error(_, _), fail),
    atom_concat(Folder, '/scratch', Name),
    private_name(Name, File).

%!  can_write_in(+Folder) is semidet.
%
%   Folder is made if need be.

can_write_in(Folder) :-
    catch(( make_folder(Folder), access_file(Folder, write) ), error(_, _), fail).

%!  file_bytes(+File, -Bytes:string) is det.

file_bytes(File, Bytes) :-
    size_file(File, Size),
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       peek_string(In, Size, Bytes),
                       close(In)).

checksum(Name, Bytes, Checksum) :-
    variant_sha1(Name-Bytes, Hash),
    atom_string(Hash, Checksum).

entry(Store, Key, Folder, Name) :-
    installation(Root),
    (   Store == shipped
    ->  atom_concat(Root, compiled, Folder),
        ( shipping -> true ; exists_directory(Folder) ),
        without_paths(Root, Key, Identity)
    ;   cache_folder(Folder),
        % Another installation has other bundled grammars to include.
        Identity = Root-Key
    ),
    current_prolog_flag(version, Version),
    current_prolog_flag(arch, Architecture),
    variant_sha1(Identity-Version-Architecture, Name).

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

%!  pack_term(+Term, -Bytes:string) is det.
%!  unpack_term(+Bytes:string, -Term) is det.
%
%   Bytes stands for Term. It may be kept inside an entry, to be unpacked only when needed.

pack_term(Term, Bytes) :-
    (   shipping
    ->  installation(Root),
        without_paths(Root, Term, Packed)
    ;   Packed = Term-[]
    ),
    fast_term_serialized(Packed, Bytes).

unpack_term(Bytes, Term) :-
    fast_term_serialized(Packed, Bytes),
    Packed = Term-Paths,
    installation(Root),
    bind_paths(Paths, Root).

% Each path under Root becomes a variable, listed as Relative-Variable. So a reader has only to bind
% a few variables, however large the term is.
without_paths(Root, Term, General-Paths) :-
    generalised(Root, Paths, Term, General),
    once(length(Paths, _)).

generalised(Root, Paths, Term, General) :-
    (   atom(Term),
        atom_concat(Root, Relative, Term)
    ->  memberchk(Relative-General, Paths)
    ;   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        each_generalised(Arguments, Root, Paths, Generals),
        compound_name_arguments(General, Name, Generals)
    ;   General = Term
    ).

each_generalised([], _, _, []).
each_generalised([Term|Terms], Root, Paths, [General|Generals]) :-
    generalised(Root, Paths, Term, General),
    each_generalised(Terms, Root, Paths, Generals).

bind_paths([], _).
bind_paths([Relative-Path|Paths], Root) :-
    atom_concat(Root, Relative, Path),
    bind_paths(Paths, Root).

%!  installation(-Root:atom) is det.
%
%   Root holds the folders `prolog` and `grammars`, and ends in a slash.

installation(Root) :-
    module_property(redraft_cache, file(Here)),
    atom_concat(Root, 'prolog/core/source/cache.pl', Here).
