:- module(dcg_toplevel_phrases,
          [ offer_to_user/1
          ]).
:- use_module('../run/natives', [native_label/3]).
:- use_module('../run/programs', [grammar_part/3]).

/** <module> A grammar's own predicates at the toplevel

A loaded grammar goes in. After that, `phrase(np(X), [john])` at the prompt runs its rules as they
were written.
*/

:- dynamic offered/1.                   % Name/Arity

%!  offer_to_user(+Module) is det.
%
%   Replaces the predicates of the grammar before. A name that `user` already knows is left alone.

offer_to_user(Module) :-
    forall(retract(offered(Indicator)), abolish(user:Indicator)),
    grammar_part(Module, written, _),
    forall(( native_label(Module, Name, Label),
             ( Label = _//Visible -> Arity is Visible + 2 ; Label = _/Arity ),
             functor(Head, Name, Arity),
             \+ predicate_property(user:Head, visible)
           ),
           ( assertz(user:(Head :- Module:Head)),
             compile_predicates([user:Name/Arity]),
             assertz(offered(Name/Arity))
           )).
