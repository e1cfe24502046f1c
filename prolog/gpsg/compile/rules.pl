:- module(gpsg_rules,
          [ mapping_facts/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module('../read/reader').
:- use_module(categories).
:- use_module(conflicts).
:- use_module(patterns).

/** <module> Compiles pattern-action rules

`Name :: Pattern ==> Steps` becomes pa(Name, Pattern, Tests, Actions), in which a step such as
call_id(np) is id(np, Category). conflicts.pl orders the rules, and generate/actions.pl runs them.
*/

%!  mapping_facts(+Declarations, +Signature, +Known:list, -Facts:list) is det.
%
%   Known are the facts of the syntax and of the input language.

mapping_facts(Declarations, Signature, Known, [statements(scoped, Scoped)|Facts]) :-
    findall(Name-Features, member(input_category(Name, Features, _), Known), AllFeatures),
    findall(Name-Daughters, member(input_category(Name, _, Daughters), Known), AllDaughters),
    findall(Name-Rule, member(id_rule(Name, Rule), Known), IdRules),
    findall(Name-Schema, member(schema(Name, Schema), Known), Schemata),
    findall(Key-Type,
            declared(Declarations, storage(Keys, Values),
                     ( value_type(Values, Type), name_in(Keys, Key) ), _),
            Storage),
    findall(Key,
            declared(Declarations, scoped(Keys),
                     ( sequence(Keys, Items), member(Key, Items), stored(Storage, Key, _) ), _),
            Scoped),
    Context = context(Signature, Storage, IdRules),
    findall(rule(Category, Rule, Place),
            declared(Declarations, ::(Name, ==>(Pattern, Body)),
                     rule(language(AllFeatures, AllDaughters), Context, Name, Pattern, Body,
                          Category, Rule),
                     Place),
            Rules),
    foldl(check_rule(Schemata), Rules, [], _),
    conflict_facts(Declarations, Schemata, IdRules, Rules, Facts).

check_rule(Schemata, rule(Category, pa(Name, Pattern, _, _), Place), Seen, [Name|Seen]) :-
    (   memberchk(Name, Seen)
    ->  at_place(Place, fault(twice('pattern-action rule', Name)))
    ;   member(Category-Schema, Schemata), admits(Schema, Pattern)
    ->  true
    ;   at_place(Place, fault(never_matches(Name)))
    ).

rule(Language, Context, Name, Description, Body, Category, pa(Name, Pattern, Tests, Actions)) :-
    pattern(Language, Description, Category, Pattern),
    sequence(Body, Items),
    maplist(must_be_step, Items),
    once(( append(Leading, Rest, Items), \+ ( Rest = [Next|_], is_test(Next) ) )),
    maplist(test(Context), Leading, Tests),
    maplist(actions(Context), Rest, Nested),
    append(Nested, Actions).

is_test(Item) :-
    functor(Item, Name, _),
    memberchk(Name, [\+, test_store, test_point, test_word]).

must_be_step(Item) :-
    (   \+ callable(Item)
    ->  fault(expected('a test or an action', Item))
    ;   Item = (\+ Negated)
    ->  must_be_step(Negated),
        (   is_test(Negated)
        ->  true
        ;   fault(expected('a test after \\+', Negated))
        )
    ;   functor(Item, Name, Arity, _),
        findall(Known, step(Known, _, _), Names),
        must_be_one_of(action, Name, Names),
        step(Name, Least, Most),
        (   Arity < Least
        ->  fault(arguments(Name, Least))
        ;   Arity > Most
        ->  fault(arguments(Name, Most))
        ;   true
        )
    ).

step(test_store, 2, 2).
step(test_point, 1, 1).
step(test_word, 2, 2).
step(put_store, 2, 2).
step(remove_store, 2, 2).
step(set_gpsg_features, 1, 100).
step(call_id, 1, 2).
step(call_lex, 1, 2).
step(call_gap, 1, 2).
step(call_moved, 1, 2).

test(Context, \+ Negated, not(Test)) :-
    test(Context, Negated, Test).
test(context(_, Storage, _), test_store(Key, Stated), store(Key, Values)) :-
    store_values(Storage, Key, Stated, Values).
test(context(Signature, _, _), test_point(Description), point(Category)) :-
    one_category(Signature, Description, Category).
test(context(Signature, _, _), test_word(Stated, Description), word(Word, Category)) :-
    word(Stated, Word),
    one_category(Signature, Description, Category).

actions(context(Signature, Storage, IdRules), Item, Actions) :-
    (   is_test(Item)
    ->  fault(late_test(Item))
    ;   Item = put_store(Key, Value)
    ->  store_values(Storage, Key, Value, _),
        (   is_list(Value)
        ->  fault(expected('one value', Value))
        ;   Actions = [put(Key, Value)]
        )
    ;   Item = remove_store(Key, Stated)
    ->  store_values(Storage, Key, Stated, Values),
        Actions = [remove(Key, Values)]
    ;   categorial(Item, Signature, IdRules, Description, Category, Action),
        one_category(Signature, Description, Category),
        findall(Index, arg(Index, Category, _), Indexes),
        term_variables(Description, Variables),
        foldl(type_check(Signature, Category, Variables), Indexes, Actions, [Action])
    ).

categorial(Item, Signature, IdRules, Description, Category, Action) :-
    Item =.. [Name|Arguments],
    (   Name == set_gpsg_features
    ->  Description =.. [any|Arguments],
        Action = set(Category)
    ;   Name == call_id
    ->  once(( Arguments = [Rule, Description] ; Arguments-Description = [Rule]-any )),
        findall(Known, member(Known-_, IdRules), Names),
        must_be_one_of('ID rule', Rule, Names),
        Action = id(Rule, Category)
    ;   Name == call_lex
    ->  once(( Arguments = [Stated, Description] ; Arguments = [Description] )),
        word(Stated, Word),
        Action = lex(Word, Category)
    ;   once(( Arguments = [Description, Foot] ; Arguments-Foot = [Description]-slash )),
        feature_index(Signature, Foot, Index),
        feature_class(Signature, foot_features, Feet),
        (   memberchk(Index, Feet), feature_at(Signature, Index, _, category)
        ->  Action = gap(Name, Index, Category)
        ;   fault(expected('a foot feature whose value is a category', Foot))
        )
    ).

word(Stated, Word) :-
    (   string(Stated)
    ->  atom_string(Word, Stated)
    ;   ( var(Stated) ; has_type(text, Stated) )
    ->  Word = Stated
    ;   fault(expected('a word or a variable', Stated))
    ).

one_category(Signature, Description, Category) :-
    (   findall(x, category(Signature, Description, _, _), [_, _|_])
    ->  fault(expected('a category without a list of values', Description))
    ;   once(category(Signature, Description, Category, _))
    ).

% A value that comes from the input has to be one that the grammar declares.
type_check(Signature, Category, Variables, Index, Actions0, Actions) :-
    arg(Index, Category, Value),
    (   member(Variable, Variables), Variable == Value,
        feature_at(Signature, Index, Name, Type), Type \== category, Type \== text
    ->  Actions0 = [typed(Name, Value, Type)|Actions]
    ;   Actions0 = Actions
    ).

store_values(Storage, Key, Stated, Values) :-
    stored(Storage, Key, Type),
    (   var(Stated)
    ->  Values = same(Stated)
    ;   sequence(Stated, Values),
        forall(( member(Value, Values), Value \== none ), must_have_type(Key, Type, Value))
    ).

stored(Storage, Key, Type) :-
    findall(Known, member(Known-_, Storage), Keys),
    must_be_one_of('storage feature', Key, Keys),
    memberchk(Key-Type, Storage).
