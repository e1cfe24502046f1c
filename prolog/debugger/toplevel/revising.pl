:- module(toplevel_revising,
          [ choices/0,
            choices/1,
            why/1,
            depends/1,
            revise/1,
            revise/2,
            undo/0
          ]).
:- use_module(library(apply), [exclude/3, include/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).
:- use_module(arguments, [path_names/2]).
:- use_module(drafts).
:- use_module(state).
:- autoload('../../fug/inspect/draft_queries',
            [ draft_summary/2, feature_answer/4, resting_on/4, revision_of/5, word_answers/3 ]).

/** <module> The toplevel's commands for the choices of a FUG draft

They list the choices behind the current text, say what rests on each, and change one, as in
revise(voice). A choice is given by its number in choices/0, or by its name if only one has that.
*/

%!  choices is semidet.
%!  choices(+Which) is semidet.
%
%   Which is `all` or a name. Otherwise defaults are left out, if there are many and any other kind.

choices :-
    command(( numbered_choices(_, All),
              exclude(subsumes_term(_-choice(_, _, default, _, _, _)), All, Marked),
              length(All, Count),
              (   ( Marked == [] ; Count =< 20 )
              ->  print_choices(All)
              ;   print_choices(Marked),
                  format('choices(all) lists all ~d, with the defaults.~n', [Count])
              )
            )).

choices(Which) :-
    command(( numbered_choices(_, All),
              ( Which == all -> Shown = All ; named(Which, All, Shown) ),
              print_choices(Shown)
            )).

numbered_choices(Draft, Numbered) :-
    fug_draft(Draft),
    draft_summary(Draft, Choices),
    findall(Number-Choice, nth1(Number, Choices, Choice), Numbered).

named(Name, All, Found) :-
    (   \+ atomic(Name)
    ->  raise(input, expected('the number or the name of a choice'))
    ;   atom_string(Wanted, Name),
        include(subsumes_term(_-choice(_, Wanted, _, _, _, _)), All, Found),
        Found \== []
    ->  true
    ;   findall(Known, member(_-choice(_, Known, _, _, _, _), All), Names),
        raise(input, unknown(choice, Name, Names))
    ).

one_choice(Stated, All, Number) :-
    (   integer(Stated)
    ->  length(All, Count),
        ( between(1, Count, Stated) -> Number = Stated ; raise(input, toplevel(no_choice(Count))) )
    ;   named(Stated, All, Found),
        (   Found = [Number-_]
        ->  true
        ;   print_choices(Found),
            raise(input, toplevel(several(Stated)))
        )
    ).

print_choices([]) :-
    format('  (none)~n').
print_choices([First|Others]) :-
    forall(member(Number-Choice, [First|Others]), print_choice(Number, Choice)).

print_choice(Number, choice(Path, Name, Kind, Taken, Alternatives, Place)) :-
    ( Path == "" -> Where = "the root" ; Where = Path ),
    format('~t~d~4|. ~w:~w at ~w', [Number, Name, Taken, Where]),
    exclude(==(Taken), Alternatives, Others),
    (   Kind == default
    ->  true
    ;   atomic_list_concat(Others, ', ', Listed),
        format('  [~w; or ~w]', [Kind, Listed])
    ),
    ( Place == null -> true ; file_base_name(Place, Short), format('  (~w)', [Short]) ),
    nl.

print_numbered(Numbers, All) :-
    findall(Number-Choice, ( member(Number-Choice, All), memberchk(Number, Numbers) ), Chosen),
    print_choices(Chosen).

%!  why(+What) is semidet.
%
%   What is a path of features, or a word of the text in double quotes.

why(What) :-
    command(( numbered_choices(Draft, All),
              path_names(What, Names),
              (   \+ string(What), feature_answer(Draft, Names, Value, Reasons)
              ->  atomic_list_concat(Names, '.', Path),
                  format('~w is ~w.~n', [Path, Value]),
                  print_reasons(Reasons, All)
              ;   atomic(What), word_answers(Draft, What, Answers), Answers \== []
              ->  forall(member(answer(Word, Path, Reasons), Answers),
                         ( format('"~w" is at ~w.~n', [Word, Path]), print_reasons(Reasons, All) ))
              ;   raise(input, toplevel(not_there(What)))
              )
            )).

print_reasons(reasons(Direct, Further), All) :-
    (   Direct == []
    ->  format('It rests on no choice: the input or the grammar gives it outright.~n')
    ;   format('It is there because of~n'),
        print_numbered(Direct, All)
    ),
    (   Further == []
    ->  true
    ;   format('which rests on~n'),
        print_numbered(Further, All)
    ).

%!  depends(+Choice) is semidet.

depends(Stated) :-
    command(( numbered_choices(Draft, All),
              one_choice(Stated, All, Number),
              resting_on(Draft, Number, Numbers, Words),
              print_numbered([Number], All),
              format('A revision would retract these choices:~n'),
              print_numbered(Numbers, All),
              atomic_list_concat(Words, ' ', Listed),
              ( Words == [] -> true ; format('These words rest on it: ~w~n', [Listed]) )
            )).

%!  revise(+Choice) is semidet.
%!  revise(+Choice, +Alternative) is semidet.

revise(Stated) :-
    (   nonvar(Stated), Stated = Name:Alternative
    ->  revise(Name, Alternative)
    ;   command(revise_to(Stated, next))
    ).

revise(Stated, Alternative) :-
    command(revise_to(Stated, to(Alternative))).

revise_to(Stated, To) :-
    numbered_choices(Draft, All),
    one_choice(Stated, All, Number),
    (   revision_of(Draft, Number, To, Move, revised(Text, Kept, Total))
    ->  required(draft, draft(Paraphrase, Earlier)),
        append(Earlier, [Move], Revisions),
        remember(draft, draft(Paraphrase, Revisions)),
        format('~s~n~d of its ~d choices were kept.~n', [Text, Kept, Total])
    ;   raise(no_text, toplevel(unworkable))
    ).

%!  undo is semidet.

undo :-
    command(( required(draft, draft(Paraphrase, Revisions)),
              (   append(Earlier, [_], Revisions)
              ->  remember(draft, draft(Paraphrase, Earlier)),
                  current_draft(Text, _),
                  format('~s~n', [Text])
              ;   raise(input, toplevel(nothing_to_undo))
              )
            )).

redraft_errors:detail(toplevel(no_choice(Count))) -->
    [ 'The choices are numbered from 1 to ~d.'-[Count] ].
redraft_errors:detail(toplevel(several(Name))) -->
    [ 'Several choices are named ~w. Give the number of one.'-[Name] ].
redraft_errors:detail(toplevel(not_there(What))) -->
    [ 'The draft has no feature or word ~p.'-[What] ].
redraft_errors:detail(toplevel(unworkable)) -->
    [ 'No such alternative works here. The draft is as it was.' ].
redraft_errors:detail(toplevel(nothing_to_undo)) -->
    [ 'There is no revision to undo.' ].
