:- use_module(library(plunit)).
:- use_module('../../prolog/core/source/imports', []).
:- use_module('../../grammars/english/licences/words/noun_kinds').
:- use_module('../../grammars/english/licences/words/valency').

:- begin_tests(valency).

test(a_verb_has_one_entry, Repeated == []) :-
    findall(Verb, verb_frames(Verb, _), Verbs),
    msort(Verbs, Sorted),
    findall(Verb, nextto(Verb, Verb, Sorted), Repeated).

test(each_kind_is_known, Unknown == []) :-
    findall(Named, ( frame(Subjects, Objects, _), member(Side, [Subjects, Objects]),
                     member(Named, Side) ), All),
    sort(All, Kinds),
    exclude(known_kind, Kinds, Unknown).

test(each_frame_has_a_subject_and_an_object, fail) :-
    ( frame([], _, _) ; frame(_, [], []) ).

test(each_word_is_plain, Odd == []) :-
    findall(Word,
            ( ( verb_frames(Word, _) ; frame(_, _, Nouns), member(Word, Nouns) ),
              \+ split_string(Word, "", "abcdefghijklmnopqrstuvwxyz- ", [""]) ),
            Odd).

test(a_class_of_verbs_rests_on_the_table, Missing == []) :-
    findall(Verb, ( presupposing_verb(Verb), \+ verb_frames(Verb, _) ), Missing).

frame(Subjects, Objects, Nouns) :-
    verb_frames(_, Frames),
    member(frame(Subjects, Objects, Nouns), Frames).

known_kind(Named) :-
    ( member(Kind, [adjective, ing, that, to]) ; kind_is_a(Kind, Kind) ),
    frame_kind(Named, Kind),
    !.

:- end_tests(valency).
