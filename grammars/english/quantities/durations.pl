:- encoding(utf8).
:- module(english_durations, [duration_wording/4, span_from_now/6]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(redraft(core/errors)).
:- use_module(redraft('../grammars/common/calendar'), [signed_parts/4]).
:- use_module(redraft('../grammars/common/figures')).
:- use_module(redraft('../grammars/common/locales')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(amounts).
:- use_module(number_words).
:- use_module(usage).

/** <module> Lengths of time: "2 hours and 30 minutes", "2 hr 30 min", "three days ago" */

%!  duration_wording(+Name, +Pairs, +Style, -Text:atom) is semidet.
%
%   Name is `full`, `short` or `abbreviated`.

duration_wording(Name, Pairs0, Style, Text) :-
    style_locale(Style, Locale),
    ( memberchk(serial_comma-true, Style) -> Pairs = [serial-yes|Pairs0] ; Pairs = Pairs0 ),
    (   has(from_now, Pairs), before_noun(Pairs)
    ->  raise(input, 'a "duration" that is "relative" cannot stand before a noun'-[])
    ;   true
    ),
    get(duration, Pairs, Duration),
    signed_parts(Pairs, Duration, Sign, Parts),
    (   Parts = [Unit-0], \+ has(to, Pairs),
        signed_parts([], Duration, Stated, Exact), Exact \= [_-0],
        ( Stated > 0 ; has(from_now, Pairs) )
    ->  Rounded = [hedge-'less than '|Pairs],
        (   has(from_now, Pairs)
        ->  direction(Stated, Direction),
            span_from_now(Name, Direction, [Unit-1], Rounded, Locale, Text)
        ;   hedged(Name, [Unit-1], Rounded, Locale, Text)
        )
    ;   has(from_now, Pairs)
    ->  (   Parts = [_-0]
        ->  Name == full,
            Text = now
        ;   direction(Sign, Direction),
            span_from_now(Name, Direction, Parts, Pairs, Locale, Text)
        )
    ;   get(to, Pairs, End),
        signed_parts(Pairs, End, LastSign, LastParts),
        LastSign-LastParts \== Sign-Parts
    ->  (   Parts = [Unit-Least], LastParts = [Unit-Most]
        ->  From is Sign * Least,
            To is LastSign * Most,
            amount_wording(Name, amount, [amount-From, to-To, unit-Unit|Pairs], Locale, Text)
        ;   span(Name, Sign, Parts, Pairs, Locale, First),
            span(Name, LastSign, LastParts, Pairs, Locale, Last),
            value(link, Pairs, to, Link),
            range_text(Link, First, Last, Text)
        )
    ;   span(Name, Sign, Parts, Pairs, Locale, Text)
    ).

direction(Sign, Direction) :-
    ( Sign < 0 -> Direction = past ; Direction = future ).

%!  span_from_now(+Name, +Direction, +Parts, +Pairs, +Locale, -Text:atom) is semidet.
%
%   Parts are Unit-Count pairs. After another preposition, "in a day" is "a day from now".

span_from_now(Name, Direction, Parts, Pairs, Locale, Text) :-
    hedged(Name, Parts, Pairs, Locale, Span),
    (   Direction == future, has(governed, Pairs)
    ->  atom_concat(Span, ' from now', Text)
    ;   Parts = [Unit-_|_],
        locale_fact(Locale, relative(Unit, Direction), forms(Before-After, _)),
        locale_fact(Locale, duration(Unit, long), forms(_-Noun, _)),
        atom_concat(Noun, Closing, After),
        atomic_list_concat([Before, Span, Closing], Text)
    ).

hedged(Name, Parts, Pairs, Locale, Text) :-
    span(Name, 1, Parts, Pairs, Locale, Exact),
    value(hedge, Pairs, '', Hedge),
    atom_concat(Hedge, Exact, Text).

span(Name, Sign, Parts, Pairs, Locale, Text) :-
    manner(Name, Parts, Pairs, Script, Width),
    maplist(part(Script, Width, Pairs, Locale), Parts, Texts),
    (   Width == short
    ->  atomic_list_concat(Texts, ' ', Size)
    ;   has(attributive, Pairs)
    ->  atomic_list_concat(Texts, ' ', Words),
        hyphenated(Words, Size)
    ;   listed(Texts, Pairs, Size)
    ),
    ( Sign < 0 -> atom_concat('minus ', Size, Text) ; Text = Size ).

% All the parts are in words, or none.
manner(full, Parts, Pairs, Script, long) :-
    (   (   get(digits, Pairs, Stated)
        ->  Stated == no
        ;   \+ ( member(_-Count, Parts), \+ ( integer(Count), Count < 10 ) )
        )
    ->  Script = words
    ;   Script = digits
    ).
manner(short, _, Pairs, digits, long) :-
    \+ get(digits, Pairs, no).
manner(abbreviated, _, Pairs, digits, short) :-
    \+ get(digits, Pairs, no),
    \+ has(owner, Pairs).

part(Script, Width, Pairs, Locale, Unit-Count, Text) :-
    figure(Count, Figure),
    ( Script == words -> figure_words(Locale, Figure, Said) ; figure_text(Locale, Figure, Said) ),
    ( has(attributive, Pairs) -> Number = singular ; figure_number(Figure, Number) ),
    locale_fact(Locale, duration(Unit, Width), Forms),
    in_form(Forms, Number, Said, Text).

listed([Text], _, Text) :-
    !.
listed(Texts, Pairs, Text) :-
    once(append(Earlier, [Last], Texts)),
    atomic_list_concat(Earlier, ', ', Start),
    ( has(serial, Pairs), Earlier = [_, _|_] -> Link = ', and ' ; Link = ' and ' ),
    atomic_list_concat([Start, Link, Last], Text).
