:- encoding(utf8).
:- module(message_seams, [closed_up/2]).
:- use_module(sentences, [white/1]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> Closing up spaces and punctuation where a part was dropped

The items of typesetting.pl go in, and come out with less of the author's text: "late, ", a seam and
"." give "late" and ".". A value is never touched.

Each side of a seam is a list of items, nearest first.
*/

%!  closed_up(+Items0:list, -Items:list) is det.
%
%   A `capital_seam` stays one only at the start of a sentence. Items that lack a first piece are
%   the words of a dropped part, which lose the spaces and commas round them.

closed_up(Items0, Items) :-
    (   Items0 = [item(First, _, _)|_], memberchk(First, [start, opening])
    ->  Whole = Items0
    ;   append([item(seam, "", _)|Items0], [item(seam, "", _)], Whole)
    ),
    close_each(Whole, [], Backwards),
    reverse(Backwards, Items).

close_each([], Left, Left).
close_each([item(Form0, Text, Out)|Right0], Left0, Items) :-
    (   seam(Form0)
    ->  joined_seams(Right0, Form0, Text, Form1, Own, Right1),
        closed(Left0, Right1, Own, Left, Right, Space),
        ( Form1 == capital_seam, starts_sentence(Left) -> Form = Form1 ; Form = seam ),
        close_each(Right, [item(Form, Space, Out)|Left], Items)
    ;   ( Form0 == own ; Form0 == fixed ),
        doubled_stop(Left0, Text, Rest)
    ->  close_each(Right0, [item(Form0, Rest, Out)|Left0], Items)
    ;   close_each(Right0, [item(Form0, Text, Out)|Left0], Items)
    ).

seam(seam).
seam(capital_seam).

joined_seams(Right0, Form0, Space0, Form, Space, Right) :-
    (   Right0 = [item(Next, Own, "")|Later], seam(Next)
    ->  ( Next == seam -> Form1 = Form0 ; Form1 = Next ),
        ( Own == "" -> Space1 = Space0 ; Space1 = Own ),
        joined_seams(Later, Form1, Space1, Form, Space, Right)
    ;   Form = Form0, Space = Space0, Right = Right0
    ).

% Takes the white space off both sides, and gives what stays of it as Space.
closed(Left0, Right0, Own, Left, Right, Space) :-
    spaces(left, Left0, Left1, Backwards),
    reverse(Backwards, Before),
    spaces(right, Right0, Right1, After),
    edge(left, Left1, Before, Last),
    edge(right, Right1, After, Next),
    (   (   Before-After == []-[], Last == Next, memberchk(Last, ['"', *, '`'])
        ->  Sides = [left, right]
        ;   needless(Last, Next, Right1, Sides)
        ),
        foldl(without_sign, Sides, Left1-Right1, Left2-Right2)
    ->  wider(Before, After, Kept),
        string_chars(Again, Kept),
        % A line break stays on its own side.
        (   memberchk('\n', After)
        ->  Left3 = Left2, Right3 = [item(own, Again, _)|Right2]
        ;   Left3 = [item(own, Again, _)|Left2], Right3 = Right2
        ),
        closed(Left3, Right3, Own, Left, Right, Space)
    ;   Left = Left1, Right = Right1,
        (   ( Before == [], \+ nearest(left, Left1, _) ; After == [], \+ nearest(right, Right1, _) )
        ->  Chars = []                                  % the part began or ended the text
        ;   space(Last, Next, Right1, Before, After, Own, Chars)
        ),
        string_chars(Space, Chars)
    ).

without_sign(left, Left0-Right, Left-Right) :- taken(left, Left0, _, Left).
without_sign(right, Left-Right0, Left-Right) :- taken(right, Right0, _, Right).

% The nearest character, or `edge` at that of a line or of the text.
edge(Side, Items, Spaces, Char) :-
    ( \+ memberchk('\n', Spaces), nearest(Side, Items, Found) -> Char = Found ; Char = edge ).

nearest(Side, [item(_, Text, _)|Items], Char) :-
    ( end_char(Side, Text, Own, _) -> Char = Own ; nearest(Side, Items, Char) ).

end_char(left, Text, Char, Rest) :- sub_atom(Text, _, 1, 0, Char), sub_string(Text, 0, _, 1, Rest).
end_char(right, Text, Char, Rest) :- sub_atom(Text, 0, 1, _, Char), sub_string(Text, 1, _, 0, Rest).

% Takes the nearest character, if it is the author's.
taken(Side, [item(Form, Text, Out)|Items], Char, [item(Form, Rest, Out)|Others]) :-
    (   end_char(Side, Text, Char0, Rest0)
    ->  ( Form == own -> true ; seam(Form) ),
        Char = Char0, Rest = Rest0, Others = Items
    ;   Rest = Text,
        taken(Side, Items, Char, Others)
    ).

spaces(Side, Items0, Items, Spaces) :-
    (   taken(Side, Items0, Char, Items1), white(Char)
    ->  Spaces = [Char|More],
        spaces(Side, Items1, Items, More)
    ;   Items = Items0, Spaces = []
    ).

%   needless(+Last, +Next, +Right, -Sides) is nondet.
%
%   The signs on these Sides of the seam have nothing left to set off.

needless(Last, Next, _, [left, right]) :-
    memberchk(Last-Next, ['('-')', '['-']', '“'-'”', '‘'-'’', '«'-'»']).
needless(Last, Next, Right, [right]) :-
    (   ( Last == edge ; Last == '(' )
    ->  ( closes(Next, Right), Next \== ')' ; divides(Next), apart(Right) )
    ;   Next == (','), memberchk(Last, [;, :, !, ?])
    ;   Next == Last, divides(Next)
    ).
needless(Last, Next, Right, [left]) :-
    (   Next == edge
    ->  ( memberchk(Last, [',', ;]) ; divides(Last) )
    ;   closes(Next, Right),
        ( memberchk(Last, [',', ;, :]) ; divides(Last) )
    ).

divides(Char) :-
    memberchk(Char, [-, '–', '—', '|', '·', '•']).

% The stop of ".txt" closes nothing.
closes(Char, Right) :-
    memberchk(Char, [',', ;, :, '.', !, ?, ')', '…']),
    \+ ( Char \== ')', second(Right, Second), char_type(Second, alnum) ).

apart(Right) :-
    \+ ( second(Right, Second), \+ white(Second) ).

second(Right, Char) :-
    taken(right, Right, _, Later),
    nearest(right, Later, Char).

space(Last, Next, Right, Before, After, Own, Space) :-
    (   ( memberchk('\n', Before) ; memberchk('\n', After) )
    ->  wider(Before, After, Space)
    ;   ( Last == edge ; Next == edge ; Last == '(' ; closes(Next, Right) )
    ->  Space = []
    ;   Before == [], After == []
    ->  string_chars(Own, Space)
    ;   wider(Before, After, Space)
    ).

% The one with more line breaks, or else the later.
wider(Before, After, Space) :-
    include(==('\n'), Before, Breaks),
    include(==('\n'), After, Others),
    ( ( Breaks @> Others ; After == [] ) -> Space = Before ; Space = After ).

starts_sentence(Left) :-
    foldl(prefixed, Left, "", Text),
    split_string(Text, "", " \"(*_", [Bare]),
    ( sub_atom(Bare, _, 1, 0, Last) -> memberchk(Last, ['.', !, ?, '\n']) ; true ).

prefixed(item(_, Text, _), Later, Whole) :-
    string_concat(Text, Later, Whole).

% "Acme Inc." and "." have one stop between them, but "..." keeps its three.
doubled_stop(Left, Text, Rest) :-
    end_char(right, Text, Stop, Rest),
    memberchk(Stop, ['.', !, ?]),
    \+ ( end_char(right, Rest, Next, _), ( Next == Stop ; char_type(Next, alnum) ) ),
    once(( member(item(_, Before, _), Left), Before \== "" )),
    unquoted_end(Before, Last),
    ( Stop == '.' -> memberchk(Last, ['.', !, ?, '…']) ; Last == Stop ).

unquoted_end(Text, Char) :-
    end_char(left, Text, Last, Rest),
    ( memberchk(Last, ['"', '”', '\'', '’']) -> unquoted_end(Rest, Char) ; Char = Last ).
