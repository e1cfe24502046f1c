:- module(tag_surface,
          [ layout/3,
            inflect/2,
            wording_key/2,
            assign_words/2,
            assign_items/1,
            sentence/2,
            shallow/3,
            read_dags/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module('../unify/features').
:- use_module('../unify/realisation').
:- use_module('../compile/utag').
:- use_module(item_classes).
:- use_module(selection).

/** <module> From a derivation to its words

A derivation is laid out as a derived tree, its leaves are inflected, and words are assigned to
them: one derivation with two like adjectives gives both their orders. The leaves are

  - anchor(Derivation, Form, Word), where Form is the number of the inflected form;
  - fixed(Alternatives, Word) for a co-anchor;
  - valued(Derivation, Node, Alternatives, Word) for a leaf whose features give its word;
  - gap(Derivation, Node) where a partial derivation waits for more.

Features are read through a _reader_, since they may be in the search's DAGs, in a store or on other
threads. It is called with one of

  - values(Derivation, Slot, Path, Atoms), as get_path/4;
  - fit(Derivation, Slot, Rule), which connects a form's features until backtracking;
  - copy(Ports, Rule), as global_rule/3 for a list of Derivation/Slot.
*/

:- meta_predicate inflect(1, +).

%!  layout(+Derivation, -Tree, -Leaves:list) is det.
%
%   Tree is the derived tree in the form of core/engines.pl, once the words of Leaves are bound.

layout(Derivation, Tree, Leaves) :-
    phrase(whole(Derivation, none, Tree), Leaves).

whole(Derivation, Foot, Tree) -->
    { tree_of(Derivation, tree(_, _, Root, _, _)) },
    node(Derivation, Foot, Root, Tree).

tree_of(Derivation, Tree) :-
    arg(1, Derivation, Class),
    class_item(Class, item(_, _, Tree, _, _)).

node(Derivation, Foot, Node, Tree) -->
    { Node = node(Number, Name, _, Kind, _, _),
      arg(5, Derivation, Outcomes),
      ( memberchk(Number-Outcome, Outcomes) -> true ; Outcome = closed )
    },
    (   { Outcome = substitute(Below) }
    ->  whole(Below, none, [_|Rest]),
        { atom_string(Name, Label), Tree = [Label|Rest] }
    ;   { Outcome = adjoin(Auxiliary) }
    ->  whole(Auxiliary, below(Derivation, Foot, Node), Tree)
    ;   { Kind == foot }
    ->  { Foot = below(Host, Outer, Site) },
        phrase_of(Host, Outer, Site, Tree)
    ;   ( { Outcome == waiting } -> [gap(Derivation, Number)] ; [] ),
        phrase_of(Derivation, Foot, Node, Tree)
    ).

phrase_of(Derivation, Foot, Node, [Label, Category, null|Parts]) -->
    { Node = node(Number, Name, _, Kind, _, Children),
      atom_string(Name, Label),
      shown_category(Derivation, Node, Category)
    },
    (   { leaf(Kind, Derivation, Number, Word, Leaf) }
    ->  [Leaf],
        { Parts = [Word] }
    ;   foldl(node(Derivation, Foot), Children, Parts)
    ).

leaf(anchor, Derivation, _, Word, anchor(Derivation, _, Word)).
leaf(words(Alternatives), _, _, Word, fixed(Alternatives, Word)).
leaf(valued, Derivation, Number, Word, valued(Derivation, Number, _, Word)).

shown_category(derived(Class, _, _, _, _), node(Number, _, Label, _, _, _), Shown) :-
    arg(2, Class, Rule),
    category(Rule, Number, Label, Category),
    (   Category == []
    ->  Shown = null
    ;   atom_string(Category, Shown)
    ).

%!  shallow(+Depth:integer, +Tree, -Cut) is det.
%
%   Below Depth, Cut has the words of Tree without their phrases.

shallow(Depth, [Label, Category, Mark|Parts], [Label, Category, Mark|Cut]) :-
    (   Depth =:= 0
    ->  phrase(foldl(words, Parts), Cut)
    ;   Below is Depth - 1,
        maplist(shallow_part(Below), Parts, Cut)
    ).

shallow_part(Depth, Part, Cut) :-
    ( is_list(Part) -> shallow(Depth, Part, Cut) ; Cut = Part ).

words(Part) -->
    (   { is_list(Part), Part = [_, _, _|Parts] }
    ->  foldl(words, Parts)
    ;   [Part]
    ).

%!  inflect(:Reader, +Leaves:list) is semidet.
%
%   Gives each word its first form that fits the tree and the forms of the other words.

inflect(Reader, Leaves) :-
    maplist(has_a_form(Reader), Leaves),
    once(maplist(form(Reader), Leaves)),
    maplist(leaf_value(Reader), Leaves).

% Checked first, so that a word without a form does not send the others through all of theirs.
has_a_form(Reader, Leaf) :-
    \+ \+ form(Reader, Leaf).

form(Reader, Leaf) :-
    (   Leaf = anchor(Derivation, Form, _),
        arg(1, Derivation, Class),
        class_item(Class, Item),
        item_forms(Item, Forms),
        Forms \== []
    ->  arg(3, Item, tree(_, _, _, Anchor, _)),
        bottom(Anchor, Slot),
        nth1(Form, Forms, _-Rule),
        call(Reader, fit(Derivation, Slot, Rule))
    ;   Leaf = anchor(_, Form, _)
    ->  Form = 0
    ;   true
    ).

leaf_value(Reader, Leaf) :-
    (   Leaf = valued(Derivation, Node, Alternatives, _)
    ->  arg(1, Derivation, class(_, Rule, _, _, _, _)),
        arg(1, Rule, Structure),
        functor(Structure, Grammar, _),
        (   member(Name, [lemanchor, lex, phon, cat]),
            feature(Grammar, Name, Position),
            ( bottom(Node, Slot) ; top(Node, Slot) ),
            call(Reader, values(Derivation, Slot, [Position], Atoms))
        ->  Alternatives = Atoms
        ;   Alternatives = ['']
        )
    ;   true
    ).

%!  read_dags(+Realisation, +Question) is semidet.
%
%   The reader of the DAGs that the search has built.

read_dags(Realisation, values(derived(_, _, _, Dags, _), Slot, Path, Atoms)) :-
    arg(Slot, Dags, Dag),
    get_path(Realisation, Dag, Path, Atoms).
read_dags(Realisation, fit(derived(_, _, _, Dags, _), Slot, Rule)) :-
    arg(Slot, Dags, Dag),
    compile_rule(Realisation, Rule, Form),
    arg(1, Form, Features),
    connect(Realisation, Dag, Features).
read_dags(Realisation, copy(Ports, Rule)) :-
    maplist(port_dag, Ports, Dags),
    global_rule(Realisation, Dags, Rule).

port_dag(derived(_, _, _, Dags, _)/Slot, Dag) :-
    arg(Slot, Dags, Dag).

%!  wording_key(+Leaves:list, -Key:atom) is det.
%
%   Inflected leaves with the same key give the same sentences.

wording_key(Leaves, Key) :-
    maplist(leaf_key, Leaves, Keys),
    variant_sha1(Keys, Key).

leaf_key(anchor(derived(Class, _, _, _, _), Form, _), Group-Wording-Form) :-
    arg(5, Class, words(Group, Wording, _, _)).
leaf_key(fixed(Alternatives, _), Alternatives).
leaf_key(valued(_, _, Alternatives, _), Alternatives).

%!  assign_words(+Leaves:list, +Wanted) is nondet.
%
%   Binds the words of inflected leaves, and the item of each derivation, in every way. The first
%   way keeps the order of the input. Wanted is `any`, or the one sentence to look for, as a list
%   of strings without spaces.

assign_words(Leaves, Wanted) :-
    empty_assoc(Turns),
    foldl(assign, Leaves, Turns-Wanted, _-Rest),
    memberchk(Rest, [any, []]).

assign(Leaf, Turns0-Wanted0, Turns-Wanted) :-
    leaf_word(Leaf, Turns0, Turns, Word),
    (   Wanted0 == any
    ->  Wanted = any
    ;   split_string(Word, " ", "", Pieces),
        exclude(==(""), Pieces, Parts),
        append(Parts, Wanted, Wanted0)
    ).

leaf_word(gap(_, _), Turns, Turns, "").
leaf_word(fixed(Alternatives, Word), Turns, Turns, Word) :-
    member(Atom, Alternatives),
    atom_string(Atom, Word).
leaf_word(valued(_, _, Alternatives, Word), Turns0, Turns, Word) :-
    leaf_word(fixed(Alternatives, Word), Turns0, Turns, Word).
leaf_word(anchor(Derivation, Form, Word), Turns0, Turns, Word) :-
    assign_item(Derivation, Turns0, Turns),
    arg(2, Derivation, Item),
    arg(4, Item, Stem+_),
    (   Form =:= 0
    ->  atom_string(Stem, Word)
    ;   item_forms(Item, Forms),
        nth1(Form, Forms, Ending-_),
        string_concat(Stem, Ending, Word)
    ).

%!  assign_items(+Leaves:list) is det.
%
%   Binds the item of each derivation as the first solution of assign_words/2 does.

assign_items(Leaves) :-
    convlist(anchored, Leaves, Derivations),
    empty_assoc(Turns),
    once(foldl(assign_item, Derivations, Turns, _)).

anchored(anchor(Derivation, _, _), Derivation).

assign_item(derived(Class, Item, _, _, _), Turns0, Turns) :-
    Class = class(_, _, _, Masks, words(Group, _, Everyone, Members), _),
    (   Masks = [_]
    ->  Member = 1,
        Turns = Turns0
    ;   ( get_assoc(Group, Turns0, Waiting) -> true ; Waiting = Everyone ),
        take_turn(Waiting, [], Member, Left),
        put_assoc(Group, Turns0, Left, Turns)
    ),
    arg(Member, Members, Items),
    member(Item, Items).

% Of members that are spelled alike, only the first is tried.
take_turn([First-Spelling|Others], Tried, Member, Left) :-
    (   \+ memberchk(Spelling, Tried),
        Member = First,
        Left = Others
    ;   Left = [First-Spelling|Rest],
        take_turn(Others, [Spelling|Tried], Member, Rest)
    ).

%!  sentence(+Leaves:list, -Words:list(string)) is det.
%
%   The words that were assigned to Leaves, without empty ones.

sentence(Leaves, Words) :-
    convlist(spoken, Leaves, Words).

spoken(Leaf, Word) :-
    Leaf \= gap(_, _),
    functor(Leaf, _, Last),
    arg(Last, Leaf, Word),
    Word \== "".
