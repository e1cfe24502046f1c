:- module(toplevel_drafts,
          [ paraphrase/4,
            current_draft/2,
            fug_draft/1,
            fug_draft/2
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(solution_sequences), [call_nth/2, distinct/2]).
:- use_module('../../core/limits').
:- use_module('../../core/errors').
:- use_module(state).
:- autoload('../../fug/inspect/draft_views', [paraphrase_draft/4]).
:- autoload('../../fug/linearise/linearise', [linearise/4]).
:- autoload('../../fug/revise/revision', [moved/4]).

/** <module> The text that the toplevel is looking at

It is made again for each command, from the meaning and the revisions so far. So nothing has to
stay bound between queries, and undoing a revision is forgetting it.
*/

%!  paraphrase(+Grammar, +Meaning, -Text, -Draft) is nondet.
%
%   Each distinct Text. Draft is its tree, or for FUG the draft with its network.

paraphrase(Engine:Grammar, Meaning, Text, Draft) :-
    (   Engine == fug
    ->  Search = paraphrase_draft(Grammar, Meaning, Text, Draft)
    ;   Search = Engine:solution(Grammar, Meaning, Text, Draft)
    ),
    (   distinct(Text, within_search_limit(Search))
    *-> true
    ;   raise(no_text, no_text)
    ).

%!  current_draft(-Text, -Tree) is det.

current_draft(Text, Tree) :-
    required(grammar, loaded(_, Grammar)),
    (   Grammar = fug:_
    ->  fug_draft(draft(_, Run, _)),
        linearise(Run, Text, Tree, _)
    ;   required(draft, draft(Number, _)),
        required(meaning, _-Meaning),
        once(call_nth(paraphrase(Grammar, Meaning, Text, Tree), Number))
    ).

%!  fug_draft(-Draft) is det.

fug_draft(Draft) :-
    required(draft, State),
    fug_draft(State, Draft).

%!  fug_draft(+State, -Draft) is det.
%
%   State is draft(Number, Revisions), with the latest revision last.

fug_draft(draft(Number, Revisions), Draft) :-
    required(grammar, loaded(_, Grammar)),
    (   Grammar = fug:_
    ->  required(meaning, _-Meaning),
        once(call_nth(paraphrase(Grammar, Meaning, _, First), Number)),
        once(foldl(moved(full), Revisions, First, Draft))
    ;   raise(input, toplevel(only_fug))
    ).

redraft_errors:detail(toplevel(only_fug)) -->
    [ 'Only a functional unification grammar has choices to look into.' ].
