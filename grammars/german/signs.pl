:- module(german_signs, [hinge_word/3, opening_quote/3, closing_quote/3]).

/** <module> Punctuation that hangs on the words around it

Each predicate is an inflection, and may give a rule for core/text/orthography.pl. For example, a
"deshalb" that no clause has taken for its first word becomes "deshalb:".
*/

:- public announced/5, opened/5, closed/7.

%!  hinge_word(+Lex, +Features, -Word) is det.

hinge_word(Lex, [Taken], Word) :-
    (   Taken == yes
    ->  Word = Lex
    ;   context_module(Module),
        Word = rule(Module:announced(Lex))
    ).

announced(Lex, Out, _, Tokens0, [Token, capital|Tokens]) :-
    without_comma(Tokens0, Tokens),
    (   Lex == (',')
    ->  Token = sign(:, Out)
    ;   atom_concat(Lex, :, Label),
        Token = word(Label, Out)
    ).

without_comma(Tokens0, Tokens) :-
    (   Tokens0 = [sign(',', Out)|Later]
    ->  Out = "",
        without_comma(Later, Tokens)
    ;   Tokens = Tokens0
    ).

%!  opening_quote(+Mark, +Features, -Word) is det.
%!  closing_quote(+Mark, +Features, -Word) is det.
%
%   A quoted sentence keeps its own stop inside the mark, and then the sentence around it has none.

opening_quote(Mark, [], rule(Module:opened(Mark))) :-
    context_module(Module).

closing_quote(Mark, [Form, Stop], rule(Module:closed(Mark, Form, Stop))) :-
    context_module(Module).

opened(Mark, Out, _, Tokens, [opening(Mark, Out)|Tokens]).

closed(Mark, Form, Own, Out, _, Tokens, [closing(Text, Out)|Tokens]) :-
    (   Own \== []
    ->  Stop = Own
    ;   Form == sentence, Tokens = [sign('.', _)|_]
    ->  Stop = '.'
    ;   Stop = ''
    ),
    atom_concat(Stop, Mark, Text).
