:- module(loaded_code, [list_code/0]).
:- use_module(library(lists), [member/2]).

/** <module> A listing of what loading some files leaves behind, to compare two ways of loading

    swipl -g list_code -t halt loaded_code.pl -- FILE...
*/

%!  list_code is det.
%
%   Loads the files, and writes a line for each predicate that their modules define or import.

list_code :-
    current_prolog_flag(argv, Files),
    forall(member(File, Files), use_module(File, [])),
    findall(Line, ( member(File, Files), line(File, Line) ), Lines),
    msort(Lines, Sorted),
    forall(member(Line, Sorted), format("~q~n", [Line])).

line(File, Module:Name/Arity-Properties-Hash) :-
    source_file_property(File, module(Module)),
    current_predicate(Module:Name/Arity),
    \+ sub_atom(Name, 0, _, _, $),
    functor(Head, Name, Arity),
    % What comes from Prolog itself is imported by its first call.
    \+ ( predicate_property(Module:Head, imported_from(From)),
         \+ module_property(From, class(user)) ),
    findall(Each, ( compared(Each), predicate_property(Module:Head, Each) ), Properties),
    findall(Head-Body, own_clause(Module:Head, Body), Clauses),
    (   memberchk(multifile, Properties)
    ->  length(Clauses, Hash)           % Their order is that of the files.
    ;   variant_sha1(Clauses, Hash)
    ).

compared(Property) :-
    member(Property, [dynamic, exported, file(_), imported_from(_), meta_predicate(_), multifile]).

% A dict's keys are in another order in each process.
own_clause(Head, Body) :-
    \+ predicate_property(Head, imported_from(_)),
    \+ predicate_property(Head, dynamic),
    clause(Head, Body),
    \+ has_dict(Head-Body).

has_dict(Term) :-
    compound(Term),
    ( is_dict(Term) -> true ; arg(_, Term, Argument), has_dict(Argument) -> true ).
