:- module(common_discourse, [document/3]).
:- use_module('../language').
:- use_module(context).
:- use_module(describing).
:- use_module(elaborations).
:- use_module(joins).
:- use_module(mentions).
:- use_module(relations).
:- use_module(trees).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/4, foldl/5, maplist/2, maplist/3,
                               partition/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2, selectchk/3, selectchk/4]).
:- autoload('../licences/extents', [with_neighbours/2]).
:- autoload('../licences/leaning', [leans_back/1]).
:- autoload(traces, [rivals_ahead/5, traces//7]).

/** <module> Describing a text

Each statement, relation or series becomes a `unit`. Its `place` says which sentence it ended up in.
A statement has a `trace` for each entity that it mentions: see traces.pl.

The nonterminals describe what the root must hold, so that it outlives any one_of: place(Place),
option(Option, Id) and trace(Trace, Features). They thread state(Known, Latest): the entities that
have certainly been introduced, and the latest traces.
*/

%!  document(+Pairs, +Options, -Features) is det.

document(Pairs, Options, [cat-document, options-Optional, shared-Shared|Features]) :-
    value(words, Pairs, [], Words),
    value(entities, Pairs, [], Named),
    get(text, Pairs, Text),
    no_document(Empty),
    with(style, Options, Empty, Styled),
    with_words(Words, Styled, Context1),
    entity_table(Named, Text, Context1, Context2, Entities),
    ( memberchk(unambiguous-false, Options) -> Rivals = ignored ; Rivals = heeded ),
    (   ( Named \== [] ; repeats_subject(Text) )
    ->  with(statement, reading(Rivals, [], []), Context2, Context)
    ;   Context = Context2
    ),
    empty_assoc(None),
    phrase(text(Text, Context, state(None, None), Features), Held),
    held(Held, 1, Optional, Shared, Entities).

% Without entities, only a noun that is the subject twice running could become a pronoun.
repeats_subject(Text) :-
    items(Text, Items, []),
    exclude(==(pause), Items, Trees),
    append(_, [node(clause, First), node(clause, Second)|_], Trees),
    get(subject, First, Subject),
    Subject = node(noun, _),
    get(subject, Second, Again),
    same(Subject, Again),
    !.

held([], _, [], Shared, Shared).
held([Item|Items], Number, Options0, Shared0, Tail) :-
    (   Item = place(Place)
    ->  Shared0 = [shared(Place, fd([id-Number]))|Shared],
        Options0 = Options
    ;   Item = option(Option, Number)
    ->  Options0 = [Option|Options],
        Shared0 = Shared
    ;   Item = trace(Trace, Features),
        closed(Features),
        Shared0 = [shared(Trace, fd(Features))|Shared],
        Options0 = Options
    ),
    Next is Number + 1,
    held(Items, Next, Options, Shared, Tail).

closed(List) :-
    once(length(List, _)).

text(Tree, Context, State, Features) -->
    (   { sentential(Tree) }
    ->  { items(Tree, Items, []) },
        parts(Items, Context, State, _, Parts, _),
        { Features = [parts-Parts] }
    ;   unit(Tree, [], _, Context, State, _, Unit),
        { Features = [body-Unit] }
    ).

% Inner lists are spliced in. `break` parts two paragraphs, and `pause` an inner list from the rest.
items(Tree) -->
    (   { Tree = series(Trees) }
    ->  foldl(item, Trees)
    ;   item(Tree)
    ).

item(Tree) -->
    (   { Tree = series(_) }
    ->  [pause], items(Tree), [pause]
    ;   { Tree = node(paragraph, Pairs), get(paragraph, Pairs, Inner) }
    ->  [break], items(Inner), [break]
    ;   { Tree = optional(node(paragraph, Pairs)), get(paragraph, Pairs, Inner) }
    ->  [break], item(optional(Inner)), [break]
    ;   { Tree = one_of(_, Trees), forall(member(Each, Trees), Each = optional(_)) }
    ->  [optional(Tree)]
    ;   [Tree]
    ).

parts(Items, Context, State0, State, Parts, Ends) -->
    { paragraphs(Items, Paragraphs) },
    paragraph_parts(Paragraphs, [], Context, State0, State, Parts, Ends).

paragraphs(Items, Paragraphs) :-
    (   append(Before, [break|After], Items)
    ->  paragraphs(After, Rest)
    ;   Before = Items,
        Rest = []
    ),
    ( maplist(==(pause), Before) -> Paragraphs = Rest ; Paragraphs = [Before|Rest] ).

% Ends is First-Last, the first unit and the last place of the first paragraph.
paragraph_parts([], _, _, State, State, [], _) -->
    [].
paragraph_parts([Trees|Paragraphs], Earlier, Context, State0, State, Parts, First-Last) -->
    {   Trees = [_, _|_], member(Tree, Trees), wording(Tree, node(relation, _))
    ->  with_neighbours(Trees, Marked)
    ;   Marked = Trees
    },
    { links(Marked, Linked), Linked = [linked(_, First, _, _)|_] },
    units(Linked, [], Last, Context, State0, State1, Parts, Tail),
    {   Paragraphs == []
    ->  Tail = Rest
    ;   Break = fd([cat-break, blank-fd([cat-text, lex-'\n\n', glue-both]),
                    first-shared(First), next-shared(Next)|Earlier]),
        Tail = [shared(Own, Break)|Rest]
    },
    paragraph_parts(Paragraphs, [previous-shared(Own)], Context, State1, State, Rest, Next-_).

units([], [previous-Last|_], Last, _, State, State, Parts, Parts) -->
    [].
units([Linked|Others], Previous, Last, Context, State0, State, [Part|Parts], Tail) -->
    { Linked = linked(Tree, Unit, Links, Defers),
      (   selectchk(basis-_, Previous, Before), \+ ( Tree = optional(_), leans_back(Tree) )
      ->  append(Before, Links, Linking)
      ;   append(Previous, Links, Linking)
      ),
      ( Tree = optional(_) -> Features = [unit-shared(Unit)|Linking] ; Features = Linking ),
      Part = fd([cat-part, unit-shared(Unit, Description)])
    },
    unit(Tree, Features, Place, Context, State0, State1, Description),
    {   Defers == true
    ->  uncertain(State0, State1, State2)
    ;   State2 = State1
    },
    { ( option_of(Part, Option) -> Basis = [basis-Option] ; Basis = [] ) },
    units(Others, [previous-shared(Place)|Basis], Last, Context, State2, State, Parts, Tail).

uncertain(state(Known, _), state(_, Latest), state(Known, Latest)).

unit(optional(Tree), Features, Place, Context0, State0, State, Description) -->
    !,
    { context(option, Context0, Outer),
      with(option, shared(Option), Context0, Context)
    },
    { required(Tree, Inner),
      partition(of_option, Features, Own, Rest)
    },
    { priority(Inner, Priority) },
    [option(shared(Option, fd([cat-option, outer-Outer, priority-Priority, id-Id|Own])), Id)],
    unit(Inner, [option-shared(Option), mark-fd([id-Id])|Rest], Place, Context, State0, State1,
         Description),
    { uncertain(State0, State1, State) }.
unit(Tree, Features, Place, Context, State0, State, Description) -->
    { loosened(Tree, Elaboration) },
    !,
    unit(Elaboration, Features, Place, Context, State0, State, Description).
unit(Tree, Features, Place, Context, State0, State, fd(Unit)) -->
    [place(Place)],
    { State0 = state(Known0, Latest0) },
    (   { context(statement, Context, reading(_, _, _)), \+ complex(Tree) }
    ->  traces(Tree, Place, Context, Known0, Latest0, Latest, Traces)
    ;   { Latest = Latest0, empty_assoc(Traces) }
    ),
    { with(statement, statement(Traces, Known0), Context, Inside),
      Unit = [cat-unit, place-shared(Place), body-Body|Features]
    },
    body(Tree, Context, Inside, State0, State1, Described),
    {   get_assoc(subject, Traces, Trace),
        Described = fd(Clause),
        selectchk(subject-Subject, Clause, subject-Mention, Repeating)
    ->  Tree = node(_, Pairs),
        get(subject, Pairs, Phrase),
        repeated_mention(Phrase, Trace, Context, Subject, Mention),
        Body = fd(Repeating)
    ;   Body = Described
    },
    {   complex(Tree)
    ->  State = State1
    ;   mentioned(Tree, certain, Certain),
        foldl(known, Certain, Known0, Known),
        State = state(Known, Latest)
    }.

of_option(unit-_).
of_option(basis-_).

required(optional(Tree0), Tree) :- !, required(Tree0, Tree).
required(Tree, Tree).

complex(series(_)).
complex(node(relation, _)).
complex(node(paragraph, _)).

known(Id, Known0, Known) :-
    put_assoc(entity(Id), Known0, true, Known).

body(one_of(Path, Trees), Context, Inside, State, State, one_of(Path, Bodies)) -->
    !,
    foldl(alternative(Context, Inside, State), Trees, Bodies).
body(optional(Tree), Context, Inside, State0, State, Body) -->
    !,
    body(Tree, Context, Inside, State0, State, Body).
body(node(relation, Pairs), Context, _, State0, State, Body) -->
    !,
    relation(Pairs, Context, State0, State, Body).
body(Tree, Context, _, State0, State, fd([cat-series|Features])) -->
    { complex(Tree) },
    !,
    { items(Tree, Items, []) },
    parts(Items, Context, State0, State, Parts, First-Last),
    {   Parts == []
    ->  Features = []
    ;   convlist(option_of, Parts, Options),
        Features = [parts-Parts, first-shared(First), last-Last, options-Options]
    }.
body(Tree, _, Inside, State, State, Body) -->
    { described(Tree, Inside, Body) }.

option_of(fd([_, unit-shared(_, fd(Features))]), Option) :-
    get(option, Features, Option).

alternative(Context, Inside, State, Tree, Body) -->
    body(Tree, Context, Inside, State, _, Body).

% The halves are taken in the order of the first draft, which their traces then follow.
relation(Pairs, Context, State0, State, fd([cat-relation, relation-Relation|Features])) -->
    { get(relation, Pairs, Relation),
      relation_facts(Relation, Pairs, Context, Nucleus, Satellite, Facts),
      (   Relation == condition, context(statement, Context, reading(Rivals, Flags, Ahead))
      ->  with(statement, reading(Rivals, [supposed|Flags], Ahead), Context, Inside)
      ;   Inside = Context
      )
    },
    (   {   memberchk(Relation, [concession, condition])
        ;   has(leads, Facts)
        ;   Relation == cause, get(prefers, Facts, split)
        }
    ->  both(Satellite-Second, Nucleus-First, Inside, State0, State)
    ;   both(Nucleus-First, Satellite-Second, Inside, State0, State)
    ),
    {   Halves = [nucleus-First, satellite-Second|Facts],
        (   has(tied, Facts), Satellite \= optional(_)
        ->  maplist(undroppable, Halves, Features)
        ;   Features = Halves
        )
    }.

% A series within one sentence keeps all its statements (see text.fug). Where it can be nowhere
% else, the input says so: a search would find out only after trying every choice before it.
undroppable(Key-Value0, Key-Value) :-
    (   Key == options
    ->  maplist(kept, Value0, Value)
    ;   memberchk(Key, [nucleus, satellite, body]),
        Value0 = fd(Pairs0),
        get(cat, Pairs0, Cat),
        memberchk(Cat, [unit, relation, series])
    ->  maplist(undroppable, Pairs0, Pairs),
        Value = fd(Pairs)
    ;   Value = Value0
    ).

kept(shared(Option), shared(Option, fd([dropped-no]))).

% Revision may swap the halves, so neither counts on the other to introduce an entity.
both(Tree1-Unit1, Tree2-Unit2, Context, State0, state(Known, Latest)) -->
    {   context(statement, Context, reading(_, _, _))
    ->  State0 = state(Known0, _),
        rivals_ahead(Tree2, Place, Known0, Context, Earlier)
    ;   Earlier = Context
    },
    unit(Tree1, [], _, Earlier, State0, State1, Unit1),
    { uncertain(State0, State1, Between) },
    unit(Tree2, [], Place, Context, Between, state(Known2, Latest), Unit2),
    { ( complex(Tree1) -> Certain = [] ; mentioned(Tree1, certain, Certain) ),
      foldl(known, Certain, Known2, Known)
    }.
