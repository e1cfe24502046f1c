:- encoding(utf8).
:- module(german_attributes, [attributes/2]).
:- use_module(redraft('../grammars/common/input/rewriting')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, select/4, selectchk/3]).

/** <module> Which of a noun's `adjectives` stand before it

The keys of a noun go in, and come out with only what can be declined left among its adjectives. The
rest follows the noun: "ein größerer See als die Stadt", "ein Lauf von drei Kilometern".
*/

%!  attributes(+Pairs0, -Pairs) is det.

attributes(Pairs0, Pairs) :-
    selectchk(adjectives-Stated, Pairs0, Others),
    maplist(in_members(as_adjective), Stated, Trees),
    (   select(node(adjective, Own), Trees, node(adjective, [degree-Degree|Rest]), Split),
        selectchk(than-Than, Own, Rest)
    ->  value(degree, Rest, comparative, Degree),
        ( Degree == equal -> Word = wie ; Word = als ),
        Compared = [node(prep, [prep-Word, object-Than])]
    ;   Split = Trees,
        Compared = []
    ),
    partition(declined, Split, Before, After),
    maplist(in_wordings(following), After, Later),
    value(modifiers, Others, [], Modifiers0),
    append(Later, Modifiers0, Modifiers1),
    append(Modifiers1, Compared, Modifiers),
    ( Modifiers == [] -> Pairs1 = Others ; Pairs1 = [modifiers-Modifiers|Others] ),
    ( Before == [] -> Pairs = Pairs1 ; Pairs = [adjectives-Before|Pairs1] ).

as_adjective(text(Word), node(adjective, [adjective-Word])).
% A string beside a one_of's `wrap` has become a name.
as_adjective(node(name, [name-Word|Pairs]), node(adjective, [adjective-Word|Pairs])) :-
    \+ has(verbatim, Pairs).

declined(Tree) :-
    \+ ( wording(Tree, node(Kind, Pairs)), ( has(than, Pairs) ; Kind == prep ; quantity(Kind) ) ).

quantity(Kind) :-
    memberchk(Kind, [amount, money, percent, fraction, date, time, duration]).

following(node(Kind, Pairs), node(prep, [prep-von, object-node(Kind, Pairs)|Ranked])) :-
    quantity(Kind),
    findall(priority-Priority, member(priority-Priority, Pairs), Ranked).
following(node(adjective, Pairs), node(adjective, [parenthetical-yes|Pairs])).
