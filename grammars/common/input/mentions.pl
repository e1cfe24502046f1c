:- module(common_mentions,
          [ entity_table/5, mention/3, joined_mention/3, repeated_mention/5, mentioned/3,
            mentioned_within/4
          ]).
:- use_module('../language').
:- use_module(context).
:- use_module(describing).
:- use_module(trees).
:- use_module(library(apply), [foldl/4, include/3, maplist/3, maplist/5]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2]).
:- autoload('../licences/reference', [who/2]).
:- autoload('../licences/short_forms', [namings/5]).

/** <module> Entities, and the ways in which each mention could name one

An entity's id goes in, and a description with every way to say it comes out: `full` ("a red boat"),
`brief` ("the boat") and `pronoun` ("it"). mentions.fug chooses among them.
*/

%!  entity_table(+Entities:list(pair), +Text, +Context0, -Context, -Descriptions:list) is det.
%
%   Descriptions has one for each entity, in which the grammar notes that it has been introduced.

entity_table([], _, Context, Context, []) :-
    !.
entity_table(Stated, Text, Context0, Context, Descriptions) :-
    namings(Stated, Text, Context0, Entities, Namings),
    maplist(entry, Entities, Namings, Entries, Descriptions),
    list_to_assoc(Entries, Table),
    with(entities, Table, Context0, Context),
    maplist(completed(Context), Entries).

entry(Id-Tree, Naming, Id-entity(Tree, Entity, _, Naming), shared(Entity)).

% An entity that is "Anna and Boris" may be looked at before they are, and is plural in any case.
completed(Context, _-entity(Tree, _, Agreement, naming(Sort, _, _))) :-
    (   once(wording(Tree, First)),
        coordination(First, _, _),
        mentioned(Tree, all, [_|_])
    ->  Agreement = agreement(third, plural, person)
    ;   agreement(Tree, Context, agreement(Person, Number, Stated)),
        ( memberchk(Sort, [thing, unknown]) -> Gender = Stated ; Gender = Sort ),
        Agreement = agreement(Person, Number, Gender)
    ).

%!  mention(+Id, +Context, -Description) is det.

mention(Id, Context, Description) :-
    context(entities, Context, Entities),
    get_assoc(Id, Entities, entity(Tree, Entity, Agreement, Naming)),
    (   Tree = node(pronoun, [_])
    ->  own_pronoun(Id, Tree, Context, Description)
    ;   context(statement, Context, statement(Traces, Known)),
        get_assoc(entity(Id), Traces, Trace),
        context(option, Context, Option),
        Naming = naming(Sort, _, _),
        entity_pronoun(Tree, Sort, Agreement, Pronoun, Marks),
        Description = fd([ cat-mention, entity-shared(Entity), trace-shared(Trace), option-Option,
                           mark-fd([entity-Id|Marks]), pronoun-Pronoun
                         | Features ]),
        (   context(subject, Context, subject(ref(Id), Reflexive))
        ->  Reflexive = yes,
            Features = [reflexive-yes]
        ;   wordings(Id, Tree, Naming, Known, Context, Features, [])
        )
    ).

own_pronoun(Id, node(pronoun, Pairs), Context, Description) :-
    (   context(subject, Context, subject(ref(Id), Reflexive))
    ->  Reflexive = yes,
        pronoun_described([reflexive-yes|Pairs], Context, Description)
    ;   pronoun_described(Pairs, Context, Description)
    ).

%!  joined_mention(+Coordination:list, +Context, -Description) is semidet.
%
%   Entities that are joined are "they" or are named: never "she and he".

joined_mention(Pairs, Context, Description) :-
    Pairs = [and-Trees],
    Trees = [node(ref, _), _|_],
    who(node(and, Pairs), joined(Ids)),
    context(statement, Context, statement(Traces, _)),
    context(entities, Context, Entities),
    \+ ( member(Id, Ids), get_assoc(Id, Entities, entity(node(pronoun, [_]), _, _, _)) ),
    all_described(Trees, Context, Mentions),
    maplist(named, Mentions, Conjuncts),
    word_for(and, And),
    conjoined(And, Pairs, phrases, Conjuncts, fd(List)),
    append(List, [number-plural], Features),
    Named = fd(Features),
    (   get_assoc(joined(Ids), Traces, Trace)
    ->  pronoun_offered(agreement(third, plural, person), Pronoun),
        Description = fd([ cat-mention, occasion-joined, trace-shared(Trace), brief-Named,
                           pronoun-Pronoun ])
    ;   Description = Named
    ).

named(fd(Features), fd([fixed-yes|Features])).

%!  repeated_mention(+Tree, +Trace, +Context, +Described, -Description) is det.
%
%   Tree is no entity, but repeats the subject of the statement before.

repeated_mention(Tree, Trace, Context, Described, fd(Features)) :-
    agreement(Tree, Context, agreement(Person, Number, Stated)),
    entity_sort(Tree, [], [], Sort),
    ( memberchk(Sort, [thing, unknown]) -> Gender = Stated ; Gender = Sort ),
    pronoun_offered(agreement(Person, Number, Gender), Pronoun),
    Features = [ cat-mention, occasion-repeated, trace-shared(Trace), brief-Described,
                 pronoun-Pronoun ].

% A mention inside the entity's own description gets only its head, or there would be no end.
wordings(Id, Tree, naming(_, Later, Stated), Known, Context0) -->
    { context(open, Context0, Open),
      with(open, [Id|Open], Context0, Context1),
      with(subject, subject(none, _), Context1, Context)
    },
    (   { memberchk(Id, Open) }
    ->  { once(wording(Later, First)), bare(First, Bare), described(Bare, Context, Brief) },
        [brief-Brief]
    ;   { % By the time this is said, whatever it mentions has been introduced.
          context(statement, Context, statement(Traces, _)),
          with(statement, statement(Traces, Traces), Context, Afterwards),
          described(Later, Afterwards, Brief)
        },
        [brief-Brief],
        (   { get_assoc(entity(Id), Known, _) }
        ->  []
        ;   { described(Tree, Context, Full) },
            [full-Full],
            ( { heavy(Tree) } -> [heavy-yes] ; [] )
        ),
        (   { Stated \== none }
        ->  { described(Stated, Context, Short) },
            [short-Short],
            ( { informs(Tree) } -> [informs-yes] ; [] )
        ;   []
        )
    ).

% Its description makes a claim that is not optional: "Ida Roth, who is a poet,".
informs(Tree) :-
    wording(Tree, node(_, Pairs)),
    member(Key, [relative, appositive]),
    get(Key, Pairs, Claim),
    Claim \= optional(_),
    !.

key_among(Keys, Key-_) :-
    memberchk(Key, Keys).

bare(node(Kind, Pairs), node(Kind, Kept)) :-
    memberchk(Kind, [noun, name]),
    !,
    include(key_among([noun, name, verbatim, det, number, gender, plural_form]), Pairs, Kept).
bare(text(Text), text(Text)) :-
    !.
bare(_, node(pronoun, [pronoun-They, number-plural])) :-
    word_for(they, They).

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
