:- module(english_nominals,
          [ noun_phrase/4,
            pronoun_described/3,
            postmodifiers//3
          ]).
:- use_module(redraft(morphology/english)).
:- use_module('../lexicon').
:- use_module(agreement).
:- use_module(clauses).
:- use_module(words).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload(library(apply), [maplist/3, partition/4]).
:- autoload(library(lists), [append/3, member/2]).
:- autoload(redraft(morphology/english/names), [name_plural/2, plural_name/1]).
:- autoload(redraft(morphology/english/singulars), [noun_singular/2]).
:- autoload(redraft(morphology/english/units), [scale_word/1, unit_form/3]).
:- autoload(redraft('../grammars/common/input/users_text'), [verbatim_mark/2]).
:- autoload(comparatives, [compared/3]).
:- autoload(conjuncts, [joint_possessor/3]).
:- autoload(numerals, [counted/2, numeral/5, numerals_apart/3]).

:- set_prolog_flag(optimise, true).

/** <module> Describing noun phrases and pronouns

The keys of a noun become fd([cat-np, number-plural, noun-..., det-...]), with its adjectives in
conventional order and its count in both words and digits.
*/

%!  noun_phrase(+Kind, +Pairs, +Context, -Description) is det.
%
%   Kind is `noun` or `name`.

noun_phrase(Kind, Stated, Context, fd([cat-np, number-Agreed, noun-Noun|Features0])) :-
    settled(Stated, Context, Pairs),
    get(Kind, Pairs, Head),
    grammatical_number(Kind, Head, Pairs, Context, Number),
    (   partitive_number(Head, Pairs, Context, Agreed)
    ->  Features0 = [own_number-Number|Features]
    ;   Agreed = Number,
        Features0 = Features
    ),
    with(subject, subject(none, _), Context, Free),
    ( pictures(Pairs) -> Around = Context ; Around = Free ),
    head(Kind, Head, Number, Pairs, Context, Noun, Features, Determiners),
    determiners(Pairs, Free, Determiners, Adjectives),
    adjectives(Pairs, Free, Later, Adjectives, Modifiers),
    postmodifiers(Later, node(Kind, Pairs), Around, Modifiers, []).

% The keys as they will be said. Most nouns have nothing that could change.
settled(Pairs0, Context, Pairs) :-
    (   get(adjectives, Pairs0, Trees),
        member(Tree, Trees),
        wording(Tree, node(adjective, _))
    ->  compared(Pairs0, Context, Pairs1)
    ;   Pairs1 = Pairs0
    ),
    (   ( has(count, Pairs1) ; has(ordinal, Pairs1) )
    ->  counted(Pairs1, Pairs2),
        ( after_count(Pairs2, Next) -> numerals_apart(Next, Pairs2, Pairs) ; Pairs = Pairs2 )
    ;   Pairs = Pairs1
    ).

after_count(Pairs, Next) :-
    (   get(adjectives, Pairs, Trees),
        partition(follows_noun, Trees, _, Before),
        ordered(Before, [Next|_])
    ->  true
    ;   get(name, Pairs, Name)
    ->  Next = text(Name)
    ;   get(noun, Pairs, Next)
    ).

% She drew a picture of herself.
pictures(Pairs) :-
    get(modifiers, Pairs, [node(prep, Prep)]),
    get(prep, Prep, Word),
    memberchk(Word, [of, about]),
    \+ has(possessor, Pairs),
    \+ has(appositive, Pairs).

head(name, Name, Number, Pairs, _, Noun) -->
    { get(verbatim, Pairs, Source),
      ( Source == verbatim ; Source == clippable )
    },
    !,
    { verbatim_mark(Source, Mark),
      Noun = fd([cat-text, lex-Name, number-Number, mark-fd(Mark)])
    }.
head(name, Name, Stated, Pairs, _, fd([cat-noun, lex-Name, number-Number, forms-Plural])) -->
    % "The Kennedys", but "ABBA" and "the Beatles".
    {   Stated == plural,
        ( has(det, Pairs) ; has(count, Pairs) )
    ->  name_plural(Name, Plural),
        Number = plural
    ;   Plural = Name,
        % The form decides the possessive: "the Philippines' coast".
        (   sub_atom(Name, _, 1, 0, s),
            get(det, Pairs, the),
            atom_concat('the ', Name, Whole),
            plural_name(Whole)
        ->  Number = plural
        ;   Number = Stated
        )
    }.
head(noun, text(Lex), Number, Pairs, Context, Noun) -->
    (   { has(count, Pairs), \+ get(count, Pairs, 0), \+ has(plural_form, Pairs),
          own_forms(Lex, Context, []), counter(Lex, Counter)
        }
    ->  [counter-fd([cat-noun, lex-Counter, number-Number])],
        { Noun = fd([cat-text, lex-Lex]) }
    ;   { has(count, Pairs), \+ has(plural_form, Pairs), scale_word(Lex) }      % two dozen
    ->  { unit_form(Lex, plural, Word), Noun = fd([cat-text, lex-Word]) }
    ;   { Number == singular, plural_for_one(Lex, Pairs, Context) }
    ->  { noun_singular(Lex, Word), Noun = fd([cat-noun, lex-Word, number-singular]) }
    ;   { noun(Pairs, Context, [number-Number], Lex, Noun) }
    ).
head(noun, node(Conjunction, Joined), _, Pairs, Context, Noun) -->
    { get(Conjunction, Joined, Words),
      ( stated_number(Pairs, Number) -> true ; Number = singular ),
      maplist(noun([], Context, [number-Number]), Words, Nouns),
      conjoined(Conjunction, Joined, nouns, Nouns, Noun)
    }.

% "Boxes" was given with a count of 1. A bare "sales" may well be meant: "Sales is hiring".
plural_for_one(Lex, Pairs, Context) :-
    (   has(count, Pairs)
    ->  true
    ;   get(det, Pairs, Determiner),
        ( has(number, Pairs) -> true ; singular_determiner(Determiner) )
    ),
    \+ has(plural_form, Pairs),
    own_forms(Lex, Context, []),
    ( regular_plural(Lex) -> true ; plural_noun(Lex), \+ ( Lex == people, has(number, Pairs) ) ).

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
    ->  { own_articles(Context, Articles),
          context(style, Context, Style),
          ( Style \== [], get(locale, Style, Locale) -> Own = [locale-Locale] ; Own = [] )
        },
        (   { Lex == a, get(adjectives, Pairs, [First|_]), few(First) }
        ->  [det-fd([cat-text, lex-a])]
        ;   [det-fd([cat-det, lex-Lex, forms-Articles|Own])]
        )
    ;   []
    ),
    copied([predet], Pairs),
    (   { get(count, Pairs, Count) }
    ->  { numeral(count, Count, Pairs, Context, Cardinal) },
        [count-Cardinal]
    ;   []
    ),
    (   { get(ordinal, Pairs, Rank) }
    ->  { numeral(ordinal, Rank, Pairs, Context, Ordinal) },
        [ordinal-Ordinal]
    ;   []
    ),
    (   { get(possessor, Pairs, Tree) }
    ->  { marked(owner, Tree, Marked),
          described(Marked, Context, Owner),
          (   coordination(Tree, _, _)
          ->  joint_possessor(Tree, Owner, Possessor)
          ;   Possessor = Owner
          )
        },
        [possessor-Possessor],
        ( { heavy(Tree) } -> [heavy-yes] ; [] )
    ;   []
    ).

% "A few errors" keeps its article in the plural, since "few errors" says something else.
few(text(few)).
few(node(adjective, [adjective-few])).

needless_article(Lex, Pairs, Context) :-
    ( Lex == a ; Lex == an ),
    (   has(count, Pairs)
    ;   \+ has(adjectives, Pairs),
        get(noun, Pairs, text(Noun)),
        mass(Noun, Context)
    ),
    !.

% An adjective with words after it follows the noun: "a lake bigger than the town".
adjectives(Pairs, Context, Later) -->
    (   { get(adjectives, Pairs, Trees) }
    ->  { partition(follows_noun, Trees, After, Before),
          value(modifiers, Pairs, [], Modifiers),
          append(After, Modifiers, All),
          Later = [modifiers-All|Pairs],
          maplist(marked(attributive), Before, Marked),
          ordered(Marked, Ordered),
          (   has(count, Pairs), ( has(possessor, Pairs) ; value(det, Pairs, a, Word), Word \== a )
          ->  partition(precedes_count, Ordered, Leading, Others)
          ;   Leading = [],
              Others = Ordered
          ),
          all_described(Leading, Context, Earlies),
          all_described(Others, Context, Adjectives)
        },
        [earlies-Earlies, adjectives-Adjectives]
    ;   { Later = Pairs }
    ).

% A quantity is told its use: "a three-mile walk", "three miles' walk".
marked(Use, Tree0, Tree) :-
    (   Tree0 = node(Kind, Pairs),
        memberchk(Kind, [amount, money, duration, fraction, date, time])
    ->  Tree = node(Kind, [Use-yes|Pairs])
    ;   Tree0 = optional(Inner0)
    ->  marked(Use, Inner0, Inner),
        Tree = optional(Inner)
    ;   Tree0 = one_of(Path, Trees0)
    ->  maplist(marked(Use), Trees0, Trees),
        Tree = one_of(Path, Trees)
    ;   Tree = Tree0
    ).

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

% the last three days; the top three regions
precedes_count(Tree) :-
    (   rank(Tree, Rank)
    ->  Rank == 0
    ;   once(wording(Tree, First)),
        ( First = text(Word) ; First = node(adjective, [adjective-Word]) ),
        memberchk(Word, [top, bottom, past])
    ->  true
    ).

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
