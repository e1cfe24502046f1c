:- module(english_sharing,
          [ shares/3, share_subject/1, spreads/2, one_auxiliary/1, mood/2, theme/3, definite/1,
            alike/3, complemented/1, has_scope/2, listing/1
          ]).
:- use_module(redraft(morphology/english)).
:- use_module('../lexicon').
:- use_module(declared).
:- use_module(positions).
:- use_module(trees).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nextto/3]).

/** <module> What two statements can say once for both, with no change of meaning

Two trees go in, and the part that they can share comes out. "Ann buys tea" and "Ann buys rice"
share the `verb`; "a man left" and "a man came" share nothing, since these may be two men.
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

%!  shares(+Tree, +Next, -Share) is det.
%
%   Share is the most that can be said once for both with no change of meaning: `none`, the
%   `subject`, the subject and the `verb`, or the subject and the `object`.

shares(Tree, Next, Share) :-
    (   \+ ( wording(Tree, First), wording(Next, Second), \+ one_subject(First, Second) )
    ->  (   member(Share, [verb, object]),
            \+ ( member(Each, [Tree, Next]), uneven(Each) ),
            \+ ( wording(Tree, node(_, Pairs)), wording(Next, node(_, Others)),
                 \+ one(Share, Pairs, Others) )
        ->  true
        ;   spreads(Tree, Next)
        ->  Share = none
        ;   Share = subject
        )
    ;   Share = none
    ).

% Its wordings would need different links.
uneven(Tree) :-
    findall(Shape,
            ( wording(Tree, node(_, Pairs)),
              ( listing(Pairs) -> List = yes ; List = no ),
              value(negated, Pairs, no, Negated),
              value(modifiers, Pairs, [], Modifiers),
              Shape = shape(List, Negated, Modifiers)
            ),
            Shapes),
    sort(Shapes, [_, _|_]).

%!  share_subject(+Clauses) is semidet.

share_subject(Trees) :-
    forall(nextto(Tree, Next, Trees), \+ shares(Tree, Next, none)).

one_subject(node(clause, Pairs), node(clause, Others)) :-
    theme(Pairs, _, Theme),
    theme(Others, _, Other),
    same(Theme, Other),
    definite(Theme),
    plain(Pairs),
    plain(Others),
    \+ get(elaborated, Others, theme),
    \+ has_scope(clause, Pairs).

%!  theme(+Clause:list, -Role, -Tree) is semidet.

theme(Pairs, Role, Tree) :-
    surface_subject(Pairs, _, Role),
    get(Role, Pairs, Tree).

plain(Pairs) :-
    own_mood(node(clause, Pairs), statement),
    \+ has(existential, Pairs),
    \+ declares_key(clause, Pairs),
    \+ modified(Pairs, front, _).

modified(Pairs, Position, Modifier) :-
    get(modifiers, Pairs, Modifiers),
    member(Tree, Modifiers),
    wording(Tree, Modifier),
    position(Modifier, Position).

%!  definite(+Tree) is semidet.
%
%   Said twice, Tree means the same thing both times.

definite(Tree) :-
    forall(wording(Tree, Wording), definite_wording(Wording)).

definite_wording(text(_)).
definite_wording(node(ref, _)).
definite_wording(node(name, _)).
definite_wording(node(pronoun, Pairs)) :-
    get(pronoun, Pairs, Pronoun),
    memberchk(Pronoun, ['I', you, he, she, it, we, they, this, that, these, those]).
definite_wording(node(noun, Pairs)) :-
    (   get(det, Pairs, Determiner)
    ->  memberchk(Determiner, [ the, this, that, these, those, my, your, his, her, its, our, their,
                                every, each, all, both ])
    ;   has(possessor, Pairs)
    ->  true
    ;   \+ has(count, Pairs)
    ).
definite_wording(node(and, Pairs)) :-
    get(and, Pairs, Trees),
    maplist(definite, Trees).

%!  spreads(+Tree, +Next) is nondet.
%
%   Something of the first predicate would be read into the second, or the other way round.

spreads(Tree, Next) :-
    wording(Tree, node(_, Pairs)),
    wording(Next, node(_, Others)),
    (   has(negated, Pairs),
        \+ has(negated, Others)
    ;   modified(Pairs, mid, _),                                % never smokes and runs
        \+ modified(Others, mid, _)
    ;   \+ auxiliary(Others),
        \+ has(negated, Others),
        get(verb, Others, Verbs),
        wording(Verbs, text(Verb)),
        value(tense, Others, present, Tense),
        looks_governed(Pairs, Tense, Verb)
    ;   get(verb, Pairs, text(Verb)),                           % ate and cooked the fish
        drops_its_object(Verb),
        surface_subject(Pairs, active, _),
        \+ complemented(Pairs),
        \+ has(modifiers, Pairs),
        complemented(Others)
    ).

% "Will leave and like tea"; "has moved and worked here".
looks_governed(Pairs, present, Verb) :-
    Verb \== be,
    ( has(modal, Pairs) ; get(tense, Pairs, future) ).
looks_governed(Pairs, past, Verb) :-
    ( has(perfect, Pairs) ; \+ surface_subject(Pairs, active, _) ),
    verb_form(Verb, past, Past),
    verb_form(Verb, past_participle, Past).

one(verb, Pairs, Others) :-
    alike(verb, Pairs, Others),
    get(verb, Pairs, Verb),
    \+ coordination(Verb, _, _),
    one_verb_group(Pairs, Others),
    (   complemented(Pairs)
    ->  listed_role(Pairs, Others, Role, Phrase, Other),
        \+ same(Phrase, Other),
        maplist(listed_kind(Pairs, Others), [Phrase, Other], [Sample, OtherSample]),
        parallel(Role, Sample, OtherSample),
        (   alike(modifiers, Pairs, Others)
        ->  true
        ;   has(modifiers, Pairs), has(modifiers, Others), \+ has(negated, Pairs)
        )
    ;   \+ complemented(Others),
        \+ has(particle, Pairs),
        has(modifiers, Pairs),
        has(modifiers, Others),
        \+ alike(modifiers, Pairs, Others)
    ).
one(object, Pairs, Others) :-
    \+ has(negated, Pairs),
    one_verb_group(Pairs, Others),
    \+ has(particle, Pairs),
    after_verb(Pairs, [object-Object]),
    after_verb(Others, [object-Other]),
    same(Object, Other),
    definite(Object),
    alike(modifiers, Pairs, Others),
    \+ ( member(Each, [Pairs, Others]), get(verb, Each, Verbs), wording(Verbs, Verb),
         ( Verb = node(_, _) ; Verb = text(Lex), atomic_list_concat([be|_], ' ', Lex) ) ),
    \+ alike(verb, Pairs, Others).

% "Picks up the box and the bag", "gives Mary a book and a pen": the object comes last.
listed_role(Pairs, Others, Role, Phrase, Other) :-
    member(Role, [object, complement]),
    get(Role, Pairs, Phrase),
    get(Role, Others, Other),
    after_verb(Pairs, Own),
    after_verb(Others, Later),
    (   Own = [Role-_], Later = [Role-_], \+ has(particle, Pairs)
    ->  true
    ;   Role == object,
        \+ ( member(Each, [Phrase, Other]), wording(Each, node(Kind, _)),
             memberchk(Kind, [ref, pronoun]) ),
        surface_subject(Pairs, active, _),
        \+ ( member(Clause, [Pairs, Others]), has(complement, Clause) ),
        alike(recipient, Pairs, Others),
        (   get(recipient, Pairs, Recipient)
        ->  definite(Recipient), get(verb, Pairs, text(Verb)), takes_two_objects(Verb)
        ;   true
        )
    ).

% A plain list of objects counts as its first member.
listed_kind(Pairs, Others, Phrase, Sample) :-
    (   Phrase = node(and, [and-Trees]),
        Trees = [First, _|_],
        \+ memberchk(optional(_), Trees),
        \+ ( member(Key, [negated, modifiers, complement]),
             ( has(Key, Pairs) ; has(Key, Others) ) )
    ->  Sample = First
    ;   Sample = Phrase
    ).

one_verb_group(Pairs, Others) :-
    same_auxiliaries(Pairs, Others),
    alike(negated, Pairs, Others),
    alike(particle, Pairs, Others),
    \+ ( member(Each, [Pairs, Others]),
         (   has(elaborated, Each)
         ;   modified(Each, Position, Modifier),
             Position \== end,
             (   \+ alike(modifiers, Pairs, Others)
             ;   Modifier = node(adverb, Adverb), get(adverb, Adverb, Word), negative_word(Word)
             )
         ) ).

same_auxiliaries(Pairs, Others) :-
    value(tense, Pairs, present, Tense),
    value(tense, Others, present, Tense0),
    Tense == Tense0,
    surface_subject(Pairs, Voice, _),
    surface_subject(Others, Voice0, _),
    Voice == Voice0,
    forall(member(Key, [modal, perfect, progressive, emphatic]), alike(Key, Pairs, Others)).

auxiliary(Pairs) :-
    (   member(Key, [modal, perfect, progressive]), has(Key, Pairs)
    ;   get(tense, Pairs, future)
    ;   \+ surface_subject(Pairs, active, _)
    ),
    !.

%!  alike(+Key, +Clause:list, +Other:list) is semidet.

alike(Key, Pairs, Others) :-
    value(Key, Pairs, none, Value),
    value(Key, Others, none, Other),
    same(Value, Other).

%!  complemented(+Clause:list) is semidet.
%
%   A participant follows the verb.

complemented(Pairs) :-
    \+ after_verb(Pairs, []).

after_verb(Pairs, Phrases) :-
    surface_subject(Pairs, _, Theme),
    include(follows(Theme), Pairs, Found),
    Phrases = Found.

follows(Theme, Role-_) :-
    Role \== Theme,
    memberchk(Role, [subject, object, recipient, complement]).

% "Is cheap and clean", but not "is a hotel and clean"; and no list inside a list.
parallel(Role, Tree, Other) :-
    findall(Class,
            ( member(Each, [Tree, Other]), wording(Each, Wording), class(Role, Wording, Class) ),
            Classes),
    sort(Classes, [Only]),
    Only \== other.

class(Role, Tree, Class) :-
    (   Tree = node(Kind, Pairs)
    ->  (   memberchk(Kind, [adjective, prep])
        ->  Class = Kind
        ;   ( memberchk(Kind, [clause, and, or, nor, but]) ; has(appositive, Pairs) )
        ->  Class = other
        ;   Class = nominal
        )
    ;   Role == complement
    ->  Class = text
    ;   Class = nominal
    ).

%!  one_auxiliary(+Trees) is semidet.
%
%   One auxiliary can serve them all: "will open the gate and feed the hens".

one_auxiliary(Trees) :-
    findall(Pairs, ( member(Tree, Trees), wording(Tree, node(_, Pairs)) ), [First|Others]),
    auxiliary(First),
    forall(member(Pairs, [First|Others]),
           (   same_auxiliaries(First, Pairs),
               \+ has(negated, Pairs),
               \+ modified(Pairs, mid, _),
               \+ modified(Pairs, early, _),
               ( surface_subject(Pairs, active, _) ; \+ has(subject, Pairs) )
           )).

%!  has_scope(+Kind, +Pairs) is nondet.
%
%   An "and" after this node would be read as part of it.

has_scope(relation, Pairs) :-
    \+ get(relation, Pairs, elaboration).
has_scope(clause, Pairs) :-
    (   ends_in_clause(node(parts, Pairs))
    ;   get(modifiers, Pairs, Modifiers),
        member(Modifier, Modifiers),
        wording(Modifier, node(subordinate, _))
    ).

%!  listing(+Clause:list) is semidet.
%
%   Its object is a plain list, which another object could lengthen.

listing(Pairs) :-
    get(object, Pairs, node(and, [and-[_, _|_]])).
