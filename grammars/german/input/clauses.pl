:- encoding(utf8).
:- module(german_clauses, [clause_described/3, gap_role/4, gapped/5]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/declared')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/on_demand')).
:- use_module('../government').
:- use_module(agreement).
:- use_module(brackets).
:- use_module(determiners, [indefinite/1]).
:- use_module(governors).
:- use_module(prepositions).
:- use_module(verbs).
:- autoload(library(apply), [exclude/3, maplist/3]).
:- autoload(library(lists), [append/3, member/2, selectchk/3]).
:- autoload(redraft('../grammars/common/licences/phrases'), [referring/1]).
:- autoload('../licences/omissions', [settled_modifier/3]).
:- autoload(control, [asked/2, with_controllers/3]).
:- autoload(fields, [modifier_fields//3]).
:- autoload(negation, [negated/2]).

:- set_prolog_flag(optimise, true).

/** <module> Describing clauses and questions

The keys of a clause become fd([cat-clause, left-..., right-..., object_role-dative, ...]). This
settles what leaves no choice: the case of each phrase, what stands for a missing subject, and which
phrase is asked for.
*/

%!  clause_described(+Pairs, +Context, -Description) is det.

clause_described(Stated, Context, Description) :-
    (   ( Key = verb ; Key = particle ), get(Key, Stated, one_of(Path, Words))
    ->  % Each verb governs its own cases.
        maplist(variant(Key, Stated), Words, Clauses),
        described(one_of(Path, Clauses), Context, Description)
    ;   get(verb, Stated, node(Kind, Own))
    ->  joined_or_marked(Kind, Own, Stated, Context, Description)
    ;   one_verb(Stated, Context, Features),
        Description = fd([cat-clause|Features])
    ).

variant(Key, Pairs, Word, node(clause, [Key-Word|Pairs])).

joined_or_marked(Kind, Own, Stated, Context, Description) :-
    (   Kind == name                                            % A one_of has given it a `wrap`.
    ->  get(name, Own, Lex),
        clause_described([verb-text(Lex)|Stated], Context, Description)
    ;   separate_verbs(Stated, Conjunction, [First|Others])
    ->  append(First, Stated, Pairs0),
        merged_modifiers(First, Stated, Pairs0, Pairs),
        further(Others, Conjunction, Stated, Context, Further),
        ( Conjunction == nor -> Said = [negated-yes|Pairs] ; Said = Pairs ),
        clause_described(Said, Context, Main),
        Description = both(Main, fd([further-Further]))
    ;   one_verb(Stated, Context, Features),
        Description = fd([cat-clause|Features])
    ).

% "Not A or B" denies each.
further([], _, _, _, []).
further([Own|Predicates], Conjunction, Shared, Context, [fd(Link), Clause|Clauses]) :-
    (   Predicates \== [] -> Link = [lex-(',')]
    ;   Conjunction == but -> Link = [lex-aber, punctuation-fd([before-(',')])]
    ;   Conjunction == or, \+ has(negated, Shared) -> Link = [lex-oder]
    ;   Link = [lex-und]
    ),
    exclude(said_once, Shared, Common),
    append(Own, [elided-subject|Common], Pairs0),
    ( Conjunction == nor -> Pairs = [negated-yes|Pairs0] ; Pairs = Pairs0 ),
    clause_described(Pairs, Context, Clause),
    further(Predicates, Conjunction, Shared, Context, Clauses).

said_once(Key-_) :-
    memberchk(Key, [verb, question, modifiers, wrap]).

one_verb(Stated, Outer, Features) :-
    with_entities(Outer, Stated, Told),
    settled(Told, Outer, Plain),
    (   get(question, Plain, Asked)
    ->  question(Asked, Plain, Outer, Asking, Features, Rest)
    ;   Asking = Plain,
        Features = Rest
    ),
    ( has(negated, Asking) -> negated(Asking, Said) ; Said = Asking ),
    (   ( has(object, Said) ; has(modifiers, Said) ), relative_last(Said, Head, Pairs)
    ->  described(node(detached_relative, [head-Head]), Outer, Relative),
        Rest = [last-Relative|Others]
    ;   Pairs-Rest = Said-Others
    ),
    clause_features(Pairs, Outer, Others, Declared),
    declared_features(clause, Pairs, Outer, Declared, []).

% The keys as they will be said.
settled(Pairs0, Context, Pairs) :-
    (   has(existential, Pairs0)
    ->  existential(Pairs0, Pairs1)
    ;   % "Es ist mir kalt" is no passive.
        \+ has(subject, Pairs0), \+ has(voice, Pairs0), main_verb(Pairs0, First),
        ( copula(First) ; First == gehen )
    ->  Pairs1 = [voice-active|Pairs0]
    ;   Pairs1 = Pairs0
    ),
    main_verb(Pairs1, Verb),
    (   bracketed(Verb, Pairs1, Inside)
    ->  Pairs2 = Inside
    ;   % Der Kunde wird gefragt, ob ...
        surface_subject(Pairs1, recipient_passive, _), \+ get(voice, Pairs1, recipient_passive),
        role_of(recipient, Pairs1, accusative)
    ->  swapped(Pairs1, Pairs2)
    ;   Pairs2 = Pairs1
    ),
    (   ( has(modifiers, Pairs2) ; has(complement, Pairs2) )
    ->  with_cases(Verb, Pairs2, Pairs3)
    ;   Pairs3 = Pairs2
    ),
    with_subject(Pairs3, Context, Pairs4),
    (   member(Part, [modifiers, object, complement, subject]),
        get(Part, Pairs4, Value), holds_clause(Value)
    ->  with_controllers(Verb, Pairs4, Pairs5),
        postponed(Pairs5, Pairs)
    ;   Pairs = Pairs4
    ).

% Es gibt einen Fehler. Es kamen drei Gäste.
existential(Pairs0, Pairs) :-
    (   main_verb(Pairs0, Verb), memberchk(Verb, [sein, geben])
    ->  (   selectchk(subject-Thing, Pairs0, Others)
        ->  Rest = [object-Thing|Others]
        ;   Rest = Pairs0
        ),
        ( get(question, Rest, subject) -> Asked = [question-object|Rest] ; Asked = Rest ),
        Pairs = [verb-text(geben), subject-node(pronoun, [pronoun-es]), voice-active|Asked]
    ;   selectchk(object-Thing, Pairs0, Others)
    ->  Pairs = [dummy-yes, subject-Thing|Others]
    ;   Pairs = [dummy-yes|Pairs0]
    ).

swapped(Pairs0, [object-Recipient, voice-passive|Pairs]) :-
    selectchk(recipient-Recipient, Pairs0, Others),
    ( selectchk(object-Clause, Others, Rest) -> Pairs = [complement-Clause|Rest] ; Pairs = Others ).

with_subject(Pairs0, Context, Pairs) :-
    form(Pairs0, Form),
    surface_subject(Pairs0, Voice, Key),
    (   get(Key, Pairs0, Theme)
    ->  (   Form == imperative
        ->  addressed(Theme, Pairs0, Pairs)
        ;   memberchk(Form, [infinitive, bare]), \+ has(elided, Pairs0)
        ->  controlled(Form, Theme, Pairs0, Context, Pairs)
        ;   Pairs = Pairs0
        )
    ;   Form == imperative
    ->  context(style, Context, Style),
        ( get(address, Style, Stated) -> atom_string(Word, Stated) ; Word = 'Sie' ),
        Theme = node(pronoun, [pronoun-Word]),
        addressed(Theme, [subject-Theme|Pairs0], Pairs)
    ;   Form == hortative
    ->  Pairs = [subject-node(pronoun, [pronoun-wir])|Pairs0]
    ;   Form-Voice == finite-active, \+ has(gap, Pairs0), \+ get(question, Pairs0, subject)
    ->  Pairs = [subject-node(pronoun, [pronoun-es])|Pairs0]    % Es regnet.
    ;   Pairs = Pairs0
    ).

addressed(Theme, Pairs, Addressed) :-
    (   Theme = node(pronoun, Own), get(pronoun, Own, Word), memberchk(Word, [du, ihr])
    ->  Addressed = [address-Word, silent-yes|Pairs]
    ;   Theme = node(pronoun, Own), get(pronoun, Own, Word), memberchk(Word, ['Sie', wir])
    ->  % "Und" does not stand for the "Sie" of a second command.
        exclude(==(elided-subject), Pairs, Said),
        Addressed = [address-Word|Said]
    ;   Addressed = [mood-subjunctive|Pairs]                    % Jeder nehme ...
    ).

% "Anna hofft zu gewinnen", but "Anna hofft, dass Bob gewinnt" and "Anna lässt Bob gewinnen".
controlled(Form, Theme, Pairs0, Context, Pairs) :-
    (   (   has(silent, Pairs0)
        ;   referent(Theme, Referent), Referent \== none,
            context(subject, Context, subject(Referent, _))
        )
    ->  Pairs = [elided-subject|Pairs0]
    ;   Form == bare
    ->  Pairs = [causee-yes|Pairs0]
    ;   exclude(is_form, Pairs0, Pairs)
    ).

is_form(form-_).

clause_features(Pairs, Outer) -->
    { form(Pairs, Form),
      voice(Pairs, Voice0, Impersonal),
      surface_subject(Pairs, _, Key),
      (   ( get(Key, Pairs, Theme) ; get(controller, Pairs, Theme) )
      ->  referent(Theme, Referent)
      ;   Theme = none,
          context(subject, Outer, subject(Referent, _))
      ),
      with(subject, subject(Referent, Reflexive), Outer, Context),
      value(address, Pairs, none, Address)
    },
    [form-Form, voice-Voice],
    verb_group(Pairs, Form, Address, Context),
    (   { Impersonal == no } -> copied([dummy], Pairs)
    ;   { Impersonal == bare } -> [impersonal-bare, dummy-yes]
    ;   [impersonal-Impersonal]
    ),
    participants([subject, object, recipient, complement], Key-Theme, Pairs, Context),
    reflexive_pronoun(Pairs, Theme),
    (   { Form == infinitive, Theme \== none, reflexive(Pairs) }
    ->  { agreement(Theme, Context, agreement(Person, Number, _)) },
        [person-Person, number-Number]
    ;   []
    ),
    special_subject(Theme, Pairs, Context),
    early_pronoun(Theme, Pairs),
    copied([question, exclamation, elided, not, covered, causee], Pairs),
    { ( selectchk(stands_for-_, Pairs, Stated) -> true ; Stated = Pairs ) },
    modifiers(Stated, Context),
    (   { Voice0-Form == active-finite, var(Reflexive), has(object, Pairs), \+ has(voice, Pairs),
          role_of(object, Pairs, accusative),
          context(entities, Context, Entities),
          licence_request(passive(Stated), Entities, Request)
        }
    ->  { Voice = open },
        [may_be_passive-Request]
    ;   { Voice = Voice0 }
    ).

% A clause is singular, whatever its own verb is.
special_subject(Theme, Pairs, Context) -->
    (   { get(postponed, Pairs, Clause) }
    ->  { described(Clause, Context, Bare), set_off(Clause, Bare, Description) },
        [last-both(Description, fd([role-complement]))]
    ;   { Theme \== none, sentential(Theme) }
    ->  [agrees_with-fd([number-singular, person-third])]
    ;   { complement_rules(Pairs, Context, Person, Number) }
    ->  [agrees_with-fd([number-Number, person-Person])]
    ;   []
    ).

% Leider ist uns ein Fehler passiert.
early_pronoun(Theme, Pairs) -->
    (   { Theme = node(noun, Own), indefinite(Own), \+ reflexive(Pairs),
          member(Key-Other, [recipient-object, object-recipient]),
          get(Key, Pairs, node(pronoun, [pronoun-Word])), personal(Word, _, _, _),
          role_of(Key, Pairs, dative), voice(Pairs, _, no),
          \+ ( get(Other, Pairs, Tree), Tree \= node(noun, _) )
        }
    ->  [clitic-Key]
    ;   []
    ).

participants([], _, _, _) -->
    [].
participants([Key|Keys], Theme, Pairs, Context) -->
    (   { get(Key, Pairs, Tree) }
    ->  participant(Key, Tree, Theme, Pairs, Context)
    ;   []
    ),
    participants(Keys, Theme, Pairs, Context).

participant(Key, Stated, ThemeKey-Theme, Pairs, Outer) -->
    { (   Key == ThemeKey
      ->  with(subject, subject(none, _), Outer, Context)
      ;   % In "Anna bittet Bob, sie anzurufen", "sich" would be Bob.
          Stated = node(clause, Inner), get(form, Inner, infinitive), \+ has(subject, Inner),
          asked(Pairs, Doer)
      ->  referent(Doer, Referent),
          with(subject, subject(Referent, _), Outer, Context)
      ;   Context = Outer
      ),
      marked(Key, Stated, Theme, Pairs, Tree),
      described(Tree, Context, Bare),
      (   Key == ThemeKey, has(silent, Pairs), has(address, Pairs)
      ->  Description = both(Bare, fd([gap-yes]))
      ;   Tree = node(clause, Own), has(form, Own)
      ->  understood(Key, Own, Theme, Pairs, Context, Bare, Description)
      ;   set_off(Tree, Bare, Description)
      )
    },
    (   { Key == complement, clausal(Tree) }
    ->  [last-both(Description, fd([role-complement]))]
    ;   [Key-Description],
        role_features(Key, Tree, Bare, Pairs)
    ).

% A nominative or an accusative is an `argument`, whose article a headline may leave out.
marked(Key, Tree0, Theme, Pairs, Tree) :-
    (   Tree0 = node(noun, Own), \+ has(not, Pairs), \+ has(complement, Pairs),
        \+ has(recipient, Pairs),
        ( Key == subject -> surface_subject(Pairs, active, _) ; role_of(Key, Pairs, accusative) )
    ->  Tree = node(noun, [argument-Key|Own])
    ;   Tree0 = node(clause, Own), has(form, Own),
        surface_subject(Own, _, Inner), get(Inner, Own, Subject),
        same(Subject, Theme), referring(Theme)
    ->  Tree = node(clause, [silent-yes|Own])
    ;   Tree = Tree0
    ).

% An infinitive's "sich" agrees with the recipient, or else with the subject.
understood(Key, Own, Theme, Pairs, Context, Bare, Description) :-
    (   ( asked(Pairs, Doer) ; Doer = Theme ),
        Doer \== none, Key \== subject, \+ has(subject, Own), \+ has(voice, Own)
    ->  agreement(Doer, Context, agreement(Person, Number, _)),
        Agreeing = both(Bare, fd([person-Person, number-Number]))
    ;   Agreeing = Bare
    ),
    (   Key == object, \+ ( member(Each-_, Own), \+ memberchk(Each, [verb, form, silent]) ),
        \+ reflexive(Own)
    ->  Description = Agreeing                                  % versucht zu schlafen
    ;   set_off(node(clause, Own), Agreeing, Description)
    ).

role_features(subject, _, _, _) -->
    [].
role_features(object, Tree, Description, Pairs) -->
    { role_of(object, Pairs, Role), weight(Tree, Description, Usual) },
    {   % "Habe das leider nicht verstanden", but "gebe dir das nicht".
        Tree = node(pronoun, [pronoun-Word]), memberchk(Word, [das, dies]),
        \+ has(recipient, Pairs), \+ reflexive(Pairs)
    ->  Weight = light
    ;   Weight = Usual
    },
    [object_role-Role, weight-Weight].
role_features(recipient, _, _, Pairs) -->
    { role_of(recipient, Pairs, Role) },
    [recipient_role-Role].
role_features(complement, _, _, Pairs) -->
    { role_of(complement, Pairs, Role) },
    [complement_role-Role].

% The lighter an object, the earlier it comes.
weight(Tree, Description, Weight) :-
    once(wording(Tree, First)),
    (   Description = fd([cat-pronoun|Features]), get(form, Features, Form), Form \== possessive
    ->  Weight = light
    ;   First = node(ref, _)
    ->  Weight = mention
    ;   ( clausal(First) ; First = node(quote, Own), get(quote, Own, Said), sentential(Said) )
    ->  Weight = clause
    ;   definite(First)
    ->  Weight = definite
    ;   Weight = indefinite
    ).

definite(Tree) :-
    (   Tree = node(Kind, Pairs)
    ->  (   ( Kind == noun ; Kind == name )
        ->  \+ indefinite(Pairs)
        ;   Kind == pronoun
        ->  get(pronoun, Pairs, Word),
            ( memberchk(Word, [das, dies, einander]) ; personal(Word, _, _, _) )
        ;   Kind == and
        ->  get(and, Pairs, Trees),
            \+ ( member(Each, Trees), wording(Each, Wording), \+ definite(Wording) )
        ;   memberchk(Kind, [ref, quote, date])
        )
    ;   true
    ),
    !.

reflexive_pronoun(Pairs, Theme) -->
    (   { reflexive(Pairs) }
    ->  { reflexive_case(Pairs, Role) },
        [reflexive-fd([cat-pronoun, lex-sich, form-reflexive, role-Role])],
        ( { Theme = node(noun, _), \+ has(object, Pairs) } -> [clitic-early] ; [] )
    ;   []
    ).

modifiers(Pairs, Context) -->
    { value(modifiers, Pairs, [], Given),
      (   memberchk(optional(_), Given)
      ->  maplist(settled_modifier(Pairs), Given, Stated)
      ;   Stated = Given
      ),
      ( has(progressive, Pairs) -> Ongoing = [text(gerade)|Stated] ; Ongoing = Stated ),
      ( has(emphatic, Pairs) -> Trees = [text(tatsächlich)|Ongoing] ; Trees = Ongoing )
    },
    ( { Trees == [] } -> [] ; modifier_fields(Trees, Pairs, Context) ).

% Questions. The phrase that is asked for becomes `wh`, and leaves a hole.

question(yes_no, Pairs, _, Pairs) -->
    !.
question(tag, Pairs, _, Pairs) -->
    !,
    { ( has(negated, Pairs) -> Words = oder ; Words = 'nicht wahr' ) },
    [tag-fd([lex-Words, punctuation-fd([before-(',')])])].
question(Asked, Pairs, _, Pairs) -->
    { memberchk(Asked-Usual, [where-wo, when-wann, why-warum, how-wie]) },
    !,
    { ( Asked == where, lacks_goal(Pairs) -> Word = wohin ; Word = Usual ) },
    [wh-Word].
question(Asked, Pairs, Context, Rest) -->
    { gapped(Asked, Pairs, Filler, Hole, Rest),
      gap_role(Asked, Pairs, Preposition, Role),
      (   var(Filler)
      ->  (   Asked \== prep, ( Asked == subject ; Asked == recipient ; Role == dative )
          ->  Filler = node(pronoun, [pronoun-wer])
          ;   Filler = node(pronoun, [pronoun-was])
          )
      ;   true
      ),
      agreement(Filler, Context, Agreement),
      Hole = hole(Agreement, none),
      (   Preposition == none
      ->  described(Filler, Context, Phrase),
          Description = both(Phrase, fd([role-Role]))
      ;   described(node(prep, [prep-Preposition, case-Role, object-Filler]), Context, Description)
      )
    },
    [wh-Description].

%!  gapped(+Gap, +Clause:list, -Filler, ?Hole, -Rest:list) is det.
%
%   Rest has Hole in the place of Gap, or lacks the prepositional phrase. Filler stays unbound if
%   the input gives none.

gapped(prep, Pairs, Filler, _, Rest) :-
    !,
    open_prep(Pairs, Prep, [], Rest),
    ignore(get(object, Prep, Filler)).
gapped(Key, Pairs, Filler, Hole, [Key-Hole|Rest]) :-
    ( selectchk(Key-Filler, Pairs, Rest) -> true ; Rest = Pairs ).

%!  gap_role(+Gap, +Clause:list, -Preposition, -Role) is det.
%
%   What is missing has this Role, after a Preposition or `none`. A relative clause has its
%   noun as `antecedent`.

gap_role(prep, Pairs, Preposition, Case) :-
    !,
    open_prep(Pairs, Prep, [], _),
    main_verb(Pairs, Verb),
    get(prep, Prep, Words),
    once(wording(Words, Preposition)),
    governor(Verb, Pairs, Governor),
    ( get(antecedent, Pairs, Head) -> Known = [stands_for-Head|Prep] ; Known = Prep ),
    with_case(Governor, node(prep, [prep-Preposition|Known]), node(_, Governed)),
    get(case, Governed, Case).
gap_role(Key, Stated, Preposition, Role) :-
    ( has(Key, Stated) -> Filled = Stated ; Filled = [Key-hole(_, none)|Stated] ),
    (   Key == object, \+ has(object, Stated), get(antecedent, Stated, Head)
    ->  Pairs = [stands_for-Head|Filled]
    ;   Pairs = Filled
    ),
    (   has(existential, Pairs), Key == subject, main_verb(Pairs, Verb),
        memberchk(Verb, [sein, geben])
    ->  Preposition-Role = none-accusative
    ;   surface_subject(Pairs, _, Key), voice(Pairs, _, no)
    ->  Preposition-Role = none-subject
    ;   Key == subject
    ->  Preposition-Role = von-dative
    ;   Preposition = none,
        role_of(Key, Pairs, Role)
    ).
