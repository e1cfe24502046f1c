:- module(fug_records,
          [ macro/2,
            record_term/3,
            field_goal/5,
            reserved_slot/2,
            first_free_slot/1
          ]).

/** <module> The engine's terms, and macros that reach their fields by name

A functional description is a term fd(Slot1, ...) with one argument for each feature that the
grammar names, so a feature is found in constant time. The first slots are the same in every
grammar.

Importing this module turns on these macros, which cost nothing at run time:

  - fields(Record, Term, [Name-Value, ...]) reads a record, or makes one.
  - set(Record, Term, Name, Value) is setarg/3, undone on backtracking.
  - keep(Record, Term, Name, Value) is nb_setarg/3, which is not.
  - slot(Name, Index) gives a reserved slot's number, and slot(Name, Node, Content) its content.
  - watched(Reader, Node, Slot, Value) is fug_slots:get/4, for where speed counts.
  - notice(Reader, Node) has Reader rest on all that Node lacks, more cheaply than watching slots
    one by one; feature(Reader, Node, Slot, Value) then reads one, and absent(Member, Node) tells
    cheaply of most members of a pattern that they stand for nothing.
*/

% One generation. `native` is the reader and writer of a run that has no network.
record(run, [ grammar, code, width, native, root, top, agenda, checks, places, waited, seed,
              pins, retry, reached, cycle, fragile, progress, blame, effort, jumps, class,
              forbidden, house, detours, constituents, loading ]).
% An entry of the choice history. `ups` lists Slot-Node for the descriptions that enclose `node`,
% innermost first; `path` lists the labels that lead to it, in the same order.
record(constituent, [ run, node, ups, path, depth, parent, state, body, expansion, children,
                      rank ]).
% A node of the dependency network: a choice, or the operations between two choices.
record(step, [ state, dependents, cycle, constituent, mother, id, alternative, daughters, task ]).

%!  reserved_slot(?Name, ?Index) is nondet.
%
%   The slots before `extras` are bookkeeping. Those from `cat` on are features that the engine
%   itself reads.

reserved_slot(identity, 1).
reserved_slot(watchers, 2).
reserved_slot(text, 3).
reserved_slot(feature_order, 4).
reserved_slot(done, 5).
reserved_slot(linked, 6).
reserved_slot(pattern, 7).
reserved_slot(cset, 8).
reserved_slot(extras, 9).
reserved_slot(cat, 10).
reserved_slot(lex, 11).
reserved_slot(gap, 12).
reserved_slot(car, 13).
reserved_slot(cdr, 14).
reserved_slot(punctuation, 15).
reserved_slot(before, 16).
reserved_slot(after, 17).
reserved_slot(capitalize, 18).
reserved_slot(sentence, 19).
reserved_slot(glue, 20).
reserved_slot(space, 21).
reserved_slot(mark, 22).
reserved_slot(role, 23).
reserved_slot(entity, 24).
reserved_slot(fits, 25).
reserved_slot(source, 26).
reserved_slot(whole, 27).

%!  first_free_slot(-Index) is det.

first_free_slot(28).

%!  record_term(+Record, +Fields:list(pair), -Term) is det.
%
%   Term is a Record with these Fields, and fresh variables for the others.

record_term(Record, Fields, Term) :-
    record(Record, Names),
    length(Names, Arity),
    functor(Term, Record, Arity),
    fill(Fields, Record, Term).

%!  field_goal(+Record, ?Term, +Name, ?Value, -Goal) is det.
%
%   Goal reads one field of Term.

field_goal(Record, Term, Name, Value, arg(Index, Term, Value)) :-
    position(Record, Name, Index).

fill([], _, _).
fill([Name-Value|Fields], Record, Term) :-
    position(Record, Name, Index),
    arg(Index, Term, Value),
    fill(Fields, Record, Term).

position(Record, Name, Index) :-
    record(Record, Names),
    Term =.. [names|Names],
    (   arg(Index, Term, Name)
    ->  true
    ;   throw(error(existence_error(field, Record:Name), _))
    ).

%!  macro(+Macro, -Goal) is semidet.

macro(fields(Record, Term, Fields), Term = Shape) :-
    record_term(Record, Fields, Shape).
macro(set(Record, Term, Name, Value), setarg(Index, Term, Value)) :-
    position(Record, Name, Index).
macro(keep(Record, Term, Name, Value), nb_setarg(Index, Term, Value)) :-
    position(Record, Name, Index).
macro(slot(Name, Slot), Slot = Index) :-
    reserved_slot(Name, Index).
macro(slot(Name, Node, Content), arg(Index, Node, Content)) :-
    reserved_slot(Name, Index).
macro(absent(Member, Node),
      (   Member = member(_, here, [Slot|_])
      ->  arg(Slot, Node, Content),
          var(Content)
      ;   Member = each(_, here, [Slot|_]),
          arg(Slot, Node, List),
          ( var(List) -> true ; List == [] )
      )).
macro(feature(Reader, Node, Slot, Value), Goal) :-
    read_slot(Reader, Node, Slot, Value, true, Goal).
macro(watched(Reader, Node, Slot, Value), Goal) :-
    record_term(step, [], Step),
    slot_index(Slot, Index),
    read_slot(Reader, Node, Slot, Value,
              ( Reader = Step -> fug_network:watch(Node, Index, Reader) ; true ), Goal).
macro(notice(Reader, Node),
      (   Reader = Step
      ->  arg(Index, Node, Watchers),
          (   var(Watchers)
          ->  Watchers = w(all, Reader, [])
          ;   setarg(Index, Node, w(all, Reader, Watchers))
          )
      ;   true
      )) :-
    record_term(step, [], Step),
    reserved_slot(watchers, Index).

slot_index(Slot, Index) :-
    (   atom(Slot)
    ->  reserved_slot(Slot, Index)
    ;   Index = Slot
    ).

% The cases in line are a native value, and a value of the input or of the reader's own cycle.
read_slot(Reader, Node, Slot, Value, IfEmpty,
          (   arg(Index, Node, Content),
              (   var(Content)
              ->  IfEmpty
              ;   atomic(Content)
              ->  Value = Content
              ;   Content = f(Held, Writer, _),
                  \+ Held = to(_, _),
                  \+ Held = open(_),
                  (   Writer == input
                  ->  true
                  ;   Writer = WriterShape,
                      Reader = ReaderShape,
                      setarg(Arcs, Writer, [Reader|Dependents])
                  )
              ->  Value = Held
              ;   fug_slots:content(Reader, Content, Node, Index, Value)
              )
          )) :-
    slot_index(Slot, Index),
    position(step, dependents, Arcs),
    record_term(step, [cycle-Cycle, dependents-Dependents], WriterShape),
    record_term(step, [cycle-Cycle], ReaderShape).

:- multifile system:goal_expansion/2.

system:goal_expansion(Macro, Goal) :-
    compound(Macro),
    prolog_load_context(module, Module),
    current_predicate(Module:macro/2),
    predicate_property(Module:macro(_, _), imported_from(fug_records)),
    macro(Macro, Goal).
