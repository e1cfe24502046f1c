:- module(redraft_objects,
          [ object_pairs/2,
            input_place//1
          ]).
:- autoload(library(lists), [reverse/2]).

/** <module> JSON objects in an input, and paths to their parts

The object `{"verb":"run"}` goes in, and the pairs `[verb-"run"]` come out. An error detail
in([tense, 2, text], Detail) is worded as "text[2].tense: ...".
*/

%!  object_pairs(+Term, -Pairs:list(pair)) is semidet.
%
%   Term is an object as wire.pl reads it, and Pairs lists its Key-Value, each Key an atom.

object_pairs({}, []).
object_pairs({Members}, Pairs) :-
    members_pairs(Members, Pairs).

members_pairs((Key:Value, Members), [Atom-Value|Pairs]) :-
    atom_string(Atom, Key),
    members_pairs(Members, Pairs).
members_pairs(Key:Value, [Atom-Value]) :-
    atom_string(Atom, Key).

%!  input_place(+Path:list)// is det.
%
%   Message lines such as `text[2].tense`, given the keys and indexes innermost first.

input_place(Path) -->
    { reverse(Path, Steps) },
    (   { Steps == [] }
    ->  [ 'the input' ]
    ;   steps(Steps, '')
    ).

steps([], _) -->
    [].
steps([Step|Steps], Separator) -->
    (   { integer(Step) }
    ->  [ '[~d]'-[Step] ]
    ;   [ '~w~w'-[Separator, Step] ]
    ),
    steps(Steps, '.').

:- multifile redraft_errors:detail//1.

redraft_errors:detail(in(Path, Detail)) -->
    input_place(Path),
    [ ': ' ],
    redraft_errors:detail(Detail).
