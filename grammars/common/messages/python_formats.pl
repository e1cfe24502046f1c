:- module(message_python_formats, [python_formatted/3]).
:- use_module(redraft(core/objects)).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/2]).

/** <module> The commonest of Python's formats, for the toplevel

A format and a value go in, and text comes out: ",.2f" and 1234.5 give "1,234.50". Python applies
its own formats before it calls, so only a caller in Prolog comes here.
*/

%!  python_formatted(+Spec:string, +Json, -Text) is semidet.
%
%   Knows padding, "+", ",", the types d, f and %, and patterns for a date. Text is a list if Json
%   is.

python_formatted(Spec, Json, Text) :-
    (   Json == null
    ->  Text = null
    ;   is_list(Json)
    ->  maplist(python_formatted(Spec), Json, Text)
    ;   sub_string(Spec, _, 1, After, "%"), After > 0
    ->  dated(Spec, Json, Text)
    ;   string_codes(Spec, Codes),
        once(phrase(spec(Fill, Align, Plus, Width, Comma, Places, Type), Codes)),
        (   string(Json)
        ->  Plus-Comma-Places-Type == ""-""-none-none,
            Sign = "", Body = Json, Usual = (<)
        ;   number(Json),
            % Python groups the zeros that pad a number, too.
            \+ ( Fill == 0'0, Comma == "," ),
            ( Json < 0 -> Sign = "-" ; Sign = Plus ),
            Size is abs(Json),
            figure(Type, Places, Comma, Size, Body),
            Usual = (>)
        ),
        ( Align == none -> Side = Usual ; Side = Align ),
        padded(Side, Fill, Width, Sign, Body, Text)
    ).

spec(Fill, Align, Plus, Width, Comma, Places, Type) -->
    ( [Own], align(Stated) ; align(Stated), { Own = none } ; { Own = none, Stated = none } ),
    ( "+" -> { Plus = "+" } ; { Plus = "" } ),
    (   { Own == none }, "0"
    ->  { Fill = 0'0, ( Stated == none -> Align = (=) ; Align = Stated ) }
    ;   { ( Own == none -> Fill = 0'\s ; Fill = Own ), Align = Stated }
    ),
    ( whole(Width) -> [] ; { Width = 0 } ),
    ( "," -> { Comma = "," } ; { Comma = "" } ),
    ( "." -> whole(Places) ; { Places = none } ),
    ( [Code] -> { char_code(Type, Code) } ; { Type = none } ).

align(Side) --> [Code], { char_code(Side, Code), memberchk(Side, [<, >, ^, =]) }.

whole(Number) --> digits(Codes), { number_codes(Number, Codes) }.

digits([Code|Codes]) -->
    [Code],
    { between(0'0, 0'9, Code) },
    ( digits(Codes) -> [] ; { Codes = [] } ).

figure(Type, Places, Comma, Size, Text) :-
    (   memberchk(Type, [d, none])
    ->  integer(Size), Places == none,
        grouped(Comma, Size, Text)
    ;   memberchk(Type-Factor-Sign, [f-1-"", '%'-100-"%"]),
        ( Places == none -> Count = 6 ; Count = Places ),
        Exact is rational(float(Size) * Factor) * 10 ^ Count,
        % A half goes to the even digit.
        (   denominator(Exact) =:= 2
        ->  Rounded is 2 * round(Exact rdiv 2)
        ;   Rounded is round(Exact)
        ),
        Scale is 10 ^ Count,
        divmod(Rounded, Scale, Whole, Part),
        grouped(Comma, Whole, Start),
        (   Count =:= 0
        ->  string_concat(Start, Sign, Text)
        ;   format(string(Text), '~w.~|~`0t~d~*+~w', [Start, Part, Count, Sign])
        )
    ).

grouped(Comma, Number, Text) :-
    (   Comma == ",", Number >= 1000
    ->  divmod(Number, 1000, High, Low),
        grouped(Comma, High, Start),
        format(string(Text), '~w,~|~`0t~d~3+', [Start, Low])
    ;   number_string(Number, Text)
    ).

padded(Side, Fill, Width, Sign, Body, Text) :-
    string_codes(Sign, Signs),
    string_codes(Body, Codes),
    length(Signs, Signed),
    length(Codes, Length),
    Room is max(0, Width - Signed - Length),
    ( Side == (<) -> Before = 0 ; Side == (^) -> Before is Room // 2 ; Before = Room ),
    After is Room - Before,
    length(Left, Before),
    length(Right, After),
    maplist(=(Fill), Left),
    maplist(=(Fill), Right),
    ( Side == (=) -> append([Signs, Left, Codes], All) ; append([Left, Signs, Codes, Right], All) ),
    string_codes(Text, All).

% The clock is read as it is written, in no zone.
dated(Spec, Json, Text) :-
    ( string(Json) -> Stated = Json ; object_pairs(Json, [date-Stated]) ),
    forall(( sub_string(Spec, Before, 1, _, "%"), At is Before + 1 ),
           ( sub_atom(Spec, At, 1, _, Letter), sub_atom(aAbBdHIjmMpSyY, _, 1, _, Letter) )),
    split_string(Stated, "-T:", "", Parts),
    maplist(number_string, [Year, Month, Day|Clock], Parts),
    ( Clock = [] -> Time = [0, 0, 0] ; Clock = [H, M] -> Time = [H, M, 0] ; Time = Clock ),
    Time = [Hour, Minute, Second],
    date_time_stamp(date(Year, Month, Day, Hour, Minute, Second, 0, -, -), Stamp),
    stamp_date_time(Stamp, Date, 'UTC'),
    Date = date(Year, Month, Day, Hour, Minute, _, _, _, _),
    format_time(string(Text), Spec, Date, posix).
