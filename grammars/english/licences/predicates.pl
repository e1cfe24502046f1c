:- module(english_predicates,
          [may_join_predicates/2, may_link_predicates/2, stays_in_front/2]).
:- use_module('../input/positions').
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(circumstances).
:- autoload(borrowed_objects, [cannot_borrow/3, cannot_link/2]).
:- autoload(verbs_as_adjectives, [stays_a_verb/2]).
:- autoload('../conditions', [recipient_form/5]).
:- use_module(final_modifiers).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/forms').
:- use_module('words/function_words').
:- use_module('words/verbs').
:- autoload('words/fixed_pairs', [fixed_pair/3]).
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
%   No:  You can drink and drive.
%   No:  We shipped no orders and canceled orders.
%   No:  You can view the file and cannot edit the file.

may_join_predicates(Pairs, Others) :-
    may_link_predicates(Pairs, Others),
    stay_behind(Pairs, Others),
    \+ verb_as_adjective(Pairs, Others),
    \+ verb_as_complement(Pairs, Others),
    \+ paired_verbs(Pairs, Others),
    ( performed(Others) -> value(tense, Pairs, present, present) ; true ),
    (   has(negated, Others), \+ has(negated, Pairs)
    ->  \+ ( get(modal, Pairs, Modal), \+ necessity_modal(Modal), has(modal, Others) ),
        \+ ( has(object, Pairs), alike(object, Pairs, Others) )
    ;   true
    ).

% "hit and ran", "can drink and drive"
paired_verbs(Pairs, Others) :-
    \+ complemented(Pairs),
    \+ has(modifiers, Pairs),
    get(verb, Pairs, text(Verb)),
    get(verb, Others, text(Next)),
    fixed_pair(Verb, Next, verbs).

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

% The second verb could be one more adjective: "The rope was wet and tangled".
verb_as_complement(Pairs, Others) :-
    get(complement, Pairs, Complement),
    once(( wording(Complement, Wording),
           ( Wording = node(adjective, _) ; Wording = text(Text), \+ name_like(Text) ) )),
    \+ auxiliary(Others),
    \+ has(negated, Others),
    \+ complemented(Others),
    \+ stays_a_verb(Pairs, Others).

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
    once(own_role(Role, Phrase, Pairs, Others)),
    \+ ( part(Phrase, node(_, Compared)), has(than, Compared), open_comparison(Pairs) ).

own_role(subject, _, Pairs, _) :-                               % was seen and fined by the court
    ( surface_subject(Pairs, active, _) ; has(subject, Pairs) ).
own_role(recipient, Phrase, Pairs, Others) :-                   % sold the car and lent it to Bob
    (   bare_recipient(Others)
    ->  own_role(object, Phrase, Pairs, Others)
    ;   ( has(recipient, Pairs) ; undirected(Pairs) )
    ).
own_role(object, Phrase, Pairs, Others) :-
    ( closed_off(Pairs) ; cannot_borrow(Pairs, Others, Phrase) ).
own_role(complement, Phrase, Pairs, _) :-
    ( closed_off(Pairs) ; cannot_link(Pairs, Phrase) ).

% Its verb is passive, or something follows it.
closed_off(Pairs) :-
    (   complemented(Pairs)
    ;   \+ surface_subject(Pairs, active, _)
    ;   required_modifier(Pairs, Modifier), position(Modifier, end)
    ).

%   A joined predicate keeps its recipient before its object, unless that may be a pronoun.
%
%   Yes: Ann bought flowers and gave Bob a book.
%   No:  Ann bought flowers and gave a book to Bob.

bare_recipient(Pairs) :-
    surface_subject(Pairs, active, _),
    get(verb, Pairs, text(Verb)),
    value(object, Pairs, none, Object),
    forall(wording(Object, Wording),
           (   object_features(Wording, Category, Form),
               \+ recipient_form(Verb, Category, Form, [], prep)
           )).

object_features(none, [], []).
object_features(text(_), np, []).
object_features(node(Kind, _), Category, Form) :-
    ( Kind == clause -> Category = clause ; Category = np ),
    ( memberchk(Kind, [pronoun, ref]) -> Form = pronoun ; Form = [] ).

open_comparison(Pairs) :-
    part(node(clause, Pairs), node(_, Inner)),
    get(degree, Inner, comparative),
    \+ has(than, Inner).
