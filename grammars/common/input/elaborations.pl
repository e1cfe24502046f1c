:- module(common_elaborations,
          [halves/3, embeddable/5, core/2, loosened/2, hosted_by_theme/1]).
:- use_module('../language').
:- use_module('../licences/phrases').
:- use_module('../licences/relatives').
:- use_module('../licences/statements').
:- use_module(sharing).
:- use_module(trees).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [last/2, member/2, nextto/3, select/4, selectchk/3]).
:- autoload(library(solution_sequences), [call_nth/2]).

/** <module> Where an elaboration could stand as a relative clause

The *host* is the phrase of the nucleus that the relative clause follows. The *anchor* is the phrase
of the satellite that means the same, and goes unsaid. Either is marked as host(Tree, Description),
so that the relation can reach its description.
*/

%!  halves(+Relation:list, -Nucleus, -Satellite) is det.
%
%   A nucleus is never dropped by itself.

halves(Pairs, Nucleus, Satellite) :-
    get(nucleus, Pairs, First),
    get(satellite, Pairs, Second),
    required(First, Nucleus),
    single(Second, Satellite).

required(Tree0, Tree) :-
    single(Tree0, Single),
    ( Single = optional(Inner) -> required(Inner, Tree) ; Tree = Single ).

single(series([Tree0]), Tree) :- !, single(Tree0, Tree).
single(Tree, Tree).

%!  embeddable(+Elaboration:list, -Nucleus, -Satellite, -Head, -Features) is semidet.
%
%   Head is what both halves speak of. Features name the `host`, the `anchor` and what is `missing`.

embeddable(Pairs, Nucleus, Satellite, Head, [host-shared(Host)|Features]) :-
    few_relatives(Pairs),
    halves(Pairs, Nucleus0, Satellite0),
    mood(Satellite0, statement),
    anchor(Satellite0, Satellite, Head, Features),
    (   get(host, Pairs, Host)
    ->  get(head, Pairs, Head),
        Nucleus = Nucleus0
    ;   may_host(Head),
        relatable(Head, Nucleus0, Satellite0),
        known(series([Nucleus0, Satellite0])),
        hosted(Nucleus0, Head, Host, Nucleus),
        ( hosted_by_theme(Nucleus) -> true ; may_end_clause(Head, Nucleus0, Satellite0) )
    ),
    !.

% No reader follows a sentence with more than three of them.
few_relatives(Pairs) :-
    \+ call_nth(loose_part(Pairs), 4).

loose_part(Term) :-
    (   Term = relation-Relation
    ->  Relation == elaboration
    ;   Term = restrictive-Value
    ->  Value == no
    ;   compound(Term),
        arg(_, Term, Inner),
        nonvar(Inner),
        loose_part(Inner)
    ).

anchor(optional(Tree0), optional(Tree), Head, Features) :-
    !,
    anchor(Tree0, Tree, Head, Features).
% ..., which is a hotel and has 40 rooms
anchor(series(Trees), series(Trees), Head, [missing-subject]) :-
    !,
    ( Trees = [First, _] ; Trees = [First, _, _] ),
    maplist(arg(1), Trees, Kinds),
    \+ ( member(Kind, Kinds), Kind \== clause ),
    forall(nextto(Tree, Next, Trees), \+ shares(Tree, Next, none)),
    anchor(First, _, Head, [missing-subject|_]).
anchor(Satellite, Satellite, Head, [missing-Missing, anchor-Role]) :-
    core(Satellite, Core),
    member(Role, [subject, object, recipient]),
    findall(Found-Gap,
            ( wording(Core, Wording),
              ( gappable(Wording, Role, Phrase, Each) -> Found = Phrase, Gap = Each ; Gap = none )
            ),
            [Head-Missing|Others]),
    Missing \== none,
    forall(member(Other-Gap, Others), ( Gap == Missing, same(Other, Head) )).
% ..., in which Anna works
anchor(node(clause, Pairs0), node(clause, Pairs), Head, Features) :-
    inside(Pairs0, Pairs, node(prep, Prep), host(node(prep, Prep), Anchor)),
    Prep = [_, _],
    get(object, Prep, Head),
    get(prep, Prep, Word),
    atom(Word),
    nameable(Head),
    Features = [missing-prep, anchor-shared(Anchor), prep-Word].
% ..., whose car is red
anchor(node(clause, Pairs0), node(clause, Pairs), Head, Features) :-
    Features = [missing-possessor, anchor-shared(Anchor)],
    \+ has(existential, Pairs0),
    \+ ( get(modifiers, Pairs0, Modifiers), member(Each, Modifiers), position(Each, front) ),
    theme(Pairs0, Role, node(noun, Noun)),
    \+ has(det, Noun),
    \+ has(predet, Noun),
    get(possessor, Noun, Head),
    nameable(Head),
    \+ heavy(Head),
    select(Role-_, Pairs0, Role-node(noun, [possessor-host(Head, Anchor)|Noun]), Pairs).

gappable(node(clause, Pairs), Role, Phrase, Missing) :-
    \+ has(existential, Pairs),
    get(Role, Pairs, Phrase),
    nameable(Phrase),
    (   surface_subject(Pairs, _, Role)
    ->  \+ get(elaborated, Pairs, theme),
        Missing = subject
    ;   \+ has(elaborated, Pairs),
        Missing = object
    ).

% Leaving the phrase unsaid loses nothing that its host lacks.
nameable(Phrase) :-
    Phrase \= node(pronoun, _),
    Phrase \= node(ref, [_, _|_]),
    referring(Phrase).

% The search keeps to what is always said, and leaves alone a phrase that has a relative clause.
hosted(Tree, Head, Host, host(Tree, Host)) :-
    Tree \= host(_, _),
    same(Head, Tree),
    \+ ( Tree = node(_, Pairs), has(relative, Pairs) ),
    !.
hosted(node(Kind, Pairs0), Head, Host, node(Kind, Pairs)) :-
    \+ ( Kind == relation,
         get(relation, Pairs0, elaboration),
         embeddable(Pairs0, _, _, Taken, _),
         same(Taken, Head) ),
    memberchk(Kind, [clause, relation, prep, subordinate, adjective, and]),
    inside(Pairs0, Pairs, Inner0, Inner),
    % After the last member of a list, it would seem to be about them all.
    \+ ( get(and, Pairs0, Members), last(Members, Last), Last == Inner0, same(Head, Last) ),
    hosted(Inner0, Head, Host, Inner),
    !.

%!  hosted_by_theme(+Nucleus) is semidet.
%
%   The host stands before the main verb.

hosted_by_theme(node(Kind, Pairs)) :-
    (   Kind == relation
    ->  ( get(nucleus, Pairs, Half) ; get(satellite, Pairs, Half) ),
        hosted_by_theme(Half)
    ;   theme(Pairs, _, Theme),
        marked(Theme)
    ),
    !.

inside(Pairs0, Pairs, Inner0, Inner) :-
    member(Key, [subject, object, recipient, complement, modifiers, nucleus, clause, than, and]),
    once(select(Key-Value0, Pairs0, Key-Value, Pairs)),
    (   is_list(Value0)
    ->  select(Inner0, Value0, Inner, Value)
    ;   Inner0 = Value0,
        Inner = Value
    ).

%!  core(+Tree, -Core) is det.
%
%   An elaboration that can be a relative clause joins its neighbours as its main clause would. Core
%   is then that clause, with `elaborated` saying whether the host is its `theme`.

core(optional(Tree), optional(Core)) :-
    !,
    core(Tree, Core).
core(Tree, node(clause, [elaborated-Where|Clause])) :-
    (   Tree = node(relation, Pairs),
        get(relation, Pairs, elaboration)
    ->  true
    ;   loosened(Tree, node(relation, Pairs))
    ),
    embeddable(Pairs, Nucleus, _, _, _),
    (   Nucleus = node(clause, Clause)
    ->  true
    ;   core(Nucleus, node(clause, Clause))
    ),
    !,
    (   ( get(elaborated, Clause, theme) ; theme(Clause, _, Theme), marked(Theme) )
    ->  Where = theme
    ;   Where = elsewhere
    ).
core(Tree, Tree).

marked(host(_, _)) :-
    !.
marked(Tree) :-
    phrase_in(Tree, _, Inner),
    marked(Inner).

%!  loosened(+Statement, -Elaboration) is semidet.
%
%   A non-restrictive relative clause is an elaboration too, and so may become a sentence.

loosened(node(clause, Pairs0), node(relation, Elaboration)) :-
    loose_relative(Pairs0, Pairs, host(Phrase, Host), Head, Relative),
    few_relatives(Pairs0),
    mood(node(clause, Pairs0), statement),
    may_detach(Phrase, node(clause, Pairs)),
    filled(Relative, Head, Satellite),
    Elaboration = [ relation-elaboration, nucleus-node(clause, Pairs), satellite-Satellite,
                    host-Host, head-Head ],
    embeddable(Elaboration, _, _, _, _),
    !.

loose_relative(Pairs0, Pairs, Host, Head, Relative) :-
    inside(Pairs0, Pairs, node(Kind, Inner0), Inner),
    (   selectchk(relative-Relative, Inner0, Rest),
        forall(wording(Relative, node(_, Clause)),
               ( get(restrictive, Clause, no) ; get(restrictive, Rest, no) )),
        \+ has(appositive, Rest),
        known_by(Kind, Rest, Head),
        include(not_restrictive, Rest, Kept),
        Host = host(node(Kind, Kept), _),
        Inner = Host
    ;   Kind == prep,
        loose_relative(Inner0, Prep, Host, Head, Relative),
        Inner = node(prep, Prep)
    ).

not_restrictive(Key-_) :-
    Key \== restrictive.

known_by(ref, Pairs, node(ref, [ref-Id])) :-
    get(ref, Pairs, Id).
known_by(name, Pairs, node(name, Kept)) :-
    \+ has(modifiers, Pairs),
    include(naming, Pairs, Kept).
known_by(noun, Pairs, node(noun, [det-The|Kept])) :-
    word_for(definite, The),
    value(det, Pairs, The, Determiner),
    values(det, Usual),
    memberchk(Determiner, Usual),
    ( has(det, Pairs) ; has(possessor, Pairs) ),
    \+ has(count, Pairs),
    \+ ( has(modifiers, Pairs), Determiner == The ),
    include(naming, Pairs, Kept).

naming(Key-_) :-
    memberchk(Key, [ noun, name, verbatim, opaque, number, gender, plural_form, possessor,
                     adjectives, ordinal, wrap ]).

filled(optional(Relative), Head, optional(Statement)) :-
    filled(Relative, Head, Statement).
filled(node(clause, Pairs), Head, node(clause, [Gap-Head|Rest])) :-
    selectchk(gap-Gap, Pairs, Rest),
    memberchk(Gap, [subject, object, recipient]),
    \+ ( member(Key, [Gap, form, parenthetical]), has(Key, Pairs) ).
