:- module(message_templates, [analysed_message/3, template_facts/2]).
:- use_module(formats, [format_yields/2]).
:- use_module(sentences).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> Messages that have been analysed

A language and a message go in, and template(Blocks, Slots) comes out, from memory if the message is
a recent one. Slots has each use(Name, Format) once: "{n} left" has [use("n", none)].

A language is a module that defines these, as english/messages/message.pl does:

  - message_template(+Text, -Pieces), with the pieces of template.pl;
  - abbreviation(+Word), for sentences.pl;
  - what saying.pl lists, and contractions/2, for description.pl;
  - in_role(+Role, +Value, -Feature, -Placed), which declines a value for its place in a sentence.
    Feature is the `role` of a meaning's description;
  - leaning_word/4, for typesetting.pl.
*/

:- dynamic remembered/4.                % Hash, Language, Text, Template

most_remembered(2000).

%!  analysed_message(+Language, +Text:string, -Template) is det.

analysed_message(Language, Text, Template) :-
    term_hash(Text, Hash),
    (   remembered(Hash, Language, Text, Known)
    ->  Template = Known
    ;   Language:message_template(Text, Pieces),
        message_blocks(Pieces, Language:abbreviation, Blocks),
        uses(Blocks, Uses),
        Template = template(Blocks, Uses),
        with_mutex(message_templates, remember(remembered(Hash, Language, Text, Template)))
    ).

remember(Fact) :-
    most_remembered(Most),
    (   predicate_property(remembered(_, _, _, _), number_of_clauses(Count)),
        Count >= Most
    ->  once(retract(remembered(_, _, _, _)))
    ;   true
    ),
    assertz(Fact).

% A name's kind is that of its first use that can count or name something, so those come first. A
% word may also agree with a value that is never printed so.
uses(Blocks, Uses) :-
    findall(use(Name, Format), piece(Blocks, slot(Name, Format, _)), Printed),
    include(governs, Printed, Governing),
    findall(use(Name, none),
            ( piece(Blocks, agree(Name, _, _)), \+ memberchk(use(Name, _), Governing) ),
            Unprinted),
    append([Governing, Unprinted, Printed], All),
    list_to_set(All, Uses).

governs(use(_, Format)) :-
    format_yields(Format, Yields),
    memberchk(Yields, [any, number, name]).

piece(Pieces, Piece) :-
    member(Outer, Pieces),
    ( Piece = Outer ; inner(Outer, Inner), piece(Inner, Piece) ).

inner(sentence(Pieces), Pieces).
inner(optional(_, _, Pieces), Pieces).
inner(either(_, Wordings), Pieces) :- member(Pieces, Wordings).
inner(agree(_, _, Else), [Else]).
inner(when(_, _, Then, Else), [Then, Else]).

%!  template_facts(+Template, -Slots:list) is det.
%
%   Slots is JSON: [Name, Format, Argument, Counts, Heard] for each use. Counts says that a word
%   agrees with it as a number, and Heard that a word before it may depend on how it starts. For
%   `true`, a language may put a Python pattern of the starts that settle that word.

template_facts(template(Blocks, Uses), Slots) :-
    phrase(heard(Blocks, false, _), Heard),
    maplist(use_facts(Blocks, Heard), Uses, Slots).

use_facts(Blocks, Heard, use(Name, Format), [Name, Kind, Argument, Counts, IsHeard]) :-
    ( Format = format(Atom, Argument) -> atom_string(Atom, Kind) ; Kind = "", Argument = "" ),
    (   piece(Blocks, agree(Name, Forms, _)),
        memberchk(many-Many, Forms), \+ memberchk(one-Many, Forms)
    ->  Counts = true
    ;   Counts = false
    ),
    ( memberchk(Name, Heard) -> IsHeard = true ; IsHeard = false ).

% The two flags say whether a word may be waiting for the next, before and after the pieces.
heard([], Waiting, Waiting) --> [].
heard([Piece|Pieces], Waiting0, Waiting) -->
    (   { Piece = slot(Name, _, _) }
    ->  ( { Waiting0 == true } -> [Name] ; [] ),
        { Waiting1 = Waiting0 }
    ;   { piece([Piece], leaning(next, _)), \+ holds_pieces(Piece) }
    ->  { Waiting1 = true }
    ;   { holds_pieces(Piece) }
    ->  { findall(Inner, inner(Piece, Inner), Wordings) },
        heard_in_any(Wordings, Waiting0, Waiting0, Waiting1)
    ;   { string(Piece), has_word(Piece) -> Waiting1 = false ; Waiting1 = Waiting0 }
    ),
    heard(Pieces, Waiting1, Waiting).

holds_pieces(sentence(_)).
holds_pieces(optional(_, _, _)).
holds_pieces(either(_, _)).

heard_in_any([], _, Waiting, Waiting) --> [].
heard_in_any([Pieces|Wordings], Before, Waiting0, Waiting) -->
    heard(Pieces, Before, After),
    { After == true -> Waiting1 = true ; Waiting1 = Waiting0 },
    heard_in_any(Wordings, Before, Waiting1, Waiting).

% The letters of a tag are not heard.
has_word(Text) :-
    \+ sub_string(Text, _, _, _, ">"),
    \+ sub_string(Text, _, _, _, "<"),
    sub_atom(Text, _, 1, _, Char),
    char_type(Char, alnum),
    !.
