:- module(english_prepare, [prepare/3, extended/3, message_slots/2, message_piece/3]).
:- use_module(check).
:- use_module(context).
:- use_module(declared, [declared/1]).
:- use_module(phrases).
:- use_module(trees).
:- autoload('../licences/dropping', [droppable/2]).
:- autoload(headlines, [without_articles/2]).
:- autoload(extension, [extension/3]).
:- autoload(elaborations, [loosened/2]).
:- autoload('../licences/phrases', [note_entities/1]).
:- autoload(library(lists), [member/2]).
:- autoload('../quantities/usage', [known_locale/1]).
:- autoload('../messages/message', [message_described/3, message_facts/2, typeset_piece/6]).
:- autoload(discourse, [document/3]).

/** <module> From the user's JSON to the description that the grammar is unified with

check.pl reads the JSON into a tree, and the other modules describe the tree: {"name": "Ann"}
becomes fd([cat-np, noun-fd([cat-noun, lex-'Ann', ...]), ...]). They settle the syntax that leaves
no choice, such as which role comes before the verb, where a questioned phrase or a modifier goes,
and the order of adjectives. They also add facts, such as what two statements share. Every choice
among wordings is left to the .fug files.
*/

%!  prepare(+Meaning, +Options, -Input) is det.

prepare(Meaning, Options, Input) :-
    description(Meaning, Options, Full),
    (   memberchk(headline-true, Options)
    ->  without_articles(Full, Input)
    ;   Input = Full
    ).

description(Meaning, Options, fd([style-fd(Style)|Root])) :-
    (   Options == []
    ->  Style = []
    ;   ( memberchk(locale-_, Options) -> known_locale(Options) ; true ),
        findall(Name-Value, ( member(Name-Value, Options), Name \== unambiguous ), Style)
    ),
    (   is_message(Meaning)
    ->  message_described(Meaning, Options, Root)
    ;   checked(Meaning, Stated),
        ( has_optional(Stated) -> droppable(Stated, Tree) ; Tree = Stated ),
        root(Tree, Options, Root)
    ).

% A grammar that builds on English may have a node of its own by that name.
is_message({Members}) :-
    ( Members = ("message":_, _) ; Members = (_, "message":_) ; Members = "message":_ ),
    \+ declared(key(_, message, _)).

root(Tree, Options, Root) :-
    (   alone(Tree, Category)
    ->  no_document(Empty),
        ( Options == [] -> Styled = Empty ; with(style, Options, Empty, Styled) ),
        with_words([], Styled, Context),
        described(Tree, Context, Body),
        Root = [cat-Category, body-Body]
    ;   Tree = document(Pairs)
    ->  value(entities, Pairs, [], Entities),
        note_entities(Entities),
        document(Pairs, Options, Root)
    ;   document([text-Tree], Options, Root)
    ).

%!  extended(+Declarations, +Prepare0, -Prepare) is det.
%
%   For a grammar that builds on English and declares keys, nodes or words.

extended(Declarations, Prepare0, Prepare) :-
    extension(Declarations, Prepare0, Prepare).

%!  message_slots(+Text, -Slots) is det.
%!  message_piece(+Lex, +Features, -Word) is det.
%
%   What common/messages/message.fug asks of a language. The code loads with the first message.

message_slots(Text, Slots) :-
    message_facts(Text, Slots).

message_piece(Lex, Features, rule(Module:typeset_piece(Lex, Features))) :-
    context_module(Module).

% One clause or phrase needs none of the machinery for texts.
alone(text(_), fragment).
alone(node(Kind, Pairs), Category) :-
    Kind \== relation,
    Kind \== paragraph,
    \+ ( Kind == clause, may_loosen(Pairs), loosened(node(Kind, Pairs), _) ),
    (   sentential(node(Kind, Pairs))
    ->  Category = sentence
    ;   Category = fragment
    ).

has_optional(Term) :-
    compound(Term),
    (   Term = optional(_)
    ->  true
    ;   Term = [Head|Tail]
    ->  ( has_optional(Head) -> true ; has_optional(Tail) )
    ;   ( Term = _-Inner ; Term = node(_, Inner) ; Term = one_of(_, Inner) ; arg(1, Term, Inner) )
    ->  has_optional(Inner)
    ).

% A quick look for a non-restrictive relative clause, so most inputs never load elaborations.pl.
may_loosen(Term) :-
    (   Term = [Head|Tail]
    ->  ( may_loosen(Head) -> true ; may_loosen(Tail) )
    ;   Term = Key-Value
    ->  ( Key == restrictive -> Value == no ; compound(Value), may_loosen(Value) )
    ;   ( Term = node(_, Inner) ; Term = optional(Inner) )
    ->  may_loosen(Inner)
    ).
