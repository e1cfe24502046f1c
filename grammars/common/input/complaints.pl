:- module(common_complaints, [complain/2]).
:- use_module('../language').
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(redraft(core/errors)).
:- use_module(redraft(core/objects), []).
:- use_module(redraft(core/text/enumeration)).
:- use_module(redraft(core/text/spelling)).
:- use_module(keys).

/** <module> The wording of errors in an input

A path and a complaint go in, and an input error is raised. With `blank` at [verb], it reads
"verb: the text is empty".
*/

%!  complain(+Path, +Complaint) is det.
%
%   Raises an input error at Path, which is innermost first.

complain(Path, unknown_key(Key, Kind, Sort)) :-
    !,
    findall(Known, ( key(Kind, Known, _) ; placed_key(Sort, Known, _) ), Keys),
    (   home(Key, Kind, Home)
    ->  refuse([Key|Path], out_of_place(Key, Home))
    ;   refuse([Key|Path], unknown(key, Key, Keys))
    ).
complain(Path, no_kind(Members, _)) :-
    findall(Known, ( key(_, Known, _) ; placed_key(_, Known, _) ; Known = one_of ), Keys),
    member(Key-_, Members),
    \+ memberchk(Key, Keys),
    !,
    refuse([Key|Path], unknown(key, Key, Keys)).
complain(Path, expected(enum(Values), Term)) :-
    string(Term),
    !,
    refuse(Path, unknown(value, Term, Values)).
complain(Path, misplaced(Kind, Sort)) :-
    !,
    once(head_key(Key, Kind)),
    refuse(Path, misplaced(Key, Sort)).
complain(Path, Complaint) :-
    refuse(Path, Complaint).

% The wording is made while the language is known, which it may not be when the error is shown.
refuse(Path, Complaint) :-
    once(phrase(complaint(Complaint), Lines)),
    raise(input, in(Path, complaint_lines(Lines))).

home(optional, _, 'a statement, a modifier, an adjective or one of several joined phrases').
home(position, _, 'a modifier of a clause').
home(parenthetical, _, 'a modifier, an appositive or a relative clause').
home(gap, _, 'a relative clause').
home(short, _, 'an entity').
home(style, _, 'the root, as an object').
home(words, Kind, 'a document, beside "text"') :-
    Kind \== document.

redraft_errors:detail(complaint_lines(Lines), Before, After) :-
    append(Lines, After, Before).

complaint(unknown(What, Word, Known)) -->
    [ 'unknown ~w "~w"'-[What, Word] ],
    (   { closest(Word, Known, meant, Meant) }
    ->  did_you_mean(Meant)
    ;   { What == value }
    ->  [ '; use ' ],
        listed(Known, or)
    ;   []
    ).
complaint(out_of_place(Key, Home)) -->
    [ 'unknown key "~w" here; it belongs to ~w'-[Key, Home] ].
complaint(expected(_, Term)) -->
    { string(Term), sub_string(Term, _, _, _, "\u0000") },
    !,
    [ 'a text cannot hold the character NUL (U+0000)' ].
complaint(expected(Type, Term)) -->
    [ 'expected ' ],
    type(Type),
    [ ', not ' ],
    found(Term).
complaint(misplaced(Key, Sort)) -->
    { sort_name(Sort, Name) },
    [ 'expected ~w, not an object with "~w"'-[Name, Key] ].
complaint(no_kind(_, Sort)) -->
    { sort_name(Sort, Name),
      (   memberchk(Sort-Keys, [ entity-'"noun" or "name"', adjective-'"adjective"',
                                 relative-'"verb"', modifier-'"adverb" or "prep"' ])
      ->  true
      ;   Keys = '"verb" or "noun"'
      )
    },
    [ 'expected ~w, which needs a key such as ~w'-[Name, Keys] ].
complaint(blank) -->
    [ 'the text is empty' ].
complaint(missing) -->
    [ 'this key needs a value' ].
complaint(expected_verb) -->
    [ 'expected a verb, or verbs joined by "and" or "or", not a clause' ].
complaint(at_odds(Key)) -->
    [ 'this cannot go with that "~w"'-[Key] ].
complaint(needs(Key)) -->
    [ 'this needs a clause with "~w"'-[Key] ].
complaint(needs_key(Key)) -->
    [ 'this needs "~w" beside it'-[Key] ].
complaint(backwards(Key)) -->
    [ 'the range ends before its "~w"'-[Key] ].
complaint(unlike(Key)) -->
    [ 'this needs the same fields as its "~w"'-[Key] ].
complaint(too_many_decimals) -->
    [ 'at most 100 decimals can be shown' ].
complaint(uncountable_list) -->
    [ '"and 3 others" needs a list in which each member is one thing' ].
complaint(shared_by_verbs) -->
    [ 'joined verbs share this key; give it to the clause that holds them' ].
complaint(not_here) -->
    [ 'joined verbs, nouns or relative clauses cannot have this key' ].
complaint(no_open_prep) -->
    [ 'this needs a "prep" with no object, among the modifiers or as the complement' ].
complaint(filled(Role)) -->
    { word_for(question_phrases, Examples) },
    [ 'the ~w is already given; leave it out, or use a phrase such as ~w'-[Role, Examples] ].

% Slips that distance in spelling does not find: swapped letters, and another word for the thing.
meant(Text, Meant) :-
    atom_string(Word, Text),
    (   synonym(Word, Meant)
    ;   maplist(letters, [Word, Meant], [Letters, Letters])
    ),
    !.

letters(Word, Letters) :-
    string_lower(Word, Lower),
    string_codes(Lower, Codes),
    msort(Codes, Letters).

synonym(Form, Base) :- base_form(Form, Base).
synonym(female, feminine).
synonym(male, masculine).
synonym(determiner, det).
synonym(article, det).
synonym(preposition, prep).
synonym(passive, voice).
synonym(plural, number).
synonym(not, negated).

type(head(Sort)) --> type(a(Sort)).
type(a(Sort)) --> { sort_name(Sort, Name) }, [ '~w'-[Name] ].
type(enum(Values)) --> listed(Values, or).
type(word) --> [ 'a string' ].
type(string) --> [ 'a string' ].
type(flag) --> [ 'true or false' ].
type(boolean) --> [ 'true or false' ].
type(number) --> [ 'a number' ].
type(figure) --> [ 'a number' ].
type(count) --> [ 'a number' ].
type(natural) --> [ 'a whole number of 0 or more' ].
type(date) --> [ 'a date such as "2025-03-09" or "2025-03"' ].
type(time) --> [ 'a time such as "14:30" or "14:30:05"' ].
type(duration) --> [ 'a duration such as "PT1H30M" or "P3D"' ].
type(fraction) --> [ 'a fraction such as "2/3" or "1 1/2"' ].
type(currency) --> [ 'a currency code such as "USD"' ].
type(markup) --> [ 'a list of two strings, such as ["<b>", "</b>"]' ].
type(list(_)) --> [ 'a list' ].
type(record(_)) --> [ 'an object' ].
type(map(_)) --> [ 'an object' ].
type(alternatives) --> [ 'a list of one or more alternatives' ].

found([]) --> !, [ 'an empty list' ].
found([_|_]) --> !, [ 'a list' ].
found(Term) --> { compound(Term) ; Term == {} }, !, [ 'an object' ].
found(Term) --> [ '~q'-[Term] ].
