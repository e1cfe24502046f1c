:- module(dcg_start,
          [ start_goal/5
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).
:- use_module(goals, [extended/3]).
:- use_module(grammar).
:- use_module(reader, [read_data/5]).

/** <module> The start goal, and where the meaning goes in it

The user's `start` setting goes in, or else the first rule's head is taken. Out come a goal and its
variable for the meaning: for "s(decl, Meaning)", that is the second argument.
*/

%!  start_goal(+Grammar0, +Stated, -Grammar, -Goal, -Meaning) is det.
%
%   Stated is the user's text, or `default` for the first rule's head. Meaning is a variable of
%   Goal, which is a nonterminal in Grammar even if its word lists are threaded by hand.

start_goal(Grammar0, Stated, Grammar, Goal, Meaning) :-
    (   threaded_start(Grammar0, Stated, Clause)
    ->  with_clause(Clause, Grammar0, Grammar1),
        Goal = start_goal(Meaning)
    ;   Grammar1 = Grammar0,
        start_goal(Grammar0, Stated, Goal, Meaning)
    ),
    functor(Goal, Name, Visible),
    Arity is Visible + 2,
    with_nonterminal(Name/Arity, Grammar1, Grammar).

% A goal with all its arguments, as in s(Meaning, S0, S) or sentence(Meaning, Words, [], [], []).
threaded_start(Grammar, Stated, clause((start_goal(Meaning, Words, Rest) :- Goal), Place, [])) :-
    Stated \== default,
    get_dict(module, Grammar, Module),
    read_data(Stated, [module(Module)], start, Term, Names),
    (   subsumes_term(_/_, Term),
        Term = Name/3,
        atom(Name)
    ->  functor(Goal, Name, 3)
    ;   Goal = Term
    ),
    compound(Goal),
    functor(Goal, Name, Arity),
    predicate_clauses(Grammar, Name/Arity, [clause(_, Place, _)|_]),
    \+ is_defined(Grammar, Goal),
    (   selectchk('Words'=Words, Names, Others0)
    ->  ( selectchk('Rest'=Rest, Others0, Others) -> true ; Rest-Others = []-Others0 ),
        Visible = Goal
    ;   Goal =.. [Name|Arguments],
        once(append(Own, [Words, Rest], Arguments)),
        var(Words),
        ( var(Rest) ; Rest == [] ),
        Visible =.. [Name|Own],
        exclude(names_one_of([Words, Rest]), Names, Others)
    ),
    !,
    meaning_variable(Visible, Others, Meaning).

names_one_of(Variables, _=Variable) :-
    member(Same, Variables),
    Same == Variable,
    !.

start_goal(Grammar, default, Goal, Meaning) :-
    !,
    get_dict(first, Grammar, First),
    (   First == []
    ->  raise(grammar, dcg(no_rules))
    ;   functor(First, Name, Arity),
        with_meaning_last(Grammar, Name, Arity, Goal, Meaning)
    ).
start_goal(Grammar, Stated, Goal, Meaning) :-
    get_dict(module, Grammar, Module),
    read_data(Stated, [module(Module)], start, Term, Names),
    (   \+ callable(Term)
    ->  raise(input, dcg(bad_start(Stated)))
    ;   stated_goal(Grammar, Term, Names, Goal, Meaning)
    ->  true
    ;   unknown_start(Grammar, Term)
    ).

stated_goal(Grammar, Name//Arity, _, Goal, Meaning) :-
    atom(Name),
    integer(Arity),
    !,
    defined(Grammar, Name, Arity),
    with_meaning_last(Grammar, Name, Arity, Goal, Meaning).
stated_goal(Grammar, Term, Names, Goal, Meaning) :-
    plain_category(Term, Goal),
    !,
    is_defined(Grammar, Goal),
    meaning_variable(Goal, Names, Meaning).
stated_goal(Grammar, Term, Names, Goal, Meaning) :-
    ( atom(Term) ; \+ get_dict(slashed, Grammar, []), \+ memberchk('Meaning'=_, Names) ),
    extended(Term, [Meaning], Goal),
    is_defined(Grammar, Goal),
    !.
stated_goal(Grammar, Name, _, Goal, Meaning) :-
    atom(Name),
    !,
    once(defined(Grammar, Name, Arity)),
    with_meaning_last(Grammar, Name, Arity, Goal, Meaning).
stated_goal(Grammar, Goal, Names, Goal, Meaning) :-
    is_defined(Grammar, Goal),
    meaning_variable(Goal, Names, Meaning).

% Only the slash notation, or a single argument, says which argument is the meaning.
with_meaning_last(Grammar, Name, Arity, Goal, Meaning) :-
    (   ( Arity =:= 1 ; Arity > 1, \+ get_dict(slashed, Grammar, []) )
    ->  functor(Goal, Name, Arity),
        arg(Arity, Goal, Meaning)
    ;   raise(input, dcg(start_needed(Name, Arity)))
    ).

meaning_variable(Goal, Names, Meaning) :-
    exclude(is_anonymous, Names, Named),
    (   ( memberchk('Meaning'=Meaning, Names) ; Named = [_=Meaning] )
    ->  true
    ;   term_variables(Goal, [Meaning])
    ->  true
    ;   functor(Goal, Name, Arity),
        raise(input, dcg(start_needed(Name, Arity)))
    ).

is_anonymous(Name=_) :-
    sub_atom(Name, 0, _, _, '_').

is_defined(Grammar, Goal) :-
    functor(Goal, Name, Arity),
    defined(Grammar, Name, Arity),
    !.

defined(Grammar, Name, Arity) :-
    predicate_clauses(Grammar, Name/Full, _),
    Full >= 2,
    Arity is Full - 2.

unknown_start(Grammar, Term) :-
    (   ( Term = Category/_ ; Term = Category//_ ),
        callable(Category)
    ->  functor(Category, Name, _)
    ;   functor(Term, Name, _)
    ),
    (   defined(Grammar, Name, Arity)
    ->  raise(input, dcg(start_needed(Name, Arity)))
    ;   findall(Known,
                ( predicate_clauses(Grammar, Known/Full, _), is_nonterminal(Grammar, Known/Full) ),
                Names),
        raise(input, unknown(nonterminal, Name, Names))
    ).
