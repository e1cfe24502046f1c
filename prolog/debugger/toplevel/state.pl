:- module(toplevel_state,
          [ remember/2,
            forget/1,
            recalled/2,
            required/2,
            command/1
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../core/errors').
:- use_module('../../core/remarks').

/** <module> What the toplevel keeps between commands

command/1 runs a command and prints its warnings and errors. A command stores values by these keys:

  | sources | Files-Settings                                                     |
  | grammar | loaded(Files, Engine:Grammar)                                      |
  | meaning | Stated-Meaning: as it was typed, and as an engine takes it         |
  | draft   | draft(Number, Revisions): which paraphrase, and the changes to it  |
  | watched | the names that a trace is cut down to, or `all`                    |
*/

:- dynamic stored/2.

:- meta_predicate command(0).

%!  remember(+Key, +Value) is det.

remember(Key, Value) :-
    forget(Key),
    assertz(stored(Key, Value)).

%!  forget(+Key) is det.

forget(Key) :-
    retractall(stored(Key, _)).

%!  recalled(+Key, -Value) is semidet.

recalled(Key, Value) :-
    stored(Key, Value),
    !.

%!  required(+Key, -Value) is det.
%
%   Raises an error that says what to do first, if there is no Value.

required(Key, Value) :-
    (   recalled(Key, Found)
    ->  Value = Found
    ;   Key \== grammar,
        \+ recalled(grammar, _)
    ->  raise(input, toplevel(missing(grammar)))
    ;   raise(input, toplevel(missing(Key)))
    ).

%!  command(:Goal) is semidet.
%
%   Calls Goal once. An error that the user can mend is printed, and the command fails.

command(Goal) :-
    collect_remarks,
    Error = error(Formal, _),
    (   catch(Goal, Error, true)
    ->  show_remarks,
        (   var(Formal)
        ->  true
        ;   error_text(Error, Kind, Text),
            ( Kind == internal -> throw(Error) ; format(user_error, '~s~n', [Text]) ),
            fail
        )
    ;   show_remarks,
        fail
    ).

show_remarks :-
    set_tracing(false),
    take_remarks(Remarks),
    forall(member([Level, Text], Remarks), show_remark(Level, Text)).

show_remark("warning", Text) :-
    format(user_error, 'Warning: ~s~n', [Text]).
show_remark("trace", Text) :-
    (   recalled(watched, Names),
        ( Names == all ; member(Name, Names), is_about(Text, Name) )
    ->  format('  ~s~n', [Text])
    ;   true
    ).

is_about(Text, Name) :-
    split_string(Text, " :,()/\"", ".", Words),
    atom_string(Name, Word),
    memberchk(Word, Words).

redraft_errors:detail(toplevel(missing(Key))) -->
    (   { Key == grammar }
    ->  [ 'No grammar is loaded. Try load(english) or load(\'my.fug\').' ]
    ;   [ 'There is no text yet. Try generate(Meaning) first.' ]
    ).
