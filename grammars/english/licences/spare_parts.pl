:- module(english_spare_parts, [spare_part/5]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/referents'),
              [all_words/2, definite/1, has_word/3, head_noun/2, own_words/2]).
:- autoload(redraft('../grammars/common/licences/leaning'), [within/2]).
:- autoload(redraft('../grammars/common/licences/statements'), [bare/1]).
:- autoload(redraft(morphology/english/singulars), [noun_singular/2]).
:- autoload('words/dependence', [ranking_word/1, reversing_verb/1, reversing_word/1]).
:- use_module('words/ornaments').
:- use_module(library(lists), [member/2]).

/** <module> Optional parts that English words show to limit nothing

A part goes in, with the phrase and the clause that it stands in. "Our [lovely] rooms" are all our
rooms, although "our [double] rooms" are not.
*/

%!  spare_part(+Part, +Key, +Host, +Place, +Polarity) is semidet.
%
%   This wording of a Part, under Key in Host, may go even where others would narrow the claim.
%   Place is Role-Clause for the nearest clause, or `none`. For Polarity, see dropping.pl.
%   What is left of "You can track your parcel [online]" and "You can park [on Sundays]":
%
%   Yes: You can track your parcel.
%   No:  You can park.

spare_part(Part, Key, node(Kind, Pairs), Place, Polarity) :-
    (   Key-Kind == adjectives-noun
    ->  plain_adjective(Part, Word),
        (   definite(node(noun, Pairs))
        ->  \+ singled_out(Pairs, Word),
            spare_in_definite(Word, Pairs, Place)
        ;   Polarity \== bound,
            spare_in_indefinite(Word, Pairs, Place)
        )
    ;   Key-Kind == modifiers-clause
    ->  all_words(Part, Words),
        ( comments(Words, Pairs) ; Polarity \== bound, widens(Words, Pairs) )
    ;   Key-Kind == and-and                     % We accept cards [and cash].
    ->  Polarity \== bound,
        Place = object-Clause,
        get(object, Clause, Object), Object == node(and, Pairs),
        has_word(admitting_verb, [verb], Clause),
        get(and, Pairs, Members),
        forall(( member(Member, Members), wording(Member, Each) ), bare(Each))
    ),
    !.

plain_adjective(Part, Word) :-
    ( Part = text(_) ; Part = node(adjective, Pairs), \+ has(degree, Pairs) ),
    own_words(Part, [Word]).

% "our cheapest [stylish] coat", "only the [lovely] rooms"
singled_out(Pairs, Word) :-
    (   has(ordinal, Pairs)
    ;   has_word(reversing_word, [predet], Pairs)
    ;   get(adjectives, Pairs, Adjectives),
        member(Adjective, Adjectives),
        (   wording(Adjective, node(_, Own)), get(degree, Own, superlative)
        ;   own_words(Adjective, Words), member(Other, Words), Other \== Word, ranking_word(Other)
        )
    ).

% "Our [helpful] staff" are all our staff, but "the [helpful] answers" may be some of the answers.
spare_in_definite(Word, Pairs, _) :-
    (   ( has(possessor, Pairs) ; get(det, Pairs, this) ; get(det, Pairs, these) )
    ->  ( delighting_adjective(Word) ; approving_adjective(Word) )
    ;   delighting_adjective(Word), \+ memberchk(Word, [helpful, useful])
    ).
% "your [latest] bill", but not "our [latest] phones have 5G"
spare_in_definite(Word, Pairs, _-Clause) :-
    fresh_adjective(Word),
    (   has(possessor, Pairs), singular(Pairs), \+ has(negated, Clause)
    ;   \+ singular(Pairs), announces(Clause)
    ).
% "Your [monthly] payment is due" gives no figure that the period would explain.
spare_in_definite(Word, Pairs, _-Clause) :-
    period_adjective(Word),
    has(possessor, Pairs),
    singular(Pairs),
    \+ has(negated, Clause),
    \+ gives_figure(Clause).

spare_in_indefinite(Word, _, Role-Clause) :-
    delighting_adjective(Word),
    \+ has_word(reversing_verb, [verb], Clause),
    ( has_word(choosing_verb, [verb], Clause) -> has(question, Clause) ; true ),
    % "A [handy] timer stops the oven" tells of one thing, and "[Lovely] photos win prizes" of all.
    ( Role == subject -> get(object, Clause, Object), definite(Object) ; true ).
spare_in_indefinite(total, Pairs, subject-_) :-
    bare(node(noun, Pairs)).

singular(Pairs) :-
    \+ has(count, Pairs),
    \+ get(number, Pairs, plural),
    head_noun(node(noun, Pairs), Noun),
    \+ ( noun_singular(Noun, Singular), Singular \== Noun ).

% "Your [new] cards have arrived", "We saved your [new] settings"
announces(Clause) :-
    \+ has(negated, Clause),
    (   get(complement, Clause, Complement)
    ->  own_words(Complement, [Word]), ready_word(Word)
    ;   ( has(perfect, Clause) ; get(tense, Clause, past) ),
        has_word(arriving_verb, [verb], Clause)
    ).

gives_figure(Clause) :-
    within(node(clause, Clause), Part),
    (   Part = node(Kind, Pairs),
        ( memberchk(Kind, [amount, fraction, money, number, percent]) ; has(count, Pairs) )
    ;   own_words(Part, Words), member(Word, Words),
        ( Word == free ; sub_atom(Word, _, 1, _, Char), char_type(Char, digit) )
    ),
    !.

% It stands outside a negation: "We could not find it[, unfortunately]".
comments([Word], Clause) :-
    (   outside_adverb(Word)
    ;   Word == yet, has(perfect, Clause)
    ;   memberchk(Word, [currently, presently]),
        value(tense, Clause, present, present), \+ get(mood, Clause, imperative)
    ).

% It names one way among others, or says how easy a thing is.
widens(Words, Clause) :-
    (   idle_phrase(Words),
        % "It is ready [in minutes]", "Enter the time [in minutes]"
        ( memberchk(in, Words) -> has(object, Clause), \+ get(mood, Clause, imperative) ; true )
    ;   get(modal, Clause, can), Words = [Word], easing_adverb(Word)
    ;   channel(Words), invites(Clause), \+ gives_figure(Clause),
        ( has(complement, Clause) -> true ; \+ has_word(placing_verb, [verb], Clause) ),
        % "Book [online] to skip the queue"
        \+ ( get(modifiers, Clause, Modifiers), member(Other, Modifiers),
             wording(Other, node(Kind, _)), memberchk(Kind, [clause, subordinate]) )
    ;   errand(Words), invites(Clause), ( has(object, Clause) ; has(complement, Clause) )
    ).

invites(Clause) :-
    (   get(mood, Clause, imperative)
    ;   get(modal, Clause, can)
    ;   get(complement, Clause, Complement), own_words(Complement, [Word]), ready_word(Word)
    ).
