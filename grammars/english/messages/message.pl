:- encoding(utf8).
:- module(english_message, [message_described/3, message_facts/2, typeset_piece/6]).
:- use_module(redraft('../grammars/common/messages/description')).
:- use_module(redraft('../grammars/common/messages/templates')).
:- use_module(redraft('../grammars/common/messages/typesetting')).
:- use_module(redraft(morphology/english), [indefinite_article/2]).
:- use_module(analysis, [message_template/2]).
:- use_module(contractions, [contractions/2]).
:- use_module(values).
:- use_module(writing, [abbreviation/1]).
:- use_module(library(apply), [maplist/3]).

/** <module> English messages

A message and its values go in, and a description comes out. The work is that of common/messages/,
which calls this module for what is English: see templates.pl there.
*/

:- public leaning_word/4.

%!  message_described(+Input, +Style:list(pair), -Root:list(pair)) is det.

message_described(Input, Style, Root) :-
    context_module(English),
    message_description(English, Input, Style, Root).

%!  message_facts(+Text:string, -Slots:list) is det.

message_facts(Text, Slots) :-
    context_module(English),
    analysed_message(English, Text, Template),
    template_facts(Template, Facts),
    maplist(with_sounds, Facts, Slots).

% A value's start often settles its article. Python learns that once for each named group of this
% pattern, and for each other text that it matches.
with_sounds([Name, Format, Argument, Counts, Heard], [Name, Format, Argument, Counts, Starts]) :-
    (   Heard == true
    ->  Starts = "(?P<vowel>[aAiI][a-z]{2}|[eE][a-tvx-z][a-z]|[oO][a-mp-tv-z][a-z]|[$£€]?8)|\c
                  (?P<consonant>[bcdgjkpqtvwzBCDGJKPQTVWZ]|[$£€]?(?:[2-79]|1[02-79])|\c
                  (?:[fFlLmMnNrRsS][aeiouy]|[yY][aeiou]|[hH][aiuy]|[fF][lr][aeiouy]|\c
                  [sS][chklmnptw]r?[aeiouy])[a-z])|[A-Za-z]{3,} (?!d)"
    ;   Starts = Heard
    ).

%!  typeset_piece(+Lex, +Features, ?Out, +Last, +Tokens0, -Tokens) is det.
%
%   A rule for core/text/orthography.pl.

typeset_piece(Lex, Features, Out, _, Tokens0, Tokens) :-
    context_module(English),
    typeset(English, piece(Lex, Features, Out), Tokens0, Tokens).

%   leaning_word(+Side, +Written, +Neighbour, -Word) is det.

leaning_word(next, Written, Next, Word) :-
    (   heard(Next, Heard)
    ->  indefinite_article(Heard, Article),
        once(( article(Word, Article, Case), article(Written, _, Case) ))
    ;   Word = Written
    ).
% Written is a bare apostrophe after a plural. "Macy's" is a possessive already.
leaning_word(last, Written, Owner, Word) :-
    (   sub_atom(Owner, _, 2, 0, End), memberchk(End, ['\'s', '’s', 's\'', 's’'])
    ->  Word = ""
    ;   string_length(Written, 1), \+ sub_string(Owner, _, 1, 0, "s")
    ->  string_concat(Written, "s", Word)
    ;   Word = Written
    ).

article("a", a, small).
article("an", an, small).
article("A", a, capital).
article("An", an, capital).
article("A", a, capitals).
article("AN", an, capitals).

% Text from its first word on, past spaces and tags.
heard(Text, Heard) :-
    sub_atom(Text, 0, 1, _, First),
    (   memberchk(First, [' ', '\n', '\u00A0'])
    ->  sub_string(Text, 1, _, 0, Rest), heard(Rest, Heard)
    ;   First == (<), once(sub_string(Text, _, 1, After, ">")), After > 0
    ->  sub_string(Text, _, After, 0, Rest), heard(Rest, Heard)
    ;   atom_string(Heard, Text)
    ).
