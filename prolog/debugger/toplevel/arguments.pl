:- module(toplevel_arguments,
          [ grammar_file/2,
            setting_pair/2,
            meaning/3,
            path_names/2
          ]).
:- use_module(library(apply), [exclude/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../../core/errors').
:- use_module('../../core/objects').
:- use_module('../../core/source/grammar_files', [main_file/4]).
:- use_module('../../core/source/source').
:- if(exists_source(library(json))).
:- autoload(library(json), [json_read/3]).
:- else.
:- autoload(library(http/json), [json_read/3]).
:- endif.

/** <module> Grammars, meanings and paths, as they are typed at the toplevel

A Prolog term goes in, and comes out in the form that Python would have sent to the engine. For a
FUG, `[verb:run]` becomes the JSON object `{"verb":"run"}`.
*/

%!  grammar_file(+Source, -File:atom) is det.
%
%   Source is a bundled name, a file or a folder.

grammar_file(Source, File) :-
    (   atomic(Source)
    ->  atom_string(Name, Source)
    ;   ground(Source)
    ->  format(atom(Name), '~w', [Source])
    ;   raise(input, expected('the name of a grammar or a file, in quotes'))
    ),
    absolute_file_name(Name, Path, [expand(false)]),
    main_file(name, Name, Path, File).

%!  setting_pair(+Stated, -Setting:pair) is det.
%
%   Stated is Name=Value or Name(Value).

setting_pair(Stated, Name-Value) :-
    (   compound(Stated),
        ( Stated = (Name = Term) ; Stated =.. [Name, Term] ),
        atom(Name)
    ->  (   ( number(Term) ; Term == true ; Term == false )
        ->  Value = Term
        ;   atomic(Term)
        ->  atom_string(Term, Value)
        ;   term_text(Term, Value)
        )
    ;   raise(input, expected('a setting such as start=s'))
    ).

%!  meaning(+Engine, +Stated, -Meaning) is det.
%
%   Stated is the name of a file, text, or a term. For an engine that reads JSON, a list of
%   Feature:Value is an object. A document's own style is left out, since it is the planner's.

meaning(Engine, Stated, Meaning) :-
    (   var(Stated)
    ->  raise(input, expected('a meaning, and not a variable'))
    ;   atom(Stated),
        exists_file(Stated)
    ->  source_text(Stated, Text),
        text_meaning(Text, Whole)
    ;   atom(Stated),
        file_name_extension(_, Extension, Stated),
        memberchk(Extension, [json, txt, sem, lisp])
    ->  raise(input, toplevel(no_file(Stated)))
    ;   ( string(Stated) ; atom(Stated), Engine \== dcg )
    ->  atom_string(Stated, Text),
        text_meaning(Text, Whole)
    ;   memberchk(Engine, [fug, gpsg]),
        ( is_list(Stated) ; is_dict(Stated) ; Stated = {_} )
    ->  json_value(Stated, Whole)
    ;   Engine == tag, is_list(Stated)
    ->  maplist(literal_text, Stated, Literals),
        atomic_list_concat(['semantics:['|Literals], ' ', Opened),
        string_concat(Opened, "]", Whole)
    ;   term_text(Stated, Whole)
    ),
    without_style(Whole, Meaning).

literal_text(Literal, Text) :-
    term_text(Literal, Written),
    split_string(Written, ",", " ", Pieces),
    atomic_list_concat(Pieces, ' ', Text).

term_text(Term, Text) :-
    copy_term_nat(Term, Copy),
    numbervars(Copy, 0, _),
    format(string(Text), '~W', [Copy, [quoted(true), numbervars(true), spacing(next_argument)]]).

text_meaning(Text, Meaning) :-
    (   split_string(Text, "\"", " \t\r\n", [Opening, _|_]),
        string_concat(_, "{", Opening),
        split_string(Opening, "", "[{ \t\r\n", [""])
    ->  catch(setup_call_cleanup(open_string(Text, In),
                                 json_read(In, Json, [string(string), null(null), true(true),
                                                      false(false)]),
                                 close(In)),
              error(syntax_error(_), Where),
              raise(input, toplevel(bad_json(Where)))),
        json_value(Json, Meaning)
    ;   Meaning = Text
    ).

json_value(Term, Value) :-
    (   var(Term)
    ->  raise(input, toplevel(variable))
    ;   members(Term, Members)
    ->  maplist(json_member, Members, Pairs),
        object(Pairs, Value)
    ;   is_list(Term)
    ->  maplist(json_value, Term, Value)
    ;   ( number(Term) ; memberchk(Term, [true, false, null]) )
    ->  Value = Term
    ;   atomic(Term)
    ->  atom_string(Term, Value)
    ;   raise(input, toplevel(not_a_value(Term)))
    ).

members(Term, Members) :-
    (   Term = json(Members)
    ->  true
    ;   is_dict(Term)
    ->  dict_pairs(Term, _, Members)
    ;   Term = {Listed}
    ->  once(comma_list(Listed, Members))
    ;   Term = _:_
    ->  Members = [Term]
    ;   is_list(Term),
        Term = [_|_],
        maplist(subsumes_term(_:_), Term),
        Members = Term
    ).

json_member(Member, Key:Value) :-
    (   compound(Member),
        Member =.. [_, Name, Term],
        atomic(Name)
    ->  atom_string(Name, Key),
        json_value(Term, Value)
    ;   raise(input, toplevel(not_a_value(Member)))
    ).

% As in a grammar, [a:b:1, a:c:2] speaks twice of one description.
object(Members, Object) :-
    merged(Members, Distinct),
    (   Distinct == []
    ->  Object = {}
    ;   once(comma_list(Listed, Distinct)),
        Object = {Listed}
    ).

merged([], []).
merged([Key:First|Members], [Key:Value|Merged]) :-
    findall(Other, member(Key:Other, Members), Others),
    (   Others == []
    ->  Value = First
    ;   maplist(object_members, [First|Others], Lists)
    ->  append(Lists, All),
        object(All, Value)
    ;   raise(input, toplevel(repeated(Key)))
    ),
    exclude(subsumes_term(Key:_), Members, Rest),
    merged(Rest, Merged).

object_members(Object, Members) :-
    object_pairs(Object, Pairs),
    findall(Key:Value, ( member(Name-Value, Pairs), atom_string(Name, Key) ), Members).

without_style(Whole, Meaning) :-
    (   object_members(Whole, Members)
    ->  exclude(subsumes_term("style":{_}), Members, Rest),
        object(Rest, Meaning)
    ;   Meaning = Whole
    ).

%!  path_names(+Path, -Names:list(atom)) is det.
%
%   Path is a:b, or text such as 'a.b'.

path_names(Path, Names) :-
    format(string(Text), '~w', [Path]),
    split_string(Text, ":.[]", " ", Pieces),
    findall(Name, ( member(Piece, Pieces), Piece \== "", atom_string(Name, Piece) ), Names).

redraft_errors:detail(toplevel(no_file(File))) -->
    [ 'there is no file ~w'-[File] ].
redraft_errors:detail(toplevel(bad_json(Where))) -->
    [ 'this is not valid JSON' ],
    ( { Where = stream(_, Line, _, _) } -> [ ', at line ~d'-[Line] ] ; [] ).
redraft_errors:detail(toplevel(variable)) -->
    [ 'the meaning has a variable; put a word with a capital in quotes' ].
redraft_errors:detail(toplevel(not_a_value(Term))) -->
    [ '~p is not a word, a number, a list or Feature:Value'-[Term] ].
redraft_errors:detail(toplevel(repeated(Key))) -->
    [ 'the meaning gives "~w" twice'-[Key] ].
