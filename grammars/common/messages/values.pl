:- module(message_values, [use_said/5, value_key/3]).
:- use_module(redraft(core/errors)).
:- use_module(redraft(core/objects)).
:- use_module(saying).
:- autoload(python_formats, [python_formatted/3]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [member/2]).

/** <module> The value of each slot

The values and one use of a slot go in, and said(Name, Format, Kind, Value) comes out. With n as 1,
use("n", none) gives said("n", none, one, worded(['1'])).

saying.pl gives the last two. Kind is what words agree with, and Value is one of these, or a term
that the language's in_role/4 turns into one:

  - text(String), printed as it is, and marked(String, Mark) for one that may be clipped;
  - worded(Wordings) for a quantity, best first, and word(Text) for a pronoun;
  - list(Members), each a Link-Value with the signs and words that go before it;
  - phrase(Description), for the grammar;
  - `nothing`.
*/

%!  use_said(+Language, +Values:list(pair), +Style:list(pair), +Use, -Said) is det.

use_said(Language, Values, Style, use(Name, Format), said(Name, Format, Kind, Value)) :-
    value_key(Name, Format, Key),
    (   found(Key, Values, Json)
    ->  true
    ;   Format = format(python, Spec), found(Name, Values, Plain)
    ->  (   python_formatted(Spec, Plain, Json)
        ->  true
        ;   raise(input, 'only Python can apply the format "~w" here; give the text as the \c
                          value "~w"'-[Spec, Key])
        )
    ;   raise(input, 'there is no value for {~w}'-[Name])
    ),
    trimmed(Json, Format, Trimmed),
    (   ( Trimmed == null ; Trimmed == [] ; Trimmed == {} )
    ->  Kind = none, Value = nothing
    ;   Trimmed == ""
    ->  Kind = none, Value = text("")
    ;   ( Trimmed == true ; Trimmed == false )
    ->  raise(input, '{~w}: ~w has no wording; give a string, or None to drop a part'-[Name, Json])
    ;   catch(said(Language, Trimmed, Format, Style, Kind, Value),
              error(redraft(input, Detail), _),
              raise(input, in_slot(Name, Detail)))
    ).

%!  value_key(+Name, +Format, -Key:string) is det.
%
%   Python applies its own formats, and sends the text under a key such as "price:.2f".

value_key(Name, Format, Key) :-
    ( Format = format(python, Spec) -> atomics_to_string([Name, :, Spec], Key) ; Key = Name ).

found(Name, Values, Json) :-
    atom_string(Key, Name),
    (   memberchk(Key-Whole, Values)
    ->  Json = Whole
    ;   once(sub_string(Name, Before, 1, After, ".")),
        sub_atom(Name, 0, Before, _, First),
        sub_string(Name, _, After, 0, Rest),
        memberchk(First-Outer, Values),
        ( Outer == null -> Json = null ; object_pairs(Outer, Inner), found(Rest, Inner, Json) )
    ).

trimmed(Json, Format, Trimmed) :-
    (   string(Json), Format \= format(python, _)
    ->  trimmed_text(Json, Trimmed)
    ;   is_list(Json)
    ->  maplist(trimmed_member, Json, Members),
        exclude(blank, Members, Trimmed)
    ;   Trimmed = Json
    ).

trimmed_member(Json, Trimmed) :-
    trimmed(Json, none, Trimmed).

blank(Json) :-
    memberchk(Json, [null, "", []]).

% split_string/4 would also cut the text at a zero character.
trimmed_text(Text, Trimmed) :-
    (   sub_atom(Text, 0, 1, _, First), sub_atom(' \t\n\r', _, 1, _, First)
    ->  sub_string(Text, 1, _, 0, Rest), trimmed_text(Rest, Trimmed)
    ;   sub_atom(Text, _, 1, 0, Last), sub_atom(' \t\n\r', _, 1, _, Last)
    ->  sub_string(Text, 0, _, 1, Rest), trimmed_text(Rest, Trimmed)
    ;   Trimmed = Text
    ).

:- multifile redraft_errors:detail//1.

redraft_errors:detail(in_slot(Name, Detail)) -->
    [ '{~w}: '-[Name] ],
    ( { Detail = in([], Inner) } -> redraft_errors:detail(Inner) ; redraft_errors:detail(Detail) ).
