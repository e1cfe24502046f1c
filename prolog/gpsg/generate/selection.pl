:- module(gpsg_selection,
          [ apply_most/6
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../core/objects', [input_place//1]).
:- use_module('../../core/remarks').
:- use_module('../compile/attachment_points', [built_category/2, is_open/1]).
:- use_module('../compile/lexicon', [lexical_entry/4]).
:- use_module('../compile/patterns', [matches/3]).
:- use_module('../compile/tables').
:- use_module(actions).
:- use_module(progress).

/** <module> Chooses and applies the rules for one local tree of the input

As many of the matching rules as possible are applied. Mostly all of them succeed, in the order that
the compiler gave them. If three do not, each two are tried, and so on. A later dead end never makes
do with fewer.
*/

%!  apply_most(+Node, +Site, +Work0, -Work, -Skipped:list, -Outcome) is multi.
%
%   Site and Work are as in actions.pl, and Outcome as in completeness.pl. Skipped are the
%   candidates that were left out, each as match(Name, Actions, Parts).

apply_most(Node, Site, Work0, Work, Skipped, outcome(Parts, Hindrance, Rejected)) :-
    Site = site(Grammar, _, _, _),
    arg(4, Node, Schema),
    conflict_set(Grammar, Schema, Rules),
    candidates(Rules, Node, Site, Work0, [], Candidates, Rejected),
    (   apply_rules(Candidates, 0, Site, Work0, Work, Parts, Skipped)
    *-> Hindrance = none
    ;   hindrance(Candidates, Site, Work0, Hindrance),
        hopeful(Candidates, Site, [], Hopeful, Hopeless),
        most_rules(Hopeful, 0, Site, Work0, Work, Parts, Crowded),
        append(Hopeless, Crowded, Skipped)
    ).

% The rules that match, pass their tests, and can hope to find what they remove from the storage.
candidates([], _, _, _, _, [], []).
candidates([pa(Name, Pattern, Tests, Actions)|Rules], Node, Site, Work, Earlier, Candidates,
           Rejected) :-
    (   matches(Pattern, Node, Parts)
    ->  applicable(Site, Work, Tests, Failed0),
        (   Failed0 == none,
            member(remove(Key, Values), Actions),
            \+ ( member(Others, [Actions|Earlier]), memberchk(put(Key, _), Others) ),
            \+ applicable(Site, Work, [store(Key, Values)], none)
        ->  Failed = store(Key, Values)
        ;   Failed = Failed0
        ),
        (   Failed == none
        ->  Candidates = [match(Name, Actions, Parts)|Later],
            candidates(Rules, Node, Site, Work, [Actions|Earlier], Later, Rejected)
        ;   Rejected = [failed(Name, Parts, Failed)|Later],
            candidates(Rules, Node, Site, Work, Earlier, Candidates, Later)
        )
    ;   candidates(Rules, Node, Site, Work, Earlier, Candidates, Rejected)
    ).

% Leaving out other rules cannot help one whose word or whose attachment point is nowhere to be had.
hopeful([], _, _, [], []).
hopeful([Match|Matches], Site, Earlier, Hopeful, Hopeless) :-
    arg(2, Match, Actions),
    (   is_hopeless(Actions, Site, Earlier)
    ->  Hopeless = [Match|Later],
        hopeful(Matches, Site, Earlier, Hopeful, Later)
    ;   Hopeful = [Match|Later],
        append(Actions, Earlier, Seen),
        hopeful(Matches, Site, Seen, Later, Hopeless)
    ).

is_hopeless(Actions, site(Grammar, _, _, _), _) :-
    member(lex(Word, Category), Actions),
    nonvar(Word),
    \+ lexical_entry(Grammar, Word, Category, _).
is_hopeless(Actions, site(Grammar, _, _, Inherited), Earlier) :-
    once(( member(First, Actions), built_category(First, Category) )),
    \+ ( ( First = id(Name, _) -> id_rule(Grammar, Name, rule(Category, _, _)) ; true ),
         (   member(Point, Inherited)
         ;   member(id(Other, _), Earlier),
             id_rule(Grammar, Other, rule(_, _, Points)),
             member(Point, Points)
         ),
         is_open(Point),
         arg(2, Point, Category)
       ).

most_rules(Candidates, Spare, Site, Work0, Work, Parts, Skipped) :-
    (   apply_rules(Candidates, Spare, Site, Work0, Work, Parts, Skipped)
    *-> true
    ;   More is Spare + 1,
        most_rules(Candidates, More, Site, Work0, Work, Parts, Skipped)
    ).

% Exactly Spare of the rules are left out.
apply_rules([], 0, _, Work, Work, [], []).
apply_rules([Match|Matches], Spare, Site, Work0, Work, Parts, Skipped) :-
    (   apply_rule(Match, Site, Work0, Work1),
        trace_rule(Match, Site),
        arg(3, Match, Noticed),
        append(Noticed, Later, Parts),
        apply_rules(Matches, Spare, Site, Work1, Work, Later, Skipped)
    ;   succ(Fewer, Spare),
        \+ is_harmless(Match, Matches),
        Skipped = [Match|Later],
        apply_rules(Matches, Fewer, Site, Work0, Work, Parts, Later)
    ).

% The rule cannot fail, and cannot make a later one fail.
is_harmless(match(_, Actions, _), Later) :-
    forall(member(Action, Actions),
           ( Action = put(Key, Value),
             nonvar(Value),
             \+ ( member(match(_, Others, _), Later), memberchk(remove(Key, _), Others) )
           )).

% The first rule that fails when all are applied in order, and why. It is kept for error messages.
hindrance(Candidates, site(Grammar, _, Origin, Points), Work, Hindrance) :-
    new_progress(Scratch),
    findall(Found, first_failure(Candidates, site(Grammar, Scratch, Origin, Points), Work, Found),
            [Hindrance]).

first_failure([Match|Matches], Site, Work0, Failure) :-
    (   apply_rule(Match, Site, Work0, Work)
    ->  first_failure(Matches, Site, Work, Failure)
    ;   Match = match(Name, Actions, Parts),
        obstacle(Actions, Site, Work0, Obstacle),
        Failure = failed(Name, Parts, Obstacle)
    ).

apply_rule(match(Name, Actions, _), site(Grammar, Progress, origin(_, Path), Points),
           Work0, Work) :-
    run_actions(Actions, site(Grammar, Progress, origin(Name, Path), Points), Work0, Work).

trace_rule(match(Name, _, _), site(_, _, origin(_, Path), _)) :-
    (   tracing
    ->  phrase(input_place(Path), Lines),
        with_output_to(string(Padded), print_message_lines(current_output, '', Lines)),
        split_string(Padded, "", "\n", [Place]),
        trace_line('~w: apply ~w', [Place, Name]),
        ( nb_current(gpsg_applied, Applied) -> b_setval(gpsg_applied, [Name|Applied]) ; true )
    ;   true
    ).
