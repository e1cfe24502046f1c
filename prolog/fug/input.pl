:- module(fug_input,
          [ prepared_input/4,
            run_setup/3,
            load_input/3,
            input_choice/6
          ]).
:- use_module('../core/errors').
:- use_module('../core/objects').
:- use_module('../core/text/spelling', []).
:- use_module('unify/choices').
:- use_module('unify/description/records').
:- use_module('unify/description/slots').
:- use_module('unify/description/native').
:- use_module('unify/description/steps').
:- use_module('unify/description/values').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, nth1/3, numlist/3]).
:- autoload('unify/described_input', [describe//5]).
:- autoload('unify/description/feature_order', [own/2]).
:- autoload('fuf/inputs', [fuf_input/3]).

:- set_prolog_flag(optimise, true).

/** <module> From an input to the first working description

An input is JSON as core/service/wire.pl reads it. A grammar's `prepare` goal may also use

  - fd(Pairs), an object given as a list of Key-Value, and atoms for text;
  - shared(Variable, Object) and shared(Variable), for one description in several places;
  - described(Description, Ups), a description in the intermediate form (see described_input.pl);
  - one_of(Path, Alternatives), to name the choice by its Path in the user's own input.

Nothing in an input is ever called.
*/

%!  prepared_input(+Grammar, +Meaning, +Options, -Input) is det.
%
%   Options is an object of style options, which a grammar may ask for.

prepared_input(Grammar, Meaning, Options, Input) :-
    object_pairs(Options, Stated),
    wanted_options(Stated, Grammar, Wanted),
    (   Grammar:prepare(Goal)
    ->  Grammar:goals(Module),
        (   call(Module:Goal, Meaning, Wanted, Input)
        ->  true
        ;   raise(input, in([], refused))
        )
    ;   Grammar:option(input, fuf)
    ->  fuf_input(Grammar, Meaning, Input)
    ;   \+ object_pairs(Meaning, _)
    ->  raise(input, in([], not_an_object))
    ;   Wanted == []
    ->  Input = Meaning
    ;   Input = both(Meaning, fd([style-fd(Wanted)]))
    ).

%!  run_setup(+Options, +Seed, -Setup) is det.
%
%   Setup is for new_run/4, with the choices that the style options forbid.

run_setup(Options, Seed, Setup) :-
    (   Options \== {},
        object_pairs(Options, Stated),
        memberchk(forbid-Strings, Stated)
    ->  maplist(atom_string, Names, Strings),
        Setup = forbidding(Names, Seed)
    ;   Setup = Seed
    ).

wanted_options([], _, []).
wanted_options([Name-Value|Stated], Grammar, Wanted) :-
    (   Grammar:style_option(Name)
    ->  Wanted = [Name-Value|Rest]
    ;   Wanted = Rest
    ),
    wanted_options(Stated, Grammar, Rest).

%!  load_input(+Input, +Run, +Writer) is nondet.
%
%   Makes the root description of Run, and takes an alternative of each one_of in it.

load_input(Input, Run, Writer) :-
    fields(run, Run, [root-Root, grammar-Grammar, native-Native, loading-Loading]),
    (   (   Grammar:type(_, _)
        ;   Grammar:option(empty, absent)
        ;   Grammar:option(constituents, categories)
        )
    ->  Loading = general
    ;   Native == none
    ->  Loading = recorded
    ;   Loading = native
    ),
    new_node(Run, Root),
    (   contents(Input, Root, [], Run, Pending, [])
    ->  true
    ;   new_node(Run, Holder),
        slot(car, Slot),
        fill(Run, Holder, Slot, Root),
        place(Input, Holder, Slot, [], Run, Pending, [])
    ),
    complete(Pending, [], Run, Writer).

new_node(Run, Node) :-
    fields(run, Run, [width-Width]),
    functor(Node, fd, Width).

% Fills a new description from an object. Fails if Term is anything else.
contents({}, _, _, _) -->
    [].
contents({Members}, Node, Path, Run) -->
    { Members \= "one_of":_ },
    json_members(Members, Node, Path, Run).
contents(fd(Pairs), Node, Path, Run) -->
    pairs(Pairs, Node, Path, Run).

json_members((Member, Members), Node, Path, Run) -->
    json_members(Member, Node, Path, Run),
    json_members(Members, Node, Path, Run).
json_members(Key:Term, Node, Path, Run) -->
    { atom_string(Name, Key) },
    pair(Name, Term, Node, Path, Run).

pairs([], _, _, _) -->
    [].
pairs([Name-Term|Pairs], Node, Path, Run) -->
    { fields(run, Run, [grammar-Grammar, loading-Loading, width-Width]) },
    % In most grammars, a word or an object goes straight into its empty slot.
    (   { Loading \== general,
          Grammar:feature(Name, Slot),
          arg(Slot, Node, Content),
          var(Content),
          (   atom(Term)
          ->  Term \== null,
              Term \== {},
              Value = Term
          ;   Term == []
          ->  Value = []
          ;   Term = fd(Inner),
              functor(Value, fd, Width)
          )
        }
    ->  { Loading == native -> Content = Value ; Content = f(Value, input, []) },
        ( { var(Inner) } -> [] ; pairs(Inner, Value, [Name|Path], Run) )
    ;   pair(Name, Term, Node, Path, Run)
    ),
    pairs(Pairs, Node, Path, Run).

pair(Name, Term, Node, Path, Run) -->
    { fields(run, Run, [grammar-Grammar]) },
    (   { Grammar:feature(Name, Slot) }
    ->  place(Term, Node, Slot, [Name|Path], Run),
        { compound(Term), Grammar:option(constituents, categories) -> own(Node, Slot) ; true }
    ;   { Name == one_of }
    ->  { raise(input, in(Path, crowded_one_of)) }
    ;   { in_other_case(Name, Grammar, Meant) }
    ->  pair(Meant, Term, Node, Path, Run)
    ;   { findall(Known, Grammar:feature(Known, _), Names),
          raise(input, in([Name|Path], unknown(feature, Name, Names)))
        }
    ).

in_other_case(Name, Grammar, Meant) :-
    downcase_atom(Name, Lower),
    findall(Known, ( Grammar:feature(Known, _), downcase_atom(Known, Lower) ), [Meant]).

% What cannot be written straight into a new description is left pending.
place(Term, Node, Slot, Path, Run) -->
    (   value(Term, Path, Run, Value)
    ->  { arg(Slot, Node, Content) },
        (   { var(Content) }
        ->  { fill(Run, Node, Slot, Value) }
        ;   [put(Node, Slot, Value)]
        )
    ;   { Term = described(Description, Ups) }
    ->  [described(Description, Node, Slot, Ups)]
    ;   { Term = both(First, Second) }
    ->  place(First, Node, Slot, Path, Run),
        place(Second, Node, Slot, Path, Run)
    ;   { ( Term = {"one_of":Alternatives} -> Name = Path ; Term = one_of(Name, Alternatives) ),
          check_alternatives(Alternatives, Name, Run)
        },
        [one_of(Node, Slot, Name, Alternatives)]
    ).

value(Term, Path, Run, Value) -->
    (   { string(Term) }
    ->  { atom_string(Value, Term) }
    ;   { Term == null }
    ->  { Value = [] }
    ;   { atomic(Term), Term \== {} }
    ->  { Value = Term }
    ;   { Term = [_|_] }
    ->  cells(Term, 0, Path, Run, Value)
    ;   { Term = shared(Value) ; Term = shared(Value, Object) }
    ->  { ( var(Value) -> new_node(Run, Value) ; true ) },
        (   { var(Object) }
        ->  []
        ;   contents(Object, Value, Path, Run)
        )
    ;   { new_node(Run, Value) },
        contents(Term, Value, Path, Run)
    ).

cells([], _, _, _, []) -->
    [].
cells([Term|Terms], Index, Path, Run, Cell) -->
    { new_node(Run, Cell),
      slot(car, Car),
      slot(cdr, Cdr),
      Next is Index + 1
    },
    place(Term, Cell, Car, [Index|Path], Run),
    cells(Terms, Next, Path, Run, Rest),
    { fill(Run, Cell, Cdr, Rest) }.

fill(Run, Node, Slot, Value) :-
    fields(run, Run, [native-Native, grammar-Grammar, loading-Loading]),
    arg(Slot, Node, Content),
    (   Loading == native
    ->  Content = Value
    ;   Loading == recorded
    ->  Content = f(Value, input, [])
    ;   Native == none
    ->  (   atomic(Value)
        ->  typed(Grammar, Value, Typed),
            Content = f(Typed, input, [])
        ;   Content = f(Value, input, [])
        )
    ;   native_value(Value, Grammar, Content)
    ).

% A fault in an alternative must not wait for the revision that happens to choose it.
check_alternatives(Alternatives, Path, Run) :-
    (   is_list(Alternatives),
        Alternatives \== []
    ->  slot(car, Slot),
        forall(nth1(Number, Alternatives, Alternative),
               ( Index is Number - 1,
                 new_node(Run, Scratch),
                 place(Alternative, Scratch, Slot, [Index, one_of|Path], Run, _, [])
               ))
    ;   raise(input, in([one_of|Path], empty_one_of))
    ).

complete(Stated, Prefix, Run, Writer) :-
    put_pending(Stated, Run, Writer, Pending, []),
    choose_pending(Pending, Prefix, 1, Run, Writer, Daughters),
    (   fields(step, Writer, [daughters-Held])
    ->  Held = Daughters
    ;   true
    ).

put_pending([], _, _) -->
    [].
put_pending([Item|Pending], Run, Writer) -->
    (   { Item = put(Node, Slot, Value) }
    ->  { put(Writer, Node, Slot, Value) }
    ;   { Item = described(Description, Node, Slot, Ups) }
    ->  describe(Description, Node, Slot, Ups, Run-Writer)
    ;   [Item]
    ),
    put_pending(Pending, Run, Writer).

choose_pending([], _, _, _, _, []).
choose_pending([OneOf|Pending], Prefix, Number, Run, Mother, [Step|Steps]) :-
    append(Prefix, [Number], Position),
    fields(run, Run, [top-Top]),
    input_choice(OneOf, input(Position), Top, Run, Mother, Step),
    Next is Number + 1,
    choose_pending(Pending, Prefix, Next, Run, Mother, Steps).

%!  input_choice(+OneOf, +Id, +Constituent, +Run, +Mother, -Step) is nondet.
%
%   Takes an alternative of a disjunction in the input. Step is the choice, or Mother if that is a
%   native writer.

input_choice(OneOf, Id, Constituent, Run, Mother, Step) :-
    OneOf = one_of(Node, Slot, Path, Alternatives),
    length(Alternatives, Count),
    numlist(1, Count, Numbers),
    (   Mother = native(_)
    ->  Step = Mother,
        decide(Constituent, Id, Numbers, none, Chosen)
    ;   new_step(Constituent, Mother, Id, OneOf, Step),
        decide(Constituent, Id, Numbers, unexplained(Step), Chosen),
        fields(step, Step, [alternative-Chosen])
    ),
    nth1(Chosen, Alternatives, Alternative),
    Index is Chosen - 1,
    Inner = [Index, one_of|Path],
    (   value(Alternative, Inner, Run, Value, Rest, [])
    ->  Pending = [put(Node, Slot, Value)|Rest]
    ;   place(Alternative, Node, Slot, Inner, Run, Pending, [])
    ),
    Id = input(Position),
    append(Position, [Chosen], Prefix),
    complete(Pending, Prefix, Run, Step).

redraft_errors:detail(refused) -->
    [ 'the grammar does not accept it' ].
redraft_errors:detail(not_an_object) -->
    [ 'expected an object of features' ].
redraft_errors:detail(crowded_one_of) -->
    [ '"one_of" must be the only key of its object' ].
redraft_errors:detail(empty_one_of) -->
    [ 'expected a list of one or more alternatives' ].
