:- module(nltk_why_not,
          [ raise_no_text/3,
            why_no_parse/3
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module('../../core/source/places', [place_text/2]).
:- use_module('../chart/parser').
:- use_module('../inspect/word_messages', []).
:- use_module(encoding).
:- use_module(generation).
:- use_module(grammar).
:- use_module(parsing).
:- use_module(printing).

/** <module> Why an NLTK grammar has no text for an input, or no parse of a sentence

The input or the sentence goes in, and the likeliest cause comes out, such as
`the rule at g.fcfg:2 needs VP[NUM=sg], but "bark" is VP[NUM=pl]`.
*/

%!  raise_no_text(+Module, +Goal, +Bound) is det.

raise_no_text(Module, Goal, Bound) :-
    once(reason(Module, Goal, Bound, Reason)),
    raise(no_text, nltk(no_text(Reason))).

reason(Module, Goal, _, unknown_constant(Name, Known)) :-
    findall(Constant, ( production(Module, _, Mother, Daughters),
                        stated_atom(Mother-Daughters, Constant)
                      ),
            Found),
    sort(Found, Known),
    sub_term(Part, Goal),
    subsumes_term(constant(_), Part),
    Part = constant(Name),
    \+ memberchk(Name, Known).
reason(Module, Goal, Bound, too_short(Bound, Text)) :-
    Bound \== none,
    some_text(Module, Goal, Text).
reason(Module, Goal, _, Reason) :-
    functor(Goal, Name, _),
    encoded_category(Module, structure(['*type*'=Name]), Plain),
    (   \+ is_sayable(Module, Plain),
        Plain = Goal
    ->  Reason = no_phrase(Name)
    ;   features_of(Module, Goal, Features),
        member(Feature-Value, Features),
        nonvar(Value),
        Feature \== '*slash*',
        copy_term(Plain, Alone),
        features_of(Module, Alone, Others),
        memberchk(Feature-Value, Others),
        \+ is_sayable(Module, Alone)
    ->  value_text(Module, Value, Text),
        Reason = no_value(Name, Feature, Text)
    ).
reason(Module, Goal, Bound, no_combination(Text, Bound)) :-
    category_text(Module, Goal, Text).

stated_atom(Term, Atom) :-
    sub_term(Part, Term),
    ( Part = constant(Atom) ; Part = (Feature=Atom), Feature \== '*type*', atom(Atom) ).

some_text(Module, Goal, Text) :-
    catch(within_budget(dcg_diagnosis, generated(Module, Goal, none, Text, _)),
          error(redraft(limit, _), _),
          fail).

% Where the search is too long to tell, it may be.
is_sayable(Module, Goal) :-
    catch(\+ within_budget(dcg_diagnosis, generated(Module, Goal, none, _, _), false),
          error(redraft(limit, _), _),
          true).

%!  why_no_parse(+Module, +Sentence:string, -Text:string) is det.
%
%   Text is empty if no cause stands out.

why_no_parse(Module, Sentence, Text) :-
    sentence_words(Module, Sentence, Words),
    exclude(is_word(Module), Words, Found),
    list_to_set(Found, Unknown),
    (   Unknown \== []
    ->  findall(Word, Module:word_step(Word, _, _), All),
        sort(All, Known),
        error_text(error(redraft(no_text, dcg_unknown_words(Unknown, Known)), _), _, Text)
    ;   with_parse(Module, Words, derivations, Chart, obstacle(Module, Chart, Obstacle))
    ->  error_text(error(redraft(no_text, nltk(Obstacle)), _), _, Text)
    ;   Text = ""
    ).

obstacle(Module, Chart, other_category(Found, Wanted)) :-
    findall(Category, spanning(Chart, Category, _), Categories),
    last(Categories, Highest),
    category_text(Module, Highest, Found),
    Module:start(Start),
    encoded_category(Module, Start, Goal),
    category_text(Module, Goal, Wanted).
obstacle(Module, Chart, clash(Where, NeededText, Phrase, FoundText)) :-
    widest_clash(Chart, clash(Number, Needed, Found, Words)),
    production_place(Module, Number, Place),
    place_text(Place, Where),
    Needed =.. [Name|Wanted],
    Found =.. [Name|Had],
    clashing(Wanted, Had, OnlyWanted, OnlyHad),
    Left =.. [Name|OnlyWanted],
    Right =.. [Name|OnlyHad],
    category_text(Module, Left, NeededText),
    category_text(Module, Right, FoundText),
    atomic_list_concat(Words, ' ', Phrase).

% The features that agree are left out.
clashing([], [], [], []).
clashing([Wanted|MoreWanted], [Had|MoreHad], [Left|Lefts], [Right|Rights]) :-
    ( Wanted = Had -> true ; Left-Right = Wanted-Had ),
    clashing(MoreWanted, MoreHad, Lefts, Rights).
