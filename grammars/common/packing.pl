:- module(common_packing, [packed/2]).
:- use_module(library(apply), [foldl/4]).

/** <module> A term as an atom, so that it can be the value of a feature

passive([verb-text(see)]) goes in, and 'passive([verb-text(see)])' comes out, or the reverse.
*/

%!  packed(?Term, ?Atom) is det.

packed(Term, Atom) :-
    (   nonvar(Atom)
    ->  catch(term_to_atom(Term, Atom), error(syntax_error(bidi_override(_)), _),
              with_escapes(Term, Atom))
    ;   term_to_atom(Term, Atom)
    ).

% Prolog 10 writes the marks of writing direction as they are, yet reads them only as escapes.
with_escapes(Term, Atom) :-
    foldl(escaped, [0x202a, 0x202b, 0x202c, 0x202d, 0x202e, 0x2066, 0x2067, 0x2068, 0x2069],
          Atom, Escaped),
    term_to_atom(Term, Escaped).

escaped(Code, Atom, Escaped) :-
    char_code(Mark, Code),
    format(atom(Escape), "\\u~16r", [Code]),
    atomic_list_concat(Pieces, Mark, Atom),
    atomic_list_concat(Pieces, Escape, Escaped).
