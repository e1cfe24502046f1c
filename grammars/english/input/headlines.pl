:- module(english_headlines, [without_articles/2]).
:- use_module(redraft(morphology/english)).
:- use_module('../licences/words/function_words').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [member/2, selectchk/4]).

/** <module> Leaving the articles out of a headline

A prepared description goes in, and comes out with a `gap` on each article that a reader will not
miss: "The mayor opened a bridge" becomes "Mayor opened bridge". One that carries meaning stays: "a
few" is not "few", and "the most votes" are not "most votes".
*/

%!  without_articles(+Description0, -Description) is det.

without_articles(Description0, Description) :-
    ( has_operator(Description0) -> Scope = operator ; Scope = plain ),
    walk(Scope, root, Description0, Description).

% An entity's words are described once for all its mentions, so the whole text is looked at.
has_operator(Term) :-
    compound(Term),
    (   Term = Key-Value,
        (   memberchk(Key, [negated, question])
        ;   Key == relation, Value == condition
        ;   atom(Value), ( operator_word(Value) ; memberchk(Value, [if, unless, without]) )
        )
    ->  true
    ;   arg(_, Term, Inner),
        has_operator(Inner)
    ->  true
    ).

% Place is the role of Term, or prep(Word) for the object of a preposition. A quotation stays whole.
walk(Scope, Place, Term0, Term) :-
    (   ( \+ compound(Term0) ; Term0 = fd([cat-quotation|_]) )
    ->  Term = Term0
    ;   Term0 = fd(Features0)
    ->  maplist(feature(Scope, Place, Features0), Features0, Features1),
        (   selectchk(det-fd(Det), Features1, det-fd([gap-yes|Det]), Features),
            memberchk(lex-Article, Det),
            memberchk(Article, [a, an, the]),
            \+ carries_meaning(Article, Features1, Place, Scope)
        ->  Term = fd(Features)
        ;   Term = fd(Features1)
        )
    ;   Term0 =.. [Name|Arguments0],
        maplist(walk(Scope, Place), Arguments0, Arguments),
        Term =.. [Name|Arguments]
    ).

feature(Scope, Outer, Features, Key-Value0, Key-Value) :-
    (   Key == object, memberchk(prep-Word, Features)
    ->  Place = prep(Word)
    ;   (   Key == object, memberchk(recipient-_, Features)
        ;   Key == complement, memberchk(object-_, Features)
        )
    ->  Place = second_object
    ;   Key == complement, memberchk(cat-quantity, Features)
    ->  Place = prep(of)
    ;   memberchk(Key, [ends, fronts, mids, movable, modifiers])
    ->  Place = modifier
    ;   memberchk(Key, [object, recipient, complement, subject, possessor, than, appositive])
    ->  Place = Key
    ;   Place = Outer
    ),
    walk(Scope, Place, Value0, Value).

% half a mile; all the tests; the three tests; a friend of Ann's; a second attempt
carries_meaning(Article, Phrase, _, _) :-
    (   Article == the
    ->  member(Key, [predet, count])
    ;   member(Key, [predet, possessor, ordinal])
    ),
    memberchk(Key-_, Phrase).
% gave dog a bone; $5 a head
carries_meaning(_, _, second_object, _).
carries_meaning(_, _, modifier, _).
% 40% of the shares
carries_meaning(the, Phrase, prep(of), _) :-
    memberchk(number-plural, Phrase).
% Without it, "a paper" is a substance, "a sheep" may be many, and "a Ms. Lee" is well known.
carries_meaning(Article, Phrase, _, _) :-
    Article \== the,
    memberchk(noun-fd(Noun), Phrase),
    memberchk(lex-Word, Noun),
    ( substance(Word) ; noun_plural(Word, Word) ; memberchk(forms-Word, Noun) ).
% a few errors; the most votes; the next day
carries_meaning(Article, Phrase, _, _) :-
    member(Key, [noun, adjectives]),
    word_under(Key, Phrase, Word),
    (   quantifies(Word)
    ;   Article \== the, measures(Word)
    ;   Article == the, memberchk(Word, [next, last]), word_under(noun, Phrase, Noun), period(Noun)
    ).
% the most popular tests
carries_meaning(the, Phrase, _, _) :-
    memberchk(adjectives-Adjectives, Phrase),
    value_within(degree, Adjectives, superlative),
    value_within(lex, Adjectives, Adjective),
    \+ adjective_degree(Adjective, superlative, _).
% twice a day; in a week; the poor
carries_meaning(Article, Phrase, _, _) :-
    memberchk(noun-fd(Noun), Phrase),
    memberchk(lex-Word, Noun),
    (   Article == the
    ->  memberchk(Word, [poor, rich, old, young, dead, sick, same, rest, latter, former, other])
    ;   period(Word)
    ).
% "In the charge of" is not "in charge of", nor "in a prison" "in prison".
carries_meaning(_, Phrase, Place, _) :-
    \+ memberchk(adjectives-[_|_], Phrase),
    word_under(noun, Phrase, Noun),
    bare_idioms(Place, Nouns),
    memberchk(Noun, Nouns).
% "Did not find the errors" does not say that none were found.
carries_meaning(the, Phrase, _, operator) :-
    (   memberchk(number-plural, Phrase)
    ;   word_under(noun, Phrase, Noun), mass_noun(Noun)
    ).

word_under(Key, Phrase, Word) :-
    memberchk(Key-Value, Phrase),
    value_within(lex, Value, Lex),
    atomic_list_concat(Words, ' ', Lex),
    member(Word, Words).

value_within(Key, Term, Value) :-
    compound(Term),
    (   Term = Found-Stated,
        atom(Stated)
    ->  Found == Key,
        Value = Stated
    ;   arg(_, Term, Inner),
        value_within(Key, Inner, Value)
    ).

quantifies(Word) :-
    memberchk(Word, [few, little, many, most, more, less, least, fewest, only, very]).

measures(Word) :-
    memberchk(Word, [ number, lot, couple, bit, deal, handful, dozen, hundred, thousand, million,
                      billion, half, third, quarter, fifth, tenth, single, certain, mile,
                      kilometer, kilometre, meter, metre, foot, inch, pound, dollar, ton ]).

substance(Word) :-
    memberchk(Word, [ business, chicken, experience, glass, hair, iron, lamb, light, paper, room,
                      space, turkey, wood, work ]).

period(Word) :-
    memberchk(Word, [ second, minute, hour, day, night, week, weekend, fortnight, month, quarter,
                      year, decade, century, moment, while, time ]).

% The nouns that mean something else in this place when they have no article.
bare_idioms(prep(_), [ bed, case, charge, church, class, college, control, course, court, fact,
                       fire, front, future, hand, hospital, jail, line, office, order, part, place,
                       possession, power, prison, question, school, sea, service, stock, time,
                       town, trial, view ]).
bare_idioms(object, [charge, control, fire, ground, office, part, place, power, sense, way]).
