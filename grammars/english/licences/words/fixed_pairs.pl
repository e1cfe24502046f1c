:- module(english_fixed_pairs,
          [fixed_pair/3, fixed_compound/2, alike_before_noun/2, portion_noun/1, solid_portion/1]).
:- use_module(redraft(morphology/word_lists)).

/** <module> English words that are read together: "gin and tonic", "ice cream", "salt and vinegar"

Words are in lower case, and as they are written in the phrase. In the tables "+" stands between the
two words of a pair.
*/

%!  fixed_pair(+First, +Second, ?Class) is nondet.
%
%   With "and" between them they name one `dish` or other `thing`, or have another sense as
%   `adjectives` or `verbs`. A pair that means just its two parts, such as "knives and forks", is
%   none. As a `label` they are one only before a noun: "health and safety officers".

fixed_pair(First, Second, Class) :-
    atomic_list_concat([First, +, Second], Pair),
    pair(Class, Pair).

pair(dish, Pair) :- dish(Pair).
pair(thing, Pair) :- ( thing(Pair) ; proper_name(Pair) ).
pair(adjectives, Pair) :- adjectives(Pair).
pair(verbs, Pair) :- verbs(Pair).
pair(label, Pair) :- label(Pair).

:- word_list(dish,
    "bangers+mash biscuits+gravy bourbon+coke brandy+soda bubble+squeak campari+soda
     chicken+dumplings chicken+waffles chips+dip chips+salsa cookies+cream fish+chips franks+beans
     gin+it gin+juice gin+lemon gin+lime gin+orange gin+tonic half+half lager+lime lime+soda
     liver+onions mac+cheese macaroni+cheese mince+tatties peaches+cream pie+mash pork+beans
     port+lemon rice+peas rum+coke rum+cola rum+raisin sausage+mash scampi+chips scotch+soda
     shrimp+grits spaghetti+meatballs steak+kidney strawberries+cream surf+turf vodka+coke
     vodka+lime vodka+orange vodka+soda vodka+tonic whiskey+coke whiskey+soda whisky+coke
     whisky+soda").

:- word_list(thing,
    "aches+pains airs+graces alpha+omega apples+oranges arm+leg arts+crafts assault+battery
     bait+switch ball+chain ball+socket bed+board bed+breakfast bells+whistles birds+bees bits+bobs
     bits+pieces block+tackle blood+thunder board+lodging body+soul bread+circuses breaking+entering
     brick+mortar bricks+mortar bump+grind cap+gown cap+trade carrot+stick carrots+sticks
     cash+carry cat+mouse chalk+cheese chapter+verse checks+balances chip+pin chutes+ladders
     cloak+dagger coach+horses cock+bull command+control cops+robbers country+western
     cowboys+indians cut+thrust doom+gloom drum+bass ducks+drakes fast+loose fire+brimstone
     fits+starts flesh+blood flotsam+jetsam foot+mouth fun+games hammer+sickle hammer+tongs
     hand+foot head+shoulders heart+soul hearts+minds heaven+earth hook+eye hook+ladder hook+loop
     horse+carriage horse+cart house+home hue+cry kith+kin law+order leaps+bounds life+limb
     life+soul lock+key meat+potatoes mergers+acquisitions milk+honey mom+pop mortar+pestle
     mortise+tenon movers+shakers nook+cranny nooks+crannies noughts+crosses nuts+bolts odds+ends
     odds+sods park+ride part+parcel pen+ink pestle+mortar pins+needles pitch+putt pomp+circumstance
     profit+loss rack+pinion rack+ruin rag+bone rank+file research+development rhyme+reason
     rhythm+blues rock+roll room+board sackcloth+ashes search+rescue search+seizure shock+awe
     skin+bone skin+bones skull+crossbones slings+arrows smoke+mirrors snakes+ladders song+dance
     sound+fury spit+polish stars+stripes stuff+nonsense sum+substance sweetness+light
     swings+roundabouts tar+feathers time+motion tongue+groove tooth+nail town+gown track+field
     track+trace trial+error ups+downs wattle+daub ways+means wear+tear").

% One country, town, firm or act.
:- word_list(proper_name,
    "abercrombie+fitch antigua+barbuda bang+olufsen barnes+noble ben+jerry black+decker
     bonnie+clyde bosnia+herzegovina brighton+hove crate+barrel dolce+gabbana dumfries+galloway
     dun+bradstreet ernst+young fortnum+mason gilbert+sullivan holland+barrett jekyll+hyde
     johnson+johnson kensington+chelsea laurel+hardy marks+spencer newfoundland+labrador
     pratt+whitney procter+gamble punch+judy romeo+juliet simon+garfunkel simon+schuster
     smith+wesson tate+lyle tom+jerry trinidad+tobago turks+caicos tyne+wear victoria+albert
     wallis+futuna").

% "Nice and" and its like only strengthen the next adjective, so they pair with any.
:- word_list(adjectives,
    "alive+kicking black+blue born+bred bright+early cut+dried done+dusted down+dirty down+out
     fair+square fast+loose fine+dandy free+clear free+easy high+dry high+low high+mighty home+dry
     hot+bothered hot+cold hot+heavy hot+sour loud+clear out+about pure+simple quick+dirty
     rough+ready short+sweet sick+tired spick+span straight+narrow sweet+sour tired+emotional
     up+coming up+down warm+fuzzy well+good
     good+any lovely+any nice+any").

:- word_list(verbs,
    "bait+switch bob+weave bow+scrape chop+change crash+burn cut+run dine+dash drink+drive duck+dive
     ebb+flow fetch+carry give+take grin+bear hem+haw hit+miss hit+run huff+puff kiss+tell
     live+breathe live+learn mix+match name+shame pick+choose pump+dump rise+shine rock+roll
     scrimp+save show+tell slash+burn smash+grab stand+deliver tar+feather text+drive touch+go
     wax+wane wheel+deal wine+dine").

:- word_list(label,
    "accident+emergency art+design arts+culture bar+grill black+white body+paint boy+girl
     business+finance click+collect coffee+walnut design+build drag+drop food+beverage food+drink
     food+drug hair+beauty health+beauty health+fitness health+safety heating+cooling home+garden
     import+export income+expenditure parts+labor parts+labour pay+display plumbing+heating
     postage+packing question+answer sales+marketing science+technology shipping+handling
     sight+sound sound+light steak+ale supply+demand terms+conditions travel+tourism
     weights+measures").

%!  alike_before_noun(+First, +Second) is semidet.
%
%   Both often stand before one noun: "cheese and onion pies", "email and phone support".

alike_before_noun(First, Second) :-
    (   ingredient(First), ingredient(Second)
    ;   material(First), material(Second)
    ;   cover(First), cover(Second)
    ;   channel(First), channel(Second)
    ),
    !.

:- word_list(ingredient,
    "almond apple apricot bacon banana basil bean beef beetroot berry blackberry blackcurrant
     blueberry broccoli caramel carrot cheddar cheese cherry chicken chili chilli chive chocolate
     cinnamon coconut cod coriander crab cranberry cream cucumber date egg fig fish fruit
     garlic ginger grape ham hazelnut herb honey kidney lamb leek lemon lentil lime mango meat mint
     mushroom mustard nut oat olive onion orange pea peach peanut pear pecan pepper pineapple
     pistachio plum pork potato prawn pumpkin raisin raspberry rhubarb salmon salt sausage seafood
     sesame shrimp soy spinach steak strawberry toffee tomato tuna turkey vanilla vegetable vinegar
     walnut").
:- word_list(material,
    "aluminium aluminum bamboo brass brick bronze canvas cardboard cashmere ceramic china chrome
     concrete copper cotton denim fur glass gold iron lace leather linen marble metal nylon oak
     paper pine plastic platinum polyester rubber satin silk silver steel stone suede timber tin
     velvet wood wool").
:- word_list(cover,
    "accident air bus car electricity fire flood frost gas hail health home life motor oil pet rail
     rain road sea smoke snow storm theft train travel water wind").
:- word_list(channel,
    "audio chat desktop email internet mobile phone print radio sms telephone television text tv
     video voice web").

%!  fixed_compound(+First, +Second) is semidet.
%
%   The two words are one name, so First says nothing of a later noun: "credit cards and cash".
%   Second is in the singular.

fixed_compound(First, Second) :-
    atomic_list_concat([First, +, Second], Pair),
    compound_name(Pair).

:- word_list(compound_name,
    "air+conditioning alarm+clock artificial+intelligence baking+powder baking+soda bank+transfer
     barbed+wire bell+pepper birth+certificate black+box black+hole black+market blood+pressure
     board+game boarding+pass bottled+water bus+stop cable+car car+park cash+flow central+heating
     chest+pain chewing+gum civil+servant civil+war climate+change coffee+shop cold+call
     common+sense contact+lens cotton+candy cotton+wool credit+card cream+cheese customer+service
     dark+mode data+science debit+card dental+floss dining+room direct+debit double+glazing
     driving+licence dry+cleaning dry+ice estate+agent fairy+tale fast+food fire+engine
     fire+extinguisher first+aid fizzy+drink french+fry french+toast frying+pan gift+card
     global+warming green+bean green+card green+light guinea+pig hard+disk hard+drive hay+fever
     heart+attack heart+disease heart+rate high+chair high+school higher+education hot+dog hot+tub
     human+resource human+right ice+cream ice+hockey ice+skating intellectual+property
     junk+food kidney+bean light+bulb living+room machine+learning maple+syrup martial+art
     mental+health middle+class mineral+water mobile+phone natural+gas night+sweat nursing+home
     olive+oil open+source paper+clip parking+space peanut+butter petty+cash physical+education
     post+office power+bank prime+minister public+relation public+transport public+transportation
     real+estate red+card red+flag red+tape remote+control rock+climbing roller+coaster room+service
     runny+nose science+fiction scuba+diving sea+bass shaving+cream sleeping+bag small+talk
     smoke+alarm social+media social+medium social+security social+worker soft+drink solar+panel
     sore+throat sour+cream source+code soy+sauce sparkling+water sports+car spring+onion
     spring+roll sweet+potato swimming+pool table+tennis tap+water toilet+paper traffic+jam
     traffic+light underfloor+heating vacuum+cleaner video+game washing+machine water+polo
     weight+gain weight+loss whipped+cream white+paper wrapping+paper yellow+card").

%!  portion_noun(+Noun) is semidet.
%!  solid_portion(+Noun) is semidet.
%
%   Like a container, it measures out what follows "of". A solid one measures out no liquid.

portion_noun(Noun) :-
    ( solid_portion(Noun) -> true ; other_portion(Noun) ).

:- word_list(solid_portion,
    "ball bale bar block bouquet bunch bundle capsule chunk clove cube ear head knob loaf lump pair
     piece pile pill pinch rasher ream reel roll scoop set sheet slab slice sprig stack stick strip
     tablet wedge").
:- word_list(other_portion,
    "bag barrel batch bottle bowl box bucket can carton case crate cup dash dose drop glass handful
     helping jar jug load mug pack packet pallet pint plate portion pot sachet sack serving shot
     splash spoon spoonful tablespoon tank teaspoon tin tray tub tube vial").
