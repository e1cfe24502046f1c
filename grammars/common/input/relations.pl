:- module(common_relations, [relation_facts/6]).
:- use_module('../language').
:- use_module('../licences/connectives').
:- use_module('../licences/phrases').
:- use_module('../licences/shared_subjects').
:- use_module('../licences/statements').
:- use_module(elaborations).
:- use_module(sharing).
:- use_module(trees).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, selectchk/3]).

/** <module> What the two halves of a relation have in common

A relation's nucleus and satellite go in, and features for relations.fug come out. A sequence whose
halves have one subject gets shares-subject, which allows "She came in and then sat down".
*/

%!  relation_facts(+Relation, +Pairs, +Context, -Nucleus, -Satellite, -Facts) is det.
%
%   Facts are features of the relation's description. The halves come back with what an
%   elaboration is about marked in them, and with an aim as an infinitive where it can be one.

relation_facts(elaboration, Pairs, Context, Nucleus, Satellite, Facts) :-
    embeddable(Pairs, Nucleus, Satellite, Head, Found),
    !,
    agreement(Head, Context, agreement(Person, Number, _)),
    relative_gender(Head, node(relation, Pairs), Context, Gender),
    (   get(missing, Found, subject),
        tense(Nucleus, Tense),
        \+ ( part(Nucleus, Part), coordination(Part, _, Members), memberchk(host(_, _), Members) ),
        forall(wording(Satellite, Wording),
               (   Wording = node(clause, Clause),
                   may_reduce(Clause, no, Tense, Where),
                   ( Where == anywhere -> true ; hosted_by_theme(Nucleus) )
               ))
    ->  Rest = [reducible-anywhere|Found]
    ;   Rest = Found
    ),
    Facts = [ prefers-join, head-fd([person-Person, number-Number]), gender-Gender|Rest ].
relation_facts(Relation, Pairs, _, Nucleus, Satellite, [prefers-Prefers|Facts]) :-
    halves(Pairs, Nucleus1, Satellite1),
    inner_wording(Relation, Nucleus1, Nucleus0),
    (   Relation == condition
    ->  inner_wording(Relation, Satellite1, Satellite0)
    ;   Satellite0 = Satellite1
    ),
    (   Relation == purpose,
        infinitive(Nucleus0, Satellite0, Satellite)
    ->  Nucleus = Nucleus0,
        Facts = [form-infinitive|Others]
    ;   in_reading_order(Relation, Nucleus0-Satellite0, Earlier-Later0),
        chain(Relation, Pairs, Earlier, Later0, Later, Facts, Others),
        in_reading_order(Relation, Nucleus-Satellite, Earlier-Later)
    ),
    findall(Fact, fact(Relation, Nucleus, Satellite, Fact), Found),
    crowding(Relation, Pairs, Found, Others),
    (   (   Relation == elaboration
        ;   nested(Nucleus)
        ;   nested(Satellite)
        ;   \+ has(adjoinable, Others)
        )
    ->  Prefers = split
    ;   Prefers = join
    ).

% See licences/extents.pl. In two sentences, the nucleus usually comes first only before an aim.
crowding(Relation, Pairs, Found, Facts) :-
    (   get(crowded, Pairs, Half), has(adjoinable, Found), \+ has(tied, Found)
    ->  ( Relation == purpose -> Usual = nucleus ; Usual = satellite ),
        ( memberchk(Half, [Usual, both]) -> Facts = [tied-yes|Found] ; Facts = [crowded-yes|Found] )
    ;   % "This is because" reaches over one sentence on either side.
        ( get(satellite, Pairs, series([_, _|_])) ; get(nucleus, Pairs, series([_, _|_])) )
    ->  Facts = [crowded-yes|Found]
    ;   Facts = Found
    ).

in_reading_order(Relation, Nucleus-Satellite, Halves) :-
    (   memberchk(Relation, [cause, concession])
    ->  Halves = Satellite-Nucleus
    ;   Halves = Nucleus-Satellite
    ).

% In a chain of one relation, every other link `repeats`, and so takes another connective.
chain(Relation, Pairs, Earlier, Later0, Later, Facts, Others) :-
    (   ( has(repeats, Pairs) ; ends_in_usual(Relation, Earlier) )
    ->  Facts = [repeats-yes|Others],
        Later = Later0
    ;   Facts = Others,
        (   Later0 = node(relation, Inner), get(relation, Inner, Relation)
        ->  Later = node(relation, [repeats-yes|Inner])
        ;   Later = Later0
        )
    ).

ends_in_usual(Relation, node(relation, Pairs)) :-
    get(relation, Pairs, Relation),
    halves(Pairs, Nucleus, Satellite),
    in_reading_order(Relation, Nucleus-Satellite, Earlier-_),
    ( Relation == sequence -> true ; Earlier = node(relation, _) ),
    \+ ends_in_usual(Relation, Earlier).

fact(purpose, Nucleus, _, tense-Tense) :-
    tense(Nucleus, Tense).
% Its satellite may open with a conjunction of its own: "This is because because ...".
fact(_, _, Satellite, stacked-yes) :-
    once(( wording(Satellite, node(relation, Pairs)), get(relation, Pairs, Own),
           memberchk(Own, [cause, concession]) )).
fact(_, Nucleus, _, heavy-yes) :-
    nested(Nucleus).
fact(Relation, Nucleus, Satellite, shares-Elided) :-
    memberchk(Relation, [sequence, contrast, elaboration]),
    core(Nucleus, First),
    core(Satellite, Second),
    licensed(may_share_subject, First, Second),
    (   Relation == elaboration
    ->  licensed(may_join_predicates, First, Second)
    ;   licensed(may_link_predicates, First, Second)
    ),
    (   Relation == sequence, may_share_auxiliary([First, Second])
    ->  Elided = auxiliary
    ;   Elided = subject
    ).
fact(Relation, Nucleus, Satellite, leads-yes) :-
    \+ memberchk(Relation, [sequence, elaboration]),
    \+ may_trail(Relation, Nucleus, Satellite).
fact(sequence, Nucleus, Satellite, comma-(',')) :-
    once(( nested(Nucleus) ; nested(Satellite) ; wording(Nucleus, First), ends_in_list(First) )).
fact(_, Nucleus, _, mood-Mood) :-
    mood(Nucleus, Mood).
fact(Relation, Nucleus, Satellite, adjoinable-yes) :-
    may_combine(Relation, Nucleus, Satellite).
fact(Relation, Nucleus, Satellite, tied-yes) :-
    \+ may_split(Relation, Nucleus, Satellite),
    (   Relation == condition
    ->  true
    ;   mood(Satellite, Mood), memberchk(Mood, [statement, fragment]),
        \+ canned_sentence(Satellite)
    ).
fact(Relation, Nucleus, Satellite, barrier-yes) :-
    memberchk(Relation, [sequence, contrast, elaboration]),
    \+ may_precede(Nucleus, Satellite).
fact(Relation, Nucleus, Satellite, may-fd(Licences)) :-
    findall(Licence-yes, licence(Relation, Nucleus, Satellite, Licence), Licences),
    Licences \== [].

licence(Relation, Nucleus, Satellite, Licence) :-
    (   may_lead(Relation, Nucleus, Satellite), Licence = lead
    ;   memberchk(Relation, [cause, concession]),
        may_reverse(Relation, Nucleus, Satellite),
        ( Licence = reverse ; may_precede(Satellite, Nucleus), Licence = coordinate )
    ;   connective(Relation, Nucleus, Satellite, Licence)
    ).

nested(Tree) :-
    core(Tree, Core),
    wording(Core, Wording),
    (   Wording = series(_)
    ;   Wording = node(relation, Pairs),
        \+ ( get(relation, Pairs, purpose), \+ phrase_in(Wording, _, node(relation, _)) )
    ),
    !.

% "She ran to catch the bus": the aim has no subject, or has that of the nucleus.
infinitive(Nucleus, optional(Tree0), optional(Tree)) :-
    infinitive(Nucleus, Tree0, Tree).
infinitive(Nucleus, one_of(Path, Trees0), one_of(Path, Trees)) :-
    maplist(infinitive(Nucleus), Trees0, Trees).
infinitive(Nucleus, node(clause, Pairs), node(clause, [form-infinitive|Rest])) :-
    \+ ( member(Key, [modal, question, mood, existential]), has(Key, Pairs) ),
    value(form, Pairs, infinitive, infinitive),
    (   get(subject, Pairs, Subject)
    ->  (   surface_subject(Pairs, active, _),
            ( referring(Subject) -> true ; universal(Subject) ),
            forall(wording(Nucleus, Main), doer(Main, Subject))
        ->  selectchk(subject-_, Pairs, Others),
            Rest = [controller-Subject|Others]
        ;   has(form, Pairs),
            Rest = Pairs
        )
    ;   (   has(form, Pairs)
        ;   \+ ( member(Key, [tense, voice, perfect, progressive]), has(Key, Pairs) )
        )
    ->  Rest = Pairs
    ).

doer(node(clause, Pairs), Subject) :-
    (   get(subject, Pairs, Doer)
    ->  surface_subject(Pairs, active, _),
        same(Doer, Subject)
    ;   get(mood, Pairs, imperative),
        addressed(Pairs, Subject)
    ).

tense(Tree, Tense) :-
    once(wording(Tree, First)),
    (   First = node(relation, Pairs)
    ->  get(nucleus, Pairs, Nucleus),
        tense(Nucleus, Tense)
    ;   First = node(_, Pairs)
    ->  value(tense, Pairs, present, Tense)
    ;   Tense = present
    ).
