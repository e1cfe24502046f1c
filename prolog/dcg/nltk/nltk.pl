:- module(dcg_nltk,
          [ nltk_load/4,
            nltk_solution/5,
            nltk_parse/3,
            nltk_request/4
          ]).
:- use_module(library(gensym)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/service/stopping', [stoppable/1]).
:- use_module(goals).
:- use_module(grammar).
:- use_module(messages, []).
:- use_module(parsing).
:- use_module(relevance, [store_roles/1]).
:- autoload(generation, [generated/5]).
:- autoload(why_not, [raise_no_text/3, why_no_parse/3]).

/** <module> NLTK's .cfg and .fcfg grammars, as definite clause grammars

The input `S[SEM=<bark(cyril)>]` goes in and "Cyril barks" comes out, or the reverse. dcg.pl passes
these grammars on to the predicates here, which are otherwise those of core/engines.pl.

  1. productions.pl, categories.pl and logic.pl read the notation;
  2. encoding.pl and grammar.pl make definite clause rules of it;
  3. parsing.pl and generation.pl run those rules, which are pure, on the charts of ../chart/;
  4. why_not.pl and findings.pl say what is wrong.
*/

%!  nltk_load(+Files:list, +Settings:list, -Module, -Facts) is det.

nltk_load(Files, Settings, Module, {"bounds_words":true}) :-
    forall(( member(Name-_, Settings), \+ memberchk(Name, [start, show]) ),
           raise(grammar, unknown_setting(Name, [start, show]))),
    ( memberchk(show-Wanted, Settings) -> true ; Wanted = "meanings" ),
    (   member(Show, [meanings, categories, trees]),
        atom_string(Show, Text),
        Text == Wanted
    ->  true
    ;   raise(input, nltk(bad_setting(show, Wanted, 'meanings, categories or trees')))
    ),
    (   memberchk(start-Stated, Settings)
    ->  ( string(Stated) -> true ; raise(input, nltk(bad_setting(start, Stated, 'a category'))) )
    ;   Stated = default
    ),
    gensym('nltk grammar ', Module),
    stoppable(( load_productions(Files, Module), store_roles(Module) )),
    start_goal(Module, Stated, Start),
    assertz(Module:start(Start)),
    assertz(Module:show(Show)).

%!  nltk_solution(+Module, +Input, +Bound, -Text:string, -Tree) is nondet.
%
%   Bound is the most words, or `none`.

nltk_solution(Module, Input, Bound, Text, Tree) :-
    input_goal(Module, Input, Goal),
    (   generated(Module, Goal, Bound, Text, Tree)
    *-> true
    ;   raise_no_text(Module, Goal, Bound)
    ).

%!  nltk_parse(+Module, +Sentence:string, -Text:string) is nondet.

nltk_parse(Module, Sentence, Text) :-
    Module:show(Show),
    parsed(Show, Module, Sentence, Text).

%!  nltk_request(+Name, +Module, +Arguments:list, -Value) is semidet.

nltk_request(why_no_parse, Module, [Sentence], Text) :-
    why_no_parse(Module, Sentence, Text).
nltk_request(invert, _, [], _) :-
    raise(grammar, nltk(not_inverted)).
