:- module(english_predicatives, [adjective_aspect/2, adjective_governs/2]).
:- use_module(redraft(morphology/word_lists)).

:- discontiguous adjective_aspect/2, adjective_governs/2.

/** <module> Which modifiers an English adjective takes after "be"

For example, "is narrow" holds at all times, and "is popular" takes "with".
*/

%!  adjective_aspect(?Aspect, ?Adjective) is nondet.
%
%   An adjective in no list is taken for a state that comes and goes, as "busy" and "icy" are.

% What a thing is like, and stays: size, shape, colour, make and origin.
:- word_list(adjective_aspect(property),
    "adjustable ancient antique aromatic automatic beige big biodegradable bitter black blue brass
     breathable brief broad brown bulky ceramic circular classic colorful colourful compact concise
     cordless creamy crimson curved deciduous deep dense digital disposable durable edible elastic
     electric elegant enormous evergreen female fictional flat flexible foldable fragile fragrant
     fruity gluten-free golden gray green grey handmade hardy heavy hilly historic hollow huge
     immense indigenous lean light lightweight little long low magnetic male massive medieval
     metallic miniature modern modular narrow native nocturnal nonprofit old open-source orange
     organic oval perennial pink plastic poisonous portable purple rechargeable rectangular
     recyclable red removable reusable reversible rigid robust rocky round rugged rural rustic salty
     scenic secluded self-contained shallow short simple sleek slender slim small smooth soft solid
     sour spacious spicy square stainless steep straight sturdy stylish sweet synthetic tall tart
     thick thin tiny toxic transparent triangular tropical urban vast vegan vegetarian venomous
     vintage washable water-resistant waterproof white wide wireless wooden woody yellow young").

% What it is like in general.
:- word_list(adjective_aspect(state),
    "affordable beautiful charming cheap clever comfortable comprehensive convenient cosy cozy
     delicious easy efficient excellent expensive family-friendly famous fast free friendly fun
     furnished good great independent inexpensive informal intuitive luxurious married new optional
     powerful practical pretty private reliable renowned retired secure self-employed single smart
     unique useful valid versatile well-known").

% A state that is reached, so it takes "by Friday".
:- word_list(adjective_aspect(outcome),
    "accessible active available back complete done finished fit full functional installed live
     online open operational over ready sorted up usable").

%!  adjective_governs(?Preposition, ?Adjective) is nondet.

:- word_list(adjective_governs(about),
    "angry annoyed anxious certain clear concerned confident confused curious doubtful enthusiastic
     excited furious glad happy honest hopeful nervous optimistic passionate pessimistic right sad
     serious sorry sure uncertain uneasy unhappy unsure upset worried wrong").

:- word_list(adjective_governs(as),
    "available famous known popular renowned useful valid well-known").

:- word_list(adjective_governs(at),
    "amazed angry annoyed astonished bad brilliant disappointed excellent furious good great mad
     shocked skilled surprised upset").

:- word_list(adjective_governs(for),
    "appropriate available bad cheap compulsory convenient dangerous difficult due eager easy
     eligible essential expensive famous fit free good grateful great hard ideal important known
     late liable mandatory necessary open optional perfect prepared ready renowned responsible right
     safe sorry suitable thankful unsafe unsuitable useful valid well-known").

:- word_list(adjective_governs(from),
    "absent accessible available derived different distinct exempt far free missing safe separate
     tired visible").

:- word_list(adjective_governs(in),
    "active available disappointed engaged experienced fluent high interested involved low poor
     qualified rich skilled strong successful weak").

:- word_list(adjective_governs(of),
    "afraid ashamed aware capable certain conscious envious fond free frightened full guilty
     independent innocent jealous proud scared short sick sure suspicious tired typical unaware wary
     worthy").

:- word_list(adjective_governs(on), "available based dependent free keen low reliant short").

:- word_list(adjective_governs(to),
    "accessible addicted adjacent allergic attached available close committed connected cruel
     dangerous dedicated devoted engaged equal essential faithful familiar free friendly generous
     grateful harmful identical immune important kind known loyal married native new nice open
     opposed polite related relevant resistant rude sensitive similar toxic useful visible
     vulnerable").

:- word_list(adjective_governs(with),
    "angry annoyed available bored busy comfortable compatible consistent content crowded delighted
     disappointed familiar free friendly furious happy honest ill impatient impressed incompatible
     patient pleased popular safe satisfied sick strict unhappy upset").
