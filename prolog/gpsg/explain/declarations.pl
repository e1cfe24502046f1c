:- module(gpsg_declarations,
          [ declarations/2,
            named_rule/4,
            dead_end_places/3
          ]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../../core/source/places').
:- use_module('../read/reader', [notation_text/2, read_declarations/2]).
:- use_module('../compile/tables', [statements/3]).

/** <module> Where the rules and words of a loaded grammar are written

The tables keep no places, so the grammar's files are read again. A dead end goes in, and message
lines come out, such as `rule "device" is at alarms.gpsg:10`.
*/

%!  declarations(+Grammar, -Declarations:list(pair)) is det.
%
%   There are none if the files can no longer be read.

declarations(Grammar, Declarations) :-
    statements(Grammar, files, Files),
    catch(read_declarations(Files, Declarations), error(redraft(_, _), _), Declarations = []).

%!  named_rule(+Declarations, ?Kind, ?Name, -Place) is nondet.

named_rule(Declarations, Kind, Name, Place) :-
    member(::(Name, Rule)-Place, Declarations),
    ( Rule = ==>(_, _) -> Kind = rule ; Kind = 'ID rule' ).

%!  dead_end_places(+Grammar, +DeadEnd, -Lines:list) is det.
%
%   Message lines for where the rules, the restriction and the word of DeadEnd are written.

dead_end_places(Grammar, DeadEnd, Lines) :-
    declarations(Grammar, Declarations),
    findall(What-Where,
            (   sub_term(Part, DeadEnd),
                compound(Part),
                written(Part, Declarations, What, Place),
                place_text(Place, Where)
            ),
            Repeated),
    list_to_set(Repeated, Places),
    findall(Line,
            ( member(What-Where, Places), member(Line, [nl, '    ~w is at ~w'-[What, Where]]) ),
            Lines).

written(Part, Declarations, What, Place) :-
    memberchk(Part-Kind, [origin(Name, _)-_, failed(Name, _, _)-rule, no_rule(Name, _)-'ID rule']),
    atom(Name),
    named_rule(Declarations, Kind, Name, Place),
    format(string(What), '~w "~w"', [Kind, Name]).
written(fcr(Text, _), Declarations, "the FCR", Place) :-
    member(fcr(Implication)-Place, Declarations),
    notation_text(Implication, Text).
written(Part, Declarations, What, Place) :-
    memberchk(Part, [no_entry(Word, _), word(Word, _)]),
    atom(Word),
    member(lex(_, Entries)-Around, Declarations),
    once(( sub_term(Entry, Entries), Entry == Word )),
    word_place(Around, Word, Place),
    format(string(What), 'the entry for "~w"', [Word]).
