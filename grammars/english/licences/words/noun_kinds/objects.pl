:- module(english_noun_objects, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among things that are made */

:- nouns([clothing],
    "anorak apparel apron armor armour attire balaclava balmoral bandana bangle bathrobe beanie
     beret bib bikini blazer bloomers blouse boater bodice bolero bowtie bra bracelet breeches
     brogue brooch burka burqa bustier caftan cagoule camisole cape cardigan cassock chemise chinos
     cloak cloche clog clothes clothing codpiece collar corset costume coverall cravat crinoline
     cuff cufflink culottes cummerbund dashiki dhoti diaper dirndl disguise doublet dress dungarees
     earmuffs earring epaulette espadrille eyewear fascinator fedora fez fleece flip-flop footwear
     frock gaiter galoshes garment garter gauntlet gilet girdle glove goggles gown greatcoat
     handkerchief harness hat hauberk headband headgear headscarf helmet hem hijab hoodie hosiery
     jacket jeans jerkin jersey jewellery jewelry jodhpurs jumpsuit kaftan kilt kimono kippah
     knickers knitwear lanyard lapel laundry lederhosen leggings leotard lifejacket lingerie locket
     mackintosh mantilla mantle mask menswear mitt mitten moccasin monocle mortarboard nappy
     necklace necktie negligee nightdress nightgown niqab onesie overall overalls overcoat pajamas
     panties pants parka pashmina peacoat pendant petticoat pinafore plimsoll pocket poncho pullover
     pyjamas raincoat robe romper sandal sari sarong sash scarf scrubs shawl shirt shoe shoelace
     shorts singlet skirt skullcap slacks sleeve slipper smock sneaker snood sock sombrero
     sou'wester spectacles sporran sportswear stetson stiletto stocking stole sundress sunglasses
     surplice suspenders sweater sweatshirt swimsuit swimwear t-shirt tabard tee tiara tights toga
     tracksuit trainers trilby trousers tunic turban turtleneck tux tuxedo underpants undershirt
     underwear uniform veil vest visor waders waistcoat wellington wetsuit wig wimple windbreaker
     wristband yarmulke zip zipper").
:- nouns([clothing, person], "jumper loafer").
:- nouns([clothing, body], "coat").
:- nouns([clothing, body, role], "crown").
:- nouns([clothing, container], "glasses").
:- nouns([clothing, part], "belt bonnet boot hood").
:- nouns([clothing, part, measure, role], "cap").
:- nouns([clothing, item], "badge").
:- nouns([clothing, contest], "suit").
:- nouns([clothing, contest, idea], "tie").

:- nouns([furniture],
    "altar armchair armoire bathtub beanbag bedspread bench blackboard bleachers blind bookcase
     bookshelf bunk carpet chandelier cot couch countertop cradle crib cupboard curtain cushion
     deckchair desk divan doormat drapes duvet easel footstool furnishings furniture futon hammock
     headboard highchair lampshade lectern locker mat mattress nightstand noticeboard ottoman pew
     pillow pillowcase playpen podium pouffe pulpit quilt rack recliner rug settee shelf shelving
     sideboard sofa stool tablecloth tapestry throne trestle wardrobe whiteboard workbench
     worktop").
:- nouns([furniture, person], "dresser lounger rocker").
:- nouns([furniture, person, role], "chair").
:- nouns([furniture, group], "cabinet").
:- nouns([furniture, container], "bath drawer").
:- nouns([furniture, container, room], "closet").
:- nouns([furniture, machine], "counter").
:- nouns([furniture, part], "mirror").
:- nouns([furniture, part, place, role], "seat").
:- nouns([furniture, land], "bed").
:- nouns([furniture, data], "table").

:- nouns([container],
    "amphora ampoule aquarium ashtray backpack bag baggage barrel basin basket beaker billfold
     billycan bin binder bottle bowl box briefcase bucket cage can canister carafe carboy carton
     cartridge cask casket cauldron censer chalice churn cistern coffin colander cooler crate crock
     crockery cruet cuvette decanter demijohn dewar dumpster dustbin envelope ewer firkin flagon
     flask flowerpot goblet gourd hamper handbag hive hogshead holdall holster hopper hutch inkwell
     jar jeroboam jerrycan jug keg kennel kettle knapsack letterbox lunchbox magnum mailbox manger
     mug nest packet pail pallet pan pannier pipkin postbox pot pouch punnet purse pyx ramekin
     receptacle reliquary rucksack sachet sack safe sarcophagus satchel saucepan saucer scuttle
     sheath skillet skip snifter spittoon stein suitcase tankard teacup teapot terrarium thermos
     toolbox tote tray trough trug tub tumbler tureen urn valise vase vat vial vivarium wallet
     wastebasket wok wrapper").
:- nouns([container, group], "pack").
:- nouns([container, body, plant], "trunk").
:- nouns([container, tool, part], "drum").
:- nouns([container, vehicle, part], "tank").
:- nouns([container, part], "cylinder plate tube").
:- nouns([container, software], "container pod").
:- nouns([container, meeting, contest, task, idea], "case").
:- nouns([container, contest], "cup").

:- nouns([tool],
    "abacus adapter adaptor adze anvil applicator astrolabe auger awl ax bait bandsaw barbell
     barometer barrow baton bellows billhook binoculars blowtorch bodhran bodkin bongo bottle-opener
     bouzouki box-cutter bradawl broach broom brush bucksaw burette burin burnisher caliper
     callipers can-opener cane cannula catheter centrepunch chainsaw chisel chock chopstick clamp
     clavichord cleaver clinometer clipboard clippers comb compass cookie-cutter corkscrew
     countersink crampon crayon crimper crowbar crucible crutch curette cutlery dart denture dibber
     dibble didgeridoo discus drawknife dropper dulcimer dumbbell dustcloth duster dustpan endoscope
     eraser euphonium extinguisher fid flail flashlight floss flugelhorn forceps fork fretsaw froe
     funnel gaff gavel gimlet gouge grapnel grater gurney hacksaw hairbrush hammer handsaw harpoon
     hatchet highlighter hod hoe hose hydrometer icepick implant implement jack javelin jigsaw
     jointer kazoo ladder ladle lancet lantern lasso leash lighter loom loupe magnet magnifier
     mallet mandoline marimba marlinspike mattock micrometer mop multimeter nailgun nebuliser
     nebulizer needle nippers nutcracker oar ocarina otoscope paddle padlock paintbrush paper-cutter
     paperclip parachute peavey peeler pen pencil pessary pestle pickaxe pincers pipette pitchfork
     piton pizza-cutter planer pliers plough plow plumb plunger pointer poleaxe prosthesis
     protractor pulley putter racket racquet rake rasp ratchet razor reamer retractor ripsaw
     rolling-pin rope saw sax scalpel scissors screw-driver screwdriver scriber scythe secateurs
     sextant shaker sharpener shears shovel sickle sieve skate skewer ski sledgehammer slide-rule
     sling snare snips snorkel snowboard sousaphone spade spanner spatula speculum splint spokeshave
     sponge spoon squeegee stapler stent stepladder stethoscope stirrer straightedge strainer
     stretcher strop stylus surfboard suture swab swage syringe tablespoon teaspoon theodolite
     theremin thimble timpani tongs toolkit toothbrush toothpick torch tourniquet trap tripod trocar
     trowel tuning-fork tweezers umbrella utensil vernier vibraphone vise wand wheelbarrow whetstone
     whisk wire-cutter wrench zester zither").
:- nouns([tool, person], "dipstick marker tamper").
:- nouns([tool, person, contest], "opener").
:- nouns([tool, machine], "gauge instrument").
:- nouns([tool, weapon], "axe blade knife").
:- nouns([tool, part], "rod").
:- nouns([tool, part, item, data, idea], "key").
:- nouns([tool, part, sound], "bell").
:- nouns([tool, item], "net").
:- nouns([tool, artwork],
    "accordion bagpipes banjo bassoon bugle cello clarinet cymbal fiddle flute glockenspiel guitar
     harmonica harp harpsichord lute lyre mandolin oboe piano piccolo saxophone sitar synthesizer
     tambourine trombone trumpet tuba ukulele viola violin xylophone").
:- nouns([tool, software], "scraper tool").
:- nouns([tool, meeting, task], "drill").
:- nouns([tool, task], "probe").
:- nouns([tool, sound], "whistle").

:- nouns([machine],
    "absorber accelerator accelerometer accumulator actuator aerator aerial agitator air-conditioner
     airfryer alternator altimeter ammeter amp amplifier analyser analyzer annunciator antenna
     apparatus appliance aspirator atm atomiser atomizer attenuator autoclave autopilot baler
     barbecue beacon bioreactor blender blower boiler boombox brazier breadmaker burner buzzer
     calciner calculator calender camcorder camera capper carbonator card-reader cd-player
     ceiling-fan cellphone centrifuge charger chiller chlorinator chromebook chronograph
     circuit-breaker clarifier clock coalescer coffee-maker coffeemaker collimator combiner
     combustor compactor comparator compressor computer condenser converter conveyor cooker cooktop
     cooling-fan copier cpu crusher crystalliser crystallizer dashcam deaerator debarker decelerator
     decoder defib defibrillator defroster degasser dehumidifier dehydrator demodulator derrick
     desalinator descaler detector device dialyser dialyzer digester digitiser digitizer dimmer
     disk-drive dispenser doorbell drier dryer dvd-player dynamo e-reader earbud earphone ecu
     ejector electrolyser electrolyzer electronics elevator emitter encoder equaliser equalizer
     equipment escalator evaporator excavator exchanger expander extractor extractor-fan extruder
     fax fermenter firewall flocculator floodlight fogger forge freezer fridge fryer fumigator
     furnace gadget gasifier generator geophone gizmo gps gpu gramophone granulator grill gyroscope
     hairdryer handset hard-drive hardware hdd headlight headphone headset heat-exchanger heater
     heating hob hoist homogeniser homogenizer hoover humidifier hvac hydrophone icemaker igniter
     incinerator incubator integrator intercom inverter ioniser ionizer ipad iphone ipod irrigator
     jackhammer joystick juicer jukebox keypad kiln laminator lander laptop laser lathe launcher
     lawnmower lidar liquidiser load-balancer loudspeaker lubricator macerator machine machinery
     magnetron mainframe manipulator mechanism megaphone mic microcontroller microphone
     microprocessor microscope microwave minicomputer mobile modem modulator multiplexer multiplier
     nas netbook nightlight odometer optocoupler oscilloscope oven oxygenator pacemaker pager
     palletiser palletizer pasteuriser pasteurizer pedometer pelletizer percolator peripheral phone
     phonograph photocopier plc plumbing polariser polarizer precipitator preheater projector
     pulveriser pulverizer purifier radar radiator radio reactor reboiler record-player rectifier
     recuperator refrigerator regenerator remote repeater respirator rig robot rotavator rototiller
     router samovar satellite seeder separator sequencer shaver shredder sifter simulator siren
     skimmer slitter smart-speaker smartcard smartphone smartwatch softener sonar soundbar
     spectrometer speedometer splitter spotlight sprinkler ssd stereo steriliser sterilizer
     stopwatch stove streetlight strimmer subwoofer supercomputer superheater synchroniser telegraph
     telephone teleprinter teleprompter telescope television telly thermometer thermostat till timer
     toaster touchpad touchscreen trackpad transceiver transformer transmitter transponder treadmill
     trencher trimmer turbine turnstile turntable tv typewriter ultrabook ups vacuum vacuum-cleaner
     vaporiser vaporizer ventilator vibrator voltmeter walkie-talkie watch waterwheel wearable
     webcam winch windfarm winnower workstation wristwatch").
:- nouns([machine, person],
    "android borer chopper controller cyborg digger dishwasher feeder grinder harvester loader mixer
     monitor mower pc printer processor receiver recorder sampler sander scanner scrubber sealer
     slicer sprayer spreader thresher tracker washer winder").
:- nouns([machine, person, part], "fan").
:- nouns([machine, group, software], "network").
:- nouns([machine, animal], "crane").
:- nouns([machine, medicine], "tablet").
:- nouns([machine, tool, measure], "scale").
:- nouns([machine, part], "battery engine keyboard lamp motor pump sensor").
:- nouns([machine, part, route, journey], "drive").
:- nouns([machine, part, artwork], "display").
:- nouns([machine, building], "mill").
:- nouns([machine, building, software], "terminal").
:- nouns([machine, room, weather], "shower").
:- nouns([machine, place], "hub").
:- nouns([machine, software], "console desktop").
:- nouns([machine, data], "cluster gateway node").
:- nouns([machine, journey], "lift").
:- nouns([machine, sound], "alarm").
:- nouns([machine, measure], "meter").

:- nouns([vehicle],
    "aeroplane airbus aircraft airliner airplane airship ambulance atv auto autogyro automobile
     backhoe balloon barge barque battleship bicycle bike biplane blimp boat bobsled bobsleigh
     bowser brig brigantine buckboard buggy bulldozer bus cab caboose cabriolet canoe car caravan
     caravel carriage cart catamaran chariot clipper convertible coracle corvette coupe cruiser
     destroyer dhow dinghy dirigible dragster dray dredger drone dugout dumper e-bike ebike ev
     felucca ferry flatbed forklift freighter frigate galleon glider go-kart gondola gunboat gunship
     halftrack handcart hatchback hearse helicopter hgv houseboat hovercraft hybrid hydrofoil
     icebreaker jalopy jeep jet jetliner juggernaut kayak ketch landau lifeboat limo limousine liner
     locomotive longboat longship lorry metro microlight minesweeper minibus minivan monoplane
     monorail moped motorbike motorboat motorcar motorcycle motorhome narrowboat orbiter paddleboat
     pedalo phaeton pickup pontoon powerboat pram punt pushchair quadbike quadcopter raft railcar
     rickshaw riverboat roadster rover rowboat runabout rv sailboat saloon sampan schooner scooter
     seaplane sedan semitrailer ship shuttle sidecar skateboard skiff sled sledge sleigh sloop
     snowcat snowmobile snowplough snowplow spacecraft spaceship speedboat stagecoach steamboat
     steamer steamship streetcar stroller submarine subway supertanker suv tandem taxi telehandler
     toboggan tractor train tram transporter trawler tricycle trimaran trireme trolley trolleybus
     truck tug tugboat tuk-tuk turboprop ufo unicycle van vehicle wagon warship wheelchair wherry
     yacht yawl zeppelin").
:- nouns([vehicle, person], "bomber").
:- nouns([vehicle, container], "tanker vessel").
:- nouns([vehicle, tool], "plane").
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
    "abutment aerofoil aileron airbag airfoil airlock alidade anode aperture apex arch architrave
     armature armrest asic attachment awning axis axle axletree backplane backplate backrest
     backseat baffle balancer ballast baluster balustrade banister barrier baseboard baseplate
     batten beam bearing bellcrank bevel bezel bilge binnacle blinker bobstay bodywork bogie bollard
     bolt bolt-on bowsprit brace bracket brake buckle bulkhead bulwark bumper bung bur busbar
     bushing button buttress cable cabling calliper cam camber camshaft canopy cantilever capacitor
     capstan carabiner carburetor carburettor carousel carrel casement casing caster castor cathode
     catwalk ceiling centreboard chainring chamfer chassis chimney chimneypot chipset choke chuck
     chute circlip circuitry cladding clapboard clasp cleat clevis clip clutch coaming cog cogwheel
     coil collet commutator component concentrator conduit connector contactor coping corbel cord
     cornice cotter counterweight coupler coupling cowl cowling crank crankcase crankpin crankshaft
     crossbar crossbeam crossmember culvert cupola curb cylinder-head damper dashpot davit deadbolt
     deflector derailleur detent dial diaphragm differential diffuser dimm diode dipole disc disk
     dome dongle door doorknob doorstep doorway dormer downpipe downspout drain drainpipe drawbar
     driveshaft drivetrain duct ductwork dynode earpiece eaves eeprom electrode electromagnet
     enclosure endplate escapement escutcheon exterior eyebolt eyepiece facade faceplate fairing
     fascia fastener faucet fence fencing fender ferrule filament filter finial firebox fireplace
     fishplate fitting flange flap flashing float floorboard flooring flowmeter flue flywheel
     footing footplate footrest forestay formwork fpga fretboard fulcrum fuse fuselage gable gantry
     gasket gate gearbox gearshift gearstick gearwheel gimbal girder glowplug goalpost grate grating
     grid grille guardrail gudgeon gunwale gusset gutter halyard handbrake handhold handle handlebar
     handrail handwheel hanger hasp hatch hawser hdmi headlamp headrest headstock hearth heatsink
     helm hinge hubcap hull hydrant ignition impeller indicator inductor injector inlet insulator
     intercooler interior isolator jackscrew jamb jib joist keel kerb keyhole keystone keyway
     kickstand kingpost knob knocker lamppost latch lattice lcd leadscrew led ledge lever lightbulb
     limiter linchpin lining linkage lintel locknut louver louvre lug mainsail mandrel manhole
     manifold mantelpiece mast microchip mizzen mortise motherboard mount mouthpiece mudguard
     muffler mullion muzzle nacelle newel nib nic nosecone nozzle o-ring orifice oscillator
     outrigger overhang pane pantograph parapet pawl pcb pedal peg pendulum photodiode pilaster
     pillar pinion pintle pipe pipework piping piston pivot plank platen plating plenum plinth plug
     portcullis porthole potentiometer preamp print-head printhead prong propeller psu purlin
     pushrod pylon quoin raceway radome rafter rail railing railings ramp rear rebar reducer reel
     reflector rein relay resistor resonator rheostat rigging rim riser rivet roller rom roof
     rooftop rotator rotor rudder rung saddle scaffold scaffolding screw scupper seam seatbelt
     semiconductor servo setscrew sewer shackle shaft sheave shingle shroud shutter sidewall
     silencer sill sim skid skirting skylight slab slat slider slot sluice snubber soc socket soffit
     solenoid spacer spar sparkplug spigot spindle spinnaker spire splice spline spoiler spoke spool
     spout sprocket stabiliser stabilizer stair staircase stairs stairway stanchion standpipe stator
     steeple stirrup stopcock stopper strap strut stud subassembly subframe sump sunroof
     supercharger surface swingarm swivel tabletop tailgate tailpipe tap tappet tenon tensioner
     terminator thermistor thermocouple throttle thruster thumbscrew thyristor tile tiller tire
     toggle topsail towbar transducer transistor transmission transom trapdoor tread trellis trigger
     triode trunnion truss tubing turbo turbocharger turnbuckle turret tweeter tyre undercarriage
     underlay underside upholstery usb valve vane varistor vent venturi vertex viewfinder wainscot
     wall wastegate waveguide weatherstrip weld wheel wheelbase wick windlass window windowsill
     windscreen windshield wingtip wiper wire wiring wishbone woofer yardarm yoke").
:- nouns([part, person], "anchor breaker grip lock pole prop").
:- nouns([part, person, food], "starter").
:- nouns([part, group], "outlet").
:- nouns([part, group, body, place], "side").
:- nouns([part, group, item], "chain").
:- nouns([part, animal], "seal").
:- nouns([part, body], "lens lid nail").
:- nouns([part, body, item], "frame").
:- nouns([part, body, place], "bottom").
:- nouns([part, plant], "bulb").
:- nouns([part, clothing], "gear").
:- nouns([part, clothing, place], "top").
:- nouns([part, furniture], "screen").
:- nouns([part, container], "sink").
:- nouns([part, tool], "hook pin").
:- nouns([part, machine], "switch").
:- nouns([part, weapon, item, software], "shell").
:- nouns([part, building, place], "base").
:- nouns([part, room], "deck toilet").
:- nouns([part, route], "circuit").
:- nouns([part, place], "corner edge floor").
:- nouns([part, place, weather], "front").
:- nouns([part, document, data], "column").
:- nouns([part, message, money], "tip").
:- nouns([part, artwork], "cover").
:- nouns([part, software], "dashboard interface module widget").
:- nouns([part, data], "bit partition tab").
:- nouns([part, contest], "fixture").
:- nouns([part, journey], "sail").
:- nouns([part, idea], "core").
:- nouns([part, role], "part").

:- nouns([goods],
    "assortment bale bargain batch belongings bundle cargo commodity consignment consumable freebie
     freight gift giveaway goods haul inventory item keepsake loot luggage merchandise parcel
     possession present product provisions shipment sku souvenir stationery stockpile supplies
     toiletries wares").
:- nouns([goods, food, money], "stock").
:- nouns([goods, clothing], "kit").
:- nouns([goods, land], "lot").
:- nouns([goods, software], "payload").
:- nouns([goods, software, plan], "package").
:- nouns([goods, task], "export import purchase shipping supply").
:- nouns([goods, money], "asset treasure").
:- nouns([goods, measure], "load").

:- nouns([item],
    "accessory ampersand amulet antique artefact artifact asteroid banner bauble bead billboard
     birdhouse blanket bobbin bolus bonfire bookend boulder braid bubble bulge bunch bunting cairn
     campfire candle candlestick cassette cd chunk cigar cigarette clone clump clutter coaster
     cobweb collectible comet comma condom cone coprolite crack crater crest cross cube cuboid cue
     decoration dent diamond dice die doily doll domino doorstop dot dowel droplet duplicate dvd
     effigy ember emerald eyelet figurine firework flag flagpole flake flame fluff footprint fossil
     fragment frisbee gem gemstone geode globe globule gong granule gravestone grommet groove halo
     headstone heap heirloom hole hoop horseshoe hourglass hurdle icicle ingot insignia jewel junk
     keyring kite knot lump mannequin matchstick medallion memento memorabilia mesh meteor meteorite
     miniature monolith mound mousetrap napkin nodule notch obelisk obstacle orb original ornament
     oval pad palette paperweight pearl pebble pedestal pellet pellicle pennant pile pinball placard
     plait plaque plaything pothole prototype puck puddle puzzle pyramid quill rag rattle rectangle
     relic remains replica ribbon ripple rosary ruby ruins rut sapphire scarecrow scoop scoreboard
     scratch seesaw serviette shadow shim shred shuttlecock signage signpost slide slit sliver smear
     smudge snowball snowflake snowman spark specimen speck sphere spiral splinter stain stalactite
     stalagmite staple stash statuette sticker stitch strand streak strip stripe sundial swatch
     swing talisman tangle tape tarp tarpaulin tassel teddy tent thong tinsel tombstone torchlight
     totem towel toy trampoline triangle trinket tuft wad weathervane wedge wisp wreath wreck
     yo-yo").
:- nouns([item, person], "dummy extra pawn puppet spare star").
:- nouns([item, person, task], "replacement").
:- nouns([item, group], "circle").
:- nouns([item, group, part, sound], "ring").
:- nouns([item, substance], "rock").
:- nouns([item, tool], "stick").
:- nouns([item, part, building, data], "block").
:- nouns([item, part, document], "sheet").
:- nouns([item, goods, data], "sample").
:- nouns([item, place, role], "spot").
:- nouns([item, artwork], "piece").
:- nouns([item, data], "icon shard stack stamp string tag thread token").
:- nouns([item, meeting], "ball").
:- nouns([item, money], "coin").
:- nouns([item, measure], "gap").
:- nouns([item, idea], "object thing").
:- nouns([item, field], "baseball basketball volleyball").
:- nouns([item, role], "trophy").
:- nouns([item, quality], "shape").
