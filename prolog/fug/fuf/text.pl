:- module(fuf_text,
          [ fuf_text/4
          ]).
:- use_module('../../core/errors').
:- use_module('../../core/text/orthography', [raised/2]).
:- use_module('../../morphology/english', [indefinite_article/2]).
:- use_module('../unify/constituents').
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- use_module(words).
:- autoload(html, [html_tags/5]).

:- set_prolog_flag(optimise, true).

/** <module> Linearisation as FUF does it

The text is one sentence. The tokens are word(Text, Article, Out), indefinite(Out) for "a" or "an",
tight(Side, Text, Out) for a quotation mark or a tag, stop(Text, Out), `capital` and `lower`.
Rendering binds each Out to the string that it became.
*/

%!  fuf_text(+Run, +Reader, -Text:string, -Tree) is det.

fuf_text(Run, Reader, Text, ["", Category, Mark|Children]) :-
    fields(run, Run, [root-Root, grammar-Grammar]),
    Walk = walk(Reader, Run, Grammar),
    node(Root, "", [], 0, Walk, Trees, [], Tokens, [stop(Stop, Out)]),
    ( Trees = [[_, Category, Mark|Inner]] -> true ; [Category, Mark|Inner] = [null, null] ),
    Grammar:feature(mood, Slot),
    get(Reader, Root, Slot, Mood),
    (   atom(Mood), ( Mood == interrogative ; Grammar:common_subtype(interrogative, Mood, Mood) )
    ->  Stop = "?"
    ;   Stop = "."
    ),
    pieces(Tokens, start, capital, Pieces),
    atomics_to_string(Pieces, Text),
    last_child(Inner, Out, Children).

last_child([], Last, [Last]).
last_child([Child|Children], Last, [Child|Rest]) :-
    last_child(Children, Last, Rest).

node(Node, Label, Path, Depth, Walk, Trees0, Trees) -->
    { Walk = walk(Reader, _, Grammar) },
    (   { description(Node),
          feature(Reader, Node, gap, Gap),
          ( var(Gap) -> true ; settled(Reader, Gap, Value), ( var(Value) ; Value == [] ) )
        }
    ->  { feature(Reader, Node, cat, Stated),
          (   atom(Stated), Stated \== []
          ->  Cat = Stated, atom_string(Cat, Category)
          ;   Cat = [], Category = null
          ),
          mark(Grammar, Cat, Label, Mark),
          Trees0 = [[Label, Category, Mark|Children]|Trees]
        },
        tagged(Node, Cat, Path, Depth, Walk, Children)
    ;   { Trees0 = Trees }
    ).

mark(Grammar, Cat, Label, Mark) :-
    (   Grammar:marked(Role, Name),
        ( Name == Cat ; atom_string(Name, Label) ; Grammar:common_subtype(Name, Cat, Cat) )
    ->  atom_string(Role, Text),
        Mark = [Text, null, null]
    ;   Mark = null
    ).

tagged(Node, Cat, Path, Depth, Walk, Trees) -->
    { Walk = walk(Reader, _, Grammar),
      Grammar:feature(html, Slot),
      feature(Reader, Node, Slot, Html)
    },
    (   { compound(Html) }
    ->  { html_tags(Reader, Grammar, Html, Opening, Closing), Trees = [Opened|Inner] },
        [tight(open, Opening, Opened)],
        punctuated(Node, Cat, Path, Depth, Walk, Inner, [Closed]),
        ( { Closing == "" } -> { Closed = "" } ; [tight(open, Closing, Closed)] )
    ;   punctuated(Node, Cat, Path, Depth, Walk, Trees, [])
    ).

punctuated(Node, Cat, Path, Depth, Walk, Trees0, Trees) -->
    { Walk = walk(Reader, _, _), feature(Reader, Node, punctuation, Punctuation) },
    (   { description(Punctuation) }
    ->  { feature(Reader, Punctuation, before, Before),
          feature(Reader, Punctuation, after, After),
          feature(Reader, Punctuation, capitalize, Capitalize)
        },
        punctuation(Before, open, Trees0, Trees1),
        ( { Capitalize == yes } -> [capital] ; { Capitalize == no } -> [lower] ; [] ),
        words(Node, Cat, Path, Depth, Walk, Trees1, Trees2),
        punctuation(After, close, Trees2, Trees)
    ;   words(Node, Cat, Path, Depth, Walk, Trees0, Trees)
    ).

punctuation(Value, Side, Trees0, Trees) -->
    (   { atomic(Value), Value \== [], Value \== '' }
    ->  { atom_string(Value, Text), Trees0 = [Out|Trees] },
        (   { string_code(1, Text, First), memberchk(First, `"'\``) }
        ->  [tight(Side, Text, Out)]
        ;   [word(Text, _, Out)]
        )
    ;   { Trees0 = Trees }
    ).

words(Node, Cat, Path, Depth, Walk, Trees0, Trees) -->
    { Walk = walk(Reader, _, Grammar), feature(Reader, Node, pattern, Pattern) },
    (   { nonvar(Pattern), Pattern = pattern(Members, _) }
    ->  { Below is Depth + 1,
          ( depth_limit(Limit), Below > Limit -> raise(limit, endless(Cat, Path)) ; true )
        },
        members(Members, Node, Path, Below, Walk, Trees0, Trees)
    ;   { feature(Reader, Node, lex, Stated),
          ( atomic(Stated) -> Lex = Stated ; Lex = [] ),
          fuf_word(Cat, Lex, leaf(Reader, Grammar, Node), Word, Article)
        },
        (   { Word == '' }
        ->  { Trees0 = Trees }
        ;   { Word == indefinite() }
        ->  { Trees0 = [Out|Trees] },
            [indefinite(Out)]
        ;   { atom_string(Word, Text), Trees0 = [Out|Trees] },
            [word(Text, Article, Out)]
        )
    ).

members([], _, _, _, _, Trees, Trees) -->
    [].
members([Member|Members], Node, Path, Depth, Walk, Trees0, Trees) -->
    { Walk = walk(Reader, Run, _) },
    (   { Member = member(Label, here, [Slot]) }
    ->  { feature(Reader, Node, Slot, Value) },
        (   { compound(Value) }
        ->  node(Value, Label, [Label|Path], Depth, Walk, Trees0, Trees1)
        ;   { Trees1 = Trees0 }
        )
    ;   { Member = word(Text) }
    ->  { Trees0 = [Out|Trees1] },
        [word(Text, _, Out)]
    ;   { member_values(Member, Reader, Run, Node, [], Found, []) },
        found(Found, Path, Depth, Walk, Trees0, Trees1)
    ),
    members(Members, Node, Path, Depth, Walk, Trees1, Trees).

found([], _, _, _, Trees, Trees) -->
    [].
found([found(Label, Value, _)|Found], Path, Depth, Walk, Trees0, Trees) -->
    node(Value, Label, [Label|Path], Depth, Walk, Trees0, Trees1),
    found(Found, Path, Depth, Walk, Trees1, Trees).

% Rendering. State is `start`, `open` where no space may follow, or after(Code) with the last code.

pieces([], _, _, []).
pieces([Token|Tokens], State, Case, Pieces) :-
    token(Token, Tokens, State, Case, Pieces).

token(capital, Tokens, State, _, Pieces) :-
    pieces(Tokens, State, capital, Pieces).
token(lower, Tokens, State, _, Pieces) :-
    pieces(Tokens, State, lower, Pieces).
token(indefinite(Out), Tokens, State, Case, Pieces) :-
    next_article(Tokens, Article),
    atom_string(Article, Text),
    token(word(Text, _, Out), Tokens, State, Case, Pieces).
token(word(Stated, _, Out), Tokens, State, Case, Pieces) :-
    without_needless_signs(Stated, State, Tokens, Text),
    (   string_code(1, Text, First)
    ->  string_length(Text, Length),
        string_code(Length, Text, Last),
        (   closes(First)
        ->  Out = Text,
            Pieces = [Text|Rest]
        ;   ( Case == capital -> raised(Text, Out) ; Out = Text ),
            spaced(State, Out, Pieces, Rest)
        ),
        ( opens(Last) -> Next = open ; Next = after(Last) ),
        ( Length == 1, closes(First) -> Then = Case ; Then = lower ),
        pieces(Tokens, Next, Then, Rest)
    ;   Out = "",
        pieces(Tokens, State, Case, Pieces)
    ).
token(tight(open, Text, Text), Tokens, State, Case, Pieces) :-
    spaced(State, Text, Pieces, Rest),
    pieces(Tokens, open, Case, Rest).
token(tight(close, Text, Text), Tokens, _, Case, [Text|Pieces]) :-
    pieces(Tokens, after(0'"), Case, Pieces).
token(stop(Stop, Out), _, State, _, [Out]) :-
    (   ( State == start ; State = after(Last), sign(Last), \+ ( Last == 0'., Stop == "?" ) )
    ->  Out = ""
    ;   Out = Stop
    ).

spaced(State, Text, Pieces, Rest) :-
    ( State = after(_) -> Pieces = [" ", Text|Rest] ; Pieces = [Text|Rest] ).

% A sign gives way to the next, but a full stop, which may end an abbreviation, only to another.
without_needless_signs(Stated, State, Tokens, Text) :-
    string_length(Stated, Length),
    (   string_code(Length, Stated, Last),
        sign(Last),
        (   State == start, Length == 1
        ->  true
        ;   next_sign(Tokens, Next),
            (   Next == stop -> Last == 0',
            ;   Last == 0'. -> Next == 0'.
            ;   true
            )
        )
    ->  sub_string(Stated, 0, _, 1, Text)
    ;   Text = Stated
    ).

next_sign([Token|Tokens], Sign) :-
    (   atom(Token)
    ->  next_sign(Tokens, Sign)
    ;   Token = stop(_, _)
    ->  Sign = stop
    ;   Token = word(Text, _, _),
        string_code(1, Text, Sign),
        sign(Sign)
    ).

next_article([Token|Tokens], Article) :-
    (   Token = word(Text, Demanded, _)
    ->  (   nonvar(Demanded)
        ->  Article = Demanded
        ;   atom_string(Word, Text),
            indefinite_article(Word, Article)
        )
    ;   Tokens == []
    ->  Article = a
    ;   next_article(Tokens, Article)
    ).

sign(0',). sign(0'.). sign(0';). sign(0':). sign(0'!). sign(0'?).

closes(Code) :-
    ( sign(Code) -> true ; closer(Code) ).

closer(0')). closer(0']). closer(0'}). closer(0''').

opens(0'(). opens(0'[). opens(0'{). opens(0'`).
