:- module(fug_amendments,
          [ amended/2
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2, select/4]).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).

/** <module> Building on a grammar: add_first, add_last and replace

Declarations go in, and come out with each amendment made to those before it, so that later stages
see an ordinary grammar. After `v := alt(voice, [active:A])`, the directive
`add_last(voice, [passive:P])` leaves `v := alt(voice, [active:A, passive:P])`.
*/

%!  amended(+Stated:list(pair), -Declarations:list(pair)) is det.

amended(Stated, Declarations) :-
    foldl(amend, Stated, [], Reversed),
    reverse(Reversed, All),
    (   memberchk(replace(_, _)-_, Stated)
    ->  without_leftovers(All, Declarations)
    ;   Declarations = All
    ),
    forall(( member(input(Declared)-Place, Declarations), declared_key(Declared, Key) ),
           must_be_said(Key, Place, Declarations)).

% Earlier lists the declarations so far, latest first.
amend(add(End, Name-Place, Alternatives)-_, Earlier, Amended) :-
    !,
    disjunctions_named(Name, Place, Earlier, Places),
    maplist(with_alternatives(add(End, Places, Alternatives)), Earlier, Amended).
amend(replace(Name-Place, Stated)-Around, Earlier, [define(Name, New)-Around|Amended]) :-
    !,
    format(atom(OldName), '~w, as it was before ~w', [Name, Place]),
    (   select(define(Name, Old)-OldPlace, Earlier, define(OldName, Old)-OldPlace, Renamed)
    ->  rewritten(using(Name, OldName), Stated, New),
        Amended = [replaced(Name, OldName)-Around|Renamed]
    ;   findall(Known, member(define(Known, _)-_, Earlier), Names),
        raise(grammar, at(Place, unknown(definition, Name, Names)))
    ).
amend(Declaration-Place, Earlier, [Declaration-Place|Kept]) :-
    (   overrides(Declaration, Overridden),
        memberchk(built_on(_)-_, Earlier)
    ->  exclude(subsumes_term(Overridden-_), Earlier, Kept)
    ;   Kept = Earlier
    ).

overrides(prepare(_), prepare(_)).
overrides(inflect(Cat, _, _), inflect(Cat, _, _)).

using(Name, OldName, use(Name, Place), use(OldName, Place)).

% A disjunction is known by its place. One with no name goes by that of the definition it makes up.
disjunctions_named(Name, Place, Declarations, Places) :-
    findall(Known-Own, named_disjunction(Declarations, Known, Own), Named),
    findall(Known-Own, sole_disjunction(Declarations, Known, Own), Sole),
    (   member(Pairs, [Named, Sole]),
        findall(Own, member(Name-Own, Pairs), Places),
        Places \== []
    ->  true
    ;   memberchk(define(Name, _)-_, Declarations)
    ->  raise(grammar, at(Place, no_disjunction(Name)))
    ;   findall(Known, ( member(Known-_, Named) ; member(Known-_, Sole) ), Names),
        raise(grammar, at(Place, unknown(disjunction, Name, Names)))
    ).

named_disjunction(Declarations, Name, Place) :-
    member(define(_, Description)-_, Declarations),
    item_in(Description, alt(Name, _, _, Place)),
    \+ memberchk(Name, [alt, opt, ralt]).

sole_disjunction(Declarations, Name, Place) :-
    member(define(Name, Description)-_, Declarations),
    exclude(subsumes_term(place(_)), Description, [alt(_, _, _, Place)]).

with_alternatives(Addition, Declaration0-Place, Declaration-Place) :-
    (   Declaration0 = define(Name, Description0)
    ->  rewritten(Addition, Description0, Description),
        Declaration = define(Name, Description)
    ;   Declaration = Declaration0
    ).

add(End, Places, Stated, alt(Name, Options, Old, Place), alt(Name, Options, All, Place)) :-
    memberchk(Place, Places),
    length(Old, Count),
    maplist(new_alternative(Name, Old, Count), Stated, New),
    ( End == first -> append(New, Old, All) ; append(Old, New, All) ).

% Alternatives that are only numbered go on from the old ones' numbers.
new_alternative(Name, Old, Count, Stated-Shared, Id-Description) :-
    copy_term(Shared, Description),
    ( integer(Stated) -> Id is Count + Stated ; Id = Stated ),
    (   memberchk(Id-_, Old)
    ->  Description = [place(Place)|_],
        raise(grammar, at(Place, has_alternative(Name, Id)))
    ;   true
    ).

% Replacing a rule may put some of the old grammar out of use. That is no mistake, so those
% definitions go, with the old directives that name their choices. Inputs may still have their
% features.
without_leftovers(All, Declarations) :-
    findall(Old, member(replaced(_, Old)-_, All), Replaced),
    used_from([grammar], All, [], Live),
    used_from(Replaced, All, Live, Reached),
    findall(Description,
            (   member(define(Name, Description)-_, All),
                memberchk(Name, Reached),
                \+ memberchk(Name, Live)
            ),
            Dead),
    findall(Feature, ( member(Each, Dead), feature_in(Each, Feature) ), Features),
    exclude(defines_one_of(Reached, Live), All, Rest),
    findall(Choice, ( member(Each, Dead), choice_in(Each, Choice) ), Lost),
    findall(Choice, ( member(define(_, Each)-_, Rest), choice_in(Each, Choice) ), Left),
    exclude(is_in(Left), Lost, Gone),
    once(( append(Before, [replaced(Last, Was)-Place|After], Rest),
           \+ memberchk(replaced(_, _)-_, After) )),
    foldl(without_choices(Gone), Before, Declarations,
          [replaced(Last, Was)-Place, features(Features)-Place|After]).

used_from([], _, Names, Names).
used_from([Name|Queue], Declarations, Seen, Names) :-
    (   \+ memberchk(Name, Seen),
        memberchk(define(Name, Description)-_, Declarations)
    ->  findall(Used, item_in(Description, use(Used, _)), Next, Queue),
        used_from(Next, Declarations, [Name|Seen], Names)
    ;   used_from(Queue, Declarations, Seen, Names)
    ).

defines_one_of(Names, But, define(Name, _)-_) :-
    memberchk(Name, Names),
    \+ memberchk(Name, But).

is_in(List, Element) :-
    memberchk(Element, List).

is_gone(Gone, Name) :-
    memberchk(choice(Name, any), Gone).

without_choices(Gone, Declaration-Place) -->
    (   { Declaration = revise(_, _, Culprit), memberchk(Culprit, Gone) }
    ->  []
    ;   { Declaration = plain(Name, _), memberchk(choice(Name, any), Gone) }
    ->  []
    ;   { Declaration =.. [Directive|Lists],
          memberchk(Directive, [stylistic, uniform, local, adjacent])
        }
    ->  { maplist(exclude(is_gone(Gone)), Lists, Kept),
          Amended =.. [Directive|Kept]
        },
        [Amended-Place]
    ;   [Declaration-Place]
    ).

declared_key(key(_, Key, _), Key).
declared_key(node(_, Key, _), Key).

% What no rule looks at would be left out of the text without a word.
must_be_said(Key, Place, Declarations) :-
    (   member(define(_, Description)-_, Declarations),
        feature_in(Description, Key)
    ->  true
    ;   \+ memberchk(extensible(_)-_, Declarations)
    ->  true
    ;   raise(grammar, at(Place, idle_key(Key)))
    ).

% Walking a description

% Inner0 are the descriptions directly inside Item0, and Item has Inner in their place.
inner(at(Path, Old), [Old], at(Path, New), [New]) :- !.
inner(each(Old, Place), [Old], each(New, Place), [New]) :- !.
inner(alt(Name, Options, Pairs0, Place), Old, alt(Name, Options, Pairs, Place), New) :-
    !,
    same_ids(Pairs0, Old, Pairs, New).
inner(Item, [], Item, []).

same_ids([], [], [], []).
same_ids([Id-Old|Pairs0], [Old|Olds], [Id-New|Pairs], [New|News]) :-
    same_ids(Pairs0, Olds, Pairs, News).

item_in(Description, Item) :-
    member(Outer, Description),
    (   Item = Outer
    ;   inner(Outer, Descriptions, _, _),
        member(Inner, Descriptions),
        item_in(Inner, Item)
    ).

% Each item for which call(Change, Item0, Item) holds is changed, innermost first.
rewritten(Change, Description0, Description) :-
    maplist(rewritten_item(Change), Description0, Description).

rewritten_item(Change, Item0, Item) :-
    inner(Item0, Old, Item1, New),
    maplist(rewritten(Change), Old, New),
    ( call(Change, Item1, Changed) -> Item = Changed ; Item = Item1 ).

choice_in(Description, choice(Name, To)) :-
    item_in(Description, alt(Name, _, Alternatives, _)),
    ( To = any ; member(Id-_, Alternatives), To = to(Id) ).

feature_in(Description, Feature) :-
    item_in(Description, Item),
    item_path(Item, Path),
    member(f(Feature), Path).

item_path(at(Path, _), Path).
item_path(conflate(Path, _), Path).
item_path(conflate(_, Path), Path).
item_path(pattern(Members), Path) :- member_path(Members, Path).
item_path(cset(_, Members), Path) :- member_path(Members, Path).
item_path(control(_, Bindings, _), Path) :- member(_-Path, Bindings).
item_path(test(_, Bindings, _), Path) :- member(_-Path, Bindings).

member_path(Members, Path) :-
    member(Member, Members),
    memberchk(Member, [member(Path), merge(Path), each(Path)]).

redraft_errors:detail(no_disjunction(Name)) -->
    [ '"~w" is not a disjunction; to change it, use replace'-[Name] ].
redraft_errors:detail(has_alternative(Name, Id)) -->
    [ '"~w" already has an alternative named "~w"'-[Name, Id] ].
redraft_errors:detail(idle_key(Key)) -->
    [ 'no rule uses the key "~w", so it would never be said'-[Key] ].
