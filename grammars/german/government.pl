:- encoding(utf8).
:- module(german_government,
          [ object_case/3, recipient_case/2, copula/1, two_way_case/3, own_preposition/2,
            has_goal/2, adjective_case/2, postposition/1, takes_von/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(lexicon/objects).
:- autoload(library(lists), [last/2, member/2]).
:- autoload(redraft(morphology/german/letters), [has_capital/1]).
:- autoload('lexicon/motion', [motion/2]).
:- autoload('lexicon/prepositional_objects', [selects/3]).
:- autoload('licences/words/nouns', [person/1]).

/** <module> The cases that verbs, adjectives and nouns govern

A word goes in, and a case comes out: the object of "helfen" is in the dative. The words are in
lexicon/. A verb is its whole infinitive, without "sich".
*/

%!  object_case(+Verb, +Object, -Case) is det.
%!  recipient_case(+Verb, -Case) is det.
%
%   Object is a tree, or `none`.

object_case(Verb, Object, Case) :-
    (   (   takes(dative, Verb)
        ;   complete_phrase(Verb)
        ;   takes(dative_unless_thing, Verb), \+ thing(Object)
        ;   takes(dative_if_person, Verb), someone(Object)
        )
    ->  Case = dative
    ;   takes(genitive, Verb)
    ->  Case = genitive
    ;   Case = accusative
    ).

% It holds its accusative already, or its verb takes none: "Bescheid geben", "zur Seite stehen".
complete_phrase(Verb) :-
    sub_atom(Verb, _, _, _, ' '),
    !,
    atomic_list_concat([First|Words], ' ', Verb),
    last(Words, Last),
    \+ memberchk(First, [gewohnt, 'Korrektur', los, 'Probe', satt, wert]),
    (   Words = [_], has_capital(First)
    ;   memberchk(Last, [bleiben, eilen, fallen, gehen, kommen, liegen, sein, stehen, tun, werden])
    ;   memberchk(First, [kein, keine, keinen])
    ),
    !.

thing(hole(_, _)).
thing(node(pronoun, Pairs)) :-
    get(pronoun, Pairs, Word),
    memberchk(Word, [alles, das, dies, es, etwas, nichts, was]).
thing(node(noun, Pairs)) :-
    get(noun, Pairs, text(Noun)),
    downcase_atom(Noun, Small),
    thing_ending(Ending),
    sub_atom(Small, _, _, 0, Ending).

% "Er" and "sie" may stand for things.
someone(node(Kind, Pairs)) :-
    (   Kind == pronoun
    ->  get(pronoun, Pairs, Word),
        memberchk(Word, [du, ich, ihr, jemand, man, niemand, 'Sie', wer, wir])
    ;   coordination(node(Kind, Pairs), _, [First|_])
    ->  someone(First)
    ;   person(node(Kind, Pairs))
    ).

recipient_case(Verb, Case) :-
    ( takes(addressee, Verb) -> Case = accusative ; Case = dative ).

%!  copula(+Verb) is semidet.

:- word_list(copula, "bleiben heißen heissen sein werden").

%!  two_way_case(+Governor, +Preposition, -Case) is det.
%
%   A goal is in the accusative, and a place in the dative. Governor may be `none`.

two_way_case(Governor, Preposition, Case) :-
    (   with_own(Governor, Preposition, Own)
    ->  Case = Own
    ;   ( has_goal(Governor, Preposition) ; Preposition == über, \+ motion(resting, Governor) )
    ->  Case = accusative
    ;   Case = dative
    ).

%!  has_goal(+Verb, +Preposition) is semidet.

has_goal(Verb, Preposition) :-
    (   motion(placing, Verb)
    ;   ( motion(sending, Verb) ; directed(Verb) ), memberchk(Preposition, [an, auf, in])
    ;   motion(moving, Verb), memberchk(Preposition, [auf, in])
    ;   memberchk(Verb, [begeben, gehen, zurückgehen]), Preposition == an
    ;   motion(belonging, Verb), Preposition \== vor
    ;   motion(recording, Verb), Preposition == in
    ;   motion(rising, Verb), Preposition == auf
    ),
    !.

% "Hinein" gives any verb a goal, and "zurück" keeps the goal that it has.
directed(Verb) :-
    member(Particle, [ hinein, herein, rein, hinauf, herauf, hinaus, heraus, hinunter, hinüber,
                       hinab, herab, zurück, weiter, hoch ]),
    atom_concat(Particle, Root, Verb),
    (   memberchk(Particle, [hinein, herein])
    ;   member(Class, [placing, placing_or_resting, carrying, sending, moving, rising]),
        motion(Class, Root)
    ),
    !.

%!  own_preposition(+Governor, ?Preposition) is semidet.
%
%   The preposition belongs to the word: "stolz auf".

own_preposition(Governor, Preposition) :-
    once(with_own(Governor, Preposition, _)).

with_own(Word, an, accusative) :-
    motion(handing, Word).
with_own(Word, auf, accusative) :-
    motion(levelling, Word).
with_own(Word, in, accusative) :-
    motion(entering, Word).
with_own(Word, Preposition, Case) :-
    selects(Preposition, Case, Word).
% Most compounds lose the preposition of their last part, as "Umfrage" does. These keep it.
with_own(Word, Preposition, accusative) :-
    member(Preposition-End, [ auf-angriff, auf-anspruch, auf-antrag, auf-garantie, auf-rabatt,
                              auf-recht, auf-zugriff, in-einladung, in-investition ]),
    sub_atom(Word, _, _, 0, End).

%!  adjective_case(+Adjective, -Case) is det.

adjective_case(Adjective, Case) :-
    (   memberchk(Adjective, [bewusst, fähig, schuldig, sicher, verdächtig, würdig])
    ->  Case = genitive
    ;   measuring(Adjective)
    ->  Case = accusative
    ;   Case = dative
    ).

:- word_list(measuring,
    "alt breit dick entfernt gewohnt groß gültig hoch lang los schwer tief weit wert").

%!  postposition(+Word) is semidet.
%!  takes_von(+Preposition) is semidet.
%
%   "Dem Bericht zufolge"; "innerhalb von drei Tagen".

:- word_list(postposition, "zufolge zuliebe").
:- word_list(takes_von,
    "abseits anhand anstelle aufgrund außerhalb ausserhalb diesseits infolge inmitten innerhalb
     jenseits mithilfe nördlich oberhalb östlich südlich unterhalb unweit westlich zugunsten").
