:- module(ale_printing,
          [ description_text/3,
            matrix_text/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2]).
:- use_module('../types/hierarchy').
:- use_module(tagged_trees).

/** <module> Feature structures as text

A structure goes in. Out comes a description that can be read again, such as `(np, agr:plural)`, or
an attribute-value matrix with a line for each node.
*/

%!  description_text(+Module, +Structure, -Text:string) is det.
%
%   Structure is the most general satisfier of Text, which leaves out what the signature implies.

description_text(Module, Structure, Text) :-
    printer(Module, declared, Structure, Printer, Outline, Inequations),
    conjuncts(Outline, [], Printer-Inequations, Conjuncts),
    with_output_to(string(Text), write_conjunction(Conjuncts, Printer)).

printer(Module, Order, Structure, printer(Module, Names), Outline, Inequations) :-
    outline(Module, Order, Structure, Outline, Inequations),
    term_variables(Outline-Inequations, Variables),
    foldl(variable_name, Variables, Names, 1, _).

variable_name(Variable, Name = Variable, Number, Next) :-
    atom_concat('V', Number, Name),
    Next is Number + 1.

% Restriction is the type that goes without saying, or [] if none does.
conjuncts(same(tag(Number, _)), _, _, [variable(Number)]).
conjuncts(node(tag(Number, _), Type, Features), Restriction, Context, Conjuncts) :-
    Context = printer(Module, _)-Inequations,
    foldl(feature_conjunct(Context), Features, Stated, []),
    (   Number == none
    ->  Conjuncts = Body
    ;   foldl(inequation_conjunct(Number, Context), Inequations, Unequal, Body),
        Conjuncts = [variable(Number)|Unequal]
    ),
    body(Type, Restriction, Stated, Module, Body).

body(Type, Restriction, Stated, Module, Body) :-
    (   Type == e_list
    ->  Body = [list([], [])]
    ;   msort(Stated, [feature(hd, First), feature(tl, Rest)])
    ->  list_notation(First, Rest, List),
        (   foldl(with_introducer(Module), [hd, tl], Restriction, Type)
        ->  Body = [List]
        ;   Body = [type(Type), List]
        )
    ;   Type == Restriction
    ->  Body = Stated
    ;   Body = [type(Type)|Stated]
    ).

feature_conjunct(Context, feature(Name, Restriction, Outline)) -->
    { conjuncts(Outline, Restriction, Context, Conjuncts) },
    (   { Conjuncts == [] }
    ->  []
    ;   [feature(Name, Conjuncts)]
    ).

% An inequation is stated at the first of its sides that is part of the structure.
inequation_conjunct(Number, Printer-_, A-B) -->
    (   { A = same(tag(Number, _)), Other = B
        ; A \= same(_), B = same(tag(Number, _)), Other = A
        }
    ->  { conjuncts(Other, [], Printer-[], Conjuncts) },
        [unequal(Conjuncts)]
    ;   []
    ).

list_notation(First, Rest, list([First|Others], Tail)) :-
    (   Rest = [list(Others, Tail)]
    ->  true
    ;   Others = [],
        Tail = Rest
    ).

with_introducer(Module, Name, Type0, Type) :-
    Module:feature(Name, Introducer, _),
    least_upper_bound(Module, Type0, Introducer, Type).

write_conjunction([Conjunct|Others], Printer) :-
    (   Others == []
    ->  write_conjunct(Conjunct, Printer)
    ;   write('('),
        write_separated([Conjunct|Others], write_conjunct, Printer),
        write(')')
    ).

:- meta_predicate write_separated(+, 2, +).

write_separated([], _, _).
write_separated([Item|Items], Write, Printer) :-
    call(Write, Item, Printer),
    (   Items == []
    ->  true
    ;   write(','),
        write_separated(Items, Write, Printer)
    ).

write_conjunct(variable(Number), _) :-
    format('X~d', [Number]).
write_conjunct(type(Type), Printer) :-
    (   Type = a_(Term)
    ->  write('(a_ '),
        write_atom(Term, Printer),
        write(')')
    ;   write_name(Type, Printer)
    ).
write_conjunct(feature(Name, Conjuncts), Printer) :-
    write_name(Name, Printer),
    write(:),
    write_conjunction(Conjuncts, Printer).
write_conjunct(unequal(Conjuncts), Printer) :-
    write('(=\\= '),
    write_conjunction(Conjuncts, Printer),
    write(')').
write_conjunct(list(Items, Tail), Printer) :-
    write('['),
    write_separated(Items, write_conjunction, Printer),
    (   Tail == []
    ->  true
    ;   write('|'),
        write_conjunction(Tail, Printer)
    ),
    write(']').

write_name(Name, printer(Module, _)) :-
    (   catch(atom_number(Name, Number), error(_, _), fail),
        integer(Number),
        Number >= 0,
        format(atom(Name), '~d', [Number])
    ->  write(Name)
    ;   (   current_op(_, Type, Module:Name),
            memberchk(Type, [fx, fy])
        ;   sub_atom(Name, 0, 1, _, First),
            char_type(First, prolog_symbol)
        )
    ->  format('(~q)', [Name])
    ;   writeq(Name)
    ).

write_atom(Term, printer(Module, Names)) :-
    write_term(Term, [ quoted(true), priority(540), variable_names(Names), module(Module),
                       cycles(true), numbervars(false)
                     ]).

%!  matrix_text(+Module, +Structure, -Text:string) is det.
%
%   Text has a line for each node, in ALE's layout, then one for each inequation.

matrix_text(Module, Structure, Text) :-
    printer(Module, alphabetical, Structure, Printer, Outline, Inequations),
    with_output_to(string(Text),
                   (   write_matrix(Outline, 0, Printer),
                       maplist(write_inequation(Printer), Inequations)
                   )).

write_matrix(same(tag(Number, _)), _, _) :-
    format('[~d]', [Number]).
write_matrix(node(tag(Number, _), Type, Features), Indent, Printer) :-
    (   Number == none
    ->  true
    ;   format('[~d] ', [Number])
    ),
    (   Type = a_(Term)
    ->  write('a_ '),
        write_atom(Term, Printer)
    ;   write(Type)
    ),
    maplist(write_feature(Indent, Printer), Features).

write_feature(Indent, Printer, feature(Name, _, Outline)) :-
    upcase_atom(Name, Shown),
    format('~n~*c~w ', [Indent, 0'\s, Shown]),
    atom_length(Shown, Length),
    Inner is Indent + Length + 1,
    write_matrix(Outline, Inner, Printer).

write_inequation(Printer, A-B) :-
    nl,
    write_matrix(A, 0, Printer),
    write(' =\\= '),
    write_matrix(B, 8, Printer).
