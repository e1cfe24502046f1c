:- module(english_verb_objects,
          [ many_sensed_verb/1, addressing_verb/1, risk_verb/1, mixing_verb/1, gathering_verb/1,
            relates_kind/2, relating_verb/1, repeatable_verb/1, deciding_verb/1, gaining_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(library(lists), [member/2]).

/** <module> Classes of English verbs by what they do with two objects

Each predicate takes a base form: mixing_verb(compare) holds. A verb in no class does the same to
each of its objects.
*/

% Its sense depends on the kind of its object: "runs a hotel", "runs a marathon".
:- word_list(many_sensed,
    "bear break cast catch do draw drop enter fail get give have hit hold keep kick leave lose make
     meet miss pass play raise reach run set strike take throw").

many_sensed_verb(Verb) :-
    many_sensed(Verb),
    !.
many_sensed_verb(Verb) :-
    memberchk(Verb, [ 'break up', 'bring down', 'bring up', 'make up', 'pick up', 'put down',
                      'put on', 'put out', 'put up', 'run down', 'set off', 'take in', 'take off',
                      'take on', 'take out', 'take up', 'turn down', 'turn up' ]).

% A person as its one object is the recipient: "teaches physics", "teaches adults".
:- word_list(addressing_verb,
    "advise answer ask bill charge coach e-mail email fax feed forgive invoice lecture mail message
     owe pay promise quiz read refund reimburse repay serve show teach tell text tip tutor wire
     write").

% After "may", it warns of each object and permits nothing: "may contain nuts and milk".
:- word_list(risk_verb,
    "affect aggravate attract cause contain corrode damage develop emit encounter experience harm
     impair incur induce irritate provoke stain suffer trigger worsen").

% Doing it spends nothing and settles nothing, so after "can" it is no alternative to the next deed.
:- word_list(repeatable_verb,
    "access add adjust admire analyse analyze annotate ask browse change chat check comment compare
     configure consult copy create customise customize dance discuss download draw edit explore
     export filter find follow format hear hike import inspect invite learn list listen manage meet
     modify monitor move open organise organize personalise personalize play practise preview print
     query rate read rearrange record relax rename reorder resize review rotate sample scroll search
     see share sing ski snorkel sort speak stream study sunbathe surf swim sync tag taste test tour
     track translate understand update upload view visit watch write zoom").

% Each settles a matter, so two of them are alternatives: "keep" or "return", "accept" or "appeal".
:- word_list(deciding_verb,
    "abandon accept admit appeal approve buy cancel confirm contest continue decline defer delete
     deny destroy discard dispute donate downgrade exchange extend fail ignore keep lease leave lose
     pass pause pay postpone quit recycle redeem refund refuse reject remain renew rent repair
     replace reschedule resign retain retire return sell settle stay stop swap terminate transfer
     upgrade wait waive win withdraw").

% Under one "can", it is what the verb before brings about: "can pay now and save 10%".
:- word_list(gaining_verb,
    "avoid become benefit claim collect cut die earn enjoy escape forfeit gain get incur keep lose
     obtain qualify receive reduce risk save skip unlock win").

% Any two objects are taken to be done to each other: "compared the price and the quality".
:- word_list(mixing_verb,
    "affiliate align alternate amalgamate associate average bind blend bond bracket bridge coalesce
     combine commingle compare compound concatenate conflate confuse conjoin connect contrast
     correlate couple cross-check cross-reference decouple diff differentiate disentangle dissociate
     distinguish dovetail entangle entwine equal equalise equalize equate exchange fuse harmonise
     harmonize integrate interchange interconnect interlace interleave interlink interlock intermix
     intersect intersperse intertwine interweave juggle juxtapose layer link marry match mate meld
     merge mingle mistake mix multiply overlap pair partner reconcile relate reunite sandwich
     segregate separate span splice straddle subtract sum swap switch transpose twin uncouple unify
     unite unlink wed").

% It is done within one set, so two sets may each have it: "syncs your notes and your photos".
:- word_list(gathering_verb,
    "aggregate bundle clump cluster collate consolidate coordinate group pool shuffle stack sync
     synchronise synchronize").

%!  relates_kind(?Verb, ?Kind) is nondet.
%
%   Two objects of such kinds are done to each other: "introduced Bob and Cy", but not "introduced a
%   fee and a discount".

relates_kind(Verb, Kind) :-
    relating(Verbs, Kinds),
    member(Verb, Verbs),
    member(Kind, Kinds).

relating([acquaint, divorce, introduce, part, split], [being]).
relating([add, divide], [measure]).
relating([assemble, engage, mesh], [part]).
relating([attach, detach, disconnect, hitch, join], [part, tool, machine, vehicle]).
relating([trade], [quality, idea, feeling, right]).
relating([balance, weigh], [abstract, event, group]).
relating([beat, cream, fold, knead, mash, stir, whip, whisk], [food, drink, liquid]).
relating([bolt, clip, glue, knot, solder, staple, tie, weld], [object, document]).
relating([breed, graft, hybridise, hybridize], [plant]).
relating([cross], [animal, plant]).
relating([divide], [being, place]).
relating([join], [route, region, land, data, furniture, item]).
relating([sync, synchronise, synchronize], [machine, software]).

%!  relating_verb(+Verb) is semidet.
%
%   It may relate some two objects.

relating_verb(Verb) :-
    ( mixing_verb(Verb) ; gathering_verb(Verb) ; relates_kind(Verb, _) ),
    !.
