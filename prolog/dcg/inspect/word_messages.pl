:- module(dcg_word_messages, []).
:- use_module(library(lists), [member/2]).
:- use_module('../../core/errors', []).
:- use_module('../../core/text/enumeration').
:- use_module('../../core/text/lookalikes', [lookalike/2]).
:- use_module('../../core/text/spelling', [suggestion//3]).

/** <module> The wording for words that a grammar does not have

The detail dcg_unknown_words([chses], Known) goes in, and message lines come out:
`the word "chses" is not in the grammar; did you mean "chases"?`
*/

redraft_errors:detail(dcg_unknown_words(Unknown, Known)) -->
    (   { Unknown = [Word] }
    ->  [ 'the word "~w" is not in the grammar'-[Word] ],
        suggestion(Word, Known, lookalike)
    ;   { findall(Quoted, ( member(Word, Unknown), format(atom(Quoted), '"~w"', [Word]) ), All),
          ( length(All, Count), Count > 8 -> Style = first(8) ; Style = and )
        },
        [ 'the words ' ],
        listed(All, Style),
        [ ' are not in the grammar' ]
    ).
