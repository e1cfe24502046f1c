:- module(english_sorts, [relative_gender/4, relatable/3, animacy/3, sort_of/3, entity_sort/4]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/referents')).
:- use_module('../input/agreement').
:- autoload(redraft('../grammars/common/licences/phrases'), [sense/2]).
:- autoload(redraft('../grammars/common/licences/uses'), [use_in/3]).
:- autoload('words/noun_kinds', [kind_is_a/2, listed_noun/2, noun_kinds/2]).
:- autoload('words/people', [contest_verb/1, noun_gender/2, office_noun/1, stand_in_noun/1]).
:- autoload(redraft(morphology/english/compounds), [compound_head/4]).
:- autoload(redraft(morphology/english/nouns), [plural_noun/1]).
:- autoload('words/proper_names', [doubtful_name/1, firm_name/1, name_sort/2]).
:- autoload('words/selection', [shows_named_thing/1, shows_person/2, shows_thing/2]).
:- autoload(library(solution_sequences), [call_nth/2]).
:- use_module(library(assoc), [get_assoc/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).

:- set_prolog_flag(optimise, true).

/** <module> What sort of thing a noun phrase stands for

For example, of Kim, the dog and Zed, sort_of/3 says `person`, `thing` and `unknown`. A phrase is a
thing only if its gender, its noun, its name or what the text says of it shows that.
*/

%!  relative_gender(+Tree, +Clause, +Context, -Gender) is det.
%
%   Gender picks the pronoun of the relative Clause. It is `unstated` for a person given none, and
%   `doubtful` where neither "who" nor "which" is safe. An elaboration may stand for Clause.
%
%   Yes: We thanked the student, who waited.
%   No:  We thanked the student, which waited.

relative_gender(Tree, Clause, Context, Gender) :-
    agreement(Tree, Context, agreement(_, _, Stated)),
    (   Stated == neuter
    ->  findall(Use, use_around(Clause, Tree, Use), Uses),
        (   once(wording(Tree, node(ref, _))), sort_of(Tree, Context, Sort), Sort \== unknown
        ->  true
        ;   description(Tree, Context, Described),
            judged(Described, Uses, Judged),
            (   Judged == unknown, name_of(Described, _),       % "Di, who lives in Bath"
                member(subject(Verb, Noun), Uses), is_person([subject(Verb, Noun)], likely),
                \+ contest_verb(Verb),                          % It may be a team or a boat.
                \+ is_thing(Uses, likely)
            ->  Sort = acts_as_person
            ;   Sort = Judged
            )
        ),
        (   memberchk(Sort-Found, [thing-neuter, unknown-doubtful])
        ->  Gender = Found
        ;   Gender = unstated
        )
    ;   Gender = Stated
    ).

use_around(Statement, Tree, Use) :-
    wording(Statement, Wording),
    (   Wording = node(clause, Pairs)
    ->  (   get(gap, Pairs, Gap)
        ->  use_in([Gap-gap|Pairs], gap, Use)
        ;   use_in(Pairs, Phrase, Use),
            ( Phrase = host(_, _) -> true ; same(Phrase, Tree) )
        )
    ;   (   Wording = series(Parts), member(Part, Parts)
        ;   Wording = node(relation, Pairs), member(Half, [nucleus, satellite]),
            get(Half, Pairs, Part)
        ),
        use_around(Part, Tree, Use)
    ).

%!  relatable(+Phrase, +Nucleus, +Satellite) is semidet.
%
%   An elaboration may be a relative clause, as it takes "whose" or shows which of "who" and
%   "which" is right.
%
%   Yes: We stayed in Zermatt, which is small.
%   No:  We saw Zed, which waited.

relatable(Phrase, Nucleus, Satellite) :-
    (   once(wording(Satellite, node(clause, Pairs))),
        surface_subject(Pairs, _, Role),
        get(Role, Pairs, node(noun, Subject)),
        get(possessor, Subject, Owner),
        same(Owner, Phrase)
    ->  true
    ;   findall(Use, use_around(series([Nucleus, Satellite]), Phrase, Use), Uses),
        once(sense(Phrase, Described)),
        \+ judged(Described, Uses, unknown)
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

%!  entity_sort(+Tree, +Called:list, +Uses:list, -Sort) is det.
%
%   The text says that Tree is each phrase of Called. Uses are the rest of what use_in/3 finds.
%
%   Yes: We installed the driver. It works.
%   No:  The fan cheered. We thanked it.

entity_sort(Tree, Called, Uses, Sort) :-
    findall(called(Phrase), member(Phrase, Called), All, Uses),
    judged(Tree, All, Found),
    ( Found == acts_as_person -> Sort = unknown ; Sort = Found ).

% What only `acts_as_person` takes "who", but may be a firm, and so gets no personal pronoun.
judged(Tree, Stated, Sort) :-
    once(wording(Tree, First)),
    findall(Use, ( ( member(Each, Stated) ; own_use(First, Each) ), plain_use(Each, Use) ), Uses),
    (   First = node(_, Pairs), get(gender, Pairs, Gender)
    ->  ( Gender == neuter -> Found = thing ; Found = Gender )
    ;   whole_noun(First, Noun)
    ->  (   noun_kinds(Noun, Kinds), \+ nationality(First, Noun, Kinds)
        ->  listed_sort(Kinds, Noun, First, Uses, Found)
        ;   unlisted_sort(Noun, First, Uses, Found)
        )
    ;   name_of(First, Name)
    ->  named_sort(Name, Uses, Found)
    ;   impersonal(First)
    ->  Found = thing
    ;   shown_sort(Uses, sure, Found)
    ),
    Sort = Found.

impersonal(node(Kind, Pairs)) :-
    (   coordination(node(Kind, Pairs), _, Members)
    ->  forall(member(Member, Members), judged(Member, [], thing))
    ;   Kind == noun
    ->  get(noun, Pairs, Heads),
        coordination(Heads, _, Members),
        forall(member(Head, Members), judged(node(noun, [noun-Head, det-the]), [], thing))
    ;   Kind == pronoun
    ->  get(pronoun, Pairs, Word),
        memberchk(Word, [anything, everything, it, nothing, something, that, this, what])
    ;   memberchk(Kind, [amount, clause, date, duration, fraction, money, percent, quote, time])
    ).

% A string may run on after its noun: "the man who mended the roof".
whole_noun(Tree, Noun) :-
    head_noun(Tree, _),
    ( Tree = node(noun, Pairs) -> get(noun, Pairs, text(Text)) ; Tree = text(Text) ),
    lower_words(Text, Words),
    (   append([First, Second|Before], [Link, _|_], Words), clause_opener(Link)
    ->  atomic_list_concat([First, Second|Before], ' ', Noun)
    ;   atomic_list_concat(Words, ' ', Noun)
    ).

clause_opener(Word) :-
    memberchk(Word, [i, that, we, where, which, who, whom, whose, you]).

own_use(node(_, Pairs), Use) :-
    (   member(Key, [appositive, short]),
        get(Key, Pairs, Called),
        Use = called(Called)
    ;   get(adjectives, Pairs, Adjectives),
        member(Called, Adjectives),
        once(wording(Called, Wording)),
        ( Wording = text(Word) -> Use = adjective(Word) ; Use = called(Wording) )
    ;   get(relative, Pairs, Clause),
        use_around(Clause, gap, Use)
    ).

% What a phrase is called comes down to a noun's kinds, or to an adjective.
plain_use(Use, Plain) :-
    (   Use = called(Called)
    ->  once(wording(Called, First)),
        (   whole_noun(First, Noun)
        ->  noun_kinds(Noun, Kinds),
            Plain = called(Noun, Kinds)
        ;   name_of(First, Name), \+ downcase_atom(Name, Name),     % "The chair is Ms Wu"
            lower_words(Name, Words), Words = [_, _|_],
            name_sort(Words, Sort), \+ memberchk(Sort, [thing, unknown])
        ->  Plain = called(person, [person])
        ;   ( First = node(adjective, Pairs) -> get(adjective, Pairs, Word) ; First = text(Word) ),
            Plain = adjective(Word)
        )
    ;   Plain = Use
    ).

% A noun in the lexicon has its usual sense, unless the text points to another.
listed_sort([person|Others], Noun, _, Uses, Sort) :-
    !,
    (   member(Other, Others), \+ kind_is_a(Other, being), shown_sort(Uses, sure, thing)
    ->  Sort = thing
    ;   noun_gender(Noun, Sort)
    ).
listed_sort([group|_], Noun, _, _, acts_as_person) :-           % "people who", "police who"
    plural_noun(Noun),
    \+ sub_atom(Noun, _, 1, 0, s),
    !.
listed_sort([Usual|Others], Noun, Tree, Uses, Sort) :-
    (   memberchk(person, Others)
    ->  (   ( is_person(Uses, sure) ; holds_office(Noun, Tree) )
        ->  Sort = acts_as_person
        ;   memberchk(Usual, [animal, group])
        ->  Sort = thing
        ;   % A server that "knows" the key is hardly a waiter, but a fan that cheers is someone.
            is_person(Uses, likely)
        ->  ( office_noun(Noun) -> Sort = acts_as_person ; Sort = unknown )
        ;   may_hold_office(Noun, Tree, Uses), \+ is_thing(Uses, likely)
        ->  Sort = unknown
        ;   Sort = thing
        )
    ;   % One may thank a team or reimburse a fare, but a "suit" who is thanked is someone.
        kind_is_a(Usual, object), \+ memberchk(group, Others),
        member(Use, Uses), Use \= adjective(_), shows_person(Use, sure)
    ->  Sort = acts_as_person
    ;   Sort = thing
    ).

% "The committee chair", "a football fan", "the head of sales", but not "the head of the bolt".
holds_office(Noun, Tree) :-
    compound_head(Noun, Before, Head, After),
    office_noun(Head),
    (   lower_words(Before, Words), last(Words, Front), noun_kinds(Front, [Kind|_]),
        memberchk(Kind, [artwork, field, group])
    ;   (   atom_concat(' of ', Whole, After)
        ;   Tree = node(noun, Pairs), get(modifiers, Pairs, [Modifier|_]),
            wording(Modifier, node(prep, Prep)), get(prep, Prep, of),
            get(object, Prep, Object), whole_noun(Object, Whole)
        ),
        noun_kinds(Whole, [Kind|_]),
        memberchk(Kind, [field, group, meeting, money, task])
    ),
    !.

may_hold_office(Noun, Tree, Uses) :-
    compound_head(Noun, _, Head, After),
    ( office_noun(Head) ; stand_in_noun(Head) ),
    (   After \== ''
    ;   Tree = node(_, Pairs), has(modifiers, Pairs)
    ;   member(subject(Verb, Object), Uses), Object \== [], Verb \== have
    ),
    !.

% "The Pole", "a Brooklynite": a capital and an article may make one of a people.
nationality(node(noun, Pairs), Noun, [Usual|Others]) :-
    Usual \== person,
    ( has(det, Pairs) ; has(count, Pairs) ),
    get(noun, Pairs, text(Text)),
    sub_atom(Text, 1, _, 0, Rest),
    sub_atom(Noun, 1, _, 0, Rest),
    Text \== Noun,
    \+ sub_atom(Text, _, _, _, ' '),
    ( listed_noun(Noun, _) -> memberchk(person, Others) ; \+ name_sort([Noun], thing) ).

% A "caver" may freeze or break like any thing, so a noun for a doer needs a sure sign, or two.
% Nobody goes without an article, so a bare singular is a stuff or an idea: "gabbro".
unlisted_sort(Noun, Tree, Uses, Sort) :-
    (   ( sub_atom(Noun, _, _, 0, er) ; sub_atom(Noun, _, _, 0, or) ),
        sort(Uses, Distinct),
        \+ call_nth(( member(Use, Distinct), shows_thing(Use, _) ), 2)
    ->  shown_sort(Uses, sure, Shown)
    ;   shown_sort(Uses, likely, Shown)
    ),
    (   Shown == unknown,
        Tree = node(noun, Pairs),
        \+ ( member(Key, [det, possessor, count, number, ordinal]), has(Key, Pairs) ),
        get(noun, Pairs, text(Text)),
        downcase_atom(Text, Text),
        \+ sub_atom(Text, _, 1, 0, s)
    ->  Sort = thing
    ;   Sort = Shown
    ).

% What the text calls a name outweighs its looks: "Clara is a hotel", "Paris is a nurse".
named_sort(Name, Uses, Sort) :-
    lower_words(Name, Words),
    ( model_number(Name) -> Usual = thing ; name_sort(Words, Usual) ),
    (   called_sort(Uses, Called), ( Usual == thing -> doubtful_name(Words) ; true ),
        \+ ( Usual == person, member(called(_, [Kind|_]), Uses), memberchk(Kind, [machine, tool]) )
    ->  Sort = Called
    ;   Usual == unknown
    ->  shown_sort(Uses, sure, Shown),
        (   Shown == unknown, member(Use, Uses), shows_named_thing(Use),
            \+ ( member(Other, Uses), \+ shows_named_thing(Other), shows_person(Other, _) )
        ->  Sort = thing
        ;   Sort = Shown
        )
    ;   Usual == thing,
        (   \+ firm_name(Words), is_person(Uses, sure)
        ;   % A word in lower case may be a user's name.
            ( doubtful_name(Words) ; Words = [Name] ),
            is_person(Uses, likely), \+ is_thing(Uses, sure)
        )
    ->  Sort = unknown
    ;   Sort = Usual
    ).

% "A320" and "M25", unlike the user "jo42".
model_number(Name) :-
    upcase_atom(Name, Name),
    sub_atom(Name, _, 1, _, Character),
    char_type(Character, digit),
    !.

% Strength is that of the least sign that will do.
shown_sort(Uses, Strength, Sort) :-
    (   called_sort(Uses, Called)
    ->  Sort = Called
    ;   is_person(Uses, sure)
    ->  Sort = acts_as_person
    ;   is_thing(Uses, sure)
    ->  Sort = thing
    ;   Strength == likely, is_person(Uses, likely)
    ->  Sort = unknown
    ;   is_thing(Uses, Strength)
    ->  Sort = thing
    ;   Sort = unknown
    ).

% Someone may be called a rock, a pig or a disaster, but hardly a hotel.
called_sort(Uses, Sort) :-
    (   member(called(Noun, [person|Others]), Uses), \+ memberchk(group, Others)
    ->  noun_gender(Noun, Sort)
    ;   member(called(_, [Usual|Others]), Uses),
        (   kind_is_a(Usual, place)
        ;   kind_is_a(Usual, content)
        ;   memberchk(Usual, [ contest, drink, field, goods, group, journey, machine, medicine,
                               meeting, plan, task, tool, vehicle, weather ])
        ),
        \+ memberchk(person, Others)
    ->  Sort = thing
    ).

is_person(Uses, Least) :-
    member(Use, Uses),
    ( Use = called(_, [person]) -> Strength = sure ; shows_person(Use, Strength) ),
    ( Strength == sure ; Least == likely ),
    !.

is_thing(Uses, Least) :-
    member(Use, Uses),
    shows_thing(Use, Strength),
    ( Strength == sure ; Least == likely ),
    !.
