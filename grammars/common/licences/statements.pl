:- module(common_statements,
          [ mood/2, theme/3, alike/3, after_verb/2, complemented/1, modified/3, verb_is/2,
            stative/1, auxiliary/1, open_ended/1, ends_in_finite_clause/1, canned_sentence/1,
            required_modifier/2, generic/2, bare/1
          ]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(phrases).
:- autoload(library(apply), [include/3]).
:- autoload(library(lists), [last/2, member/2]).

:- meta_predicate verb_is(1, +).

/** <module> What is known of a statement: its mood, its verb and how it ends

For example, "Ann said that Bob left" is `open_ended`: what follows could be part of what she said.
*/

%!  mood(+Tree, -Mood) is det.
%
%   Mood is `statement`, `command`, `question` (or exclamation), or `fragment` for any other text.

mood(Tree, Mood) :-
    findall(Each, ( wording(Tree, Wording), own_mood(Wording, Each) ), All),
    sort(All, Moods),
    (   Moods = [Only]
    ->  Mood = Only
    ;   member(Worst, [fragment, question, command]),
        memberchk(Worst, Moods)
    ->  Mood = Worst
    ;   Mood = fragment
    ).

own_mood(Tree, Mood) :-
    (   Tree = node(clause, Pairs)
    ->  (   ( has(question, Pairs) ; has(exclamation, Pairs) )
        ->  Mood = question
        ;   has(form, Pairs)
        ->  Mood = fragment
        ;   get(mood, Pairs, Stated), Stated \== indicative
        ->  Mood = command
        ;   Mood = statement
        )
    ;   Tree = node(relation, Pairs)
    ->  get(nucleus, Pairs, Nucleus),
        mood(Nucleus, Mood)
    ;   ( Tree = series(Trees) ; coordination(Tree, _, Trees) )
    ->  member(Each, Trees),
        mood(Each, Mood)
    ;   Mood = fragment
    ).

%!  theme(+Clause:list, -Role, -Tree) is semidet.
%
%   Tree stands before the verb.

theme(Pairs, Role, Tree) :-
    surface_subject(Pairs, _, Role),
    get(Role, Pairs, Tree).

%!  alike(+Key, +Clause:list, +Other:list) is semidet.

alike(Key, Pairs, Others) :-
    ( Key == tense -> Default = present ; Default = none ),
    value(Key, Pairs, Default, Value),
    value(Key, Others, Default, Other),
    same(Value, Other).

%!  after_verb(+Clause:list, -Participants:list(pair)) is det.

after_verb(Pairs, Phrases) :-
    surface_subject(Pairs, _, Theme),
    include(follows(Theme), Pairs, Found),
    Phrases = Found.

follows(Theme, Role-_) :-
    Role \== Theme,
    memberchk(Role, [subject, object, recipient, complement]).

%!  complemented(+Clause:list) is semidet.
%
%   A participant follows the verb.

complemented(Pairs) :-
    \+ after_verb(Pairs, []).

%!  modified(+Clause:list, ?Position, -Modifier) is nondet.

modified(Pairs, Position, Modifier) :-
    get(modifiers, Pairs, Modifiers),
    member(Tree, Modifiers),
    wording(Tree, Modifier),
    position(Modifier, Position).

%!  required_modifier(+Clause:list, -Modifier) is nondet.
%
%   Modifier is said in every draft.

required_modifier(Pairs, Modifier) :-
    get(modifiers, Pairs, Modifiers),
    member(Modifier, Modifiers),
    Modifier \= optional(_).

%!  generic(+Phrase, +Clause:list) is semidet.
%
%   "Dogs bark" is about the kind.

generic(Tree, Pairs) :-
    bare(Tree),
    value(tense, Pairs, present, present),
    \+ has(perfect, Pairs),
    \+ has(progressive, Pairs).

%!  bare(+Phrase) is semidet.

bare(node(noun, Noun)) :-
    \+ ( member(Key, [det, predet, count, possessor]), has(Key, Noun) ).

%!  verb_is(:Class, +Clause:list) is semidet.
%
%   Each wording of its verb is in the Class.

verb_is(Class, Pairs) :-
    get(verb, Pairs, Verbs),
    \+ ( wording(Verbs, Verb), \+ ( Verb = text(Lex), call(Class, Lex) ) ).

%!  stative(+Clause:list) is semidet.

stative(Pairs) :-
    \+ has(progressive, Pairs),
    \+ has(particle, Pairs),
    verb_is(state_verb, Pairs),
    ( verb_is(action_verb, Pairs) -> value(tense, Pairs, present, present) ; true ).

%!  auxiliary(+Clause:list) is semidet.

auxiliary(Pairs) :-
    (   member(Key, [modal, perfect, progressive]), has(Key, Pairs)
    ;   get(tense, Pairs, future)
    ;   \+ surface_subject(Pairs, active, _)
    ),
    !.

%!  open_ended(+Tree) is semidet.
%!  ends_in_finite_clause(+Tree) is semidet.
%
%   Words after the statement could be taken for part of a clause inside it.

open_ended(Tree) :-
    final_clause(Tree, _),
    !.

ends_in_finite_clause(Tree) :-
    final_clause(Tree, finite),
    !.

final_clause(Tree, Form) :-
    wording(Tree, Wording),
    (   Wording = node(clause, Pairs)
    ->  (   after_verb(Pairs, Phrases), member(_-Inner, Phrases)
        ;   has(existential, Pairs), get(subject, Pairs, Inner)
        ;   modified(Pairs, end, Inner)
        ;   get(verb, Pairs, Verbs), coordination(Verbs, _, Predicates), last(Predicates, Last),
            Last = node(clause, Own), after_verb(Own, Phrases), member(_-Inner, Phrases)
        ),
        clause_at_end(Inner, Form)
    ;   ( Wording = series(Trees) ; coordination(Wording, _, Trees) )
    ->  last(Trees, Last),
        final_clause(Last, Form)
    ;   Wording = node(relation, Pairs)
    ->  (   get(relation, Pairs, elaboration)
        ->  ( get(nucleus, Pairs, Half) ; get(satellite, Pairs, Half) ),
            final_clause(Half, Form)
        ;   Form = related
        )
    ;   Wording = text(_),
        clause_at_end(Wording, Form)
    ).

clause_at_end(Tree, Form) :-
    ( wording(Tree, Wording), Wording = node(ref, _) ; sense(Tree, Wording) ),
    (   Wording = text(Text)
    ->  \+ name_like(Text),
        string_words(Text, Words),
        member(Word, Words),
        clause_opener(Word),
        ( preposition_class(Word, _) -> Form = other ; Form = finite )
    ;   Wording = node(subordinate, _)
    ->  Form = finite
    ;   Wording = node(clause, Pairs)
    ->  ( has(form, Pairs) -> ( Form = other ; final_clause(Wording, Form) ) ; Form = finite )
    ;   Wording = node(_, Pairs),
        \+ has(parenthetical, Pairs),
        (   get(relative, Pairs, Relative),
            \+ get(restrictive, Pairs, no),
            wording(Relative, Inner),
            Inner = node(_, Own),
            \+ get(restrictive, Own, no),
            \+ has(parenthetical, Own)
        ;   member(Key, [modifiers, and, or, nor, but]),
            get(Key, Pairs, Trees),
            member(Inner, Trees)
        ;   member(Key, [object, complement, than, of]),
            get(Key, Pairs, Inner)
        ),
        clause_at_end(Inner, Form)
    ).

%!  canned_sentence(+Tree) is semidet.
%
%   A string with the stop or the capital of a sentence, which cannot stand inside another.

canned_sentence(Tree) :-
    wording(Tree, text(Text)),
    (   sub_atom(Text, _, 1, 0, Last),
        memberchk(Last, ['.', !, ?, :])
    ;   split_string(Text, " ", " ", [First, _|_]),
        string_lower(First, Lower),
        Lower \== First,
        atom_string(Word, Lower),
        sentence_opener(Word)
    ),
    !.
