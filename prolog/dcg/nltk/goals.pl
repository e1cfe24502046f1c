:- module(nltk_goals,
          [ input_goal/3,
            start_goal/3,
            matcher/2,
            matches/2,
            semantic_feature/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs)).
:- use_module('../../core/errors').
:- use_module('../../core/objects').
:- use_module('../../core/remarks').
:- use_module('../../core/source/places', [word_place/3]).
:- use_module('../../core/source/source', [raise_at/2]).
:- use_module(categories).
:- use_module(encoding).
:- use_module(grammar).
:- use_module(logic).
:- use_module(scanning).
:- use_module(values).

/** <module> What an input asks of an NLTK grammar

An input goes in, and the category that a sentence must have comes out, as a term. The input is a
category such as `NP[NUM=pl]`, a formula such as `bark(cyril)`, which is short for
`S[SEM=<bark(cyril)>]`, or a JSON object with features of the start category.
*/

%!  start_goal(+Module, +Stated, -Category) is det.
%
%   Stated is the text of the setting `start`, or `default`. Category is as categories.pl reads it.

start_goal(Module, Stated, Category) :-
    Module:stated_start(Own),
    (   Stated == default
    ->  Category = Own
    ;   Place = place(source(input, start, Stated), 0),
        scanned(named_category(Module, Read), Stated, Place),
        checked(Module, Own, Read, Place, Category)
    ).

%!  input_goal(+Module, +Input, -Goal) is det.

input_goal(Module, Input, Goal) :-
    Module:start(Start),
    (   string(Input)
    ->  Text = Input
    ;   object_pairs(Input, Pairs)
    ->  object_text(Pairs, Text)
    ;   raise(input, nltk(not_text))
    ),
    Place = place(source(input, input, Text), 0),
    scanned(input(Module, Start, Read), Text, Place),
    checked(Module, Start, Read, Place, Category),
    catch(encoded_category(Module, Category, Goal),
          nltk_fault(Reason),
          raise(input, nltk(fault(Module, Reason)))).

object_text(Pairs, Text) :-
    maplist(member_text, Pairs, Members),
    atomic_list_concat(Members, ', ', Inside),
    format(string(Text), '[~w]', [Inside]).

% A string is in NLTK's notation, but a formula needs no angle brackets.
member_text(Feature-Value, Text) :-
    (   object_pairs(Value, Pairs)
    ->  object_text(Pairs, Written)
    ;   memberchk(Value-Written, [true-'True', false-'False', null-'None'])
    ->  true
    ;   \+ atomic(Value)
    ->  raise(input, nltk(not_text))
    ;   downcase_atom(Feature, sem),
        string(Value),
        sub_string(Value, _, _, _, "("),
        \+ string_code(1, Value, 0'<)
    ->  format(string(Written), '<~s>', [Value])
    ;   Written = Value
    ),
    format(string(Text), '~w=~w', [Feature, Written]).

input(Module, structure([Type|_]), Category) -->
    { Type = (_=Start) },
    (   next_is(0'[)
    ->  structure(structure(Features)),
        { Category = structure([Type|Features]) }
    ;   { semantic_feature(Module, Start, Feature) },
        \+ opens_category(Module)
    ->  ( `<` -> formula(Formula), required(`>`) ; formula(Formula) ),
        { Category = structure([Type, Feature=formula(Formula)]) }
    ;   named_category(Module, Category)
    ).

opens_category(Module) -->
    category_name(fcfg, Name),
    blanks,
    (   ( `[` ; `/` )
    ;   \+ [_],
        { layout(Module, Name, _) ; \+ has_constant(Module, Name) }
    ).

has_constant(Module, Name) :-
    production(Module, _, Mother, _),
    sub_term(constant(Name), Mother),
    !.

named_category(Module, Category) -->
    here(Start),
    (   { Module:source(_, cfg, _) },
        category_name(cfg, Name),
        { layout(Module, Name, _) }
    ->  ( next_is(0'[) -> refuse(nltk(no_features)) ; { Category = structure(['*type*'=Name]) } )
    ;   category(Category),
        \+ next_is(0'()
    ->  { Category = structure([_=Name|_]),
          (   production(Module, _, structure([_=Name|_]), _)
          ->  true
          ;   findall(Known, production(Module, _, structure([_=Known|_]), _), Names),
              sort(Names, Sorted),
              refuse(nltk(undefined(Name, Sorted)), Start, _)
          )
        }
    ;   { Module:stated_start(structure([_=Usual|_])) },
        refuse(nltk(not_a_category(Usual)))
    ).

%!  semantic_feature(+Module, +Name, -Feature) is semidet.
%
%   The category of that Name has a Feature that is called SEM, in any letter case.

semantic_feature(Module, Name, Feature) :-
    layout(Module, Name, Features),
    member(Feature, Features),
    downcase_atom(Feature, sem),
    !.

% The start category's own features hold, unless the input states them.
checked(Module, structure([Usual|Defaults]), structure([Type|Stated]), Place, Category) :-
    Type = (_=Name),
    once(layout(Module, Name, Own)),
    forall(member(Feature=_, Stated), check_feature(Module, Name, Own, Feature, Place)),
    once(layout(Module, '$structure', Nested)),
    forall(( sub_term(structure(Inner), Stated), member(Feature=_, Inner) ),
           check_feature(Module, 'a nested structure', Nested, Feature, Place)),
    ( Type == Usual -> append(Stated, Defaults, Features) ; Features = Stated ),
    Category = structure([Type|Features]).

% To NLTK, a feature that a category lacks is no constraint. One that nothing has is surely a slip.
check_feature(Module, Owner, Own, Feature, From) :-
    (   memberchk(Feature, Own)
    ->  true
    ;   Feature == '*slash*'
    ->  raise(no_text, nltk(no_slash(Owner)))
    ;   word_place(From, Feature, Place),
        findall(Known, ( layout(Module, _, Features), member(Known, Features) ), All),
        (   memberchk(Feature, All)
        ->  warn_of(at(Place, nltk(idle_feature(Owner, Feature))))
        ;   sort(All, Sorted),
            raise_at(Place, nltk(unknown_feature(Feature, Sorted)))
        )
    ).

%!  matcher(+Goal, -Matcher) is det.
%!  matches(+Matcher, +Category) is semidet.
%
%   Category unifies with Goal, and has each of its formulas, tuples and sets. Nothing is bound.

matcher(Goal, matcher(Pattern, Found, Wanted)) :-
    phrase(pattern(Goal, Pattern), Pairs),
    pairs_keys_values(Pairs, Found, Values),
    comparable(Values, Wanted).

pattern(Term, Pattern) -->
    (   { is_computed(Term) }
    ->  [Pattern-Term]
    ;   { compound(Term) }
    ->  { Term =.. [Name|Arguments] },
        foldl(pattern, Arguments, Patterns),
        { Pattern =.. [Name|Patterns] }
    ;   { Pattern = Term }
    ).

matches(matcher(Pattern, Found, Wanted), Category) :-
    \+ \+ ( unify_with_occurs_check(Pattern, Category),
            comparable(Found, Comparable),
            Comparable =@= Wanted
          ).
