:- module(fug_reader,
          [ read_fug/3
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(library(pairs), [pairs_keys/2, pairs_keys_values/3]).
:- use_module('../../core/errors').
:- use_module('../../core/source/terms').
:- use_module('../../core/text/spelling').

/** <module> The reader of .fug files

Text in the notation of docs/fug.md goes in, and declarations in the intermediate form of
compile/program.pl come out: `np := [cat:np].` becomes define(np, [at([f(cat)], [is(np)])]), with
places. Terms travel with their layout as Term-Position, so that a fault is shown where it stands.
*/

:- op(200, fy, fug_syntax:[^, ^^, ^^^, ^^^^, ^~, @, ?]).
% A path binds tighter than the / of a conflation.
:- op(200, xfy, fug_syntax:(:)).
:- op(800, xfx, fug_syntax:(:=)).
% A user's own operators and flags must not change how a grammar reads.
:- set_module(fug_syntax:base(system)).

%!  read_fug(+File, +Text:string, -Declarations:list) is det.
%
%   Reads Text, which is the content of File.

read_fug(File, Text, Declarations) :-
    catch(map_terms(placed_declaration, File, Text,
                    [module(fug_syntax), subterm_positions(_), variable_names(_)], Declarations),
          fault(Offset, Detail),
          raise(grammar, at(place(File, Offset), Detail))).

placed_declaration(Term, Place, Options, Declaration-Place) :-
    Place = place(File, _),
    Options = [_, subterm_positions(Position), variable_names(Names)],
    declaration(Term-Position, source(File, Names), Declaration).

declaration(Read, Source, Declaration) :-
    (   parts(Read, :-, [Directive])
    ->  directive(Directive, Source, Declaration)
    ;   parts(Read, :=, [Name, Body])
    ->  name_of(Name, Source, Atom),
        placed_description(Body, Source, Description),
        Declaration = define(Atom, Description)
    ;   Read = Term-_, nonvar(Term), ( Term = [_|_] ; Term =.. [alt|_] )
    ->  description(Read, Source, Description),
        Declaration = define(grammar, Description)
    ;   expected(Read, Source, 'a definition (name := description) or a directive')
    ).

directive(Read, Source, revise(Problems, Where, What)) :-
    parts(Read, revise, [Problem, Scope, Culprit]),
    !,
    names(Problem, Source, Problems),
    scope(Scope, Source, Where),
    culprit(Culprit, Source, What).
directive(Read, Source, Declaration) :-
    signature(Name, Readers),
    parts(Read, Name, Arguments),
    maplist(argument(Source), Readers, Arguments, Values),
    !,
    Stated =.. [Name|Values],
    ( core_form(Stated, Core) -> Declaration = Core ; Declaration = Stated ).
directive(Read, Source, _) :-
    findall(Name, signature(Name, _), Names),
    unknown(Read, Source, directive, [revise|Names]).

signature(include, [file]).
signature(use_module, [file]).
signature(type, [name_of, constants]).
signature(option, [name_of, constant]).
signature(prepare, [name_of]).
signature(inflect, [name_of, names, name_of]).
signature(style_options, [names]).
signature(stylistic, [names]).
signature(uniform, [names]).
signature(local, [names]).
signature(adjacent, [names, names]).
signature(plain, [name_of, names]).
signature(lexical, [names]).
signature(procedural, [name_of, name_of]).
signature(bk_class, [name_of, names]).
signature(mark, [name_of, names]).
signature(add_first, [placed_name, alternatives]).
signature(add_last, [placed_name, alternatives]).
signature(replace, [placed_name, placed_description]).
signature(style_option, [name_of, value_type]).
signature(key, [name_of, name_of, value_type]).
signature(node, [name_of, value_type]).
signature(statement, [name_of, value_type]).
signature(word, [name_of, properties]).
signature(extensible, [name_of]).

core_form(add_first(Name, Alternatives), add(first, Name, Alternatives)).
core_form(add_last(Name, Alternatives), add(last, Name, Alternatives)).
core_form(key(Kind, Key, Type), input(key(Kind, Key, Type))).
core_form(node(Kind, Type), input(node(phrase, Kind, Type))).
core_form(statement(Kind, Type), input(node(statement, Kind, Type))).
core_form(word(Word, Properties), input(word(Word, Properties))).

placed_name(Read, Source, Name-Place) :-
    name_of(Read, Source, Name),
    place(Read, Source, Place).

placed_description(Read, Source, [place(Place)|Description]) :-
    description(Read, Source, Description),
    place(Read, Source, Place).

alternatives(Read, Source, Alternatives) :-
    alternatives(Read, Read, Source, description, Alternatives).

% A name, a list of the values allowed, or a name around another type, as in list(word).
value_type(Read, Source, Type) :-
    (   Read = Term-_, is_list(Term)
    ->  constants(Read, Source, Type)
    ;   parts(Read, Name, [Argument])
    ->  value_type(Argument, Source, Inner),
        Type =.. [Name, Inner]
    ;   name_of(Read, Source, Type)
    ).

properties(Read, Source, Properties) :-
    elements(Read, Source, Elements),
    maplist(argument(Source, property), Elements, Properties).

property(Read, Source, Name-Value) :-
    (   parts(Read, :, [Left, Right])
    ->  name_of(Left, Source, Name),
        constant(Right, Source, Value)
    ;   expected(Read, Source, 'name:value')
    ).

argument(Source, Reader, Read, Value) :-
    call(Reader, Read, Source, Value).

scope(Read, Source, Scope) :-
    (   parts(Read, path, [Path])
    ->  path(Path, Source, Steps),
        Scope = path(Steps)
    ;   Scopes = [here, above, within, sentence, previous, anywhere],
        (   Read = Scope-_, atom(Scope), memberchk(Scope, Scopes)
        ->  true
        ;   unknown(Read, Source, scope, [path|Scopes])
        )
    ).

culprit(Read, Source, Culprit) :-
    (   parts(Read, feature, [Path])
    ->  path(Path, Source, Steps),
        Culprit = feature(Steps)
    ;   parts(Read, :, [Choice, Alternative])
    ->  name_of(Choice, Source, Name),
        constant(Alternative, Source, To),
        Culprit = choice(Name, to(To))
    ;   name_of(Read, Source, Name),
        Culprit = choice(Name, any)
    ).

% Descriptions

description(Read, Source, Description) :-
    Read = Term-_,
    (   is_list(Term)
    ->  elements(Read, Source, Elements),
        maplist(placed_item(Source), Elements, Descriptions),
        append(Descriptions, Description)
    ;   atom(Term), memberchk(Term, [none, any, given])
    ->  Description = [Term]
    ;   atomic(Term)
    ->  constant(Read, Source, Value),
        Description = [is(Value)]
    ;   item(Source, Read, Description)
    ).

placed_item(Source, Read, [place(Place)|Description]) :-
    place(Read, Source, Place),
    item(Source, Read, Description).

item(Source, Read, Description) :-
    (   disjunction(Read, Source, description, Item)
    ->  Description = [Item]
    ;   parts(Read, Name, Arguments),
        construct(Name, Arguments, Read, Source, Description)
    ->  true
    ;   Read = Term-_, compound(Term), Term \= [_|_]
    ->  unknown(Read, Source, construct,
                [alt, ralt, opt, use, under, below, list, each, term, control, test])
    ;   expected(Read, Source, 'feature:value, a/b, or a construct such as alt(...)')
    ).

construct(:, [Feature, Value], _, Source, Description) :-
    (   Feature = Special-_, atom(Special), memberchk(Special, [pattern, cset, fset])
    ->  special(Special, Value, Source, Description)
    ;   path(Feature, Source, Path),
        description(Value, Source, Inner),
        Description = [at(Path, Inner)]
    ).
construct(/, [Left, Right], _, Source, [conflate(LeftPath, RightPath)]) :-
    path(Left, Source, LeftPath),
    path(Right, Source, RightPath).
construct(use, [Name], _, Source, [use(Atom, Place)]) :-
    name_of(Name, Source, Atom),
    place(Name, Source, Place).
construct(under, [Type], _, Source, [under(Value)]) :-
    constant(Type, Source, Value).
construct(below, [Type], _, Source, [below(Value)]) :-
    constant(Type, Source, Value).
construct(term, [Read], _, Source, [term(Term, Place)]) :-
    (   Read = Term-_, ground(Term)
    ->  place(Read, Source, Place)
    ;   expected(Read, Source, 'a term with no variables')
    ).
construct(each, [Body], Read, Source, [each(Description, Place)]) :-
    description(Body, Source, Description),
    place(Read, Source, Place).
construct(list, [List], _, Source, Description) :-
    elements(List, Source, Elements),
    list_cells(Elements, Source, Description).
construct(Name, [Goal-_], Read, Source, [Item]) :-
    memberchk(Name, [control, test]),
    place(Read, Source, Place),
    Read = _-Position,
    phrase(goal(Source, Position, Goal, Callable), Bindings),
    Item =.. [Name, Callable, Bindings, Place].
construct(Prefix, [Inner], _, Source, [at(Steps, Description)]) :-
    prefix(Prefix, Steps),
    item(Source, Inner, Description).

list_cells([], _, [none]).
list_cells([Element|Elements], Source, [at([f(car)], First), at([f(cdr)], Rest)]) :-
    description(Element, Source, First),
    list_cells(Elements, Source, Rest).

goal(Source, Position, Term, Goal) -->
    (   { \+ compound(Term) }
    ->  { Goal = Term }
    ;   { Term = ?(Path) }
    ->  { arg(1, Position, Offset),
          path(Path-(Offset-Offset), Source, Steps)
        },
        [Goal-Steps]
    ;   { compound_name_arguments(Term, Name, Arguments) },
        foldl(goal(Source, Position), Arguments, Replaced),
        { compound_name_arguments(Goal, Name, Replaced) }
    ).

% Disjunctions. Parser reads one alternative, so that patterns too can be alternatives.

disjunction(Read, Source, Parser, alt(Name, Options, Alternatives, Place)) :-
    parts(Read, Keyword, Arguments),
    memberchk(Keyword-Implied, [alt-[], opt-[optional], ralt-[random]]),
    heading(Arguments, Source, Keyword, Name, Stated, Body),
    append(Implied, Stated, Options),
    place(Read, Source, Place),
    (   Keyword == opt
    ->  call(Parser, Body, Source, Description),
        Alternatives = [yes-Description, no-[]]
    ;   alternatives(Body, Read, Source, Parser, Alternatives)
    ).

alternatives(List, Around, Source, Parser, Alternatives) :-
    elements(List, Source, Elements),
    foldl(alternative(Source, Parser), Elements, Alternatives, 1, _),
    pairs_keys(Alternatives, Ids),
    msort(Ids, Sorted),
    (   append(_, [Id, Id|_], Sorted)
    ->  fault(Around, repeated_alternative(Id))
    ;   true
    ).

heading([Body], _, Keyword, Keyword, [], Body).
heading([Name, Body], Source, _, Atom, [], Body) :-
    name_of(Name, Source, Atom).
heading([Name, Options, Body], Source, _, Atom, Values, Body) :-
    name_of(Name, Source, Atom),
    elements(Options, Source, Elements),
    maplist(annotation(Source), Elements, Values).

alternative(Source, Parser, Read, Id-[place(Place)|Description], Number, Next) :-
    Next is Number + 1,
    place(Read, Source, Place),
    (   parts(Read, :, [Name, Body])
    ->  constant(Name, Source, Id)
    ;   Body = Read,
        (   Read = Term-_, ( atom(Term) ; string(Term) )
        ->  constant(Read, Source, Id)
        ;   Id = Number
        )
    ),
    call(Parser, Body, Source, Description).

annotation(Source, Read, Option) :-
    (   Read = Option-_, atom(Option), memberchk(Option, [stylistic, omission, comparable])
    ->  true
    ;   parts(Read, Name, [Argument]),
        memberchk(Name-Reader, [ index-path, wait-description, bk_class-names, like-names,
                                 ignore_when-description, ignore_unless-description ])
    ->  call(Reader, Argument, Source, Value),
        Option =.. [Name, Value]
    ;   unknown(Read, Source, annotation,
                [ stylistic, omission, comparable, index, wait, bk_class, like, ignore_when,
                  ignore_unless ])
    ).

% Patterns, constituent sets and feature sets

special(Kind, Read, Source, [Item]) :-
    (   disjunction(Read, Source, special(Kind), Item)
    ->  true
    ;   Kind == fset
    ->  names(Read, Source, Features),
        Item = fset(Features)
    ;   Kind == pattern
    ->  members(Read, Source, Members),
        Item = pattern(Members)
    ;   parts(Read, Part, [List]), memberchk(Part, [basis, plus, minus])
    ->  members(List, Source, Members),
        Item = cset(Part, Members)
    ;   members(Read, Source, Members),
        Item = cset(exact, Members)
    ).

members(Read, Source, Members) :-
    elements(Read, Source, Elements),
    maplist(pattern_member(Source), Elements, Members).

pattern_member(Source, Read, Member) :-
    Read = Term-_,
    (   ( Term == dots ; Term == pound )
    ->  Member = Term
    ;   string(Term)
    ->  Member = word(Term)
    ;   parts(Read, Kind, [Inner]), memberchk(Kind, [merge, each])
    ->  path(Inner, Source, Path),
        Member =.. [Kind, Path]
    ;   path(Read, Source, Path),
        Member = member(Path)
    ).

% Paths and leaves

path(Read, Source, Steps) :-
    Read = Term-_,
    (   Term == []
    ->  Steps = []
    ;   atom(Term), prefix(Term, Prefix)
    ->  Steps = Prefix
    ;   atomic(Term)
    ->  atom_string(Feature, Term),
        Steps = [f(Feature)]
    ;   parts(Read, :, [First, Rest])
    ->  path(First, Source, Front),
        path(Rest, Source, Back),
        append(Front, Back, Steps)
    ;   parts(Read, Name, [Rest]), prefix(Name, Front)
    ->  path(Rest, Source, Back),
        append(Front, Back, Steps)
    ;   expected(Read, Source, 'a feature or a path')
    ).

prefix(^, [up]).
prefix(^^, [up, up]).
prefix(^^^, [up, up, up]).
prefix(^^^^, [up, up, up, up]).
prefix(^~, [list_top]).
prefix(@, [root]).

constant(Read, Source, Value) :-
    Read = Term-_,
    (   string(Term)
    ->  atom_string(Value, Term)
    ;   ( atom(Term) ; number(Term) )
    ->  Value = Term
    ;   expected(Read, Source, 'a word or a number')
    ).

constants(Read, Source, Values) :-
    elements(Read, Source, Elements),
    maplist(argument(Source, constant), Elements, Values).

name_of(Read, Source, Name) :-
    constant(Read, Source, Value),
    atom_string(Name, Value).

names(Read, Source, Names) :-
    (   Read = Term-_, is_list(Term)
    ->  elements(Read, Source, Elements)
    ;   Elements = [Read]
    ),
    maplist(argument(Source, name_of), Elements, Names).

file(Read, Source, File) :-
    (   Read = File-_, ground(File), compound(File)
    ->  true
    ;   name_of(Read, Source, File)
    ).

% Terms with their layout

parts(Term-Position, Name, Arguments) :-
    compound(Term),
    Term \= [_|_],
    compound_name_arguments(Term, Name, Terms),
    layouts(Position, Terms, Positions),
    pairs_keys_values(Arguments, Terms, Positions).

elements(Read, Source, Elements) :-
    (   Read = Terms-Position, is_list(Terms)
    ->  layouts(Position, Terms, Positions),
        pairs_keys_values(Elements, Terms, Positions)
    ;   expected(Read, Source, 'a list')
    ).

layouts(parentheses_term_position(_, _, Inner), Terms, Positions) :-
    !,
    layouts(Inner, Terms, Positions).
layouts(term_position(_, _, _, _, Positions0), _, Positions) :-
    !,
    Positions = Positions0.
layouts(list_position(_, _, Positions0, none), _, Positions) :-
    !,
    Positions = Positions0.
layouts(Position, Terms, Positions) :-
    findall(Position, member(_, Terms), Positions).

place(_-Position, source(File, _), place(File, Offset)) :-
    arg(1, Position, Offset).

fault(_-Position, Detail) :-
    arg(1, Position, Offset),
    throw(fault(Offset, Detail)).

expected(Read, source(_, Names), What) :-
    Read = Term-_,
    (   member(Name=Variable, Names), Variable == Term
    ->  fault(Read, variable(Name))
    ;   fault(Read, expected(What))
    ).

unknown(Read, Source, What, Known) :-
    Read = Term-_,
    (   callable(Term)
    ->  functor(Term, Name, _, _),
        (   memberchk(Name, Known)
        ->  fault(Read, wrong_arguments(Name))
        ;   fault(Read, unknown(What, Name, Known))
        )
    ;   format(atom(Wanted), 'the name of the ~w', [What]),
        expected(Read, Source, Wanted)
    ).

redraft_errors:detail(variable(Name)) -->
    [ '~w is a Prolog variable; for the word, write "~w"'-[Name, Name] ].
redraft_errors:detail(wrong_arguments(Name)) -->
    [ 'wrong number of arguments for ~w'-[Name] ].
redraft_errors:detail(repeated_alternative(Id)) -->
    [ 'two alternatives are named "~w"'-[Id] ].
