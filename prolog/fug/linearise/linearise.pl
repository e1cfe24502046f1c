:- module(fug_linearise,
          [ linearise/4,
            sentence_observer/2
          ]).
:- use_module('../../core/errors').
:- use_module('../../core/text/orthography').
:- use_module('../unify/constituents').
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- use_module('../unify/description/steps').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3]).
:- autoload(fuf_html, [html_tags/5]).
:- autoload(fuf_text,
            [fuf_leaf//6, fuf_phrase/8, fuf_punctuation//3, fuf_sentence/6, fuf_token/3]).

:- set_prolog_flag(optimise, true).

/** <module> From a finished description to text and a derivation tree

A run that has unified goes in. Its patterns are followed down to the words, which are inflected and
punctuated: [pattern:[a, b], a:[lex:dogs], b:[lex:bark]] gives "Dogs bark.". The tree has the
shape that core/engines.pl describes. In a run with a network, each sentence is read by an observer
and remembered in its description, so a revision linearises only what it touched.

The walk carries walk(Reader, Run, Level, Space, Seen). Level is `text` above the sentences,
`sentence` inside one, `omitted` inside what was dropped, and `fuf` throughout for a FUF grammar.
Seen is seen(Sentence, Mark), whose arguments are bound on meeting a sentence, and a mark that every
style has to look at. Depth is how many more levels may nest.
*/

%!  linearise(+Run, -Text:string, -Tree, -Marked:boolean) is det.

linearise(Run, Text, Tree, Marked) :-
    fields(run, Run, [native-Native, grammar-Grammar, root-Root]),
    (   Native == none
    ->  Reader = finished
    ;   Reader = Native
    ),
    depth_limit(Depth),
    (   Grammar:option(linearisation, fuf)
    ->  Marked = false,
        value(Root, "", [], walk(Reader, Run, fuf, _, _), Depth, Trees, [], Tokens, Tail),
        fuf_sentence(Reader, Run, Trees, Tokens-Tail, Text, Tree)
    ;   sentences(Root, Run, Reader, Depth, Text, Tree, Marked)
    ).

sentences(Root, Run, Reader, Depth, Text, Tree, Marked) :-
    feature(Reader, Root, space, Stated),
    (   atom(Stated)
    ->  Space = Stated
    ;   Space = ' '
    ),
    Walk = walk(Reader, Run, text, Space, seen(Sentence, Mark)),
    value(Root, "", [], Walk, Depth, Trees, [], Tokens, Tail),
    feature(Reader, Root, sentence, IsSentence),
    (   var(Sentence), var(IsSentence), Trees = [Bare]
    ->  Tail = [sign('.', Stop)],
        written([capital|Tokens], Run, Space, Text),
        append(Bare, [Stop], Tree)
    ;   Tail = [],
        written(Tokens, Run, Space, Text),
        (   Trees = [Tree]
        ->  true
        ;   Tree = ["", null, null]
        )
    ),
    (   var(Mark)
    ->  Marked = false
    ;   Marked = true
    ).

written(Tokens, Run, Space, Text) :-
    fields(run, Run, [grammar-Grammar]),
    ( Grammar:option(signs, spaced) -> spaced_signs(Tokens, Said) ; Said = Tokens ),
    render(Said, Space, Text).

yes(Value) :-
    (   Value == yes
    ->  true
    ;   Value == true
    ).

% Each nonterminal describes tokens, and adds its nodes to the list Trees0-Trees.
value(Value, Label, Path, Walk, Depth, Trees0, Trees) -->
    { Walk = walk(Reader, Run, Level, _, _) },
    (   { Level == fuf }
    ->  (   { fuf_phrase(Reader, Run, Value, Label, Cat, Html, Category, Mark) }
        ->  { Trees0 = [[Label, Category, Mark|Children]|Trees] },
            (   { compound(Html) }
            ->  tagged(Html, Value, Cat, Path, Walk, Depth, Children)
            ;   punctuated(Value, Cat, Path, Walk, Depth, Children, [])
            )
        ;   { Trees0 = Trees }
        )
    ;   { compound(Value) }
    ->  { notice(Reader, Value),
          feature(Reader, Value, gap, Gap),
          feature(Reader, Value, sentence, IsSentence)
        },
        (   { nonvar(Gap), Gap \== [] }
        ->  { Trees0 = Trees }
        ;   { Trees0 = [Tree|Trees] },
            (   { var(IsSentence) ; \+ yes(IsSentence) }
            ->  phrase_node(Value, Label, Path, Walk, Depth, [], Tree)
            ;   { Level == text }
            ->  sentence(Value, Label, Path, Walk, Depth, Tree)
            ;   sentence_node(Value, Label, Path, Walk, Depth, Tree)
            )
        )
    ;   { Value == [] }
    ->  { Trees0 = Trees }
    ;   { word_token(Value, Out, Token), Trees0 = [[Label, null, null, Out]|Trees] },
        [Token]
    ).

tagged(Html, Node, Cat, Path, Walk, Depth, [Opened|Trees]) -->
    { Walk = walk(Reader, Run, _, _, _),
      fields(run, Run, [grammar-Grammar]),
      html_tags(Reader, Grammar, Html, Opening, Closing)
    },
    [opening(Opening, Opened)],
    punctuated(Node, Cat, Path, Walk, Depth, Trees, [Closed]),
    ( { Closing == "" } -> { Closed = "" } ; [opening(Closing, Closed)] ).

sentence(Node, Label, Path, Walk, Depth, Entry) -->
    { Walk = walk(Reader, Run, _, Space, Seen),
      Seen = seen(true, _),
      slot(text, Node, Remembered),
      (   nonvar(Remembered),
          Remembered = sentence(Observer, Id, Space, Text),
          \+ retracted(Observer)
      ->  Entry = [Id, Label]
      ;   (   Reader == finished
          ->  observer(Run, Inner),
              notice(Inner, Node),
              flag(fug_sentence, Id, Id + 1)
          ;   Inner = Reader,
              Id = -1
          ),
          Inside = walk(Inner, Run, sentence, Space, Seen),
          sentence_node(Node, "", Path, Inside, Depth, Tree, Tokens, []),
          written(Tokens, Run, Space, Text),
          Entry = [Id, Label, Text, Tree],
          (   Reader == finished
          ->  slot(text, Slot),
              setarg(Slot, Node, sentence(Inner, Id, Space, Text))
          ;   true
          )
      )
    },
    (   { Text == "" }
    ->  []
    ;   [word(Text, _)]
    ).

%!  sentence_observer(+Node, -Observer) is semidet.
%
%   Observer is the step that read the sentence Node.

sentence_observer(Node, Observer) :-
    slot(text, Node, Remembered),
    nonvar(Remembered),
    Remembered = sentence(Observer, _, _, _).

sentence_node(Node, Label, Path, Walk, Depth, Tree) -->
    [capital],
    phrase_node(Node, Label, Path, Walk, Depth, [Stop], Tree),
    [sign('.', Stop)].

phrase_node(Node, Label, Path, Walk, Depth, Last, [Label, Category, Mark|Children]) -->
    { Walk = walk(Reader, Run, Level, Space, Seen),
      feature(Reader, Node, cat, Cat),
      feature(Reader, Node, mark, Marking),
      ( atomic(Cat), Cat \== [] -> atom_string(Cat, Category) ; Category = null )
    },
    (   { compound(Marking) }
    ->  { mark(Marking, Reader, Role, Source, Stated),
          ( Stated = [_, _, _] -> true ; Seen = seen(_, true) )
        },
        ( { Role \== omitted, ( Source == verbatim ; Source == clippable ) } -> [verbatim] ; [] )
    ;   { Stated = null }
    ),
    (   { Role == omitted, Level \== omitted }
    ->  { Dropped = walk(Reader, Run, omitted, Space, Seen),
          words(Node, Cat, Path, Dropped, Depth, _, [], Tokens, []),
          written(Tokens, Run, Space, Text),
          Mark = ["omitted", Text, null],
          Children = Last
        }
    ;   { Mark = Stated },
        punctuated(Node, Cat, Path, Walk, Depth, Children, Last)
    ),
    { (   nonvar(Role), always_checked(Role)
      ->  Seen = seen(_, true)
      ;   true
      )
    }.

always_checked(pronoun).
always_checked(ambiguous).
always_checked(omitted).

mark(Marking, Reader, Role, Source, [RoleText, EntityText, FitsText|ForChannels]) :-
    notice(Reader, Marking),
    feature(Reader, Marking, role, Role),
    feature(Reader, Marking, entity, Entity),
    feature(Reader, Marking, fits, Fits),
    text_or_null(Role, RoleText),
    text_or_null(Entity, EntityText),
    text_or_null(Fits, FitsText),
    feature(Reader, Marking, source, Source),
    feature(Reader, Marking, before, Before),
    feature(Reader, Marking, after, After),
    (   var(Source), var(Before), var(After)
    ->  ForChannels = []
    ;   feature(Reader, Marking, whole, Whole),
        maplist(text_or_null, [Source, Before, After, Whole], ForChannels)
    ).

text_or_null(Value, Text) :-
    (   atomic(Value), Value \== []
    ->  atom_string(Value, Text)
    ;   Text = null
    ).

punctuated(Node, Cat, Path, Walk, Depth, Trees0, Trees) -->
    { Walk = walk(Reader, _, Level, _, _),
      feature(Reader, Node, punctuation, Punctuation),
      ( Level == fuf -> true ; feature(Reader, Node, glue, Glue) )
    },
    (   { var(Punctuation), var(Glue) }
    ->  words(Node, Cat, Path, Walk, Depth, Trees0, Trees)
    ;   { (   nonvar(Punctuation), description(Punctuation)
          ->  notice(Reader, Punctuation),
              feature(Reader, Punctuation, before, Before),
              feature(Reader, Punctuation, after, After),
              feature(Reader, Punctuation, capitalize, Capitalize)
          ;   true
          )
        },
        ( { Glue == left ; Glue == both } -> [glue] ; [] ),
        punctuation(Before, opening, Level, Trees0, Trees1),
        case(Capitalize, Level),
        words(Node, Cat, Path, Walk, Depth, Trees1, Trees2),
        punctuation(After, closing, Level, Trees2, Trees),
        ( { Glue == right ; Glue == both } -> [glue] ; [] )
    ).

case(Capitalize, Level) -->
    (   { var(Capitalize) ; Capitalize == [] }
    ->  []
    ;   { Level == fuf }
    ->  ( { Capitalize == yes } -> [forced_capital] ; { Capitalize == no } -> [lower] ; [] )
    ;   ( { yes(Capitalize) } -> [capital] ; [lower] )
    ).

punctuation(Text, Side, Level, Trees0, Trees) -->
    (   { atomic(Text), Text \== [], Text \== '' }
    ->  { Trees0 = [Out|Trees] },
        (   { Level == fuf }
        ->  fuf_punctuation(Text, Side, Out)
        ;   { word_token(Text, Out, Word),
              ( Word = sign(_, _) -> Token = Word ; Token =.. [Side, Text, Out] )
            },
            [Token]
        )
    ;   { Trees0 = Trees }
    ).

words(Node, Cat, Path, Walk, Depth, Trees0, Trees) -->
    { Walk = walk(Reader, Run, Level, _, _),
      fields(run, Run, [grammar-Grammar]),
      feature(Reader, Node, pattern, Pattern)
    },
    (   { nonvar(Pattern), Pattern = pattern(Members, _) }
    ->  { Depth > 0 -> Below is Depth - 1 ; raise(limit, endless(Cat, Path)) },
        members(Members, Node, Path, Walk, Below, Trees0, Trees)
    ;   { Level == fuf }
    ->  fuf_leaf(Reader, Grammar, Node, Cat, Trees0, Trees)
    ;   { feature(Reader, Node, lex, Lex) },
        (   { atomic(Lex), Lex \== [] }
        ->  { inflected(Lex, Cat, Node, Reader, Grammar, Out, Token), Trees0 = [Out|Trees] },
            [Token]
        ;   { Trees0 = Trees }
        )
    ).

members([], _, _, _, _, Trees, Trees) -->
    [].
members([Member|Members], Node, Path, Walk, Depth, Trees0, Trees) -->
    (   { absent(Member, Node) }
    ->  members(Members, Node, Path, Walk, Depth, Trees0, Trees)
    ;   member(Member, Node, Path, Walk, Depth, Trees0, Trees1),
        members(Members, Node, Path, Walk, Depth, Trees1, Trees)
    ).

member(Member, Node, Path, Walk, Depth, Trees0, Trees1) -->
    { Walk = walk(Reader, Run, Level, _, _) },
    (   { Member = member(Label, here, [Slot]) }
    ->  { feature(Reader, Node, Slot, Value) },
        (   { var(Value) }
        ->  { Trees1 = Trees0 }
        ;   value(Value, Label, [Label|Path], Walk, Depth, Trees0, Trees1)
        )
    ;   { Member = word(String) }
    ->  { Trees0 = [Out|Trees1],
          (   Level == fuf
          ->  fuf_token(String, Out, Token)
          ;   atom_string(Word, String), word_token(Word, Out, Token)
          )
        },
        [Token]
    ;   { member_values(Member, Reader, Run, Node, [], Found, []) },
        values(Found, Path, Walk, Depth, Trees0, Trees1)
    ).

values([], _, _, _, Trees, Trees) -->
    [].
values([found(Label, Value, _)|Found], Path, Walk, Depth, Trees0, Trees) -->
    value(Value, Label, [Label|Path], Walk, Depth, Trees0, Trees1),
    values(Found, Path, Walk, Depth, Trees1, Trees).

inflected(Lex, Cat, Node, Reader, Grammar, Out, Token) :-
    (   atomic(Cat),
        Grammar:inflection(Cat, Slots, Goal)
    ->  Grammar:goals(Module),
        inflection_features(Slots, Reader, Node, Values),
        atom_string(Stem, Lex),
        (   call(Module:Goal, Stem, Values, Word)
        ->  true
        ;   raise(grammar, no_inflection(Goal, Stem, Values))
        )
    ;   Word = Lex
    ),
    (   Word = before(Choose)
    ->  Token = before(Module:Choose, Out)
    ;   Word = ending(Choose)
    ->  Token = ending(Module:Choose, Out)
    ;   Word = rule(Rewrite)
    ->  Token = rule(call(Module:Rewrite, Out))
    ;   word_token(Word, Out, Token)
    ).

inflection_features([], _, _, []).
inflection_features([Slot|Slots], Reader, Node, [Argument|Values]) :-
    feature(Reader, Node, Slot, Value),
    ( atomic(Value) -> Argument = Value ; Argument = [] ),
    inflection_features(Slots, Reader, Node, Values).

redraft_errors:detail(no_inflection(Goal, Stem, Values)) -->
    [ '~w has no form of "~w" for ~w'-[Goal, Stem, Values] ].
