:- encoding(utf8).
:- module(german_governors, [with_cases/3, lacks_goal/1]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../government').
:- use_module(prepositions).
:- use_module(verbs).
:- autoload(library(lists), [member/2, selectchk/3]).

/** <module> The word that governs a clause's prepositions

The keys of a clause go in, and come out with a `case` on each preposition. It is usually the verb
that decides, but in "ist stolz auf ihn" it is the adjective.
*/

%!  with_cases(+Verb, +Pairs0, -Pairs) is det.

with_cases(Verb, Pairs0, [modifiers-Modifiers|Pairs]) :-
    governor(Verb, Pairs0, Governor),
    value(modifiers, Pairs0, [], Stated),
    governed(Stated, Governor, Modifiers),
    (   selectchk(complement-Tree, Pairs0, Others)
    ->  with_case(Governor, Tree, Complement),
        Pairs = [complement-Complement|Others]
    ;   Pairs = Pairs0
    ).

governor(Verb, Pairs, Governor) :-
    (   has(object, Pairs), equates_object(Verb), surface_subject(Pairs, active, _)
    ->  Governor = equating(Verb)
    ;   get(complement, Pairs, node(adjective, Own)), get(adjective, Own, Word), atom(Word),
        Verb == sein, own_preposition(Word, _)
    ->  Governor = Word
    ;   has(object, Pairs), memberchk(Verb, [hängen, aufhängen])
    ->  Governor = legen
    ;   % hat Zugriff auf den Ordner
        memberchk(Verb, [bekommen, erhalten, gewähren, haben]),
        get(object, Pairs, node(noun, Own)), get(noun, Own, text(Noun)), own_preposition(Noun, auf)
    ->  Governor = Noun
    ;   moves_to_goal(Pairs)
    ->  Governor = gehen
    ;   in_other_sense(Verb, Pairs, Sense)
    ->  Governor = Sense
    ;   Governor = Verb
    ).

% Its third argument is a verb that governs what this one does here.
in_other_sense(halten, Pairs, denken) :- reflexive(Pairs).
in_other_sense(einstellen, Pairs, warten) :- reflexive(Pairs).
in_other_sense(melden, Pairs, none) :- reflexive(Pairs).
in_other_sense(ankommen, Pairs, warten) :- get(subject, Pairs, node(pronoun, [pronoun-es])).
in_other_sense(stellen, Pairs, richten) :-
    get(object, Pairs, node(noun, Own)),
    get(noun, Own, text(Noun)),
    memberchk(Noun, ['Anforderung', 'Anfrage', 'Antrag', 'Aufgabe', 'Frage']).

% Of two phrases with the word's own preposition, the first is a place: "auf dem Dach auf sie".
governed([], _, []).
governed([Tree0|Trees0], Governor, [Tree|Trees]) :-
    (   Tree0 = node(prep, Own), get(prep, Own, Word), own_preposition(Governor, Word),
        member(node(prep, Later), Trees0), get(prep, Later, Word),
        \+ ( get(object, Later, Time), names_a_time(Time) )
    ->  with_case(none, Tree0, Tree)
    ;   with_case(Governor, Tree0, Tree)
    ),
    governed(Trees0, Governor, Trees).

%!  lacks_goal(+Clause:list) is semidet.
%
%   Its verb calls for a goal, and it has none. So "where" is "wohin".

lacks_goal(Pairs) :-
    main_verb(Pairs, Verb),
    (   sending(Verb)
    ;   memberchk(Verb, [fahren, fliegen, gehen, legen, reisen, stellen, umziehen])
    ),
    \+ get(subject, Pairs, node(pronoun, [pronoun-es])),
    \+ ( Verb == stellen, in_other_sense(Verb, Pairs, _) ),
    \+ ( get(modifiers, Pairs, Modifiers), member(node(prep, Own), Modifiers),
         get(prep, Own, Word), memberchk(Word, [an, auf, in, nach, zu]) ),
    !.
