:- module(english_function_words,
          [ definite_determiner/1, indefinite_determiner/1, universal_determiner/1,
            weak_determiner/1, negative_determiner/1, personal_pronoun/1, anaphoric_pronoun/1,
            operator_word/1, quantifier_word/1, clause_opener/1, name_particle/1, sentence_opener/1,
            preposition_class/2, spatial_preposition/2, scene_conjunction/1, necessity_modal/1,
            shared_under_negation/1, distributive_preposition/1, time_word/1,
            other_preposition/1, point_preposition/1, duration_word/1, weather_verb/1,
            polarity_item/1, terms_noun/1
          ]).
:- use_module(redraft(morphology/word_lists)).

/** <module> The small English words that the licences ask about

Each predicate is semidet and takes a word in lower case: operator_word(only) holds.
*/

:- word_list(definite_determiner, "her his its my our that the their these this those your").
:- word_list(indefinite_determiner, "a an another several some").
:- word_list(universal_determiner, "all both each every").
:- word_list(weak_determiner, "many most much various").
:- word_list(negative_determiner, "few fewer little neither no only").
:- word_list(personal_pronoun, "I he it she that these they this those we you").
:- word_list(anaphoric_pronoun, "he her him his it its she that their them these they this those").

% Negation, focus and the words that depend on them: a closed class, listed in full.
:- word_list(operator_word,
    "alone almost any anybody anymore anyone anything anywhere barely cannot chiefly either even
     ever except exclusively few fewer hardly just largely least less mainly merely mostly nearly
     neither never no nobody none nor not nothing nowhere only partly primarily purely rarely
     scarcely seldom simply solely unable without yet zero").

:- word_list(polarity_item, "any anybody anymore anyone anything anywhere either ever yet").

% A string with one of these does not pick out one thing.
:- word_list(quantifier_word,
    "a all an another both customers dozens each eight enough every everybody everyone everything
     five four guests half hundreds lots many men millions more most much nine one or other others
     people several seven six some somebody someone something students ten thousands three two users
     various women").

:- word_list(clause_opener,
    "after although as because before how if once since so than that though to unless until what
     when whenever where whether which while who whom whose why").
:- word_list(name_particle, "& al bin da de del der di du la le of the van von").

% These have a capital only at the start of a sentence.
:- word_list(sentence_opener,
    "a all an any each every he her his it its my no nobody nothing our she some someone that the
     their there these they this those we you your").

%!  preposition_class(+Preposition, -Class) is semidet.
%
%   A `setting` is a time or a place, according to its object.

preposition_class(Word, setting) :- setting(Word), !.
preposition_class(Word, time) :- temporal(Word), !.
preposition_class(Word, place) :- spatial(Word), !.
preposition_class(Word, direction) :- directional(Word), !.
preposition_class(Word, reason) :-
    memberchk(Word, ['because of', 'due to', despite, 'in spite of', 'according to']).

:- word_list(setting, "around at in on throughout within").
:- word_list(temporal, "after before during since until").
:- word_list(spatial, "above behind below beside inside near opposite outside under").
:- word_list(directional, "about from into of onto to toward towards").
:- word_list(distributive_preposition, "at during from in near on to").
:- word_list(point_preposition, "after at before during in on").
:- word_list(other_preposition, "against among between by for like over per through via with").

%!  spatial_preposition(?Sense, ?Preposition) is nondet.
%
%   An `area` is a path or a place, according to its size: "across the road", "across Europe".

:- discontiguous spatial_preposition/2.
:- word_list(spatial_preposition(location),
    "above against among at behind below beneath beside between in inside near on opposite outside
     throughout under underneath upon within").
:- word_list(spatial_preposition(goal), "into onto to toward towards").
:- word_list(spatial_preposition(source), "from off").
:- word_list(spatial_preposition(path), "along beyond down over past through up via").
:- word_list(spatial_preposition(area), "across around round").

% With no determiner, these say on what terms: "on request", "in writing".
:- word_list(terms_noun,
    "advance application approval arrival average bulk confidence credit delivery demand duty
     error full general guarantee impact loan oath part person pressure principle private public
     purpose random receipt request schedule secret theory total warranty writing").

scene_conjunction(Word) :-
    memberchk(Word, [ after, although, because, before, 'even though', if, once, since, though,
                      unless, when, whenever, while ]).

% "Must A and must B" is "must A and B". "Cannot A and cannot B" is "cannot A or B".
:- word_list(necessity_modal, "must ought shall should will would").
:- word_list(shared_under_negation, "can could must ought shall should will would").

:- word_list(time_word,
    "afternoon ages april august autumn birthday centuries century christmas dawn day days deadline
     decade decades december dusk easter era evening evenings fall february friday fridays future
     half-time halftime holiday holidays hour hours january july june march may midday midnight
     minute minutes moment monday mondays month months morning mornings night nights noon november
     october past period quarter saturday saturdays season second seconds september spring summer
     sunday sundays sunrise sunset term thursday thursdays time today tomorrow tonight tuesday
     tuesdays wednesday wednesdays week weekday weekdays weekend weekends weeks winter year years
     yesterday").

:- word_list(duration_word, "days hours minutes months seconds weeks within years").

% Their "it" stands for nothing.
:- word_list(weather_verb, "drizzle hail rain snow").
