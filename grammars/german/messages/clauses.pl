:- encoding(utf8).
:- module(german_message_clauses, [sentence_start/1, attach/7]).
:- use_module(redraft(morphology/german), [modal_verb/1, perfect_auxiliary/4]).
:- use_module(vocabulary, [verb_class/2]).
:- use_module(redraft(morphology/german/verbs/prefixes), [separated/4]).
:- use_module(library(lists)).
:- use_module(library(record)).

/** <module> How phrases make German clauses

A phrase and the state of a sentence go in. The next state comes out, with a cost and any links:
subject(Id, Verb, Main), predicate(Id, Subject) and refers(Relative, Id).

A clause fills its fields from left to right: `empty`, then `front` with one phrase, or `crowded`
with more; `middle` after a finite verb or a subjunction; and `end` after its other verbs. Most of
its cost is known only when it closes, since the main verb, which decides on an object, comes last.

A state is state(Clause, Outer, Last, Recent). Outer are the clauses that this one interrupts. Last
says what the phrase before was, and Recent has the Id-Agreement of the last few nouns.
*/

% Kind is main, verb_last or infinitive. Carried has what a clause after "und" may leave unsaid.
:- record clause(kind = main, field = empty, subject = none, verb = none, object = none,
                 main = none, carried = none).

%!  sentence_start(-State) is det.

sentence_start(state(Clause, [], none, [])) :-
    default_clause(Clause).

%!  attach(+Mood, +Phrase, +State0, -State, -Cost, -Links, +Links0) is nondet.

attach(Mood, Phrase, state(Clause0, Outer0, Last0, Recent0), state(Clause, Outer, Last, Recent),
       Cost, Links, Links0) :-
    in_list(Phrase, Last0, Before, Last1, Last, Broken),
    (   within(Phrase, Before, Last1, Clause0, Clause, Own),
        Outer = Outer0,
        Links = Links0
    ;   boundary(Phrase, Mood, Recent0, Clause0-Outer0, Clause-Outer, Own, Links, Links0),
        Last1 = none
    ),
    Cost is Own + Broken,
    recent(Phrase, Recent0, Recent).

% A list that a comma goes on with has to reach its "und": "Hallo Ida, {n} Briefe sind da" has none.
in_list(Phrase, Last0, Before, After, Last, Cost) :-
    ( Last0 = listing(Before) -> Open = true ; Open = false, Before = Last0 ),
    (   Phrase = conjunct(Word, _, _, _)
    ->  Cost = 0,
        ( Word == ',' -> Last = listing(After) ; Last = After )
    ;   Open == true
    ->  (   ( Phrase = oblique(_, _, _) ; Phrase = nominal(_, _, genitive, _) )
        ->  Last-Cost = listing(After)-0
        ;   Last-Cost = After-25
        )
    ;   Last-Cost = After-0
    ).

recent(Phrase, Recent0, Recent) :-
    (   (   Phrase = nominal(Id, Agreement, _, _)
        ;   Phrase = oblique(Id, Agreement, _)
        ;   Phrase = conjunct(_, Id, Agreement, _)
        )
    ->  ( Recent0 = [A, B|_] -> Recent = [Id-Agreement, A, B] ; Recent = [Id-Agreement|Recent0] )
    ;   Recent = Recent0
    ).

%   within(+Phrase, +Last0, -Last, +Clause0, -Clause, -Cost) is nondet.
%
%   Last is noun(Role, Case) after a noun phrase, and otherwise `none`.

within(nominal(Id, Agreement, Case, Sort), Last0, Last, Clause0, Clause, Cost) :-
    (   Last0 = noun(_, _),
        attribute(Case, Sort, Cost),
        Last = Last0,
        Clause = Clause0
    ;   role(Case, Sort, Id, Agreement, Role, Clause0, Clause1, Own),
        placed(Clause1, Clause, Extra),
        ( Sort = pronoun(_) -> Last = none ; Sort == es -> Last = none ; Last = noun(Role, Case) ),
        Cost is Own + Extra
    ).
within(conjunct(Word, _, _, Case), noun(Role, Own), noun(Role, Own), Clause0, Clause, Cost) :-
    (   Role == subject, Case == nominative
    ->  clause_subject(Clause0, subject(_, _, _, Owed)),
        ( Word == oder -> Number = any ; Number = plural ),
        set_subject_of_clause(subject(none, Number, third, 0), Clause0, Clause),
        Cost is -Owed
    ;   Case == Own,
        Clause = Clause0,
        Cost = 0
    ).
within(oblique(_, _, Case), Last0, Last, Clause0, Clause, Cost) :-
    (   Last0 = noun(Role, Own)
    ->  Clause = Clause0,
        ( Last = noun(oblique, Case), Cost = 0 ; Role == subject, Last = noun(Role, Own), Cost = 1 )
    ;   Last = noun(oblique, Case),
        (   clause_field(Clause0, end)
        ->  Clause = Clause0, Cost = 8
        ;   placed(Clause0, Clause, Cost)
        )
    ).
within(adverb, _, none, Clause0, Clause, Cost) :-
    placed(Clause0, Clause, Cost).
within(measure, _, none, Clause0, Clause, Cost) :-
    placed(Clause0, Clause, Cost).
within(reflexive, _, none, Clause0, Clause, Cost) :-
    placed(Clause0, Clause1, Cost),
    (   clause_object(Clause1, none),
        set_object_of_clause(object, Clause1, Clause)
    ;   Clause = Clause1
    ).
within(finite(At, Verb, Tense, Number, Person), _, none, Clause0, Clause, Cost) :-
    Clause0 = clause(Kind, Field, Subject, none, _, _, _),
    (   Subject = subject(_, Own, Whose, _)
    ->  agrees(Own, Whose, Number, Person)
    ;   true
    ),
    (   Kind == main
    ->  memberchk(Field-Own1, [empty-0, front-0, crowded-14, end-25]),
        ( separated(Verb, [], '', _) -> Cost = Own1 ; Cost is Own1 + 30 ),
        Next = middle
    ;   Kind == verb_last,
        Cost = 0,
        Next = end
    ),
    set_clause_fields([verb(verb(At, Verb, Tense, Number, Person, Field)), field(Next)],
                      Clause0, Clause).
within(Phrase, _, none, Clause0, Clause, Cost) :-
    Phrase =.. [Form, Verb],
    memberchk(Form, [infinitive, zu_infinitive, participle]),
    Clause0 = clause(Kind, Field, _, Finite, _, Main0, _),
    (   Main0 == none
    ->  Main = Phrase, Own = 0
    ;   Main0 = participle(First), memberchk(Verb, [werden, sein])
    ->  Main = passive(First), Own = 0
    ;   Main = Main0,
        ( ( modal_verb(Verb) ; memberchk(Verb, [haben, lassen]) ) -> Own = 0 ; Own = 12 )
    ),
    ( Kind == verb_last, Finite \== none -> Cost is Own + 25 ; Cost = Own ),
    ( Field == empty, Form == participle -> Next = front ; Next = end ),
    set_clause_fields([main(Main), field(Next)], Clause0, Clause).
% A participle may be an adverb: "{n} Dateien verschlüsselt speichern".
within(participle(_), _, none, Clause0, Clause, Cost) :-
    placed(Clause0, Clause, Own),
    Cost is Own + 11.
within(particle(Particle), _, none, Clause0, Clause, Cost) :-
    (   Clause0 = clause(main, middle, _, verb(_, Verb, _, _, _, _), _, none, _)
    ->  atom_concat(Particle, Verb, Whole),
        set_clause_fields([main(simple(Whole)), field(end)], Clause0, Clause),
        ( ( modal_verb(Verb) ; memberchk(Verb, [sein, werden]) ) -> Cost = 5 ; Cost = -2 )
    ;   placed(Clause0, Clause, Own),
        Cost is Own + 12
    ).
within(aside, noun(Role, Case), noun(Role, Case), Clause, Clause, 7).
within(comma, _, none, Clause, Clause, 14).
within(stray, _, none, Clause, Clause, 0).

% What hangs on the noun before it: "die Größe der Datei", "Paket {name}", "{n} GB Speicher".
attribute(genitive, Sort, Cost) :-
    ( Sort == name -> Cost = 3 ; Cost = 2 ).
attribute(nominative, noun, 13).

placed(Clause0, Clause, Cost) :-
    clause_field(Clause0, Field),
    memberchk(Field-Next-Cost, [ empty-front-0, front-crowded-0, crowded-crowded-0, middle-middle-0,
                                 end-end-22
                               ]),
    set_field_of_clause(Next, Clause0, Clause).

role(nominative, Sort, Id, Agreement, subject, Clause0, Clause, Cost) :-
    Clause0 = clause(_, _, none, Verb, Object, _, _),
    \+ clause_kind(Clause0, infinitive),
    (   Agreement == any -> Number = any
    ;   Agreement == plural -> Number = plural
    ;   Number = singular
    ),
    ( Sort = pronoun(Person) -> true ; Person = third ),
    % A clash is forgiven if "und" brings a second subject.
    (   Verb = verb(_, _, _, Needed, Whose, _),
        \+ agrees(Number, Person, Needed, Whose)
    ->  Needed == plural, Owed = 30
    ;   Owed = 0
    ),
    ( ( Object == none ; Sort = pronoun(_) ) -> Cost = Owed ; Cost is Owed + 4 ),
    set_subject_of_clause(subject(Id, Number, Person, Owed), Clause0, Clause).
role(nominative, Sort, Id, _, predicate, Clause0, Clause, 3) :-
    Sort \= pronoun(_),
    Clause0 = clause(_, _, subject(_, _, _, _), _, none, _, _),
    set_object_of_clause(predicate(Id), Clause0, Clause).
role(nominative, es, _, _, filler, Clause, Clause, 2) :-
    clause_field(Clause, empty).
role(accusative, _, _, _, object, Clause0, Clause, Cost) :-
    (   clause_object(Clause0, none)
    ->  set_object_of_clause(object, Clause0, Clause),
        Cost = 1
    ;   Clause = Clause0,
        Cost = 25
    ).
role(accusative, measure, _, _, measure, Clause, Clause, 9).
role(dative, Sort, _, _, receiver, Clause, Clause, Cost) :-
    ( Sort = pronoun(_) -> Cost = 3 ; Cost = 10 ).

agrees(Own, Whose, Number, Person) :-
    ( Own == any -> true ; Own == Number ),
    ( Whose == Person -> true ; Whose == second, Own == plural ; Whose == first, Number == plural ),
    !.

%   boundary(+Phrase, +Mood, +Recent, +Clauses0, -Clauses, -Cost, -Links, +Links0) is nondet.

boundary(end, Mood, _, Clause-Outer, Clause-[], Cost, Links, Links0) :-
    all_closed([Clause|Outer], Mood, Cost, Links, Links0).
boundary(Phrase, Mood, _, Clause0-Outer0, Clause-Outer, Cost, Links, Links0) :-
    memberchk(Phrase-Own, [comma-2, conjunction-2, close-0]),
    closed(Clause0, Mood, Closing, Links, Links0),
    (   Phrase \== conjunction,
        Outer0 = [Clause|Outer],
        Cost = Closing
    ;   ( Phrase \== close ; Outer0 == [] ),
        Outer = Outer0,
        following(Phrase, Clause0, Clause),
        Cost is Closing + Own
    ).
boundary(conjunction, _, _, Clause-Outer, Clause-Outer, Cost, Links, Links) :-
    ( clause_field(Clause, empty) -> Cost = 0 ; Cost = 12 ).
boundary(open, _, _, Clause0-Outer0, Clause-Outer, 0, Links, Links) :-
    interrupted(Clause0, Outer0, Outer),
    default_clause(Clause).
boundary(subjunction(Form, Place), _, _, Clause0-Outer0, Clause-Outer, Cost, Links, Links) :-
    (   clause_field(Clause0, empty)
    ->  set_field_of_clause(front, Clause0, Clause1), Cost = 1
    ;   Clause1 = Clause0,
        ( Place == later -> Cost = 0 ; Cost = 15 )
    ),
    interrupted(Clause1, Outer0, Outer),
    ( Form == finite -> Kind = verb_last ; Kind = infinitive ),
    make_clause([kind(Kind), field(middle)], Clause).
boundary(relative(Id, Agreement, Role), _, Recent, Clause0-Outer0, Clause-Outer, Cost,
         [refers(Id, Noun)|Links], Links) :-
    once(( nth0(Distance, Recent, Noun-Own), ( Own == Agreement ; Own == any ) )),
    interrupted(Clause0, Outer0, Outer),
    make_clause([kind(verb_last), field(middle)], Opened),
    (   Role == oblique
    ->  Clause = Opened, Inner = 0
    ;   ( Role = owner(Nominal) -> true ; Nominal = nominal(Id, Agreement, Role, pronoun(third)) ),
        within(Nominal, none, _, Opened, Clause, Inner)
    ),
    ( Own == any -> Vague = 4 ; Vague = 0 ),
    Cost is Inner + 2 * Distance + Vague.

interrupted(Clause, Outer, [Clause|Outer]) :-
    \+ Outer = [_, _, _|_].

% "{n} Pakete wurden installiert und werden nicht mehr benötigt"
following(Phrase, clause(Kind, _, Subject, Verb, _, _, Carried0), Clause) :-
    ( Carried0 = carried(Subject0, Verb0) -> true ; Subject0-Verb0 = none-none ),
    ( Subject == none -> Shared = Subject0 ; Shared = Subject ),
    ( Verb = verb(_, Lemma, _, _, _, _) -> true ; Lemma = Verb0 ),
    (   Kind \== main, Phrase == conjunction,
        make_clause([kind(Kind), field(middle), carried(carried(Shared, Lemma))], Clause)
    ;   make_clause([carried(carried(Shared, Lemma))], Clause)
    ).

all_closed([], _, 0, Links, Links).
all_closed([Clause|Clauses], Mood, Cost, Links, Links0) :-
    closed(Clause, Mood, Own, Links, Links1),
    all_closed(Clauses, Mood, Rest, Links1, Links0),
    Cost is Own + Rest.

closed(clause(Kind, Field, Stated, Verb, Object, Main, Carried), Mood, Cost, Links, Links0) :-
    (   Verb = verb(At, Lemma, Tense, Number, Person, Before)
    ->  (   Stated == none,
            Carried = carried(Shared, _),
            Shared = subject(_, Own, Whose, _),
            memberchk(Before, [empty, middle, end]),
            agrees(Own, Whose, Number, Person)
        ->  Subject = Shared
        ;   Subject = Stated
        ),
        voice(Lemma, Main, Class, Fit),
        (   Subject = subject(Id, _, _, _)
        ->  Links = [subject(Id, verb(At, Lemma, Tense, Number), Main)|Links1],
            ( Stated == none -> Order = 0 ; order_cost(Before, Mood, Number, Order) )
        ;   Links = Links1,
            subjectless_cost(Before, Number, Class, Order)
        ),
        (   Object = predicate(Noun), Subject = subject(Whom, _, _, _)
        ->  Links1 = [predicate(Noun, Whom)|Links0]
        ;   Links1 = Links0
        ),
        object_cost(Class, Object, Valency),
        Cost is Fit + Order + Valency
    ;   Links = Links0,
        (   Field == empty
        ->  Cost = 0
        ;   verbless_cost(Kind, Mood, Stated, Object, Main, Carried, Cost)
        )
    ).

% A verb comes first in a question or a command. Elsewhere its subject was left out: "Kann nicht".
order_cost(Before, Mood, Number, Cost) :-
    (   Before == empty, Mood \== question, Number == singular -> Cost = 9
    ;   Cost = 0
    ).

subjectless_cost(Before, Number, Class, Cost) :-
    (   Number == plural -> Cost = 32
    ;   Before == empty -> Cost = 4
    ;   Class == passive -> Cost = 16
    ;   Cost = 26
    ).

%   voice(+Finite, +Main, -Class, -Cost) is det.
%
%   Class is as in verb_class/2, or `copula` or `passive`. Cost is for verbs that do not combine.

voice(Finite, Main, Class, Cost) :-
    (   Main == none
    ->  lexical_class(Finite, Class), Cost = 0
    ;   Main = simple(Verb)
    ->  lexical_class(Verb, Class), Cost = 0
    ;   Main = passive(_)
    ->  Class = passive, Cost = 0
    ;   Main = participle(Verb)
    ->  (   Finite == haben, perfect_auxiliary(Verb, [], false, sein) -> Class = either, Cost = 0
        ;   Finite == haben -> lexical_class(Verb, Class), Cost = 0
        ;   memberchk(Finite, [werden, sein, bleiben]) -> Class = passive, Cost = 0
        ;   lexical_class(Finite, Class), Cost = 14
        )
    ;   Main = zu_infinitive(_)
    ->  ( Finite == sein -> Class = passive ; Class = either ), Cost = 2
    ;   Main = infinitive(Verb),
        lexical_class(Verb, Class),
        ( ( modal_verb(Finite) ; memberchk(Finite, [werden, lassen]) ) -> Cost = 1 ; Cost = 22 )
    ).

lexical_class(Verb, Class) :-
    (   memberchk(Verb, [sein, werden, bleiben, heißen]) -> Class = copula
    ;   modal_verb(Verb) -> Class = transitive
    ;   verb_class(Verb, Class)
    ).

object_cost(Class, Object, Cost) :-
    (   Object == none
    ->  ( Class == transitive -> Cost = 14 ; Class == either -> Cost = 4 ; Cost = 0 )
    ;   Object == object
    ->  ( memberchk(Class, [transitive, either]) -> Cost = 0 ; Cost = 35 )
    ;   ( Class == copula -> Cost = 0 ; Cost = 35 )
    ).

% "{n} neuer Kommentar gelöscht", but "{n} neuen Kommentar löschen"
verbless_cost(Kind, Mood, Subject, Object, Main, Carried, Cost) :-
    (   Kind == verb_last -> Base = 25
    ;   Kind == infinitive -> ( Main == none -> Base = 25 ; Base = 0 )
    ;   Carried \== none, ( Main = zu_infinitive(_) ; Main = passive(_) ) -> Base = 1
    ;   Mood == statement -> Base = 6
    ;   Mood == question -> Base = 1
    ;   Base = 3
    ),
    (   Object = predicate(_)
    ->  Own = 14
    ;   ( Main = infinitive(Verb) ; Main = zu_infinitive(Verb) )
    ->  (   Subject \== none -> Own = 25
        ;   lexical_class(Verb, Class), memberchk(Class, [intransitive, copula]) -> Own = 14
        ;   Object == none -> Own = 3
        ;   Own = 0
        )
    ;   Carried = carried(_, haben), Main = participle(_)
    ->  ( Subject == none -> Own = 0 ; Own = 5 )
    ;   Main = participle(Verb), memberchk(Verb, [bekommen, erhalten])      % These have no passive.
    ->  ( Subject == none -> Own = 0 ; Own = 6 )
    ;   Object == object -> Own = 6
    ;   Own = 0
    ),
    Cost is Base + Own.
