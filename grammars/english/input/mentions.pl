:- module(english_mentions, [entity_table/4, mention/3, mentioned/3, mentioned_within/4]).
:- use_module('../lexicon').
:- use_module(agreement).
:- use_module(context).
:- use_module(declared).
:- use_module(describing).
:- use_module(nominals).
:- use_module(trees).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2, nextto/3]).

/** <module> Entities, and the ways in which each mention could name one

An entity's id goes in, and a description with every way to say it comes out: `full` ("a red boat"),
`brief` ("the boat") and `pronoun` ("it"). mentions.fug chooses among them.
*/

%!  entity_table(+Entities:list(pair), +Context0, -Context, -Descriptions:list) is det.
%
%   Descriptions has one for each entity, in which the grammar notes that it has been introduced.

entity_table(Entities, Context0, Context, Descriptions) :-
    maplist(entry, Entities, Entries, Descriptions),
    list_to_assoc(Entries, Table),
    with(entities, Table, Context0, Context),
    findall(Noun, ( member(_-Tree, Entities), head_noun(Tree, Noun) ), Nouns),
    msort(Nouns, Sorted),
    findall(Noun, nextto(Noun, Noun, Sorted), Twice),
    sort(Twice, Repeated),
    maplist(completed(Context, Repeated), Entries).

entry(Id-Tree, Id-entity(Tree, Entity, _, _), shared(Entity)).

head_noun(Tree, Noun) :-
    once(wording(Tree, node(noun, Pairs))),
    get(noun, Pairs, Noun).

% An entity that is "Anna and Boris" may be looked at before they are, and is plural in any case.
completed(Context, Repeated, _-entity(Tree, _, Agreement, Later)) :-
    (   once(wording(Tree, First)),
        coordination(First, _, _),
        mentioned(Tree, all, [_|_])
    ->  Agreement = agreement(third, plural, person)
    ;   agreement(Tree, Context, Agreement)
    ),
    later(Tree, Agreement, Repeated, Later).

% Later is the name, or a definite phrase with no more in it than tells the entity from the others.
later(one_of(Path, Trees), Agreement, Repeated, one_of(Path, Laters)) :-
    !,
    maplist(later_wording(Agreement, Repeated), Trees, Laters).
later(node(name, Pairs), _, _, node(name, Kept)) :-
    !,
    include(key_among([name, number, gender, det]), Pairs, Kept).
later(node(noun, Pairs), agreement(_, Number, _), Repeated, node(noun, Later)) :-
    !,
    get(noun, Pairs, Noun),
    (   memberchk(Noun, Repeated)
    ->  findall(Key, declared(key(noun, Key, _)), Declared),
        Telling = [adjectives, ordinal, modifiers, relative, restrictive, count, digits|Declared]
    ;   Telling = []
    ),
    include(key_among([noun, plural_form, gender, possessor|Telling]), Pairs, Kept),
    (   get(det, Pairs, Own),
        (   memberchk(Own, [my, your, his, her, its, our, their])
        ;   Telling \== [], memberchk(Own, [this, that, these, those])
        )
    ->  Determiner = Own
    ;   Determiner = the
    ),
    ( Noun = text(_) -> Counted = [number-Number|Kept] ; Counted = Kept ),
    Later = [det-Determiner|Counted].
later(Tree, _, _, Tree).

later_wording(Agreement, Repeated, Tree, Later) :-
    later(Tree, Agreement, Repeated, Later).

key_among(Keys, Key-_) :-
    memberchk(Key, Keys).

%!  mention(+Id, +Context, -Description) is det.

mention(Id, Context, Description) :-
    context(entities, Context, Entities),
    get_assoc(Id, Entities, entity(Tree, Entity, Agreement, Later)),
    (   Tree = node(pronoun, [_])
    ->  own_pronoun(Id, Tree, Context, Description)
    ;   context(statement, Context, statement(Traces, Known, Nearby)),
        get_assoc(Id, Traces, Trace),
        context(option, Context, Option),
        pronoun_for(Agreement, Fits),
        pronoun(Fits, Person, Number, _),
        Description = fd([ cat-mention, entity-shared(Entity), trace-shared(Trace), option-Option,
                           mark-fd([entity-Id, fits-Fits]),
                           pronoun-fd([cat-pronoun, lex-Fits, person-Person, number-Number])
                         | Features ]),
        (   context(subject, Context, subject(ref(Id), Reflexive))
        ->  Reflexive = yes,
            Features = [reflexive-yes]
        ;   rivalled(Nearby, Id, Fits, Features, Wordings),
            wordings(Id, Tree, Later, Known, Context, Wordings, [])
        )
    ).

own_pronoun(Id, node(pronoun, Pairs), Context, Description) :-
    (   context(subject, Context, subject(ref(Id), Reflexive))
    ->  Reflexive = yes,
        pronoun_described([reflexive-yes|Pairs], Context, Description)
    ;   pronoun_described(Pairs, Context, Description)
    ).

rivalled(Nearby, Id, Fits) -->
    (   { member(Other-Fits, Nearby), Other \== Id }
    ->  [rivalled-yes]
    ;   []
    ).

% A mention inside the entity's own description gets only its head, or there would be no end.
wordings(Id, Tree, Later, Known, Context0) -->
    { context(open, Context0, Open),
      with(open, [Id|Open], Context0, Context1),
      with(subject, subject(none, _), Context1, Context)
    },
    (   { memberchk(Id, Open) }
    ->  { once(wording(Later, First)), bare(First, Bare), described(Bare, Context, Brief) },
        [brief-Brief]
    ;   { % By the time this is said, whatever it mentions has been introduced.
          context(statement, Context, statement(Traces, _, Nearby)),
          with(statement, statement(Traces, Traces, Nearby), Context, Afterwards),
          described(Later, Afterwards, Brief)
        },
        [brief-Brief],
        (   { get_assoc(Id, Known, _) }
        ->  []
        ;   { described(Tree, Context, Full) },
            [full-Full],
            ( { heavy(Tree) } -> [heavy-yes] ; [] )
        ),
        (   { once(wording(Tree, node(_, Pairs))), get(short, Pairs, Stated) }
        ->  { described(Stated, Context, Short) },
            [short-Short]
        ;   []
        )
    ).

bare(node(Kind, Pairs), node(Kind, Kept)) :-
    memberchk(Kind, [noun, name]),
    !,
    include(key_among([noun, name, det, number, plural_form]), Pairs, Kept).
bare(text(Text), text(Text)) :-
    !.
bare(_, node(pronoun, [pronoun-they])).

%!  mentioned(+Tree, +Which, -Ids:ordset) is det.
%
%   Which is `all`, or `certain` for the refs that no revision can take out.

mentioned(Tree, Which, Ids) :-
    findall(Id, ref_in(Tree, Which, Id), Found),
    sort(Found, Ids).

ref_in(node(Kind, Pairs), Which, Id) :-
    (   Kind == ref,
        get(ref, Pairs, Id)
    ;   phrase_in(node(Kind, Pairs), Key, Inner),
        Key \== controller,
        ref_in(Inner, Which, Id)
    ).
ref_in(host(Tree, _), Which, Id) :-
    ref_in(Tree, Which, Id).
ref_in(optional(Tree), all, Id) :-
    ref_in(Tree, all, Id).
ref_in(one_of(_, Trees), all, Id) :-
    member(Tree, Trees),
    ref_in(Tree, all, Id).

%!  mentioned_within(+Ids, +Context, +Seen0, -Seen) is det.
%
%   Seen adds Ids, and the entities that their descriptions mention.

mentioned_within(Ids, Context, Seen0, Seen) :-
    foldl(reach(Context), Ids, Seen0, Seen).

reach(Context, Id, Seen0, Seen) :-
    (   memberchk(Id, Seen0)
    ->  Seen = Seen0
    ;   context(entities, Context, Entities),
        get_assoc(Id, Entities, entity(Tree, _, _, _)),
        mentioned(Tree, all, Inner),
        mentioned_within(Inner, Context, [Id|Seen0], Seen)
    ).
