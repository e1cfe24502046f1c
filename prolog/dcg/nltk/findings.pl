:- module(nltk_findings,
          [ nltk_finding/3,
            nltk_rule/4,
            nltk_used/4
          ]).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs)).
:- use_module('../../core/source/places').
:- use_module('../../core/text/lookalikes').
:- use_module('../chart/parser').
:- use_module(generation, [names_below/3]).
:- use_module(goals).
:- use_module(grammar).
:- use_module(parsing).

/** <module> Checks and rule coverage for an NLTK grammar

A loaded grammar goes in. Out come the slips that NLTK lets pass in silence, such as P[+to] beside
P[+TO], and the productions that a text has used.
*/

%!  nltk_finding(+Module, -Place, -Detail) is nondet.

nltk_finding(Module, Place, Detail) :-
    fault(Module, Number, Word, Detail),
    production_place(Module, Number, Line),
    word_place(Line, Word, Place).

fault(Module, Number, Name, nltk(Detail)) :-
    defined_names(Module, Names),
    Module:rule(Number, _, Body),
    member(Daughter, Body),
    Daughter \= [_],
    functor(Daughter, Name, _),
    (   \+ rule_for(Module, Name, _, _)
    ->  Detail = undefined(Name, Names)
    ;   sub_term(Part, Daughter),
        subsumes_term(open(_), Part)
    ->  Detail = computed_daughter(Name)
    ;   \+ ( rule_for(Module, Name, Head, _), may_match(Head, Daughter) ),
        Detail = unmatched(Name)
    ).
fault(Module, Number, Name, nltk(Detail)) :-
    Module:start(structure([_=Start|_])),
    names_below(Module, Start, Reached),
    defined_names(Module, Names),
    productive(Module, Names, Productive),
    member(Name, Names),
    (   \+ get_assoc(Name, Reached, _)
    ->  Detail = unreached(Name, Start)
    ;   \+ get_assoc(Name, Productive, _),
        Detail = bottomless(Name)
    ),
    once(production(Module, Number, structure([_=Name|_]), _)).
fault(Module, Number, Written, nltk(unbound(Written))) :-
    production(Module, Number, structure(Features), Daughters),
    member(Feature=Value, Features),
    sub_term(Part, Value),
    ( Part = hole(var(Name)) ; Part = spliced(var(Name)) ),
    selectchk(Feature=_, Features, Others),
    \+ sub_term(var(Name), Others-Daughters),
    atom_concat(?, Name, Written).
fault(Module, Number, Name, Detail) :-
    findall(Feature-Where, stated(Module, Where, Feature, _), Mentions),
    slip(feature, Mentions, Name, Number, Detail).
fault(Module, Number, Name, Detail) :-
    findall(Feature-(Value-Where), ( stated(Module, Where, Feature, Value), atom(Value) ), Pairs),
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Feature-Mentions, Groups),
    \+ downcase_atom(Feature, sem),
    slip(value, Mentions, Name, Number, Detail).

defined_names(Module, Names) :-
    findall(Name, production(Module, _, structure([_=Name|_]), _), Found),
    sort(Found, Names).

may_match(Head, Daughter) :-
    (   sub_term(Part, Head),
        subsumes_term(open(_), Part)
    ->  true
    ;   Head = Daughter
    ).

% A name that nothing defines has its own finding, so it counts as productive here.
productive(Module, Names, Productive) :-
    empty_assoc(None),
    productive(Module, Names, None, Productive).

productive(Module, Names, Known, Productive) :-
    (   append(Waiting, [Name|Later], Names),
        rule_for(Module, Name, _, Body),
        forall(( member(Daughter, Body), Daughter \= [_], functor(Daughter, Below, _) ),
               ( get_assoc(Below, Known, _) ; \+ rule_for(Module, Below, _, _) ))
    ->  put_assoc(Name, Known, true, More),
        append(Later, Waiting, Others),
        productive(Module, Others, More, Productive)
    ;   Productive = Known
    ).

stated(Module, Number, Feature, Value) :-
    production(Module, Number, Mother, Daughters),
    sub_term(structure(Features), [Mother|Daughters]),
    member(Feature=Value, Features),
    \+ memberchk(Feature, ['*type*', '*slash*']).

slip(What, Mentions, Name, Number, Detail) :-
    sort(Mentions, Sorted),
    group_pairs_by_key(Sorted, Groups),
    length(Groups, Count),
    Count =< 400,
    (   misspelt(Sorted, Name, Number, Meant),
        Detail = misspelt(What, Name, Meant)
    ;   member(Name-[Number|Places], Groups),
        downcase_atom(Name, Lower),
        member(Meant-[First|Others], Groups),
        downcase_atom(Meant, Lower),
        length(Places, Fewer),
        length(Others, More),
        Fewer-First @< More-Number,
        Detail = nltk(other_case(What, Name, Meant))
    ).

%!  nltk_rule(+Module, -Key:string, -Label:string, -Place) is nondet.

nltk_rule(Module, Key, Label, Place) :-
    production(Module, Number, structure([_=Name|_]), Daughters),
    number_string(Number, Key),
    findall(Text, ( member(Daughter, Daughters), symbol_text(Daughter, Text) ), Texts),
    atomic_list_concat([Name, ->|Texts], ' ', Rule),
    format(string(Label), 'production ~w', [Rule]),
    production_place(Module, Number, Place).

symbol_text(structure([_=Name|_]), Name).
symbol_text(word(Word), Text) :-
    format(atom(Text), '\'~w\'', [Word]).

%!  nltk_used(+Module, +Input, +Text:string, -Key:string) is nondet.

nltk_used(Module, Input, Text, Key) :-
    input_goal(Module, Input, Goal),
    matcher(Goal, Matcher),
    sentence_words(Module, Text, Words),
    once(with_parse(Module, Words, derivations, Chart,
                    ( spanning(Chart, Category, Edge),
                      matches(Matcher, Category),
                      findall(Number, applied_rule(Chart, Edge, Number), Numbers)
                    ))),
    member(Used, Numbers),
    number_string(Used, Key).
