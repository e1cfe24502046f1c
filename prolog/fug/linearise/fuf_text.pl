:- module(fuf_text,
          [ fuf_phrase/8,
            fuf_leaf//6,
            fuf_token/3,
            fuf_punctuation//3,
            fuf_sentence/6
          ]).
:- use_module('../../core/text/orthography').
:- use_module('../../morphology/english', [indefinite_article/2]).
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- use_module(fuf_words).
:- autoload(library(lists), [append/3]).

:- set_prolog_flag(optimise, true).

/** <module> Where FUF's linearisation differs from ours

The walk of linearise.pl calls these for a FUF grammar, and gets tokens for orthography.pl. The text
is one sentence. FUF does not tell punctuation from words, so a string is spaced by its first and
last characters: "a", "(", "b,", ";", "c)" give "A (b; c).".
*/

%!  fuf_sentence(+Reader, +Run, +Trees, +Tokens:pair, -Text:string, -Tree) is det.
%
%   Ends the difference list Tokens with the stop that the root's mood calls for, and renders it.

fuf_sentence(Reader, Run, Trees, Tokens-[rule(fuf_text:stop(Stop, Out))], Text,
             ["", Category, Mark|Children]) :-
    fields(run, Run, [root-Root, grammar-Grammar]),
    ( Trees = [[_, Category, Mark|Inner]] -> true ; [Category, Mark|Inner] = [null, null] ),
    Grammar:feature(mood, Slot),
    get(Reader, Root, Slot, Mood),
    (   atom(Mood), ( Mood == interrogative ; Grammar:common_subtype(interrogative, Mood, Mood) )
    ->  Stop = "?"
    ;   Stop = "."
    ),
    render([forced_capital|Tokens], ' ', Text),
    append(Inner, [Out], Children).

%!  fuf_phrase(+Reader, +Run, +Node, +Label, -Cat, -Html, -Category, -Mark) is semidet.
%
%   Node is a description that is no gap. Category and Mark are for the derivation tree.

fuf_phrase(Reader, Run, Node, Label, Cat, Html, Category, Mark) :-
    description(Node),
    fields(run, Run, [grammar-Grammar]),
    feature(Reader, Node, gap, Gap),
    ( var(Gap) -> true ; settled(Reader, Gap, Value), ( var(Value) -> true ; Value == [] ) ),
    feature(Reader, Node, cat, Stated),
    (   atom(Stated), Stated \== []
    ->  Cat = Stated, atom_string(Cat, Category)
    ;   Cat = [], Category = null
    ),
    (   Grammar:marked(Role, Name),
        ( Name == Cat ; atom_string(Name, Label) ; Grammar:common_subtype(Name, Cat, Cat) )
    ->  atom_string(Role, Text),
        Mark = [Text, null, null]
    ;   Mark = null
    ),
    Grammar:feature(html, Slot),
    feature(Reader, Node, Slot, Html).

%!  fuf_leaf(+Reader, +Grammar, +Node, +Cat, -Trees0, ?Trees)// is det.
%
%   The word, if any, of a description that has no pattern.

fuf_leaf(Reader, Grammar, Node, Cat, Trees0, Trees) -->
    { feature(Reader, Node, lex, Stated),
      ( atomic(Stated) -> Lex = Stated ; Lex = [] ),
      Leaf = leaf(Reader, Grammar, Node),
      fuf_word(Cat, Lex, Leaf, Word)
    },
    (   { Word == '' }
    ->  { Trees0 = Trees }
    ;   { Word == indefinite() }
    ->  { Trees0 = [Out|Trees] },
        [rule(fuf_text:indefinite(Out))]
    ;   { atom_string(Word, Text), Trees0 = [Out|Trees] },
        [rule(fuf_text:word(Text, Leaf, Out))]
    ).

%!  fuf_token(+Text:string, -Out, -Token) is det.

fuf_token(Text, Out, rule(fuf_text:word(Text, none, Out))).

%!  fuf_punctuation(+Value, +Side, -Out)// is det.
%
%   Only a quotation mark takes its spacing from its Side. One that closes hides any sign after it
%   from the final stop.

fuf_punctuation(Value, Side, Out) -->
    { atom_string(Value, Text), string_code(1, Text, First) },
    (   { \+ quote(First) }
    ->  [rule(fuf_text:word(Text, none, Out))]
    ;   { Side == opening }
    ->  [opening(Text, Out)]
    ;   [closing(Text, Out), closing("", _)]
    ).

% The rules that orthography.pl calls.

indefinite(Out, _, Tokens, [word(Article, Out)|Tokens]) :-
    next_article(Tokens, Article).

word(Stated, _, Out, Last, Tokens0, Tokens) :-
    string_length(Stated, Whole),
    (   string_code(Whole, Stated, Sign),
        sign(Sign),
        ( Last == start, Whole == 1 -> true ; gives_way(Sign, Tokens0) )
    ->  sub_string(Stated, 0, Length, 1, Text)
    ;   Text = Stated,
        Length = Whole
    ),
    (   string_code(1, Text, First)
    ->  string_code(Length, Text, Final),
        ( opens(Final) -> Rest = [glue|Tokens0] ; Rest = Tokens0 ),
        (   \+ sign(First), \+ closes(First)
        ->  Tokens = [word(Text, Out)|Rest]
        ;   Length == 1
        ->  Tokens = [closing(Text, Out)|Rest]
        ;   Tokens = [closing(Text, Out), lower|Rest]
        )
    ;   Out = "",
        Tokens = Tokens0
    ).

stop(Stop, Out, Last, [], [closing(Shown, Out)]) :-
    (   (   Last == start
        ;   string_length(Last, Length),
            string_code(Length, Last, Final),
            sign(Final),
            \+ ( Final == 0'., Stop == "?" )
        )
    ->  Shown = ""
    ;   Shown = Stop
    ).

% A sign gives way to the next, but a full stop, which may end an abbreviation, only to another.
gives_way(Sign, [Token|Tokens]) :-
    (   atom(Token)
    ->  gives_way(Sign, Tokens)
    ;   Token = rule(_:stop(_, _))
    ->  Sign == 0',
    ;   Token = rule(_:word(Text, _, _)),
        string_code(1, Text, Next),
        sign(Next),
        ( Sign == 0'. -> Next == 0'. ; true )
    ).

next_article([], a).
next_article([Token|Tokens], Article) :-
    (   Token = rule(_:word(Text, Leaf, _))
    ->  (   Leaf \== none, demanded_article(Leaf, Demanded)
        ->  Article = Demanded
        ;   atom_string(Word, Text),
            indefinite_article(Word, Article)
        )
    ;   next_article(Tokens, Article)
    ).

sign(0',). sign(0'.). sign(0';). sign(0':). sign(0'!). sign(0'?).

closes(0')). closes(0']). closes(0'}). closes(0''').

opens(0'(). opens(0'[). opens(0'{). opens(0'`).

quote(0'"). quote(0'''). quote(0'`).
