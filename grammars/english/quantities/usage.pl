:- encoding(utf8).
:- module(english_usage,
          [style_locale/2, before_noun/1, range_text/4, hyphenated/2]).
:- autoload(library(lists), [member/2]).

/** <module> What all English quantities share: the locale, and the dash of a range */

%!  style_locale(+Style:list(pair), -Locale) is det.

style_locale(Style, Locale) :-
    (   memberchk(locale-Stated, Style)
    ->  atom_string(Locale, Stated)
    ;   Locale = 'en-US'
    ).

%!  before_noun(+Pairs) is semidet.
%
%   The quantity with these keys is an adjective or a possessor.

before_noun(Pairs) :-
    ( memberchk(attributive-_, Pairs) -> true ; memberchk(owner-_, Pairs) ).

%!  range_text(+Link, +Start, +End, -Text:atom) is det.
%
%   Link is a word, `dash`, or `close` for a dash that never has spaces: "2–4", "May 30 – June 2".

range_text(Link, Start, End, Text) :-
    (   \+ memberchk(Link, [dash, close])
    ->  atomic_list_concat([Start, Link, End], ' ', Text)
    ;   sub_atom(Start, 0, 1, _, -)             % beside a minus, a dash would confuse
    ->  range_text(to, Start, End, Text)
    ;   Link == dash, member(Side, [Start, End]), sub_atom(Side, _, _, _, ' ')
    ->  atomic_list_concat([Start, ' \x2013\ ', End], Text)
    ;   atomic_list_concat([Start, '\x2013\', End], Text)
    ).

%!  hyphenated(+Text, -Compound:atom) is det.

hyphenated(Text, Compound) :-
    atomic_list_concat(Words, ' ', Text),
    atomic_list_concat(Words, -, Compound).
