:- module(english_proper_names,
          [name_sort/2, name_kinds/2, doubtful_name/1, firm_name/1, usual_gender/2]).
:- use_module(redraft(morphology/word_lists)).
:- autoload(noun_kinds, [kind_is_a/2, noun_kinds/2]).
:- autoload(library(lists), [append/3, last/2, member/2]).

/** <module> Which English names are people's

The words of a name go in, in lower case, and its sort comes out: name_sort([acme, ltd], thing).
A sort is `masculine`, `feminine`, `person` (of either gender), `thing` or `unknown`.
*/

%!  name_sort(+Words:list, -Sort) is det.
%
%   A first name shows that it is a person's, but is no proof of a gender.

name_sort(Words, Sort) :-
    (   Words = [First, _|_], title(First, Titled), \+ company(Words), \+ called_after(Words)
    ->  Sort = Titled
    ;   name_kinds(Words, [Usual|_])
    ->  ( Usual == person -> Sort = person ; Sort = thing )
    ;   Sort = unknown
    ).

%!  name_kinds(+Words:list, -Kinds:list) is semidet.
%
%   Kinds are those of noun_kinds.pl. It fails where the name may be anyone's or anything's.

name_kinds(Words, Kinds) :-
    Words = [First|Others],
    last(Words, Last),
    (   company(Words)
    ->  Kinds = [group]
    ;   brand(First)
    ->  Kinds = [group, software, goods]
    ;   ( Others \== [], title(First, _) ; first_name(First) ), \+ called_after(Words)
    ->  Kinds = [person]
    ;   append(_, [Noun, Number|_], Words), number_word(Number)
    ->  ( noun_kinds(Noun, Own) -> Kinds = Own ; thing_kinds(Kinds) )
    ;   % "The Duke of York" may be a pub.
        ( append(_, [Noun, of|_], Words) -> true ; First == the, Noun = Last ),
        noun_kinds(Noun, Own)
    ->  Own \= [person|_],
        ( naming_noun(Noun, _) -> Kinds = Own ; thing_kinds(Kinds) )
    ;   Others == []
    ->  once(( proper_thing(First) ; also_a_persons(First) ; number_word(First) )),
        thing_kinds(Kinds)
    ;   naming_noun(Last, Own)
    ->  Kinds = Own
    ;   once(( First == the ; place_opener(First) ; naming_noun(First, _)
             ; proper_thing(Last), \+ surname(Last) )),
        thing_kinds(Kinds)
    ).

% "Grace Hospital" and "Ann Lee Prize Fund", but a short noun after a first name may be a surname.
called_after([_|Words]) :-
    last(Words, Last),
    naming_noun(Last, [Usual|_]),
    ( Words = [_, _|_] ; Usual == venue ; atom_length(Last, Length), Length >= 7 ),
    !.

% A place's name is also that of its team, its people and much that is called after it.
thing_kinds([place, group, object, content, event, abstract]).

% It says what the name is of, as in "Riverside Stadium". "Hall" and "Hill" may be surnames.
naming_noun(Noun, Kinds) :-
    \+ surname(Noun),
    noun_kinds(Noun, Kinds),
    Kinds = [Usual|_],
    (   memberchk(Usual, [ contest, document, group, journey, machine, meeting, plan, software,
                           task, vehicle, weather ])
    ;   kind_is_a(Usual, place)
    ),
    !.

%!  doubtful_name(+Words:list) is semidet.
%
%   Though it is usually a thing's, people bear it too: "Paris", "Red Adair", "The Edge".

doubtful_name(Words) :-
    \+ firm_name(Words),
    (   Words = [Only]
    ->  also_a_persons(Only)
    ;   last(Words, Last),
        \+ ( number_word(Last) ; proper_thing(Last) ; naming_noun(Last, _) )
    ).

%!  firm_name(+Words:list) is semidet.

firm_name([First|Others]) :-
    ( brand(First) -> true ; company([First|Others]) ).

company(Words) :-
    last(Words, Last),
    company_ending(Last).

% "214", "#7731" and "4B", but not "2Pac" or "99problems".
number_word(Word) :-
    atom_codes(Word, [First|Codes]),
    (   First == 0'#
    ->  true
    ;   code_type(First, digit),
        \+ ( append(_, [A, B, C|_], Codes),
             forall(member(Code, [A, B, C]), code_type(Code, lower)) )
    ).

title(Word, masculine) :- memberchk(Word, [mr, sir, lord]), !.
title(Word, feminine) :- memberchk(Word, [mrs, ms, miss, dame, lady]), !.
title(Word, person) :- rank(Word).

first_name(Word) :-
    ( usual_gender(Word, _) -> true ; anyones_name(Word) ).

%!  usual_gender(+FirstName, -Gender) is semidet.
%
%   Enough to know that no reader takes "she" for Bob, but not to call him "he".

usual_gender(Word, Gender) :-
    ( womans_name(Word) -> Gender = feminine ; mans_name(Word), Gender = masculine ).

:- word_list(rank,
    "aunt capt captain chancellor cllr coach col colonel constable councillor detective doctor dr
     gov governor inspector judge lieutenant lt mayor minister mx nurse officer pastor president
     prof professor rabbi rev reverend senator sergeant sgt uncle").
:- word_list(company_ending,
    "ag bv co corp corporation fc gmbh holdings inc incorporated limited llc llp ltd nv plc
     united").
:- word_list(place_opener,
    "blue buenos cape central east eastern fort golden grand greater green hong hotel kuala lake las
     los lower mount national new north northern old puerto red royal san sao saudi south southern
     sri s\u00e3o tel united upper west western").

% Words for places, groups and the like that are surnames or first names too.
:- word_list(surname,
    "abbey alley arcade arch archer bank banks bar barge barn barracks barrow base bath bay beach
     bell bergen berlin bill board bond book booth borough branch brand breeze bridge bridges
     bristol brook brooks burrow burrows camp car card carr case castle cave chamber chambers chapel
     charter christmas church cliff close cloud coast cotton court courts cove craft crew croft
     cross dale deed dell den derby dock downs drive east easter england english estate fair field
     fields firth flag fleet flood fog force ford forest fort fountain france french friday frost
     gale garden garrison gate gates german glade glasgow glen grange grove guild gully hail hall
     hamlet harbour haven heath hill hills home homes house hunt ireland jet kitchen lake lancaster
     land lane law laws lima lodge loft love lyon mall manor march marsh mead meadow meadows mill
     mills mist moat monday moor moore mount north ocean orchard oxford page palace parish park
     parks pike pitt place plant pond pool port post press race rain rainbow rest ridge river rivers
     road roads rock rome rule sands school scotland sea service sheffield ship shore shores sky
     snow south spain spring springs square stable stall storm street streets summit sunday swamp
     tempest temple thunder tower towers town towns trail train vale valencia van villa wagon wales
     ward waters way weir well wellington wells welsh west will wind wood woods yard york").

:- word_list(brand,
    "accenture acme adidas adobe airbnb airbus aldi alibaba allianz amazon apple asda atlassian audi
     aws azure barclays bbc bmw boeing bosch canva chrome cisco cloudflare contoso costco datadog
     deliveroo deloitte dhl docker dropbox easyjet ebay emirates etsy excel exxon facebook fedex
     figma firefox fujitsu github gitlab globex gmail google honda hsbc huawei hubspot hyundai ibm
     ikea initech instagram intel ios ipad iphone jira kpmg kubernetes lego lenovo lidl linkedin
     lufthansa lyft macos maersk mailchimp mastercard mazda microsoft mitsubishi moderna mozilla
     mysql nasa nato nestle nestl\u00e9 netflix nhs nike nintendo nissan nokia novartis nvidia okta
     openai oracle panasonic paypal pepsi peugeot pfizer pinterest playstation postgres postgresql
     qantas qualcomm reddit redis renault reuters ryanair sainsbury's salesforce samsung santander
     shell shopify siemens skype slack snapchat sony spacex spotify starbucks stripe subaru tesco
     tiktok toshiba toyota trello twilio twitter uber ubuntu unesco unicef unilever ups verizon visa
     vodafone volkswagen volvo walmart whatsapp wikipedia windows wordpress xbox xerox xiaomi
     youtube zendesk zoom").

% Places, languages and days whose names no person is likely to bear.
:- word_list(proper_thing,
    "aberdeen abuja accra afghanistan africa alabama alaska albania albuquerque algeria algiers alps
     america amman amsterdam anchorage andalusia andes andorra android angola ankara antarctica
     antwerp arabic arctic argentina arizona arkansas armenia athens atlanta atlantic auckland
     australia austria azerbaijan baghdad bahamas bahrain baku bali baltimore bangalore bangkok
     bangladesh barbados barcelona basel bavaria beijing beirut belarus belfast belgium belgrade
     belize bengali bengaluru benin bergen berlin bermuda bern bhutan bilbao birmingham bitcoin
     bluetooth bogot\u00e1 bogota bolivia bologna bonn bordeaux borneo bosnia botswana bradford
     brasilia bratislava brazil bremen brighton brisbane bristol britain brno bruges brunei brussels
     bucharest budapest bulgaria burundi cairo calgary california cambodia cambridge cameroon canada
     canberra cannes canterbury caracas cardiff caribbean casablanca catalonia chennai chicago chile
     china chinese christchurch christmas cincinnati cobol cologne colombia colombo colorado congo
     connecticut copenhagen cork cornwall corsica coventry crete croatia css cuba cyprus czech
     czechia d\u00fcsseldorf dakar damascus danish danube debian december delaware delhi denmark
     derby detroit dhaka diwali django doha dortmund dover dresden dubai dublin dubrovnik dundee
     durban dusseldorf dutch easter ecuador edinburgh edmonton egypt eindhoven england english
     eritrea essen essex estonia ethiopia eu europe everest exeter february fiji finland finnish
     florida fortran france frankfurt french friday gabon galway gambia gatwick gdansk genoa german
     germany ghana ghent gibraltar glasgow golang gothenburg granada graz greece greek greenland
     grenoble guangzhou guatemala guyana haiti halifax halloween hamburg hanoi hanover hanukkah
     harare haskell havana hawaii heathrow hebrew heidelberg helsinki himalayas hindi hiroshima
     hollywood honduras honolulu html hungary hyderabad ibiza iceland idaho illinois indianapolis
     indonesia innsbruck inverness iowa iran iraq ireland irish islamabad istanbul italian italy
     jakarta jamaica january japan japanese javascript jerusalem johannesburg july kabul kampala
     kansas karachi kathmandu kazakhstan kentucky khartoum kiev kigali kinshasa kolkata korea korean
     kosovo kotlin krak\u00f3w krakow kuwait kyiv kyoto lagos lahore lancaster laos latin latvia
     lausanne lebanon leeds leicester leipzig liberia libya lille lima limerick linux linz lisbon
     lithuania liverpool ljubljana louisiana luxembourg lyon macau madagascar madeira madrid maine
     majorca malaga malawi malaysia maldives mali mallorca malm\u00f6 malmo malta manchester
     mandarin manhattan manila marrakesh marseille maryland massachusetts mauritius mediterranean
     melbourne mexico miami michigan milwaukee minneapolis minnesota minsk mississippi missouri
     moldova monaco monday mongodb mongolia montenegro montevideo montreal morocco moscow mozambique
     mumbai munich myanmar nairobi namibia nantes naples nashville nebraska nepal netherlands nevada
     newcastle nginx nicaragua niger nigeria nile normandy norway norwegian norwich nottingham
     november numpy nuremberg oakland october ohio oklahoma omaha oman ontario oregon osaka oslo
     ottawa outlook oxford pacific pakistan palermo palestine panama paraguay passover patagonia
     pennsylvania perth peru philadelphia philippines photoshop php pisa pittsburgh plymouth poland
     polish portland porto portsmouth portugal portuguese powerpoint prague pretoria prolog provence
     pune python pytorch qatar quebec queensland quito ramadan reykjavik rhine riga riyadh romania
     rome rotterdam russia russian rwanda sacramento sahara salzburg samoa sarajevo sardinia
     saturday scandinavia scotland seattle senegal seoul september serbia seville shanghai sheffield
     shenzhen siberia sicily singapore slovakia slovenia somalia southampton spain spanish sql
     sqlite stockholm strasbourg stuttgart sudan sumatra sunday sussex swahili swansea sweden
     swedish switzerland syria taipei taiwan tallinn tampa tampere tanzania tasmania tbilisi tehran
     tenerife tennessee tensorflow terraform texas thai thailand thames thanksgiving thursday tibet
     togo tokyo toronto toulouse troms\u00f8 trondheim tucson tuesday tunis tunisia turin turkey
     turkish turku tuscany typescript uae uganda uk ukraine unix uppsala urdu uruguay usa utah
     utrecht uzbekistan valencia vancouver venezuela venice vermont verona vienna vietnam vietnamese
     vilnius wales warsaw wednesday wellington welsh winnipeg wisconsin wyoming yemen yokohama york
     yorkshire z\u00fcrich zagreb zambia zanzibar zimbabwe zurich").

:- word_list(also_a_persons,
    "alexandria asia aspen boston brooklyn cleveland dallas dayton dell denver disney ford geneva
     holland houston india indiana israel java jersey jupiter kenya kingston london mars memphis
     milan montana orlando paris phoenix rio salem santiago saturn shannon siena sydney tesla
     washington").

:- word_list(womans_name,
    "abigail ada adriana agnes aiko aisha alexandra alice alicia alison amanda amara amelia amina
     amira amy ana ananya angela anita anja ann anna anne annie anya astrid audrey ava ayesha
     barbara beatrice beatriz becky bella beth betty bianca brenda bridget camila carla carmen carol
     caroline carolyn catherine cathy cecilia charlotte chiara chloe christina christine cindy
     claire clara claudia cynthia daisy daniela daphne debbie deborah deepa denise diana diane donna
     dora doris dorothy edith eleanor elena elif elisa eliza elizabeth ella ellen ellie elsa emilia
     emily emma erica erika erin esther eva eve evelyn farah fatima fiona frances francesca freya
     frida gabriela gemma gina giulia gloria grace greta gwen hana hanna hannah harriet heather
     heidi helen helena helga hilda holly ida imani ines ingrid in\u00e9s irene irina iris isabel
     isabella isabelle isla ivy jacqueline jane janet janice jasmine jennifer jenny jess jessica
     jill joan joanna joanne josephine joyce judith judy julia julie juliet kara karen karin kate
     katherine kathleen kathryn kathy katie katya kavya keiko kirsten lara laura lauren layla leah
     leila lena lila lily lina linda lisa liz lola lorna louise lucia lucy luc\u00eda luisa lydia
     mabel maggie mara margaret maria mariam marie marina marion marta martha mary maryam mar\u00eda
     maya megan mei melanie melissa mia michelle mila mina miriam molly mona monica nadia nancy
     naomi natalia natalie natasha neha nia nicole nina nora norah olga olivia pam pamela patricia
     paula pauline penny petra phoebe pooja priya rachel rebecca rita roberta rosa rosie ruth sabine
     sakura sally salma samantha samira sandra sara sarah sharon sheila shirley silvia simone sofia
     sonia sophia sophie stella stephanie sue susan suzanne svetlana sylvia tamara tanya tara teresa
     tess tessa theresa tina ursula valentina valerie vanessa vera veronica vicky wendy xenia yara
     yasmin yoko yvonne zainab zara zoe zo\u00eb").

:- word_list(mans_name,
    "aaron abdul abe adam adrian ahmad ahmed aidan alan albert alberto alejandro alexander alfred
     amir amit anders andre andreas andrei andrew andr\u00e9s anthony anton antonio arjun arnold
     arthur barry ben benjamin bernard bill bjorn bob boris brad brandon brendan brian bruce bruno
     caleb callum carl carlos charles chidi christopher colin connor craig dan daniel darren dave
     david dennis derek diego dmitri dominic donald doug douglas duncan ed eddie edgar eduardo
     edward eli elias elijah emeka emil emmanuel enrique eric erik ernest ethan eugene evan felipe
     felix fernando finn francisco frank fred frederick gabriel gareth gary gavin geoff george
     gerald giovanni gordon graham greg gregory gustav hamza hans harold harry hassan hector henrik
     henry hiroshi howard hugh hugo hussein ian ibrahim igor imran isaac ivan ivo jack jacob jake
     jamal james jason javier jeff jeffrey jeremy jerry jim jimmy joe joel johan john johnny jon
     jonas jonathan jorge jose joseph josh joshua jos\u00e9 juan julian justin karim karl keith ken
     kenji kenneth kevin khalid klaus kofi kurt kwame kyle larry lars lawrence leo leon leonard
     lewis liam lorenzo louis luca lucas luis lukas luke malcolm malik manuel marco marcus mario
     mark martin mateo matt matteo matthew maurice mehmet michael miguel mike mohamed mohammed
     muhammad mustafa nathan neil nicholas nick nigel nikhil nikolai nils noah olaf oleg oliver omar
     oscar otto owen pablo paolo patrick paul pavel pedro pete peter phil philip pierre rafael rahul
     raj rajesh ralph ravi ray raymond ricardo richard rick rob robert roberto rodrigo roger rohan
     ron ronald ross roy russell ryan samir samuel sanjay scott sean sebastian sergei sergio seth
     simon stanley stefan stephen steve steven stuart sven takeshi tariq ted theo theodore thomas
     tim timothy tobias toby todd tom tomas tommy tom\u00e1s tony travis trevor victor vikram viktor
     vincent vladimir walter wayne will william xavier youssef yusuf zach zachary").

:- word_list(anyones_name,
    "addison al alex ali andrea andy ari ashley avery bailey blair bo cameron carey casey charlie
     chen chris cy dana drew ellis frankie jackie jamie jan jean jesse jo jody kai kelly kerry kim
     kiran lee leslie li lou max mel min morgan nicky noor pat quinn reese ren riley robin rory
     rowan sam sasha stacy taylor terry toni tracy val wei xin yan yuki").
