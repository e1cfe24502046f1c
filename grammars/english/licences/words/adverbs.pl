:- module(english_adverbs, [adverb_role/2]).
:- use_module(redraft(morphology/word_lists)).

:- discontiguous adverb_role/2.

/** <module> What an English adverb says of a clause

For example, adverb_role(sound, loudly) holds. An adverb that comments on the statement ("sadly",
"probably") or relates its participants ("together") is in no list.
*/

%!  adverb_role(?Role, ?Adverb) is nondet.
%
%   An Adverb has a Role for each of its senses.

:- word_list(adverb_role(moment),
    "currently eventually finally initially lately meanwhile next now nowadays originally overnight
     presently previously recently shortly soon suddenly today tomorrow tonight yesterday").

% It counts from the event before.
:- word_list(adverb_role(sequel), "afterward afterwards later subsequently then thereafter").

:- word_list(adverb_role(duration),
    "briefly constantly continually continuously endlessly forever incessantly indefinitely long
     momentarily non-stop nonstop overnight permanently temporarily year-round").

:- word_list(adverb_role(habit),
    "always annually biannually biweekly commonly daily fortnightly frequently generally habitually
     hourly monthly nightly normally often periodically quarterly regularly routinely typically
     usually weekly yearly").

:- word_list(adverb_role(frequency),
    "infrequently intermittently never occasionally once rarely repeatedly seasonally seldom
     sometimes sporadically thrice twice").

:- word_list(adverb_role(repetition), "afresh again anew").

:- word_list(adverb_role(place),
    "aboard abroad alongside ashore backstage behind below domestically downstairs downtown
     elsewhere everywhere globally here indoors inside internationally locally nationally nationwide
     nearby offline offshore offsite online onshore onsite onstage outdoors outside overhead
     overseas regionally remotely there underfoot underground underneath underwater upstairs
     worldwide").

% After a verb of motion, most adverbs of place are goals too.
:- word_list(adverb_role(goal),
    "ahead apart aside away back backward backwards clockwise down downhill downstream downward
     downwards east eastward eastwards forth forward forwards home homeward inland inward inwards
     left north northeast northward northwards northwest off onward onwards out outward outwards
     right sideways south southeast southward southwards southwest up uphill upstream upward upwards
     west westward westwards").

:- word_list(adverb_role(rank),
    "eighth fifth first fourth last ninth second seventh sixth tenth third").

% Any event may happen so.
:- word_list(adverb_role(manner),
    "abruptly accidentally awkwardly briefly briskly cheaply cleanly dangerously directly early
     easily effortlessly evenly fast freely gently gradually hard harmlessly illegally immediately
     inadvertently instantly late legally lightly mechanically mysteriously naturally noiselessly
     painfully painlessly peacefully prematurely promptly punctually quickly quietly randomly
     rapidly readily reliably seamlessly silently slowly smoothly speedily spontaneously steadily
     swiftly unevenly unexpectedly violently visibly wildly").

% It needs someone who means to act.
:- word_list(adverb_role(attitude),
    "absently actively affectionately aggressively angrily anonymously anxiously apologetically
     attentively bitterly blindly bluntly boldly bravely brutally calmly candidly carefully
     carelessly casually cautiously cheerfully coldly confidently conscientiously coolly
     courageously courteously cruelly curtly decisively defiantly deliberately desperately
     diligently discreetly dutifully eagerly earnestly emphatically enthusiastically excitedly
     faithfully fiercely firmly fondly foolishly formally frantically furiously generously gladly
     gleefully gracefully graciously gratefully greedily grimly happily harshly hastily heartily
     hesitantly humbly hungrily hurriedly impatiently impulsively innocently intentionally jokingly
     joyfully kindly lazily lovingly manually meekly merrily methodically meticulously modestly
     nervously obediently openly passionately personally playfully politely privately proudly
     publicly purposefully recklessly reluctantly respectfully responsibly rudely ruthlessly
     sarcastically secretly sheepishly shyly sincerely solemnly sternly stubbornly suspiciously
     sweetly sympathetically systematically tactfully tearfully tenderly thoughtfully timidly
     truthfully unanimously urgently vigorously voluntarily warily warmly wearily willingly
     wisely").

% It needs something that is meant to happen, though no one need act.
:- word_list(adverb_role(design),
    "automatically digitally electronically safely securely successfully wirelessly").

:- word_list(adverb_role(company), "alone single-handed single-handedly unaided unassisted").

% It says how well something is done.
:- word_list(adverb_role(skill),
    "accurately adequately admirably badly beautifully brilliantly clearly clumsily comfortably
     competently concisely consistently convincingly correctly creatively effectively efficiently
     elegantly eloquently excellently expertly faultlessly flawlessly fluently impressively
     incorrectly legibly magnificently neatly nicely perfectly poorly precisely professionally
     properly satisfactorily skilfully skillfully sloppily snugly splendidly superbly thoroughly
     tidily tightly vividly well wonderfully wrongly").

% It needs something that goes on.
:- word_list(adverb_role(endurance),
    "aimlessly busily ceaselessly doggedly fitfully idly intently patiently persistently
     relentlessly restlessly soundly tirelessly uncontrollably").

:- word_list(adverb_role(sound),
    "aloud audibly deafeningly hoarsely loudly noisily shrilly softly").

:- word_list(adverb_role(degree),
    "appreciably badly considerably deeply dramatically drastically enormously exponentially
     fractionally further greatly heavily hugely marginally markedly massively moderately modestly
     noticeably profusely radically severely sharply significantly slightly somewhat steeply
     strongly substantially tremendously vastly").

:- word_list(adverb_role(path), "extensively far widely").
