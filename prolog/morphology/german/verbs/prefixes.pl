:- module(german_verb_prefixes, [separated/4, unstressed_prefix/3, particle/1, verb_stem/2]).
:- encoding(utf8).
:- use_module('../letters').
:- use_module('../../word_lists').
:- use_module(strong, [strong_verb/5]).
:- use_module(library(lists), [member/2]).

/** <module> Separable and inseparable prefixes

An infinitive goes in, and its parts come out: "anerkennen" is the particle "an" and the verb
"erkennen", which is the unstressed prefix "er" and "kennen".
*/

%!  separated(+Infinitive, +Given, -Front, -Verb) is det.
%
%   Front stands before Verb in the infinitive, and apart from it in a main clause. It is '', or a
%   particle, or words with their final space: "zur Verfügung ".

separated(Infinitive, Given, Front, Verb) :-
    ( last_word(Infinitive, [' '], Words, Word) -> true ; Words-Word = ''-Infinitive ),
    (   last_word(Word, ['|'], Marked, Verb)
    ->  replaced(Marked, '|', '', Particle)
    ;   memberchk(separable(false), Given)
    ->  Particle-Verb = ''-Word
    ;   memberchk(separable(Particle), Given),
        atom_concat(Particle, Verb, Word),
        Verb \== ''
    ->  true
    ;   (   memberchk(separable(true), Given)
        ->  once(split(Word, Particle, Verb))
        ;   particles(Word, Particle, Verb)
        )
    ->  true
    ;   Particle-Verb = ''-Word
    ),
    atom_concat(Words, Particle, Front).

% "wieder" may stand before another particle: wiederherstellen.
particles(Word, Particle, Verb) :-
    \+ simple(Word),
    once(split(Word, First, Rest)),
    separates(First, Rest, Word),
    (   First == wieder,
        particles(Rest, Second, Verb)
    ->  atom_concat(First, Second, Particle)
    ;   Particle-Verb = First-Rest
    ).

% The longest particle first.
split(Word, Particle, Verb) :-
    between(2, 13, Shortness),
    Length is 15 - Shortness,
    sub_atom(Word, 0, Length, _, Particle),
    particle(Particle),
    atom_concat(Particle, Verb, Word),
    could_be_verb(Verb),
    \+ misdivided(Particle, Verb).

% "datieren" has no particle.
misdivided(Particle, Verb) :-
    memberchk(Particle, [da, dar]),
    \+ strong_verb(Verb, _, _, _, _),
    \+ memberchk(Verb, [stellen, legen, reichen, behalten]).

separates(Particle, Verb, Word) :-
    (   memberchk(Particle, [über, unter, wider, hinter])
    ->  separable(Word)
    ;   inseparable(Word)
    ->  fail
    ;   ends_in(Verb, [ieren]),
        \+ native(Verb),
        \+ sure_before_loan(Particle)
    ->  loan_with_particles(Verb)
    ;   true
    ).

% "absolvieren" and "animieren" have no particle.
sure_before_loan(Particle) :-
    (   memberchk(Particle, [auf, aus, ein, um, vor, mit, weg, los])
    ->  true
    ;   atom_length(Particle, Length),
        Length > 3,
        Particle \== rein
    ).

native(Verb) :-
    memberchk(Verb, [frieren, schmieren, zieren, stieren]).

:- word_list(loan_with_particles, "
    addieren destillieren fotografieren isolieren kassieren kommandieren marschieren moderieren
    montieren probieren rasieren reagieren servieren telefonieren trainieren transportieren visieren
    zitieren").

could_be_verb(Verb) :-
    (   strong_verb(Verb, _, _, _, _)
    ->  true
    ;   ends_in(Verb, [eln, ern, en], Stem),
        starts_like_word(Stem),
        \+ memberchk(Stem, [ig, lich, ier, isier, tig])
    ).

%!  unstressed_prefix(+Verb, -Prefix, -Root) is semidet.
%
%   Verb has no particle, and its participle takes no "ge".

unstressed_prefix(Verb, Prefix, Root) :-
    member(Prefix, [ be, ent, er, ge, ver, zer, miss, miß, über, unter, wider, hinter, durch, um,
                     wieder, voll
                   ]),
    atom_concat(Prefix, Root, Verb),
    could_be_verb(Root),
    \+ diphthong(Prefix, Root),
    !.

% beichten, beugen, geigen; but beirren and beurteilen
diphthong(Prefix, Root) :-
    memberchk(Prefix, [be, ge]),
    sub_atom(Root, 0, 2, _, Start),
    sub_atom(Start, 0, 1, _, First),
    memberchk(First, [i, u]),
    \+ memberchk(Start, [ir, in, ur, un]).

%!  verb_stem(+Verb, -Stem) is det.

verb_stem(Verb, Stem) :-
    ends_in(Verb, [en, n, ''], Stem).

%!  particle(+Word) is semidet.

particle(Word) :-
    (   simple_particle(Word)
    ->  true
    ;   member(Start, [her, hin]),
        atom_concat(Start, Direction, Word),
        direction(Direction)
    ->  true
    ).

:- word_list(direction, "ab an auf aus bei durch ein über um unter vor weg zu").

:- word_list(simple_particle, "
    ab abhanden abwärts acht an aneinander auf aufeinander aufrecht aufwärts aus auseinander bei
    beieinander beisammen beiseite bekannt bereit bevor bloß breit da dabei dafür dagegen daheim
    daher dahin dahinter daneben dar daran darauf davon davor dazu dazwischen dicht dran drauf durch
    durcheinander ein einher empor entgegen entlang entzwei fehl fern fertig fest flach fort frei
    gefangen gegen gegenüber geheim gerade glatt gleich groß gut heilig heim her hier hierher hin
    hinter hinterher hoch ineinander inne irre kaputt kennen klar klein krank kund kurz lahm leer
    leicht leid lieb locker los mit nach nahe näher nieder offen preis ran rauf raus rein richtig
    rüber rückwärts rum runter sauber schief schwarz schwer sicher stand statt still teil tief tot
    trocken über überein überhand übrig um umher unter voll vor voran voraus vorbei vorher vorüber
    vorwärts vorweg wach wahr warm weg weh weiter wett wider wieder wohl zu zufrieden zugute zurecht
    zurück zusammen zuvor zuwider zwischen").

% These only look as if they began with a particle.
:- word_list(simple, "
    beinhalten beirren bevormunden bevorraten bevorzugen herbergen hierarchisieren kundschaften
    liebäugeln liebkosen offenbaren rumoren standardisieren wehklagen wetteifern wetterleuchten").

% über, unter, wider and hinter are unstressed, but for these.
:- word_list(separable, "
    überfließen übergreifen überkochen überlaufen überleiten überordnen überquellen überschäumen
    überschnappen überschwappen übersiedeln überstreifen überstülpen überwechseln unterbringen
    untergehen unterheben unterjubeln unterkommen unterkriegen untermischen unterordnen unterrühren
    unterschlüpfen untertauchen widerhallen widerspiegeln").

% durch, um, wieder and voll are stressed, but for these.
:- word_list(inseparable, "
    durchbohren durchdenken durchdringen durchfluten durchforschen durchforsten durchkämmen
    durchkreuzen durchlaufen durchleben durchleiden durchleuchten durchlöchern durchnässen
    durchqueren durchschauen durchschreiten durchstöbern durchstreifen durchströmen durchsuchen
    durchtränken durchtrennen durchwandern durchwühlen durchzucken umarmen umfahren umfangen
    umfassen umfließen umgarnen umgeben umgehen umhüllen umjubeln umkämpfen umklammern umkreisen
    umlagern ummanteln ummauern umrahmen umranden umreißen umringen umrunden umschiffen umschließen
    umschlingen umschmeicheln umschreiben umschwärmen umsorgen umspannen umspielen umspülen umwerben
    umwickeln umzäunen umzingeln vollbringen vollenden vollführen vollstrecken vollziehen
    wiederholen").
