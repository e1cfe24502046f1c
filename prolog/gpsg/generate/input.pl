:- module(gpsg_input,
          [ checked_input/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/2, append/3, member/2, select/3]).
:- use_module('../../core/errors').
:- use_module('../../core/objects').
:- use_module('../read/reader', [read_notation/3]).
:- use_module('../compile/categories', [has_type/2, specification/3]).
:- use_module('../compile/tables').

/** <module> Reads an input, and checks it against the rule schemata

JSON or a term goes in, such as alarm(device:engine). Out comes a tree of node(Category, Features,
Daughters, SchemaNumber, Path, Owed). Features lists Name-Value, and Owed names those that some rule
must verbalise, here `device`.
*/

%!  checked_input(+Grammar, +Meaning, -Node) is det.
%
%   Meaning is JSON, or a string that holds a term.

checked_input(Grammar, Meaning, Node) :-
    input_root(Grammar, Root),
    (   string(Meaning)
    ->  input_term(Meaning, Term),
        (   term_parts(Term, Root, Arguments)
        ->  Source = term(Arguments)
        ;   refuse([], expected(Root, Term))
        )
    ;   Source = json(Meaning)
    ),
    node(Grammar, Root, Source, [], only, Node).

refuse(Path, Detail) :-
    raise(input, in(Path, gpsg(Detail))).

input_term(Text, Term) :-
    split_string(Text, "", " \t\r\n", [Trimmed]),
    (   Trimmed == ""
    ->  refuse([], empty)
    ;   sub_string(Trimmed, _, 1, 0, ".")
    ->  Closed = Text
    ;   string_concat(Text, "\n.", Closed)
    ),
    setup_call_cleanup(open_string(Closed, In), only_term(In, Term), close(In)).

only_term(In, Term) :-
    catch(( read_notation(In, Term, [variable_names(Names)]), peek_term(In, Next) ),
          error(syntax_error(Cause), stream(_, Line, Column, _)),
          refuse([], syntax(Line, Column, Cause))),
    (   Names = [Name = _|_]
    ->  refuse([], variable(Name))
    ;   \+ ground(Term)
    ->  refuse([], variable('_'))
    ;   Next \== end_of_file
    ->  refuse([], second_term)
    ;   true
    ).

% The full stop that input_term/2 added is left over when a comment follows the input's own.
peek_term(In, Next) :-
    catch(read_notation(In, Next, []), error(syntax_error(end_of_clause), _), Next = end_of_file).

term_parts(Term, Name, Arguments) :-
    (   atom(Term)
    ->  Name-Arguments = Term-[]
    ;   compound(Term),
        compound_name_arguments(Term, Name, Arguments),
        atom(Name)
    ).

node(Grammar, Category, Source, Path, Position, Node) :-
    input_category(Grammar, Category, Declared, Allowed),
    members(Source, kind(Category, Declared, Allowed), Path, Members),
    partition(is_feature, Members, Stated, Sources),
    foldl(feature(Stated, Path), Declared, Features0-Owed, [position-Position]-[]),
    maplist(daughters(Grammar, Sources, Path), Allowed, Nested),
    append(Nested, Unordered),
    (   schema(Grammar, Category, schema(Number, Mother, Slots, _)),
        filled(Slots, Unordered, Daughters),
        foldl(mother_feature, Mother, Features0, Features)
    ->  Node = node(Category, Features, Daughters, Number, Path, Owed)
    ;   no_schema(Grammar, Category, Unordered, Path)
    ).

is_feature(feature(_, _)).

% Members are feature(Name, Value) and daughter(Category, Source, Listed).

members(json(Value), Kind, Path, Members) :-
    (   object_pairs(Value, Pairs)
    ->  maplist(json_members(Kind, Path), Pairs, Nested),
        append(Nested, Members)
    ;   takes_word(Kind), ( string(Value) ; number(Value) )
    ->  Members = [feature(word, Value)]
    ;   takes_word(Kind)
    ->  refuse(Path, expected('a word or an object', Value))
    ;   refuse(Path, expected('an object', Value))
    ).
members(term(Arguments), Kind, Path, Members) :-
    maplist(term_member(Kind, Path), Arguments, Members).

takes_word(kind(_, Declared, _)) :-
    memberchk(feature(word, _, _), Declared).

json_members(Kind, Path, Key-Value, Members) :-
    Kind = kind(_, _, Allowed),
    (   \+ memberchk(Key, Allowed)
    ->  must_be_feature(Kind, Path, Key),
        (   Value == null
        ->  Members = []
        ;   Members = [feature(Key, Value)]
        )
    ;   Value == null
    ->  Members = []
    ;   is_list(Value)
    ->  findall(daughter(Key, json(Item), listed), member(Item, Value), Members)
    ;   Members = [daughter(Key, json(Value), alone)]
    ).

term_member(Kind, Path, Argument, Member) :-
    Kind = kind(_, _, Allowed),
    (   specification(Argument, Name, Value)
    ->  must_be_feature(Kind, Path, Name),
        Member = feature(Name, Value)
    ;   term_parts(Argument, Name, Arguments), memberchk(Name, Allowed)
    ->  Member = daughter(Name, term(Arguments), alone)
    ;   atomic(Argument), takes_word(Kind)
    ->  Member = feature(word, Argument)
    ;   term_parts(Argument, Name, _), \+ is_list(Argument)
    ->  refuse(Path, unknown_among(daughter, Name, Allowed))
    ;   refuse(Path, expected('a feature or a daughter', Argument))
    ).

must_be_feature(kind(_, Declared, Allowed), Path, Name) :-
    (   memberchk(feature(Name, _, Use), Declared), Use \== derived
    ->  true
    ;   findall(Known, ( member(feature(Known, _, Use), Declared), Use \== derived ),
                Names, Allowed),
        refuse(Path, unknown_among(key, Name, Names))
    ).

feature(Stated, Path, feature(Name, Type, Use), Features-Owed, Later-OwedLater) :-
    (   select(feature(Name, Written), Stated, Others)
    ->  (   memberchk(feature(Name, _), Others)
        ->  refuse(Path, twice(feature, Name))
        ;   typed(Type, Written, Value)
        ->  Features = [Name-Value|Later]
        ;   refuse(Path, value(Name, Written, Type))
        ),
        (   ( Use == hint ; Use == default(Value) )
        ->  Owed = OwedLater
        ;   Owed = [Name|OwedLater]
        )
    ;   Use == required
    ->  refuse(Path, missing(Name, Type))
    ;   Use = default(Value)
    ->  Features-Owed = [Name-Value|Later]-OwedLater
    ;   Features-Owed = Later-OwedLater
    ).

typed(Type, Written, Value) :-
    (   Type == [+, -], truth(Written, Sign)
    ->  Value = Sign
    ;   string(Written)
    ->  normalize_space(atom(Text), Written),
        (   has_type(Type, Text)
        ->  Text \== '',
            Value = Text
        ;   atom_codes(Text, Codes),
            forall(member(Code, Codes), between(0'0, 0'9, Code)),
            atom_number(Text, Value)
        )
    ;   float(Written), Type \== text, Written =:= truncate(Written)
    ->  Value is truncate(Written)
    ;   ( Type \== text ; \+ truth(Written, _) )
    ->  Value = Written
    ),
    has_type(Type, Value).

truth(true, +).
truth(false, -).

daughters(Grammar, Sources, Path, Category, Nodes) :-
    include(is_of(Category), Sources, Own),
    length(Own, Count),
    foldl(daughter(Grammar, Path, Count), Own, Nodes, 0, _).

is_of(Category, daughter(Category, _, _)).

daughter(Grammar, Above, Count, daughter(Category, Source, Listed), Node, Index, Next) :-
    Next is Index + 1,
    (   Count =:= 1, Listed == alone
    ->  Path = [Category|Above]
    ;   Path = [Index, Category|Above]
    ),
    (   Count =:= 1
    ->  Position = only
    ;   Index =:= 0
    ->  Position = first
    ;   Next =:= Count
    ->  Position = last
    ;   Position = middle
    ),
    node(Grammar, Category, Source, Path, Position, Node).

% Puts the daughters in the schema's order.
filled([], [], []).
filled([slot(Count, Category, Conditions)|Slots], Nodes0, Daughters) :-
    taken(Count, Category-Conditions, Nodes0, Taken, Nodes),
    append(Taken, Later, Daughters),
    filled(Slots, Nodes, Later).

taken(one, Slot, Nodes0, [Node], Nodes) :-
    select(Node, Nodes0, Nodes),
    fits(Slot, Node).
taken(optional, Slot, Nodes0, Taken, Nodes) :-
    (   taken(one, Slot, Nodes0, Taken, Nodes)
    ;   Taken-Nodes = []-Nodes0
    ).
taken(many, Slot, Nodes0, Taken, Nodes) :-
    partition(fits(Slot), Nodes0, Taken, Nodes).

fits(Category-Conditions, node(Category, Features, _, _, _, _)) :-
    maplist(meets(Features), Conditions).

meets(Features, Name-Values) :-
    (   memberchk(Name-Value, Features)
    ->  allows(Values, Value)
    ;   Values = same(_)
    ).

allows(same(Value), Value).
allows([First|Others], Value) :-
    memberchk(Value, [First|Others]).

% A schema gives the mother a value that it lacks, if the schema allows just that one.
mother_feature(Name-Values, Features0, Features) :-
    (   memberchk(Name-Value, Features0)
    ->  allows(Values, Value),
        Features = Features0
    ;   Values = same(Value), var(Value)
    ->  Features = Features0
    ;   ( Values = same(Value) ; Values = [Value] )
    ->  Features = [Name-Value|Features0]
    ).

no_schema(Grammar, Category, Daughters, Path) :-
    findall(Schema, schema(Grammar, Category, Schema), Schemata),
    findall(Name-Conditions,
            ( member(schema(_, _, Slots, _), Schemata), member(slot(_, Name, Conditions), Slots) ),
            Places),
    (   member(Node, Daughters),
        \+ ( member(Place, Places), fits(Place, Node) )
    ->  Node = node(Name, Features, _, _, Below, _),
        memberchk(Name-Conditions, Places),
        once(( member(Feature-Values, Conditions), \+ meets(Features, Feature-Values) )),
        refuse(Below, needs(Feature, Values))
    ;   findall(Name, member(node(Name, _, _, _, _, _), Daughters), Names),
        findall(Text, member(schema(_, _, _, Text), Schemata), Texts),
        (   member(schema(_, _, Slots, Text), Schemata),
            findall(slot(Count, Name, []), member(slot(Count, Name, _), Slots), Bare),
            filled(Bare, Daughters, _)
        ->  refuse(Path, features_clash(Category, Text))
        ;   refuse(Path, no_schema(Category, Names, Texts))
        )
    ).
