:- module(english_predicates,
          [may_join_predicates/2, may_link_predicates/2, stays_in_front/2]).
:- use_module('../input/positions').
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(circumstances).
:- autoload(borrowed_objects, [cannot_borrow/3, stays_a_verb/2]).
:- use_module(final_modifiers).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/forms').
:- use_module('words/function_words').
:- use_module('words/verbs').
:- use_module(library(lists), [member/2]).

/** <module> Licences to join the predicates of two clauses that may share their subject

The keys of two clauses go in. "Ann sat down" and "Ann sighed" may be "Ann sat down and sighed".
*/

%!  may_join_predicates(+Clause:list, +Next:list) is semidet.
%
%   With "and" between the predicates, neither seems to lend anything to the other.
%
%   Yes: Ann arrived on Monday and left on Friday.
%   No:  Ann bought the house and sold the car in 2020.
%   No:  We will refund the fee and close the account if you ask.
%   No:  Ann called and thanked Bob.
%   No:  Ann wrote and will publish the book.
%   No:  Ann often calls and sometimes visits Bob.
%   No:  We shipped the order on Monday and thank you.
%   No:  We shipped no orders and canceled orders.
%   No:  You can view the file and cannot edit the file.

may_join_predicates(Pairs, Others) :-
    may_link_predicates(Pairs, Others),
    stay_behind(Pairs, Others),
    \+ verb_as_adjective(Pairs, Others),
    \+ verb_as_complement(Pairs, Others),
    ( performed(Others) -> value(tense, Pairs, present, present) ; true ),
    (   has(negated, Others), \+ has(negated, Pairs)
    ->  \+ ( has(modal, Pairs), has(modal, Others) ),
        \+ ( has(object, Pairs), alike(object, Pairs, Others) )
    ;   true
    ).

performed(Pairs) :-
    verb_is(performative_verb, Pairs),
    value(tense, Pairs, present, present),
    \+ auxiliary(Pairs),
    get(subject, Pairs, node(pronoun, Speaker)),
    get(pronoun, Speaker, Word),
    memberchk(Word, ['I', we]).

% The second verb could describe its bare object, which then falls under the first one's "no".
verb_as_adjective(Pairs, Others) :-
    get(tense, Others, past),
    get(object, Pairs, Object),
    \+ operator_free(Object),
    after_verb(Others, [object-Other]),
    once(( wording(Other, Wording), bare(Wording) )),
    \+ alike(verb, Pairs, Others),
    \+ verb_is(plain_participle, Others).

% The second verb could be one more adjective after "was": "The rope was wet and tangled".
verb_as_complement(Pairs, Others) :-
    verb_is(==(be), Pairs),
    get(complement, Pairs, Complement),
    once(( wording(Complement, Wording), ( Wording = node(adjective, _) ; Wording = text(_) ) )),
    get(tense, Others, past),
    \+ auxiliary(Others),
    \+ has(negated, Others),
    \+ complemented(Others),
    \+ stays_a_verb(Complement, Others).

%!  may_link_predicates(+Clause:list, +Next:list) is semidet.
%
%   The same for "but" and "and then", which keep a time or a place from reaching back.
%
%   Yes: You can view the file but cannot edit the page.
%   No:  Ann did not call and then left.

may_link_predicates(Pairs, Others) :-
    stays_in_front(Pairs, Others),
    \+ governed(Pairs, Others),
    \+ ( modified(Others, end, Modifier), Modifier = node(Kind, _),
         memberchk(Kind, [subordinate, clause]) ),
    forall(( after_verb(Others, Phrases), member(Role-Phrase, Phrases) ),
           own_participant(Role, Phrase, Pairs, Others)).

%!  stays_in_front(+Clause:list, +Next:list) is semidet.
%
%   What precedes the first verb is matched by something before the second.
%
%   Yes: Ann never smokes and often runs.
%   No:  Ann probably left and slept.

stays_in_front(Pairs, Others) :-
    ( has(negated, Pairs) -> has(negated, Others) ; true ),
    forall(( modified(Pairs, Position, Modifier), Position \== end ),
           (   how_often(Modifier),
               required_modifier(Others, Other),
               position(Other, Own),
               Own \== end,
               how_often(Other)
           ->  true
           ;   circumstance(Modifier, manner),
               has_own(manner, Others)
           )),
    % "sells no tea and sells any coffee"
    (   operator_free(node(clause, Pairs))
    ->  true
    ;   has(negated, Others)
    ->  true
    ;   \+ ( part(node(clause, Others), node(_, Inner)), member(_-Word, Inner), atom(Word),
             polarity_item(Word) )
    ).

how_often(Modifier) :-
    circumstance(Modifier, Class),
    memberchk(Class, [habit, frequency]).

governed(Pairs, Others) :-
    \+ auxiliary(Others),
    \+ has(negated, Others),
    get(verb, Others, Verbs),
    wording(Verbs, Wording),
    ( coordination(Wording, _, [text(Verb)|_]) -> true ; Wording = text(Verb) ),
    value(tense, Others, present, Tense),
    looks_governed(Pairs, Verb-Tense).

% A participant of the second clause is not taken for one that the first lacks.
own_participant(Role, Phrase, Pairs, Others) :-
    surface_subject(Pairs, Voice, _),
    (   Role == subject                                         % was seen and fined by the court
    ->  ( Voice == active -> true ; has(subject, Pairs) )
    ;   Role == recipient                                       % sold the car and lent it to Bob
    ->  ( has(recipient, Pairs) -> true ; undirected(Pairs) )
    ;   (   complemented(Pairs) ; Voice \== active
        ;   required_modifier(Pairs, Modifier), position(Modifier, end)
        ;   Role == complement ; verb_is(==(be), Others)
        ;   cannot_borrow(Pairs, Others, Phrase)
        )
    ->  true
    ),
    \+ ( part(Phrase, node(_, Compared)), has(than, Compared), open_comparison(Pairs) ).

open_comparison(Pairs) :-
    part(node(clause, Pairs), node(_, Inner)),
    get(degree, Inner, comparative),
    \+ has(than, Inner).
