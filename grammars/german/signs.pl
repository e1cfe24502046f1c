:- module(german_signs, [hinge_word/3, closing_quote/3]).

/** <module> Punctuation that hangs on the words around it

Each predicate is an inflection, and may give a rule for core/text/orthography.pl. For example, a
"deshalb" that no clause has taken for its first word becomes "deshalb:".
*/

:- public announced/5, closed/6.

%!  hinge_word(+Lex, +Features, -Word) is det.

hinge_word(Lex, [Taken], Word) :-
    (   Taken == yes
    ->  Word = Lex
    ;   context_module(Module),
        Word = rule(Module:announced(Lex))
    ).

announced(Lex, Out, _, Tokens, [Token, capital|Tokens]) :-
    (   Lex == (',')
    ->  Token = sign(:, Out)
    ;   atom_concat(Lex, :, Label),
        Token = word(Label, Out)
    ).

%!  closing_quote(+Mark, +Features, -Word) is det.
%
%   A quoted sentence keeps its own stop inside the mark, and then the sentence around it has none.

closing_quote(Mark, [Stop], rule(Module:closed(Mark, Stop))) :-
    context_module(Module).

closed(Mark, Own, Out, _, Tokens0, [closing(Text, Out)|Tokens]) :-
    (   Tokens0 = [sign('.', Unsaid)|Tokens]
    ->  Unsaid = "",
        ( Own == [] -> Stop = '.' ; Stop = Own )
    ;   Tokens = Tokens0,
        ( Own == [] -> Stop = '' ; Stop = Own )
    ),
    atom_concat(Stop, Mark, Text).
