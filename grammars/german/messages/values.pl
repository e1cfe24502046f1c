:- encoding(utf8).
:- module(german_message_values,
          [quantity_said/5, pronoun_said/3, ungrouped/2, own_verb_forms/3, may_be_person/1,
           in_role/4]).
:- use_module(redraft(core/errors)).
:- use_module(redraft(morphology/german)).
:- use_module(redraft(morphology/german/letters), [capitalised/2, uncapitalised/2]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- autoload('../quantities/formats', [formatted/6]).

/** <module> A slot's value in German

What common/messages/saying.pl asks of a language. A value is worded once its place is known: 1 in
`words` is "einen" in "für {n:words} Tag", and a duration is "3 Tagen" after "in".
*/

%!  quantity_said(+Quantity, +Format, +Style:list(pair), -Kind, -Value) is det.

quantity_said(Quantity, Format, Style, Kind, quantity(Quantity, Format, Style, Wordings)) :-
    formatted(Quantity, Format, Style, nominative, Wordings, Number),
    (   Number == singular -> Kind = one
    ;   Format == words, whole(Quantity, 0) -> Kind = zero
    ;   Kind = many
    ).

whole(Quantity, Integer) :-
    (   Quantity = decimal(Digits)
    ->  split_string(Digits, "", "0123456789", [""]),
        number_string(Integer, Digits)
    ;   integer(Quantity),
        Integer = Quantity
    ).

%!  pronoun_said(+Format, +Kind, -Value) is det.
%
%   German has no pronoun for a person of unknown gender, so that is an error.

pronoun_said(Format, Kind, pronoun(Format, Agreement)) :-
    (   uncapitalised(Format, theirs)
    ->  raise(input, 'German has no format "~w"; use "their" with a noun'-[Format])
    ;   memberchk(Kind, [plural, many])
    ->  Agreement = plural
    ;   memberchk(Kind, [masculine, feminine, neuter])
    ->  Agreement = Kind
    ;   raise(input, 'a pronoun needs a gender; give a meaning such as \c
                      {"name": "Ida", "gender": "feminine"}'-[])
    ).

%!  ungrouped(+Text:string, -Digits:string) is semidet.
%
%   "12,50" and "1.200,5", but not "1,200", which may be English.

ungrouped(Text, Digits) :-
    split_string(Text, ",", "", [Whole, Decimals]),
    split_string(Whole, ".", "", [First|Groups]),
    forall(member(Group, Groups), string_length(Group, 3)),
    \+ ( Groups == [], string_length(Decimals, 3), First \== "0" ),
    append([First|Groups], [".", Decimals], Parts),
    atomics_to_string(Parts, Digits).

%!  own_verb_forms(?Person, ?Number, ?Pronoun) is nondet.

own_verb_forms(first, singular, ich).
own_verb_forms(second, singular, du).
own_verb_forms(second, plural, ihr).

%!  may_be_person(+Tree) is semidet.

may_be_person(node(name, Pairs)) :-
    \+ memberchk(gender-_, Pairs).

%!  in_role(+Role, +Value, -Feature, -Placed) is det.
%
%   Role is as slot_role/3 gives it, or `none`.

in_role(Role, Value, Feature, Placed) :-
    ( Role = role(Use, Agreements, Case) -> true ; Use-Agreements-Case = alone-[]-nominative ),
    ( Case == nominative -> Feature = subject ; Feature = Case ),
    placed(role(Use, Agreements, Case), Value, Placed).

placed(Role, Value, Placed) :-
    (   Value = list(Members)
    ->  maplist(placed_member(Role), Members, Each),
        Placed = list(Each)
    ;   Value = quantity(Quantity, Format, Style, Usual)
    ->  Placed = worded(Wordings),
        Role = role(_, _, Case),
        (   whole(Quantity, Integer),
            declined_number(Format, Integer, Role, Declined)
        ->  Wordings = Declined
        ;   ( Case == nominative ; Format == plain, number(Quantity) )
        ->  Wordings = Usual
        ;   formatted(Quantity, Format, Style, Case, Wordings, _)
        )
    ;   Value = pronoun(Format, Agreement)
    ->  uncapitalised(Format, Small),
        once(pronoun(Small, Agreement, Role, Plain)),
        ( Small == Format -> Word = Plain ; capitalised(Plain, Word) ),
        Placed = word(Word)
    ;   Placed = Value
    ).

placed_member(Role, Link-Value, Link-Placed) :-
    placed(Role, Value, Placed).

% Digits stand where the word would need a gender that is not known.
declined_number(words, Integer, role(Use, Genders, Case), Wordings) :-
    between(0, 1, Integer),
    format(atom(Digit), '~d', [Integer]),
    (   Use == alone
    ->  Wordings = [Digit]
    ;   findall(Word, ( member(Gender, Genders), counting_word(Integer, Use, Gender, Case, Word) ),
                Words),
        ( sort(Words, [Only]) -> Wordings = [Only] ; Wordings = [Digit] )
    ).
declined_number(ordinal, Integer, role(Use, Agreements, Case), Wordings) :-
    ordinal_digits(Integer, Digits),
    (   Use-Agreements = ordinal(Declension)-[Agreement],
        between(1, 12, Integer)
    ->  ordinal_stem(Integer, Stem),
        adjective_form(Stem, [], positive, ending(Declension, Agreement, Case), Word),
        Wordings = [Word, Digits]
    ;   Wordings = [Digits]
    ).

counting_word(0, count, _, Case, Word) :-
    determiner_form(kein, plural, Case, Word).
counting_word(1, count, Gender, Case, Word) :-
    determiner_form(ein, Gender, Case, Word).
counting_word(1, count_after(Base), Gender, Case, Word) :-
    declension_after(Base, Gender, Declension),
    adjective_form(ein, [], positive, ending(Declension, Gender, Case), Word).

pronoun(themself, _, _, sich).
pronoun(their, Owner, role(Use, Agreements, Case), Word) :-
    ( Owner == plural -> Number = plural ; Number = singular ),
    possessive_determiner(third, Number, Owner, Base),
    (   Use-Agreements = owner-[Agreement]
    ->  determiner_form(Base, Agreement, Case, Word)
    ;   raise(input, 'the format "their" needs a noun after it'-[])
    ).
pronoun(Format, Agreement, role(_, _, Parsed), Word) :-
    (   Format == they -> Case = nominative
    ;   Parsed == nominative -> Case = accusative
    ;   Case = Parsed
    ),
    ( Agreement == plural -> Number = plural ; Number = singular ),
    personal_pronoun(third, Number, Agreement, Case, Word).
