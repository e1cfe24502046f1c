:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/morphology/english').

:- begin_tests(morphology).

test(plural, [forall(case(plural, Noun-Expected)), Plural == Expected]) :-
    noun_plural(Noun, Plural).
test(unchanged_plural, [forall(case(unchanged, Noun)), Plural == Noun]) :-
    noun_plural(Noun, Plural).
test(plural_noun, forall(case(plural_noun, Noun))) :-
    plural_noun(Noun).
test(not_plural_noun, [forall(case(not_plural_noun, Noun)), fail]) :-
    plural_noun(Noun).
test(mass_noun, forall(case(mass, Noun))) :-
    mass_noun(Noun).
test(count_noun, [forall(case(count, Noun)), fail]) :-
    mass_noun(Noun).
test(possessive, [forall(case(possessive, Word/Number-Expected)), Possessive == Expected]) :-
    possessive(Word, Number, Possessive).
test(verb, [forall(case(verb, [Base|Expected])), Words == [Base|Expected]]) :-
    maplist(verb_form(Base),
            [base, third_singular, past, past_participle, present_participle], Words).
test(finite, [forall(case(finite, Base/Tense/Person/Number-Expected)), Word == Expected]) :-
    finite_verb(Base, Tense, Person, Number, Word).
test(degree, [forall(case(degree, [Adjective|Expected])), Words == Expected]) :-
    maplist(adjective_degree(Adjective), [comparative, superlative], Words).
test(more, [forall(case(more, Adjective)), fail]) :-
    adjective_degree(Adjective, comparative, _).
test(a, [forall(case(a, Text)), Article == a]) :-
    indefinite_article(Text, Article).
test(an, [forall(case(an, Text)), Article == an]) :-
    indefinite_article(Text, Article).
test(cardinal, [forall(case(cardinal, Integer-Expected)), Text == Expected]) :-
    cardinal_words(Integer, Text).
test(ordinal, [forall(case(ordinal, Integer-Expected)), Text == Expected]) :-
    ordinal_words(Integer, Text).
test(ordinal_digits, [forall(case(ordinal_digits, Integer-Expected)), Text == Expected]) :-
    ordinal_digits(Integer, Text).
test(grouped, [forall(case(grouped, Number-Expected)), Text == Expected]) :-
    grouped_digits(Number, Text).
test(one_answer_for_any_text, Faulty == []) :-
    findall(Goal, (odd_text(Text), total_goal(Text, Goal), \+ one_answer(Goal)), Faulty).

odd_text(Text) :-
    Pieces = ['', ' ', -, '(', '\'', '8', e, s, y, 'U', 'É', 'ß', '猫', in, re, 'Go'],
    member(A, Pieces), member(B, Pieces), member(C, Pieces),
    atomic_list_concat([A, B, C], Text).

total_goal(Text, noun_plural(Text, _)).
total_goal(Text, verb_form(Text, Form, _)) :-
    member(Form, [third_singular, past, present_participle]).
total_goal(Text, finite_verb(Text, past, first, plural, _)).
total_goal(Text, indefinite_article(Text, _)).
total_goal(Text, possessive(Text, plural, _)).
total_goal(Text, ignore(adjective_degree(Text, superlative, _))).
total_goal(Text, ignore(plural_noun(Text))).

one_answer(Goal) :-
    call_cleanup(Goal, Exited = true),
    ( Exited == true -> true ; !, fail ).

case(Kind, Case) :-
    cases(Kind, Cases),
    member(Case, Cases).

cases(plural,                                   % spelling
      [ dog-dogs, box-boxes, church-churches, bus-buses, city-cities, day-days, quiz-quizzes,
        waltz-waltzes, soliloquy-soliloquies, photo-photos, potato-potatoes, roof-roofs,
        arch-arches, stomach-stomachs, lens-lenses, gas-gases, blorch-blorches, café-cafés ]).
cases(plural,                                   % irregular, alone or as an ending
      [ child-children, grandchild-grandchildren, person-people, goose-geese, mongoose-mongooses,
        fireman-firemen, woman-women, human-humans, 'German'-'Germans', bookshelf-bookshelves,
        life-lives, half-halves, leaf-leaves,
        penknife-penknives, ox-oxen, specimen-specimens ]).
cases(plural,                                   % Latin and Greek
      [ larva-larvae, criterion-criteria, analysis-analyses, formula-formulas, stadium-stadiums,
        index-indexes, tuba-tubas, opera-operas, matrix-matrices, virus-viruses ]).
cases(plural,                                   % compounds
      [ 'coffee shop'-'coffee shops', 'mother-in-law'-'mothers-in-law',
        'attorney general'-'attorneys general', 'major general'-'major generals',
        'passer-by'-'passers-by', 'cover-up'-'cover-ups', 'check-in'-'check-ins',
        'bill of sale'-'bills of sale', 'end-of-year report'-'end-of-year reports',
        'sign in page'-'sign in pages', 'jack-in-the-box'-'jack-in-the-boxes',
        'field mouse'-'field mice', 'file (draft)'-'files (draft)' ]).
cases(plural,                                   % capitals and digits
      [ 'Library'-'Libraries', 'Child'-'Children', 'PDF'-'PDFs', 'SMS'-'SMSes', 'PhD'-'PhDs',
        iPhone-iPhones, '747'-'747s', 'Attorney General'-'Attorneys General',
        'Éclair'-'Éclairs' ]).
cases(unchanged,
      [ sheep, goldfish, series, scissors, geese, children, people, firemen, criteria, dogs,
        cameras, software, 'mothers-in-law', '', '?!', '猫', 'книга' ]).
cases(plural_noun,
      [geese, children, people, scissors, 'Women', 'field mice', bookshelves, larvae, analyses]).
cases(not_plural_noun, [sheep, goose, specimen, abdomen, data, news, opera, pumice, '']).
cases(mass, [advice, 'Furniture', 'lab equipment']).
cases(count, [chair, coffee, 'piece of advice', '']).
cases(possessive,
      [ pilot/singular-'pilot\'s', pilots/plural-'pilots\'', children/plural-'children\'s',
        boss/singular-'boss\'s', 'Macy\'s'/singular-'Macy\'s', ''/singular-'' ]).
cases(verb,                                     % spelling
      [ [try, tries, tried, tried, trying],
        [play, plays, played, played, playing],
        [tie, ties, tied, tied, tying],
        [agree, agrees, agreed, agreed, agreeing],
        [bake, bakes, baked, baked, baking],
        [singe, singes, singed, singed, singeing],
        [panic, panics, panicked, panicked, panicking],
        [spec, specs, specced, specced, speccing],
        [bcc, bccs, 'bcc\'d', 'bcc\'d', 'bcc\'ing'],
        [echo, echoes, echoed, echoed, echoing],
        [fix, fixes, fixed, fixed, fixing],
        [can, cans, canned, canned, canning],
        [sauté, sautés, sautéed, sautéed, sautéing] ]).
cases(verb,                                     % doubling
      [ [control, controls, controlled, controlled, controlling],
        [fear, fears, feared, feared, fearing],
        [prefer, prefers, preferred, preferred, preferring],
        [offer, offers, offered, offered, offering],
        [visit, visits, visited, visited, visiting],
        [travel, travels, traveled, traveled, traveling],
        [equal, equals, equaled, equaled, equaling],
        [equip, equips, equipped, equipped, equipping],
        [glorp, glorps, glorped, glorped, glorping],
        [frob, frobs, frobbed, frobbed, frobbing],
        [unstar, unstars, unstarred, unstarred, unstarring] ]).
cases(verb,                                     % irregular and prefixed
      [ [be, is, was, been, being],
        [bear, bears, bore, borne, bearing],
        [pay, pays, paid, paid, paying],
        [fly, flies, flew, flown, flying],
        [undergo, undergoes, underwent, undergone, undergoing],
        [overthink, overthinks, overthought, overthought, overthinking],
        [behave, behaves, behaved, behaved, behaving],
        [relay, relays, relayed, relayed, relaying] ]).
cases(verb,                                     % not a plain word
      [ ['pick up', 'picks up', 'picked up', 'picked up', 'picking up'],
        [backup, 'backs up', 'backed up', 'backed up', 'backing up'],
        [setup, 'sets up', 'set up', 'set up', 'setting up'],
        ['co-write', 'co-writes', 'co-wrote', 'co-written', 'co-writing'],
        ['log-in', 'logs-in', 'logged-in', 'logged-in', 'logging-in'],
        ['Go', 'Goes', 'Went', 'Gone', 'Going'],
        ['DM', 'DMs', 'DMed', 'DMed', 'DMing'],
        ['', '', '', '', ''] ]).
cases(finite,
      [ be/present/first/singular-am, be/present/second/singular-are,
        be/present/third/singular-is, be/present/third/plural-are, be/past/first/singular-was,
        be/past/second/singular-were, be/past/third/plural-were, have/present/third/singular-has,
        have/present/first/singular-have, do/present/third/singular-does, do/past/first/plural-did,
        can/present/third/singular-can, can/past/third/singular-could,
        will/past/first/plural-would, 'be able'/past/first/plural-'were able' ]).
cases(degree,
      [ [big, bigger, biggest], [wide, wider, widest], [happy, happier, happiest],
        [dry, drier, driest], [free, freer, freest], [new, newer, newest],
        [young, younger, youngest], [gray, grayer, grayest], [simple, simpler, simplest],
        [narrow, narrower, narrowest], [good, better, best], [bad, worse, worst],
        ['Large', 'Larger', 'Largest'], ['well-known', 'better-known', 'best-known'] ]).
cases(more,
      [expensive, tired, famous, ordinary, hybrid, real, wrong, 'French', 'user-friendly', '']).
cases(a,
      [ dog, house, hotel, year, euro, 'European', ewe, unit, 'unique idea', user, unanimous,
        'Ukrainian', one, 'one-off', 'once-famous', xylophone, street, 'Mr Smith', 'PDF', 'NASA',
        'RAM chip', 'USB port', 'UNESCO site', 'U-turn', '110', '1,100', '180', '$5', '-8',
        '"good" idea', '', '猫' ]).
cases(an,
      [ apple, hour, 'Honest', heir, umbrella, unusually, unimportant, uninformed, unidentified,
        update, usher, onerous, 'MRI', 'FBI agent', 'SUV', 'HTML page', 'html page', 'MP3',
        'URGENT note', mRNA, nth, 'x-ray', 'S-bend', '11-hour', '8', '80', '18,000', '11000',
        '1800s house', '$8 fee', '€11', '"odd" idea', '“hour”', éclair ]).
cases(cardinal,
      [ 0-zero, 13-thirteen, 40-forty, 99-'ninety-nine', 101-'one hundred one',
        -7-'minus seven', 12500-'twelve thousand five hundred',
        2000000021-'two billion twenty-one',
        1000000000000000000000000000000000000-'1,000,000,000,000,000,000,000,000,000,000,000,000'
      ]).
cases(ordinal,
      [ 0-zeroth, 1-first, 3-third, 5-fifth, 8-eighth, 9-ninth, 12-twelfth, 20-twentieth,
        22-'twenty-second', 100-'one hundredth' ]).
cases(ordinal_digits,
      [0-'0th', 1-'1st', 11-'11th', 22-'22nd', 103-'103rd', 113-'113th', 1001-'1,001st']).
cases(grouped,
      [ 0-'0', 999-'999', 12500-'12,500', -100000-'-100,000', -1234.5-'-1,234.5', 0.25-'0.25',
        3.0-'3.0', 1.5e-7-'0.00000015', 1.0e21-'1,000,000,000,000,000,000,000' ]).

test(regular_plural, Found == [dogs, boxes, 'test results']) :-
    findall(Noun,
            ( member(Noun, [ dogs, boxes, 'test results', dog, lens, news, physics, series, bus,
                             atlas, diabetes, 'Kubernetes' ]),
              regular_plural(Noun)
            ),
            Found).

:- end_tests(morphology).
