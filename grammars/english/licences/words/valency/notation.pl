:- module(english_frame_notation, [frames/2]).
:- autoload(library(apply), [exclude/3, maplist/3]).
:- autoload(library(lists), [append/3, member/2]).

/** <module> How the tables of verb frames are written

    :- frames("melt thaw", ["people energy > stuff : heart"]).

says that people or energy can melt any stuff, or a heart, and that nothing else melts anything.
Before ">" stand the kinds of the subject, and with no ">" any subject will do. Then come the kinds
of the object, and after ":" single nouns. A verb with no frames takes no object.

A kind is one of noun_kinds.pl, or one that valency.pl adds. "Log_in/out" is "log in" and "log out".
A frame that is missing lets a false sentence through, so list the rare senses too.
*/

%!  frames(+Verbs:string, +Frames:list(string)) is det.
%
%   A directive that defines entry(Verb, [frame(Subjects, Objects, Nouns), ...]) for each verb.

frames(Verbs, Strings) :-
    maplist(frame, Strings, Frames),
    words(Verbs, Words),
    findall(entry(Verb, Frames), ( member(Word, Words), verb(Word, Verb) ), Entries),
    compile_aux_clauses(Entries).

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
    split_string(String, " \n", " \n", Parts),
    exclude(==(""), Parts, Strings),
    maplist(atom_string, Words, Strings).
