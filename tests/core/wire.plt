:- encoding(utf8).
:- module(test_wire, []).
:- use_module(library(plunit)).
:- use_module('../../prolog/core/service/wire').

% text_term(Text as Python sends it, Term, Text as Python receives it)
text_term("{}", {}, "{}").
text_term("[true, false, null, []]", [true, false, null, []], "[true,false,null,[]]").
text_term("{\"a\": -1, \"b\": {\"c\": 2}}", {"a": -1, "b":{"c":2}}, "{\"a\": -1,\"b\":{\"c\":2}}").
text_term("[0.1, 1e+22, 5e-324]", [0.1, 1.0e22, 5.0e-324], "[0.1,1.0e+22,5.0e-324]").
text_term("-123456789012345678901234567890", -123456789012345678901234567890,
          "-123456789012345678901234567890").
text_term("\"\\u0000\\n\\\"\\\\'é資\"", "\x0\\n\"\\'é資", "\"\\u0000\\n\\\"\\\\'é資\"").
text_term("\"X). halt. %\"", "X). halt. %", "\"X). halt. %\"").

% disturbance(Goal that a grammar might run, Goal that undoes it)
disturbance(true, true).
disturbance(op(0, xfy, user:(:)), op(200, xfy, user:(:))).
disturbance(op(1100, xfy, user:(:)), op(200, xfy, user:(:))).
disturbance(op(1200, fx, user:null), op(0, fx, user:null)).
disturbance(( char_conversion(t, x), set_prolog_flag(char_conversion, true) ),
            ( set_prolog_flag(char_conversion, false), char_conversion(t, t) )).
disturbance(set_prolog_flag(Flag, Value), set_prolog_flag(Flag, Old)) :-
    member(Flag-Value, [ double_quotes-codes, character_escapes-false, iso-true,
                         character_escapes_unicode-false, float_rounding-to_zero,
                         float_underflow-error
                       ]),
    current_prolog_flag(Flag, Old).

:- begin_tests(wire).

test(both_ways, [ forall(( disturbance(Do, Undo), text_term(Sent, Term, Received) )),
                  Read-Written == Term-Received
                ]) :-
    setup_call_cleanup(Do, ( wire_read(Sent, Read), wire_write(Term, Written) ), Undo).

test(a_grammars_flag_is_left_as_it_was,
     [ setup(set_prolog_flag(float_rounding, to_zero)),
       cleanup(set_prolog_flag(float_rounding, to_nearest)),
       Rounding == to_zero
     ]) :-
    wire_read("0.1", _),
    current_prolog_flag(float_rounding, Rounding).

test(other_term_fails, fail) :-
    wire_read("[1]", [2]).

test(cut_off_text, error(syntax_error(_))) :-
    wire_read("[1, ", _).

:- end_tests(wire).
