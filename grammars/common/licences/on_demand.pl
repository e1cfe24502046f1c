:- module(common_on_demand, [licence_request/3, is_granted/1]).
:- use_module('../packing').
:- use_module('../language').

/** <module> Licences that are looked into only when revision wants the rewording

Most sentences are never revised, so they need not load the licences. A request such as
passive(Clause) goes into the description as text, and the rule for the passive tests it.
*/

%!  licence_request(+Request, +Entities, -Value) is semidet.
%
%   Value is for is_granted/1. Entities are known only while the input is prepared, so where
%   there are any, Request is settled at once.

licence_request(Request, Entities, Value) :-
    (   Entities == t
    ->  packed(Request, Value)
    ;   granted(Request),
        Value = yes
    ).

%!  is_granted(+Request) is semidet.
%
%   Request is a term, or a Value from licence_request/3.

is_granted(Value) :-
    (   Value == yes
    ->  true
    ;   atom(Value)
    ->  packed(Request, Value),
        granted(Request)
    ;   granted(Value)
    ).
