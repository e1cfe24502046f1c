:- module(english_noun_places, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among places */

:- nouns([building],
    "abattoir accommodation aerodrome airbase airfield airport amphitheater amphitheatre annex
     annexe apartment arcade archive arena armory armoury auditorium barn barracks basilica bastion
     bedsit belfry boathouse booth building bungalow bunker cabin campus capitol carport castle
     cathedral chalet chapel chateau citadel clubhouse coliseum complex condo condominium cottage
     courthouse crematorium dam datacenter datacentre depot dock dorm dormitory duplex dwelling
     edifice facility farmhouse flat fort fortress foundry fountain gaol garage gatehouse gazebo
     granary grandstand greenhouse guesthouse gymnasium hangar headquarters heliport high-rise home
     homestead house housing hovel hq hut igloo infrastructure jail jetty kiosk lighthouse lock-up
     lodge lodging maisonette manor mansion marina marquee mausoleum memorial minaret monument
     morgue mortuary mosque observatory outbuilding outhouse outpost pagoda palace parsonage
     pavilion penitentiary penthouse pier planetarium priory quay rectory refinery residence
     sanatorium sawmill schoolhouse shack shanty shed shelter shipyard shrine silo skyscraper
     slaughterhouse smelter stable stadium steelworks storehouse stronghold structure substation
     synagogue temple tenement tomb tower town-hall townhouse velodrome vicarage villa warehouse
     watchtower wharf windmill workhouse yurt").
:- nouns([building, group], "factory prison station").
:- nouns([building, goods, quality], "property").
:- nouns([building, place], "center centre").

:- nouns([room],
    "aisle alcove anteroom atrium attic balcony ballroom basement bathroom bedroom berth boardroom
     boudoir cafeteria canteen cellar chamber classroom cloakroom cockpit compartment corridor
     courtroom crypt cubicle darkroom den dungeon en-suite ensuite foyer galley greenroom hall
     hallway kitchen landing larder lavatory lobby loft loo lounge mezzanine nave newsroom nook
     pantry parlor parlour patio porch refectory restroom room sauna scullery showroom staffroom
     stairwell stockroom storeroom storey suite vault veranda verandah vestibule vestry ward
     washroom workroom workspace").
:- nouns([room, group], "lab laboratory studio").
:- nouns([room, group, building, role], "office").
:- nouns([room, body, machine, data], "cell").
:- nouns([room, meeting], "workshop").

:- nouns([route],
    "alley alleyway aqueduct autobahn avenue boardwalk boulevard bridge bridleway bypass byway
     carriageway causeway crossing cul-de-sac cycleway detour driveway esplanade expressway flyover
     footbridge footpath footway freeway gangway highway interchange intersection interstate
     junction lane motorway overpass parkway passageway path pathway pavement promenade railroad
     railway road roadway roundabout route runway shortcut sidewalk slipway street taxiway
     thoroughfare tollway towpath trail tramway tunnel turnpike underpass viaduct walkway waterway
     way").
:- nouns([route, group, waters, data], "channel").
:- nouns([route, part, content], "line").
:- nouns([route, document], "passage").
:- nouns([route, artwork], "track").
:- nouns([route, software], "pipeline").

:- nouns([land],
    "acre acreage allotment archipelago atoll backyard badlands battlefield battleground beach bog
     burrow butte canyon cave cavern cemetery churchyard clearing cliff coalfield coast coastline
     colliery copse countryside courtyard cove crag crevasse dale dell desert ditch dump dune
     embankment escarpment estate fairway farm farmland farmyard flowerbed foothill forest garden
     glacier glade glen gorge grassland grave graveyard grotto ground grove gully headland heath
     highland hill hillside hilltop iceberg island isle islet isthmus jungle junkyard knoll lair
     land landfill landscape lawn levee lowland mainland marsh marshland meadow mesa moor moorland
     mountain mountainside oasis oilfield orchard outback paddock park parking-lot parkland pasture
     peninsula piazza pit plain plantation plateau playground plaza prairie quarry racecourse
     racetrack rainforest ranch ravine reef ridge rink riverbank riverside sandbank savanna savannah
     scrapyard scrubland seabed seafront seashore seaside shore shoreline slope square steppe swamp
     terrace terrain thicket trench tundra valley vineyard volcano wasteland waterfront wetland
     wilderness woodland woods yard").
:- nouns([land, weapon], "mine").
:- nouns([land, message, quality], "pitch").
:- nouns([land, data, field], "field").
:- nouns([land, measure], "peak").
:- nouns([land, plan], "plot").

:- nouns([waters],
    "bay brook canal creek delta estuary fjord ford geyser gulf harbor harbour lagoon lake loch moat
     ocean pond rapids reservoir river rivulet sea spillway strait surf tide tributary waterfall
     waterhole waters watershed wave weir well whirlpool").
:- nouns([waters, part, region], "port").
:- nouns([waters, data], "stream").
:- nouns([waters, field], "pool").

:- nouns([region],
    "border borough canton continent district dominion downtown emirate empire enclave fatherland
     ghetto hamlet heartland hemisphere hinterland homeland hometown kingdom metropolis motherland
     neighborhood neighbourhood parish precinct prefecture principality protectorate province realm
     region republic shire slum suburb suburbia territory township tropics uptown world").
:- nouns([region, group], "city country county nation town village").
:- nouns([region, group, quality], "state").
:- nouns([region, money], "capital").
:- nouns([region, money, plan], "settlement").
:- nouns([region, measure], "area").

:- nouns([venue],
    "b&b barbershop bazaar bistro bookshop bookstore boutique brasserie buffet butchery carwash
     casino checkout chippy circus coffeehouse creche cr\u00e8che daycare dealership deli
     delicatessen disco dispensary drugstore eatery emporium food-court funfair gallery gastropub
     greengrocery hypermarket launderette laundromat mall marketplace motel multiplex newsstand
     nightclub off-licence patisserie pawnshop pizzeria playhouse resort salon spa stall steakhouse
     superstore tavern taverna teahouse tearoom trattoria zoo").
:- nouns([venue, food, item], "bar").
:- nouns([venue, building],
    "bakery cafe caf\u00e9 cinema gym hostel hotel inn pharmacy pub restaurant shop store
     supermarket theater theatre").
:- nouns([venue, place], "market").

:- nouns([place],
    "apogee atmosphere backdrop background birthplace boundary campsite crossroads destination east
     entrance entryway environment epicenter epicentre equator exit frontier habitat haven heaven
     hell hideout horizon hotspot inside landmark locale locality location meridian middle midpoint
     north northeast northwest orbit outdoors outside outskirts paradise perimeter periphery place
     premises quadrant refuge rendezvous sanctuary scene sky south southeast southwest space
     surroundings venue vicinity west whereabouts workplace worksite zone").
:- nouns([place, item], "galaxy moon planet sun universe").
:- nouns([place, data], "setting").
