:- module(tag_notation,
          [ notation_statements/2,
            stated_forms/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/source/source', [raise_at/2]).
:- use_module('../../core/source/terms').

/** <module> The reader of .tag files

Reads the notation of docs/tag.md, as data, into the statements that compile/grammar.pl describes.
`start(s).` gives start(Place, s, []).
*/

% A user's own operators must not change how a grammar reads.
:- set_module(tag_syntax:base(system)).

%!  notation_statements(+Source, -Statements:list) is det.

notation_statements(Source, Statements) :-
    Source = source(_, _, Text),
    map_terms(placed_statement, Source, Text,
              [subterm_positions(_), variable_names(_), module(tag_syntax)], Statements).

placed_statement(Term, Place, [subterm_positions(Layout), variable_names(Names)|_], Statement) :-
    maplist(name_variable, Names),
    term_variables(Term, Anonymous),
    maplist(=('$VAR'('_')), Anonymous),
    Place = place(Source, _),
    catch(statement(Term, Place, Statement),
          bad(Part, Message),
          ( offset_of(Part, Term, Layout, At), raise_at(place(Source, At), Message) )).

name_variable(Name = '$VAR'(Name)).

offset_of(Part, Term, Layout, Offset) :-
    (   layout_of(Part, Term, Layout, Found)
    ->  arg(1, Found, Offset)
    ;   arg(1, Layout, Offset)
    ).

layout_of(Part, Part, Layout, Layout).
layout_of(Part, Term, parentheses_term_position(_, _, Layout), Found) :-
    layout_of(Part, Term, Layout, Found).
layout_of(Part, Term, term_position(_, _, _, _, Layouts), Found) :-
    nth1(N, Layouts, Layout),
    arg(N, Term, Argument),
    layout_of(Part, Argument, Layout, Found).
layout_of(Part, List, list_position(_, _, Layouts, _), Found) :-
    is_list(List),
    nth1(N, Layouts, Layout),
    nth1(N, List, Element),
    layout_of(Part, Element, Layout, Found).

expected(Term, What) :-
    throw(bad(Term, 'expected ~w, not ~W'-[What, Term, [ quoted(true), numbervars(true),
                                                         max_depth(6), spacing(next_argument) ]])).

statement(Term, Place, Statement) :-
    (   parts(Term, Name, Arguments),
        known(Name, Usage)
    ->  (   statement(Name, Arguments, Place, Statement)
        ->  true
        ;   expected(Term, Usage)
        )
    ;   parts(Term, Name, _)
    ->  findall(Known, known(Known, _), Names),
        throw(bad(Term, unknown(statement, Name, Names)))
    ;   expected(Term, 'a statement such as initial(...) or word(...)')
    ).

known(initial, 'initial(Family, Tree) or initial(Family, Name, Tree)').
known(auxiliary, 'auxiliary(Family, Tree) or auxiliary(Family, Name, Tree)').
known(word, 'word(Spelling, Family, Literals) or word(Spelling, Family, Literals, Features)').
known(paradigm, 'paradigm(Name, Forms)').
known(inflection, 'inflection(File)').
known(morph, 'morph(Predicate, Features)').
known(start, 'start(Category) or start(Category, Features)').

statement(Type, [Head|Rest], Place,
          tree(Place, Family, Name, Type, Parameters, [], Root, [], [])) :-
    memberchk(Type, [initial, auxiliary]),
    family(Head, Family, Parameters),
    (   Rest = [Tree]
    ->  Name = Family
    ;   Rest = [Stated, Tree],
        constant(Stated, Name)
    ),
    node(Place, Tree, Root).
statement(word, [Word, Head, Literals|Rest], Place,
          entry(Place, Spelling, Family, Parameters, Equations, Semantics)) :-
    optional_list(Rest, Features),
    spelling(Word, Spelling),
    family(Head, Family, Parameters),
    each(literal, Literals, Semantics),
    each(feature, Features, Stated),
    maplist(on_anchor, Stated, Equations).
statement(paradigm, [Stated, List], Place, paradigm(Place, Name, Forms)) :-
    constant(Stated, Name),
    forms(List, Forms).
statement(inflection, [Stated], Place, inflection(Place, File)) :-
    constant(Stated, File).
statement(morph, [Stated, Features], Place, morph(Place, Predicate, Equations)) :-
    constant(Stated, Predicate),
    each(feature, Features, Equations).
statement(start, [Stated|Rest], Place, start(Place, Category, Equations)) :-
    optional_list(Rest, Features),
    constant(Stated, Category),
    each(feature, Features, Equations).

optional_list([], []).
optional_list([List], List).

on_anchor(Path = Value, node(anchor, bottom, Path) = Value).

:- meta_predicate each(2, +, -).

each(Read, List, Values) :-
    (   is_list(List)
    ->  maplist(Read, List, Values)
    ;   expected(List, 'a list')
    ).

parts(Term, Name, Arguments) :-
    (   atom(Term)
    ->  Name = Term,
        Arguments = []
    ;   compound(Term),
        \+ is_dict(Term),
        compound_name_arguments(Term, Name, Arguments),
        \+ memberchk(Name, ['$VAR', '[|]'])
    ).

constant(Term, Atom) :-
    (   atomic(Term),
        Term \== []
    ->  atom_string(Term, String),
        atom_string(Atom, String)
    ;   expected(Term, 'a name')
    ).

family(Head, Family, Parameters) :-
    (   parts(Head, Family, Arguments)
    ->  maplist(value, Arguments, Parameters)
    ;   expected(Head, 'a family, such as noun(X)')
    ).

literal(Term, literal(Handle, atoms([Predicate]), Arguments)) :-
    (   Term = Stated:Body
    ->  value(Stated, Handle)
    ;   Handle = anything,
        Body = Term
    ),
    (   parts(Body, Predicate, Terms)
    ->  maplist(value, Terms, Arguments)
    ;   expected(Term, 'a literal, such as dog(X)')
    ).

value(Term, Value) :-
    (   Term = '$VAR'(Name)
    ->  ( Name == '_' -> Value = anything ; Value = variable(Name) )
    ;   ( atomic(Term), Term \== [] ; Term = (_;_) )
    ->  alternatives(Term, Atoms, []),
        sort(Atoms, Set),
        Value = atoms(Set)
    ;   expected(Term, 'a name, a disjunction (a ; b) or a variable')
    ).

alternatives(Term, Atoms, Tail) :-
    (   Term = (One;Other)
    ->  alternatives(One, Atoms, Middle),
        alternatives(Other, Middle, Tail)
    ;   constant(Term, Atom),
        Atoms = [Atom|Tail]
    ).

% An equation about one feature structure: [agr, num] = sg, or case = nom.
feature(Term, Path = Value) :-
    (   Term = (Left = Right)
    ->  ( is_list(Left) -> Steps = Left ; Steps = [Left] ),
        ( Steps == [] -> expected(Term, 'a feature before the =') ; true ),
        maplist(attribute, Steps, Path),
        value(Right, Value)
    ;   expected(Term, 'an equation, such as [agr, num] = sg')
    ).

attribute(Term, Term) :-
    (   atom(Term)
    ->  true
    ;   expected(Term, 'the name of a feature')
    ).

spelling(Term, Spelling) :-
    (   Term = Stem+Paradigm
    ->  constant(Stem, Text),
        constant(Paradigm, Name),
        Spelling = inflected(Text, Name)
    ;   is_list(Term)
    ->  forms(Term, Forms),
        Spelling = forms(Forms)
    ;   atomic(Term)
    ->  constant(Term, Text),
        Spelling = text(Text)
    ;   expected(Term, '"word", "stem"+paradigm or a list of forms')
    ).

%!  stated_forms(+Place, +List, -Forms:list) is det.
%
%   Reads a list of forms that was given for the word at Place.

stated_forms(Place, List, Forms) :-
    catch(forms(List, Forms), bad(_, Message), raise_at(Place, Message)).

forms(List, Forms) :-
    ( List == [] -> expected(List, 'one form at least') ; true ),
    each(form, List, Forms).

form(Term, Text-Equations) :-
    (   Term = Stated:Features
    ->  constant(Stated, Text),
        each(feature, Features, Equations)
    ;   expected(Term, 'a form, such as "s":[num = pl]')
    ).

node(Place, Term, node(Place, Name, Label, Kind, Constraint, Equations, Children)) :-
    (   string(Term)
    ->  atom_string(Word, Term),
        leaf(words([Word]), [], Name, Kind, Constraint, Equations, Children)
    ;   Term = word(Stated)
    ->  value(Stated, Value),
        leaf(valued, [[bottom, lex] = Value], Name, Kind, Constraint, Equations, Children)
    ;   parts(Term, Functor, Arguments),
        shape(Functor, Arguments, Kind, Label, Specification, Subtrees)
    ->  Name = Label,
        each(node(Place), Subtrees, Children),
        length(Children, Count),
        partition(is_equation, Specification, Stated, Constraints),
        maplist(equation(Count), Stated, Equations),
        constraint(Constraints, Kind, Constraint)
    ;   expected(Term, 'a node: category(Specification, Children), subst(Category), \c
                        foot(Category), anchor(Category) or "word"')
    ).

leaf(Kind, Equations, word, Kind, null, Equations, []).

shape(Functor, Arguments, Kind, Label, Specification, Subtrees) :-
    (   memberchk(Functor, [subst, foot, anchor])
    ->  Arguments = [Stated|Rest],
        constant(Stated, Label),
        optional_list(Rest, Specification),
        Kind = Functor,
        Subtrees = []
    ;   ( Arguments = [Specification, Subtrees] ; Arguments = [Subtrees], Specification = [] ),
        Kind = inner,
        Label = Functor
    ),
    is_list(Specification).

is_equation(_ = _).

equation(Children, Left = Right, Path = Value) :-
    path(Children, Left, Path),
    (   is_list(Right)
    ->  path(Children, Right, Other),
        Value = path(Other)
    ;   value(Right, Value)
    ).

path(Children, Term, [Start|Attributes]) :-
    (   is_list(Term),
        Term = [Start|Steps],
        ( integer(Start) ; memberchk(Start, [top, bottom]) )
    ->  maplist(attribute, Steps, Attributes),
        (   integer(Start),
            \+ between(0, Children, Start)
        ->  throw(bad(Term, 'this node has no child ~d'-[Start]))
        ;   true
        )
    ;   expected(Term, 'a path that starts with a number, top or bottom, such as [1, case]')
    ).

constraint([], Kind, Constraint) :-
    (   memberchk(Kind, [subst, foot])
    ->  Constraint = null
    ;   Constraint = optional(any)
    ).
constraint([Term|More], Kind, Constraint) :-
    (   stated_constraint(Term, Constraint)
    ->  true
    ;   expected(Term, 'an equation, na, oa, oa(Trees) or sa(Trees)')
    ),
    (   More = [Second|_]
    ->  expected(Second, 'an equation, as this node already has its constraint')
    ;   memberchk(Kind, [subst, foot]),
        Constraint \== null
    ->  throw(bad(Term, 'nothing can adjoin at a ~w node'-[Kind]))
    ;   true
    ).

stated_constraint(na, null).
stated_constraint(oa, obligatory(any)).
stated_constraint(oa(List), obligatory(Names)) :-
    each(constant, List, Names).
stated_constraint(sa(List), optional(Names)) :-
    each(constant, List, Names).
