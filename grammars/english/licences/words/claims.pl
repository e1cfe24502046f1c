:- module(english_claims,
          [ supplying_verb/1, presenting_word/1, case_word/1, limiting_preposition/1,
            explaining_word/1, timing_conjunction/1, unreal_noun/1, pairing_word/1,
            qualifying_adjective/2, names_a_share/1, commenting_adverb/1, wishing_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload('../circumstances', [circumstance/2]).
:- autoload(fixed_pairs, [fixed_compound/2]).
:- autoload(noun_kinds, [noun_kinds/2]).
:- autoload(redraft(morphology/english/singulars), [noun_singular/2]).
:- use_module(library(lists), [member/2]).

/** <module> English words that show how much a statement claims

Each predicate is semidet and takes words in lower case: supplying_verb(sell) holds.
*/

% Its bare object means "some": "sells bread", unlike "protects tenants".
:- word_list(supplying_verb,
    "add afford arrange attach bake boast breed brew bring build buy carry cast collect combine
     compose contain cook craft create deliver design develop display distribute draw drink eat emit
     employ enclose exhibit expect export feature find forecast generate get give grow have hire
     hold host house import include insert keep knit lend make manufacture need offer order organise
     organize own pack paint plant play pour prepare present print produce provide publish radiate
     receive recruit rent repair require run see seek sell send serve sew show showcase sing speak
     sprinkle stitch stock supply teach use want wear weave write yield").

% Asked of the reader, it makes an offer.
:- word_list(wishing_verb, "fancy like want").

% It says that something is at hand, where it is or what it is about to do, or is a courtesy.
:- word_list(presenting_word,
    "adjoin apologise apologize appear arrive attached available await begin booked border canceled
     cancelled come complete completed confirmed delayed depart due enclose enclosed end finish
     finished follow hang here inside land late lead leave lie live locate located loom meet missing
     outside overdue overlook pending postponed ready remain return scheduled sit situate situated
     sorry stand start stay surround thank underway wait waiting").

% In a modifier it names some of all the cases: "in winter", "on request", "online".
:- word_list(case_word,
    "abroad afternoons appointment approval autumn average consent coupon daylight daytime default
     demand domestically doubt emergencies emergency evenings fridays holiday holidays id indoors
     internationally locally membership mondays mornings night nights offline off-peak online
     outdoors overseas peak permission permit prescription principle proof purchase receipt request
     saturdays season spring subscription summer sundays thursdays tuesdays vacation voucher weather
     wednesdays weekday weekdays weekend weekends winter").

% It says for whom, or within what bounds: "for children", "to 30 m".
:- word_list(limiting_preposition, "above among below for over to under").

% It opens a cause, an agent or a deadline, which limits nothing.
:- word_list(explaining_word, "because by despite due owing spite thanks").

% In a general claim, it says when the claim holds.
:- word_list(timing_conjunction, "after before while whilst").

% What happens in it need not happen at all.
:- word_list(unreal_noun,
    "ballet cartoon comic daydream drama dream drill fable fantasy fiction film hallucination
     imagination legend mind movie musical myth nightmare novel opera play poem rehearsal sandbox
     scenario sequel simulation simulator sitcom sketch song story tale").

% It needs two things to have been said before it, or one to have been told from the rest.
:- word_list(pairing_word, "both latter neither others remainder remaining respectively rest").

% It stresses, judges or links a claim that stands without it.
:- word_list(commenting_adverb,
    "absolutely actually admittedly already also altogether amazingly basically certainly
     coincidentally completely conveniently curiously definitely duly earlier entirely especially
     even evidently exactly firstly fortunately frankly fully honestly importantly incidentally
     indeed inevitably instead interestingly ironically just lastly likewise luckily narrowly
     notably obviously oddly particularly please predictably really regrettably remarkably sadly
     secondly similarly simply simultaneously strangely surely surprisingly thankfully thirdly
     together too totally tragically truly ultimately understandably undoubtedly unfortunately
     unluckily unsurprisingly utterly").

%!  names_a_share(+Modifier) is semidet.
%
%   It picks out a part of a total: "in Europe", "among students", "online".

names_a_share(Modifier) :-
    circumstance(Modifier, Class),
    (   Class == place
    ;   Modifier = node(prep, Pairs),
        get(prep, Pairs, Word),
        memberchk(Word, [across, among, for]),
        \+ memberchk(Class, [time, measure])
    ;   % A whole phrase given as one adverb may say anything.
        Class == unknown, Modifier = node(adverb, Pairs), get(adverb, Pairs, Words),
        atom(Words), sub_atom(Words, _, _, _, ' '), \+ circumstance(text(Words), time)
    ),
    !.

%!  qualifying_adjective(+Adjective, +Noun) is semidet.
%
%   An Adjective Noun need not be a Noun, or not the one that the Noun alone would name.

qualifying_adjective(Adjective, Noun) :-
    (   non_intersective(Adjective)
    ;   member(Start, ['anti-', 'ex-', 'half-', 'near-', 'non-', 'part-', 'pre-', 'pseudo-',
                       'quasi-', 'semi-', 'soon-', 'then-']),
        sub_atom(Adjective, 0, _, _, Start)
    ;   member(End, ['-based', '-effect', '-flavored', '-flavoured', '-free', '-like', '-looking',
                     '-only', '-shaped', '-style']),
        sub_atom(Adjective, _, _, 0, End)
    ;   noun_singular(Noun, Singular),
        fixed_compound(Adjective, Singular)
    ;   with_kinds(Adjective, Kinds),
        noun_kinds(Noun, Own),
        member(Kind, Own),
        memberchk(Kind, Kinds)
    ),
    !.

% Not yet, no longer, not quite, or only by report.
:- word_list(non_intersective,
    "abandoned aborted accused acting adoptive anticipated averted budding canceled cancelled
     claimed conditional contingent defunct deposed disputed disused doubtful draft dubious emeritus
     erstwhile eventual failed feigned forecast fraudulent illusory imagined impending implied
     incoming incomplete indicative intended interim makeshift miniature missed missing near
     notional one-time onetime ostensible ousted outgoing partial past pending perceived preliminary
     previous promised putative questionable recommended rejected reported reputed retired rumoured
     sample spurious stand-in substitute suggested surrogate synthetic temporary theoretical
     threatened trial unofficial unproven unsuccessful unverified virtual").

with_kinds(Adjective, [measure, money, time]) :- measuring(Adjective).
with_kinds(Adjective, [animal, person, plant, weapon, vehicle]) :- imitating(Adjective).
with_kinds(Adjective, [food, drink]) :- memberchk(Adjective, [meatless, vegan, vegetarian]).

% It says which of several figures is meant: "the net profit", "a monthly fee".
:- word_list(measuring,
    "additional adjusted aggregate annual annualised annualized average base basic combined core
     cumulative daily diluted disposable domestic effective extra fixed foreign gross hourly initial
     introductory list marginal max maximum mean median min minimum monthly net nightly nominal
     online opening operating organic original overseas peak pretax quarterly real recurring
     regional regular relative remaining residual retail seasonal standard starting taxable
     typical underlying unit upfront usual variable weekly wholesale yearly").

% "a plastic gun", "a stuffed bear"
:- word_list(imitating,
    "animated bronze cardboard cartoon chocolate clay clockwork cuddly inflatable marble mechanical
     paper plastic plush porcelain robotic rubber silk stone stuffed tin wax wooden").
