:- module(german_relatives, [relative_described/5]).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(agreement).
:- use_module(clauses).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [selectchk/3]).
:- autoload(redraft('../grammars/common/input/users_text'), [wrapped/3]).
:- autoload('../licences/clauses', [may_reduce/4]).
:- autoload('../licences/words/nouns', [day_noun/1]).

/** <module> Describing relative clauses

A noun and a clause with a gap go in. The gap becomes a `pronoun` with the noun's gender and the
gap's case: "der Mann, dem wir helfen".
*/

%!  relative_described(+Head, +Stated:list, +Tree, +Context, -Description) is det.
%
%   Tree is about the phrase Head. Stated are the pairs of the noun phrase.

relative_described(Head, Stated, node(Kind, Pairs), Context, Description) :-
    (   selectchk(wrap-Markup, Pairs, Bare)
    ->  relative_described(Head, Stated, node(Kind, Bare), Context, Inner),
        wrapped(Markup, Inner, Description)
    ;   coordination(node(Kind, Pairs), _, Trees)
    ->  maplist(member_described(Head, Context), Trees, Conjuncts),
        memberchk(Kind-Word, [and-und, or-oder, but-aber]),
        ( Kind == but -> Comma = [comma-(',')] ; Comma = [] ),
        conjoined(Word, [], phrases, Conjuncts, List),
        Description = both(List, fd([punctuation-fd([before-(','), after-(',')])|Comma]))
    ;   has(parenthetical, Pairs)
    ->  Description = fd([cat-aside, body-fd([cat-relative, zone-aside|Features])]),
        phrase(relative(Head, [], Pairs, Context), Features)
    ;   copied([zone], Stated, Features, Rest),
        Description = fd([cat-relative|Features]),
        phrase(relative(Head, Stated, Pairs, Context), Rest)
    ).

member_described(Head, Context, Tree, Description) :-
    each_wording(relative_described(Head, [zone-aside]), Tree, Context, Description).

relative(Head, Stated, Pairs, Context) -->
    { get(gap, Pairs, Gap) },
    (   { get(form, Pairs, Form) }
    ->  % der Turm, 1900 gebaut; die Aufgabe, ...
        { ( Form == participle -> Key = object ; Key = subject ),
          Rest = [Key-hole(agreement(third, singular, unknown), none)|Pairs],
          ( Form == participle -> Said = [voice-passive|Rest] ; Said = [elided-subject|Rest] )
        }
    ;   { circumstance(Gap, Head, Preposition) }
    ->  { Said = Pairs },
        ( { Gap == where } -> [first-wo] ; pronoun(Head, Preposition, dative, Context) )
    ;   { gap_role(Gap, [antecedent-Head|Pairs], Preposition, Role),
          gapped(Gap, Pairs, Filler, Hole, Said)
        },
        filled(Filler, Head, Preposition, Role, Hole, Context),
        reduction(Gap, Filler, Stated, Said)
    ),
    { clause_described(Said, Context, Clause) },
    [clause-Clause].

filled(Filler, Head, Preposition, Role, Hole, Context) -->
    (   { nonvar(Filler), Filler = node(noun, Own) }
    ->  % der Mann, mit dessen Hund wir spielen
        { relative_gender(Head, _, Context, Gender),
          ( memberchk(Gender, [feminine, plural]) -> Whose = deren ; Whose = dessen ),
          ( selectchk(possessor-_, Own, Bare) -> true ; Bare = Own ),
          Owned = node(noun, [det-Whose|Bare]),
          agreement(Owned, Context, Agreement),
          Hole = hole(Agreement, none),
          described(Owned, Context, Phrase)
        },
        preposition(Preposition),
        [pronoun-both(Phrase, fd([role-Role]))]
    ;   { agreement(Head, Context, agreement(_, Number, Gender)),
          referent(Head, Referent),
          Hole = hole(agreement(third, Number, Gender), Referent)
        },
        pronoun(Head, Preposition, Role, Context)
    ).

pronoun(Head, Preposition, Role, Context) -->
    { relative_gender(Head, _, Context, Gender) },
    preposition(Preposition),
    [pronoun-fd([cat-relative_pronoun, lex-der, gender-Gender, role-Role])].

preposition(Word) -->
    ( { Word == none } -> [] ; [first-Word] ).

% der Tag, an dem; der Grund, aus dem
circumstance(where, _, none).
circumstance(why, _, aus).
circumstance(when, Head, Preposition) :-
    (   Head = node(noun, Pairs), get(noun, Pairs, text(Noun))
    ->  (   day_noun(Noun) -> Preposition = an
        ;   memberchk(Noun, ['Zeitpunkt', 'Uhrzeit', 'Termin']) -> Preposition = zu
        ;   Preposition = in
        )
    ;   Preposition = an
    ).

reduction(Gap, Filler, Stated, Pairs) -->
    (   { Gap == subject, var(Filler), \+ has(listed, Stated),
          ( get(restrictive, Pairs, no) ; get(restrictive, Stated, no) ),
          may_reduce(Pairs, no, present, Where)
        }
    ->  [reducible-Where]
    ;   []
    ).
