:- module(redraft_engines,
          [ load_engine/2,
            load_grammar/4
          ]).
:- use_module(errors).
:- use_module('source/formats').
:- use_module('source/imports', []).
:- autoload(library(lists), [member/2]).

/** <module> Loading a grammar, and what every engine offers

Files go in, and Engine:Name comes out: toy.dcg is loaded by the engine `dcg`.
Engine E is the module E in E/E.pl, loaded on first use. It defines

  - setting(?Name): the settings that it takes, such as `start`;
  - load(+Files, +Settings, -Grammar, -Facts): Settings lists Name-Value. Grammar is a ground term,
    and Facts the JSON object that Python needs, such as revision rules;
  - solution(+Grammar, +Meaning, -Text, -Tree): each text in turn, best first. Meaning is JSON as
    wire.pl reads it, or a string in the engine's own notation.

It may also define

  - bounded_solution(+Grammar, +Meaning, +MostWords, -Text, -Tree): as solution/4, but it looks
    for no longer text. It gets a style's `max_words`, if Facts has "bounds_words";
  - parse(+Grammar, +Sentence, -Meaning:string): each meaning in turn;
  - request(+Name, +Grammar, +Arguments, -Value): what only this engine can be asked;
  - serve(+Purpose, +Grammar, +Meaning, +Options): answers the commands of a session (see
    sessions.pl).

An engine that revises has no solution/4. It serves the purposes `draft` and `paraphrases`, and has

  - generate(+Grammar, +Meaning, +Options, +Detail, -Draft): the first draft. With Detail `marked`
    its tree is null unless it has marks that every style checks; with `tree` it is always there.

A draft is [Text, Tree]. In a tree,

  - a word is a string;
  - a phrase is [Label, Category, Mark|Children], where Label is a string, Category a string or
    null, and Mark null or [Role, Entity, Fits], which may go on with Source, Before, After, Whole;
  - a sentence is [Id, Label, Text, Phrase], or just [Id, Label] if an earlier draft of the same
    session had it. An Id of -1 is never used again. A tree with no sentence counts as one.
*/

%!  load_engine(+Path:atom, -Engine:atom) is det.
%
%   Loads the code of the engine that reads Path.

load_engine(Path, Engine) :-
    grammar_engine(Path, Engine),
    module_property(redraft_engines, file(Here)),
    absolute_file_name('..'/Engine/Engine, File,
                       [relative_to(Here), file_type(prolog), access(read)]),
    use_module(File, []).

%!  load_grammar(+Files:list(atom), +Settings:list(pair), -Grammar, -Facts) is det.
%
%   Grammar is Engine:Name. The first file says which engine reads it.

load_grammar(Files, Settings, Engine:Name, Facts) :-
    Files = [First|_],
    load_engine(First, Engine),
    findall(Known, offered_setting(Engine, Known), Offered),
    forall(( member(Setting-_, Settings), \+ memberchk(Setting, Offered) ),
           raise(grammar, unknown_setting(Setting, Offered))),
    Engine:load(Files, Settings, Name, Facts).

offered_setting(Engine, Name) :-
    current_predicate(Engine:setting/1),
    Engine:setting(Name).

redraft_errors:detail(unknown_setting(Name, Offered)) -->
    [ 'this kind of grammar has no setting "~w"'-[Name] ],
    (   { Offered == [] }
    ->  []
    ;   { atomic_list_concat(Offered, ', ', Listed) },
        [ '; it has ~w'-[Listed] ]
    ).
redraft_errors:detail(no_text) -->
    [ 'the grammar has no text for this input' ].
