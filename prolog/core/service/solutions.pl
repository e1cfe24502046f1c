:- module(redraft_solutions,
          [ first_solution/4,
            serve_solutions/3,
            meanings/3
          ]).
:- use_module(library(nb_set), [add_nb_set/3, empty_nb_set/1, size_nb_set/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../limits').
:- use_module('../errors').
:- use_module('../objects', [object_pairs/2]).
:- use_module(sessions).

/** <module> Texts and parses from the engines that do not revise

DCG, ALE, TAG and GPSG give their solutions one by one, on backtracking. A grammar and a meaning go
in. Out comes the first draft, such as ["who wrote this", Tree], or each distinct one in turn. For a
sentence, all its meanings come out.
*/

%!  first_solution(+Grammar, +Meaning, +Options, -Draft) is det.

first_solution(Grammar, Meaning, Options, [Text, Tree]) :-
    (   within_search_limit(solution(Grammar, Meaning, Options, Text, Tree))
    ->  true
    ;   raise(no_text, no_text)
    ).

%!  serve_solutions(+Grammar, +Meaning, +Options) is failure.
%
%   Answers each command with a draft whose text is new, or with null when there are no more.

serve_solutions(Grammar, Meaning, Options) :-
    next_command(next-_),
    empty_nb_set(Seen),
    (   within_search_limit(new_solution(Grammar, Meaning, Options, Seen, Draft)),
        reply(Draft),
        next_command(next-_),
        fail
    ;   size_nb_set(Seen, 0)
    ->  raise(no_text, no_text)
    ;   reply(null),
        fail
    ).

new_solution(Grammar, Meaning, Options, Seen, [Text, Tree]) :-
    solution(Grammar, Meaning, Options, Text, Tree),
    add_nb_set(Text, Seen, true).

solution(Engine:Grammar, Meaning, Options, Text, Tree) :-
    (   object_pairs(Options, Pairs),
        memberchk(max_words-Most, Pairs)
    ->  Engine:bounded_solution(Grammar, Meaning, Most, Text, Tree)
    ;   Engine:solution(Grammar, Meaning, Text, Tree)
    ).

%!  meanings(+Grammar, +Sentence, -Meanings:list(string)) is det.

meanings(Engine:Grammar, Sentence, Meanings) :-
    (   current_predicate(Engine:parse/3)
    ->  once(within_search_limit(
                 findall(Meaning, distinct(Meaning, Engine:parse(Grammar, Sentence, Meaning)),
                         Meanings)))
    ;   raise(grammar, cannot(parse))
    ).
