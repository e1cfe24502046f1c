:- module(english_reference,
          [ pronoun_class/4, competitors/4, unclear_here/5, noted/5, rival_places/5, competes/3,
            who/2, shields/3, joined_class/3, repeatable/2
          ]).
:- use_module('../input/agreement').
:- use_module('../input/context').
:- use_module('../input/trees').
:- use_module(referents).
:- use_module('words/dependence').
:- use_module('words/nouns', [place_noun/1]).
:- use_module('words/people').
:- use_module(library(apply), [convlist/3, foldl/4]).
:- use_module(library(assoc), [get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2]).

:- set_prolog_flag(optimise, true).

/** <module> When a pronoun has a licence

A pronoun needs an antecedent in its own sentence or the one before, and no rival there: no other
noun phrase that it fits. mentions.fug knows the sentences, and this module knows the rivals.

    The truck stopped. It caught fire.
    The truck hit the wall. The truck caught fire.

A referent has one class: `masculine`, `feminine`, `person`, `thing`, or in the plural `things`,
`people` or `team` (a name). Joined entities are `anyone` or `anything`. A competitor,
rival(Who, Classes, Position, Flags), has every class that a reader might give it: "Kim" is
masculine, feminine or a person.
*/

%!  pronoun_class(+Tree, +Context, -Class, -Reach) is det.
%
%   Reach says how far from its antecedent a pronoun may stand for Tree.
%
%     - `free`, in the next sentence: "The nun left. She was tired."
%     - `sentence`: "The customer lost their card", but not "The customer left. We called them."
%     - `variable`, the same, and it must: "Every user lost their key", not "every user's key".
%     - `statement`: "No students brought their books", but not "No students passed. They left."
%     - `possessor`: "Kim lost their key", but not "Kim left because they were ill".
%     - `none`: "Zed left. We called Zed", who may be a man, a woman or a firm.
%
%   Yes: The nun left. We called her.
%   No:  The customer left. We called it.
%   No:  Zed left. We called it.

pronoun_class(Tree, Context, Class, Reach) :-
    agreement(Tree, Context, agreement(_, Number, _)),
    sort_of(Tree, Context, Sort),
    description(Tree, Context, Described),
    (   Number == singular
    ->  Class = Sort
    ;   Described = node(name, _)
    ->  Class = team
    ;   Sort == thing
    ->  Class = things
    ;   Class = people
    ),
    (   unreferring(Described)
    ->  ( varies(Described) -> Reach = variable ; Reach = statement )
    ;   Class == unknown
    ->  Reach = none
    ;   Class == person, \+ stated_gender(Described)
    ->  ( name_of(Described, _) -> Reach = possessor ; Reach = sentence )
    ;   Reach = free
    ).

varies(node(_, Pairs)) :-
    has_word(varying_word, [det], Pairs),
    \+ has(predet, Pairs).

description(Tree, Context, Described) :-
    (   Tree = node(ref, Pairs)
    ->  get(ref, Pairs, Id),
        context(entities, Context, Entities),
        get_assoc(Id, Entities, entity(Full, _, _, _))
    ;   Full = Tree
    ),
    once(wording(Full, Described)).

stated_gender(node(_, Pairs)) :-
    has(gender, Pairs).

%!  who(+Tree, -Who) is det.
%
%   Phrases with the same Who do not compete with each other.

who(Tree, Who) :-
    (   Tree = node(ref, Pairs)
    ->  get(ref, Pairs, Id),
        Who = entity(Id)
    ;   Tree = node(and, [and-Trees]), convlist(entity_in, Trees, Ids), same_count(Trees, Ids)
    ->  sort(Ids, Members),
        Who = joined(Members)
    ;   all_words(Tree, Words),
        Who = phrase(Words)
    ).

entity_in(node(ref, [ref-Id]), Id).

same_count(List, Other) :-
    length(List, Count),
    length(Other, Count).

%!  competitors(+Statement, +Phrases:list, +Context, -Rivals:list) is det.

competitors(Statement, Phrases, Context, Rivals) :-
    ( describes(Statement, Context, How) -> true ; How = no ),
    convlist(competitor(Context, How), Phrases, Rivals).

competitor(Context, How, np(Tree, Position, Stated), rival(Who, Classes, Position, Flags)) :-
    \+ ( Tree \= node(ref, _), memberchk(scene, Stated), own_words(Tree, Words),
         member(Word, Words), occasion_noun(Word) ),
    who(Tree, Who),
    (   Position == top, Tree = text(_)
    ->  Own = [masculine, feminine, person, thing, things, people, team]
    ;   classes(Tree, Stated, Context, Own)
    ),
    (   Own == []
    ->  Classes = []
    ;   member(Class, [masculine, feminine, people]), memberchk(Class, Own)
    ->  Classes = [anyone, anything|Own]
    ;   Classes = [anything|Own]
    ),
    (   Tree = node(ref, _)
    ->  ( sort_of(Tree, Context, unknown) -> Flags = Stated ; Flags = [certain|Stated] )
    ;   ( aside(How, Tree, Position) -> Flags = [aside|Stated] ; Flags = Stated )
    ).

classes(Tree, Flags, Context, Classes) :-
    agreement(Tree, Context, agreement(Person, Number, Gender)),
    description(Tree, Context, Described),
    (   Person \== third
    ->  Classes = []
    ;   Number == plural
    ->  Classes = [person, things, people, team]
    ;   Gender == person, stated_gender(Described)
    ->  Classes = [masculine, feminine, person, things, people, team]
    ;   Described = node(pronoun, _)
    ->  ( Gender == neuter -> Sort = thing ; Sort = Gender ),
        singular_classes(Sort, Described, Classes)
    ;   sort_of(Tree, Context, Found),
        taken_for(Found, Described, Flags, Sort),
        singular_classes(Sort, Described, Classes)
    ).

% A reader goes by the first name, and by what the phrase does in its clause.
taken_for(Found, Described, Flags, Sort) :-
    (   Found == unknown, memberchk(scene, Flags)
    ->  Sort = thing
    ;   Found == unknown, memberchk(agent, Flags)
    ->  Sort = agent
    ;   Found == person, \+ stated_gender(Described),
        name_of(Described, Name), lower_words(Name, [First|_]), usual_gender(First, Gender)
    ->  Sort = Gender
    ;   Sort = Found
    ).

singular_classes(masculine, _, [masculine]).
singular_classes(feminine, _, [feminine]).
singular_classes(person, _, [masculine, feminine, person]).
singular_classes(agent, _, [masculine, feminine, person, team]).
singular_classes(unknown, _, [masculine, feminine, person, thing, team]).
singular_classes(thing, Tree, [thing|Plural]) :-
    (   head_noun(Tree, Noun)
    ->  ( collective_noun(Noun) -> Plural = [person, people, team] ; Plural = [] )
    ;   name_of(Tree, Name), lower_words(Name, Words), firm_name(Words)
    ->  Plural = [person, team]
    ;   Plural = [team]
    ).

% A description keeps to its subject, so what it mentions in passing is no rival to that subject:
% "The inn serves tea on the terrace. It closes early", but not "The inn has a terrace. It ...",
% nor "The key is in the box. It ...", nor an event: "The truck ran into the wall. It ...".
% A journey keeps to its subject too, past the names of places: "The parcel left Leeds. It ...".
describes(Statement, Context, How) :-
    findall(Each, ( wording(Statement, Wording), describing(Wording, Context, Each) ), Hows),
    \+ memberchk(no, Hows),
    ( member(How, [travels, locates]), memberchk(How, Hows) -> true ; How = describes ).

describing(Wording, Context, How) :-
    (   Wording = node(clause, Pairs),
        (   has_word(locating_verb, [verb], Pairs)
        ;   value(tense, Pairs, present, present),
            \+ ( member(Key, [modal, perfect, progressive, mood]), has(Key, Pairs) )
        )
    ->  (   surface_subject(Pairs, _, Role),
            has_word(locating_verb, [verb], Pairs),
            \+ ( member(Key, [object, complement]), Key \== Role, get(Key, Pairs, Said),
                 Said \= node(prep, _) ),
            get(Role, Pairs, Subject),
            description(Subject, Context, node(noun, _))
        ->  How = locates
        ;   How = describes
        )
    ;   Wording = node(clause, Pairs), has_word(travel_verb, [verb], Pairs)
    ->  How = travels
    ;   How = no
    ).

aside(travels, Tree, Position) :-
    !,
    Position \== subject,
    \+ head_noun(Tree, _).
aside(How, Tree, Position) :-
    How \== no,
    Position \== subject,
    (   head_noun(Tree, Noun), attribute_noun(Noun)
    ;   Tree = node(noun, Pairs), \+ has(det, Pairs), \+ has(possessor, Pairs), \+ has(count, Pairs)
    ;   Position == oblique, How == describes, forall(head_noun(Tree, Noun), place_noun(Noun))
    ;   Position == inner, How == describes, Tree \= node(noun, _)
    ),
    !.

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
    findall(Class-(Who-Spares),
            ( member(rival(Who, Classes, _, Flags), Rivals),
              member(Class, Classes),
              ( Class == thing, memberchk(aside, Flags) -> Spares = Subject ; Spares = nobody )
            ),
            Found),
    sort(Found, Distinct),
    foldl(note(Place), Distinct, Latest0, Latest).

% Three of each are enough, so that a much repeated subject does not push its rivals out.
note(Place, Class-(Who-Spares), Latest0, Latest) :-
    ( get_assoc(rivals(Class), Latest0, Earlier) -> true ; Earlier = [] ),
    trimmed(Earlier, Who-Spares, 2, 24, Kept),
    put_assoc(rivals(Class), Latest0, [seen(Who-Spares, Place)|Kept], Latest).

trimmed([], _, _, _, []).
trimmed([Seen|Earlier], Key, Own, Room, Kept) :-
    (   Room == 0
    ->  Kept = []
    ;   Seen = seen(Key, _), Own == 0
    ->  Kept = Earlier
    ;   ( Seen = seen(Key, _) -> succ(Fewer, Own) ; Fewer = Own ),
        succ(Less, Room),
        Kept = [Seen|Rest],
        trimmed(Earlier, Key, Fewer, Less, Rest)
    ).

%!  rival_places(+Class, +Own:list, +Subject, +Latest, -Places:list) is det.
%
%   The places of the earlier statements that have a rival, the latest first. Subject is that of
%   the statement in hand.

rival_places(Class, Own, Subject, Latest, Places) :-
    ( get_assoc(rivals(Class), Latest, Earlier) -> true ; Earlier = [] ),
    convlist(rival_place(Own, Subject), Earlier, Places).

rival_place(Own, Subject, seen(Who-Spares, Place), Place) :-
    \+ memberchk(Who, Own),
    \+ ( Spares == Subject, memberchk(Subject, Own) ).

%!  joined_class(+Ids:list, +Context, -Class) is semidet.
%
%   "They" may stand for these entities if the statement before has all of them, and nothing else
%   of this Class is near: "Marie married Pierre. They ...", but not "Al showed Marie to Pierre".
%
%   Yes: Ann met Bob. They opened a shop.
%   No:  Ann showed Bob to Eve. They left.

joined_class(Ids, Context, Class) :-
    Ids = [_, _|_],
    findall(Animacy,
            ( member(Id, Ids),
              Tree = node(ref, [ref-Id]),
              agreement(Tree, Context, agreement(third, singular, _)),
              description(Tree, Context, Described),
              \+ unreferring(Described),
              animacy(Tree, Context, Animacy)
            ),
            Found),
    same_count(Ids, Found),
    sort(Found, Sorts),
    (   Sorts == [person]
    ->  Class = anyone
    ;   Sorts \== [person, thing],
        Class = anything
    ).

%!  repeatable(+Subject, +Context) is semidet.
%
%   Twice in a row, Subject is one thing though it is no entity: "the flat", but not "a flat".
%
%   Yes: The flat has three rooms. It faces the sea.
%   No:  A flat has three rooms. It faces the sea.

repeatable(node(noun, Pairs), Context) :-
    has_word(definite_article, [det], Pairs),
    \+ has(predet, Pairs),
    forall(member(_-Value, Pairs), ( atomic(Value) ; Value = text(_) )),
    pronoun_class(node(noun, Pairs), Context, _, free).
