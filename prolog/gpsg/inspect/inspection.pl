:- module(gpsg_inspection, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../../core/errors', []).
:- use_module('../../core/remarks').
:- use_module('../../core/source/places').
:- use_module('../../core/text/spelling').
:- use_module('../compile/categories', [category_text/3]).
:- use_module('../compile/lexicon', [known_words/3, lexical_entry/4]).
:- use_module('../compile/tables').
:- use_module('../generate/input').
:- use_module('../generate/mapping').
:- use_module('../generate/progress').
:- use_module('../generate/surface').
:- use_module('../explain/declarations').

/** <module> What the debugger can ask of a GPSG and its pattern-action rules

A loaded grammar goes in. Out come the rules that can never apply, such as one whose word is not in
the lexicon, the rules that a text uses, and the structure behind it. The predicates are those of
debugger/workbench/inspection.pl.
*/

:- public finding/4, rule/5, used/5, story/6.

finding(Grammar, _, Place, gpsg_finding(Name, Detail)) :-
    declarations(Grammar, Declarations),
    findall(Name-Rule,
            ( conflict_set(Grammar, _, Set), member(Rule, Set), arg(1, Rule, Name) ),
            All),
    sort(1, @<, All, Rules),
    member(Name-pa(_, _, Tests, Actions), Rules),
    ( member(Step, Tests) ; member(Step, Actions) ),
    hopeless(Step, Grammar, Rules, Word, Detail),
    named_rule(Declarations, rule, Name, Around),
    word_place(Around, Word, Place).

hopeless(lex(Word, Category), Grammar, _, Word, no_word(Word, Text, Known)) :-
    nonvar(Word),
    \+ lexical_entry(Grammar, Word, Category, _),
    shown(Grammar, Category, Text),
    arg(1, Category, Major),
    known_words(Grammar, Major, Entries),
    pairs_keys(Entries, Known).
hopeless(id(Name, Category), Grammar, _, Name, no_mother(Name, Text)) :-
    \+ id_rule(Grammar, Name, rule(Category, _, _)),
    shown(Grammar, Category, Text).
hopeless(Step, _, Rules, Key, never_stored(Key)) :-
    memberchk(Step, [remove(Key, Values), store(Key, Values)]),
    \+ ( is_list(Values), memberchk(none, Values) ),
    \+ ( member(_-pa(_, _, _, Actions), Rules), memberchk(put(Key, _), Actions) ).

shown(Grammar, Category, Text) :-
    signature_of(Grammar, Signature),
    category_text(Signature, Category, Shown),
    atom_string(Shown, Text).

rule(Grammar, _, [Key], Key, Place) :-
    declarations(Grammar, Declarations),
    named_rule(Declarations, Kind, Name, Place),
    rule_key(Kind, Name, Key).

rule_key(Kind, Name, Key) :-
    atomics_to_string([Kind, " ", Name], Key).

used(Grammar, Meaning, _, Drafts, Key) :-
    member([Text|_], Drafts),
    setup_call_cleanup(set_tracing(true),
                       once(( b_setval(gpsg_applied, []),
                              built(Grammar, Meaning, Text, Structure),
                              b_getval(gpsg_applied, Applied)
                            )),
                       ( set_tracing(false), take_remarks(_) )),
    (   member(Name, Applied),
        rule_key(rule, Name, Key)
    ;   part(Structure, local(_, origin(Name, _), _, _, _)),
        rule_key('ID rule', Name, Key)
    ).

built(Grammar, Meaning, Text, Structure) :-
    new_progress(Progress),
    checked_input(Grammar, Meaning, Node),
    structure(Grammar, Progress, Node, Structure),
    surface(Grammar, Progress, Structure, Found, _),
    found_text(Progress),
    Found == Text.

part(Tree, Tree).
part(Tree, Part) :-
    daughter(Tree, Daughter),
    part(Daughter, Part).

daughter(local(_, _, _, Points, _), Daughter) :-
    member(Point, Points),
    arg(3, Point, Slot),
    filler(Slot, Daughter).

% The slot of a repeated daughter is an open list.
filler(Slot, Tree) :-
    compound(Slot),
    (   Slot = [First|Rest]
    ->  ( filler(First, Tree) ; filler(Rest, Tree) )
    ;   Tree = Slot
    ).

story(Grammar, Meaning, _, Drafts, _, Views) :-
    maplist(view(Grammar, Meaning), Drafts, Views).

% The matrix is the structure before it is ordered, with the category of each part.
view(Grammar, Meaning, [Text|_], View) :-
    (   Text \== null,
        built(Grammar, Meaning, Text, Structure)
    ->  phrase(entries([Structure], Grammar, _, 0, _), Matrix),
        View = [Matrix, [], []]
    ;   View = null
    ).

entries([], _, [], Next, Next) -->
    [].
entries([Tree|Trees], Grammar, [[Label, Id]|Rows], Id, Next) -->
    { (   Tree = local(_, origin(Name, _), _, _, _)
      ->  true
      ;   functor(Tree, Name, _)
      ),
      atom_string(Name, Label),
      arg(1, Tree, Category),
      shown(Grammar, Category, Text),
      findall(Daughter, daughter(Tree, Daughter), Daughters),
      Second is Id + 1
    },
    [[Id, Text, Inner]],
    entries(Daughters, Grammar, Inner, Second, Middle),
    entries(Trees, Grammar, Rows, Middle, Next).

redraft_errors:detail(gpsg_finding(Rule, Detail)) -->
    [ 'rule "~w" can never apply: '-[Rule] ],
    message(Detail).

message(no_word(Word, Category, Known)) -->
    [ 'the lexicon has no "~w" that is ~w'-[Word, Category] ],
    ( { memberchk(Word, Known) } -> [] ; suggestion(Word, Known) ).
message(no_mother(Name, Category)) -->
    [ 'no ID rule "~w" has the mother ~w'-[Name, Category] ].
message(never_stored(Key)) -->
    [ 'no rule stores ~w'-[Key] ].
