:- encoding(utf8).
:- module(message_description, [message_description/4]).
:- use_module(redraft(core/errors)).
:- use_module(redraft(core/objects)).
:- use_module(redraft(core/text/spelling), []).
:- use_module(sentences, [written_text/2, white/1]).
:- use_module(templates, [analysed_message/3]).
:- use_module(values).
:- autoload(markup, [with_tags/3]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> From a message and its values to a description

{"message": "{n} files[ here]", "values": {"n": 1}} goes in, and a description for message.fug comes
out. The words that agree have their forms by then: "1", " file", and the optional " here".

Its leaves are pieces, each with a `form` that typesetting.pl lists.
*/

%!  message_description(+Language, +Input, +Style:list(pair), -Root:list(pair)) is det.

message_description(Language, Input, Style, Root) :-
    stated(Input, Text, Values, Markup),
    analysed_message(Language, Text, template(Blocks, Uses)),
    with_clock(Style, Uses, Timed),
    maplist(use_said(Language, Values, Timed), Uses, Said),
    (   unsaid(Blocks, Said, Name)
    ->  raise(input, '{~w} is None or empty, and is in no optional part such as [ on {~w}]'-
                     [Name, Name])
    ;   leaf(start, "", Start),
        phrase(parts(Blocks, scene(Language, Said, [markup-Markup|Style], _Choices, no)), Parts),
        Root = [cat-message_parts, sentence-no, mark-fd([source-author]), parts-[Start|Parts]]
    ).

% Python reads the clock itself. This is for the toplevel.
with_clock(Style, Uses, Timed) :-
    (   memberchk(use(_, format(relative, _)), Uses), \+ memberchk(now-_, Style)
    ->  get_time(Stamp),
        format_time(string(Now), '%FT%T%:z', Stamp),
        Timed = [now-Now|Style]
    ;   Timed = Style
    ).

% Python passes on the style's `markup` beside the values.
stated(Input, Text, Values, Markup) :-
    object_pairs(Input, Pairs),
    ( memberchk(markup-Markup, Pairs) -> true ; Markup = null ),
    (   member(Key-_, Pairs), \+ memberchk(Key, [message, values, markup])
    ->  raise(input, in([Key], unknown(key, Key, [message, values, style])))
    ;   memberchk(message-Text, Pairs), string(Text)
    ->  ( memberchk(values-Object, Pairs) -> true ; Object = {} ),
        ( object_pairs(Object, Values) -> true ; raise(input, in([values], expected('an object'))) )
    ;   raise(input, in([message], expected('a string')))
    ).

%   unsaid(+Pieces, +Said, -Name) is semidet.
%   lacking(+Pieces, +Said, +Lacks, -Name) is nondet.
%
%   Pieces cannot be printed for want of Name's value. An empty string is a value, but an optional
%   part or a wording gives way for it all the same.

unsaid(Pieces, Said, Name) :-
    once(lacking(Pieces, Said, [nothing], Name)).

gives_way(Said, Pieces) :-
    once(lacking(Pieces, Said, [nothing, text("")], _)).

lacking(Pieces, Said, Lacks, Name) :-
    member(Piece, Pieces),
    (   Piece = slot(Name, Format, _)
    ->  memberchk(said(Name, Format, _, Value), Said), memberchk(Value, Lacks)
    ;   Piece = sentence(Inner)
    ->  lacking(Inner, Said, Lacks, Name)
    ;   Piece = either(_, [First|Others])
    ->  forall(member(Other, Others), lacking(Other, Said, Lacks, _)),
        lacking(First, Said, Lacks, Name)
    ).

%   A scene(Language, Said, Style, Choices, Stopped) has an open list with the shared description of
%   each part's choice, and says whether the sentence ends with a stop.

parts(Pieces, Scene) -->
    { Scene = scene(_, Said, [markup-Markup|_], _, _),
      agreed(Pieces, Said, Agreed),
      ( Markup == null -> Tagged = Agreed ; with_tags(Agreed, Markup, Tagged) )
    },
    each_part(Tagged, Scene).

each_part([], _) --> [].
each_part([Piece|Pieces], Scene) -->
    ( { string(Piece) } -> own(Piece, Scene) ; part(Piece, Scene) ),
    each_part(Pieces, Scene).

agreed([], _, []).
agreed([Piece|Pieces], Said, Agreed) :-
    form(Piece, Said, Form),
    agreed(Pieces, Said, Later),
    (   string(Form), Later = [Next|Rest], string(Next)
    ->  string_concat(Form, Next, Both), Agreed = [Both|Rest]
    ;   Agreed = [Form|Later]
    ).

form(Piece, Said, Form) :-
    (   Piece = agree(Name, Forms, Else)
    ->  memberchk(said(Name, _, Kind, _), Said),
        ( memberchk(Kind-Own, Forms) -> Form = Own ; form(Else, Said, Form) )
    ;   Form = Piece
    ).

leaf(Form, Text, fd([cat-message_piece, form-Form, lex-Text])).

piece(Form, Text) -->
    { leaf(Form, Text, Leaf) },
    [Leaf].

own(Text, scene(Language, _, Style, _, _)) -->
    (   { \+ memberchk(contractions-"never", Style), Language:contractions(Text, Stretches) }
    ->  foldl(stretch(Style), Stretches)
    ;   piece(own, Text)
    ).

stretch(Style, Stretch) -->
    (   { Stretch = Full-Short }
    ->  (   { memberchk(contractions-"always", Style) }
        ->  piece(own, Short)
        ;   [fd([cat-message_words, full-Full, short-Short])]
        )
    ;   piece(own, Stretch)
    ).

part(space(Text), _) --> piece(own, Text).
part(fixed(Text), _) --> piece(fixed, Text).
part(tag(Text), _) -->
    [fd([cat-message_piece, form-fixed, lex-'', mark-fd([source-markup, before-Text])])].
part(wrapped(Sign, Piece), Scene) -->
    { phrase(part(Piece, Scene), Parts) },
    [fd([cat-message_parts, parts-Parts, mark-fd([before-Sign, after-Sign])])].
part(leaning(Side, Text), _) --> piece(Side, Text).
part(sentence(Pieces), scene(Language, Said, Style, Choices, _)) -->
    { written_text(Pieces, Text),
      (   split_string(Text, "", "\"')”’*_ ", [Bare]),
          sub_atom(Bare, _, 1, 0, Last), memberchk(Last, ['.', !, ?])
      ->  Stopped = yes, leaf(opening, "", Start)
      ;   Stopped = no, leaf(start, "", Start)
      ),
      phrase(parts(Pieces, scene(Language, Said, Style, Choices, Stopped)), Parts)
    },
    [fd([cat-message_parts, sentence-yes, parts-[Start|Parts]])],
    piece(end, "").
part(slot(Name, Format, Role), scene(Language, Said, _, _, _)) -->
    { memberchk(said(Name, Format, _, Value), Said),
      value_key(Name, Format, Key),
      Language:in_role(Role, Value, Feature, Placed)
    },
    value(Placed, Key, 0, Feature).
part(optional(At, Priority, Pieces), Scene) -->
    { Scene = scene(_, Said, _, Choices, Stopped),
      seam(Pieces, Stopped, Seam),
      choice(At, Choices, Option)
    },
    (   { gives_way(Said, Pieces) }
    ->  [fd([cat-message_wording, id-1, option-Option, parts-[Seam]])]
    ;   { phrase(parts(Pieces, Scene), Parts) },
        [fd([cat-message_optional, mark-fd([priority-Priority]), option-Option,
             body-fd([cat-message_parts, parts-Parts]), last-Seam])]
    ).
part(either(At, Wordings), Scene) -->
    { Scene = scene(_, Said, _, _, _),
      findall(Index-Pieces, ( nth0(Index, Wordings, Pieces), \+ unsaid(Pieces, Said, _) ), Able),
      exclude(numbered_gives_way(Said), Able, Full),
      ( Full == [] -> Offered = Able ; Offered = Full ),
      maplist(wording(At, Wordings, Scene), Offered, Descriptions)
    },
    ( { Descriptions = [Only] } -> [Only] ; [one_of([message], Descriptions)] ).
% The usual form comes first, and each later one that holds takes the place of what is before it.
part(when(At, Index, Then, Else), Scene) -->
    { Scene = scene(_, Said, _, Choices, _),
      form(Else, Said, Usual),
      form(Then, Said, Instead),
      ( Instead = leaning(Form, Text) -> true ; Form = own, Text = Instead ),
      choice(At, Choices, Option)
    },
    ( { string(Usual) } -> piece(own, Usual) ; part(Usual, Scene) ),
    [fd([cat-message_follower, option-Option,
         body-fd([cat-message_piece, form-Form, lex-Text, id-Index])])].

numbered_gives_way(Said, _-Pieces) :-
    gives_way(Said, Pieces).

choice(At, Choices, shared(Description)) :-
    memberchk(At-Description, Choices).

wording(At, Wordings, Scene, Index-Pieces,
        fd([cat-message_wording, id-Index, option-Option, parts-Parts])) :-
    Scene = scene(_, _, _, Choices, Stopped),
    choice(At, Choices, Option),
    (   Pieces == []
    ->  ( member(Other, Wordings), Other \== [] -> true ; Other = [] ),
        seam(Other, Stopped, Seam),
        Parts = [Seam]
    ;   phrase(parts(Pieces, Scene), Parts)
    ).

% What stands for Pieces when they are gone. It keeps a space that they had on both sides, and
% passes on a capital that they would have started a sentence with.
seam(Pieces, Stopped, Seam) :-
    written_text(Pieces, Text),
    string_chars(Text, Chars),
    ( Chars = [First|_], white(First), last(Chars, Last), white(Last) -> Space = " " ; Space = "" ),
    (   once(( member(Char, Chars), char_type(Char, alnum) )),
        ( char_type(Char, upper(_)) ; Stopped == yes, char_type(Char, digit(_)) )
    ->  leaf(capital_seam, Space, Seam)
    ;   leaf(seam, Space, Seam)
    ).

% The mark tells a caller where a value was printed as it was given.
value(text(Text), Key, Index, _) -->
    (   { Text == "" }
    ->  piece(seam, "")
    ;   value(marked(Text, [source-verbatim]), Key, Index, _)
    ).
value(marked(Text, Mark), Key, Index, _) -->
    [fd([cat-message_piece, form-value, lex-Text,
         mark-fd([role-slot, entity-Key, fits-Index|Mark])])].
value(worded([Full|Shorter]), Key, Index, _) -->
    { Mark = mark-fd([role-slot, entity-Key, fits-Index, source-grammar]) },
    (   { Shorter = [Short|Shortest] }
    ->  { Shortest = [Least|_] -> More = [abbreviated-Least] ; More = [] },
        [fd([cat-message_figure, full-Full, short-Short, Mark|More])]
    ;   [fd([cat-message_piece, form-worded, lex-Full, Mark])]
    ).
value(word(Text), _, _, _) -->
    piece(fixed, Text).
value(list(Members), Key, _, Role) -->
    members(Members, Key, 0, Role).
value(phrase(Description), _, _, Role) -->
    { Role == none -> Taken = object ; Taken = Role },
    piece(open, ""),
    [fd([cat-message_parts, mark-fd([source-grammar]),
         parts-[both(Description, fd([role-Taken]))]])],
    piece(close, "").

members([], _, _, _) --> [].
members([Link-Value|Members], Key, Index, Role) -->
    ( { Link == "" } -> [] ; piece(fixed, Link) ),
    value(Value, Key, Index, Role),
    { Next is Index + 1 },
    members(Members, Key, Next, Role).
