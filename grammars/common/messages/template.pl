:- module(message_template, [nodes_template/4]).
:- use_module(wordings).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> From a message's nodes to a template that needs no parser to fill

Nodes and a language's analysis go in, and pieces come out. "{n} files" gives

    [slot("n", none, none), " ", agree("n", [many-"files", one-"file"], "files")]

A piece is a string of the author's, or one of these:

  - slot(Name, Format, Role), where Role is the slot's part in its sentence, or `none`;
  - fixed(Text), which nothing may change;
  - either(At, Wordings) and optional(At, Priority, Pieces), where At is the part's offset;
  - agree(Name, Forms, Else), where Forms are keyed by the kind of that slot's value;
  - when(At, Index, Then, Else), which follows the wording that the part at At takes;
  - leaning(Side, Text): the form of Text depends on what is printed `next`, or was printed `last`.
*/

:- meta_predicate nodes_template(+, 4, 1, -).

%!  nodes_template(+Nodes:list, :Analyse, :Matters, -Pieces:list) is det.
%
%   call(Analyse, Flat, Edits, Memo0, Memo) analyses one wording. Each edit(At, Length, Piece)
%   replaces a stretch of the message, and role(At, Role) is said of a slot. Memo is a list in which
%   work can be kept. call(Matters, Nodes) holds if dropping these could change how others agree.

nodes_template(Nodes, Analyse, Matters, Pieces) :-
    findall(Choices,
            ( other_wording(Nodes, Part, Choices),
              ( Part = optional(_, _, Held) -> once(call(Matters, Held)) ; true )
            ),
            Others),
    foldl(analysed(Nodes, Analyse), [[]|Others], Analyses, [], _),
    pieces(Nodes, Analyses, [], Pieces).

analysed(Nodes, Analyse, Choices, analysis(Choices, Flat, Edits), Memo0, Memo) :-
    wording(Nodes, Choices, Flat),
    call(Analyse, Flat, Edits, Memo0, Memo).

pieces(Nodes, Analyses, Choices, Pieces) :-
    foldl(node(Analyses, Choices), Nodes, Loose, []),
    joined(Loose, Pieces).

node(Analyses, Choices, Node) -->
    piece(Node, Analyses, Choices).

piece(slot(At, Name, Format), Analyses, Choices) -->
    { memberchk(analysis(Choices, _, Edits), Analyses),
      ( memberchk(role(At, Found), Edits) -> Role = Found ; Role = none )
    },
    [slot(Name, Format, Role)].
piece(fixed(_, Text), _, _) -->
    [fixed(Text)].
piece(address(_, Nodes), Analyses, Choices) -->
    { pieces(Nodes, Analyses, Choices, Pieces) },
    foldl(unchanging, Pieces).
piece(optional(At, Priority, Nodes), Analyses, Choices) -->
    { pieces(Nodes, Analyses, Choices, Pieces) },
    [optional(At, Priority, Pieces)].
piece(either(At, Wordings), Analyses, Outer) -->
    { findall(Pieces,
              ( nth0(Index, Wordings, Nodes),
                ( Index =:= 0 -> Choices = Outer ; Choices = [At-Index|Outer] ),
                pieces(Nodes, Analyses, Choices, Pieces)
              ),
              All)
    },
    [either(At, All)].
piece(marked(At, Word, Name), Analyses, Choices) -->
    { Start is At + 1 },
    edited(marked(At, Word, Name), Start, Word, Analyses, Choices).
piece(text(At, Text), Analyses, Choices) -->
    edited(text(At, Text), At, Text, Analyses, Choices).

unchanging(Piece) -->
    ( { string(Piece) } -> [fixed(Piece)] ; [Piece] ).

edited(Node, Start, Text, Analyses, Choices) -->
    { memberchk(analysis(Choices, _, Own), Analyses),
      findall(Choice-Edits,
              ( member(analysis([Choice|Choices], Flat, Edits), Analyses), memberchk(Node, Flat) ),
              Variants),
      string_length(Text, Length),
      End is Start + Length,
      findall(At-Size,
              ( member(_-Edits, [own-Own|Variants]),
                member(edit(At, Size, _), Edits),
                At >= Start,
                At < End
              ),
              Found),
      sort(Found, Stretches)
    },
    stretches(Stretches, 0, Start-Text, Own, Variants).

stretches([], Done, _-Text, _, _) -->
    { sub_string(Text, Done, _, 0, Rest) },
    [Rest].
stretches([At-Size|Stretches], Done, Start-Text, Own, Variants) -->
    (   { Gap is At - Start - Done,
          Gap >= 0,
          sub_string(Text, Done, Gap, _, Before),
          Here is At - Start,
          sub_string(Text, Here, Size, _, Written)
        }
    ->  { replacement(Own, At-Size, Written, Usual),
          foldl(variant(At-Size, Written, Usual), Variants, Usual, Piece),
          Next is Here + Size
        },
        [Before, Piece]
    ;   { Next = Done }
    ),
    stretches(Stretches, Next, Start-Text, Own, Variants).

replacement(Edits, At-Size, Written, Piece) :-
    ( memberchk(edit(At, Size, Edited), Edits) -> Piece = Edited ; Piece = Written ).

variant(Stretch, Written, Usual, (Part-Index)-Edits, Else, Piece) :-
    replacement(Edits, Stretch, Written, Then),
    (   Then == Usual
    ->  Piece = Else
    ;   Piece = when(Part, Index, Then, Else)
    ).

joined([], []).
joined([Piece|Pieces], Joined) :-
    (   Piece == ""
    ->  joined(Pieces, Joined)
    ;   string(Piece), Pieces = [Next|Rest], string(Next)
    ->  string_concat(Piece, Next, Both),
        joined([Both|Rest], Joined)
    ;   Joined = [Piece|More],
        joined(Pieces, More)
    ).
