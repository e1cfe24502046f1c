:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/core/errors').
:- use_module('../../prolog/morphology/german').

% These hold without the dictionary. test_german_dictionary.py has those that need it.
:- initialization(set_flag(redraft_german_nouns, '')).

:- begin_tests(german).

words(Text, Words) :-
    atomic_list_concat(Words, ', ', Text).

test(nouns, [forall(noun(Noun, Given, Gender, Expected)), Found-Text == Gender-Expected]) :-
    noun_gender(Noun, Given, Found),
    findall(Form,
            ( member(Number-Case, [ singular-accusative, singular-genitive, plural-nominative,
                                    plural-dative
                                  ]),
              noun_form(Noun, Given, Number, Case, weak, Form)
            ),
            Forms),
    words(Text, Forms).

noun('Paket', [], neuter, 'Paket, Pakets, Pakete, Paketen').
noun('Saal', [], masculine, 'Saal, Saales, Säle, Sälen').
noun('Apfel', [], masculine, 'Apfel, Apfels, Äpfel, Äpfeln').
noun('Haus', [], neuter, 'Haus, Hauses, Häuser, Häusern').
noun('Kunde', [], masculine, 'Kunden, Kunden, Kunden, Kunden').
noun('Name', [], masculine, 'Namen, Namens, Namen, Namen').
noun('Herr', [], masculine, 'Herrn, Herrn, Herren, Herren').
noun('Herz', [], neuter, 'Herz, Herzens, Herzen, Herzen').
noun('Ergebnis', [], neuter, 'Ergebnis, Ergebnisses, Ergebnisse, Ergebnissen').
noun('Hotel', [], neuter, 'Hotel, Hotels, Hotels, Hotels').
noun('Eltern', [], plural, 'Eltern, Eltern, Eltern, Eltern').
noun('Strasse', [], feminine, 'Strasse, Strasse, Strassen, Strassen').
noun('Angestellter', [], masculine, 'Angestellten, Angestellten, Angestellten, Angestellten').
noun('Angestellte', [gender(feminine)], feminine,
     'Angestellte, Angestellten, Angestellten, Angestellten').
noun('Kundenkonto', [], neuter, 'Kundenkonto, Kundenkontos, Kundenkonten, Kundenkonten').
noun('PDF-Datei', [], feminine, 'PDF-Datei, PDF-Datei, PDF-Dateien, PDF-Dateien').
noun('Nutzerin', [], feminine, 'Nutzerin, Nutzerin, Nutzerinnen, Nutzerinnen').
noun('Anarchismus', [], masculine, 'Anarchismus, Anarchismus, Anarchismen, Anarchismen').
noun('Band', [gender(neuter)], neuter, 'Band, Bandes, Bänder, Bändern').
noun('Band', [gender(feminine)], feminine, 'Band, Band, Bands, Bands').
noun('E-Mail', [gender(neuter)], neuter, 'E-Mail, E-Mails, E-Mails, E-Mails').
noun('Eingreifen', [], neuter, 'Eingreifen, Eingreifens, Eingreifen, Eingreifen').
noun('Gnorf', [gender(masculine)], masculine, 'Gnorf, Gnorfes, Gnorfe, Gnorfen').
noun('Gnorf', [gender(masculine), declension(weak)], masculine,
     'Gnorfen, Gnorfen, Gnorfen, Gnorfen').
noun('Riesengnorf', [words(['Gnorf'-[gender(neuter), plural('Gnörfer')]])], neuter,
     'Riesengnorf, Riesengnorfes, Riesengnörfer, Riesengnörfern').

test(never_guesses, [forall(unsure(Noun, Part)), true(sub_string(Text, _, _, _, Part))]) :-
    catch(( noun_gender(Noun, [], _), Text = "" ), Error, error_text(Error, input, Text)).

unsure('Gnorf', "redraft[german]").
unsure('See', "\"gender\" (\"masculine\" or \"feminine\")").
unsure('Bergsee', "more than one gender").
unsure('Angestellte', "more than one gender").
unsure('Wehrpflug', "not known").
unsure('Zitronenfalter', "not known").
unsure('Sternkunde', "not known").
unsure('', "not known").

test(form_that_needs_no_gender, Form == 'Seen') :-
    noun_form('See', [], plural, dative, weak, Form).
test(form_that_needs_one, throws(error(redraft(input, _), _))) :-
    noun_form('Band', [], plural, dative, weak, _).
test(measures, Forms == ['Euro', 'Metern', 'Tassen']) :-
    findall(Form,
            ( member(Noun, ['Euro', 'Meter', 'Tasse']), counted_form(Noun, [], dative, Form) ),
            Forms).
test(names, Forms == ['Annas', 'Max’']) :-
    maplist(name_genitive, ['Anna', 'Max'], Forms).

test(phrases, [forall(phrase_of(Base, Adjective, Degree, Agreement, Case, Expected)),
               Text == Expected]) :-
    determiner_form(Base, Agreement, Case, Determiner),
    declension_after(Base, Agreement, Declension),
    adjective_form(Adjective, [], Degree, ending(Declension, Agreement, Case), Form),
    atomic_list_concat([Determiner, Form], ' ', Text).

phrase_of(der, klein, positive, plural, dative, 'den kleinen').
phrase_of(ein, hoch, positive, neuter, nominative, 'ein hohes').
phrase_of(ein, dunkel, positive, plural, genitive, ' dunkler').
phrase_of(kein, teuer, comparative, plural, nominative, 'keine teureren').
phrase_of(euer, alt, superlative, feminine, dative, 'eurer ältesten').
phrase_of(derselbe, leise, positive, masculine, accusative, 'denselben leisen').
phrase_of(mehrere, spannend, positive, plural, nominative, 'mehrere spannende').
phrase_of(viel, kalt, positive, neuter, dative, 'viel kaltem').
phrase_of(ein, fit, positive, masculine, nominative, 'ein fitter').
phrase_of(jeder, lila, positive, neuter, nominative, 'jedes lila').
phrase_of(dieser, 'Berliner', positive, masculine, genitive, 'dieses Berliner').
phrase_of(der, '3.', positive, masculine, dative, 'dem 3.').
phrase_of(der, 'sehr groß', positive, masculine, dative, 'dem sehr großen').
phrase_of(der, typisch, superlative, neuter, nominative, 'das typischste').
phrase_of(der, beliebt, superlative, neuter, nominative, 'das beliebteste').

test(predicative, Forms == [gut, besser, 'am besten']) :-
    findall(Form,
            ( member(Degree, [positive, comparative, superlative]),
              adjective_form(gut, [], Degree, predicative, Form)
            ),
            Forms).

test(verbs, [forall(verb(Verb, Given, Expected)), Text == Expected]) :-
    findall(Form,
            (   member(Tense-Person, [present-second, past-third, subjunctive2-first]),
                finite_verb(Verb, Given, Tense, Person, singular, Finite, _),
                joined_verb(Verb, Given, Finite, Form)
            ;   imperative(Verb, Given, du, Finite, Particle),
                exclude(==(''), [Finite, Particle], Parts),
                atomic_list_concat(Parts, ' ', Form)
            ;   member(Name, [zu_infinitive, past_participle]),
                verb_form(Verb, Given, Name, Form)
            ),
            Forms),
    words(Text, Forms).

verb(sein, [], 'bist, war, wäre, sei, zu sein, gewesen').
verb(öffnen, [], 'öffnest, öffnete, öffnete, öffne, zu öffnen, geöffnet').
verb(sammeln, [], 'sammelst, sammelte, sammelte, sammle, zu sammeln, gesammelt').
verb(annehmen, [], 'annimmst, annahm, annähme, nimm an, anzunehmen, angenommen').
verb(einladen, [], 'einlädst, einlud, einlüde, lade ein, einzuladen, eingeladen').
verb(enthalten, [], 'enthältst, enthielt, enthielte, enthalte, zu enthalten, enthalten').
verb(vorlesen, [], 'vorliest, vorlas, vorläse, lies vor, vorzulesen, vorgelesen').
verb(antworten, [], 'antwortest, antwortete, antwortete, antworte, zu antworten, geantwortet').
verb(abonnieren, [], 'abonnierst, abonnierte, abonnierte, abonnier, zu abonnieren, abonniert').
verb(bereiten, [], 'bereitest, bereitete, bereitete, bereite, zu bereiten, bereitet').
verb(hinterlegen, [],
     'hinterlegst, hinterlegte, hinterlegte, hinterleg, zu hinterlegen, hinterlegt').
verb(schliessen, [], 'schliesst, schloss, schlösse, schliess, zu schliessen, geschlossen').
verb(umfahren, [], 'umfährst, umfuhr, umführe, umfahr, zu umfahren, umfahren').
verb('um|fahren', [], 'umfährst, umfuhr, umführe, fahr um, umzufahren, umgefahren').
verb('Rad fahren', [], 'Rad fährst, Rad fuhr, Rad führe, fahr Rad, Rad zu fahren, Rad gefahren').
verb(wiederherstellen, [], 'wiederherstellst, wiederherstellte, wiederherstellte, \c
                            stell wieder her, wiederherzustellen, wiederhergestellt').
verb(hängen, [conjugation(weak)], 'hängst, hängte, hängte, häng, zu hängen, gehängt').
verb(absenden, [past('sandte ab'), participle(abgesandt)],
     'absendest, absandte, absandte, sende ab, abzusenden, abgesandt').

test(no_infinitive, throws(error(redraft(input, _), _))) :-
    verb_form(kommt, [], past_participle, _).

test(auxiliaries, [forall(auxiliary(Verb, Transitive, Expected)), Found == Expected]) :-
    perfect_auxiliary(Verb, [], Transitive, Found).

auxiliary(ankommen, false, sein).
auxiliary(bekommen, false, haben).
auxiliary(fahren, false, sein).
auxiliary(fahren, true, haben).
auxiliary(einschlafen, false, sein).
auxiliary(schlafen, false, haben).
auxiliary(loswerden, true, sein).

test(numbers, [forall(number(Integer, Cardinal, Ordinal)), Words-Stem == Cardinal-Ordinal]) :-
    cardinal_words(Integer, Words),
    ordinal_stem(Integer, Stem).

number(1, eins, erst).
number(7, sieben, siebt).
number(16, sechzehn, sechzehnt).
number(31, einunddreißig, einunddreißigst).
number(103, einhundertdrei, einhundertdritt).
number(21001, einundzwanzigtausendeins, einundzwanzigtausenderst).
number(1_000_000, 'eine Million', einmillionst).
number(2_000_000_000, 'zwei Milliarden', zweimilliardst).

test(small_words, Words == [ihm, 'Ihnen', dich, denen, wem, im, worauf, gross]) :-
    Words = [A, B, C, D, E, F, G, H],
    once(( personal_pronoun(third, singular, neuter, dative, A),
           personal_pronoun(polite, plural, _, dative, B),
           reflexive_pronoun(second, singular, accusative, C),
           relative_pronoun(plural, dative, D),
           interrogative_pronoun(wer, dative, E),
           contraction(in, dem, F),
           pronominal_adverb(wo, auf, G),
           swiss_spelling(groß, H)
         )).

:- end_tests(german).
