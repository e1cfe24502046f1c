:- module(gpsg_messages,
          [ refuse_with/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../../core/errors').
:- use_module('../../core/objects', []).
:- use_module('../../core/text/enumeration').
:- use_module('../../core/text/spelling').
:- use_module('../read/reader', [notation_text/2]).
:- use_module('../compile/categories', [category_text/3, feature_at/4]).
:- use_module('../compile/lexicon', [known_words/3]).
:- use_module('../compile/tables').
:- autoload(declarations, [dead_end_places/3]).

/** <module> The wording of errors in grammars and inputs, and of dead ends

A term goes in, and message lines come out. A _dead end_ is where generation could not go on:
unverbalised(Path, node(adv), none) gives "no rule verbalises this adv".
*/

%!  refuse_with(+Grammar, +DeadEnd) is det.
%
%   Raises the error that says why an input has no text.

refuse_with(Grammar, DeadEnd) :-
    phrase(dead_end(DeadEnd, Grammar, Path), Lines),
    !,
    dead_end_places(Grammar, DeadEnd, Places),
    append(Lines, Places, All),
    raise(no_text, in(Path, gpsg(lines(All)))).

dead_end(unverbalised(Path, Part, Failure), Grammar, Path) -->
    [ 'no rule verbalises ' ],
    part(Part),
    failure(Failure, Grammar).
dead_end(left_open(origin(Rule, Path), Category, Failure), Grammar, Path) -->
    [ 'nothing fills the attachment point ' ],
    category(Grammar, Category),
    (   { Rule == start }
    ->  [ ' at the root' ]
    ;   [ ' of ID rule "~w"'-[Rule] ]
    ),
    failure(Failure, Grammar).
dead_end(unused(origin(Rule, Path), Category), Grammar, Path) -->
    [ 'rule "~w" stores '-[Rule] ],
    category(Grammar, Category),
    [ ', and no rule builds it' ].
dead_end(violation(origin(Rule, Path), Violation), Grammar, Path) -->
    [ 'in what rule "~w" builds, '-[Rule] ],
    violation(Violation, Grammar).

part(whole) --> [ 'this part' ].
part(node(Category)) --> [ 'this ~w'-[Category] ].
part(features(Pairs)) -->
    { findall(Text, ( member(Name-Value, Pairs), format(string(Text), '~w "~w"', [Name, Value]) ),
              Texts)
    },
    listed_once(Texts, and).

failure(none, _) -->
    [].
failure(failed(Rule, _, Obstacle), Grammar) -->
    [ ': rule "~w" fails, since '-[Rule] ],
    obstacle(Obstacle, Grammar).

obstacle(store(Key, Values), _) -->
    (   { Values = same(Value) }
    ->  (   { var(Value) }
        ->  [ 'the storage has no ~w'-[Key] ]
        ;   [ 'the stored ~w is not ~w'-[Key, Value] ]
        )
    ;   [ 'the stored ~w is not '-[Key] ],
        listed_once(Values, or)
    ).
obstacle(not(Test), Grammar) -->
    (   { Test = store(Key, Values) }
    ->  [ 'the stored ~w is '-[Key] ],
        (   { Values = same(Value) }
        ->  { ignore(Value = set) },
            [ '~w'-[Value] ]
        ;   listed_once(Values, or)
        )
    ;   { Test = point(Category) }
    ->  [ 'there is an attachment point for ' ],
        category(Grammar, Category)
    ;   { Test = word(_, Category) }
    ->  [ 'the lexicon has the word as ' ],
        category(Grammar, Category)
    ;   { Test = not(Inner) },
        obstacle(Inner, Grammar)
    ).
obstacle(no_value(Key), _) -->
    [ 'it has no value to store as ~w'-[Key] ].
obstacle(value(Name, Value, Type), _) -->
    [ 'in the grammar ' ],
    message(value(Name, Value, Type)).
obstacle(point(Category), Grammar) -->
    obstacle(no_point(Category, []), Grammar).
obstacle(no_point(Category, Open), Grammar) -->
    [ 'there is no attachment point for ' ],
    category(Grammar, Category),
    (   { Open == [] }
    ->  []
    ;   [ '; still open: ' ],
        categories(Grammar, Open)
    ).
obstacle(no_rule(Name, Category), Grammar) -->
    [ 'no ID rule "~w" has the mother '-[Name] ],
    category(Grammar, Category).
obstacle(stored_clash(Category, Stored), Grammar) -->
    category(Grammar, Category),
    [ ' does not unify with the stored category ' ],
    category(Grammar, Stored).
obstacle(fcr(Restriction, Category), Grammar) -->
    violation(fcr(Restriction, Category), Grammar).
obstacle(word(Word, Category), Grammar) -->
    obstacle(no_entry(Word, Category), Grammar).
obstacle(no_entry(Word, Category), Grammar) -->
    { arg(1, Category, Major),
      known_words(Grammar, Major, Entries),
      findall(Entry, ( nonvar(Word), member(Known-Entry, Entries), same_word(Word, Known) ), Own)
    },
    (   { var(Word) }
    ->  [ 'the lexicon has no ' ],
        category(Grammar, Category)
    ;   { Own == [] }
    ->  { pairs_keys(Entries, Listed), maplist(folded, Listed, Words), ignore(Major = word) },
        [ 'the lexicon has no ~w "~w"'-[Major, Word] ],
        suggestion(Word, Words)
    ;   category(Grammar, Category),
        [ ' is needed, and the lexicon has only ' ],
        categories(Grammar, Own)
    ).

same_word(One, Other) :-
    folded(One, Key),
    folded(Other, Key).

violation(clash(Principle, Index, One, Other), Grammar) -->
    { principle(Principle, Name), signature_of(Grammar, Signature),
      feature_at(Signature, Index, Feature, _) },
    [ 'the ~w finds ~w to be both '-[Name, Feature] ],
    value(Grammar, One),
    [ ' and ' ],
    value(Grammar, Other).
violation(no_foot(Index, Value), Grammar) -->
    { signature_of(Grammar, Signature), feature_at(Signature, Index, Feature, _) },
    [ 'the foot feature principle finds no daughter whose ~w is '-[Feature] ],
    value(Grammar, Value).
violation(fcr(Restriction, Category), Grammar) -->
    category(Grammar, Category),
    [ ' breaks the FCR ~w'-[Restriction] ].
violation(no_order(Sisters), Grammar) -->
    [ 'the LP statements allow no order of ' ],
    categories(Grammar, Sisters).
violation(no_form(Category), Grammar) -->
    [ 'there is no word form for ' ],
    category(Grammar, Category).

principle(head, 'head feature convention').
principle(foot, 'foot feature principle').
principle(agreement, 'agreement principle').

value(Grammar, Value) -->
    (   { compound(Value) }
    ->  category(Grammar, Value)
    ;   [ '~w'-[Value] ]
    ).

category(Grammar, Category) -->
    categories(Grammar, [Category]).

categories(Grammar, Categories) -->
    { signature_of(Grammar, Signature),
      maplist(category_text(Signature), Categories, Texts)
    },
    listed_once(Texts, and).

listed_once(Items, Conjunction) -->
    { list_to_set(Items, Set) },
    listed(Set, Conjunction).

:- multifile redraft_errors:detail//1.

redraft_errors:detail(gpsg(Detail)) -->
    message(Detail).

message(lines(Lines)) -->
    Lines.
message(expected(Wanted, Found)) -->
    { notation_text(Found, Text) },
    [ 'expected ~w, but found ~w'-[Wanted, Text] ].
message(unknown(What, Name, Known)) -->
    redraft_errors:detail(unknown(What, Name, Known)).
message(unknown_among(What, Name, Known)) -->
    redraft_errors:detail(unknown(What, Name, Known)),
    [ ' (allowed here: ' ],
    listed_once(Known, and),
    [ ')' ].
message(value(Name, Value, Type)) -->
    { notation_text(Value, Text) },
    [ '~w cannot be ~w; it is '-[Name, Text] ],
    type(Type).
message(missing(Name, Type)) -->
    [ '"~w" is missing; it is '-[Name] ],
    type(Type).
message(needs(Name, Values)) -->
    (   { Values = same(Value) }
    ->  [ 'here ~w has to be ~w'-[Name, Value] ]
    ;   [ 'here ~w has to be '-[Name] ],
        type(Values)
    ).
message(twice(What, Name)) -->
    [ 'the ~w "~w" is stated twice'-[What, Name] ].
message(no_schema(Category, Daughters, Schemata)) -->
    { list_to_set(Schemata, Distinct), atomic_list_concat(Distinct, ' | ', Shapes),
      atomic_list_concat(Daughters, ', ', Found) },
    (   { Daughters == [] }
    ->  [ 'this ~w has no daughters'-[Category] ]
    ;   [ 'this ~w has the daughters ~w'-[Category, Found] ]
    ),
    [ ', but the schemata allow only: ~w'-[Shapes] ].
message(features_clash(Category, Schema)) -->
    [ 'the features of this ~w and its daughters fit no schema for: ~w'-[Category, Schema] ].
message(syntax(Line, Column, Cause)) -->
    { Shown is Column + 1 },
    [ 'line ~d, column ~d: '-[Line, Shown] ],
    redraft_errors:detail(exception(error(syntax_error(Cause), _))).
message(variable(Name)) -->
    [ '~w is a variable; put a word with a capital in quotes'-[Name] ].
message(singleton(Name)) -->
    [ 'the variable ~w stands only once; write _ for any value, or quote a word'-[Name] ].
message(empty) -->
    [ 'it is empty' ].
message(second_term) -->
    [ 'a second term follows the first' ].
message(no_file(Name)) -->
    [ 'there is no file "~w" beside this one or among the bundled grammars'-[Name] ].
message(no_inflection(Name)) -->
    [ '~w has to load without errors and define inflected/3'-[Name] ].
message(no_input_root) -->
    [ 'the grammar has no input language: input_root(Category) is missing' ].
message(nameless_rule) -->
    [ 'a rule starts with its name and "::"' ].
message(arguments(Name, Count)) -->
    [ 'wrong number of arguments: ~w takes ~d'-[Name, Count] ].
message(circular(Name)) -->
    [ 'the abbreviation "~w" uses itself'-[Name] ].
message(contradiction(Description)) -->
    { notation_text(Description, Text) },
    [ '~w contradicts the rest of the category'-[Text] ].
message(feature_and_daughter(Name, Category)) -->
    [ '"~w" is both a feature and a daughter of ~w'-[Name, Category] ].
message(too_deep(Name)) -->
    [ 'a pattern covers one local tree, so it cannot reach this ~w'-[Name] ].
message(no_daughter(Category, Name)) -->
    [ 'no schema gives ~w the daughter ~w'-[Category, Name] ].
message(never_matches(Name)) -->
    [ 'the pattern of rule "~w" matches nothing that the schemata allow'-[Name] ].
message(late_test(Test)) -->
    { notation_text(Test, Text) },
    [ 'the test ~w has to stand before the actions'-[Text] ].
message(precedence_cycle(First, Second)) -->
    [ '"~w" cannot precede "~w", which already precedes it'-[First, Second] ].

type(text) --> !, [ 'text that is not empty' ].
type(integer) --> !, [ 'a whole number' ].
type([+, -]) --> !, [ 'true (+) or false (-)' ].
type(Values) --> listed_once(Values, or).
