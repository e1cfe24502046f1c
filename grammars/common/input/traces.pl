:- module(common_traces, [traces//7, rivals_ahead/5]).
:- use_module('../language').
:- use_module('../licences/reference').
:- use_module('../licences/referents').
:- use_module(context).
:- use_module(mentions).
:- use_module(trees).
:- use_module(library(apply), [convlist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/2, append/3, member/2]).

/** <module> What each mention in a statement needs to know of the text around it

A statement goes in, and a `trace` comes out for each referent that might be a pronoun in it.
licences/reference.pl has the conditions, and mentions.fug reads these features:

| `previous`, `next` | The entity's traces on either side. |
| `antecedent`       | For a referent that is no entity, the place of the statement that has it. |
| `rivals`           | The places of the latest statements with a rival. |
| `ahead`            | The place of a later statement with a rival, which revision may put first. |
| `unclear`          | Which mentions have a rival in the statement itself: see unclear_here/5. |
| `reach`            | How far from its antecedent a pronoun may stand. |
| `leads`            | The entity is the statement's subject. |
| `new_owner`        | It is a possessor too, where the statement before had a rival as one. |
| `shielded`         | The mention is no antecedent for the next sentence. |
*/

%!  traces(+Statement, +Place, +Context, +Known, +Latest0, -Latest, -Traces)// is det.
%
%   Traces is an assoc from entity(Id), joined(Ids) or `subject` to a trace. The context's
%   `statement` is reading(Rivals, Flags, Ahead), where Rivals is `heeded` or `ignored`.

traces(Tree, Place, Context, Known, Latest0, Latest, Traces) -->
    { context(statement, Context, reading(_, Flags, _)),
      noun_phrases(Tree, inside(Context, Known), Flags, Phrases),
      competitors(Tree, Phrases, Context, Rivals),
      ( memberchk(rival(Who, _, subject, _), Rivals) -> Subject = Who ; Subject = none ),
      mentioned(Tree, all, Direct),
      mentioned_within(Direct, Context, [], Ids),
      Here = here(Place, Phrases, Rivals, Subject, Context, Known, Latest0),
      findall(joined(Members), member(rival(joined(Members), _, _, _), Rivals), Found),
      sort(Found, Groups)
    },
    entity_traces(Ids, Tree, Here, Latest0, Latest1, Pairs, Others),
    joined_traces(Groups, Here, Others, Repeated),
    repeated_trace(Tree, Here, Repeated),
    { list_to_assoc(Pairs, Traces),
      with_lists(Tree, Context, Rivals, Read, Latest1, Listed),
      noted(Read, Place, Subject, Listed, Latest2),
      mentioned(Tree, certain, Certain),
      context(option, Context, Option),
      ( deed(Tree) -> Doer = Subject ; Doer = none ),
      put_assoc(doer, Latest2, Doer, Latest3),
      ( get_assoc(last, Latest0, last(Before, _, _, _, _)) -> true ; Before = none ),
      put_assoc(last_but_one, Latest3, Before, Latest4),
      put_assoc(last, Latest4, last(Place, Subject, Certain, Phrases, Option), Latest)
    }.

% The last statement but one has a phrase of this Class, other than Who.
lingers(Class, Who, Latest) :-
    get_assoc(last_but_one, Latest, Before),
    rival_places(Class, [Who], none, any, Latest, Places),
    member(Place, Places),
    Place == Before,
    !.

% A later "it" may stand for what was done.
deed(node(clause, Pairs)) :-
    has(object, Pairs),
    surface_subject(Pairs, active, _),
    ( has(perfect, Pairs) ; has(progressive, Pairs) ; \+ value(tense, Pairs, present, present) ),
    !.

% A join may list this object with the one before, and a later "they" could be taken for the two.
with_lists(Tree, Context, Rivals, All, Latest0, Latest) :-
    (   once(wording(Tree, node(clause, Pairs))),
        get(object, Pairs, Object)
    ->  get(verb, Pairs, Verb),
        (   get_assoc(object, Latest0, Verb-Earlier),
            \+ same(Earlier, Object)
        ->  competitors(Tree, [np(node(and, [and-[Earlier, Object]]), object, [])], Context, Lists),
            append(Rivals, Lists, All)
        ;   All = Rivals
        ),
        put_assoc(object, Latest0, Verb-Object, Latest)
    ;   All = Rivals,
        put_assoc(object, Latest0, none, Latest)
    ).

% A later mention keeps at most the possessor of the entity's description.
inside(Context, Known, Id, Pairs) :-
    context(entities, Context, Entities),
    get_assoc(Id, Entities, entity(Full, _, _, naming(_, Later, _))),
    ( get_assoc(entity(Id), Known, _) -> Tree = Later ; Tree = Full ),
    once(wording(Tree, node(_, Pairs))).

entity_traces([], _, _, Latest, Latest, Pairs, Pairs) -->
    [].
entity_traces([Id|Ids], Tree, Here, Latest0, Latest, [entity(Id)-Trace|Pairs], Tail) -->
    { Here = here(Place, Phrases, _, Subject, Context, Known, _),
      Who = entity(Id),
      pronoun_class(node(ref, [ref-Id]), Tree, Context, Class, Usual),
      (   Usual == sentence, get_assoc(Who, Latest0, _),
          get_assoc(last, Latest0, last(_, _, Certain, _, _)), \+ memberchk(Id, Certain)
      ->  Reach = possessor             % It does not reach over a statement about something else.
      ;   Usual == topic
      ->  ( get_assoc(last, Latest0, last(_, Who, _, _, _)) -> Reach = free ; Reach = possessor )
      ;   Usual == undergoer
      ->  ( get_assoc(doer, Latest0, Who) -> Reach = possessor ; Reach = free )
      ;   Usual = clear_of(Other)
      ->  ( lingers(Other, Who, Latest0) -> Reach = sentence ; Reach = free )
      ;   Reach = Usual
      ),
      context(option, Context, Option),
      (   get_assoc(Who, Latest0, Earlier-Open)
      ->  ignore(Open = [next-shared(Trace)]),
          Previous = [previous-shared(Earlier)]
      ;   Previous = []
      ),
      ( Subject == Who -> Leads = [leads-yes] ; Leads = [] ),
      ( new_indefinite(Id, Context, Known) -> New = true ; New = false ),
      ( shields(Id, Phrases, New) -> Shielded = [shielded-yes] ; Shielded = [] ),
      (   Previous \== [], findall(x, member(np(node(ref, [ref-Id]), _, _), Phrases), [_]),
          % A rival that is nearer than the antecedent is tried first, whatever the verb.
          get_assoc(last, Latest0, last(_, _, _, Last, _)),
          memberchk(np(node(ref, [ref-Id]), _, _), Last),
          wanted(node(ref, [ref-Id]), Tree, Context, Kinds)
      ->  Wanted = Kinds
      ;   Wanted = any
      ),
      rivalry(Who, Class, [Who], Wanted, Here, Rivalry),
      ( changes_owner(Who, Class, Here) -> Owner = [new_owner-yes] ; Owner = [] ),
      append([Previous, Leads, Shielded, Owner, Rivalry], Stated),
      append([place-shared(Place), option-Option, reach-Reach|Stated], Later, Features),
      put_assoc(Who, Latest0, Trace-Later, Latest1)
    },
    [trace(Trace, Features)],
    entity_traces(Ids, Tree, Here, Latest1, Latest, Pairs, Tail).

% "Al took Bo's car and sold his bike" would seem to go on with Bo's things.
changes_owner(Who, Class, here(_, _, Rivals, Who, Context, _, Latest)) :-
    memberchk(rival(Who, _, possessor, _), Rivals),
    get_assoc(last, Latest, last(_, Who, _, Phrases, _)),
    member(np(Other, possessor, Flags), Phrases),
    Other \= node(pronoun, _),
    competitors(Other, [np(Other, possessor, Flags)], Context, [Rival]),
    competes(Class, [Who], Rival),
    !.

new_indefinite(Id, Context, Known) :-
    \+ get_assoc(entity(Id), Known, _),
    context(entities, Context, Entities),
    get_assoc(Id, Entities, entity(Tree, _, _, _)),
    once(wording(Tree, First)),
    \+ definite(First).

joined_traces([], _, Pairs, Pairs) -->
    [].
joined_traces([joined(Ids)|Groups], Here, Pairs, Tail) -->
    { Here = here(Place, _, Rivals, _, Context, _, Latest),
      findall(entity(Id), member(Id, Ids), Members)
    },
    (   { joined_class(Ids, Context, Class),
          get_assoc(last, Latest, last(Before, _, Certain, Phrases, null)),
          forall(member(Id, Ids), ( memberchk(Id, Certain), \+ shields(Id, Phrases, true) )),
          % "Al or Bo called. We thanked them" would be the caller.
          \+ ( member(np(node(ref, _), _, Flags), Phrases), memberchk(either, Flags) ),
          % "Al and Bo blamed them" would be others.
          forall(member(Member, Members), findall(x, member(rival(Member, _, _, _), Rivals), [_]))
        }
    ->  { rivalry(joined(Ids), Class, [joined(Ids)|Members], any, Here, Rivalry),
          Pairs = [joined(Ids)-Trace|Rest]
        },
        [trace(Trace, [place-shared(Place), antecedent-shared(Before)|Rivalry])]
    ;   % Al and Bo sold their house.
        { findall(At, member(rival(joined(Ids), _, At, _), Rivals), [subject, Second|Later]),
          forall(member(At, [Second|Later]), memberchk(At, [possessor, inner])),
          joined_class(Ids, Context, Class)
        }
    ->  { rivalry(joined(Ids), Class, [joined(Ids)|Members], any, Here, Rivalry),
          Pairs = [joined(Ids)-Trace|Rest]
        },
        [trace(Trace, [place-shared(Place), leads-yes|Rivalry])]
    ;   { Pairs = Rest }
    ),
    joined_traces(Groups, Here, Rest, Tail).

repeated_trace(Tree, Here, Pairs) -->
    { Here = here(Place, _, _, Who, Context, _, Latest) },
    (   { Tree = node(clause, Clause),
          get_assoc(last, Latest, last(Before, Who, _, _, null)),
          surface_subject(Clause, active, _),
          get(subject, Clause, Subject),
          repeatable(Subject),
          pronoun_class(Subject, Tree, Context, Class, free)
        }
    ->  { rivalry(Who, Class, [Who], any, Here, Rivalry),
          Pairs = [subject-Trace]
        },
        [trace(Trace, [place-shared(Place), antecedent-shared(Before)|Rivalry])]
    ;   { Pairs = [] }
    ).

rivalry(Who, Class, Own, Wanted, here(_, _, Rivals, Subject, Context, _, Latest), Features) :-
    context(statement, Context, reading(Heed, _, Ahead)),
    (   Heed == ignored
    ->  Features = []
    ;   findall(When-yes, unclear_here(Who, Class, Own, Rivals, When), Found),
        sort(Found, Unclear),
        rival_places(Class, Own, Subject, Wanted, Latest, Places),
        distinct_places(Places, none, [first, middle, last], Behind, []),
        convlist(place_ahead(Class, Own), Ahead, Later),
        distinct_places(Later, none, [first, last], Before, []),
        convlist(stated, [unclear-Unclear, rivals-Behind, ahead-Before], Features)
    ).

stated(Key-[Pair|Pairs], Key-fd([Pair|Pairs])).

% More than the latest, which may be dropped, or change places with the one before it.
distinct_places(Places, Last, Keys) -->
    (   { Places = [Place|Earlier], Keys = [Key|Others] }
    ->  (   { Place == Last }
        ->  distinct_places(Earlier, Last, Keys)
        ;   [Key-shared(Place)],
            distinct_places(Earlier, Place, Others)
        )
    ;   []
    ).

place_ahead(Class, Own, Place-Rivals, Place) :-
    member(Rival, Rivals),
    competes(Class, Own, Rival),
    !.

%!  rivals_ahead(+Statement, +Place, +Known, +Context0, -Context) is det.
%
%   Context is for what comes before Statement in the first draft, but may come after it.

rivals_ahead(Tree, Place, Known, Context0, Context) :-
    context(statement, Context0, reading(Heed, Flags, Ahead)),
    noun_phrases(Tree, inside(Context0, Known), [], Phrases),
    competitors(Tree, Phrases, Context0, Rivals),
    with(statement, reading(Heed, Flags, [Place-Rivals|Ahead]), Context0, Context).
