:- encoding(utf8).
:- module(message_saying, [said/6]).
:- use_module(redraft(core/errors)).
:- use_module(redraft(core/objects)).
:- use_module('../input/check', [checked/2]).
:- use_module('../input/context', [with/4, with_words/3]).
:- use_module('../input/describing', [described/3]).
:- use_module('../language', [agreement/3, no_document/1, word_for/2]).
:- use_module(formats, [format_yields/2]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- autoload('../input/users_text', [verbatim_mark/2]).

/** <module> The kind and the wording of a value

A value and its format go in. Its kind and its wording come out, as values.pl describes. In English,
["Ida", "Tom"] gives `plural` and list([""-text("Ida"), " and "-text("Tom")]).

A number is `one` or `many`. Other values are `plural`, `masculine`, `feminine`, `neuter` or, if
their gender is unknown, `singular`. The Language defines these:

  - quantity_said(+Quantity, +Format, +Style, -Kind, -Value), where Kind is that of a number;
  - pronoun_said(+Format, +Kind, -Value);
  - ungrouped(+Text, -Digits), which reads a numeral as the language writes it;
  - own_verb_forms(+Person, +Number, -Pronoun), for a pronoun that no kind stands for;
  - may_be_person(+Tree), for a neuter phrase whose gender is not known after all.
*/

%!  said(+Language, +Json, +Format, +Style:list(pair), -Kind, -Value) is det.

said(Language, Json, Format, Style, Kind, Value) :-
    (   format_yields(Format, pronoun(_))
    ->  said(Language, Json, none, Style, Kind, _),
        Format = format(Name, _),
        Language:pronoun_said(Name, Kind, Value)
    ;   is_list(Json)
    ->  list_said(Language, Json, Format, Style, Kind, Value)
    ;   string(Json), \+ quantity_format(Format, _)
    ->  ( numeral(Json, Count) -> ( Count == 1 -> Kind = one ; Kind = many ) ; Kind = singular ),
        (   Format = format(clip, _)
        ->  verbatim_mark(clippable, Mark), Value = marked(Json, Mark)
        ;   Value = text(Json)
        )
    ;   ( quantity_format(Format, Named) -> true ; Named = plain ),
        quantity(Language, Json, Named, Quantity)
    ->  Language:quantity_said(Quantity, Named, Style, Count, Value),
        ( ( number(Quantity) ; Quantity = decimal(_) ) -> Kind = Count ; Kind = neuter )
    ;   quantity_format(Format, Named)
    ->  functor(Named, Name, _),
        raise(input, 'the format "~w" does not suit this value'-[Name])
    ;   meaning_said(Language, Json, Style, Kind, Value)
    ).

quantity_format(format(Name, Argument), Named) :-
    (   memberchk(Name, [money, unit])
    ->  Named =.. [Name, Argument]
    ;   memberchk(Name, [words, ordinal, compact, percent, date, time, relative]),
        Named = Name
    ).

% A string, such as a CSV cell, is read as what its format takes.
quantity(Language, Json, Format, Quantity) :-
    (   \+ string(Json)
    ->  quantity_value(Json, Quantity)
    ;   sub_string(Json, 0, 1, _, "P")
    ->  Quantity = duration(Json)
    ;   memberchk(Format, [date, time, relative])
    ->  ( sub_string(Json, 4, 1, _, "-") -> Quantity = date(Json) ; Quantity = time(Json) )
    ;   Language:ungrouped(Json, Digits)
    ->  Quantity = decimal(Digits)
    ;   Quantity = decimal(Json)
    ).

list_said(Language, [Only], Format, Style, Kind, Value) :-
    !,
    said(Language, Only, Format, Style, Kind, Value).
list_said(Language, Members, format(clip, _), Style, plural, Value) :-
    !,
    maplist(member_meaning, Members, Meanings),
    meaning_said(Language, {"and":Meanings, "clip":true}, Style, _, Value).
list_said(Language, Members, Format, Style, Kind, list(Linked)) :-
    maplist(member_said(Language, Format, Style), Members, Kinds, [First|Others]),
    ( Format = format(or, _) -> Concept = or, last(Kinds, Last) ; Concept = and, Last = plural ),
    word_for(Concept, Word),
    ( memberchk(Last, [zero, one, many]) -> Kind = neuter ; Kind = Last ),
    once(append(Middle, [Final], Others)),
    % Commas could not tell "Paris, Texas" from two places.
    (   Middle \== [], member(Text, Members), string(Text), sub_string(Text, _, _, _, ", ")
    ->  Sign = "; ", Before = Sign
    ;   Sign = ", ",
        ( Middle \== [], memberchk(serial_comma-true, Style) -> Before = Sign ; Before = " " )
    ),
    atomics_to_string([Before, Word, " "], Link),
    findall(Sign, member(_, Middle), Signs),
    maplist(linked, Signs, Middle, Inner),
    append([""-First|Inner], [Link-Final], Linked).

linked(Link, Value, Link-Value).

member_said(Language, Format, Style, Json, Kind, Value) :-
    (   ( is_list(Json) ; atom(Json) )
    ->  raise(input, expected('a list of strings, numbers, dates or meanings'))
    ;   said(Language, Json, Format, Style, Kind, Value)
    ).

member_meaning(Json, Meaning) :-
    (   string(Json) -> Meaning = {"verbatim":Json}
    ;   number(Json) -> Meaning = {"amount":Json, "digits":true}
    ;   Meaning = Json
    ).

meaning_said(Language, Json, Style, Kind, phrase(Description)) :-
    checked(Json, Tree),
    ( Tree = document(_) -> raise(input, expected('a phrase, and not a document')) ; true ),
    no_document(Empty),
    with(style, Style, Empty, Styled),
    with_words([], Styled, Context),
    described(Tree, Context, Description),
    agreement(Tree, Context, agreement(Person, Number, Gender)),
    meaning_kind(Language, Tree, Person, Number, Gender, Kind).

meaning_kind(Language, Tree, Person, Number, Gender, Kind) :-
    (   Language:own_verb_forms(Person, Number, Word)
    ->  raise(input, 'a message cannot agree with "~w"; write it in the message itself'-[Word])
    ;   Tree = node(amount, Pairs), \+ memberchk(unit-_, Pairs), \+ memberchk(of-_, Pairs)
    ->  ( memberchk(amount-1, Pairs), \+ memberchk(to-_, Pairs) -> Kind = one ; Kind = many )
    ;   ( Number == plural ; Person == second )
    ->  Kind = plural
    ;   memberchk(Gender, [masculine, feminine])
    ->  Kind = Gender
    ;   ( Gender \== neuter ; Language:may_be_person(Tree) )
    ->  Kind = singular
    ;   Kind = neuter
    ).

%   numeral(+Text:string, -Count) is semidet.
%
%   Text is digits, perhaps with a sign, padding and separators. Count is 1 if it is exactly one,
%   and otherwise `other`: "01" is one, but "1.0" and "1,000" are not.

numeral(Text, Count) :-
    split_string(Text, "", " +-−", [Unsigned]),
    split_string(Unsigned, "", "0123456789.,_", [""]),
    sub_atom(Unsigned, _, 1, 0, Last),
    char_type(Last, digit(_)),
    ( split_string(Unsigned, "", "0", ["1"]), Last == '1' -> Count = 1 ; Count = other ).

%   quantity_value(+Json, -Value) is semidet.
%
%   Json is a number, or a meaning that holds only a decimal, a date, a time or a duration.

quantity_value(Number, Number) :-
    number(Number),
    !.
quantity_value(Json, Value) :-
    object_pairs(Json, Pairs),
    ( Pairs = [Key-Stated] ; Pairs = [Key-Stated, digits-true] ),
    member(Key-Type, [amount-decimal, date-date, time-time, duration-duration]),
    (   string(Stated)
    ->  Value =.. [Type, Stated]
    ;   Type == decimal, number(Stated), Value = Stated
    ),
    !.
