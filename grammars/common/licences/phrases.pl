:- module(common_known_phrases,
          [ note_entities/1, sense/2, known/1, part/2, string_words/2, name_like/1, referring/1,
            universal/1, scope_free/1, operator_free/1, anaphor_free/1, head_word/2, postmodified/1
          ]).
:- use_module('../language').
:- use_module('../input/trees').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- autoload(library(lists), [last/2, member/2]).

:- set_prolog_flag(optimise, true).

/** <module> What is known of a phrase: the tests from which every licence is made

A tree goes in, and a test holds only if it is true of each wording that the tree may have. For
example, "the shop" is `referring`, and "some shops" is not.
*/

%!  note_entities(+Entities:list(pair)) is det.
%
%   While this document is prepared, a ref is judged by its entity.

note_entities(Entities) :-
    list_to_assoc(Entities, Table),
    b_setval(common_entities, Table).

entity(Pairs, Tree) :-
    get(ref, Pairs, Id),
    nb_current(common_entities, Table),
    get_assoc(Id, Table, Tree).

%!  sense(+Tree, -Wording) is multi.
%
%   Like wording/2, but a ref gives each description of its entity.

sense(Tree, Sense) :-
    wording(Tree, Wording),
    (   Wording = node(ref, Pairs),
        entity(Pairs, Entity)
    ->  wording(Entity, Full),
        (   Sense = Full
        ;   Full = node(_, Own), get(short, Own, Short), wording(Short, Sense)
        )
    ;   Sense = Wording
    ).

%!  part(+Tree, -Part) is multi.
%
%   Part is a wording of Tree or of a phrase within it. Entities count, but not those within them.

part(Tree, Part) :-
    own_part(Tree, Own),
    (   Part = Own
    ;   Own = node(ref, Pairs), entity(Pairs, Entity), own_part(Entity, Part)
    ).

own_part(Tree, Part) :-
    wording(Tree, Wording),
    (   Part = Wording
    ;   Wording = series(Trees),
        member(Inner, Trees),
        own_part(Inner, Part)
    ;   phrase_in(Wording, Key, Inner),
        \+ ( Inner = text(_), ( Key == verb ; Key == noun ) ),
        own_part(Inner, Part)
    ).

%!  known(+Tree) is semidet.
%
%   Every kind and key in Tree is one whose meaning the licences have taken into account. A new one
%   has no licence until it is listed here.

known(Tree) :-
    known(Tree, refs).

known(Tree, Follow) :-
    (   Tree = node(Kind, Pairs)
    ->  known_keys(Kind, Keys),
        known_pairs(Pairs, Kind, Keys, Follow),
        ( Kind == ref, Follow == refs -> entity(Pairs, Entity), known(Entity, no_refs) ; true )
    ;   Tree = [First|Rest]
    ->  known(First, Follow),
        known(Rest, Follow)
    ;   ( Tree = optional(Inner) ; Tree = one_of(_, Inner) ; Tree = series(Inner)
        ; Tree = host(Inner, _)
        )
    ->  known(Inner, Follow)
    ;   true
    ).

known_pairs([], _, _, _).
known_pairs([Key-Value|Pairs], Kind, Keys, Follow) :-
    ( memberchk(Key, Keys) -> true ; placing_key(Key) -> true ; own_key(Kind, Key, _) ),
    ( ( \+ compound(Value) ; Value = text(_) ; Key == host ) -> true ; known(Value, Follow) ),
    known_pairs(Pairs, Kind, Keys, Follow).

known_keys(clause, [ verb, subject, object, tense, modifiers, complement, recipient, particle,
                     perfect, progressive, negated, existential, emphatic, exclamation, modal,
                     voice, mood, question, form, forms, gap, controller, elaborated ]).
known_keys(noun, [ noun, det, number, count, adjectives, possessor, gender, predet, ordinal, digits,
                   possessive, plural_form, modifiers, appositive, relative, places, decimals,
                   compact ]).
known_keys(name, [ name, gender, det, number, count, adjectives, possessor, predet, ordinal, digits,
                   possessive, modifiers, appositive, relative ]).
known_keys(pronoun, [ pronoun, number, gender, reflexive, possessive, modifiers, appositive,
                      relative ]).
known_keys(ref, [ref, possessive, modifiers, appositive, relative]).
known_keys(adjective, [adjective, adverb, complement, degree, than]).
known_keys(adverb, [adverb, intensifier, degree, than]).
known_keys(prep, [prep, object, adverb, spatial]).
known_keys(subordinate, [conjunction, clause]).
known_keys(quote, [quote]).
known_keys(and, [and, correlative, modifiers, appositive, relative]).
known_keys(or, [or, correlative, modifiers, appositive, relative]).
known_keys(nor, [nor, modifiers, appositive, relative]).
known_keys(but, [but, negated, correlative, modifiers, appositive, relative]).
known_keys(relation, [relation, nucleus, satellite, repeats, crowded, host, head]).
known_keys(amount, [amount, unit, digits, roman, decimals, of, places, compact, to]).
known_keys(money, [money, currency, decimals, of, places, digits, compact, to]).
known_keys(percent, [percent, decimals, of, places, digits, to]).
known_keys(fraction, [fraction, unit, digits, of]).
known_keys(date, [date, order, weekday, year, clock, zone, precision, from_now, digits, to]).
known_keys(time, [time, clock, zone, precision, from_now, digits, to]).
known_keys(duration, [duration, precision, from_now, digits, of, to]).

placing_key(position).
placing_key(parenthetical).
placing_key(restrictive).
placing_key(short).
placing_key(priority).
placing_key(listed).
placing_key(verbatim).
placing_key(wrap).

%!  string_words(+Text, -Words:list(atom)) is det.
%
%   In lower case, without punctuation around them.

string_words(Text, Words) :-
    string_lower(Text, Lower),
    split_string(Lower, " \t\n", ".,;:!?()\"", Strings),
    maplist(atom_string, Words, Strings).

%!  name_like(+Text) is semidet.
%
%   A string is opaque, and counts as a name only if it is written as one: "Alder House", "iPhone",
%   "build 482", but not "some students", "Nobody" or "3 Users".

name_like(Text) :-
    split_string(Text, " ", " ", [First|Others]),
    (   Others == []
    ->  name_word(First)
    ;   \+ number_string(_, First),
        ( Others = [Label], has_digit(Label) -> plain_word(First, _) ; name_word(First) ),
        \+ ( member(Word, Others), \+ name_word(Word), \+ inner_word(Word) )
    ).

name_word(Word) :-
    plain_word(Word, Lower),
    ( atom_string(Lower, Word) -> marked_as_name(Word) ; true ).

plain_word(Word, Lower) :-
    downcase_atom(Word, Lower),
    \+ operator_word(Lower),
    \+ quantifier_word(Lower).

% "Plan A", "Bank of England"
inner_word(Word) :-
    ( Word == "A" -> true ; atom_string(Atom, Word), name_particle(Atom) ).

% "db-1", "@ann", or a script that has no capitals
marked_as_name(Word) :-
    ( string_upper(Word, Word) -> true ; \+ split_string(Word, "0123456789@_./", "", [_]) ).

has_digit(Word) :-
    \+ split_string(Word, "0123456789", "", [_]).

%!  referring(+Tree) is semidet.
%
%   Said twice, Tree means the same thing both times, whatever stands around it.
%
%   Yes: Tom sat down and sighed.
%   No:  Some students passed and failed.
%   No:  Only Ann edited and deleted the page.
%   No:  No students passed and complained.

referring(Tree) :-
    \+ ( wording(Tree, Wording), \+ refers(Wording) ).

refers(text(Text)) :-
    (   name_like(Text)
    ->  true
    ;   string_words(Text, [Determiner|Words]),
        definite_determiner(Determiner),
        \+ ( member(Word, Words),
             ( operator_word(Word) ; quantifier_word(Word) ; clause_opener(Word) ) )
    ).
refers(node(Kind, Pairs)) :-
    \+ has(predet, Pairs),
    \+ get(count, Pairs, 0),
    refers(Kind, Pairs).

refers(ref, Pairs) :-
    entity(Pairs, Entity),
    \+ ( wording(Entity, Wording), \+ introduces(Wording) ).
refers(name, Pairs) :-
    ( get(det, Pairs, Word) -> definite_determiner(Word) ; \+ has(count, Pairs) ),
    plain_adjectives(Pairs).
refers(pronoun, Pairs) :-
    get(pronoun, Pairs, Word),
    personal_pronoun(Word).
refers(noun, Pairs) :-
    (   get(det, Pairs, Word)
    ->  definite_determiner(Word)
    ;   has(possessor, Pairs)
    ->  true
    ;   \+ has(count, Pairs),
        head_word(node(noun, Pairs), Head),
        ( measure_noun(Head) -> true ; bare_noun(Pairs, one) )
    ),
    ( get(possessor, Pairs, Owner) -> referring(Owner) ; true ),
    plain_adjectives(Pairs).
refers(and, Pairs) :-
    get(and, Pairs, Trees),
    \+ ( member(Tree, Trees), \+ referring(Tree) ).
refers(date, _).
refers(time, _).
refers(quote, _).

plain_adjectives(Pairs) :-
    (   get(adjectives, Pairs, Trees)
    ->  \+ ( member(Tree, Trees), \+ operator_free(Tree) )
    ;   true
    ).

% An entity is one thing even if its first mention is indefinite: "a pump", "three dogs".
introduces(text(Text)) :-
    !,
    operator_free(text(Text)),
    string_words(Text, [First|_]),
    \+ universal_determiner(First).
introduces(Tree) :-
    ( refers(Tree) -> true ; indefinite(Tree) ).

indefinite(node(Kind, Pairs)) :-
    memberchk(Kind, [noun, name, amount, money, percent, fraction, duration]),
    \+ has(predet, Pairs),
    \+ get(count, Pairs, 0),
    ( get(det, Pairs, Word) -> indefinite_determiner(Word) ; true ),
    ( get(possessor, Pairs, Owner) -> referring(Owner) ; true ),
    plain_adjectives(Pairs).

%!  universal(+Tree) is semidet.
%
%   "Every pupil" is the same pupils each time.

universal(Tree) :-
    forall(wording(Tree, Wording),
           (   Wording = node(noun, Pairs),
               ( get(predet, Pairs, Word) -> true ; get(det, Pairs, Word) ),
               universal_determiner(Word),
               operator_free(Wording)
           )).

%!  scope_free(+Tree) is semidet.
%
%   Tree refers, or is a plain indefinite: "a box", "two boxes", "$5".

scope_free(Tree) :-
    \+ ( wording(Tree, Wording), \+ refers(Wording), \+ indefinite(Wording),
         \+ ( Wording = node(and, [and-Trees]), forall(member(Each, Trees), scope_free(Each)) ) ).

%!  operator_free(+Tree) is semidet.
%
%   Nothing in Tree negates or singles out, as "not", "only", "few" and a count of 0 do. A
%   determiner that is not known counts as an operator.

operator_free(Tree) :-
    \+ ( part(Tree, Part), operator(Part) ).

operator(text(Text)) :-
    has_operator(Text).
operator(node(Kind, Pairs)) :-
    (   Kind == nor
    ;   member(Key-Value, Pairs),
        operator(Key, Value)
    ).

operator(negated, _).
operator(count, 0).
operator(amount, 0).
operator(fraction, fraction(_, 0, 0, _)).
operator(percent, 0).
operator(predet, Words) :- wording(Words, Word), \+ universal_determiner(Word).
operator(det, Word) :-
    \+ definite_determiner(Word), \+ indefinite_determiner(Word), \+ universal_determiner(Word),
    \+ weak_determiner(Word).
operator(pronoun, Word) :- has_operator(Word).
operator(prep, Words) :- has_operator(Words).
operator(adverb, Words) :- has_operator(Words).
operator(adjective, Words) :- has_operator(Words).
operator(intensifier, Words) :- has_operator(Words).

has_operator(Wordings) :-
    wording(Wordings, Text),
    string_words(Text, Words),
    member(Word, Words),
    ( operator_form(Word) ; Word == '0' ),
    !.

%!  anaphor_free(+Tree) is semidet.
%
%   No pronoun that the input spells out leans on earlier words, so Tree may move before them.

anaphor_free(Tree) :-
    \+ ( own_part(Tree, Part), anaphor(Part) ).

anaphor(text(Text)) :-
    string_words(Text, Words),
    member(Word, Words),
    anaphoric_pronoun(Word),
    \+ word_for(it, Word).
anaphor(node(Kind, Pairs)) :-
    (   get(det, Pairs, Word),
        anaphoric_pronoun(Word)
    ;   Kind == pronoun,
        get(pronoun, Pairs, Word),
        anaphoric_pronoun(Word),
        \+ word_for(it, Word)
    ;   % As a subject, "it" may stand for nothing: "it rained".
        member(Key-node(pronoun, Own), Pairs),
        get(pronoun, Own, Word),
        word_for(it, Word),
        \+ ( Key == subject, get(verb, Pairs, text(Verb)), weather_verb(Verb) )
    ).

%!  head_word(+Wording, -Word) is semidet.
%
%   The last word of a noun or a string, in lower case.

head_word(Wording, Word) :-
    ( Wording = node(noun, Pairs) -> get(noun, Pairs, text(Text)) ; Wording = text(Text) ),
    string_words(Text, Words),
    last(Words, Word).

%!  postmodified(+Tree) is semidet.
%
%   In some wording, words follow its head.

postmodified(Tree) :-
    ( wording(Tree, Wording), Wording = node(ref, _) ; sense(Tree, Wording) ),
    (   Wording = node(_, Pairs),
        (   member(Key, [modifiers, relative, appositive, of, than, complement]),
            has(Key, Pairs)
        ;   member(Key, [adjectives, and, or]),
            get(Key, Pairs, Trees),
            member(Inner, Trees),
            postmodified(Inner)
        ;   get(possessor, Pairs, Owner),
            Owner \= node(ref, _),
            postmodified(Owner)
        )
    ;   Wording = text(Text),
        \+ name_like(Text),
        string_words(Text, [_|Words]),
        member(Word, Words),
        ( preposition_class(Word, _) ; clause_opener(Word) ; other_preposition(Word) )
    ),
    !.
