:- module(nltk_logic,
          [ formula//1,
            connective/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth0/3, reverse/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module(scanning).

/** <module> Reading a formula in the notation of nltk.sem.logic and nltk.sem.drt

The text `\x.bark(x)` goes in, and
bind(lambda, individual, node(app, [constant(bark), bound(0)])) comes out. A formula is

  - constant(Name), which may also be a variable that nothing binds;
  - bound(Index), the variable of the binder that is Index binders up (a de Bruijn index);
  - bind(Binder, Kind, Body), where Binder is `lambda`, `all`, `exists` or `iota`;
  - node(Label, Parts), where Label is `app`, `not`, a connective, `drs` or `referents`;
  - hole(var(Name)), a feature's variable such as ?subj;
  - free(var(Name), Kind), a discourse referent or a marker such as @x, new in each use of a rule.

The Kind of a variable only says how to write it: `individual`, `event`, `function` or `marker`.
*/

%!  connective(?Label, ?Level, ?Spellings:list(atom)) is nondet.
%
%   A lower Level binds more tightly. The first spelling is the usual one.

connective(iff, 6, [<->, <=>, iff]).
connective(implies, 5, [->, =>, implies]).
connective(or, 4, ['|', or]).
connective(and, 3, [&, ^, and]).
connective(merge, 2, [+]).
connective(equals, 1, [=, ==]).
connective(differs, 1, ['!=']).

quantifier(all, all).
quantifier(forall, all).
quantifier(exists, exists).
quantifier(exist, exists).
quantifier(some, exists).
quantifier(iota, iota).

%!  formula(-Formula)// is det.

formula(Formula) -->
    joined(6, [], Read),
    {   Read = node(app, [node(app, [constant(app), hole(Function)]), hole(Argument)])
    ->  Formula = node(app, [hole(Function), hole(Argument)])
    ;   with_referents(Read, Formula)
    }.

% A referent is in scope beyond its own box, as P(x) is in ([x],[]) + P(x).
with_referents(Read, Formula) :-
    findall(Name, ( sub_term(node(referents, Listed), Read), member(constant(Name), Listed) ),
            Names),
    ( Names == [] -> Formula = Read ; mapsubterms(referent(Names), Read, Formula) ).

referent(Names, constant(Name), free(var(referent(Name)), Kind)) :-
    memberchk(Name, Names),
    kind(Name, Kind).

kind(Name, Kind) :-
    atom_codes(Name, [First|Rest]),
    (   code_type(First, upper)
    ->  Kind = function
    ;   First == 0'e,
        forall(member(Code, Rest), code_type(Code, digit))
    ->  Kind = event
    ;   Kind = individual
    ).

% Scope lists the names that are bound, innermost first. All connectives group to the left.
joined(Level, Scope, Formula) -->
    operand(Scope, First),
    further(Level, Scope, First, Formula).

further(Level, Scope, Left, Formula) -->
    (   symbol(Symbol),
        { connective(Label, Own, Spellings), memberchk(Symbol, Spellings), Own =< Level }
    ->  { Tighter is Own - 1 },
        joined(Tighter, Scope, Right),
        {   Label == differs
        ->  Both = node(not, [node(equals, [Left, Right])])
        ;   Both = node(Label, [Left, Right])
        },
        further(Level, Scope, Both, Formula)
    ;   { Formula = Left }
    ).

operand(Scope, Formula) -->
    tight(Scope, Function),
    applications(Scope, Function, Formula).

applications(Scope, Function, Formula) -->
    (   arguments(Scope, Function, Applied)
    ->  applications(Scope, Applied, Formula)
    ;   { Formula = Function }
    ).

arguments(Scope, Function, Formula) -->
    token(`(`),
    more_arguments(Scope, Function, Formula).

more_arguments(Scope, Function, Formula) -->
    joined(6, Scope, Argument),
    { Applied = node(app, [Function, Argument]) },
    (   token(`,`)
    ->  more_arguments(Scope, Applied, Formula)
    ;   token(`)`)
    ->  { Formula = Applied }
    ;   expected('"," or ")"')
    ).

% As in NLTK, a lambda or a negation takes as little as it can: \x.P(x)(a) applies \x.P(x) to a.
tight(Scope, Formula) -->
    (   token(`\\`)
    ->  abstraction(lambda, Scope, Formula)
    ;   symbol(Symbol),
        { quantifier(Symbol, Binder) }
    ->  abstraction(Binder, Scope, Formula)
    ;   symbol(Symbol),
        { memberchk(Symbol, [-, !, not]) }
    ->  tight(Scope, Negated),
        { Formula = node(not, [Negated]) }
    ;   ( token(`DRS`) -> [] ; [] ),
        token(`(`),
        token(`[`)
    ->  box(Scope, Formula)
    ;   token(`(`)
    ->  joined(6, Scope, Formula),
        ( token(`)`) -> [] ; expected('a connective or ")"') )
    ;   plain_name(Name)
    ->  { named(Name, Scope, Head) },
        ( arguments(Scope, Head, Formula) -> [] ; { Formula = Head } )
    ;   expected('a formula')
    ).

named(Name, Scope, Formula) :-
    (   nth0(Index, Scope, Name)
    ->  Formula = bound(Index)
    ;   atom_concat(?, Variable, Name)
    ->  Formula = hole(var(Variable))
    ;   atom_concat(@, Marker, Name)
    ->  Formula = free(var(marker(Marker)), marker)
    ;   Formula = constant(Name)
    ).

abstraction(Binder, Scope, Formula) -->
    variables(Names),
    { reverse(Names, Innermost), append(Innermost, Scope, Inner) },
    ( { Binder == lambda } -> tight(Inner, Body) ; joined(1, Inner, Body) ),
    { maplist(kind, Innermost, Kinds), foldl(bind(Binder), Kinds, Body, Formula) }.

bind(Binder, Kind, Body, bind(Binder, Kind, Body)).

variables([Name|Names]) -->
    (   plain_name(Name),
        { named(Name, [], constant(_)) }
    ->  (   token(`.`)
        ->  { Names = [] }
        ;   \+ \+ plain_name(_)
        ->  variables(Names)
        ;   expected('"." after the variables')
        )
    ;   expected('a variable such as x')
    ).

box(Scope, node(drs, [node(referents, Referents)|Conditions])) -->
    up_to_bracket(referent_name(Scope), Referents),
    ( token(`,`) -> [] ; [] ),
    required(`[`),
    up_to_bracket(joined(6, Scope), Conditions),
    required(`)`).

referent_name(Scope, Referent) -->
    ( plain_name(Name) -> { named(Name, Scope, Referent) } ; expected('a referent or "]"') ).

up_to_bracket(Reader, Items) -->
    (   token(`]`)
    ->  { Items = [] }
    ;   call(Reader, Item),
        { Items = [Item|More] },
        ( token(`,`) -> [] ; [] ),
        up_to_bracket(Reader, More)
    ).

plain_name(Name) -->
    blanks,
    word(Name),
    { \+ quantifier(Name, _), \+ memberchk(Name, [not, and, or, implies, iff, ?, @]) }.

symbol(Symbol) -->
    blanks,
    (   word(Word)
    ->  { Symbol = Word }
    ;   here(Codes),
        { member(Sign, [`<->`, `<=>`, `->`, `=>`, `==`, `!=`, [_]]), append(Sign, _, Codes) }
    ->  token(Sign),
        { atom_codes(Symbol, Sign) }
    ).

word(Word) -->
    codes_while(is_name_code, [First|Codes]),
    { atom_codes(Word, [First|Codes]) }.

is_name_code(Code) :-
    Code > 0'\s,
    \+ memberchk(Code, `()[],.\\!&^|=<>-+\xA0\`).
