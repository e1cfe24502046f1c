:- module(english_stems, [doubtful_stem/1]).

/** <module> Nouns whose plurals look like singulars: "menus" beside "bonus" */

:- use_module('../word_lists').

%!  doubtful_stem(+Noun) is semidet.
%
%   Noun ends in "-u", "-i" or "-ic", and its plural adds "-s".

:- word_list(doubtful_stem,
    "adieu bayou caribou cpu ecru emu flu gnu gpu guru haiku impromptu kudzu luau milieu muumuu
     snafu sku sudoku tabu tiramisu tofu tutu
     alibi alkali api bikini biryani bonsai chai chapati chili corgi daiquiri deli emoji khaki kiwi
     lanai lei martini maxi mini okapi origami panini pastrami pierogi rabbi roti safari salami
     sari semi ski swami taxi tipi tsunami uri wadi wiki yeti yogi zucchini
     academic alcoholic analgesic anesthetic antibiotic antiseptic attic characteristic classic
     cleric clinic comic cosmetic critic cynic diabetic diagnostic epic epidemic fabric fanatic
     graphic heretic heuristic infographic lunatic lyric medic metric mic mimic mnemonic mosaic
     mystic narcotic pandemic paramedic pic picnic plastic relic republic rubric schematic skeptic
     subtopic synthetic tactic tonic topic tunic").
