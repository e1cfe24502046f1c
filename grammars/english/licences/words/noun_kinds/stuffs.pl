:- module(english_noun_stuffs, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among parts of the body, plants, food and materials */

:- nouns([body],
    "abdomen anatomy ankle antibody antler aorta appendix arm armpit artery back backbone beak beard
     belly biceps bladder blood bloodstream bone bosom bowel brain breast brow buttock carcass
     cartilage cervix cheek cheekbone chin chromosome claw collarbone colon complexion cornea corpse
     dimple dna ear eardrum elbow embryo enzyme esophagus eye eyeball eyebrow eyelash eyelid face
     fang feather femur fetus fin finger fingernail fingerprint fingertip fist flesh foetus forearm
     forehead freckle fur gallbladder gene genome gill gland goatee groin gut hair haircut hairline
     hairstyle hamstring hand heart heel hip hoof hormone intestine jaw joint kidney knee kneecap
     knuckle lap larynx ligament limb lip liver lobe lung mane marrow membrane molar moustache mouth
     mucus muscle mustache navel neck nerve neuron nipple nose nostril oesophagus ovary palate
     pancreas paw pelvis placenta plasma ponytail pore prostate rectum retina rib ribcage saliva
     scalp shin shoulder sinus skeleton skin skull snout spine spleen sternum stomach sweat tear
     tendon tentacle testicle thigh thorax throat thumb thyroid tibia toe toenail tongue tonsil
     tooth torso trachea tusk urine uterus vein vertebra waist whisker windpipe womb wrinkle
     wrist").
:- nouns([body, person, part, role], "head").
:- nouns([body, group], "body").
:- nouns([body, plant], "palm").
:- nouns([body, food], "gum").
:- nouns([body, furniture], "chest").
:- nouns([body, tool], "horn organ").
:- nouns([body, part], "leg tail wing").
:- nouns([body, measure], "foot").

:- nouns([plant],
    "acacia acorn algae aloe aspen azalea bamboo bark beech begonia birch bloom blossom bluebell
     bonsai bough bouquet bracken bramble bud bush buttercup cactus camellia carnation cedar
     chrysanthemum clover conifer creeper crocus crop cypress daffodil dahlia daisy dandelion elm
     eucalyptus evergreen fern fir flora flower foliage fungus geranium grass hawthorn hay hazel
     heather hedge hibiscus holly houseplant hyacinth hydrangea iris ivy jasmine juniper kelp larch
     laurel lavender leaf lichen lilac lily lotus magnolia mangrove marigold mistletoe moss nettle
     orchid pansy peony petal petunia pollen poplar poppy primrose redwood reed rhododendron root
     rose sapling seaweed seed seedling shrub snowdrop sprout spruce stalk stem stump sunflower
     sycamore thistle thorn toadstool tree tulip turf twig vegetation vine violet weed willow
     wisteria yew").
:- nouns([plant, person], "sage").
:- nouns([plant, substance], "mahogany maple mold mould oak pine straw teak").
:- nouns([plant, machine, building], "plant").
:- nouns([plant, event], "harvest").

:- nouns([food],
    "aioli allergen appetiser appetizer bacon bagel baguette baklava bap beef biryani biscuit bran
     bratwurst bread breadcrumb brie brioche brisket broth brownie bun burger burrito butter cake
     candy cannelloni caramel carb carbohydrate cardamom casserole caviar cheddar cheese
     cheeseburger cheesecake chocolate chop chorizo chowder chutney ciabatta cinnamon clove coleslaw
     condiment confectionery cornflakes cornflour cornmeal couscous cracker cream crepe crisp
     croissant croquette crouton crumb crumble crumpet crust cr\u00eape cuisine cumin cupcake curd
     curry custard cutlet delicacy dessert dip donut dough doughnut dumpling eclair egg enchilada
     entree entr\u00e9e fajita falafel fat feta filet fillet fish-and-chips flan flapjack flour
     focaccia fodder fondue food foodstuff fries fritter frosting fudge garnish gateau gazpacho
     gelatin gelato gherkin gingerbread gluten gnocchi goulash granola gravy groceries grocery
     guacamole haggis halloumi ham hamburger honey hot-dog hotdog hummus ice-cream icing ingredient
     jelly kebab ketchup kimchi lard lasagna lasagne leftovers licorice liquorice loaf lollipop
     macaron macaroni margarine marinade marmalade marshmallow marzipan mash mayo mayonnaise meat
     meatball meatloaf meringue mince miso molasses mousse mozzarella muesli muffin mustard mutton
     naan nacho noodle nougat nugget nutmeg nutrient oatmeal offal omelet omelette paella pancake
     panini paprika parmesan pasta pastrami pastry pasty pate patty pepper pepperoni pesto pickle
     pie pita pitta pizza polenta popcorn pork porridge pretzel prosciutto protein prune pudding
     puree pur\u00e9e p\u00e2t\u00e9 quiche raisin ramen rasher ration ravioli relish ricotta
     risotto roast saffron salad salami salsa salt samosa sandwich sashimi sauce sausage scone
     seafood seasoning semolina sherbet shortbread sirloin snack sorbet souffle souffl\u00e9 soup
     sourdough spaghetti spice starch steak stew stir-fry strudel stuffing sugar sundae sushi sweet
     sweetener syrup taco tagine tapas tart tempura tiramisu toast toffee tofu topping tortilla
     treacle treat trifle truffle turmeric vanilla veal venison vinaigrette vinegar wafer waffle
     wasabi whey yeast yoghurt yogurt yolk").
:- nouns([food, person], "swede").
:- nouns([food, animal, tool], "bass").
:- nouns([food, plant],
    "almond apple apricot artichoke asparagus aubergine avocado banana barley basil bean beet
     beetroot berry blackberry blackcurrant blueberry broccoli cabbage cantaloupe carrot cashew
     cauliflower celery cereal chard cherry chestnut chickpea chili chilli chive cilantro clementine
     cocoa coconut coriander corn courgette cranberry cucumber currant dill eggplant fennel fig
     fruit garlic ginger gooseberry grain grape grapefruit guava hazelnut herb horseradish kale leek
     legume lemon lentil lettuce lime lychee maize mango melon millet mint mushroom nectarine oat
     okra olive onion orange oregano papaya parsley parsnip pea peach peanut pear pecan pineapple
     pistachio plum pomegranate potato produce pumpkin quinoa radish raspberry rhubarb rice rosemary
     rye scallion sesame shallot sorghum soy soya soybean spinach strawberry tangerine tarragon
     thyme tomato turnip veg vegetable veggie walnut watercress watermelon wheat yam zucchini").
:- nouns([food, plant, part], "nut").
:- nouns([food, medicine], "dressing").
:- nouns([food, container], "dish platter").
:- nouns([food, part], "chip").
:- nouns([food, item], "roll slice wrap").
:- nouns([food, venue], "takeaway takeout").
:- nouns([food, data], "cookie feed").
:- nouns([food, incident], "jam").
:- nouns([food, field], "diet").

:- nouns([drink],
    "alcohol ale americano aperitif beer beverage booze bourbon brandy brew buttermilk cappuccino
     champagne chardonnay cider cocktail coffee cognac coke cola cordial decaf drink espresso gin
     juice kombucha lager latte lemonade liqueur liquor macchiato margarita martini mead merlot milk
     milkshake mocha mojito nightcap prosecco refreshment ros\u00e9 rum sangria scotch shandy sherry
     smoothie soda stout tea tequila tonic vermouth vodka whiskey whisky wine").

:- nouns([liquid],
    "acetone acid adhesive ammonia antifreeze biofuel bleach brine cologne conditioner coolant crude
     deodorant detergent diesel disinfectant dye effluent emulsion ethanol fluid fuel gasoline glue
     grease groundwater herbicide ink insecticide kerosene lacquer lava liquid lubricant methanol
     moisture mouthwash nectar oil paint perfume pesticide petrol petroleum poison primer rainwater
     resin runoff sanitiser sanitizer sap seawater sewage shampoo slurry solvent spray turpentine
     varnish venom wastewater").
:- nouns([liquid, drink, waters], "water").
:- nouns([liquid, idea], "solution").

:- nouns([substance],
    "acrylic additive aerosol air alloy aluminium aluminum amber ammunition argon arsenic asbestos
     ash asphalt atom bedding bitumen brass brick bronze caffeine calcium canvas carbon cardboard
     cashmere catalyst cellulose cement ceramic chalk charcoal chemical chipboard chlorine
     cholesterol chrome chromium clay cloth coal cobalt compost compound concrete confetti
     contaminant copper corduroy cork cosmetic cotton crystal debris denim dioxide dirt dung dust
     dynamite ebony electron element emission enamel exhaust explosive fabric felt fertiliser
     fertilizer fiber fiberglass fibre fibreglass firewood flannel flint fluoride foam foil fume
     garbage gas gel glitter glucose gold granite graphite gravel grime grit grout gunpowder gypsum
     hardwood helium hemp hydrogen ice insulation iodine ion isotope ivory jade lace laminate latex
     leather limestone linen linoleum lint lipstick lithium litter lumber magma magnesium makeup
     manure marble mascara material mercury metal methane mildew mineral mixture moisturiser
     moisturizer molecule monoxide mortar mud mulch neon neutron nickel nicotine nitrate nitrogen
     nylon obsidian ore oxide oxygen ozone packaging paraffin parchment particle paste peat pewter
     phosphate phosphorus photon pigment plaster plasterboard plastic platinum plutonium plywood
     pollutant pollution polyester polymer polystyrene polythene porcelain potassium powder
     preservative propane proton pulp putty quartz radon reagent refuse residue rubber rubbish
     rubble rust sand sandpaper sandstone satin sawdust scrap sealant sediment shale silicon
     silicone silk silt silver slate slime sludge slush smog smoke soap sodium soil solder soot
     steam steel stone stucco stuff styrofoam substance suede sulfur sulphur sunscreen tar tarmac
     textile timber titanium tobacco toner toothpaste topsoil toxin trash tungsten tweed twine
     uranium vapor vapour velvet veneer vinyl wallpaper waste wax wicker wool wreckage yarn zinc").
:- nouns([substance, person, part, role], "lead").
:- nouns([substance, body], "tissue").
:- nouns([substance, container], "glass tin").
:- nouns([substance, machine], "iron").
:- nouns([substance, land], "earth wood").
:- nouns([substance, document], "paper").

:- nouns([medicine],
    "acetaminophen adrenaline amoxicillin anaesthetic analgesic anesthetic antacid antibiotic
     anticoagulant antidepressant antidote antifungal antihistamine antipsychotic antiseptic
     antiviral aspirin balm bandage blocker booster cannabis capsule cocaine codeine contraceptive
     decongestant diuretic drug heroin ibuprofen inhaler inhibitor insulin laxative lotion lozenge
     marijuana medication metformin morphine narcotic ointment opioid opium painkiller paracetamol
     penicillin pharmaceutical pill placebo potion probiotic remedy sedative serum statin steroid
     stimulant supplement suppository tranquilizer tranquilliser vaccine vitamin warfarin").
:- nouns([medicine, task], "chemotherapy cure injection jab therapy treatment").
:- nouns([medicine, measure], "dose").
:- nouns([medicine, field], "medicine").
