:- module(fug_choices,
          [ decide/5,
            order/5,
            shuffle/3,
            choice_kind/4,
            pass_point/1,
            keep_course/2,
            encloses/2
          ]).
:- use_module('../../core/remarks').
:- use_module(constituents, [path_text/2]).
:- use_module(house_style).
:- use_module('description/records').
:- use_module('description/slots').
:- use_module('description/native').
:- use_module('description/network').
:- use_module('description/patterns').
:- use_module('description/steps').
:- use_module('description/values').
:- autoload(library(assoc), [get_assoc/3]).
:- autoload(library(lists), [member/2, nth1/3, numlist/3, selectchk/3]).
:- autoload(library(pairs), [map_list_to_pairs/3, pairs_values/2]).

/** <module> Choosing an alternative of a disjunction, as revision or enumeration directs

The candidates go in, and come out one by one in the order to try: [1, 2, 3] under prefer(2) gives
2, 1, 3. A run's `pins` map a disjunction's Id and a constituent's Path to one of

  - prefer(Alternative): try it first;
  - force(Alternative): try nothing else;
  - culprit(Alternative): force it, and pass a point;
  - sought(Alternative): try it first, and note whether it was taken;
  - replay(Alternative): prefer it until the culprit is reached.

They also map nodes(Id) to a list of Description-Alternative, latest first, so that a preference
follows a description which a later revision moves to another path.

A _point_ is passed at each solution of an enumeration, and on reaching a culprit. A choice made
before the last point moves on to another alternative only if the run's `retry` allows it: `all`,
`none`, or only(Kinds, Names) with `any` for all names. That is how enumeration keeps to
paraphrases, and how bk-class skips the choices outside a class.

A search for what blocks a culprit has before(Labels, Kinds, Scope) as its `retry`. Labels is the
culprit's path, and Scope is `anywhere` or near(Sentence, OneOfs, Guide). Its `progress` is
`replaying` until the culprit has its alternative (`clean`) or cannot get it (`missed`). A Guide,
unless it is `none`, widens the search: it is called with may_change(Id, Path) for a choice outside
the sentence, and with goes_on(Constituent) after each constituent's own choices.
*/

%!  decide(+Constituent, +Id, +Candidates, +Why, -Chosen) is nondet.
%
%   Why is `none` without a network. Otherwise it is why(Step, Code, Node), or unexplained(Step)
%   where no code can say why an alternative failed.

decide(Constituent, Id, Candidates, Why, Chosen) :-
    fields(constituent, Constituent, [run-Run, path-Path]),
    fields(run, Run, [pins-Pins, forbidden-Forbidden]),
    (   Forbidden \== [],
        forbidden(Run, Id)
    ->  plainest_first(Run, Id, Candidates, Ordered)
    ;   Pins \== none,
        pin(Pins, Id, Path, Constituent, Pin),
        ( Pin = force(_) ; Pin = culprit(_) ; Pin = sought(_) ; \+ uniform(Run, Id, _) )
    ->  pinned(Pin, Run, Why, Candidates, Ordered)
    ;   uniform(Run, Id, Name)
    ->  settle_house(Run, Id, Name),
        house_order(Run, Id, Name, Candidates, Ordered)
    ;   Ordered = Candidates
    ),
    fields(run, Run, [reached-Points, jumps-Jumps]),
    in_turn(Ordered, Run, Id-Path, Points-Jumps, Why, Chosen),
    (   nonvar(Pin), Pin = sought(Chosen)
    ->  set(run, Run, progress, clean)
    ;   true
    ),
    (   tracing
    ->  trace_choice(Run, Path, Id, Chosen)
    ;   true
    ).

% In an enumeration, the first of the choices that change together decides for the whole text.
settle_house(Run, Id, Name) :-
    fields(run, Run, [pins-Pins, house-House, reached-Points]),
    (   ( Pins \== none ; memberchk(Name-_, House) )
    ->  true
    ;   (   Taken = []
        ;   house_alternative(Run, Name, Taken),
            \+ fields(run, Run, [reached-Points]),
            retry_allows(Run, Id)
        ),
        set(run, Run, house, [Name-Taken|House])
    ).

pin(Pins, Id, Path, Constituent, Pin) :-
    (   get_assoc(Id-Path, Pins, Pin),
        Pin \= prefer(_)
    ->  true
    ;   get_assoc(nodes(Id), Pins, Preferred),
        fields(constituent, Constituent, [node-Node]),
        member(Known-Alternative, Preferred),
        same_term(Known, Node)
    ->  Pin = prefer(Alternative)
    ;   get_assoc(Id-Path, Pins, Pin)
    ).

trace_choice(Run, Path, Id, Chosen) :-
    fields(run, Run, [grammar-Grammar]),
    choice_kind(Grammar, Id, Name, _),
    (   Grammar:disjunction(Id, _, _, _, Alternatives),
        memberchk(Chosen-Alternative, Alternatives)
    ->  true
    ;   Alternative = Chosen
    ),
    path_text(Path, Place),
    trace_line('try ~w:~w at ~w', [Name, Alternative, Place]).

pinned(prefer(Alternative), _, _, Candidates, Ordered) :-
    (   selectchk(Alternative, Candidates, Others)
    ->  Ordered = [Alternative|Others]
    ;   Ordered = Candidates
    ).
pinned(force(Alternative), _, _, Candidates, [Alternative]) :-
    memberchk(Alternative, Candidates).
pinned(culprit(Alternative), Run, _, Candidates, [Alternative]) :-
    pass_point(Run),
    memberchk(Alternative, Candidates),
    (   fields(run, Run, [progress-replaying])
    ->  set(run, Run, progress, clean)
    ;   true
    ).
pinned(sought(Alternative), Run, Why, Candidates, Ordered) :-
    set(run, Run, progress, missed),
    pinned(prefer(Alternative), Run, Why, Candidates, Ordered).
pinned(replay(Alternative), Run, Why, Candidates, Ordered) :-
    (   fields(run, Run, [progress-replaying])
    ->  arg(1, Why, Step),
        mark_fragile(Step),
        pinned(prefer(Alternative), Run, Why, Candidates, Ordered)
    ;   Ordered = Candidates
    ).

in_turn([Alternative|Others], Run, Key, Points, Why, Chosen) :-
    (   Others == []
    ->  Chosen = Alternative
    ;   Chosen = Alternative
    ;   may_retry(Run, Key, Points),
        explain(Why, Alternative),
        in_turn(Others, Run, Key, Points, Why, Chosen)
    ).

may_retry(Run, Id-Path, Points-Jumps) :-
    fields(run, Run, [reached-Now, retry-Retry, grammar-Grammar, jumps-Latest, class-Failed]),
    (   ( Failed == none ; Latest == Jumps )
    ->  true
    ;   Grammar:disjunction(Id, _, _, Classes, _),
        member(Class, Classes),
        memberchk(Class, Failed)
    ->  true
    ),
    (   ( Now == Points ; Retry == all )
    ->  true
    ;   (   Retry = before(_, Kinds, Scope)
        ->  fields(run, Run, [progress-replaying]),
            choice_kind(Grammar, Id, _, Kind),
            memberchk(Kind, Kinds),
            in_scope(Scope, Id, Path)
        ;   retry_allows(Run, Id)
        ),
        \+ forbidden(Run, Id),
        \+ uniform(Run, Id, _)
    ).

in_scope(anywhere, _, _).
in_scope(near(Sentence, OneOfs, Guide), Id, Path) :-
    (   Id = input([Number|_])
    ->  memberchk(Number, OneOfs)
    ;   encloses(Path, Sentence)
    ->  true
    ;   encloses(Sentence, Path)
    ->  true
    ;   Guide \== none,
        once(call(Guide, may_change(Id, Path)))
    ).

%!  encloses(+Outer, +Path) is semidet.
%
%   The constituent at Path is the one at Outer, or lies inside it.

encloses(Outer, Path) :-
    (   Path == Outer
    ->  true
    ;   Path = [_|Above],
        encloses(Outer, Above)
    ).

%!  keep_course(+Constituent, +Children) is semidet.
%
%   In a replay, notes if Constituent should have led to the culprit and does not. A search nearby
%   turns back at once.

keep_course(Constituent, Children) :-
    fields(constituent, Constituent, [run-Run, path-Path]),
    fields(run, Run, [retry-Retry, grammar-Grammar]),
    (   Retry = before(Labels, _, Scope),
        encloses(Path, Labels),
        regenerable(Grammar),
        \+ ( member(Child, Children),
             fields(constituent, Child, [path-Inner]),
             encloses(Inner, Labels)
           )
    ->  (   Scope == anywhere
        ->  set(run, Run, progress, missed)
        ;   pass_point(Run),
            fail
        )
    ;   Retry = before(_, _, near(_, _, Guide)),
        Guide \== none
    ->  (   call(Guide, goes_on(Constituent))
        ->  true
        ;   pass_point(Run),
            fail
        )
    ;   true
    ).

retry_allows(Run, Id) :-
    fields(run, Run, [retry-Retry, grammar-Grammar]),
    (   Retry == all
    ->  true
    ;   Retry = only(Kinds, Names),
        choice_kind(Grammar, Id, Name, Kind),
        memberchk(Kind, Kinds),
        (   Names == any
        ->  true
        ;   memberchk(Name, Names)
        )
    ).

explain(none, _).
explain(unexplained(Step), _) :-
    mark_fragile(Step).
explain(why(Step, Code, Node), Alternative) :-
    (   Code:refuted(Alternative, Node, Step)
    ->  true
    ;   mark_fragile(Step)
    ).

%!  pass_point(+Run) is det.

pass_point(Run) :-
    fields(run, Run, [reached-Points]),
    succ(Points, Next),
    keep(run, Run, reached, Next).

%!  choice_kind(+Grammar, +Id, -Name, -Kind) is semidet.
%
%   Kind is `default`, `stylistic`, `omission` or `input`. Fails if step Id is no choice.

choice_kind(Grammar, Id, Name, Kind) :-
    (   Id = input(_)
    ->  Name = one_of,
        Kind = input
    ;   Grammar:disjunction(Id, Name, Kind, _, _)
    ->  true
    ).

%!  order(+Writer, +Constituent, +Id, +Node, +Members) is nondet.
%
%   Unifies the pattern of Node with Members. If that can be done in several ways, it is a choice.

order(Writer, Constituent, Id, Node, New) :-
    slot(pattern, Slot),
    get(Writer, Node, Slot, Held),
    (   var(Held)
    ->  put(Writer, Node, Slot, open(pattern(New, Node)))
    ;   Held = pattern(Old, _),
        findall(Members-Pairs, unify_patterns(Old, New, Members, Pairs), Orders),
        length(Orders, Count),
        numlist(1, Count, Numbers),
        (   Writer = native(Grammar)
        ->  decide(Constituent, Id, Numbers, none, Chosen),
            nth1(Chosen, Orders, Members-Pairs),
            merges(Pairs, Node, Merges),
            arg(Slot, Node, Content),
            replace_open(Content, pattern(Members, Node), Merges, Grammar)
        ;   decide(Constituent, Id, Numbers, unexplained(Writer), Chosen),
            fields(step, Writer, [alternative-Chosen, task-orders(Count)]),
            nth1(Chosen, Orders, Members-Pairs),
            merges(Pairs, Node, Merges),
            overwrite(Node, Slot, open(pattern(Members, Node)), Writer),
            conflate_all(Merges, Writer)
        )
    ).

%!  shuffle(+Constituent, +Alternatives, -Shuffled) is det.
%
%   The order depends only on the seed and the place, so revising one choice disturbs no other.

shuffle(Constituent, Alternatives, Shuffled) :-
    fields(constituent, Constituent, [run-Run, path-Path]),
    fields(run, Run, [seed-Seed]),
    term_hash(Seed-Path, Place),
    map_list_to_pairs(draw(Place), Alternatives, Drawn),
    keysort(Drawn, Sorted),
    pairs_values(Sorted, Shuffled).

draw(Place, Alternative, Lot) :-
    variant_sha1(Place-Alternative, Lot).
