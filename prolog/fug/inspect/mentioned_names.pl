:- module(fug_mentioned_names,
          [ mentions/2
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, last/2, member/2]).

/** <module> The names that a grammar's text mentions, and where */

%!  mentions(+Declarations, -Mentions:list(pair)) is det.
%
%   Mentions lists Mention-Place. A mention is feature(Name), ordered(Name) for the member of a
%   pattern, `partial_order` for a pattern with dots, value(Feature, Value), use(Name), goal(Goal)
%   or choice(Name, Options, Alternatives).

mentions(Declarations, Mentions) :-
    findall(Mention,
            (   member(define(_, Description)-Place, Declarations),
                phrase(items(Description, [], Place), Found),
                member(Mention, Found)
            ),
            Mentions).

% Feature is the one whose value the items describe, or [].
items([], _, _) -->
    [].
items([Item|Items], Feature, Place0) -->
    (   { Item = place(Place) }
    ->  []
    ;   { Place = Place0 },
        ( item(Item, Feature, Place) -> [] ; [] )
    ),
    items(Items, Feature, Place).

item(at(Path, Description), _, Place) -->
    path(Place, Path),
    { last(Path, f(Feature)) -> true ; Feature = [] },
    items(Description, Feature, Place).
item(is(Value), Feature, Place) -->
    [value(Feature, Value)-Place].
item(under(Value), Feature, Place) -->
    [value(Feature, Value)-Place].
item(below(Value), Feature, Place) -->
    [value(Feature, Value)-Place].
item(conflate(Left, Right), _, Place) -->
    foldl(path(Place), [Left, Right]).
item(use(Name, Place), _, _) -->
    [use(Name)-Place].
item(alt(Name, Options, Alternatives, Place), Feature, _) -->
    { findall(Id, member(Id-_, Alternatives), Ids) },
    [choice(Name, Options, Ids)-Place],
    foldl(option(Feature, Place), Options),
    foldl(alternative(Feature, Place), Alternatives).
item(pattern(Members), _, Place) -->
    ( { memberchk(dots, Members) } -> [partial_order-Place] ; [] ),
    foldl(pattern_member(Place), Members).
item(cset(_, Members), _, Place) -->
    foldl(pattern_member(Place), Members).
item(fset(Features), _, Place) -->
    { findall(f(Feature), member(Feature, Features), Path) },
    path(Place, Path).
item(each(Description, Place), _, _) -->
    items(Description, [], Place).
item(control(Goal, Bindings, Place), _, _) -->
    goal(Goal, Bindings, Place).
item(test(Goal, Bindings, Place), _, _) -->
    goal(Goal, Bindings, Place).

goal(Goal, Bindings, Place) -->
    [goal(Goal)-Place],
    { findall(Path, member(_-Path, Bindings), Paths) },
    foldl(path(Place), Paths).

option(Feature, Place, Option) -->
    (   { Option = index(Path) }
    ->  path(Place, Path)
    ;   { Option =.. [Name, Description], memberchk(Name, [wait, ignore_when, ignore_unless]) }
    ->  items(Description, Feature, Place)
    ;   []
    ).

alternative(Feature, Place, _-Description) -->
    items(Description, Feature, Place).

pattern_member(Place, Member) -->
    (   { Member =.. [_, Path], is_list(Path), append(Front, [f(Last)], Path) }
    ->  path(Place, Front),
        [ordered(Last)-Place]
    ;   []
    ).

path(Place, Path) -->
    foldl(step(Place), Path).

step(Place, Step) -->
    ( { Step = f(Name) } -> [feature(Name)-Place] ; [] ).
