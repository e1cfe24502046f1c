:- module(common_leaning, [leans_back/1, leaning/2, within/2]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(referents).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2]).

/** <module> The words by which a statement leans on the one before

A statement goes in, and those words come out: "This caused another delay" gives [this, another].
*/

%!  leans_back(+Statement) is semidet.
%
%   It has a word such as "this", "they", "another" or "however".

leans_back(Tree) :-
    once(leans_by(Tree, _)).

%!  leaning(+Statement, -Words:list) is det.

leaning(Tree, Words) :-
    findall(Word, leans_by(Tree, Word), Words).

leans_by(Tree, Word) :-
    wording(Tree, Wording),
    (   Wording = series([First|_])
    ->  leans_by(First, Word)
    ;   Wording = node(paragraph, Pairs)
    ->  get(paragraph, Pairs, Inner),
        leans_by(Inner, Word)
    ;   within(Wording, Part),
        backward(Part, Word)
    ).

backward(node(clause, Pairs), Word) :-
    \+ has_word(impersonal_verb, [verb], Pairs),
    get(subject, Pairs, Subject),
    wording(Subject, node(pronoun, Own)),
    unaddressed([pronoun], Own, Word),
    backward_pronoun(Word).
backward(node(clause, Pairs), Verb) :-
    \+ ( member(Key, [complement, recipient, form, gap]), has(Key, Pairs) ),
    (   get(object, Pairs, Object)
    ->  get(tense, Pairs, past), only_the_noun(Object)
    ;   true
    ),
    \+ ( get(modifiers, Pairs, Modifiers), member(node(prep, _), Modifiers) ),
    get(verb, Pairs, text(Verb)),
    answering_verb(Verb),
    % "Sales declined" answers nothing.
    \+ ( get(subject, Pairs, Subject), head_noun(Subject, Noun), measure_noun(Noun) ).
backward(node(Kind, Pairs), Word) :-
    (   unaddressed([det, adjective], Pairs, Word), backward_determiner(Word)
    ;   word_of([det, adjective, noun, pronoun, adverb], Pairs, Word), pairing_word(Word)
    ;   get(adjectives, Pairs, Adjectives), member(text(Word), Adjectives), pairing_word(Word)
    ;   % "The accident" sums up what was told.
        only_the_noun(node(Kind, Pairs)), word_of([noun], Pairs, Word), linking_word(Word)
    ;   Kind == adverb, word_of([adverb], Pairs, Word), backward_word(Word)
    ;   phrase_in(node(Kind, Pairs), Key, Inner),
        Key \== subject,
        wording(Inner, node(pronoun, Own)),
        \+ get(reflexive, Own, yes),
        unaddressed([pronoun], Own, Word),
        backward_pronoun(Word)
    ;   Kind == prep,
        get(object, Pairs, node(noun, Own)),
        word_of([noun], Own, Word),
        backward_word(Word)
    ).
backward(text(Text), Word) :-
    atomic_list_concat([First|Stated], ' ', Text),
    exclude(polite_form, Stated, Others),
    atomic_list_concat([First|Others], ' ', Plain),
    lower_words(Plain, Words),
    (   member(Word, Words),
        ( backward_word(Word) ; backward_pronoun(Word) ; backward_determiner(Word) )
    ;   % "No.", "Two failed."
        ( Words = [Word] ; Words = [Word, Verb|_], inflected_verb(Verb) ),
        elliptical_word(Word)
    ).

only_the_noun(node(noun, Pairs)) :-
    Pairs = [_, _],
    word_for(definite, The),
    get(det, Pairs, The).

% In lower case, a polite "you" might pass for "they".
unaddressed(Keys, Pairs, Word) :-
    word_of(Keys, Pairs, Word),
    \+ ( member(Key, Keys), get(Key, Pairs, Stated), polite_form(Stated) ).

%!  within(+Tree, -Part) is multi.
%
%   Part is a wording of Tree, or of a phrase in it.

within(Tree, Part) :-
    wording(Tree, Wording),
    (   Part = Wording
    ;   ( Wording = series(Trees), member(Inner, Trees) ; phrase_in(Wording, Key, Inner) ),
        \+ ( Inner = text(_), ( Key == verb ; Key == noun ) ),
        within(Inner, Part)
    ).
