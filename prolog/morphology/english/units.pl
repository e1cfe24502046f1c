:- encoding(utf8).
:- module(english_units, [unit_form/3, unit_symbol/1, scale_word/1]).

/** <module> Units of measure: "liter a day" gives "liters a day", but "fl oz" stays */

:- use_module(library(lists), [last/2, member/2]).
:- use_module(letters).
:- use_module(nouns).
:- use_module('../word_lists').
:- autoload(singulars, [noun_singular/2]).

%!  unit_form(+Unit, +Number, -Word) is det.
%
%   Unit may be given in either number. Number is `singular`, `plural` or `attributive`.

unit_form(Unit, Number, Word) :-
    parts(Unit, Head, Rest),
    atomic_list_concat([First|Others], ' ', Head),
    (   symbol(Head)
    ->  (   Number \== plural,
            memberchk(Head-One, [lbs-lb, hrs-hr, yrs-yr, wks-wk, kgs-kg, pcs-pc])
        ->  Form = One
        ;   Form = Head
        )
    ;   scale_word(First), Others == []
    ->  scale(First, Form)
    ;   invariant([First|Others])
    ->  Form = Head
    ;   ( Number == plural ; Number == singular, scale_word(First) )    % one million dollars
    ->  noun_plural(Head, Form)
    ;   sub_atom(Head, _, 1, 0, s)
    ->  noun_singular(Head, Form)
    ;   plural_noun(Head)
    ->  noun_singular(Head, Form)
    ;   Form = Head
    ),
    atom_concat(Form, Rest, Word).

invariant(Words) :-
    last(Words, Last),
    lower_initial(Last, Lowered),
    ( invariant_unit(Lowered) ; ends_with(Lowered, [hertz, candlepower, horsepower]) ; Words == [per, cent] ),
    !.

%   Head ends with the word that carries the number.

parts(Unit, Head, Rest) :-
    (   member(Head, [degree, degrees]),
        atom_concat(Head, Rest, Unit),
        sub_atom(Rest, 0, 1, _, ' '),
        \+ memberchk(Rest, [' day', ' days'])
    ->  true
    ;   sub_atom(Unit, Length, 1, _, Gap),
        Length > 0,
        ( Gap == (/) -> true ; Gap == ' ' ),
        sub_atom(Unit, Length, _, 0, Rest),
        sub_atom(Unit, 0, Length, _, Head),
        ( Gap == (/) -> true ; atomic_list_concat([''|Later], ' ', Rest), follows(Later, Head) )
    ->  true
    ;   Head = Unit,
        Rest = ''
    ).

follows([Next|_], _) :-
    follows_unit(Next).
follows([Last], Head) :-                        % feet tall, dollars US
    ( closes_unit(Last) ; memberchk(Last, ['US', 'AU', 'NZ']) ),
    \+ scale_word(Head),
    Head \== record.
follows([Last], Head) :-
    memberchk(Last, [force, gross, net]),
    ends_with(Head, [pound, pounds, gram, grams, ton, tons]).
follows([round, trip], _).
follows([one, way], _).

:- word_list(follows_unit,
    "a above an annually apiece at avoirdupois below cubed daily each every hourly monthly of per
     squared sterling weekly yearly").
:- word_list(closes_unit,
    "across ago ahead apart away behind deep early east high late long north old south tall thick
     west wide").

%!  unit_symbol(+Unit) is semidet.
%
%   Unit is, or starts with, a symbol such as "kg" or "sq ft", which has no plural and goes with
%   digits.

unit_symbol(Unit) :-
    parts(Unit, Head, _),
    symbol(Head).

symbol(Head) :-
    atomic_list_concat(Words, ' ', Head),
    last(Words, Word),
    (   atom_length(Word, Length), Length =< 2
    ;   abbreviation(Word)
    ;   made_of(Word, "bcdfghjklmnpqrstvwxz")
    ;   \+ made_of(Word, "abcdefghijklmnopqrstuvwxyz-"),
        % "Swiss Franc" is no symbol.
        \+ ( Words = [_, _|_], lower_initial(Word, Lowered), plain_word(Lowered) )
    ),
    !.

:- word_list(abbreviation,
    "amu atm bar cal deg doz dpi gal gbit kbit kcal lbs mbar mbit mcal mil min mmol mol mpge msec
     nmi nmol ppi psi psia psig qty rad rem sec umol usec").

:- word_list(invariant_unit,
    "baht baud celsius centigrade fahrenheit gauss gross lux paise pence percent rand renminbi ringgit
     rupiah siemens sterling torr won").

%!  scale_word(+Word) is semidet.
%
%   Word multiplies the number before it, and then has no plural: "two dozen".

scale_word(Word) :-
    scale(Word, _).

scale(Word, Singular) :-
    ( atom_concat(Stem, s, Word) -> Singular = Stem ; Singular = Word ),
    memberchk(Singular, [ dozen, hundred, thousand, lakh, million, crore, billion, trillion,
                          quadrillion, quintillion ]).
