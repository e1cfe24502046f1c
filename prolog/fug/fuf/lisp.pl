:- module(fuf_lisp,
          [ new_world/1,
            evaluate/3,
            apply_function/4,
            entry/4,
            set_entry/4,
            entries/3,
            forget/2,
            keyword_value/4
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3, maplist/4]).
:- use_module(library(assoc)).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).
:- use_module(functions).
:- use_module(syntax).

/** <module> A small, closed interpreter for the Lisp in grammar files

It has conditionals, bindings, functions, macros and backquote, and the pure functions of
functions.pl. It has no files, streams or packages, and never calls Prolog by a name that it read.

The _world_ holds what has been defined, as a value for each Kind and Name: `variable`, `function`,
`macro`, and whatever the module that defines fuf_form/4 keeps there.
*/

%!  fuf_form(+Operator, +Arguments, +Context, -Value) is semidet.
%
%   Evaluates a form that FUF adds to Lisp. Context is context(Form, Bindings, World).

:- multifile fuf_form/4.

step_limit(300_000).

%!  new_world(-World) is det.

new_world(world(Entries, Steps, 0)) :-
    empty_assoc(Entries),
    step_limit(Steps).

%!  entry(+World, +Kind, +Name, -Value) is semidet.

entry(World, Kind, Name, Value) :-
    (   World = world(Entries, _, _)
    ->  get_assoc(Kind-Name, Entries, _-Value)
    ;   World = compiled(Grammar, _),
        once(Grammar:lisp(Kind, Name, Value))
    ).

%!  set_entry(+World, +Kind, +Name, +Value) is det.

set_entry(World, Kind, Name, Value) :-
    (   World = world(Entries0, _, Last)
    ->  Time is Last + 1,
        put_assoc(Kind-Name, Entries0, Time-Value, Entries),
        setarg(1, World, Entries),
        setarg(3, World, Time)
    ;   fault(Name, side_effect)
    ).

%!  entries(+World, +Kind, -Pairs) is det.
%
%   Pairs lists Name-Value, in the order of their latest definitions.

entries(world(Entries, _, _), Kind, Pairs) :-
    assoc_to_list(Entries, All),
    foldl(of_kind(Kind), All, Timed, []),
    keysort(Timed, Sorted),
    maplist(arg(2), Sorted, Pairs).

of_kind(Wanted, (Kind-Name)-(Time-Value)) -->
    (   { Kind == Wanted }
    ->  [Time-(Name-Value)]
    ;   []
    ).

%!  forget(+World, +Kind) is det.

forget(World, Kind) :-
    World = world(Entries0, _, _),
    assoc_to_list(Entries0, All),
    exclude(has_kind(Kind), All, Kept),
    list_to_assoc(Kept, Entries),
    setarg(1, World, Entries).

has_kind(Kind, (Kind-_)-_).

%!  evaluate(+Context, +Form, -Value) is det.
%
%   Context is context(Around, Bindings, World). Bindings lists Name-box(Value).

evaluate(context(Around, Bindings, World), Form, Value) :-
    (   Form = [Operator|Arguments]
    ->  spend(World, Form),
        (   call_form(Operator, Arguments, context(Form, Bindings, World), Result)
        ->  Value = Result
        ;   fault(Form, lisp_arguments(Operator))
        )
    ;   ( \+ atom(Form) ; Form == t ; is_keyword(Form) )
    ->  Value = Form
    ;   memberchk(Form-box(Bound), Bindings)
    ->  Value = Bound
    ;   entry(World, variable, Form, Held)
    ->  (   Held = broken(Error)
        ->  throw(Error)
        ;   Value = Held
        )
    ;   fault(Around, unbound(Form))
    ).

spend(World, Form) :-
    arg(2, World, Left),
    (   succ(Fewer, Left)
    ->  nb_setarg(2, World, Fewer)
    ;   fault(Form, endless_lisp)
    ).

is_keyword(Symbol) :-
    atom(Symbol),
    sub_atom(Symbol, 0, 1, _, :).

% A grammar cannot redefine what FUF itself defines, or it could not be read as FUF reads it.
call_form(Operator, Arguments, Context, Value) :-
    Context = context(Form, _, World),
    (   \+ atom(Operator)
    ->  Operator = [lambda|_],
        maplist(evaluate(Context), [Operator|Arguments], [Function|Values]),
        apply_function(Context, Function, Values, Value)
    ;   is_special(Operator)
    ->  special(Operator, Arguments, Context, Value)
    ;   entry(World, macro, Operator, Macro)
    ->  apply_function(Context, Macro, Arguments, Expansion),
        at_form(Form, evaluate(Context, Expansion, Value))
    ;   entry(World, function, Operator, _)
    ->  call_function(Operator, Arguments, Context, Value)
    ;   fuf_form(Operator, Arguments, Context, Value)
    ->  true
    ;   ( is_function(Operator) ; is_higher_order(Operator) )
    ->  call_function(Operator, Arguments, Context, Value)
    ;   fault(Form, unsupported_lisp(Operator))
    ).

call_function(Name, Arguments, Context, Value) :-
    maplist(evaluate(Context), Arguments, Values),
    apply_function(Context, Name, Values, Value).

%!  apply_function(+Context, +Function, +Arguments, -Value) is det.
%
%   Function is a name or closure(Parameters, Body, Bindings).

apply_function(Context, Function, Arguments, Value) :-
    Context = context(Form, _, World),
    (   Function = closure(Parameters, Body, Outer)
    ->  (   bind(Parameters, required, Arguments, context(Form, Outer, World), Inner)
        ->  progn(Body, Inner, Value)
        ;   fault(Form, lisp_arguments('this function'))
        )
    ;   atom(Function), entry(World, function, Function, Closure)
    ->  apply_function(Context, Closure, Arguments, Value)
    ;   is_higher_order(Function)
    ->  higher_order(Function, Arguments, Context, Value)
    ;   \+ ( atom(Function), is_function(Function) )
    ->  fault(Form, unsupported_lisp(Function))
    ;   catch(function(Function, Arguments, Result), error(_, _), fail)
    ->  Value = Result
    ;   fault(Form, lisp_arguments(Function))
    ).

is_higher_order(Name) :-
    memberchk(Name, [funcall, apply, mapcar, mapc, mapcan]).

higher_order(funcall, [Function|Arguments], Context, Value) :-
    apply_function(Context, Function, Arguments, Value).
higher_order(apply, [Function|Given], Context, Value) :-
    once(append(Front, [Last], Given)),
    is_list(Last),
    append(Front, Last, Arguments),
    apply_function(Context, Function, Arguments, Value).
higher_order(mapcar, [Function|Lists], Context, Values) :-
    (   Lists \== [],
        maplist(first_and_rest, Lists, Firsts, Rests)
    ->  apply_function(Context, Function, Firsts, Value),
        Values = [Value|More],
        higher_order(mapcar, [Function|Rests], Context, More)
    ;   Values = []
    ).
higher_order(mapc, Arguments, Context, []) :-
    higher_order(mapcar, Arguments, Context, _).
higher_order(mapcan, Arguments, Context, Value) :-
    higher_order(mapcar, Arguments, Context, Lists),
    function(append, Lists, Value).

first_and_rest([First|Rest], First, Rest).

bind([], Part, Arguments, Context, Context) :-
    ( Arguments == [] ; Part == '&key' ; Part == '&rest' ; Part == '&body' ; Part == '&aux' ),
    !.
bind([Parameter|Parameters], Part, Arguments, Context0, Context) :-
    (   atom(Parameter), sub_atom(Parameter, 0, 1, _, &)
    ->  bind(Parameters, Parameter, Arguments, Context0, Context)
    ;   (   Parameter = [Name, Default|_] -> true
        ;   ( Parameter = [Name] -> true ; Name = Parameter ),
            Default = []
        ),
        atom(Name),
        (   argument(Part, Name, Arguments, Value, Rest)
        ->  true
        ;   Part \== required,
            evaluate(Context0, Default, Value),
            Rest = Arguments
        ),
        extend(Name, Value, Context0, Context1),
        bind(Parameters, Part, Rest, Context1, Context)
    ).

argument(required, _, [Value|Rest], Value, Rest).
argument('&optional', _, [Value|Rest], Value, Rest).
argument('&rest', _, Arguments, Arguments, Arguments).
argument('&body', _, Arguments, Arguments, Arguments).
argument('&key', Name, Arguments, Value, Arguments) :-
    atom_concat(:, Name, Keyword),
    keyword_value(Arguments, Keyword, missing(), Value),
    Value \== missing().

%!  keyword_value(+Arguments, +Keyword, +Default, -Value) is det.

keyword_value(Arguments, Keyword, Default, Value) :-
    (   Arguments = [Key, Given|Rest]
    ->  (   Key == Keyword
        ->  Value = Given
        ;   keyword_value(Rest, Keyword, Default, Value)
        )
    ;   Value = Default
    ).

extend(Name, Value, context(Form, Bindings, World),
       context(Form, [Name-box(Value)|Bindings], World)).

progn([], _, []).
progn([Form|Forms], Context, Value) :-
    (   Forms == []
    ->  evaluate(Context, Form, Value)
    ;   evaluate(Context, Form, _),
        progn(Forms, Context, Value)
    ).

is_special(Operator) :-
    memberchk(Operator, [ quote, quasiquote, function, lambda, progn, 'eval-when', if, when, unless,
                          cond, case, and, or, let, 'let*', dolist, setq, setf, push, pushnew,
                          defun, defmacro, defvar, defparameter, defconstant ]).

special(quote, [Form], _, Form).
special(quasiquote, [Template], Context, Value) :-
    fill(Context, Template, Value).
special(function, [Name], Context, Function) :-
    ( atom(Name) -> Function = Name ; evaluate(Context, Name, Function) ).
special(lambda, [Parameters|Body], context(_, Bindings, _), closure(Parameters, Body, Bindings)).
special(progn, Body, Context, Value) :-
    progn(Body, Context, Value).
special('eval-when', [_|Body], Context, Value) :-
    progn(Body, Context, Value).
special(if, [Test, Then|Else], Context, Value) :-
    special(cond, [[Test, Then], [t, []|Else]], Context, Value).
special(when, [Test|Body], Context, Value) :-
    special(cond, [[Test, []|Body]], Context, Value).
special(unless, [Test|Body], Context, Value) :-
    special(cond, [[Test, []], [t, []|Body]], Context, Value).
special(cond, Clauses, Context, Value) :-
    (   Clauses = [[Test|Body]|Others]
    ->  evaluate(Context, Test, Holds),
        (   Holds == []
        ->  special(cond, Others, Context, Value)
        ;   progn([[quote, Holds]|Body], Context, Value)
        )
    ;   Value = []
    ).
special(case, [Form|Clauses], Context, Value) :-
    evaluate(Context, Form, Key),
    (   member([Keys|Body], Clauses),
        ( memberchk(Keys, [Key, t, otherwise]) ; is_list(Keys), memberchk(Key, Keys) )
    ->  progn(Body, Context, Value)
    ;   Value = []
    ).
special(and, Forms, Context, Value) :-
    foldl(conjunct(Context), Forms, t, Value).
special(or, Forms, Context, Value) :-
    foldl(disjunct(Context), Forms, [], Value).
special(let, [Variables|Body], Context, Value) :-
    foldl(local(outer(Context)), Variables, Context, Inner),
    progn(Body, Inner, Value).
special('let*', [Variables|Body], Context, Value) :-
    foldl(local(inner), Variables, Context, Inner),
    progn(Body, Inner, Value).
special(dolist, [[Name, Form|Result]|Body], Context, Value) :-
    evaluate(Context, Form, List),
    Context = context(_, Bindings, _),
    higher_order(mapc, [closure([Name], Body, Bindings), List], Context, _),
    progn(Result, Context, Value).
special(setq, Pairs, Context, Value) :-
    special(setf, Pairs, Context, Value).
special(setf, [Name, Form|Pairs], Context, Value) :-
    (   atom(Name)
    ->  evaluate(Context, Form, New),
        assign(Context, Name, New),
        ( Pairs == [] -> Value = New ; special(setf, Pairs, Context, Value) )
    ;   arg(1, Context, Around),
        fault(Around, unsupported_lisp('setf of anything but a variable'))
    ).
special(push, [Item, Name], Context, Value) :-
    special(setf, [Name, [cons, Item, Name]], Context, Value).
special(pushnew, [Item, Name|_], Context, Value) :-
    special(setf, [Name, [adjoin, Item, Name]], Context, Value).
special(defun, [Name, Parameters|Body], context(_, Bindings, World), Name) :-
    set_entry(World, function, Name, closure(Parameters, Body, Bindings)).
special(defmacro, [Name, Parameters|Body], context(_, Bindings, World), Name) :-
    set_entry(World, macro, Name, closure(Parameters, Body, Bindings)).
special(defvar, [Name|Rest], Context, Name) :-
    arg(3, Context, World),
    (   ( Rest == [] ; entry(World, variable, Name, _) )
    ->  true
    ;   special(defparameter, [Name|Rest], Context, _)
    ).
special(defconstant, Arguments, Context, Name) :-
    special(defparameter, Arguments, Context, Name).
% A variable that nothing reads may have a value that only a full Lisp could compute.
special(defparameter, [Name, Form|_], Context, Name) :-
    Error = error(redraft(_, _), _),
    catch(evaluate(Context, Form, Value), Error, Value = broken(Error)),
    arg(3, Context, World),
    set_entry(World, variable, Name, Value).

conjunct(Context, Form, Before, Value) :-
    ( Before == [] -> Value = [] ; evaluate(Context, Form, Value) ).

disjunct(Context, Form, Before, Value) :-
    ( Before == [] -> evaluate(Context, Form, Value) ; Value = Before ).

local(Scope, Variable, Context0, Context) :-
    ( Variable = [Name|Forms] -> true ; Name = Variable, Forms = [] ),
    ( Scope = outer(Seen) -> true ; Seen = Context0 ),
    progn(Forms, Seen, Value),
    extend(Name, Value, Context0, Context).

assign(context(_, Bindings, World), Name, Value) :-
    (   memberchk(Name-Box, Bindings)
    ->  setarg(1, Box, Value)
    ;   set_entry(World, variable, Name, Value)
    ).

% A part with no comma in it is kept, so that its place is still known.
fill(Context, Template, Value) :-
    (   Template = [Operator, Form], Operator == unquote
    ->  evaluate(Context, Form, Value)
    ;   Template = [_|_]
    ->  maplist(fill_part(Context), Template, Parts),
        append(Parts, Filled),
        ( Filled == Template -> Value = Template ; Value = Filled )
    ;   compound(Template),
        Template =.. [Name, Inner]
    ->  fill(Context, Inner, Filled),
        Value =.. [Name, Filled]
    ;   Value = Template
    ).

fill_part(Context, Template, Items) :-
    (   Template = [Operator, Form], Operator == splice
    ->  evaluate(Context, Form, Items),
        is_list(Items)
    ;   fill(Context, Template, Item),
        Items = [Item]
    ).

redraft_errors:detail(unsupported_lisp(Operator)) -->
    [ '~w is not in the part of Lisp that a grammar may use'-[Operator] ].
redraft_errors:detail(lisp_arguments(Operator)) -->
    [ 'wrong arguments for ~w'-[Operator] ].
redraft_errors:detail(unbound(Name)) -->
    [ 'the variable ~w has no value'-[Name] ].
redraft_errors:detail(side_effect) -->
    [ 'a control or test may not change a global variable' ].
redraft_errors:detail(endless_lisp) -->
    { step_limit(Limit) },
    [ 'this Lisp was stopped after ~D steps'-[Limit] ].
