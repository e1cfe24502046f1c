:- encoding(utf8).
:- module(german_quantities, [quantity_described/4]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/moments'), [cut/3]).
:- use_module('../quantities/wordings').
:- use_module(agreement).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Describing a quantity, in each case that it may come to have

For example, the `full` wording of node(duration, ...) may be "drei Tage", "drei Tage", "drei Tagen"
and "drei Tage", separated by tabs. The words themselves come from ../quantities/.
*/

%!  quantity_described(+Kind, +Pairs, +Context, -Description) is det.

quantity_described(Kind, Pairs, Context, fd([cat-quantity, number-Number|Features])) :-
    context(style, Context, Style),
    context(words, Context, Words),
    (   get(of, Pairs, Whole)
    ->  agreement(Whole, Context, agreement(_, _, Gender))
    ;   Gender = unknown
    ),
    Keys = [words-Words, whole_gender-Gender|Pairs],
    quantity_wordings(Kind, Keys, Style, nominative, Plain),
    (   declined(Kind, Pairs)
    ->  maplist(in_each_case(Kind, Keys, Style), Plain, Wordings)
    ;   Wordings = Plain
    ),
    agreement(node(Kind, Pairs), Context, agreement(_, Number, _)),
    phrase(( article(Kind, Pairs, Wordings), whole(Kind, Pairs, Context), copied([case], Pairs) ),
           Others),
    append(Wordings, Others, Features).

declined(Kind, Pairs) :-
    (   memberchk(Kind, [duration, fraction])
    ;   member(Key, [unit, from_now, of]), has(Key, Pairs)
    ;   get(digits, Pairs, no)
    ),
    !.

in_each_case(Kind, Pairs, Style, Name-Nominative, Name-Packed) :-
    findall(Text,
            ( member(Case, [accusative, dative, genitive]),
              ( quantity_wording(Kind, Pairs, Style, Case, Name, Text) -> true ; Text = Nominative )
            ),
            Others),
    atomic_list_concat([Nominative|Others], '\t', Packed).

% der 9. März; im März; seit März
article(Kind, Pairs, Wordings) -->
    (   { Kind == date, \+ has(from_now, Pairs) }
    ->  [calendar-yes],
        { get(date, Pairs, Stated), cut(Pairs, Stated, Date) },
        (   { Date \= date(_, _, none) ; get(after, Pairs, in) }
        ->  [det-fd([cat-det, lex-der, gender-masculine]), gender-masculine, fusible-yes]
        ;   [unmarked-yes]
        )
    ;   { get(full, Wordings, Full), atomic_list_concat([_, _, _, Genitive], '\t', Full),
          member(Start, ['eines ', 'einer ', 'der ']), sub_atom(Genitive, 0, _, _, Start),
          \+ has(unit, Pairs), Kind == fraction
        }
    ->  []
    ;   [unmarked-yes]
    ).

% "Drei Liter Wasser", but "drei Liter des Wassers" and "40 % der Tests".
whole(Kind, Pairs, Context) -->
    (   { get(of, Pairs, Tree) }
    ->  { described(Tree, Context, Whole) },
        [complement-Whole],
        (   { ( has(unit, Pairs) ; has(compact, Pairs) ; memberchk(Kind, [duration, money]) ),
              once(wording(Tree, First)),
              bare(First)
            }
        ->  [bare-yes]
        ;   []
        )
    ;   []
    ).

bare(node(noun, Pairs)) :-
    \+ ( member(Key, [det, predet, possessor, count, ordinal]), has(Key, Pairs) ).
bare(text(Word)) :-
    \+ sub_atom(Word, _, _, _, ' ').
