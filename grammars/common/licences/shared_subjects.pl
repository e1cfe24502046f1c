:- module(common_shared_subjects, [may_share_subject/2]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(phrases).
:- use_module(statements).

/** <module> The licence for two clauses to say their subject once

The keys of two clauses go in. "A man left" and "a man came" share nothing, since these may be two
men.
*/

%!  may_share_subject(+Clause:list, +Next:list) is semidet.
%
%   Both are plain statements about the same thing, and the first has a clear end.
%
%   Yes: Every pupil arrived and waited.
%   No:  A dog barked and slept.
%   No:  Students complained and waited.
%   No:  Ann said that Bob left and laughed.

may_share_subject(Pairs, Others) :-
    theme(Pairs, _, Theme),
    theme(Others, _, Other),
    same(Theme, Other),
    plain(Pairs),
    plain(Others),
    ( verb_is(weather_verb, Pairs) -> weather(Others) ; \+ verb_is(weather_verb, Others) ),
    (   referring(Theme)
    ->  true
    ;   ( universal(Theme) ; generic(Theme, Pairs), generic(Theme, Others) )
    ->  operator_free(node(clause, Pairs)),
        operator_free(node(clause, Others))
    ),
    \+ get(elaborated, Others, theme),
    \+ open_ended(node(clause, Pairs)).

% The "it" of "it rained" is not that of "it broke".
weather(Pairs) :-
    (   verb_is(weather_verb, Pairs)
    ->  true
    ;   after_verb(Pairs, [_-Phrase]),
        ( Phrase = text(Word) ; Phrase = node(adjective, Own), get(adjective, Own, Word) ),
        weather_adjective(Word)
    ).

plain(Pairs) :-
    mood(node(clause, Pairs), statement),
    \+ has(existential, Pairs),
    \+ modified(Pairs, front, _),
    known(node(clause, Pairs)).
