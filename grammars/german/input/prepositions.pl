:- encoding(utf8).
:- module(german_phrase_prepositions,
          [with_case/3, prep_described/3, names_a_time/1, set_off/3, clausal/1]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/rewriting')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft(morphology/german/prepositions)).
:- use_module('../government').
:- use_module(words).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(assoc), [get_assoc/3]).
:- autoload(library(lists), [last/2, member/2, selectchk/3]).
:- autoload('../goals', [noun_decides/4]).
:- autoload('../lexicon/motion', [motion/2]).
:- autoload('../licences/words/nouns', [person/1, time_word/1]).

/** <module> Describing prepositional phrases

A phrase and the word that it depends on go in, and the case that it `governs` comes out. Under
"legen", "auf" takes the accusative. A date brings its own article: "am 9. März".
*/

%!  with_case(+Governor, +Tree0, -Tree) is det.
%
%   In Tree, each preposition that Tree0 starts with has a `case`. Governor is a verb, a noun or an
%   adjective, or equating(Verb) if "als" refers to its object.

with_case(Governor, Tree0, Tree) :-
    in_members(governed(Governor), Tree0, Tree).

governed(Governor, node(prep, Pairs), Tree) :-
    (   get(prep, Pairs, one_of(Path, Words))
    ->  findall(Word, wording(one_of(Path, Words), Word), All),
        maplist(with_word(Governor, Pairs), All, Trees),
        Tree = one_of(Path, Trees)
    ;   \+ has(case, Pairs),
        usual_case(Governor, Pairs, Case),
        ( selectchk(stands_for-_, Pairs, Stated) -> true ; Stated = Pairs ),
        Tree = node(prep, [case-Case|Stated])
    ).

with_word(Governor, Pairs, Word, Tree) :-
    with_case(Governor, node(prep, [prep-Word|Pairs]), Tree).

usual_case(Governor, Pairs, Case) :-
    get(prep, Pairs, Words),
    last_word(Words, Word),
    ( Governor = equating(Head) -> true ; Head = Governor ),
    (   get(object, Pairs, node(_, Object)), get(case, Object, Stated)
    ->  Case = Stated
    ;   preposition_case(Word, Listed)
    ->  (   Listed \== two_way
        ->  Case = Listed
        ;   head_noun(Pairs, Noun),
            noun_decides(Head, Word, Noun, Decided)
        ->  Case = Decided
        ;   Word \== über, Word \== auf, get(object, Pairs, Tree), names_a_time(Tree)
        ->  Case = dative
        ;   % wächst auf drei Prozent
            Word == auf, Head \== none, \+ motion(resting, Head),
            get(object, Pairs, node(Kind, _)), memberchk(Kind, [date, duration, money, percent])
        ->  Case = accusative
        ;   two_way_case(Head, Word, Case)
        )
    ;   memberchk(Word, [als, wie])
    ->  ( Governor = equating(_) -> Case = accusative ; Case = nominative )
    ;   sub_atom(Words, _, _, _, ' ')                           % in der Nähe, im Namen
    ->  Case = genitive
    ;   Case = dative
    ).

% A ref or a gap `stands_for` a phrase. A list goes by its first member.
head_noun(Pairs, Noun) :-
    ( get(stands_for, Pairs, Tree) -> true ; get(object, Pairs, Tree) ),
    once(wording(Tree, First)),
    (   coordination(First, _, [Member|_])
    ->  head_noun([object-Member], Noun)
    ;   First = node(noun, Own),
        get(noun, Own, text(Noun))
    ).

last_word(Words, Word) :-
    atomic_list_concat(All, ' ', Words),
    last(All, Word).

prep_case(Pairs, Case) :-
    ( get(case, Pairs, Stated) -> Case = Stated ; usual_case(none, Pairs, Case) ).

%!  names_a_time(+Tree) is semidet.

names_a_time(Tree) :-
    once(wording(Tree, First)),
    (   First = node(Kind, Pairs)
    ->  (   memberchk(Kind, [date, time, duration])
        ->  true
        ;   coordination(First, _, [Member|_])
        ->  names_a_time(Member)
        ;   ( get(noun, Pairs, text(Text)) ; get(name, Pairs, Text) ; get(unit, Pairs, Text) )
        ->  names_a_time(text(Text))
        )
    ;   First = text(Text),
        split_string(Text, " ", ".,", Words),
        member(String, Words),
        atom_string(Word, String),
        time_word(Word)
    ->  true
    ).

%!  prep_described(+Pairs, +Context, -Description) is det.

prep_described(Pairs, Context, Description) :-
    get(prep, Pairs, Word),
    (   \+ atom(Word)
    ->  with_case(none, node(prep, Pairs), Tree),
        described(Tree, Context, Description)
    ;   get(object, Pairs, one_of(Path, Trees)), \+ plain_object(one_of(Path, Trees))
    ->  maplist(with_object(Pairs), Trees, Phrases),
        described(one_of(Path, Phrases), Context, Description)
    ;   get(object, Pairs, Object), Word \== zwischen, coordination(Object, Kind, Trees),
        Object = node(_, [_]), repeated(Word, Pairs, Trees)
    ->  maplist(with_object(Pairs), Trees, Phrases),
        described(node(Kind, [Kind-Phrases]), Context, Description)
    ;   prep_case(Pairs, Case),
        role(Case, Word, Role),
        copied([adverb], Pairs, Features, Rest),
        (   get(object, Pairs, Object)
        ->  phrase(parts(Word, Role, Object, Context), Rest)
        ;   Rest = [first-Word]
        ),
        Description = fd([cat-prepositional|Features])
    ).

% am 3. Mai und morgen; zum Bahnhof und zur Post
repeated(_, _, Trees) :-
    memberchk(node(date, _), Trees).
repeated(Word, Pairs, Trees) :-
    memberchk(Word, [an, bei, in, zu]),
    \+ ( member(Key, [adverb, parenthetical, wrap]), has(Key, Pairs) ),
    forall(member(Tree, Trees), ( Tree = node(noun, Own), get(det, Own, der) )),
    once(( member(node(noun, Single), Trees), \+ get(number, Single, plural) )).

plain_object(Tree) :-
    \+ ( wording(Tree, node(Kind, _)), memberchk(Kind, [date, time, duration, pronoun, clause]) ).

with_object(Pairs, Tree, Phrase) :-
    (   Tree = optional(Inner)
    ->  with_object(Pairs, Inner, Own),
        Phrase = optional(Own)
    ;   Phrase = node(prep, [object-Tree|Pairs])
    ).

role(Case, Word, Role) :-
    (   Case == nominative -> Role = complement
    ;   Case \== genitive -> Role = Case
    ;   ( takes_von(Word) ; sub_atom(Word, _, _, _, ' ') ) -> Role = attribute
    ;   Role = governed
    ).

parts(Word, Role, Object, Context) -->
    (   % darauf, worauf
        { Object = node(pronoun, [pronoun-Pronoun]),
          memberchk(Pronoun-Start, [es-da, das-da, dies-da, was-wo]),
          pronominal_adverb(Start, Word, Adverb)
        }
    ->  [first-Adverb]
    ;   % darauf, dass sie kommt; ohne zu zahlen
        { clausal(Object) }
    ->  { described(Object, Context, Clause) },
        (   { pronominal_adverb(da, Word, Adverb) }
        ->  { set_off(Object, Clause, Said) },
            [first-Adverb, object-Said, governs-Role]
        ;   [ first-fd([lex-Word, punctuation-fd([before-(',')])]), governs-Role,
              object-both(Clause, fd([punctuation-fd([after-(',')])])) ]
        )
    ;   { Object = node(_, Own), has(from_now, Own), memberchk(Word, [an, in, um]) }
    ->  { described(Object, Context, Relative) },
        [object-Relative, governs-adverbial]
    ;   { fitted(Word, Object, Said, Fitted),
          described(Fitted, Context, Phrase),
          named_thing(Fitted, Context, Phrase, Named),
          spelling(Context, Spelling, [])
        },
        (   { postposition(Word) }
        ->  [last-Word]
        ;   [first-fd([cat-preposition, lex-Said|Spelling])]
        ),
        { ( Said == Word -> Governs = Role ; Governs = dative ) },
        [object-Named, governs-Governs]
    ).

% bis zum 3. Mai; vom 3. bis 7. Mai; zwischen 2 und 4
fitted(Word, Object, Said, Fitted) :-
    (   Object = node(Kind, Pairs)
    ->  (   Word == bis,
            (   get(det, Pairs, der)
            ;   get(date, Pairs, Date), \+ has(from_now, Pairs), Date \= date(_, _, none)
            )
        ->  Said = 'bis zu'
        ;   Said = Word
        ),
        (   has(to, Pairs), Word == zwischen
        ->  Fitted = node(Kind, [link-und, after-Word|Pairs])
        ;   has(to, Pairs), Word == von, memberchk(Kind, [date, time])
        ->  Fitted = node(Kind, [link-bis, after-Word|Pairs])
        ;   Kind == date
        ->  Fitted = node(Kind, [after-Word|Pairs])
        ;   Fitted = Object
        )
    ;   Said-Fitted = Word-Object
    ).

% After a preposition, a pronoun is taken for a person: "auf den Tisch", not "auf ihn".
named_thing(Tree, Context, Description0, Description) :-
    (   Tree = node(ref, Pairs), get(ref, Pairs, Id),
        context(entities, Context, Entities),
        get_assoc(Id, Entities, entity(Entity, _, _, _)),
        \+ person(Entity)
    ->  Description = both(Description0, fd([fixed-yes]))
    ;   Description = Description0
    ).

%!  clausal(+Tree) is semidet.
%
%   Tree is a clause that stands outside the brackets of another: not a bare infinitive, nor that
%   of "scheinen" or "brauchen".

clausal(Tree) :-
    sentential(Tree),
    \+ ( once(wording(Tree, node(_, Pairs))), get(form, Pairs, Form),
         ( Form \== infinitive ; has(coherent, Pairs) ) ).

%!  set_off(+Tree, +Description0, -Description) is det.
%
%   A clause within another has commas.

set_off(Tree, Description0, Description) :-
    (   clausal(Tree)
    ->  Description = both(Description0, fd([punctuation-fd([before-(','), after-(',')])]))
    ;   Description = Description0
    ).
