"""DCGs as people write them. Each lists meanings with all their texts, which must parse back."""

import itertools

import pytest

import redraft

# A line `% MEANING: TEXT | TEXT` is a case. With no text, none must exist; with a last `...`, the
# texts are only the first of endlessly many.
STYLES = {
    "a list of complements walked by a chain rule": """
        s/decl(S) --> Subject, vp([Subject])/S.
        vp(Left)/S --> v(Frame)/S, vp1(Frame)/Left.
        vp([Subject])/S --> v([Subject])/Inner, aux(Inner)/S.
        vp1([C|Frame])/Left --> vp1(Frame)/Left, C.
        vp1(Left)/Left.
        aux(S)/S.
        aux(A)/Z --> adv(A)/B, aux(B)/Z.
        v([np(_)/O, p/up, np(sg)/S])/ring(S, O) --> [rings].
        v([np(sg)/S])/leave(S) --> [leaves].
        np(sg)/ann --> [ann].
        np(pl)/cabs --> [cabs].
        p/up --> [up].
        adv(S)/often(S) --> [often].
        % decl(ring(ann,cabs)): ann rings up cabs
        % decl(often(often(leave(ann)))): ann leaves often often
        % decl(leave(cabs)):
    """,
    "quantifiers, whose variables stay distinct": """
        :- op(500, xfy, &).
        s(S) --> np(X, Scope, S), vp(X, Scope).
        np(X, Scope, S) --> det(X, R, Scope, S), n(X, N), relative(X, N, R).
        np(ann, S, S) --> [ann].
        vp(X, S) --> [sees], np(Y, see(X, Y), S).
        vp(X, run(X)) --> [runs].
        relative(X, N, N & S) --> [that], vp(X, S).
        relative(_, N, N) --> [].
        det(X, R, S, all(X, R, S)) --> [every].
        n(X, dog(X)) --> [dog].
        % all(A,dog(A)&run(A),see(A,ann)): every dog that runs sees ann
        % all(A,dog(A),see(ann,A)): ann sees every dog
        % all(A,dog(A),run(B)):
    """,
    "lambda terms that would give a cyclic answer": """
        s(S) --> np(VP^S), vp(VP).
        vp(X^S) --> [is], np((X^P)^some(X, S, P)).
        vp(X^run(X)) --> [runs].
        np((X^S)^S) --> [X], { member(X, [bo, al]) }.
        np((X^S)^some(X, cook(X), S)) --> [a, cook].
        % run(al): al runs
        % cook(al): al is a cook
    """,
    "feature lists, with the meaning built last": """
        t(M) --> s([sem:M]).
        s([sem:M]) --> np([num:N, sem:A]), vp([num:N, sem:B]), { join(M, [np:A, vp:B]) }.
        np([num:pl, sem:M]) -->
            np([num:sg, sem:A]), [and], np([num:_, sem:B]), { join(M, [np:A, np:B]) }.
        np([num:sg, sem:M]) --> { entry([name:M, words:Words]) }, Words.
        vp([num:N, sem:lam(X, M)]) -->
            { entry([verb:V, num:N, words:Words]) }, Words, { M =.. [V, X] }.
        join(app(A, B), [np:A, vp:B]).
        join(and(A, B), [np:A, np:B]).
        entry([name:al, words:[al]]).
        entry([name:al, words:[big, al]]).
        entry([name:bo, words:[bo]]).
        entry([verb:sing, num:pl, words:[sing]]).
        % app(and(al,bo),lam(A,sing(A))): al and bo sing | big al and bo sing
    """,
    "an accumulator": """
        e(E) --> t(T), rest(T, E).
        rest(A, E) --> [-], t(T), rest(minus(A, T), E).
        rest(E, E) --> [].
        t(E) --> ['('], e(E), [')'].
        t(N) --> [N], { integer(N) }.
        % minus(minus(1,2),3): 1 - 2 - 3 | ...
        % minus(1,minus(2,3)): 1 - ( 2 - 3 ) | ...
        % minus(1,x):
    """,
    "levels of precedence as a number": """
        e(E) --> e(1, E).
        e(P, E) --> { P < 3 }, e(P, A), [Op], { op(Op, P), Q is P + 1 }, e(Q, B),
            { E =.. [Op, A, B] }.
        e(P, E) --> { P < 3, Q is P + 1 }, e(Q, E).
        e(3, N) --> [N], { number(N) }.
        op(+, 1).
        op(*, 2).
        % 1+2*3+4: 1 + 2 * 3 + 4
        % (1+2)*3:
    """,
    "left recursion behind an empty daughter": """
        n(n(As, N)) --> adjectives(As), n(N), [nearby].
        n(dog) --> [dog].
        adjectives([]) --> [].
        adjectives([red|As]) --> [red], adjectives(As).
        % n([red],n([],dog)): red dog nearby nearby
    """,
    "empty rules inside mutual left recursion": """
        s(f(V, S)) --> v(V), s(S), [b].
        s(e) --> [].
        v(g(T, S)) --> t(T), [a], s(S).
        v(e) --> [].
        t(S) --> s(S), [c].
        t(t(V)) --> v(V), [d].
        % f(g(e,e),e): c a b
        % f(e,f(e,e)): b b
    """,
    "a cycle of rules with no words": """
        a(X) --> b(X).
        b(X) --> a(X).
        b(w) --> [w].
        % w: w
        % v:
    """,
    "a deadlock that recursion hides": """
        s(M) --> a(X, Y, M), b(X, Y).
        a(X, Y, f(X)) --> [a], c(Y).
        a(X, Y, h(M)) --> [h], a(X, Y, M).
        b(X, g(X)) --> [b].
        c(g(X)) --> [g], c(X).
        c(z) --> [z].
        % h(h(f(g(z)))): h h a g g z b
    """,
    "a test that waits for its caller": """
        s(S) --> np(N, X), vp(N, X, S).
        vp(N, X, S) --> v(M, X, S), { N == M }.
        v(sg, X, run(X)) --> [runs].
        v(pl, X, run(X)) --> [run].
        np(sg, al) --> [al].
        np(pl, and(A, B)) --> np(sg, A), [and], np(_, B).
        % run(al): al runs
        % run(and(al,al)): al and al run
    """,
    "gaps": """
        q(who(X, S)) --> [who], s(S, [gap(X)], []).
        s(S, G0, G) --> np(X, G0, G1), vp(X, S, G1, G).
        np(X, [gap(X)|G], G) --> [].
        np(al, G, G) --> [al].
        vp(X, see(X, Y), G0, G) --> [sees], np(Y, G0, G).
        vp(X, think(X, S), G0, G) --> [thinks], s(S, G0, G).
        % who(A,think(al,see(A,al))): who al thinks sees al
        % who(A,see(al,al)):
    """,
    "a store of quantifiers": """
        s(LF) --> np(X, A), [sees], np(Y, B), { append(A, B, Qs), scope(Qs, see(X, Y), LF) }.
        np(X, [q(D, X, dog(X))]) --> [D, dog], { memberchk(D, [every, a]) }.
        scope([], P, P).
        scope(Qs, P, LF) :- select(q(D, X, R), Qs, Rest), scope(Rest, P, S), LF =.. [D, X, R, S].
        % a(A,dog(A),every(B,dog(B),see(B,A))): every dog sees a dog
    """,
    "arithmetic": """
        number(N) --> tens(T), ( digit(D), { N is T + D } | { N = T } ).
        number(N) --> digit(N).
        tens(20) --> [twenty].
        digit(N) --> [Word], { nth1(N, [one, two, three], Word) }.
        % 23: twenty three
        % 20: twenty
        % 24:
        % many:
    """,
    "a count written for generation": """
        as(0) --> [].
        as(N) --> { N > 0, M is N - 1 }, [a], as(M).
        % 3: a a a
    """,
    "a count written for parsing": """
        as(0) --> [].
        as(N) --> [a], as(M), { N is M + 1 }.
        % 5: a a a a a | ...
    """,
    "a cut that hides a reading": """
        np(name(X)) --> [X], { name(X) }, !.
        np(noun(X)) --> [X], { noun(X) }.
        name(bill).
        noun(bill).
        noun(cat).
        % name(bill): bill
        % noun(cat): cat
        % noun(bill):
    """,
    "conditions, negation and morphology": """
        s(is(X, N, A)) --> [W], { form(X, N, W) }, ( { N = sg } -> [is] ; [are] ), adjective(A).
        adjective(A) --> [A], { \\+ noun(A) }.
        form(man, pl, men) :- !.
        form(X, sg, X) :- noun(X).
        form(X, pl, W) :- noun(X), X \\= man, atom_concat(X, s, W).
        noun(man).
        noun(dog).
        % is(man,pl,tall): men are tall
        % is(dog,pl,tall): dogs are tall
        % is(dog,sg,tall): dog is tall
        % is(dog,sg,man):
    """,
    "options": """
        order(go) --> ( [] | [please] ), ( [go] ; [walk] ).
        % go: go | walk | please go | please walk
    """,
    "nonterminals as arguments": """
        s(Ns-Vs) --> many(noun, Ns), [and], many(verb, Vs).
        many(_, []) --> [].
        many(Item, [X|Xs]) --> call(Item, X), many(Item, Xs).
        noun(c) --> [cat].
        verb(r) --> [run].
        % [c,c]-[r]: cat cat and run
    """,
    "library goals, and a nonterminal written as a clause": """
        s(Ms) --> words(Ws), { maplist(lex, Ws, Ms) }.
        words([W]) --> word(W).
        words([W|Ws]) --> word(W), words(Ws).
        word(W, [W|Rest], Rest).
        lex(a, 1).
        lex(b, 2).
        % [1,2,1]: a b a
    """,
    "pushback": """
        s(next(W)) --> peek(W), [_, b].
        peek(W), [W] --> [W].
        % next(a): a b
    """,
    "words of every type": """
        s(hi(X)) --> "hello", name(X).
        name(city) --> ['New York'].
        name(sam) --> ["Sam"].
        name(猫) --> [猫].
        name(n(N)) --> [A], { atom(A), atom_number(A, N) }.
        % hi(city): hello New York
        % hi(sam): hello Sam
        % hi(猫): hello 猫
        % hi(n(12)): hello 12
    """,
    "characters": """
        :- use_module(library(dcg/basics)).
        order(move(X, Y)) --> "move", blanks, integer(X), ",", blanks, integer(Y).
        order(say(W)) --> "say ", letters(Cs), { atom_codes(W, Cs) }.
        letters([C|Cs]) --> [C], { code_type(C, alpha) }, !, letters(Cs).
        letters([]) --> [].
        % move(1,-2): move 1, -2
        % say(hello): say hello
    """,
    "names that Prolog has too": """
        s(f(A, B)) --> name(A), length(B), close.
        name(a) --> [al].
        length(l) --> [long].
        close --> ['.'].
        % f(a,l): al long .
    """,
    "a lexicon made by term expansion": """
        term_expansion(noun(W), [(n(W) --> [W]), (n(pl(W)) --> [P])]) :- atom_concat(W, s, P).
        s(M) --> n(M).
        noun(cat).
        % pl(cat): cats
    """,
}


@pytest.mark.parametrize("algorithm", ["eaa", "shdga"])
@pytest.mark.parametrize("style", STYLES)
def test_a_grammar_runs_both_ways(style, algorithm, tmp_path):
    path = tmp_path / "grammar.pl"
    path.write_text(STYLES[style], encoding="utf-8")
    grammar = redraft.load(path, algorithm=algorithm)
    cases = STYLES[style].split("% ")[1:]
    assert cases
    for case in cases:
        meaning, _, listed = case.strip().partition(":")
        texts = [text.strip() for text in listed.split("|") if text]
        if not texts:
            with pytest.raises(redraft.errors.NoTextError):
                grammar.generate(meaning)
            continue
        said = grammar.paraphrases(meaning)
        if texts[-1] == "...":
            texts.pop()
            said = itertools.islice(said, len(texts))
        assert list(said) == texts
        for text in texts:
            assert meaning in [found.replace(" ", "") for found in grammar.parse(text)]
