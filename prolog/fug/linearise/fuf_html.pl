:- module(fuf_html,
          [ html_tags/5
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../unify/description/slots').

/** <module> FUF's `html` feature

Each feature of it is a tag, and the features of that are its attributes. `(end-tag none)` leaves
the tag open, and `html-alt` stands for `alt`, which is a keyword.
*/

%!  html_tags(+Reader, +Grammar, +Html, -Opening:string, -Closing:string) is det.

html_tags(Reader, Grammar, Html, Opening, Closing) :-
    findall(Open-Close,
            ( stated(Reader, Grammar, Html, Name, Value),
              Value \== [],
              tag(Reader, Grammar, Name, Value, Open, Close)
            ),
            Tags),
    maplist(arg(1), Tags, Openers),
    reverse(Tags, Inward),
    maplist(arg(2), Inward, Closers),
    atomics_to_string(Openers, Opening),
    atomics_to_string(Closers, Closing).

stated(Reader, Grammar, Node, Name, Value) :-
    description(Node),
    b_getval(fug_extras, Latest),
    reverse(Latest, Extras),
    findall(Known-[Slot], Grammar:feature(Known, Slot), Named),
    append(Named, Extras, Features),
    member(Name-Slots, Features),
    get_path(Slots, Reader, Node, Value),
    nonvar(Value).

tag(Reader, Grammar, Name, Value, Open, Close) :-
    upcase_atom(Name, Tag),
    findall(Text,
            ( stated(Reader, Grammar, Value, Feature, Word),
              atomic(Word), Word \== [],
              attribute(Feature, Word, Text)
            ),
            Attributes),
    atomics_to_string(["<", Tag|Attributes], Start),
    string_concat(Start, ">", Open),
    (   stated(Reader, Grammar, Value, 'end-tag', [])
    ->  Close = ""
    ;   atomics_to_string(["</", Tag, ">"], Close)
    ).

attribute(Feature, Word, Text) :-
    ( Feature == 'html-alt' -> Name = 'ALT' ; upcase_atom(Feature, Name) ),
    atom_chars(Word, Chars),
    maplist(escaped, Chars, Pieces),
    atomics_to_string(Pieces, Value),
    format(string(Text), ' ~w="~s"', [Name, Value]).

escaped(Char, Text) :-
    (   memberchk(Char-Entity, ['"'-'&quot;', & -'&amp;', (<)-'&lt;'])
    ->  Text = Entity
    ;   Text = Char
    ).
