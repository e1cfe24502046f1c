:- module(message_notation, [read_message/2, message_fault/3, message_node/2]).
:- use_module(redraft(core/source/source), [raise_at/2]).
:- use_module(redraft(core/text/spelling), [closest/4]).
:- use_module(formats).
:- use_module(library(lists)).

/** <module> The reader of a message's notation

Text goes in, and a list of nodes comes out. "{n} left[ now]" gives
[slot(0, "n", none), text(3, " left"), optional(8, 0, [text(9, " now")])].

Each node starts with its offset in the text:

  - text(At, String), and fixed(At, String) for {'words'};
  - slot(At, Name, Format), with a Format of slot_format/3;
  - marked(At, Word, Name) for {word@name};
  - either(At, Wordings) and optional(At, Priority, Nodes);
  - address(At, Nodes) for the "](url)" of a Markdown link, whose "[" is text.
*/

limit(characters, 5000).
limit(depth, 8).
limit(slots, 100).
limit(wordings, 100).

%!  read_message(+Text:string, -Nodes:list) is det.
%
%   Raises an input error, with a caret, at the first fault.

read_message(Text, Nodes) :-
    catch(checked_nodes(Text, Nodes), fault(At, Detail), message_fault(Text, At, Detail)).

%!  message_fault(+Text:string, +At:integer, +Detail) is det.

message_fault(Text, At, Detail) :-
    raise_at(place(source(input, message, Text), At), Detail).

%!  message_node(+Nodes:list, -Node) is nondet.
%
%   Node is among Nodes, at any depth, in the order written.

message_node(Nodes, Node) :-
    member(Outer, Nodes),
    (   Node = Outer
    ;   inner_nodes(Outer, Inner),
        message_node(Inner, Node)
    ).

inner_nodes(either(_, Wordings), Nodes) :- member(Nodes, Wordings).
inner_nodes(optional(_, _, Nodes), Nodes).
inner_nodes(address(_, Nodes), Nodes).

checked_nodes(Text, Nodes) :-
    string_length(Text, Length),
    limit(characters, Most),
    (   Length > Most
    ->  fault(Most, 'a message may have at most ~D characters'-[Most])
    ;   true
    ),
    string_chars(Text, Chars),
    numbered(Chars, 0, Numbered),
    once(phrase(nodes(within(top, 0, 0), Nodes), Numbered)),
    at_most(slots, At, message_node(Nodes, slot(At, _, _)), slots),
    at_most(wordings, At, wording_at(Nodes, At), 'alternatives and optional parts'),
    check_marks(Nodes).

fault(At, Detail) :-
    throw(fault(At, Detail)).

numbered([], _, []).
numbered([Char|Chars], At, [Char-At|Rest]) :-
    Next is At + 1,
    numbered(Chars, Next, Rest).

wording_at(Nodes, At) :-
    message_node(Nodes, Node),
    ( Node = optional(At, _, _) ; Node = either(At, Wordings), member(_, Wordings) ).

at_most(Limit, At, Goal, Things) :-
    findall(At, Goal, Places),
    limit(Limit, Most),
    (   nth0(Most, Places, Extra)
    ->  fault(Extra, 'a message may have at most ~d ~w'-[Most, Things])
    ;   true
    ).

% A mark may name a value that is never printed, unless that looks like a slip of the pen.
check_marks(Nodes) :-
    findall(Name, message_node(Nodes, slot(_, Name, _)), Names),
    (   message_node(Nodes, marked(At, Word, Name)),
        \+ memberchk(Name, Names),
        closest(Name, Names, same_but_for_case, Meant)
    ->  string_length(Word, Length),
        NameAt is At + Length + 2,
        fault(NameAt, 'there is no slot "~w"; did you mean "~w"?'-[Name, Meant])
    ;   true
    ).

same_but_for_case(Name, Other) :-
    string_lower(Name, Lower),
    string_lower(Other, Lower).

%   nodes(+Within, -Nodes)//
%
%   Within is within(Part, Depth, Open). Open counts the doubled brackets still open in this part:
%   with none, "]]" ends two parts.

nodes(Within, [text(At, Text)|Nodes]) -->
    [Char-At, Char-_],
    { escape(Char, Within, Next) },
    \+ opens_with_slot(Char),
    !,
    { atom_string(Char, Text) },
    nodes(Next, Nodes).
nodes(within(Part, _, _), []) -->
    peek(Char),
    { ends(Part, Char) },
    !.
nodes(Within, [Node|Nodes]) -->
    ['{'-At],
    !,
    braces(At, Within, Node),
    nodes(Within, Nodes).
nodes(Within, Nodes) -->
    ['['-At],
    !,
    brackets(At, Within, Nodes, Rest),
    nodes(Within, Rest).
nodes(_, _) -->
    [Char-At],
    { bracket(Char) },
    { fault(At, 'this "~w" closes nothing; write "~w~w" for the sign itself'-[Char, Char, Char]) }.
nodes(Within, [text(At, Text)|Nodes]) -->
    [Char-At],
    !,
    { Within = within(Part, _, _) },
    plain(Part, Chars),
    { string_chars(Text, [Char|Chars]) },
    nodes(Within, Nodes).
nodes(_, []) --> [].

escape(Char, within(Part, Depth, Open0), within(Part, Depth, Open)) :-
    bracket(Char),
    (   memberchk(Char, ['{', '['])
    ->  Open is Open0 + 1
    ;   ( Open0 > 0 ; \+ ends(Part, Char) )
    ->  Open is max(0, Open0 - 1)
    ).

% "{{n} files|some}" starts with a slot, where "{{n}}" is only text.
opens_with_slot('{') -->
    inside(Chars),
    { phrase((name(_), ( [] ; [:], remainder(_) )), Chars) },
    \+ ['}'-_],
    bar_ahead.

bar_ahead --> [Char-_], ( { Char == '|' } -> [] ; bar_ahead ).

bracket('{').
bracket('}').
bracket('[').
bracket(']').

ends(either, '|').
ends(either, '}').
ends(optional, ']').

peek(Char), [Char-At] --> [Char-At].

plain(Part, [Char|Chars]) -->
    [Char-_],
    { \+ bracket(Char), \+ ends(Part, Char) },
    !,
    plain(Part, Chars).
plain(_, []) --> [].

deeper(At, within(_, Depth0, _), Part, within(Part, Depth, 0)) :-
    Depth is Depth0 + 1,
    limit(depth, Most),
    ( Depth > Most -> fault(At, 'parts may be nested at most ~d deep'-[Most]) ; true ).

braces(At, _, fixed(Start, Text)) -->
    ['\''-_],
    quoted(Chars),
    !,
    { Start is At + 2, string_chars(Text, Chars) }.
braces(At, _, Node) -->
    inside(Chars),
    !,
    { slot_or_mark(Chars, At, Node) }.
braces(At, Within, either(At, Wordings)) -->
    { deeper(At, Within, either, Inner) },
    wordings(At, Inner, Wordings),
    (   { Wordings = [_] }
    ->  { fault(At, 'expected a slot such as {name}, or wordings such as {late|delayed}'-[]) }
    ;   []
    ).

quoted([]) --> ['\''-_, '}'-_], !.
quoted([Char|Chars]) --> [Char-_], { \+ memberchk(Char, ['{', '}', '|']) }, quoted(Chars).

inside([]) --> ['}'-_], !.
inside([Char|Chars]) --> [Char-_], { Char \== '{', Char \== '|' }, inside(Chars).

wordings(At, Within, [Nodes|Wordings]) -->
    nodes(Within, Nodes),
    (   ['|'-_]
    ->  wordings(At, Within, Wordings)
    ;   ['}'-_]
    ->  { Wordings = [] }
    ;   { fault(At, 'this "{" is never closed; write "{{" for the sign itself'-[]) }
    ).

slot_or_mark(Chars, At, Node) :-
    (   phrase(name(Name), Chars, Rest),
        ( Rest == [] ; Rest = [:|_] )
    ->  public_name(Name, At),
        string_length(Name, Length),
        FormatAt is At + Length + 2,
        (   Rest = [:|Written]
        ->  string_chars(Spec, Written),
            slot_format(Spec, FormatAt, Format)
        ;   Format = none
        ),
        Node = slot(At, Name, Format)
    ;   append([First|Letters], [@|After], Chars),
        phrase(name(Name), After)
    ->  public_name(Name, At),
        string_chars(Word, [First|Letters]),
        Node = marked(At, Word, Name)
    ;   malformed(Chars, At)
    ).

malformed(Chars, At) :-
    (   Chars = ['\''|_]
    ->  fault(At, 'expected a closing quote, as in {\'results\'}'-[])
    ;   memberchk(@, Chars)
    ->  fault(At, 'expected a word and a slot\'s name, as in {are@n}'-[])
    ;   phrase(name(Name), Chars, [Char|_])
    ->  string_length(Name, Length),
        Stray is At + Length + 1,
        fault(Stray, 'a slot\'s name cannot hold "~w": only letters, digits and "_", \c
                      with dots between names'-[Char])
    ;   fault(At, 'a slot needs a name that starts with a letter, as in {n}; \c
                   write "{{" for the sign itself'-[])
    ).

public_name(Name, At) :-
    (   ( sub_string(Name, _, _, _, "._") ; sub_string(Name, 0, _, _, "__") )
    ->  fault(At, '"~w" is private, and a slot cannot reach it'-[Name])
    ;   true
    ).

name(Name) -->
    [First],
    { name_character(First), \+ char_type(First, digit(_)) },
    name_rest(Chars),
    { string_chars(Name, [First|Chars]) }.

name_rest([Char|Chars]) --> [Char], { name_character(Char) }, !, name_rest(Chars).
name_rest(['.', Char|Chars]) --> ['.', Char], { name_character(Char) }, !, name_rest(Chars).
name_rest([]) --> [].

% Unlike `csym`, this type does not depend on the locale.
name_character(Char) :-
    char_type(Char, prolog_identifier_continue).

remainder(Rest, Rest, []).

brackets(At, Within, Nodes, Rest) -->
    { deeper(At, Within, optional, Inner) },
    ( priority(Stated) -> [] ; { Stated = none } ),
    nodes(Inner, Held),
    (   [']'-End]
    ->  []
    ;   { fault(At, 'this "[" is never closed; write "[[" for the sign itself'-[]) }
    ),
    (   { Stated == none, \+ ( Held = [text(_, Text)|_], sub_string(Text, 0, 1, _, " ") ) },
        address(Address)
    ->  { once(phrase(nodes(within(top, 0, 0), Target), Address)),
          append([text(At, "[")|Held], [address(End, [text(End, "]")|Target])|Rest], Nodes)
        }
    ;   { Held == [] }
    ->  { fault(At, 'this optional part is empty; write "[[]]" for the signs themselves'-[]) }
    ;   { ( Stated == none -> Priority = 0 ; Priority = Stated ),
          Nodes = [optional(At, Priority, Held)|Rest]
        }
    ).

priority(Priority) -->
    ( [(-)-_] -> { Chars = [-|Digits] } ; { Chars = Digits } ),
    digits(Digits),
    ['|'-_],
    { Digits = [_|_], number_chars(Priority, Chars) }.

digits([Digit|Digits]) --> [Digit-_], { Digit @>= '0', Digit @=< '9' }, !, digits(Digits).
digits([]) --> [].

address(['('-At|Chars]) --> ['('-At], address_rest(Chars).

address_rest([')'-At]) --> [')'-At], !.
address_rest([' '-At, '"'-Next|Chars]) --> [' '-At, '"'-Next], !, title_rest(Chars).
address_rest([Char-At|Chars]) -->
    [Char-At],
    { \+ memberchk(Char, [' ', '\n', '[', ']']) },
    address_rest(Chars).

title_rest(['"'-At, ')'-Next]) --> ['"'-At, ')'-Next], !.
title_rest([Char-At|Chars]) --> [Char-At], { \+ memberchk(Char, ['[', ']']) }, title_rest(Chars).
