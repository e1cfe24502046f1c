:- encoding(utf8).
:- module(german_message_forms, [value_changes/5, marked_forms/4, slot_role/3]).
:- use_module(redraft(morphology/german)).
:- use_module(redraft(morphology/german/determiners), [ending/4]).
:- use_module(redraft(morphology/german/letters)).
:- use_module(redraft(morphology/german/nouns/senses), [noun_senses/3]).
:- use_module(readings, [token_word/3]).
:- use_module(vocabulary, [slot_use/2, time_noun/1]).
:- use_module(writing, [for_all_genders/3]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> The forms of the words that follow a slot

Links go in, and each word's form for each kind of value comes out. In "{n} neue Kommentare", the
adjective has [zero-"neue", one-"neuer", many-"neue"].

A number is `zero`, `one` or `many`. Only the format `words` has a zero: "keine neuen". Other
values are `plural`, `masculine`, `feminine`, `neuter` or, if their gender is unknown, `singular`.
*/

%!  value_changes(+Slot, +Value, +Tokens:list, +Links:list, -Changes:list) is det.
%
%   Slot is the slot's place. Throws formless(At, Word, Name) for a word whose other form rests on a
%   noun that is not known, or on a gender that is not.

value_changes(Slot, Value, Tokens, Links, Changes) :-
    findall(Change,
            ( (   governed(Slot, Value, Links, Group, Senses)
              ;   Value == number, alternative(Slot, Tokens, Links, Group, Senses)
              ),
              follower(Group, Links, Tokens, At, Word),
              memberchk(word(At, _, Written), Tokens),
              catch(change(scene(Slot, Value, Senses, Tokens), At, Written, Word, Change),
                    formless(At, Written, Name),
                    ( \+ memberchk(marked(At), Links), throw(formless(At, Written, Name)) ))
            ),
            Found),
    sort(Found, Changes).

% Senses are the Lemma-Gender pairs that the counted noun could be, or `unknown`.
governed(Slot, Value, Links, Group, Senses) :-
    Group = group(Id, Head, _, _, Parts),
    member(Group, Links),
    (   memberchk(Slot-count, Parts)
    ->  Value == number,
        counted_senses(Group, Links, Senses)
    ;   Id == Slot,
        ( Head == bare -> Value == number, lent(Id, Links, Senses) ; Value-Senses = other-unknown )
    ).

% "{n} Dateien oder Verzeichnisse" counts both.
alternative(Slot, Tokens, Links, Group, [Sense]) :-
    member(group(Counted, noun(_), Own, Case, Parts), Links),
    memberchk(Slot-count, Parts),
    append(_, [word(Counted, _, _), word(_, oder, _), word(Id, _, _)|_], Tokens),
    Group = group(Id, noun([Sense]), Agreement, Case, [Id-noun]),
    memberchk(Group, Links),
    Sense \= _-plural,
    Own-Agreement == plural-plural.

% After a name, as in "{name} und {n} weitere", the custom is the masculine.
counted_senses(group(Id, Head, _, _, Parts), Links, Senses) :-
    (   Head = noun(Own)
    ->  Senses = Own
    ;   lent(Id, Links, none),
        Parts = [Slot-count, _-adjective(Stem, _)],
        memberchk(Stem, [weiter, ander]),
        memberchk(joined(Slot), Links)
    ->  Senses = [[]-masculine]
    ;   lent(Id, Links, Senses)
    ).

% "{n} Kommentare, davon {m} neue"
lent(Id, Links, Senses) :-
    findall(Other-Found,
            ( member(group(Other, noun(Found), _, _, Parts), Links),
              Other < Id,
              memberchk(_-count, Parts)
            ),
            Earlier),
    ( sort(1, @>=, Earlier, [_-Last|_]) -> Senses = Last ; Senses = none ).

%   follower(+Group, +Links, +Tokens, -At, -Word) is nondet.
%
%   Word says how the word at At is formed, and which Agreement it was written in.

follower(group(_, Head, Agreement, Case, Parts), _, _, At, Word) :-
    member(At-Part, Parts),
    \+ memberchk(Part, [count, ordinal, owner, their]),
    determiner_in(Parts, Base),
    ( memberchk(_-count, Parts) -> Counted = counted ; Counted = bare ),
    Word = word(Part, Agreement, place(Head, Base, Counted, Case)).
follower(group(Id, Head, _, _, _), Links, Tokens, At, Word) :-
    member(subject(Id, verb(At, Verb, Tense, Number), Main), Links),
    % "{n} ist zu groß" is about the number itself.
    \+ ( Head-Number == bare-singular, Main == none, lent(Id, Links, none),
         \+ part_of_whole(Id, Tokens)
       ),
    Word = word(verb(Verb, Tense), Number, Head).
follower(group(Id, _, _, _, _), Links, Tokens, At, Word) :-
    member(refers(Anaphor, Id), Links),
    (   memberchk(group(Anaphor, Head, Agreement, Case, Parts), Links)
    ->  follower(group(Anaphor, Head, Agreement, Case, Parts), Links, Tokens, At, Word)
    ;   member(group(_, _, Agreement, Case, Parts), Links),
        memberchk(Anaphor-Part, Parts),
        memberchk(group(Id, _, Written, _, _), Links),
        At = Anaphor,
        (   Part == their
        ->  ( memberchk(word(At, dessen, _), Tokens) -> Own = neuter ; Own = Written ),
            Word = word(relative, Own, place(relative, none, bare, genitive))
        ;   Part = determiner(_),
            Word = word(possessive(Agreement, Case), Written, none)
        )
    ).
follower(group(Id, noun(_), Own, _, _), Links, _, At, word(predicate(Part), Agreement, Place)) :-
    member(predicate(Noun, Id), Links),
    memberchk(group(Noun, noun([Sense]), Agreement, _, Parts), Links),
    number_of(Own, Number),
    number_of(Agreement, Number),
    \+ memberchk(_-count, Parts),
    ( Number == plural -> \+ memberchk(_-determiner(_), Parts) ; Parts = [_-determiner(ein)|_] ),
    Sense \= _-plural,
    nth0(Index, Parts, At-Part),
    Place = predicate(Sense, Index).

% "{n} der Dateien", "von 9 Texten ist {n}"
part_of_whole(Slot, Tokens) :-
    (   nextto(slot(Slot, _, _), word(_, Word, _), Tokens),
        memberchk(Word, [von, der, davon])
    ;   member(word(At, Word, _), Tokens),
        At < Slot,
        memberchk(Word, [von, davon])
    ).

determiner_in(Parts, Base) :-
    (   memberchk(_-determiner(Stated), Parts) -> Base = Stated
    ;   memberchk(_-merged, Parts) -> Base = der
    ;   memberchk(_-owner, Parts) -> Base = sein
    ;   Base = none
    ).

number_of(Agreement, Number) :-
    ( Agreement == plural -> Number = plural ; Number = singular ).

change(Scene, At, Written, Word, forms(At, Length, Forms)) :-
    Scene = scene(_, Value, _, _),
    (   Word = word(predicate(determiner(_)), _, _)
    ->  atom_concat(Written, ' ', Stretch)
    ;   Stretch = Written
    ),
    findall(Kind-Form,
            ( kind(Value, Kind), sure_form(Scene, At, Stretch, Word, Kind, Form) ),
            Forms),
    atom_string(Stretch, Same),
    \+ forall(member(_-Form, Forms), Form == Same),
    atom_length(Stretch, Length).

kind(number, Kind) :- member(Kind, [zero, one, many]).
kind(other, Kind) :- member(Kind, [singular, masculine, feminine, neuter, plural]).

sure_form(scene(Slot, Value, Senses, Tokens), At, Written, Word, Kind, Form) :-
    memberchk(slot(Slot, Name, Yields), Tokens),
    findall(Found,
            ( sense(Senses, Sense),
              (   form(Word, Written, Sense, Kind-Yields, Plain)
              ->  cased_as(Written, Word, Plain, Found)
              ;   Found = []
              )
            ),
            All),
    (   sort(All, [Only]), Only \== []
    ->  atom_string(Only, Form)
    ;   ( Senses == none ; Value == other )
    ->  atom_string(Written, Form)
    ;   ( Yields == number ; slot_use(Name, count) ; Senses \== unknown ; could_be_plural(Written) )
    ->  throw(formless(At, Written, Name))
    ).

cased_as(Written, word(Part, _, _), Plain, Form) :-
    (   has_capital(Written), Part \= predicate(_)
    ->  capitalised(Plain, Form)
    ;   Form = Plain
    ).

sense(Senses, Sense) :-
    (   is_list(Senses)
    ->  member(Sense, Senses)
    ;   member(Gender, [masculine, feminine, neuter]),
        Sense = []-Gender
    ).

could_be_plural(Word) :-
    ends_in(Word, [e, en]).

%   form(+Word, +Written, +Sense, +Value, -Form) is semidet.

form(word(Part, Agreement, Place), Written, Lemma-Gender, Kind-Yields, Form) :-
    (   memberchk(Kind, [zero, many, plural]) -> Wanted = plural
    ;   memberchk(Kind, [masculine, feminine, neuter]) -> Wanted = Kind
    ;   Wanted = Gender
    ),
    (   Part = adjective(Stem, _), Kind-Yields == zero-number, Place = place(_, none, counted, Case)
    ->  declined(Stem, weak, plural, Case, Form)
    ;   % "mit 1 neuem Bild", where a format may give "mit einem neuen Bild"
        Part = adjective(Stem, _), Kind-Yields == one-any, Agreement == plural,
        Place = place(_, none, counted, dative)
    ->  declined(Stem, strong, Wanted, dative, Form)
    ;   Part = verb(_, _), Place == value, memberchk(Kind, [zero, one, many])
    ->  Form = Written
    ;   number_of(Agreement, Number), number_of(Wanted, Number),
        ( Number == plural ; Kind == singular ; Kind == one, Part \== pronoun )
    ->  Form = Written
    ;   other_form(Part, Place, Written, Lemma, Gender, Wanted, Form)
    ).

other_form(verb(Verb, Tense), _, _, _, _, Wanted, Form) :-
    number_of(Wanted, Number),
    finite_verb(Verb, [], Tense, third, Number, Finite, _),
    joined_verb(Verb, [], Finite, Form).
other_form(noun, place(_, _, Counted, Case), Written, Lemma, Gender, Wanted, Form) :-
    (   Lemma == []
    ->  unknown_noun(Written, Wanted, Case, Form)
    ;   for_all_genders(Lemma, Singular, Plural)
    ->  ( Wanted == plural -> Form = Plural ; Form = Singular )
    ;   Gender == plural
    ->  fail
    ;   Wanted \== plural
    ->  noun_form(Lemma, [gender(Gender)], singular, Case, weak, Form)
    ;   several_plurals(Lemma, Gender)
    ->  fail
    ;   Counted == counted
    ->  counted_form(Lemma, [gender(Gender)], Case, Form)
    ;   noun_form(Lemma, [gender(Gender)], plural, Case, weak, Form)
    ).
other_form(adjective(Stem, _), place(_, Base, _, Case), _, _, _, Wanted, Form) :-
    (   Base == none, Wanted \== plural
    ->  Declension = mixed                              % "1" is read as "ein"
    ;   in_number(Base, Wanted, Other),
        declension_after(Other, Wanted, Declension)
    ),
    declined(Stem, Declension, Wanted, Case, Form).
other_form(determiner(Base), place(_, _, _, Case), Written, Lemma, _, Wanted, Form) :-
    (   Base == alle, Lemma \== [], time_noun(Lemma)
    ->  Form = Written                                  % "alle 1 Minute"
    ;   in_number(Base, Wanted, Other),
        determiner_form(Other, Wanted, Case, Form)
    ).
other_form(pronoun, place(pronoun(Kind), _, _, Case), _, _, _, Wanted, Form) :-
    (   Kind == demonstrative
    ->  determiner_form(dieser, Wanted, Case, Form)
    ;   number_of(Wanted, Number),
        personal_pronoun(third, Number, Wanted, Case, Form)
    ).
other_form(relative, place(_, _, _, Case), Written, _, _, Wanted, Form) :-
    (   sub_atom(Written, 0, _, _, welch)
    ->  determiner_form(welcher, Wanted, Case, Form)
    ;   relative_pronoun(Wanted, Case, Form)
    ).
other_form(possessive(Agreement, Case), _, _, _, _, Wanted, Form) :-
    number_of(Wanted, Number),
    possessive_determiner(third, Number, Wanted, Base),
    determiner_form(Base, Agreement, Case, Form).
other_form(merged, place(_, _, _, Case), Written, _, _, Wanted, Form) :-
    uncapitalised(Written, Merged),
    contraction(Preposition, _, Merged),
    determiner_form(der, Wanted, Case, Article),
    atomic_list_concat([Preposition, Article], ' ', Form).
other_form(unit, _, Written, _, _, _, Written).
% "sind Duplikate", but "ist ein Duplikat"
other_form(predicate(Part), predicate(Lemma-Gender, Index), Written, _, _, Subject, Form) :-
    ( Subject == plural -> Wanted = plural ; Wanted = Gender ),
    (   Part = determiner(_)
    ->  Form = ''
    ;   other_form(Part, place(_, none, bare, nominative), Written, Lemma, Gender, Wanted, Word),
        (   Index =:= 0
        ->  determiner_form(ein, Wanted, nominative, Article),
            atomic_list_concat([Article, Word], ' ', Form)
        ;   Form = Word
        )
    ).

% Stars or Stare
several_plurals(Lemma, Gender) :-
    noun_senses(Lemma, [], Senses),
    findall(Plural, member(noun([Gender|_], [Plural|_], _, _, _), Senses), Plurals),
    sort(Plurals, [_, _|_]).

declined(Stem, Declension, Agreement, Case, Form) :-
    ending(Declension, Agreement, Case, Ending),
    atom_concat(Stem, Ending, Form).

in_number(Base, Agreement, Other) :-
    (   Agreement \== plural, memberchk(Base, [alle, beide, sämtliche])
    ->  Other = der
    ;   Base-Agreement == jeder-plural
    ->  Other = alle
    ;   Other = Base
    ).

% An abbreviation stays as it is, and a loan drops its "s".
unknown_noun(Written, Wanted, Case, Form) :-
    (   sub_atom(Written, _, 1, 0, Last), Last \== ß, capitalised(Last, Last)
    ->  atom_length(Written, Length),
        ( Length =< 5 -> true ; sub_atom(Written, _, _, _, -) ),
        Form = Written
    ;   Wanted \== plural,
        Case \== genitive,
        (   ends_in(Written, [ss, us, is, hes, xes, ies])
        ->  fail
        ;   ends_in(Written, [s], Singular)
        ->  Form = Singular
        ;   \+ ends_in(Written, [e, n]),
            Form = Written
        )
    ).

%!  marked_forms(+At, +Links:list, +Tokens:list, -Forms:list(pair)) is semidet.
%
%   The forms of the word at At, which the author marked.

marked_forms(At, Links, Tokens, Forms) :-
    memberchk(word(At, Lower, Written), Tokens),
    (   member(slot(Slot, _, _), Tokens),
        findall(Pair,
                ( member(Value, [number, other]),
                  catch(value_changes(Slot, Value, Tokens, Links, Changes),
                        formless(_, _, _), fail),
                  memberchk(forms(At, _, Pairs), Changes),
                  member(Pair, Pairs)
                ),
                Forms),
        Forms = [_|_],
        \+ memberchk(subject(_, verb(At, _, _, _), _), Links)
    ->  true
    ;   marked_word(At, Links, word(At, Lower, Written), Word, Senses),
        findall(Kind-Form,
                ( kind(_, Kind),
                  ( memberchk(Kind, [zero, many, plural]) -> Like = many ; Like = one ),
                  findall(Plain,
                          ( sense(Senses, Sense), form(Word, Written, Sense, Like-any, Plain) ),
                          All),
                  sort(All, [Only]),
                  cased_as(Written, Word, Only, Cased),
                  atom_string(Cased, Form)
                ),
                Forms),
        memberchk(one-_, Forms),
        memberchk(many-_, Forms)
    ).

marked_word(At, Links, Token, Word, Senses) :-
    (   memberchk(subject(_, verb(At, Verb, Tense, Number), _), Links)
    ->  Word-Senses = word(verb(Verb, Tense), Number, marked)-unknown
    ;   member(group(Id, noun(Senses), Agreement, Case, Parts), Links),
        memberchk(At-_, Parts)
    ->  once(follower(group(Id, noun(Senses), Agreement, Case, Parts), [], [], At, Word))
    ;   token_word(first, Token, w(_, _, Readings)),
        memberchk(finite(Verb, Tense, Number, third)-_, Readings),
        Word-Senses = word(verb(Verb, Tense), Number, marked)-unknown
    ).

%!  slot_role(+Links:list, -Slot, -Role) is nondet.
%
%   Role is what the slot's own wording must agree with: role(Use, Genders, Case), where Use is
%   `count`, count_after(Determiner), ordinal(Declension), `owner` or `alone`.

slot_role(Links, Slot, role(Use, Genders, Case)) :-
    member(group(Id, Head, Agreement, Case, Parts), Links),
    determiner_in(Parts, Base),
    (   member(Slot-count, Parts),
        ( Base == none -> Use = count ; Use = count_after(Base) ),
        counted_senses(group(Id, Head, Agreement, Case, Parts), Links, Senses),
        findall(Gender, sense(Senses, _-Gender), Genders)
    ;   member(Slot-ordinal, Parts),
        declension_after(Base, Agreement, Declension),
        Use-Genders = ordinal(Declension)-[Agreement]
    ;   member(Slot-owner, Parts),
        Use-Genders = owner-[Agreement]
    ;   memberchk(Head, [value, bare, name]),
        Slot-Use-Genders = Id-alone-[]
    ).
