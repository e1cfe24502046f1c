:- module(english_message_clauses, [sentence_start/1, attach/7]).
:- use_module(vocabulary, [person_noun/1, unit_noun/1]).
:- use_module(library(lists)).

:- set_prolog_flag(optimise, true).

/** <module> How phrases make clauses

A phrase and the state of the sentence so far go in. Each way to attach the phrase comes out, with
its cost and links. A finite verb after its subject gives agrees(At, verb, Number, Controller).

A state is s(Last, Nouns, Clauses). Last is the kind of the last phrase. Nouns are the agreements of
the noun groups that a relative clause could describe, nearest first. Clauses are the open ones,
innermost first, each a Kind-Stage:

  | start                 | no subject yet                                          |
  | there                 | "there" awaits its verb                                 |
  | inverted(Verb)        | a verb awaits its subject                               |
  | subject(A)            | a subject with the agreement A awaits its verb          |
  | listing(A)            | a comma and a noun group or participle followed it      |
  | predicate(A, Verb)    | the last verb: `finite`, `past`, `bare` or `awaited`    |

Costs are about ten for each step from the usual to the odd. Messages are often fragments, so a
missing verb is odd but possible.
*/

%!  sentence_start(-State) is det.

sentence_start(s(start, [], [main-start])).

%!  attach(+Mood, +Phrase, +State0, -State, -Cost, -Links, ?Tail) is nondet.

attach(Mood, Phrase, State0, State, Cost, Links, Tail) :-
    step(Phrase, Mood, State0, State, Cost, Links, Tail).

step(end, Mood, s(Last, _, Clauses), ended, Dangling + Unfinished) -->
    { dangling(Last, Dangling), unfinished(Clauses, Mood, Unfinished) }.
step(stray, _, State, State, 0) --> [].
step(adverb, _, s(Last, Nouns, Clauses), s(Next, Nouns, Clauses), Cost) -->
    { ( Last == preposition -> Cost = 8 ; Cost = 3 ),
      ( Last == verb(linking) -> Next = verb(plain) ; Next = Last )
    }.
step(floating, _, State, State, 8) --> [].
step(owner, _, State, State, 0) --> [].
step(please, Mood, s(_, _, Clauses), s(start, [], [main-start]), Cost) -->
    { unfinished(Clauses, Mood, Cost) }.
step(adjective, _, s(Last, Nouns, Clauses), s(adjective, Nouns, Clauses), Cost) -->
    {   Last = verb(be) -> Cost = 0
    ;   Last == preposition -> Cost = 16
    ;   Last == verb(nounlike) -> Cost = 22                 % {n} software updates available
    ;   Cost = 9
    }.
step(preposition, _, s(Last, Nouns, Clauses), s(preposition, Nouns, Clauses), Cost) -->
    { Last == preposition -> Cost = 6 ; Last == verb(modal) -> Cost = 30 ; Cost = 1 }.
step(to, _, s(_, _, Clauses), s(to, [], Clauses), 0) --> [].
step(there, Mood, s(Last, _, Clauses0), s(start, [], Clauses), Cost) -->
    (   { Clauses0 = [_-inverted(_)|_] }
    ->  { Clauses = Clauses0, Cost = 0 }
    ;   { clause_start(Last, Mood, Clauses0, [Kind-start|Outer], Cost),
          Clauses = [Kind-there|Outer]
        }
    ).
step(subordinator, _, s(Last, _, Clauses), s(start, [], [subordinate-start|Kept]), Cost) -->
    { length(Clauses, Depth),
      ( Depth > 3 -> Clauses = [_|Kept] ; Kept = Clauses ),
      ( Last == group -> Cost = 4 ; Cost = 3 )
    }.
step(relative, _, s(Last, Nouns, Clauses), s(relative, [], [relative-subject(Noun)|Clauses]),
     Cost) -->
    { (   Last = verb(_) -> Nouns = [_-count(_)|_]        % {n} files found that are empty
      ;   memberchk(Last, [group, comma, adjective, preposition, joined(_)])
      ),
      (   Nouns == []
      ->  Noun = any-none, Cost = 12
      ;   nth0(Distance, Nouns, Noun),
          (   Nouns = [_-repeated(_), Noun|_], Noun = _-count(_), Clauses = [_-predicate(Noun, _)|_]
          ->  Cost = -1                     % there is {n} entry in this list that is hidden
          ;   Cost = Distance * 5
          )
      )
    }.
step(comment, _, s(_, _, Clauses), s(relative, [], [relative-subject(singular-none)|Clauses]), 0) -->
    [].
step(conjunction(Word), _, s(Last, Nouns, Clauses), s(joined(How), Nouns, Clauses), Cost) -->
    { dangling(Last, Cost),
      % Two halves of one subject have no comma between them.
      ( Last == comma, Clauses = [_-subject(_)|_] -> How = apart ; How = Word )
    }.
step(sign(Sign), Mood, State0, State, Cost) -->
    { sign(Sign, Mood, State0, State, Cost) }.
step(group(Agreement, Head), Mood, s(Last, Nouns0, Clauses0), s(group, Nouns, Clauses), Cost) -->
    group(Last, Agreement, Head, Mood, Clauses0, Clauses, Role, Cost),
    [mention(Head, Agreement, Role)],
    { (   Last == preposition
      ->  (   Nouns0 = [Near, _, Farthest] -> Nouns = [Agreement, Near, Farthest]
          ;   Nouns0 == [] -> Nouns = [Agreement, any-none]
          ;   Nouns = [Agreement|Nouns0]
          )
      ;   Role == joined
      ->  Nouns = [Agreement, plural-none]
      ;   Nouns = [Agreement]
      )
    }.
step(finite(At, Number, Verb), Mood, s(Last, Nouns, Clauses0), s(verb(Type), [], Clauses),
     Cost + Distance) -->
    { Last \== to,
      (   Last == group, Nouns = [Near-_, _|_], Number \== any
      ->  % "{n} photos lost on user cancel" ends in a compound.
          ( Near == singular, Verb = lexical(_, _) -> Type = distant ; verb_type(Verb, Type) ),
          Distance = 4
      ;   Last = joined(_), Nouns == [], Verb = lexical(_, nounlike)
      ->  Type = plain,
          Distance = 0
      ;   verb_type(Verb, Type),
          Distance = 0
      )
    },
    finite(Last, verb(At, Number, Verb), Mood, Clauses0, Clauses, Cost).
step(nonfinite(Form, Own), Mood, s(Last, Nouns0, Clauses0), s(verb(Type), Nouns, Clauses), Cost) -->
    { nonfinite(Form, Last, Mood, Clauses0, Clauses, Cost),
      % What follows "to be" or "being" need not describe the subject.
      (   Own == be, Last \= verb(_) -> Type = passive
      ;   Own == linking -> Type = plain
      ;   Type = Own
      ),
      ( Last == group -> Nouns = Nouns0 ; Nouns = [] )
    }.

verb_type(auxiliary(Type), Type).
verb_type(lexical(Own, Look), Type) :-
    ( Look == nounlike, Own \== saying, Own \== linking -> Type = nounlike ; Type = Own ).

% What it costs to stop after this phrase.
dangling(Last, Cost) :-
    (   Last == verb(nounlike) -> Cost = 12
    ;   Last == verb(distant) -> Cost = 30
    ;   Last == verb(saying) -> Cost = 8
    ;   Last == verb(linking) -> Cost = 20
    ;   memberchk(Last, [preposition, to, relative, joined(_)]) -> Cost = 14
    ;   Cost = 0
    ).

unfinished([], _, 0).
unfinished([Clause|Clauses], Mood, Own + Outer) :-
    closing(Clause, Mood, Own),
    unfinished(Clauses, Mood, Outer).

closing(Kind-Stage, Mood, Cost) :-
    (   Stage = predicate(_, Verb) -> ( Verb == awaited -> Cost = 30 ; Cost = 0 )
    ;   Stage = inverted(_) -> Cost = 25
    ;   Kind = aside(_, _) -> Cost = 2
    ;   Kind == main -> ( Mood == heading -> Cost = 6 ; Cost = 16 )
    ;   Kind == subordinate -> Cost = 14
    ;   Cost = 45
    ).

% The innermost clause, or one round it once those inside have their verbs.
resumed(Clauses, Clauses, 0).
resumed([Kind-predicate(_, Verb), Next|Outer], Clauses, Cost + 2) :-
    Verb \== awaited,
    Kind \= aside(_, _),
    resumed([Next|Outer], Clauses, Cost).

sign('(', _, s(Last, Nouns, Clauses), s(start, Nouns, [aside(Last, Nouns)-start|Clauses]), 0).
sign(')', Mood, s(Last0, Nouns0, Clauses0), State, Cost) :-
    (   append(Inner, [aside(Last, Nouns)-Stage|Clauses], Clauses0)
    ->  State = s(Last, Nouns, Clauses),
        unfinished([aside(Last, Nouns)-Stage|Inner], Mood, Cost)
    ;   State = s(Last0, Nouns0, Clauses0),
        Cost = 0
    ).
sign(/, _, s(_, Nouns, Clauses), s(joined(or), Nouns, Clauses), 8).
sign(',', Mood, s(Last, Nouns, Clauses0), s(comma, Nouns, Clauses), Cost + Dangling) :-
    dangling(Last, Dangling),
    (   Clauses = Clauses0, Cost = 1
    ;   Clauses0 = [Inner, Next|Outer],
        Inner \= aside(_, _)-_,
        closing(Inner, Mood, Cost),
        Clauses = [Next|Outer]
    ).

% The ways in which a clause can start here.
clause_start(Last, Mood, [Kind-Stage|Outer], Clauses, Cost) :-
    (   Stage == start
    ->  Clauses = [Kind-start|Outer],
        ( memberchk(Last, [start, comma, joined(_)]) -> Cost = 0 ; Cost = 6 ),
        \+ memberchk(Last, [preposition, to])
    ;   memberchk(Last, [comma, joined(_)])
    ->  Clauses = [Kind-start|Outer],
        closing(Kind-Stage, heading, Closing),
        Cost = Closing + 3
    ;   Outer \= [_, _, _|_],
        Clauses = [complement-start, Kind-Stage|Outer],
        (   Last == verb(saying) -> Cost = 5
        ;   Last == adjective, Stage = predicate(_, _) -> Cost = 12
        ;   Mood \== question, Last == group, Stage = predicate(_, _) -> Cost = 36
        )
    ).

%   group(+Last, +Agreement, +Head, +Mood, +Clauses0, -Clauses, -Role, -Cost)//

group(preposition, _, Head, _, Clauses, Clauses, oblique, Cost) -->
    !,
    { case_cost(Head, object, Cost) }.
group(_, Agreement, Head, _, [Kind-inverted(Verb)|Outer], [Kind-Stage|Outer], subject, Cost) -->
    !,
    { Verb = verb(_, _, Type),
      (   memberchk(Type, [auxiliary(do), auxiliary(modal)])
      ->  Stage = predicate(Agreement, awaited)
      ;   Stage = predicate(Agreement, finite)
      ),
      case_cost(Head, subject, Case),
      Cost = Case + Fit
    },
    agreeing(Verb, Agreement, Fit).
group(verb(Type), Agreement, Head, _, Clauses0, Clauses, object, Case + Own) -->
    { case_cost(Head, object, Case), Clauses0 = [Kind-Stage|Outer] },
    (   { Type == be, Stage = predicate(Subject, _) }
    ->  predicate_noun(Subject, Agreement, Head)
    ;   []
    ),
    { ( Type == modal -> Own = 40 ; Own = 0 ),
      (   Clauses = Clauses0
      ;   Type == causing, Stage = predicate(Subject, _),
          Clauses = [Kind-predicate(Subject, awaited)|Outer]
      )
    }.
group(Last, Agreement, Head, Mood, Clauses0, [Kind-subject(Agreement)|Outer], subject,
      Case + Cost) -->
    { \+ ( Last = verb(_), Clauses0 = [_-start|_] ),
      clause_start(Last, Mood, Clauses0, [Kind-start|Outer], Cost),
      ( Last = verb(_), Head = head(_, that, _) -> Case = 20 ; case_cost(Head, subject, Case) )
    }.
% "the files that {user} owns"
group(relative, Agreement, Head, _, [Kind-_|Outer], [Kind-subject(Agreement)|Outer], subject,
      Case + 4) -->
    { case_cost(Head, subject, Case) }.
% "the files you own"
group(group, Agreement, Head, _, Clauses, [relative-subject(Agreement)|Clauses], subject, Cost) -->
    { Clauses \= [_, _, _|_],
      Head = head(_, _, Shape),
      (   Shape = pronoun(Role) -> Role \== object, Cost = 3
      ;   memberchk(Shape, [name, definite]) -> Cost = 20
      ;   Shape = counted(_) -> Cost = 32
      )
    }.
group(joined(Word), Agreement, Head, _, [Kind-Stage0|Outer], [Kind-Stage|Outer], joined, Cost) -->
    { (   Word == apart -> Cost = 16
      ;   Agreement = singular-_, Head = head(_, _, bare(_)) -> Cost = 8    % {n} file and link type
      ;   Cost = 2
      ),
      (   ( Stage0 = subject(_) ; Stage0 = listing(_) )
      ->  ( Word \== or -> Stage = subject(usually(plural)-none) ; Stage = subject(Agreement) )
      ;   Stage = Stage0
      )
    }.
group(comma, _, _, _, [Kind-Stage0|Outer], [Kind-Stage|Outer], joined, 6) -->
    { Stage0 = subject(Subject) -> Stage = listing(Subject) ; Stage0 \== start, Stage = Stage0 }.
% A second object, a measure or a noun in apposition: "sent you {n} files", "limit {n} bytes".
group(Last, Number-_, head(_, _, Shape), _, Clauses, Clauses, object, Cost) -->
    { memberchk(Last, [group, adjective]),
      (   Shape = counted(_) -> Cost = 14
      ;   Shape = bare(_) -> ( Number == plural -> Cost = 50 ; Cost = 36 )
      ;   Cost = 24
      )
    }.

case_cost(head(_, _, Shape), Role, Cost) :-
    ( Shape = pronoun(Own), Own \== any, Own \== Role -> Cost = 45 ; Cost = 0 ).

% "{n} files are duplicates", and "these are the {n} files".
predicate_noun(Number-pronoun(At), Number-count(Slot), head(_, _, counted(definite))) -->
    !,
    [stands_for(At, count(Slot))].
predicate_noun(_-Controller, Number-Own, head(At, Noun, Shape)) -->
    { Controller \== none,
      ( Own == none -> true ; Own = repeated(_) ),
      \+ unit_noun(Noun),
      \+ memberchk(Noun, [lot, little, couple, part, total, way]),
      (   Shape = bare(_) -> Number == plural
      ;   Shape = indefinite(_) -> Number == singular
      ;   Shape == definite, person_noun(Noun)
      )
    },
    !,
    [agrees(At, predicate(Shape), Number, Controller)].
predicate_noun(_, _, _) --> [].

%   finite(+Last, +Verb, +Mood, +Clauses0, -Clauses, -Cost)//

finite(Last, Verb, _, Clauses0, [Kind-predicate(Subject, Form)|Outer], Resuming + Fit + Odd) -->
    { resumed(Clauses0, [Kind-Stage|Outer], Resuming),
      verb_after(Stage, Last, Resuming, Verb, Subject, Odd),
      verb_stage(Verb, Form)
    },
    agreeing(Verb, Subject, Fit).
finite(_, Verb, _, [Kind-there|Outer], [Kind-inverted(verb(At, Number, there))|Outer], Cost) -->
    { Verb = verb(At, Number, Type), ( Type = lexical(_, nounlike) -> Cost = 20 ; Cost = 0 ) }.
finite(Last, Verb, Mood, Clauses0, [Kind-Stage|Outer], Starting + Cost) -->
    { (   Clauses0 = [Kind-start|Outer]
      ->  Starting = 0, Last \== preposition
      ;   memberchk(Last, [comma, joined(_)]),
          clause_start(Last, Mood, Clauses0, [Kind-start|Outer], Starting)
      ),
      verb_first(Verb, Last, Mood, Stage, Cost)
    }.

verb_stage(verb(_, Number, Type), Form) :-
    (   memberchk(Type, [auxiliary(modal), auxiliary(do)]) -> Form = bare
    ;   Number == any -> Form = past
    ;   Form = finite
    ).

verb_after(subject(Subject), Last, Resuming, verb(_, Number, Type), Subject, Cost) :-
    (   Last == preposition -> ( Type = lexical(_, _) -> Cost = 35 ; Cost = 16 )
    ;   Last = joined(_) -> Cost = 30
    ;   Last == comma, Resuming == 0, Type = lexical(_, _), Number \== any -> Cost = 30
    ;   Last == comma -> Cost = 4
    ;   Last = verb(Before), memberchk(Before, [be, have, modal, do]) -> Cost = 25
    ;   Last = verb(_), Type = lexical(_, nounlike) -> Cost = 8
    ;   Subject = usually(_)-_, Number == plural, Resuming > 0,
        Type = lexical(_, nounlike) -> Cost = 30            % {name} we stop the rocket launch
    ;   Cost = 0
    ).
verb_after(listing(Subject), comma, _, _, Subject, 0).
verb_after(predicate(Subject, Form), Last, _, verb(_, Number, Type), Subject, Cost) :-
    Form \== awaited,
    (   Type = lexical(_, _), Number == plural
    ->  (   Last == comma -> Cost = 16
        ;   Last = joined(_), ( Form == bare -> Cost = 12 ; Form == past -> Cost = 3 ; Cost = 1 )
        )
    ;   memberchk(Last, [comma, joined(_)]),
        ( Number == any, Form == finite -> Cost = 4 ; Cost = 0 )
    ).

% A verb with no subject before it: "Are {n} files open?", "Attached are ...", "Deleted {n} files".
verb_first(Verb, Last, Mood, inverted(Verb), Cost) :-
    Verb = verb(_, _, auxiliary(Type)),
    (   Mood == question -> Cost = 0
    ;   Type == be -> ( memberchk(Last, [comma, joined(_)]) -> Cost = 18 ; Cost = 4 )
    ;   Cost = 25
    ).
verb_first(Verb, Last, _, predicate(any-none, Form), Cost) :-
    Verb = verb(_, Number, Type),
    \+ ( Number == plural, Type = lexical(_, _) ),
    verb_stage(Verb, Form),
    (   \+ memberchk(Last, [start, comma, joined(_)]) -> Cost = 35
    ;   Number == singular -> Cost = 14
    ;   Number == plural, Last == start -> Cost = 18
    ;   Cost = 6
    ).

% A verb that the author did not make agree is left as it is.
agreeing(verb(At, Number, Type), Wanted-Controller, Cost) -->
    (   { Number == any }
    ->  { Cost = 0 }
    ;   { Wanted-Number = usually(plural)-singular, Controller = count(_), Type = lexical(_, _) }
    ->  { Cost = 22 },                                      % {n} follows
        [agrees(At, verb, Number, Controller)]
    ;   { fits(Wanted, Number, Type, Cost) }
    ->  [agrees(At, verb, Number, Controller)]
    ;   { Cost = 38 },
        [agrees(At, verb, Number, none)]
    ).

fits(any, _, _, 0).
fits(Number, Number, _, 0).
fits(usually(Usual), Number, Type, Cost) :-
    (   Usual == Number -> Cost = 0
    ;   Usual == singular, Type = lexical(_, _) -> Cost = 16
    ;   Cost = 5
    ).

%   nonfinite(+Form, +Last, +Mood, +Clauses0, -Clauses, -Cost)

nonfinite(base, Last, Mood, [Kind-Stage0|Outer], Clauses, Cost) :-
    (   Stage0 = predicate(Subject, awaited), Last \== to, Last \== preposition
    ->  Clauses = [Kind-predicate(Subject, bare)|Outer], Cost = 0
    ;   memberchk(Last, [to, verb(modal), verb(do), verb(causing)])
    ->  (   Stage0 = predicate(Subject, Form), Form \== awaited
        ->  Stage = predicate(Subject, bare)
        ;   Stage = Stage0
        ),
        Clauses = [Kind-Stage|Outer], Cost = 0
    ;   Stage0 = predicate(_, bare), memberchk(Last, [comma, joined(_)])
    ->  Clauses = [Kind-Stage0|Outer], Cost = 1
    ;   Stage0 = subject(Subject), Kind == subordinate, Last == group   % that {n} files be kept
    ->  Clauses = [Kind-predicate(Subject, bare)|Outer], Cost = 20
    ;   memberchk(Last, [start, comma, joined(_)]),                     % a command
        clause_start(Last, Mood, [Kind-Stage0|Outer], [Kind-start|Outer], Starting),
        Clauses = [Kind-predicate(any-none, bare)|Outer],
        ( Last = joined(_) -> Cost = Starting + 12 ; Cost = Starting + 2 )
    ).
nonfinite(participle, comma, _, [Kind-subject(Subject)|Outer], [Kind-listing(Subject)|Outer], 8).
nonfinite(participle, Last, _, Clauses, Clauses, Cost) :-
    (   memberchk(Last, [verb(be), verb(have), verb(passive)]) -> Cost = 0
    ;   Last = joined(_) -> Cost = 4
    ;   memberchk(Last, [verb(nounlike), verb(linking)]) -> Cost = 22
    ;   memberchk(Last, [preposition, to, relative]) -> Cost = 25
    ;   Cost = 9
    ).
nonfinite(gerund, Last, _, Clauses0, Clauses, Cost) :-
    (   Clauses = Clauses0,
        ( memberchk(Last, [verb(be), preposition]) -> Cost = 0 ; Cost = 6 )
    ;   Clauses0 = [Kind-start|Outer],                                  % deleting files takes time
        memberchk(Last, [start, comma, joined(_)]),
        Clauses = [Kind-subject(singular-none)|Outer],
        Cost = 1
    ).
