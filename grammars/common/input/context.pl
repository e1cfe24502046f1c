:- module(common_context, [empty_context/2, context/3, with/4, with_words/3, own_forms/3]).
:- use_module(declared).
:- autoload(library(lists), [append/3, member/2]).

/** <module> What is known around a phrase while it is described

| `entities` | An assoc from each id to entity(Tree, Description, Agreement, Naming). |
| `words`    | The document's own words, as a list of Word-Forms. |
| `statement`| statement(Traces, Known) in a statement, and reading/3 above it: see traces.pl. |
| `option`   | The description that says whether the nearest optional part is dropped, or `null`. |
| `subject`  | subject(Referent, Reflexive) of the clause. A reflexive pronoun binds Reflexive. |
| `open`     | The entities whose descriptions enclose the phrase. |
| `describer`| The predicate that describes a node, given its kind, its pairs and the context. |
| `style`    | The style options that concern the grammar, as a list of Name-Value. |
*/

%!  empty_context(:Describer, -Context) is det.

:- meta_predicate empty_context(4, -).

empty_context(Describer, context(t, [], none, null, subject(none, _), [], Describer, [])).

%!  context(+Field, +Context, ?Value) is semidet.

context(entities, context(Value, _, _, _, _, _, _, _), Value).
context(words, context(_, Value, _, _, _, _, _, _), Value).
context(statement, context(_, _, Value, _, _, _, _, _), Value).
context(option, context(_, _, _, Value, _, _, _, _), Value).
context(subject, context(_, _, _, _, Value, _, _, _), Value).
context(open, context(_, _, _, _, _, Value, _, _), Value).
context(describer, context(_, _, _, _, _, _, Value, _), Value).
context(style, context(_, _, _, _, _, _, _, Value), Value).

%!  with(+Field, +Value, +Context0, -Context) is det.

with(entities, A, context(_, B, C, D, E, F, G, H), context(A, B, C, D, E, F, G, H)).
with(words, B, context(A, _, C, D, E, F, G, H), context(A, B, C, D, E, F, G, H)).
with(statement, C, context(A, B, _, D, E, F, G, H), context(A, B, C, D, E, F, G, H)).
with(option, D, context(A, B, C, _, E, F, G, H), context(A, B, C, D, E, F, G, H)).
with(subject, E, context(A, B, C, D, _, F, G, H), context(A, B, C, D, E, F, G, H)).
with(open, F, context(A, B, C, D, E, _, G, H), context(A, B, C, D, E, F, G, H)).
with(style, H, context(A, B, C, D, E, F, G, _), context(A, B, C, D, E, F, G, H)).

%!  with_words(+Own:list(pair), +Context0, -Context) is det.
%
%   Adds a document's words, and after them those that the grammar declares.

with_words(Own, Context0, Context) :-
    ( declared(words(Declared)) -> append(Own, Declared, Words) ; Words = Own ),
    ( Words == [] -> Context = Context0 ; with(words, Words, Context0, Context) ).

%!  own_forms(+Word, +Context, -Forms:list) is det.

own_forms(Word, Context, Forms) :-
    context(words, Context, Words),
    (   memberchk(Word-Listed, Words)
    ->  Forms = Listed
    ;   Forms = []
    ).
