:- module(common_reference,
          [unclear_here/5, noted/5, rival_places/6, competes/3, who/2, shields/3, repeatable/1]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(referents).
:- use_module(library(apply), [convlist/3, foldl/4]).
:- use_module(library(assoc), [get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2, same_length/2]).

:- set_prolog_flag(optimise, true).

/** <module> When a pronoun has a licence

A pronoun needs an antecedent in its own sentence or the one before, and no rival there: no other
noun phrase that it fits. mentions.fug knows the sentences, and this module knows the rivals.

    The truck stopped. It caught fire.
    The truck hit the wall. The truck caught fire.

The language gives a referent one class, such as `feminine` or `things`, and says how far from its
antecedent a pronoun may stand: see pronoun_class/5 in ../language.pl. A competitor,
rival(Who, Classes, Position, Flags), has every class that a reader might give it.
*/

%!  who(+Tree, -Who) is det.
%
%   Phrases with the same Who do not compete with each other.

who(Tree, Who) :-
    (   Tree = node(ref, Pairs)
    ->  get(ref, Pairs, Id),
        Who = entity(Id)
    ;   Tree = node(and, [and-Trees]), convlist(entity_in, Trees, Ids), same_length(Trees, Ids)
    ->  sort(Ids, Members),
        Who = joined(Members)
    ;   all_words(Tree, Words),
        Who = phrase(Words)
    ).

entity_in(node(ref, [ref-Id]), Id).

%!  competes(+Class, +Own:list, +Rival) is semidet.
%
%   Rival is none of Own, and could be taken for a referent of this Class.
%
%   Yes: The truck hit Ann. We stopped it.
%   No:  The truck hit the wall. We repaired it.

competes(Class, Own, rival(Who, Fitting, _, _)) :-
    memberchk(Class, Fitting),
    \+ memberchk(Who, Own).

%!  unclear_here(+Who, +Class, +Own, +Rivals:list, -When) is nondet.
%
%   A rival in the same statement comes before the `first` mention of Who, or before a later one
%   (`last`), which may be a possessor (`owner`), or is in a `movable` clause. The arguments of one
%   verb cannot be the same without a reflexive, so they are no rivals: "Kim thanked her", but not
%   "Kim said that she won".
%
%   Yes: Ann told Bob that she won.
%   No:  Ann told Eve that she won.

unclear_here(Who, Class, Own, Rivals, When) :-
    append(Before, [rival(Who, _, Position, Flags)|After], Rivals),
    (   memberchk(rival(Who, _, Earlier, _), Before)
    ->  Turn = last
    ;   Turn = first
    ),
    (   memberchk(quoted, Flags),
        member(When, [first, last, owner])
    ;   member(Rival, Before),
        competes(Class, Own, Rival),
        Rival = rival(Other, _, Place, _),
        \+ ( argument(Position), argument(Place), \+ fronted(Rival) ),
        % The truck hit the wall with its bumper.
        \+ ( Position-Earlier == possessor-subject, Other = phrase(_),
             memberchk(Class, [thing, things]) ),
        ( When = Turn ; Turn == last, memberchk(owner, Flags), When = owner )
    ;   % Two entities with one pronoun are told apart by name, in whichever order.
        Turn == first,
        member(Rival, After),
        Rival = rival(entity(_), _, _, Around),
        memberchk(certain, Around),
        competes(Class, Own, Rival),
        When = first
    ;   Turn == first,
        member(Rival, After),
        competes(Class, Own, Rival),
        Rival = rival(_, _, _, Around),
        memberchk(movable, Around),
        When = movable
    ).

argument(subject).
argument(object).
argument(oblique).

fronted(rival(_, _, _, Flags)) :-
    memberchk(front, Flags).

%!  shields(+Id, +Phrases:list, +Indefinite:boolean) is semidet.
%
%   Each mention of the entity is out of reach for a pronoun in the next sentence: it is quoted, or
%   it brings in what may not exist. "Ann bought a car. It ...", but not "Ann has no need of a car".

shields(Id, Phrases, Indefinite) :-
    forall(( member(np(node(ref, Pairs), _, Flags), Phrases), get(ref, Pairs, Id) ),
           ( memberchk(quoted, Flags) ; Indefinite == true, memberchk(supposed, Flags) )).

%!  noted(+Rivals:list, +Place, +Subject, +Latest0, -Latest) is det.
%
%   Latest has, for each class, the last few statements with a phrase of that class.

noted(Rivals, Place, Subject, Latest0, Latest) :-
    findall(Class-(Who-Spares)-Stated,
            ( member(rival(Who, Classes, _, Flags), Rivals),
              ( memberchk(stated(Phrase), Flags) -> Stated = Phrase ; Stated = none ),
              \+ memberchk(empty, Flags),               % "Nobody" is no antecedent.
              member(Class, Classes),
              ( Class == thing, memberchk(aside, Flags) -> Spares = Subject ; Spares = nobody )
            ),
            Found),
    sort(Found, Distinct),
    foldl(note(Place), Distinct, Latest0, Latest).

% Three of each are enough, so that a much repeated subject does not push its rivals out.
note(Place, Class-Key-Stated, Latest0, Latest) :-
    ( get_assoc(rivals(Class), Latest0, Earlier) -> true ; Earlier = [] ),
    trimmed(Earlier, Key, 2, 24, Kept),
    put_assoc(rivals(Class), Latest0, [seen(Key, Place, Stated)|Kept], Latest).

trimmed([], _, _, _, []).
trimmed([Seen|Earlier], Key, Own, Room, Kept) :-
    (   Room == 0
    ->  Kept = []
    ;   Seen = seen(Key, _, _), Own == 0
    ->  Kept = Earlier
    ;   ( Seen = seen(Key, _, _) -> Fewer is Own - 1 ; Fewer = Own ),
        Less is Room - 1,
        Kept = [Seen|Rest],
        trimmed(Earlier, Key, Fewer, Less, Rest)
    ).

%!  rival_places(+Class, +Own:list, +Subject, +Wanted, +Latest, -Places:list) is det.
%
%   The places of the earlier statements that have a rival, the latest first. Subject is that of
%   the statement in hand, and Wanted is what its verb asks of the referent: see wanted/4.

rival_places(Class, Own, Subject, Wanted, Latest, Places) :-
    ( get_assoc(rivals(Class), Latest, Earlier) -> true ; Earlier = [] ),
    convlist(rival_place(Own, Subject, Wanted), Earlier, Places).

rival_place(Own, Subject, Wanted, seen(Who-Spares, Place, Stated), Place) :-
    \+ memberchk(Who, Own),
    \+ ( Spares == Subject, memberchk(Subject, Own) ),
    \+ ( Wanted \== any, Stated \== none, unwanted(Stated, Wanted) ).

%!  repeatable(+Subject) is semidet.
%
%   Twice in a row, Subject is one thing though it is no entity: "the flat", but not "a flat".
%
%   Yes: The flat has three rooms. It faces the sea.
%   No:  A flat has three rooms. It faces the sea.

repeatable(node(noun, Pairs)) :-
    word_for(definite, The),
    get(det, Pairs, The),
    \+ has(predet, Pairs),
    forall(member(_-Value, Pairs), ( atomic(Value) ; Value = text(_) )).
