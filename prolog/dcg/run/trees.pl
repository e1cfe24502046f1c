:- module(dcg_trees,
          [ derivation_tree/4
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../read/tokens', [tokens_text/3]).

/** <module> Derivations as the trees that all engines return

The derivation that a generated program builds goes in, such as node(np, [words([john])]). Out comes
a tree in the form of core/engines.pl, without the nodes that inversion added.
*/

% JSON readers limit nesting, so the words below this depth hang from one phrase.
deepest(200).

%!  derivation_tree(+Kind, +Derivation, +Text:string, -Tree) is det.
%
%   Derivation is node(Name, Children), where a child may also be words(List) or span(From, To),
%   and Name is [] for a node that the grammar's author did not write. Kind is that of its tokens.

derivation_tree(Kind, Derivation, Text, Tree) :-
    deepest(Depth),
    phrase(children(Kind, Depth, Derivation), Children),
    (   Children = [[_, Category, null|Below]],
        phrase(children(Kind, 0, Derivation), Words),
        atomic_list_concat(Words, Joined),
        letters(Joined, Letters),
        letters(Text, Letters)
    ->  Tree = ["", Category, null|Below]
    ;   Tree = ["", null, null, Text]
    ).

% Pushback can make the words of a derivation differ from its text.
letters(Text, Letters) :-
    split_string(Text, " ", "", Pieces),
    atomic_list_concat(Pieces, Letters).

children(Kind, Depth, node(Name, Nodes)) -->
    !,
    (   { Name == [] ; Depth =:= 0 }
    ->  foldl(children(Kind, Depth), Nodes)
    ;   { atom_string(Name, Label),
          Less is Depth - 1,
          phrase(foldl(children(Kind, Less), Nodes), Children)
        },
        [[Label, Label, null|Children]]
    ).
children(Kind, _, words(Tokens)) -->
    !,
    (   { Kind == words }
    ->  foldl(word, Tokens)
    ;   text(Kind, Tokens)
    ).
children(Kind, Depth, span(From, To)) -->
    (   { is_list(From), append(Tokens, Rest, From), Rest == To }
    ->  children(Kind, Depth, words(Tokens))
    ;   []
    ).

word(Token) -->
    text(words, [Token]).

text(Kind, Tokens) -->
    (   { tokens_text(Kind, Tokens, Padded),
          split_string(Padded, "", " ", [Text]),
          Text \== ""
        }
    ->  [Text]
    ;   []
    ).
