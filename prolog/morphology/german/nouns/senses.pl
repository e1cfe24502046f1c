:- module(german_noun_senses, [noun_senses/3, listed_senses/2, ranked_senses/3]).
:- encoding(utf8).
:- use_module('../letters').
:- use_module('../memo').
:- use_module('../verbs/prefixes', [particle/1, separated/4, unstressed_prefix/3]).
:- use_module('../verbs/strong', [strong_verb/5]).
:- use_module('../../word_lists').
:- use_module(common).
:- use_module(dictionary).
:- use_module(rules).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, selectchk/3]).

/** <module> Looking a noun up

A noun goes in, and its senses come out. The user's word comes first, then the everyday nouns, the
dictionary, the last part of a compound, and the suffix. A sense is one of:

  - noun(Genders, Plurals, Genitive, DativeEnding, AccusativeEnding). Any of Genders is right, and
    the first is usual: "der Filter" or "das Filter". A noun with no singular has [plural].
  - adjectival(Genders), for a noun that declines as an adjective. Its gender is that of the person.
*/

%!  noun_senses(+Noun, +Given, -Senses) is det.
%
%   Senses is empty if nothing says what gender Noun has.

noun_senses(Noun, Given, Senses) :-
    (   selectchk(words(Words), Given, Stated)
    ->  (   memberchk(Noun-Own, Words)
        ->  append(Stated, Own, All),
            noun_senses(Noun, All, Senses)
        ;   own_head(Noun, Words, Start, Head, Own),
            noun_senses(Head, Own, HeadSenses),
            HeadSenses = [_|_]
        ->  maplist(prefixed(Start), HeadSenses, Found),
            restated(Noun, Stated, Found, Senses)
        ;   noun_senses(Noun, Stated, Senses)
        )
    ;   remembered(senses(Noun, Given), Senses)
    ).

own_head(Noun, Words, Start, Head, Own) :-
    (   last_word(Noun, [-, ' '], Start, Head)
    ->  memberchk(Head-Own, Words)
    ;   compound(Noun, Start, Head),
        memberchk(Head-Own, Words),
        \+ listed_senses(Noun, _)
    ).

senses(Noun, Given, Senses) :-
    (   memberchk(class(Class), Given)
    ->  memberchk(gender(Gender), Given),
        class_sense(Class, Noun, Gender, Sense),
        Found = [Sense]
    ;   memberchk(gender(Gender), Given),
        found(Noun, All),
        include(has_gender(Gender), All, [Sense|_])
    ->  Found = [Sense]
    ;   found(Noun, Found)
    ->  true
    ;   Found = []
    ),
    restated(Noun, Given, Found, Senses).

has_gender(Gender, Sense) :-
    arg(1, Sense, Genders),
    memberchk(Gender, Genders).

% Each source in turn.
found(Noun, Senses) :-
    listed(Noun, _, Senses).
found(Noun, Senses) :-
    atom_length(Noun, Length),
    Length =< 100,
    (   last_word(Noun, [-, ' '], Start, Head)
    ->  found(Head, HeadSenses),
        maplist(prefixed(Start), HeadSenses, Senses)
    ;   respelled(Noun, Senses)
    ;   derived(Noun, Senses)
    ).

%!  listed_senses(+Noun, -Senses) is semidet.
%
%   Noun is itself among the everyday nouns or in the dictionary, and is no name.

listed_senses(Noun, Senses) :-
    listed(Noun, common, Senses),
    !.

%!  ranked_senses(+Noun, -Rank, -Senses) is nondet.
%
%   Rank is 0 for Noun's everyday senses, and 1 for those of the dictionary or another spelling.

ranked_senses(Noun, 0, Senses) :-
    findall(Sense, common_sense(Noun, Sense), Senses).
ranked_senses(Noun, 1, Senses) :-
    (   dictionary_entry(Noun, common(Senses)), \+ slip(Noun, Senses)
    ->  true
    ;   respelled(Noun, Senses)
    ).

listed(Noun, common, Senses) :-
    findall(Sense, common_sense(Noun, Sense), Senses),
    Senses = [_|_].
listed(Noun, Kind, Senses) :-
    dictionary_entry(Noun, Entry),
    Entry =.. [Kind, Listed],
    \+ ( Kind == common, slip(Noun, Listed) ),
    maplist(either_person(Noun), Listed, Senses).
listed(Noun, common, [adjectival([masculine])]) :-
    ends_in(Noun, [e]),
    masculine_adjectival(Noun).

% The dictionary has a masculine "Wohnrecht". These end no noun by chance, and have one gender.
slip(Noun, [Sense]) :-
    Sense = noun([Listed|_], _, _, _, _),
    Listed \== plural,
    sure_head(End, Gender),
    sub_atom(Noun, Before, _, 0, End),
    Before >= 3,
    \+ has_gender(Gender, Sense).

sure_head(End, masculine) :- member(End, [ball, druck, gewinn, prozess, reichtum, schluss]).
sure_head(End, feminine) :- member(End, [decke, sprache]).
sure_head(End, neuter) :- member(End, [dach, feld, recht, system]).

common_sense(Noun, Sense) :-
    (   common_noun(Noun, Gender, Class),
        class_sense(Class, Noun, Gender, Sense)
    ;   atom_concat(Weak, r, Noun),
        common_noun(Weak, either, adjectival),
        Sense = adjectival([masculine])
    ).

% The dictionary has "Reisender" for the man and "Reisende" for the woman, but "der Reisende" is a
% man too.
either_person(Noun, Listed, Sense) :-
    (   Listed = adjectival(Genders),
        masculine_adjectival(Noun)
    ->  Sense = adjectival([masculine|Genders])
    ;   Sense = Listed
    ).

masculine_adjectival(Noun) :-
    atom_concat(Noun, r, Strong),
    dictionary_entry(Strong, common(Senses)),
    memberchk(adjectival(_), Senses).

% The Swiss "Strasse", and the older "Prozeß".
respelled(Noun, Senses) :-
    (   sub_atom(Noun, Before, 2, After, ss),
        sub_atom(Noun, 0, Before, _, Start),
        sub_atom(Noun, _, After, 0, End),
        atomic_list_concat([Start, ß, End], Other),
        listed_senses(Other, Found)
    ->  maplist(changed(swiss_spelling), Found, Senses)
    ;   swiss_spelling(Noun, Other),
        Other \== Noun,
        listed_senses(Other, Senses)
    ).

derived(Noun, Senses) :-
    (   strong_infinitive(Noun)
    ->  class_sense(same, Noun, neuter, Sense),
        Senses = [Sense]
    ;   compound(Noun, Start, Head),
        head_senses(Head, HeadSenses),
        \+ hidden_by_suffix(Noun, Start, Head),
        sure_division(Start, Head)
    ->  \+ changes_gender(Head),
        \+ other_division(Start, Head, HeadSenses),
        maplist(prefixed(Start), HeadSenses, Senses)
    ;   suffix_sense(Noun, _, Sense)
    ->  Senses = [Sense]
    ;   woman(Noun),
        class_sense(en, Noun, feminine, Sense),
        Senses = [Sense]
    ).

% "das Eingreifen" holds no "Reifen".
strong_infinitive(Noun) :-
    uncapitalised(Noun, Infinitive),
    separated(Infinitive, [], _, Verb),
    ( Root = Verb ; unstressed_prefix(Verb, _, Root) ),
    strong_verb(Root, _, _, _, _),
    capitalised(Root, Head),
    \+ common_noun(Head, masculine, _).

% Eremit-in, Got-in
woman(Noun) :-
    atom_concat(Stem, in, Noun),
    member(Ending, ['', e]),
    atom_concat(Stem, Ending, Man),
    listed_senses(Man, [noun([masculine], _, _, Dative, _)]),
    Dative \== ''.

% Meeres-tier or Meere-stier
other_division(Start, Head, [Sense|_]) :-
    atom_concat('S', End, Head),
    capitalised(End, Shorter),
    common_noun(Shorter, Gender, _),
    \+ has_gender(Gender, Sense),
    \+ common_noun(Head, _, _),
    atom_concat(Start, s, Longer),
    first_part(Longer).

% The longest last part first.
compound(Noun, Start, Head) :-
    sub_atom(Noun, Before, Length, 0, End),
    Before >= 2,
    Length >= 2,
    starts_like_word(End),
    capitalised(End, Head),
    Head \== End,
    sub_atom(Noun, 0, Before, _, Start).

head_senses(Head, Senses) :-
    \+ only_an_ending(Head),
    (   listed_senses(Head, Senses)
    ->  true
    ;   respelled(Head, Senses)
    ).

% "Sensation" ends in a suffix, and is no compound.
hidden_by_suffix(Noun, Start, Head) :-
    suffix_sense(Noun, Suffix, _),
    atom_length(Suffix, SuffixLength),
    atom_length(Head, Length),
    (   Length =< SuffixLength
    ->  true
    ;   \+ first_part(Start)
    ).

% A short word ends many others by chance, as "Wort" ends "Antwort". So what stands before it must
% be a word too.
sure_division(Start, Head) :-
    atom_length(Head, Length),
    atom_length(Start, Before),
    (   Before >= 3,
        distinctive(Head, Length),
        \+ syllables(Start, 0)
    ->  true
    ;   ( Length >= 4 ; common_noun(Head, _, _) ; Length =:= 3, Before >= 4 )
    ->  first_part(Start)
    ).

% The dictionary would have had the longer word, if there were one: "Pflicht" before "Licht".
distinctive(Head, Length) :-
    (   has_dictionary
    ->  ( Length >= 6 ; Length =:= 5, common_noun(Head, _, _) )
    ;   Length >= 7,
        \+ ( sub_atom(Head, 0, 1, _, First), vowel(First) )
    ).

first_part(Start) :-
    (   simple_first_part(Start)
    ->  true
    ;   compound(Start, Front, Last),
        atom_length(Last, Length),
        Length >= 4,
        atom_length(Front, Before),
        Before >= 3,
        simple_first_part(Last)
    ->  true
    ).

simple_first_part(Start) :-
    uncapitalised(Start, Small),
    (   ( particle(Small) ; modifier(Small) )
    ;   atom_concat(Small, en, Verb),
        strong_verb(Verb, _, _, _, _)
    ;   atom_length(Start, Length),
        Length >= 3,
        member(Link-Dropped, [''-'', s-'', n-'', en-'', es-'', e-'', er-'', ''-e, ''-en, ''-n,
                              ''-ung
                             ]),
        atom_concat(Stem, Link, Start),
        atom_concat(Stem, Dropped, Noun),
        \+ atom_length(Noun, 2),
        (   listed(Noun, _, _)
        ;   Link == s, suffix_sense(Noun, _, _)
        )
    ).

:- word_list(modifier, "
    alt anti audio außen bi bio blau braun bunt doppel drei dunkel echt eigen einzel elektro erst ex
    extra fein fremd früh ganz gelb gesamt grau grün halb hart haupt hell hinter höchst innen jung
    kalt lang live makro mehr mehrfach meta mikro mindest mini mittel multi neben neu nicht ober
    offline öko online roh rot rück rund schnell selbst sonder spät spezial sub super süß un ur viel
    vier web weich weiß wild zwei").

% Nouns that far more often end a word by chance.
:- word_list(only_an_ending, "
    Ach Ade Age Ale Ana Ant Ar Ase Ate Bel Chen Della Dung Elle Ene Erin Erl Ern Ette Gel Gen Ger
    Gin Heit Hode Ich Ide Ier Ina Ine Ion Ire Isch Ismus Ist Kation Ken King Lat Lei Lein Lenz Ler
    Lette Line Ling Lit Man Men Mus Ner Net Nis Non Ode Ole Ore Ose Ren Rin Rum Samt Sarin Schaft
    Sel Sen Serin Stag Ste Tel Ten Ter Tin Tion Tor Tum Ung Ure Zer Zin").

% "der Stammkunde" but "die Heilkunde"; "der Zentimeter" but "das Thermometer"
:- word_list(changes_gender, "Kunde Messer Meter Mut Scheu").

prefixed(Start, Sense, Prefixed) :-
    changed(joined(Start), Sense, Prefixed).

joined(Start, Head, Word) :-
    ( ends_in(Start, [-, ' ']) -> End = Head ; uncapitalised(Head, End) ),
    atom_concat(Start, End, Word).

changed(Change, Sense, Changed) :-
    (   Sense = noun(Genders, Plurals0, Genitive0, Dative, Accusative)
    ->  maplist(Change, [Genitive0|Plurals0], [Genitive|Plurals]),
        Changed = noun(Genders, Plurals, Genitive, Dative, Accusative)
    ;   Changed = Sense
    ).

% What the user says replaces what was found.
restated(Noun, Given, Found, Senses) :-
    (   memberchk(gender(Gender), Given)
    ->  with_gender(Noun, Gender, Found, Sense),
        Gendered = [Sense]
    ;   Gendered = Found
    ),
    maplist(with_forms(Noun, Given), Gendered, Senses).

with_gender(Noun, Gender, Found, Sense) :-
    (   member(Known, Found),
        (   has_gender(Gender, Known)
        ;   Known = adjectival(_)
        ;   Known = noun(_, [Plural|_], _, _, _),
            atom_concat(Noun, s, Plural)
        ;   Known = noun([Other|_], _, _, '', _),
            msort([Gender, Other], [masculine, neuter])
        )
    ->  Known =.. [Kind, [First|_]|Forms0],
        (   Forms0 = [Plurals|_],
            First \== Gender,
            memberchk(feminine, [First, Gender])
        ->  usual_sense(Noun, Gender, noun(_, _, Genitive, _, _)),
            Forms = [Plurals, Genitive, '', '']
        ;   Forms = Forms0
        ),
        Sense =.. [Kind, [Gender]|Forms]
    ;   usual_sense(Noun, Gender, Sense)
    ).

with_forms(Noun, Given, Sense0, Sense) :-
    (   memberchk(declension(Class), Given)
    ->  arg(1, Sense0, [Gender|_]),
        declined_as(Class, Noun, Gender, Sense0, Sense1)
    ;   memberchk(plural(Plural), Given),
        Sense0 = noun([Gender|_], _, _, Dative, _),
        Dative \== '',
        \+ ends_in(Plural, [n])
    ->  declined_as(strong, Noun, Gender, Sense0, Sense1)
    ;   Sense1 = Sense0
    ),
    (   Sense1 = noun(Genders, Plurals0, Genitive0, Dative1, Accusative)
    ->  ( memberchk(plural(Stated), Given) -> Plurals = [Stated] ; Plurals = Plurals0 ),
        ( memberchk(genitive(Genitive), Given) -> true ; Genitive = Genitive0 ),
        Sense = noun(Genders, Plurals, Genitive, Dative1, Accusative)
    ;   Sense = Sense1
    ).

declined_as(strong, Noun, Gender, Sense0, Sense) :-
    !,
    (   Sense0 = noun(_, _, _, '', _)
    ->  Sense = Sense0
    ;   ( ends_in(Noun, [e]) -> Class = s ; ends_in(Noun, [er]) -> Class = same ; Class = e ),
        class_sense(Class, Noun, Gender, Sense)
    ).
declined_as(Class, Noun, Gender, _, Sense) :-
    class_sense(Class, Noun, Gender, Sense).
