:- module(english_noun_classes, [unchanging/1, plural_only/1, uncountable/1, false_ending/1]).

/** <module> Nouns whose number their spelling does not show */

:- use_module(letters, [ends_with/2]).
:- use_module('../word_lists').

%!  unchanging(+Noun) is semidet.
%
%   Noun has no separate plural.

unchanging(Noun) :- invariant(Noun), !.
unchanging(Noun) :- plural_only(Noun), !.
unchanging(Noun) :- uncountable(Noun).

%   The plural is the singular: "one sheep", "two sheep".

:- word_list(invariant,
    "aircraft barracks bison carp chassis cod corps crossroads deer elk gallows grouse haddock
     halibut headquarters hertz hovercraft kilohertz megahertz gigahertz mackerel means moose
     offspring plaice reindeer rendezvous salmon samurai series sheep spacecraft species squid
     swine trout tuna watercraft yen yuan terahertz horsepower lux baht renminbi siemens
     biceps triceps forceps gasworks innings ironworks mews shambles steelworks subspecies
     waterworks miniseries").

%!  plural_only(+Noun) is semidet.
%
%   Takes a plural verb, and has no singular in that sense.

:- word_list(plural_only,
    "belongings binoculars cattle clothes congratulations earnings eyeglasses glasses goggles
     goods groceries headphones jeans leggings odds outskirts overalls pajamas pants personnel
     pliers police premises proceeds pyjamas remains riches savings scissors shears shorts
     sunglasses surroundings thanks tights tongs trousers tweezers underpants valuables vermin").

%!  uncountable(+Noun) is semidet.
%
%   Nearly never counted. Nouns with an everyday countable sense ("a coffee",
%   "a paper") are left out.

:- word_list(uncountable,
    "advice applause athletics baggage beef bread butter cash chaos chess clothing courage
     cutlery data dirt dust economics electricity equipment evidence feedback firmware flour
     foliage footage fun furniture garbage gasoline gravel happiness hardware health homework
     honesty housework hydrogen information jewellery jewelry knowledge laughter legislation
     leisure lightning livestock luck luggage machinery malware mathematics measles merchandise
     metadata milk money mud music news nitrogen nonsense oxygen patience petrol physics
     poetry pollution pork poverty progress rainfall research rice rubbish scenery sewage
     software spaghetti stationery steam sunlight sunshine thunder traffic transportation trash
     underwear vandalism violence warmth wealth weather wheat wildlife wisdom
     billiards diabetes herpes mumps rabies rickets scabies
     asbestos bathos biogas christmas eros ethos kudos mythos pathos sassafras").

%!  false_ending(+Word) is semidet.
%
%   Ends like "man", "men" or "mice" by accident, or is no kind of what it ends in: "sabretooth".

false_ending(Word) :-
    (   accidental(Word)
    ->  true
    ;   ends_with(Word, [ cimen, umen, gimen, abdomen, dolmen, foramen, nomen, stamen, clamen,
                          human, shaman, talisman ])
    ).

:- word_list(accidental,
    "amen bigfoot bluetooth brahman caiman carmen cayman coltsfoot doberman dolman german gravamen
     houndstooth hymen norman omen ottoman pullman pumice ramen roman sabertooth sabretooth semen
     walkman yemen").
