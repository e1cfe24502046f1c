:- encoding(utf8).
:- module(german_phrases, [no_document/1, others/3]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/nodes')).
:- use_module(redraft('../grammars/common/input/rewriting')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../government', [adjective_case/2]).
:- use_module(agreement).
:- use_module(clauses).
:- use_module(nominals).
:- use_module(prepositions).
:- use_module(words).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, member/2, selectchk/3]).
:- autoload(redraft('../grammars/common/input/lists'), [clippable/4, droppable_list/5]).
:- autoload(redraft('../grammars/common/input/mentions'), [joined_mention/3, mention/3]).
:- autoload(redraft('../grammars/common/input/sharing'), [conjuncts/5]).
:- autoload('../licences/lists', [safe_order/2]).
:- autoload(quantities, [quantity_described/4]).
:- autoload(relatives, [relative_described/5]).

:- set_prolog_flag(optimise, true).

/** <module> Describing a node of any kind

Clauses, noun phrases and quantities go to their own modules, and the smaller kinds are here. For
example, the adjective "groß" with a `than` becomes fd([cat-graded, conjunction-als, ...]).
*/

%!  no_document(-Context) is det.
%
%   The context of a phrase that has nothing around it.

no_document(Context) :-
    empty_context(node_described(node), Context).

node(Kind, Pairs, Context, Description) :-
    (   Kind == clause -> clause_described(Pairs, Context, Description)
    ;   ( Kind == noun ; Kind == name ) -> noun_phrase(Kind, Pairs, Context, Description)
    ;   Kind == prep -> prep_described(Pairs, Context, Description)
    ;   Kind == pronoun -> pronoun_described(Pairs, Context, Description)
    ;   Kind == adjective -> graded(adjective, adverb, Pairs, Context, Description)
    ;   Kind == adverb -> graded(adverb, intensifier, Pairs, Context, Description)
    ;   Kind == ref -> cased_mention(Pairs, Context, Description)
    ;   Kind == subordinate -> subordinate(Pairs, Context, Description)
    ;   Kind == quote -> quotation(Pairs, Context, Description)
    ;   Kind == detached_relative -> detached_relative(Pairs, Context, Description)
    ;   coordination(node(Kind, Pairs), _, Trees)
    ->  joined(Kind, Trees, Pairs, Context, Description)
    ;   quantity_described(Kind, Pairs, Context, Description)
    ).

detached_relative([head-node(Kind, Own)], Context, Description) :-
    get(relative, Own, Clause),
    with(subject, subject(none, _), Context, Free),
    relative_described(node(Kind, Own), Own, Clause, Free, Description).

cased_mention(Pairs, Context, Description) :-
    get(ref, Pairs, Id),
    mention(Id, Context, Mention),
    (   get(case, Pairs, Case)
    ->  Description = both(Mention, fd([case-Case]))
    ;   Description = Mention
    ).

subordinate(Pairs, Context, fd([cat-subordinate, conjunction-Said, body-Body])) :-
    get(conjunction, Pairs, Word),
    get(clause, Pairs, Clause),
    described(Clause, Context, Inner),
    (   % These join main clauses.
        memberchk(Word, [aber, denn, doch, sondern])
    ->  Said-Body = Word-fd([cat-fragment, body-Inner])
    ;   memberchk(Word, [angenommen, außer, 'es sei denn', vorausgesetzt]),
        \+ ( wording(Clause, node(_, Own)), has(form, Own) )
    ->  ( Word == außer -> Said = Word ; Said = fd([lex-Word, punctuation-fd([after-(',')])]) ),
        Body = fd([cat-fragment, body-Inner])
    ;   Said-Body = Word-Inner
    ).

% Within a quotation, the marks are single and no article is left out.
quotation(Pairs, Context, fd([cat-quotation, body-Body|Features])) :-
    Features = [opening-fd([lex-Open]), closing-fd([lex-Close])|Form],
    get(quote, Pairs, Tree),
    ( sentential(Tree) -> Form = [form-sentence] ; Form = [] ),
    context(style, Context, Style),
    ( get(quoted, Style, true) -> Depth = inner, Quoted = false ; Depth = outer, Quoted = true ),
    ( spelling(Context, [_], []) -> Region = swiss ; Region = usual ),
    once(marks(Region, Depth, Open, Close)),
    with(style, [quoted-Quoted, headline-false|Style], Context, Styled),
    with(subject, subject(none, _), Styled, Inside),
    described(Tree, Inside, Body).

marks(usual, outer, '„', '“').
marks(usual, inner, '‚', '‘').
marks(swiss, outer, '«', '»').
marks(swiss, inner, '‹', '›').

graded(Key, Intensifier, Pairs, Context, Description) :-
    get(Key, Pairs, Lex),
    (   get(degree, Pairs, Stated)
    ->  Degree = Stated
    ;   has(than, Pairs), \+ get(Intensifier, Pairs, weniger)
    ->  Degree = comparative
    ;   Degree = positive
    ),
    adjective_word(Degree, Context, Lex, Word),
    phrase(( ( { get(Intensifier, Pairs, Adverb) } -> [adverb-Adverb] ; [] ),
             ( { Degree == equal } -> [first-so] ; [] ),
             completed(Lex, Pairs, Context),
             compared(Degree, Pairs, Context)
           ), Features),
    ( Features == [] -> Description = Word ; Description = fd([cat-graded, head-Word|Features]) ).

adjective_word(Degree, Context, Lex, Description) :-
    (   Lex = one_of(Path, Words)
    ->  maplist(adjective_word(Degree, Context), Words, Descriptions),
        Description = one_of(Path, Descriptions)
    ;   given(Lex, Context, Given),
        (   memberchk(Degree, [positive, equal])
        ->  Features = Forms
        ;   Features = [degree-Degree|Forms]
        ),
        packed_forms(Given, Forms, Spelling),
        spelling(Context, Spelling, []),
        Description = fd([cat-adjective, lex-Lex|Features])
    ).

% "Stolz auf sie" and "froh, dass ...", but "dem Vater ähnlich".
completed(Words, Pairs, Context) -->
    (   { get(complement, Pairs, Stated) }
    ->  { once(wording(Words, Lex)),
          with_case(Lex, Stated, Tree),
          described(Tree, Context, Bare),
          set_off(Tree, Bare, Complement),
          adjective_case(Lex, Case)
        },
        [complement-Complement, governs-Case],
        ( { clausal(Tree) ; once(wording(Tree, node(prep, _))) } -> [follows-yes] ; [] )
    ;   []
    ).

compared(Degree, Pairs, Context) -->
    (   { get(than, Pairs, Tree) }
    ->  { ( Degree == equal -> Word = wie ; Word = als ),
          described(Tree, Context, Than)
        },
        (   { clausal(Tree) }
        ->  [ conjunction-fd([lex-Word, punctuation-fd([before-(',')])]),
              than-both(Than, fd([punctuation-fd([after-(',')])])) ]
        ;   [conjunction-Word, than-Than]
        )
    ;   []
    ).

joined(Kind, Stated, Pairs, Context, Description) :-
    (   get(case, Pairs, Case)
    ->  maplist(in_wordings(in_case(Case)), Stated, Given)
    ;   Given = Stated
    ),
    (   Pairs = [and-[node(ref, _)|_]], joined_mention(Pairs, Context, Mention)
    ->  Description = Mention
    ;   members(Kind, Given, Conjunction, Trees, Of),
        conjunction_words(Conjunction, Pairs, Words),
        get(conjunction, Words, Word),
        (   has(clip, Pairs), Trees = [_, _|_]
        ->  clippable(Trees, signs(',', ''), Context, Description)
        ;   memberchk(optional(_), Trees)
        ->  droppable_list(Trees, Word, [], Context, Description)
        ;   all_described(Trees, Context, Members),
            list_described(Members, Of, Words, node(Kind, Pairs), Context, Description)
        )
    ).

in_case(Case, node(Kind, Pairs), node(Kind, [case-Case|Pairs])).

members(Kind, Given, Conjunction, Trees, Of) :-
    (   Given = [node(clause, _), _|_]
    ->  conjuncts(Kind, Given, Conjunction, Trees, Shared),
        ( Shared == predicates -> Of = predicates ; Of = clauses )
    ;   Conjunction-Of = Kind-phrases,
        (   Kind == and, member(Tree, Given), wording(Tree, node(noun, Noun)),
            ( get(count, Noun, 0) ; get(det, Noun, kein) )
        ->  safe_order(Given, Ordered)
        ;   Ordered = Given
        ),
        ( Ordered = [_, _, _|_] -> maplist(set_apart, Ordered, Clear) ; Clear = Ordered ),
        maplist(listed, Clear, Trees)
    ).

% In "Ana, meine Schwester, Bob und Cem" an appositive would be one more member.
set_apart(Tree, Clear) :-
    (   Tree = node(Kind, Pairs), \+ get(restrictive, Pairs, yes),
        selectchk(appositive-Stated, Pairs, Others),
        in_brackets(Stated, Appositive)
    ->  Clear = node(Kind, [appositive-Appositive|Others])
    ;   Clear = Tree
    ).

in_brackets(node(Kind, Pairs), node(Kind, [parenthetical-yes|Pairs])).
in_brackets(text(Text), node(name, [name-Text, parenthetical-yes])).
in_brackets(optional(Tree0), optional(Tree)) :-
    in_brackets(Tree0, Tree).

% A member's relative clause is never cut down to what would look like one more member.
listed(Tree, Marked) :-
    ( Tree = node(Kind, Pairs), has(relative, Pairs) -> Marked = node(Kind, [listed-yes|Pairs])
    ; Marked = Tree
    ).

conjunction_words(Kind, Pairs, Words) :-
    (   has(correlative, Pairs) -> Manner = correlative
    ;   has(negated, Pairs) -> Manner = negated
    ;   get(conjunction, Pairs, Word) -> Manner = stated(Word)
    ;   Manner = plain
    ),
    once(words(Kind, Manner, Words)).

words(and, correlative, [opening-sowohl, conjunction-'als auch']).
words(and, stated(Word), [conjunction-Word]).
words(and, _, [conjunction-und]).
words(or, correlative, [opening-entweder, conjunction-oder]).
words(or, _, [conjunction-oder]).
words(nor, _, [opening-weder, conjunction-noch]).
words(but, correlative, [opening-'nicht nur', comma-(','), conjunction-'sondern auch']).
words(but, negated, [comma-(','), conjunction-'aber nicht']).
words(but, _, [comma-(','), conjunction-aber]).

list_described([Only], _, _, _, _, Only) :-
    !.
list_described([First|Others], Of, Stated, Tree, Context, fd([cat-coordination|Features])) :-
    once(append(Middle, [Last], Others)),
    (   Of \== phrases, has(opening, Stated)
    ->  paired_clauses(Stated, Words),
        Joined = clauses
    ;   Words = Stated,
        Joined = Of
    ),
    agreement(Tree, Context, agreement(Person, Number, _)),
    Features = [ of-Joined, first-First, middle-Middle, last-Last, person-Person, number-Number
               | Words ].

% "Weder kam Anna, noch rief Bob an": these words fill the place before the verb.
paired_clauses(Stated, Words) :-
    get(opening, Stated, Opening),
    (   Opening == weder
    ->  Words = [ opening-fd([cat-hinge, lex-weder]), comma-(','),
                  conjunction-fd([cat-hinge, lex-noch]) ]
    ;   Opening == entweder
    ->  Words = [opening-fd([cat-hinge, lex-entweder]), conjunction-oder]
    ;   Words = [conjunction-und]
    ).

%!  others(+Count, +Context, -Description) is semidet.
%
%   "3 weitere". A single one would need a gender, and so keeps its name.

others(Count, _, fd([cat-np, number-plural, gender-plural, after_article-strong|Words])) :-
    Count > 1,
    format(atom(Figure), '~d', [Count]),
    Words = [ predet-fd([lex-Figure]), adjectives-[fd([cat-adjective, lex-weiter])],
              noun-fd([lex-'']) ].
