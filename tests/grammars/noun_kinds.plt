:- use_module(library(plunit)).
:- use_module('../../prolog/core/source/imports', []).
:- use_module('../../grammars/english/licences/phrase_kinds').
:- use_module('../../grammars/english/licences/words/noun_kinds').
:- use_module('../../grammars/english/licences/words/participants').

:- begin_tests(noun_kinds).

test(a_noun_has_one_entry, Repeated == []) :-
    findall(Noun, listed_noun(Noun, _), Nouns),
    msort(Nouns, Sorted),
    findall(Noun, nextto(Noun, Noun, Sorted), Repeated).

test(each_kind_is_known, Unknown == []) :-
    setof(Kinds, Noun^listed_noun(Noun, Kinds), Lists),
    findall(Kind, ( member(Kinds, Lists), member(Kind, Kinds), \+ kind_is_a(Kind, _) ), Unknown).

test(each_kind_that_a_verb_takes_is_known, Unknown == []) :-
    findall(Kind, ( takes(_, Kinds, _), member(Kind, Kinds), \+ kind_is_a(Kind, _) ), Unknown).

test(each_noun_is_a_word_in_lower_case, Odd == []) :-
    findall(Noun,
            ( listed_noun(Noun, Kinds),
              ( Kinds == [] ; Noun == '' ; \+ downcase_atom(Noun, Noun)
              ; split_string(Noun, ",.:;_", "", [_, _|_]) ) ),
            Odd).

test(usual_kind, [forall(usual(Noun, Expected)), Usual == Expected]) :-
    ( noun_kinds(Noun, [Kind|_]) -> Usual = Kind ; Usual = unknown ).

usual(geese, animal).
usual(batteries, machine).
usual('night nurses', person).
usual('couch potato', person).
usual('cousin-in-law', person).
usual('letters of credit', document).
usual('cry-baby', person).
usual(microturbine, machine).
usual(subtenant, person).
usual(bursitis, ailment).
usual('\u00e9clairs', food).
usual('jalape\u00f1o', food).
usual(palynologist, person).
usual(safelist, document).
usual(dewlap, unknown).
usual(safecracker, unknown).
usual(newshound, unknown).
usual('pudding-head', unknown).

test(a_portion_is_also_what_it_holds) :-
    Tea = node(prep, [prep-of, object-node(noun, [noun-text(tea)])]),
    phrase_kinds(node(noun, [noun-text(cup), modifiers-[Tea]]), Kinds),
    subset([container, drink], Kinds).

test(an_unknown_name_may_be_a_person_but_is_no_feeling) :-
    phrase_kinds(text('Zed'), Kinds),
    subset([person, group, region], Kinds),
    \+ memberchk(feeling, Kinds).

:- end_tests(noun_kinds).
