:- module(nltk_parsing,
          [ parsed/4,
            sentence_words/3,
            is_word/2,
            with_parse/5
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../chart/parser').
:- use_module(encoding).
:- use_module(goals).
:- use_module(grammar).
:- use_module(printing).

/** <module> Parsing a sentence with an NLTK grammar

"Cyril barks" goes in. Out comes its meaning, bark(cyril); or its category, S[SEM=<bark(cyril)>]; or
its tree, in brackets.
*/

:- meta_predicate with_parse(+, +, +, -, 0).

longest_sentence(100_000).

%!  parsed(+Show, +Module, +Sentence:string, -Text:string) is nondet.
%
%   Show is `meanings`, `categories` or `trees`. The same Text may come more than once.

parsed(Show, Module, Sentence, Text) :-
    sentence_words(Module, Sentence, Words),
    maplist(is_word(Module), Words),
    Module:start(Start),
    encoded_category(Module, Start, Goal),
    matcher(Goal, Matcher),
    ( Show == trees -> Detail = derivations ; Detail = categories ),
    with_parse(Module, Words, Detail, Chart,
               ( spanning(Chart, Category, Edge),
                 matches(Matcher, Category),
                 shown(Show, Module, Chart, Category, Edge, Text)
               )).

%!  with_parse(+Module, +Words:list, +Detail, -Chart, :Goal) is nondet.

with_parse(Module, Words, Detail, Chart, Goal) :-
    with_chart(rules(Module, completed(Module)), Words, Detail, Chart, Goal).

shown(meanings, Module, _, Category, _, Text) :-
    (   functor(Category, Name, _),
        semantic_feature(Module, Name, Feature),
        features_of(Module, Category, Features),
        memberchk(Feature-Value, Features),
        nonvar(Value),
        ( Value = formula(Formula) ; Value = open(formula(Formula)) )
    ->  formula_text(Formula, Text)
    ;   category_text(Module, Category, Text)
    ).
shown(categories, Module, _, Category, _, Text) :-
    category_text(Module, Category, Text).
shown(trees, Module, Chart, _, Edge, Text) :-
    derivations(Chart, bracketed(Module), Edge, Texts),
    member(Text, Texts).

bracketed(Module, _, Category, Children, Text) :-
    ( atom(Category) -> Label = Category ; category_text(Module, Category, Label) ),
    spaced(Children, Pieces),
    atomics_to_string(['(', Label|Pieces], Text).

spaced([], [')']).
spaced([Child|Children], [' ', Child|Pieces]) :-
    spaced(Children, Pieces).

%!  sentence_words(+Module, +Sentence:string, -Words:list(atom)) is det.
%
%   Splits at spaces. A word also parts from the punctuation around it, if the grammar has both.

sentence_words(Module, Sentence, Words) :-
    longest_sentence(Most),
    ( string_length(Sentence, Length), Length > Most -> raise(limit, nltk(too_long(Most))) ; true ),
    split_string(Sentence, " \t\r\n", " \t\r\n", Strings),
    findall(Word,
            ( member(String, Strings),
              String \== "",
              atom_string(Piece, String),
              ( known_parts(Module, Piece, Parts) -> member(Word, Parts) ; Word = Piece )
            ),
            Words).

known_parts(Module, Piece, Parts) :-
    (   is_word(Module, Piece)
    ->  Parts = [Piece]
    ;   sub_atom(Piece, Before, 1, 0, Sign),
        is_sign(Module, Sign)
    ->  sub_atom(Piece, 0, Before, _, Rest),
        known_parts(Module, Rest, Earlier),
        append(Earlier, [Sign], Parts)
    ;   sub_atom(Piece, 0, 1, After, Sign),
        is_sign(Module, Sign),
        sub_atom(Piece, 1, After, _, Rest),
        known_parts(Module, Rest, Later),
        Parts = [Sign|Later]
    ).

is_sign(Module, Character) :-
    char_type(Character, punct),
    is_word(Module, Character).

%!  is_word(+Module, +Word:atom) is semidet.

is_word(Module, Word) :-
    once(Module:word_step(Word, _, _)).
