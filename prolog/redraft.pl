:- module(redraft, []).
:- reexport('debugger/toplevel/commands').
:- reexport('debugger/toplevel/revising').
:- use_module('debugger/toplevel/startup').

/** <module> Redraft's toplevel

    swipl prolog/redraft.pl [-- GRAMMAR... NAME=VALUE...]

It needs no Python. docs/debugging.md describes it, and commands/0 lists what it offers.
*/

:- initialization(welcome).
