:- encoding(utf8).
:- module(german_governors, [with_cases/3, with_entities/3, governor/3, lacks_goal/1]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../government').
:- use_module('../lexicon/motion').
:- use_module('../lexicon/objects', [idiom/2, takes/2]).
:- use_module('../lexicon/places').
:- use_module(prepositions).
:- use_module(verbs).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(assoc), [get_assoc/3]).
:- autoload(library(lists), [member/2, selectchk/3]).
:- autoload('../licences/words/nouns', [person/1]).

/** <module> The word that governs a clause's prepositions

The keys of a clause go in, and come out with a `case` on each preposition. It is usually the verb
that decides, but in "ist stolz auf ihn" it is the adjective.
*/

%!  with_cases(+Verb, +Pairs0, -Pairs) is det.

with_cases(Verb, Pairs0, [modifiers-Modifiers|Pairs]) :-
    governor(Verb, Pairs0, Governor),
    value(modifiers, Pairs0, [], Stated),
    governed(Stated, Governor, Pairs0, Modifiers),
    (   selectchk(complement-Tree, Pairs0, Others)
    ->  with_case(Governor, Tree, Complement),
        Pairs = [complement-Complement|Others]
    ;   Pairs = Pairs0
    ).

%!  with_entities(+Context, +Pairs0, -Pairs) is det.
%
%   A clause or a preposition whose object is a ref is told what that `stands_for`, since the case
%   may hang on the noun.

with_entities(Context, Pairs0, Pairs) :-
    (   get(object, Pairs0, node(ref, Own)), get(ref, Own, Id),
        context(entities, Context, Entities),
        get_assoc(Id, Entities, entity(Entity, _, _, _))
    ->  Pairs1 = [stands_for-Entity|Pairs0]
    ;   Pairs1 = Pairs0
    ),
    (   selectchk(modifiers-Stated, Pairs1, Others)
    ->  maplist(prep_with_entity(Context), Stated, Modifiers),
        Pairs = [modifiers-Modifiers|Others]
    ;   Pairs = Pairs1
    ).

prep_with_entity(Context, Tree0, Tree) :-
    (   Tree0 = node(prep, Own), \+ has(case, Own), get(prep, Own, Word), atom(Word)
    ->  with_entities(Context, Own, Pairs),
        Tree = node(prep, Pairs)
    ;   Tree0 = optional(Inner)
    ->  prep_with_entity(Context, Inner, Told),
        Tree = optional(Told)
    ;   Tree = Tree0
    ).

%!  governor(+Verb, +Clause:list, -Governor) is det.
%
%   Governor is a word that governs what Verb does in this Clause.

governor(Verb, Pairs, Governor) :-
    (   takes(equated_object, Verb), says_what_object_is(Pairs)
    ->  Governor = equating(Verb)
    ;   get(complement, Pairs, node(adjective, Own)), get(adjective, Own, Word), atom(Word),
        ( copula(Verb) ; Verb == machen ), own_preposition(Word, _)
    ->  Governor = Word
    ;   idiom(Verb, _), object_ending(Pairs, End), idiom(Verb, End)
    ->  Governor = none
    ;   % Rücksicht nehmen
        atomic_list_concat([Noun, _], ' ', Verb), own_preposition(Noun, _)
    ->  Governor = Noun
    ;   sub_atom(Verb, _, _, 0, ' legen')
    ->  Governor = legen
    ;   ( has(object, Pairs) ; reflexive(Pairs) ),
        ( motion(placing_or_resting, Verb) ; motion(carrying, Verb) )
    ->  Governor = legen
    ;   moves_to_goal(Pairs)
    ->  Governor = gehen
    ;   in_other_sense(Verb, Pairs, Sense)
    ->  Governor = Sense
    ;   Governor = Verb
    ).

% "Nutzt die App als Kalender", but not "als Student".
says_what_object_is(Pairs) :-
    get(object, Pairs, Object),
    surface_subject(Pairs, active, _),
    get(modifiers, Pairs, Modifiers),
    member(Modifier, Modifiers),
    wording(Modifier, node(prep, Own)),
    get(prep, Own, Word),
    memberchk(Word, [als, wie]),
    \+ ( get(object, Own, Role), Object = node(noun, _), person(Role), \+ person(Object),
         get(subject, Pairs, Subject), person(Subject), \+ main_verb(Pairs, einstellen) ),
    !.
says_what_object_is(Pairs) :-
    has(object, Pairs),
    surface_subject(Pairs, active, _),
    get(complement, Pairs, node(prep, _)).

% Its third argument is a verb that governs what this one does here.
in_other_sense(halten, Pairs, denken) :- reflexive(Pairs).
in_other_sense(einstellen, Pairs, warten) :- reflexive(Pairs).
in_other_sense(melden, Pairs, none) :- reflexive(Pairs).
in_other_sense(ankommen, Pairs, warten) :- get(subject, Pairs, node(pronoun, [pronoun-es])).
in_other_sense(Verb, Pairs, none) :-
    memberchk(Verb, [folgen, gucken, hören, schauen, verlassen, warten, wechseln, zählen]),
    has(object, Pairs).
in_other_sense(halten, Pairs, hinhalten) :- has(object, Pairs).
in_other_sense(tippen, Pairs, räumen) :- has(object, Pairs).
in_other_sense(geben, Pairs, none) :- get(subject, Pairs, node(pronoun, [pronoun-es])).
in_other_sense(Verb, Pairs, none) :-                          % es geht um; es kommt zu
    memberchk(Verb-Word, [gehen-um, kommen-zu]),
    get(subject, Pairs, node(pronoun, [pronoun-es])),
    get(modifiers, Pairs, Modifiers),
    member(node(prep, Own), Modifiers),
    get(prep, Own, Word).
in_other_sense(gehen, Pairs, none) :- get(subject, Pairs, node(pronoun, [pronoun-das])).
in_other_sense(Verb, Pairs, none) :-                          % gehört ihm; gehört zu
    motion(belonging, Verb),
    (   has(object, Pairs)
    ;   get(modifiers, Pairs, Modifiers), member(node(prep, Own), Modifiers), get(prep, Own, zu)
    ).
in_other_sense(führen, Pairs, bringen) :-
    (   get(object, Pairs, Object)
    ->  person(Object)
    ;   get(subject, Pairs, node(noun, Own)), get(noun, Own, text(Noun)),
        noun_kind(Noun, way)
    ).
in_other_sense(stellen, Pairs, richten) :-
    get(object, Pairs, node(noun, Own)),
    get(noun, Own, text(Noun)),
    memberchk(Noun, ['Anforderung', 'Anfrage', 'Antrag', 'Aufgabe', 'Frage']).

governed([], _, _, []).
governed([Tree0|Trees0], Governor, Pairs, [Tree|Trees]) :-
    (   Tree0 = node(prep, Own), get(prep, Own, Word), atom(Word)
    ->  ( object_governs(Pairs, Word, Noun) -> Head = Noun ; Head = Governor ),
        (   ( only_a_place(Head, Word, Trees0) ; on_the_way(Own, Trees0) )
        ->  with_case(none, Tree0, Tree)
        ;   with_case(Head, Tree0, Cased),
            next_to_verb(Head, Word, Cased, Tree)
        )
    ;   with_case(Governor, Tree0, Tree)
    ),
    governed(Trees0, Governor, Pairs, Trees).

% hat Zugriff auf den Ordner
object_governs(Pairs, Preposition, Noun) :-
    get(object, Pairs, node(noun, Own)),
    get(noun, Own, text(Noun)),
    main_verb(Pairs, Verb),
    takes(meaningful_object, Verb),
    own_preposition(Noun, Preposition).

% Of two phrases with one preposition, the first is a place: "wartet auf dem Dach auf sie".
only_a_place(Governor, Preposition, Later) :-
    member(node(prep, Own), Later),
    get(prep, Own, Preposition),
    ( own_preposition(Governor, Preposition) -> true ; has_goal(Governor, Preposition) ),
    \+ ( get(object, Own, Time), names_a_time(Time) ),
    \+ ( Preposition == in, with_case(Governor, node(prep, Own), node(_, Cased)),
         get(case, Cased, dative) ).

% So is a road that leads somewhere else: "prallt auf der Autobahn gegen einen Baum".
on_the_way(Own, Later) :-
    get(prep, Own, auf),
    get(object, Own, node(noun, Object)),
    get(noun, Object, text(Noun)),
    noun_kind(Noun, road),
    member(node(prep, Next), Later),
    get(prep, Next, Word),
    memberchk(Word, [gegen, in, nach, zu]).

% A verb's own preposition follows even an indefinite object: "schützt Pflanzen vor Frost".
next_to_verb(Governor, Preposition, node(prep, Own), node(prep, Placed)) :-
    (   \+ has(position, Own), Preposition \== nach,
        own_preposition(Governor, Preposition),
        get(object, Own, Object), \+ names_a_time(Object), \+ clausal(Object),
        \+ ( get(case, Own, dative), two_way_case(Governor, Preposition, accusative) )
    ->  Placed = [position-end|Own]
    ;   Placed = Own
    ).

%!  lacks_goal(+Clause:list) is semidet.
%
%   Its verb calls for a goal, and it has none. So "where" is "wohin".

lacks_goal(Pairs) :-
    main_verb(Pairs, Verb),
    (   motion(sending, Verb)
    ;   memberchk(Verb, [fahren, fliegen, gehen, legen, reisen, stellen, umziehen])
    ),
    \+ get(subject, Pairs, node(pronoun, [pronoun-es])),
    \+ ( Verb == stellen, in_other_sense(Verb, Pairs, _) ),
    \+ ( get(modifiers, Pairs, Modifiers), member(node(prep, Own), Modifiers),
         get(prep, Own, Word), memberchk(Word, [an, auf, in, nach, zu]) ),
    !.
