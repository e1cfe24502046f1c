:- module(dcg_listing,
          [ inverted_text/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(listing), [portray_clause/3]).
:- use_module(library(lists)).
:- use_module(library(occurs), [occurrences_of_var/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../../core/source/source').
:- use_module(emit).
:- use_module('../invert/essential_arguments').
:- use_module('../read/goals', [extended/3]).
:- use_module('../read/grammar').
:- use_module('../messages').
:- use_module(programs).
:- use_module(runtime, []).

/** <module> An inverted grammar as a Prolog program that stands alone

A loaded grammar goes in. Out comes the text that `redraft invert` prints: the reordered clauses,
with their essential arguments in comments, and then runtime.pl.
*/

%!  inverted_text(+Module, -Text:string) is det.

inverted_text(Module, Text) :-
    with_output_to(string(Text), print_program(Module)).

print_program(Module) :-
    maplist(grammar_part(Module), [grammar, start, algorithm], [Grammar, Start, Algorithm]),
    inverted_for(Module, Algorithm, Generator),
    inverted_for(Module, parse, Parser),
    emitted(Generator, listing, Generate, GeneratorDefinitions),
    emitted(Parser, listing, Parse, ParserDefinitions),
    maplist(native_goals, [Generator, Parser], Goals),
    native_clauses(Grammar, Goals, Natives),
    entries(Start, Generator.marks, Generate-Parse, Natives, Entries),
    print_opening(Entries, Generator.faults),
    format(':- encoding(utf8).~n'),
    forall(declaration(Grammar, Natives, Declaration),
           print_clause(Module, clause((:- Declaration), []))),
    forall(member(Entry, Entries), ( nl, print_clause(Module, Entry) )),
    heading('The generator'),
    essential_arguments(Generator, Essentials),
    foldl(print_definition(Module), GeneratorDefinitions, Essentials, _),
    heading('The parser'),
    empty_assoc(None),
    foldl(print_definition(Module), ParserDefinitions, None, _),
    (   Natives == []
    ->  true
    ;   heading('Clauses that run as they were written'),
        nl,
        maplist(print_clause(Module), Natives)
    ),
    heading('The search'),
    print_runtime.

heading(Title) :-
    format('~n~n% ~w~n% ~`-t~72|~n', [Title]).

print_opening(Entries, Faults) :-
    Entries = [clause((Generate :- _), _), clause((Parse :- _), _)|_],
    functor(Generate, GenerateName, _),
    functor(Parse, ParseName, _),
    format('% A grammar, reordered for each direction by `redraft invert`. Ask~n%~n'),
    format('%     ?- ~w(+Meaning, -Words).~n', [GenerateName]),
    format('%     ?- ~w(+Words, -Meaning).~n', [ParseName]),
    forall(member(Fault, Faults),
           ( fault_text(Fault, Text), format('%~n% ~w~n', [Text]) )),
    nl.

declaration(Grammar, _, Declaration) :-
    member(Declaration, Grammar.declarations),
    \+ memberchk(Declaration, [double_quotes(_), table(_), written_codes]).
declaration(Grammar, _, dynamic(Indicator)) :-
    gen_assoc(Indicator, Grammar.changed, _),
    \+ memberchk(dynamic(Indicator), Grammar.declarations).

% The start nonterminal keeps its name, so that phrase/2 works in both directions.
entries(Goal-Given, Marks, Generate-Parse, Natives, Entries) :-
    free_name(generate, Natives, GenerateName),
    free_name(parse, Natives, ParseName),
    Names = [ 'Meaning'=Meaning, 'Words'=Words, 'Rest'=Rest, 'Fixed'=Fixed, 'Count'=Count,
              'Read'=Read
            ],
    GenerateHead =.. [GenerateName, Meaning, Words],
    ParseHead =.. [ParseName, Words, Meaning],
    Generation =.. [Generate, Fixed, Words, []],
    Parsing =.. [Parse, Meaning, Words, []],
    Reading =.. [ParseName, Words, Read],
    (   \+ memberchk(impure, Marks)
    ->  Search = dcg_search(generate, Words, Generation)
    ;   memberchk(early_cut, Marks)
    ->  Search = (dcg_search(generate, Words, Generation), once((member(Read, [_, Fixed]), Check)))
    ;   Search = (dcg_search(generate, Words, Generation), once(Check))
    ),
    Check = (catch(Reading, error(dcg_stuck(_), _), true), unify_with_occurs_check(Read, Fixed)),
    Own = [ clause((GenerateHead :- copy_term(Meaning, Fixed), numbervars(Fixed, 0, _), Search),
                   Names),
            clause((ParseHead :- length(Words, Count), dcg_search(parse(Count), Meaning, Parsing)),
                   Names)
          ],
    copy_term(Goal-Given, Nonterminal-Meaning),
    extended(Nonterminal, [Words, Rest], StartHead),
    (   is_taken(StartHead, Natives)
    ->  Entries = Own
    ;   Either = (   is_list(Words), ground(Words)
                 ->  append(Said, Rest, Words), ParseSaid
                 ;   GenerateSaid, append(Said, Rest, Words)
                 ),
        GenerateSaid =.. [GenerateName, Meaning, Said],
        ParseSaid =.. [ParseName, Said, Meaning],
        append(Own, [clause((StartHead :- Either), ['Said'=Said|Names])], Entries)
    ).

free_name(Wanted, Natives, Name) :-
    functor(Head, Wanted, 2),
    (   is_taken(Head, Natives)
    ->  atom_concat(dcg_, Wanted, Name)
    ;   Name = Wanted
    ).

is_taken(Head, Natives) :-
    functor(Head, Name, Arity),
    member(clause((Native :- _), _), Natives),
    functor(Native, Name, Arity),
    !.

% A predicate's essential arguments are stated above its first definition.
print_definition(Module, definition(Predicate, _, Clauses), Essentials0, Essentials) :-
    nl,
    (   del_assoc(Predicate, Essentials0, Arguments-Sets, Essentials)
    ->  \+ \+ print_essentials(Module, Predicate, Arguments, Sets)
    ;   Essentials = Essentials0
    ),
    maplist(print_clause(Module), Clauses).

print_essentials(Module, Name/_, Arguments, Sets) :-
    Head =.. [Name|Arguments],
    numbervars(Head, 0, _),
    Options = [quoted(true), numbervars(true), spacing(next_argument), module(Module)],
    format('% Essential arguments of ~W: ', [Head, Options]),
    (   Sets == []
    ->  writeln('no small set is enough')
    ;   Sets == [[]]
    ->  writeln(none)
    ;   maplist(set_text, Sets, Texts),
        atomic_list_concat(Texts, ' or ', Listed),
        writeln(Listed)
    ).

set_text(Set, Text) :-
    maplist(variable_text, Set, Names),
    atomic_list_concat(Names, ', ', Inside),
    atomic_list_concat(['{', Inside, '}'], Text).

variable_text(Variable, Text) :-
    format(atom(Text), '~W', [Variable, [numbervars(true)]]).

print_clause(Module, clause(Term, Written)) :-
    term_variables(Term, Variables),
    foldl(variable_name(Term, Written), Variables, [], Names),
    Options = [ quoted(true), spacing(next_argument), variable_names(Names), module(Module),
                priority(999)
              ],
    (   Term = (Head :- Body),
        comma_list(Body, Goals),
        \+ ( member(Goal, Goals), subsumes_term((_ ; _), Goal) )
    ->  write_term(Head, Options),
        (   Body == true
        ->  true
        ;   foldl(print_goal(Options), Goals, ' :-', _)
        ),
        write_term('', [fullstop(true), nl(true), partial(true)])
    ;   portray_clause(current_output, Term, [variable_names(Names), module(Module)])
    ).

print_goal(Options, Goal, Before, ',') :-
    format('~w~n    ', [Before]),
    write_term(Goal, Options).

% A variable keeps its author's name. The others are numbered.
variable_name(Term, Written, Variable, Names, All) :-
    (   occurrences_of_var(Variable, Term, 1)
    ->  All = ['_'=Variable|Names]
    ;   (   member(Stated=Same, Written),
            Same == Variable,
            \+ sub_atom(Stated, 0, _, _, '_'),
            Name = Stated
        ;   between(0, inf, Number),
            atom_concat('V', Number, Name),
            \+ memberchk(Name=_, Written)
        ),
        \+ memberchk(Name=_, Names)
    ->  All = [Name=Variable|Names]
    ).

print_runtime :-
    module_property(dcg_runtime, file(File)),
    source_text(File, Source),
    once(sub_string(Source, _, _, After, "*/\n")),
    sub_string(Source, _, After, 0, Clauses),
    write(Clauses).
