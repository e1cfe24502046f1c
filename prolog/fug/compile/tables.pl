:- module(fug_tables,
          [ table_clauses/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(library(ordsets), [ord_subtract/3]).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).
:- use_module(compiler).
:- use_module('../unify/description/records').

/** <module> What the engine needs to know of a grammar, besides its code

The declarations and the program go in, and these facts come out:

  - feature(Name, Slot), width(Width) and option(Name, Value);
  - disjunction(Id, Name, Kind, Classes, Alternatives), where Kind is `default`, `stylistic` or
    `omission`, and Alternatives lists Id-Name; kind(Id, Kind) for those that are no default;
  - named_choice(Name, Kind), once each; uniform(Id, Name), local(Name),
    adjacent(Name, Joins) and plain(Name, Alternatives), from the directives of these names;
  - like(Id, Alternatives): the names that its alternatives have in the choice that it is `like`;
  - phrasal(Cat): the grammar has rules for Cat; lexical(Cat): it must not be unified;
  - leaf(Slot): the grammar gives this feature words, and never looks inside it;
  - nothing(Description) and recorded_nothing(Description), for empty_as_absent.pl;
  - failure_class(Slot, Classes), from the bk_class directive;
  - procedural(Feature, Goal), marked(Role, Name), and any table(Fact) that a reader declared;
  - inflection(Cat, Slots, Goal), style_option(Name), and rule(Problem, Scope, Culprit);
  - custom_option(Name, Type), for a style option that the grammar declares;
  - preparation(Goal, Extension), where Extension is `none`, or extension(Goal, Declarations) if
    keys, nodes or words are declared. grammar.pl makes prepare(Goal) from it.
*/

%!  table_clauses(+Declarations, +Program, +Grammar, -Clauses) is det.
%
%   The module Grammar already holds the type tables.

table_clauses(Declarations, Program, Grammar, Clauses) :-
    forall(member(Declaration-Place, Declarations), check(Declaration, Place, Program)),
    foldl(check_style_option, Declarations, [], _),
    findall(Clause, table_clause(Declarations, Program, Grammar, Clause), Clauses).

option_values(traversal, [depth_first, breadth_first]).
option_values(constituents, [patterns, categories]).
option_values(inflection, [english, none]).
option_values(signs, [tight, spaced]).
option_values(empty, [present, absent]).
option_values(input, [json, fuf]).
option_values(linearisation, [sentences, fuf]).

check(option(Name, Value), Place, _) :-
    !,
    (   option_values(Name, Values)
    ->  (   memberchk(Value, Values)
        ->  true
        ;   raise(grammar, at(Place, unknown(value, Value, Values)))
        )
    ;   findall(Known, option_values(Known, _), Names),
        raise(grammar, at(Place, unknown(option, Name, Names)))
    ).
check(mark(Role, _), Place, _) :-
    !,
    Roles = [clause, modifier, unit],
    (   memberchk(Role, Roles)
    ->  true
    ;   raise(grammar, at(Place, unknown(role, Role, Roles)))
    ).
check(plain(Name, _), Place, Program) :-
    !,
    check(stylistic([Name]), Place, Program).
check(uniform(Names), Place, Program) :-
    !,
    check(stylistic(Names), Place, Program).
check(adjacent(Names, Joins), Place, Program) :-
    !,
    check(stylistic(Names), Place, Program),
    check(stylistic(Joins), Place, Program).
check(local(Names), Place, Program) :-
    !,
    check(stylistic(Names), Place, Program).
check(stylistic(Names), Place, Program) :-
    !,
    forall(member(Name, Names), check(revise(_, _, choice(Name, any)), Place, Program)).
check(revise(_, _, choice(Name, To)), Place, program(Body, _, _)) :-
    Name \== one_of,
    !,
    (   \+ program_part(Body, choice(_, Name, _, _, _))
    ->  findall(Known, program_part(Body, choice(_, Known, _, _, _)), Names),
        raise(grammar, at(Place, unknown(disjunction, Name, Names)))
    ;   To = to(Wanted),
        findall(Known,
                ( program_part(Body, choice(_, Name, _, Alternatives, _)),
                  member(alternative(_, Known, _), Alternatives)
                ),
                Names),
        \+ memberchk(Wanted, Names)
    ->  raise(grammar, at(Place, unknown(alternative, Wanted, Names)))
    ;   true
    ).
check(_, _, _).

check_style_option(Declaration-Place, Earlier, Names) :-
    (   Declaration = style_option(Name, Type)
    ->  (   ( memberchk(Name, Earlier) ; built_in_style_option(Name) )
        ->  raise(grammar, at(Place, style_option_taken(Name)))
        ;   \+ downcase_atom(Name, Name)
        ->  raise(grammar, at(Place, expected('a name in lower case')))
        ;   ( memberchk(Type, [flag, word, number]) ; Type = [_|_] )
        ->  Names = [Name|Earlier]
        ;   raise(grammar, at(Place, expected('flag, word, number or [Value, ...] as the type')))
        )
    ;   Names = Earlier
    ).

built_in_style_option(Name) :-
    memberchk(Name, [ max_chars, max_words, max_sentences, max_sentence_words, max_modifier_words,
                      max_depth, max_drafts, avoid, unambiguous, varied, forbid, locale, now,
                      checks, custom ]).

table_clause(_, program(_, Features, _), _, feature(Name, Slot)) :-
    member(Name-Slot, Features).
table_clause(_, program(_, _, Width), _, width(Width)).
table_clause(Declarations, _, _, option(Name, Value)) :-
    option_values(Name, [Default|_]),
    findall(Stated, member(option(Name, Stated)-_, Declarations), Values),
    last([Default|Values], Value).
table_clause(_, program(Body, _, _), _, option(waits, true)) :-
    once(( program_part(Body, choice(_, _, Options, _, _)), memberchk(wait(_), Options) )).
table_clause(Declarations, program(Body, _, _), _, disjunction(Id, Name, Kind, Classes, Named)) :-
    program_part(Body, Part),
    (   Part = order(Id, _, _)
    ->  Name = pattern, Kind = default, Classes = [], Named = []
    ;   Part = choice(Id, Name, Options, Alternatives, _),
        kind(Name, Options, Declarations, Kind),
        findall(Class, ( member(bk_class(Names), Options), member(Class, Names) ), Classes),
        findall(AltId-AltName, member(alternative(AltId, AltName, _), Alternatives), Named)
    ).
table_clause(Declarations, program(Body, _, _), _, kind(Id, Kind)) :-
    program_part(Body, choice(Id, Name, Options, _, _)),
    kind(Name, Options, Declarations, Kind),
    Kind \== default.
table_clause(Declarations, program(Body, _, _), _, named_choice(Name, Kind)) :-
    setof(Name-Kind, named_kind(Body, Declarations, Name, Kind), Choices),
    member(Name-Kind, Choices).
table_clause(Declarations, program(Body, _, _), _, uniform(Id, Name)) :-
    member(uniform(Names)-_, Declarations),
    program_part(Body, choice(Id, Own, Options, _, _)),
    ( memberchk(like([Name]), Options) -> true ; Name = Own ),
    memberchk(Name, Names).
table_clause(Declarations, program(Body, _, _), _, like(Id, Named)) :-
    program_part(Body, choice(Id, _, Options, Alternatives, Place)),
    memberchk(like(Names), Options),
    (   Names = [Name],
        member(uniform(Uniform)-_, Declarations),
        memberchk(Name, Uniform),
        program_part(Body, choice(_, Name, _, Models, _)),
        maplist(counterpart, Alternatives, Models, Named)
    ->  true
    ;   raise(grammar, at(Place, expected('a uniform choice with as many alternatives in like')))
    ).
table_clause(Declarations, _, _, adjacent(Name, Joins)) :-
    member(adjacent(Names, Joins)-_, Declarations),
    member(Name, Names).
table_clause(Declarations, _, _, local(Name)) :-
    member(local(Names)-_, Declarations),
    member(Name, Names).
table_clause(Declarations, _, _, plain(Name, Alternatives)) :-
    member(plain(Name, Alternatives)-_, Declarations).
table_clause(_, program(Body, _, _), Grammar, phrasal(Cat)) :-
    slot(cat, Slot),
    setof(Related, tested_category(Body, Slot, Grammar, Related), Cats),
    member(Cat, Cats).
table_clause(Declarations, _, _, lexical(Cat)) :-
    member(lexical(Cats)-_, Declarations),
    member(Cat, Cats).
table_clause(Declarations, program(_, Features, _), Grammar, inflection(Cat, Slots, Goal)) :-
    member(inflect(Declared, Names, Goal)-_, Declarations),
    maplist(feature_slot(Features), Names, Slots),
    (   Cat = Declared
    ;   Grammar:common_subtype(Declared, Cat, Cat),
        Cat \== Declared
    ).
table_clause(_, program(Body, _, _), _, leaf(Slot)) :-
    findall(Last,
            ( program_operation(Body, value(_-Slots, Value)), Value \== [], last(Slots, Last) ),
            Valued),
    findall(Holder, holder_slot(Body, Holder), Holders),
    sort(Valued, Words),
    sort(Holders, Descriptions),
    ord_subtract(Words, Descriptions, Leaves),
    member(Slot, Leaves).
table_clause(_, program(_, _, Width), _, (nothing(Nothing) :- Nothing = Shape)) :-
    filled(Width, identity, Nothing, Shape),
    slot(identity, Shape, void).
table_clause(_, program(_, _, Width), _, recorded_nothing(Shape)) :-
    filled(Width, feature_order, f([], input, []), Shape).
table_clause(Declarations, program(_, Features, _), _, failure_class(Slot, Classes)) :-
    member(bk_class(Feature, Classes)-_, Declarations),
    memberchk(Feature-Slot, Features).
table_clause(Declarations, _, _, procedural(Feature, Goal)) :-
    member(procedural(Feature, Goal)-_, Declarations).
table_clause(Declarations, _, _, marked(Role, Name)) :-
    member(mark(Role, Names)-_, Declarations),
    member(Name, Names).
table_clause(Declarations, _, _, Fact) :-
    member(table(Fact)-_, Declarations).
table_clause(Declarations, _, _, preparation(Goal, Extension)) :-
    findall(Declared-Place, member(input(Declared)-Place, Declarations), Inputs),
    (   Inputs = [_-First|_]
    ->  (   memberchk(extensible(Extend)-_, Declarations),
            memberchk(prepare(Goal)-_, Declarations)
        ->  Extension = extension(Extend, Inputs)
        ;   raise(grammar, at(First, not_extensible))
        )
    ;   memberchk(prepare(Goal)-_, Declarations),
        Extension = none
    ).
table_clause(Declarations, _, _, custom_option(Name, Type)) :-
    member(style_option(Name, Type)-_, Declarations).
table_clause(Declarations, _, _, style_option(Name)) :-
    member(style_options(Names)-_, Declarations),
    member(Name, Names).
table_clause(Declarations, _, _, rule(Problem, Scope, Culprit)) :-
    member(revise(Problems, Scope, Culprit)-_, Declarations),
    member(Problem, Problems).

named_kind(Body, Declarations, Name, Kind) :-
    program_part(Body, choice(_, Name, Options, _, _)),
    \+ memberchk(Name, [alt, ralt, opt]),
    kind(Name, Options, Declarations, Kind).

holder_slot(Body, Slot) :-
    program_operation(Body, Operation),
    ( arg(1, Operation, _-Slots) ; Operation = conflate(_, _-Slots) ),
    append(_, [Slot, _|_], Slots).

% A description with Content in every slot after the one named Last.
filled(Width, Last, Content, Shape) :-
    reserved_slot(Last, Free),
    length(Front, Free),
    Count is Width - Free,
    length(Back, Count),
    maplist(=(Content), Back),
    append(Front, Back, Slots),
    Shape =.. [fd|Slots].

kind(Name, Options, Declarations, Kind) :-
    (   memberchk(omission, Options)
    ->  Kind = omission
    ;   (   memberchk(stylistic, Options)
        ;   member(stylistic(Names)-_, Declarations),
            memberchk(Name, Names)
        )
    ->  Kind = stylistic
    ;   Kind = default
    ).

tested_category(Body, Slot, Grammar, Cat) :-
    program_operation(Body, Operation),
    Operation =.. [_, self-[Slot], Tested],
    atomic(Tested),
    (   Cat = Tested
    ;   Grammar:common_subtype(Tested, Cat, _)
    ).

feature_slot(Features, Name, Slot) :-
    memberchk(Name-Slot, Features).

redraft_errors:detail(style_option_taken(Name)) -->
    [ 'there is already a style option "~w"'-[Name] ].
redraft_errors:detail(not_extensible) -->
    [ 'this grammar takes no declared keys, nodes or words: its input may have any feature ',
      'that a rule names' ].

counterpart(alternative(Id, _, _), alternative(_, Name, _), Id-Name).
