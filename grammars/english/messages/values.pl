:- module(english_message_values,
          [quantity_said/5, pronoun_said/3, ungrouped/2, own_verb_forms/3, may_be_person/1,
           in_role/4]).
:- use_module(forms, [paradigm/6]).
:- use_module(vocabulary, [person_noun/1]).
:- use_module(library(lists)).
:- autoload('../quantities/formats', [formatted/5]).

/** <module> A slot's value in English

What common/messages/saying.pl asks of a language. The format `them` for a feminine gives word(her).
*/

%!  quantity_said(+Quantity, +Format, +Style:list(pair), -Kind, -Value) is det.

quantity_said(Quantity, Format, Style, Kind, worded(Wordings)) :-
    formatted(Quantity, Format, Style, Wordings, Number),
    ( Number == singular -> Kind = one ; Kind = many ).

%!  in_role(+Role, +Value, -Feature, -Placed) is det.
%
%   "No" is "none" where it has no noun. A number that names something has the role label(Role), and
%   is neither grouped nor shortened: "in 2025". Otherwise only a pronoun within a meaning shows its
%   role, and the grammar sees to that.

in_role(Role, Value, Feature, Placed) :-
    (   Role = label(Feature)
    ->  as_label(Value, Placed)
    ;   Role \== nounless
    ->  Feature = Role, Placed = Value
    ;   Feature = none,
        (   Value = worded([First|Others]), atom_string(First, "no")
        ->  Placed = worded([none|Others])
        ;   Placed = Value
        )
    ).

as_label(Value, Label) :-
    (   Value = worded([Full|_]), split_string(Full, "", "0123456789,", [""])
    ->  atomic_list_concat(Groups, ',', Full),
        atomic_list_concat(Groups, Digits),
        Label = worded([Digits])
    ;   Value = list(Members)
    ->  findall(Link-Own, ( member(Link-Each, Members), as_label(Each, Own) ), Labels),
        Label = list(Labels)
    ;   Label = Value
    ).

%!  ungrouped(+Text:string, -Digits:string) is semidet.
%
%   "1,200.50" and "12,00,000", but not "12,50", which may be a decimal comma.

ungrouped(Text, Digits) :-
    split_string(Text, ",", "", [First|Groups]),
    append(Inner, [Last], Groups),
    \+ memberchk(First, ["", "0", "-0"]),
    \+ sub_string(First, _, _, _, "."),
    forall(member(Group, Inner), ( string_length(Group, Size), between(2, 3, Size) )),
    split_string(Last, ".", "", [Units|_]),
    string_length(Units, 3),
    atomics_to_string([First|Groups], Digits).

%!  pronoun_said(+Format, +Kind, -Value) is det.

pronoun_said(Format, Kind, word(Word)) :-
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

%!  own_verb_forms(?Person, ?Number, ?Pronoun) is nondet.

own_verb_forms(first, singular, 'I').

%!  may_be_person(+Tree) is semidet.

may_be_person(node(Kind, Pairs)) :-
    \+ memberchk(gender-_, Pairs),
    ( Kind == name -> true ; memberchk(noun-Noun, Pairs), atom(Noun), person_noun(Noun) ).
