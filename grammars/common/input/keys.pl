:- module(common_keys,
          [ head_key/2,
            key/3,
            placed_key/3,
            required_key/2,
            sort_kinds/2,
            allowed/2,
            sort_name/2
          ]).
:- use_module('../language').
:- use_module(declared).
:- autoload(library(lists), [member/2]).

/** <module> The input language, as tables

check.pl reads an input by these tables, and schema.pl makes the JSON Schema from them.
A type is one of

  - `word`, `string`, `number`, `boolean`, enum(Values), `date`, `time`, `duration`, `fraction`
    or `currency`;
  - `figure`, a number or a decimal numeral in a string;
  - `count`, a figure for which the number 3.0 is 3, and `natural`, one that is whole and not
    negative;
  - `markup`, a list of the two strings that go before and after a phrase;
  - `flag`, a boolean whose false is the same as leaving it out;
  - a(Sort), a phrase that may stand in some place; head(Sort), a word or such a phrase;
  - `conjuncts`, a list whose elements suit the place where the coordination stands;
  - list(Type), record(Kind), or map(Type) for an object with keys of the user's own.

A language lists its own values for a few keys, such as `modal`, and may add keys.
*/

%!  head_key(?Key, ?Kind) is nondet.
%
%   An object with Key is a node of this Kind.

head_key(verb, clause).
head_key(noun, noun).
head_key(name, name).
head_key(verbatim, verbatim) :- \+ declared(node(verbatim, _)).
head_key(pronoun, pronoun).
head_key(ref, ref).
head_key(adjective, adjective).
head_key(prep, prep).
head_key(conjunction, subordinate).
head_key(and, and).
head_key(or, or).
head_key(nor, nor).
head_key(but, but).
head_key(relation, relation).
head_key(paragraph, paragraph).
head_key(amount, amount).
head_key(money, money).
head_key(percent, percent).
head_key(date, date).
head_key(time, time).
head_key(duration, duration).
head_key(fraction, fraction).
head_key(quote, quote).
head_key(adverb, adverb).
head_key(Kind, Kind) :- declared(node(Kind, _)).

%!  key(?Kind, ?Key, ?Type) is nondet.

key(document, entities, map(a(entity))).
key(document, text, a(text)).
key(document, words, map(record(forms))).
key(document, '$schema', string).

key(clause, verb, head(verbs)).
key(clause, particle, word).
key(clause, subject, a(phrase)).
key(clause, object, a(phrase)).
key(clause, recipient, a(phrase)).
key(clause, complement, a(phrase)).
key(clause, modifiers, list(a(modifier))).
key(clause, tense, enum([present, past, future])).
key(clause, perfect, flag).
key(clause, progressive, flag).
key(clause, negated, flag).
key(clause, existential, flag).
key(clause, emphatic, flag).
key(clause, exclamation, flag).
key(clause, modal, enum(Values)) :- values(modal, Values).
key(clause, voice, enum([active, passive, recipient_passive])).
key(clause, mood, enum(Values)) :- values(mood, Values).
key(clause, question, enum([ yes_no, subject, object, recipient, complement, prep, where, when,
                             why, how, tag ])).
key(clause, form, enum(Values)) :- values(form, Values).
key(clause, forms, record(forms)).

key(noun, noun, head(nouns)).
key(noun, plural_form, string).
key(noun, Key, Type) :- nominal(Key, Type).
key(name, name, string).
key(name, Key, Type) :- nominal(Key, Type).
key(verbatim, Key, Type) :- \+ declared(node(verbatim, _)), verbatim(Key, Type).
key(pronoun, pronoun, enum(Values)) :- values(pronoun, Values).
key(pronoun, number, enum([singular, plural])).
key(pronoun, gender, enum(Values)) :- values(gender, Values).
key(pronoun, reflexive, boolean).
key(pronoun, possessive, flag).
key(pronoun, Key, Type) :- postmodifier(Key, Type).
key(ref, ref, string).
key(ref, possessive, flag).
key(ref, Key, Type) :- postmodifier(Key, Type).

key(adjective, adjective, word).
key(adjective, adverb, word).
key(adjective, complement, a(phrase)).
key(adjective, Key, Type) :- graded(Key, Type).
key(adverb, adverb, word).
key(adverb, intensifier, word).
key(adverb, Key, Type) :- graded(Key, Type).
key(prep, prep, word).
key(prep, object, a(phrase)).
key(prep, adverb, word).
key(subordinate, conjunction, word).
key(subordinate, clause, a(phrase)).
key(quote, quote, a(phrase)).

key(and, and, conjuncts).
key(and, clip, flag).
key(and, Key, Type) :- coordinated(Key, Type).
key(or, or, conjuncts).
key(or, Key, Type) :- coordinated(Key, Type).
key(nor, nor, conjuncts).
key(nor, Key, Type) :- postmodifier(Key, Type).
key(but, but, conjuncts).
key(but, negated, flag).
key(but, Key, Type) :- coordinated(Key, Type).

key(relation, relation, enum([ cause, concession, contrast, condition, purpose, elaboration,
                               sequence ])).
key(relation, nucleus, a(statement)).
key(relation, satellite, a(statement)).
key(paragraph, paragraph, a(statement)).

key(amount, amount, figure).
key(amount, unit, string).
key(amount, roman, flag).
key(amount, compact, flag).
key(amount, Key, Type) :- measured(Key, Type).
key(money, money, figure).
key(money, currency, currency).
key(money, compact, flag).
key(money, Key, Type) :- measured(Key, Type).
key(percent, percent, figure).
key(percent, Key, Type) :- measured(Key, Type).
key(fraction, fraction, fraction).
key(fraction, unit, string).
key(fraction, digits, boolean).
key(fraction, of, a(phrase)).
key(date, date, date).
key(date, to, date).
key(date, order, enum(Values)) :- values(order, Values).
key(date, weekday, flag).
key(date, year, boolean).
key(date, precision, enum([year, month, day, minute])).
key(date, Key, Type) :- timed(Key, Type).
key(time, time, time).
key(time, to, time).
key(time, precision, enum([minute])).
key(time, Key, Type) :- timed(Key, Type).
key(duration, duration, duration).
key(duration, to, duration).
key(duration, precision, enum([day, hour, minute, second])).
key(duration, relative, flag).
key(duration, digits, boolean).
key(duration, of, a(phrase)).

key(Kind, Key, Type) :- own_key(Kind, Key, Type).
key(Kind, Key, Type) :- declared(key(Kind, Key, Type)).
key(Kind, wrap, markup) :-
    ( head_key(_, Kind) ; Kind = one_of ),
    Kind \== relation,
    Kind \== paragraph,
    \+ declared(key(Kind, wrap, _)).

verbatim(verbatim, string).
verbatim(clip, flag).
verbatim(Key, Type) :- nominal(Key, Type).

nominal(det, string).
nominal(predet, word).
nominal(number, enum([singular, plural])).
nominal(count, count).
nominal(to, count).
nominal(compact, flag).
nominal(decimals, natural).
nominal(ordinal, natural).
nominal(digits, boolean).
nominal(adjectives, list(a(adjective))).
nominal(possessor, a(phrase)).
nominal(possessive, flag).
nominal(gender, enum(Values)) :- values(gender, Values).
nominal(Key, Type) :- postmodifier(Key, Type).

postmodifier(modifiers, list(a(attribute))).
postmodifier(appositive, a(attribute)).
postmodifier(relative, a(relative)).
postmodifier(restrictive, boolean).

graded(degree, enum([positive, comparative, superlative, equal])).
graded(than, a(phrase)).

coordinated(correlative, flag).
coordinated(Key, Type) :- postmodifier(Key, Type).

measured(to, figure).
measured(decimals, natural).
measured(digits, boolean).
measured(of, a(phrase)).

timed(clock, enum(Values)) :- values(clock, Values).
timed(zone, boolean).
timed(relative, flag).
timed(digits, boolean).

%!  required_key(?Kind, ?Key) is nondet.

required_key(Kind, Key) :- head_key(Key, Kind).
required_key(document, text).
required_key(subordinate, clause).
required_key(relation, nucleus).
required_key(relation, satellite).
required_key(money, currency).
required_key(Kind, Key) :- declared(required(Kind, Key)).

%!  placed_key(?Sort, ?Key, ?Type) is nondet.
%
%   A node of any kind may have Key when it stands in a place of this Sort.

placed_key(text, optional, flag).
placed_key(statement, optional, flag).
placed_key(adjective, optional, flag).
placed_key(conjunct, optional, flag).
placed_key(modifier, optional, flag).
placed_key(modifier, position, enum([front, mid, end])).
placed_key(modifier, parenthetical, flag).
placed_key(attribute, optional, flag).
placed_key(attribute, parenthetical, flag).
placed_key(relative, optional, flag).
placed_key(relative, parenthetical, flag).
placed_key(relative, restrictive, boolean).
placed_key(relative, gap, enum([subject, object, recipient, prep, where, when, why])).
placed_key(Sort, priority, number) :-
    member(Sort, [text, statement, adjective, conjunct, modifier, attribute, relative]).
placed_key(entity, short, a(phrase)).

%!  sort_kinds(?Sort, ?Kinds) is nondet.
%
%   Kinds is only(List) or except(List).

sort_kinds(phrase, except([relation, paragraph])).
sort_kinds(conjunct, except([relation, paragraph])).
sort_kinds(modifier, except([relation, paragraph])).
sort_kinds(attribute, except([relation, paragraph])).
sort_kinds(text, except([])).
sort_kinds(statement, except([paragraph])).
sort_kinds(adjective, except([clause, subordinate, relation, paragraph])).
sort_kinds(entity, except([ clause, ref, adjective, adverb, prep, subordinate, relation,
                            paragraph ])).
sort_kinds(relative, only([clause, and, or, but])).
sort_kinds(verbs, only([clause, and, or, nor, but])).
sort_kinds(nouns, only([and, or, verbatim])).

%!  allowed(+Sort, +Kind) is semidet.

allowed(Sort, Kind) :-
    sort_kinds(Sort, Kinds),
    (   Kinds = except(Barred)
    ->  \+ memberchk(Kind, Barred)
    ;   Kinds = only(Allowed),
        memberchk(Kind, Allowed)
    ).

%!  sort_name(?Sort, ?Name) is nondet.
%
%   How an error message speaks of Sort.

sort_name(phrase, 'a phrase').
sort_name(conjunct, 'a phrase').
sort_name(modifier, 'a modifier').
sort_name(attribute, 'a phrase').
sort_name(text, 'a phrase, a statement or a list of statements').
sort_name(statement, 'a statement or a list of statements').
sort_name(adjective, 'an adjective').
sort_name(entity, 'a noun phrase').
sort_name(relative, 'a clause').
sort_name(verbs, 'a verb').
sort_name(nouns, 'a noun').
