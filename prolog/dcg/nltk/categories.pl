:- module(nltk_categories,
          [ category//1,
            category_name//2,
            structure//1
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(logic).
:- use_module(scanning).

/** <module> Reading a category in NLTK's notation for feature structures

The text `VP[NUM=?n, +AUX]/NP` goes in, and comes out as

    structure(['*type*'='VP', 'NUM'=var(n), 'AUX'=python('True'),
               '*slash*'=structure(['*type*'='NP'])])

A value is an atom, an integer, python(Constant), var(Name), structure(Features), list(Values),
formula(Formula), or group(Kind, Parts). The Kind of a group is `tuple` or `set`, and a part is
item(Value), or spliced(Value) if it stands beside a "+". A tag such as (1) gives
tagged(Number, Value), and ->(1) gives tag(Number).
*/

%!  category(-Category)// is semidet.
%
%   Fails unless a name comes next.

category(structure(['*type*'=Name|Features])) -->
    here(Start),
    category_name(fcfg, Name),
    after_type(Features),
    {   sub_term(tag(Number), Features),
        \+ sub_term(tagged(Number, _), Features)
    ->  refuse(nltk(unknown_tag(Number)), Start, _)
    ;   true
    }.

%!  category_name(+Format, -Name:atom)// is semidet.
%
%   Format is `cfg`, where a name may look like VP/NP or S^VP, or `fcfg`.

category_name(Format, Name) -->
    \+ next_is(0'-),
    name_codes(Format, [First|Codes]),
    { atom_codes(Name, [First|Codes]) }.

name_codes(Format, Codes) -->
    (   [Code],
        (   { code_type(Code, prolog_identifier_continue) }
        ;   { Code == 0'- },
            \+ next_is(0'>)
        ;   { Format == cfg, memberchk(Code, `/^<>`) }
        )
    ->  { Codes = [Code|More] },
        name_codes(Format, More)
    ;   { Codes = [] }
    ).

after_type(Features) -->
    ( `[` -> blanks, features([], Own) ; { Own = [] } ),
    (   token(`/`)
    ->  ( structure(Missing) -> [] ; expected('a category or a variable after "/"') ),
        { append(Own, ['*slash*'=Missing], Features) }
    ;   { Features = Own }
    ).

%!  structure(-Structure)// is semidet.
%
%   As a category, but its name may be a variable, or be left out.

structure(structure(Features)) -->
    (   type(Type)
    ->  { Features = ['*type*'=Type|Others] }
    ;   next_is(0'[),
        { Features = Others }
    ),
    after_type(Others).

type(Type) -->
    ( variable(Type) -> [] ; category_name(fcfg, Type) ).

variable(var(Name)) -->
    `?`,
    ( identifier(Name) -> [] ; expected('the name of a variable') ).

features(Seen, Features) -->
    (   `]`
    ->  { Features = [] }
    ;   here(Start),
        feature(Name, Value),
        { memberchk(Name, Seen) -> refuse(nltk(repeated_feature(Name)), Start, _) ; true },
        { Features = [Name=Value|More] },
        separator,
        features([Name|Seen], More)
    ).

separator -->
    blanks,
    ( token(`,`) -> [] ; next_is(0']) -> [] ; expected('"," or "]"') ).

feature(Name, Value) -->
    (   `+`
    ->  feature_name(Name),
        { Value = python('True') }
    ;   `-`
    ->  feature_name(Name),
        { Value = python('False') }
    ;   feature_name(Name),
        (   token(`->`)
        ->  ( tag(Number) -> { Value = tag(Number) } ; expected('a tag such as (1)') )
        ;   token(`=`)
        ->  value(Value)
        ;   expected('"=" and a value')
        )
    ).

feature_name(Name) -->
    (   codes_while(is_feature_code, [First|Codes])
    ->  { atom_codes(Name, [First|Codes]) }
    ;   expected('a feature or "]"')
    ).

is_feature_code(Code) :-
    Code > 0'\s,
    \+ memberchk(Code, `()<>"'-=[],\xA0\`).

tag(Number) -->
    `(`,
    natural(Number),
    `)`,
    blanks.

natural(Number) -->
    codes_while(between(0'0, 0'9), [First|Digits]),
    { number_codes(Number, [First|Digits]) }.

value(Value) -->
    (   tag(Number),
        opens_structure
    ->  value(Inner),
        { Value = tagged(Number, Inner) }
    ;   `[`,
        blanks,
        \+ opens_features
    ->  list_items(Items),
        { Value = list(Items) }
    ;   opens_structure
    ->  structure(Value)
    ;   simple_value(Value)
    ->  []
    ;   expected('a value')
    ).

opens_structure -->
    \+ \+ ( ( type(_) -> [] ; [] ), `[` ).

% Without names, as in [1, 2], the brackets hold a list.
opens_features -->
    (   `]`
    ;   ( `+` ; `-` ),
        \+ natural(_),
        \+ `>`
    ;   codes_while(is_feature_code, [_|_]),
        blanks,
        ( `=` ; `-` )
    ).

list_items(Items) -->
    (   `]`
    ->  { Items = [] }
    ;   ( token(`->`), tag(Number) -> { Item = tag(Number) } ; value(Item) ),
        { Items = [Item|More] },
        separator,
        list_items(More)
    ).

simple_value(Variable) -->
    variable(Variable).
simple_value(Atom) -->
    ( ( `r` ; `ur` ) -> { Escapes = raw } ; ( `u` -> [] ; [] ), { Escapes = read } ),
    here(Start),
    [Quote],
    { memberchk(Quote, `'"`) },
    ( quoted(Quote, Escapes, Codes) -> [] ; { refuse(nltk(open_quote), Start, _) } ),
    { atom_codes(Atom, Codes) }.
simple_value(Number) -->
    ( `-` -> natural(Size), { Number is -Size } ; natural(Number) ).
simple_value(Value) -->
    identifier(Name),
    { memberchk(Name, ['True', 'False', 'None']) -> Value = python(Name) ; Value = Name }.
simple_value(formula(Formula)) -->
    `<`,
    formula(Formula),
    ( token(`>`) -> [] ; expected('a connective, or ">" to close the formula') ).
simple_value(group(Kind, Parts)) -->
    [Open],
    { memberchk(Open-Close-Kind, [0'( - 0') - tuple, 0'{ - 0'} - set]) },
    blanks,
    (   token(`/`)
    ->  required([Close]),
        { Parts = [] }
    ;   group_values(Close, Values, Signs),
        { memberchk(0'+, Signs) -> Role = spliced ; Role = item },
        { findall(Part, ( member(Value, Values), Part =.. [Role, Value] ), Parts) }
    ).

group_values(Close, Values, Signs) -->
    (   [Close]
    ->  { Values-Signs = []-[] }
    ;   value(Value),
        blanks,
        (   [Sign],
            { memberchk(Sign, `,+`) }
        ->  blanks
        ;   next_is(Close)
        ->  { Sign = none }
        ;   { format(atom(What), '",", "+" or "~c"', [Close]) },
            expected(What)
        ),
        { Values-Signs = [Value|More]-[Sign|Later] },
        group_values(Close, More, Later)
    ).

quoted(Quote, Escapes, Codes) -->
    (   [Quote]
    ->  { Codes = [] }
    ;   `\\`,
        [Letter]
    ->  {   Escapes == read,
            memberchk(Letter-Code, [0'n-0'\n, 0't-0'\t, 0'\\ - 0'\\, 0'\' - 0'\', 0'" - 0'"])
        ->  Codes = [Code|More]
        ;   Codes = [0'\\, Letter|More]
        },
        quoted(Quote, Escapes, More)
    ;   [Code],
        { Codes = [Code|More] },
        quoted(Quote, Escapes, More)
    ).
