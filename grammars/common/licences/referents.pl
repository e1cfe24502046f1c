:- module(common_referents,
          [ description/3, noun_phrases/4, own_words/2, all_words/2, lower_words/2, name_of/2,
            head_noun/2, unreferring/1, definite/1, has_word/3, word_of/3
          ]).
:- use_module('../language').
:- use_module('../input/context').
:- use_module('../input/declared').
:- use_module('../input/trees').
:- use_module(library(apply), [foldl/4, partition/4]).
:- use_module(library(assoc), [get_assoc/3]).
:- use_module(library(lists), [last/2, member/2, subtract/3]).

:- set_prolog_flag(optimise, true).

:- meta_predicate has_word(1, +, +), noun_phrases(+, 2, +, -).

/** <module> The noun phrases of a statement, and their words

A tree goes in, and its noun phrases come out in the order in which they are read. "Kim's dog bit
Al" gives Kim, the dog and Al.
*/

%!  description(+Tree, +Context, -Described) is det.
%
%   The first wording of Tree, or of its entity.

description(Tree, Context, Described) :-
    (   Tree = node(ref, Pairs)
    ->  get(ref, Pairs, Id),
        context(entities, Context, Entities),
        get_assoc(Id, Entities, entity(Full, _, _, _))
    ;   Full = Tree
    ),
    once(wording(Full, Described)).

%!  name_of(+Tree, -Name) is semidet.

name_of(text(Name), Name).
name_of(node(name, Pairs), Name) :-
    get(name, Pairs, Name).

%!  head_noun(+Tree, -Noun) is semidet.
%
%   The last word of its noun. A string has one if it starts with an article: "the night nurse".

head_noun(Tree, Noun) :-
    once(wording(Tree, First)),
    (   First = node(noun, Pairs)
    ->  get(noun, Pairs, text(Lex)),
        lower_words(Lex, Words)
    ;   First = text(Text),
        downcase_atom(Text, Text),
        lower_words(Text, Words),
        Words = [Determiner, _|_],
        ( article(Determiner) ; pointing_determiner(Determiner) )
    ),
    last(Words, Noun),
    !.

%!  lower_words(+Text, -Words:list) is det.

lower_words(Text, Words) :-
    downcase_atom(Text, Lower),
    split_string(Lower, " \n\t", ".,;:!?()\"", Parts),
    words(Parts, Words).

words([], []).
words([Part|Parts], Words) :-
    (   Part == ""
    ->  Words = Rest
    ;   atom_string(Word, Part),
        Words = [Word|Rest]
    ),
    words(Parts, Rest).

%!  has_word(:Class, +Keys:list, +Pairs:list) is semidet.
%
%   A word under one of Keys is of this Class.

has_word(Class, Keys, Pairs) :-
    word_of(Keys, Pairs, Word),
    call(Class, Word),
    !.

%!  word_of(+Keys:list, +Pairs:list, -Word) is nondet.

word_of(Keys, Pairs, Word) :-
    member(Key, Keys),
    get(Key, Pairs, Value),
    wording(Value, Wording),
    ( Wording = text(Text) -> true ; atom(Wording), Text = Wording ),
    lower_words(Text, Words),
    member(Word, Words).

%!  own_words(+Tree, -Words:ordset) is det.
%
%   The words of the string, or those that the node itself states.

own_words(Tree, Words) :-
    findall(Word, ( wording(Tree, Wording), own_word(Wording, Word) ), Found),
    sort(Found, Words).

own_word(text(Text), Word) :-
    lower_words(Text, Words),
    member(Word, Words).
own_word(node(_, Pairs), Word) :-
    member(Key-Value, Pairs),
    memberchk(Key, [ name, noun, pronoun, det, predet, adjective, adverb, intensifier, prep,
                     conjunction, verb ]),
    wording(Value, Wording),
    ( atom(Wording) -> own_word(text(Wording), Word) ; Wording = text(_), own_word(Wording, Word) ).

%!  all_words(+Tree, -Words:ordset) is det.
%
%   Whatever in Tree could tell it from another phrase: its words, numbers and entities.

all_words(Tree, Words) :-
    findall(Word, telling(Tree, Word), Found),
    sort(Found, Words).

telling(Tree, Word) :-
    wording(Tree, Wording),
    (   own_word(Wording, Word),
        \+ article(Word)
    ;   Wording = node(_, Pairs),
        member(Key-Value, Pairs),
        (   memberchk(Key, [ref, ordinal, count, amount, money, percent, date, time])
        ;   Wording = node(Kind, _), declared(key(Kind, Key, _))
        ),
        Word = Key-Value
    ;   phrase_in(Wording, Key, Inner),
        Key \== short,
        telling(Inner, Word)
    ).

%!  unreferring(+Tree) is semidet.
%
%   Tree says how many, or who alone, and so names nobody: "no students", but not "the students".

unreferring(Tree) :-
    wording(Tree, Wording),
    (   Wording = node(_, Pairs)
    ->  ( has_word(unreferring_word, [det, predet], Pairs) ; get(count, Pairs, 0) )
    ;   Wording = text(Text),
        lower_words(Text, [First, _|_]),
        unreferring_word(First)
    ),
    !.

%!  definite(+Tree) is semidet.

definite(text(_)).
definite(node(Kind, Pairs)) :-
    (   Kind \== noun
    ->  true
    ;   has(det, Pairs)
    ->  has_word(pointing_determiner, [det], Pairs)
    ;   has(possessor, Pairs)
    ).

%!  noun_phrases(+Tree, :Inside, +Flags:list, -Phrases:list) is det.
%
%   Phrases has np(Phrase, Position, Flags) for each, in every wording. Position is `subject`,
%   `object` or `oblique` in the main clause, `possessor` or `inner`. call(Inside, Id, Pairs) gives
%   what may be said with a mention of an entity. Flags say what a phrase stands in:
%
%     - `front`, a modifier that comes first; `movable`, a subordinate clause, which might;
%     - `scene`, a phrase of place or time; `quoted`, a quotation; `agent`, see agent_verb/1;
%     - `owner`, a possessor; `either`, a list with "or", "nor" or "but";
%     - `supposed`, what is denied, asked, wished or only possible.

noun_phrases(Tree, Inside, Flags, Phrases) :-
    phrase(walk(Inside, top, Flags, Tree), Phrases).

walk(Inside, Position, Flags, Tree) -->
    (   { Tree = node(Kind, Pairs) }
    ->  node(Kind, Pairs, Inside, Position, Flags)
    ;   { Tree = text(_) }
    ->  ( { memberchk(Position, [predicate, modifier]) } -> [] ; [np(Tree, Position, Flags)] )
    ;   { Tree = one_of(_, Trees) ; Tree = series(Trees) }
    ->  foldl(walk(Inside, Position, Flags), Trees)
    ;   { Tree = optional(Inner) ; Tree = host(Inner, _) }
    ->  walk(Inside, Position, Flags, Inner)
    ;   []
    ).

under(Key, Pairs, Inside, Position, Flags) -->
    (   { memberchk(Key-Value, Pairs) }
    ->  (   { is_list(Value) }
        ->  foldl(walk(Inside, Position, Flags), Value)
        ;   walk(Inside, Position, Flags, Value)
        )
    ;   []
    ).

node(clause, Pairs, Inside, Position, Outer) -->
    !,
    { ( supposing(Pairs, Position) -> Flags = [supposed|Outer] ; Flags = Outer ),
      (   Position == top
      ->  Subject = subject, Object = object, Modifier = modifier
      ;   Subject = inner, Object = inner, Modifier = predicate
      ),
      surface_subject(Pairs, _, Role),
      value(modifiers, Pairs, [], Modifiers),
      partition(fronted, Modifiers, Fronts, Others)
    },
    foldl(walk(Inside, Modifier, [front|Flags]), Fronts),
    {   Position == top, \+ has(question, Pairs), \+ has(existential, Pairs)
    ->  Stated = Outer
    ;   Stated = Flags
    },
    {   Role == subject, has_word(agent_verb, [verb], Pairs)
    ->  Own = [agent|Stated]
    ;   Own = Stated
    },
    ( { impersonal(Pairs) } -> [] ; under(Role, Pairs, Inside, Subject, Own) ),
    under(verb, Pairs, Inside, predicate, Flags),
    foldl(argument(Role, Pairs, Inside, Object, Flags), [recipient, object, subject]),
    under(complement, Pairs, Inside, Modifier, Flags),
    foldl(walk(Inside, Modifier, Flags), Others).
node(prep, Pairs, Inside, Position, Outer) -->
    !,
    { ( Position == modifier -> Inner = oblique ; Inner = inner ),
      ( has_word(scene_preposition, [prep], Pairs) -> Flags = [scene|Outer] ; Flags = Outer )
    },
    under(object, Pairs, Inside, Inner, Flags).
node(subordinate, Pairs, Inside, _, Outer) -->
    !,
    {   has_word(conditional_word, [conjunction], Pairs)
    ->  Flags = [supposed|Outer]
    ;   Flags = Outer
    },
    under(clause, Pairs, Inside, inner, [movable|Flags]).
node(quote, Pairs, Inside, _, Flags) -->
    !,
    under(quote, Pairs, Inside, inner, [quoted|Flags]).
node(Kind, Pairs, Inside, Position, Flags) -->
    { memberchk(Kind, [noun, name, pronoun, ref]) },
    !,
    under(possessor, Pairs, Inside, possessor, [owner|Flags]),
    (   { Kind \== ref, memberchk(Position, [predicate, modifier]) }
    ->  []
    ;   [np(node(Kind, Pairs), Position, Flags)]
    ),
    (   { Kind == ref, get(ref, Pairs, Id), call(Inside, Id, Own) }
    ->  under(possessor, Own, nothing_inside, inner, [owner|Flags]),
        after_head(Own, nothing_inside, Flags)
    ;   []
    ),
    after_head(Pairs, Inside, Flags).
node(Kind, Pairs, Inside, Position, Flags) -->
    { coordination(node(Kind, Pairs), Kind, Conjuncts) },
    !,
    { ( memberchk(Position, [subject, object]) -> Each = inner ; Each = Position ) },
    { ( Kind == and -> Own = Flags ; Own = [either|Flags] ) },
    foldl(walk(Inside, Each, Own), Conjuncts),
    (   { Kind == and, \+ memberchk(Position, [predicate, modifier, top]) }
    ->  [np(node(Kind, Pairs), Position, Flags)]
    ;   []
    ),
    after_head(Pairs, Inside, Flags).
node(_, Pairs, Inside, _, Flags) -->
    { findall(Key, ( member(Key-Value, Pairs), compound(Value) ), Keys) },
    foldl(other_key(Pairs, Inside, Flags), Keys).

other_key(Pairs, Inside, Flags, Key) -->
    under(Key, Pairs, Inside, inner, Flags).

argument(Subject, Pairs, Inside, Position, Flags, Role) -->
    ( { Role == Subject } -> [] ; under(Role, Pairs, Inside, Position, Flags) ).

after_head(Pairs, Inside, Outer) -->
    { subtract(Outer, [scene, agent], Flags) },
    under(adjectives, Pairs, Inside, predicate, Flags),
    under(modifiers, Pairs, Inside, predicate, Flags),
    under(appositive, Pairs, Inside, predicate, Flags),
    under(relative, Pairs, Inside, inner, Flags).

nothing_inside(_, _) :-
    fail.

fronted(Tree) :-
    once(wording(Tree, node(_, Pairs))),
    get(position, Pairs, front).

impersonal(Pairs) :-
    get(subject, Pairs, node(pronoun, _)),
    has_word(impersonal_verb, [verb], Pairs).

supposing(Pairs, Position) :-
    (   member(Key, [negated, modal, question, form]), has(Key, Pairs)
    ;   Position \== top
    ;   has_word(reversing_verb, [verb], Pairs)
    ;   get(subject, Pairs, Subject), unreferring(Subject)
    ;   ( get(subject, Pairs, Part) ; get(modifiers, Pairs, Parts), member(Part, Parts) ),
        own_words(Part, Words),
        member(Word, Words),
        ( reversing_word(Word) ; restricting_word(Word) )
    ),
    !.
