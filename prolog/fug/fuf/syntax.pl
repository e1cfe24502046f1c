:- module(fuf_syntax,
          [ read_forms/3,
            form_text/2,
            clear_places/0,
            at_form/2,
            place_of/2,
            fault/2
          ]).
:- use_module('../../core/errors').
:- use_module('../../core/source/source', [text_position/5]).
:- autoload(library(lists), [last/2, member/2]).

:- set_prolog_flag(optimise, true).

/** <module> Lisp's syntax, with FUF's additions

A symbol is an atom in lower case, a keyword one that starts with a colon, and `nil` is `[]`. Lists,
numbers and strings are themselves. The rest are path(Steps) for `{...}`, vector(Items), char(Code),
ref(Path) for `#@`, and the lists [quote, X], [quasiquote, X], [unquote, X], [splice, X] and
[function, X].

The lists read from files are remembered, so that a fault found in one later can be given its place.
*/

depth_limit(2000).

%!  read_forms(+Origin, +Text:string, -Forms:list) is det.
%
%   Origin is file(File), or `input` for text that has no file.

read_forms(Origin, Text, Forms) :-
    string_codes(Text, Codes),
    string_length(Text, Length),
    catch(forms(Codes, source(Origin, Length), Forms),
          syntax(Rest, Cause),
          ( length(Rest, Left), Offset is Length - Left, refuse(Origin, Text, Offset, Cause) )).

refuse(file(File), _, Offset, Cause) :-
    raise(grammar, at(place(File, Offset), lisp_syntax(Cause))).
refuse(input, Text, Offset, Cause) :-
    text_position(Text, Offset, Line, Column, _),
    raise(input, at_column(Line, Column, lisp_syntax(Cause))).

forms(Codes0, Source, Forms) :-
    skip(Codes0, Source, Codes),
    (   Codes == []
    ->  Forms = []
    ;   Forms = [Form|Rest],
        form(Codes, Source, 0, Form, Later),
        forms(Later, Source, Rest)
    ).

skip([], _, []).
skip([Code|Codes], Source, Rest) :-
    (   Code =< 32
    ->  skip(Codes, Source, Rest)
    ;   Code == 0';
    ->  line_end(Codes, Later),
        skip(Later, Source, Rest)
    ;   Code == 0'#,
        Codes = [Next|After],
        skipped(Next, After, [Code|Codes], Source, Later)
    ->  skip(Later, Source, Rest)
    ;   ( Code == 0xA0 ; Code == 0xFEFF )
    ->  skip(Codes, Source, Rest)
    ;   Rest = [Code|Codes]
    ).

line_end([], []).
line_end([Code|Codes], Rest) :-
    (   ( Code == 0'\n ; Code == 0'\r )
    ->  Rest = Codes
    ;   line_end(Codes, Rest)
    ).

skipped(0'|, Codes, Start, _, Rest) :-
    comment_end(Codes, Start, Rest).
skipped(Sign, Codes0, _, Source, Rest) :-
    memberchk(Sign-Wanted, [0'+ - true, 0'- - false]),
    next_form(Codes0, Source, 0, Condition, Codes),
    ( has_feature(Condition) -> Found = true ; Found = false ),
    (   Found == Wanted
    ->  Rest = Codes
    ;   next_form(Codes, source(skipped, 0), 0, _, Rest)
    ).

has_feature([Operator|Conditions]) :-
    (   memberchk(Operator, [or, ':or'])
    ->  member(Condition, Conditions),
        has_feature(Condition)
    ;   memberchk(Operator, [and, ':and'])
    ->  forall(member(Condition, Conditions), has_feature(Condition))
    ;   Conditions = [Condition],
        \+ has_feature(Condition)
    ).
has_feature(Feature) :-
    memberchk(Feature, [redraft, ':redraft', 'common-lisp', ':common-lisp']).

comment_end([], Start, _) :-
    throw(syntax(Start, unclosed(comment))).
comment_end([Code|Codes], Start, Rest) :-
    (   Code == 0'|, Codes = [0'#|After]
    ->  Rest = After
    ;   Code == 0'#, Codes = [0'||After]
    ->  comment_end(After, Start, Later),
        comment_end(Later, Start, Rest)
    ;   comment_end(Codes, Start, Rest)
    ).

next_form(Codes0, Source, Depth, Form, Rest) :-
    skip(Codes0, Source, Codes),
    (   Codes == []
    ->  throw(syntax([], ends_too_soon))
    ;   Below is Depth + 1,
        form(Codes, Source, Below, Form, Rest)
    ).

form(Start, Source, Depth, Form, Rest) :-
    Start = [Code|Codes],
    (   depth_limit(Limit), Depth > Limit
    ->  throw(syntax(Start, too_deep(Limit)))
    ;   special(Code)
    ->  special(Code, Codes, Start, Source, Depth, Form, Rest)
    ;   token(Start, Name, Rest),
        token_form(Name, Form)
    ).

special(0'(). special(0')). special(0'{). special(0'}). special(0'"). special(0''').
special(0'`). special(0',). special(0'~). special(0'#).

special(0'(, Codes, Start, Source, Depth, List, Rest) :-
    items(Codes, 0'), Start, Source, Depth, List, Rest),
    remember(Source, List, Start).
special(0'{, Codes, Start, Source, Depth, path(Steps), Rest) :-
    items(Codes, 0'}, Start, Source, Depth, Items, Rest),
    path_steps(Items, Steps).
special(0'), _, Start, _, _, _, _) :-
    throw(syntax(Start, unopened(')'))).
special(0'}, _, Start, _, _, _, _) :-
    throw(syntax(Start, unopened('}'))).
special(0'", Codes, Start, _, _, String, Rest) :-
    quoted(Codes, 0'", Start, Inside, [], Rest),
    string_codes(String, Inside).
special(0''', Codes, _, Source, Depth, [quote, Form], Rest) :-
    next_form(Codes, Source, Depth, Form, Rest).
special(0'`, Codes, _, Source, Depth, [quasiquote, Form], Rest) :-
    next_form(Codes, Source, Depth, Form, Rest).
special(0',, Codes, _, Source, Depth, [Operator, Form], Rest) :-
    (   Codes = [0'@|After]
    ->  Operator = splice
    ;   Operator = unquote,
        After = Codes
    ),
    next_form(After, Source, Depth, Form, Rest).
special(0'~, Codes, Start, Source, Depth, Form, Rest) :-
    next_form(Codes, Source, Depth, Items, Rest),
    (   is_list(Items)
    ->  cells(Items, Form)
    ;   integer(Items), between(1, 1000, Items)
    ->  Form = nth(Items)
    ;   throw(syntax(Start, expected('a list or a position after ~')))
    ).
special(0'#, Codes, Start, Source, Depth, Form, Rest) :-
    (   Codes = [Next|After],
        dispatch(Next, After, Start, Source, Depth, Form, Rest)
    ->  true
    ;   Source = source(skipped, _)
    ->  token(Codes, _, Rest)
    ;   ( Codes = [Next|_] -> true ; Next = 0'\s ),
        throw(syntax(Start, unsupported(Next)))
    ).

dispatch(0'(, Codes, Start, Source, Depth, vector(Items), Rest) :-
    items(Codes, 0'), Start, Source, Depth, Items, Rest).
dispatch(0''', Codes, _, Source, Depth, [function, Form], Rest) :-
    next_form(Codes, Source, Depth, Form, Rest).
dispatch(0'@, Codes, _, Source, Depth, ref(Path), Rest) :-
    next_form(Codes, Source, Depth, Path, Rest).
dispatch(0':, Codes, _, _, _, Form, Rest) :-
    token(Codes, Name, Rest),
    token_form(Name, Form).
dispatch(0'\\, [Code|Codes], _, _, _, char(Character), Rest) :-
    token(Codes, More, Rest),
    (   More == []
    ->  Character = Code
    ;   token_form([Code|More], Name),
        memberchk(Name-Character, [space-32, newline-10, tab-9])
    ).

items(Codes0, Closer, Start, Source, Depth, Items, Rest) :-
    skip(Codes0, Source, Codes),
    (   Codes = [Closer|After]
    ->  Items = [],
        Rest = After
    ;   Codes == []
    ->  throw(syntax(Start, unclosed(bracket)))
    ;   Items = [Item|Others],
        Below is Depth + 1,
        form(Codes, Source, Below, Item, Later),
        items(Later, Closer, Start, Source, Depth, Others, Rest)
    ).

cells([], none).
cells([Item|Items], [[car, Item], [cdr, Rest]]) :-
    cells(Items, Rest).

quoted([], _, Start, _, _, _) :-
    throw(syntax(Start, unclosed(quotation))).
quoted([Code|Codes], Closer, Start, Inside, Tail, Rest) :-
    (   Code == Closer
    ->  Inside = Tail,
        Rest = Codes
    ;   ( Code == 0'\\ ; Code == 0'\r, Codes = [0'\n|_] ),
        Codes = [Escaped|After]
    ->  Inside = [Escaped|More],
        quoted(After, Closer, Start, More, Tail, Rest)
    ;   Inside = [Code|More],
        quoted(Codes, Closer, Start, More, Tail, Rest)
    ).

token([], [], []).
token([Code|Codes], Name, Rest) :-
    (   Code >= 0'a, Code =< 0'z
    ->  Name = [Code|More],
        token(Codes, More, Rest)
    ;   ( Code =< 32 ; ends_token(Code) )
    ->  Name = [],
        Rest = [Code|Codes]
    ;   Code == 0'|
    ->  quoted(Codes, 0'|, [Code|Codes], Name, More, After),
        token(After, More, Rest)
    ;   Code == 0'\\, Codes = [Escaped|After]
    ->  Name = [Escaped|More],
        token(After, More, Rest)
    ;   (   Code >= 0'A, Code =< 0'Z
        ->  Lower is Code + 32
        ;   Lower = Code
        ),
        Name = [Lower|More],
        token(Codes, More, Rest)
    ).

ends_token(0'(). ends_token(0')). ends_token(0'{). ends_token(0'}). ends_token(0'").
ends_token(0'''). ends_token(0'`). ends_token(0',). ends_token(0';).

token_form(Codes, Form) :-
    (   Codes = [First|_], First =< 0'9,
        numeral(Digits, Codes, [])
    ->  number_form(Digits, Form)
    ;   atom_codes(Name, Codes),
        (   Name == nil
        ->  Form = []
        ;   memberchk(0':, Codes),
            atomic_list_concat([Package|Parts], :, Name),
            Package \== '',
            last(Parts, Symbol),
            Symbol \== ''
        ->  Form = Symbol
        ;   Form = Name
        )
    ).

% A fraction, or a float too large to hold, stays a word.
number_form(Digits, Form) :-
    catch(number_codes(Form, Digits), error(syntax_error(_), _), atom_codes(Form, Digits)).

numeral(Digits) -->
    ( `-` -> { Digits = [0'-|Whole] } ; `+` -> { Digits = Whole } ; { Digits = Whole } ),
    (   digits(Whole, Fraction)
    ->  ( fraction(Fraction) -> [] ; ( `.` -> [] ; [] ), { Fraction = [] } )
    ;   { Whole = [0'0|Fraction] },
        fraction(Fraction)
    ).

fraction([0'.|Digits]) -->
    `.`,
    digits(Digits, Exponent),
    (   ( `e` ; `d` )
    ->  ( `-` -> { Exponent = [0'e, 0'-|Power] } ; { Exponent = [0'e|Power] } ),
        digits(Power, [])
    ;   { Exponent = [] }
    ).

digits([Digit|Digits], Tail) -->
    [Digit],
    { Digit >= 0'0, Digit =< 0'9 },
    (   digits(Digits, Tail)
    ->  []
    ;   { Digits = Tail }
    ).

% Spells out ^3, ^2~ and ~2.
path_steps([], []).
path_steps([Item|Items], Steps) :-
    (   Item = nth(Position)
    ->  Before is Position - 1,
        repeated(Before, cdr, Steps, [car|Rest])
    ;   atom(Item),
        atom_codes(Item, [0'^|Codes]),
        digits(Digits, [], Codes, Suffix),
        memberchk(Suffix-Then, [[]-Rest, `~`-[^~|Rest]]),
        number_codes(Count, Digits),
        Count =< 1000
    ->  repeated(Count, ^, Steps, Then)
    ;   Steps = [Item|Rest]
    ),
    path_steps(Items, Rest).

repeated(Count, Step, Steps, Tail) :-
    (   Count =:= 0
    ->  Steps = Tail
    ;   Steps = [Step|More],
        Fewer is Count - 1,
        repeated(Fewer, Step, More, Tail)
    ).

% Places

%!  clear_places is det.
%
%   Must come before any file is read.

clear_places :-
    functor(Buckets, places, 4096),
    b_setval(fuf_places, Buckets),
    b_setval(fuf_form, none).

remember(source(Origin, Length), List, Start) :-
    (   Origin = file(File)
    ->  bucket(List, Buckets, Index, Reads),
        setarg(Index, Buckets, [read(List, File, Length, Start)|Reads])
    ;   true
    ).

bucket(List, Buckets, Index, Reads) :-
    b_getval(fuf_places, Buckets),
    term_hash(List, 6, 4096, Hash),
    Index is Hash + 1,
    arg(Index, Buckets, Held),
    ( var(Held) -> Reads = [] ; Reads = Held ).

%!  at_form(+Form, :Goal) is semidet.
%
%   Calls Goal. A fault in a list that no file holds, such as a macro's, is blamed on Form,
%   which may also be a place.

:- meta_predicate at_form(+, 0).

at_form(Form, Goal) :-
    b_getval(fuf_form, Outer),
    b_setval(fuf_form, within(Form, Outer)),
    call(Goal),
    b_setval(fuf_form, Outer).

%!  place_of(+Form, -Place) is semidet.

place_of(Form, Place) :-
    nb_current(fuf_form, Around),
    Around \== [],
    nearest(within(Form, Around), Place).

nearest(within(Form, Outer), Place) :-
    (   Form = place(_, _)
    ->  Place = Form
    ;   Form = [_|_],
        ground(Form),
        bucket(Form, _, _, Reads),
        member(read(List, File, Length, Start), Reads),
        same_term(List, Form)
    ->  length(Start, Left),
        Offset is Length - Left,
        Place = place(File, Offset)
    ;   nearest(Outer, Place)
    ).

%!  fault(+Form, +Detail) is erroneous.
%
%   Raises an error of the grammar at Form, or an error of the input if no file has it.

fault(Form, Detail) :-
    (   place_of(Form, Place)
    ->  raise(grammar, at(Place, Detail))
    ;   raise(input, in_form(Form, Detail))
    ).

%!  form_text(+Form, -Text:string) is det.
%
%   Text reads as Form again.

form_text(Form, Text) :-
    with_output_to(string(Text), write_form(Form)).

write_form(Form) :-
    (   is_list(Form)
    ->  write_items('(', Form, ')')
    ;   Form = path(Steps)
    ->  write_items('{', Steps, '}')
    ;   Form = vector(Items)
    ->  write_items('#(', Items, ')')
    ;   Form = ref(Path)
    ->  write('#@'),
        write_form(Path)
    ;   Form = char(Code)
    ->  format('#\\~c', [Code])
    ;   string(Form)
    ->  write_quoted(Form, 0'")
    ;   atom(Form),
        atom_codes(Form, Codes),
        \+ ( Codes = [First|_],
             \+ special(First),
             catch(token(Codes, Codes, []), syntax(_, _), fail)
           )
    ->  write_quoted(Form, 0'|)
    ;   write(Form)
    ).

write_items(Opener, Items, Closer) :-
    write(Opener),
    (   Items = [First|Rest]
    ->  write_form(First),
        forall(member(Item, Rest), ( write(' '), write_form(Item) ))
    ;   true
    ),
    write(Closer).

write_quoted(Text, Quote) :-
    atom_codes(Text, Codes),
    put_char_code(Quote),
    forall(member(Code, Codes),
           ( ( ( Code == Quote ; Code == 0'\\ ) -> write(\) ; true ), put_char_code(Code) )),
    put_char_code(Quote).

put_char_code(Code) :-
    format('~c', [Code]).

redraft_errors:detail(at_column(Line, Before, Detail)) -->
    { Column is Before + 1 },
    [ 'line ~d, column ~d: '-[Line, Column] ],
    redraft_errors:detail(Detail).
redraft_errors:detail(in_form(Form, Detail)) -->
    redraft_errors:detail(Detail),
    { form_text(Form, Text),
      (   sub_string(Text, 0, 100, _, Start)
      ->  string_concat(Start, " ...", Shown)
      ;   Shown = Text
      )
    },
    [ ', in ~s'-[Shown] ].
redraft_errors:detail(lisp_syntax(Cause)) -->
    cause(Cause).

cause(unclosed(What)) -->
    [ 'this ~w is never closed'-[What] ].
cause(unopened(Bracket)) -->
    [ 'this "~w" closes nothing'-[Bracket] ].
cause(ends_too_soon) -->
    [ 'the text ends too soon' ].
cause(too_deep(Limit)) -->
    [ 'nested more than ~D levels deep'-[Limit] ].
cause(expected(What)) -->
    [ 'expected ~w'-[What] ].
cause(unsupported(Code)) -->
    [ 'the Lisp syntax #~c is not supported'-[Code] ].
