:- module(toplevel_commands,
          [ commands/0,
            load/1,
            load/2,
            reload/0,
            check_grammar/0,
            generate/1,
            generate/2,
            next/0,
            parse/1,
            parse/2,
            tree/0,
            features/0,
            features/1,
            watch/1
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module('../../core/engines').
:- use_module('../../core/errors').
:- use_module('../../core/remarks').
:- use_module('../../core/service/solutions', [meanings/3]).
:- use_module('../../core/text/spelling', []).
:- use_module('../workbench/inspection').
:- use_module(arguments).
:- use_module(drafts).
:- use_module(printing).
:- use_module(state).
:- autoload('../../fug/inspect/matrices', [run_matrix/4]).
:- autoload('../../fug/inspect/tracing', [watched_run/3]).

/** <module> The commands of the toplevel that work with every grammar

A command prints what it finds. After an error that the user can mend, it says why and fails.

    ?- load('dcg-who-wrote'), generate(wrote(who, this)).
*/

%!  commands is det.
%
%   Lists them.

commands :-
    format('Redraft. End each command with a full stop.~n~n'),
    forall(summary(Form, Purpose), format('  ~w~t~25|~w~n', [Form, Purpose])),
    nl.

summary('load(Grammar)', 'a bundled name or a file; load(Grammar, [start=s])').
summary('reload', 'read the grammar again, and generate the last meaning').
summary('check_grammar', 'look for faults in the grammar').
summary('generate(Meaning)', 'a file, text, or a term such as [verb:go, subject:"Ann"]').
summary('next', 'the next paraphrase; or generate(Meaning, Text) and ;').
summary('parse(Sentence)', 'the meanings of a sentence (DCG and ALE)').
summary('tree', 'the derivation tree').
summary('features', 'the feature structure with its sharing; features(a:b)').
summary('watch(Name)', 'trace one disjunction or rule; watch(all), watch(off)').
summary('choices', 'the choices behind the text (FUG, as are the next four)').
summary('why(a:b), why("word")', 'the choices that put a feature or a word there').
summary('depends(Choice)', 'what rests on a choice, given by its number or name').
summary('revise(Choice)', 'take its next alternative; revise(Choice, Alternative)').
summary('undo', 'take back the last revision').
summary('commands, halt', 'this list; leave').

%!  load(+Grammar) is semidet.
%!  load(+Grammar, +Settings:list) is semidet.
%
%   Grammar is a bundled name, a file or a folder, or a list of them. Settings lists Name=Value.

load(Grammar) :-
    load(Grammar, []).

load(Grammar, Stated) :-
    command(( ( is_list(Grammar), Grammar \== [] -> Sources = Grammar ; Sources = [Grammar] ),
              ( is_list(Stated) -> Listed = Stated ; Listed = [Stated] ),
              maplist(setting_pair, Listed, Settings),
              maplist(grammar_file, Sources, Files),
              forget(meaning),
              forget(grammar),
              remember(sources, Files-Settings),
              load_sources
            )).

% The sources are kept apart from the grammar, so that one that did not load can be mended.
load_sources :-
    (   recalled(sources, Files-Settings)
    ->  load_grammar(Files, Settings, Grammar, _),
        remember(grammar, loaded(Files, Grammar)),
        forget(draft),
        ignore(asked(Grammar, offer_to_user, [], _)),
        atomic_list_concat(Files, ', ', Listed),
        format('Loaded ~w.~n', [Listed])
    ;   required(grammar, _)
    ).

% Fails if the grammar's engine has no such request.
asked(Engine:Name, Request, Arguments, Value) :-
    current_predicate(Engine:request/4),
    Engine:request(Request, Name, Arguments, Value).

%!  reload is semidet.

reload :-
    command(load_sources),
    (   recalled(meaning, Stated-_)
    ->  generate(Stated)
    ;   true
    ).

%!  check_grammar is semidet.

check_grammar :-
    command(( ( recalled(sources, Files-Settings) -> true ; required(grammar, _) ),
              grammar_findings(Files, Settings, Findings),
              forall(member([_, Text], Findings), format('~s~n', [Text])),
              ( Findings == [] -> format('Nothing to report.~n') ; true )
            )).

%!  generate(+Meaning) is semidet.
%
%   Prints the first text, which the other commands then look into.

generate(Stated) :-
    command(( prepare(Stated, _, _), show_paraphrase(1) )).

%!  generate(+Meaning, -Text:string) is nondet.

generate(Stated, Text) :-
    command(prepare(Stated, Grammar, Meaning)),
    catch(call_nth(paraphrase(Grammar, Meaning, Found, _), Number),
          error(redraft(Kind, Detail), _),
          command(raise(Kind, Detail))),
    command(remember(draft, draft(Number, []))),
    Text = Found.

prepare(Stated, Grammar, Meaning) :-
    required(grammar, loaded(_, Grammar)),
    ( Grammar = dcg:nltk(_) -> Notation = nltk ; Grammar = Notation:_ ),
    meaning(Notation, Stated, Meaning),
    remember(meaning, Stated-Meaning),
    forget(draft).

%!  next is semidet.

next :-
    command(( required(draft, draft(Last, _)), succ(Last, Number), show_paraphrase(Number) )).

show_paraphrase(Number) :-
    required(grammar, loaded(_, Grammar)),
    required(meaning, _-Meaning),
    (   recalled(watched, Names), Grammar = fug:Own
    ->  ( Number =:= 1 -> watched_run(Own, Meaning, Names) ; true )
    ;   start_watching
    ),
    (   call_nth(paraphrase(Grammar, Meaning, Text, _), Number)
    ->  remember(draft, draft(Number, [])),
        command(true),
        format('~s~n', [Text])
    ;   format('There are no more paraphrases.~n')
    ).

start_watching :-
    (   recalled(watched, _)
    ->  set_tracing(true)
    ;   true
    ).

%!  parse(+Sentence) is semidet.
%!  parse(+Sentence, -Meaning:string) is nondet.
%
%   Sentence is text, or a list of words.

parse(Sentence) :-
    command(( parses(Sentence, Meanings),
              command(true),
              (   Meanings == []
              ->  say_no_parse(Sentence),
                  fail
              ;   forall(member(Meaning, Meanings), format('~s~n', [Meaning]))
              )
            )).

parse(Sentence, Meaning) :-
    command(parses(Sentence, Meanings)),
    member(Meaning, Meanings).

say_no_parse(Sentence) :-
    required(grammar, loaded(_, Grammar)),
    sentence_text(Sentence, Text),
    (   asked(Grammar, why_no_parse, [Text], Reason),
        Reason \== ""
    ->  format(user_error, 'The grammar has no parse of this sentence: ~s~n', [Reason])
    ;   format(user_error, 'The grammar has no parse of this sentence.~n', [])
    ).

parses(Sentence, Meanings) :-
    required(grammar, loaded(_, Grammar)),
    sentence_text(Sentence, Text),
    start_watching,
    meanings(Grammar, Text, Meanings).

sentence_text(Sentence, Text) :-
    (   atomic(Sentence)
    ->  atom_string(Sentence, Text)
    ;   is_list(Sentence), maplist(atomic, Sentence)
    ->  atomic_list_concat(Sentence, ' ', Joined),
        atom_string(Joined, Text)
    ;   raise(input, expected('a sentence in quotes, or a list of words'))
    ).

%!  tree is semidet.

tree :-
    command(( current_draft(_, Tree), print_tree(Tree) )).

%!  features is semidet.
%!  features(+Path) is semidet.

features :-
    features([]).

features(Path) :-
    command(( whole_matrix(Whole),
              path_names(Path, Names),
              Whole = [[Root|_]|_],
              foldl(inner(Whole), Names, Root, Id),
              memberchk([Id|Entry], Whole),
              exclude(subsumes_term([Id|_]), Whole, Others),
              print_part([[Id|Entry]|Others])
            )).

inner(Matrix, Name, Outer, Id) :-
    memberchk([Outer, _, Features], Matrix),
    atom_string(Name, Label),
    (   memberchk([Label, Found], Features)
    ->  Id = Found
    ;   findall(Known, member([Known, _], Features), Labels),
        raise(input, unknown(feature, Name, Labels))
    ).

% As deep as fits on a few screens.
print_part(Matrix) :-
    member(Depth, [40, 12, 8, 6, 5, 4, 3, 2, 1]),
    with_output_to(string(Text), print_matrix(Matrix, Depth)),
    split_string(Text, "\n", " ", Lines),
    length(Lines, Count),
    ( Count =< 150 ; Depth =:= 1 ),
    !,
    forall(( member(Line, Lines), Line \== "" ), format('~s~n', [Line])),
    (   sub_string(Text, _, _, _, "[...]")
    ->  format('features(a:b) shows what lies inside [...].~n')
    ;   true
    ).

whole_matrix(Matrix) :-
    required(grammar, loaded(_, Engine:Grammar)),
    (   Engine == fug
    ->  fug_draft(draft(_, Run, _)),
        run_matrix(Run, [], Matrix, _)
    ;   current_draft(Text, _),
        required(meaning, _-Meaning),
        inspected(Engine, story(Grammar, Meaning, {}, [[Text, null, []]], [[]], [[Matrix|_]]))
    ->  true
    ;   raise(input, toplevel(no_features))
    ).

%!  watch(+Name) is semidet.
%
%   From now on, generate/1 and parse/1 show each use of the disjunction, rule or word Name. It may
%   also be a list of names, `all` or `off`.

watch(Name) :-
    command((   Name == off
            ->  forget(watched)
            ;   Name == all
            ->  remember(watched, all)
            ;   ( is_list(Name) -> Names = Name ; Names = [Name] ),
                maplist(check_watched, Names),
                remember(watched, Names)
            )).

check_watched(Name) :-
    required(grammar, loaded(Files, Engine:Grammar)),
    findall(Word,
            (   inspected(Engine, rule(Grammar, Files, _, Label, _)),
                split_string(Label, " :/", "\"", Words),
                member(Word, Words)
            ),
            Repeated),
    sort(Repeated, Known),
    (   \+ atomic(Name)
    ->  raise(input, expected('the name of a disjunction or a rule'))
    ;   atom_string(Name, Text), memberchk(Text, Known)
    ->  true
    ;   raise(input, unknown('disjunction or rule', Name, Known))
    ).

redraft_errors:detail(toplevel(no_features)) -->
    [ 'A DCG has terms in place of features. watch(all) shows them for each rule.' ].
