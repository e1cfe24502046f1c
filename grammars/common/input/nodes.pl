:- module(common_nodes, [node_described/5]).
:- use_module('../language').
:- use_module(context).
:- use_module(declared).
:- use_module(describing).
:- use_module(trees).
:- autoload(library(apply), [exclude/3]).
:- autoload(library(lists), [member/2, selectchk/3]).
:- autoload(users_text, [wrapped/3]).

:- set_prolog_flag(optimise, true).

:- meta_predicate node_described(4, +, +, +, -).

/** <module> What a node of any kind may have: markup, declared keys, and words after its head

A node goes in, and the language describes what is left of it. For example, a ref with a relative
clause becomes fd([cat-expanded, head-..., relative-...]).
*/

%!  node_described(:Describe, +Kind, +Pairs, +Context, -Description) is det.

node_described(Describe, Kind, Pairs, Context, Description) :-
    (   memberchk(wrap-markup(Before, After), Pairs)
    ->  exclude(is_wrap, Pairs, Bare),
        node_described(Describe, Kind, Bare, Context, Inner),
        wrapped(markup(Before, After), Inner, Description)
    ;   declared(node(Kind, _))
    ->  declared_features(Kind, Pairs, Context, Features, []),
        Description = fd([cat-Kind|Features])
    ;   Kind \== pronoun,
        has(possessive, Pairs)
    ->  selectchk(possessive-_, Pairs, Owner),
        with(subject, subject(none, _), Context, Free),
        described(node(Kind, Owner), Free, Head),
        Description = fd([cat-genitive, head-Head])
    ;   Kind \== clause,
        declares_key(Kind, Pairs)
    ->  declared_features(Kind, Pairs, Context, Features, []),
        exclude(declared_pair(Kind), Pairs, Others),
        node_described(Describe, Kind, Others, Context, Usual),
        as_phrase(Kind, Usual, Phrase),
        Description = both(Phrase, fd(Features))
    ;   expandable(Kind),
        selectchk(Kind-Value, Pairs, Others),
        ( has(modifiers, Others) ; has(appositive, Others) ; has(relative, Others) )
    ->  findall(Key-Own, ( member(Key-Own, Others), atom(Own) ), Plain),
        Head = node(Kind, [Kind-Value|Plain]),
        described(Head, Context, Inner),
        postmodifiers(Others, Head, Context, Features, []),
        Description = fd([cat-expanded, head-Inner|Features])
    ;   call(Describe, Kind, Pairs, Context, Description)
    ).

is_wrap(wrap-_).

% A bare word meets no rule, so nothing could say its declared key.
as_phrase(Kind, Usual, Phrase) :-
    (   memberchk(Kind-Category, [adjective-graded, adverb-graded, pronoun-expanded]),
        Usual \= fd([cat-Category|_])
    ->  Phrase = fd([cat-Category, head-Usual])
    ;   Phrase = Usual
    ).

declared_pair(Kind, Pair) :-
    declares_key(Kind, [Pair]).

expandable(pronoun).
expandable(ref).
expandable(and).
expandable(or).
expandable(nor).
expandable(but).
