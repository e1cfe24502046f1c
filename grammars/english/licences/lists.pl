:- module(english_lists,
          [ may_list/2, may_list_features/2, reads_as_one/3, reads_as_members/2,
            may_list_under_negation/1, safe_order/2 ]).
:- use_module(redraft('../grammars/common/input/rewriting')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft(morphology/english),
              [mass_noun/1, plural_noun/1, regular_plural/1, noun_plural/2]).
:- use_module('words/forms').
:- use_module('words/function_words').
:- autoload(phrase_kinds, [known_kinds/2]).
:- autoload('words/fixed_pairs').
:- autoload('words/noun_kinds', [kind_is_a/2, noun_kinds/2]).
:- autoload(redraft(morphology/english/singulars), [noun_singular/2]).
:- use_module(library(lists), [append/3, last/2, member/2]).

/** <module> Licences to put two phrases in one list

Two trees go in. In "used books and records" a word of one seems to cover the other, so these two
have no licence.
*/

%!  may_list(+Phrase, +Next) is semidet.
%
%   Nothing before the head of Phrase reaches forwards, and nothing after either head reaches the
%   other.
%
%   Yes: The shop sells records and used books.
%   Yes: The scan found no errors and three warnings.
%   Yes: The hotel has a pool and a gym that opens early.
%   Yes: The flat has two bedrooms and parking.
%   Yes: The shop accepts credit cards and cash.
%   Yes: Ann bought a bottle of wine and a cake.
%   Yes: The flat has a balcony and a view of the sea.
%   No:  The shop sells used books and records.
%   No:  The bar contains no nuts and milk.
%   No:  The shop sells records and maps from Italy.
%   No:  The shop sells books about cats and dogs.
%   No:  The shop is very cheap and clean.
%   No:  The bridge is too weak and narrow.
%   No:  Ann visited Ames, Iowa and Bend.
%   No:  Ann sells tea and fish and chips.
%   No:  We invited Ann and Bob's son.
%   No:  We sell chocolate and vanilla ice cream.

may_list(Phrase, Next) :-
    may_list(any, Phrase, Next).

%!  may_list_features(+Phrase, +Next) is semidet.
%
%   The same for what one thing has, where unlike features are never added up.
%
%   Yes: The car has four doors and alloy wheels.
%   No:  Ann lifted three lamps and foreign valves.

may_list_features(Phrase, Next) :-
    may_list(features, Phrase, Next).

may_list(What, Phrase, Next) :-
    \+ ( member(Each, [Phrase, Next]), member_sense(Each, Sense), name_with_comma(Sense) ),
    (   ( postmodified(Phrase) ; postmodified(Next) )
    ->  forall(( wording(Phrase, First), wording(Next, Second) ), own_endings(First, Second))
    ;   true
    ),
    forall(( member_sense(Phrase, First), member_sense(Next, Second) ),
           (   start(First, Left),
               start(Second, Right),
               once(( stays(Left, Right) ; cannot_agree(Left, Second) ; one_name(First)
                    ; What == features, counted_apart(First, Right, Second) )),
               \+ borrows_head(First, Second)
           )).

% First could be one more possessor, or one more flavour, of the noun of Second.
borrows_head(First, Second) :-
    named_owner(Second),
    \+ named_owner(First),
    \+ ( First = node(Kind, _), \+ memberchk(Kind, [noun, name, pronoun]) ),
    \+ ( known_kinds(First, [Usual|_]), \+ kind_is_a(Usual, being) ).
borrows_head(First, Second) :-
    \+ ( Second = node(_, Others), determined(Others, _) ),
    said_words(Second, [Other, _|_]),
    head_word(First, Word),
    (   fixed_pair(Word, Other, Class),
        Class \== verbs
    ;   \+ noun_number(First, plural),
        \+ ( First = node(_, Pairs), determined(Pairs, singular), \+ noun_number(Second, one) ),
        \+ one_name(Second),
        (   alike_before_noun(Word, Other)
        ;   noun_kinds(Word, [Kind|_]),
            memberchk(Kind, [ailment, animal, drink, field, liquid, room, vehicle, weather]),
            noun_kinds(Other, [Kind|_])
        )
    ).

%!  reads_as_one(+Phrase, +Next, -Class) is nondet.
%
%   With "and" between them they make a pair of this Class of words/fixed_pairs.pl.
%
%   No:  The inn offers bed and breakfast.
%   No:  Ann is sick and tired.

reads_as_one(Phrase, Next, Class) :-
    member_sense(Phrase, First),
    said_words(First, Words),
    last(Words, Word),
    member_sense(Next, Second),
    \+ ( Second = node(_, Others), determined(Others, _) ),
    said_words(Second, [Other|_]),
    (   fixed_pair(Word, Other, Class),
        \+ memberchk(Class, [label, verbs])
    ;   Words = [_], \+ Second = node(noun, _),
        fixed_pair(Word, any, Class)
    ).

%!  reads_as_members(+Phrase, +Later:list) is semidet.
%
%   After a comma, the Later phrases would seem to name those that Phrase speaks of.
%
%   No:  The tour features two chefs, Marco and Gina.

reads_as_members(Phrase, Later) :-
    once(sense(Phrase, Plural)),
    Plural = node(noun, Pairs),
    ( get(count, Pairs, Count) -> Count \== 1 ; noun_number(Plural, plural) ),
    forall(member(Each, Later),
           (   once(sense(Each, Name)),
               ( Name = node(name, _) ; Name = text(Text), name_like(Text) )
           )).

% The words from the first adjective to the head.
said_words(text(Text), Words) :-
    string_words(Text, Words).
said_words(node(Kind, Pairs), Words) :-
    memberchk(Kind, [noun, name, adjective]),
    get(Kind, Pairs, Head),
    once(wording(Head, Wording)),
    ( Wording = text(Base) -> true ; atom(Wording), Base = Wording ),
    ( get(number, Pairs, plural) -> noun_plural(Base, Text) ; Text = Base ),
    string_words(Text, Own),
    findall(Word,
            ( get(adjectives, Pairs, Adjectives), member(Each, Adjectives),
              once(wording(Each, Adjective)), said_words(Adjective, Said), member(Word, Said) ),
            Before),
    append(Before, Own, Words).

% "ice cream", "soft drinks"
one_name(Sense) :-
    \+ ( Sense = node(_, Pairs), determined(Pairs, _) ),
    said_words(Sense, [First, Noun]),
    ( Singular = Noun ; noun_singular(Noun, Singular) ),
    fixed_compound(First, Singular),
    !.

% "A" cannot count a plural or a mass, nor "two" a singular: "two bedrooms and parking".
cannot_agree(singular, Sense) :-
    noun_number(Sense, Number),
    Number \== one.
cannot_agree(counted, Sense) :-
    (   ( Sense = node(name, _) ; Sense = text(Text), name_like(Text) )
    ->  said_words(Sense, Words),
        last(Words, Last),
        \+ sub_atom(Last, _, _, 0, s)
    ;   noun_number(Sense, mass)
    ).

% A small count is no total of unlike things: "three bedrooms and wooden floors".
counted_apart(node(noun, Pairs), Start, Second) :-
    determined(Pairs, counted),
    get(count, Pairs, Count),
    Count =< 12,
    memberchk(Start, [adjective, compound]),
    known_kinds(node(noun, Pairs), [Kind|_]),
    known_kinds(Second, [Other|_]),
    ( Kind \== Other ; Kind == part ),
    \+ kind_is_a(Kind, being).

% Number is `plural`, `mass` or `one`. With no article, a noun that names no solid thing is a mass.
noun_number(Sense, Number) :-
    \+ ( Sense = text(Text), name_like(Text) ),
    head_word(Sense, Word),
    (   (   Sense = node(_, Pairs), get(number, Pairs, plural)
        ;   plural_noun(Word)
        ;   regular_plural(Word)
        )
    ->  Found = plural
    ;   \+ mass_noun(Word),
        \+ sub_atom(Word, _, _, 0, ing),
        noun_kinds(Word, [Kind|_]),
        once(( member(Wide, [being, object, place, content]), kind_is_a(Kind, Wide) )),
        \+ memberchk(Kind, [drink, food, liquid, medicine, software, substance])
    ->  Found = one
    ;   Found = mass
    ),
    Number = Found.

named_owner(node(_, Pairs)) :-
    get(possessor, Pairs, Owner),
    \+ wording(Owner, node(pronoun, _)).
named_owner(text(Text)) :-
    member(Ending, ['\'s ', 's\' ', '\u2019s ']),
    sub_atom(Text, _, _, _, Ending).

name_with_comma(Sense) :-
    ( Sense = text(Text) ; Sense = node(name, Pairs), get(name, Pairs, Text) ),
    atom(Text),
    sub_atom(Text, _, _, _, ', ').

member_sense(Tree, Sense) :-
    sense(Tree, Whole),
    (   Whole = node(and, [and-Trees])
    ->  member(Each, Trees),
        member_sense(Each, Sense)
    ;   Sense = Whole
    ).

% "maps from Italy and records from Spain"; "older than Ann and taller than Bob"
own_endings(node(Kind, Pairs), node(Kind, Others)) :-
    ending(Pairs, Ending),
    ending(Others, Ending).
% "two eggs and 200 g of flour", but not "two cups and 200 g of flour"
own_endings(node(noun, Pairs), node(amount, Others)) :-
    \+ postmodified(node(noun, Pairs)),
    ending(Others, of),
    (   portion(node(noun, Pairs), Noun)
    ->  solid_portion(Noun),
        get(unit, Others, Unit),
        memberchk(Unit, [cl, 'fl oz', l, 'L', liter, litre, milliliter, millilitre, ml, mL])
    ;   true
    ).
% What follows "a bottle of" has no article, so the next phrase is not more of it.
own_endings(First, Second) :-
    measured_out(First),
    \+ postmodified(Second),
    start(Second, Start),
    memberchk(Start, [singular, counted, article, measured, whole]).
% A solid thing is not "of" anything: "a roll and a cup of tea", "a pool and access to the beach".
own_endings(First, node(noun, Pairs)) :-
    \+ postmodified(First),
    \+ portion(First, _),
    ending(Pairs, Preposition),
    memberchk(Preposition, [of, to]),
    known_kinds(First, [Kind|_]),
    (   measured_out(node(noun, Pairs))
    ->  ( kind_is_a(Kind, object) ; Kind == meal )
    ;   ( kind_is_a(Kind, object) ; memberchk(Kind, [building, land, room, waters]) ),
        \+ memberchk(Kind, [body, part]),
        head_word(node(noun, Pairs), Head),
        noun_kinds(Head, [Own|_]),
        kind_is_a(Own, abstract)
    ).
% A verb in the singular cannot be said of both: "a pool and a gym that opens early".
own_endings(First, node(noun, Pairs)) :-
    \+ postmodified(First),
    get(det, Pairs, a),
    bare_noun(Pairs, one),
    \+ has(count, Pairs),
    \+ has(modifiers, Pairs),
    \+ has(appositive, Pairs),
    \+ get(restrictive, Pairs, no),
    get(relative, Pairs, node(clause, Relative)),
    get(gap, Relative, subject),
    value(tense, Relative, present, present),
    \+ ( member(Key, [form, modal, progressive, restrictive, parenthetical]), has(Key, Relative) ),
    \+ get(verb, Relative, text(be)).

portion(Sense, Noun) :-
    head_word(Sense, Word),
    ( Noun = Word ; noun_singular(Word, Noun) ),
    ( portion_noun(Noun) ; noun_kinds(Noun, [container|_]) ),
    !.

% "a bottle of wine", "200 g of flour"
measured_out(node(Kind, Pairs)) :-
    ending(Pairs, of),
    (   Kind == amount
    ->  get(of, Pairs, Stuff)
    ;   portion(node(Kind, Pairs), _),
        get(modifiers, Pairs, [node(prep, Prep)]),
        get(object, Prep, Stuff)
    ),
    \+ postmodified(Stuff),
    ( Stuff = node(noun, Own) -> \+ determined(Own, _) ; start(Stuff, bare(_)) ).

ending(Pairs, Ending) :-
    findall(Key-Value,
            ( member(Key-Value, Pairs),
              memberchk(Key, [modifiers, relative, appositive, of, than, complement]) ),
            [Key-Value]),
    (   Key == modifiers
    ->  Value = [node(prep, Prep)],
        get(prep, Prep, Ending),
        \+ ends_in_clause(node(prep, Prep))
    ;   memberchk(Key, [of, than]),
        Ending = Key
    ).

% What a phrase starts with. It fails for a phrase that cannot be a member, such as "only tea".
start(text(Text), Start) :-
    string_words(Text, [First|Rest]),
    (   name_like(Text)
    ->  Start = name
    ;   \+ ( member(Word, Rest), ( operator_word(Word) ; Word == or ; Word == and ) ),
        (   Rest \== [], determiner_start(First, Found)
        ->  ( Found == article, Rest = [_, _|_] -> Start = quantifier ; Start = Found )
        ;   Rest \== [], number_word(First)
        ->  Start = counted
        ;   \+ operator_word(First),
            ( Rest == [] -> Start = bare(one) ; Start = opaque )
        )
    ).
start(node(Kind, Pairs), Start) :-
    \+ has(predet, Pairs),
    start(Kind, Pairs, Start).

start(noun, Pairs, Start) :-
    get(noun, Pairs, text(Noun)),
    (   determined(Pairs, Found)
    ->  Found \== unknown,
        Start = Found
    ;   get(adjectives, Pairs, Adjectives)
    ->  operator_free(series(Adjectives)),
        ( member(Each, Adjectives), Each \= optional(_) -> Start = adjective ; Start = opaque )
    ;   sub_atom(Noun, _, _, _, ' ')
    ->  Start = compound
    ;   bare_noun(Pairs, Kind),
        Start = bare(Kind)
    ).
start(name, Pairs, Start) :-
    (   determined(Pairs, Found)
    ->  Found \== unknown,
        Start = quantifier
    ;   has(adjectives, Pairs)
    ->  Start = adjective
    ;   get(gender, Pairs, Gender), Gender \== neuter
    ->  Start = whole
    ;   Start = name
    ).
start(pronoun, Pairs, whole) :-
    get(pronoun, Pairs, Word),
    personal_pronoun(Word).
start(adjective, Pairs, Start) :-
    operator_free(node(adjective, Pairs)),
    (   (   has(adverb, Pairs) ; has(degree, Pairs) ; has(than, Pairs)
        ;   get(adjective, Pairs, Words), wording(Words, Text), string_words(Text, [First, _|_]),
            degree_word(First)
        )
    ->  Start = adjective
    ;   Start = bare(one)
    ).
start(prep, Pairs, whole) :-
    \+ has(adverb, Pairs),
    operator_free(node(prep, Pairs)),
    \+ ends_in_clause(node(prep, Pairs)).
start(amount, Pairs, Start) :-
    ( has(unit, Pairs) -> Start = measured ; Start = number ).
start(money, _, whole).
start(percent, _, measured).
start(date, _, whole).
start(time, _, whole).
start(quote, Pairs, whole) :-
    get(quote, Pairs, text(_)).

determined(Pairs, Start) :-
    (   get(det, Pairs, Word)
    ->  (   \+ determiner_start(Word, _)
        ->  Start = unknown
        ;   memberchk(Word, [a, an]), \+ has(count, Pairs), bare_noun(Pairs, many)
        ->  fail                                                % The article is not said.
        ;   determiner_start(Word, Found),
            (   Found == article, ( has(adjectives, Pairs) ; has(count, Pairs) )
            ->  Start = quantifier
            ;   Found == singular, has(count, Pairs)
            ->  Start = quantifier
            ;   Start = Found
            )
        )
    ;   get(count, Pairs, Count)
    ->  (   number(Count), Count > 1, \+ has(possessor, Pairs), \+ has(ordinal, Pairs)
        ->  Start = counted
        ;   Start = quantifier
        )
    ;   ( has(possessor, Pairs) ; has(ordinal, Pairs) )
    ->  ( has(adjectives, Pairs) -> Start = quantifier ; Start = article )
    ).

determiner_start(Word, Start) :-
    (   memberchk(Word, [a, an])
    ->  Start = singular
    ;   definite_determiner(Word)
    ->  Start = article
    ;   (   indefinite_determiner(Word) ; universal_determiner(Word) ; weak_determiner(Word)
        ;   Word == no ; atom_number(Word, _)
        )
    ->  Start = quantifier
    ).

number_word(Word) :-
    memberchk(Word, [two, three, four, five, six, seven, eight, nine, ten, eleven, twelve]).

degree_word(Word) :-
    (   memberchk(Word, [more, most, quite, rather, so, somewhat, too, very, well])
    ->  true
    ;   sub_atom(Word, _, _, 0, ly)
    ).

% The start of one member does not reach over that of the next.
stays(number, Right) :-
    !,
    \+ memberchk(Right, [measured, counted, quantifier]).       % 5 and 10 kg
stays(Left, Right) :-
    (   memberchk(Left, [whole, name, measured, bare(_)])
    ;   memberchk(Right, [whole, measured, singular, article, counted, quantifier])
    ;   memberchk(Left-Right, [ singular-bare(many), singular-name, article-name,
                                adjective-adjective, compound-compound, compound-adjective,
                                singular-adjective ])
    ),
    !.

%!  may_list_under_negation(+Phrase) is semidet.
%
%   "Not A or B" denies each only if the negation covers both in the same way.
%
%   Yes: The shop does not stock milk or bread.
%   No:  Ann did not read every page or the index.

may_list_under_negation(Phrase) :-
    forall(wording(Phrase, Wording), deniable(Wording)).

deniable(text(Text)) :-
    ( referring(text(Text)) -> true ; string_words(Text, [Word]), \+ quantifier_word(Word) ).
deniable(node(Kind, Pairs)) :-
    (   Kind == prep
    ->  get(object, Pairs, Object),
        may_list_under_negation(Object)
    ;   Kind == adjective
    ->  \+ has(adverb, Pairs)
    ;   Kind \== and,
        referring(node(Kind, Pairs))
    ->  true
    ;   Kind == noun,
        \+ has(count, Pairs),
        value(det, Pairs, a, Word),
        memberchk(Word, [a, an])
    ).

%!  safe_order(+Stated:list, -Members:list) is det.
%
%   The input's own list keeps its order, unless a negative member would cover a later one.
%
%   Yes: The bar contains milk and no nuts.
%   No:  The bar contains no nuts and soy.

safe_order(Stated, Members) :-
    negatives_last(negative, covered, Stated, Members).

covered(_, Next) :-
    sense(Next, Sense),
    start(Sense, Start),
    \+ stays(quantifier, Start).

negative(Tree) :-
    wording(Tree, node(noun, Pairs)),
    ( get(count, Pairs, 0) ; get(det, Pairs, Word), negative_determiner(Word) ),
    !.
