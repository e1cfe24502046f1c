:- module(english_effects, [effect_verb/1, reaction_verb/1, verdict_on_an_event/1]).
:- use_module(redraft(morphology/word_lists)).

/** <module> What English says of an event as readily as of a thing

After "Ann dropped the vase", the "it" of "It woke Bob" or "It was an accident" is the dropping.
Each predicate is semidet and takes a base form in lower case.
*/

:- word_list(effect_verb,
    "affect alarm alienate allow amaze amuse anger annoy appal appall astonish astound avert baffle
     bankrupt benefit bother cause cheer complicate compromise concern confuse convince cripple
     delay delight depress derail devastate disappoint discourage discredit disgust dismay displease
     disrupt distress disturb doom embarrass enable encourage endanger enrage ensure exasperate
     excite exhaust force frighten frustrate hamper harm help hinder horrify humiliate hurt impress
     infuriate inspire invalidate irritate jeopardise jeopardize lead mean offend outrage please
     prevent prompt provoke puzzle reassure relieve result ruin sadden scare shock solve spark spoil
     stall startle stun surprise tarnish terrify thrill thwart trigger trouble undermine unsettle
     upset violate void wake weaken worry worsen").

% Its object may be a deed: "We welcomed it".
:- word_list(reaction_verb,
    "accept acknowledge admire admit allow announce applaud appreciate approve attack authorise
     authorize back celebrate challenge condemn condone confirm contest cover criticise criticize
     defend denounce deny deplore discuss dislike dispute document doubt endorse enjoy excuse expect
     explain film forbid foresee forget forgive hail hate hear ignore investigate justify lament
     like love mention notice observe oppose overlook photograph praise predict prevent probe
     protest question record regret remember report resent review see slam support suspect tolerate
     understand watch welcome witness").

:- word_list(verdict_on_an_event,
    "accident accidental advisable awkward blunder brave careless coincidence compulsory crime cruel
     dangerous deliberate difficult easy embarrassing error essential exhausting foolish forbidden
     gamble hazardous illegal important impossible inevitable intentional mandatory miracle mistake
     necessary optional ordeal oversight painful pity pointless premature reckless relief risky rude
     shame shock struggle stupid surprise tedious time-consuming tiring tricky unavoidable
     unexpected unfair unfortunate unlawful unnecessary unwise urgent vital wise worthwhile wrong").
