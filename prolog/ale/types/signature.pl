:- module(ale_signature,
          [ compile_signature/2,
            symbol/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys/2]).
:- use_module('../../core/errors').
:- use_module('../read/faults').
:- use_module(hierarchy).

/** <module> The signature: types, their features, and which are extensional or constrained

Declarations such as `np intro [agr:agreement]` go in, are checked, and come out as tables.

Beside the tables of hierarchy.pl it fills:

  - restriction(Type, Feature, Value, Place): as declared. Value is a type or a_(Pattern);
  - feature(Feature, Introducer, Value);
  - appropriate(Type, Pairs): each Feature-Value of Type, inherited ones too, in alphabetical order;
  - extensional(Type) and constrained(Type).
*/

%!  compile_signature(+Module, +Declarations) is det.

compile_signature(Module, Declarations) :-
    foldl(facts, Declarations, Facts, []),
    findall(Type-Place, member(declares(Type, Place), Facts), Declared, Mentioned),
    findall(Type-Place, ( member(Fact, Facts), mentions(Fact, Type, Place) ), Mentioned),
    findall(link(P, C, Place), member(link(P, C, Place), Facts), Links),
    compile_hierarchy(Module, [bot-none|Declared], Links),
    forall(member(restricts(Type, Feature, Value, Place), Facts),
           add_restriction(Module, Type, Feature, Value, Place)),
    introduce_features(Module),
    forall(Module:ancestors(Type, _), inherit_features(Module, Type)),
    forall(Module:appropriate(Type, [_|_]), check_finite(Module, [], Type)),
    forall(member(extensional(Type, Place), Facts), add_extensional(Module, Type, Place)),
    forall(member(constrained(Type, Place), Facts), add_constrained(Module, Type, Place)).

%!  symbol(@Term, -Symbol:atom) is semidet.
%
%   Term can name a type, a feature or a word. Numbers can, and become atoms.

symbol(Term, Symbol) :-
    (   atom(Term)
    ->  Symbol = Term
    ;   number(Term)
    ->  format(atom(Symbol), '~w', [Term])
    ).

facts(Term-Place) -->
    (   declaration(Term, Place)
    ->  []
    ;   []
    ).

declaration(sub(Stated, Body), Place) -->
    { type_name(Place, Stated, Type) },
    [declares(Type, Place)],
    (   { nonvar(Body), Body = intro(Subtypes, Features) }
    ->  each(subtype_link(Type, Place), Subtypes, Place),
        each(restriction(Type, Place), Features, Place)
    ;   each(subtype_link(Type, Place), Body, Place)
    ).
declaration(intro(Stated, Features), Place) -->
    { type_name(Place, Stated, Type) },
    [declares(Type, Place)],
    each(restriction(Type, Place), Features, Place).
declaration(ext(Types), Place) -->
    each(extensional(Place), Types, Place).
declaration(cons(Stated, _), Place) -->
    { type_name(Place, Stated, Type) },
    [constrained(Type, Place)].

:- meta_predicate each(3, +, +, ?, ?).

each(Item, List, Place) -->
    (   { is_list(List) }
    ->  foldl(Item, List)
    ;   { fault(Place, expected('a list', List)) }
    ).

subtype_link(Parent, Place, Stated) -->
    { type_name(Place, Stated, Child) },
    [link(Parent, Child, Place)].

extensional(Place, Stated) -->
    { type_name(Place, Stated, Type) },
    [extensional(Type, Place)].

restriction(Type, Place, Stated) -->
    (   { nonvar(Stated), Stated = Name:Restriction, symbol(Name, Feature) }
    ->  { value_restriction(Restriction, Place, Value) },
        [restricts(Type, Feature, Value, Place)]
    ;   { fault(Place, expected('feature:type', Stated)) }
    ).

value_restriction(Stated, Place, Value) :-
    (   subsumes_term(a_(_), Stated)
    ->  copy_term(Stated, Value)
    ;   type_name(Place, Stated, Value)
    ).

type_name(Place, Stated, Type) :-
    (   symbol(Stated, Type),
        Type \== a_
    ->  true
    ;   fault(Place, expected('the name of a type', Stated))
    ).

mentions(link(_, Type, Place), Type, Place).
mentions(restricts(_, _, Type, Place), Type, Place) :-
    atom(Type).
mentions(extensional(Type, Place), Type, Place).

add_restriction(Module, Type, Feature, Value, Place) :-
    (   Type == bot
    ->  fault(Place, bot_has(features))
    ;   Module:restriction(Type, Feature, _, _)
    ->  fault(Place, feature_repeated(Feature, Type))
    ;   assertz(Module:restriction(Type, Feature, Value, Place))
    ).

introduce_features(Module) :-
    findall(Feature-(Type-Place), introduces(Module, Type, Feature, Place), Found),
    keysort(Found, Sorted),
    group_pairs_by_key(Sorted, Groups),
    forall(member(Feature-Introducers, Groups), introduce(Introducers, Module, Feature)).

introduces(Module, Type, Feature, Place) :-
    Module:restriction(Type, Feature, _, Place),
    Module:ancestors(Type, Ancestors),
    \+ ( member(Ancestor, Ancestors),
         Ancestor \== Type,
         Module:restriction(Ancestor, Feature, _, _)
       ).

introduce([Type-_|Others], Module, Feature) :-
    (   Others = [_-Place|_]
    ->  pairs_keys(Others, Types),
        fault(Place, introduced_twice(Feature, [Type|Types]))
    ;   once(Module:restriction(Type, Feature, Value, _)),
        assertz(Module:feature(Feature, Type, Value))
    ).

inherit_features(Module, Type) :-
    findall(Pair, stated_or_inherited(Module, Type, Pair), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(joint_restriction(Module, Type), Groups, Appropriate),
    assertz(Module:appropriate(Type, Appropriate)).

stated_or_inherited(Module, Type, Pair) :-
    Module:parent(Type, Parent, _),
    Module:appropriate(Parent, Pairs),
    member(Pair, Pairs).
stated_or_inherited(Module, Type, Feature-Value) :-
    Module:restriction(Type, Feature, Value, _).

joint_restriction(Module, Type, Feature-Values, Feature-Joint) :-
    (   foldl(both(Module), Values, bot, Joint)
    ->  true
    ;   once(( Module:restriction(Type, Feature, _, Place) ; Module:type(Type, Place) )),
        sort(Values, Distinct),
        fault(Place, incompatible_restrictions(Feature, Type, Distinct))
    ).

both(Module, A, B, Both) :-
    (   A = a_(_),
        B = a_(_)
    ->  A = B,
        Both = A
    ;   least_upper_bound(Module, A, B, Both)
    ).

% The most general structure of Type must not hold another of its own type. Above is the way here.
check_finite(Module, Above, Type) :-
    (   Module:finite(Type)
    ->  true
    ;   append(Between, [Type-Feature|_], Above)
    ->  reverse(Between, Steps),
        once(nearest_restriction(Module, Type, Feature, Place)),
        fault(Place, appropriateness_cycle([Type-Feature|Steps]))
    ;   Module:appropriate(Type, Pairs),
        forall(( member(Feature-Value, Pairs), atom(Value) ),
               check_finite(Module, [Type-Feature|Above], Value)),
        assertz(Module:finite(Type))
    ).

nearest_restriction(Module, Type, Feature, Place) :-
    Module:ancestors(Type, Ancestors),
    reverse(Ancestors, Upward),
    member(Ancestor, Upward),
    Module:restriction(Ancestor, Feature, _, Place).

add_extensional(Module, Type, Place) :-
    (   ( Type == bot ; Module:parent(_, Type, _) )
    ->  fault(Place, extensional_not_maximal(Type))
    ;   Module:extensional(Type)
    ->  true
    ;   assertz(Module:extensional(Type))
    ).

add_constrained(Module, Type, Place) :-
    (   Type == bot
    ->  fault(Place, bot_has(constraints))
    ;   \+ Module:type(Type, _)
    ->  findall(Known, Module:type(Known, _), Types),
        raise(grammar, at(Place, unknown(type, Type, Types)))
    ;   Module:constrained(Type)
    ->  true
    ;   assertz(Module:constrained(Type))
    ).
