:- module(fug_failure,
          [ or_explain/4,
            effort_limit/3,
            explain/3
          ]).
:- use_module('../core/limits', [within_search_limit/1, within_search_limit/2]).
:- use_module('../core/errors').
:- autoload(library(terms), [term_size/2]).
:- autoload('explain/why_not', [why_not/4]).

/** <module> Turning a search that fails, or reaches its limit, into an error that says why */

:- meta_predicate
    or_explain(0, +, +, 1),
    explain(+, 1, +).

%!  effort_limit(+Grammar, +Input, -Budget) is det.
%
%   An input that a FUF grammar cannot say tends to send it through every choice it has, so it is
%   given up sooner.

effort_limit(Grammar, Input, Budget) :-
    (   Grammar:option(input, fuf)
    ->  term_size(Input, Cells),
        Budget = fuf_search(Cells)
    ;   Budget = search
    ).

%!  or_explain(:Search, +Budget, +Grammar:pair, :MakeInput) is det.
%
%   Calls Search once. If it fails or runs out of effort, searches again with more care, to say why.

or_explain(Search, Budget, Grammar, MakeInput) :-
    (   catch(within_search_limit(Search, Budget),
              error(redraft(limit, search_limit(Limit)), _),
              true)
    ->  (   var(Limit)
        ->  true
        ;   explain(Grammar, MakeInput, search_limit(Limit))
        )
    ;   explain(Grammar, MakeInput, exhausted)
    ).

%!  explain(+Grammar:pair, :MakeInput, +Error) is erroneous.
%
%   Error is `exhausted`, or the limit that ended the search.

explain(Grammar-Seed, MakeInput, Error) :-
    (   catch(within_search_limit(( call(MakeInput, Input), why_not(Grammar, Seed, Input, Found) )),
              error(redraft(limit, _), _),
              fail)
    ->  Why = Found
    ;   Why = none
    ),
    (   Error == exhausted
    ->  raise(no_text, failed(no_text, Why))
    ;   raise(limit, failed(Error, Why))
    ).

redraft_errors:detail(failed(Error, Why)) -->
    redraft_errors:detail(Error),
    (   { Why == none }
    ->  []
    ;   [ ': ' ],
        redraft_errors:detail(Why)
    ).
