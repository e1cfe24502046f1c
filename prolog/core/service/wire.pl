:- module(redraft_wire,
          [ wire_read/2,                % +Text, -Term
            wire_write/2,               % +Term, -Text
            allow_large_integers/0
          ]).

/** <module> JSON text to and from terms

The JSON that the Python side sends is also Prolog term text, so the built-in reader and
writer do the work, many times faster than library(json).

| JSON              | Term                                  |
|-------------------|---------------------------------------|
| object            | `{}` or `{"key":Value, ...}`          |
| array             | list                                  |
| string            | string (an atom is not valid)         |
| number            | integer or finite float               |
| true, false, null | the atoms `true`, `false` and `null`  |

Neither direction is general JSON. Text to be read has a space after each colon, and neither
surrogate pairs nor an escaped slash. Written text may hold three escapes that JSON lacks
(bell, vertical tab and eight-digit code points), which the Python side mends. The writer recurses
in C over an object's members, so a reply must not hold an object of over 50,000 keys.
*/

% Operators that a grammar declares in `user` must not change how this module reads and writes.
:- set_module(base(system)).
:- op(200, xfy, :).

:- meta_predicate with_standard_flags(0).

%!  wire_read(+Text, -Term) is det.
%
%   Term is the value of the JSON text Text. Nothing in Text is called.

wire_read(Text, Term) :-
    with_standard_flags(
        term_string(Term0, Text, [module(redraft_wire), double_quotes(string)])),
    Term = Term0.

%!  wire_write(+Term, -Text:string) is det.
%
%   Text is Term as JSON text.

wire_write(Term, Text) :-
    Options = [ module(redraft_wire), quoted(true), character_escapes(true),
                character_escapes_unicode(true)
              ],
    with_standard_flags(format(string(Written), "~W", [Term, Options])),
    escape_nul(Written, Text).

% Prolog 10 writes a NUL as it is.
:- if(( format(string(Quoted), "~q", ["\0\"]), string_length(Quoted, 3) )).
escape_nul(Written, Text) :-
    (   sub_string(Written, _, _, _, "\0\")
    ->  atomic_list_concat(Pieces, '\0\', Written),
        atomic_list_concat(Pieces, '\\u0000', Escaped),
        atom_string(Escaped, Text)
    ;   Text = Written
    ).
:- else.
escape_nul(Text, Text).
:- endif.

%!  allow_large_integers is det.
%
%   Embedded, version 9.2 limits each new thread and engine to integers of about 1,000 bytes.

allow_large_integers :-
    (   current_prolog_flag(version, Version),
        Version >= 90200
    ->  set_prolog_flag(max_integer_size, infinite)
    ;   true
    ).

% Some flags change syntax, yet belong to the thread and have no option that overrides them.
with_standard_flags(Goal) :-
    (   changed_flag(Flag, Standard, Value)
    ->  setup_call_cleanup(set_prolog_flag(Flag, Standard),
                           with_standard_flags(Goal),
                           set_prolog_flag(Flag, Value))
    ;   call(Goal)
    ).

changed_flag(Flag, Standard, Value) :-
    standard_flag(Flag, Standard),
    current_prolog_flag(Flag, Value),
    Value \== Standard.

standard_flag(float_format, '').        % only in newer versions
standard_flag(float_rounding, to_nearest).
standard_flag(float_underflow, ignore).
standard_flag(char_conversion, false).
