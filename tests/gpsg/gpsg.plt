:- use_module(library(plunit)).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../prolog/core/objects').
:- use_module('../../prolog/core/source/imports', []).
:- use_module('../../prolog/core/source/source').
:- use_module('../../prolog/core/service/wire').
:- use_module('../../prolog/gpsg/gpsg', []).

bundled_file(Name, Base, File) :-
    source_file(bundled_file(_, _, _), Here),
    absolute_file_name('../../grammars'/Name/Base, File, [relative_to(Here), access(read)]).

case_with_text(Name, Id, Input) :-
    bundled_file(Name, 'cases.jsonl', File),
    source_text(File, Text),
    split_string(Text, "\n", "\r", Lines),
    member(Line, Lines),
    Line \== "",
    wire_read(Line, Case),
    object_pairs(Case, Pairs),
    memberchk(expect-_, Pairs),
    memberchk(id-Id, Pairs),
    memberchk(input-Input, Pairs).

:- begin_tests(gpsg).

% Two derivations of one text are hidden from users, but multiply the search after a dead end.
test(each_case_has_one_derivation,
     [forall(member(Name, ['gpsg-german', 'gpsg-english', 'gpsg-orders'])), true(Others == [])]) :-
    bundled_file(Name, 'grammar.gpsg', File),
    gpsg:load([File], [], Grammar, _),
    findall(Id-Count,
            ( case_with_text(Name, Id, Input),
              aggregate_all(count, gpsg:solution(Grammar, Input, _, _), Count)
            ),
            [First|Counts]),
    findall(Id-Count, ( member(Id-Count, [First|Counts]), Count =\= 1 ), Others).

:- end_tests(gpsg).
