:- module(gpsg_completeness,
          [ verbalised/5
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(progress).

/** <module> Completeness: every part of the input must be verbalised

Takes a node of the input and what its rules did. If it has +neg, say, and no applied rule matched
that, this is a dead end, and the rule most likely at fault is noted for the error message.

What happened at a local tree is outcome(Parts, Hindrance, Rejected): the parts that its applied
rules took notice of, the first rule that failed (or `none`), and the rules whose tests failed. A
failure is failed(Rule, Parts, Obstacle).
*/

%!  verbalised(+Node, +Progress, +Skipped:list, +Outcome, +Above) is semidet.
%
%   The node and its features were noticed by its own rules, or by its mother's. The mother's do
%   not make up for a rule of its own that was Skipped.

verbalised(Node, Progress, Skipped, Outcome, Above) :-
    Node = node(_, _, _, _, Path, Owed),
    findall(What,
            ( ( member(Name, Owed), What = feature(Name) ; What = node ),
              overlooked(Path-What, Skipped, Outcome, Above)
            ),
            Overlooked),
    (   Overlooked == []
    ->  true
    ;   dead_end(Progress, blame(Node, Overlooked, Outcome, Above))
    ).

overlooked(Part, Skipped, Outcome, Above) :-
    \+ noticed(Part, Outcome),
    (   noticed(Part, Above)
    ->  once(( member(match(_, _, Parts), Skipped), memberchk(Part, Parts) ))
    ;   true
    ).

noticed(Part, outcome(Parts, _, _)) :-
    memberchk(Part, Parts).

% What finds no attachment point is often the mother's fault: her own rule opened none.
blame(Node, Overlooked, outcome(_, Own, Rejected), outcome(_, Mothers, RejectedAbove), Detail) :-
    Overlooked = [What|_],
    Node = node(Category, Features, _, _, Path, _),
    (   Mothers = failed(_, [Above-_|_], no_point(_, _)),
        ( Own = failed(_, _, no_point(_, _)) ; concerns(Mothers, Path-What) )
    ->  Detail = unverbalised(Above, whole, Mothers)
    ;   Own = failed(_, _, no_point(_, _))
    ->  Detail = unverbalised(Path, whole, Own)
    ;   findall(Name-Value,
                ( member(feature(Name), Overlooked), memberchk(Name-Value, Features) ), Pairs),
        (   Pairs = [_|_]
        ->  Part = features(Pairs)
        ;   Part = node(Category)
        ),
        (   member(Failures, [[Own, Mothers], Rejected, RejectedAbove]),
            member(Failure, Failures),
            concerns(Failure, Path-What)
        ->  true
        ;   Failure = Own
        ),
        Detail = unverbalised(Path, Part, Failure)
    ).

concerns(failed(_, Parts, _), Part) :-
    memberchk(Part, Parts).
