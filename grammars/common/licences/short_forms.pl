:- module(common_short_forms, [namings/5]).
:- use_module('../language').
:- use_module('../input/declared').
:- use_module('../input/trees').
:- use_module(referents).
:- use_module(uses).
:- use_module(library(apply), [convlist/3, exclude/3, include/3, maplist/3, maplist/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, last/2, list_to_set/2, member/2, nth1/3]).
:- use_module(library(ordsets), [ord_subset/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).

/** <module> When an entity may be named in fewer words

The entities and the text go in, and each entity's namings come out. A shorter form has a licence
only if it fits nothing else in the text, entity or not.

    A red car hit a wall. The car stopped.
    A red car hit a blue car. The blue car stopped.
    A dog chased a second dog. The first dog barked.
*/

%!  namings(+Entities:list(pair), +Text, +Context, -Full:list(pair), -Namings:list) is det.
%
%   Full has the description for each first mention. A naming is naming(Sort, Later, Short), where
%   Later is for later mentions, and Short is the user's short form, or `none`.
%
%   Yes: Hale sued Rita Cole.
%   No:  Hale sued Rita Hale.
%   Yes: A red car hit a wall. The car stopped.
%   No:  A red car hit a blue car. The car stopped.

namings(Entities, Text, Context, Full, Namings) :-
    list_to_assoc(Entities, ById),
    noun_phrases(Text, inside(ById), [], Phrases),
    findall(Fact, said_of(Text, Fact), Facts),
    table(Facts, Said),
    findall(entity(Id), ( member(np(node(ref, Pairs), _, _), Phrases), get(ref, Pairs, Id) ), Refs),
    findall(Ref-1, member(Ref, Refs), Counted),
    table(Counted, Counts),
    convlist(candidate(ById), Phrases, Mentioned),
    findall(entity(Id)-Tree, member(Id-Tree, Entities), Declared),
    append(Mentioned, Declared, Repeated),
    list_to_set(Repeated, Referents),
    findall(Key-Entry, indexed(Referents, Context, Key, Entry), Entries),
    table(Entries, Index),
    maplist(naming(known(Said, Counts, Index), Context), Entities, Full, Namings).

table(Pairs, Table) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Table).

listed(Key, Table, Values) :-
    ( get_assoc(Key, Table, Found) -> Values = Found ; Values = [] ).

inside(ById, Id, Pairs) :-
    get_assoc(Id, ById, Tree),
    once(wording(Tree, node(_, Pairs))).

% What the text calls an entity ("is a hotel"), and its other uses.
said_of(Tree, Fact) :-
    wording(Tree, Wording),
    (   Wording = node(clause, Pairs),
        use_in(Pairs, node(ref, Mention), Use),
        get(ref, Mention, Id),
        ( Use = called(Called) -> Fact = called(Id)-Called ; Fact = used(Id)-Use )
    ;   Wording = node(ref, Pairs),
        get(appositive, Pairs, Called),
        get(ref, Pairs, Id),
        Fact = called(Id)-Called
    ;   ( Wording = series(Trees), member(Inner, Trees) ; phrase_in(Wording, _, Inner) ),
        said_of(Inner, Fact)
    ).

candidate(ById, np(Tree, Position, _), Who-Described) :-
    (   Tree = node(ref, Pairs)
    ->  get(ref, Pairs, Id),
        get_assoc(Id, ById, Described),
        Who = entity(Id)
    ;   ( Tree = node(noun, _) ; Tree = node(name, _) ; Tree = text(_), Position \== top ),
        Who = phrase,
        Described = Tree
    ).

% Each referent stands under its noun, its name and each word that names it, in the text's order.
indexed(Referents, Context, Key, other(Who, Words, Number, Tree)) :-
    member(Who-Tree, Referents),
    once(wording(Tree, First)),
    all_words(Tree, Words),
    (   First = node(noun, _)
    ->  agreement(First, Context, agreement(_, Number, _))
    ;   Number = singular
    ),
    (   head_noun(First, Noun),
        Key = noun(Noun)
    ;   First = node(name, Pairs), get(name, Pairs, Name),
        Key = name(Name)
    ;   naming_words(First, Own),
        member(Word, Own),
        Key = word(Word)
    ).

naming_words(Tree, Words) :-
    findall(Word,
            ( (   Part = Tree
              ;   Tree = node(_, Pairs), member(Key, [short, appositive]), get(Key, Pairs, Part)
              ),
              own_words(Part, Own),
              member(Word, Own),
              \+ article(Word)
            ),
            Found),
    sort(Found, Words).

naming(known(Said, Counts, Index), Context, Id-Tree, Id-Full, naming(Sort, Later, Short)) :-
    listed(called(Id), Said, Called),
    listed(used(Id), Said, Uses),
    entity_sort(Tree, Called, Uses, Sort),
    once(wording(Tree, First)),
    (   unreferring(Tree)
    ->  Full = Tree, Later = Tree, Short = none
    ;   namesake_rank(Id, Tree, Index, Counts, Rank)
    ->  ranked_name(Rank, definite, Tree, Later),
        ( Rank == 1 -> Full = Tree ; ranked_name(Rank, indefinite, Tree, Full) ),
        ( short(Id, First, Index, Stated) -> Short = Stated ; Short = none )
    ;   ( short(Id, First, Index, Stated) -> Short = Stated ; Short = none ),
        (   rank(Id, Tree, Index, Counts, Rank)
        ->  ( Rank == 1, \+ definite(First) -> Full = Tree ; ranked(Rank, Tree, Full) ),
            ranked(Rank, Tree, Told)
        ;   Full = Tree, Told = Tree
        ),
        later(Id, Index, Context, Told, Later)
    ).

% "Williams" for Venus Williams, but not where Serena Williams is named too.
short(Id, node(_, Pairs), Index, Short) :-
    get(short, Pairs, Short),
    all_words(node(name, Pairs), Own),
    \+ ( wording(Short, Wording),
         all_words(Wording, Words),
         naming_words(Wording, Naming),
         last(Naming, Word),
         listed(word(Word), Index, Others),
         member(other(Who, Theirs, _, Other), Others),
         Who \== entity(Id),
         % A name that is spelled like the short form may be another's: Paris and Paris Hilton.
         \+ ( Who == phrase, definite(Other),
              ( Theirs == Own ; Theirs == Words, head_noun(Other, _) ) ),
         once(wording(Other, First)),
         naming_words(First, Named),
         forall(member(Each, Words), ( memberchk(Each, Theirs) ; memberchk(Each, Named) ))
       ).

% No word of its own tells it from another of its noun, so its turn in the text does.
rank(Id, Tree, Index, Counts, Rank) :-
    once(wording(Tree, First)),
    First = node(noun, Pairs),
    \+ has(ordinal, Pairs),
    head_noun(First, Noun),
    listed(noun(Noun), Index, All),
    All = [_, _|_],
    memberchk(other(entity(Id), Words, Number, _), All),
    include(counted(Number, Counts), All, Alike),
    member(other(Who, Theirs, _, _), Alike),
    Who \== entity(Id),
    ord_subset(Words, Theirs),
    (   listed(entity(Id), Counts, [_, _|_])
    ;   Theirs == Words,
        ( definite(First) ; listed(Who, Counts, [_, _|_]) )
    ),
    nth1(Rank, Alike, other(entity(Id), _, _, _)),
    !.

% "John Smith paid a second John Smith. The first John Smith left."
namesake_rank(Id, Tree, Index, Counts, Rank) :-
    Tree = node(name, Pairs),
    get(name, Pairs, Name),
    listed(name(Name), Index, All),
    All = [_, _|_],
    memberchk(other(entity(Id), Words, _, _), All),
    findall(Who, ( member(other(Who, Words, _, _), All), get_assoc(Who, Counts, _) ), Alike),
    Alike = [_, _|_],
    nth1(Rank, Alike, entity(Id)),
    !.

ranked_name(Rank, Definiteness, node(name, Pairs), Ranked) :-
    word_for(Definiteness, Article),
    get(name, Pairs, Name),
    include(key_among([gender, number, appositive, relative, restrictive, modifiers]), Pairs, Kept),
    ranked(Rank, node(noun, [noun-text(Name), plural_form-Name, det-Article|Kept]), Ranked).

% A bare "the dog" that is no entity may be one of those that are, and "dogs" are none at all.
counted(Number, Counts, other(Who, Words, Number, Tree)) :-
    (   Who == phrase
    ->  (   definite(Tree)
        ->  Words = [_, _|_]
        ;   Tree = node(_, Pairs),
            once(( has(det, Pairs) ; has(count, Pairs) ))
        ),
        \+ unreferring(Tree)
    ;   get_assoc(Who, Counts, _)
    ).

ranked(Rank, one_of(Path, Trees), one_of(Path, Ranked)) :-
    !,
    maplist(ranked(Rank), Trees, Ranked).
ranked(Rank, node(noun, Pairs), node(noun, [ordinal-Rank|Fixed])) :-
    !,
    (   ( has(digits, Pairs) ; has(count, Pairs) ; Rank > 9 )
    ->  Fixed = Pairs
    ;   Fixed = [digits-no|Pairs]
    ).
ranked(_, Tree, Tree).

% Later is the name, or a definite phrase with no more in it than tells the entity from the others.
later(Id, Index, Context, one_of(Path, Trees), one_of(Path, Laters)) :-
    !,
    maplist(later(Id, Index, Context), Trees, Laters).
later(Id, Index, _, node(name, Pairs), node(name, Kept)) :-
    !,
    get(name, Pairs, Name),
    (   listed(name(Name), Index, Others),
        member(other(entity(Other), _, _, _), Others),
        Other \== Id
    ->  exclude(key_among([short]), Pairs, Kept)
    ;   include(key_among([name, verbatim, opaque, wrap, number, gender, det]), Pairs, Kept)
    ).
% "Room 5" is a name, and takes no article.
later(_, _, _, node(noun, Pairs), node(noun, Kept)) :-
    \+ has(det, Pairs),
    get(noun, Pairs, text(Noun)),
    lower_words(Noun, [_|Words]),
    last(Words, Label),
    sub_atom(Label, 0, 1, _, First),
    ( First == '#' ; char_type(First, digit(_)) ),
    \+ has(count, Pairs),
    !,
    include(key_among([noun, number, gender, possessor, wrap]), Pairs, Kept).
later(Id, Index, Context, node(noun, Pairs), node(noun, [det-Determiner|Counted])) :-
    !,
    get(noun, Pairs, Noun),
    agreement(node(noun, Pairs), Context, agreement(_, Number, _)),
    (   head_noun(node(noun, Pairs), Head),
        (   relational_noun(Head)
        ;   listed(noun(Head), Index, Others),
            member(other(Who, _, Theirs, _), Others),
            ( Who == phrase -> Theirs == Number ; Who \== entity(Id) )
        )
    ->  findall(Key, declared(key(noun, Key, _)), Declared),
        Telling = [adjectives, ordinal, modifiers, relative, restrictive, count, digits|Declared],
        Qualified = Kept
    ;   Telling = [],
        value(adjectives, Pairs, [], Adjectives),
        include(qualifying, Adjectives, Needed),
        ( Needed == [] -> Qualified = Kept ; Qualified = [adjectives-Needed|Kept] )
    ),
    include(key_among([noun, plural_form, gender, possessor, wrap|Telling]), Pairs, Kept),
    (   get(det, Pairs, Own),
        ( possessive_determiner(Own) ; Telling \== [], pointing_determiner(Own) )
    ->  Determiner = Own
    ;   word_of([det, predet], Pairs, Share), restricting_word(Share),
        \+ universal_determiner(Share), \+ pointing_determiner(Share)
    ->  word_for(demonstrative, Determiner)     % After "most voters", "the voters" would be all.
    ;   word_for(definite, Determiner)
    ),
    ( Noun = text(_) -> Counted = [number-Number|Qualified] ; Counted = Qualified ).
later(_, _, _, Tree, Tree).

% "The alleged thief" is never "the thief".
qualifying(Adjective) :-
    own_words(Adjective, Words),
    member(Word, Words),
    qualifying_word(Word),
    !.

key_among(Keys, Key-_) :-
    memberchk(Key, Keys).
