:- module(german_strong_verbs, [strong_verb/5, irregular_present/2, stays_weak/1]).
:- encoding(utf8).
:- use_module('../../word_lists').

/** <module> The verbs that are not weak

A verb with no prefix goes in, and its principal parts come out.
*/

%!  strong_verb(?Infinitive, ?Present, ?Past, ?Subjunctive, ?Participle) is nondet.
%
%   The finite forms are those of the third person singular.

strong_verb(backen, backt, backte, backte, gebacken).
strong_verb(befehlen, befiehlt, befahl, befähle, befohlen).
strong_verb(beginnen, beginnt, begann, begänne, begonnen).
strong_verb(beißen, beißt, biss, bisse, gebissen).
strong_verb(bergen, birgt, barg, bärge, geborgen).
strong_verb(bersten, birst, barst, bärste, geborsten).
strong_verb(biegen, biegt, bog, böge, gebogen).
strong_verb(bieten, bietet, bot, böte, geboten).
strong_verb(binden, bindet, band, bände, gebunden).
strong_verb(bitten, bittet, bat, bäte, gebeten).
strong_verb(blasen, bläst, blies, bliese, geblasen).
strong_verb(bleiben, bleibt, blieb, bliebe, geblieben).
strong_verb(braten, brät, briet, briete, gebraten).
strong_verb(brechen, bricht, brach, bräche, gebrochen).
strong_verb(brennen, brennt, brannte, brennte, gebrannt).
strong_verb(bringen, bringt, brachte, brächte, gebracht).
strong_verb(denken, denkt, dachte, dächte, gedacht).
strong_verb(dreschen, drischt, drosch, drösche, gedroschen).
strong_verb(dringen, dringt, drang, dränge, gedrungen).
strong_verb(dürfen, darf, durfte, dürfte, gedurft).
strong_verb(empfangen, empfängt, empfing, empfinge, empfangen).
strong_verb(empfehlen, empfiehlt, empfahl, empföhle, empfohlen).
strong_verb(empfinden, empfindet, empfand, empfände, empfunden).
strong_verb(erlöschen, erlischt, erlosch, erlösche, erloschen).
strong_verb(erschrecken, erschrickt, erschrak, erschräke, erschrocken).
strong_verb(erwägen, erwägt, erwog, erwöge, erwogen).
strong_verb(essen, isst, aß, äße, gegessen).
strong_verb(fahren, fährt, fuhr, führe, gefahren).
strong_verb(fallen, fällt, fiel, fiele, gefallen).
strong_verb(fangen, fängt, fing, finge, gefangen).
strong_verb(fechten, ficht, focht, föchte, gefochten).
strong_verb(finden, findet, fand, fände, gefunden).
strong_verb(flechten, flicht, flocht, flöchte, geflochten).
strong_verb(fliegen, fliegt, flog, flöge, geflogen).
strong_verb(fliehen, flieht, floh, flöhe, geflohen).
strong_verb(fließen, fließt, floss, flösse, geflossen).
strong_verb(fressen, frisst, fraß, fräße, gefressen).
strong_verb(frieren, friert, fror, fröre, gefroren).
strong_verb(gären, gärt, gor, göre, gegoren).
strong_verb(gebären, gebiert, gebar, gebäre, geboren).
strong_verb(geben, gibt, gab, gäbe, gegeben).
strong_verb(gedeihen, gedeiht, gedieh, gediehe, gediehen).
strong_verb(gehen, geht, ging, ginge, gegangen).
strong_verb(gelingen, gelingt, gelang, gelänge, gelungen).
strong_verb(gelten, gilt, galt, gälte, gegolten).
strong_verb(genesen, genest, genas, genäse, genesen).
strong_verb(genießen, genießt, genoss, genösse, genossen).
strong_verb(geschehen, geschieht, geschah, geschähe, geschehen).
strong_verb(gewinnen, gewinnt, gewann, gewänne, gewonnen).
strong_verb(gießen, gießt, goss, gösse, gegossen).
strong_verb(gleichen, gleicht, glich, gliche, geglichen).
strong_verb(gleiten, gleitet, glitt, glitte, geglitten).
strong_verb(glimmen, glimmt, glomm, glömme, geglommen).
strong_verb(graben, gräbt, grub, grübe, gegraben).
strong_verb(greifen, greift, griff, griffe, gegriffen).
strong_verb(haben, hat, hatte, hätte, gehabt).
strong_verb(halten, hält, hielt, hielte, gehalten).
strong_verb(hängen, hängt, hing, hinge, gehangen).
strong_verb(hauen, haut, haute, haute, gehauen).
strong_verb(heben, hebt, hob, höbe, gehoben).
strong_verb(heißen, heißt, hieß, hieße, geheißen).
strong_verb(helfen, hilft, half, hülfe, geholfen).
strong_verb(kennen, kennt, kannte, kennte, gekannt).
strong_verb(klimmen, klimmt, klomm, klömme, geklommen).
strong_verb(klingen, klingt, klang, klänge, geklungen).
strong_verb(kneifen, kneift, kniff, kniffe, gekniffen).
strong_verb(kommen, kommt, kam, käme, gekommen).
strong_verb(können, kann, konnte, könnte, gekonnt).
strong_verb(kriechen, kriecht, kroch, kröche, gekrochen).
strong_verb(laden, lädt, lud, lüde, geladen).
strong_verb(lassen, lässt, ließ, ließe, gelassen).
strong_verb(laufen, läuft, lief, liefe, gelaufen).
strong_verb(leiden, leidet, litt, litte, gelitten).
strong_verb(leihen, leiht, lieh, liehe, geliehen).
strong_verb(lesen, liest, las, läse, gelesen).
strong_verb(liegen, liegt, lag, läge, gelegen).
strong_verb(lügen, lügt, log, löge, gelogen).
strong_verb(mahlen, mahlt, mahlte, mahlte, gemahlen).
strong_verb(meiden, meidet, mied, miede, gemieden).
strong_verb(melken, melkt, melkte, melkte, gemolken).
strong_verb(messen, misst, maß, mäße, gemessen).
strong_verb(misslingen, misslingt, misslang, misslänge, misslungen).
strong_verb(möchten, möchte, wollte, wollte, gewollt).
strong_verb(mögen, mag, mochte, möchte, gemocht).
strong_verb(müssen, muss, musste, müsste, gemusst).
strong_verb(nehmen, nimmt, nahm, nähme, genommen).
strong_verb(nennen, nennt, nannte, nennte, genannt).
strong_verb(pfeifen, pfeift, pfiff, pfiffe, gepfiffen).
strong_verb(preisen, preist, pries, priese, gepriesen).
strong_verb(quellen, quillt, quoll, quölle, gequollen).
strong_verb(raten, rät, riet, riete, geraten).
strong_verb(reiben, reibt, rieb, riebe, gerieben).
strong_verb(reißen, reißt, riss, risse, gerissen).
strong_verb(reiten, reitet, ritt, ritte, geritten).
strong_verb(rennen, rennt, rannte, rennte, gerannt).
strong_verb(riechen, riecht, roch, röche, gerochen).
strong_verb(ringen, ringt, rang, ränge, gerungen).
strong_verb(rinnen, rinnt, rann, ränne, geronnen).
strong_verb(rufen, ruft, rief, riefe, gerufen).
strong_verb(salzen, salzt, salzte, salzte, gesalzen).
strong_verb(saufen, säuft, soff, söffe, gesoffen).
strong_verb(schaffen, schafft, schuf, schüfe, geschaffen).
strong_verb(scheiden, scheidet, schied, schiede, geschieden).
strong_verb(scheinen, scheint, schien, schiene, geschienen).
strong_verb(scheißen, scheißt, schiss, schisse, geschissen).
strong_verb(schelten, schilt, schalt, schölte, gescholten).
strong_verb(schieben, schiebt, schob, schöbe, geschoben).
strong_verb(schießen, schießt, schoss, schösse, geschossen).
strong_verb(schlafen, schläft, schlief, schliefe, geschlafen).
strong_verb(schlagen, schlägt, schlug, schlüge, geschlagen).
strong_verb(schleichen, schleicht, schlich, schliche, geschlichen).
strong_verb(schleifen, schleift, schliff, schliffe, geschliffen).
strong_verb(schleißen, schleißt, schliss, schlisse, geschlissen).
strong_verb(schließen, schließt, schloss, schlösse, geschlossen).
strong_verb(schlingen, schlingt, schlang, schlänge, geschlungen).
strong_verb(schmeißen, schmeißt, schmiss, schmisse, geschmissen).
strong_verb(schmelzen, schmilzt, schmolz, schmölze, geschmolzen).
strong_verb(schneiden, schneidet, schnitt, schnitte, geschnitten).
strong_verb(schreiben, schreibt, schrieb, schriebe, geschrieben).
strong_verb(schreien, schreit, schrie, schriee, geschrien).
strong_verb(schreiten, schreitet, schritt, schritte, geschritten).
strong_verb(schweigen, schweigt, schwieg, schwiege, geschwiegen).
strong_verb(schwellen, schwillt, schwoll, schwölle, geschwollen).
strong_verb(schwimmen, schwimmt, schwamm, schwömme, geschwommen).
strong_verb(schwinden, schwindet, schwand, schwände, geschwunden).
strong_verb(schwingen, schwingt, schwang, schwänge, geschwungen).
strong_verb(schwören, schwört, schwor, schwüre, geschworen).
strong_verb(sehen, sieht, sah, sähe, gesehen).
strong_verb(sein, ist, war, wäre, gewesen).
strong_verb(singen, singt, sang, sänge, gesungen).
strong_verb(sinken, sinkt, sank, sänke, gesunken).
strong_verb(sinnen, sinnt, sann, sänne, gesonnen).
strong_verb(sitzen, sitzt, saß, säße, gesessen).
strong_verb(sollen, soll, sollte, sollte, gesollt).
strong_verb(speien, speit, spie, spiee, gespien).
strong_verb(spinnen, spinnt, spann, spönne, gesponnen).
strong_verb(sprechen, spricht, sprach, spräche, gesprochen).
strong_verb(sprießen, sprießt, spross, sprösse, gesprossen).
strong_verb(springen, springt, sprang, spränge, gesprungen).
strong_verb(stechen, sticht, stach, stäche, gestochen).
strong_verb(stehen, steht, stand, stünde, gestanden).
strong_verb(stehlen, stiehlt, stahl, stähle, gestohlen).
strong_verb(steigen, steigt, stieg, stiege, gestiegen).
strong_verb(sterben, stirbt, starb, stürbe, gestorben).
strong_verb(stinken, stinkt, stank, stänke, gestunken).
strong_verb(stoßen, stößt, stieß, stieße, gestoßen).
strong_verb(streichen, streicht, strich, striche, gestrichen).
strong_verb(streiten, streitet, stritt, stritte, gestritten).
strong_verb(tragen, trägt, trug, trüge, getragen).
strong_verb(treffen, trifft, traf, träfe, getroffen).
strong_verb(treiben, treibt, trieb, triebe, getrieben).
strong_verb(treten, tritt, trat, träte, getreten).
strong_verb(trinken, trinkt, trank, tränke, getrunken).
strong_verb(trügen, trügt, trog, tröge, getrogen).
strong_verb(tun, tut, tat, täte, getan).
strong_verb(verbleichen, verbleicht, verblich, verbliche, verblichen).
strong_verb(verderben, verdirbt, verdarb, verdürbe, verdorben).
strong_verb(verdrießen, verdrießt, verdross, verdrösse, verdrossen).
strong_verb(vergessen, vergisst, vergaß, vergäße, vergessen).
strong_verb(verlieren, verliert, verlor, verlöre, verloren).
strong_verb(wachsen, wächst, wuchs, wüchse, gewachsen).
strong_verb(waschen, wäscht, wusch, wüsche, gewaschen).
strong_verb(weichen, weicht, wich, wiche, gewichen).
strong_verb(weisen, weist, wies, wiese, gewiesen).
strong_verb(werben, wirbt, warb, würbe, geworben).
strong_verb(werden, wird, wurde, würde, geworden).
strong_verb(werfen, wirft, warf, würfe, geworfen).
strong_verb(wiegen, wiegt, wog, wöge, gewogen).
strong_verb(winden, windet, wand, wände, gewunden).
strong_verb(wissen, weiß, wusste, wüsste, gewusst).
strong_verb(wollen, will, wollte, wollte, gewollt).
strong_verb(wringen, wringt, wrang, wränge, gewrungen).
strong_verb(zeihen, zeiht, zieh, ziehe, geziehen).
strong_verb(ziehen, zieht, zog, zöge, gezogen).
strong_verb(zwingen, zwingt, zwang, zwänge, gezwungen).

%!  irregular_present(?Infinitive, ?Forms) is nondet.
%
%   Forms has the six forms, from "ich" to "sie".

irregular_present(sein, forms(bin, bist, ist, sind, seid, sind)).
irregular_present(haben, forms(habe, hast, hat, haben, habt, haben)).
irregular_present(werden, forms(werde, wirst, wird, werden, werdet, werden)).
irregular_present(wissen, forms(weiß, weißt, weiß, wissen, wisst, wissen)).
irregular_present(dürfen, forms(darf, darfst, darf, dürfen, dürft, dürfen)).
irregular_present(können, forms(kann, kannst, kann, können, könnt, können)).
irregular_present(mögen, forms(mag, magst, mag, mögen, mögt, mögen)).
irregular_present(möchten, forms(möchte, möchtest, möchte, möchten, möchtet, möchten)).
irregular_present(müssen, forms(muss, musst, muss, müssen, müsst, müssen)).
irregular_present(sollen, forms(soll, sollst, soll, sollen, sollt, sollen)).
irregular_present(wollen, forms(will, willst, will, wollen, wollt, wollen)).

%!  stays_weak(?Infinitive) is nondet.
%
%   The verb is a prefix and what looks like a strong verb.

:- word_list(stays_weak, "
    abschaffen anhängen anschaffen aufhängen aufweichen aushängen begleiten bereiten beschaffen
    einhängen einpreisen einweichen erhängen erweichen fortschaffen heranschaffen herbeischaffen
    umhängen umringen verhängen verleiden verschaffen wegschaffen").
