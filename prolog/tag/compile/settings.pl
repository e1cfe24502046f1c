:- module(tag_settings,
          [ choice/5,
            start_setting/3,
            any_start/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).
:- use_module('../unify/features').
:- use_module('../read/geni_tokens').
:- use_module('../read/geni_values').
:- use_module(grammar).
:- use_module(utag).

/** <module> Checking the settings that a grammar is loaded with

A setting comes in as the user wrote it, and goes out as a term for the search. The start "s"
becomes start(s, Rule), which the root of every sentence must fit.
*/

%!  choice(+Kind, +Name, +Settings:list(pair), +Known:list(atom), -Value:atom) is det.
%
%   The first of Known is the default. Kind is that of the error for any other value.

choice(Kind, Name, Settings, Known, Value) :-
    (   memberchk(Name-Stated, Settings)
    ->  (   member(Value, Known),
            atom_string(Value, Text),
            ( Stated == Text ; Stated == Value )
        ->  true
        ;   atomic_list_concat(Known, ' or ', Listed),
            raise(Kind, 'the ~w cannot be "~w"; use ~w'-[Name, Stated, Listed])
        )
    ;   Known = [Value|_]
    ).

%!  any_start(+Grammar, -Start) is det.

any_start(Grammar, start(_, rule(Structure))) :-
    structure(Grammar, Structure).

%!  start_setting(+Grammar, +Stated, -Start) is det.
%
%   Start is start(Label, Rule). Stated is `default`, a category, or features as GenI writes them.

start_setting(Grammar, default, Start) :-
    !,
    (   start(Grammar, Label, Plain)
    ->  revived(Plain, Structure),
        Start = start(Label, rule(Structure))
    ;   any_start(Grammar, Start)
    ).
start_setting(Grammar, Stated, Start) :-
    (   ( string(Stated) ; number(Stated) )
    ->  atom_string(Stated, Text)
    ;   raise(grammar, 'the start is a category, or features such as "[cat:s]"'-[])
    ),
    tokens(source(grammar, start, Text), Tokens),
    phrase(start_features(Pairs), Tokens, _),
    any_start(Grammar, Start),
    maplist(start_feature(Grammar, Start), Pairs).

start_features(Pairs) -->
    (   next('[')
    ->  feature_structure(Pairs)
    ;   \+ \+ keyword(_)
    ->  items(attribute_value, [end], Pairs)
    ;   value(Category),
        { Pairs = [cat-Category] }
    ),
    ( next(end) -> [] ; expected('nothing more') ).

start_feature(Grammar, start(Label, rule(Structure)), Name-Value) :-
    atomic_list_concat(Path, '.', Name),
    forall(( member(Step, Path), \+ feature(Grammar, Step, _) ),
           ( findall(Known, feature(Grammar, Known, _), Names),
             raise(grammar, unknown('start feature', Step, Names))
           )),
    (   Value == anything
    ->  true
    ;   Value = atoms(Atoms),
        ( Name == cat -> check_category(Grammar, Atoms) ; true ),
        (   Name == cat,
            notation(Grammar, tag)
        ->  Target = Label
        ;   path_value(Grammar, Path, Structure, Target)
        ),
        restrict(Target, Atoms)
    ->  true
    ;   raise(grammar, 'give the start feature ~w once, with constants'-[Name])
    ).

check_category(Grammar, Atoms) :-
    findall(Category,
            ( schema(Grammar, _, _, schema(tree(initial, _, Root, _, _), _, _, _, _, Rule)-_),
              arg(3, Root, Label),
              category(Rule, 1, Label, Category)
            ),
            Known),
    (   ( memberchk([], Known) ; member(Atom, Atoms), memberchk(Atom, Known) )
    ->  true
    ;   Atoms = [First|_],
        sort(Known, Categories),
        raise(grammar, unknown('start category', First, Categories))
    ).
