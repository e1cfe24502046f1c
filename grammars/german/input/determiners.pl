:- encoding(utf8).
:- module(german_phrase_determiners, [determiners//3, indefinite/1, amount_first/2]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft(morphology/german/determiners)).
:- use_module(redraft(morphology/german/nouns), [noun_form/6]).
:- use_module(words).
:- autoload(library(lists), [member/2, selectchk/3]).

:- set_prolog_flag(optimise, true).

/** <module> The determiner of a noun phrase, and what follows from it

The keys of a noun go in, and features for nouns.fug come out:

| `det`, `predet`  | The words. |
| `after_article`  | The declension of the adjectives. |
| `fusible`        | The article may merge with a preposition: "im Haus". |
| `unmarked`       | No word would show a genitive. |
| `indefinite`     | It is new, and so comes late in its clause. |
*/

%!  determiners(+Pairs, +Gender, +Context)// is det.

determiners(Pairs, Gender, Context) -->
    { said(Pairs, Gender, Context, Before, Base) },
    (   { Base == none }
    ->  { ( get(count, Pairs, 1) -> Declension = mixed ; Declension = strong ) }
    ;   { declension_after(Base, Gender, Declension) },
        [det-fd([cat-det, lex-Base, gender-Gender])]
    ),
    predeterminer(Before, Gender),
    [after_article-Declension],
    ( { Base == der, Before == none, \+ pointed_at(Pairs) } -> [fusible-yes] ; [] ),
    ( { marks_case(Base, Gender, Pairs) } -> [] ; [unmarked-yes] ),
    ( { indefinite(Pairs) } -> [indefinite-yes] ; [] ).

% Before are the words that precede the determiner, or `none`.
said(Pairs, Gender, Context, Before, Base) :-
    value(predet, Pairs, none, Predet),
    value(det, Pairs, none, Stated),
    (   ( Stated == der ; Stated == none ), \+ has(attached, Pairs),
        memberchk(Predet, [alle, beide, sämtliche])
    ->  Before = none,                                          % alle Dateien
        base(Predet, Gender, _, Base)
    ;   (   Stated == none
        ;   Stated == ein, ( Gender == plural ; has(count, Pairs) )
        ;   in_headline(Stated, Gender, Pairs, Context)
        )
    ->  Before-Base = Predet-none
    ;   base(Stated, Gender, Front, Base),
        (   Front == none -> Before = Predet
        ;   atom(Predet), Predet \== none -> atomic_list_concat([Predet, Front], ' ', Before)
        ;   Before = Front
        )
    ).

base(Stated, Gender, Front, Base) :-
    (   Stated-Gender == jeder-plural
    ->  Front-Base = none-alle
    ;   determiner(Stated)
    ->  (   determiner_form(Stated, Gender, nominative, _)
        ->  Front-Base = none-Stated
        ;   refuse(Stated, '"~w" has no form for this "number"'-[Stated])
        )
    ;   memberchk(Stated, ['ein paar', 'ein wenig', 'ein bisschen', allerlei, keinerlei, lauter])
    ->  Front-Base = Stated-none
    ;   sub_atom(Stated, Length, 1, After, ' '), sub_atom(Stated, _, After, 0, Last),
        determiner(Last)                                        % wie viele, was für ein
    ->  sub_atom(Stated, 0, Length, _, Front),
        base(Last, Gender, _, Base)
    ;   determiner(Base), determiner_form(Base, Gender, nominative, Stated)
    ->  Front = none
    ;   unknown_determiner(Stated)
    ).

unknown_determiner(Word) :-
    (   determiner(Base),
        member(Gender, [masculine, feminine, neuter, plural]),
        member(Case, [nominative, accusative, dative, genitive]),
        determiner_form(Base, Gender, Case, Word)
    ->  refuse(Word, 'give the base form "~w", and a "number" or "case" if need be'-[Base])
    ;   refuse(Word, 'unknown determiner "~w"; use der, ein, kein, dieser or the like'-[Word])
    ).

predeterminer(none, _) -->
    !.
predeterminer(Before, Gender) -->
    { predeterminer_word(Gender, Before, Word) },
    [predet-Word].

predeterminer_word(Gender, Before, Word) :-
    (   Before = one_of(Path, Words0)
    ->  findall(Each, ( member(Own, Words0), predeterminer_word(Gender, Own, Each) ), Words),
        Word = one_of(Path, Words)
    ;   Before-Gender == alle-plural
    ->  Word = fd([cat-det, lex-alle, gender-plural])
    ;   Word = fd([lex-Before])
    ).

% "In dem Haus, das wir kauften"
pointed_at(Pairs) :-
    get(relative, Pairs, Relative),
    \+ get(restrictive, Pairs, no),
    wording(Relative, node(_, Own)),
    \+ get(restrictive, Own, no),
    !.

marks_case(Base, Gender, Pairs) :-
    (   Base \== none, \+ determiner_form(Base, Gender, genitive, Base)
    ;   Base == der
    ;   \+ has(count, Pairs), get(adjectives, Pairs, Trees), member(node(adjective, _), Trees)
    ;   get(count, Pairs, 1), \+ get(digits, Pairs, yes)
    ),
    !.

%!  amount_first(+Pairs0, -Pairs) is semidet.
%
%   With no article, the adjective "viel" or "wenig" of a singular is its determiner: "viel Geld".

amount_first(Pairs0, [det-Word|Pairs]) :-
    get(adjectives, Pairs0, [First|Later]),
    ( First = text(Word) ; First = node(adjective, [adjective-Word]) ),
    memberchk(Word, [viel, wenig]),
    \+ ( member(Key, [det, possessor, count]), has(Key, Pairs0) ),
    \+ get(number, Pairs0, plural),
    selectchk(adjectives-_, Pairs0, Others),
    ( Later == [] -> Pairs = Others ; Pairs = [adjectives-Later|Others] ),
    !.

%!  indefinite(+Pairs) is semidet.

indefinite(Pairs) :-
    (   has(predet, Pairs)
    ->  true
    ;   get(det, Pairs, Word)
    ->  \+ memberchk(Word, [ der, die, das, dieser, jener, derselbe, mein, dein, sein, ihr, unser,
                             euer, 'Ihr', dessen, deren ])
    ;   has(noun, Pairs),
        \+ has(possessor, Pairs)
    ).

% "Bürgermeister eröffnet Brücke". An article stays where it carries meaning or shows a case.
in_headline(Article, Gender, Pairs, Context) :-
    context(style, Context, Style),
    Style \== [],
    get(headline, Style, true),
    get(argument, Pairs, Role),
    memberchk(Article, [der, ein]),
    Gender \== plural,
    get(noun, Pairs, text(Noun)),
    \+ memberchk(Noun, [ 'Dutzend', 'Drittel', 'Hälfte', 'Menge', 'Milliarde', 'Million', 'Paar',
                         'Reihe', 'Teil', 'Viertel', 'Jahr', 'Monat', 'Woche', 'Tag', 'Stunde',
                         'Minute', 'Sekunde' ]),
    % "Polizei sucht Zeugen" would be several.
    (   Role == subject
    ->  true
    ;   noun_given(Noun, Pairs, Context, Given),
        noun_form(Noun, Given, singular, accusative, strong, One),
        noun_form(Noun, Given, plural, accusative, strong, Many),
        One \== Many
    ),
    \+ ( member(Key, [predet, count, ordinal, possessor, relative]), has(Key, Pairs) ).
