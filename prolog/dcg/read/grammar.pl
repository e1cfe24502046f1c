:- module(dcg_grammar,
          [ grammar_from_files/4,
            predicate_clauses/3,
            is_nonterminal/2,
            is_changing/2,
            is_mentioned/2,
            plain_category/2,
            clause_parts/3,
            native_clauses/3,
            plain_clause/2,
            with_nonterminal/3,
            with_clause/3
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs)).
:- use_module('../../core/errors').
:- use_module(expansion).
:- use_module(goals).
:- use_module(reader).
:- use_module(tokens, [literal_tokens/3, may_be_spelt/1, token_kind/4]).

/** <module> A grammar as it was written

Files go in, and the clauses that reader.pl finds in them come out sorted into tables.

A grammar is a dict: its `module`, `declarations`, the kind of its `tokens`, its `first` rule's
head, the nonterminals that are `slashed`, and tables by Name/Arity, where the arity counts the two
word lists of a nonterminal. Each clause is clause(Term, Place, VariableNames). In Term,
`np(Number)/Meaning` has become `np(Number, Meaning)`, and text in quotes has become a list.
`globals` has the values that loading gave to global variables. `spelt` lists the files again if
they were taken for a grammar of words, but could be one of characters.
*/

%!  grammar_from_files(+Files, +Module, +Tokens, -Grammar:dict) is det.
%
%   Tokens is `words`, `characters` or `auto`.

grammar_from_files(Files, Module, Tokens, Grammar) :-
    set_module(Module:base(system)),
    read_grammar(Files, Module, Read, Declarations),
    expanded(Read, Declarations, Module, Expanded, Globals),
    findall(Indicator, slashed(Expanded, Indicator), Found),
    sort(Found, Slashed),
    (   Slashed == []
    ->  Slash = false
    ;   Slash = true
    ),
    convlist(standard_clause(Slash), Expanded, Standard),
    separate_scopes(Standard, Scoped),
    findall(Term, member(clause(Term, _, _, _), Scoped), Terms),
    token_kind(Tokens, Terms, Declarations, Kind),
    maplist(keyed_clause(Kind), Scoped, Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Predicates),
    set_of(Terms, nonterminal_in, Nonterminals),
    set_of(Terms, mention_in, Mentioned),
    set_of(Terms, changed_in, Changed),
    (   memberchk((FirstLeft --> _), Terms)
    ->  clause_parts((FirstLeft --> []), First, _)
    ;   member((Threaded :- _), Terms),
        Threaded =.. [Name, Meaning, _, _]
    ->  First =.. [Name, Meaning]
    ;   First = []
    ),
    ( Tokens-Kind == auto-words, may_be_spelt(Terms) -> Spelt = Files ; Spelt = [] ),
    Grammar = grammar{ module:Module, declarations:Declarations, tokens:Kind, slashed:Slashed,
                       first:First, predicates:Predicates, nonterminals:Nonterminals,
                       mentioned:Mentioned, changed:Changed, globals:Globals, spelt:Spelt
                     }.

slashed(Clauses, Indicator) :-
    member(clause(Term, _, _, _), Clauses),
    subsumes_term((_/_ --> _), Term),
    Term = (Left --> _),
    plain_category(Left, Nonterminal),
    nonterminal_indicator(Nonterminal, Indicator).

% Fails for a clause that belongs to another program's module, such as a message hook.
standard_clause(Slash, clause(Term0, Scope, Place, Names), clause(Term, Scope, Place, Names)) :-
    (   var(Term0)
    ->  raise(grammar, at(Place, dcg(not_a_clause)))
    ;   Term0 = (Left0 --> Body0)
    ->  (   subsumes_term((_, _), Left0)
        ->  Left0 = (Head0, Pushback),
            Left = (Head, Pushback)
        ;   Head0 = Left0,
            Left = Head
        ),
        own_head(Head0, Scope, Place, Head1),
        daughter(Slash, Place, Head1, Head),
        map_daughters(daughter(Slash, Place), Body0, Body),
        Term = (Left --> Body)
    ;   Term0 = (_ => _)
    ->  committed(Term0, Term1),
        standard_clause(Slash, clause(Term1, Scope, Place, Names), clause(Term, _, _, _))
    ;   Term0 = (Head0 :- Body)
    ->  own_head(Head0, Scope, Place, Head),
        map_goals(checked_goal(Place), Body, _),
        Term = (Head :- Body)
    ;   Slash == true,
        plain_category(Term0, Head)
    ->  Term = (Head --> [])
    ;   own_head(Term0, Scope, Place, Head),
        Term = (Head :- true)
    ).

committed((Left => Body), (Head :- subsumes_term(Pattern, Head), Pattern = Head, Guard, !, Body)) :-
    ( subsumes_term((_, _), Left) -> Left = (Pattern, Guard) ; Pattern-Guard = Left-true ),
    ( callable(Pattern) -> functor(Pattern, Name, Arity), functor(Head, Name, Arity) ; true ).

own_head(Head0, Scope, Place, Head) :-
    (   subsumes_term(_:_, Head0)
    ->  Head0 = Qualifier:Inner,
        ( Qualifier == user ; Qualifier == Scope ),
        !,
        own_head(Inner, Scope, Place, Head)
    ;   ( \+ callable(Head0) ; Head0 = [_|_] ; Head0 = (_, _) ; Head0 = {_} )
    ->  raise(grammar, at(Place, dcg(not_a_clause)))
    ;   Head = Head0
    ).

checked_goal(Place, Goal, Goal) :-
    (   ( var(Goal) ; callable(Goal) )
    ->  true
    ;   raise(grammar, at(Place, dcg(not_a_goal(Goal))))
    ).

daughter(Slash, Place, Daughter0, Daughter) :-
    (   ( var(Daughter0) ; string(Daughter0) ; is_list(Daughter0) )
    ->  Daughter = Daughter0
    ;   ( \+ callable(Daughter0) ; Daughter0 = [_|_] )
    ->  raise(grammar, at(Place, dcg(not_a_daughter(Daughter0))))
    ;   Daughter0 = {Goal}
    ->  map_goals(checked_goal(Place), Goal, _),
        Daughter = Daughter0
    ;   Slash == true,
        plain_category(Daughter0, Plain)
    ->  Daughter = Plain
    ;   Slash == true,
        Daughter0 =.. [Operator, Left, _],
        subsumes_term(_/_, Left),
        current_op(_, _, Operator)
    ->  raise(grammar, at(Place, dcg(loose_semantics(Operator))))
    ;   Daughter = Daughter0
    ).

%!  plain_category(+Slashed, -Nonterminal) is semidet.
%
%   Nonterminal is the category of `Category/Semantics`, with the semantics as its last argument.

plain_category(Category/Semantics, Nonterminal) :-
    callable(Category),
    (   Category = Inner/First
    ->  plain_category(Inner/(First/Semantics), Nonterminal)
    ;   extended(Category, [Semantics], Nonterminal)
    ).

keyed_clause(Kind, clause(Term0, _, Place, Names), Indicator-clause(Term, Place, Names)) :-
    (   Term0 = (Left0 --> Body0)
    ->  map_daughters(listed_literal(Kind), Left0, Left),
        map_daughters(listed_literal(Kind), Body0, Body),
        Term = (Left --> Body),
        clause_parts(Term, Head, _),
        nonterminal_indicator(Head, Indicator)
    ;   Term = Term0,
        Term = (Head :- _),
        functor(Head, Name, Arity),
        Indicator = Name/Arity
    ).

listed_literal(Kind, Daughter0, Daughter) :-
    (   string(Daughter0)
    ->  literal_tokens(Kind, Daughter0, Daughter)
    ;   Kind \== codes,
        compound(Daughter0),
        compound_name_arguments(Daughter0, Name, Arguments0),
        length(Arguments0, Arity),
        memberchk(Name/Arity, [sequence/3, sequence/5, optional/2])
    ->  maplist(map_daughters(listed_literal(Kind)), Arguments0, Arguments),
        compound_name_arguments(Daughter, Name, Arguments)
    ;   Daughter = Daughter0
    ).

nonterminal_indicator(Nonterminal, Name/Arity) :-
    functor(Nonterminal, Name, Visible),
    Arity is Visible + 2.

%!  clause_parts(+Term, -Head, -Body) is det.
%
%   The head of a clause, or that of a grammar rule without its pushback.

clause_parts((Head :- Body), Head, Body).
clause_parts((Left --> Body), Head, Body) :-
    (   Left = (Head, _)
    ->  true
    ;   Head = Left
    ).

set_of(Terms, Relation, Set) :-
    findall(Key-true, ( member(Term, Terms), call(Relation, Term, Key) ), Pairs),
    sort(Pairs, Sorted),
    ord_list_to_assoc(Sorted, Set).

nonterminal_in((Left --> Body), Indicator) :-
    part((Left, Body), Part),
    callable(Part),
    Part \= [_|_],
    Part \= {_},
    nonterminal_indicator(Part, Indicator).

% The goals and daughters of a body, less the control constructs.
part(Body, Part) :-
    (   compound(Body),
        compound_name_arity(Body, Name, Arity),
        memberchk(Name/Arity, [(',')/2, (;)/2, ('|')/2, (->)/2, (*->)/2, (\+)/1])
    ->  arg(_, Body, Inner),
        part(Inner, Part)
    ;   Part = Body
    ).

mention_in(Term, Mention) :-
    arg(_, Term, Side),
    part(Side, Outer),
    compound(Outer),
    Outer \= [_|_],
    (   Outer = {Goals}
    ->  part(Goals, Part),
        compound(Part)
    ;   Part = Outer
    ),
    (   arg(_, Part, Argument),
        sub_term(Data, Argument),
        (   string(Data)
        ->  Mention = string
        ;   callable(Data),
            functor(Data, Name, Arity, _),
            Mention = Name/Arity
        )
    ;   builds(Part, Mention)
    ).

builds(_ =.. List, Mention) :-
    (   nonvar(List),
        List = [Name|_],
        atom(Name)
    ->  Mention = built(Name)
    ;   Mention = built
    ).
builds(functor(_, _, _), built).
builds(compound_name_arguments(_, _, _), built).
builds(atom_concat(_, _, _), built).
builds(atomic_list_concat(_, _), built).
builds(atomic_list_concat(_, _, _), built).
builds(format(_, _, _), built).

changed_in(Term, Name/Arity) :-
    arg(2, Term, Body),
    sub_term(Goal, Body),
    compound(Goal),
    compound_name_arguments(Goal, Verb, [Clause]),
    memberchk(Verb, [assert, asserta, assertz, retract, retractall]),
    callable(Clause),
    (   Clause = (Head :- _)
    ->  callable(Head)
    ;   Head = Clause
    ),
    functor(Head, Name, Arity).

%!  predicate_clauses(+Grammar, ?Indicator, -Clauses) is nondet.

predicate_clauses(Grammar, Indicator, Clauses) :-
    get_dict(predicates, Grammar, Predicates),
    (   ground(Indicator)
    ->  get_assoc(Indicator, Predicates, Clauses)
    ;   gen_assoc(Indicator, Predicates, Clauses)
    ).

%!  is_nonterminal(+Grammar, +Indicator) is semidet.
%
%   The predicate is the head or a daughter of a grammar rule.

is_nonterminal(Grammar, Indicator) :-
    get_dict(nonterminals, Grammar, Set),
    get_assoc(Indicator, Set, _).

%!  with_nonterminal(+Indicator, +Grammar0, -Grammar) is det.
%
%   In Grammar, the last two arguments of the predicate are word lists.

with_nonterminal(Indicator, Grammar0, Grammar) :-
    put_assoc(Indicator, Grammar0.nonterminals, true, Set),
    Grammar = Grammar0.put(nonterminals, Set).

%!  with_clause(+Clause, +Grammar0, -Grammar) is det.
%
%   Grammar has a new predicate, whose one clause(Head :- Body, Place, Names) is Clause.

with_clause(Clause, Grammar0, Grammar) :-
    Clause = clause((Head :- _), _, _),
    functor(Head, Name, Arity),
    put_assoc(Name/Arity, Grammar0.predicates, [Clause], Predicates),
    Grammar = Grammar0.put(predicates, Predicates).

%!  is_mentioned(+Grammar, +Mention) is semidet.
%
%   Some argument in the grammar holds a term with this Name/Arity, or a `string`. Or the grammar
%   builds a term at run time: built(Name), or just `built` where it computes the name too.

is_mentioned(Grammar, Mention) :-
    get_dict(mentioned, Grammar, Set),
    get_assoc(Mention, Set, _).

%!  is_changing(+Grammar, +Indicator) is semidet.
%
%   The grammar asserts or retracts clauses of the predicate.

is_changing(Grammar, Indicator) :-
    get_dict(changed, Grammar, Set),
    get_assoc(Indicator, Set, _).

%!  native_clauses(+Grammar, +Goals:list, -Clauses:list) is det.
%
%   The clauses that Goals may reach when they run as written. Each is clause(Head :- Body, Names).

native_clauses(Grammar, Goals, Clauses) :-
    reached_names(Goals, Grammar, [], Names),
    findall(clause(Plain, Variables),
            ( predicate_clauses(Grammar, Name/_, Written),
              memberchk(Name, Names),
              member(clause(Term, _, Variables), Written),
              plain_clause(Term, Plain)
            ),
            Clauses).

%!  plain_clause(+Term, -Clause) is det.
%
%   Clause is Term, with the two word lists written out if it is a grammar rule.

plain_clause(Term, Clause) :-
    (   Term = (_ --> _)
    ->  dcg_translate_rule(Term, Clause)
    ;   Clause = Term
    ).

reached_names([], _, Names, Names).
reached_names([Goal|Goals], Grammar, Names0, Names) :-
    findall(Name, named(Grammar, Goal, Name), Found),
    sort(Found, Sorted),
    subtract(Sorted, Names0, New),
    findall(Body,
            ( member(Name, New),
              predicate_clauses(Grammar, Name/_, Clauses),
              member(clause(Term, _, _), Clauses),
              arg(2, Term, Body),
              Body \== true
            ),
            Bodies),
    append(New, Names0, Names1),
    append(Bodies, Goals, Agenda),
    reached_names(Agenda, Grammar, Names1, Names).

% A goal that is built at run time may be any of the grammar's.
named(Grammar, Goal, Name) :-
    (   guard_calls(any, Goal, Guarded),
        Guarded \== Goal
    ;   sub_term(Braces, Goal),
        subsumes_term({_}, Braces),
        Braces = {Inner},
        guard_calls(any, Inner, Guarded),
        Guarded \== Inner
    ),
    !,
    predicate_clauses(Grammar, Name/_, _).
named(Grammar, Goal, Name) :-
    sub_term(Term, Goal),
    callable(Term),
    functor(Term, Name, _, _),
    once(predicate_clauses(Grammar, Name/_, _)).
