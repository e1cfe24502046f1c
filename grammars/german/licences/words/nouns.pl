:- encoding(utf8).
:- module(german_noun_classes,
          [ time_word/1, day_noun/1, occasion_noun/1, relational_noun/1, measured_noun/1, person/1,
            weather_adjective/1, individual_adjective/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft(morphology/german/letters), [uncapitalised/2]).
:- autoload(library(lists), [member/2]).

/** <module> Classes of German nouns and adjectives

Each predicate is semidet. A noun may have its capital or not: time_word('Montag') holds.
*/

time_word(Word) :-
    uncapitalised(Word, Small),
    (   day(Small)
    ->  true
    ;   period(Small)
    ->  true
    ;   member(End, [abend, jahr, minute, mittag, monat, morgen, nacht, stunde, tag, woche, zeit]),
        sub_atom(Small, Length, _, 0, End),
        Length > 2,
        \+ memberchk(Small, [bundestag, landtag, mahlzeit, parteitag, reichstag])
    ->  true
    ;   % 2020, 9:30
        split_string(Small, "", "0123456789:", [""]),
        atom_length(Small, Digits),
        between(4, 5, Digits)
    ).

% It takes "an": "der Tag, an dem".
day_noun(Noun) :-
    uncapitalised(Noun, Small),
    ( day(Small) -> true ; sub_atom(Small, _, _, 0, tag) ).

occasion_noun(Word) :-
    time_word(Word).

:- word_list(day, "abend datum mittag mittwoch morgen tag wochenende").
:- word_list(period,
    "april august dezember februar frühjahr frühling herbst jahr jahre jahren januar jänner juli
     juni mai märz minute minuten mitternacht monat monate monaten nacht november oktober ostern
     neujahr pfingsten quartal saison sekunde sekunden september silvester sommer stunde stunden
     tage tagen uhr weihnachten winter woche wochen zeit").

% It is one thing even with no article.
:- word_list(measured_noun, "einnahmen kosten preise umsätze").

% It means little without its "von": "der Autor [des Buches]".
:- word_list(relational_noun,
    "anfang anteil anzahl ende ergebnis folge grund hälfte kopie mitglied rand rest seite teil
     ursache version zahl").

%!  person(+Tree) is semidet.
%
%   Tree is known to stand for one or more people.

person(Tree) :-
    once(wording(Tree, node(Kind, Pairs))),
    (   Kind == name
    ->  get(gender, Pairs, Gender),
        Gender \== neuter,
        \+ has(det, Pairs)
    ;   Kind == noun
    ->  get(noun, Pairs, text(Noun)),
        uncapitalised(Noun, Small),
        sub_atom(Small, _, Length, 0, End),
        Length > 2,
        (   person_noun(End)
        ;   memberchk(End, [erin, istin, entin, antin, orin, ärztin, kundin, köchin, freundin])
        )
    ;   memberchk(Kind, [pronoun, and])
    ),
    !.

:- word_list(person_noun,
    "abonnent absender administrator angestellte anwalt anwohner arbeiter arzt assistent autor bauer
     beamte benutzer berater besitzer besucher bewerber bewohner bote bruder bürger bürgermeister
     chef chefin dame direktor eigentümer eltern empfänger experte fahrer fahrgast frau freund gast
     gutachter händler helfer herr ingenieur inhaber journalist junge kandidat käufer kellner kind
     koch kollege kollegin kunde kurier lehrer leiter leser leute lieferant mädchen mann mensch
     mieter minister mitarbeiter mutter nachbar nachbarin nutzer onkel partner passagier patient
     person pfleger pilot polizist praktikant präsident rentner richter schüler schwester sohn
     spieler student tante techniker teilnehmer tochter trainer vater verbraucher verkäufer zeuge
     zusteller").

:- word_list(weather_adjective,
    "dunkel glatt heiß hell kalt kühl neblig sonnig trocken warm windig").

% It holds of each of two things by itself.
:- word_list(individual_adjective,
    "abwesend aktiv alt anwesend ausverkauft beschädigt besetzt billig defekt dringend erreichbar
     fällig fertig frei frisch geöffnet geschlossen gesperrt gesund groß gültig günstig hungrig
     inaktiv jung kalt kaputt klein kostenlos krank leer müde neu offen offline online pünktlich
     sauber teuer ungültig verfügbar verletzt voll warm").
