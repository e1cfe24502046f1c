:- module(gpsg_actions,
          [ applicable/4,
            run_actions/4,
            obstacle/4,
            current_points/3
          ]).
:- use_module(library(apply), [include/3, maplist/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../compile/attachment_points').
:- use_module('../compile/categories').
:- use_module('../compile/lexicon').
:- use_module('../compile/tables').
:- use_module(principles, [restrict/3]).
:- use_module(progress).

/** <module> Runs the tests and actions of a pattern-action rule

An action gathers information, as put_store does, or builds structure, as call_lex(have, v) does by
attaching a word. It runs at site(Grammar, Progress, Origin, Inherited), where Inherited are the
attachment points on reaching the local tree. It changes work(Store, Stored, Opened, Trees):

  - Store lists slot(Key, Value, Removed), newest first. Removal binds Removed, so it outlasts the
    scope in which it happens.
  - Stored is the stored category, as stored(Kind, Category, Origin), or `none`.
  - Opened and Trees are the points and local trees made for this local tree, newest first.
*/

%!  applicable(+Site, +Work, +Tests, -Failed) is det.
%
%   Failed is the first test that does not hold, or `none`.

applicable(_, _, [], none).
applicable(Site, Work, [Test|Tests], Failed) :-
    (   test(Test, Site, Work)
    ->  applicable(Site, Work, Tests, Failed)
    ;   Failed = Test
    ).

test(not(Test), Site, Work) :-
    \+ test(Test, Site, Work).
test(store(Key, Values), _, work(Store, _, _, _)) :-
    (   slot(Store, Key, Value, _)
    ->  among(Value, Values)
    ;   Values = [_|_],
        memberchk(none, Values)
    ).
test(point(Category), site(_, _, _, Points), _) :-
    \+ \+ attach(Points, plain, Category, _).
test(word(Word, Category), site(Grammar, _, _, _), _) :-
    \+ \+ lexical_entry(Grammar, Word, Category, _).

slot(Store, Key, Value, Removed) :-
    memberchk(slot(Key, Value, Removed), Store),
    var(Removed),
    Value \== none.

among(Value, same(Value)).
among(Value, [First|Others]) :-
    memberchk(Value, [First|Others]).

%!  run_actions(+Actions, +Site, +Work0, -Work) is nondet.

run_actions([], _, Work, Work).
run_actions([Action|Actions], Site, Work0, Work) :-
    run(Action, Site, Work0, Work1),
    run_actions(Actions, Site, Work1, Work).

run(put(Key, Value), _, work(Store, Stored, Opened, Trees),
    work([slot(Key, Value, _)|Store], Stored, Opened, Trees)) :-
    nonvar(Value).
run(remove(Key, Values), _, Work, Work) :-
    arg(1, Work, Store),
    slot(Store, Key, Value, Removed),
    among(Value, Values),
    Removed = removed.
run(typed(_, Value, Type), _, Work, Work) :-
    (   var(Value)
    ->  true
    ;   has_type(Type, Value)
    ).
run(set(Category), site(_, _, Origin, _), work(Store, Stored, Opened, Trees),
    work(Store, stored(Kind, Category, Origin), Opened, Trees)) :-
    with_stored(Stored, Kind, Category).
run(id(Name, Mother), Site, Work, work(Store, none, Opened, [Tree|Trees])) :-
    Site = site(Grammar, Progress, origin(_, Path), _),
    Work = work(Store, _, Opened0, Trees),
    target(Site, Work, Mother, Kind, Point),
    Tree = local(Mother, origin(Name, Path), FreeFeet, Points, _),
    id_rule(Grammar, Name, rule(Mother, FreeFeet, Points)),
    attach([Point], Kind, Mother, Tree),
    undoable(Progress, Name),
    maplist(has_origin(origin(Name, Path)), Points),
    append(Points, Opened0, Opened).
run(lex(Word, Category), Site, Work, work(Store, none, Opened, Trees)) :-
    Site = site(Grammar, Progress, Origin, _),
    Work = work(Store, _, Opened, Trees),
    target(Site, Work, Category, Kind, Point),
    attach([Point], Kind, Category, word(Category, Origin, Paradigm)),
    word_of(Category, Word),
    lexical_entry(Grammar, Word, Category, Paradigm),
    restrict(Grammar, Category, none),
    undoable(Progress, Word).
run(gap(Call, Foot, Category), Site, Work, work(Store, Stored, Opened, Trees)) :-
    Site = site(Grammar, Progress, Origin, _),
    Work = work(Store, _, Opened, Trees),
    target(Site, Work, Category, plain, Point),
    signature_of(Grammar, Signature),
    attach_gap(Signature, [Point], Foot, Category, Origin, Missing),
    undoable(Progress, gap),
    (   Call == call_moved
    ->  Stored = stored(moved, Missing, Origin)
    ;   Stored = none
    ).

has_origin(Origin, Point) :-
    arg(6, Point, Origin).

% A category may name its own word, as when a verb governs a preposition.
word_of(Category, Word) :-
    (   var(Word)
    ->  arg(2, Category, Word)
    ;   true
    ).

with_stored(none, plain, _).
with_stored(stored(Kind, Category, _), Kind, Category).

% Another attachment point would give another meaning, so it is no source of paraphrases.
target(site(_, Progress, _, Inherited), work(_, Stored, Opened, _), Category, Kind, Point) :-
    with_stored(Stored, Kind, Category),
    current_points(Inherited, Opened, Points),
    include(may_take(Category), Points, Suitable),
    first_that_works(Progress, Suitable, Point).

may_take(Category, Point) :-
    is_open(Point),
    arg(2, Point, Wanted),
    \+ Wanted \= Category.

%!  current_points(+Inherited, +Opened, -Points) is det.
%
%   While points that a local tree opened are left, they hide those above, except for fillers.

current_points(Inherited, Opened, Points) :-
    include(is_open, Opened, Left),
    (   Left == []
    ->  Points = Inherited
    ;   include(is_filler, Inherited, Fillers),
        append(Left, Fillers, Points)
    ).

%!  obstacle(+Actions, +Site, +Work, -Obstacle) is det.
%
%   Says why Actions, which fail, do so. Of several alternatives it follows the first.

obstacle([Action|Actions], Site, Work0, Obstacle) :-
    (   run(Action, Site, Work0, Work)
    ->  obstacle(Actions, Site, Work, Obstacle)
    ;   once(why(Action, Site, Work0, Obstacle))
    ).

why(put(Key, _), _, _, no_value(Key)).
why(remove(Key, Values), _, _, store(Key, Values)).
why(typed(Name, Value, Type), _, _, value(Name, Value, Type)).
why(Action, _, work(_, stored(_, Stored, _), _, _), stored_clash(Category, Stored)) :-
    ( Action = set(Category) ; built_category(Action, Category) ),
    Category \= Stored.
why(id(Name, Category), site(Grammar, _, _, _), work(_, Stored, _, _), no_rule(Name, Category)) :-
    with_stored(Stored, _, Category),
    \+ id_rule(Grammar, Name, rule(Category, _, _)).
why(lex(Word, Category), Site, Work, Obstacle) :-
    target(Site, Work, Category, Kind, Point),
    attach([Point], Kind, Category, _),
    word_of(Category, Word),
    Site = site(Grammar, _, _, _),
    (   lexical_entry(Grammar, Word, Category, _)
    ->  restrict(Grammar, Category, Restriction),
        Obstacle = fcr(Restriction, Category)
    ;   Obstacle = no_entry(Word, Category)
    ).
why(Action, site(Grammar, _, _, Inherited), work(_, Stored, Opened, _), no_point(Category, Open)) :-
    built_category(Action, Category),
    with_stored(Stored, _, Category),
    ignore(( Action = id(Name, _),
             id_rule(Grammar, Name, rule(Mother, _, _)),
             arg(1, Mother, Major),
             arg(1, Category, Major)
           )),
    current_points(Inherited, Opened, Points),
    findall(Wanted, ( member(Point, Points), is_unfilled(Point), arg(2, Point, Wanted) ), Open).
