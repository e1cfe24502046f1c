:- module(english_frame_notation, [frames/2, verb_frames/2]).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, member/2]).

/** <module> How the tables of verb frames are written

    :- frames("melt thaw", ["people energy > stuff : heart"]).

says that people or energy can melt any stuff, or a heart, and that nothing else melts anything.
Before ">" stand the kinds of the subject, and with no ">" any subject will do. Then come the kinds
of the object, and after ":" single nouns. A verb with no frames takes no object.

A kind is one of noun_kinds.pl, or one that valency.pl adds. "Log_in/out" is "log in" and "log out".
A frame that is missing lets a false sentence through, so list the rare senses too.
*/

:- dynamic entry/2.

%!  frames(+Verbs:string, +Frames:list(string)) is det.
%
%   A directive that gives each verb these Frames. Most are never asked for, so none is read yet.

frames(Verbs, Frames) :-
    words(Verbs, Words),
    forall(( member(Word, Words), verb(Word, Verb) ), assertz(entry(Verb, Frames))).

%!  verb_frames(?Verb, ?Frames:list) is nondet.
%
%   Each is frame(SubjectKinds, ObjectKinds, ObjectNouns). A verb has one entry at most.

verb_frames(Verb, Frames) :-
    entry(Verb, Strings),
    maplist(frame, Strings, Frames).

frame(String, frame(Subjects, Objects, Nouns)) :-
    words(String, Words),
    ( append(Subjects, [>|Rest], Words) -> true ; Subjects = [any], Rest = Words ),
    ( append(Objects, [:|Nouns], Rest) -> true ; Objects = Rest, Nouns = [] ).

verb(Word, Verb) :-
    (   atomic_list_concat([Base, Choice], '_', Word)
    ->  atomic_list_concat(Particles, /, Choice),
        member(Particle, Particles),
        atomic_list_concat([Base, Particle], ' ', Verb)
    ;   Verb = Word
    ).

words(String, Words) :-
    split_string(String, " \n", " \n", Strings),
    maplist(atom_string, Words, Strings).
