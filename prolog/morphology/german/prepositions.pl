:- module(german_prepositions, [preposition_case/2, contraction/3, pronominal_adverb/3]).
:- encoding(utf8).
:- use_module(letters).
:- use_module('../word_lists').

/** <module> Prepositions: their cases, and the words that they merge with

contraction(zu, der, zur), and pronominal_adverb(da, auf, darauf).
*/

%!  preposition_case(?Preposition, ?Case) is nondet.
%
%   Case is `two_way` where a place takes the dative and a goal the accusative.

preposition_case(Preposition, Case) :-
    (   atom(Preposition)
    ->  once(governs(Preposition, Case))
    ;   governs(Preposition, Case)
    ).

governs(Preposition, two_way) :- two_way(Preposition).
governs(Preposition, dative) :- with_dative(Preposition).
governs(Preposition, accusative) :- with_accusative(Preposition).
governs(Preposition, genitive) :- with_genitive(Preposition).

:- word_list(two_way, "an auf hinter in neben über unter vor zwischen").
:- word_list(with_accusative, "bis durch für gegen je ohne per pro um via wider").
:- word_list(with_dative, "
    ab aus außer ausser bei binnen dank entgegen entsprechend gegenüber gemäß gemäss laut mit
    mitsamt nach nahe nebst samt seit von zu").
:- word_list(with_genitive, "
    abseits abzüglich angesichts anhand anlässlich anstatt anstelle aufgrund außerhalb
    ausschließlich ausserhalb bezüglich diesseits einschließlich einschliesslich entlang exklusive
    hinsichtlich infolge inklusive inmitten innerhalb jenseits mangels mithilfe mittels nördlich
    oberhalb östlich seitens statt südlich trotz ungeachtet unterhalb unweit während wegen westlich
    zugunsten zuzüglich zwecks").

%!  contraction(?Preposition, ?Article, ?Word) is nondet.
%
%   Those of the written language; "aufs" and "fürs" are left to speech.

contraction(an, dem, am).
contraction(an, das, ans).
contraction(bei, dem, beim).
contraction(in, dem, im).
contraction(in, das, ins).
contraction(von, dem, vom).
contraction(zu, dem, zum).
contraction(zu, der, zur).

%!  pronominal_adverb(+Start, +Preposition, -Word) is semidet.
%
%   Start is `da` or `wo`. Fails for a preposition that makes none, such as "ohne".

pronominal_adverb(Start, Preposition, Word) :-
    (   two_way(Preposition)
    ->  true
    ;   memberchk(Preposition, [aus, bei, durch, für, gegen, mit, nach, um, von, zu])
    ),
    sub_atom(Preposition, 0, 1, _, First),
    ( vowel(First) -> Link = r ; Link = '' ),
    atomic_list_concat([Start, Link, Preposition], Word).
