:- module(german_dictionary_source, [read_dictionary/2]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).

/** <module> Reading the table of the package german-nouns

Its nouns.csv goes in, and each noun's senses come out. A row has a lemma, its classes, five columns
of genders, and nine columns for each case and number.
*/

%!  read_dictionary(+File, -Entries:list) is semidet.
%
%   An entry is Noun-common(Senses), or Noun-name(Senses) for a place or an institution. senses.pl
%   describes a sense. Fails if File is another kind of table.

read_dictionary(File, Entries) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       ( read_string(In, "\n", "\r", _, Header),
                         sub_string(Header, 0, _, _, "lemma,pos,genus,genus 1,"),
                         findall(Pair, sense_in(In, Pair), Pairs)
                       ),
                       close(In)),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(entry, Groups, Entries).

entry(Noun-Tagged, Noun-Entry) :-
    (   memberchk(common-_, Tagged)
    ->  Kind = common
    ;   Kind = name
    ),
    findall(Sense, member(Kind-Sense, Tagged), Senses),
    Entry =.. [Kind, Senses].

sense_in(In, Pair) :-
    repeat,
    read_string(In, "\n", "\r", End, Line),
    (   End == -1, Line == ""
    ->  !,
        fail
    ;   once(row(Line, Pair))
    ).

row(Line, Noun-(Kind-Sense)) :-
    split_string(Line, ",", "\"", [Lemma|Fields]),
    classes(Fields, Classes, Cells),
    kind(Classes, Kind),
    \+ sub_string(Lemma, _, _, _, " "),
    atom_string(Noun, Lemma),
    Row =.. [row|Cells],
    functor(Row, _, 77),
    cells(Row, 1, 5, Letters),
    maplist(gender, Letters, Genders),
    (   memberchk("adjektivische Deklination", Classes)
    ->  Genders = [_|_],
        Sense = adjectival(Genders)
    ;   sense(Noun, Genders, Row, Sense)
    ).

% The classes are the only field that holds commas.
classes([Field|Fields], Classes, Cells) :-
    (   string_length(Field, Length),
        Length > 1
    ->  Classes = [Field|More],
        classes(Fields, More, Cells)
    ;   Classes = [],
        Cells = [Field|Fields]
    ).

kind(Classes, Kind) :-
    \+ ( member(Class, Classes),
         memberchk(Class, ["Vorname", "Nachname", "Affix", "Gebundenes Lexem"])
       ),
    (   member(Class, Classes),
        memberchk(Class, ["Toponym", "Eigenname", "Buchstabe"])
    ->  Kind = name
    ;   Kind = common
    ).

gender(m, masculine).
gender(f, feminine).
gender(n, neuter).

sense(Noun, Genders, Row, noun(Stated, Plurals, Genitive, Dative, Accusative)) :-
    cells(Row, 15, 20, Plurals),
    (   first_cell(Row, 6, _)
    ->  Genders = [_|_],
        Stated = Genders,
        ( first_cell(Row, 24, Genitive) -> true ; Genitive = Noun ),
        weak_ending(Row, 42, Noun, Dative),
        weak_ending(Row, 60, Noun, Accusative)
    ;   Plurals = [Noun|_],
        [Stated, Genitive, Dative, Accusative] = [[plural], Noun, '', '']
    ).

weak_ending(Row, Column, Noun, Ending) :-
    (   first_cell(Row, Column, Form),
        atom_concat(Noun, Ending, Form),
        memberchk(Ending, [n, en])
    ->  true
    ;   Ending = ''
    ).

% A form stands in the plain column, or in the first numbered one.
first_cell(Row, Column, Form) :-
    (   cell(Row, Column, Form)
    ->  true
    ;   Numbered is Column + 2,
        cell(Row, Numbered, Form)
    ).

cells(Row, First, Last, Words) :-
    findall(Word, ( between(First, Last, Column), cell(Row, Column, Word) ), All),
    ( All = [_, _|_] -> list_to_set(All, Words) ; Words = All ).

cell(Row, Column, Word) :-
    arg(Column, Row, Text),
    Text \== "",
    atom_string(Word, Text).
