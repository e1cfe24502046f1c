:- module(english_noun_groups, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among groups and animals */

:- nouns([group],
    "administration agency air-force airforce airline alliance aristocracy armada army association
     audience automaker battalion bloc brigade brotherhood bureau bureaucracy cabal carmaker cartel
     cast caucus cavalry charity chipmaker choir chorus citizenry clan clergy clientele clique co-op
     coalition coast-guard cohort collective committee commonwealth commune community company
     conglomerate congregation congress consortium constabulary consultancy contingent convoy
     cooperative corporation corps coterie council counterparts couple coven crew crowd cult
     delegation denomination department diocese directorate division drugmaker duo dynasty
     electorate elite ensemble enterprise entourage establishment faction faculty family federation
     firm fleet folks foundation franchise fraternity gang garrison generation gentry government
     group guild help-desk helpdesk homebuilder horde housebuilder household hr humanity humankind
     inc infantry inspectorate institution intelligentsia judiciary junta jurisdiction jury kin
     laity league legion legislature lineup mafia majority mankind marines media military militia
     minority mob monarchy multinational navy ngo nobility non-profit nonprofit opposition orchestra
     organisation organization parliament partnership peasantry people personnel platoon police
     populace posse proletariat prosecution public quartet quintet quorum readership refiner regime
     regiment reinsurer retinue secretariat sect senate sextet shipbuilder sisterhood society
     sorority spinoff squad squadron staff start-up startup steelmaker subcommittee subsidiary
     syndicate synod task-force taskforce team throng treasury tribe tribunal trio troop troops
     troupe union venture workforce").
:- nouns([group, person], "authority watchdog").
:- nouns([group, person, vehicle], "carrier").
:- nouns([group, person, part], "regulator").
:- nouns([group, animal],
    "brood cattle fauna flock herd livestock poultry shoal swarm vermin wildlife").
:- nouns([group, animal, region], "colony").
:- nouns([group, plant, building], "branch").
:- nouns([group, clothing], "outfit").
:- nouns([group, tool, venue], "club").
:- nouns([group, machine], "press").
:- nouns([group, machine, measure], "unit").
:- nouns([group, part], "board panel").
:- nouns([group, goods], "brand").
:- nouns([group, item], "band pair set").
:- nouns([group, building],
    "abbey academy brewery church clinic college conservatory consulate convent dairy distillery
     embassy hospice hospital infirmary institute kindergarten ministry monastery museum nursery
     orphanage polytechnic preschool school seminary university winery").
:- nouns([group, building, land], "bank court").
:- nouns([group, building, software], "library").
:- nouns([group, region], "constituency municipality").
:- nouns([group, venue, field], "business").
:- nouns([group, message, task, plan], "command").
:- nouns([group, software], "utility").
:- nouns([group, meeting], "assembly class party").
:- nouns([group, task], "defence defense management security support").
:- nouns([group, money], "commission royalty").
:- nouns([group, money, feeling], "trust").
:- nouns([group, measure], "population").
:- nouns([group, field], "industry profession sector").
:- nouns([group, role], "fellowship leadership membership presidency").
:- nouns([group, quality], "force").

:- nouns([animal],
    "aardvark albatross alligator alpaca amoeba amphibian animal ant anteater antelope ape aphid
     armadillo baboon bacteria bacterium badger barnacle beagle bear beaver bee beetle bird bison
     blackbird boar bobcat breed budgie buffalo bull bulldog bullock bumblebee bunny butterfly
     buzzard caiman camel canary caribou cat caterpillar centipede chameleon cheetah chick chihuahua
     chimp chimpanzee chinchilla chipmunk cicada cobra cockatoo cockerel cockroach collie colt
     condor corgi cormorant cougar cow coyote creature critter crocodile crow cub cuckoo dachshund
     dalmatian deer dingo dinosaur doe dog doggy dolphin donkey dove dragon dragonfly duckling eagle
     earthworm eel elephant elk emu ewe falcon fawn ferret filly finch firefly flamingo flea fly
     foal fowl fox frog gazelle gecko gelding gerbil germ german-shepherd gibbon giraffe gnat goat
     goldfish gopher gorilla gosling grasshopper greyhound grizzly grouse guinea-pig gull hamster
     hare hawk hedgehog heifer hen heron hippo hippopotamus hog hornet horse hound hummingbird husky
     hyena ibis iguana impala insect invertebrate jackal jaguar jay jellyfish kangaroo kestrel
     kingfisher kitten kitty koala labrador ladybird ladybug lark larva leech lemming lemur leopard
     lion lioness lizard llama locust louse lynx macaw maggot magpie mallard mammal mammoth manatee
     mare marmot marsupial mastiff meerkat microbe midge mink minnow mite mollusc mollusk mongoose
     mongrel monkey moose mosquito moth mule mutt newt nightingale ocelot opossum orangutan orca
     organism osprey ostrich otter owl ox panda panther parakeet parasite parrot partridge pathogen
     peacock pelican penguin pest pet pheasant pig pigeon piglet piranha plankton platypus polecat
     pony pooch poodle porcupine porpoise possum prey primate puffin pug puma pup puppy python
     rabbit raccoon racehorse ram rat rattlesnake raven reindeer reptile retriever rhino rhinoceros
     robin rodent rooster rottweiler sabertooth sabretooth salamander scorpion seabird seagull
     seahorse shark sheep sheepdog shrew skunk sloth slug snail snake songbird sow spaniel sparrow
     species spider squirrel stag stallion starfish starling steed steer stingray stoat stork stray
     swallow swan tabby tadpole tapir tarantula termite terrier thoroughbred thrush tiger tigress
     toad tomcat tortoise toucan turtle unicorn vertebrate viper vixen vole vulture wallaby walrus
     warbler warthog wasp weasel weevil whale wildebeest wolf wolverine wombat woodpecker worm wren
     yak zebra").
:- nouns([animal, body], "calf mole").
:- nouns([animal, food],
    "anchovy carp catfish chicken clam cod crab crayfish duck fish goose haddock hake halibut
     herring lamb lobster mackerel mussel octopus oyster perch pike plaice prawn quail salmon
     sardine scallop shellfish shrimp snapper squid swordfish tilapia trout tuna turkey").
:- nouns([animal, tool], "bat").
:- nouns([animal, machine], "mouse").
