:- module(english_quantities,
          [ quantity_described/4,
            quantity_number/3,
            quantity_after/4,
            quantities_beside/2,
            times_beside/2,
            figures_apart/3
          ]).
:- use_module('../quantities/wordings').
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload(library(apply), [foldl/5, maplist/3]).
:- autoload(library(lists), [append/3, member/2, select/4]).
:- autoload(redraft(morphology/english/units), [scale_word/1]).
:- autoload('../quantities/amounts', [amount_number/3]).
:- autoload(partitives, [members/1]).
:- autoload('../quantities/dates', [same_half/2]).

/** <module> Describing a quantity, and fitting it to the words around it

node(amount, [amount-3, unit-mile]) becomes fd([cat-quantity, full-'three miles', short-'3 miles',
...]). The wordings themselves come from ../quantities/.
*/

%!  quantity_described(+Kind, +Pairs, +Context, -Features:list) is det.
%
%   Features lack the phrase under `of`, and lack a number where that phrase decides it.

quantity_described(Kind, Pairs, Context, Features) :-
    context(style, Context, Style),
    quantity_wordings(Kind, Pairs, Style, Wordings, Comma),
    findall(Feature, feature(Kind, Pairs, Comma, Feature), Others),
    append(Wordings, Others, Features).

feature(Kind, Pairs, _, number-Number) :-
    quantity_number(Kind, Pairs, Number).
feature(_, _, true, comma-yes).
feature(date, Pairs, _, calendar-yes) :-
    \+ has(from_now, Pairs).
% two weeks' notice
feature(_, Pairs, _, noun-fd([number-plural])) :-
    has(owner, Pairs).
% 1.2 billion users
feature(amount, Pairs, _, bare-yes) :-
    get(of, Pairs, Whole),
    ( get(unit, Pairs, Unit) -> scale_word(Unit) ; has(compact, Pairs) ),
    once(wording(Whole, First)),
    bare(First).

bare(node(noun, Pairs)) :-
    \+ ( member(Key, [det, predet, possessor, count, ordinal]), has(Key, Pairs) ).
bare(text(Word)) :-
    split_string(Word, "", "abcdefghijklmnopqrstuvwxyz", [""]),
    \+ memberchk(Word, [them, these, those, us, you, it, that, this]).

%!  quantity_number(+Kind, +Pairs, -Number) is semidet.
%
%   A verb agrees with Number. Fails for a share, which agrees as its whole: "40% of the tests".

quantity_number(Kind, Pairs, Number) :-
    (   has(of, Pairs), \+ ( get(unit, Pairs, Unit), \+ scale_word(Unit) )
    ->  (   memberchk(Kind, [percent, fraction])
        ->  get(of, Pairs, Whole), members(Whole), Number = plural
        ;   Kind \== amount
        ->  Number = singular
        ;   has(unit, Pairs)
        ->  Number = plural
        ;   amount_number(amount, Pairs, Number)
        )
    ;   Number = singular
    ).

%!  quantity_after(+Prep:list, +Object0, -Object, -Said:boolean) is det.
%
%   Object is the quantity Object0 as it is said after the preposition whose keys are Prep:
%   "between 2 and 4", "from May 3 to 7". Said is false where that goes unsaid: not "on tomorrow".

quantity_after(_, node(Kind, Pairs0), node(Kind, Pairs), true) :-
    ( Kind == and ; Kind == or ),
    !,
    once(select(Kind-Trees0, Pairs0, Kind-Trees, Pairs)),
    maplist(governed, Trees0, Trees).
quantity_after(Prep, node(Kind, Pairs0), node(Kind, Pairs), Said) :-
    get(prep, Prep, Word),
    (   has(from_now, Pairs0)
    ->  (   memberchk(Word, [at, in, on])
        ->  Said = false,
            Pairs = Pairs0
        ;   Said = true,
            Pairs = [governed-yes|Pairs0]
        )
    ;   Said = true,
        (   Word == between
        ->  Pairs = [link-and|Pairs0]
        ;   % "Rose from $5 to $10" would say something else.
            Word == from, memberchk(Kind, [date, time]), \+ has(origin, Prep)
        ->  Pairs = [link-to|Pairs0]
        ;   Pairs = Pairs0
        )
    ).

governed(Tree0, Tree) :-
    (   Tree0 = node(Kind, Pairs), has(from_now, Pairs)
    ->  Tree = node(Kind, [governed-yes|Pairs])
    ;   Tree = Tree0
    ).

%!  quantities_beside(+Modifiers0, -Modifiers) is det.
%
%   The first of Modifiers0 is a "from". It learns of a "to" after it.

quantities_beside([node(prep, From0)|Trees], [node(prep, From)|Trees]) :-
    (   member(node(prep, To), Trees),
        get(prep, To, Word),
        memberchk(Word, [to, until, till])
    ->  (   Trees = [node(prep, To)|_],
            get(object, To, Later),
            select(object-Time0, From0, object-Time, From1),
            times_beside([Time0, Later], [Time, _])
        ->  From = [origin-yes|From1]
        ;   From = [origin-yes|From0]
        )
    ;   From = From0
    ).

%!  times_beside(+Trees0, -Trees) is det.
%
%   In a list of times, the earlier may leave their "p.m." to the last: "between 2 and 4 p.m.".

times_beside(Trees0, Trees) :-
    (   append(Earlier0, [node(time, Last)], Trees0),
        maplist(borrowing(Last), Earlier0, Earlier)
    ->  append(Earlier, [node(time, Last)], Trees)
    ;   Trees = Trees0
    ).

borrowing(Last, node(time, Pairs), node(time, [shares_half-Last|Pairs])) :-
    same_half(Pairs, Last).

%!  figures_apart(+Clause:list, +Modifiers0, -Modifiers) is det.
%
%   A number straight after a figure is said in words: "earned $5 twelve days ago".

figures_apart(Clause, Modifiers0, Modifiers) :-
    (   member(Role, [complement, object]), get(Role, Clause, Last)
    ->  true
    ;   Last = none
    ),
    foldl(after_phrase, Modifiers0, Modifiers, Last, _).

after_phrase(Tree0, Tree, Before, Tree0) :-
    ( ends_in_figure(Before), in_words(Tree0, Spelled) -> Tree = Spelled ; Tree = Tree0 ).

ends_in_figure(Tree) :-
    wording(Tree, Wording),
    (   ( Wording = text(Text) ; Wording = node(name, Named), get(name, Named, Text) )
    ->  sub_atom(Text, _, 1, 0, Last),
        char_type(Last, digit)
    ;   Wording = node(prep, Pairs)
    ->  get(object, Pairs, Object),
        ends_in_figure(Object)
    ;   Wording = node(Kind, Pairs),
        memberchk(Kind, [amount, money, date]),
        \+ ( member(Key, [unit, of, from_now]), has(Key, Pairs) )
    ).

in_words(node(Kind, Pairs), node(Kind, Spelled)) :-
    (   Kind == prep
    ->  select(object-node(Inner, Own), Pairs, object-Object, Spelled),
        has(from_now, Own),
        in_words(node(Inner, Own), Object)
    ;   \+ has(digits, Pairs),
        ( has(count, Pairs) ; has(from_now, Pairs) ; Kind == duration ),
        Spelled = [digits-no|Pairs]
    ).
