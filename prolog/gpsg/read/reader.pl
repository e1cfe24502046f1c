:- module(gpsg_reader,
          [ read_declarations/2,
            read_notation/3,
            notation_text/2,
            located/3,
            declared/4,
            at_place/2,
            fault/1,
            must_be_one_of/3,
            sequence/2,
            name_in/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module('../../core/errors').
:- use_module('../../core/source/grammar_files', [bundled_folder/1]).
:- use_module('../../core/source/source').
:- use_module('../../core/source/terms').
:- use_module('../../core/text/spelling', []).

/** <module> The reader of .gpsg files

Files go in, and a list of declarations comes out, each as Term-Place: `start(s).` gives
start(s)-Place. Includes and abbreviations are expanded. Whatever compiles a declaration calls
fault/1 if it is wrong, and at_place/2 adds the place.
*/

:- op(1190, xfx, gpsg_notation:(::)).
:- op(1150, xfx, gpsg_notation:[--->, ==>, ::=]).
:- op(950, xfx, gpsg_notation:(=>)).
:- op(200, fy, gpsg_notation:[?, *, @]).
:- op(200, xfy, gpsg_notation:(:)).
% Without a space, perf:+ is two tokens.
:- op(200, xf, gpsg_notation:[:+, :-]).
% A user's own operators and flags must not change how a grammar reads.
:- set_module(gpsg_notation:base(system)).

:- meta_predicate
    at_place(+, 0),
    declared(+, ?, 0, ?).

%!  read_declarations(+Files:list(atom), -Declarations:list(pair)) is det.
%
%   Reads each file once, with what it includes, and expands the abbreviations.

read_declarations(Files, Declarations) :-
    foldl(read_file, Files, []-Read, _-[]),
    partition(is_definition, Read, Definitions, Others),
    foldl(new_definition, Definitions, [], _),
    maplist(expanded(Definitions), Others, Declarations).

is_definition(define(_, _)-_).

new_definition(define(Head, _)-Place, Seen, [Name/Arity|Seen]) :-
    (   \+ callable(Head)
    ->  at_place(Place, fault(expected('the name of an abbreviation', Head)))
    ;   functor(Head, Name, Arity, _),
        memberchk(Name/Arity, Seen)
    ->  at_place(Place, fault(twice(abbreviation, Name)))
    ;   functor(Head, Name, Arity, _)
    ).

read_file(File, Seen0-Read, Seen-Rest) :-
    (   memberchk(File, Seen0)
    ->  Seen-Rest = Seen0-Read
    ;   source_text(File, Text),
        map_terms(placed, File, Text, [singletons(_), module(gpsg_notation)], Terms),
        foldl(included, Terms, [File|Seen0]-Read, Seen-Rest)
    ).

placed(Term, Place, [singletons(Singletons)|_], Term-Place) :-
    at_place(Place, ( must_be_declaration(Term), none_alone(Singletons) )).

% A mistyped variable would stand for any word at all.
none_alone(Singletons) :-
    forall(( member(Name = _, Singletons), \+ sub_atom(Name, 0, 1, _, '_') ),
           fault(singleton(Name))).

%!  read_notation(+In, -Term, +Options) is det.
%
%   Reads one term as data.

read_notation(In, Term, Options) :-
    read_term(In, Term, [ module(gpsg_notation), double_quotes(string), quasi_quotations(_)
                        | Options
                        ]).

%!  notation_text(+Term, -Text:string) is det.
%
%   Term as a grammar would write it, shortened if it is long.

notation_text(Term, Text) :-
    copy_term(Term, Copy),
    term_variables(Copy, Variables),
    maplist(=('$VAR'('_')), Variables),
    format(string(Text), '~W', [ Copy, [ module(gpsg_notation), quoted(true), numbervars(true),
                                         spacing(next_argument), max_depth(30) ] ]).

included(Term-Place, Seen0-Read, State) :-
    (   Term = include(Name)
    ->  at_place(Place, located(Name, Place, File)),
        read_file(File, Seen0-Read, State)
    ;   Read = [Term-Place|Rest],
        State = Seen0-Rest
    ).

%!  located(+Name, +Place, -File) is det.
%
%   File is beside the one that names it, or else in the folder of the bundled grammars.

located(Name, place(From, _), File) :-
    bundled_folder(Bundled),
    file_directory_name(From, Beside),
    (   ( atom(Name) ; string(Name) ),
        member(Folder, [Beside, Bundled]),
        absolute_file_name(Name, File, [relative_to(Folder)]),
        exists_file(File)
    ->  true
    ;   fault(no_file(Name))
    ).

must_be_declaration(Term) :-
    (   \+ compound(Term)
    ->  fault(expected('a declaration', Term))
    ;   Term = ::(Name, Rule)
    ->  (   atom(Name), nonvar(Rule), ( Rule = --->(_, _) ; Rule = ==>(_, _) )
        ->  true
        ;   fault(expected('a name, "::", and a rule with "--->" or "==>"', Term))
        )
    ;   ( Term = --->(_, _) ; Term = ==>(_, _) )
    ->  fault(nameless_rule)
    ;   compound_name_arity(Term, Name, Arity),
        findall(Known, declaration(Known, _), Names),
        must_be_one_of(declaration, Name, Names),
        declaration(Name, Needed),
        (   Arity =:= Needed
        ->  true
        ;   fault(arguments(Name, Needed))
        )
    ).

declaration(include, 1).
declaration(define, 2).
declaration(categories, 1).
declaration(feature, 2).
declaration(head_features, 1).
declaration(foot_features, 1).
declaration(local_features, 1).
declaration(start, 1).
declaration(<, 2).
declaration(prefer, 1).
declaration(fcr, 1).
declaration(default, 1).
declaration(agreement, 3).
declaration(lex, 2).
declaration(form, 3).
declaration(inflection, 1).
declaration(contraction, 3).
declaration(punctuation, 3).
declaration(input_root, 1).
declaration(input, 2).
declaration(::=, 2).
declaration(storage, 2).
declaration(scoped, 1).
declaration(precedence, 1).

expanded(Definitions, Term0-Place, Term-Place) :-
    at_place(Place, expansion(Definitions, [], Term0, Term)).

expansion(Definitions, Within, Term0, Term) :-
    (   \+ compound(Term0)
    ->  Term = Term0
    ;   Term0 = @(Use)
    ->  definition(Definitions, Use, Name, Body),
        (   memberchk(Name, Within)
        ->  fault(circular(Name))
        ;   expansion(Definitions, [Name|Within], Body, Term)
        )
    ;   compound_name_arguments(Term0, Functor, Arguments0),
        maplist(expansion(Definitions, Within), Arguments0, Arguments),
        compound_name_arguments(Term, Functor, Arguments)
    ).

definition(Definitions, Use, Name, Body) :-
    (   callable(Use),
        member(define(Head, Defined)-_, Definitions),
        subsumes_term(Head, Use)
    ->  copy_term(Head-Defined, Use-Body),
        functor(Use, Name, _, _)
    ;   findall(Text, ( member(define(Head, _)-_, Definitions), notation_text(Head, Text) ), Known),
        notation_text(Use, Shown),
        fault(unknown(abbreviation, Shown, Known))
    ).

%!  declared(+Declarations, ?Term, :Goal, -Place) is nondet.
%
%   Goal compiles a declaration that unifies with Term, and stands at Place. Use it in findall/3.

declared(Declarations, Term, Goal, Place) :-
    member(Term-Place, Declarations),
    at_place(Place, Goal).

%!  at_place(+Place, :Goal) is nondet.
%
%   A fault in Goal becomes a grammar error at Place.

at_place(Place, Goal) :-
    catch(Goal, fault(Detail), raise(grammar, at(Place, gpsg(Detail)))).

%!  fault(+Detail) is det.
%
%   Throws a fault of the declaration at hand. explain/messages.pl words it.

fault(Detail) :-
    throw(fault(Detail)).

%!  must_be_one_of(+What, @Name, +Known:list) is det.

must_be_one_of(What, Name, Known) :-
    (   nonvar(Name), memberchk(Name, Known)
    ->  true
    ;   ( atom(Name) ; string(Name) ; number(Name) )
    ->  fault(unknown(What, Name, Known))
    ;   format(atom(Wanted), 'the name of a ~w', [What]),
        fault(expected(Wanted, Name))
    ).

%!  sequence(+Term, -Items:list) is det.
%
%   Items are the members of Term, in which lists and commas may nest.

sequence(Term, Items) :-
    (   is_list(Term)
    ->  maplist(sequence, Term, Nested),
        append(Nested, Items)
    ;   nonvar(Term), Term = (First, Rest)
    ->  sequence([First, Rest], Items)
    ;   Items = [Term]
    ).

%!  name_in(+Names, -Name:atom) is nondet.
%
%   Name is in the sequence Names, which may hold nothing but names.

name_in(Names, Name) :-
    sequence(Names, Items),
    member(Name, Items),
    (   atom(Name)
    ->  true
    ;   fault(expected('a name', Name))
    ).
