:- module(english_shared_verbs,
          [ may_share_verb/2, may_share_object/2, may_share_auxiliary/1, may_list_modifiers/2,
            may_share_preposition/3
          ]).
:- use_module('../input/positions').
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../lexicon', [takes_two_objects/1]).
:- use_module(circumstances).
:- use_module(lists).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/forms', [bare_noun/2]).
:- use_module('words/function_words').
:- use_module('words/verbs', [action_verb/1, objectless_verb/1]).
:- autoload(phrase_kinds, [known_kinds/2]).
:- autoload(two_objects, [one_sense/3, relates/3]).
:- autoload('words/fixed_pairs', [fixed_pair/3]).
:- autoload('words/noun_kinds', [kind_is_a/2]).
:- autoload('words/verb_objects',
            [deciding_verb/1, gaining_verb/1, many_sensed_verb/1, repeatable_verb/1, risk_verb/1]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Licences for two clauses about one subject to share more: a verb, an object, "in"

The keys of two clauses go in. "Ann buys tea" and "Ann buys rice" may be "Ann buys tea and rice".
*/

%!  may_share_verb(+Clause:list, +Next:list) is semidet.
%
%   The verb has one sense in both, and holds of each member of the list by itself. So do its
%   auxiliaries and any modifier that is said once.
%
%   Yes: Ann married Bob in 1990 and Cy in 2000.
%   Yes: The inn serves lunch and tea on the terrace.
%   Yes: The drug may cause nausea and dizziness.
%   Yes: Residents can use the gym and the sauna.
%   Yes: Ann calibrated the scale and the probe.
%   Yes: The child drew a house and a tree.
%   No:  Ann married Bob and Cy.
%   No:  The fans threw bottles and lit flares.
%   No:  The ticket costs $5 and $9.
%   No:  The truck caught a branch and fire.
%   No:  Ann bought tea and rice for $5.
%   No:  You may order soup and salad.
%   No:  The bar serves gin and tonic.

may_share_verb(Pairs, Others) :-
    alike(verb, Pairs, Others),
    verb_is(atom, Pairs),
    one_verb_group(Pairs, Others),
    (   complemented(Pairs)
    ->  listed_role(Pairs, Others, Role, Phrase, Other),
        \+ same(Phrase, Other),
        parallel(Role, Pairs, Others, Phrase, Other),
        (   alike(modifiers, Pairs, Others)
        ->  (   verb_is(feature_verb, Pairs)
            ->  may_list_features(Phrase, Other)
            ;   may_list(Phrase, Other)
            ),
            \+ ( bare_quantity(Phrase, Measure), bare_quantity(Other, Measure) ),
            \+ ( get(tense, Pairs, past), starts_like_a_verb(Other) ),
            distributing_modifiers(Pairs),
            \+ relates(Pairs, Phrase, Other),
            \+ ( \+ has(negated, Pairs), make_a_pair(Pairs, Phrase, Other) )
        ;   \+ has(negated, Pairs),
            parallel_modifiers(Pairs, Others),
            operator_free(series([Phrase, Other]))
        ),
        one_sense(Pairs, Phrase, Other),
        (   has(negated, Pairs)
        ->  may_list_under_negation(one_of([], [Phrase, Other]))
        ;   true
        )
    ;   \+ complemented(Others),
        \+ has(particle, Pairs),
        \+ alike(modifiers, Pairs, Others),
        parallel_modifiers(Pairs, Others),
        (   has(negated, Pairs)
        ->  get(modifiers, Pairs, [Modifier]),
            get(modifiers, Others, [Other]),
            may_list_under_negation(one_of([], [Modifier, Other]))
        ;   true
        )
    ).

% What contains gin and tonic contains each of them.
make_a_pair(Pairs, Phrase, Other) :-
    reads_as_one(Phrase, Other, Class),
    \+ ( Class == dish, verb_is(==(contain), Pairs) ).

% "threw bottles and lit flares"
starts_like_a_verb(Phrase) :-
    wording(Phrase, node(noun, Pairs)),
    bare(node(noun, Pairs)),
    get(adjectives, Pairs, Adjectives),
    member(Adjective, Adjectives),
    wording(Adjective, Wording),
    ( Wording = text(Word) ; Wording = node(adjective, [adjective-Word]) ),
    (   memberchk(Word, [bent, built, burnt, cut, ground, lit, lost, paid, split, spent])
    ;   member(Ending, [d, ed]), atom_concat(Verb, Ending, Word), action_verb(Verb)
    ).

% Two of these with nothing to tell them apart read as a sum, or as a choice of prices.
bare_quantity(Phrase, Measure) :-
    wording(Phrase, node(Kind, Pairs)),
    memberchk(Kind, [amount, money, percent, duration]),
    \+ has(of, Pairs),
    value(unit, Pairs, Kind, Measure),
    Measure \== amount.

distributing_modifiers(Pairs) :-
    forall(modified(Pairs, _, Modifier),
           (   setting(Modifier)
           ->  true
           ;   circumstance(Modifier, Class),
               memberchk(Class, [habit, manner]),
               \+ has(negated, Pairs)
           )).

% "on the terrace" and "in the hall"; "from Oslo to Rome" and "from Rome to Bern"
parallel_modifiers(Pairs, Others) :-
    get(modifiers, Pairs, Modifiers),
    get(modifiers, Others, Later),
    maplist(counterpart, Modifiers, Later).

counterpart(Modifier, Other) :-
    forall(member(Each, [Modifier, Other]),
           ( Each \= optional(_), position(Each, end), operator_free(Each),
             \+ ends_in_clause(Each) )),
    circumstance(Modifier, Class),
    circumstance(Other, Class),
    (   memberchk(Class, [time, place, manner])
    ->  true
    ;   Modifier = node(prep, Prep),
        Other = node(prep, Own),
        alike(prep, Prep, Own),
        \+ two_senses(Prep, Own),
        \+ two_senses(Own, Prep)
    ).

% "with her father" and "with passion"
two_senses(Prep, Other) :-
    get(prep, Prep, Word),
    memberchk(Word, [by, with]),
    get(object, Prep, Someone),
    usually(Someone, [being]),
    get(object, Other, Thing),
    \+ might_be(Thing, [being]).

% "Picks up the box and the bag", "gives Mary a book and a pen": the object comes last.
listed_role(Pairs, Others, Role, Phrase, Other) :-
    member(Role, [object, complement]),
    get(Role, Pairs, Phrase),
    get(Role, Others, Other),
    after_verb(Pairs, Own),
    after_verb(Others, Later),
    (   Own = [Role-_], Later = [Role-_], \+ has(particle, Pairs)
    ->  true
    ;   Role == object,
        \+ ( member(Each, [Phrase, Other]), wording(Each, node(Kind, _)),
             memberchk(Kind, [ref, pronoun]) ),
        surface_subject(Pairs, active, _),
        \+ ( member(Clause, [Pairs, Others]), has(complement, Clause) ),
        alike(recipient, Pairs, Others),
        (   get(recipient, Pairs, Recipient)
        ->  referring(Recipient), verb_is(takes_two_objects, Pairs)
        ;   true
        )
    ).

% "Is cheap and clean", but not "is a hotel and clean".
parallel(Role, Pairs, Others, Phrase, Other) :-
    findall(Class,
            ( member(Each, [Phrase, Other]),
              sample(Pairs, Others, Each, Sample),
              wording(Sample, Wording),
              class(Role, Wording, Class)
            ),
            Classes),
    sort(Classes, [Only]),
    Only \== other.

% A plain list of objects counts as its first member. No other list may stand inside a list.
sample(Pairs, Others, Phrase, Sample) :-
    (   Phrase = node(and, [and-Trees]),
        Trees = [First, _|_],
        \+ memberchk(optional(_), Trees),
        \+ ( member(Key, [negated, modifiers, complement]),
             ( has(Key, Pairs) ; has(Key, Others) ) )
    ->  Sample = First
    ;   Sample = Phrase
    ).

class(Role, Tree, Class) :-
    (   Tree = node(Kind, Pairs)
    ->  (   memberchk(Kind, [adjective, prep])
        ->  Class = Kind
        ;   memberchk(Kind, [noun, name, pronoun, ref, amount, money, percent, date, time, quote]),
            \+ has(appositive, Pairs)
        ->  Class = nominal
        ;   Class = other
        )
    ;   Role == complement
    ->  Class = text
    ;   Class = nominal
    ).

%!  may_share_object(+Clause:list, +Next:list) is semidet.
%
%   Both verbs act on one thing, in the plain sense of each.
%
%   Yes: Ann read and signed the file.
%   No:  Ann bought and sold a car.
%   No:  You may keep and return the device.

may_share_object(Pairs, Others) :-
    \+ has(negated, Pairs),
    \+ has(particle, Pairs),
    \+ alike(verb, Pairs, Others),
    after_verb(Pairs, [object-Object]),
    after_verb(Others, [object-Other]),
    same(Object, Other),
    ( referring(Object) -> true ; universal(Object) -> true ; generic(Object, Pairs) ),
    operator_free(Object),
    one_verb_group(Pairs, Others),
    alike(modifiers, Pairs, Others),
    distributing_modifiers(Pairs),
    verb_is(takes_object, Pairs),
    verb_is(takes_object, Others),
    \+ ( get(verb, Pairs, text(Verb)), get(verb, Others, text(Next)),
         fixed_pair(Verb, Next, verbs) ).

takes_object(Verb) :-
    Verb \== be,
    \+ sub_atom(Verb, _, _, _, ' '),
    ( objectless_verb(Verb) -> ( action_verb(Verb) -> true ; many_sensed_verb(Verb) ) ; true ).

one_verb_group(Pairs, Others) :-
    same_auxiliaries(Pairs, Others),
    alike(negated, Pairs, Others),
    alike(particle, Pairs, Others),
    \+ has(elaborated, Pairs),
    \+ has(elaborated, Others).

same_auxiliaries(Pairs, Others) :-
    surface_subject(Pairs, Voice, _),
    surface_subject(Others, Voice0, _),
    Voice == Voice0,
    forall(member(Key, [tense, modal, perfect, progressive, emphatic]), alike(Key, Pairs, Others)),
    forall(( get(modal, Pairs, Modals), wording(Modals, Modal) ),
           (   has(negated, Pairs)
           ->  shared_under_negation(Modal)
           ;   necessity_modal(Modal)
           ->  true
           ;   compatible(Modal, Pairs, Others),
               operator_free(series([node(clause, Pairs), node(clause, Others)]))
           )).

feature_verb(Verb) :-
    memberchk(Verb, [boast, comprise, feature, have, include, offer]).

% One "can" or "may" says that both are possible at once. That adds nothing to a warning, to what a
% thing is able to do, or after a deed that is known to leave every other choice open.
compatible(Modal, Pairs, Others) :-
    % An amount is a limit, and two would add up: "can hold three books".
    \+ ( memberchk(Modal, [can, could]), member(Clause, [Pairs, Others]),
         get(object, Clause, Object), wording(Object, node(Kind, Own)),
         ( memberchk(Kind, [amount, money, percent]) ; has(count, Own) ) ),
    (   alike(verb, Pairs, Others)
    ->  (   verb_is(risk_verb, Pairs)
        ->  true
        ;   memberchk(Modal, [can, could]),
            forall(member(Clause, [Pairs, Others]),     % Not "can use a card and cash".
                   (   get(object, Clause, Object),
                       ( referring(Object), \+ bare(Object) ; plural_kind(Object) ),
                       ( leaves_open(Clause) ; said_of_a_thing(Clause) )
                   ))
        )
    ;   \+ verb_is(gaining_verb, Others),
        (   Modal == can, leaves_open(Pairs)
        ->  true
        ;   said_of_a_thing(Pairs),             % No thing is given leave: "The shirt may fade".
            \+ verb_is(deciding_verb, Pairs),
            ( Modal == can -> true ; \+ complemented(Others), \+ has(modifiers, Others) )
        )
    ).

% Using a place spends nothing, unlike using a voucher.
leaves_open(Pairs) :-
    (   verb_is(repeatable_verb, Pairs)
    ->  true
    ;   verb_is(==(use), Pairs),
        get(object, Pairs, Object),
        known_kinds(Object, [Kind|_]),
        kind_is_a(Kind, place)
    ).

said_of_a_thing(Pairs) :-
    theme(Pairs, _, Theme),
    known_kinds(Theme, [Kind|_]),
    \+ memberchk(Kind, [person, group]).

plural_kind(node(noun, Pairs)) :-
    bare(node(noun, Pairs)),
    bare_noun(Pairs, many).

%!  may_share_auxiliary(+Trees:list) is semidet.
%
%   Yes: Ann will open the gate and feed the hens.
%   Yes: You can change your seat and add a bag.
%   No:  You may keep the device and return the box.
%   No:  You can pay today and save $5.
%   No:  You can save and discard the draft.
%   No:  The court can uphold and overturn the ruling.
%   No:  You can use the voucher and the discount.

may_share_auxiliary(Trees) :-
    findall(Pairs, ( member(Tree, Trees), wording(Tree, node(_, Pairs)) ), [First|Others]),
    auxiliary(First),
    forall(( append(_, [Earlier|Rest], [First|Others]), member(Later, Rest) ),
           (   same_auxiliaries(Earlier, Later),
               % "may contain nuts, and contain milk"
               \+ ( get(modal, Earlier, Modal), \+ necessity_modal(Modal),
                    alike(verb, Earlier, Later) )
           )),
    forall(member(Pairs, [First|Others]),
           (   \+ has(negated, Pairs),
               \+ modified(Pairs, mid, _),
               \+ modified(Pairs, early, _),
               ( surface_subject(Pairs, active, _) ; \+ has(subject, Pairs) )
           )).

%!  may_list_modifiers(+Clause:list, +Next:list) is semidet.
%
%   They differ only in one modifier, and their object is not one that each might have its own of.
%
%   Yes: We sell tea in Oslo and in Bern.
%   No:  We opened two shops in Oslo and in Bern.

may_list_modifiers(Pairs, Others) :-
    alike(verb, Pairs, Others),
    after_verb(Pairs, [Role-Phrase]),
    after_verb(Others, [Role-Other]),
    same(Phrase, Other),
    \+ has(negated, Pairs),
    one_verb_group(Pairs, Others),
    get(modifiers, Pairs, [_]),
    \+ alike(modifiers, Pairs, Others),
    parallel_modifiers(Pairs, Others),
    operator_free(Phrase),
    \+ postmodified(Phrase),
    forall(wording(Phrase, Wording),
           ( referring(Wording) ; bare(Wording) ; Wording = node(adjective, _) )).

%!  may_share_preposition(+Clause:list, +Next:list, -Part) is nondet.
%
%   Two clauses that share their verb may share their `preposition` too, and the `noun` of two
%   ordinals.
%
%   Yes: Ann worked in Oslo and Bern.
%   Yes: Saka scored in the 12th and 61st minutes.
%   No:  Jo works in sales and Paris.
%   No:  Ann danced with Bob and Cy.

may_share_preposition(Pairs, Others, Part) :-
    get(modifiers, Pairs, [node(prep, Prep)]),
    get(modifiers, Others, [node(prep, Other)]),
    Prep = [_, _],
    Other = [_, _],
    get(prep, Prep, Word),
    get(prep, Other, Word),
    distributive_preposition(Word),
    get(object, Prep, First),
    get(object, Other, Second),
    \+ ( member(Each, [First, Second]), sense(Each, Sense), coordination(Sense, _, _) ),
    may_list(First, Second),
    \+ reads_as_one(First, Second, _),
    % Beside a name, a bare noun gives the preposition another sense.
    \+ ( member(Bare-Name, [First-Second, Second-First]), bare(Bare),
         ( Name = node(name, _) ; Name = text(Text), name_like(Text) ) ),
    % So it does beside "a" with the prepositions of many senses: "in red and a box".
    \+ ( memberchk(Word, [at, by, in, on]),
         member(Bare-node(noun, One), [First-Second, Second-First]),
         bare(Bare), get(det, One, a) ),
    % A state of mind is listed with its like: not "in a taxi and a rage".
    \+ ( member(State-Thing, [First-Second, Second-First]),
         usually(State, [feeling, quality]), usually(Thing, [being, object, place]) ),
    (   Part = preposition
    ;   \+ has(negated, Pairs),
        ranked(First, Noun),
        ranked(Second, Noun),
        Part = noun
    ).

ranked(node(noun, Pairs), Noun) :-
    msort(Pairs, [det-the, noun-text(Noun), ordinal-_]).
