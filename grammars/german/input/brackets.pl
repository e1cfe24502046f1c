:- encoding(utf8).
:- module(german_brackets,
          [bracketed/3, postponed/2, relative_last/3, holds_clause/1, merged_modifiers/4]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../government', [copula/1]).
:- use_module(prepositions, [clausal/1]).
:- autoload(library(apply), [partition/4]).
:- autoload(library(lists), [append/3, member/2, select/4, selectchk/3]).
:- autoload(redraft(morphology/german/verbs), [modal_verb/1]).
:- autoload(redraft(morphology/german/verbs/prefixes), [separated/4]).
:- autoload(fields, [adverb_word/2, field/2, under_negation/1]).
:- autoload(negation, [denied/2]).
:- autoload(verbs, [main_verb/2]).

/** <module> What stands just inside a clause's right bracket, and what stands after it

The keys of a clause go in, and come out rearranged. The infinitive of "scheint zu schlafen" becomes
the `complement`, and the clause of "ist froh gewesen, dass sie kam" is `postponed`.
*/

%!  bracketed(+Verb, +Pairs0, -Pairs) is semidet.
%
%   What a copula, a modal or a verb like "scheinen" takes is next to the right bracket. Its
%   infinitive is `coherent`, and has no comma.

bracketed(Verb, Pairs0, [complement-Inner|Pairs]) :-
    (   selectchk(complement-Phrase, Pairs0, Others)
    ->  Verb == sein
    ;   selectchk(object-Phrase, Pairs0, Others)
    ),
    (   Phrase = node(clause, Own), get(form, Own, Form),
        joined_infinitive(Verb, Form, Own, Others, Mark)
    ->  negated_within(Verb, [Mark|Own], Others, Keys, Pairs),
        Inner = node(clause, Keys)
    ;   copula(Verb), \+ has(complement, Pairs0),
        Inner-Pairs = Phrase-Others
    ).

joined_infinitive(_, bare, _, _, form-bare).
joined_infinitive(Verb, infinitive, Own, Pairs, Mark) :-
    (   ( modal_verb(Verb) ; Verb == lassen )
    ->  Mark = form-bare
    ;   \+ has(subject, Own),
        (   Verb == sein
        ->  \+ has(object, Own), \+ names_an_aim(Pairs)
        ;   memberchk(Verb, [brauchen, haben, pflegen, scheinen])
        ),
        Mark = coherent-yes
    ).

% "Das Ziel ist, zu gewinnen", but "Die Rechnung ist zu zahlen".
names_an_aim(Pairs) :-
    get(subject, Pairs, node(noun, Own)),
    get(noun, Own, text(Noun)),
    downcase_atom(Noun, Small),
    member(End, [absicht, aufgabe, idee, lösung, plan, schritt, traum, wunsch, ziel, zweck]),
    sub_atom(Small, _, _, 0, End).

% "Nicht" and a comment follow the infinitive's object: "braucht die Datei nicht zu speichern".
negated_within(Verb, Own, Pairs0, Inner, Pairs) :-
    (   ( modal_verb(Verb) ; memberchk(Verb, [brauchen, haben, scheinen]) ),
        \+ has(subject, Own),
        \+ ( has(negated, Own), has(negated, Pairs0) ),
        value(modifiers, Pairs0, [], Comments),
        forall(member(Comment, Comments), field(Comment, mids))
    ->  partition(follows_object, Pairs0, Moved, Pairs),
        append(Own, Moved, Both),
        merged_modifiers(Own, Pairs0, Both, Inner)
    ;   % lässt keinen Kunden warten; lässt den Kunden nicht warten
        selectchk(negated-Yes, Pairs0, Others), \+ has(negated, Own),
        memberchk(Verb, [hören, lassen, sehen]),
        \+ ( get(subject, Own, Subject), under_negation(Subject) ),
        value(modifiers, Others, [], Modifiers),
        partition(precedes_nicht, Modifiers, Outer, Manners),
        (   get(subject, Own, Subject), denied(Subject, Denied)
        ->  Manners == [],
            Keys = [subject-Denied|Own]
        ;   Keys = [negated-Yes|Own]
        )
    ->  merged_modifiers(Own, [modifiers-Manners], Keys, Inner),
        Pairs = [modifiers-Outer|Others]
    ;   Inner-Pairs = Own-Pairs0
    ).

precedes_nicht(Modifier) :-
    field(Modifier, Field),
    Field \== ends,
    Field \== goals.

follows_object(Key-_) :-
    memberchk(Key, [negated, modifiers]).

%!  merged_modifiers(+Own, +Shared, +Pairs0, -Pairs) is det.

merged_modifiers(Own, Shared, Pairs0, [modifiers-Modifiers|Pairs0]) :-
    value(modifiers, Shared, [], Common),
    value(modifiers, Own, [], Particular),
    append(Common, Particular, Modifiers).

%!  holds_clause(+Value) is nondet.
%
%   Value is a tree or a list of them, with a clause somewhere in it.

holds_clause(Value) :-
    (   is_list(Value)
    ->  member(Inner, Value),
        holds_clause(Inner)
    ;   compound(Value),
        Value \= host(_, _),
        wording(Value, node(Kind, Own)),
        ( Kind == clause -> true ; member(_-Inner, Own), holds_clause(Inner) )
    ).

%!  postponed(+Pairs0, -Pairs) is det.
%
%   One clause at most leaves its place: the subject of a question, or that of an adjective or of
%   the object.

postponed(Pairs0, Pairs) :-
    (   \+ ( member(Key, [object, complement]), get(Key, Pairs0, Tree), clausal(Tree) ),
        detached(Pairs0, Clause, Rest),
        clausal(Clause)
    ->  Pairs = [postponed-Clause|Rest]
    ;   Pairs = Pairs0
    ).

% Ist es wichtig, dass ...?
detached(Pairs, Clause, [subject-node(pronoun, [pronoun-es])|Others]) :-
    has(question, Pairs),
    surface_subject(Pairs, active, _),
    selectchk(subject-Clause, Pairs, Others).
detached(Pairs, Clause, [complement-node(adjective, Rest)|Others]) :-
    selectchk(complement-node(adjective, Own), Pairs, Others),
    selectchk(complement-Clause, Own, Rest),
    \+ has(wrap, Own).
% hat das Recht gehabt, ...
detached(Pairs, Clause, [object-node(noun, Rest)|Others]) :-
    selectchk(object-node(noun, Own), Pairs, Others),
    selectchk(modifiers-[Clause], Own, Rest),
    Clause = node(clause, Inner),
    \+ has(parenthetical, Inner),
    \+ ( member(Key, [wrap, relative, appositive]), has(Key, Own) ).

%!  relative_last(+Pairs0, -Head, -Pairs) is semidet.
%
%   The relative clause of the noun Head follows a particle or a "nicht" that it would leave
%   stranded: "holt das Paket ab, das heute kam". No other noun comes between. In Pairs, Head is
%   `detached`.

relative_last(Pairs0, node(noun, Own), Pairs) :-
    value(modifiers, Pairs0, [], Modifiers),
    (   get(object, Pairs0, node(noun, Own)), has(relative, Own),
        surface_subject(Pairs0, active, _), Others = Modifiers
    ->  Pairs = [object-node(noun, [detached-yes|Own]), voice-active|Pairs0]
    ;   select(node(prep, Prep), Modifiers, node(prep, [object-Detached|Prep]), Marked),
        get(object, Prep, node(noun, Own)), has(relative, Own), \+ has(wrap, Prep),
        \+ has(parenthetical, Prep), field(node(prep, Prep), Field),
        ( Field == goals ; Field == ends, \+ has(object, Pairs0) )
    ->  Detached = node(noun, [detached-yes|Own]),
        selectchk(node(prep, Prep), Modifiers, Others),
        Pairs = [modifiers-Marked|Pairs0]
    ),
    get(relative, Own, node(clause, Relative)),
    \+ ( member(Keys, [Own, Relative]),
         ( has(wrap, Keys) ; has(parenthetical, Keys) ; get(restrictive, Keys, no) ) ),
    \+ has(form, Relative),
    \+ ( member(Key, [complement, covered, form, modal, perfect, postponed]), has(Key, Pairs0) ),
    \+ ( get(object, Pairs0, Object), clausal(Object) ),
    forall(member(Other, Others), no_rival(Other)),
    strands_a_word(Pairs0).

no_rival(Modifier) :-
    (   adverb_word(Modifier, Word), \+ sub_atom(Word, _, _, _, ' ')
    ->  true
    ;   field(Modifier, Field),
        memberchk(Field, [front, times])
    ).

strands_a_word(Pairs) :-
    \+ get(tense, Pairs, future),
    surface_subject(Pairs, active, _),
    (   ( has(particle, Pairs) ; has(not, Pairs) )
    ->  true
    ;   main_verb(Pairs, Verb),
        separated(Verb, [], Front, _),
        Front \== ''
    ).
