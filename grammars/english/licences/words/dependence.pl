:- module(english_dependence,
          [ qualifying_word/1, conditional_word/1, reversing_word/1, reversing_verb/1,
            reporting_verb/1, joint_word/1, restricting_word/1, ranking_word/1, backward_word/1,
            backward_pronoun/1, backward_determiner/1, unreferring_word/1, pointing_determiner/1,
            scene_preposition/1, locating_verb/1, impersonal_verb/1, article/1, addressee/1,
            permitting_modal/1, possessive_determiner/1, varying_word/1,
            linking_word/1, personal_word/1, contrasting_word/1, elliptical_word/1,
            threshold_preposition/1, answering_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- autoload(library(lists), [member/2]).

/** <module> English words on which the sense of other words depends

Each predicate is semidet and takes one word in lower case: qualifying_word(allegedly) holds.
*/

% Without it, the text would claim more, or something else: "the alleged thief", "almost won".
:- word_list(qualifying_word,
    "accidentally according additional alleged allegedly almost alone apparent apparently
     approximate approximately arguably artificial aspiring assistant associate assumed attempted
     badly barely bogus conditionally counterfeit decoy deputy dummy erroneously estimated ex
     exclusively expected extra fake false falsely faux few fewer fictional fictitious figuratively
     forged former formerly foster future generally half hardly honorary hopefully hypothetical
     hypothetically ideally imaginary imitation inadvertently incorrectly initially involuntarily
     jokingly largely least less likely mainly maybe merely metaphorically minus mistakenly mock
     model mostly mythical nearly neither never no nominally non nor normally not nowhere
     occasionally only ostensibly partially partly per perhaps phantom phoney phony planned plus
     poorly possible possibly potential potentially practically predicted presumably presumed
     pretend previously probable probably projected proposed prospective provisional provisionally
     pseudo purported purportedly quasi rarely replica reportedly reputedly roughly rumored
     sarcastically scarcely seemingly seldom self-proclaimed self-styled shadow sham simulated
     so-called solely sometimes supposed supposedly suspected temporarily tentative tentatively
     theoretically theory toy trainee typically unconfirmed unintentionally unknowingly unlikely
     unsuccessfully unwittingly usually vice virtually wannabe would-be wrongly").

% It opens a condition or an exception.
:- word_list(conditional_word,
    "apart assuming barring case condition depending except excepting excluding if long once pending
     provided providing subject supposing till unless until upon when whenever wherever whether").

% To say less under it is to claim more: "without [written] consent".
:- word_list(reversing_word,
    "against barely before few fewer hardly instead least less little neither never no nobody none
     nor not nothing nowhere only rarely scarcely seldom than too unable unlikely without
     impossible illegal forbidden").

:- word_list(reversing_verb,
    "accept admit allow avoid ban bar block cancel decline deny disable discourage dislike doubt
     exclude fail forbid forget hate ignore lack miss neglect omit oppose permit prevent prohibit
     refuse reject stop").

:- word_list(reporting_verb,
    "add announce believe confirm expect explain find hear know learn mention note notice report say
     see show state tell think warn write").

% It holds of the members of a list together.
:- word_list(joint_word,
    "agree among between clash collide combine compare comprise consist cost differ disagree divide
     equal marry match meet merge mix necessitate need require respectively separate share split
     swap together total weigh").

% What follows it says which ones are meant: "all [unpaid] accounts".
:- word_list(restricting_word,
    "all any both each either every everybody everyone everything anybody anyone anything few fewer
     half least most neither no nobody none nothing only those whatever whichever").

% It ranks its noun within the bounds that the other words set: "the tallest boy [in his class]".
ranking_word(Word) :-
    (   ranking(Word)
    ->  true
    ;   member(Ending, [est, most]),
        sub_atom(Word, _, _, 0, Ending)
    ->  \+ memberchk(Word, [ almost, dishonest, earnest, forest, guest, honest, interest, modest,
                             northwest, southwest, test, west ])
    ).

:- word_list(ranking,
    "bottom chief eighth favorite favourite fifth first fourth last leading least lone
     main next ninth only penultimate primary principal same second seventh sixth sole tenth third
     top worst").

% An entity with it is no referent for a later pronoun: "no students", "only the admins".
:- word_list(unreferring_word,
    "any each either even every few fewer hardly just least less neither no not only").

% Of those, these may bind a pronoun in the same sentence: "If any user calls, we help them".
:- word_list(varying_word, "any each either every").

% It leans on the statement before.
:- word_list(backward_word,
    "accordingly additionally afterward afterwards again also alternatively anyway besides but
     consequently contrast conversely earlier either else equally finally furthermore hence however
     instead later latter likewise meanwhile moreover nevertheless next nonetheless otherwise
     regardless result second secondly similarly so still subsequently then there thereafter thereby
     therefore third thirdly thus too yet addition example instance").

% These lean on the statement as a whole, and on none of its phrases. The nouns do so after "the".
:- word_list(linking_word,
    "accordingly additionally anyway besides but consequently finally furthermore hence however
     moreover nevertheless nonetheless regardless result so still therefore thus yet
     accident accusation admission allegation announcement apology attempt blunder decision
     discovery episode gesture incident mishap mistake move news refusal remark revelation setback
     tragedy").

% At any distance, it needs an earlier phrase with its noun: "another car".
:- word_list(contrasting_word, "additional another further other same second similar third").

% It may stand for words of the statement before.
:- word_list(elliptical_word,
    "all eight few five four half many most neither nine no none one seven several six some ten
     three two yes").

% Alone, or with "the" and a noun, it speaks of what was said before: "Ed denied the charge".
:- word_list(answering_verb,
    "accept acquiesce agree answer apologise apologize appeal applaud approve blush boo care cheer
     chuckle clap complain comply concur consent decline demur deny disagree disapprove dispute
     flinch follow forget frown gasp giggle groan hesitate insist intervene jeer know laugh listen
     mind nod notice obey object oblige panic protest react rebut reciprocate refuse refute rejoice
     relent remember reply resist respond retaliate retract scoff shrug smirk sneer snigger try
     understand wince").

:- word_list(threshold_preposition, "above below over under").
:- word_list(personal_word, "he her him his it its she their them they").
:- word_list(backward_pronoun, "he her him his it its she that their them these they this those").
:- word_list(backward_determiner,
    "another both her his its other others same such that their these this those").

:- word_list(pointing_determiner, "her his its my our that the their these this those your").
:- word_list(possessive_determiner, "her his its my our their your").
:- word_list(article, "a an the").
:- word_list(addressee, "you").
:- word_list(permitting_modal, "can could may").

% What follows it is a place or a time, and no person.
:- word_list(scene_preposition, "across at during in inside into on throughout until within").

:- word_list(locating_verb, "be have locate situate").
:- word_list(impersonal_verb, "drizzle hail rain snow thunder").
