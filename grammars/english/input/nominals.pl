:- module(english_nominals,
          [ noun_phrase/4,
            pronoun_described/3,
            postmodifiers//3,
            heavy/1
          ]).
:- use_module(redraft(morphology/english)).
:- use_module('../lexicon').
:- use_module(agreement).
:- use_module(clauses).
:- use_module(context).
:- use_module(describing).
:- use_module(trees).
:- autoload(library(apply), [maplist/3, partition/4]).
:- autoload(library(lists), [append/3]).

:- set_prolog_flag(optimise, true).

/** <module> Describing noun phrases and pronouns

The keys of a noun become fd([cat-np, number-plural, noun-..., det-...]), with its adjectives in
conventional order and its count in both words and digits.
*/

%!  noun_phrase(+Kind, +Pairs, +Context, -Description) is det.
%
%   Kind is `noun` or `name`.

noun_phrase(Kind, Pairs, Context, fd([cat-np, number-Number, noun-Noun|Features])) :-
    get(Kind, Pairs, Head),
    grammatical_number(Kind, Head, Pairs, Context, Number),
    with(subject, subject(none, _), Context, Free),
    ( pictures(Pairs) -> Around = Context ; Around = Free ),
    head(Kind, Head, Number, Pairs, Context, Noun, Features, Determiners),
    determiners(Pairs, Free, Determiners, Adjectives),
    adjectives(Pairs, Free, Later, Adjectives, Modifiers),
    postmodifiers(Later, node(Kind, Pairs), Around, Modifiers, []).

% She drew a picture of herself.
pictures(Pairs) :-
    get(modifiers, Pairs, [node(prep, Prep)]),
    get(prep, Prep, Word),
    memberchk(Word, [of, about]),
    \+ has(possessor, Pairs),
    \+ has(appositive, Pairs).

head(name, Name, Number, Pairs, _, fd([cat-noun, lex-Name, number-Number, forms-Plural])) -->
    % "The Kennedys", but "ABBA" and "the Beatles".
    {   Number == plural,
        ( has(det, Pairs) ; has(count, Pairs) ),
        \+ sub_atom(Name, _, 1, 0, s)
    ->  atom_concat(Name, s, Plural)
    ;   Plural = Name
    }.
head(noun, text(Lex), Number, Pairs, Context, Noun) -->
    (   { has(count, Pairs), \+ get(count, Pairs, 0), \+ has(plural_form, Pairs),
          own_forms(Lex, Context, []), counter(Lex, Counter)
        }
    ->  [counter-fd([cat-noun, lex-Counter, number-Number])],
        { Noun = fd([cat-text, lex-Lex]) }
    ;   { noun(Pairs, Context, [number-Number], Lex, Noun) }
    ).
head(noun, node(Conjunction, Joined), _, Pairs, Context, Noun) -->
    { get(Conjunction, Joined, Words),
      ( stated_number(Pairs, Number) -> true ; Number = singular ),
      maplist(noun([], Context, [number-Number]), Words, Nouns),
      conjoined(Conjunction, Joined, nouns, Nouns, Noun)
    }.

noun(Pairs, Context, Features, Lex, fd([cat-noun, lex-Lex|All])) :-
    (   own_plural(Lex, Pairs, Context, Plural)
    ->  All = [forms-Plural|Features]
    ;   All = Features
    ).

own_plural(Lex, Pairs, Context, Plural) :-
    (   get(plural_form, Pairs, Plural)
    ->  true
    ;   own_forms(Lex, Context, Forms),
        (   get(plural, Forms, Plural)
        ->  true
        ;   get(mass, Forms, Mass),
            ( Mass == yes -> Plural = Lex ; atom_concat(Lex, s, Plural) )
        )
    ).

determiners(Pairs, Context) -->
    (   { get(det, Pairs, Lex), \+ needless_article(Lex, Pairs, Context) }
    ->  { context(articles, Context, Articles) },
        [det-fd([cat-det, lex-Lex, forms-Articles])]
    ;   []
    ),
    copied([predet], Pairs),
    (   { get(count, Pairs, Count) }
    ->  { numeral(count, Count, Pairs, Cardinal) },
        [count-Cardinal]
    ;   []
    ),
    (   { get(ordinal, Pairs, Rank) }
    ->  { numeral(ordinal, Rank, Pairs, Ordinal) },
        [ordinal-Ordinal]
    ;   []
    ),
    (   { get(possessor, Pairs, Tree) }
    ->  { described(Tree, Context, Possessor) },
        [possessor-Possessor],
        ( { heavy(Tree) } -> [heavy-yes] ; [] )
    ;   []
    ).

needless_article(Lex, Pairs, Context) :-
    ( Lex == a ; Lex == an ),
    (   has(count, Pairs)
    ;   \+ has(adjectives, Pairs),
        get(noun, Pairs, text(Noun)),
        mass(Noun, Context)
    ),
    !.

%!  heavy(+Tree) is semidet.
%
%   Words follow its head, so it cannot take "'s".

heavy(Tree) :-
    wording(Tree, node(_, Pairs)),
    ( has(modifiers, Pairs) ; has(relative, Pairs) ; has(appositive, Pairs) ),
    !.

numeral(Kind, Value, Pairs, fd([cat-numeral, full-Words, short-Digits, digits-Use])) :-
    (   Kind == ordinal
    ->  ordinal_words(Value, Words),
        ordinal_digits(Value, Digits)
    ;   grouped_digits(Value, Digits),
        (   Value == 0, value(det, Pairs, a, Determiner), memberchk(Determiner, [a, an]),
            \+ has(possessor, Pairs), \+ has(ordinal, Pairs)
        ->  Words = no
        ;   integer(Value)
        ->  cardinal_words(Value, Words)
        ;   Words = Digits
        )
    ),
    (   get(digits, Pairs, Stated)
    ->  Use = Stated
    ;   Words == no
    ->  Use = no
    ;   integer(Value), Value >= 0, Value =< 9
    ->  Use = open
    ;   Use = yes
    ).

% An adjective with words after it follows the noun: "a lake bigger than the town".
adjectives(Pairs, Context, Later) -->
    (   { get(adjectives, Pairs, Trees) }
    ->  { partition(follows_noun, Trees, After, Before),
          value(modifiers, Pairs, [], Modifiers),
          append(After, Modifiers, All),
          Later = [modifiers-All|Pairs],
          maplist(attributive, Before, Marked),
          ordered(Marked, Ordered),
          (   has(count, Pairs), ( has(possessor, Pairs) ; value(det, Pairs, a, Word), Word \== a )
          ->  partition(ranked(0), Ordered, Leading, Others)
          ;   Leading = [],
              Others = Ordered
          ),
          all_described(Leading, Context, Earlies),
          all_described(Others, Context, Adjectives)
        },
        [earlies-Earlies, adjectives-Adjectives]
    ;   { Later = Pairs }
    ).

% a three-mile walk
attributive(node(amount, Pairs), node(amount, [attributive-yes|Pairs])) :- !.
attributive(optional(Tree0), optional(Tree)) :- !, attributive(Tree0, Tree).
attributive(Tree, Tree).

follows_noun(Tree) :-
    wording(Tree, node(_, Pairs)),
    ( has(than, Pairs) ; has(complement, Pairs) ),
    !.

% The known adjectives are sorted among their own places.
ordered([Only], [Only]) :-
    !.
ordered(Trees, Ordered) :-
    places(Trees, Ordered, Places, Ranked),
    keysort(Ranked, Sorted),
    maplist(arg(2), Sorted, Places).

places([], [], [], []).
places([Tree|Trees], [Place|Ordered], Places0, Ranked0) :-
    (   rank(Tree, Rank)
    ->  Places0 = [Place|Places],
        Ranked0 = [Rank-Tree|Ranked]
    ;   Place = Tree,
        Places0 = Places,
        Ranked0 = Ranked
    ),
    places(Trees, Ordered, Places, Ranked).

ranked(Rank, Tree) :-
    rank(Tree, Found),
    Found == Rank.

rank(Tree, Rank) :-
    once(wording(Tree, First)),
    (   First = text(Word)
    ->  adjective_rank(Word, Rank)
    ;   coordination(First, _, [Conjunct|_])
    ->  rank(Conjunct, Rank)
    ;   First = node(adjective, Pairs),
        get(adjective, Pairs, Words),
        once(wording(Words, Word)),
        ( get(degree, Pairs, superlative) -> Rank = 0.5 ; adjective_rank(Word, Rank) )
    ).

%!  postmodifiers(+Pairs, +Head, +Context)// is det.

postmodifiers(Pairs, Head, Context) -->
    (   { get(modifiers, Pairs, Modifiers) }
    ->  modifier_list(modifiers, Modifiers, Context)
    ;   []
    ),
    (   { get(appositive, Pairs, Tree) }
    ->  { modifier_described(Tree, Context, Appositive) },
        [appositive-Appositive],
        ( { get(restrictive, Pairs, yes) } -> [restrictive-yes] ; [] )
    ;   []
    ),
    (   { get(relative, Pairs, Clause) }
    ->  { each_wording(relative_described(Head, Pairs), Clause, Context, Relative) },
        [relative-Relative]
    ;   []
    ).

%!  pronoun_described(+Pairs, +Context, -Description) is det.

pronoun_described(Pairs, Context, fd([cat-pronoun, lex-Lex, person-Person, number-Number|Form])) :-
    get(pronoun, Pairs, Lex),
    agreement(node(pronoun, Pairs), Context, agreement(Person, Number, _)),
    (   has(possessive, Pairs)
    ->  Form = [form-possessive]
    ;   (   get(reflexive, Pairs, Stated)
        ->  Stated == yes
        ;   Person \== third,
            context(subject, Context, subject(pronoun(Lex), Reflexive)),
            Reflexive = yes
        )
    ->  Form = [form-reflexive]
    ;   Form = [form-pronoun]
    ).
