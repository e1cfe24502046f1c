:- module(english_clauses, [clause_described/3, relative_described/5]).
:- use_module('../lexicon').
:- use_module(redraft('../grammars/common/licences/on_demand')).
:- use_module(agreement).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/declared')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/rewriting'), [in_wordings/3]).
:- use_module(positions).
:- use_module(words).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload(redraft('../grammars/common/licences/phrases'), [referring/1]).
:- autoload(redraft('../grammars/common/licences/statements'), [modified/3]).
:- autoload('../licences/circumstances', [time_point/1]).
:- autoload('../licences/sorts', [relative_gender/4, sort_of/3]).
:- autoload('../licences/relatives', [may_reduce/4]).
:- autoload(quantities, [figures_apart/3]).
:- autoload(library(apply), [maplist/3]).
:- autoload(redraft('../grammars/common/input/users_text'), [wrapped/3]).
:- autoload(library(lists), [append/3, member/2, select/4, selectchk/3]).

:- set_prolog_flag(optimise, true).

/** <module> Describing clauses, questions and relative clauses

The keys of a clause become fd([cat-clause, tense-past, voice-open, ...]). Besides copying them,
this works out which role stands before the verb, moves a questioned phrase to `wh`, and sorts the
modifiers by position.
*/

%!  clause_described(+Pairs, +Context, -Description) is det.

clause_described(Pairs, Context, Description) :-
    (   get(modifiers, Pairs, Modifiers),
        select(one_of(Path, Wordings), Modifiers, Wording, Variant),
        findall(Position, ( member(Each, Wordings), position(Each, Position) ), Positions),
        sort(Positions, [_, _|_])
    ->  % Wordings that go in different places make different clauses.
        maplist(variant(Wording-Variant, Pairs), Wordings, Clauses),
        described(one_of(Path, Clauses), Context, Description)
    ;   Description = fd([cat-clause|Features]),
        (   get(question, Pairs, Asked)
        ->  question(Asked, Pairs, Context, Rest, Features, Tail)
        ;   Rest = Pairs,
            Features = Tail
        ),
        clause_features(Rest, Context, Tail, Declared),
        declared_features(clause, Rest, Context, Declared, [])
    ).

variant(Hole-Modifiers0, Pairs, Wording, node(clause, [modifiers-Modifiers|Pairs])) :-
    maplist(filled(Hole, Wording), Modifiers0, Modifiers).

filled(Hole, Wording, Modifier0, Modifier) :-
    ( Modifier0 == Hole -> Modifier = Wording ; Modifier = Modifier0 ).

clause_features(Pairs, Outer) -->
    { surface_subject(Pairs, Voice0, Role),
      (   memberchk(Role-Theme, Pairs)
      ->  referent(Theme, Referent)
      ;   get(controller, Pairs, Understood)
      ->  referent(Understood, Referent)
      ;   get(mood, Pairs, imperative)
      ->  Referent = pronoun(you)
      ;   get(mood, Pairs, hortative)
      ->  Referent = pronoun(we)
      ;   context(subject, Outer, subject(Referent, Reflexive))
      ),
      with(subject, subject(Referent, Reflexive), Outer, Context),
      value(tense, Pairs, present, Tense),
      form(Pairs, Form)
    },
    [tense-Tense, form-Form, voice-Voice],
    { controlled(Pairs, Role, Parts) },
    participants(Parts, Role, Form, Outer, Context),
    verb(Pairs, Context),
    modifiers(Pairs, Context),
    (   { Voice0 == active, Form == finite, var(Reflexive), memberchk(object-_, Pairs),
          \+ has(voice, Pairs)
        },
        requested(may_be_passive, passive(Pairs), Context)
    ->  { Voice = open }
    ;   { Voice = Voice0 }
    ),
    ( { memberchk(recipient-_, Pairs) }, requested(may_shift, shift(Pairs), Context) -> [] ; [] ).

requested(Feature, Request, Context) -->
    { context(entities, Context, Entities),
      licence_request(Request, Entities, Value)
    },
    [Feature-Value].

% "The team wants to win": a subject that repeats the enclosing clause's goes unsaid. Entities and
% pronouns are seen to later, since they may also become reflexive.
controlled(Pairs, Role, Parts) :-
    (   memberchk(object-node(clause, Inner), Pairs),
        has(form, Inner),
        get(Role, Pairs, Theme),
        referent(Theme, none),
        surface_subject(Inner, _, Own),
        get(Own, Inner, Subject),
        same(Theme, Subject),
        referring(Theme)
    ->  selectchk(object-_, Pairs, Others),
        Parts = [object-node(clause, [elided-subject|Inner])|Others]
    ;   Parts = Pairs
    ).

form(Pairs, Form) :-
    (   get(form, Pairs, Stated)
    ->  Form = Stated
    ;   get(mood, Pairs, Mood), Mood \== indicative
    ->  Form = Mood
    ;   Form = finite
    ).

participants([], _, _, _, _) -->
    [].
participants([Key-Value|Pairs], Role, Form, Outer, Context) -->
    (   { Key == Role }
    ->  (   { Form \== finite, referent(Value, Referent), Referent \== none,
              context(subject, Outer, subject(Referent, _))
            }
        ->  [elided-subject]            % She wants to leave.
        ;   { Form == imperative, Value = node(pronoun, Own), get(pronoun, Own, you) }
        ->  [elided-subject]
        ;   []
        ),
        { with(subject, subject(none, _), Context, Free),
          ( Form == finite, as_subject(Value, Said) -> true ; Said = Value ),
          described(Said, Free, Description)
        },
        [Key-Description]
    ;   { participant(Key) }
    ->  { described(Value, Context, Description) },
        [Key-Description]
    ;   { as_it_is(Key) }
    ->  [Key-Value]
    ;   []
    ),
    participants(Pairs, Role, Form, Outer, Context).

% "Three days from now is ..."; "..., and nobody wrote", where the string was "Nobody".
as_subject(node(Kind, Pairs), node(Kind, [governed-yes|Pairs])) :-
    memberchk(from_now-_, Pairs).
as_subject(text(Text), text(Lower)) :-
    atomic_list_concat([First|Words], ' ', Text),
    (   pronoun_with_capital(First)
    ;   Words = [_|_], determiner_with_capital(First)
    ),
    \+ ( member(Word, Words), \+ downcase_atom(Word, Word) ),
    downcase_atom(Text, Lower).

participant(subject).
participant(object).
participant(recipient).
participant(complement).

as_it_is(particle).
as_it_is(perfect).
as_it_is(progressive).
as_it_is(negated).
as_it_is(existential).
as_it_is(emphatic).
as_it_is(exclamation).
as_it_is(modal).
as_it_is(question).
as_it_is(elided).

verb(Pairs, Context) -->
    { get(verb, Pairs, Verb),
      (   get(forms, Pairs, Stated)
      ->  Forms = [forms-Stated]
      ;   Verb = text(Lex),
          sense(Lex, Pairs, Usual)
      ->  Forms = [forms-Usual]
      ;   Forms = []
      ),
      each_wording(verb_described(Forms), Verb, Context, Description)
    },
    [verb-Description].

% Where one spelling is two verbs, the rest of the clause tells them apart.
sense(bear, Pairs, [past_participle-born]) :-
    \+ has(subject, Pairs),
    surface_subject(Pairs, passive, _),
    \+ ( get(object, Pairs, node(noun, Object)), get(noun, Object, text(Noun)), burden(Noun) ).
sense(lie, Pairs, [past-lied]) :-
    (   has(recipient, Pairs)
    ;   % To recline, one needs somewhere or some way to do it.
        \+ has(particle, Pairs),
        \+ has(complement, Pairs),
        \+ has(existential, Pairs),
        \+ has(question, Pairs),
        \+ has(gap, Pairs),
        \+ ( modified(Pairs, end, Modifier), \+ time_point(Modifier) )
    ;   phrase_in(node(clause, Pairs), _, node(prep, Prep)),
        get(prep, Prep, Word),
        memberchk(Word, [to, about])
    ).

verb_described(Forms, Tree, Context, Description) :-
    (   Tree = text(Lex)
    ->  (   atom_concat('be ', Rest, Lex)
        ->  Description = fd([cat-verb, lex-be, idiom-Rest])
        ;   word(Lex, verb, Forms, Context, Description)
        )
    ;   coordination(Tree, Conjunction, Verbs)
    ->  maplist(conjunct_verb(Context), Verbs, Conjuncts),
        Tree = node(_, Pairs),
        conjoined(Conjunction, Pairs, verbs, Conjuncts, Description)
    ;   Tree = node(clause, Pairs),
        clause_described([form-predicate, voice-active|Pairs], Context, Description)
    ).

conjunct_verb(Context, Tree, Description) :-
    each_wording(verb_described([]), Tree, Context, Description).

% Questions. The phrase that is asked for becomes `wh`, and leaves a hole.

question(yes_no, Pairs, _, Pairs) -->
    !.
question(tag, Pairs, Context, Pairs) -->
    !,
    { surface_subject(Pairs, _, Role),
      (   has(existential, Pairs)
      ->  Tag = [lex-there]
      ;   get(Role, Pairs, Theme)
      ->  agreement(Theme, Context, agreement(Own, Count, Stated)),
          sort_of(Theme, Context, Sort),
          (   Stated == neuter, \+ memberchk(Sort, [thing, unknown])
          ->  Gender = Sort
          ;   Gender = Stated
          ),
          pronoun_for(agreement(Own, Count, Gender), Pronoun),
          pronoun(Pronoun, Person, Number, _),
          Tag = [lex-Pronoun, person-Person, number-Number]
      ;   get(mood, Pairs, hortative)
      ->  Tag = [lex-we]
      ;   Tag = [lex-you, person-second]
      ),
      ( negative(Pairs) -> Polarity = [] ; Polarity = [negated-yes] )
    },
    [tag-fd([cat-tag, subject-fd([cat-text|Tag])|Polarity])].
question(Asked, Pairs, Context, Rest) -->
    (   { extracted(Asked, Pairs, Filler, Hole, Rest) }
    ->  { (   var(Filler)
          ->  ( memberchk(Asked, [subject, recipient]) -> Word = who ; Word = what ),
              Filler = node(pronoun, [pronoun-Word])
          ;   true
          ),
          agreement(Filler, Context, Agreement),
          Hole = hole(Agreement, none),
          described(Filler, Context, Description)
        },
        [wh-Description]
    ;   { Rest = Pairs },
        [wh-fd([cat-text, lex-Asked])]
    ).

negative(Pairs) :-
    (   has(negated, Pairs)
    ;   phrase_in(node(clause, Pairs), _, node(_, Inner)),
        member(Key-Word, Inner),
        ( memberchk(Key, [adverb, det, pronoun]), negative_word(Word) ; Key-Word == count-0 )
    ),
    !.

% Filler stays unbound if the input gives none.
extracted(prep, Pairs, Filler, Hole, Rest) :-
    !,
    open_prep(Pairs, Prep, [node(prep, [object-Hole, position-end|Prep])], Rest),
    ignore(get(object, Prep, Filler)).
extracted(Role, Pairs, Filler, Hole, [Role-Hole|Rest]) :-
    participant(Role),
    (   selectchk(Role-Filler, Pairs, Rest)
    ->  true
    ;   Rest = Pairs
    ).

%!  relative_described(+Head, +Stated:list, +Tree, +Context, -Description) is det.
%
%   Tree is a clause with a gap, about the phrase Head. Stated are the pairs of the noun phrase.

relative_described(Head, Stated, node(Kind, Pairs), Context, Description) :-
    selectchk(wrap-markup(Before, After), Pairs, Bare),
    !,
    relative_described(Head, Stated, node(Kind, Bare), Context, Inner),
    wrapped(markup(Before, After), Inner, Description).
relative_described(Head, Stated, Tree, Context, Description) :-
    coordination(Tree, Conjunction, Trees),
    !,
    Tree = node(_, Pairs),
    (   ( Within = Pairs ; Within = Stated ; member(node(_, Within), Trees) ),
        ( get(restrictive, Within, no) ; has(parenthetical, Within) )
    ->  Inherited = [restrictive-no, zone-aside],
        Description = fd([cat-modifier, zone-apposition, body-Body])
    ;   Inherited = [],
        Description = Body
    ),
    maplist(joined_relative(Head, Inherited, Context), Trees, Conjuncts),
    conjoined(Conjunction, Pairs, relatives, Conjuncts, Body).
relative_described(Head, Stated, node(clause, Pairs), Context, Description) :-
    get(gap, Pairs, Gap),
    value(restrictive, Stated, yes, Default),
    (   has(parenthetical, Pairs)
    ->  Restrictive = no,
        Description = fd([cat-aside, body-fd([zone-aside|Relative])])
    ;   value(restrictive, Pairs, Default, Restrictive),
        copied([zone], Stated, Features0, Relative),
        Description = fd(Features0)
    ),
    agreement(Head, Context, Agreement),
    relative_gender(Head, node(clause, Pairs), Context, Gender),
    referent(Head, Referent),
    (   extracted(Gap, Pairs, Filler, Hole, Rest)
    ->  (   var(Filler)
        ->  Hole = hole(Agreement, Referent),
            Features = Others
        ;   agreement(Filler, Context, Own),
            Hole = hole(Own, none),
            described(Filler, Context, Whose),
            Features = [wh-Whose|Others]
        )
    ;   Rest = Pairs,
        Features = Others
    ),
    surface_subject(Rest, _, Role),
    (   Role == Gap
    ->  (   \+ has(listed, Stated),
            may_reduce(Rest, Restrictive, present, Where),
            % An entity may be mentioned in a list.
            ( Restrictive == no -> context(open, Context, []) ; true )
        ->  Others = [reducible-Where]
        ;   Others = []
        ),
        Missing = subject
    ;   Gap == prep
    ->  open_prep(Pairs, Prep, [], Unstranded),
        get(prep, Prep, Word),
        Others = [prep-Word],
        Missing = prep
    ;   Others = [],
        ( participant(Gap) -> Missing = object ; Missing = Gap )
    ),
    ( Gap == prep -> Said = Unstranded ; Said = Rest ),
    with(subject, subject(none, _), Context, Inside),
    clause_described(Said, Inside, Clause),
    Relative = [ cat-relative, clause-Clause, missing-Missing, restrictive-Restrictive,
                 gender-Gender|Features ].

joined_relative(Head, Stated, Context, Tree, Description) :-
    each_wording(relative_described(Head, Stated), Tree, Context, Description).

% Modifiers, sorted by where they go

modifiers(Pairs, Context) -->
    (   { get(modifiers, Pairs, Stated) }
    ->  { (   get(verb, Pairs, text(Verb)), carrying_verb(Verb)
          ->  maplist(carried, Stated, Marked)
          ;   Marked = Stated
          ),
          maplist(in_wordings(with_year), Marked, Dated),
          ( in_working_order(Pairs, Dated, Trees) -> true ; Trees = Dated ),
          ( has(negated, Pairs) -> Early = early ; Early = mid ),
          placed(Trees, Early, Fronts, Earlies, Mids, Placed),
          ( may_touch(Placed) -> figures_apart(Pairs, Placed, Ends) ; Ends = Placed )
        },
        modifier_list(fronts, Fronts, Context),
        modifier_list(earlies, Earlies, Context),
        modifier_list(mids, Mids, Context),
        (   { Fronts == [], append(Others, [Last], Ends), movable(Last, Others, Pairs, Reading) },
            requested(may_front, front(Last, Reading, Pairs), Context)
        ->  modifier_list(ends, Others, Context),
            { modifier_described(Last, Context, Movable) },
            [movable-Movable, readings-Reading]
        ;   modifier_list(ends, Ends, Context)
        )
    ;   []
    ).

may_touch(Modifiers) :-
    member(node(Kind, Pairs), Modifiers),
    (   Kind == prep
    ->  get(object, Pairs, node(_, Object)), has(from_now, Object)
    ;   \+ memberchk(Kind, [adverb, subordinate, clause])
    ),
    !.

% She took it with her.
carried(Tree, Marked) :-
    (   Tree = node(prep, Pairs), get(prep, Pairs, with)
    ->  Marked = node(prep, [spatial-yes|Pairs])
    ;   Marked = Tree
    ).

% "In 1987", where a bare number would be "1,987".
with_year(node(prep, Pairs), node(prep, [object-text(Year)|Others])) :-
    selectchk(object-node(amount, [amount-Number, digits-yes]), Pairs, Others),
    get(prep, Pairs, Word),
    memberchk(Word, [during, in, since, throughout, until]),
    integer(Number),
    between(1000, 2999, Number),
    format(atom(Year), '~d', [Number]).

placed([], _, [], [], [], []).
placed([Tree|Trees], Early, Fronts, Earlies, Mids, Ends) :-
    position(Tree, Usual),
    ( Usual == early -> Position = Early ; Position = Usual ),
    place(Position, Tree, Fronts-Earlies-Mids-Ends, Fronts1-Earlies1-Mids1-Ends1),
    placed(Trees, Early, Fronts1, Earlies1, Mids1, Ends1).

place(front, Tree, [Tree|A]-B-C-D, A-B-C-D).
place(early, Tree, A-[Tree|B]-C-D, A-B-C-D).
place(mid, Tree, A-B-[Tree|C]-D, A-B-C-D).
place(end, Tree, A-B-C-[Tree|D], A-B-C-D).
