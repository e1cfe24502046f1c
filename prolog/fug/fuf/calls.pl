:- module(fuf_calls,
          [ lisp_holds/3,
            lisp_unifies/5
          ]).
:- use_module('../../core/errors').
:- autoload(library(apply), [maplist/3]).
:- autoload(lisp, [apply_function/4, evaluate/3]).

/** <module> Lisp that runs during unification: `control`, `test` and procedural types

A form and its arguments go in, and it holds or not. The functions and variables that it needs from
the grammar come with it as a world of lisp.pl, which cannot be changed.
*/

:- meta_predicate
    lisp_holds(:, +, +),
    lisp_unifies(:, +, +, +, -).

%!  lisp_holds(:Form, +Values:list(pair), +Place) is semidet.
%
%   Form is true, given a Name-Value for each #@ that it had.

lisp_holds(Grammar:Form, Values, Place) :-
    maplist(binding(Grammar), Values, Bindings),
    world(Grammar, World),
    placed(evaluate(context(Form, Bindings, World), Form, Value), Place),
    Value \== [].

% The engine does not tell strings from symbols, so a word that the grammar never has as a symbol
% counts as a string.
binding(Grammar, Name-Value, Name-box(Datum)) :-
    (   atom(Value),
        \+ Grammar:lisp(symbol, Value, _)
    ->  atom_string(Value, Datum)
    ;   Datum = Value
    ).

%!  lisp_unifies(:Function, +Place, +Old, +New, -Both) is semidet.

lisp_unifies(Grammar:Function, Place, Old, New, Both) :-
    world(Grammar, World),
    placed(apply_function(context(Function, [], World), Function, [Old, New, path([])], Both),
           Place),
    Both \== ':fail'.

world(Grammar, compiled(Grammar, 100_000)).

placed(Goal, Place) :-
    catch(Goal, error(redraft(input, in_form(_, Detail)), _), raise(grammar, at(Place, Detail))).
