:- module(english_comparatives, [compared/3]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(agreement).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, select/4, selectchk/3]).

/** <module> Adjectives that compare how much there is of their noun

The keys of "points" with "many" `than` "Bo" become those of "more points than Bo", where any other
adjective would follow the noun: "a lake bigger than the town".
*/

%!  compared(+Pairs0, +Context, -Pairs) is det.
%
%   Pairs0 are the keys of a noun that has adjectives.

compared(Pairs0, Context, [adjectives-Trees|Pairs]) :-
    selectchk(adjectives-Stated, Pairs0, Others),
    maplist(lessened(Others, Context), Stated, Trees0),
    (   select(Tree, Trees0, node(adjective, [degree-Degree|Rest]), Wrapping),
        once(wording(Tree, node(adjective, Adjective))),
        selectchk(than-Than, Adjective, Rest),
        wraps(Tree, Adjective, Than, Others)
    ->  Trees = Wrapping,
        (   get(adverb, Rest, Adverb), memberchk(Adverb, [less, more])
        ->  value(degree, Rest, positive, Degree)
        ;   value(degree, Rest, comparative, Degree)
        ),
        ( Degree == equal -> Word = as ; Word = than ),
        value(modifiers, Others, [], Earlier),
        append(Earlier, [node(prep, [prep-Word, object-Than])], Modifiers),
        Pairs = [modifiers-Modifiers|Others]
    ;   Trees = Trees0,
        Pairs = Others
    ).

wraps(Tree, Adjective, Than, Noun) :-
    \+ has(complement, Adjective),
    get(adjective, Adjective, Word),
    (   memberchk(Word, [few, fewer, less, little, many, more, much])
    ->  \+ has(det, Noun)
    ;   % "Higher revenue than APAC" compares two owners, "revenue higher than $5" two amounts.
        Tree = node(_, _),
        \+ get(degree, Adjective, equal),
        get(noun, Noun, text(Lex)),
        measure(Lex),
        owner(Than)
    ).

owner(text(Text)) :-
    \+ ( sub_atom(Text, _, 1, _, Char), sub_atom('0123456789', _, 1, _, Char) ).
owner(node(Kind, _)) :-
    memberchk(Kind, [name, pronoun, ref]).

measure(Noun) :-
    ( atom_concat(Singular, s, Noun), measure_noun(Singular) -> true ; measure_noun(Noun) ).

:- word_list(measure_noun,
    "accuracy attendance cost demand earning fee growth income latency loss margin pay performance
     price profit quality rate rating result return revenue salary sale score service speed
     throughput traffic turnover uptime usage value volume wage yield").

% "Less fuel" and "the least time", but "the littlest dog".
lessened(Noun, Context, Tree0, Tree) :-
    (   Tree0 = node(adjective, Pairs0),
        selectchk(adjective-little, Pairs0, Pairs),
        value(degree, Pairs, unstated, Degree),
        ( Degree == unstated -> has(than, Pairs) ; memberchk(Degree, [comparative, superlative]) ),
        get(noun, Noun, text(Lex)),
        \+ has(count, Noun),
        \+ get(number, Noun, plural),
        ( \+ has(det, Noun), \+ has(possessor, Noun) ; mass(Lex, Context) ; stuff(Lex) )
    ->  Tree = node(adjective, [adjective-less|Pairs])
    ;   Tree = Tree0
    ).

:- word_list(stuff,
    "attention bandwidth capacity coffee damage effort energy experience fat food fuel gas heat help
     interest light memory noise oil power rain revenue risk salt sleep snow space storage sugar
     support time waste water weight work").
