:- module(toplevel_printing,
          [ print_tree/1,
            print_matrix/2
          ]).
:- use_module(library(apply), [exclude/3, maplist/2, partition/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, clumped/2, max_list/2, member/2]).

/** <module> Trees and attribute-value matrices, for a terminal

A derivation tree or a feature structure goes in, and is printed as indented text. The commands
tree/0 and features/0 use it.
*/

%!  print_tree(+Tree) is det.
%
%   Tree is as in core/engines.pl.

print_tree(Tree) :-
    branch(Tree, "", "").

branch([Id, Label, _, [_|Phrase]], Lead, Indent) :-
    integer(Id),
    !,
    branch([Label|Phrase], Lead, Indent).
branch([Label, Category, _|Stated], Lead, Indent) :-
    !,
    exclude(==(""), Stated, Children),
    heading(Label, Category, Heading),
    (   maplist(string, Children)
    ->  atomic_list_concat(Children, ' ', Words),
        format('~w~w  "~w"~n', [Lead, Heading, Words])
    ;   format('~w~w~n', [Lead, Heading]),
        branches(Children, Indent)
    ).
branch(Word, Lead, _) :-
    format('~w"~w"~n', [Lead, Word]).

branches([], _).
branches([Child|Children], Indent) :-
    ( Children == [] -> Fork-Rail = "`- "-"   " ; Fork-Rail = "+- "-"|  " ),
    string_concat(Indent, Fork, Lead),
    string_concat(Indent, Rail, Inner),
    branch(Child, Lead, Inner),
    branches(Children, Indent).

heading(Label, Category, Heading) :-
    (   memberchk(Category, [null, Label])
    ->  ( Label == "" -> Heading = root ; Heading = Label )
    ;   Label == ""
    ->  Heading = Category
    ;   atomics_to_string([Label, " (", Category, ")"], Heading)
    ).

%!  print_matrix(+Matrix, +Depth:integer) is det.
%
%   Matrix is as in debugger/workbench/inspection.pl. A value with several paths has a tag such as
%   <1>, and is written out at the first. What lies deeper than Depth is left as [...].

print_matrix(Matrix, Depth) :-
    Matrix = [[Root|_]|_],
    findall(Id-node(Type, Features), member([Id, Type, Features], Matrix), Pairs),
    list_to_assoc(Pairs, Nodes),
    findall(Id, ( Id = Root ; member([_, _, Features], Matrix), member([_, Id], Features) ), Uses),
    msort(Uses, Sorted),
    clumped(Sorted, Counts),
    findall(Id-unseen, ( member(Id-Count, Counts), Count > 1 ), Shared),
    list_to_assoc(Shared, Tags),
    value(Nodes, Depth, 0, Root, tags(0, Tags), _),
    nl.

value(Nodes, Depth, Indent, Id, tags(Last, Tags0), Tags) :-
    get_assoc(Id, Nodes, node(Type, Features)),
    (   get_assoc(Id, Tags0, Tag), integer(Tag)
    ->  format('<~d>', [Tag]),
        ( Features == [], Type \== null -> format(' ~w', [Type]) ; true ),
        Tags = tags(Last, Tags0)
    ;   Features \== [], Depth =< 0
    ->  write('[...]'),
        Tags = tags(Last, Tags0)
    ;   (   get_assoc(Id, Tags0, unseen)
        ->  Next is Last + 1,
            put_assoc(Id, Tags0, Next, Tags1),
            format('<~d> ', [Next])
        ;   Next-Tags1 = Last-Tags0
        ),
        contents(Type, Features, Nodes, Depth, Indent, tags(Next, Tags1), Tags)
    ).

contents(Type, [], _, _, _, Tags, Tags) :-
    !,
    ( Type == null -> write('[]') ; write(Type) ).
contents(Type, Features, Nodes, Depth, Indent, Tags0, Tags) :-
    ( Type == null -> true ; write(Type) ),
    ( Indent =:= 0, Type == null, line_position(current_output, 0) -> true ; nl ),
    (   Features = [[First, _]|_], \+ number_string(_, First)
    ->  partition(is_leaf(Nodes), Features, Leaves, Others),
        append(Leaves, Others, Ordered)
    ;   Ordered = Features
    ),
    findall(Length, ( member([Name, _], Features), string_length(Name, Length) ), Lengths),
    max_list(Lengths, Width),
    Less is Depth - 1,
    rows(Ordered, row(Nodes, Less, Indent, Width), Tags0, Tags).

is_leaf(Nodes, [_, Id]) :-
    get_assoc(Id, Nodes, node(_, [])).

rows([[Name, Id]|Features], Row, Tags0, Tags) :-
    Row = row(Nodes, Depth, Indent, Width),
    forall(between(1, Indent, _), write('|  ')),
    write(Name),
    string_length(Name, Length),
    Gap is Width - Length + 2,
    tab(Gap),
    Inner is Indent + 1,
    value(Nodes, Depth, Inner, Id, Tags0, Tags1),
    (   Features == []
    ->  Tags = Tags1
    ;   nl,
        rows(Features, Row, Tags1, Tags)
    ).

:- multifile user:portray/1.

% Prolog's own debugger would fill the screen with the empty slots of these.
user:portray(Term) :-
    compound(Term),
    compound_name_arity(Term, Name, Arity),
    memberchk(Name-Least, [fd-25, run-20, constituent-11, step-9]),
    Arity >= Least,
    format('<~w>', [Name]).
