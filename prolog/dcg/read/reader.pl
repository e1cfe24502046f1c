:- module(dcg_reader,
          [ read_grammar/4,
            read_data/5,
            within_size_limit/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/source/source').
:- use_module('../../core/source/terms').
:- use_module('../messages', []).
:- autoload(library(prolog_code), [comma_list/2]).

/** <module> Reading Prolog files as data

File names go in. Out come their clauses, each with its place, and declarations such as op/3.

Directives that declare something, or name another file, take effect. The others are left among the
clauses, for expansion.pl to judge.
*/

%!  read_grammar(+Files, +Module, -Clauses, -Declarations) is det.
%
%   Clauses holds clause(Term, Scope, Place, VariableNames), where Scope is the module that the
%   file declares, or `user`. Declarations holds op/3, use_module/1,2, dynamic/1, table/1 and
%   double_quotes/1, and `written_codes` if a rule has a code such as 0'a. Operators and libraries
%   take effect in Module.

read_grammar(Files, Module, Clauses, Declarations) :-
    Context = context(Module, user, []),
    phrase(files(Files, Context, [], _), Items),
    partition(is_clause, Items, Clauses, Declarations).

is_clause(clause(_, _, _, _)).

files([], _, Seen, Seen) -->
    [].
files([File|Files], Context, Seen0, Seen) -->
    { absolute_file_name(File, Path) },
    (   { memberchk(Path, Seen0) }
    ->  { Seen1 = Seen0 }
    ;   file(File, Context, [Path|Seen0], Seen1)
    ),
    files(Files, Context, Seen1, Seen).

file(File, Context, Seen0, Seen, Items, Rest) :-
    source_text(File, Text0),
    without_shebang(Text0, Text),
    fold_terms(next_clause(File, Text), take_clause, Text, Context-Seen0-Items, _-Seen-Rest).

without_shebang(Text0, Text) :-
    (   string_concat("#!", After, Text0)
    ->  string_concat("%!", After, Text)
    ;   Text = Text0
    ).

next_clause(File, Text, In, context(Module, _, Options)-_-_, Term, about(Place, Names, Notes)) :-
    catch(next_term(In, File, [module(Module), variable_names(Names)|Options], Term, Place),
          error(redraft(_, at(Stop, exception(error(syntax_error(What), _)))), _),
          raise_at(Stop, dcg(syntax(What)))),
    (   subsumes_term((_ --> _), Term),
        has_written_code(Text, In, Place)
    ->  Notes = [written_codes]
    ;   Notes = []
    ).

% Once it is read, 0'a is the number 97.
has_written_code(Text, In, place(_, Start)) :-
    character_count(In, End),
    Length is End - Start,
    sub_string(Text, Start, Length, _, Source),
    ( sub_string(Source, _, _, _, "0'") ; sub_string(Source, _, _, _, "`") ),
    !.

take_clause(Term, about(Place, Names, Notes), Context0-Seen0-Items, Context-Seen-Rest) :-
    (   nonvar(Term),
        ( Term = (:- Directive) ; Term = (?- Directive) )
    ->  phrase(directive(Directive, Place, Context0, Context, Seen0, Seen), Items, Rest)
    ;   Context0 = context(_, Scope, _),
        append([clause(Term, Scope, Place, Names)|Notes], Rest, Items),
        Context-Seen = Context0-Seen0
    ).

directive(Directive, Place, _, _, _, _) -->
    { \+ callable(Directive) },
    !,
    { raise(grammar, at(Place, dcg(not_a_clause))) }.
directive((First, Second), Place, Context0, Context, Seen0, Seen) -->
    !,
    directive(First, Place, Context0, Context1, Seen0, Seen1),
    directive(Second, Place, Context1, Context, Seen1, Seen).
directive(module(Scope, Exports), Place, context(Module, _, Options),
          context(Module, Scope, Options), Seen, Seen) -->
    { is_list(Exports) },
    !,
    { findall(op(P, T, N), member(op(P, T, N), Exports), Operators) },
    foldl(operator(Module, Place), Operators).
directive(set_prolog_flag(double_quotes, Value), _, context(Module, Scope, _),
          context(Module, Scope, [double_quotes(Value)]), Seen, Seen) -->
    { atom(Value), memberchk(Value, [codes, chars, atom, string]) },
    !,
    [double_quotes(Value)].
directive(Directive, Place, Context, Context, Seen0, Seen) -->
    { loads(Directive, Specs, Imports) },
    !,
    loaded(Specs, Imports, Place, Context, Seen0, Seen).
directive(Directive, Place, Context, Context, Seen, Seen) -->
    declaration(Directive, Context, Place).

declaration(op(Priority, Type, Names), context(Module, _, _), Place) -->
    !,
    operator(Module, Place, op(Priority, Type, Names)).
declaration(dynamic(Specs), _, _) -->
    !,
    { findall(dynamic(Indicator), declared(Specs, Indicator), Declarations) },
    Declarations.
declaration(table(Specs), _, _) -->
    !,
    [table(Specs)].
declaration(Directive, context(_, Scope, _), Place) -->
    (   { functor(Directive, Name, _), needless(Name), Directive \= initialization(_) }
    ->  []
    ;   [clause((:- Directive), Scope, Place, [])]
    ).

needless(Name) :-
    memberchk(Name, [ discontiguous, multifile, initialization, encoding, style_check,
                      no_style_check, set_prolog_flag, meta_predicate, public, mode, require,
                      license, nl, write, writeln, format
                    ]).

declared(Specs, Name/Arity) :-
    (   is_list(Specs)
    ->  List = Specs
    ;   comma_list(Specs, List)
    ),
    member(Spec, List),
    ground(Spec),
    (   Spec = Name//Visible
    ->  Arity is Visible + 2
    ;   Spec = Name/Arity
    ).

operator(Module, Place, op(Priority, Type, Names)) -->
    { declaring(Place, op(Priority, Type, Module:Names)) },
    [op(Priority, Type, Names)].

declaring(Place, Goal) :-
    catch(Goal, error(Formal, _), raise(grammar, at(Place, exception(error(Formal, _))))).

loads([Spec|Specs], [Spec|Specs], all).
loads(use_module(Spec, Imports), [Spec], Imports).
loads(Directive, Specs, all) :-
    Directive =.. [Name, Stated],
    memberchk(Name, [use_module, ensure_loaded, consult, include, reexport, autoload]),
    (   is_list(Stated)
    ->  Specs = Stated
    ;   Specs = [Stated]
    ).

loaded([], _, _, _, Seen, Seen) -->
    [].
loaded([Spec|Specs], Imports, Place, Context, Seen0, Seen) -->
    { Context = context(Module, _, _) },
    (   { subsumes_term(library(_), Spec) }
    ->  { (   Imports == all
          ->  Import = use_module(Spec)
          ;   Import = use_module(Spec, Imports)
          ),
          declaring(Place, Module:Import),
          Seen1 = Seen0
        },
        [Import]
    ;   { beside(Place, Spec, File) },
        files([File], Context, Seen0, Seen1)
    ),
    loaded(Specs, Imports, Place, Context, Seen1, Seen).

beside(Place, Spec, File) :-
    Place = place(Here, _),
    absolute_file_name(Here, Path),
    file_directory_name(Path, Folder),
    (   catch(absolute_file_name(Spec, File, [ relative_to(Folder), access(read),
                                               extensions([pl, dcg, pro, prolog, '']),
                                               file_errors(fail)
                                             ]),
              error(_, _), fail)
    ->  true
    ;   raise(grammar, at(Place, dcg(no_file(Spec))))
    ).

%!  read_data(+Text, +Options, +What, -Term, -VariableNames) is det.
%
%   Term is the one term in Text, whose full stop is optional. Nothing is called. What is `meaning`
%   or `start`, for error messages.

read_data(Text, Options, What, Term, Names) :-
    within_size_limit(What, Text),
    AllOptions = [variable_names(Names), quasi_quotations(Quotations)|Options],
    string_concat(Text, "\n.", Closed),
    (   catch(all_terms(Text, AllOptions, Terms), error(syntax_error(_), _), fail)
    ->  true
    ;   catch(all_terms(Closed, AllOptions, Terms),
              error(syntax_error(Fault), Where),
              raise(input, dcg(unreadable(What, Fault, Where))))
    ),
    (   Terms = [Term],
        Quotations == []
    ->  true
    ;   raise(input, dcg(not_one_term(What)))
    ).

all_terms(Text, Options, Terms) :-
    setup_call_cleanup(open_string(Text, In),
                       ( read_term(In, First, Options),
                         Options = [_, _|Syntax],
                         read_term(In, Second, [quasi_quotations(_)|Syntax])
                       ),
                       close(In)),
    exclude(==(end_of_file), [First, Second], Terms).

%!  within_size_limit(+What, +Text:string) is det.
%
%   Raises an error for a text that could nest more deeply than Prolog can read or write.

within_size_limit(What, Text) :-
    Limit = 100_000,
    (   string_length(Text, Length),
        Length > Limit
    ->  raise(limit, dcg(too_long(What, Limit)))
    ;   true
    ).
