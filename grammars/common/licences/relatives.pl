:- module(common_relative_licences, [may_host/1, may_detach/2]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(phrases).
:- use_module(statements).

/** <module> Licences to make and to detach a relative clause

A phrase and a clause about it go in. "We visited Bern" and "Bern is small" may be "We visited Bern,
which is small".
*/

%!  may_host(+Phrase) is semidet.
%
%   A relative clause would stand next to the head of Phrase.
%
%   Yes: We visited Bern, which is small.
%   No:  We visited the mill near Bern, which is small.

may_host(Phrase) :-
    known(Phrase),
    \+ postmodified(Phrase),
    \+ ( sense(Phrase, Sense), coordination(Sense, _, _) ).

%!  may_detach(+Phrase, +Clause) is semidet.
%
%   A later sentence can name Phrase again, so its relative clause may become one.
%
%   Yes: We bought a pump. The pump is old.
%   No:  We did not buy a pump. The pump is old.

may_detach(Phrase, Clause) :-
    known(Clause),
    (   referring(Phrase)
    ->  true
    ;   scope_free(Phrase),
        Clause = node(clause, Pairs),
        \+ has(modal, Pairs),
        \+ verb_is(catenative_verb, Pairs),
        operator_free(Clause),
        forall(theme(Pairs, _, Theme), scope_free(Theme))
    ).
