:- module(english_noun_stuffs, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among parts of the body, plants, food and materials */

:- nouns([body],
    "abdomen acetabulum adenoid airway alveolus amygdala anatomy ankle antibody antler anus aorta
     appendix armpit artery axon backbone backside beak beard belly biceps bladder bloodstream bone
     bosom bowel brain bronchus brow bursa butt buttock capillary carapace carcass carpal cartilage
     cerebellum cerebrum cervix cheek cheekbone chin chromosome clavicle claw coccyx cochlea
     collarbone colon complexion cornea corpse cortex cranium crotch cuticle dendrite dermis dimple
     dna duodenum ear eardrum earlobe elbow embryo enzyme epidermis epiglottis esophagus eye eyeball
     eyebrow eyelash eyelid face fang femur fetus fibula fin finger fingernail fingerprint fingertip
     fist flesh foetus follicle forearm forefinger forehead freckle gallbladder ganglion gene
     genitals genome gill gizzard gland goatee groin gullet gut hair haircut hairline hairstyle
     hamstring heel hip hippocampus hoof hormone humerus hypothalamus ileum incisor instep intestine
     jaw jawbone jejunum knee kneecap knuckle lap larynx ligament limb lip lobe lung mandible mane
     marrow maxilla membrane meniscus metatarsal mitochondrion molar moustache mouth mucus muscle
     mustache nape navel neuron nipple nose nostril nucleus oesophagus organelle ovary palate
     pancreas patella paw pelvis penis pharynx pituitary placenta plasma pleura ponytail pore
     proboscis prostate pubis quadriceps rectum retina ribcage ribosome sacrum saliva scalp scapula
     sclera septum shin shoulder sinew sinus skeleton skin skull snout sole sphincter spine spleen
     sternum stomach sweat synapse tailbone talon tarsus tendon tentacle testicle thigh thorax
     throat thumb thymus thyroid tibia toe toenail tongue tonsil tooth torso trachea triceps tummy
     tusk udder ulna ureter urethra urine uterus uvula vagina vein ventricle vertebra waist whisker
     windpipe womb wrinkle wrist").
:- nouns([body, person], "hand").
:- nouns([body, person, food, part], "wing").
:- nouns([body, person, part, place], "back").
:- nouns([body, person, part, role], "head").
:- nouns([body, group, part], "body").
:- nouns([body, plant], "palm").
:- nouns([body, food], "breast gum joint kidney liver rib").
:- nouns([body, liquid], "blood").
:- nouns([body, substance], "feather fur").
:- nouns([body, furniture, container], "chest").
:- nouns([body, tool], "organ").
:- nouns([body, tool, part], "horn").
:- nouns([body, weapon, part], "arms").
:- nouns([body, part], "arm leg neck tail").
:- nouns([body, part, measure], "foot").
:- nouns([body, ailment], "tear").
:- nouns([body, feeling], "heart nerve").

:- nouns([plant],
    "acacia acorn agave alder alfalfa algae aloe amaryllis anemone aspen aster azalea bamboo baobab
     beech begonia birch birchbark bloom blossom bluebell bonsai bougainvillea bough bouquet boxwood
     bracken bramble buckthorn bud bulrush burdock bush buttercup cactus calendula camellia camomile
     campion canola carnation catkin cedar chamomile chervil chickweed chicory chrysanthemum citrus
     clematis clover coleus columbine comfrey coneflower conifer cornflower cowslip creeper crocus
     crop cultivar cyclamen cypress daffodil dahlia daisy dandelion delphinium dogwood duckweed
     echinacea edelweiss elderflower elm eucalyptus evergreen fern fir flora flower foliage
     forsythia foxglove freesia frond fuchsia fungus gardenia gentian geranium ginkgo ginseng
     gladiolus goldenrod gorse grass hawthorn hay hazel heather hedge hellebore hemlock hibiscus
     hickory holly hollyhock honeysuckle hornbeam hosta houseplant hyacinth hydrangea iris ivy
     jacaranda jasmine juniper kelp knotweed laburnum larch laurel lavender leaf lichen lilac lily
     linden liverwort lobelia lotus lupin lupine magnolia mallow mangrove marigold milkweed mimosa
     mistletoe moss mulberry myrtle narcissus nasturtium nettle nightshade oleander orchid pansy
     peony perennial periwinkle petal petunia philodendron phlox pistil poinsettia poplar poppy
     primrose privet ragweed ragwort rapeseed redwood reed rhizome rhododendron root rose rowan
     sapling seaweed sedge seedling sequoia shrub snapdragon snowdrop sorrel spore sprout spruce
     stalk stamen stem stump succulent sumac sunflower sycamore tamarind tendril thistle thorn
     toadstool tree tuber tulip turf twig vegetation verbena vine violet waterlily weed wildflower
     willow wisteria wormwood yarrow yew yucca zinnia").
:- nouns([plant, person], "sage").
:- nouns([plant, person, food], "seed").
:- nouns([plant, substance], "mahogany maple mold mould oak pine pollen straw teak").
:- nouns([plant, machine, building], "plant").
:- nouns([plant, sound], "bark").
:- nouns([plant, event], "harvest").

:- nouns([food],
    "aioli allergen antipasto appetiser appetizer arugula bacon bagel baguette baklava balti bannock
     bap bechamel beef biryani biscotti biscuit bisque blini bok-choy bolognese bonbon borscht
     bouillabaisse bouillon bran bratwurst bread breadcrumb brie brioche brisket broth brownie
     bruschetta bulgur bun burger burrata burrito butter cake calamari calzone camembert canape
     canap\u00e9 candy cannelloni cannoli caper caramel carb carbohydrate carbonara cardamom
     carpaccio cassava casserole cassoulet caviar celeriac ceviche challah chapati cheddar cheese
     cheeseburger cheesecake chipotle chocolate chop chorizo chowder churro chutney ciabatta
     cinnamon clove cobnut coleslaw compote condiment confectionery consomme cornflakes cornflour
     cornmeal coulis couscous crackling crepe crisp croissant croquette crouton crumb crumble
     crumpet crust cr\u00eape cuisine cumin cupcake curd curry custard cutlet daal daikon dal damson
     dashi delicacy dessert dhal dip donut dosa dough doughnut dumpling durian eclair edamame egg
     emmental empanada enchilada endive entree entr\u00e9e escalope fajita falafel farro fat feta
     fettuccine filet fillet fish-and-chips flan flapjack flour focaccia fodder fondant fondue food
     foodstuff frankfurter fries frittata fritter frosting fudge fusilli galette gammon ganache
     garnish gateau gazpacho gelatin gelato ghee gherkin gingerbread gluten gnocchi gorgonzola gouda
     goulash granola gratin gravy groceries grocery gruel guacamole gumbo gyoza haggis halloumi
     halva ham hamburger harissa honey hot-dog hotdog hotpot hummus ice-cream icing ingredient
     jalapeno jambalaya jelly jerky kebab kedgeree ketchup kimchi kipper kohlrabi korma kumquat
     laksa lard lasagna lasagne leftovers licorice linguine liquorice loaf lollipop macadamia
     macaron macaroni madeleine margarine marinade marmalade marshmallow marzipan masala mascarpone
     mash mayo mayonnaise meat meatball meatloaf meringue meze mince minestrone miso molasses
     moussaka mousse mozzarella muesli muffin mustard mutton naan nacho nigiri noodle nougat nugget
     nutmeg nutrient oatmeal offal okonomiyaki omelet omelette paella pancake paneer panettone
     panini pappardelle paprika paratha parfait parmesan pasta pastrami pastry pasty pate patty
     pavlova pecorino penne pepper pepperoni persimmon pesto pho pickle pie pierogi pilaf pilau pita
     pitta pizza plantain polenta pomelo popcorn poppadom pork porridge praline pretzel profiterole
     prosciutto protein prune pudding puree pur\u00e9e p\u00e2t\u00e9 quesadilla quiche quince
     ragout ragu raisin ramen rasher ratatouille ration ravioli relish ricotta rigatoni risotto
     roast roe roti roulade roux rusk rutabaga saffron salad salami salsa samosa sandwich sashimi
     satay sauce sauerkraut sausage schnitzel scone seafood seasoning semolina shawarma sherbet
     shortbread sirloin slaw soba sorbet souffle souffl\u00e9 soup sourdough spaghetti spice starch
     steak stew stilton stir-fry stollen stroganoff strudel stuffing sugar sundae sushi sweet
     sweetener syrup tabbouleh taco tagine tagliatelle tahini tamale tapas tapenade tapioca tart
     tempeh tempura teriyaki terrine tikka tiramisu toast toffee tofu topping torte tortellini
     tortilla treacle treat trifle tripe truffle turmeric tzatziki udon vanilla veal venison
     vermicelli vinaigrette vindaloo vinegar wafer waffle wasabi whey wonton yeast yoghurt yogurt
     yolk").
:- nouns([food, person], "cracker swede").
:- nouns([food, animal, tool], "bass").
:- nouns([food, plant],
    "almond apple apricot artichoke asparagus aubergine avocado banana barley basil bean beet
     beetroot berry blackberry blackcurrant blueberry broccoli cabbage cantaloupe carrot cashew
     cauliflower celery cereal chard cherry chestnut chickpea chili chilli chive cilantro clementine
     cocoa coconut coriander corn courgette cranberry cucumber currant dill eggplant fennel fig
     fruit garlic ginger gooseberry grape grapefruit guava hazelnut herb horseradish kale leek
     legume lemon lentil lettuce lime lychee maize mango melon millet mint mushroom nectarine oat
     okra olive onion orange oregano papaya parsley parsnip pea peach peanut pear pecan pineapple
     pistachio plum pomegranate potato pumpkin quinoa radish raspberry rhubarb rice rosemary rye
     scallion sesame shallot sorghum soy soya soybean spinach strawberry tangerine tarragon thyme
     tomato turnip veg vegetable veggie walnut watercress watermelon wheat yam zucchini").
:- nouns([food, plant, substance], "grain").
:- nouns([food, plant, part], "nut").
:- nouns([food, plant, goods], "produce").
:- nouns([food, substance], "salt").
:- nouns([food, medicine], "cream dressing").
:- nouns([food, container], "platter").
:- nouns([food, container, meal], "dish").
:- nouns([food, part], "chip").
:- nouns([food, item], "roll slice wrap").
:- nouns([food, venue], "takeaway takeout").
:- nouns([food, data], "cookie feed").
:- nouns([food, incident], "jam").
:- nouns([food, meal], "snack").
:- nouns([food, plan, field], "diet").

:- nouns([drink],
    "alcohol ale americano aperitif beer beverage bitter booze bourbon brandy brew buttermilk
     cappuccino champagne chardonnay cider cocktail coffee cognac coke cola cordial decaf drink
     espresso gin juice kombucha lager latte lemonade liqueur liquor macchiato margarita martini
     mead merlot milk milkshake mocha mojito nightcap prosecco refreshment ros\u00e9 rum sangria
     scotch shandy sherry smoothie soda stout tequila tonic vermouth vodka whiskey whisky wine").
:- nouns([drink, meal], "tea").

:- nouns([liquid],
    "acetone acid adhesive ammonia antifreeze biofuel bleach brine cologne conditioner coolant crude
     deodorant detergent diesel disinfectant drain-cleaner dye effluent emulsion ethanol fluid
     gasoline glue grease groundwater herbicide ink insecticide kerosene lacquer lava liquid
     lubricant methanol moisture mouthwash nectar oil oven-cleaner paint perfume pesticide petrol
     petroleum poison primer rainwater resin runoff sanitiser sanitizer sap seawater sewage shampoo
     slurry solvent spray turpentine varnish venom wastewater").
:- nouns([liquid, drink, waters], "water").
:- nouns([liquid, idea], "solution").
:- nouns([liquid, energy], "fuel").

:- nouns([substance],
    "acetate acetylene acrylic additive adobe aerosol agate aggregate air alabaster albumin alkali
     alloy alum alumina aluminium aluminum amalgam amber ammunition anthracite antigen antimony
     aramid argon arsenic asbestos ash asphalt atom balsa barium basalt batik bauxite bedding
     bentonite beryl beryllium bile biochar biomass bismuth bitumen borax boron brass brocade
     bromine bronze bullion burlap butane cadmium caesium caffeine calcite calcium calico canvas
     carbide carbon carbonate cardboard casein cashmere catalyst caulk cellophane cellulose cement
     ceramic cesium chalk charcoal chemical chenille chert chiffon chintz chipboard chitin chloride
     chlorine chlorophyll cholesterol chrome chromium cinder cinnabar clay cleaning-agent clinker
     cloth coal cobalt collagen composite compost compound concrete confetti contaminant copper
     coral corduroy cork corundum cosmetic cotton creosote crystal cyanide damask debris denim
     desiccant dioxide dirt dolomite dopamine drywall dung dust dynamite ebony elastane elastomer
     electron emery emission emulsifier enamel epoxy ester estrogen ether exhaust explosive eyeliner
     eyeshadow fabric faeces feces feldspar felt fertiliser fertilizer fiber fiberglass fibre
     fibreglass filler filth firewood flannel flax flint flocculant fluoride flux foam foil
     formaldehyde fume gabardine galena gallium garbage garnet gauze gel gingham glaze glitter gloss
     glucose gneiss gold goo granite graphene graphite gravel grime grit grout guano gunk gunpowder
     gypsum haemoglobin hardener hardwood helium hematite hemoglobin hemp hessian histamine humus
     hydrogen incense insulation iodine ion iridium isotope ivory jade jasper jute kaolin keratin
     kevlar krypton lace lactose laminate lanolin lapis latex leachate leather lignin lignite
     limestone linen linoleum lint lipid lipstick lithium litter loam loess lumber lycra lye lymph
     magma magnesium magnetite makeup malachite manganese manure marble marl mascara masonry mastic
     material melamine melanin mercury metal methane mica mildew mineral mixture mohair moisturiser
     moisturizer molecule molybdenum monoxide mud mulch muslin naphtha neon neoprene neutron nickel
     nicotine niobium nitrate nitrogen nylon obsidian ochre oestrogen onyx opal ore organza oxide
     oxidiser oxidizer oxygen ozone packaging palladium papyrus paraffin parchment particle paste
     peat pectin peptide perlite peroxide perspex pewter phenol phosphate phosphorus photon pigment
     plaster plasterboard plastic plasticiser plasticizer platinum plexiglass plutonium plywood
     pollutant pollution polyester polymer polystyrene polythene poplin porcelain potash potassium
     powder precursor preservative propane propellant proton pulp pumice putty pvc pyrite quartz
     radium radon raffia raising-agent rattan rayon reagent receptor refrigerant refuse residue
     rhodium rna rosin rubber rubbish rubble rust saltpetre sand sandpaper sandstone satin sawdust
     schist scrap screed scum sealant sediment selenium serge serotonin shale shellac silage silica
     silicon silicone silk silt silver sisal slag slate slime sludge slush smog smoke soap sodium
     soil solder soot spandex sperm steam steel strontium stucco stuff styrofoam substance substrate
     suede sulfate sulfur sulphate sulphur sunscreen surfactant taffeta talc tallow tannin tantalum
     tar tarmac teflon tellurium terracotta terrazzo testosterone textile thatch thickener thinner
     thorium timber tinder titanium tobacco toner toothpaste topaz topsoil toxin trash travertine
     tuff tulle tungsten turquoise tweed twill twine uranium urea vanadium vapor vapour vellum
     velour velvet veneer vermiculite vinyl viscose wallpaper waste wax wicker wool worsted wreckage
     xenon yarn zeolite zinc zircon zirconium").
:- nouns([substance, person, part, measure, role], "lead").
:- nouns([substance, body], "tissue").
:- nouns([substance, liquid], "gas").
:- nouns([substance, container], "glass tin").
:- nouns([substance, tool, machine], "iron").
:- nouns([substance, weapon], "mortar").
:- nouns([substance, item], "brick").
:- nouns([substance, item, measure], "stone").
:- nouns([substance, land], "earth wood").
:- nouns([substance, document], "paper").
:- nouns([substance, weather], "ice").
:- nouns([substance, idea], "element").

:- nouns([medicine],
    "acetaminophen adrenaline amlodipine amoxicillin anaesthetic analgesic anesthetic antacid
     antibiotic anticoagulant antidepressant antidote antifungal antihistamine antipsychotic
     antiseptic antiviral aspirin atenolol atropine balm bandage booster botox cannabis capsule
     citalopram cocaine codeine contraceptive cortisone decongestant diazepam diclofenac digoxin
     diuretic drug elixir enema epidural epinephrine fentanyl fluoxetine gabapentin heparin heroin
     hydrocortisone ibuprofen inhaler inhibitor insulin ketamine laxative lidocaine lisinopril
     lotion lozenge lsd marijuana medication melatonin metformin meth methadone morphine naloxone
     naproxen narcotic ointment omeprazole opioid opium oxycodone painkiller paracetamol penicillin
     pharmaceutical pill placebo potion poultice prednisolone prednisone probiotic quinine remedy
     salbutamol saline salve sedative sertraline serum statin steroid stimulant supplement
     suppository tincture tramadol tranquilizer tranquilliser vaccine viagra vitamin warfarin
     xanax").
:- nouns([medicine, person], "blocker").
:- nouns([medicine, task], "chemotherapy cure injection jab therapy treatment").
:- nouns([medicine, measure], "dose").
:- nouns([medicine, field], "medicine").
