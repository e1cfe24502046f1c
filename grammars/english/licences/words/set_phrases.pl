:- module(english_set_phrases, [set_phrase/2]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(nouns).
:- use_module(library(lists), [member/2]).

/** <module> Objects that give a verb another sense: "catch a cold", "run a risk" */

%!  set_phrase(+Verb, +Noun) is semidet.
%
%   With this Noun, in either number, Verb may do something other than handle a thing.

set_phrase(Verb, Word) :-
    ( Noun = Word ; member(Ending, [s, es]), atom_concat(Noun, Ending, Word) ),
    (   abstract(Noun)
    ;   event_noun(Noun)
    ;   ailment_noun(Noun)
    ;   objects(Verb, Nouns), memberchk(Noun, Nouns)
    ),
    !.

abstract(Noun) :-
    member(Ending, [tion, sion, ment, ance, ence, ness, ship, ity]),
    sub_atom(Noun, Before, _, 0, Ending),
    Before > 2.
abstract(Noun) :-
    act(Noun).

% What one makes, takes or gives by doing it.
:- word_list(act,
    "advantage advice appeal attempt bath bet blame bow breath call care catch chance change charge
     choice claim comeback control cut deal effort error guess hint hit hope interest joke lead look
     loss mistake move nap note offer part point profit progress promise rest ride risk seat shot
     shower speech stand start step time turn walk way wish").

objects(break, [ bank, code, curse, deadlock, ground, habit, heart, ice, law, news, record, rule,
                 silence, spell, story, tie ]).
objects(catch, [bus, eye, ferry, plane, taxi, train, virus]).
objects(draw, [ bath, blank, blood, card, crowd, curtain, gun, knife, line, parallel, pension,
                salary, sword, wage ]).
objects(drop, [anchor, case, idea, plan, subject]).
objects(enter, [ code, contest, data, date, market, name, number, password, plea, value ]).
objects(get, [bus, idea, job, sack, train]).
objects(hit, [ birdie, century, deadline, headline, high, jackpot, low, milestone, record, road,
               six, snag, target ]).
objects(hold, [degree, grudge, job, line, post, record, title, view]).
objects(keep, [count, diary, pace, peace, secret, word]).
objects(kick, [bucket, habit]).
objects(leave, [ company, family, firm, husband, job, mark, message, team, tip, wife ]).
objects(lose, [ balance, case, father, head, husband, job, life, mind, mother, nerve, temper,
                weight, wife ]).
objects(make, [bed, deadline, final, fortune, friend, living, money, team, train]).
objects(meet, [criteria, deadline, demand, goal, need, standard, target]).
objects(miss, [family, father, friend, home, husband, mother, wife]).
objects(pass, [ball, bill, law, sentence, stone]).
objects(pay, [respect, tribute]).
objects(pick, [fight, lock, pocket]).
objects(play, [fool, role, trick]).
objects(raise, [ alarm, child, concern, doubt, eyebrow, family, fund, issue, money, voice ]).
objects(reach, [compromise, goal, peak, target, verdict]).
objects(run, [bath, errand, lap, light, marathon, mile, story, temperature]).
objects(set, [example, record, table, tone, trap]).
objects(strike, [balance, bargain, chord, gold, oil, pose]).
objects(take, [bus, course, holiday, job, photo, picture, plane, taxi, train]).
objects(throw, [fit, tantrum]).
