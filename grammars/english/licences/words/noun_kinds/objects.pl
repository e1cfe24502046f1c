:- module(english_noun_objects, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among things that are made */

:- nouns([clothing],
    "anorak apparel apron armor armour attire badge balaclava bandana bangle bathrobe beanie belt
     beret bib bikini blazer blouse bodice bonnet boot bowtie bra bracelet brooch cape cardigan
     cloak clog clothes clothing coat collar corset costume coverall cravat crown cuff cufflink
     diaper dress dungarees earmuffs earring eyewear fedora fleece flip-flop footwear frock garment
     garter gauntlet glove goggles gown handkerchief harness hat headband headgear headscarf helmet
     hem hijab hoodie jacket jeans jersey jewellery jewelry jumpsuit kilt kimono knickers knitwear
     lanyard laundry leggings leotard lifejacket lingerie locket mask menswear mitt mitten moccasin
     nappy necklace necktie nightdress nightgown overall overalls overcoat pajamas panties pants
     parka pendant petticoat pinafore pocket poncho pullover pyjamas raincoat robe sandal sari
     sarong sash scarf shawl shirt shoe shoelace shorts skirt sleeve slipper smock sneaker sock
     spectacles sportswear stiletto stocking sunglasses suspenders sweater sweatshirt swimsuit
     swimwear t-shirt tee tiara tights tracksuit trainers trousers tunic turban tux tuxedo
     underpants underwear uniform veil vest visor waistcoat wellington wetsuit wig windbreaker
     wristband zip zipper").
:- nouns([clothing, person], "jumper loafer").
:- nouns([clothing, container], "glasses").
:- nouns([clothing, part], "hood").
:- nouns([clothing, part, measure], "cap").
:- nouns([clothing, contest], "suit tie").

:- nouns([furniture],
    "altar armchair armoire bath bathtub beanbag bed bedspread bench blackboard bleachers blind
     bookcase bookshelf bunk carpet chandelier cot couch countertop cradle crib cupboard curtain
     cushion deckchair desk divan doormat drapes duvet easel footstool furnishings furniture futon
     hammock headboard highchair lampshade lectern locker mat mattress mirror nightstand noticeboard
     ottoman pew pillow pillowcase playpen podium pouffe pulpit quilt rack recliner rug seat settee
     shelf shelving sideboard sofa stool tablecloth tapestry throne trestle wardrobe whiteboard
     workbench worktop").
:- nouns([furniture, person], "dresser lounger rocker").
:- nouns([furniture, person, role], "chair").
:- nouns([furniture, group], "cabinet").
:- nouns([furniture, container], "closet drawer").
:- nouns([furniture, machine], "counter").
:- nouns([furniture, data], "table").

:- nouns([container],
    "ampoule aquarium ashtray backpack bag baggage barrel basin basket beaker billfold bin binder
     bottle bowl box briefcase bucket cage can canister carafe carton cartridge cask casket cauldron
     chalice cistern coffin colander cooler crate crock crockery cup decanter demijohn dumpster
     dustbin envelope flask flowerpot goblet hamper handbag hive holdall holster hopper hutch jar
     jerrycan jug keg kennel kettle knapsack letterbox lunchbox mailbox manger mug nest packet pail
     pallet pan pannier plate postbox pot pouch punnet purse receptacle rucksack sachet sack safe
     satchel saucepan saucer sheath skillet skip suitcase teacup teapot thermos toolbox tote tray
     trough tub tumbler tureen urn vase vat vial wallet wastebasket wok wrapper").
:- nouns([container, group], "pack").
:- nouns([container, body, plant], "trunk").
:- nouns([container, tool], "drum").
:- nouns([container, vehicle], "tank").
:- nouns([container, part], "cylinder tube").
:- nouns([container, software], "container pod").
:- nouns([container, meeting, idea], "case").

:- nouns([tool],
    "abacus adapter adaptor anvil awl ax axe bait barbell barometer baton bellows binoculars blade
     blowtorch bradawl broom brush caliper callipers cane catheter chainsaw chisel chopstick clamp
     cleaver clipboard clippers comb compass corkscrew crayon crowbar crutch cutlery dart dibber
     discus drill dumbbell duster dustpan eraser extinguisher flashlight forceps fork funnel gavel
     gimlet grater hacksaw hairbrush hammer harpoon hatchet highlighter hoe hose implement jack
     javelin jigsaw ladder ladle lantern lasso leash lighter loom magnet magnifier mallet mop needle
     net nutcracker oar paddle padlock paintbrush paperclip parachute peeler pen pencil pestle
     pickaxe pincers pipette pitchfork pliers plough plow plunger pointer protractor pulley putter
     racket racquet rake rasp ratchet razor rod rolling-pin rope saw scalpel scissors screwdriver
     scythe secateurs sharpener shears shovel sickle sieve skate skewer ski sledgehammer sling
     snorkel snowboard spade spanner spatula splint sponge spoon stapler stepladder stethoscope
     stirrer strainer stretcher stylus surfboard swab syringe tablespoon teaspoon thimble tongs
     toolkit toothbrush toothpick torch tourniquet trap tripod trowel tweezers umbrella utensil vise
     wand wheelbarrow whisk wrench").
:- nouns([tool, person], "marker tamper").
:- nouns([tool, person, contest], "opener").
:- nouns([tool, machine], "gauge instrument").
:- nouns([tool, weapon], "knife").
:- nouns([tool, part, data], "key").
:- nouns([tool, artwork],
    "accordion bagpipes banjo bassoon bugle cello clarinet cymbal fiddle flute glockenspiel guitar
     harmonica harp harpsichord lute lyre mandolin oboe piano piccolo saxophone sitar synthesizer
     tambourine trombone trumpet tuba ukulele viola violin xylophone").
:- nouns([tool, software], "tool").
:- nouns([tool, task], "probe").
:- nouns([tool, sound], "bell whistle").

:- nouns([machine],
    "accelerator accelerometer actuator aerial air-conditioner alternator altimeter ammeter amp
     amplifier analyser analyzer antenna apparatus appliance atm autoclave baler barbecue battery
     beacon blender blower boiler burner buzzer calculator camcorder camera card-reader cd-player
     cellphone centrifuge charger chiller circuit-breaker clock coffee-maker coffeemaker compactor
     compressor computer condenser console converter conveyor cooker cooktop copier cpu crusher
     dashcam decoder defibrillator dehumidifier desktop detector device disk-drive dispenser
     doorbell drier dryer dvd-player dynamo e-reader earbud earphone electronics elevator encoder
     engine equipment escalator evaporator excavator fax firewall floodlight freezer fridge fryer
     furnace gadget generator gizmo gps gpu grill gyroscope hairdryer handset hard-drive hardware
     hdd headlight headphone headset heat-exchanger heater heating hob hoist hoover humidifier
     incinerator incubator intercom inverter joystick juicer jukebox keyboard keypad kiln lamp
     laptop laser lathe lawnmower load-balancer loudspeaker machine machinery mainframe mechanism
     megaphone mic microphone microprocessor microscope microwave mobile modem motor nightlight
     odometer oscilloscope oven pacemaker pager pc pedometer peripheral phone photocopier plumbing
     projector pump purifier radar radiator radio reactor record-player rectifier refrigerator
     remote repeater respirator rig robot router satellite sensor shaver shredder simulator siren
     smartphone smartwatch sonar spectrometer speedometer spotlight sprinkler ssd stereo stopwatch
     stove streetlight subwoofer supercomputer telephone telescope television thermometer thermostat
     till timer toaster touchpad touchscreen trackpad transceiver transformer transmitter
     transponder treadmill turbine turnstile turntable tv typewriter vacuum vacuum-cleaner
     ventilator voltmeter walkie-talkie watch webcam winch workstation wristwatch").
:- nouns([machine, person],
    "android borer chopper controller cyborg digger dishwasher fan feeder grinder harvester loader
     mixer monitor mower printer processor receiver recorder sampler sander scanner scrubber sealer
     slicer sprayer spreader thresher tracker washer winder").
:- nouns([machine, group, software], "network").
:- nouns([machine, animal], "crane").
:- nouns([machine, medicine], "tablet").
:- nouns([machine, building], "mill terminal").
:- nouns([machine, room, weather], "shower").
:- nouns([machine, place], "hub").
:- nouns([machine, artwork], "display").
:- nouns([machine, data], "cluster gateway node").
:- nouns([machine, journey], "drive lift").
:- nouns([machine, sound], "alarm").
:- nouns([machine, measure], "meter scale").

:- nouns([vehicle],
    "aeroplane airbus aircraft airliner airplane airship ambulance automobile balloon barge
     battleship bicycle bike biplane blimp boat buggy bulldozer bus cab cabriolet canoe car caravan
     carriage cart catamaran chariot convertible coupe cruiser destroyer dinghy dredger drone e-bike
     ebike ferry forklift freighter frigate galleon glider go-kart gondola hatchback hearse
     helicopter hovercraft hydrofoil icebreaker jeep jet jetliner juggernaut kayak lifeboat limo
     limousine liner locomotive lorry metro minibus minivan monorail moped motorbike motorboat
     motorcycle motorhome pickup plane pram pushchair raft rickshaw roadster rover rowboat sailboat
     saloon schooner scooter seaplane sedan ship shuttle skateboard sled sledge sleigh sloop
     snowmobile snowplough snowplow spacecraft spaceship speedboat stagecoach steamboat steamer
     steamship streetcar stroller submarine subway suv tanker taxi tractor train tram trawler
     tricycle trolley truck tug tugboat unicycle van vehicle wagon warship wheelchair yacht").
:- nouns([vehicle, person], "bomber").
:- nouns([vehicle, container], "vessel").
:- nouns([vehicle, weapon], "rocket").
:- nouns([vehicle, artwork], "trailer").
:- nouns([vehicle, task], "transport").
:- nouns([vehicle, field], "craft").

:- nouns([weapon],
    "ammo armament arrow arsenal artillery bayonet bazooka blunderbuss bomb boomerang bullet cannon
     carbine catapult crossbow cudgel cutlass dagger firearm grenade gun handgun howitzer lance
     landmine longbow mace machete missile munition musket pistol projectile rapier revolver rifle
     saber sabre shotgun shrapnel slingshot spear sword taser torpedo truncheon warhead weapon
     weaponry").
:- nouns([weapon, part], "bow shield").

:- nouns([part],
    "airbag anchor anode arch armrest attachment awning axle balustrade banister barrier base beam
     bearing bezel bollard bolt bolt-on bottom bracket brake breaker buckle bulkhead bumper bung
     bushing button cable cabling cam camshaft canopy capacitor carburetor carburettor casing caster
     cathode ceiling chain chassis chimney chimneypot chipset chute circuit circuitry cladding clasp
     clip clutch cog coil component conduit connector cord corner cornice coupling cover crank
     crankshaft crossbar curb damper dial diode disc disk dome door doorknob doorstep doorway
     downpipe drain drainpipe drivetrain duct eaves edge electrode exterior facade fairing fastener
     faucet fence fencing fender filament filter fireplace fitting fixture flange flap floor
     floorboard flooring flue flywheel frame front fuse fuselage gable gasket gate gear gearbox
     girder goalpost grate grating grid grille guardrail gutter handbrake handle handlebar handrail
     hanger hatch headrest hearth heatsink hinge hook hubcap hull hydrant ignition impeller
     indicator injector inlet insulator interior jamb joist keel kerb keyhole knob knocker lamppost
     latch lattice ledge lens lever lid lightbulb lining lintel lock louvre mainsail manhole
     manifold mantelpiece mast microchip motherboard mount mudguard muffler nozzle outlet pane
     parapet part partition pedal peg pendulum pillar pin pipe pipework piping piston pivot plank
     plating plinth plug prong propeller pylon rafter rail railing railings ramp rear reel relay
     resistor rim rivet roller roof rotor rudder rung saddle sail scaffold scaffolding screen screw
     seam seatbelt semiconductor shaft shutter sill sink skirting skylight slab slat slot socket
     solenoid spacer spindle spire spoke spool spout sprocket stair staircase stairs stairway
     steeple stopcock stopper strap strut sunroof surface switch tailgate tailpipe tap throttle tile
     tire toggle top transistor transmission trapdoor tread trigger truss tubing turret tyre
     undercarriage underside upholstery valve vent wall wheel wick window windowsill windscreen
     windshield wiper wire wiring").
:- nouns([part, person], "pole prop").
:- nouns([part, person, food], "starter").
:- nouns([part, group], "side").
:- nouns([part, animal], "seal").
:- nouns([part, body], "nail").
:- nouns([part, plant], "bulb").
:- nouns([part, weapon, software], "shell").
:- nouns([part, room], "deck toilet").
:- nouns([part, message, money], "tip").
:- nouns([part, software], "dashboard interface module widget").
:- nouns([part, data], "bit column tab").

:- nouns([goods],
    "assortment bale bargain batch belongings bundle cargo commodity consignment consumable freebie
     freight gift giveaway goods haul inventory item keepsake kit load loot lot luggage merchandise
     parcel payload possession present product provisions shipment sku souvenir stationery stockpile
     supplies toiletries wares").
:- nouns([goods, software], "package").
:- nouns([goods, task], "export import purchase shipping supply").
:- nouns([goods, money], "asset stock treasure").

:- nouns([item],
    "accessory amulet antique artefact artifact asteroid ball banner bauble bead billboard blanket
     block boulder bubble bunch bunting candle cassette cd chunk cigar cigarette circle clump cobweb
     coin collectible comet cone crack crater cube decoration dent diamond dice die doll domino dot
     duplicate dvd ember emerald figurine firework flag flame footprint fossil fragment frisbee gap
     gem gemstone gravestone headstone heap heirloom hole hoop hurdle icicle ingot jewel keyring
     kite knot lump mannequin matchstick memento meteor meteorite monolith mound napkin object
     obstacle orb original ornament oval pearl pebble pellet pennant piece pile placard plaque
     plaything pothole prototype puck puddle puzzle pyramid rattle rectangle relic remains replica
     ribbon ring rock ruby ruins sample sapphire scarecrow scratch seesaw serviette shadow shape
     sheet shuttlecock signpost slide sliver smudge snowball snowflake snowman spark specimen speck
     sphere splinter spot stain staple statuette stick sticker strip stripe swing talisman tape tarp
     tarpaulin teddy tent tinsel tombstone torchlight towel toy trampoline triangle trinket wad
     wedge wreath wreck yo-yo").
:- nouns([item, person], "dummy extra pawn puppet spare star").
:- nouns([item, person, task], "replacement").
:- nouns([item, data], "icon shard stack stamp string tag thread token").
:- nouns([item, idea], "thing").
:- nouns([item, field], "baseball basketball volleyball").
:- nouns([item, role], "trophy").
