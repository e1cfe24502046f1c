:- module(dcg_abstract_terms,
          [ know/2,
            shrink/1,
            knowledge/2,
            has_input/1,
            is_firm/1,
            unknown_variables/2,
            stored/2,
            restored/2,
            call_pattern/4,
            generalisation/3,
            learn/2,
            source_values/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).

/** <module> Abstract terms: which parts of a term will be bound when a literal is called

To order a rule without running it, the analysis needs to know only what is bound. When generating
from `s(M) --> np(X), vp(X, M)`, M is known at the start, and X only after `vp`.

The analysis runs rules on abstract terms. A plain variable may be unbound at run time. A variable
with the attribute known(Input, Firm, Size) stands for a term that is bound:

  - Input is `true` if it comes from the meaning (in parsing, from the words);
  - Firm is `true` if it is surely ground, and `false` if only its outline is there;
  - Size compares it with what the rule's head was given: a `part` of that, the `whole`, or the
    rule's `own`.

The structure of an abstract term is exact, so a rule that does not match it cannot apply. The
attributes are hopeful, and only decide the order of literals.
*/

attr_unify_hook(Known, Other) :-
    (   var(Other)
    ->  merge(Known, Other)
    ;   Known = known(Input, Firm, Size),
        (   Size == own
        ->  Inner = own
        ;   Inner = part
        ),
        term_variables(Other, Variables),
        maplist(merge(known(Input, Firm, Inner)), Variables)
    ).

merge(Known, Variable) :-
    (   get_attr(Variable, dcg_abstract_terms, known(Input1, Firm1, Size1))
    ->  Known = known(Input2, Firm2, Size2),
        either(Input1, Input2, Input),
        either(Firm1, Firm2, Firm),
        first_of([part, whole, own], Size1, Size2, Size),
        put_attr(Variable, dcg_abstract_terms, known(Input, Firm, Size))
    ;   put_attr(Variable, dcg_abstract_terms, Known)
    ).

either(true, _, true).
either(false, Other, Other).

both(true, Other, Other).
both(false, _, false).

first_of([Size|Sizes], One, Other, First) :-
    (   ( Size == One ; Size == Other )
    ->  First = Size
    ;   first_of(Sizes, One, Other, First)
    ).

%!  know(+Known, +Term) is det.
%
%   The variables of Term are bound from now on. One that was bound before keeps its origin.

know(known(Input, Firm, Size), Term) :-
    term_variables(Term, Variables),
    maplist(know_variable(Input, Firm, Size), Variables).

know_variable(Input, Firm, Size, Variable) :-
    (   attvar(Variable)
    ->  merge(known(false, Firm, own), Variable)
    ;   put_attr(Variable, dcg_abstract_terms, known(Input, Firm, Size))
    ).

%!  shrink(+Words) is det.
%
%   A test has shown that Words is shorter than the list that the rule began with.

shrink(Words) :-
    term_attvars(Words, Variables),
    maplist(merge(known(false, false, part)), Variables).

%!  knowledge(+Term, -Known) is semidet.
%
%   Sums up Term as a whole. Fails for a variable that may be unbound.

knowledge(Term, Known) :-
    (   var(Term)
    ->  get_attr(Term, dcg_abstract_terms, Known)
    ;   term_variables(Term, Variables),
        foldl(add_variable, Variables, known(false, true, own), Known)
    ).

add_variable(Variable, Known0, Known) :-
    (   get_attr(Variable, dcg_abstract_terms, Own)
    ->  join(Own, Known0, Known)
    ;   join(known(false, false, own), Known0, Known)
    ).

join(known(Input1, Firm1, Size1), known(Input2, Firm2, Size2), known(Input, Firm, Size)) :-
    either(Input1, Input2, Input),
    both(Firm1, Firm2, Firm),
    first_of([whole, part, own], Size1, Size2, Size).

%!  has_input(+Term) is semidet.

has_input(Term) :-
    knowledge(Term, known(true, _, _)).

%!  is_firm(+Term) is semidet.

is_firm(Term) :-
    knowledge(Term, known(_, true, _)).

%!  unknown_variables(+Term, -Variables) is det.

unknown_variables(Term, Unknown) :-
    term_variables(Term, Variables),
    exclude(attvar, Variables, Unknown).

%!  stored(+Abstract, -Stored) is det.
%
%   Stored is a copy that has its attributes as plain data, so it can be asserted and compared.

stored(Abstract, Plain-Marks) :-
    term_variables(Abstract, Variables),
    maplist(mark, Variables, Marks),
    copy_term_nat(Abstract, Plain).

mark(Variable, Mark) :-
    (   get_attr(Variable, dcg_abstract_terms, Known)
    ->  Mark = Known
    ;   Mark = unknown
    ).

%!  restored(+Stored, -Abstract) is det.

restored(Plain-Marks, Abstract) :-
    copy_term(Plain, Abstract),
    term_variables(Abstract, Variables),
    maplist(restore, Marks, Variables).

restore(unknown, _).
restore(known(Input, Firm, Size), Variable) :-
    put_attr(Variable, dcg_abstract_terms, known(Input, Firm, Size)).

%!  source_values(+Source, +Abstract, -Pairs) is det.
%
%   Abstract is an instance of Source. Pairs has Variable-Value for each variable of Source.

source_values(Source, Abstract, Pairs) :-
    term_variables(Source, Variables),
    copy_term(Source-Variables, Abstract-Values),
    pairs_keys_values(Pairs, Variables, Values).

%!  call_pattern(+Source, +Abstract, +Detail, -Stored) is det.
%
%   The pattern of a call keeps what its literal spells out. Detail is detail(Outline, Depth): of
%   the values of its variables it keeps Outline levels, or Depth where they are partly unknown.

call_pattern(Source, Abstract, detail(Outline, Depth), Plain-Marks) :-
    term_variables(Source, Variables),
    copy_term(Source-Variables, Abstract-Values),
    maplist(cut_down(Outline, Depth), Values, Smaller),
    copy_term(Source-Variables, Pattern-Smaller),
    stored(Pattern, Plain-Marks0),
    maplist(as_given, Marks0, Marks).

as_given(unknown, unknown).
as_given(known(Input, Firm, _), known(Input, Firm, whole)).

cut_down(Outline, Depth, Value, Smaller) :-
    (   var(Value)
    ->  Smaller = Value
    ;   ( Outline > 0 ; Depth > 0, unknown_variables(Value, [_|_]), term_attvars(Value, [_|_]) )
    ->  Inner is Outline - 1,
        Less is Depth - 1,
        mapargs(cut_down(Inner, Less), Value, Smaller)
    ;   collapsed(Value, Smaller)
    ).

collapsed(Value, Variable) :-
    (   term_attvars(Value, []),
        \+ ground(Value)
    ->  true
    ;   knowledge(Value, Known),
        restore(Known, Variable)
    ).

mapargs(Goal, Term0, Term) :-
    (   compound(Term0)
    ->  compound_name_arguments(Term0, Name, Arguments0),
        maplist(Goal, Arguments0, Arguments),
        compound_name_arguments(Term, Name, Arguments)
    ;   Term = Term0
    ).

%!  generalisation(+One, +Other, -General) is det.
%
%   The most specific abstract term that covers both.

generalisation(One, Other, General) :-
    generalise(One, Other, General, [], _).

generalise(One, Other, General, Seen0, Seen) :-
    (   atomic(One),
        One == Other
    ->  General = One,
        Seen = Seen0
    ;   compound(One),
        compound(Other),
        compound_name_arity(One, Name, Arity),
        compound_name_arity(Other, Name, Arity)
    ->  compound_name_arguments(One, Name, Ones),
        compound_name_arguments(Other, Name, Others),
        foldl(generalise, Ones, Others, Generals, Seen0, Seen),
        compound_name_arguments(General, Name, Generals)
    ;   member(Pair-Earlier, Seen0),
        Pair == One-Other
    ->  General = Earlier,
        Seen = Seen0
    ;   Seen = [One-Other-General|Seen0],
        (   knowledge(One, Known1),
            knowledge(Other, Known2)
        ->  join(Known1, Known2, Known),
            restore(Known, General)
        ;   true
        )
    ).

%!  learn(+Answer, ?Arguments:list) is semidet.
%
%   Adds to the Arguments of a literal what the stored Answer to its call pattern says.

learn(Plain-Marks, Arguments) :-
    knowledge(Arguments, known(_, _, Given)),
    copy_term(Plain, Answer),
    term_variables(Answer, Variables),
    unify_with_occurs_check(Answer, Arguments),
    maplist(learn_mark(Given), Marks, Variables).

learn_mark(Given, Mark, Term) :-
    (   Mark = known(Input, Firm, Inner)
    ->  (   ( Inner == own ; Given == own )
        ->  Size = own
        ;   first_of([part, whole], Inner, Given, Size)
        ),
        know(known(Input, Firm, Size), Term)
    ;   true
    ).
