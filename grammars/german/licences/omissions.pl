:- encoding(utf8).
:- module(german_omissions, [settled_modifier/3]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/referents'), [own_words/2]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(redraft(morphology/german/analysis), [participle_analysis/2]).
:- use_module('../input/fields', [adverb_word/2]).
:- use_module('../input/prepositions', [names_a_time/1]).
:- use_module('../input/verbs', [main_verb/2]).
:- use_module('../lexicon/adverbs', [adverb_class/2]).
:- use_module(clauses, [setting/1]).
:- use_module(library(lists), [member/2]).

/** <module> Modifiers that stay, although no word of theirs is a hedge

A clause and an optional modifier that common/licences/dropping.pl has passed go in. It comes out
no longer optional where the rest would claim more: "Die Lizenz kostet [netto] 100 €".
*/

%!  settled_modifier(+Clause:list, +Modifier0, -Modifier) is det.
%
%   What is left of "Der Eintritt ist [sonntags] frei" and so on:
%
%   Yes: Der Artikel ist ausverkauft.
%   No:  Der Eintritt ist frei.
%   Yes: Anna zahlte 100 €.
%   No:  Die Lizenz kostet 100 €.
%   No:  Nehmen Sie zwei Tabletten.
%   No:  Wir liefern die Ware.

settled_modifier(Pairs, Tree0, Tree) :-
    (   Tree0 = optional(Inner),
        wording(Inner, Wording),
        \+ ( own_words(Wording, [Word]), harmless(Word) ),
        needed(Wording, Pairs)
    ->  Tree = Inner
    ;   Tree = Tree0
    ).

% It gives the terms, or a world in which the rest holds.
needed(Modifier, _) :-
    ( Modifier = node(prep, Prep) -> get(object, Prep, Phrase) ; Phrase = Modifier ),
    own_words(Phrase, Words),
    member(Word, Words),
    proviso(Word).
needed(text(Text), _) :-
    member(Hedge, [ 'so gut wie', 'mehr oder', 'in gewisse', 'im Großen', 'im Prinzip',
                    'im Grunde' ]),
    sub_atom(Text, _, _, _, Hedge).
% It hedges, or holds of some cases only: "stellenweise", "zumeist".
needed(Modifier, _) :-
    adverb_word(Modifier, Word),
    adverb_class(Word, comment),
    \+ sub_atom(Word, _, _, 0, erweise).
% It says how a figure is reckoned, unless it only tells where or when something happened.
needed(Modifier, Pairs) :-
    figure(Pairs),
    \+ ( event(Pairs), setting(Modifier) ),
    \+ ( event(Pairs), ( Modifier = node(subordinate, _) ; sentential(Modifier) ) ).
needed(Modifier, Pairs) :-
    get(object, Pairs, Object),
    wording(Object, node(noun, Own)),
    has(count, Own),
    own_words(Modifier, Words),
    member(Word, Words),
    recurrence(Word).
% What is yet to happen, or happens as a rule, may do so only on these terms.
needed(Modifier, Pairs) :-
    \+ event(Pairs),
    (   Modifier = node(prep, Prep)
    ->  get(prep, Prep, Word),
        limiting(Word),
        \+ ( Word == nach, get(object, Prep, Place), wording(Place, Name), Name \= node(noun, _),
             \+ names_a_time(Name) )
    ;   own_words(Modifier, Words),
        member(Word, Words),
        ( recurrence(Word) ; limiting(Word), Words = [Word, _|_], Word \== nach )
    ).
needed(_, Pairs) :-
    \+ event(Pairs),
    get(modifiers, Pairs, Modifiers),
    member(Other, Modifiers),
    adverb_word(Other, Word),
    memberchk(Word, [gebührenfrei, gratis, kostenfrei, kostenlos, umsonst, versandkostenfrei]).
% "Wir schließen heute [früher]"
needed(node(_, Own), Pairs) :-
    \+ event(Pairs),
    get(degree, Own, comparative).
% "Trinken Sie das Wasser [abgekocht]"
needed(Modifier, Pairs) :-
    \+ event(Pairs),
    own_words(Modifier, [Word]),
    Modifier \= node(prep, _),
    participle_analysis(Word, _).
% It says when, where or for whom a state holds.
needed(Modifier, Pairs) :-
    \+ event(Pairs),
    main_verb(Pairs, Verb),
    (   memberchk(Verb, [bleiben, sein])
    ->  get(complement, Pairs, Complement),
        \+ wording(Complement, node(noun, _))
    ;   memberchk(Verb, [entfallen, gelten])
    ),
    \+ ( Modifier = node(prep, Prep), get(prep, Prep, Word), memberchk(Word, [seit, wegen]) ),
    \+ ( Modifier = node(subordinate, Own), get(conjunction, Own, weil) ).

event(Pairs) :-
    ( get(tense, Pairs, past) -> true ; has(perfect, Pairs) ).

figure(Pairs) :-
    (   member(Key, [subject, object, complement]),
        get(Key, Pairs, Tree)
    ;   get(modifiers, Pairs, Modifiers),
        member(node(prep, Prep), Modifiers),
        get(object, Prep, Tree)
    ),
    wording(Tree, node(Kind, _)),
    memberchk(Kind, [amount, duration, money, percent]),
    !.

:- word_list(harmless,
    "aktuell außerdem bereits bitte derzeit ebenfalls endlich gern gerne inzwischen jetzt leider
     momentan natürlich nun schon sehr selbstverständlich sofort tatsächlich übrigens wieder
     wirklich zudem zurzeit").
:- word_list(proviso,
    "aufpreis aufschlag dosis entgelt gebühr gebühren gedanken gutschein kaution menge mengen modell
     nachweis papier pfand provisorisch roman simulation symbolisch theorie traum unverbindlich
     virtuell vorbehalt vorkasse vorlage vorläufig zuschlag").
:- word_list(limiting, "als außerhalb binnen für innerhalb nach unter vor während").
:- word_list(recurrence,
    "abends dienstags donnerstags feiertags freitags jährlich mittags mittwochs monatlich montags
     morgens nachmittags nachts samstags sonntags stündlich täglich tagsüber vierteljährlich
     vormittags werktags wochentags wöchentlich").
