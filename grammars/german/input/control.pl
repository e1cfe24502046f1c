:- encoding(utf8).
:- module(german_control, [with_controllers/3, asked/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../government', [recipient_case/2]).
:- use_module(verbs, [main_verb/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).

/** <module> Who an infinitive speaks of

The keys of a clause go in. They come out with a `controller` on each reflexive infinitive among the
modifiers and within the phrases, so that it agrees: "Ich gehe, ohne mich umzudrehen".
*/

%!  with_controllers(+Verb, +Pairs0, -Pairs) is det.

with_controllers(Verb, Pairs0, Pairs) :-
    (   surface_subject(Pairs0, _, Key),
        get(Key, Pairs0, Subject)
    ->  maplist(in_part(Verb, Pairs0, Subject), Pairs0, Pairs)
    ;   Pairs = Pairs0
    ).

in_part(Verb, Pairs, Subject, Key-Value0, Key-Value) :-
    (   Key == modifiers
    ->  maplist(in_modifier(Verb, Pairs, Subject), Value0, Value)
    ;   % clauses.pl sees to an infinitive that is itself the object.
        memberchk(Key, [object, complement]), Value0 \= node(clause, _)
    ->  controlled(Subject, Value0, Value)
    ;   Value = Value0
    ).

% Wir bitten dich darum, dich zu melden.
in_modifier(Verb, Pairs, Subject, Tree0, Tree) :-
    (   Tree0 = node(prep, Own), \+ get(prep, Own, ohne), recipient_case(Verb, accusative),
        member(Key, [recipient, object]), get(Key, Pairs, Asked)
    ->  controlled(Asked, Tree0, Tree)
    ;   controlled(Subject, Tree0, Tree)
    ).

controlled(Doer, Term0, Term) :-
    (   nonvar(Term0), Term0 = node(clause, Own)
    ->  (   get(form, Own, infinitive), \+ has(subject, Own), \+ has(controller, Own),
            get(verb, Own, text(Verb)), sub_atom(Verb, 0, _, _, 'sich ')
        ->  Term = node(clause, [controller-Doer|Own])
        ;   Term = Term0
        )
    ;   compound(Term0), \+ memberchk(Term0, [text(_), node(quote, _), host(_, _), hole(_, _)])
    ->  Term0 =.. [Name|Arguments0],
        maplist(controlled(Doer), Arguments0, Arguments),
        Term =.. [Name|Arguments]
    ;   Term = Term0
    ).

%!  asked(+Clause:list, -Recipient) is semidet.
%
%   It is the recipient who does what the clause's infinitive says, and not the subject.

asked(Pairs, Recipient) :-
    get(recipient, Pairs, Recipient),
    main_verb(Pairs, Verb),
    \+ memberchk(Verb, [ anbieten, drohen, garantieren, gestehen, schwören, versichern, versprechen,
                         zusagen, zusichern ]).
