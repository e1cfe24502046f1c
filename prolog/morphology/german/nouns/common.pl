:- module(german_common_nouns, [common_noun/3, measure/1]).
:- encoding(utf8).
:- use_module('../../word_lists').
:- use_module(library(lists), [member/2]).

/** <module> Everyday nouns

These need no dictionary. They also outrank it, since it lists rare words beside common ones: "Tag"
is masculine here, though there is a neuter too. A noun with two senses in everyday use is listed
under both genders. The lists are model-written.
*/

%!  common_noun(?Noun, ?Gender, ?Class) is nondet.
%
%   Class says how Noun declines: see class_sense/4 in rules.pl.

term_expansion(nouns(Gender, Class, Words), Facts) :-
    split_string(Words, " \n", " \n", Strings),
    findall(common_noun(Noun, Gender, Class),
            ( member(String, Strings), atom_string(Noun, String) ),
            Facts).
term_expansion(plurals(Gender, Words), Facts) :-
    split_string(Words, " \n", " \n", Strings),
    findall(common_noun(Noun, Gender, plural(Plural)),
            ( member(String, Strings), atomic_list_concat([Noun, Plural], /, String) ),
            Facts).

nouns(masculine, e, "
    Abend Abschnitt Alarm Anruf Anteil Apparat Arm Aufruf Bedarf Befehl Beleg Bereich Berg Bericht
    Beruf Bescheid Besuch Betrieb Beweis Bezirk Blick Brief Bus Dialog Dienst Druck Erfolg Export
    Film Fisch Flur Freund Fund Gehalt Gewinn Hinweis Hund Import Inhalt Kommentar Kompromiss König
    Kontakt Kredit Kreis Krieg Kristall Kurier Kurs Lachs Mittag Moment Monat Montag Mord Ort Pfad
    Preis Prozess Puls Punkt Rabatt Rest Ring Salat Schild Schirm Schritt Schuh Sieg Sitz Stein
    Stern Stift Stoff Streik Tag Tarif Teil Termin Text Tisch Unterschied Verdienst Verein Vergleich
    Verlust Versuch Verweis Weg Wein Wert Wind Zugriff Zweck Zweig").
nouns(masculine, umlaut_e, "
    Anlass Antrag Arzt Auftrag Aufwand Ausdruck Bahnhof Ball Band Bart Baum Beitrag Betrag Block
    Bock Brand Bruch Bund Chor Eintrag Einwand Entwurf Fall Flug Fluss Fuß Gang Gast Grund Gruß Hof
    Hut Kampf Kanal Kauf Klang Knopf Koch Kopf Korb Kranz Lauf Markt Pass Plan Platz Rat Raum Saal
    Saft Satz Schlag Schluss Schrank Schwanz Schwung Sohn Sprung Stand Strom Stuhl Sturm Tanz Ton
    Topf Traum Turm Unfall Vertrag Vorgang Vorsatz Vorschlag Vortrag Wolf Wunsch Wurf Zahn Zug
    Zustand").
nouns(masculine, same, "
    Absender Anbieter Anhänger Arbeiter Artikel Benutzer Besucher Bewerber Bolzen Braten Brocken
    Browser Bürger Cluster Computer Container Drucker Eimer Empfänger Fahrer Fehler Filter Follower
    Gefallen Haken Halter Händler Header Hersteller Husten Kalender Käse Käufer Keller Kellner
    Kernel Kiefer Kilometer Knochen Knoten Koffer Körper Kuchen Kugelschreiber Laster Lavendel Layer
    Lehrer Leiter Leser Liter Meter Millimeter Minister Mitarbeiter Morgen Nutzer Ordner Parameter
    Partner Posten Pudel Rasen Rechner Reifen Reiter Schalter Schlüssel Schüler Seeder Sender Server
    Skrupel Sommer Speicher Spieler Teilnehmer Teller Titel Träger Treffer Treiber Tropfen Verkäufer
    Verwalter Wagen Weizen Winter Worker Zähler Zentimeter Zucker
    Controller Exporter Importer Installer Marker Provider Timer Tracker Trigger").
nouns(masculine, umlaut, "
    Apfel Boden Bruder Faden Garten Hafen Laden Mangel Mantel Nagel Ofen Schaden Vater Vogel").
nouns(masculine, umlaut_er, "Gott Irrtum Mann Mund Rand Reichtum Wald Wurm").
nouns(masculine, en, "
    Autor Direktor Doktor Faktor Mast Motor Muskel Professor Schmerz See Sensor Staat Strahl Typ").
nouns(masculine, s, "
    Account Azubi Benchmark Bot Breakpoint Bucket Bug Build Cent Channel Chef Chip Client Code Codec
    Commit Credit Dollar Download Draft Espresso Euro Fan Feed Font Frame Hook Hop Host Job Kaffee
    Kanon Key Klick Lead Link LKW Lkw Merge Mirror Namespace Node Park PC Peer PKW Pkw Pod Podcast
    Pool Port Promi Record Request Schock Screenshot Seed Service Share Shop Shortcut Single Slot
    Snapshot Socket Song Start Stream Style Tab Task Tee Test Thread Tipp Toot Torrent Track Treff
    Tweet Upload Webhook Workspace Boost Inode Permalink").
nouns(masculine, weak, "
    Abonnent Affe Agent Assistent Automat Bär Bauer Bote Bulle Diamant Dozent Elefant Erbe Experte
    Finne Fotograf Franzose Graph Hase Heide Held Hesse Junge Kandidat Klient Kollege Konsument
    Kunde Lieferant Löwe Mensch Nachbar Neffe Patient Pilot Planet Präsident Prinz Riese Schotte
    Schütze Soldat Student Zeuge").
nouns(masculine, mixed, "Buchstabe Friede Funke Gedanke Glaube Name Wille").
nouns(masculine, forms('Herren', 'Herrn', n, n), "Herr").
nouns(masculine, forms('Status', 'Status', '', ''), "Status").
nouns(masculine, adjectival, "Beamte Beamter").
plurals(masculine, "
    Alias/Aliase Bau/Bauten Branch/Branches Hash/Hashes Index/Indizes Kaufmann/Kaufleute Modus/Modi
    Patch/Patches Rhythmus/Rhythmen").

nouns(feminine, en, "
    Abfrage Adresse Akte Aktie Alternative Änderung Anfrage Angabe Anlage Antwort Anzahl Anzeige
    Arbeit Art Aubergine Aufgabe Ausgabe Auswahl Bahn Bank Batterie Beere Bibliothek Bitte Blume
    Brücke Datei Datenbank Decke Dose Ebene Ecke Eingabe Fabrik Fackel Fahrt Familie Farbe Flasche
    Folge Folie Form Frage Frau Frist Gabe Gage Gebühr Gefahr Geschichte Grenze Größe Gruppe Hebamme
    Hefe Heide Hilfe Idee Kante Karte Kartoffel Kasse Kategorie Katze Kiefer Kirche Kiste Klasse
    Konstante Kopie Küche Küste Lampe Latte Leiste Leiter Linie Liste Lizenz Mannschaft Marke Matte
    Meile Methode Milliarde Million Minute Mode Nachricht Nadel Notiz Null Nummer Orange Partei
    Person Pflanze Pflicht Platte Prise Probe Quelle Quote Regel Region Reihe Reise Rolle Runde
    Sache Schicht Schrift Schule Schwester See Seite Sekunde Sorte Spalte Sprache Spur Staffel
    Stelle Steuer Stimme Straße Studie Stufe Stunde Suche Summe Tabelle Tasche Tasse Taste Tat Taube Tonne
    Tour Tür Uhr Variable Vorlage Ware Weise Welt Wende Woche Zahl Zeile Zeit Zone").
nouns(feminine, umlaut_e, "
    Angst Ankunft Auskunft Frucht Hand Kraft Kuh Kunst Luft Maus Nacht Nuss Stadt Unterkunft Wand
    Wurst").
nouns(masculine, mass, "Quark Reis Transit Zimt").
nouns(neuter, mass, "Fluor Hack Heroin Militär Schmalz Zink").
nouns(feminine, mass, "Butter Haft Milch Post").
nouns(feminine, umlaut, "Mutter Tochter").
nouns(feminine, e, "Erkenntnis Erlaubnis Kenntnis").
nouns(feminine, s, "
    App Band Bar Bitmap CD Demo Disc DVD Exception ID Info IP Kamera Mail Map Party Query Queue
    Single Site Uni VM Downtime PID Registry UID UUID").
plurals(feminine, "Firma/Firmen Matrix/Matrizen Pizza/Pizzen Praxis/Praxen SMS/SMS Villa/Villen").

nouns(neuter, e, "
    Alphabet Angebot Archiv Argument Attribut Bein Beispiel Bier Blei Boot Bord Brot Ding Dokument
    Element Ereignis Ergebnis Ersatzteil Exemplar Fest Format Formular Gebiet Gerät Gericht Geschäft
    Geschenk Gesetz Gespräch Getränk Gewicht Gift Gramm Haar Heft Jahr Kilogramm Konzert Lob Lokal
    Mal Maß Meer Modell Modul Moment Monopol Netz Objekt Objektiv Paar Paket Papier Pferd Pfund
    Problem Produkt Profil Programm Projekt Protokoll Prozent Quadrat Recht Regal Rentier Rezept
    Riff Schiff Signal Spiel Stück Symbol System Teil Telefon Tier Tor Verdienst Verzeichnis Werk
    Zelt Zertifikat Zeug Ziel").
nouns(neuter, er, "Bild Ei Feld Geld Gesicht Kind Kleid Licht Lied Mitglied Schild").
nouns(neuter, umlaut_er, "
    Amt Bad Band Blatt Buch Dach Dorf Fach Gehalt Glas Gut Haus Holz Korn Kraut Land Loch Rad
    Schloss Tal Tuch Volk Wort").
nouns(neuter, same, "
    Achtel Alter Banner Center Essen Fenster Feuer Gebäude Gefallen Gemüse Hundertstel Kabel Kapitel
    Lager Laster Leben Mädchen Messer Mittel Muster Opfer Raster Rätsel Schnitzel Spektakel Steuer
    Theater Treffen Ufer Unternehmen Verfahren Viertel Wasser Wetter Zehntel Zeichen Zimmer").
nouns(neuter, en, "Auge Bett Ende Hemd Insekt Interesse Ohr").
nouns(neuter, s, "
    Asset Auto Baby Backup Bit Board Büro Byte Café Cookie Detail Flag Foto Gate Gateway Handy Hotel
    Issue Kilo Kino Like Menü Model Pad Panel PDF Plugin Preset Repo Repository Restaurant Shirt
    Snippet Sofa Team Terminal Theme Ticket Topic Trikot Update Video Volume Widget Add-on Addon
    Handle Plug-in VLAN").
nouns(neuter, forms('Herzen', 'Herzens', en, ''), "Herz").
nouns(neuter, forms('Erbe', 'Erbes', '', ''), "Erbe").
plurals(neuter, "
    Album/Alben Datum/Daten Etikett/Etiketten Forum/Foren Komma/Kommas Konto/Konten
    Material/Materialien Medium/Medien Museum/Museen Prinzip/Prinzipien Risiko/Risiken Thema/Themen
    Virus/Viren Zentrum/Zentren").

nouns(plural, same, "Daten Eltern Ferien Finanzen Geschwister Kosten Leute Möbel Pommes Spesen").

% "der Angestellte" and "die Angestellte" alike.
nouns(either, adjectival, "
    Abgeordnete Abwesende Angehörige Angestellte Anwesende Auszubildende Beauftragte Bekannte
    Beschäftigte Beteiligte Betroffene Deutsche Erwachsene Freiwillige Jugendliche Kranke
    Mitarbeitende Mitwirkende Reisende Studierende Teilnehmende Verletzte Verwandte Vorgesetzte
    Vorsitzende").

%!  measure(?Noun) is nondet.
%
%   After a number, Noun has no plural ending: "3 Euro".

:- word_list(measure, "
    Ampere Bit Byte Cent Dollar Dutzend Euro Gigabyte Grad Gramm Hektar Hertz Joule Kelvin Kilo
    Kilobyte Kilogramm Kilowatt Mal Megabyte Megawatt Milligramm Ohm Paar Pfund Promille Prozent
    Stück Terabyte Volt Watt Yen Zoll").
