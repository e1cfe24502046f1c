:- module(english_noun_places, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among places */

:- nouns([building],
    "abattoir abode accommodation aerodrome airbase airfield amphitheater amphitheatre annex annexe
     apartment arcade archive arena armory armoury ashram auditorium bandstand barbican barn
     barracks basilica bastion bedsit belfry belvedere blockhouse boathouse boatyard booth bothy
     brothel building bungalow bunker byre campanile campus capitol caravanserai carport castle
     cathedral cenotaph chalet chancery chapel chateau checkpoint citadel cloister clubhouse
     coliseum colonnade complex condo condominium conservatoire cottage courthouse cowshed
     crematorium croft dacha dam datacenter datacentre depot dock dockyard dorm dormitory dovecote
     drydock duplex dwelling edifice farmhouse fishery flat folly fort fortress foundry fountain
     friary gaol garage gatehouse gazebo glasshouse granary grandstand greenhouse guardhouse
     guesthouse gymnasium hacienda hangar hatchery headquarters heliport hermitage high-rise
     hippodrome homestead housing hovel hq hut igloo infrastructure ironworks jail jetty kibbutz
     kiosk lighthouse lock-up lodge lodging longhouse madrasa maisonette malthouse manor mansion
     marina marquee mart mausoleum memorial menagerie minaret monument morgue mortuary mosque
     nunnery oast observatory orangery outbuilding outhouse outpost pagoda palace palazzo parsonage
     pavilion penitentiary penthouse pergola pier pigsty planetarium portico powerhouse priory
     pumphouse quay rampart rectory refinery residence rotunda roundhouse sanatorium sawmill
     schoolhouse shack shanty shed shelter shipyard shrine sickbay silo skyscraper slaughterhouse
     smelter smithy stable stadium steelworks stockade storehouse stronghold structure stupa
     substation synagogue tannery tenement tepee terminus tollbooth tomb tower town-hall townhouse
     treehouse velodrome vicarage villa warehouse watchtower waterworks wharf wigwam windmill
     workhouse works yurt ziggurat").
:- nouns([building, person, group, place], "center centre").
:- nouns([building, group], "airport facility factory house prison").
:- nouns([building, group, place], "station").
:- nouns([building, group, place, meeting], "camp").
:- nouns([building, body], "temple").
:- nouns([building, goods, land, quality], "property").
:- nouns([building, room], "cabin").
:- nouns([building, place], "home").

:- nouns([room],
    "aisle alcove anteroom atrium attic balcony ballroom basement bathroom bedroom berth boardroom
     boudoir cafeteria canteen cellar classroom cloakroom cockpit compartment corridor courtroom
     crypt cubicle darkroom den dungeon en-suite ensuite foyer galley greenroom hallway kitchen
     larder lavatory lobby loft loo lounge mezzanine nave newsroom nook pantry parlor parlour patio
     porch refectory restroom room sauna scullery showroom staffroom stairwell stockroom storeroom
     storey suite vault veranda verandah vestibule vestry washroom workroom workspace").
:- nouns([room, person], "ward").
:- nouns([room, group], "chamber lab laboratory studio").
:- nouns([room, group, building, place, role], "office").
:- nouns([room, body, machine, data], "cell").
:- nouns([room, building], "hall").
:- nouns([room, meeting], "workshop").
:- nouns([room, event], "landing").

:- nouns([route],
    "alley alleyway aqueduct autobahn avenue boardwalk boulevard bridge bridleway bypass byway
     carriageway causeway cul-de-sac cycleway detour driveway esplanade expressway flyover
     footbridge footpath footway freeway gangway highway interchange intersection interstate
     junction lane motorway overpass parkway passageway path pathway pavement promenade railroad
     railway road roadway roundabout route runway shortcut sidewalk slipway street taxiway
     thoroughfare tollway towpath trail tramway tunnel turnpike underpass viaduct walkway
     waterway").
:- nouns([route, group, waters, data], "channel").
:- nouns([route, part, goods, content], "line").
:- nouns([route, part, artwork, data, field], "track").
:- nouns([route, document, journey], "passage").
:- nouns([route, software], "pipeline").
:- nouns([route, journey, event], "crossing").
:- nouns([route, idea], "way").

:- nouns([land],
    "acre allotment archipelago atoll backyard badlands battlefield battleground beach bog burrow
     butte canyon cave cavern cemetery churchyard clearing cliff coalfield coast coastline colliery
     copse countryside courtyard cove crag crevasse dale dell desert ditch dump dune embankment
     escarpment fairway farm farmland farmyard flowerbed foothill forest garden glacier glade glen
     gorge grassland grave graveyard grotto grove gully headland heath highland hill hillside
     hilltop iceberg island isle islet isthmus jungle junkyard knoll lair land landfill landscape
     lawn levee lowland mainland marsh marshland meadow mesa moor moorland mountain mountainside
     oasis oilfield orchard outback paddock park parking-lot parkland pasture peninsula piazza pit
     plain plantation plateau playground plaza prairie quarry racecourse racetrack rainforest ranch
     ravine reef ridge rink riverbank riverside sandbank savanna savannah scrapyard scrubland seabed
     seafront seashore seaside shore shoreline slope square steppe swamp terrace terrain thicket
     trench tundra valley vineyard volcano wasteland waterfront wetland wilderness woodland woods").
:- nouns([land, weapon], "mine").
:- nouns([land, place], "ground").
:- nouns([land, place, message, quality], "pitch").
:- nouns([land, place, data, field], "field").
:- nouns([land, money], "estate").
:- nouns([land, measure], "acreage peak yard").
:- nouns([land, plan], "plot").

:- nouns([waters],
    "brook canal creek delta estuary fjord ford geyser gulf harbor harbour lagoon lake loch moat
     ocean pond rapids river rivulet sea spillway strait surf tide tributary waterfall waterhole
     waters watershed weir well whirlpool").
:- nouns([waters, drink, part, region], "port").
:- nouns([waters, container], "reservoir").
:- nouns([waters, room], "bay").
:- nouns([waters, data], "stream").
:- nouns([waters, event], "wave").
:- nouns([waters, field], "pool").

:- nouns([region],
    "borough canton continent district dominion downtown emirate enclave fatherland ghetto hamlet
     heartland hemisphere hinterland homeland hometown metropolis motherland neighborhood
     neighbourhood parish precinct prefecture principality protectorate province realm region shire
     slum suburb suburbia territory township tropics uptown").
:- nouns([region, group], "city county empire kingdom nation republic town village world").
:- nouns([region, group, land], "country").
:- nouns([region, group, quality], "state").
:- nouns([region, place], "border").
:- nouns([region, place, measure], "area").
:- nouns([region, money], "capital").
:- nouns([region, money, plan], "settlement").

:- nouns([venue],
    "b&b barbershop bazaar bistro bookshop bookstore boutique brasserie buffet butchery carwash
     casino checkout chippy circus coffeehouse creche cr\u00e8che daycare dealership deli
     delicatessen disco dispensary drugstore eatery emporium food-court funfair gastropub
     greengrocery hypermarket launderette laundromat mall marketplace motel multiplex newsstand
     nightclub off-licence patisserie pawnshop pizzeria playhouse resort salon spa steakhouse
     superstore tavern taverna teahouse tearoom trattoria zoo").
:- nouns([venue, food, part, item], "bar").
:- nouns([venue, building],
    "bakery cafe caf\u00e9 cinema gym hostel hotel inn pharmacy pub restaurant shop store
     supermarket").
:- nouns([venue, building, room], "gallery").
:- nouns([venue, building, field], "theater theatre").
:- nouns([venue, room, incident], "stall").
:- nouns([venue, place], "market").

:- nouns([place],
    "abyss afterlife airspace anchorage apogee atmosphere backdrop background backstage bayou
     bedside birthplace boundary campsite cosmos crossroads destination east ecosystem entryway
     environment epicenter epicentre equator expanse firth forefront foreground fringe frontier
     habitat hangout haunt haven heaven hell hideout horizon hotspot inside labyrinth lakeside
     landmark left limbo locale locality location locus maze meridian middle midfield midpoint
     nebula niche north northeast northwest orbit outdoors outfield outside outskirts panorama
     paradise perimeter periphery pinnacle premises quadrant refuge rendezvous roadside sanctuary
     scenery sideline sky skyline south southeast southwest starboard supernova surroundings tract
     underworld utopia vale venue verge vicinity vista west whereabouts wonderland workplace
     worksite zenith zone").
:- nouns([place, furniture], "stand").
:- nouns([place, item], "galaxy moon planet universe").
:- nouns([place, item, weather, energy], "sun").
:- nouns([place, artwork], "scene").
:- nouns([place, data], "setting").
:- nouns([place, event], "entrance exit").
:- nouns([place, measure], "space").
:- nouns([place, role], "place").
