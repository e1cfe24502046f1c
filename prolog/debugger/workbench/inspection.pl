:- module(workbench_inspection,
          [ inspected/2,
            grammar_findings/3,
            unused_rules/5
          ]).
:- use_module(library(apply), [convlist/3, exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module(library(ordsets), [ord_memberchk/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../core/engines').
:- use_module('../../core/errors').
:- use_module('../../core/source/formats').
:- use_module('../../core/remarks').
:- use_module('../../core/source/places').

/** <module> Checking a grammar, and finding the rules that no test uses

A grammar of any engine goes in. Out come its faults, or its unused rules, each with file and line.
Engine E has the module E_inspection in E/inspect/inspection.pl, loaded on first use. It defines

  - finding(+Grammar, +Files, -Place, -Detail): each fault that loading lets pass;
  - rule(+Grammar, +Files, -Keys, -Label, -Place): each rule or alternative that a suite should use;
  - used(+Grammar, +Meaning, +Options, +Drafts, -Key): each string Key that Drafts use. A draft is
    [Text, Moves, Problems]. Moves is null, or lists [Labels, Id, Index] for the revisions since the
    draft before, whose kinds of problem are Problems. A Text of null is passed over.

It may also define

  - source_finding(+Files, -Place, -Detail): the faults for which loading would stop at the first;
  - story(+Grammar, +Meaning, +Options, +Drafts, +Paths, -Views): for each draft, null or
    [Matrix, Choices, Supports], as fug/inspect/draft_views.pl describes.

A matrix is a list of [Id, Type, Features], root first. Features lists [Name, Id], and Type is a
word, a type or null.
*/

%!  inspected(+Engine, +Goal) is nondet.
%
%   Calls Goal in the inspection module of Engine. Fails if that does not define it.

inspected(Engine, Goal) :-
    module_property(workbench_inspection, file(Here)),
    absolute_file_name('../..'/Engine/inspect/inspection, File,
                       [relative_to(Here), file_type(prolog), access(read)]),
    use_module(File, []),
    atom_concat(Engine, '_inspection', Module),
    functor(Goal, Name, Arity),
    current_predicate(Module:Name/Arity),
    call(Module:Goal).

%!  grammar_findings(+Files, +Settings, -Findings:list) is det.
%
%   Findings lists [Severity, Text]. Severity is "error" if the grammar cannot be loaded, and
%   otherwise "warning".

grammar_findings(Files, Settings, Findings) :-
    Files = [First|_],
    grammar_engine(First, Engine),
    collect_remarks,
    catch(loaded(Engine, Files, Settings, Outcome),
          error(redraft(Kind, Detail), _),
          Outcome = refused([error(redraft(Kind, Detail), _)])),
    take_remarks(Remarks),
    convlist(warning, Remarks, Warnings),
    (   Outcome = refused(Errors)
    ->  maplist(finding("error"), Errors, Found)
    ;   Outcome = loaded(Grammar),
        findall(Place-Fault, inspected(Engine, finding(Grammar, Files, Place, Fault)), Faults),
        in_order(Faults, Errors),
        maplist(finding("warning"), Errors, Found)
    ),
    append(Warnings, Found, All),
    list_to_set(All, Findings).

loaded(Engine, Files, Settings, Outcome) :-
    findall(Place-Detail, inspected(Engine, source_finding(Files, Place, Detail)), Faults),
    (   Faults == []
    ->  load_grammar(Files, Settings, _:Grammar, _),
        Outcome = loaded(Grammar)
    ;   in_order(Faults, Errors),
        Outcome = refused(Errors)
    ).

warning(Remark, Remark) :-
    Remark = ["warning", _].

in_order(Faults, Errors) :-
    msort(Faults, Sorted),
    maplist(placed_error, Sorted, Errors).

placed_error(Place-Detail, error(redraft(grammar, at(Place, Detail)), _)).

finding(Severity, Error, [Severity, Text]) :-
    error_text(Error, _, Text).

%!  unused_rules(+Grammar, +Files, +Used:list(string), -Total:integer, -Unused:list) is det.
%
%   Unused lists [Place, Label], in the order of the files, for the rules that have no key in Used.

unused_rules(Engine:Grammar, Files, Used, Total, Unused) :-
    sort(Used, Set),
    findall(Place-rule(Keys, Label, Place),
            inspected(Engine, rule(Grammar, Files, Keys, Label, Place)),
            Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Rules),
    length(Rules, Total),
    exclude(was_used(Set), Rules, Left),
    maplist(rule_row, Left, Unused).

was_used(Set, rule(Keys, _, _)) :-
    member(Key, Keys),
    ord_memberchk(Key, Set),
    !.

rule_row(rule(_, Label, Place), [Text, Label]) :-
    place_text(Place, Text).
