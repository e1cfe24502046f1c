:- encoding(utf8).
:- module(german_clause_verbs,
          [ main_verb/2, reflexive/1, verb_group//4, separate_verbs/3, role_of/3, voice/3, form/2,
            moves_to_goal/1, complement_rules/4, reflexive_case/2, perfect_with/2,
            object_ending/2
          ]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../government').
:- use_module('../lexicon/objects', [achievement/1, takes/2]).
:- use_module(agreement, [agreement/3]).
:- use_module(words).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, member/2]).
:- autoload(redraft(morphology/german/letters), [has_capital/1]).
:- autoload(redraft(morphology/german/verbs), [finite_verb/7]).
:- autoload(redraft(morphology/german/verbs/auxiliaries), [perfect_auxiliary/4]).
:- autoload('../licences/words/nouns', [person/1]).
:- autoload(prepositions, [clausal/1]).

:- set_prolog_flag(optimise, true).

/** <module> The verb of a clause: its forms, its voice and the cases that it gives

The keys of a clause go in. With {"verb": "helfen", "object": ...} the object's role is `dative`, so
its passive is impersonal.
*/

%!  main_verb(+Clause:list, -Verb) is det.
%
%   The whole infinitive of its first verb, with its particle and without "sich".

main_verb(Pairs, Verb) :-
    first_lex(Pairs, Lex),
    without_sich(Lex, Bare),
    (   get(particle, Pairs, Words)
    ->  once(wording(Words, Particle)),
        atom_concat(Particle, Bare, Verb)
    ;   sub_atom(Bare, _, _, _, '|')
    ->  atomic_list_concat(Parts, '|', Bare),
        atomic_list_concat(Parts, Verb)
    ;   Verb = Bare
    ).

first_lex(Pairs, Lex) :-
    get(verb, Pairs, Verbs),
    first_of(Verbs, Lex).

first_of(Verbs, Lex) :-
    once(wording(Verbs, First)),
    (   First = text(Lex)
    ->  true
    ;   coordination(First, _, [Tree|_])
    ->  first_of(Tree, Lex)
    ;   First = node(_, Pairs),
        ( get(name, Pairs, Lex) -> true ; first_lex(Pairs, Lex) )
    ).

without_sich(Lex, Bare) :-
    ( atom_concat('sich ', Rest, Lex) -> Bare = Rest ; Bare = Lex ).

%!  reflexive(+Clause:list) is semidet.

reflexive(Pairs) :-
    first_lex(Pairs, Lex),
    sub_atom(Lex, 0, _, _, 'sich ').

%!  reflexive_case(+Clause:list, -Case) is det.
%
%   "Ich freue mich", but "ich merke mir die Zahl" and "ich gebe mir Mühe".

reflexive_case(Pairs, Case) :-
    main_verb(Pairs, Verb),
    (   (   get(object, Pairs, Tree), role_of(object, Pairs, accusative),
            (   clausal(Tree)
            ->  memberchk(Verb, [denken, erhoffen, erlauben, sagen, vorstellen, zutrauen])
            ;   true
            )
        ;   takes(dative_reflexive, Verb)
        ;   atomic_list_concat([First, _|_], ' ', Verb),
            ( has_capital(First) ; memberchk(First, [bewusst, kein, keine, keinen, sicher]) )
        ;   Verb == sein
        )
    ->  Case = dative
    ;   Case = accusative
    ).

%!  role_of(+Key, +Clause:list, -Role) is det.
%
%   The role of the `object`, `recipient` or `complement` where it is not the subject.

role_of(Key, Pairs, Role) :-
    (   get(Key, Pairs, node(Kind, Own)), Kind \== prep, get(case, Own, Case)
    ->  ( Case == nominative -> Role = complement ; Role = Case )
    ;   main_verb(Pairs, Verb),
        usual_role(Key, Verb, Pairs, Role)
    ).

usual_role(object, Verb, Pairs, Role) :-
    (   copula(Verb)
    ->  Role = complement
    ;   takes(reflexive_and_dative, Verb), reflexive(Pairs)
    ->  Role = dative
    ;   Verb == stellen, reflexive(Pairs),                      % stellt sich der Polizei
        \+ ( object_ending(Pairs, End), memberchk(End, [frage, timer, uhr, wecker]) )
    ->  Role = dative
    ;   takes(reflexive_and_genitive, Verb), reflexive(Pairs)
    ->  Role = genitive
    ;   takes(dative_before_clause, Verb), get(complement, Pairs, Clause), clausal(Clause)
    ->  Role = dative
    ;   ( get(stands_for, Pairs, Tree) -> true ; value(object, Pairs, none, Tree) ),
        object_case(Verb, Tree, Case), Case \== accusative, \+ has(recipient, Pairs),
        \+ ( Tree \== none, ( clausal(Tree) ; Tree = node(quote, _) ) )
    ->  Role = Case
    ;   Role = accusative
    ).
usual_role(recipient, Verb, _, Role) :-
    recipient_case(Verb, Role).
usual_role(complement, _, Pairs, Role) :-
    (   has(object, Pairs), surface_subject(Pairs, active, _)
    ->  Role = accusative                                       % nennt ihn einen Freund
    ;   Role = complement
    ).

%!  voice(+Clause:list, -Voice, -Impersonal) is det.
%
%   Only an accusative becomes the subject of a passive. Impersonal is `no`, or the key of the
%   dative that comes first in its place, or `bare`.

voice(Pairs, Voice, Impersonal) :-
    surface_subject(Pairs, Surface, Key),
    (   ( Surface == active ; get(voice, Pairs, recipient_passive) )
    ->  Voice-Impersonal = Surface-no
    ;   Voice = passive,
        (   ( \+ get(Key, Pairs, _) ; get(Key, Pairs, Tree), clausal(Tree) )
        ->  Impersonal = bare
        ;   role_of(Key, Pairs, accusative)
        ->  Impersonal = no
        ;   Impersonal = Key
        )
    ).

%!  complement_rules(+Clause:list, +Context, -Person, -Number) is semidet.
%
%   The verb agrees with what follows it: "Das war ich", "Das Problem sind die Kosten".

complement_rules(Pairs, Context, Person, Number) :-
    ( get(complement, Pairs, Tree) -> true ; get(object, Pairs, Tree) ),
    once(wording(Tree, node(Kind, Own))),
    \+ memberchk(Kind, [adjective, prep, clause]),
    main_verb(Pairs, sein),
    \+ ( coordination(node(Kind, Own), _, [First|_]), \+ wording(First, node(noun, _)) ),
    agreement(Tree, Context, agreement(Person, Number, _)),
    Person-Number \== third-singular,
    get(subject, Pairs, Subject),
    (   Subject = node(pronoun, [pronoun-Word])
    ->  memberchk(Word, [das, dies, es])
    ;   Subject = hole(_, _)
    ->  has(question, Pairs)
    ;   Subject = node(noun, _), Kind == noun, \+ has(count, Own)
    ).

%!  perfect_with(+Clause:list, -Auxiliary) is det.
%
%   The auxiliary of its first verb's active perfect, where the input gives no forms.

perfect_with(Pairs, Auxiliary) :-
    main_verb(Pairs, Verb),
    (   ( moves_to_goal(Pairs) ; happens_by_itself(Pairs) )
    ->  Auxiliary = sein
    ;   object_kind([perfect-yes|Pairs], Kind), Kind == accusative
    ->  perfect_auxiliary(Verb, [], true, Auxiliary)
    ;   perfect_auxiliary(Verb, [], false, Auxiliary)
    ).

%!  form(+Clause:list, -Form) is det.

form(Pairs, Form) :-
    (   get(form, Pairs, Stated) -> Form = Stated
    ;   get(mood, Pairs, Mood), ( Mood == imperative ; Mood == hortative ) -> Form = Mood
    ;   Form = finite
    ).

%!  verb_group(+Clause:list, +Form, +Address, +Context)// is det.
%
%   The `left` and the `right` bracket, as verb_group.pl expects them.

verb_group(Pairs, Form, Address, Context) -->
    { get(verb, Pairs, Tree),
      verbs(Tree, Pairs, Context, Verbs),
      value(perfect, Pairs, no, Perfect),
      value(modal, Pairs, none, Stated),
      ( unreal(Stated, Modal) -> Mood = unreal ; Modal = Stated, value(mood, Pairs, real, Mood) ),
      value(tense, Pairs, present, Tense),
      group(Form, Mood, Tense, Address, Modal, Perfect, Usual, Anterior),
      (   Usual == conditional, Verbs = [Verb-_], memberchk(Verb, [haben, sein])
      ->  Verbal = finite(subjunctive2)                         % hätte, wäre
      ;   Verbal = Usual
      ),
      object_kind(Pairs, Object),
      term_to_atom(group(Verbal, Anterior, Modal, Object, Verbs), Group),
      spelling(Context, Spelling, [])
    },
    [ left-fd([cat-left, lex-verb, group-Group|Spelling]),
      right-fd([cat-right, lex-verb, group-Group|Spelling]) ].

unreal(dürfte, dürfen).
unreal(könnte, können).
unreal(möchte, mögen).
unreal(müsste, müssen).
unreal(sollte, sollen).
unreal(würde, none).

group(finite, Mood, Tense, _, Modal, Perfect, Form, Anterior) :-
    (   Mood == unreal
    ->  % würde kommen; wäre gekommen; hätte kommen können
        ( Tense == past -> Anterior = yes ; Anterior = Perfect ),
        ( Modal-Anterior == none-no -> Form = conditional ; Form = finite(subjunctive2) )
    ;   Anterior = Perfect,
        (   Tense == future -> Form = future
        ;   Mood \== subjunctive -> Form = finite(Tense)
        ;   Tense == past -> Form = finite(subjunctive2)
        ;   Form = finite(subjunctive1)
        )
    ).
group(imperative, _, _, Address, _, Perfect, imperative(Address), Perfect).
group(hortative, _, _, _, _, Perfect, imperative(wir), Perfect).
group(infinitive, _, _, _, _, Perfect, zu_infinitive, Perfect).
group(bare, _, _, _, _, Perfect, infinitive, Perfect).
group(participle, _, _, _, _, _, participle, no).

object_kind(Pairs, Kind) :-
    (   \+ has(perfect, Pairs), \+ has(modal, Pairs)
    ->  Kind = none                                             % Only the perfect asks.
    ;   get(complement, Pairs, Tree), wording(Tree, node(clause, Own)), get(form, Own, bare)
    ->  Kind = infinitive
    ;   % Es ist gelungen, ...
        get(object, Pairs, Tree), clausal(Tree), get(subject, Pairs, node(pronoun, [pronoun-es])),
        \+ reflexive(Pairs)
    ->  Kind = none
    ;   % ist fünf Kilometer gelaufen
        get(object, Pairs, Tree), distance(Tree), \+ reflexive(Pairs), main_verb(Pairs, Verb),
        travelling(Verb)
    ->  Kind = none
    ;   ( reflexive(Pairs) ; has(object, Pairs), role_of(object, Pairs, accusative) )
    ->  Kind = accusative
    ;   Kind = none
    ).

travelling(Verb) :-
    memberchk(Verb, [ fahren, fliegen, gehen, joggen, klettern, laufen, radeln, reisen, reiten,
                      rennen, rudern, schwimmen, segeln, springen, steigen, wandern ]).

distance(Tree) :-
    once(wording(Tree, node(Kind, Own))),
    (   Kind == noun
    ->  get(noun, Own, text(Noun)),
        member(End, [ bahn, etage, kilometer, marathon, meile, meter, minute, runde, schritt,
                      strecke, stufe, stunde, tag, weg ]),
        downcase_atom(Noun, Small),
        sub_atom(Small, _, _, 0, End)
    ;   memberchk(Kind, [amount, duration]),
        \+ has(of, Own)
    ),
    !.

verbs(text(Lex), Pairs, Context, [Verb-Given]) :-
    without_sich(Lex, Bare),
    (   get(particle, Pairs, Particle)
    ->  atomic_list_concat([Particle, Bare], '|', Verb),
        atom_concat(Particle, Bare, Whole)
    ;   Verb = Bare,
        Whole = Bare
    ),
    (   sub_atom(Verb, _, 1, 0, n)
    ->  true
    ;   refuse(Lex, 'expected an infinitive, such as "gehen", not "~w"'-[Lex])
    ),
    given(Whole, Context, Listed),
    (   get(forms, Pairs, Forms)
    ->  given(forms(Forms), Context, Own),
        append(Own, Listed, Given)
    ;   Listed == [], weak_here(Whole, Pairs)
    ->  Given = [conjugation(weak)]
    ;   Listed == [], Whole == umgehen, \+ has(object, Pairs), \+ has(gap, Pairs),
        \+ has(question, Pairs)
    ->  Given = [separable(true)]                               % geht mit den Daten um
    ;   Listed == [], ( moves_to_goal(Pairs) ; happens_by_itself(Pairs) )
    ->  Given = [auxiliary(sein)]
    ;   Given = Listed
    ).
verbs(node(Kind, Joined), Pairs, Context, Verbs) :-
    get(Kind, Joined, Trees),
    ( Kind == and -> Word = und ; Word = oder ),
    joined_verbs(Trees, Word, Pairs, Context, Verbs).

joined_verbs([Tree|Trees], Word, Pairs, Context, [Verb|Verbs]) :-
    verbs(Tree, Pairs, Context, [Verb]),
    (   Trees == []
    ->  Verbs = []
    ;   ( Trees = [_] -> Verbs = [Word|Later] ; Verbs = [','|Later] ),
        joined_verbs(Trees, Word, Pairs, Context, Later)
    ).

%!  moves_to_goal(+Clause:list) is semidet.
%
%   "Ist nach Bern gezogen", but "hat am Seil gezogen".

moves_to_goal(Pairs) :-
    get(verb, Pairs, text(Verb)),
    memberchk(Verb, [biegen, dringen, rücken, treiben, wechseln, ziehen]),
    \+ has(object, Pairs),
    get(modifiers, Pairs, Modifiers),
    member(Modifier, Modifiers),
    wording(Modifier, node(prep, Prep)),
    get(prep, Prep, Word),
    memberchk(Word, [durch, in, nach, zu]),
    !.

% "Die Verbindung ist abgebrochen", but "wir haben abgebrochen".
happens_by_itself(Pairs) :-
    has(perfect, Pairs),
    get(verb, Pairs, text(Verb)),
    memberchk(Verb, [abbrechen, abtauen, heilen, kippen, trocknen, verschleißen]),
    \+ has(object, Pairs),
    get(subject, Pairs, Subject),
    \+ person(Subject).

% "Hängte das Bild auf" and "hat es geschafft", but "hing" and "hat Platz geschaffen".
weak_here(Verb, Pairs) :-
    memberchk(Verb, [hängen, aufhängen, erschrecken]),
    has(object, Pairs).
weak_here(schaffen, Pairs) :-
    (   object_ending(Pairs, _)
    ->  object_ending(Pairs, End),
        achievement(End)
    ;   get(object, Pairs, node(Kind, _)),
        memberchk(Kind, [amount, clause, percent, pronoun])
    ).

%!  object_ending(+Clause:list, -End) is nondet.
%
%   End is the noun of its object in lower case, or what may be the last part of that compound.

object_ending(Pairs, End) :-
    ( get(stands_for, Pairs, Tree) -> true ; get(object, Pairs, Tree) ),
    Tree = node(noun, Own),
    get(noun, Own, text(Noun)),
    downcase_atom(Noun, Small),
    sub_atom(Small, Before, Length, 0, End),
    ( Before =:= 0 ; Before >= 3, Length >= 4 ).

%!  separate_verbs(+Clause:list, -Conjunction, -Predicates:list) is semidet.
%
%   The clause's joined verbs cannot share one bracket, as they can in "wäscht und schneidet die
%   Karotte". Predicates has the keys that each has for itself.

separate_verbs(Pairs, Conjunction, Predicates) :-
    get(verb, Pairs, Joined),
    coordination(Joined, Conjunction, Trees),
    \+ ( memberchk(Conjunction, [and, or]), Joined = node(_, [_]),
         maplist(behaviour(Pairs), Trees, Behaviours), sort(Behaviours, [_]) ),
    maplist(predicate, Trees, Predicates).

behaviour(Pairs, text(Lex), behaviour(Reflexive, Role, Auxiliary)) :-
    Own = [verb-text(Lex)|Pairs],
    ( reflexive(Own) -> Reflexive = true ; Reflexive = false ),
    role_of(object, Own, Role),
    main_verb(Own, Verb),
    ( has(object, Pairs) -> Transitive = true ; Transitive = Reflexive ),
    (   has(perfect, Pairs)
    ->  perfect_auxiliary(Verb, [], Transitive, Auxiliary)
    ;   Auxiliary = none
    ),
    (   ( has(perfect, Pairs) ; has(modal, Pairs) ; has(form, Pairs) )
    ->  true
    ;   finite_verb(Verb, [], present, third, singular, _, '')
    ).

predicate(Tree, Pairs) :-
    (   Tree = node(clause, Own) -> Pairs = Own
    ;   Tree = optional(Inner) -> predicate(Inner, Pairs)
    ;   Pairs = [verb-Tree]
    ).
