:- module(common_dropping, [droppable/2]).
:- use_module('../language').
:- use_module('../input/context').
:- use_module('../input/trees').
:- use_module(leaning).
:- use_module(namesakes).
:- use_module(referents).
:- autoload(generalisations, [narrows/2, whole_kind/3]).
:- autoload(statements, [bare/1]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, max_list/2, member/2, selectchk/3]).
:- use_module(library(occurs), [sub_term/2]).

/** <module> When an optional part may be dropped

A checked input goes in, and comes out with `optional` left only where the text without the part
says less, and nothing else. Below, the part is in brackets.

    Ann bought a [red] car.             We close all [unpaid] accounts.
    Ann left [on Monday].               Ann did not leave [on Monday].

The walk carries scope(Polarity, Leaned, Names). Polarity is `free` where to say less is to claim
less; `general` in a rule, a permission or an offer, where words that only colour it may still go;
and otherwise `bound`. Leaned has the words by which the next statement leans on this one.
Names is the index of namesakes.pl.
*/

%!  droppable(+Tree0, -Tree) is det.
%
%   Under a limit, what is left of "Ann left [on Monday]", "We deleted all [old] files" and so on:
%
%   Yes: Ann left.
%   No:  Ann did not leave.
%   Yes: We deleted a file.
%   No:  We deleted all files.
%   Yes: A storm caused a delay.
%   No:  This caused a delay.

droppable(Tree0, Tree) :-
    (   Tree0 = document(Pairs0)
    ->  get(text, Pairs0, Text0),
        value(entities, Pairs0, [], Entities0),
        name_index(Text0, Entities0, Names),
        statement(scope(free, [], Names), Text0, Text),
        noun_phrases(Text0, no_inside, [], Phrases),
        findall(Id, supposed(Phrases, Id), Supposed),
        maplist(entity(Supposed, Names), Entities0, Entities),
        exclude(walked, Pairs0, Others),
        Tree = document([text-Text, entities-Entities|Others])
    ;   name_index(Tree0, [], Names),
        statement(scope(free, [], Names), Tree0, Tree)
    ).

walked(text-_).
walked(entities-_).

% An entity is one and the same wherever it stands, unless it may not exist: "needs a [red] pen".
% What its short form rests on stays: "Acme[, our supplier,]" before "the supplier".
entity(Supposed, Names, Id-Tree0, Id-Tree) :-
    once(wording(Tree0, First)),
    ( \+ definite(First), memberchk(Id, Supposed) -> Polarity = bound ; Polarity = free ),
    walk(scope(Polarity, [], Names), none, Tree0, Tree).

supposed(Phrases, Id) :-
    member(np(node(ref, Pairs), _, Flags), Phrases),
    memberchk(supposed, Flags),
    get(ref, Pairs, Id).

no_inside(_, _) :-
    fail.

% Statements

statement(Scope, Tree0, Tree) :-
    Scope = scope(Polarity, Leaned, Names),
    (   Tree0 = optional(Inner0)
    ->  statement(Scope, Inner0, Inner),
        (   Polarity-Leaned == free-[],
            \+ introduces(Inner0, Names)
        ->  Tree = optional(Inner)
        ;   Tree = Inner
        )
    ;   Tree0 = series(Trees0)
    ->  statements(Trees0, Scope, Trees),
        Tree = series(Trees)
    ;   Tree0 = one_of(Path, Trees0)
    ->  maplist(statement(Scope), Trees0, Trees),
        Tree = one_of(Path, Trees)
    ;   Tree0 = node(paragraph, Pairs0)
    ->  selectchk(paragraph-Inner0, Pairs0, Others),
        statement(Scope, Inner0, Inner),
        Tree = node(paragraph, [paragraph-Inner|Others])
    ;   Tree0 = node(relation, Pairs0)
    ->  relation(Pairs0, Scope, Pairs),
        Tree = node(relation, Pairs)
    ;   walk(Scope, none, Tree0, Tree)
    ).

% "[The port closed.] This caused a delay" stays whole. If both are optional they go together (see
% dropping.fug), and the first is as important as the second.
statements([], _, []).
statements([Tree0|Trees0], Scope, [Tree|Trees]) :-
    statements(Trees0, Scope, Trees),
    Scope = scope(Polarity, _, Names),
    (   Trees = [Next|_]
    ->  leaned_on(Trees, Leaned),
        (   Leaned == []
        ->  statement(scope(Polarity, [], Names), Tree0, Tree)
        ;   Tree0 = optional(node(clause, Pairs0)), Next = optional(node(clause, _)),
            \+ ( member(Word, Leaned), pairing_word(Word) ),
            Polarity == free, \+ introduces_beyond(Tree0, Next, Names)
        ->  maplist(priority, [Tree0, Next], Priorities),
            max_list(Priorities, Priority),
            ( selectchk(priority-_, Pairs0, Pairs) -> true ; Pairs = Pairs0 ),
            ( Priority == 0 -> Ranked = Pairs ; Ranked = [priority-Priority|Pairs] ),
            walk(scope(free, Leaned, Names), none, node(clause, Ranked), Inner),
            Tree = optional(Inner)
        ;   statement(scope(Polarity, Leaned, Names), Tree0, Tree)
        )
    ;   statement(Scope, Tree0, Tree)
    ).

% "Both" leans on the two statements before it: "[Ann called.] Bob wrote. Both were angry."
leaned_on([Next|Later], Leaned) :-
    leaning(Next, Own),
    findall(Word,
            ( Later = [Second|_], leaning(Second, Words), member(Word, Words), pairing_word(Word) ),
            Pairing),
    append(Own, Pairing, Leaned).

% "If [it rains], we stay", and "If it rains [hard], we stay", keep every word of the condition.
relation(Pairs0, scope(Polarity, Leaned, Names), [nucleus-Nucleus, satellite-Satellite|Pairs]) :-
    selectchk(nucleus-Nucleus0, Pairs0, Pairs1),
    selectchk(satellite-Satellite0, Pairs1, Pairs),
    ( get(relation, Pairs, condition) -> Inner = bound ; Inner = Polarity ),
    leaning(Satellite0, OnNucleus),
    ( get(relation, Pairs, concession) -> leaning(Nucleus0, OnSatellite) ; OnSatellite = [] ),
    append(OnNucleus, Leaned, First),
    append(OnSatellite, Leaned, Second),
    (   get(relation, Pairs, purpose),          % "Order [today] to save $5"
        wording(Nucleus0, node(clause, Means)), get(mood, Means, imperative)
    ->  Outer = bound
    ;   Outer = Polarity
    ),
    statement(scope(Outer, First, Names), Nucleus0, Nucleus),
    statement(scope(Inner, Second, Names), Satellite0, Satellite).

% Phrases. Place is Role-Clause for the nearest clause around them, or `none`.

walk(Scope, Place, Tree0, Tree) :-
    (   Tree0 = node(Kind, Pairs0)
    ->  inner_polarity(Kind, Pairs0, Scope, Polarity),
        maplist(pair(node(Kind, Pairs0), Polarity, Scope, Place), Pairs0, Pairs),
        Tree = node(Kind, Pairs)
    ;   Tree0 = one_of(Path, Trees0)
    ->  maplist(walk(Scope, Place), Trees0, Trees),
        Tree = one_of(Path, Trees)
    ;   Tree = Tree0
    ).

pair(Host, Around, scope(_, Leaned, Names), Outside, Key-Value0, Key-Value) :-
    (   compound(Value0)
    ->  (   binds(Key, Host)
        ->  Polarity = bound
        ;   reverses(Key, Host)
        ->  generalised(Around, Polarity)
        ;   Polarity = Around
        ),
        ( Host = node(clause, Clause) -> Place = Key-Clause ; Place = Outside ),
        Scope = scope(Polarity, Leaned, Names),
        (   is_list(Value0)
        ->  maplist(part(Host, Key, Scope, Place), Value0, Parts),
            ( coordination(Host, Key, _) -> one_stays(Parts, Value) ; Value = Parts )
        ;   part(Host, Key, Scope, Place, Value0, Value)
        )
    ;   Value = Value0
    ).

part(Host, Key, Scope, Place, Tree0, Tree) :-
    Scope = scope(Polarity, Leaned, Names),
    (   Tree0 = optional(Inner0)
    ->  part(Host, Key, Scope, Place, Inner0, Inner),
        ( may_drop(Inner0, Key, Host, Scope, Place) -> Tree = optional(Inner) ; Tree = Inner )
    ;   Tree0 = one_of(Path, Trees0)
    ->  maplist(part(Host, Key, Scope, Place), Trees0, Trees),
        Tree = one_of(Path, Trees)
    ;   aside(Tree0, Key, Host)
    ->  walk(scope(free, Leaned, Names), Place, Tree0, Tree)
    ;   ( generic(Tree0, Key, Host) ; limits_inside(Tree0, Key, Host, Scope) )
    ->  ( Tree0 = node(and, _) -> Inner = bound ; generalised(Polarity, Inner) ),
        walk(scope(Inner, Leaned, Names), Place, Tree0, Tree)
    ;   walk(Scope, Place, Tree0, Tree)
    ).

generalised(Outer, Polarity) :-
    ( Outer == bound -> Polarity = bound ; Polarity = general ).

% Of conjuncts that are all optional, the most important stays.
one_stays(Parts, Kept) :-
    (   forall(member(Part, Parts), Part = optional(_)),
        maplist(priority, Parts, Priorities),
        max_list(Priorities, Most),
        append(Before, [optional(Best)|After], Parts),
        priority(Best, Priority),
        Priority =:= Most
    ->  append(Before, [Best|After], Kept)
    ;   Kept = Parts
    ).

may_drop(Part, Key, Host, scope(Polarity, Leaned, Names), Place) :-
    once((   ( Polarity == free ; aside(Part, Key, Host) ),
             \+ qualifies(Part, Key),
             \+ limits(Part, Key, Host)
         ;   forall(wording(Part, Wording), spare_part(Wording, Key, Host, Place, Polarity))
         )),
    \+ tells_apart(Part, Host, Names),
    \+ introduces(Part, Names),
    \+ ( member(Word, Leaned), could_mean(Word, Part) ),
    !.

% "Ann came [with a dog]. It barked", but not "It came [on Monday]. It was wet".
could_mean(Word, Part) :-
    \+ linking_word(Word),
    \+ answering_verb(Word),
    (   pairing_word(Word)                      % "Cut the [blue] wire. Leave the rest."
    ->  true
    ;   personal_word(Word)
    ->  noun_phrases(Part, no_inside, [], Phrases),
        member(np(Phrase, _, _), Phrases),
        \+ ( own_words(Phrase, Words), member(Each, Words), occasion_noun(Each) )
    ;   within(Part, node(Kind, _)),
        memberchk(Kind, [noun, name, ref, prep])
    ).

% Set off by commas or brackets, it is a claim of its own: "Ann[, a vet,] did not call".
aside(Part, Key, node(_, Around)) :-
    forall(wording(Part, Wording),
           (   Wording = node(_, Pairs),
               ( has(parenthetical, Pairs) ; get(restrictive, Pairs, no) ),
               memberchk(Key, [relative, appositive])
           ;   Key == appositive, \+ get(restrictive, Around, yes)
           ;   Key == relative, get(restrictive, Around, no)
           )).

% "[allegedly]", "[former]", "[only on Mondays]", "[unless it rains]", "[at most stores]"
qualifies(Part, Key) :-
    wording(Part, Wording),
    memberchk(Key, [modifiers, adjectives]),
    (   coordination(Wording, _, Conjuncts)
    ->  member(Conjunct, Conjuncts),
        qualifies(Conjunct, Key)
    ;   (   Phrase = Wording
        ;   Wording = node(prep, Pairs),
            get(object, Pairs, Phrase),
            \+ ( Phrase = node(_, Own), has(det, Own) )
        ),
        own_words(Phrase, Words),
        member(Word, Words),
        ( qualifying_word(Word) ; Key == modifiers, conditional_word(Word) )
    ;   Wording = node(prep, Pairs), get(object, Pairs, node(noun, Own)), get(det, Own, Word),
        ( weak_determiner(Word) ; indefinite_determiner(Word), \+ article(Word), plural(Own) )
    ;   % "[on the condition that ...]"
        Key == modifiers,
        Wording = node(prep, Pairs), get(object, Pairs, node(noun, Own)),
        has_word(conditional_word, [noun], Own)
    ;   % "died [in the play]"
        Key == modifiers,
        Wording = node(prep, Pairs), has_word(scene_preposition, [prep], Pairs),
        get(object, Pairs, Scene), head_noun(Scene, Noun), unreal_noun(Noun)
    ),
    !.

% "is valid [in France]", "the [net] profit", "the price [for children]"
limits(Part, modifiers, node(clause, Pairs)) :-
    ( narrows(Part, Pairs) ; wording(Part, Wording), needed_modifier(Wording, Pairs) ).
limits(Part, modifiers, node(noun, Pairs)) :-
    head_noun(node(noun, Pairs), Noun),
    measure_noun(Noun),
    wording(Part, Wording),
    names_a_share(Wording).
limits(Part, adjectives, Host) :-
    head_noun(Host, Noun),
    own_words(Part, Words),
    member(Word, Words),
    qualifying_adjective(Word, Noun).

% "is safe for [older] children". Most modifiers hold nothing optional, and need no look.
limits_inside(Modifier, modifiers, node(clause, Pairs), scope(free, _, _)) :-
    once(sub_term(optional(_), Modifier)),
    narrows(Modifier, Pairs).

% "Ann opened the [red] door" names one door wherever it stands. "All [unpaid] accounts", "the
% [faulty] units" and "the tallest [wooden] tower" need their words to say which are meant.
inner_polarity(Kind, Pairs, scope(Outer, _, _), Polarity) :-
    (   restricts(Kind, Pairs)
    ->  Polarity = bound
    ;   memberchk(Kind, [noun, name, ref]), definite(node(Kind, Pairs))
    ->  Polarity = free
    ;   Kind == clause, Outer == general
    ->  Polarity = bound
    ;   Kind == clause, offers(Pairs)
    ->  generalised(Outer, Polarity)
    ;   Polarity = Outer
    ).

% "You may park [on Sundays]", "Would you like a [large] coffee?"
offers(Pairs) :-
    (   has_word(permitting_modal, [modal], Pairs)
    ;   get(question, Pairs, yes_no), has_word(wishing_verb, [verb], Pairs)
    ),
    get(subject, Pairs, Subject),
    own_words(Subject, [Word]),
    addressee(Word).

restricts(clause, Pairs) :-
    (   has(negated, Pairs)
    ;   has(question, Pairs), \+ ( offers(Pairs), has_word(wishing_verb, [verb], Pairs) )
    ;   phrase_in(node(clause, Pairs), Key, Part),
        Key \== verb,
        wording(Part, Wording),
        (   Wording = node(_, Own), get(count, Own, 0)
        ;   Wording \= node(subordinate, _),
            (   Wording = node(prep, Own)
            ->  (   has_word(reversing_word, [adverb], Own)
                ;   get(object, Own, Inner), reversing(Inner)
                )
            ;   reversing(Wording)
            )
        )
    ).
restricts(Kind, Pairs) :-
    memberchk(Kind, [noun, name, pronoun]),
    (   has_word(restricting_word, [det, predet, pronoun], Pairs)
    ;   get(count, Pairs, 0)
    ;   has(ordinal, Pairs)
    ;   Kind == noun, definite(node(Kind, Pairs)), plural(Pairs)
    ;   get(adjectives, Pairs, Adjectives),
        member(Adjective, Adjectives),
        (   wording(Adjective, node(_, Own)), get(degree, Own, superlative)
        ;   own_words(Adjective, Words), member(Word, Words), ranking_word(Word)
        )
    ).
restricts(Kind, Pairs) :-
    memberchk(Kind, [prep, subordinate]),
    member(Class, [conditional_word, reversing_word]),
    has_word(Class, [prep, conjunction], Pairs).
restricts(quote, _).

reversing(Tree) :-
    own_words(Tree, Words),
    member(Word, Words),
    reversing_word(Word).

plural(Pairs) :-
    empty_context(no_describer, Context),
    agreement(node(noun, Pairs), Context, agreement(_, plural, _)).

no_describer(_, _, _, _) :-
    fail.

% "tea or [coffee]", "more than [old] cars", "40% of [new] users"
binds(or, _).
binds(than, _).
% "only a passport [and a photo]"
binds(and, node(and, Pairs)) :-
    get(and, Pairs, Members),
    member(Member, Members),
    own_words(Member, Words),
    member(Word, Words),
    reversing_word(Word).
binds(of, _).

% "We ban [large] dogs [on Sundays]", but not "A [sudden] flood blocked the road [on Sunday]".
reverses(Key, node(clause, Pairs)) :-
    Key \== subject,
    has_word(reversing_verb, [verb], Pairs),
    \+ ( Key == modifiers, ( get(tense, Pairs, past) ; has(perfect, Pairs) ),
         \+ ( get(object, Pairs, Kind), bare(Kind) ) ).

% "[Unpaid] accounts are closed" speaks of all; "Ann and [Bo] met" of both together; and "Ann wants
% to leave [early]" of no leaving, unlike "Ann said that she left [early]".
generic(node(Kind, Own), Key, node(Around, Pairs)) :-
    (   Kind == noun,
        Around == clause,
        once(sub_term(optional(_), Own)),
        ( whole_kind(node(Kind, Own), Key, Pairs) ; tally(Own, Pairs) )
    ;   Kind == and,
        (   has_word(joint_word, [verb, prep], Pairs)
        ;   get(modifiers, Pairs, Modifiers), member(Each, Modifiers),
            own_words(Each, Words), member(Word, Words), joint_word(Word)
        ;   Around == clause, Key == subject, get(complement, Pairs, node(noun, _))
        ;   % "The winners were Al and [Bo]" names them all.
            Around == clause, Key == complement, get(subject, Pairs, Subject),
            wording(Subject, node(noun, Whole)), definite(node(noun, Whole)), plural(Whole),
            get(and, Own, Members), member(Member, Members), wording(Member, Named),
            ( name_of(Named, _) ; Named = node(Sort, _), memberchk(Sort, [noun, ref]) )
        ;   % "owes $50 [and interest]" is one sum.
            get(and, Own, Terms), member(Term, Terms), wording(Term, node(money, Sum)),
            \+ has(of, Sum)
        )
    ;   Kind == clause,
        Around == clause,
        memberchk(Key, [subject, object, complement]),
        \+ ( Key == object, \+ has(form, Own), has_word(reporting_verb, [verb], Pairs) )
    ),
    !.
