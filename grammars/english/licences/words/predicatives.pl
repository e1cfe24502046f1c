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
    "absorbent adjustable airtight amphibious ancient antique aromatic artificial automatic beige
     big bilingual biodegradable bitter black blue brass breathable brief broad bronze brown bulky
     carnivorous ceramic chewy circular classic colorful colourful compact compostable concise
     concrete cordless creamy crimson crisp crunchy curved cylindrical deciduous deep dense
     detachable digital disposable domed durable edible elastic electric elegant enormous evergreen
     extendable female fictional fictitious firm flammable flat flexible fluffy foldable foreign
     fragile fragrant freestanding fruity glossy gluten-free golden grassy gray green grey handheld
     handmade hardy heavy herbivorous hilly historic hollow huge hybrid hypoallergenic immense
     indigenous inflatable insulated landlocked leafy lean leather light lightproof lightweight
     little long low magnetic male massive matte medieval metallic migratory miniature modern
     modular mountainous narrow native nocturnal non-stick nonprofit nutty odorless old opaque
     open-source orange organic oval padded pedestrian perennial pink plastic pointed poisonous
     portable purple rechargeable rectangular recyclable red removable residential retractable
     reusable reversible rigid robust rocky round rugged rural rustic salty sandy scenic seamless
     secluded self-contained shallow short silver simple single-use sleek slender slight slim small
     smooth soft solid sour spacious spherical spicy square stackable stainless stateless steep
     stony straight stretchy striped sturdy stylish sweet synthetic tall tart thatched thick thin
     tiny tough toxic translucent transparent triangular tropical unisex urban vast vegan vegetarian
     venomous vintage volcanic washable water-resistant waterproof wheeled white wide winding
     wireless wooded wooden woody woolen yellow young").

% What it is like in general.
:- word_list(adjective_aspect(state),
    "accredited accurate adaptable affordable ambitious anonymous approachable articulate attractive
     basic beautiful certified charming cheap clever comfortable compatible competent comprehensive
     conscientious convenient cosy cozy creative curious customizable delicious dependable diligent
     easy economical educational effective efficient ethical excellent expensive experienced
     extensible family-friendly family-run famous fast fluent free friendly fun furnished generous
     gentle good great hard-working honest ideal independent inexpensive informal innovative
     intelligent interactive intuitive licensed loyal luxurious maintainable married new nutritious
     optional picturesque powerful practical pretty private profitable punctual qualified refundable
     reliable renowned retired scalable secure self-employed single smart sociable suitable
     sustainable talented tax-free traditional trustworthy unique unlimited useful user-friendly
     valid versatile well-known widowed").

% A state that is reached, so it takes "by Friday".
:- word_list(adjective_aspect(outcome),
    "accessible active available back complete done finished fit full functional installed live
     online open operational over ready saved sorted up usable").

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
