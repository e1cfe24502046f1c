:- encoding(utf8).
:- module(german_nominals, [noun_phrase/4, pronoun_described/3, postmodifiers//3]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/rewriting')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft(morphology/german/determiners), [possessive_determiner/4]).
:- use_module(redraft(morphology/german/nouns)).
:- use_module(redraft(morphology/word_lists)).
:- use_module(agreement).
:- use_module(determiners).
:- use_module(words).
:- autoload(library(apply), [maplist/3, partition/4]).
:- autoload(library(lists), [append/3, member/2, selectchk/3]).
:- autoload(redraft('../grammars/common/input/users_text'), [verbatim_mark/2]).
:- autoload(redraft('../grammars/common/licences/phrases'), [name_like/1]).
:- autoload(redraft(morphology/german/adjectives), [adjective_form/5]).
:- autoload(redraft(morphology/german/letters), [capitalised/2]).
:- autoload(attributes, [attributes/2]).
:- autoload(numerals, [counted/3, numerals//3]).
:- autoload(prepositions, [with_case/3]).
:- autoload(relatives, [relative_described/5]).

:- set_prolog_flag(optimise, true).

/** <module> Describing noun phrases and pronouns

The keys of a noun become fd([cat-np, gender-neuter, noun-..., det-...]). The case is left to the
rules, since revision may change it.
*/

%!  noun_phrase(+Kind, +Pairs, +Context, -Description) is det.
%
%   Kind is `noun` or `name`.

noun_phrase(noun, Pairs, Context, Description) :-
    get(noun, Pairs, node(Conjunction, Joined)),
    !,
    joined_nouns(Conjunction, Joined, Pairs, Context, Description).
noun_phrase(Kind, Stated, Context, Description) :-
    Description = fd([cat-np, number-Number, gender-Gender, noun-Noun|Features]),
    settled(Stated, Context, Pairs),
    head(Kind, Pairs, Context, Number, Gender, Noun, Features, Determiners),
    with(subject, subject(none, _), Context, Free),
    determiners(Pairs, Gender, Context, Determiners, Numerals),
    (   ( has(count, Pairs) ; has(ordinal, Pairs) ; has(leading, Pairs) )
    ->  numerals(Pairs, Gender, Context, Numerals, Possessor)
    ;   Numerals = Possessor
    ),
    possessor(Pairs, Free, Possessor, Adjectives),
    (   get(adjectives, Pairs, Trees)
    ->  all_described(Trees, Free, Described),
        Adjectives = [adjectives-Described|Modifiers]
    ;   Adjectives = Modifiers
    ),
    postmodifiers(Pairs, node(Kind, Stated), Context, Modifiers, Rest),
    copied([case, others], Pairs, Rest, []).

% The keys as they will be said.
settled(Pairs0, Context, Pairs) :-
    (   amount_first(Pairs0, Quantified)
    ->  ( has(adjectives, Quantified) -> attributes(Quantified, Pairs1) ; Pairs1 = Quantified )
    ;   get(adjectives, Pairs0, Trees)
    ->  (   Trees = [text(Word)]
        ->  Pairs1 = [adjectives-[node(adjective, [adjective-Word])]|Pairs0]
        ;   attributes(Pairs0, Pairs1)
        )
    ;   Pairs1 = Pairs0
    ),
    (   ( has(count, Pairs1) ; has(ordinal, Pairs1) )
    ->  counted(Pairs1, Context, Pairs2)
    ;   Pairs2 = Pairs1
    ),
    ( selectchk(possessor-Owner, Pairs2, Others) -> owned(Owner, Others, Pairs) ; Pairs = Pairs2 ).

% A possessor is `attached` if it may take the place of the article.
owned(Owner, Others, Pairs) :-
    (   \+ value(det, Others, der, der)
    ->  Pairs = [possessor-Owner|Others]
    ;   Owner = node(pronoun, Own), get(pronoun, Own, wer)
    ->  Pairs = [det-wessen|Others]
    ;   Owner = node(pronoun, [pronoun-man])
    ->  Pairs = [det-sein|Others]
    ;   coordination(Owner, _, Trees), \+ memberchk(node(noun, _), Trees)
    ->  value(modifiers, Others, [], Later),                    % von Anna und Bob
        Pairs = [det-der, modifiers-[node(prep, [prep-von, object-Owner])|Later]|Others]
    ;   ( Owner = node(_, _), heavy(Owner) ; wording(Owner, node(Kind, _)), coordinating(Kind) )
    ->  Pairs = [det-der, possessor-Owner|Others]
    ;   in_wordings(as_name, Owner, Named),
        Pairs = [det-der, attached-yes, possessor-Named|Others]
    ).

coordinating(Kind) :-
    memberchk(Kind, [and, or, nor, but]).

as_name(text(Name), node(name, [name-Name])) :-
    name_like(Name).

possessor(Pairs, Context) -->
    (   { has(possessor, Pairs) }
    ->  inner(possessor, Pairs, Context),
        copied([attached], Pairs)
    ;   []
    ).

% The phrase's Gender is `plural` in the plural, and `unknown` only where nothing would show it.
head(noun, Pairs, Context, Number, Gender, fd([cat-noun, lex-Lex, number-Form|Features])) -->
    { get(noun, Pairs, text(Lex)),
      noun_given(Lex, Pairs, Context, Given),
      ( known_gender(Lex, Given, Own) -> true ; Own = unknown ),
      noun_number(Pairs, Own, Number, Counted),
      (   Own \== unknown
      ->  true
      ;   Number == singular, shows_gender(Pairs)
      ->  noun_gender(Lex, Given, _)
      ;   noun_form(Lex, Given, Number, nominative, strong, _)
      ),
      ( Number == plural -> Gender = plural ; Gender = Own ),
      ( Counted == true -> Form = counted ; Form = Number ),
      packed_forms(Given, Features, Spelling),
      spelling(Context, Spelling, [])
    }.
head(name, Pairs, Context, Number, Gender, Noun) -->
    { get(name, Pairs, Name),
      ( name_gender(Pairs, Context, Own) -> true ; Own = unknown ),
      noun_number(Pairs, Own, Number, _),
      (   Number == plural
      ->  Gender = plural
      ;   Own == unknown, shows_gender(Pairs)
      ->  refuse(Name, 'the words before "~w" need its "gender"'-[Name])
      ;   Gender = Own
      )
    },
    (   { get(verbatim, Pairs, Source) }
    ->  { verbatim_mark(Source, Mark), Noun = fd([lex-Name, mark-fd(Mark)]) }
    ;   { shows_gender(Pairs) }
    ->  { Noun = fd([cat-titled, lex-Name]) }
    ;   { Noun = fd([cat-name, lex-Name]) },
        ( { heavy(node(name, Pairs)) } -> [] ; [proper-yes] )
    ).

shows_gender(Pairs) :-
    member(Key-_, Pairs),
    memberchk(Key, [det, adjectives, count, ordinal, leading]),
    !.

% "Die Tassen und Teller", but "die Tasse und der Teller".
joined_nouns(Conjunction, Joined, Pairs, Context, Description) :-
    get(Conjunction, Joined, [First|Words]),
    selectchk(noun-_, Pairs, Others),
    (   noun_number(Others, unknown, plural, _), \+ has(correlative, Joined)
    ->  other_nouns(Words, Conjunction, Context, Nouns),
        noun_phrase(noun, [noun-text(First), others-Nouns|Others], Context, Description)
    ;   partition(follows, Others, After, Before),
        findall(node(noun, [noun-text(Word)|Before]), member(Word, [First|Words]), Trees),
        selectchk(Conjunction-_, Joined, Keys),
        append(Keys, After, Rest),
        described(node(Conjunction, [Conjunction-Trees|Rest]), Context, Description)
    ).

follows(Key-_) :-
    memberchk(Key, [modifiers, appositive, relative, restrictive]).

other_nouns([], _, _, []).
other_nouns([Word|Words], Conjunction, Context, [fd([lex-Link]), Noun|Nouns]) :-
    ( Words \== [] -> Link = (',') ; Conjunction == and -> Link = und ; Link = oder ),
    head(noun, [noun-text(Word), number-plural], Context, _, _, Noun, _, _),
    other_nouns(Words, Conjunction, Context, Nouns).

%!  postmodifiers(+Pairs, +Head, +Context)// is det.
%
%   The clause's subject is "sich" in them only where there is no other owner: "ein Bild von sich".

postmodifiers(Pairs, Head, Context) -->
    { with(subject, subject(none, _), Context, Free) },
    (   { Head = node(pronoun, Own), get(pronoun, Own, Pronoun),
          memberchk(Pronoun, [etwas, nichts]),
          get(modifiers, Pairs, [node(adjective, [adjective-Word])]), atom(Word)
        }
    ->  { as_noun(Word, Free, Noun) },
        [nominalised-Noun]
    ;   { get(modifiers, Pairs, Stated) }
    ->  { ( get(noun, Pairs, text(Noun)) -> true ; Noun = none ),
          ( has(possessor, Pairs) -> Around = Free ; Around = Context ),
          maplist(noun_modifier(Noun, Around), Stated, Modifiers)
        },
        [modifiers-Modifiers]
    ;   []
    ),
    (   { get(appositive, Pairs, Tree) }
    ->  { modifier_described(Tree, Free, Appositive) },
        [appositive-Appositive],
        ( { get(restrictive, Pairs, yes) } -> [restrictive-yes] ; [] )
    ;   []
    ),
    (   { get(relative, Pairs, Clause), \+ has(detached, Pairs) }
    ->  { each_wording(relative_described(Head, Pairs), Clause, Free, Relative) },
        [relative-Relative]
    ;   []
    ).

% etwas Neues; mit nichts anderem
as_noun(Adjective, Context, Description) :-
    adjective_form(Adjective, [], positive, ending(weak, neuter, nominative), Small),
    ( Small == andere -> Lex = Small ; capitalised(Small, Lex) ),
    packed_forms([gender(neuter), declension(adjectival)], Features, Spelling),
    spelling(Context, Spelling, []),
    Description = fd([ cat-np, number-singular, gender-neuter, after_article-strong,
                       noun-fd([cat-noun, lex-Lex, number-singular|Features]) ]).

noun_modifier(Noun, Context, Stated, Description) :-
    (   % zwei Tassen Kaffee
        portion(Noun), Stated = node(noun, Own),
        \+ ( member(Key-_, Own), \+ memberchk(Key, [noun, number, gender]) )
    ->  Tree = node(noun, [case-nominative|Own])
    ;   with_case(Noun, Stated, Tree)
    ),
    modifier_described(Tree, Context, Description).

:- word_list(portion,
    "Becher Bund Dose Dutzend Esslöffel Flasche Glas Gramm Kanne Karton Kilo Kilogramm Kiste Liter
     Menge Meter Milliarde Million Paar Packung Palette Portion Prise Sack Scheibe Stück Tasse
     Teelöffel Teller Tonne Tüte").

%!  pronoun_described(+Pairs, +Context, -Description) is det.
%
%   Only a personal pronoun has a `form`.

pronoun_described(Pairs, Context, fd([cat-pronoun, lex-Lex|Features])) :-
    get(pronoun, Pairs, Word),
    agreement(node(pronoun, Pairs), Context, agreement(Person, Number, Gender)),
    copied([case], Pairs, Rest, Form),
    Features = [person-Person, number-Number, gender-Gender|Rest],
    (   has(possessive, Pairs)
    ->  (   personal(Word, Owner, Many, Own)
        ->  possessive_determiner(Owner, Many, Own, Lex)
        ;   refuse(Word, 'only a personal pronoun can be "possessive"'-[])
        ),
        Form = [form-possessive]
    ;   Lex = Word,
        (   (   get(reflexive, Pairs, Stated)
            ->  Stated == yes
            ;   context(subject, Context, subject(pronoun(Word), Reflexive)),
                Reflexive = yes
            )
        ->  Form = [form-reflexive]
        ;   personal(Word, _, _, _)
        ->  Form = [form-pronoun]
        ;   Form = []
        )
    ).
