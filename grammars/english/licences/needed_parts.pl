:- module(english_needed_parts, [needed_modifier/2, tally/2, wider_noun/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/referents'), [has_word/3, own_words/2]).
:- autoload(redraft('../grammars/common/licences/statements'), [bare/1, complemented/1]).
:- autoload('../lexicon', [adjective_rank/2]).
:- autoload(aspect, [verb_use/3]).
:- autoload(circumstances, [usually/2]).
:- autoload(modifier_roles, [modifier_roles/3, own_role/2, prepositional/3]).
:- autoload('words/adverbs', [adverb_role/2]).
:- autoload('words/claims', [commenting_adverb/1]).
:- autoload('words/complements', [needs/3, wants/3]).
:- autoload('words/dependence', [linking_word/1]).
:- autoload('words/ornaments', [describing_adverb/1]).
:- use_module(library(lists), [member/2]).

/** <module> Optional parts that English words show to be needed

A part and its clause go in. "Ann lives [in Hull]" keeps its place, and "You have three [unread]
messages" its adjective.
*/

%!  needed_modifier(+Modifier, +Clause:list) is semidet.
%
%   Without this wording of a modifier, the Clause might claim more, or something else.

% An adverb may hedge or limit, unless it is known only to add: "otherwise", "technically".
needed_modifier(node(adverb, Pairs), _) :-
    get(adverb, Pairs, Adverbs),
    wording(Adverbs, Adverb),
    atom(Adverb),
    \+ sub_atom(Adverb, _, _, _, ' '),
    downcase_atom(Adverb, Word),
    \+ adverb_role(_, Word),
    \+ linking_word(Word),
    \+ commenting_adverb(Word),
    \+ describing_adverb(Word),
    !.
% It excuses the deed, or hedges the claim.
needed_modifier(Modifier, _) :-
    prepositional(Modifier, Preposition, Object),
    memberchk(Preposition, [by, in, on, under]),
    own_words(Object, [Noun]),
    memberchk(Noun, [ accident, duress, effect, error, jest, mistake, paper, part, practice,
                      principle, protest, 'self-defence', 'self-defense' ]),
    !.
% The verb has another sense, or none, without it: "lives", "put the box", "lasted".
needed_modifier(Modifier, Pairs) :-
    verb_use(Pairs, Verb, Use),
    incomplete(Use, Verb),
    ( Use == bare -> \+ complemented(Pairs) ; true ),
    modifier_roles(Modifier, Pairs, Roles),
    member(Role, Roles),
    ( Use == bare ; Role == goal ; needs(Role, Use, Verb) ),
    \+ own_role(_, Pairs),
    !.
% Without its time, a state in the present would hold now: "is due [on May 1]".
needed_modifier(Modifier, Pairs) :-
    has(complement, Pairs),
    value(tense, Pairs, present, present),
    \+ has(perfect, Pairs),
    \+ ( own_words(Modifier, [Word]), memberchk(Word, [currently, now, presently, today]) ),
    modifier_roles(Modifier, Pairs, Roles),
    (   memberchk(moment, Roles)
    ;   memberchk(deadline, Roles), prepositional(Modifier, _, Time),
        ( Time = text(_) ; Time = node(Kind, _), memberchk(Kind, [date, name, time]) )
    ),
    !.
% It is the point of an instruction: "Take the tablets [with food]", "Store it [in the fridge]".
needed_modifier(Modifier, Pairs) :-
    get(mood, Pairs, imperative),
    prepositional(Modifier, Preposition, Object),
    (   Preposition == with, bare(Object), \+ get(verb, Pairs, text(serve))
    ;   verb_use(Pairs, Verb, Use),
        ( needs(Role, Use, Verb) ; wants(Role, Use, Verb) ),
        Use == object,
        modifier_roles(Modifier, Pairs, Roles),
        memberchk(Role, Roles)
    ;   has_word(risky_verb, [verb], Pairs),
        memberchk(Preposition, [after, at, before, behind, in, near, on, through, under])
    ),
    !.

% Done in the wrong place or at the wrong time, it does harm: "Cross [at the lights]".
risky_verb(Verb) :-
    memberchk(Verb, [ administer, anchor, burn, camp, cross, cut, dig, discard, dive, drill, dump,
                      fell, fire, inject, land, light, moor, overtake, park, pour, refuel, smoke,
                      spray, swallow, swim, weld ]).

incomplete(bare, Verb) :-
    memberchk(Verb, [ amount, be, behave, belong, consist, culminate, date, deal, depend, dwell,
                      end_up, fare, hail, last, lie, live, originate, rank, refer, rely, reside,
                      result, specialise, specialize, stem ]).
incomplete(object, Verb) :-
    memberchk(Verb, [base, keep, lay, locate, place, put, set, situate, stick]).

%!  tally(+Noun:list, +Clause:list) is semidet.
%
%   The Clause gives the number of such things that there are, and an optional part of the Noun
%   says which are counted: "two [vacant] rooms", but not "two [large] rooms".

tally(Noun, Pairs) :-
    has(count, Noun),
    ( has(existential, Pairs) ; has_word(counting_verb, [verb], Pairs) ),
    (   get(adjectives, Noun, Adjectives),
        member(optional(Adjective), Adjectives),
        \+ ( own_words(Adjective, Words), member(Word, Words), describes(Word) )
    ;   get(modifiers, Noun, Modifiers), memberchk(optional(_), Modifiers)
    ;   get(relative, Noun, optional(_)), \+ get(restrictive, Noun, no)
    ),
    !.

counting_verb(Verb) :-
    memberchk(Verb, [contain, count, employ, have, hold, number, own, remain]).

% An opinion, a size, a shape, a colour, an origin or a material.
describes(Adjective) :-
    adjective_rank(Adjective, Rank),
    memberchk(Rank, [1, 2, 5, 6, 7, 8]).

%!  wider_noun(+Phrase, -Noun) is nondet.
%
%   After Phrase, "the Noun" may well mean the same: "a wolf", "the animal".

wider_noun(Phrase, Noun) :-
    wider(Kinds, Nouns),
    usually(Phrase, Kinds),
    member(Noun, Nouns).

wider([person], [boy, child, girl, individual, lady, man, pair, person, suspect, victim, woman]).
wider([group], [body, business, club, company, firm, group, organisation, organization, team]).
wider([animal], [animal, beast, bird, creature, fish, insect, pet]).
wider([plant], [crop, flower, plant, tree]).
wider([food, drink], [dish, drink, food, meal]).
wider([medicine], [drug, medication, medicine, treatment]).
wider([liquid, substance], [chemical, liquid, material, substance]).
wider([machine, tool], [appliance, device, equipment, machine, tool, unit]).
wider([vehicle], [aircraft, vehicle, vessel]).
wider([weapon], [firearm, gun, weapon]).
wider([object], [item, object, product, thing]).
wider([building, venue], [building, place, premises, property, site, venue]).
wider([region], [area, city, country, place, region, town, village]).
wider([document, message], [document, message]).
wider([artwork], [piece, work]).
wider([software], [program, software, tool]).
wider([incident, weather], [accident, disaster, event, incident, issue, problem]).
wider([contest, meeting], [event, game, occasion]).
wider([ailment], [condition, disease, illness, injury]).
wider([money], [amount, money, sum]).
