:- module(fug_name_checks,
          [ undefined_name/4,
            doubtful_name/5
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(ordsets), [ord_memberchk/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../core/errors', []).
:- use_module('../../core/source/source').
:- use_module('../../core/text/spelling').
:- use_module('../../core/text/lookalikes').
:- use_module('../../core/source/places').
:- use_module('../unify/description/records', [reserved_slot/2]).

/** <module> Findings about a grammar's names: those that are undefined, unused or look misspelt */

%!  undefined_name(+Declarations, +Mentions, -Place, -Detail) is nondet.
%
%   The names for which the grammar would not load.

undefined_name(Declarations, Mentions, Place, unknown(definition, Name, Known)) :-
    findall(Defined, member(define(Defined, _)-_, Declarations), Known),
    member(use(Name)-Place, Mentions),
    \+ memberchk(Name, Known).
undefined_name(Declarations, Mentions, Place, Detail) :-
    member(Directive-Around, Declarations),
    (   Directive = revise(_, _, choice(Name, To))
    ;   Directive = stylistic(Names), member(Name, Names), To = any
    ),
    \+ memberchk(Name, [one_of, pattern]),
    (   \+ memberchk(choice(Name, _, _)-_, Mentions)
    ->  findall(Known, member(choice(Known, _, _)-_, Mentions), Choices),
        word_place(Around, Name, Place),
        Detail = unknown(disjunction, Name, Choices)
    ;   To = to(Wanted),
        findall(Id, ( member(choice(Name, _, Ids)-_, Mentions), member(Id, Ids) ), Known),
        \+ memberchk(Wanted, Known),
        word_place(Around, Wanted, Place),
        Detail = unknown(alternative, Wanted, Known)
    ).

%!  doubtful_name(+Grammar, +Declarations, +Mentions, -Place, -Detail) is nondet.

doubtful_name(Grammar, Declarations, Mentions, Place, Detail) :-
    known_words(Grammar, Declarations, Known),
    (   doubtful_feature(Grammar, Known, Mentions, Name, Around, Detail)
    ;   doubtful_value(Known, Mentions, Name, Around, Detail)
    ;   undefined_goal(Grammar, Declarations, Mentions, Name, Around, Detail)
    ;   idle_rule(Grammar, Declarations, Name, Around, Detail)
    ;   Grammar:option(input, json),
        member(define(Name, _)-Around, Declarations),
        Name \== grammar,
        \+ memberchk(use(Name)-_, Mentions),
        Detail = fug_name_checks(unused(Name))
    ),
    word_place(Around, Name, Place).

% What directives name is meant. So is what the grammar's own Prolog names, since it makes inputs.
known_words(Grammar, Declarations, Words) :-
    findall(Word,
            (   member(Declaration-_, Declarations),
                declared_word(Declaration, Word)
            ;   Grammar:prepare(_),
                prolog_word(Grammar, Declarations, Word)
            ),
            Found),
    sort(Found, Words).

declared_word(type(Type, Subtypes), Word) :-
    member(Word, [Type|Subtypes]).
declared_word(features(Features), Word) :-
    member(Word, Features).
declared_word(inflect(Cat, Features, _), Word) :-
    member(Word, [Cat|Features]).
declared_word(style_options(Options), Word) :-
    member(Word, [style|Options]).

prolog_word(Grammar, Declarations, Word) :-
    setof(Folder, module_folder(Grammar, Declarations, Folder), Folders),
    member(Folder, Folders),
    directory_files(Folder, Names),
    member(Name, Names),
    file_name_extension(_, pl, Name),
    atomic_list_concat([Folder, /, Name], File),
    catch(source_text(File, Text), error(_, _), fail),
    split_string(Text, " \t\r\n()[]{},.:;-=|'\"/\\+", "", Pieces),
    member(Piece, Pieces),
    atom_string(Word, Piece).

% What the modules import is looked for beside the grammar's files, and one folder below them.
module_folder(Grammar, Declarations, Folder) :-
    (   member(use_module(File)-_, Declarations)
    ;   Grammar:sources(_, Digests),
        member(File-_, Digests)
    ),
    atom(File),
    file_directory_name(File, Own),
    (   Folder = Own
    ;   directory_files(Own, Names),
        member(Name, Names),
        \+ sub_atom(Name, 0, _, _, '.'),
        atomic_list_concat([Own, /, Name], Folder),
        exists_directory(Folder),
        access_file(Folder, read)
    ).

doubtful_feature(Grammar, Known, Mentions, Name, Place, Detail) :-
    findall(Feature-Where,
            (   member(feature(Feature)-Where, Mentions)
            ;   Grammar:feature(Feature, _),
                ( reserved_slot(Feature, _) ; ord_memberchk(Feature, Known) ),
                Where = none
            ),
            Described),
    findall(Feature-Where, member(ordered(Feature)-Where, Mentions), Ordered),
    (   append(Described, Ordered, All),
        misspelt(All, Name, Place, Meant),
        memberchk(Name-_, Described),
        Detail = misspelt(feature, Name, Meant)
    ;   member(Name-Place, Ordered),
        \+ memberchk(Name-_, Described),
        \+ is_landmark(Name, Place, Ordered, Mentions),
        setof(Feature, Where^member(Feature-Where, Described), Features),
        Detail = fug_name_checks(undefined_member(Name, Features))
    ).

% Patterns with dots may share a member that has no words, just to agree on a position.
is_landmark(Name, Place, Ordered, Mentions) :-
    member(Name-Other, Ordered),
    Other \== Place,
    ( memberchk(partial_order-Place, Mentions) ; memberchk(partial_order-Other, Mentions) ).

% Words are many and alike, so only the values of other features are compared.
doubtful_value(Known, Mentions, Value, Place, misspelt(What, Value, Meant)) :-
    findall(Feature-(Stated-Where),
            (   (   member(value(Feature, Stated)-Where, Mentions)
                ;   engine_values(Feature, Values),
                    ( Feature == role -> memberchk(feature(mark)-_, Mentions) ; true ),
                    member(Stated, Values),
                    Where = none
                ),
                \+ memberchk(Feature, [[], lex])
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Feature-Own, Groups),
    \+ length_over(Own, 400),
    misspelt(Own, Value, Place, Meant),
    \+ ord_memberchk(Value, Known),
    format(atom(What), '~w value', [Feature]).

length_over(List, Most) :-
    length(List, Length),
    Length > Most.

engine_values(cat, [noun, verb, adjective, det]).
engine_values(number, [singular, plural]).
engine_values(tense, [present, past]).
engine_values(person, [first, second, third]).
engine_values(ending, [base, past_participle, present_participle]).
engine_values(degree, [comparative, superlative]).
engine_values(glue, [left, right, both]).
engine_values(role, [clause, modifier, unit, mention, pronoun, ambiguous, omitted]).

undefined_goal(Grammar, Declarations, Mentions, Name, Place, unknown(predicate, Shown, Known)) :-
    (   member(goal(Body)-Place, Mentions),
        called(Body, Goal)
    ;   member(Declaration-Place, Declarations),
        (   Declaration = prepare(Name)
        ;   Declaration = inflect(_, _, Name)
        ;   Declaration = procedural(_, Name), Grammar:option(input, json)
        ),
        functor(Goal, Name, 3)
    ),
    Grammar:goals(Module),
    \+ predicate_property(Module:Goal, visible),
    functor(Goal, Name, Arity),
    format(atom(Shown), '~w/~d', [Name, Arity]),
    findall(Other, imported(Module, Other), Known).

called(Body, Goal) :-
    callable(Body),
    (   compound(Body),
        compound_name_arity(Body, Name, Arity),
        memberchk(Name/Arity, [(',')/2, (;)/2, (->)/2, (\+)/1])
    ->  arg(_, Body, Inner),
        called(Inner, Goal)
    ;   Body \= _:_,
        Goal = Body
    ).

imported(Module, Shown) :-
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    predicate_property(Module:Head, imported_from(_)),
    format(atom(Shown), '~w/~d', [Name, Arity]).

idle_rule(Grammar, Declarations, Name, Place, Detail) :-
    member(revise(Problems, Scope, Culprit)-Place, Declarations),
    (   Culprit = choice(Name, _),
        Name \== one_of,
        \+ ( Grammar:disjunction(_, Name, Kind, _, _), Kind \== default ),
        Detail = fug_name_checks(default_culprit(Name))
    ;   ( Culprit = feature(Path) ; Scope = path(Path) ),
        member(f(Name), Path),
        \+ Grammar:feature(Name, _),
        \+ atom_number(Name, _),
        findall(Feature, Grammar:feature(Feature, _), Features),
        Detail = unknown(feature, Name, Features)
    ;   % Any other name may be the kind of a user's check.
        member(Name, Problems),
        \+ style_problem(Name),
        once(( style_problem(Meant), near_problem(Name, Meant) )),
        Detail = fug_name_checks(problem(Name, Meant))
    ).

near_problem(Name, Meant) :-
    ( lookalike(Name, Meant) ; atom_concat(Name, s, Meant) ; atom_concat(Meant, s, Name) ).

style_problem(Name) :-
    member(Name, [ max_chars, max_words, max_sentences, max_sentence_words, max_modifier_words,
                   max_depth, avoid, unambiguous, varied ]).

redraft_errors:detail(fug_name_checks(Detail)) -->
    message(Detail).

message(unused(Name)) -->
    [ 'nothing uses the definition "~w"'-[Name] ].
message(undefined_member(Name, Features)) -->
    [ 'nothing defines the pattern member "~w"'-[Name] ],
    (   { phrase(suggestion(Name, Features), [Hint]) }
    ->  [ Hint ]
    ;   [ '; if inputs give it, say so with ~w:[]'-[Name] ]
    ).
message(default_culprit(Name)) -->
    [ 'this rule never applies: "~w" is not marked stylistic or omission'-[Name] ].
message(problem(Name, Meant)) -->
    [ 'no style option is named "~w"'-[Name] ],
    did_you_mean(Meant).
