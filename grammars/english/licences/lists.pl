:- module(english_lists, [may_list/2, may_list_under_negation/1, safe_order/2]).
:- use_module(redraft('../grammars/common/input/rewriting')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module('words/forms').
:- use_module('words/function_words').
:- use_module('words/nouns').
:- use_module(library(lists), [member/2]).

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
    \+ ( member(Each, [Phrase, Next]), member_sense(Each, Sense), name_with_comma(Sense) ),
    (   ( postmodified(Phrase) ; postmodified(Next) )
    ->  forall(( wording(Phrase, First), wording(Next, Second) ), own_endings(First, Second))
    ;   true
    ),
    forall(( member_sense(Phrase, First), member_sense(Next, Second) ),
           (   start(First, Left),
               start(Second, Right),
               stays(Left, Right),
               \+ borrows_head(First, Second)
           )).

% First could be one more possessor, or one more flavour, of the noun of Second.
borrows_head(First, Second) :-
    named_owner(Second),
    \+ named_owner(First),
    \+ ( First = node(Kind, _), \+ memberchk(Kind, [noun, name, pronoun]) ),
    \+ ( head_word(First, Word), ( goods_noun(Word) ; place_noun(Word) ) ).
borrows_head(First, Second) :-
    head_word(First, Word),
    material_noun(Word),
    \+ ( First = node(_, Pairs), get(number, Pairs, plural) ),
    (   Second = node(noun, Others)
    ->  \+ determined(Others, _),
        (   get(noun, Others, text(Text)), string_words(Text, [Other, _|_])
        ;   get(adjectives, Others, Adjectives), member(text(Other), Adjectives)
        )
    ;   Second = text(Text), string_words(Text, [Other, _|_])
    ),
    material_noun(Other).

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
    \+ ( head_word(node(noun, Pairs), Noun), portion_noun(Noun) ),
    ending(Others, of).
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
    ;   has(count, Pairs)
    ->  Start = quantifier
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

degree_word(Word) :-
    (   memberchk(Word, [more, most, quite, rather, so, somewhat, too, very, well])
    ->  true
    ;   sub_atom(Word, _, _, 0, ly)
    ).

% The start of one member does not reach over that of the next.
stays(number, Right) :-
    !,
    Right \== measured,                                         % 5 and 10 kg
    Right \== quantifier.
stays(Left, Right) :-
    (   memberchk(Left, [whole, name, measured, bare(_)])
    ;   memberchk(Right, [whole, measured, singular, article, quantifier])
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
