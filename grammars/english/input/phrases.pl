:- module(english_phrases, [no_document/1]).
:- use_module('../lexicon').
:- use_module(clauses).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/nodes')).
:- use_module(nominals).
:- use_module(words).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload(library(lists), [member/2, selectchk/3]).
:- autoload(library(apply), [maplist/3]).
:- autoload(conjuncts, [list_signs/3, needs_semicolons/1, with_semicolons/3]).
:- autoload(redraft('../grammars/common/input/lists'), [clippable/4, droppable_list/5]).
:- autoload(redraft('../grammars/common/input/sharing'), [conjuncts/5]).
:- autoload('../licences/lists', [safe_order/2]).
:- autoload(redraft('../grammars/common/input/mentions'), [joined_mention/3, mention/3]).
:- autoload(quantities, [quantity_after/4, quantity_described/4, times_beside/2]).

:- set_prolog_flag(optimise, true).

/** <module> Describing a node of any kind

Clauses, noun phrases and mentions go to their own modules, and the smaller kinds are here. For
example, node(prep, [prep-at, object-text(noon)]) becomes fd([cat-prepositional, prep-at, ...]).
*/

%!  no_document(-Context) is det.
%
%   The context of a phrase that has nothing around it.

no_document(Context) :-
    empty_context(node_described(node), Context).

node(clause, Pairs, Context, Description) :-
    clause_described(Pairs, Context, Description).
node(noun, Pairs, Context, Description) :-
    noun_phrase(noun, Pairs, Context, Description).
node(name, Pairs, Context, Description) :-
    noun_phrase(name, Pairs, Context, Description).
node(pronoun, Pairs, Context, Description) :-
    pronoun_described(Pairs, Context, Description).
node(ref, Pairs, Context, Description) :-
    get(ref, Pairs, Id),
    mention(Id, Context, Description).
node(adjective, Pairs, Context, Description) :-
    graded(adjective, adverb, Pairs, Context, Description).
node(adverb, Pairs, Context, Description) :-
    graded(adverb, intensifier, Pairs, Context, Description).
node(prep, Pairs, Context, one_of(Path, Descriptions)) :-
    % Each wording has its own preposition: "on May 3" or "tomorrow".
    get(object, Pairs, one_of(Path, Trees)),
    range_or_relative(one_of(Path, Trees)),
    !,
    maplist(with_object(Pairs, Context), Trees, Descriptions).
node(prep, Pairs, Context, Description) :-
    % So has each member of a list: "on May 3 and tomorrow".
    get(object, Pairs, node(Kind, Joined)),
    ( Kind == and ; Kind == or ),
    get(Kind, Joined, Trees),
    member(Tree, Trees),
    changes_preposition(Pairs, Tree),
    !,
    maplist(after_own_prep(Pairs), Trees, Phrases),
    selectchk(Kind-_, Joined, Others),
    described(node(Kind, [Kind-Phrases|Others]), Context, Description).
node(prep, Stated, Context, fd([cat-prepositional|Features])) :-
    (   get(object, Stated, Object0), Object0 = node(_, _), range_or_relative(Object0)
    ->  quantity_after(Stated, Object0, Object, Said),
        Pairs = [object-Object|Stated]
    ;   Pairs = Stated,
        Said = true
    ),
    ( Said == true -> Keys = [prep, adverb] ; Keys = [adverb] ),
    copied(Keys, Pairs, Features, Rest),
    (   ( has(spatial, Pairs) ; get(prep, Pairs, Word), spatial_prep(Word) )
    ->  with(subject, subject(none, _), Context, Inside)
    ;   Inside = Context
    ),
    inner(object, Pairs, Inside, Rest, []).
node(subordinate, Pairs, Context, fd([cat-subordinate, conjunction-Word, body-Body])) :-
    get(conjunction, Pairs, Word),
    get(clause, Pairs, Clause),
    described(Clause, Context, Body).
node(quote, Pairs, Context, fd([cat-quotation, body-Body|Features])) :-
    get(quote, Pairs, Tree),
    ( sentential(Tree) -> Features = [form-sentence] ; Features = [] ),
    with(subject, subject(none, _), Context, Inside),
    described(Tree, Inside, Body).
node(and, Pairs, Context, Description) :-
    (   Pairs = [and-[node(ref, _)|_]], joined_mention(Pairs, Context, Mention)
    ->  Description = Mention
    ;   joined(and, Pairs, Context, Description)
    ).
node(or, Pairs, Context, Description) :- joined(or, Pairs, Context, Description).
node(nor, Pairs, Context, Description) :- joined(nor, Pairs, Context, Description).
node(but, Pairs, Context, Description) :- joined(but, Pairs, Context, Description).
node(amount, Pairs, Context, Description) :- quantity(amount, Pairs, Context, Description).
node(money, Pairs, Context, Description) :- quantity(money, Pairs, Context, Description).
node(percent, Pairs, Context, Description) :- quantity(percent, Pairs, Context, Description).
node(date, Pairs, Context, Description) :- quantity(date, Pairs, Context, Description).
node(time, Pairs, Context, Description) :- quantity(time, Pairs, Context, Description).
node(duration, Pairs, Context, Description) :- quantity(duration, Pairs, Context, Description).
node(fraction, Pairs, Context, Description) :- quantity(fraction, Pairs, Context, Description).

with_object(Pairs, Context, Tree, Description) :-
    node(prep, [object-Tree|Pairs], Context, Description).

after_own_prep(Pairs, Tree, Phrase) :-
    (   Tree = optional(Inner)
    ->  Phrase = optional(Own),
        after_own_prep(Pairs, Inner, Own)
    ;   selectchk(object-_, Pairs, Others),
        Phrase = node(prep, [object-Tree|Others])
    ).

changes_preposition(Pairs, Tree) :-
    ( Tree = optional(Inner) -> true ; Inner = Tree ),
    wording(Inner, node(_, Keys)),
    get(prep, Pairs, Word),
    (   has(from_now, Keys)
    ->  memberchk(Word, [at, in, on])
    ;   has(to, Keys),
        memberchk(Word, [between, from])
    ).

range_or_relative(Tree) :-
    wording(Tree, node(Kind, Pairs)),
    (   has(to, Pairs)
    ;   has(from_now, Pairs)
    ;   ( Kind == and ; Kind == or ),
        get(Kind, Pairs, Trees),
        member(node(_, Keys), Trees),
        has(from_now, Keys)
    ),
    !.

graded(Category, Intensifier, Pairs, Context, Description) :-
    get(Category, Pairs, Lex),
    (   get(degree, Pairs, Degree)
    ->  Grade = [degree-Degree]
    ;   has(than, Pairs), \+ ( get(Intensifier, Pairs, Own), memberchk(Own, [less, more]) )
    ->  Grade = [degree-comparative]
    ;   Grade = []
    ),
    word(Lex, Category, Grade, Context, Word),
    (   get(Intensifier, Pairs, Adverb)
    ->  Features = [adverb-Adverb|Rest]
    ;   Features = Rest
    ),
    inner(complement, Pairs, Context, Rest, Than),
    inner(than, Pairs, Context, Than, []),
    (   Features == [], Grade \== [degree-equal]
    ->  Description = Word
    ;   Description = fd([cat-graded, head-Word|Features])
    ).

joined(Stated, Pairs, Context, Description) :-
    get(Stated, Pairs, Listed),
    ( Listed = [node(time, _), _|_] -> times_beside(Listed, Given) ; Given = Listed ),
    members(Stated, Given, Conjunction, Trees, Of),
    (   has(clip, Pairs), Trees = [_, _|_]
    ->  list_signs(Trees, Context, Signs),
        clippable(Trees, Signs, Context, Description)
    ;   memberchk(optional(_), Trees)
    ->  ( needs_semicolons(Trees) -> Signs = [semicolons-yes] ; Signs = [] ),
        droppable_list(Trees, Conjunction, Signs, Context, Description)
    ;   all_described(Trees, Context, Members),
        ( Trees = [_, _, _|_] -> with_semicolons(Trees, Members, Conjuncts) ; Conjuncts = Members ),
        conjoined(Conjunction, Pairs, Of, Conjuncts, Description)
    ).

members(Stated, Given, Conjunction, Trees, Of) :-
    (   Given = [node(clause, _), _|_]
    ->  conjuncts(Stated, Given, Conjunction, Trees, Of)
    ;   Conjunction = Stated,
        Of = phrases,
        (   Stated == and, member(Tree, Given), wording(Tree, node(noun, Noun)),
            ( get(count, Noun, 0) ; get(det, Noun, Word), Word \== the, Word \== a )
        ->  safe_order(Given, Ordered)
        ;   Ordered = Given
        ),
        listed(Ordered, Trees)
    ).

% A member's relative clause is never cut down to what would look like one more member.
listed([], []).
listed([Tree|Trees], [Marked|Others]) :-
    (   Tree = node(Kind, Pairs), has(relative, Pairs)
    ->  Marked = node(Kind, [listed-yes|Pairs])
    ;   Tree = optional(Inner)
    ->  listed([Inner], [Own]),
        Marked = optional(Own)
    ;   Marked = Tree
    ),
    listed(Trees, Others).

quantity(Kind, Pairs, Context, fd([cat-quantity|Features])) :-
    quantity_described(Kind, Pairs, Context, Said),
    (   get(unit, Pairs, Unit), atom_codes(Unit, Codes), member(Code, Codes), Code >= 0x2000
    ->  Own = [head-fd([mark-fd([source-user])])|Said]   % An SMS leaves its punctuation alone.
    ;   Own = Said
    ),
    inner(of, Pairs, Context, Whole, []),
    ( Whole = [of-Phrase] -> Features = [complement-Phrase|Own] ; Features = Own ).
