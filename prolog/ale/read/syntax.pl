:- module(ale_syntax,
          [ declare_syntax/2,
            read_clause/5,
            read_description/3
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../core/errors').
:- use_module('../../core/source/terms', [next_term/5]).
:- use_module('../messages', []).

/** <module> ALE's operators, and reading terms with them

Text goes in, and one term comes out: a clause of a grammar, or the description in an input.
`john ---> np.` is read as --->(john, np).
*/

size_limit(100_000).

%!  declare_syntax(+Descriptions:atom, +Grammar:atom) is det.
%
%   Gives the first module the operators of descriptions, and the second all those of a grammar.

declare_syntax(Descriptions, Grammar) :-
    forall(member(Module, [Descriptions, Grammar]),
           (   set_module(Module:base(system)),
               forall(description_operator(Priority, Type, Name), op(Priority, Type, Module:Name)),
               use_prefixes(Module, [])
           )),
    forall(keyword(Priority, Type, Name), op(Priority, Type, Grammar:Name)),
    use_prefixes(Grammar, [empty, declarations]).

description_operator(550, xfy, :).
description_operator(550, fy, =\=).
description_operator(540, fy, a_).
description_operator(375, fx, @).
% SICStus lacks these, so a grammar may use them as names.
description_operator(0, fx, [table, thread_local, thread_initialization, module_transparent, $]).
description_operator(0, fy, tnot).
% A full stop with no space after it must not pass for SWI-Prolog's dict access.
description_operator(0, yfx, '.').

keyword(1190, xfx, lex_rule).
keyword(1180, xfx, morphs).
keyword(1175, xfx, [rule, cons]).
keyword(1150, xfx, [--->, ===>, +++>, macro, if, goal]).
keyword(1125, xfx, **>).
keyword(975, xfx, when).
keyword(950, xfx, becomes).
keyword(800, xfx, sub).
keyword(775, xfx, intro).
keyword(699, xfx, =@).

prefixes(empty, 1150, [empty]).
prefixes(declarations, 1150, [ semantics, fun, dynamic, discontiguous, multifile, public, mode,
                               initialization, meta_predicate, volatile
                             ]).
prefixes(toplevel, 900, [rec, gen, mgsat, query, lex, show_type, show_cons, show_clause]).

use_prefixes(Module, Groups) :-
    forall(prefixes(Group, Priority, Names),
           (   memberchk(Group, Groups)
           ->  op(Priority, fx, Module:Names)
           ;   op(0, fx, Module:Names)
           )).

%!  read_clause(+In, +Source, +Module, -Term, -Place) is det.
%
%   In is a stream on the text of Source, which is source(File, Text).

read_clause(In, source(File, Text), Module, Term, place(File, Offset)) :-
    character_count(In, Start),
    catch(read_positioned(In, File, Module, Term, Offset), error(Formal, Context), true),
    (   var(Formal)
    ->  true
    ;   character_count(In, End),
        Length is End - Start,
        sub_string(Text, Start, Length, _, Clause),
        reread(Clause, File, Module, Term, Inside)
    ->  Offset is Start + Inside
    ;   Formal = redraft(_, at(place(_, Stop), exception(error(syntax_error(Reason), _))))
    ->  error_offset(stream(_, _, _, Stop), Start, Text, At),
        raise(grammar, at(place(File, At), ale(syntax(Reason))))
    ;   raise(grammar, at(place(File, Start), exception(error(Formal, Context))))
    ).

read_positioned(In, File, Module, Term, Offset) :-
    next_term(In, File, [module(Module), double_quotes(codes)], Term, place(_, Offset)).

% A name may be spelt like a prefix keyword, as in `empty ---> adjective`, and Prolog clauses may
% use the commands of ALE's toplevel, as in `test :- rec [kim, sleeps]`.
reread(Clause, File, Module, Term, Offset) :-
    member(Groups, [[], [empty], [toplevel]]),
    setup_call_cleanup(( use_prefixes(Module, Groups), open_string(Clause, In) ),
                       catch(read_positioned(In, File, Module, Term, Offset), error(_, _), fail),
                       ( close(In), use_prefixes(Module, [empty, declarations]) )).

error_offset(Context, Start, Text, Offset) :-
    (   Context = stream(_, _, _, Count)
    ->  string_length(Text, Length),
        Offset is min(max(Count, Start), Length)
    ;   Offset = Start
    ).

%!  read_description(+Text:string, +Module, -Description) is det.
%
%   Reads one term as data. Its full stop is optional.

read_description(Text, Module, Description) :-
    check_size(Text),
    string_concat(Text, "\n.", Closed),
    setup_call_cleanup(open_string(Closed, In),
                       catch(read_only_term(In, Text, Module, Description),
                             error(syntax_error(Reason), Context),
                             input_syntax_error(Text, Module, Reason, Context)),
                       close(In)).

% Prolog reads and compiles terms by recursion in C, which a very deep one would crash.
check_size(Text) :-
    size_limit(Limit),
    (   string_length(Text, Length),
        Length > Limit
    ->  raise(limit, ale(input_too_large(Limit)))
    ;   true
    ).

read_only_term(In, Text, Module, Term) :-
    % Asking for the quasi quotations keeps the reader from calling their parsers.
    read_term(In, Term, [module(Module), double_quotes(codes), quasi_quotations(Quotations)]),
    character_count(In, Read),
    (   Quotations \== []
    ->  raise(input, ale(quasi_quotation))
    ;   sub_string(Text, Read, _, 0, Rest),
        \+ blank(Rest, Module)
    ->  raise(input, ale(several_descriptions))
    ;   true
    ).

% Text has nothing but layout and comments.
blank(Text, Module) :-
    string_concat(Text, "\n[].", Closed),
    catch(term_string(Term, Closed, [module(Module), quasi_quotations(_), subterm_positions(At)]),
          error(syntax_error(_), _),
          fail),
    Term == [],
    arg(1, At, From),
    string_length(Text, Length),
    From > Length.

input_syntax_error(Text, Module, Reason, Context) :-
    (   blank(Text, Module)
    ->  raise(input, ale(no_description))
    ;   error_offset(Context, 0, Text, Offset),
        raise(input, ale(input_syntax(Reason, Text, Offset)))
    ).
