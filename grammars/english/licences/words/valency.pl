:- module(english_valency,
          [ verb_frames/2, frame_kind/2, presupposing_verb/1, understood_object_verb/1,
            impersonal_verb/1, getting_verb/1, revealing_verb/1, extent_verb/1, mark_verb/1,
            result_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(valency/activity, []).
:- use_module(valency/change, []).
:- use_module(valency/intransitive, []).
:- use_module(valency/movement, []).
:- use_module(valency/notation, [verb_frames/2]).
:- use_module(valency/phrasal, []).
:- autoload(noun_kinds, [kind_is_a/2]).
:- use_module(library(lists), [member/2]).

/** <module> Which objects an English verb can take, if any

A base form goes in, with its particle if it has one, and its frames come out. "Arrive" has none.
"Brake" has frame([people], [vehicle], []). The tables are in valency/, and hold the verbs that can
stand with nothing after them. valency/notation.pl says how they are written.
*/

%!  frame_kind(+Named, +Kind) is semidet.
%
%   A phrase of this Kind may be what a frame has Named. Beside the kinds of nouns, there are the
%   clauses `that` (or a quotation), `to` and `ing`, and `adjective`, as in "looked tired".

frame_kind(Named, Kind) :-
    (   ( Named == any ; Named == Kind )
    ->  true
    ;   shorthand(Named, Kinds)
    ->  once(( member(Each, Kinds), frame_kind(Each, Kind) ))
    ;   once(( kind_is_a(Kind, Named) ; kind_is_a(Named, Kind) ))
    ).

% A shop or a city acts through its people.
shorthand(people, [person, group, venue, region]).
% It acts with no will of its own.
shorthand(force, [ailment, energy, incident, liquid, medicine, substance, waters, weather]).
% A force, or something that was said or done.
shorthand(cause, [force, contest, idea, meeting, message, money, plan, task]).
shorthand(activity, [contest, field, journey, meeting, plan, task]).
shorthand(system, [data, machine, software]).
shorthand(stuff, [drink, food, liquid, medicine, substance]).
shorthand(thing, [ clothing, container, furniture, goods, item, machine, part, tool, vehicle,
                   weapon ]).

% Its object must be at hand already, unlike that of "plan", "boil" or "launch".
:- word_list(presupposing_verb,
    "advance break burst change close collapse crack crash decline depart dip drop dry end escape
     exit expand expire fade fail flee freeze hang heal hurry improve jam leak leave marry melt
     migrate move overheat overturn pack pause quit reboot recover relax relocate remarry resign
     rest restart retire return rush save separate settle shrink sink slide slip snap spill stall
     stick stop survive tear topple turn wake withdraw").

% Alone, it implies an object, and a reader takes whatever follows for that: "ate and paid Bob".
:- word_list(understood_object_verb,
    "bake clean cook draw drink drive eat hunt paint play read sew sing study teach wash watch win
     write").

% It happens only to things. So if a person does it, an object is implied, of whatever kind.
:- word_list(impersonal_verb,
    "abort activate bleach boil boot brown buckle char chip clog close coagulate condense congeal
     corrode crumple curdle darken deactivate decrease deflate defrost detonate dim dissolve dock
     double drain empty enlarge erode evaporate expire extend ferment fill flatten flood fracture
     fray fry germinate grill halve harden hatch heat ignite increase inflate install jam leak
     lengthen load lock loosen melt narrow open overflow puncture reboot refresh reload reopen reset
     restart rip ripen roast rot rotate rupture rust scorch shatter shorten shut simmer smash
     solidify spill splinter spoil sprout stain steam stew sync tangle tarnish tear thaw thicken
     tighten toast triple unload unlock update upgrade warp widen").

% Its object was not there, or not at hand, before.
:- word_list(getting_verb,
    "acquire adopt bake book brew build buy catch compose cook create design develop draft
     earn establish find force form found gain generate get have hire incur invent make need obtain
     order prepare produce purchase receive recruit rent require suffer sustain trigger win write").

% Its object was not known before, or had not happened.
:- word_list(revealing_verb, "cause detect discover find notice spot uncover").

% An amount after it says how far or how long: "fell 3%", "walked ten miles", "slept two hours".
:- word_list(extent_verb,
    "advance ascend climb contract crawl cycle decline decrease descend dip dive drift drive drop
     ease expand fall fly grow hike improve increase jog jump last leap live march move paddle
     plummet plunge rally rebound recover rest retreat ride rise row run sail shrink sink sit skate
     ski skid sleep slide slip slump soar spike sprint stand stay strengthen surge swim travel trek
     tumble wait walk weaken work").

% Said of a figure, it compares it with its object: "reached a record", "beat the forecast".
:- word_list(mark_verb,
    "approach beat break equal exceed hit match meet miss near outpace overtake pass reach set
     surpass top total touch").

:- word_list(result_verb, "lose win").
