:- module(dcg_expansion,
          [ expanded/5
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module('../../core/remarks').
:- use_module(builtins, [goal_class/2, is_state/1]).
:- use_module(goals, [extended/3, own_predicate/2]).

/** <module> The part of a grammar that runs while it is loaded

The clauses and directives that were read go in. Out come the clauses that Prolog would hold once it
had run the grammar's term_expansion/2, and the directives that fill its database:
`:- forall(member(W, [cat, dog]), assertz(noun(W)))` gives two facts.
*/

%!  expanded(+Read:list, +Declarations:list, +Module, -Clauses:list, -Globals:list) is det.
%
%   Globals has global(Name, Value) for each global variable that loading has set.

expanded(Read, Declarations, Module, Clauses, Globals) :-
    (   member(clause(Term, _, _, _), Read),
        ( is_hook(Term) ; subsumes_term((:- _), Term) )
    ->  atom_concat(Module, ' expansion', Scratch),
        add_import_module(Scratch, Module, start),
        dynamic(Scratch:term_expansion/2),
        forall(member(dynamic(Indicator), Declarations), own_predicate(Scratch, Indicator)),
        findall(Name, global_name(Read, Name), Found),
        sort(Found, Names),
        maplist(nb_delete, Names),
        partition(is_initialization, Read, Last, First),
        append(First, Last, InOrder),
        phrase(foldl(take(Scratch), InOrder), Held),
        with_asserted(Scratch, Held, Clauses),
        findall(global(Name, Value), ( member(Name, Names), nb_current(Name, Value) ), Globals)
    ;   Clauses = Read,
        Globals = []
    ).

is_hook(Term) :-
    (   subsumes_term((_ :- _), Term)
    ->  arg(1, Term, Qualified)
    ;   Qualified = Term
    ),
    strip_module(Qualified, _, Head),
    subsumes_term(term_expansion(_, _), Head).

is_initialization(clause(Term, _, _, _)) :-
    subsumes_term((:- initialization(_)), Term).

global_name(Read, Name) :-
    member(clause(Term, _, _, _), Read),
    sub_term(Goal, Term),
    ( subsumes_term(nb_setval(_, _), Goal) ; subsumes_term(b_setval(_, _), Goal) ),
    arg(1, Goal, Name),
    atom(Name).

% Gives Reference-Clause, where the reference is that of the clause's copy in Scratch, or `none`.
% A directive or a hook, which is no part of the loaded grammar, is wrapped in spent/1.
take(Scratch, Clause) -->
    { Clause = clause(Term, Scope, Place, Names) },
    (   { \+ subsumes_term((:- _), Term),
          running(Place, Scratch:term_expansion(Term, Expansion))
        }
    ->  { flatten([Expansion], Terms),
          findall(clause(New, Scope, Place, Names), member(New, Terms), Made)
        },
        foldl(hold(Scratch), Made)
    ;   hold(Scratch, Clause)
    ).

hold(Scratch, Clause) -->
    { Clause = clause(Term, _, Place, _) },
    (   { subsumes_term((:- _), Term) }
    ->  { arg(1, Term, Directive), directive(Directive, Scratch, Place) },
        [none-spent(Clause)]
    ;   { catch(copied(Term, Scratch, Reference), error(_, _), fail) -> true ; Reference = none },
        ( { is_hook(Term) } -> [Reference-spent(Clause)] ; [Reference-Clause] )
    ).

copied(Term, Scratch, Reference) :-
    (   Term = (_ --> _)
    ->  dcg_translate_rule(Term, (Qualified :- Body))
    ;   Term = (Qualified :- Body)
    ->  true
    ;   Qualified-Body = Term-true
    ),
    ( Qualified = user:Head -> true ; Head = Qualified ),
    Head \= _:_,
    functor(Head, Name, Arity),
    own_predicate(Scratch, Name/Arity),
    assertz(Scratch:(Head :- Body), Reference).

directive(Directive, Scratch, Place) :-
    ( Directive = initialization(Goal) -> true ; Goal = Directive ),
    (   Goal = dynamic(Specs)
    ->  running(Place, dynamic(Scratch:Specs))
    ;   only_stores(Goal, Scratch)
    ->  ignore(running(Place, Scratch:Goal))
    ;   ( Directive = initialization(_) ; Goal = discontiguous(_) ; Goal = non_terminal(_) )
    ->  true
    ;   warn_of(dcg(skipped(Place, Directive)))
    ).

running(Place, Goal) :-
    current_output(Output),
    setup_call_cleanup(set_output(user_error),
                       catch(within_budget(dcg_search, Goal, Outcome),
                             error(Formal, _),
                             raise(grammar, at(Place, exception(error(Formal, _))))),
                       set_output(Output)),
    (   Outcome == unknown
    ->  raise(grammar, at(Place, dcg(endless_loading)))
    ;   Outcome == true
    ).

% A directive is run if it stores something, and all else that it names is known to be harmless.
only_stores(Goal, Scratch) :-
    reached([Goal], Scratch, [], Reached),
    once(( member(Name/_, Reached), is_state(Name) )).

reached([], _, Reached, Reached).
reached([Goal|Goals], Scratch, Seen, Reached) :-
    callable(Goal),
    Goal \= _:_,
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    (   current_predicate(Scratch:Name/Arity),
        predicate_property(Scratch:Head, dynamic),
        \+ predicate_property(Scratch:Head, imported_from(_))
    ->  findall(Body, ( \+ memberchk(Name/Arity, Seen), clause(Scratch:Head, Body) ), Inner)
    ;   is_state(Name)
    ->  Inner = []
    ;   Goal = (Parameters>>Body)
    ->  is_list(Parameters),
        Inner = [Body]
    ;   is_harmless(Scratch, Head),
        findall(Called, called(Scratch, Goal, Called), Inner)
    ),
    append(Inner, Goals, Agenda),
    reached(Agenda, Scratch, [Name/Arity|Seen], Reached).

is_harmless(Scratch, Head) :-
    functor(Head, Name, _),
    (   memberchk(Name, [ ',', ;, ->, *->, \+, !, true, fail, false, forall, findall, once, ignore,
                          call, expand_term, dcg_translate_rule, split_string, copy_term
                        ])
    ;   goal_class(Head, Class),
        memberchk(Class, [binding, comparison, moded])
    ;   predicate_property(Scratch:Head, imported_from(Library)),
        memberchk(Library, [lists, apply, pairs])
    ),
    !.

called(Scratch, Goal, Called) :-
    predicate_property(Scratch:Goal, meta_predicate(Declaration)),
    arg(Number, Declaration, Count),
    integer(Count),
    arg(Number, Goal, Closure),
    (   callable(Closure),
        Closure \= _>>_
    ->  length(Extra, Count),
        extended(Closure, Extra, Called)
    ;   Called = Closure
    ).

% A predicate that loading has added to is listed anew, since the order of its clauses matters.
with_asserted(Scratch, Held, Clauses) :-
    exclude(is_erased, Held, Kept),
    findall(Reference-Clause, ( member(Reference-Clause, Kept), Reference \== none ), Known),
    list_to_assoc(Known, Table),
    findall(Head,
            ( current_predicate(_, Scratch:Head),
              \+ predicate_property(Scratch:Head, imported_from(_)),
              \+ \+ ( clause(Scratch:Head, _, Reference), \+ get_assoc(Reference, Table, _) )
            ),
            Grown),
    once(( member(_-spent(clause(_, Scope, Place, _)), Held) ; Grown == [] )),
    foldl(in_place(Scratch, Table, Scope-Place, Grown), Kept, Groups, Grown, Left),
    maplist(listed(Scratch, Table, Scope-Place), Left, New),
    append(Groups, New, All),
    append(All, Clauses).

is_erased(Reference-_) :-
    Reference \== none,
    clause_property(Reference, erased).

in_place(Scratch, Table, Origin, Grown, Reference-Clause, Group, Left0, Left) :-
    (   Clause = spent(_)
    ->  Group-Left = []-Left0
    ;   Reference \== none,
        clause(Scratch:Stored, _, Reference),
        functor(Stored, Name, Arity),
        functor(Head, Name, Arity),
        \+ \+ memberchk(Head, Grown)
    ->  (   selectchk(Head, Left0, Left)
        ->  listed(Scratch, Table, Origin, Head, Group)
        ;   Group-Left = []-Left0
        )
    ;   Group-Left = [Clause]-Left0
    ).

listed(Scratch, Table, Scope-Place, Head, Clauses) :-
    findall(Clause,
            ( clause(Scratch:Head, Body, Reference),
              (   get_assoc(Reference, Table, Clause)
              ->  Clause \= spent(_)
              ;   Clause = clause((Head :- Body), Scope, Place, [])
              )
            ),
            Clauses).
