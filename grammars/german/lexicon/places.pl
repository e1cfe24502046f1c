:- encoding(utf8).
:- module(german_places, [noun_kind/2]).
:- use_module(redraft(morphology/german/letters), [uncapitalised/2]).
:- use_module(redraft(morphology/word_lists)).
:- discontiguous kind/2.

/** <module> The kinds of noun that tell a place from a goal

A noun goes in, and its kinds come out. A compound goes by its last part: noun_kind('Abendkasse',
counter) holds. The lists are in lower case.
*/

%!  noun_kind(+Noun, ?Kind) is nondet.

noun_kind(Noun, Kind) :-
    uncapitalised(Noun, Small),
    sub_atom(Small, Before, Length, 0, End),
    (   Before =:= 0
    ;   Before >= 3,
        ( Length >= 4 -> true ; memberchk(End, [bad, bus, hof, see, tür, weg]) )
    ),
    kind(Kind, End).

% Where people are when they do something: buildings, rooms and grounds
:- word_list(kind(venue),
    "amt apotheke arena atelier ausstellung bäckerei bad bahnhof bank bibliothek botschaft büro café
     depot fabrik filiale flughafen flur foyer garage garten gaststätte gebäude geschäft halle haus
     hof hotel innenstadt kantine kaufhaus keller kino kirche kita klinik küche labor laden lager
     lobby markt museum niederlassung park praxis raststätte raum restaurant saal salon schule shop
     stadion studio theater werk werkstatt wohnung zentrale zentrum zimmer zoo").
:- word_list(kind(region),
    "alpen ausland berg bezirk branche dorf gebiet gebirge gegend gemeinde handel inland kanton land
     landkreis markt norden ort osten provinz raum region schweiz sektor stadt süden tal türkei usa
     viertel westen").
% One stands "an" it, and it receives nothing.
:- word_list(kind(counter),
    "ausgabe ausgang automat bahnhof bar brett buffet computer ecke eingang empfang fenster
     flughafen gate grenze haltestelle information kasse kiosk ort pforte pinnwand platz rampe rand
     rechner rezeption schalter see stand standort station strand straße tankstelle telefon terminal
     theke tisch tor tresen tür ufer wand").
:- word_list(kind(campus), "hochschule schule uni universität").
:- word_list(kind(standing_place),
    "bahnsteig balkon bank deck flur gang gehweg gelände gleis hof homepage markt messe parkplatz
     plattform platz startseite straße terrasse webseite website").
:- word_list(kind(surface),
    "bildschirm blech boden brett display etikett fensterbank fernbedienung fläche flyer gitter
     grill herd kanal packung plakat platte portal rechnung rost schild seite tastatur tisch").
:- word_list(kind(device),
    "computer fernseher festplatte gerät handy ipad iphone konsole laptop notebook rechner router
     server smartphone stick tablet telefon uhr").
:- word_list(kind(route), "landweg route seeweg strecke umweg").
:- word_list(kind(road), "autobahn eis fahrbahn gehweg kreuzung piste radweg straße treppe").
:- word_list(kind(fixture),
    "bett boden dach eingang fenster garage herd horizont kamin meer meeresspiegel sofa spüle tisch
     tür waschbecken").
% How something is sent, and not where to
:- word_list(kind(wrapping),
    "anhang auftrag farbe fernsehen form format größe hintergrund internet karton name original
     päckchen paket qualität radio rahmen sprache stream umschlag variante verpackung version
     zustand").
:- word_list(kind(manner),
    "abwesenheit begleitung echtzeit eile etappe höhe kopie kürze rate reihenfolge ruhe schritt
     stückzahl tempo umfang weise zukunft zusammenhang").
:- word_list(kind(writing), "arbeit artikel aufsatz bericht buch kapitel roman text").
% It tells of its "über", or leads across it.
:- word_list(kind(account_or_path),
    "angabe artikel aussicht bericht beschwerde blick brücke buch flug frage freude information
     leitung sprung streit weg zufahrt zugang").

% What things go into or onto
:- word_list(kind(container),
    "bereich box buch cloud container datei eimer fach feld fenster heft kalender karton kasten
     kiste koffer kofferraum korb liste maschine müll ofen ordner regal rucksack schrank schublade
     speicher tabelle tasche tonne trockner trommel tüte verzeichnis zeile").
:- word_list(kind(vessel),
    "becher behälter brühe dose eimer flasche form glas hand kanne maschine mixer müll ofen öl
     pfanne post schale schüssel soße suppe tank tasse teig tonne topf trockner trommel wasser").
:- word_list(kind(depth),
    "abgrund bach becken chaos fluss graben grube hand höhe kanal kategorie keller koma krise loch
     meer minus ohnmacht pool rhein schacht schlaf schlucht see teich tiefe wanne wasser
     zuständigkeit").
:- word_list(kind(vehicle),
    "abteil auto bahn boot bus fähre flieger flugzeug klasse linie taxi tram wagen zug").
:- word_list(kind(edge),
    "arbeit fluss grenze küste meer see spitze start strand telefon tür ufer ziel").
:- word_list(kind(sensor), "feld leser ohr scanner sensor terminal").
:- word_list(kind(soil), "beet boden erde kübel").
:- word_list(kind(way),
    "adresse ausflug brücke fahrt gang link pfad reise route spur straße tour treppe tunnel tür
     verweis wanderung weg").
:- word_list(kind(account), "karte konto sparbuch").
:- word_list(kind(spread), "anhänger blech brot kuchen pizza tafel teig teller umschlag zettel").
:- word_list(kind(opening), "auge kamera mikrofon postfach spiegel zukunft").
:- word_list(kind(group),
    "gruppe katalog kreis liste mannschaft programm sortiment team verein verteiler").
:- word_list(kind(piece),
    "abschnitt hälfte ring scheibe spalte streifen stück teil viertel würfel").
:- word_list(kind(level),
    "betrag datum dauer durchschnitt farbe geschwindigkeit grenze helligkeit höhe länge lautstärke
     marke maximum minimum modus niveau position preis programm punkt schwelle sprache status
     stellung stufe temperatur termin wert zahl").
:- word_list(kind(abstract),
    "ablehnung anfrage anordnung anraten befehl drängen empfehlung firma initiative interesse kritik
     nachfrage name problem resonanz risiko schwierigkeit skepsis veranlassung verdacht verlangen
     verständnis vorschlag widerstand zustimmung").
:- word_list(kind(purchase), "artikel bestellung einkauf produkt sortiment ware").
:- word_list(kind(finding),
    "aktualität beschädigung dichtheit echtheit eignung erreger fehler funktion gültigkeit keim
     mangel plausibilität richtigkeit riss rückstand schaden schadstoff schwachstelle sicherheit
     update verschleiß virus vollständigkeit").
:- word_list(kind(remembered),
    "frühling geburtstag herbst hochzeitstag jahr jahrestag monat sommer winter woche zeit").
