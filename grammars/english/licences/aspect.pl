:- module(english_aspect,
          [ verb_use/3, in_field/2, simple_present/1, aspect/2, lexical_aspect/2, state/1,
            classifies/1, self_contained/1, ends_in_modifier/1 ]).
:- use_module('../input/positions').
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/aspects').
:- use_module('words/verb_fields').
:- autoload(circumstances, [usually/2]).
:- autoload('words/predicatives', [adjective_aspect/2]).
:- autoload('words/forms', [bare_noun/2]).
:- use_module(library(lists), [last/2, member/2]).

/** <module> How what a clause says runs its course in time

The keys of a clause go in, and its verb, object and tense settle its aspect. "Wrote a letter" is an
`accomplishment`, and "wrote letters" an `activity`.
*/

%!  verb_use(+Clause:list, -Verb, -Use) is semidet.
%
%   Verb is as the word lists have it: take_off, be_due. Use is `bare` or `object`.

verb_use(Pairs, Verb, Use) :-
    get(verb, Pairs, text(Base)),
    (   ( get(particle, Pairs, Word) ; predicative(Pairs, Word) )
    ->  atomic_list_concat([Base, Word], '_', Verb)
    ;   Verb = Base
    ),
    (   ( complemented(Pairs), \+ predicative(Pairs, _) ; \+ surface_subject(Pairs, active, _) )
    ->  Use = object
    ;   Use = bare
    ).

% The adjective of "is narrow" or "stays open".
predicative(Pairs, Word) :-
    after_verb(Pairs, [Role-Phrase]),
    ( Role == complement -> true ; verb_is(==(be), Pairs) ),
    last_adjective(Phrase, Word).

last_adjective(node(adjective, Pairs), Word) :-
    get(adjective, Pairs, Text),
    atom(Text),
    (   atomic_list_concat([Degree, Last], ' ', Text), sub_atom(Degree, _, _, 0, ly)
    ->  Word = Last                                     % fully furnished
    ;   Word = Text
    ).
last_adjective(node(and, Pairs), Word) :-
    get(and, Pairs, Phrases),
    last(Phrases, Last),
    last_adjective(Last, Word).
last_adjective(text(Word), Word) :-
    \+ sub_atom(Word, _, _, _, ' '),
    downcase_atom(Word, Word).

%!  in_field(+Field, +Clause:list) is semidet.

in_field(Field, Pairs) :-
    verb_use(Pairs, Verb, _),
    (   verb_field(Field, Verb)
    ->  true
    ;   has(particle, Pairs),                           % an unlisted one takes after its verb
        \+ verb_aspect(_, Verb),
        get(verb, Pairs, text(Base)),
        verb_field(Field, Base)
    ->  true
    ).

%!  simple_present(+Clause:list) is semidet.
%
%   It states a habit or a standing fact.

simple_present(Pairs) :-
    value(tense, Pairs, present, present),
    \+ ( member(Key, [mood, modal, perfect, progressive]), has(Key, Pairs) ).

%!  aspect(+Clause:list, -Aspect) is semidet.
%
%   Aspect is one of words/aspects.pl. Fails for an unknown verb.

aspect(Pairs, Aspect) :-
    lexical_aspect(Pairs, Own),
    ( drawn_out(Own, Pairs) -> Aspect = activity ; Aspect = Own ).

%!  lexical_aspect(+Clause:list, -Aspect) is semidet.
%
%   The same before a progressive, a negation or a plural object draws it out.

lexical_aspect(Pairs, Aspect) :-
    get(verb, Pairs, text(Base)),
    (   Base == be
    ->  being(Pairs, Aspect)
    ;   Base == have, get(object, Pairs, Object), \+ has(particle, Pairs)
    ->  having(Object, Aspect)
    ;   Base == hold, get(object, Pairs, Object), usually(Object, [abstract, document])
    ->  Aspect = state
    ;   has(complement, Pairs), \+ has(object, Pairs)
    ->  ( verb_field(becoming, Base) -> Aspect = sudden ; Aspect = phase )
    ;   verb_use(Pairs, Verb, Use),
        (   entry_mark(Pairs, Use, Mark),
            atomic_list_concat([Verb, Mark], /, Entry)
        ;   Entry = Verb
        ),
        verb_aspect(Listed, Entry)
    ->  % Nobody asks for how long "opened the book" holds.
        (   Listed == reversible,
            get(object, Pairs, Object),
            usually(Object, [object, content, contest]),
            \+ usually(Object, [machine, software])
        ->  Aspect = sudden
        ;   Aspect = Listed
        )
    ;   get(particle, Pairs, Particle),
        memberchk(Particle, [away, down, off, out, up]),
        verb_aspect(_, Base)
    ->  Aspect = accomplishment
    ).

entry_mark(Pairs, object, passive) :-
    \+ surface_subject(Pairs, active, _).
entry_mark(Pairs, object, amount) :-
    after_verb(Pairs, [object-node(Kind, Object)]),
    ( Kind == noun -> has(count, Object) ; memberchk(Kind, [amount, duration, money, percent]) ).
entry_mark(_, object, it).

being(Pairs, Aspect) :-
    (   predicative(Pairs, Word)
    ->  (   adjective_aspect(Listed, Word)
        ->  (   Listed == outcome
            ->  Aspect = phase
            ;   get(subject, Pairs, Subject), usually(Subject, [plant, waters])     % by the season
            ->  Aspect = state
            ;   Aspect = Listed
            )
        ;   member(Ending, [proof, '-free', '-resistant']), sub_atom(Word, _, _, 0, Ending)
        ->  Aspect = property
        ;   Aspect = phase
        )
    ;   after_verb(Pairs, [_-Phrase]),
        forall(wording(Phrase, Wording), ( Wording = node(noun, _), \+ bare(Wording) ))
    ->  Aspect = property
    ;   after_verb(Pairs, [_-node(Kind, _)]),
        memberchk(Kind, [amount, duration, money, name])
    ->  Aspect = state
    ;   ( get(complement, Pairs, node(prep, Prep)) ; required_modifier(Pairs, node(prep, Prep)) ),
        get(object, Prep, Place),
        \+ bare(Place)                                  % "is in Leeds", but not "is on leave"
    ->  Aspect = state
    ;   Aspect = phase
    ).

having(Object, Aspect) :-
    (   usually(Object, [ailment, feeling, time])
    ->  Aspect = phase
    ;   usually(Object, [event, food, drink])
    ->  Aspect = activity
    ;   (   usually(Object, [object, place, content])
        ;   Object = node(noun, Noun), has(count, Noun), usually(Object, [being])
        )
    ->  Aspect = property
    ;   Aspect = state
    ).

% The clause makes something that goes on out of a verb that does not.
drawn_out(_, Pairs) :-
    has(progressive, Pairs).
drawn_out(Own, Pairs) :-
    (   memberchk(Own, [property, state, phase])
    ->  \+ simple_present(Pairs),
        in_field(eventive, Pairs)
    ;   has(negated, Pairs)
    ->  true
    ;   after_verb(Pairs, [object-Object])
    ->  Object = node(noun, Noun),
        bare(Object),
        ( Own == accomplishment -> true ; plural(Noun) )
    ;   Own == accomplishment,
        verb_use(Pairs, _, bare)
    ).

plural(Noun) :-
    bare_noun(Noun, many),
    (   get(number, Noun, plural)
    ->  true
    ;   head_word(node(noun, Noun), Word),
        sub_atom(Word, _, 1, 0, s)
    ).

%!  state(+Aspect) is semidet.

state(Aspect) :-
    memberchk(Aspect, [property, state, phase]).

%!  classifies(+Clause:list) is semidet.
%
%   What a thing counts as may differ from place to place: "is a pest in Europe".

classifies(Pairs) :-
    verb_use(Pairs, be, object),
    get(subject, Pairs, Subject),
    usually(Subject, [animal, group, object]).

%!  self_contained(+Clause:list) is semidet.
%
%   It says enough as it stands: not "studied" or "was built".

self_contained(Pairs) :-
    (   ( complemented(Pairs) ; ends_in_modifier(Pairs) )
    ->  true
    ;   aspect(Pairs, Aspect),
        memberchk(Aspect, [sudden, reversible, brief, gradual])
    ).

%!  ends_in_modifier(+Clause:list) is semidet.
%
%   In every draft, it ends in a modifier.

ends_in_modifier(Pairs) :-
    required_modifier(Pairs, Modifier),
    position(Modifier, end),
    !.
