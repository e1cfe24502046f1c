:- module(common_extension, [extension/3]).
:- use_module(redraft(core/errors)).
:- use_module(redraft(core/text/spelling), []).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(check).
:- use_module(declared).
:- use_module(keys).

/** <module> Checks the keys, nodes and words that another grammar adds to a language

The directives go in, and the facts of declared.pl come out. For example,
`:- key(noun, brand, word)` lets an input say {"noun": "phone", "brand": "Acme"}.
*/

%!  extension(+Declarations:list(pair), +Prepare0, -Prepare) is det.
%
%   Prepare is Prepare0 with Declarations in force. Each is a Declaration-Place.

extension(Declarations, Prepare0, Module:with_declared(Id, Prepare0)) :-
    findall(node(Kind, Class), member(node(Class, Kind, _)-_, Declarations), Nodes),
    foldl(with_keys(Nodes), Declarations, [], Keys),
    foldl(with_word, Declarations, [], Words),
    reverse([words(Words)|Keys], Facts),
    append(Nodes, Facts, All),
    declare(All, Id),
    context_module(Module).

with_keys(_, word(_, _)-_, Facts, Facts).
with_keys(_, node(_, Kind, Stated)-Place, Facts, [key(Kind, Kind, Type)|Facts]) :-
    (   (   ( key(_, Kind, _) ; key(Kind, _, _) ), \+ gives_way(Kind)
        ;   reserved(Kind)
        ;   memberchk(key(_, Kind, _), Facts)
        )
    ->  raise(grammar, at(Place, input_key_taken(Kind)))
    ;   type(Stated, Place, Type)
    ).
with_keys(Nodes, key(Kind, Key, Stated)-Place, Facts0, [key(Kind, Key, Type)|Facts]) :-
    findall(Known, ( open_kind(Known) ; member(node(Known, _), Nodes) ), Kinds),
    (   \+ memberchk(Kind, Kinds)
    ->  (   key(Kind, _, _)
        ->  raise(grammar, at(Place, closed_kind(Kind)))
        ;   raise(grammar, at(Place, unknown('kind of node', Kind, Kinds)))
        )
    ;   (   key(Kind, Key, _), \+ gives_way(Key)
        ;   reserved(Key)
        ;   memberchk(key(Kind, Key, _), Facts0)
        )
    ->  raise(grammar, at(Place, input_key_taken(Key)))
    ;   Stated = required(Inner)
    ->  type(Inner, Place, Type),
        Facts = [required(Kind, Key)|Facts0]
    ;   type(Stated, Place, Type),
        Facts = Facts0
    ).

% A grammar may have its own use for these keys, which then holds.
gives_way(verbatim).
gives_way(wrap).

% A relation, a paragraph or a ref has no description of its own for a key to go into.
open_kind(Kind) :-
    head_key(_, Kind),
    \+ memberchk(Kind, [relation, paragraph, ref]).

reserved(Key) :-
    (   placed_key(_, Key, _)
    ;   key(document, Key, _)
    ;   memberchk(Key, [one_of, style, cat, lex, pattern, role, controller, elaborated])
    ).

type(Stated, Place, Type) :-
    Types = [phrase-a(phrase), word-word, flag-flag, number-number],
    (   memberchk(Stated-Type, Types)
    ->  true
    ;   Stated = [_|_]
    ->  Type = enum(Stated)
    ;   Stated = list(Element),
        Element \== flag
    ->  Type = list(Inner),
        type(Element, Place, Inner)
    ;   atom(Stated)
    ->  findall(Name, member(Name-_, Types), Names),
        raise(grammar, at(Place, unknown(type, Stated, Names)))
    ;   raise(grammar, at(Place, expected('a type such as word, [low, high] or list(phrase)')))
    ).

% A later entry for a word takes the place of an earlier one, since it is found first.
with_word(Declaration-Place, Words0, Words) :-
    (   Declaration = word(Word, Stated)
    ->  maplist(json_member, Stated, Members),
        catch(checked_forms(Members, [Word], Forms),
              error(redraft(input, in(_, Complaint)), _),
              raise(grammar, at(Place, Complaint))),
        Words = [Word-Forms|Words0]
    ;   Words = Words0
    ).

json_member(Name-Value, Name-Json) :-
    (   ( number(Value) ; memberchk(Value, [true, false]) )
    ->  Json = Value
    ;   atom_string(Value, Json)
    ).

redraft_errors:detail(input_key_taken(Key)) -->
    [ 'the key "~w" is already in use'-[Key] ].
redraft_errors:detail(closed_kind(Kind)) -->
    [ 'keys cannot be added to a ~w'-[Kind] ].
