:- module(english_participles, [describes_people/1, describes_things/1, adjective_verb/1]).
:- use_module(redraft(morphology/word_lists)).

/** <module> English verbs with a form that is also an adjective

Each predicate is semidet and takes a base form: describes_people(retire) holds, for "is retired".
Only verbs that can stand with no object need be here.
*/

% Its past participle says how a person, a group or an animal is, or what befell them.
:- word_list(describes_people,
    "acclimatise acclimatize adapt adjust advance age arch attack balance bathe beat bend bow
     bruise burn calm challenge change charge chase cheat chill choke collect compromise
     concentrate connect crouch curse deflate depart disconnect divide divorce drain dress drown
     educate engage enlist enrol enroll evolve experience fade feed fire flush focus follow gag
     graduate groom guard harden heal hire hit huddle hunch hunt hurry hurt improve inflate intern
     interview kick lead learn load lose love marry mature moderate move organise organize
     overheat overload panic pay perch practice practise prepare push qualify recruit reform
     refresh register rehearse relax remarry reserve resign rest retire retrain revive rush
     satisfy save scatter search seat separate settle shatter shave shoot shower shrivel slouch
     slump spoil sprawl starve sting stoop stress stretch strike strip sue swell tan tease tense
     test tire train transform travel trouble undress unite warp watch weaken wed wither worry").

% Its past participle says how a thing is.
:- word_list(describes_things,
    "abort accelerate activate adapt adjourn adjust advance age agree alter anchor approve arch bake
     balance bend blacken blanch bleach blend blister block blur boil bolt book bow brown bruise
     buckle build burn burst cancel capsize change char charge check chill chip chop clean clear
     clog close clot clutter coagulate coil collapse combine compile complete concentrate conclude
     condense confirm congeal connect consolidate contract convert cook cool coordinate corrode
     crack crease crowd crumble crumple crystallise crystallize curdle curl curve cut darken
     deactivate decay decompose decrease deflate defrost degrade deliver dent deploy derail detach
     deteriorate dilate dim diminish discolor discolour disconnect disengage dissolve distort
     diversify divert divide dock drain dry empty engage enlarge erode evaporate expand expire
     export extend fade ferment fill finish flake flatten flood focus fog fold fracture fray freeze
     fry furl grill harden heat hide hurry import improve increase inflate install iron jam knit
     knot label lapse launch light load lock loosen lose mark mature melt mend merge mist mix
     modernise modernize moor mount narrow organise organize overheat overload overturn oxidise
     oxidize pack paint park pause peel point polish practice practise print publish puncture
     putrefy recline record redden refresh register rehearse relax renew reschedule research reset
     reverse review rip ripen roast roll rot rupture rush rust scatter scorch scramble scratch seal
     seize separate set settle shatter shorten shrivel shut sign singe skew slant slope smash smoke
     soak soften solidify sour spill splinter split spoil spread sprout stabilise stabilize stagger
     stain stall steam stew stick stiffen stop straighten strengthen stretch strip submerge submit
     swell sync tangle taper tarnish test thaw thicken thin tie tighten tilt toast toughen twist
     unfasten unify unite unlock update upgrade vary warm warp wash water weaken weather whiten
     widen wilt wither wrinkle yellow").

% Its base form is an adjective: "are clean and dry".
:- word_list(adjective_verb,
    "alert blunt brown calm clean clear close complete cool dim double dry dull elaborate empty
     faint fit idle lean level live mature mellow narrow open pale quiet separate slack slow smart
     smooth sound sour steady tense thin tidy warm weary yellow").
