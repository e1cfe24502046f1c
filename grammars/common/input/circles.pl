:- module(common_circles, [no_circle/1]).
:- use_module(redraft(core/errors)).
:- autoload(library(apply), [foldl/4]).
:- autoload(library(assoc), [get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- autoload(library(lists), [append/3, member/2, reverse/2]).
:- autoload(library(pairs), [pairs_keys/2]).

/** <module> Entities that are described by way of themselves

The entities of a document go in. If `a` has the possessor `b`, and `b` the possessor `a`, neither
could ever be introduced, and an input error is raised.
*/

%!  no_circle(+Entities:list(pair)) is det.
%
%   Entities lists Id-Tree. Raises an error if the refs in them lead back to where they began.

no_circle(Entities) :-
    findall(Id-Refs, ( member(Id-Tree, Entities), refs(Tree, Refs, []), Refs \== [] ), Edges),
    (   Edges == []
    ->  true
    ;   list_to_assoc(Edges, Graph),
        pairs_keys(Edges, Ids),
        foldl(visit([]), Ids, Graph, _)
    ).

refs(Term) -->
    (   { Term = ref-Id, atom(Id) }
    ->  [Id]
    ;   { compound(Term) }
    ->  { compound_name_arguments(Term, _, Arguments) },
        all_refs(Arguments)
    ;   []
    ).

all_refs([]) -->
    [].
all_refs([Term|Terms]) -->
    refs(Term),
    all_refs(Terms).

% An entity is `open` while those that it refers to are visited, and has no refs left after that.
visit(Above, Id, Graph0, Graph) :-
    (   get_assoc(Id, Graph0, Refs)
    ->  (   Refs == open
        ->  once(append(Inner, [Id|_], Above)),
            reverse([Id|Inner], Onward),
            raise(input, in([Id, entities], circular_refs([Id|Onward])))
        ;   put_assoc(Id, Graph0, open, Graph1),
            foldl(visit([Id|Above]), Refs, Graph1, Graph2),
            put_assoc(Id, Graph2, [], Graph)
        )
    ;   Graph = Graph0
    ).

redraft_errors:detail(circular_refs(Ids)) -->
    { atomic_list_concat(Ids, ' -> ', Circle) },
    [ 'the refs are cyclic: ~w'-[Circle] ].
