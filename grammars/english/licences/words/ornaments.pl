:- module(english_ornaments,
          [ delighting_adjective/1, approving_adjective/1, fresh_adjective/1, period_adjective/1,
            choosing_verb/1, admitting_verb/1, arriving_verb/1, ready_word/1, outside_adverb/1,
            easing_adverb/1, describing_adverb/1, idle_phrase/1, channel/1, errand/1,
            placing_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(library(lists), [member/2, permutation/2, selectchk/3, subtract/3]).

/** <module> English words that colour a claim and do not narrow it

Each predicate is semidet and takes a word in lower case, or the sorted words of a phrase without
its articles: delighting_adjective(lovely) and channel([by, phone]) hold.
*/

% It shows the writer's delight, and picks out no class of things.
:- word_list(delighting_adjective,
    "adorable airy amazing appetising appetizing aromatic assorted awesome beautiful blissful
     breathtaking captivating charming chic colorful colourful cosy cozy crispy crunchy cute
     dazzling delectable delicious delightful dreamy elegant enchanting enjoyable enticing exciting
     exquisite eye-catching fabulous fantastic fascinating flavorful flavourful fluffy fragrant fun
     glorious gorgeous gripping handy hearty heavenly helpful idyllic impressive incredible
     indulgent inspiring intriguing inviting irresistible juicy lovely luscious lush luxurious
     magical magnificent majestic marvellous marvelous memorable moreish mouth-watering
     mouthwatering nifty picturesque pleasant pretty quaint radiant refreshing relaxing scenic
     scrumptious sensational silky sleek snug soothing spectacular splendid stunning stylish
     succulent sumptuous superb tasty tempting terrific thrilling timeless unforgettable useful
     velvety vibrant well-kept wonderful yummy zesty").

% It could be a condition ("friendly dogs are welcome"), but only praises what is one's own.
:- word_list(approving_adjective,
    "acclaimed amiable attentive beloved brave brilliant capable caring cheerful clever comfortable
     comfy courteous dear dependable devoted durable esteemed excellent expert famous friendly
     generous gifted great handsome hard-working hardworking iconic innovative intuitive kind
     knowledgeable legendary lively passionate precious remarkable renowned roomy rugged skilful
     skillful spacious sturdy talented thoughtful tireless trusty valuable valued versatile
     welcoming").

:- word_list(fresh_adjective, "attached brand-new enclosed latest new newest recent requested").
:- word_list(period_adjective, "annual daily hourly monthly nightly quarterly weekly yearly").

% Its object says which are wanted, so that even praise narrows it.
:- word_list(choosing_verb,
    "admire adore appreciate attract choose demand deserve expect favor favour flag honor honour
     keep like love need pick prefer prize recommend require retain reward seek select value").

% What follows it completes it: "stay online".
:- word_list(placing_verb, "be bring come get go keep leave move place put remain set stay take").

:- word_list(admitting_verb, "accept admit allow permit").
:- word_list(arriving_verb, "arrive come get land receive save").
:- word_list(ready_word, "available here live ready").

% It comments on the whole statement, negation and all.
:- word_list(outside_adverb,
    "actually admittedly alas already fortunately however incidentally luckily nevertheless
     nonetheless please regrettably sadly thankfully therefore unfortunately unluckily
     unsurprisingly").

% After "can", it sets no terms.
:- word_list(easing_adverb,
    "also always anytime anywhere conveniently directly easily effortlessly even immediately
     instantly now quickly readily seamlessly securely simply still").

% Adverbs of manner that have no role in adverbs.pl. The deed is done all the same.
:- word_list(describing_adverb,
    "ably abundantly adeptly amicably amply artfully assiduously authentically blissfully brightly
     capably charmingly cheerily cleverly closely coarsely collaboratively compactly comprehensively
     concurrently cordially cosily cozily crisply daintily dazzlingly deftly delicately deliciously
     delightfully densely dependably devotedly dimly distinctly durably dynamically elaborately
     energetically ethically exceptionally excitingly exhaustively explicitly exquisitely fabulously
     faintly fearlessly feverishly finely flexibly forcefully freshly gloriously gorgeously handily
     handsomely harmoniously heroically imaginatively individually ingeniously intelligently
     intensely intensively interactively intricately intuitively invitingly joyously keenly lavishly
     liberally loosely loyally lushly luxuriously majestically marvellously marvelously masterfully
     memorably mightily mildly nimbly optimally organically painstakingly plainly pleasantly
     plentifully powerfully prettily proactively productively prominently radiantly resolutely
     richly rigorously robustly scrupulously sensibly sensitively serenely sleekly smartly solidly
     spectacularly strikingly stunningly sturdily stylishly subtly succinctly sustainably tastefully
     thickly thinly transparently triumphantly uniformly valiantly vibrantly wholeheartedly
     zealously").

%!  idle_phrase(+Words:list) is semidet.
%
%   It says how soon or how well, and never in which cases.

idle_phrase(Words) :-
    Words \= [_, _, _, _|_],
    forall(member(Word, Words), atom(Word)),
    permutation(Words, Ordered),
    atomic_list_concat(Ordered, +, Phrase),
    idle(Phrase),
    !.

:- word_list(idle,
    "as+always as+expected as+planned as+possible+soon as+promised as+requested as+scheduled
     as+usual at+any+time at+last in+batches in+minutes in+moments in+no+time in+seconds
     in+small+batches in+style right+away straight+away to+perfection with+ease with+love
     with+pleasure with+pride").

%!  channel(+Words:list) is semidet.
%
%   It names one way to reach a service.

channel([online]) :-
    !.
channel(Words) :-
    selectchk(by, Words, [Means]),
    medium(Means),
    !.
channel(Words) :-
    member(Preposition, [at, from, in, on, through, via]),
    selectchk(Preposition, Words, Others),
    subtract(Others, [our, your], [Noun]),
    outlet(Noun),
    !.

:- word_list(medium, "card chat email mail phone post sms telephone text").
:- word_list(outlet, "app dashboard portal settings website").

%!  errand(+Words:list) is semidet.
%
%   It says what the reader would come for: "for more details".

errand(Words) :-
    selectchk(for, Words, Others),
    member(Noun, Others),
    errand_noun(Noun),
    forall(member(Word, Others), ( Word == Noun ; memberchk(Word, [full, further, more]) )).

:- word_list(errand_noun,
    "collection details directions download info information inspiration instructions pickup review
     tips updates").
