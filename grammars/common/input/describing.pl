:- module(common_describing,
          [ described/3,
            all_described/3,
            each_wording/4,
            modifier_described/3,
            conjoined/5,
            copied//2,
            inner//3,
            declared_features//3
          ]).
:- use_module(context).
:- use_module(declared).
:- use_module(trees).
:- autoload(redraft(morphology/english/british), [regional_forms/4]).
:- autoload(library(apply), [foldl/4, maplist/3]).
:- autoload(library(lists), [append/3]).

:- set_prolog_flag(optimise, true).

:- meta_predicate each_wording(3, +, +, -).

/** <module> The walk from a checked tree to a description, and the pieces that all phrases use

For example, text('Mary') becomes fd([cat-text, lex-'Mary']). A node goes to the predicate that the
context names, so a clause and a noun phrase can hold each other without importing each other.
*/

%!  described(+Tree, +Context, -Description) is det.

described(text(Text), _, fd([cat-text, lex-Text])).
described(hole(Agreement, _), _, fd([cat-hole, lex-'', gap-yes, person-Person, number-Number])) :-
    Agreement = agreement(Person, Number, _).
described(one_of(Path, Trees), Context, one_of(Path, Descriptions)) :-
    all_described(Trees, Context, Descriptions).
described(optional(Tree), Context, Description) :-
    each_wording(described, optional(Tree), Context, Description).
described(host(Tree, Host), Context, shared(Host, fd([cat-expanded, head-Head]))) :-
    described(Tree, Context, Head).
described(node(Kind, Pairs), Context, Description) :-
    context(describer, Context, Describe),
    call(Describe, Kind, Pairs, Context, Description).

%!  all_described(+Trees, +Context, -Descriptions) is det.

all_described([], _, []).
all_described([Tree|Trees], Context, [Description|Descriptions]) :-
    described(Tree, Context, Description),
    all_described(Trees, Context, Descriptions).

%!  each_wording(:Describe, +Tree, +Context, -Description) is det.
%
%   Calls Describe inside the one_of and optional parts that Tree starts with.

each_wording(Describe, Tree, Context, Description) :-
    (   Tree = one_of(Path, Trees)
    ->  maplist(wording_in(Describe, Context), Trees, Descriptions),
        Description = one_of(Path, Descriptions)
    ;   Tree = optional(Inner)
    ->  context(option, Context, Outer),
        with(option, shared(Option), Context, Inside),
        each_wording(Describe, Inner, Inside, Body),
        priority(Inner, Priority),
        Description = fd([ cat-optional, option-shared(Option, fd([outer-Outer])), body-Body,
                           mark-fd([priority-Priority]) ])
    ;   call(Describe, Tree, Context, Description)
    ).

wording_in(Describe, Context, Tree, Description) :-
    each_wording(Describe, Tree, Context, Description).

%!  modifier_described(+Tree, +Context, -Description) is det.
%
%   A modifier gets a description of its own around it, for its punctuation and its marks.

modifier_described(Tree, Context, Description) :-
    each_wording(modifier, Tree, Context, Description).

modifier(Tree, Context, Description) :-
    described(Tree, Context, Body),
    (   Tree = node(_, Pairs),
        has(parenthetical, Pairs)
    ->  Description = fd([cat-aside, body-Body])
    ;   Tree = node(prep, _)
    ->  Description = Body
    ;   ( Tree = node(adverb, _) ; Tree = text(_) ; coordination(Tree, _, [node(adverb, _)|_]) )
    ->  Description = fd([cat-modifier, body-Body])
    ;   Description = fd([cat-modifier, heavy-yes, body-Body])
    ).

%!  conjoined(+Conjunction, +Pairs, +Of, +Conjuncts:list, -Description) is det.
%
%   Of says what is joined: `phrases`, `predicates`, `verbs`, `nouns` or `relatives`.

conjoined(_, _, _, [Only], Only) :-
    !.
conjoined(Conjunction, Pairs, Of, [First|Others], fd([cat-coordination|Features])) :-
    once(append(Middle, [Last], Others)),
    copied([correlative, negated], Pairs, Rest, []),
    Features = [conjunction-Conjunction, of-Of, first-First, middle-Middle, last-Last|Rest].

%!  copied(+Keys, +Pairs)// is det.
%
%   The pairs that have one of Keys.

copied([], _) -->
    [].
copied([Key|Keys], Pairs) -->
    ( { memberchk(Key-Value, Pairs) } -> [Key-Value] ; [] ),
    copied(Keys, Pairs).

%!  inner(+Key, +Pairs, +Context)// is det.
%
%   The description of the phrase under Key, if there is one.

inner(Key, Pairs, Context) -->
    (   { memberchk(Key-Tree, Pairs) }
    ->  { described(Tree, Context, Description) },
        [Key-Description]
    ;   []
    ).

%!  declared_features(+Kind, +Pairs, +Context)// is det.
%
%   A feature for each key of the node that another grammar has declared.

declared_features(Kind, Pairs, Context) -->
    (   { declared(key(Kind, _, _)) }
    ->  { findall(Key-Type, declared(key(Kind, Key, Type)), Keys) },
        foldl(declared_feature(Pairs, Context), Keys)
    ;   []
    ).

declared_feature(Pairs, Context, Key-Type) -->
    (   { get(Key, Pairs, Value) }
    ->  { declared_value(Type, Context, Value, Description) },
        [Key-Description]
    ;   []
    ).

declared_value(Type, Context, Value, Description) :-
    (   Type = a(_)
    ->  with(subject, subject(none, _), Context, Free),
        described(Value, Free, Description)
    ;   Type = list(Element)
    ->  maplist(declared_value(Element, Context), Value, Description)
    ;   Description = Value
    ).
