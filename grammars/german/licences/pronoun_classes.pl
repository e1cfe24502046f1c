:- encoding(utf8).
:- module(german_pronoun_classes, [pronoun_class/5, competitors/4, joined_class/3]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases'), [part/2]).
:- use_module(redraft('../grammars/common/licences/statements'), [verb_is/2]).
:- use_module(redraft('../grammars/common/licences/reference'), [who/2]).
:- use_module(redraft('../grammars/common/licences/referents')).
:- use_module('../input/agreement').
:- use_module('../input/verbs').
:- use_module('words/dependence', [varying_word/1]).
:- use_module('words/function_words', [polite_form/1]).
:- use_module('words/verbs', [weather_verb/1]).
:- use_module('words/nouns', [person/1, time_word/1]).
:- use_module(library(apply), [convlist/3]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Which pronoun fits a phrase, and which phrases compete for it

A pronoun goes by grammatical gender: "Der Wagen traf die Mauer. Er brannte." A referent's class is
its gender, or `plural`. But "ihm" and "sein" serve the masculine and the neuter alike, and "sie"
and "ihr" the feminine and the plural. Where a mention may be one of those, its class is `sein` or
`ihr`. Where it may open a sentence, and so look like the polite word, its class is `Ihr`.
*/

%!  pronoun_class(+Tree, +Statement, +Context, -Class, -Reach) is det.
%
%   A phrase whose gender is not known has no pronoun.
%
%   Yes: Der Wagen traf die Mauer. Wir reparierten ihn.
%   No:  Der Wagen traf den Baum. Wir reparierten ihn.
%   No:  Der Wagen traf das Haus. Wir reparierten sein Dach.
%   No:  Die Pumpe versorgt die Felder. Wir prüften sie.
%   No:  Sie begrüßen die Gäste. Sie warten.
%   No:  Wir versenden das Paket. Es regnet und es kommt an.
%   No:  Kim ging. Wir riefen ihn an.

pronoun_class(Tree, Statement, Context, Class, Reach) :-
    agreement(Tree, Context, agreement(_, Number, Gender)),
    ( Number == plural -> Own = plural ; Own = Gender ),
    who(Tree, Who),
    noun_phrases(Statement, nothing_inside, [], Phrases),
    findall(Position, ( member(np(Phrase, Position, _), Phrases), who(Phrase, Who) ), Positions),
    (   syncretic(Own, Shared), \+ distinct(Who, Own, Positions, Statement)
    ->  (   Shared == ihr, \+ forall(member(Each, Positions), memberchk(Each, [object, oblique]))
        ->  Class = 'Ihr'
        ;   Class = Shared
        )
    ;   Class = Own
    ),
    description(Tree, Context, Described),
    (   Own == unknown
    ->  Reach = none
    ;   \+ unreferring(Described)
    ->  Reach = free
    ;   Described = node(_, Pairs), get(det, Pairs, Word), varying_word(Word)
    ->  Reach = variable
    ;   Reach = statement
    ).

syncretic(masculine, sein).
syncretic(neuter, sein).
syncretic(feminine, ihr).
syncretic(plural, ihr).

% Each mention is a subject, whose verb shows its number, or is "ihn" or "es".
distinct(Who, Gender, Positions, Statement) :-
    Positions \== [],
    forall(( member(Position, Positions), wording(Statement, Wording) ),
           (   Wording = node(clause, Pairs),
               (   Position == subject
               ->  voice(Pairs, _, no)
               ;   Position == object,
                   syncretic(Gender, sein),
                   get(object, Pairs, Object),
                   who(Object, Who),
                   role_of(object, Pairs, accusative)
               )
           )).

nothing_inside(_, _) :-
    fail.

%!  competitors(+Statement, +Phrases:list, +Context, -Rivals:list) is det.
%
%   A time competes for nothing. The polite "Sie" and the "es" of "es regnet" do.

competitors(Statement, Phrases, Context, Rivals) :-
    convlist(competitor(Context), Phrases, Named),
    findall(rival(word(Word), Classes, inner, []), look_alike(Statement, Word, Classes), Found),
    sort(Found, Words),
    append(Named, Words, Rivals).

look_alike(Statement, 'Sie', [plural, 'Ihr', any]) :-
    once(( part(Statement, node(Kind, Pairs)),
           (   ( get(pronoun, Pairs, Word) ; get(det, Pairs, Word) ), polite_form(Word)
           ;   Kind == clause, get(mood, Pairs, imperative), \+ has(subject, Pairs)
           ) )).
look_alike(Statement, es, [neuter]) :-
    once(( wording(Statement, node(clause, Pairs)),
           ( has(existential, Pairs) ; verb_is(weather_verb, Pairs) ) )).

competitor(Context, np(Tree, Position, Stated), rival(Who, Classes, Position, Flags)) :-
    \+ ( Tree \= node(ref, _), memberchk(Position, [oblique, inner]), own_words(Tree, Words),
         member(Word, Words), time_word(Word) ),
    who(Tree, Who),
    agreement(Tree, Context, agreement(Person, Number, Gender)),
    (   Person \== third
    ->  Genders = []
    ;   Position == top, Tree = text(_)
    ->  Genders = [masculine, feminine, neuter, plural]
    ;   Number == plural
    ->  Genders = [plural]
    ;   Gender == neuter, Tree = node(noun, _), person(Tree)
    ->  Genders = [masculine, feminine, neuter]                 % das Mädchen ... sie
    ;   Gender \== unknown
    ->  Genders = [Gender]
    ;   memberchk(scene, Stated), name_of(Tree, _)
    ->  Genders = [neuter]                                      % in Berlin
    ;   Genders = [masculine, feminine, neuter]
    ),
    findall(Class, also_fits(Genders, Class), Shared),
    append(Genders, Shared, Classes),
    ( Tree = node(ref, _), Genders = [_] -> Flags = [certain|Stated] ; Flags = Stated ).

also_fits([_|_], any).
also_fits(Genders, Class) :-
    member(Gender, Genders),
    syncretic(Gender, Shared),
    ( Class = Shared ; Shared == ihr, Class = 'Ihr' ).

%!  joined_class(+Ids:list, +Context, -Class) is semidet.
%
%   "Sie" may stand for these entities if the statement before has all of them, and no other phrase.
%
%   Yes: Anna traf Bob. Sie eröffneten einen Laden.
%   No:  Anna zeigte Bob Eva. Sie gingen.

joined_class(Ids, Context, any) :-
    Ids = [_, _|_],
    forall(member(Id, Ids),
           (   Tree = node(ref, [ref-Id]),
               agreement(Tree, Context, agreement(third, singular, _)),
               description(Tree, Context, Described),
               \+ unreferring(Described)
           )).
