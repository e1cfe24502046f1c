:- module(common_prepare, [prepared/3]).
:- use_module('../language').
:- use_module(redraft(core/errors)).
:- use_module(check).
:- use_module(context).
:- use_module(declared, [declared/1]).
:- use_module(describing, [described/3]).
:- use_module(trees).
:- autoload('../licences/dropping', [droppable/2]).
:- autoload(elaborations, [loosened/2]).
:- autoload('../licences/phrases', [note_entities/1]).
:- autoload(library(lists), [member/2]).
:- autoload(discourse, [document/3]).

/** <module> From the user's JSON to the description that the grammar is unified with

check.pl reads the JSON into a tree, and the language describes the tree: {"name": "Ann"}
becomes fd([cat-np, noun-fd([cat-noun, lex-'Ann', ...]), ...]). They settle the syntax that leaves
no choice, such as which role comes before the verb, where a questioned phrase or a modifier goes,
and the order of adjectives. They also add facts, such as what two statements share. Every choice
among wordings is left to the .fug files.
*/

%!  prepared(+Meaning, +Options, -Input) is det.
%
%   The language has been chosen with speak/1.

prepared(Meaning, Options, Input) :-
    description(Meaning, Options, Full),
    (   memberchk(headline-true, Options)
    ->  without_articles(Full, Input)
    ;   Input = Full
    ).

description(Meaning, Options, fd([style-fd(Style)|Root])) :-
    (   Options == []
    ->  Style = []
    ;   ( memberchk(locale-Stated, Options) -> known_locale(Stated) ; true ),
        findall(Name-Value, ( member(Name-Value, Options), Name \== unambiguous ), Style)
    ),
    (   is_message(Meaning)
    ->  message_described(Meaning, Options, Root)
    ;   checked(Meaning, Checked),
        ( has_optional(Checked) -> droppable(Checked, Tree) ; Tree = Checked ),
        root(Tree, Options, Root)
    ).

known_locale(Stated) :-
    atom_string(Locale, Stated),
    values(locale, Known),
    (   memberchk(Locale, Known)
    ->  true
    ;   atomic_list_concat(Known, ', ', List),
        raise(input, in([locale, style], 'unknown locale "~w"; use one of ~w'-[Locale, List]))
    ).

% A grammar that builds on a language may have a node of its own by that name.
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
    ;   Term = _-Inner
    ->  has_optional(Inner)
    ;   ( Term = node(_, Inner) ; Term = one_of(_, Inner) ; arg(1, Term, Inner) )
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
