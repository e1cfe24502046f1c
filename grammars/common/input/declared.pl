:- module(common_declared, [declared/1, declares_key/2, declare/2, with_declared/5]).
:- autoload(library(lists), [member/2]).

/** <module> What the grammar in use has added to its language

Every grammar that builds on a language shares these modules, so what it declares is kept under an
id, and holds only while its own input is prepared. extension.pl makes the facts:

  - node(Kind, Class), where Class is `phrase` or `statement`;
  - key(Kind, Key, Type) and required(Kind, Key), as in keys.pl;
  - words(Words), a list of Word-Forms as in a document.
*/

:- dynamic known/1.                     % Id

:- meta_predicate with_declared(+, 3, +, +, -).

%!  declared(?Fact) is nondet.
%
%   It has a clause for each fact, so that a plain language pays next to nothing for asking.

:- dynamic declared/1.

%!  declares_key(+Kind, +Pairs) is semidet.
%
%   A node has a key that its language knows nothing of, so no rewording of it is known to be safe.

declares_key(Kind, Pairs) :-
    declared(key(Kind, Key, _)),
    memberchk(Key-_, Pairs),
    !.

%!  declare(+Facts:list, -Id) is det.

declare(Facts, Id) :-
    variant_sha1(Facts, Id),
    (   known(Id)
    ->  true
    ;   with_mutex(common_declared, store(Facts, Id))
    ).

store(Facts, Id) :-
    (   known(Id)
    ->  true
    ;   forall(member(Fact, Facts),
               assertz(( declared(Fact) :- nb_current(common_declared, in(Id)) ))),
        assertz(known(Id))
    ).

%!  with_declared(+Id, :Prepare, +Meaning, +Options, -Input) is semidet.

with_declared(Id, Prepare, Meaning, Options, Input) :-
    b_setval(common_declared, in(Id)),
    once(call(Prepare, Meaning, Options, Input)),
    b_setval(common_declared, none).
