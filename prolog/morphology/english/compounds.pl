:- module(english_compounds, [compound_head/4]).

/** <module> The word of a compound noun that carries its number */

:- use_module(library(lists), [member/2]).
:- use_module(letters).
:- use_module('../word_lists').

%!  compound_head(+Noun, -Before, -Head, -After) is det.
%
%   Noun is Before, Head and After joined. Spaces bind more loosely than
%   hyphens, so the head of "end-of-year report" is "report".

compound_head(Noun, Before, Head, After) :-
    (   fixed_modifier(Modifier),
        atom_concat(Modifier, Rest, Noun)
    ->  split_at_head(' ', Rest, Between, Word, LaterWords),
        atom_concat(Modifier, Between, Words)
    ;   split_at_head(' ', Noun, Words, Word, LaterWords)
    ),
    split_at_head(-, Word, Parts, Head, LaterParts),
    atom_concat(Words, Parts, Before),
    atom_concat(LaterParts, LaterWords, After).

% Before another word, these have no head of their own: "point of sale terminals".
fixed_modifier(Modifier) :-
    member(Modifier, [ 'cost of living ', 'end of life ', 'end of year ', 'line of sight ',
                       'out of office ', 'out of stock ', 'point of sale ', 'proof of concept ',
                       'quality of service ', 'state of the art ' ]).

split_at_head(Separator, Text, Before, Head, After) :-
    atomic_list_concat([First|Rest], Separator, Text),
    head(Rest, First, Separator, Earlier, Head, Later),
    atomic_list_concat(Earlier, Separator, Before),
    atomic_list_concat([''|Later], Separator, After).

head(Rest, Word, Separator, [''], Word, Rest) :-
    follows_head(Rest, Word, Separator),
    !.
head([Next|Rest], Word, Separator, [Word|Earlier], Head, Later) :-
    head(Rest, Next, Separator, Earlier, Head, Later).

follows_head([], _, _).
follows_head([Next|Rest], Word, Separator) :-
    lower_initial(Word, Head),
    lower_initial(Next, Follower),
    modifies(Rest, Follower, Head, Separator).

modifies([], '', _, _).
modifies([], Adjective, Head, _) :-             % attorney general
    postpositive(Adjective),
    \+ memberchk(Head, [brigadier, lieutenant, major, general]).
modifies([], State, Head, ' ') :-               % seat available, file changed
    ( state(State) -> true ; participle(State) ),
    \+ memberchk(Head, [and, far, hard, quick, ready, sharp, soft]).
modifies([Particle], Participle, _, ' ') :-     % run batted in
    memberchk(Particle, [in, off, out, up]),
    participle(Participle).
modifies([], Particle, Head, _) :-              % passer-by
    particle(Particle),
    ends_with(Head, [er, ers]),
    \+ phrasal_verb(Head).
modifies([], Particle, Head, _) :-              % day off
    memberchk(Particle, [away, in, off, out]),
    ( period(Head) -> true ; atom_concat(Period, s, Head), period(Period) ).
modifies([], Adjective, Head, _) :-             % sergeant major
    ( Noun = Head ; atom_concat(Noun, s, Head) ),
    memberchk(Noun-Adjective, [sergeant-major, sum-total, battle-royal, letter-patent]).
modifies([be], to, _, -).                       % bride-to-be
modifies([_], Foreign, _, ' ') :-               % soup du jour
    Foreign == du.
modifies([], Foreign, _, ' ') :-                % coup d'etat
    sub_atom(Foreign, 0, 2, _, 'd\''),
    \+ sub_atom(Foreign, _, _, _, oeuvre).
modifies([Object|_], Preposition, Head, Separator) :-    % mother-in-law
    preposition(Preposition),
    ( Preposition == of -> true ; \+ phrasal_verb(Head) ),
    (   Separator == (-)
    ->  Object \== the,
        memberchk(Preposition, [at, de, in, of])
    ;   true
    ).
modifies(_, Aside, _, ' ') :-                   % file (draft)
    sub_atom(Aside, 0, 1, _, '(').

% But not a noun such as "flower bed" or "top speed".
participle(Word) :-
    ends_with(Word, [ed]),
    atom_length(Word, Length),
    Length > 4,
    \+ ends_with(Word, [eed, bred, dshed, lshed, rshed, wshed]),
    \+ noun_in_ed(Word).
participle(Word) :-
    irregular_participle(Word).

:- word_list(noun_in_ed,
    "biped bobsled classified daybed deathbed dogsled embed flatbed flowerbed hatred hotbed hundred
     infrared moped newlywed quadruped riverbed roadbed seabed seedbed shred sickbed sunbed
     testbed waterbed").
:- word_list(irregular_participle,
    "bought built found held lost made paid seen sent sold spent taken used written").
:- word_list(state,
    "against available due left missing offline online outstanding overdue pending remaining").
:- word_list(postpositive,
    "apparent designate elect emeritus errant extraordinary general laureate martial payable
     plenipotentiary politic presumptive public receivable regent regnant").
:- word_list(period,
    "afternoon day evening hour month morning night week weekend year").
:- word_list(particle, "by in on up").
:- word_list(preposition,
    "about against at between by de for from in of on per to under with without").

%   With a particle these make one unit: "sign in page", "cover-up".

:- word_list(phrasal_verb,
    "add built carry check cover drive drop go log opt out plug pop power sign slip stand
     trade walk").
