:- module(dcg_why_not,
          [ raise_why_not/2
          ]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_keys/2]).
:- use_module('../../core/errors').
:- use_module('../../core/source/places').
:- use_module('../../core/text/lookalikes', [lookalike/2]).
:- use_module('../../core/text/spelling', [closest/4, did_you_mean//1]).
:- use_module('../run/programs', [grammar_part/3]).
:- use_module(near_miss).
:- use_module(wordless_clauses).

/** <module> Why a DCG has no text for a meaning

A meaning that failed goes in, and an error comes out. It names a part that no word covers, as in
`no word covers wrot(who,this); did you mean "wrote"?`, or the clash that near_miss.pl finds.
*/

%!  raise_why_not(+Module, +Meaning) is failure.
%
%   Raises an error if a reason can be found.

raise_why_not(Module, Meaning) :-
    grammar_part(Module, grammar, Grammar),
    grammar_part(Module, start, Start),
    findall(Symbol-Place, grammar_symbol(Grammar, Symbol, Place), Symbols),
    once(reason(Grammar, Start, Meaning, Symbols, Reason)),
    raise(no_text, dcg_why_not(Module, Reason)).

grammar_symbol(Grammar, Symbol, Place) :-
    written_rule(Grammar, Head, Body, Place, _),
    ( Call = Head ; body_call(Body, Call) ),
    Call = call(_, Arguments),
    member(Argument, Arguments),
    sub_term(Term, Argument),
    symbol(Term, Symbol).

symbol(Term, Name/Arity) :-
    nonvar(Term),
    ( compound(Term) -> compound_name_arity(Term, Name, Arity) ; Name/Arity = Term/0 ).

% A constant that the grammar lacks may pass through its variables, so a clash is sought first.
reason(Grammar, Start, Meaning, Symbols, Reason) :-
    member(Allowed, [words, input]),
    likeliest(Grammar, Start, Meaning, Symbols, Allowed, Miss),
    (   input_term(Miss, Term), is_unknown(Symbols, Term)
    ->  uncovered(Term, Symbols, Reason)
    ;   Reason = Miss
    ).
reason(_, _, Meaning, Symbols, Reason) :-
    findall(Term, ( part(Meaning, Term), is_unknown(Symbols, Term) ), Unknown),
    (   member(Term, Unknown), \+ number(Term)
    ;   member(Term, Unknown)
    ),
    uncovered(Term, Symbols, Reason).
reason(Grammar, Start, Meaning, Symbols, Miss) :-
    likeliest(Grammar, Start, Meaning, Symbols, any, Miss).

part(Term, Part) :-
    Term \= '$VAR'(_),
    (   Part = Term
    ;   compound(Term),
        arg(_, Term, Argument),
        part(Argument, Part)
    ).

is_unknown(Symbols, Term) :-
    symbol(Term, Symbol),
    \+ memberchk(Symbol-_, Symbols).

input_term(miss(_, _, Asked, Offered, _, _), Term) :-
    member(Marked, [Asked, Offered]),
    Marked = t(_, _, input),
    plain_term(Marked, Term).

uncovered(Term, Symbols, uncovered(Term, Near)) :-
    symbol(Term, Name/_),
    findall(Known, ( member(Known/_-_, Symbols), atom(Known) ), Repeated),
    sort(Repeated, Names),
    (   (   Nearest = Name
        ;   atom(Name), closest(Name, Names, lookalike, Nearest)
        ),
        memberchk(Nearest/Arity-Place, Symbols)
    ->  Near = near(Nearest, Arity, Place)
    ;   Near = none
    ).

likeliest(Grammar, Start, Meaning, Symbols, Allowed, Miss) :-
    near_misses(Grammar, Start, Meaning, Allowed, Latest),
    reverse(Latest, Misses),
    map_list_to_pairs(doubt(Symbols), Misses, Ranked),
    keysort(Ranked, [_-Miss|_]).

% Slips of the keyboard come first, and then what the grammar seldom says.
doubt(_, test(_, _), 1-0).
doubt(Symbols, miss(_, _, t(One, Inner, _), t(Other, Others, _), _, _), Slip-Fewest) :-
    ( ( One == Other ; lookalike(One, Other) ; lookalike(Other, One) ) -> Slip = 0 ; Slip = 1 ),
    maplist(length, [Inner, Others], [Arity, OtherArity]),
    maplist(uses(Symbols), [One/Arity, Other/OtherArity], [Count, OtherCount]),
    Fewest is min(Count, OtherCount).

uses(Symbols, Symbol, Count) :-
    pairs_keys(Symbols, All),
    include(==(Symbol), All, Same),
    length(Same, Count).

redraft_errors:detail(dcg_why_not(Module, Reason)) -->
    redraft_errors:detail(no_text),
    [ ': ' ],
    message(Reason, Module).

message(uncovered(Term, Near), Module) -->
    [ 'no word covers ' ],
    term(Module, Term),
    (   { Near = near(Name, Arity, Place) }
    ->  { place_text(Place, Where) },
        (   { symbol(Term, Name/_) }
        ->  [ nl, '    ~w has ~q with ~d arguments'-[Where, Name, Arity] ]
        ;   did_you_mean(Name),
            [ nl, '    ~w has ~q'-[Where, Name] ]
        )
    ;   []
    ).
message(test(Goal, Place), Module) -->
    { place_text(Place, Where) },
    [ 'the goal ' ],
    term(Module, Goal),
    [ ' fails, in the rule at ~w'-[Where] ].
message(miss(Key-Arguments, Number, Asked, Offered, Caller, Place), Module) -->
    { arg(1, Key, Name), place_text(Place, Where) },
    [ 'in argument ~d of '-[Number] ],
    marked(Module, t(Name, Arguments, none)),
    [ ', ' ],
    marked(Module, Asked),
    [ ' clashes with ' ],
    marked(Module, Offered),
    origin(Module, Asked),
    origin(Module, Offered),
    (   { Caller == start ; Caller == Place }
    ->  []
    ;   { place_text(Caller, From) },
        [ nl, '    they meet where the rule at ~w uses that at ~w'-[From, Where] ]
    ).

origin(Module, Marked) -->
    { Marked = t(_, _, Origin),
      (   Origin == input
      ->  Where = 'the input'
      ;   Origin == start
      ->  Where = 'the start goal'
      ;   place_text(Origin, Where)
      )
    },
    [ nl, '    ' ],
    marked(Module, Marked),
    [ ' comes from ~w'-[Where] ].

marked(Module, Marked) -->
    { plain_term(Marked, Term) },
    term(Module, Term).

term(Module, Term) -->
    { copy_term(Term, Copy),
      term_variables(Copy, Variables),
      maplist(=('$VAR'('_')), Variables)
    },
    [ '~W'-[Copy, [quoted(true), numbervars(true), max_depth(8), module(Module)]] ].
