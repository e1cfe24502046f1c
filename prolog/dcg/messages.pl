:- module(dcg_messages,
          [ fault_text/2,
            file_and_line/2
          ]).
:- use_module(library(apply)).
:- use_module('../core/errors').
:- autoload('../core/source/places', [place_line/3]).

/** <module> The wording of the DCG engine's errors and warnings

A detail dcg(Detail) goes in, and message lines come out: dcg(no_file(lexicon)) reads "cannot find
the file lexicon".
*/

%!  fault_text(+Fault, -Text:string) is det.
%
%   Words a fault that inversion.pl found.

fault_text(Fault, Text) :-
    error_text(error(redraft(grammar, dcg(Fault)), _), _, Text).

%!  file_and_line(+Place, -Text:atom) is det.
%
%   Text is FILE:LINE, or just FILE if that can no longer be read.

file_and_line(Place, Text) :-
    (   place_line(Place, File, Line)
    ->  atomic_list_concat([File, Line], :, Text)
    ;   Place = place(Text, _)
    ).

redraft_errors:detail(dcg(Detail)) -->
    message(Detail).

message(fault(Place, Label, Reason)) -->
    { file_and_line(Place, Where) },
    [ '~w: the rule for '-[Where] ],
    indicator(Label),
    [ ' ' ],
    reason(Reason).
message(syntax(What)) -->
    [ 'syntax error: ' ],
    syntax(What).
message(skipped(Place, Directive)) -->
    { file_and_line(Place, Where), functor(Directive, Name, Arity) },
    [ '~w: the directive ~q was not run'-[Where, Name/Arity] ].
message(no_file(Spec)) -->
    [ 'cannot find the file ~q'-[Spec] ].
message(not_a_clause) -->
    [ 'this is not a clause, a grammar rule or a directive' ].
message(endless_loading) -->
    [ 'loading was stopped here: the directive or the term expansion does not seem to end' ].
message(too_wide) -->
    [ 'the rules can be called in too many ways to be reordered within the limit' ].
message(not_reordered) -->
    message(too_wide),
    [ '; generation searches for texts, and checks each by parsing it' ].
message(cannot_tell(What, Faults)) -->
    [ 'cannot tell whether there is a ~w: a bounded search found none'-[What] ],
    faults(Faults).
message(maybe_more(What)) -->
    [ 'the search was not complete, so there may be other ~ws'-[What] ].
message(not_a_goal(Goal)) -->
    [ '~q is not a goal'-[Goal] ].
message(not_a_daughter(Term)) -->
    [ '~W is neither a nonterminal nor a list of words'-[Term, [quoted(true), max_depth(6)]] ].
message(loose_semantics(Operator)) -->
    [ 'the operator ~w binds less tightly than /, so put the semantics in brackets'-[Operator] ].
message(no_rules) -->
    [ 'the grammar has no rule with -->' ].
message(bad_start(Stated)) -->
    [ 'the start goal "~w" is not a nonterminal'-[Stated] ].
message(start_needed(Name, 0)) -->
    !,
    [ '~q has no argument for the meaning; name a start goal that has one, '-[Name],
      'as in --start \'s(Meaning)\''
    ].
message(start_needed(Name, Arity)) -->
    { Others is Arity - 1,
      length(Blanks, Others),
      maplist(=('_, '), Blanks),
      atomic_list_concat(Blanks, Before)
    },
    [ 'say which argument of ~q holds the meaning, as in --start \'~q(~wMeaning)\''-
      [Name//Arity, Name, Before]
    ].
message(bad_setting(Name, Value, Allowed)) -->
    [ '~w must be ~w, not ~q'-[Name, Allowed, Value] ].
message(unreadable(What, Fault, Where)) -->
    subject(What),
    [ ' is not a Prolog term: ' ],
    syntax(Fault),
    (   { Where = stream(_, Line, Column, _) }
    ->  { Shown is Column + 1 },
        [ ' (line ~d, column ~d)'-[Line, Shown] ]
    ;   []
    ).
message(not_one_term(What)) -->
    subject(What),
    [ ' must be exactly one Prolog term' ].
message(too_long(What, Limit)) -->
    subject(What),
    [ ' is longer than the limit of ~D characters'-[Limit] ].
message(not_text) -->
    [ 'a DCG takes its meaning as the text of a Prolog term, such as "see(you, him)"' ].
message(not_callable(Goal)) -->
    [ 'the grammar would call ~W, which is not one of its own predicates'-
      [Goal, [quoted(true), numbervars(true), max_depth(6)]]
    ].
message(undefined(Indicator)) -->
    [ 'the grammar calls ~q, which none of its files defines'-[Indicator] ].
message(raised(Error)) -->
    [ 'the grammar raised an error: ' ],
    redraft_errors:detail(exception(Error)).
message(stuck(Goal, Faults)) -->
    [ 'too little was known to run ~W'-[Goal, [quoted(true), numbervars(true), max_depth(8)]] ],
    faults(Faults).
message(open_words(Tokens)) -->
    [ 'the grammar leaves a word open in ~W'-
      [Tokens, [quoted(true), numbervars(true), max_depth(20)]]
    ].
message(endless(Rule, Count, Faults)) -->
    [ 'the search was stopped at its limit' ],
    (   { Count > 0 }
    ->  [ ' after answer ~D'-[Count] ]
    ;   []
    ),
    [ ': the rules for ~w can repeat without end'-[Rule] ],
    faults(Faults).
message(stopped(Limit, Busy, Faults)) -->
    [ 'the search was stopped at its limit of ' ],
    limit(Limit),
    (   { Busy == none }
    ->  []
    ;   [ ', in the rules for ' ],
        indicator(Busy)
    ),
    faults(Faults).

limit(inferences(Count)) -->
    [ '~D inferences'-[Count] ].
limit(seconds(Count)) -->
    [ '~d seconds'-[Count] ].
limit(memory) -->
    [ 'memory'-[] ].

faults([]) -->
    [].
faults([Fault|Faults]) -->
    [ nl, '    ' ],
    message(Fault),
    faults(Faults).

subject(meaning) -->
    [ 'the meaning' ].
subject(sentence) -->
    [ 'the sentence' ].
subject(start) -->
    [ 'the start goal' ].

syntax(What) -->
    { functor(What, Name, _),
      atomic_list_concat(Words, '_', Name),
      atomic_list_concat(Words, ' ', Text)
    },
    [ '~w'-[Text] ].

reason(cut) -->
    [ 'has a cut, so it is not safe to reorder; generation leaves the cut out, ',
      'and checks each text by parsing it'
    ].
reason(effect(Indicator)) -->
    [ 'has a side effect, ~q, so it is not safe to reorder; '-[Indicator],
      'the effect may happen in another order, and more often'
    ].
reason(unsure(order)) -->
    !,
    [ 'is recursive and depends on the order of its goals, so it cannot be run backwards' ].
reason(unsure(daughter)) -->
    !,
    [ 'has a daughter that may be computed at run time' ].
reason(unsure(Indicator)) -->
    [ 'calls ' ],
    indicator(Indicator),
    [ ', which cannot be run backwards' ].
reason(too_wide) -->
    [ 'could not be reordered within the limit' ].
reason(undefined(Indicator)) -->
    [ 'calls ~q, which is not defined'-[Indicator] ].
reason(not_ready(Name)) -->
    [ 'has no literal ready: nothing binds the essential arguments of ' ],
    indicator(Name),
    [ ', so the search may not end' ].

indicator(Indicator) -->
    (   { Indicator =.. [Slashes, Name, Arity] }
    ->  [ '~w~w~w'-[Name, Slashes, Arity] ]
    ;   [ '~w'-[Indicator] ]
    ).
