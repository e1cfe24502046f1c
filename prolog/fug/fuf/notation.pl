:- module(fuf_notation,
          [ description/3,
            definition_key/3,
            stored_words/3
          ]).
:- use_module('../../core/text/spelling', []).
:- use_module(syntax).
:- autoload(library(apply), [exclude/3, foldl/4, foldl/5, maplist/2, maplist/3, maplist/4]).
:- autoload(library(lists), [append/3, member/2, reverse/2, same_length/2]).
:- autoload(lisp, [apply_function/4, entries/3, entry/4]).

/** <module> From FUF's functional descriptions to the intermediate form

((cat np)) gives [at([f(cat)], [is(np)])], as compile/program.pl describes. The Role is
grammar(World), or input(Grammar). An input holds data only, as unify/described_input.pl takes it.

The context is at(Role, Trail, Form), where Trail lists the features around, innermost first, and
Form is the nearest list to blame.
*/

%!  description(+Role, +Form, -Description) is det.

description(Role, Form, Description) :-
    phrase(value(Form, at(Role, [], Form)), Description).

value(Form, At) -->
    (   { Form = [_|_] }
    ->  pairs(Form, At)
    ;   leaf(Form, At)
    ->  []
    ;   { refuse(At, expected('a word, a number, a path or a list of pairs')) }
    ).

leaf(Form, At) -->
    (   { atom(Form) }
    ->  symbol(Form, At)
    ;   { string(Form) }
    ->  { atom_string(Word, Form) },
        [is(Word)]
    ;   { number(Form) }
    ->  [is(Form)]
    ;   compound_leaf(Form, At)
    ).

symbol(Symbol, At) -->
    (   { Symbol == none }
    ->  [none]
    ;   { Symbol == any }
    ->  (   { At = at(grammar(World), _, _), \+ entry(World, variable, '*any-at-unification*', []) }
        ->  [given]
        ;   [any]
        )
    ;   { Symbol == given }
    ->  { grammar_only(At, given, _) },
        [given]
    ;   { Symbol == external }
    ->  compound_leaf(vector([external]), At)
    ;   [is(Symbol)]
    ).

compound_leaf([], _) -->
    [].
compound_leaf(char(Code), _) -->
    { char_code(Word, Code) },
    [is(Word)].
compound_leaf(path(Stated), At) -->
    { steps(Stated, At, Steps) },
    [conflate([], Steps)].
compound_leaf(vector([Operator|Arguments]), At) -->
    { grammar_only(At, Operator, World) },
    (   { Operator == external }
    ->  { At = at(_, Trail, Form),
          reverse(Trail, Path),
          external(World, Form, Arguments, Path, Made)
        },
        value(Made, At)
    ;   { Arguments = [Type], atomic(Type) },
        (   { memberchk(Operator, [under, <=, =<]) }
        ->  [under(Type)]
        ;   { memberchk(Operator, [sunder, <]) },
            [below(Type)]
        )
    ).

% What an external gives cannot depend on the input, so it is evaluated once, here.
external(World, Form, Arguments, Path, Made) :-
    (   (   Arguments = [Function]
        ;   entry(World, variable, '*default-external-function*', Function)
        )
    ->  apply_function(context(Form, [], World), Function, [path(Path)], Made)
    ;   fault(Form, unbound('*default-external-function*'))
    ).

definition(at(Role, _, Form), Name, Pairs) :-
    (   Role = grammar(World)
    ->  (   entry(World, definition, Name, _-Pairs)
        ->  true
        ;   entries(World, definition, Entries),
            maplist(arg(1), Entries, Known),
            fault(Form, unknown(definition, Name, Known))
        )
    ;   Role = input(Grammar),
        (   Grammar:lisp(definition, Name, Serialised)
        ->  fast_term_serialized(Pairs, Serialised)
        ;   findall(Other, Grammar:lisp(definition, Other, _), Known),
            fault(Form, unknown(definition, Name, Known))
        )
    ).

grammar_only(At, Construct, World) :-
    (   At = at(grammar(World), _, _)
    ->  true
    ;   refuse(At, not_in_input(Construct))
    ).

refuse(at(_, _, Form), Detail) :-
    fault(Form, Detail).

pairs([], _) -->
    [].
pairs([Pair|Pairs], At) -->
    (   { Pair = [Attribute|Rest] }
    ->  { At = at(Role, Trail, _) },
        placed(Role, Pair),
        pair(Attribute, Rest, at(Role, Trail, Pair))
    ;   { is_trace_flag(Pair) ; Pair == [] }
    ->  []
    ;   { refuse(At, not_a_pair(Pair)) }
    ),
    pairs(Pairs, At).

% Finding a place is slow, so it is done only for the tools that show one.
placed(Role, Pair) -->
    (   { Role = grammar(_), nb_current(fug_placing, true), place_of(Pair, Place) }
    ->  [place(Place)]
    ;   []
    ).

is_trace_flag(Form) :-
    atom(Form),
    sub_atom(Form, 0, 1, _, '%').

pair(Attribute, Rest, At) -->
    { At = at(Role, Trail, Form) },
    (   { atom(Attribute), keyword(Attribute) }
    ->  (   construct(Attribute, Rest, At)
        ->  []
        ;   { refuse(At, malformed(Attribute)) }
        )
    ;   { Attribute = path(Items), append(Front, [Last], Items), atom(Last), keyword(Last) }
    ->  pair(path(Front), [[[Last|Rest]]], At)
    ;   % FUF passes over a pair with no value, and SURGE has one whose brackets slipped.
        { Rest == [], ( Role = grammar(_) ; atom(Attribute) ) }
    ->  []
    ;   { Rest = [Value], atom(Attribute), special_value(Role, Attribute, Value, Form, Item) }
    ->  [at([f(Attribute)], [Item])]
    ;   { (   Rest = [Value]
          ->  true
          ;   Rest = [===, Word]
          ->  Value = [[lex, Word]]
          ;   refuse(At, expected('a pair of one attribute and one value'))
          ),
          ( Attribute = path(Items) -> steps(Items, At, Path) ; member_path(Attribute, At, Path) ),
          ( Path = [f(Name)] -> Inner = [Name|Trail] ; trail(Path, Trail, Inner) ),
          value(Value, at(Role, Inner, Form), Description, [])
        },
        [at(Path, Description)]
    ).

trail([], Trail, Trail).
trail([Step|Steps], Trail0, Trail) :-
    (   Step = f(Name)
    ->  Trail1 = [Name|Trail0]
    ;   Step \== root, Trail0 = [_|Outer]
    ->  Trail1 = Outer
    ;   Trail1 = []
    ),
    trail(Steps, Trail1, Trail).

special_value(Role, Feature, Value, Form, Item) :-
    Value \== [],
    Value \= path(_),
    \+ memberchk(Value, [none, given, any]),
    (   Role = input(Grammar)
    ->  Grammar:procedural(Feature, Goal),
        Item = special(Goal, Value)
    ;   Role = grammar(World),
        entry(World, procedural, Feature, _),
        place_of(Form, Place),
        Item = term(Value, Place)
    ).

keyword(alt). keyword(ralt). keyword(opt). keyword(pattern). keyword(cset). keyword(fset).
keyword(control). keyword(test). keyword(':!'). keyword(':&').

construct(alt, Rest, At) -->
    (   { Rest = [Name], atom(Name), At = at(grammar(_), _, _) }
    ->  []                              % SURGE has one that was named and never written.
    ;   disjunction(Rest, [], At)
    ).
construct(ralt, Rest, At) -->
    disjunction(Rest, [random], At).
construct(opt, Rest, At) -->
    { once(append(Front, [Form], Rest)),
      append(Front, [[Form, []]], Both)
    },
    disjunction(Both, [optional], At).
construct(pattern, [Stated], At) -->
    (   { Stated == [] }
    ->  []
    ;   { is_list(Stated), maplist(pattern_member(At), Stated, Members) },
        [pattern(Members)]
    ).
construct(cset, Rest, At) -->
    { Rest = [Stated], is_list(Stated), \+ is_cset_part(Stated) -> true ; Stated = Rest },
    (   { maplist(is_cset_part, Stated) }
    ->  cset_parts(Stated, At)
    ;   cset_parts([[=|Stated]], At)
    ).
construct(fset, [Stated], _) -->
    { is_list(Stated), maplist(feature_name, Stated, Names) },
    [fset(Names)].
construct(control, [Form], At) -->
    goal(control, Form, At).
construct(test, [Form], At) -->
    goal(test, Form, At).
construct(':!', [Name|Annotations], At) -->
    (   { Annotations == [] }
    ->  named(':!', Name, At)
    ;   { definition_key(':!', Name, Key),
          definition(At, Key, [[alt, Name|Rest]]),
          append(Annotations, Rest, Annotated)
        },
        disjunction([Name|Annotated], [], At)
    ).
construct(':&', [Name], At) -->
    named(':&', Name, At).

named(Sign, Name, At) -->
    { definition_key(Sign, Name, Key), definition(At, Key, Pairs), At = at(Role, _, Form) },
    (   { Role = input(_) }
    ->  pairs(Pairs, At)
    ;   { place_of(Form, Place) },
        [use(Key, Place)]
    ).

%!  definition_key(+Sign, +Name, -Key) is semidet.
%
%   A def-alt and a def-conj may have the same name.

definition_key(Sign, Name, Key) :-
    atom(Name),
    atomic_list_concat([Sign, Name], ' ', Key).

goal(Kind, Form, At) -->
    { grammar_only(At, Kind, _) },
    (   { string(Form) ; Form == t ; Form = ['control-demo'|_] }
    ->  []
    ;   { parameters(Form, At, Body, [], References),
          maplist(reference, References, Values, Bindings),
          arg(3, At, Around),
          place_of(Around, Place),
          Item =.. [Kind, lisp_holds(Body, Values, Place), Bindings, Place]
        },
        [Item]
    ).

% Each #@ becomes a variable of the Lisp form.
parameters(Form, At, Body, Known, References) :-
    (   Form = ref(Stated)
    ->  length(Known, Number),
        atom_concat('#@', Number, Body),
        member_path(Stated, At, Path),
        References = [Body-Path|Known]
    ;   Form = [First|Rest]
    ->  parameters(First, At, Head, Known, More),
        parameters(Rest, At, Tail, More, References),
        Body = [Head|Tail]
    ;   Body = Form,
        References = Known
    ).

reference(Name-Path, Name-Value, Value-Path).

is_cset_part([Sign|_]) :-
    memberchk(Sign, [=, ==, +, -]).

% To FUF an empty part says nothing.
cset_parts([], _) -->
    [].
cset_parts([[Sign|Stated]|Parts], At) -->
    (   { Stated == [] }
    ->  []
    ;   { memberchk(Sign-Part, [(=)-exact, (==)-basis, (+)-plus, (-)-minus]),
          maplist(pattern_member(At), Stated, Members)
        },
        [cset(Part, Members)]
    ),
    cset_parts(Parts, At).

pattern_member(At, Stated, Member) :-
    (   ( Stated == dots ; Stated == pound )
    ->  Member = Stated
    ;   (   Stated = [*, Inner]
        ->  Member = merge(Path)
        ;   Inner = Stated,
            Member = member(Path)
        ),
        member_path(Inner, At, Path),
        (   At = at(input(_), _, _), \+ maplist(is_feature, Path)
        ->  refuse(At, not_in_input('a pattern that reaches outside its description'))
        ;   true
        )
    ).

is_feature(f(_)).

% In a pattern, a goal or an annotation, the first ^ of a path is this description.
member_path(Stated, At, Path) :-
    (   Stated = path(Items)
    ->  steps(Items, At, Steps),
        (   Steps = [First|Rest], memberchk(First, [up, list_top])
        ->  Path = Rest
        ;   Path = Steps
        )
    ;   feature_name(Stated, Name)
    ->  Path = [f(Name)]
    ;   refuse(At, expected('a feature or a path'))
    ).

steps(Items, At, Steps) :-
    (   maplist(step, Items, Stated)
    ->  (   Stated = [First|_], First \= f(_)
        ->  Steps = Stated
        ;   Steps = [root|Stated]
        )
    ;   refuse(At, expected('only features and ^ in a path'))
    ).

step(Item, Step) :-
    (   Item == (^)
    ->  Step = up
    ;   Item == (^~)
    ->  Step = list_top
    ;   feature_name(Item, Name),
        Step = f(Name)
    ).

feature_name(Stated, Name) :-
    (   atom(Stated)
    ->  Name = Stated
    ;   integer(Stated),
        atom_number(Name, Stated)
    ).

% Disjunctions

disjunction(Rest, Implied, At) -->
    { once(append(Annotations, [Branches], Rest)),
      is_list(Branches),
      exclude(is_trace_flag, Branches, Forms),
      maplist(branch(At), Forms, Descriptions),
      At = at(Role, Trail, _)
    },
    (   { Role = input(_) }
    ->  { Descriptions \== [] },
        [either(Trail, Descriptions)]
    ;   { foldl(add_annotation(At), Annotations, Implied, Stated),
          ( memberchk(index(_), Stated) -> Options = [comparable|Stated] ; Options = Stated ),
          (   member(Label, Annotations),
              ( Label = [Trace, Name], memberchk(Trace, [':trace', trace]) ; Label = Name ),
              atom(Name)
          ->  true
          ;   Implied == [optional] -> Name = opt
          ;   Name = alt
          ),
          alternative_names(Implied, Descriptions, Names),
          maplist(alternative, Names, Descriptions, Alternatives)
        },
        [alt(Name, Options, Alternatives, none)]
    ).

branch(At, Form, Description) :-
    value(Form, At, Description, []).

alternative(Name, Description, Name-Description).

% Alternatives are named by the word that each sets first, if that tells them apart.
alternative_names(Implied, Descriptions, Names) :-
    (   Implied == [optional]
    ->  Names = [yes, no]
    ;   maplist(first_word, Descriptions, Names),
        sort(Names, Distinct),
        same_length(Names, Distinct)
    ->  true
    ;   foldl(numbered, Descriptions, Names, 1, _)
    ).

first_word([Item|Items], Word) :-
    (   Item = place(_)
    ->  first_word(Items, Word)
    ;   Item = at(_, Description)
    ->  first_word(Description, Word)
    ;   ( Item = is(Word) ; Item = under(Word) ; memberchk(Item, [none, given, any]), Word = Item )
    ->  true
    ).

numbered(_, Number, Number, Next) :-
    Next is Number + 1.

add_annotation(At, Form, Options0, Options) :-
    (   Form = [Stated|Arguments], atom(Stated)
    ->  ( sub_atom(Stated, 0, 1, _, :) -> Key = Stated ; atom_concat(:, Stated, Key) ),
        (   annotation(Key, Arguments, At, Option)
        ->  Options = [Option|Options0]
        ;   Options = Options0
        )
    ;   atomic(Form)
    ->  Options = Options0
    ;   refuse(At, malformed(alt))
    ).

annotation(':order', [':random'], _, random).
annotation(':bk-class', Stated, _, bk_class(Classes)) :-
    ( Stated = [Classes], is_list(Classes) -> true ; Classes = Stated ).
annotation(':index', Arguments, At, index(Path)) :-
    once(append(_, [Stated], Arguments)),
    (   is_list(Stated)
    ->  maplist(step, Stated, Path)
    ;   member_path(Stated, At, Path)
    ).
annotation(':wait', [Stated|_], At, wait(Description)) :-
    ( is_list(Stated) -> Awaited = Stated ; Awaited = [Stated] ),
    maplist(awaited(At), Awaited, Description).
annotation(Key, [Stated|More], At, Option) :-
    memberchk(Key-Name, [':ignore-when'-ignore_when, ':ignore-unless'-ignore_unless]),
    (   Stated = path(_)
    ->  maplist(awaited(At), [Stated|More], Description)
    ;   value(Stated, At, Description, [])
    ),
    Option =.. [Name, Description].

awaited(At, Stated, at(Path, Description)) :-
    ( Stated = [Feature, Value] -> true ; Feature = Stated, Value = given ),
    member_path(Feature, At, Path),
    value(Value, At, Description, []).

%!  stored_words(+Operator, +Rows, -Words) is semidet.
%
%   Words are verb(Root, Third, Past, Ing, Participle) or plural(Noun, Plural), for the Rows of
%   store-verbs or store-plurals.

stored_words(Operator, Rows, Words) :-
    memberchk(Operator-Shape, ['store-verbs'-(verb/5), 'store-plurals'-(plural/2)]),
    is_list(Rows),
    maplist(stored_word(Shape), Rows, Words).

stored_word(Name/Arity, Row, Word) :-
    is_list(Row),
    length(Row, Arity),
    maplist(string, Row),
    maplist(atom_string, Forms, Row),
    Word =.. [Name|Forms].

redraft_errors:detail(not_a_pair(Form)) -->
    { form_text(Form, Text) },
    [ 'expected a pair in brackets, not ~s'-[Text] ].
redraft_errors:detail(malformed(Construct)) -->
    [ 'this is not a well-formed ~w'-[Construct] ].
redraft_errors:detail(not_in_input(Construct)) -->
    [ '~w is for grammars, not for inputs'-[Construct] ].
