:- module(redraft_formats,
          [ grammar_engine/2,
            is_nltk_file/1
          ]).
:- use_module('../errors').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [member/2]).

/** <module> Which engine reads a grammar

A path goes in, and the name of an engine comes out: `fug` for toy.fug. A Prolog file is `ale` if
it has ALE's keywords, and otherwise `dcg`.
*/

%!  grammar_engine(+Path, -Engine) is det.
%
%   The extension decides where it can, and otherwise the content. A folder holds GenI's files.

grammar_engine(Path, Engine) :-
    file_name_extension(_, Stated, Path),
    downcase_atom(Stated, Extension),
    (   exists_directory(Path)
    ->  Engine = tag
    ;   memberchk(Extension, [pl, pro, prolog, ale, trale, '']),
        is_trale(Path)
    ->  raise(grammar, trale(Path))
    ;   memberchk(Extension, [pl, pro, prolog]),
        marked_as(Path, ale)
    ->  Engine = ale
    ;   extension(Extension, Known)
    ->  Engine = Known
    ;   marked_as(Path, tag)
    ->  Engine = tag
    ;   findall(Known, extension(Known, _), Extensions),
        raise(grammar, unknown_format(Path, Extensions))
    ).

extension(fug, fug).
extension(lisp, fug).
extension(lsp, fug).
extension(l, fug).
extension(asd, fug).
extension(pl, dcg).
extension(pro, dcg).
extension(prolog, dcg).
extension(dcg, dcg).
extension(cfg, dcg).
extension(fcfg, dcg).
extension(ale, ale).
extension(tag, tag).
extension(gpsg, gpsg).

%!  is_nltk_file(+Path) is semidet.

is_nltk_file(Path) :-
    file_name_extension(_, Stated, Path),
    downcase_atom(Stated, Extension),
    memberchk(Extension, [cfg, fcfg]).

% TRALE keeps its types in a file of their own, which is called "signature" unless stated.
is_trale(Path) :-
    (   marked_as(Path, trale)
    ->  true
    ;   file_directory_name(Path, Folder),
        atom_concat(Folder, '/signature', Signature),
        marked_as(Signature, trale),
        marked_as(Path, ale_without_types)
    ).

marked_as(File, Engine) :-
    catch(setup_call_cleanup(open(File, read, In, [encoding(octet), bom(false)]),
                             read_string(In, 2_000_000, Bytes),
                             close(In)),
          error(_, _),
          fail),
    % Without its zero bytes, the ASCII of a UTF-16 file reads as usual.
    atomic_list_concat(Pieces, '\0\', Bytes),
    atomic_list_concat(Pieces, Text),
    without_comments(Text, Code),
    mark(Engine, Marks, Against),
    \+ \+ ( member(Mark, Marks), sub_string(Code, _, _, _, Mark) ),
    \+ ( member(Other, Against), sub_string(Code, _, _, _, Other) ).

% A home-made grammar may have arrows like ALE's, but it has to declare them, and has no signature.
mark(ale, ["bot sub", "sem_head>", "cat>", "ale_flag("], []).
mark(ale, [" sub [", "--->"], ["op(", " --> "]).
mark(trale, ["type_hierarchy bot", "signature(signature)", "hidden_feat(", ":- tree_extensions"],
     ["bot sub", " --> "]).
mark(trale, [" *> ", " ~~> "], ["op(", " --> ", "bot sub"]).
mark(ale_without_types, ["===>", "--->"], [" sub [", " --> "]).
mark(tag, ["semantics:", " initial", " auxiliary"], []).

without_comments(Text, Code) :-
    atomic_list_concat([First|Opened], '/*', Text),
    maplist(after_block, Opened, Rest),
    atomics_to_string([First|Rest], Unblocked),
    split_string(Unblocked, "\n", "", Lines),
    maplist(before_percent, Lines, Kept),
    atomic_list_concat(Kept, ' ', Joined),
    normalize_space(string(Code), Joined).

after_block(Piece, After) :-
    (   sub_atom(Piece, _, _, Length, '*/')
    ->  sub_atom(Piece, _, Length, 0, After)
    ;   After = Piece
    ).

before_percent(Line, Before) :-
    split_string(Line, "%", "", [Before|_]).

redraft_errors:detail(unknown_format(File, Extensions)) -->
    { atomic_list_concat(Extensions, ', .', Listed) },
    [ '~w is in no known grammar format: expected .~w'-[File, Listed] ].
redraft_errors:detail(trale(File)) -->
    [ '~w is a TRALE grammar, and TRALE is not supported. '-[File],
      'Plain ALE is, with its signature written as `sub` and `intro` statements'
    ].
