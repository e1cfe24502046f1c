:- module(english_positions, [position/2, in_working_order/3, movable/4]).
:- use_module('../lexicon').
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(library(lists), [member/2, select/4]).
:- autoload(library(lists), [last/2]).

/** <module> Where a clause's modifier goes: "however" in front, "never" in the middle */

%!  position(+Modifier, -Position) is det.
%
%   Position is `front`, `early`, `mid` or `end`.

position(Tree, Position) :-
    once(wording(Tree, First)),
    (   First = node(Kind, Pairs)
    ->  (   Kind == adverb
        ->  get(adverb, Pairs, Words),
            once(wording(Words, Adverb)),
            adverb_position(Adverb, Usual)
        ;   Usual = end
        ),
        value(position, Pairs, Usual, Stated),
        ( Stated-Usual == mid-early -> Found = early ; Found = Stated )
    ;   Found = end
    ),
    Position = Found.

%!  in_working_order(+Clause:list, +Modifiers0:list, -Modifiers:list) is semidet.
%
%   "Normally" is all that is said of how something works, so it goes last. "The pump is normally
%   running" would say how often.

in_working_order(Clause, Modifiers0, Modifiers) :-
    select(node(adverb, [adverb-normally]), Modifiers0,
           node(adverb, [adverb-normally, position-end]), Modifiers),
    \+ ( member(Key, [object, complement]), has(Key, Clause) ),
    \+ ( member(Other, Modifiers0), position(Other, end) ),
    (   has(progressive, Clause)
    ;   get(verb, Clause, text(Verb)),
        memberchk(Verb, [behave, breathe, develop, function, operate, perform, run, work])
    ),
    !.

%!  movable(+Modifier, +Earlier:list, +Clause:list, -Reading) is semidet.
%
%   The input leaves open where the clause's last Modifier goes. Reading is `two` if, at the end, it
%   could also belong to the phrase before it.

movable(Tree, Earlier, Clause, Reading) :-
    \+ ( wording(Tree, node(_, Own)), ( has(position, Own) ; has(parenthetical, Own) ) ),
    (   once(wording(Tree, node(Kind, Pairs))),
        Kind \== subordinate,
        (   last(Earlier, Before)
        ->  true
        ;   get(complement, Clause, Before)
        ->  true
        ;   surface_subject(Clause, active, _),
            get(object, Clause, Before)
        ),
        (   get(prep, Pairs, with)
        ->  Before = node(noun, _)
        ;   ends_in_clause(Before),
            \+ ( Before = node(clause, Inner), has(form, Inner) )
        )
    ->  Reading = two
    ;   Reading = one
    ).
