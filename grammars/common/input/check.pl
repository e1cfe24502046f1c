:- module(common_check, [checked/2, checked_forms/3]).
:- use_module('../language').
:- use_module(redraft(core/errors)).
:- use_module(redraft(core/objects)).
:- use_module(conflicts).
:- use_module(declared).
:- use_module(keys).
:- use_module(trees).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, member/2, select/4, selectchk/3, selectchk/4]).
:- autoload(redraft(core/letter_case), [lower_keys/3]).
:- autoload(users_text, [hoisted_verbatim/3, verbatim_as_name/3]).
:- autoload(circles, [no_circle/1]).
:- autoload(complaints, [complain/2]).
:- autoload('../values', [exact_pairs/2, parsed_value/3]).

:- set_prolog_flag(optimise, true).

/** <module> Checks an input against the language, and gives it as a tree

A tree is node(Kind, Pairs), text(Atom), series(Trees), optional(Tree) or one_of(Path, Trees). In
Pairs, strings have become atoms and booleans `yes` or `no`; null and false flags are left out. A
one_of of words stays where it is. A one_of of any other value becomes a one_of of whole nodes.
*/

%!  checked(+Meaning, -Tree) is det.
%
%   Tree is a document(Pairs) if Meaning has one of a document's keys. Keys in another letter case
%   are looked for only after an error, so that they cost a clean input nothing.

checked(Meaning, Tree) :-
    Error = error(redraft(input, _), _),
    catch(as_stated(Meaning, Tree), Error, in_lower_case(Meaning, Error, Tree)).

in_lower_case(Meaning, Error, Tree) :-
    lower_keys(Meaning, [entities, words], Lowered),
    (   Lowered == Meaning
    ->  throw(Error)
    ;   as_stated(Lowered, Tree)
    ).

as_stated(Meaning, Tree) :-
    (   object_pairs(Meaning, Members),
        (   memberchk(text-_, Members)
        ;   memberchk(entities-_, Members)
        )
    ->  document(Members, Tree)
    ;   tree(Meaning, text, [], scope(ids{}), Tree)
    ).

%!  checked_forms(+Members:list(pair), +Path, -Forms:list(pair)) is det.
%
%   Checks what is said of one word, as in a document's `words`.

checked_forms(Members, Path, Forms) :-
    pairs(Members, forms, none, Path, scope(ids{}), Forms, _).

% The caller reads the style, and passes on the options that concern the grammar.
document(Members, document(Pairs)) :-
    (   memberchk(entities-Entities, Members),
        object_pairs(Entities, Named)
    ->  dict_pairs(Ids, ids, Named)
    ;   Ids = ids{}
    ),
    (   selectchk(style-Style, Members, Others),
        ( Style == null ; object_pairs(Style, _) )
    ->  true
    ;   Others = Members
    ),
    pairs(Others, document, none, [], scope(Ids), Pairs, _),
    no_conflict(document, Pairs, none, []),
    (   memberchk(entities-Described, Pairs)
    ->  no_circle(Described)
    ;   true
    ).

% Scope is scope(Ids), with a dict of the entities that a ref may name.
tree(Term, Sort, Path, Scope, Tree) :-
    (   string(Term),
        Sort \== relative
    ->  text(Term, Sort, Path, Text),
        Tree = text(Text)
    ;   object_pairs(Term, Members)
    ->  object(Members, Sort, Path, Scope, Tree)
    ;   is_list(Term),
        ( Sort == text ; Sort == statement, Term \== [] )
    ->  elements(Term, 0, a(Sort), Path, Scope, Trees),
        Tree = series(Trees)
    ;   number(Term),
        allowed(Sort, amount)
    ->  Tree = node(amount, [amount-Term, digits-yes])
    ;   complain(Path, expected(a(Sort), Term))
    ).

% Text is read without the white space around it, but a canned statement keeps its line breaks.
text(String, Sort, Path, Text) :-
    split_string(String, "", " \t\r\n\xA0\\x2002\\x2003\\x2009\\x202F\\x3000\", [Trimmed]),
    (   Trimmed == ""
    ->  complain(Path, blank)
    ;   Sort == id
    ->  atom_string(Text, String)
    ;   ( Sort == text ; Sort == statement )
    ->  split_string(String, "", " \t\xA0\\x2002\\x2003\\x2009\\x202F\\x3000\", [Lines]),
        atom_string(Text, Lines)
    ;   atom_string(Text, Trimmed)
    ).

object(Stated, Sort, Path, Scope, Tree) :-
    (   kind(Stated, Named),
        (   ( Named == noun ; Named == name ),
            memberchk(Named-{_}, Stated),
            hoisted_verbatim(Named, Stated, Members)
        ->  Kind = verbatim
        ;   Kind = Named,
            Members = Stated
        )
    ->  (   allowed(Sort, Kind)
        ->  true
        ;   complain(Path, misplaced(Kind, Sort))
        ),
        pairs(Members, Kind, Sort, Path, Scope, Pairs, Varies),
        (   var(Varies)
        ->  node(Kind, Sort, Path, Pairs, Tree)
        ;   variants(Kind, Sort, Path, Pairs, Tree)
        )
    ;   selectchk(one_of-Terms, Stated, Others)
    ->  pairs(Others, one_of, Sort, Path, Scope, Pairs, _),
        alternatives(Terms, a(Sort), Path, Scope, Trees),
        (   selectchk(optional-_, Pairs, Common)
        ->  Tree = optional(OneOf)
        ;   Common = Pairs,
            Tree = OneOf
        ),
        (   memberchk(wrap-_, Common),
            wording(one_of(Path, Trees), Several),
            ( Several = series(_) ; Several = node(relation, _) ; Several = node(paragraph, _) )
        ->  complain([wrap|Path], not_here)
        ;   with_pairs(Common, one_of(Path, Trees), OneOf)
        )
    ;   complain(Path, no_kind(Stated, Sort))
    ).

% An adjective or a preposition may have an `adverb` too, and a declared key may be any head key.
kind([Key-_|Members], Kind) :-
    (   head_key(Key, Found)
    ->  (   Found == adverb,
            kind(Members, Other)
        ->  Kind = Other
        ;   declared(key(Owner, Key, _)),
            Owner \== Found,
            head_key(Head, Owner),
            memberchk(Head-_, Members)
        ->  Kind = Owner
        ;   Kind = Found
        )
    ;   kind(Members, Kind)
    ).

node(Kind, Sort, Path, Stated, Tree) :-
    (   Sort == relative, Kind == clause,
        \+ memberchk(gap-_, Stated)
    ->  ( evident_gap(Stated, Gap) -> true ; complain([gap|Path], missing) ),
        Pairs = [gap-Gap|Stated]
    ;   memberchk(_-decimal(_, _), Stated)
    ->  exact_pairs(Stated, Pairs)
    ;   Pairs = Stated
    ),
    no_conflict(Kind, Pairs, Sort, Path),
    (   Kind == verbatim, \+ declared(node(verbatim, _))
    ->  verbatim_as_name(Sort, Pairs, Named),
        node(name, Sort, Path, Named, Tree)
    ;   memberchk(optional-_, Pairs)
    ->  selectchk(optional-_, Pairs, Rest),
        Tree = optional(node(Kind, Rest))
    ;   Tree = node(Kind, Pairs)
    ).

evident_gap(Pairs, Gap) :-
    (   open_prep(Pairs, _, [], _)
    ->  Gap = prep
    ;   member(Voice-Gap, [passive-object, recipient_passive-recipient]),
        get(voice, Pairs, Voice),
        \+ has(Gap, Pairs)
    ->  true
    ;   member(Gap, [subject, object]),
        \+ ( has(existential, Pairs), has(object, Pairs) ),
        ( get(Gap, Pairs, Filler) -> interrogative(Filler) ; true )
    ).

variants(Kind, Sort, Path, Pairs, Tree) :-
    (   select(Key-Choice, Pairs, Key-Value, Variant),
        ( Choice = varies(Place, Values) ; Key == noun, Choice = one_of(Place, Values) )
    ->  findall(Each,
                ( member(Value, Values),
                  (   Value == absent()
                  ->  selectchk(Key-_, Variant, Stated)
                  ;   Key-Value == relative-yes
                  ->  selectchk(Key-_, Variant, from_now-yes, Stated)
                  ;   Stated = Variant
                  ),
                  variants(Kind, Sort, Path, Stated, Each)
                ),
                Trees),
        Tree = one_of(Place, Trees)
    ;   node(Kind, Sort, Path, Pairs, Tree)
    ),
    !.

% What stands beside a one_of holds of each alternative.
with_pairs([], Tree, Tree) :-
    !.
with_pairs(Common, one_of(Path, Trees0), one_of(Path, Trees)) :-
    maplist(with_pairs(Common), Trees0, Trees).
with_pairs(Common, optional(Tree0), optional(Tree)) :-
    with_pairs(Common, Tree0, Tree).
with_pairs(Common, text(Text), node(name, [name-Text|Common])).
with_pairs(Common, node(Kind, Own), node(Kind, Pairs)) :-
    append(Own, Common, Pairs).

pairs([], _, _, _, _, [], _).
pairs([Key-Term|Members], Kind, Sort, Path, Scope, Pairs, Varies) :-
    (   ( key(Kind, Key, Listed) ; placed_key(Sort, Key, Listed) )
    ->  ( Listed == conjuncts -> conjunct_type(Sort, Type) ; Type = Listed )
    ;   complain(Path, unknown_key(Key, Kind, Sort))
    ),
    (   Term == null
    ->  Pairs = Rest
    ;   Term = {"one_of":Terms},
        \+ chooses_in_place(Type),
        Kind \== document, Kind \== forms, Kind \== one_of
    ->  alternatives(Terms, Type, [Key|Path], Scope, Values),
        Pairs = [Key-varies([Key|Path], Values)|Rest],
        Varies = true
    ;   value(Type, Term, [Key|Path], Scope, Value),
        (   ( Value == absent() ; Value == [] )
        ->  Pairs = Rest
        ;   Key == relative, Value == yes       % no relative clause
        ->  Pairs = [from_now-yes|Rest]
        ;   Pairs = [Key-Value|Rest],
            ( Key == noun, Value = one_of(_, _) -> Varies = true ; true )
        )
    ),
    pairs(Members, Kind, Sort, Path, Scope, Rest, Varies).

conjunct_type(verbs, list(a(verbs))) :- !.
conjunct_type(nouns, list(string)) :- !.
conjunct_type(relative, list(a(relative))) :- !.
conjunct_type(_, list(a(conjunct))).

chooses_in_place(a(_)).
chooses_in_place(word).
chooses_in_place(head(_)).

alternatives(Terms, Type, Path, Scope, Values) :-
    (   Terms = [_|_]
    ->  elements(Terms, 0, Type, [one_of|Path], Scope, Values)
    ;   complain([one_of|Path], expected(alternatives, Terms))
    ).

elements([], _, _, _, _, []).
elements([Term|Terms], Index, Type, Path, Scope, [Value|Values]) :-
    value(Type, Term, [Index|Path], Scope, Value),
    Next is Index + 1,
    elements(Terms, Next, Type, Path, Scope, Values).

value(Type, Term, Path, Scope, Value) :-
    (   typed(Type, Term, Path, Scope, Typed)
    ->  Value = Typed
    ;   complain(Path, expected(Type, Term))
    ).

typed(a(Sort), Term, Path, Scope, Tree) :-
    tree(Term, Sort, Path, Scope, Tree).
typed(head(Sort), Term, Path, Scope, Tree) :-
    tree(Term, Sort, Path, Scope, Tree).
typed(word, Term, Path, Scope, Word) :-
    (   string(Term)
    ->  text(Term, word, Path, Word)
    ;   Term = {"one_of":Terms},
        alternatives(Terms, word, Path, Scope, Words),
        Word = one_of(Path, Words)
    ).
typed(string, Term, Path, scope(Ids), Text) :-
    string(Term),
    ( names_entity(Path) -> Sort = id ; Sort = word ),
    text(Term, Sort, Path, Stated),
    (   Sort == id,
        \+ get_dict(Stated, Ids, _)
    ->  findall(Id, get_dict(Id, Ids, _), Known),
        raise(input, in(Path, unknown(entity, Stated, Known)))
    ;   Path = [det|_],
        values(det, Usual),
        in_any_case(Stated, Usual, Listed)
    ->  Text = Listed
    ;   Text = Stated
    ).
typed(enum(Values), Term, _, _, Value) :-
    (   string(Term)
    ->  atom_string(Stated, Term),
        in_any_case(Stated, Values, Value)
    ;   integer(Term),
        memberchk(Term, Values),
        Value = Term
    ).
typed(flag, Term, _, _, Value) :-
    memberchk(Term-Value, [true-yes, false-absent()]).
typed(boolean, Term, _, _, Value) :-
    memberchk(Term-Value, [true-yes, false-no]).
typed(number, Number, _, _, Number) :-
    number(Number).
typed(figure, Term, _, _, Number) :-
    ( number(Term) -> Number = Term ; parsed_value(decimal, Term, Number) ).
typed(count, Term, _, _, Number) :-
    ( integer(Term) -> Number = Term ; parsed_value(count, Term, Number) ).
typed(natural, Term, Path, Scope, Number) :-
    typed(count, Term, Path, Scope, Number),
    integer(Number),
    Number >= 0.
typed(date, Term, _, _, Date) :-
    parsed_value(date, Term, Date).
typed(time, Term, _, _, Time) :-
    parsed_value(time, Term, Time).
typed(duration, Term, _, _, Duration) :-
    parsed_value(duration, Term, Duration).
typed(fraction, Term, _, _, Fraction) :-
    parsed_value(fraction, Term, Fraction).
typed(currency, Term, _, _, Currency) :-
    parsed_value(currency, Term, Currency).
typed(markup, [Before, After], _, _, markup(Opening, Closing)) :-
    string(Before),
    string(After),
    atom_string(Opening, Before),
    atom_string(Closing, After).
typed(list(Type), Terms, Path, Scope, Values) :-
    is_list(Terms),
    elements(Terms, 0, Type, Path, Scope, Values).
typed(record(Kind), Term, Path, Scope, Pairs) :-
    object_pairs(Term, Members),
    pairs(Members, Kind, none, Path, Scope, Pairs, _).
typed(map(Type), Term, Path, Scope, Pairs) :-
    object_pairs(Term, Members),
    maplist(entry(Type, Path, Scope), Members, Pairs).

in_any_case(Stated, Listed, Value) :-
    (   memberchk(Stated, Listed)
    ->  Value = Stated
    ;   ( downcase_atom(Stated, Value) ; upcase_atom(Stated, Value) ),
        memberchk(Value, Listed)
    ->  true
    ).

names_entity([ref|_]).
names_entity([_, one_of, ref|_]).

entry(Type, Path, Scope, Key-Term, Key-Value) :-
    value(Type, Term, [Key|Path], Scope, Value).
