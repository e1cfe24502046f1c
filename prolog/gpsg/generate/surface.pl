:- module(gpsg_surface,
          [ surface/5
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module('../../core/text/orthography').
:- use_module('../compile/categories').
:- use_module('../compile/partial_orders').
:- use_module('../compile/tables').
:- use_module(progress).

/** <module> From a syntactic structure to text: word order, word forms and punctuation

The unordered tree of mapping.pl goes in. If its root has a `vp` and an `np`, the LP statement
`np < vp` puts the subject first. Sisters that nothing orders give a text for each order.
*/

%!  surface(+Grammar, +Progress, +Structure, -Text:string, -Tree) is nondet.
%
%   There is a solution for each order that the LP statements allow. Tree is as in core/engines.pl.

surface(Grammar, Progress, Structure, Text, ["", Category, null|Children]) :-
    advance(Progress),
    ordered(Grammar-Progress, Structure, Ordered),
    signature_of(Grammar, Signature),
    phrase(items(Grammar-Signature, Ordered, [_, Category, _|Children]), Items),
    statements(Grammar, contraction, Contractions),
    tokens(Items, Contractions, Tokens),
    render(Tokens, ' ', Text).

% The result is phrase(Category, Daughters), or word(Category, Form). What is empty is left out.
ordered(Grammar-Progress, local(Category, Origin, _, _, Daughters), phrase(Category, Sorted)) :-
    maplist(ordered_daughter(Grammar-Progress), Daughters, All),
    exclude(is_empty, All, Audible),
    (   Audible = [_, _|_]
    ->  (   sister_order(Grammar, Audible, Order)
        ->  linear_order(Order, Audible, Ranked)
        ;   findall(Sister, ( member(_-Tree, Audible), arg(1, Tree, Sister) ), Sisters),
            dead_end(Progress, =(violation(Origin, no_order(Sisters))))
        )
    ;   Ranked = Audible
    ),
    maplist(arg(2), Ranked, Sorted).
ordered(Grammar-Progress, word(Category, Origin, Paradigm), word(Category, Form)) :-
    (   form(Grammar, Category, Paradigm, Form)
    ->  true
    ;   dead_end(Progress, =(violation(Origin, no_form(Category))))
    ).
ordered(_, gap(Category, _), word(Category, '')).

ordered_daughter(Context, daughter(_, Repetition, Tree), Repetition-Ordered) :-
    ordered(Context, Tree, Ordered).

is_empty(_-word(_, '')).
is_empty(_-phrase(_, [])).

% Preferences give way to LP statements and to earlier preferences. The repetitions of one daughter
% keep the order of the input where they can.
sister_order(Grammar, Sisters, Order) :-
    length(Sisters, Count),
    empty_order(Count, Empty),
    findall(Index-Category, ( nth0(Index, Sisters, _-Tree), arg(1, Tree, Category) ), Numbered),
    ordered_pairs(Grammar, lp, Numbered, Required),
    foldl(require_before, Required, Empty, Admissible),
    ordered_pairs(Grammar, preference, Numbered, Preferred),
    foldl(prefer_before, Preferred, Admissible, Narrowed),
    findall(Previous-Index, ( nth0(Index, Sisters, again-_), succ(Previous, Index) ), Repeated),
    foldl(prefer_before, Repeated, Narrowed, Order).

ordered_pairs(Grammar, Kind, Numbered, Pairs) :-
    statements(Grammar, Kind, Statements),
    findall(First-Second,
            ( member(Before < After, Statements),
              member(First-Left, Numbered),
              holds(Before, Left),
              member(Second-Right, Numbered),
              holds(After, Right),
              \+ ( holds(Before, Right), holds(After, Left) )
            ),
            Pairs).

% Form is an atom, or before(Goal) for a word that depends on the next one.
form(Grammar, Category, Listed, Form) :-
    arg(2, Category, Word),
    (   word_form(Grammar, Word, Test, Paradigm), holds(Test, Category)
    ->  true
    ;   Paradigm = Listed
    ),
    statements(Grammar, inflection, Modules),
    (   string(Paradigm)
    ->  atom_string(Form, Paradigm)
    ;   Modules == []
    ->  atomic(Paradigm),
        Form = Paradigm
    ;   signature_of(Grammar, Signature),
        category_pairs(Signature, Category, Features),
        member(Module, Modules),
        Module:inflected(Paradigm, Features, Inflected),
        (   Inflected = before(Goal)
        ->  Form = before(Module:Goal)
        ;   Form = Inflected
        )
    ).

items(Grammar-Signature, Tree, [Name, Described, null|Children]) -->
    { arg(1, Tree, Category),
      category_pairs(Signature, Category, [cat:Major|_]),
      atom_string(Major, Name),
      category_text(Signature, Category, Described),
      statements(Grammar, punctuation, Punctuation),
      (   member(punctuation(Test, Before, After), Punctuation), holds(Test, Category)
      ->  true
      ;   Before-After = []-[]
      )
    },
    marks(Before, opening, Children, Inner),
    content(Tree, Grammar-Signature, Inner, Last),
    marks(After, closing, Last, []).

content(word(Category, Form), _, [Out|Rest], Rest) -->
    [ lexical(Category, Form, Out) ].
content(phrase(_, Daughters), Context, Children, Rest) -->
    daughters(Daughters, Context, Children, Rest).

daughters([], _, Rest, Rest) -->
    [].
daughters([Daughter|Daughters], Context, [Child|Children], Rest) -->
    items(Context, Daughter, Child),
    daughters(Daughters, Context, Children, Rest).

marks([], _, Rest, Rest) -->
    [].
marks([Mark|Marks], Side, Children, Rest) -->
    (   { Mark == capital }
    ->  [ capital ],
        { Later = Children }
    ;   { atom_string(Text, Mark),
          Children = [Out|Later],
          (   word_token(Text, Out, sign(Text, Out))
          ->  Token = sign(Text, Out)
          ;   Token =.. [Side, Text, Out]
          )
        },
        [ Token ]
    ),
    marks(Marks, Side, Later, Rest).

tokens([], _, []).
tokens([Item|Items], Contractions, [Token|Tokens]) :-
    (   Item = lexical(First, One, Out),
        Items = [lexical(Second, Other, "")|Later],
        member(contraction(FirstTest-One, SecondTest-Other, Text), Contractions),
        holds(FirstTest, First),
        holds(SecondTest, Second)
    ->  Token = word(Text, Out)
    ;   Later = Items,
        token(Item, Token)
    ),
    tokens(Later, Contractions, Tokens).

token(Item, Token) :-
    (   Item = lexical(_, before(Goal), Out)
    ->  Token = before(Goal, Out)
    ;   Item = lexical(_, Form, Out)
    ->  word_token(Form, Out, Token)
    ;   Token = Item
    ).
