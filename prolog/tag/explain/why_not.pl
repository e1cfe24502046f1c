:- module(tag_why_not,
          [ raise_no_text/4,
            check_words/2,
            rejection/2,
            goal_texts/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module('../../core/text/enumeration').
:- use_module('../../core/text/lookalikes', [lookalike/2]).
:- use_module('../../core/text/spelling').
:- use_module('../unify/features').
:- use_module('../read/input').
:- use_module('../compile/grammar').
:- use_module('../compile/utag').
:- use_module('../search/intervening_trees').
:- use_module('../search/item_classes').
:- use_module('../search/search').
:- use_module('../search/selection').
:- use_module('../search/surface').
:- use_module(clashes).
:- use_module(statements, [item_places/3, wordless_places/3]).

/** <module> Why an input has no text

Takes an input whose search has failed, and raises an error with the first cause that it finds: a
literal without a word ("there is no word for dog(x)") or a tree, a node that needs more, a feature
clash, or what the largest tree lacks.
*/

%!  raise_no_text(+Grammar, +Start, +Input, +Selection) is det.

raise_no_text(Grammar, Start, Input, Selection) :-
    check_words(Grammar, Input),
    (   within_budget(tag_diagnosis, reason(Grammar, Start, Input, Selection, Reason))
    ->  true
    ;   Reason = 'its trees do not combine into one'-[]
    ),
    Selection = selection(Kept, _, Rejected),
    pairs_keys(Rejected, Lost),
    append(Kept, Lost, Items),
    item_places(Grammar, Reason-Items, Places),
    raise(no_text, tag_placed(tag_no_text(Reason), Places)).

reason(_, _, _, Selection, Reason) :-
    rejection(Selection, Reason).
reason(_, _, Input, selection(Items, Goals, _), tag_uncovered(Text)) :-
    items_mask(Items, Coverable),
    goal_texts(Input, Goals /\ \Coverable, [Text|_]).
reason(Grammar, Start, _, Selection, Reason) :-
    within_budget(tag_search, unfinished(Grammar, Start, Selection, Reason)).
reason(Grammar, Start, Input, selection(Items, Goals, _), Reason) :-
    ordinary_features(Grammar, Input, Items, Features),
    find_clash(complete, Start, Items, Goals, Features, Reason).
reason(_, Start, Input, Selection, Reason) :-
    shortfall(Start, Input, Selection, Reason).

%!  goal_texts(+Input, +Mask, -Texts:list(string)) is det.
%
%   The goals whose bits are in the value of the expression Mask.

goal_texts(Input, Expression, Texts) :-
    Mask is Expression,
    findall(Text, ( nth0(Bit, Input, Goal), getbit(Mask, Bit) =:= 1, literal_text(Goal, Text) ),
            Texts).

%!  check_words(+Grammar, +Input) is det.
%
%   Raises an error if a literal can have no word, whatever else the input holds.

check_words(Grammar, Input) :-
    (   member(Goal, Input),
        Goal = said(Literal, _),
        \+ morphological(Grammar, Goal),
        \+ ( entry_for(Grammar, Literal, Entry), \+ entry_fault(Grammar, Entry, _) ),
        \+ tree_for(Grammar, Literal)
    ->  literal_text(Goal, Text),
        wordless(Grammar, Literal, Why),
        wordless_places(Grammar, Literal, Places),
        raise(no_text, tag_placed(tag_no_word(Text, Why), Places))
    ;   true
    ).

entry_for(Grammar, Literal, Entry) :-
    arg(2, Literal, Predicate),
    member(Key, [Predicate, []]),
    entry_key(Grammar, Key, Number),
    entry(Grammar, Number, Plain),
    revived(Plain, Entry),
    arg(5, Entry, Semantics),
    member(Literal, Semantics).

tree_for(Grammar, Literal) :-
    schema(Grammar, _, _, schema(_, _, _, Semantics, _, _)-_),
    member(Own, Semantics),
    arg(2, Own, Predicate),
    atom(Predicate),
    Own = Literal.

entry_fault(Grammar, entry(Word+_, Family, Arguments, _, _, _), Fault) :-
    (   \+ schema(Grammar, Family, _, _)
    ->  findall(Known, schema(Grammar, Known, _, _), Families),
        Fault = family(Word, Family, Families)
    ;   length(Arguments, Count),
        Count > 0,
        \+ ( schema(Grammar, Family, _, schema(_, Parameters, _, _, _, _)-_),
             length(Parameters, Count)
           ),
        Fault = parameters(Word, Family, Count)
    ).

wordless(Grammar, Literal, Why) :-
    Literal = literal(_, Predicate, Arguments),
    (   entry_for(Grammar, Literal, Entry)
    ->  entry_fault(Grammar, Entry, Why)
    ;   entry_key(Grammar, Predicate, _)
    ->  findall(Count, ( entry_for(Grammar, literal(_, Predicate, Own), _), length(Own, Count) ),
                All),
        sort(All, Counts),
        length(Arguments, Given),
        ( memberchk(Given, Counts) -> Why = arguments ; Why = arity(Predicate, Counts) )
    ;   findall(Known, ( entry_key(Grammar, Known, _), Known \== [] ; morph(Grammar, Known, _) ),
                Stated),
        sort(Stated, Predicates),
        Why = predicate(Predicate, Predicates)
    ).

%!  rejection(+Selection, -Detail) is semidet.
%
%   A literal has lost all its trees in the selection.

rejection(selection(Items, _, Rejected), tag_clash(Name, Other, Clash)) :-
    items_mask(Items, Coverable),
    member(Item-(Cause-Clash), Rejected),
    arg(2, Item, Mask),
    Mask /\ \Coverable =\= 0,
    !,
    item_name(Item, Name),
    (   Cause == node
    ->  Other = Name
    ;   Cause == forms
    ->  Other = "its forms"
    ;   literal_text(Cause, Other)
    ).

% All the literals fit into a tree, but it waits for more.
unfinished(Grammar, Start, selection(All, Goals, _), tag_shortfall([], Gaps)) :-
    intervening_trees(Grammar, Intervening),
    include(viable(Intervening), All, Items),
    solvable(partial(Intervening), Start, Items, Goals, Derivation),
    gaps(Derivation, Gaps),
    Gaps \== [].

% The largest tree that can be built, and what it lacks.
shortfall(Start, Input, selection(Items, Goals, _), Reason) :-
    nothing_intervenes(Intervening),
    search_space(partial(Intervening), Items, Goals, Space),
    (   \+ root(Space, Start, _)
    ->  rootless(Start, Items, Reason)
    ;   findall(Count-(Covered-Gaps),
                ( greedy_derivation(Space, Start, Covered-Derivation),
                  Count is -popcount(Covered),
                  gaps(Derivation, Gaps)
                ),
                Found),
        keysort(Found, [_-(Most-Open)|_]),
        goal_texts(Input, Goals /\ \Most, Left),
        (   Left-Open == []-[]
        ->  Reason = 'its words have no forms that agree'-[]
        ;   Reason = tag_shortfall(Left, Open)
        )
    ).

rootless(start(Label, rule(Wanted)), Items, Reason) :-
    (   member(Item, Items),
        Item = item(_, _, tree(initial, _, Root, _, _), _, Rule),
        \+ \+ ( arg(3, Root, Label), node_halves(Rule, 1, Wanted, _) )
    ->  item_name(Item, Name),
        (   tree_node(Root, node(Node, _, _, _, _, _)),
            node_halves(Rule, Node, Top, Bottom),
            clash(Top, Bottom, Path, Upper, Lower)
        ->  Reason = tag_clash(Name, Name, clash(Path, Upper, Lower))
        ;   Reason = 'the tops and bottoms of ~w do not all unify'-[Name]
        )
    ;   Reason = 'none of its trees is an initial tree that fits the start category'-[]
    ).

gaps(Derivation, Texts) :-
    layout(Derivation, _, Leaves),
    convlist(gap_text, Leaves, Texts).

gap_text(gap(derived(Class, _, _, Dags, _), Node), Text) :-
    class_item(Class, Item),
    item_name(Item, Owner),
    arg(3, Item, tree(_, _, Root, _, _)),
    once(tree_node(Root, node(Node, Name, _, _, _, _))),
    node_halves(Dags, Node, Top, Bottom),
    (   clash(Top, Bottom, Path, Upper, Lower)
    ->  clash_text(clash(Path, Upper, Lower), Clash),
        format(string(Text), "the node ~w of ~w, whose top and bottom ~w", [Name, Owner, Clash])
    ;   format(string(Text), "the node ~w of ~w", [Name, Owner])
    ).

redraft_errors:detail(tag_placed(Detail, Lines)) -->
    redraft_errors:detail(Detail),
    Lines.
redraft_errors:detail(tag_no_text(Reason)) -->
    [ 'the grammar has no text for this input: ' ],
    redraft_errors:detail(Reason).
redraft_errors:detail(tag_uncovered(Goal)) -->
    [ 'no tree covers ~w: its entries need other literals too, or fit none of their trees'-[Goal] ].
redraft_errors:detail(tag_shortfall(Left, Open)) -->
    [ 'the largest tree ' ],
    ( { Left == [] } -> [] ; [ 'has no place for ' ], listed(Left, first(8)) ),
    ( { Left \== [], Open \== [] } -> [ ', and ' ] ; [] ),
    ( { Open == [] } -> [] ; [ 'needs something at ' ], listed(Open, first(8)) ).
redraft_errors:detail(tag_no_word(Literal, Why)) -->
    [ 'there is no word for ~w'-[Literal] ],
    no_word(Why).

no_word(predicate(Predicate, Known)) -->
    suggestion(Predicate, Known, lookalike).
no_word(arguments) -->
    [ ': no entry has these arguments' ].
no_word(arity(Predicate, Counts)) -->
    { atomic_list_concat(Counts, ' or ', Listed) },
    [ ': in the lexicon, the number of arguments of ~w is ~w'-[Predicate, Listed] ].
no_word(family(Word, Family, Known)) -->
    [ ': "~w" is of the family ~w, which has no trees'-[Word, Family] ],
    suggestion(Family, Known).
no_word(parameters(Word, Family, Count)) -->
    [ ': "~w" has ~d parameters, and no tree of the family ~w has as many'-[Word, Count, Family] ].
