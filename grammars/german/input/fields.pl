:- encoding(utf8).
:- module(german_fields,
          [ position/2, field/2, modifier_fields//3, under_negation/1, adverb_word/2,
            sets_scene/2, warned_against/2
          ]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/on_demand')).
:- use_module(redraft(morphology/german/prepositions), [preposition_case/2, pronominal_adverb/3]).
:- use_module(redraft(morphology/word_lists)).
:- use_module('../goals', [circumstance/2]).
:- use_module('../lexicon/adverbs').
:- use_module('../licences/words/verbs', [placed_verb/1]).
:- use_module(prepositions).
:- use_module(verbs, [form/2, main_verb/2]).
:- autoload('../lexicon/prepositional_objects', [selects/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, selectchk/3]).

/** <module> Where a clause's modifier goes

A modifier goes in, and its field comes out. "Gestern" is among the `times`.

| `front`      | Before the finite verb. |
| `times`      | Times and reasons, before a definite object. |
| `mids`       | Comments on the whole clause, just before "nicht". |
| `ends`       | Places and manners, after "nicht" and before an indefinite object. |
| `goals`      | What belongs to the verb, last in the middle field. |
| `extraposed` | Clauses, after the right bracket. |
*/

%!  position(+Modifier, -Position) is det.
%
%   Position is `front`, `mid` or `end`.

position(Tree, Position) :-
    field(Tree, Field),
    (   Field == front -> Found = front
    ;   memberchk(Field, [times, mids]) -> Found = mid
    ;   Found = end
    ),
    Position = Found.

%!  field(+Modifier, -Field) is det.

field(Tree, Field) :-
    once(wording(Tree, First)),
    (   First = node(_, Pairs), get(position, Pairs, Position), Position \== end
    ->  ( Position == front -> Found = front ; Found = mids )
    ;   is_clause(First)
    ->  Found = extraposed
    ;   First = node(_, Pairs), has(position, Pairs)
    ->  Found = goals
    ;   usual_field(First, Usual)
    ->  Found = Usual
    ;   Found = ends
    ),
    Field = Found.

is_clause(Tree) :-
    (   Tree = node(prep, Pairs)
    ->  get(object, Pairs, Object),
        clausal(Object)
    ;   Tree = text(Text)
    ->  atomic_list_concat([Word, _|_], ' ', Text),
        subordinating(Word)
    ;   coordination(Tree, _, [First|_])
    ->  field(First, extraposed)
    ;   ( Tree = node(subordinate, _) -> true ; clausal(Tree) )
    ).

usual_field(text(Text), Field) :-
    (   adverb_field(Text, Found)
    ->  Field = Found
    ;   atomic_list_concat([Word|Words], ' ', Text),
        \+ ( member(Each, [Word|Words]), counting(Each) ),
        (   memberchk(Word, [gar, nicht, nie, noch, schon])
        ->  Field = mids
        ;   last(Words, Noun), ( Word == im -> Prep = in ; Prep = Word ), frame(Prep, Noun)
        ->  Field = mids
        ;   ( names_a_time(text(Text)) ; reason(Word) ; Word == seit )
        ->  Field = times
        ;   memberchk(Word, [ans, ins, nach, zu, zum, zur]),
            Field = goals
        )
    ).
usual_field(node(Kind, Pairs), Field) :-
    (   Kind == adverb
    ->  get(adverb, Pairs, Words),
        once(wording(Words, Word)),
        (   sub_atom(Word, _, _, _, ' ')
        ->  usual_field(text(Word), Field)
        ;   adverb_field(Word, Field)
        )
    ;   Kind == prep
    ->  get(prep, Pairs, Words),
        once(wording(Words, Word)),
        prep_field(Word, Pairs, Field)
    ;   coordination(node(Kind, Pairs), _, [First|_])
    ->  \+ under_negation(node(Kind, Pairs)),
        field(First, Field)
    ;   point_in_time(node(Kind, Pairs)),
        Field = times
    ).

prep_field(Word, Pairs, Field) :-
    (   reason(Word)
    ->  Field = times
    ;   get(object, Pairs, node(noun, Own)), get(noun, Own, text(Noun)), frame(Word, Noun),
        \+ under_negation(node(noun, Own))
    ->  Field = mids
    ;   get(object, Pairs, Object), temporal(Word), \+ get(case, Pairs, accusative),
        ( memberchk(Word, [seit, während]) ; point_in_time(Object) )
    ->  Field = times
    ;   get(object, Pairs, Object), memberchk(Word, [um, bis]), point_in_time(Object)
    ->  Field = times
    ;   (   memberchk(Word, [aus, bis, nach, um, von, zu])
        ;   get(case, Pairs, accusative), preposition_case(Word, two_way)
        )
    ->  Field = goals
    ).

% A reason, a condition or a comment, which "nicht" does not deny: "aus technischen Gründen nicht".
frame(aus, Noun) :-
    member(End, ['Grund', 'Gründen', grund, gründen]),
    sub_atom(Noun, _, _, 0, End).
frame(bei, Noun) :-
    downcase_atom(Noun, Small),
    sub_atom(Small, Before, Length, 0, End),
    ( Before =:= 0 ; Length > 4 ),
    condition_noun(End).
frame(zum, Noun) :-
    memberchk(Noun, ['Beispiel', 'Glück', 'Teil']).
frame(in, Noun) :-
    circumstance(in, Noun).

point_in_time(Tree) :-
    once(wording(Tree, First)),
    (   First = node(Kind, Pairs)
    ->  (   has(from_now, Pairs)
        ->  true
        ;   Kind \== duration, \+ has(unit, Pairs), \+ has(count, Pairs),
            \+ under_negation(First),
            names_a_time(First)
        )
    ;   names_a_time(First)
    ).

%!  under_negation(+Phrase) is semidet.
%
%   It must follow "nicht", or it would escape it: "nicht jeden Tag" is not "jeden Tag nicht".

under_negation(Tree) :-
    wording(Tree, node(Kind, Pairs)),
    (   Kind == or
    ;   has(predet, Pairs)
    ;   get(det, Pairs, Word), counting(Word)
    ;   has(count, Pairs), \+ has(det, Pairs)
    ;   get(pronoun, Pairs, Word), counting(Word)
    ),
    !.

adverb_field(Word, Field) :-
    adverb_class(Word, Class),
    memberchk(Class-Field, [time-times, comment-mids, setback-mids, goal-goals]).

:- word_list(temporal, "ab an bei in nach seit vor von während zu zwischen").
:- word_list(reason,
    "angesichts aufgrund dank entgegen gemäß infolge laut mangels trotz ungeachtet wegen zufolge").
:- word_list(counting,
    "alle allen alles beide beiden jede jedem jeden jeder jedes sämtliche viel viele vielen").
:- word_list(subordinating, "bevor damit dass falls indem nachdem obwohl sobald sofern weil wenn").

%!  modifier_fields(+Modifiers, +Clause:list, +Context)// is det.
%
%   The first of the `times` is `movable`, unless the input has placed it or another before the
%   verb.

modifier_fields(Trees, Pairs, Context) -->
    { maplist(year_named(Pairs), Trees, Named),
      foldl(placed, Named, Usual, []),
      focused(Usual, Pairs, Focused),
      maplist(before_nicht(Pairs), Focused, Ordered),
      comparison_last(Pairs, Ordered, Placed)
    },
    (   { selectchk(front-Front, Placed, Others) }
    ->  { modifier(Context, Front, First),
          maplist(behind_verb, Others, Rest)
        },
        [front-First]
    ;   { selectchk(times-Time, Placed, Rest), \+ has(question, Pairs), \+ has(form, Pairs),
          Focused == Usual,
          context(entities, Context, Entities),
          licence_request(front(Pairs), Entities, Request)
        }
    ->  { modifier(Context, Time, Movable) },
        [movable-Movable, may_front-Request]
    ;   { Rest = Placed }
    ),
    foldl(field_list(Rest, Context), [times, mids, ends, goals, extraposed]).

% A bare year would run into a figure: "erreichte im Jahr 2025 2,4 Millionen Euro".
year_named(Pairs, Tree, Named) :-
    (   Tree = node(date, [date-date(_, none, _)]),
        member(Key, [object, complement]),
        get(Key, Pairs, node(Kind, Own)),
        ( memberchk(Kind, [amount, money, percent]) ; has(count, Own), \+ has(det, Own) )
    ->  Named = node(prep, [prep-'im Jahr', case-nominative, object-Tree, position-mid])
    ;   Named = Tree
    ).

% The preposition stays in the middle field: "hat darauf gewartet, dass sie kommt".
placed(Tree) -->
    { field(Tree, Field) },
    (   { Field == extraposed, Tree = node(prep, Pairs), \+ has(wrap, Pairs), \+ has(adverb, Pairs),
          get(prep, Pairs, Word), atom(Word), pronominal_adverb(da, Word, Adverb),
          get(object, Pairs, Clause)
        }
    ->  [goals-text(Adverb), extraposed-completing(Clause)]
    ;   [Field-Tree]
    ).

% A word that is given just before a time stays there: "nur sonntags geöffnet" is not "sonntags nur
% geöffnet".
focused([], _, []).
focused([Field0-Tree|Placed0], Pairs, [Field-Tree|Placed]) :-
    focused(Placed0, Pairs, Placed),
    (   Field0 == mids, Placed = [times-Time|_],
        once(wording(Tree, First)), adverb_word(First, Word), focusing(Word),
        \+ ( has(negated, Pairs), memberchk(Word, [noch, schon]) ),
        \+ ( adverb_word(Time, Next), memberchk(Next, [bitte, leider]) )
    ->  Field = times
    ;   Field = Field0
    ).

:- word_list(focusing,
    "auch bereits erst möglicherweise noch nur schon sogar vermutlich vielleicht voraussichtlich
     wahrscheinlich wohl").

%!  adverb_word(+Modifier, -Word) is semidet.

adverb_word(text(Word), Word).
adverb_word(node(adverb, [adverb-Word]), Word).

before_nicht(Pairs, Field0-Tree, Field-Tree) :-
    (   Field0 == ends, has(negated, Pairs), sets_scene(Tree, Pairs)
    ->  Field = times
    ;   Field0 == goals, after_event(Tree, Pairs)
    ->  Field = times
    ;   Field0 == mids, warned_against(Tree, Pairs)
    ->  Field = ends
    ;   Field = Field0
    ).

%!  warned_against(+Modifier, +Clause:list) is semidet.
%
%   "Nicht" denies it in a command, a rule or an intention, although it would not in a report.

warned_against(Tree, Pairs) :-
    has(negated, Pairs),
    once(wording(Tree, First)),
    adverb_word(First, Word),
    adverb_class(Word, setback),
    (   \+ form(Pairs, finite)
    ;   get(tense, Pairs, future)
    ;   get(modal, Pairs, Modal),
        \+ ( Modal == können, ( get(tense, Pairs, past) ; has(perfect, Pairs) ) )
    ),
    !.

% "Darf nach dem Eingriff nicht fahren", but "sucht nicht nach dem Fehler".
after_event(Tree, Pairs) :-
    once(wording(Tree, node(prep, Own))),
    get(prep, Own, nach),
    \+ has(position, Own),
    get(object, Own, node(Kind, Object)),
    (   Kind == amount
    ;   Kind == noun, has(negated, Pairs), has(det, Object), \+ under_negation(node(Kind, Object))
    ),
    main_verb(Pairs, Verb),
    \+ selects(nach, _, Verb),
    !.

%!  sets_scene(+Modifier, +Clause:list) is semidet.
%
%   It comes before "nicht": "darf hier nicht rauchen" and "ist in Bern nicht verfügbar", but "ist
%   nicht hier".

sets_scene(Tree, Pairs) :-
    once(wording(Tree, First)),
    main_verb(Pairs, Verb),
    (   First = node(prep, Own)
    ->  Verb == sein,
        get(complement, Pairs, node(adjective, _)),
        get(prep, Own, Word),
        memberchk(Word, [an, auf, bei, für, in]),
        \+ has(adverb, Own),
        \+ ( get(object, Own, Object), under_negation(Object) )
    ;   adverb_word(First, Word),
        (   memberchk(Word, [dort, hier])
        ->  true
        ;   adverb_class(Word, Class),
            (   Class == respect
            ->  true
            ;   Class == setting,
                once(( member(Key, [complement, modal, object]), has(Key, Pairs) ))
            )
        ),
        \+ ( placed_verb(Verb), \+ has(complement, Pairs), \+ adverb_class(Word, respect) )
    ).

% "Kommt später an als der Zug", if only the right bracket comes between.
comparison_last(Pairs, Placed0, Placed) :-
    (   selectchk(ends-node(Kind, Own), Placed0, Others),
        selectchk(than-Than, Own, Rest),
        \+ ( member(Field-_, Others), \+ memberchk(Field, [front, times, mids]) ),
        \+ ( member(Key, [object, complement]), has(Key, Pairs) ),
        \+ ( member(Key-Value, Rest), Value == weniger, Key \== Kind ),
        value(degree, Rest, comparative, Degree),
        ( Degree == equal -> Word = wie ; Word = als ),
        standard(Than, Word, Standard)
    ->  append(Others, [ends-node(Kind, [degree-Degree|Rest]), extraposed-Standard], Placed)
    ;   Placed = Placed0
    ).

standard(node(Kind, Pairs), Word, Standard) :-
    (   Kind == clause
    ->  Standard = node(subordinate, [conjunction-Word, clause-node(Kind, Pairs)])
    ;   memberchk(Kind, [noun, name, pronoun, ref]),
        value(case, Pairs, nominative, Case),
        Standard = node(prep, [prep-Word, object-node(Kind, Pairs), case-Case])
    ).

behind_verb(Field0-Tree, Field-Tree) :-
    ( Field0 == front -> Field = times ; Field = Field0 ).

field_list(Placed, Context, Field) -->
    (   { memberchk(Field-_, Placed) }
    ->  { in_field(Placed, Field, Context, Descriptions) },
        [Field-Descriptions]
    ;   []
    ).

in_field([], _, _, []).
in_field([Own-Tree|Placed], Field, Context, Descriptions) :-
    (   Own == Field
    ->  modifier(Context, Tree, Description),
        Descriptions = [Description|Rest]
    ;   Descriptions = Rest
    ),
    in_field(Placed, Field, Context, Rest).

modifier(Context, completing(Clause), Description) :-
    !,
    described(Clause, Context, Inner),
    set_off(Clause, both(Inner, fd([role-complement])), Description).
modifier(Context, Tree, Description) :-
    each_wording(adverbial, Tree, Context, Description).

adverbial(Tree, Context, Description) :-
    (   Tree = node(Kind, Pairs), own_preposition(Kind, Pairs, Word)
    ->  copied([parenthetical], Pairs, Keys, []),
        modifier_described(node(prep, [prep-Word, object-Tree|Keys]), Context, Description)
    ;   Tree = text(Text), is_clause(Tree)
    ->  Description = fd([lex-Text, punctuation-fd([before-(','), after-(',')])])
    ;   modifier_described(Tree, Context, Description)
    ).

% A bare date or time says when: "am 9. März", "im März", "um 14:30 Uhr".
own_preposition(Kind, Pairs, Word) :-
    memberchk(Kind, [date, time]),
    \+ has(from_now, Pairs),
    (   has(to, Pairs) -> Word = von
    ;   Kind == time -> Word = um
    ;   ( get(precision, Pairs, year) ; get(date, Pairs, date(_, none, _)) ) -> fail
    ;   ( get(precision, Pairs, month) ; get(date, Pairs, date(_, _, none)) ) -> Word = in
    ;   Word = an
    ).
