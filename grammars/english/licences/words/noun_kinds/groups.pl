:- module(english_noun_groups, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among groups and animals */

:- nouns([group],
    "academia administration admiralty agency air-force airforce airline alliance aristocracy armada
     army association audience authorities automaker battalion bloc brigade brokerage brotherhood
     bureau bureaucracy cabal caliphate carmaker cartel cast caste caucus cavalry charity chipmaker
     choir chorus citizenry clan clergy clientele clique co-op coalition coast-guard cohort
     collective committee commonwealth commune community company confederacy conglomerate
     congregation congress consortium constabulary consultancy contingent convoy cooperative
     corporation corps coterie council counterparts couple coven crew crowd cult delegation
     denomination department diocese directorate division drugmaker duo dynasty electorate elite
     ensemble enterprise entourage establishment exchequer faction faculty family fandom federation
     firm fleet folks foundation foursome franchise fraternity gang garrison gentry government group
     guild help-desk helpdesk homebuilder horde housebuilder household hr humanity humankind inc
     infantry inspectorate institution intelligentsia judiciary junta jurisdiction jury kin laity
     legion legislature lineup mafia mankind marines media military militia minority mob monarchy
     multinational navy ngo nobility non-profit nonprofit opposition orchestra organisation
     organization parliament partnership peasantry people personnel platoon police populace posse
     priesthood proletariat prosecution public quartet quintet quorum readership regime regiment
     reinsurer retinue secretariat sect senate sextet shipbuilder sisterhood society sorority
     spinoff squad squadron staff start-up startup steelmaker subcommittee subsidiary syndicate
     synod task-force taskforce team threesome throng treasury triad tribe tribunal trio troop
     troops troupe twosome union vanguard venture workforce").
:- nouns([group, person],
    "acquirer advertiser broadcaster counterparty distributor exporter importer insurer issuer
     lender manufacturer publisher refiner reseller retailer supplier watchdog wholesaler").
:- nouns([group, person, animal], "vermin").
:- nouns([group, person, vehicle], "carrier").
:- nouns([group, person, part], "regulator").
:- nouns([group, person, right], "authority").
:- nouns([group, animal], "brood cattle fauna flock herd livestock poultry shoal swarm wildlife").
:- nouns([group, animal, region], "colony").
:- nouns([group, plant, building, data], "branch").
:- nouns([group, clothing], "outfit").
:- nouns([group, furniture, machine, measure], "unit").
:- nouns([group, tool, weapon, venue], "club").
:- nouns([group, machine], "press").
:- nouns([group, part], "panel").
:- nouns([group, part, item], "board").
:- nouns([group, goods], "brand").
:- nouns([group, item], "band pair set").
:- nouns([group, building],
    "abbey academy brewery church clinic college conservatory consulate convent dairy distillery
     embassy hospice hospital infirmary institute kindergarten ministry monastery museum nursery
     orphanage polytechnic preschool seminary university winery").
:- nouns([group, building, room, software], "library").
:- nouns([group, building, land, place], "bank court").
:- nouns([group, building, place], "school").
:- nouns([group, region], "constituency municipality").
:- nouns([group, venue, field], "business").
:- nouns([group, message, task, plan], "command").
:- nouns([group, software], "utility").
:- nouns([group, meeting], "assembly").
:- nouns([group, meeting, quality], "class").
:- nouns([group, contest], "league").
:- nouns([group, task], "defence defense management").
:- nouns([group, task, money], "support").
:- nouns([group, task, right, quality], "security").
:- nouns([group, money], "commission royalty").
:- nouns([group, money, feeling], "trust").
:- nouns([group, measure], "majority population").
:- nouns([group, time], "generation").
:- nouns([group, field], "industry profession sector").
:- nouns([group, role], "fellowship leadership membership presidency").
:- nouns([group, quality, energy], "force").

:- nouns([animal],
    "aardvark aardwolf addax adder agouti albatross alewife alligator alpaca amoeba amphibian
     anaconda angelfish animal ant anteater antelope ape aphid arachnid armadillo auk avocet axolotl
     baboon bacteria bacterium badger bandicoot barnacle barracuda basset beagle bear beaver bee
     beetle beluga bird bison bittern blackbird bloodhound bluebird bluebottle boa boar bobcat
     bonobo bream breed bronco buck budgerigar budgie buffalo bull bulldog bullfrog bullock
     bumblebee bunny burro bustard butterfly buzzard caiman camel canary canine capybara caribou
     cassowary cat caterpillar centipede chaffinch chameleon chamois cheetah chickadee chihuahua
     chimp chimpanzee chinchilla chipmunk cicada civet coati cobra cockatiel cockatoo cockerel
     cockle cockroach collie colt condor coot copepod corgi cormorant cougar cow coyote crake
     critter crocodile crow crustacean cub cuckoo curlew cuttlefish cygnet dachshund dalmatian
     damselfly deer dingo dinosaur doberman dodo doe dog doggy dolphin donkey dormouse dove dragon
     dragonfly drake dromedary duckling dugong dunlin eagle earthworm earwig echidna eel egret eider
     elephant elk emu ermine ewe falcon fawn feline ferret fieldmouse filly finch firebrat firefly
     flamingo flea flounder fly foal fowl fox foxhound frog gander gannet gator gazelle gecko
     gelding gerbil germ german-shepherd gibbon giraffe gnat gnu goat godwit goldfinch goldfish
     gopher gorilla goshawk gosling grasshopper grebe greyhound grizzly groundhog grouse grub
     guillemot gull guppy hamster hare harrier hatchling hedgehog heifer hen heron hippo
     hippopotamus hog honeybee hornet horse horsefly hound housefly hummingbird husky hyena ibex
     ibis iguana impala insect invertebrate jackal jackdaw jackrabbit jaguar jay jellyfish jerboa
     kangaroo katydid kestrel kingfisher kitten kitty koala kookaburra krill kudu labrador ladybird
     ladybug lamprey lapwing lark larva leech lemming lemur leopard limpet linnet lion lioness
     lizard llama locust loris louse lungfish lynx macaque macaw maggot magpie mallard mammal
     mammoth manatee mantis mare marlin marmoset marmot marsupial marten mastiff mastodon mayfly
     meerkat merlin microbe midge millipede mink minnow mite mockingbird mollusc mollusk mongoose
     mongrel monkey moorhen moose mosquito moth mudskipper mule muskrat mustang mutt narwhal
     nautilus nematode nestling newt nightingale nuthatch ocelot okapi opossum orangutan orca
     organism oriole oryx osprey ostrich otter owl ox panda pangolin panther parakeet parrot
     partridge pathogen peacock peafowl peccary pelican penguin pet petrel pheasant pig pigeon
     piglet pinscher pipit piranha plankton platypus plover polecat pollock pony pooch poodle
     porcupine porpoise possum prey primate pronghorn protozoan ptarmigan puffin pug puma pup pupa
     puppy python quokka rabbit raccoon racehorse ram raptor rattlesnake raven reindeer reptile
     reptilian retriever rhino rhinoceros roach roadrunner robin rodent rook rooster rottweiler
     sabertooth sabretooth salamander sandpiper sawfly schnauzer scorpion seabird seagull seahorse
     serpent serval shearwater sheep sheepdog shrew silkworm silverfish skink skua skunk skylark
     sloth slug snail snake songbird spaniel sparrow sparrowhawk species spider spoonbill springbok
     squirrel stag stallion starfish starling steed steer stingray stoat stork stray sturgeon
     swallow swan swift tabby tadpole tamarin tapeworm tapir tarantula teal termite tern terrapin
     terrier thoroughbred thrush tiger tigress toad tomcat tortoise tortoiseshell toucan trilobite
     turbot turtle unicorn vertebrate viper vixen vole vulture wagtail wallaby walrus warbler
     warthog wasp weevil whale whelk whippet whiting wildcat wildebeest wolf wolverine wombat
     woodchuck woodcock woodlouse woodpecker wren yak yearling zebra zebu").
:- nouns([animal, person], "chick creature guinea-pig hawk mascot parasite pest rat shark weasel").
:- nouns([animal, person, body], "mole").
:- nouns([animal, body], "calf").
:- nouns([animal, food],
    "anchovy carp catfish chicken clam cod crab crayfish duck fish goose haddock hake halibut
     herring lamb lobster mackerel mussel octopus oyster perch pike plaice prawn quail salmon
     sardine scallop shellfish shrimp snapper squid swordfish tilapia trout tuna turkey").
:- nouns([animal, tool, weapon], "bat").
:- nouns([animal, machine], "mouse").
:- nouns([animal, document], "sow").
:- nouns([animal, software], "worm").
