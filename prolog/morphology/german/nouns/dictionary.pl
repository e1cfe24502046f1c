:- module(german_dictionary, [dictionary_entry/2, has_dictionary/0]).
:- use_module('../../../core/errors').
:- use_module('../../../core/source/cache').
:- autoload(dictionary_source, [read_dictionary/2]).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(lists), [member/2]).

/** <module> The nouns of the extra `redraft[german]`

A noun goes in, and what the package german-nouns says of it comes out. Its data is share-alike, so
none of it is in this project. It is compiled on first use and kept in the cache, as buckets that
are unpacked only when a word falls into them.

Python says where the package's nouns.csv is. Otherwise the variable REDRAFT_GERMAN_NOUNS does.
*/

:- dynamic
    bucket/2,                           % Number, Bytes
    state/1.                            % ready, absent, compiling or failed(File)

%!  dictionary_entry(+Noun, -Entry) is semidet.
%
%   Entry is as read_dictionary/2 gives it.

dictionary_entry(Noun, Entry) :-
    has_dictionary,
    bucket_number(Noun, Number),
    bucket(Number, Bytes),
    fast_term_serialized(Entries, Bytes),
    memberchk(Noun-Entry, Entries).

bucket_number(Noun, Number) :-
    term_hash(Noun, Hash),
    Number is Hash mod 4096.

%!  has_dictionary is semidet.
%
%   The extra is installed. The first call loads it.

has_dictionary :-
    (   state(State)
    ->  available(State)
    ;   with_mutex(german_dictionary, ( state(_) -> true ; start )),
        has_dictionary
    ).

available(ready).
available(compiling) :-
    sleep(0.02),
    has_dictionary.
available(failed(File)) :-
    raise(grammar, unreadable_dictionary(File)).

start :-
    (   source_file_name(File)
    ->  (   cache_key(File, Key)
        ->  load(File, Key)
        ;   assertz(state(failed(File)))
        )
    ;   assertz(state(absent))
    ).

source_file_name(File) :-
    get_flag(redraft_german_nouns, Located),
    ( Located == 0 -> getenv('REDRAFT_GERMAN_NOUNS', File) ; File = Located ),
    File \== ''.

cache_key(File, german_nouns(Stamps)) :-
    module_property(german_dictionary, file(Here)),
    atom_concat(Stem, '.pl', Here),
    atom_concat(Stem, '_source.pl', Reader),
    findall(Name-Size-Time,
            ( member(Name, [File, Here, Reader]),
              exists_file(Name),
              size_file(Name, Size),
              time_file(Name, Time)
            ),
            Stamps),
    Stamps = [_, _, _].

% A thread of its own compiles, so that the work neither counts against the caller's limits nor is
% lost to the caller's timeout.
load(File, Key) :-
    (   cache_read(Key, Buckets)
    ->  install(Buckets),
        assertz(state(ready))
    ;   assertz(state(compiling)),
        thread_create(compile(File, Key), _, [detached(true)])
    ).

compile(File, Key) :-
    (   catch(read_dictionary(File, Entries), error(_, _), fail)
    ->  maplist(numbered, Entries, Numbered),
        keysort(Numbered, Sorted),
        group_pairs_by_key(Sorted, Groups),
        maplist(packed, Groups, Buckets),
        cache_write(Key, Buckets),
        install(Buckets),
        asserta(state(ready))
    ;   asserta(state(failed(File)))
    ),
    retract(state(compiling)).

numbered(Noun-Entry, Number-(Noun-Entry)) :-
    bucket_number(Noun, Number).

packed(Number-Entries, bucket(Number, Bytes)) :-
    fast_term_serialized(Entries, Bytes).

install(Buckets) :-
    retractall(bucket(_, _)),
    forall(member(Bucket, Buckets), assertz(Bucket)).

redraft_errors:detail(unreadable_dictionary(File)) -->
    [ 'cannot read the German nouns in ~w: install german-nouns again, or correct \c
       REDRAFT_GERMAN_NOUNS'-[File] ].
