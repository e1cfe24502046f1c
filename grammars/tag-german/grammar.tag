% A fragment of German as a UTAG: main clauses, with case, agreement and adjective declension.
% In a path, 0 is the node itself, and 1, 2, ... are its children.
%
% Every place for a noun phrase hands down `article = none`, which an adjective inherits through np
% and n: kalter Kaffee. A determiner adjoins in between and hands down its own value instead, so
% the same adjective changes its ending: der kalte Kaffee.

start(s).

% Clauses. The finite verb is second.

% der Hund schläft
initial(intransitive(E, X),
    s([[1, idx] = X, [1, case] = nom, [1, article] = none, [1, agr] = [2, agr]],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E, [0, agr] = [1, agr]],
          [anchor(v)])])).

% A pronoun stands next to the verb, before adverbs and other objects. So it is inside the node v,
% where adverbs adjoin, and a verb has a tree for each place that a pronoun can take.

% der Hund sieht den Mann; der Hund folgt dem Mann
initial(transitive(E, X, Y, Case), subject_first,
    s([[1, idx] = X, [1, case] = nom, [1, article] = none, [1, agr] = [2, agr]],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E, [0, agr] = [1, agr],
           [2, idx] = Y, [2, case] = Case, [2, article] = none, [2, pronoun] = no],
          [anchor(v), subst(np)])])).

% der Hund sieht mich
initial(transitive(E, X, Y, Case), subject_first,
    s([[1, idx] = X, [1, case] = nom, [1, article] = none, [1, agr] = [2, agr]],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E, [0, agr] = [1, agr]],
          [v([[0] = [1], [2, idx] = Y, [2, case] = Case, [2, pronoun] = yes],
             [anchor(v, [na]), subst(np)])])])).

% den Mann sieht der Hund
initial(transitive(E, X, Y, Case), object_first,
    s([[1, idx] = Y, [1, case] = Case, [1, article] = none],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E, [1, agr] = [2, agr],
           [2, idx] = X, [2, case] = nom, [2, article] = none, [2, pronoun] = no],
          [anchor(v), subst(np)])])).

% den Mann sehe ich
initial(transitive(E, X, Y, Case), object_first,
    s([[1, idx] = Y, [1, case] = Case, [1, article] = none],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E],
          [v([[0] = [1], [1, agr] = [2, agr], [2, idx] = X, [2, case] = nom, [2, pronoun] = yes],
             [anchor(v, [na]), subst(np)])])])).

% der Mann bringt dem Kind einen Ball
initial(ditransitive(E, X, Y, Z),
    s([[1, idx] = X, [1, case] = nom, [1, article] = none, [1, agr] = [2, agr]],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E, [0, agr] = [1, agr],
           [2, idx] = Z, [2, case] = dat, [2, article] = none, [2, pronoun] = no,
           [3, idx] = Y, [3, case] = acc, [3, article] = none, [3, pronoun] = no],
          [anchor(v), subst(np), subst(np)])])).

% der Mann bringt mir einen Ball
initial(ditransitive(E, X, Y, Z),
    s([[1, idx] = X, [1, case] = nom, [1, article] = none, [1, agr] = [2, agr]],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E, [0, agr] = [1, agr],
           [2, idx] = Y, [2, case] = acc, [2, article] = none, [2, pronoun] = no],
          [v([[0] = [1], [2, idx] = Z, [2, case] = dat, [2, pronoun] = yes],
             [anchor(v, [na]), subst(np)]),
           subst(np)])])).

% der Mann bringt mich dem Kind
initial(ditransitive(E, X, Y, Z),
    s([[1, idx] = X, [1, case] = nom, [1, article] = none, [1, agr] = [2, agr]],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E, [0, agr] = [1, agr],
           [2, idx] = Z, [2, case] = dat, [2, article] = none, [2, pronoun] = no],
          [v([[0] = [1], [2, idx] = Y, [2, case] = acc, [2, pronoun] = yes],
             [anchor(v, [na]), subst(np)]),
           subst(np)])])).

% der Mann bringt mich dir
initial(ditransitive(E, X, Y, Z),
    s([[1, idx] = X, [1, case] = nom, [1, article] = none, [1, agr] = [2, agr]],
      [subst(np),
       vp([[0, idx] = E, [1, idx] = E, [0, agr] = [1, agr]],
          [v([[0] = [1], [2, idx] = Y, [2, case] = acc, [2, pronoun] = yes,
              [3, idx] = Z, [3, case] = dat, [3, pronoun] = yes],
             [anchor(v, [na]), subst(np), subst(np)])])])).

% schläft heute
auxiliary(adverb(E),
    v([[0] = [1], [1, idx] = E, [1, frequency] = no], [foot(v), anchor(adv)])).

% schläft heute oft. No other kind of adverb follows.
auxiliary(frequency_adverb(E), adverb,
    v([[0, idx] = E, [1, idx] = E, [0, agr] = [1, agr], [0, frequency] = yes],
      [foot(v), anchor(adv)])).

% spielt mit dem Ball
auxiliary(preposition(E, X, Case),
    vp([[0] = [1], [1, idx] = E],
       [foot(vp),
        pp([[2, idx] = X, [2, case] = Case, [2, article] = none],
           [anchor(p), subst(np)])])).

% Noun phrases

% Hund, which needs a determiner
initial(count_noun(X),
    np([oa([determiner]), [0] = [1], [0, idx] = X, [0, agr, pers] = 3, [0, pronoun] = no],
       [anchor(n)])).

% Kaffee, which needs none
initial(mass_noun(X),
    np([[0] = [1], [0, idx] = X, [0, agr, pers] = 3, [0, agr, num] = sg, [0, pronoun] = no],
       [anchor(n)])).

% Maria
initial(name(X),
    np([na, [0] = [1], [0, idx] = X, [0, agr, pers] = 3, [0, agr, num] = sg, [0, pronoun] = no],
       [anchor(name)])).

% ich
initial(pronoun(X),
    np([na, [0] = [1], [0, idx] = X, [0, pronoun] = yes], [anchor(pronoun)])).

% der Hund. Index, case and agreement pass from root to foot; the article does not.
auxiliary(determiner(X, Article),
    np([na, [0, idx] = X, [2, idx] = X, [2, article] = Article, [0, pronoun] = no,
        [0, case] = [1, case], [0, case] = [2, case], [0, agr] = [1, agr], [0, agr] = [2, agr]],
       [anchor(det), foot(np)])).

% kleiner Hund
auxiliary(adjective(X),
    n([[0] = [1], [0] = [2], [0, idx] = X], [anchor(adj), foot(n)])).

% Inflection. A word takes the first form that fits, so the singular is the default.

morph(singular, [[agr, num] = sg]).
morph(plural, [[agr, num] = pl]).

inflection('tag-german/inflection.pl').

% Determiners and pronouns

word("der"+determiner, determiner(X, definite), [def(X)]).
word("ein"+determiner, determiner(X, indefinite), [indef(X)]).
word("alle"+determiner, determiner(X, definite), [all(X)], [[agr, num] = pl]).

word("ich"+pronoun, pronoun(X), [speaker(X)], [[agr, pers] = 1]).
word("du"+pronoun, pronoun(X), [hearer(X)], [[agr, pers] = 2]).

% Nouns

word("Hund"+noun, count_noun(X), [dog(X)], [[agr, gen] = masc]).
word("Kind"+noun, count_noun(X), [child(X)], [[agr, gen] = neut]).
word("Frau"+noun, count_noun(X), [woman(X)], [[agr, gen] = fem]).
word("Katze"+noun, count_noun(X), [cat(X)], [[agr, gen] = fem]).
word("Mann"+noun, count_noun(X), [man(X)], [[agr, gen] = masc]).
word("Ball"+noun, count_noun(X), [ball(X)], [[agr, gen] = masc]).
word("Kaffee", mass_noun(X), [coffee(X)], [[agr, gen] = masc]).
word("Milch", mass_noun(X), [milk(X)], [[agr, gen] = fem]).
word("Wasser", mass_noun(X), [water(X)], [[agr, gen] = neut]).
word("Maria", name(X), [maria(X)], [[agr, gen] = fem]).
word("Peter", name(X), [peter(X)], [[agr, gen] = masc]).

% Verbs

word("spiel"+verb, intransitive(E, X), [play(E, X)]).
word("schmeck"+verb, intransitive(E, X), [taste(E, X)]).
word("trink"+verb, transitive(E, X, Y, acc), [drink(E, X, Y)]).
word("such"+verb, transitive(E, X, Y, acc), [seek(E, X, Y)]).
word("folg"+verb, transitive(E, X, Y, dat), [follow(E, X, Y)]).
word("bring"+verb, ditransitive(E, X, Y, Z), [bring(E, X, Y, Z)]).
word("schlaf"+verb, intransitive(E, X), [sleep(E, X)]).
word("seh"+verb, transitive(E, X, Y, acc), [see(E, X, Y)]).

% Modifiers

word("alt"+adjective, adjective(X), [old(X)]).
word("groß"+adjective, adjective(X), [big(X)]).
word("kalt"+adjective, adjective(X), [cold(X)]).
word("klein"+adjective, adjective(X), [small(X)]).
word("schwarz"+adjective, adjective(X), [black(X)]).
word("heute", adverb(E), [today(E)]).
word("oft", frequency_adverb(E), [often(E)]).
word("häufig", frequency_adverb(E), [often(E)]).
word("mit", preposition(E, X, dat), [with(E, X)]).
word("ohne", preposition(E, X, acc), [without(E, X)]).
