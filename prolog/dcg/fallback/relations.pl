:- module(dcg_relations,
          [ relation/2
          ]).

/** <module> Library predicates as relations that run in any direction

A goal such as foldl(Goal, List, V0, V) goes in, and the bodies of plain clauses for it come out.
They have all the answers of the library's own, and may have more, since the parser checks each text.

In a body, '$built_in'(Goal) is the library's own Goal, and '$doubt' marks an unlikely choice.
*/

%!  relation(?Head, -Body) is nondet.

relation(append([], L, L), true).
relation(append([X|Xs], L, [X|Ys]), append(Xs, L, Ys)).
relation(append([], []), true).
relation(append([L|Ls], All), (append(L, Rest, All), append(Ls, Rest))).
relation(member(X, [X|_]), true).
relation(member(X, [_|Xs]), member(X, Xs)).
relation(memberchk(X, Xs), member(X, Xs)).
relation(select(X, [X|Xs], Xs), true).
relation(select(X, [Y|Xs], [Y|Ys]), select(X, Xs, Ys)).
relation(selectchk(X, Xs, Ys), select(X, Xs, Ys)).
relation(pairs_keys_values([], [], []), true).
relation(pairs_keys_values([K-V|Ps], [K|Ks], [V|Vs]), pairs_keys_values(Ps, Ks, Vs)).
relation(pairs_keys(Pairs, Keys), pairs_keys_values(Pairs, Keys, _)).
relation(pairs_values(Pairs, Values), pairs_keys_values(Pairs, _, Values)).
relation(maplist(_, []), true).
relation(maplist(G, [X|Xs]), (call(G, X), maplist(G, Xs))).
relation(maplist(_, [], []), true).
relation(maplist(G, [X|Xs], [Y|Ys]), (call(G, X, Y), maplist(G, Xs, Ys))).
relation(maplist(_, [], [], []), true).
relation(maplist(G, [X|Xs], [Y|Ys], [Z|Zs]), (call(G, X, Y, Z), maplist(G, Xs, Ys, Zs))).
relation(foldl(_, [], V, V), true).
relation(foldl(G, [X|Xs], V0, V), (call(G, X, V0, V1), foldl(G, Xs, V1, V))).
relation(foldl(_, [], [], V, V), true).
relation(foldl(G, [X|Xs], [Y|Ys], V0, V), (call(G, X, Y, V0, V1), foldl(G, Xs, Ys, V1, V))).
relation(include(_, [], []), true).
relation(include(G, [X|Xs], [X|Ys]), (\+ \+ call(G, X), include(G, Xs, Ys))).
relation(include(G, [X|Xs], Ys), (\+ call(G, X), include(G, Xs, Ys))).
relation(exclude(_, [], []), true).
relation(exclude(G, [X|Xs], [X|Ys]), (\+ call(G, X), exclude(G, Xs, Ys))).
relation(exclude(G, [X|Xs], Ys), (\+ \+ call(G, X), exclude(G, Xs, Ys))).
relation(delete([], _, []), true).
relation(delete([X|Xs], E, [X|Ys]), (X \= E, delete(Xs, E, Ys))).
relation(delete([X|Xs], E, Ys), (\+ X \= E, delete(Xs, E, Ys))).
relation(subtract([], _, []), true).
relation(subtract([X|Xs], Es, [X|Ys]), (\+ memberchk(X, Es), subtract(Xs, Es, Ys))).
relation(subtract([X|Xs], Es, Ys), (member(X, Es), subtract(Xs, Es, Ys))).
relation(Goal, (Guess, '$built_in'(Goal))) :-
    tidies(Goal, From, To),
    ( Guess = (From = To) ; Guess = true ).
% library(dcg/high_order)
relation(sequence(_, [], S, S), true).
relation(sequence(G, [X|Xs], S0, S), (call(G, X, S0, S1), sequence(G, Xs, S1, S))).
relation(sequence(_, _, [], S, S), true).
relation(sequence(G, _, [X], S0, S), call(G, X, S0, S)).
relation(sequence(G, Between, [X, Y|Ys], S0, S),
         (call(G, X, S0, S1), phrase(Between, S1, S2), sequence(G, Between, [Y|Ys], S2, S))).
relation(sequence(Open, G, Between, Close, Xs, S0, S),
         (phrase(Open, S0, S1), sequence(G, Between, Xs, S1, S2), phrase(Close, S2, S))).
relation(optional(Match, _, S0, S), phrase(Match, S0, S)).
relation(optional(_, Default, S0, S), phrase(Default, S0, S)).
% library(dcg/basics). One space stands for all layout.
relation(blank([0'\s|S], S), true).
relation(white([0'\s|S], S), true).
relation(blanks([0'\s|S], S), true).
relation(blanks(S, S), '$doubt').
relation(whites(S0, S), blanks(S0, S)).
relation(eol([0'\n|S], S), true).
relation(eol([], []), true).
relation(blanks_to_nl(S0, S), eol(S0, S)).
relation(eos([], []), true).
relation(remainder(Rest, Rest, []), true).
relation(string(Codes, S0, S), append(Codes, S, S0)).
relation(string_without(_, Codes, S0, S), append(Codes, S, S0)).
relation(nonblank(C, [C|S], S), code_type(C, graph)).
relation(nonblanks(Codes, S0, S), append(Codes, S, S0)).
relation(digit(C, [C|S], S), code_type(C, digit)).
relation(digits([], S, S), true).
relation(digits([C|Cs], [C|S0], S), (code_type(C, digit), digits(Cs, S0, S))).
relation(alpha_to_lower(C, [C|S], S), true).
relation(prolog_var_name(Name, S0, S), (atom_codes(Name, Codes), append(Codes, S, S0))).

% What these give is the likeliest guess at what they were given.
tidies(sort(From, To), From, To).
tidies(sort(_, _, From, To), From, To).
tidies(msort(From, To), From, To).
tidies(keysort(From, To), From, To).
tidies(predsort(_, From, To), From, To).
tidies(list_to_set(From, To), From, To).
tidies(flatten(From, To), From, To).
