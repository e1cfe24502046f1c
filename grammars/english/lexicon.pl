:- module(english_lexicon,
          [ pronoun/4, pronoun_forms/6, plural_determiner/1, adjective_rank/2, adverb_position/2,
            negative_word/1, dative/2, takes_two_objects/1, recipient_prep/2,
            spatial_prep/1, counter/2, burden/1, carrying_verb/1, pronoun_with_capital/1,
            determiner_with_capital/1
          ]).
:- use_module(redraft(morphology/word_lists)).

/** <module> What the grammar knows of particular words

A word that is in no list gets the behaviour that is safe for any word.
*/

%!  pronoun(+Pronoun, -Person, -Number, -Gender) is det.

pronoun('I', first, singular, person) :- !.
pronoun(you, second, singular, person) :- !.
pronoun(he, third, singular, masculine) :- !.
pronoun(she, third, singular, feminine) :- !.
pronoun(we, first, plural, person) :- !.
pronoun(they, third, plural, person) :- !.
pronoun(these, third, plural, neuter) :- !.
pronoun(those, third, plural, neuter) :- !.
pronoun(Pronoun, third, singular, Gender) :-
    ( personal_indefinite(Pronoun) -> Gender = person ; Gender = neuter ).

personal_indefinite('no one').
personal_indefinite(whom).
personal_indefinite(Pronoun) :-
    memberchk(Pronoun, [who, one, someone, somebody, anyone, anybody, everyone, everybody, nobody]).

%!  pronoun_forms(?Subject, ?Object, ?Possessor, ?Alone, ?Reflexive, ?Plural) is nondet.

pronoun_forms('I', me, my, mine, myself, myself).
pronoun_forms(you, you, your, yours, yourself, yourselves).
pronoun_forms(he, him, his, his, himself, himself).
pronoun_forms(she, her, her, hers, herself, herself).
pronoun_forms(it, it, its, its, itself, itself).
pronoun_forms(we, us, our, ours, ourselves, ourselves).
pronoun_forms(they, them, their, theirs, themselves, themselves).
pronoun_forms(who, who, whose, whose, who, who).
pronoun_forms(one, one, 'one\'s', 'one\'s', oneself, oneself).

%!  plural_determiner(+Determiner) is semidet.

plural_determiner(Word) :-
    memberchk(Word, [these, those, many, several, both, few, fewer, various, 'a few', 'how many']).

%!  counter(+Noun, -Counter) is semidet.
%
%   Noun is counted by another: "two pairs of scissors".

counter(Noun, pair) :- paired(Noun), !.
counter(Noun, pair) :- memberchk(Noun, ['reading glasses', 'safety glasses']), !.
counter(Noun, piece) :- pieced(Noun).

:- word_list(paired,
    "binoculars eyeglasses goggles headphones jeans leggings overalls pajamas pants pliers pyjamas
     scissors shears shorts sunglasses tights tongs trousers tweezers underpants").
:- word_list(pieced,
    "advice baggage clothing cutlery equipment evidence feedback furniture hardware homework
     information jewellery jewelry legislation luggage machinery malware music news research
     software").

%!  adjective_rank(+Adjective, -Rank) is semidet.
%
%   Lower ranks come first: "the next lovely small old round red French wooden boat".

adjective_rank(Word, 0) :- ordering(Word), !.
adjective_rank(Word, 1) :- opinion(Word), !.
adjective_rank(Word, 2) :- size(Word), !.
adjective_rank(Word, 3) :- condition(Word), !.
adjective_rank(Word, 4) :- age(Word), !.
adjective_rank(Word, 5) :- shape(Word), !.
adjective_rank(Word, 6) :- colour(Word), !.
adjective_rank(Word, 7) :- origin(Word), !.
adjective_rank(Word, 8) :- material(Word), !.
adjective_rank(Word, 9) :- kind(Word).

:- word_list(ordering, "final first following last next only other own previous same second third").
:- word_list(opinion,
    "adorable amazing angry attractive awful bad beautiful boring brave brilliant calm charming
     cheap cheerful clever comfortable cosy cozy cruel cute dangerous delicious delightful dreadful
     elegant evil excellent expensive famous fancy fantastic fine friendly funny gentle good
     gorgeous graceful great handsome happy helpful honest horrible important interesting lazy
     lively lonely lovely magnificent marvellous marvelous nasty nice noisy odd peaceful perfect
     pleasant polite popular precious pretty quiet reliable remarkable rude sad scary silly simple
     smart splendid strange stunning stupid stylish sweet tasty terrible ugly unusual useful useless
     valuable wicked wise wonderful").
:- word_list(size,
    "big broad colossal compact deep enormous fat giant gigantic huge immense large little long
     massive miniature narrow shallow short slender slim small spacious tall thick thin tiny vast
     wide").
:- word_list(condition,
    "broken clean cold cool damp dirty dry dusty empty fluffy hard heavy hot muddy rough rusty sharp
     shiny smooth soft warm wet").
:- word_list(age,
    "aged ancient antique elderly medieval modern new old old-fashioned vintage young").
:- word_list(shape,
    "circular conical curved cylindrical flat hexagonal oblong oval rectangular round spherical
     square triangular").
:- word_list(colour,
    "amber beige black blond blonde blue brown crimson cyan golden gray green grey indigo magenta
     maroon orange pink purple red scarlet tan teal turquoise violet white yellow").
:- word_list(origin,
    "African American Arabic Asian Australian Austrian Belgian Brazilian British Canadian Chinese
     Czech Danish Dutch Egyptian English European Finnish French German Greek Hungarian Indian Irish
     Italian Japanese Korean Mexican Moroccan Norwegian Persian Polish Portuguese Roman Russian
     Scottish Spanish Swedish Swiss Thai Turkish Victorian Vietnamese Welsh eastern northern
     southern western").
:- word_list(material,
    "aluminium aluminum bamboo brass brick bronze canvas cardboard ceramic clay concrete copper
     cotton denim glass gold granite iron leather linen marble metal nylon oak paper plastic
     porcelain rubber silk silver steel stone velvet wood wooden wool woolen woollen").
:- word_list(kind,
    "chemical digital electric electrical electronic financial industrial legal mechanical medical
     military musical nuclear political racing scientific solar technical").

%!  adverb_position(+Adverb, -Position) is det.
%
%   Where it goes unless the input says. `early` is mid, but before "not".

adverb_position(Word, mid) :- frequency(Word), !.
adverb_position(Word, early) :- before_not(Word), !.
adverb_position(Word, front) :- linking(Word), !.
adverb_position('no longer', mid) :- !.
adverb_position(_, end).

:- word_list(frequency,
    "almost already always barely commonly constantly continually ever frequently generally hardly
     just merely nearly never normally occasionally often rarely really regularly repeatedly
     routinely scarcely seldom typically usually").
:- word_list(before_not,
    "allegedly also apparently arguably certainly definitely possibly presumably probably
     purportedly reportedly reputedly seemingly sometimes still supposedly").
:- word_list(linking, "furthermore however moreover nevertheless nonetheless").

%!  negative_word(+Word) is semidet.

negative_word(Word) :-
    memberchk(Word, [ never, rarely, seldom, hardly, scarcely, barely, 'no longer', no, neither,
                      nobody, nothing, 'no one', few ]).

%!  spatial_prep(+Preposition) is semidet.
%
%   Its object stays a plain pronoun: "she shut the door behind her".

spatial_prep(Word) :-
    memberchk(Word, [behind, around, beside, near, above, below, beneath, 'in front of']).

%!  carrying_verb(+Verb) is semidet.

carrying_verb(Verb) :-
    memberchk(Verb, [bring, carry, have, keep, take]).

%!  takes_two_objects(+Verb) is semidet.
%!  dative(+Verb, -Preposition) is semidet.
%!  recipient_prep(+Verb, -Preposition) is det.
%
%   "gives Mary a book" and "gives it to Mary"; but only "explains the rule to Mary".

takes_two_objects(Verb) :-
    ( dative(Verb, _) -> true ; only_two_objects(Verb) ).

dative(Verb, to) :- giving(Verb), !.
dative(Verb, for) :- providing(Verb).

recipient_prep(Verb, Preposition) :-
    (   ( providing(Verb) ; memberchk(Verb, [purchase, create, obtain, prepare, reserve]) )
    ->  Preposition = for
    ;   only_two_objects(Verb)
    ->  Preposition = ''
    ;   Preposition = to
    ).

:- word_list(giving,
    "allocate assign award bring e-mail email fax feed forward give grant guarantee hand issue lend
     loan mail offer owe pass pay post promise read rent sell send serve ship show sing slip take
     teach tell text throw toss wire write").
:- word_list(providing,
    "bake book build buy cook fetch find fix get knit leave make order pour save").
:- word_list(only_two_objects,
    "advise allow ask assure bet bill charge convince cost deny envy fine forgive inform notify
     persuade refuse remind spare warn wish").

%!  burden(+Noun) is semidet.
%
%   It is "borne", where a child is "born".

:- word_list(burden, "blame brunt burden cost expense load loss pain responsibility risk weight").

%!  pronoun_with_capital(+Word) is semidet.
%!  determiner_with_capital(+Word) is semidet.
%
%   It owes its capital to the start of a sentence.

:- word_list(pronoun_with_capital,
    "Everybody Everyone Everything Nobody Nothing She Somebody Someone Something That They This").
:- word_list(determiner_with_capital,
    "All An Each Every Few Her His Its Many Most My No Our Several Some The Their These Those
     Your").
