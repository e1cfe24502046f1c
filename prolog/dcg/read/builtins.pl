:- module(dcg_builtins,
          [ has_modes/1,
            mode/4,
            goal_class/2,
            is_state/1,
            converts/1,
            reads_digits/3,
            inverse/3,
            mode_condition/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(prolog_code), [comma_list/2, semicolon_list/2]).

/** <module> The essential arguments of Prolog's own predicates

A goal goes in. Out comes what must be bound before it can run, and what it then binds:
`X is Y + 1` needs Y and gives X.
*/

%!  has_modes(+Goal) is semidet.
%
%   Goal is a built-in or library predicate without effects, whose essential arguments are known.

has_modes(Goal) :-
    functor(Goal, Name, Arity),
    functor(General, Name, Arity),
    ( mode(General, _, _, _) ; General = (_ = _) ; General == true ),
    !.

%!  mode(?Goal, -Needs:list, -Gives, -Size) is nondet.
%
%   Goal can run once it has Needs, and then binds Gives. A need is ground(X), nonvar(X),
%   is_list(X) or any(X). Size is `part` if what it gives is smaller than what it needs.

mode(X is Expression, [ground(Expression)], X, part).
mode(Goal, [ground(X), ground(Y)], [], whole) :-
    binary_test(Goal, X, Y).
mode(Goal, [nonvar(X)], [], whole) :-
    type_test(Goal, X).
mode(dif(_, _), [], [], whole).
mode(Term =.. List, [nonvar(Term)], List, part).
mode(Term =.. [Name|Arguments], [nonvar(Name), is_list(Arguments)], Term, whole).
mode(functor(Term, Name, Arity), [nonvar(Term)], Name-Arity, part).
mode(functor(_, Name, Arity), [nonvar(Name), nonvar(Arity)], [], whole).
mode(arg(Index, Term, Argument), [nonvar(Term)], Index-Argument, part).
mode(between(Low, High, X), [ground(Low), ground(High)], X, whole).
mode(succ(X, Y), [ground(Y)], X, part).
mode(succ(X, Y), [ground(X)], Y, whole).
mode(plus(X, Y, Z), [ground(X), ground(Y)], Z, whole).
mode(plus(X, Y, Z), [ground(X), ground(Z)], Y, part).
mode(plus(X, Y, Z), [ground(Y), ground(Z)], X, part).
mode(Goal, [ground(From)], To, whole) :-
    conversion(Goal, X, Y),
    ( From-To = X-Y ; From-To = Y-X ).
mode(Goal, [ground(From)], To, whole) :-
    function(Goal, From, To).
mode(Goal, Needs, Gives, Size) :-
    ( Goal = atom_concat(X, Y, Z) ; Goal = string_concat(X, Y, Z) ),
    (   Needs-Gives-Size = [ground(Z)]-(X-Y)-part
    ;   Needs-Gives-Size = [ground(X), ground(Y)]-Z-whole
    ).
mode(atomic_list_concat(List, Separator, Atom), [ground(List), ground(Separator)], Atom, whole).
mode(atomic_list_concat(List, Separator, Atom), [ground(Atom), ground(Separator)], List, whole).
mode(char_type(Char, Type), [ground(Char)], Type, whole).
mode(char_type(Char, Type), [ground(Type)], Char, whole).
mode(code_type(Code, Type), [ground(Code)], Type, whole).
mode(code_type(Code, Type), [ground(Type)], Code, whole).
mode(member(X, List), [is_list(List)], X, part).
mode(memberchk(X, List), [is_list(List)], X, part).
mode(last(List, X), [is_list(List)], X, part).
mode(nth0(Index, List, X), [is_list(List)], Index-X, part).
mode(nth1(Index, List, X), [is_list(List)], Index-X, part).
mode(select(X, List, Rest), [is_list(List)], X-Rest, part).
mode(select(X, List, Rest), [is_list(Rest), any(X)], List, whole).
mode(append(Front, Back, List), [is_list(List)], Front-Back, whole).
mode(append(Front, Back, List), [is_list(Front), any(Back)], List, whole).
mode(length(List, Length), [is_list(List)], Length, part).
mode(length(_, Length), [ground(Length)], [], whole).
mode(Goal, [is_list(From)], To, whole) :-
    ( Goal = reverse(X, Y) ; Goal = permutation(X, Y) ),
    ( From-To = X-Y ; From-To = Y-X ).

binary_test(Goal, X, Y) :-
    member(Name, [<, >, =<, >=, =:=, =\=, ==, \==, \=, @<, @>, @=<, @>=]),
    Goal =.. [Name, X, Y].

type_test(Goal, X) :-
    member(Name, [ atom, atomic, number, integer, float, string, compound, callable, is_list,
                   var, nonvar, ground
                 ]),
    Goal =.. [Name, X].

conversion(Goal, X, Y) :-
    member(Name, [ atom_codes, atom_chars, char_code, atom_number, number_codes, number_chars,
                   atom_string, number_string, string_codes, string_chars, string_to_atom, name
                 ]),
    Goal =.. [Name, X, Y].

function(Goal, From, To) :-
    member(Name, [ atom_length, string_length, upcase_atom, downcase_atom, string_upper,
                   string_lower, atomic_list_concat, sum_list, sumlist, max_list, min_list, msort,
                   sort, flatten, list_to_set
                 ]),
    Goal =.. [Name, From, To].
function(sub_atom(Atom, Before, Length, After, Part), Atom, [Before, Length, After, Part]).
function(sub_string(Text, Before, Length, After, Part), Text, [Before, Length, After, Part]).

%!  goal_class(+Goal, -Class) is det.
%
%   Class is one of
%
%     - `binding`: asks how far a term is bound, which differs between the two directions;
%     - `comparison`: has no outputs and raises no errors, but needs its arguments to be sound;
%     - `moded`: any other goal in mode/4;
%     - `effect`: does input or output, or reads or changes state;
%     - `opaque`: nothing is known about it.

goal_class(Goal, Class) :-
    functor(Goal, Name, Arity),
    (   memberchk(Name/Arity, [var/1, nonvar/1, ground/1])
    ->  Class = binding
    ;   Arity == 2,
        memberchk(Name, [==, \==, \=, @<, @>, @=<, @>=, dif])
    ->  Class = comparison
    ;   has_modes(Goal)
    ->  Class = moded
    ;   effect(Name),
        \+ ( Goal = format(Sink, _, _), compound(Sink) )
    ->  Class = effect
    ;   Class = opaque
    ).

effect(Name) :-
    (   is_state(Name)
    ->  true
    ;   memberchk(Name, [ abolish, erase, gensym, setarg, nb_setarg, write, writeln, writeq, print,
                          write_canonical, write_term, nl, tab, put_char, format, print_message,
                          portray_clause, debug, read, read_term, get_char, get_code, see, tell,
                          open, close, shell, halt, random, random_between, random_member,
                          random_permutation, get_time
                        ])
    ).

%!  is_state(+Name) is semidet.
%
%   The built-ins of this name store terms, or fetch them.

is_state(Name) :-
    memberchk(Name, [ assert, asserta, assertz, retract, retractall, recorda, recordz, flag,
                      nb_setval, nb_getval, b_setval, b_getval
                    ]).

%!  converts(+Goal) is semidet.
%
%   Goal may not give back what it was given: atom_codes/2 spells the number 7, but reads an atom.

converts(Goal) :-
    functor(Goal, Name, Arity),
    functor(General, Name, Arity),
    (   conversion(General, _, _)
    ;   function(General, _, _)
    ;   memberchk(Name, [atom_concat, string_concat, atomic_list_concat, memberchk])
    ),
    !.

%!  reads_digits(+Goal, -Number, -Digits) is semidet.
%
%   Goal reads several lists of Digits as one Number, since they may begin with zeros.

reads_digits(number_codes(Number, Digits), Number, Digits).
reads_digits(number_chars(Number, Digits), Number, Digits).

%!  inverse(+Goal, ?Operand, -Inverse) is nondet.
%
%   Inverse is a sum or difference solved for its `left` or `right` Operand.

inverse(Sum is X + Y, left, X is Sum - Y).
inverse(Sum is X + Y, right, Y is Sum - X).
inverse(Difference is X - Y, left, X is Difference + Y).
inverse(Difference is X - Y, right, Y is X - Difference).

%!  mode_condition(+Goal, -Condition) is det.
%
%   Condition is a test that succeeds at run time once Goal has the needs of one of its modes.

mode_condition(Term =.. List, Condition) :-
    var(List),
    !,
    Condition = (nonvar(Term) ; is_list(List), \+ List = [[]|_]).
mode_condition(Goal, Condition) :-
    findall(Goal-Needs, mode(Goal, Needs, _, _), Modes),
    maplist(needs_test(Goal), Modes, Tests),
    once(semicolon_list(Condition, Tests)).

needs_test(Goal, Goal-Needs, Test) :-
    exclude(is_met, Needs, Open),
    (   Open == []
    ->  Test = true
    ;   once(comma_list(Test, Open))
    ).

is_met(any(_)) :-
    !.
is_met(Need) :-
    call(Need).
