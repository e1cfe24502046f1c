:- module(english_sorts, [relative_gender/4, animacy/3, sort_of/3, entity_sort/4]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/referents')).
:- use_module('../input/agreement').
:- use_module('words/people').
:- autoload('words/verbs', [action_verb/1]).
:- use_module(library(assoc), [get_assoc/3]).
:- use_module(library(lists), [member/2]).

:- set_prolog_flag(optimise, true).

/** <module> What sort of thing a noun phrase stands for

For example, of Kim, the dog and Al, sort_of/3 says `person`, `thing` and `person`.
*/

%!  relative_gender(+Tree, +Clause, +Context, -Gender) is det.
%
%   Gender picks the pronoun of the relative Clause. It is `unstated` for a person given none.
%
%   Yes: We thanked the student, who waited.
%   No:  We thanked the student, which waited.

relative_gender(Tree, Clause, Context, Gender) :-
    agreement(Tree, Context, agreement(_, _, Stated)),
    (   Stated == neuter,
        animacy(Tree, Context, Animacy),
        ( Animacy == person ; Animacy == unknown, said_of_a_person(Clause) )
    ->  Gender = unstated
    ;   Gender = Stated
    ).

% "Ida Roth, who is a poet", "Ida Roth, who resigned", "Ida Roth, who we thanked"
said_of_a_person(Clause) :-
    wording(Clause, node(clause, Pairs)),
    get(verb, Pairs, text(Verb)),
    (   get(gap, Pairs, subject),
        (   personal_use(subject(Verb, []))
        ;   get(complement, Pairs, Called), head_noun(Called, Noun), noun_sort(Noun, Sort),
            \+ memberchk(Sort, [thing, unknown])
        )
    ;   get(gap, Pairs, object),
        personal_use(object(Verb))
    ).

%!  animacy(+Tree, +Context, -Animacy) is det.
%
%   Animacy is `person`, `thing` or `unknown`.

animacy(Tree, Context, Animacy) :-
    sort_of(Tree, Context, Sort),
    ( memberchk(Sort, [thing, unknown]) -> Animacy = Sort ; Animacy = person ).

%!  sort_of(+Tree, +Context, -Sort) is det.
%
%   Sort is `masculine`, `feminine`, `person`, `thing` or `unknown`.

sort_of(Tree, Context, Sort) :-
    once(wording(Tree, First)),
    (   First = node(ref, Pairs)
    ->  get(ref, Pairs, Id),
        context(entities, Context, Entities),
        get_assoc(Id, Entities, entity(_, _, _, naming(Sort, _, _)))
    ;   entity_sort(First, [], [], Sort)
    ).

% "The Dane", "the Jesuit": a noun with a capital may name one of a people or a creed.
capitalised(node(noun, Pairs), Noun) :-
    get(noun, Pairs, text(Text)),
    sub_atom(Text, 0, 1, _, Capital),
    char_type(Capital, upper),
    sub_atom(Text, 1, _, 0, Rest),
    sub_atom(Noun, 1, _, 0, Rest),
    name_sort([Noun], Sort),
    Sort \== thing,
    people_word(Noun).

%!  entity_sort(+Tree, +Called:list, +Uses:list, -Sort) is det.
%
%   The text says that Tree is each phrase of Called. A use is object(Verb) or subject(Verb, Noun).

entity_sort(Tree, Called, Uses, Sort) :-
    once(wording(Tree, First)),
    (   First = node(_, Pairs), get(gender, Pairs, Gender)
    ->  ( Gender == neuter -> Sort = thing ; Sort = Gender )
    ;   head_noun(First, Noun), noun_sort(Noun, Usual), Usual \== unknown
    ->  (   Usual == thing, \+ named_thing_noun(Noun), \+ collective_noun(Noun),
            (   member(Use, Uses), personal_use(Use)
            ;   member(Other, Called), head_noun(Other, Kind), noun_sort(Kind, Own),
                \+ memberchk(Own, [thing, unknown])
            ;   capitalised(First, Noun)
            ;   office_noun(Noun),
                (   First = node(_, Pairs), has(modifiers, Pairs)
                ;   member(subject(Verb, Object), Uses), Object \== [], action_verb(Verb)
                )
            )
        ->  Sort = unknown
        ;   Sort = Usual
        )
    ;   (   member(Other, Called)
        ;   First = node(_, Pairs), member(Key, [appositive, short]), get(Key, Pairs, Other)
        ),
        head_noun(Other, Noun),
        noun_sort(Noun, Sort),
        ( Sort == thing -> named_thing_noun(Noun) ; Sort \== unknown )
    ->  true
    ;   name_of(First, Name), lower_words(Name, Words), name_sort(Words, Usual), Usual \== unknown
    ->  (   Usual == thing, \+ firm_name(Words), member(Use, Uses), personal_use(Use)
        ->  Sort = unknown
        ;   Sort = Usual
        )
    ;   (   member(object(Verb), Uses), thing_verb(Verb)
        ;   member(subject(Verb, Noun), Uses), thing_predicate(Verb, Noun)
        )
    ->  Sort = thing
    ;   First = node(Kind, _), memberchk(Kind, [amount, money, percent, date, time, quote, clause])
    ->  Sort = thing
    ;   Sort = unknown
    ).
