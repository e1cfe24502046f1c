:- module(english_message_values, [said/5]).
:- use_module(redraft(core/errors)).
:- use_module(redraft('../grammars/common/messages/formats'), [format_yields/2]).
:- use_module(redraft('../grammars/common/messages/values'), [numeral/2, quantity_value/2]).
:- use_module('../input/agreement', [agreement/3]).
:- use_module(redraft('../grammars/common/input/check'), [checked/2]).
:- use_module(redraft('../grammars/common/input/context'), [with/4, with_words/3]).
:- use_module(redraft('../grammars/common/input/describing'), [described/3]).
:- use_module('../input/phrases', [no_document/1]).
:- use_module(forms, [paradigm/6]).
:- use_module(vocabulary, [person_noun/1]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- autoload(redraft('../grammars/common/input/users_text'), [verbatim_mark/2]).
:- autoload('../quantities/formats', [formatted/5]).

/** <module> A slot's value in English

A value and its format go in. Its kind and its wording come out, as common/messages/values.pl
describes. ["Ida", "Tom"] gives `plural` and list([""-text("Ida"), " and "-text("Tom")]).

A number is `one` or `many`. Other values are `plural`, `masculine`, `feminine`, `neuter` or, if
their gender is unknown, `singular`.
*/

%!  said(+Json, +Format, +Style:list(pair), -Kind, -Value) is det.

said(Json, Format, Style, Kind, Value) :-
    (   format_yields(Format, pronoun(_))
    ->  said(Json, none, Style, Kind, _),
        Format = format(Name, _),
        pronoun(Name, Kind, Word),
        Value = word(Word)
    ;   is_list(Json)
    ->  list_said(Json, Format, Style, Kind, Value)
    ;   string(Json), \+ quantity_format(Format, _)
    ->  ( numeral(Json, Count) -> ( Count == 1 -> Kind = one ; Kind = many ) ; Kind = singular ),
        (   Format = format(clip, _)
        ->  verbatim_mark(clippable, Mark), Value = marked(Json, Mark)
        ;   Value = text(Json)
        )
    ;   ( quantity_format(Format, Named) -> true ; Named = plain ),
        quantity(Json, Named, Quantity)
    ->  formatted(Quantity, Named, Style, Wordings, Number),
        Value = worded(Wordings),
        (   \+ ( number(Quantity) ; Quantity = decimal(_) ) -> Kind = neuter
        ;   Number == singular -> Kind = one
        ;   Kind = many
        )
    ;   quantity_format(Format, Named)
    ->  functor(Named, Name, _),
        raise(input, 'the format "~w" does not suit this value'-[Name])
    ;   meaning_said(Json, Style, Kind, Value)
    ).

quantity_format(format(Name, Argument), Named) :-
    (   memberchk(Name, [money, unit])
    ->  Named =.. [Name, Argument]
    ;   memberchk(Name, [words, ordinal, compact, percent, date, time, relative]),
        Named = Name
    ).

% A string, such as a CSV cell, is read as what its format takes.
quantity(Json, Format, Quantity) :-
    (   \+ string(Json)
    ->  quantity_value(Json, Quantity)
    ;   sub_string(Json, 0, 1, _, "P")
    ->  Quantity = duration(Json)
    ;   memberchk(Format, [date, time, relative])
    ->  ( sub_string(Json, 4, 1, _, "-") -> Quantity = date(Json) ; Quantity = time(Json) )
    ;   ungrouped(Json, Digits)
    ->  Quantity = decimal(Digits)
    ;   Quantity = decimal(Json)
    ).

% "1,200.50" and "12,00,000", but not "12,50", which may be a decimal comma.
ungrouped(Text, Digits) :-
    split_string(Text, ",", "", [First|Groups]),
    append(Inner, [Last], Groups),
    \+ memberchk(First, ["", "0", "-0"]),
    \+ sub_string(First, _, _, _, "."),
    forall(member(Group, Inner), ( string_length(Group, Size), between(2, 3, Size) )),
    split_string(Last, ".", "", [Units|_]),
    string_length(Units, 3),
    atomics_to_string([First|Groups], Digits).

pronoun(Format, Kind, Word) :-
    downcase_atom(Format, Lower),
    once(paradigm(_, Plural, Neuter, Masculine, Feminine, Lower)),
    memberchk(Kind-Form, [plural-Plural, many-Plural, neuter-Neuter, one-Neuter, singular-Lower,
                          masculine-Masculine, feminine-Feminine]),
    (   Format == Lower
    ->  Word = Form
    ;   sub_atom(Form, 0, 1, _, First),
        sub_atom(Form, 1, _, 0, Rest),
        upcase_atom(First, Capital),
        atom_concat(Capital, Rest, Word)
    ).

list_said([Only], Format, Style, Kind, Value) :-
    !,
    said(Only, Format, Style, Kind, Value).
list_said(Members, format(clip, _), Style, plural, Value) :-
    !,
    maplist(member_meaning, Members, Meanings),
    meaning_said({"and":Meanings, "clip":true}, Style, _, Value).
list_said(Members, Format, Style, Kind, list(Linked)) :-
    maplist(member_said(Format, Style), Members, Kinds, [First|Others]),
    ( Format = format(or, _) -> Word = "or ", last(Kinds, Last) ; Word = "and ", Last = plural ),
    ( memberchk(Last, [one, many]) -> Kind = neuter ; Kind = Last ),
    once(append(Middle, [Final], Others)),
    % Commas could not tell "Paris, Texas" from two places.
    (   Middle \== [], member(Text, Members), string(Text), sub_string(Text, _, _, _, ", ")
    ->  Sign = "; ", Before = Sign
    ;   Sign = ", ",
        ( Middle \== [], memberchk(serial_comma-true, Style) -> Before = Sign ; Before = " " )
    ),
    string_concat(Before, Word, Link),
    findall(Sign, member(_, Middle), Signs),
    maplist(linked, Signs, Middle, Inner),
    append([""-First|Inner], [Link-Final], Linked).

linked(Link, Value, Link-Value).

member_said(Format, Style, Json, Kind, Value) :-
    (   ( is_list(Json) ; atom(Json) )
    ->  raise(input, expected('a list of strings, numbers, dates or meanings'))
    ;   said(Json, Format, Style, Kind, Value)
    ).

member_meaning(Json, Meaning) :-
    (   string(Json) -> Meaning = {"verbatim":Json}
    ;   number(Json) -> Meaning = {"amount":Json, "digits":true}
    ;   Meaning = Json
    ).

meaning_said(Json, Style, Kind, phrase(Description)) :-
    checked(Json, Tree),
    ( Tree = document(_) -> raise(input, expected('a phrase, and not a document')) ; true ),
    no_document(Empty),
    with(style, Style, Empty, Styled),
    with_words([], Styled, Context),
    described(Tree, Context, Description),
    agreement(Tree, Context, agreement(Person, Number, Gender)),
    meaning_kind(Tree, Person, Number, Gender, Kind).

meaning_kind(Tree, Person, Number, Gender, Kind) :-
    (   Person == first, Number == singular
    ->  raise(input, 'a message cannot agree with "I"; write it in the message itself'-[])
    ;   Tree = node(amount, Pairs), \+ memberchk(unit-_, Pairs), \+ memberchk(of-_, Pairs)
    ->  ( memberchk(amount-1, Pairs), \+ memberchk(to-_, Pairs) -> Kind = one ; Kind = many )
    ;   ( Number == plural ; Person == second )
    ->  Kind = plural
    ;   memberchk(Gender, [masculine, feminine])
    ->  Kind = Gender
    ;   ( Gender \== neuter ; may_be_person(Tree) )
    ->  Kind = singular
    ;   Kind = neuter
    ).

may_be_person(node(Kind, Pairs)) :-
    \+ memberchk(gender-_, Pairs),
    ( Kind == name -> true ; memberchk(noun-Noun, Pairs), atom(Noun), person_noun(Noun) ).
