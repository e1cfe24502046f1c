:- module(ale_lexicon,
          [ compile_lexicon/3,
            satisfier/3
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(terms), [term_size/2]).
:- use_module('../../core/errors').
:- use_module(descriptions).
:- use_module(emit).
:- use_module('../read/faults').
:- use_module(lexical_rules).
:- use_module('../read/reader').
:- use_module('../types/signature').
:- use_module('../types/structures').

/** <module> The lexicon, unfolded under its disjunctions, constraints and lexical rules

It compiles

  - entry(Number, Structure, Leaf), where Leaf is the word's part of a derivation tree;
  - spelling(First, Others, Number): the words of an entry, which may be several;
  - entries_of(Word, First-Last, Place): the entries that one declaration gave;
  - empty(Structure, Leaf).
*/

cells_per_declaration(10_000_000).

%!  compile_lexicon(+Module, +Declarations, +Depth) is det.

compile_lexicon(Module, Declarations, Depth) :-
    compile_lexical_rules(Module, Declarations),
    Count = count(0),
    forall(declared(Declarations, --->(Word, Description), Place),
           bounded(entry(Word), Place, add_word(Module, Word, Description, Place, Depth, Count))),
    arg(1, Count, Entries),
    assertz(Module:entries(Entries)),
    forall(declared(Declarations, empty(Description), Place),
           bounded(empty, Place, add_empty(Module, Description, Place))).

%!  satisfier(+Scope, +Description, -Structure) is nondet.
%
%   Compiles Description and runs the code, for each most general structure that satisfies it.

satisfier(Scope, Description, Structure) :-
    Scope = scope(Module, _, _),
    description(Scope, Description, Conjuncts, Uses, []),
    settle_variables(Uses),
    structure_code(Module, Conjuncts, Structure, Code),
    call(Module:Code).

add_word(Module, Stated, Description, Place, Depth, Count) :-
    (   symbol(Stated, Word)
    ->  true
    ;   fault(expected('a word', Stated))
    ),
    arg(1, Count, Before),
    cells_per_declaration(Cells),
    Room = room(Cells),
    forall(( satisfier(scope(Module, grammar, 0), Description, Structure),
             lexical_closure(Module, Depth, Word, Structure, Form, Derived)
           ),
           (   take_room(Room, Derived, Place, Word),
               add_entry(Module, Form, Derived, Count)
           )),
    (   arg(1, Count, Before)
    ->  caution(Place, unsatisfiable(entry(Word)))
    ;   First is Before + 1,
        arg(1, Count, Last),
        assertz(Module:entries_of(Word, First-Last, Place))
    ).

% Endless solutions that keep growing would fill the memory in few inferences.
take_room(Room, Structure, Place, Word) :-
    term_size(Structure, Cells),
    arg(1, Room, Before),
    Left is Before - Cells,
    (   Left >= 0
    ->  nb_setarg(1, Room, Left)
    ;   raise(limit, at(Place, ale(runaway(entry(Word)))))
    ).

add_entry(Module, Word, Structure, Count) :-
    arg(1, Count, Last),
    Number is Last + 1,
    nb_setarg(1, Count, Number),
    category(Module, Structure, Category),
    normalize_space(string(Text), Word),
    store(Module, entry(Number, Structure, ["word", Category, null, Text])),
    atomic_list_concat([First|Others], ' ', Text),
    assertz(Module:spelling(First, Others, Number)).

add_empty(Module, Description, Place) :-
    findall(Structure, satisfier(scope(Module, grammar, 0), Description, Structure), Structures),
    (   Structures == []
    ->  caution(Place, unsatisfiable(empty))
    ;   forall(member(Structure, Structures),
               (   category(Module, Structure, Category),
                   store(Module, empty(Structure, ["empty", Category, null]))
               ))
    ).
