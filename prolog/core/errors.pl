:- module(redraft_errors,
          [ raise/2,
            error_text/3
          ]).

/** <module> Errors that a user can mend

An exception goes in, and its kind and wording come out. After raise(input, expected('a list')),
error_text/3 gives `input` and "expected a list".

An error is the term error(redraft(Kind, Detail), _). Each module words its own details by adding
clauses to detail//1.
*/

:- multifile
    detail//1,
    prolog:error_message//1.

%!  raise(+Kind, +Detail) is det.
%
%   Throws an error. Kind is `input`, `grammar`, `no_text` or `limit`. Detail may be wrapped as
%   at(Place, Detail), where Place is a place in a source file.

raise(Kind, Detail) :-
    throw(error(redraft(Kind, Detail), _)).

%!  error_text(+Error, -Kind, -Text:string) is det.
%
%   Words any exception. Kind is `internal` for one that is not the user's doing.

error_text(error(redraft(Kind, Detail), _), Kind, Text) :-
    !,
    (   catch(( phrase(detail(Detail), Lines), lines_text(Lines, Worded) ), error(_, _), fail)
    ->  Text = Worded
    ;   format(string(Text), '~W', [Detail, [quoted(true), max_depth(12)]])
    ).
error_text(error(resource_error(_), _), limit, Text) :-
    !,
    Text = "out of memory: the input is too large, or the grammar loops".
error_text(Error, internal, Text) :-
    exception_lines(Error, Lines),
    lines_text(Lines, Text).

exception_lines(Error, Lines) :-
    (   Error = error(Formal, _),
        phrase(prolog:translate_message(error(Formal, _)), Lines)
    ->  true
    ;   Lines = ['~W'-[Error, [quoted(true), max_depth(8)]]]
    ).

lines_text(Lines, Text) :-
    with_output_to(string(Padded), print_message_lines(current_output, '', Lines)),
    % split_string/4 also splits at any zero character that the message quotes.
    split_string(Padded, "", "\n", Pieces),
    atomic_list_concat(Pieces, '\\0', Joined),
    atom_string(Joined, Text).

prolog:error_message(redraft(_, Detail)) -->
    detail(Detail).

detail(Format-Arguments) -->
    [ Format-Arguments ].
detail(expected(What)) -->
    [ 'expected ~w'-[What] ].
detail(exception(Error)) -->
    { error_text(Error, _, Text) },
    [ '~w'-[Text] ].
