:- module(ale_reader,
          [ read_grammar/5,
            declared/3
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- autoload(library(readutil), [read_file_to_string/3]).
:- use_module('../../core/errors').
:- use_module('../../core/source/source').
:- use_module('../../core/source/terms', [fold_terms/5]).
:- use_module(faults).
:- use_module(syntax).

/** <module> From grammar files to a list of declarations

File names go in, and terms such as sub(list, [e_list, ne_list]) come out, each with its place.

An ALE grammar is a Prolog program. Its plain clauses go into the hooks module, where `prolog/1`
and `when` find them. A declaration may have a body, and then stands for each of its solutions.
*/

%!  read_grammar(+Files, +Module, +Hooks, -Declarations:list(pair), -Sources:list(pair)) is det.
%
%   Declarations holds Term-Place in the order of the text. Sources holds File-Digest for each
%   file that was read.

read_grammar(Files, Module, Hooks, Declarations, Sources) :-
    declare_syntax(Module, Hooks),
    phrase(files(Files, reader(Module, Hooks, Open)), Stated),
    closed(Open, Sources),
    (   Stated == []
    ->  Files = [File|_],
        raise(grammar, ale(no_declarations(File)))
    ;   memberchk((_ :- _)-_, Stated)
    ->  forall(member(Clause-_, Stated), assertz(Hooks:Clause)),
        phrase(derived(Stated, Hooks), Declarations)
    ;   Declarations = Stated
    ).

closed(Open, Open) :-
    length(Open, _),
    !.

%!  declared(+Declarations, ?Term, -Place) is nondet.

declared(Declarations, Term, Place) :-
    member(Term-Place, Declarations).

derived([], _) -->
    [].
derived([Clause-Place|Stated], Hooks) -->
    (   { Clause = (Head :- Body) }
    ->  { bounded(declaration, Place, findall(Head-Place, hook(Hooks:Body), Found)) },
        sequence(Found)
    ;   [Clause-Place]
    ),
    derived(Stated, Hooks).

sequence([]) -->
    [].
sequence([Item|Items]) -->
    [Item],
    sequence(Items).

files([], _) -->
    [].
files([File|Files], Reader) -->
    { Reader = reader(_, _, Open),
      memberchk(File-Digest, Open)
    },
    (   { var(Digest) }
    ->  { source_digest(File, Digest),
          grammar_text(File, Text, Undecoded)
        },
        fold_terms(next_clause(source(File, Text), Undecoded, Reader), take_clause(Reader), Text)
    ;   []
    ),
    files(Files, Reader).

% Old grammars have authors' names in Latin-1. That does no harm while it stays in the comments, so
% Undecoded is the error to raise if a clause has any, and otherwise `none`.
grammar_text(File, Text, Undecoded) :-
    Error = error(redraft(grammar, not_utf8(_, _)), _),
    catch(( source_text(File, Stated), Undecoded = none ),
          Error,
          ( read_file_to_string(File, Stated, [encoding(iso_latin_1)]), Undecoded = Error )),
    % A comment must also end at a carriage return that stands alone.
    atomic_list_concat(Lines, '\r', Stated),
    atomic_list_concat(Lines, '\n', Joined),
    atom_string(Joined, Text).

check_decoded(none, _).
check_decoded(error(Formal, Context), Term) :-
    format(codes(Codes), '~w', [Term]),
    (   member(Code, Codes),
        Code > 127
    ->  throw(error(Formal, Context))
    ;   true
    ).

next_clause(Source, Undecoded, reader(_, Hooks, _), In, _, Term, Place) :-
    catch(read_clause(In, Source, Hooks, Term, Place),
          error(Formal, Context),
          ( Undecoded == none -> throw(error(Formal, Context)) ; throw(Undecoded) )),
    check_decoded(Undecoded, Term).

take_clause(Reader, Term, Place) -->
    (   { \+ callable(Term) }
    ->  { fault(Place, not_a_declaration(Term)) }
    ;   { declaration(Term) }
    ->  [Term-Place]
    ;   { Term = (:- Directive) ; Term = (?- Directive) }
    ->  directive(Directive, Place, Reader)
    ;   { Term = (Head :- _), callable(Head), declaration(Head) }
    ->  [Term-Place]
    ;   { stray_keyword(Term, Keyword, Form) }
    ->  { fault(Place, stray_keyword(Keyword, Form)) }
    ;   { Reader = reader(_, Hooks, _),
          blamed(declaration, Place, add_prolog_clause(Term, Hooks))
        }
    ).

declaration(sub(_, _)).
declaration(intro(_, _)).
declaration(ext(_)).
declaration(cons(_, _)).
declaration(macro(_, _)).
declaration(+++>(_, _)).
declaration(fun(_)).
declaration(if(_, _)).
declaration(--->(_, _)).
declaration(empty(_)).
declaration(lex_rule(_, _)).
declaration(rule(_, _)).
declaration(semantics(_)).
declaration(chain_length(_)).
declaration(max_chain_length(_)).
declaration(lex_rule_depth(_)).

stray_keyword(===>(_, _), ===>, 'Name rule Mother ===> Daughters').
stray_keyword(**>(_, _), **>, 'Name lex_rule In **> Out morphs Morphs').
stray_keyword(morphs(_, _), morphs, 'Name lex_rule In **> Out morphs Morphs').
stray_keyword(goal(_, _), goal, 'Type cons Description goal Goal').

add_prolog_clause(Term, Hooks) :-
    (   Term = (_ --> _)
    ->  dcg_translate_rule(Term, Clause)
    ;   Clause = Term
    ),
    drop_import(Clause, Hooks),
    assertz(Hooks:Clause).

% SICStus's libraries are smaller, so a grammar may import one and still define flatten/2.
drop_import(Clause, Hooks) :-
    (   ( Clause = (Head :- _) -> true ; Head = Clause ),
        callable(Head),
        functor(Head, Name, Arity),
        current_predicate(Hooks:Name/Arity),
        predicate_property(Hooks:Head, imported_from(Library)),
        module_property(Library, class(library))
    ->  abolish(Hooks:Name/Arity)
    ;   true
    ).

directive(Directive, Place, Reader) -->
    (   { var(Directive) }
    ->  { fault(Place, not_a_declaration(Directive)) }
    ;   { Directive = (First, Second) }
    ->  directive(First, Place, Reader),
        directive(Second, Place, Reader)
    ;   { bound(Directive, Declaration) }
    ->  [Declaration-Place]
    ;   { without_effect(Directive) }
    ->  []
    ;   { inclusion(Directive, Names) }
    ->  included(Names, Place, Reader)
    ;   { Reader = reader(Module, Hooks, _),
          bounded(directive, Place, run_directive(Directive, Place, Module, Hooks))
        }
    ).

bound(Directive, Directive) :-
    declaration(Directive).
bound(ale_flag(Flag, _, Value), Declaration) :-
    atom(Flag),
    bound_flag(Flag, Value, Declaration).

bound_flag(chainlength, Length, chain_length(Length)).
bound_flag(chain_length, Length, chain_length(Length)).
bound_flag(lexruledepth, Depth, lex_rule_depth(Depth)).
bound_flag(lex_rule_depth, Depth, lex_rule_depth(Depth)).

% These steer ALE's compiler, toplevel or printer, or SICStus's loader.
without_effect(Directive) :-
    functor(Directive, Name, Arity),
    memberchk(Name/Arity,
              [ ale_flag/2, ale_flag/3, parse/0, generate/0, parse_and_gen/0, lex_compile/0,
                lex_consult/0, subtest/0, nosubtest/0, interp/0, nointerp/0, adderrs/0,
                noadderrs/0, secret_noadderrs/0, write_types/0, write_type/1, no_write_type/1,
                write_feats/0, write_feat/1, no_write_feat/1, (multifile)/1, (discontiguous)/1,
                (public)/1, (mode)/1, module/2, prolog_flag/3, set_prolog_flag/2, style_check/1,
                no_style_check/1, encoding/1
              ]).

inclusion([Name|Names], [Name|Names]).
inclusion(Directive, Names) :-
    Directive =.. [Loader, Named],
    memberchk(Loader, [ensure_loaded, consult, reconsult, compile, include, use_module]),
    Named \= library(_),
    (   is_list(Named)
    ->  Names = Named
    ;   Names = [Named]
    ).

included([], _, _) -->
    [].
included([Name|Names], Place, Reader) -->
    (   { Place = place(Including, _),
          catch(absolute_file_name(Name, File, [ relative_to(Including), access(read),
                                                 extensions([pl, ale, '']), file_errors(fail)
                                               ]),
                error(_, _),
                fail)
        }
    ->  files([File], Reader)
    ;   { fault(Place, no_file(Name)) }
    ),
    included(Names, Place, Reader).

run_directive(op(Priority, Type, Names), _, Module, Hooks) :-
    !,
    maplist(operator(Priority, Type, Names), [Module, Hooks]).
run_directive(Directive, Place, _, Hooks) :-
    (   missing(Directive, Hooks)
    ->  caution(Place, directive_skipped(Directive))
    ;   hook(Hooks:Directive)
    ->  true
    ;   caution(Place, directive_failed(Directive))
    ).

operator(Priority, Type, Names, Module) :-
    op(Priority, Type, Module:Names).

missing(Directive, _) :-
    compound(Directive),
    arg(1, Directive, Library),
    subsumes_term(library(_), Library),
    !,
    \+ exists_source(Library).
missing(Directive, Hooks) :-
    \+ predicate_property(Hooks:Directive, defined).
