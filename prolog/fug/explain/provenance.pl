:- module(fug_provenance,
          [ traced_slot/5,
            stated_feature/3,
            identity_of/2,
            pattern_text/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../unify/description/records').
:- use_module('../unify/description/steps').
:- use_module('../unify/description/values').

/** <module> Provenance: which step wrote a feature's value

A slot goes in. Out come its value and the steps that wrote it: for a verb's `number`, the
conflation with the subject's, then the input.
*/

%!  traced_slot(+Node, +Slot, -Writers:list, -End:pair, -Value) is det.
%
%   Value is in a slot of a finished description, or stays unbound. Writers made the conflations on
%   the way to End, which is Node-Slot, and last of all the value.

traced_slot(Node, Slot, Writers, End, Value) :-
    arg(Slot, Node, Feature),
    (   standing(Feature, Held, Writer)
    ->  (   Held = to(Target, TargetSlot)
        ->  Writers = [Writer|Rest],
            traced_slot(Target, TargetSlot, Rest, End, Value)
        ;   Writers = [Writer],
            End = Node-Slot,
            ( Held = open(Open) -> shown(Open, Value) ; Value = Held )
        )
    ;   Writers = [],
        End = Node-Slot
    ).

standing(Feature, Held, Writer) :-
    nonvar(Feature),
    Feature = f(Value, Step, Older),
    (   Step \== input,
        retracted(Step)
    ->  standing(Older, Held, Writer)
    ;   Held = Value,
        Writer = Step
    ).

%!  stated_feature(+Grammar, ?Slot, -Name) is nondet.
%
%   Slot holds a feature that a grammar's writer knows as Name.

stated_feature(_, Slot, pattern) :-
    slot(pattern, Slot).
stated_feature(Grammar, Slot, Name) :-
    Grammar:feature(Name, Slot).

%!  identity_of(+Node, -Representative) is det.
%
%   Representative is the same term for all the descriptions that were conflated with Node.

identity_of(Node, Representative) :-
    slot(identity, Slot),
    traced_slot(Node, Slot, _, Representative-_, _).

%!  pattern_text(+Members, -Text:string) is det.

pattern_text(Members, Text) :-
    maplist(member_text, Members, Texts),
    atomic_list_concat(Texts, ', ', Joined),
    atomics_to_string(['[', Joined, ']'], Text).

member_text(Member, Text) :-
    (   atom(Member)
    ->  Text = Member
    ;   Member = word(Word)
    ->  atomic_list_concat(['"', Word, '"'], Text)
    ;   Member = member(Text, _, _)
    ->  true
    ;   Member =.. [Kind, Label|_],
        atomic_list_concat([Kind, '(', Label, ')'], Text)
    ).
