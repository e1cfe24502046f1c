:- module(message_formats, [slot_format/3, format_yields/2]).
:- use_module(redraft(core/text/spelling), [suggestion//2]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2]).

/** <module> The formats of a slot

What follows the colon goes in, and a term comes out: "money EUR" gives format(money, "EUR"), and
".2f" gives format(python, ".2f"). A slot with no colon has the format `none`.
*/

%   named(?Name, ?Yields)

named(words, number).
named(compact, number).
named(ordinal, ordinal).
named(percent, amount).
named(money, amount).
named(unit, amount).
named(date, time).
named(time, time).
named(relative, time).
named(or, name).
named(clip, name).
named(they, pronoun(subject)).
named(them, pronoun(object)).
named(their, pronoun(owner)).
named(theirs, pronoun(object)).
named(themself, pronoun(object)).
named('They', pronoun(subject)).
named('Them', pronoun(object)).
named('Their', pronoun(owner)).
named('Theirs', pronoun(object)).
named('Themself', pronoun(object)).

argument(money, 'a currency, as in {total:money EUR}').
argument(unit, 'a unit, as in {distance:unit km}').

%!  slot_format(+Written:string, +At:integer, -Format) is det.
%
%   Throws fault(At, Detail) if Written is no format.

slot_format(Written, At, Format) :-
    split_string(Written, " ", "", Parts),
    exclude(==(""), Parts, Words),
    (   Words = [First|Arguments],
        atom_string(Name, First),
        named(Name, _)
    ->  named_format(Name, Arguments, At, Format)
    ;   string_chars(Written, Chars),
        Chars \== [],
        ( phrase(python_format, Chars) ; phrase(date_pattern, Chars, _) )
    ->  Format = format(python, Written)
    ;   ( Words = [Word|_] -> true ; Word = "" ),
        findall(Name, named(Name, _), Names),
        throw(fault(At, unknown_slot_format(Word, Names)))
    ).

named_format(Name, Arguments, At, format(Name, Argument)) :-
    (   argument(Name, Wanted)
    ->  (   Arguments = [Argument]
        ->  true
        ;   throw(fault(At, '"~w" takes ~w'-[Name, Wanted]))
        )
    ;   Arguments == []
    ->  Argument = ""
    ;   throw(fault(At, '"~w" takes nothing after it'-[Name]))
    ).

% A width has at most three digits, so that no message can ask for a gigabyte of padding.
python_format -->
    ( [_], one_of("<>=^") ; maybe("<>=^") ),
    maybe("+- "), maybe("z"), maybe("#"), maybe("0"),
    ( width ; [] ),
    maybe(",_"),
    ( ['.'], width ; [] ),
    maybe("bcdeEfFgGnosxX%").

width --> one_of("0123456789"), maybe("0123456789"), maybe("0123456789").

date_pattern --> ['%'], maybe("-"), one_of("aAbBcdefFGHIjmMpSTuUVwWxXyYzZ").
date_pattern --> [_], date_pattern.

maybe(Chars) --> ( one_of(Chars) ; [] ).

one_of(Chars) --> [Char], { once(sub_atom(Chars, _, 1, _, Char)) }.

%!  format_yields(+Format, -Yields) is det.
%
%   What a slot with this Format is to the words round it: `any`, `number`, `name`, `ordinal`,
%   `amount`, `time` or pronoun(Role).

format_yields(none, any).
format_yields(format(Name, Spec), Yields) :-
    (   named(Name, Named)
    ->  Yields = Named
    ;   sub_string(Spec, _, 1, 0, "%")
    ->  Yields = amount
    ;   sub_string(Spec, _, 1, _, "%")
    ->  Yields = time
    ;   member(Type, [",", "_", "d", "f", "g", "n"]),
        sub_string(Spec, _, 1, 0, Type)
    ->  Yields = number
    ;   Yields = any
    ).

:- multifile redraft_errors:detail//1.

redraft_errors:detail(unknown_slot_format(Word, Names)) -->
    [ 'unknown format "~w"'-[Word] ],
    suggestion(Word, Names).
