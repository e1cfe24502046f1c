:- module(english_message_contractions, [contractions/2]).
:- use_module(readings, [token_readings/2]).
:- use_module(library(lists)).

/** <module> The contractions that an author's text allows

Text goes in, and its stretches come out. "It has not left" gives
["It ", "has not"-"hasn't", " left"]. Nothing is contracted in text that quotes something.
*/

%!  contractions(+Text:string, -Stretches:list) is semidet.
%
%   A stretch is a string, or Full-Short. Fails if there is nothing to contract.

contractions(Text, Stretches) :-
    split_string(Text, "\"`\x201C\\x201D\\0\", "", [_]),
    split_string(Text, " ", "", Words),
    stretches(Words, start, Found),
    memberchk(_-_, Found),
    joined(Found, Stretches).

stretches([], _, []).
stretches([Word|Words], Before, [Stretch|Stretches]) :-
    (   contracted([Word|Words], Before, Full, Short, Rest, Signs)
    ->  Stretch = Full-Short,
        Stretches = [Signs|Later],
        Last = Signs
    ;   Stretch = Word, Rest = Words, Stretches = Later, Last = Word
    ),
    ( Rest == [] -> Later = [] ; Later = [" "|More], stretches(Rest, Last, More) ).

joined([], []).
joined([Stretch|Stretches], Joined) :-
    joined(Stretches, Later),
    (   Stretch == "" -> Joined = Later
    ;   string(Stretch), Later = [Next|Rest], string(Next)
    ->  string_concat(Stretch, Next, Both), Joined = [Both|Rest]
    ;   Joined = [Stretch|Later]
    ).

contracted([Word|Rest], _, Word, Short, Rest, "") :-
    memberchk(Word-Short, ["cannot"-"can't", "Cannot"-"Can't"]).
contracted([Verb, Not|Rest], _, Full, Short, Rest, Signs) :-
    string_concat("not", Signs, Not),
    split_string(Signs, "", ".,;:!?)", [""]),
    negated(Verb, Short),
    % "is not only" and "is not to" stress or move the "not".
    \+ ( Rest = [Next|_], memberchk(Next, ["only", "just", "to", "merely"]) ),
    string_concat(Verb, " not", Full).
contracted([Subject, Verb, Next|Rest], Before, Full, Short, [Next|Rest], "") :-
    memberchk(Verb-Ending, ["is"-"'s", "are"-"'re", "am"-"'m", "will"-"'ll", "have"-"'ve",
                            "has"-"'s"]),
    string_lower(Subject, Lower),
    memberchk(Lower, ["i", "you", "he", "she", "it", "we", "they", "there"]),
    \+ ( Lower == "there", memberchk(Verb, ["are", "have", "will"]) ),
    opens_clause(Subject, Lower, Before),
    followed(Verb, Next),
    atomics_to_string([Subject, " ", Verb], Full),
    string_concat(Subject, Ending, Short).

negated(Verb, Short) :-
    (   memberchk(Verb-Own, ["will"-"won't", "Will"-"Won't"])
    ->  Short = Own
    ;   memberchk(Verb, ["is", "are", "was", "were", "has", "have", "had", "do", "does", "did",
                         "could", "would", "should", "Do", "Does", "Did", "Could", "Is", "Was"]),
        string_concat(Verb, "n't", Short)
    ).

% In "the owner of it is" and "all of you are", the pronoun is not the subject.
opens_clause(Subject, Lower, Before) :-
    (   Subject \== Lower, Subject \== "I" -> \+ string_upper(Subject, Subject)
    ;   memberchk(Lower, ["i", "he", "she", "we", "they"]) -> \+ memberchk(Before, ["and", "or"])
    ;   Before == start -> true
    ;   sub_atom(Before, _, 1, 0, Sign), memberchk(Sign, [',', ;, :]) -> true
    ;   string_lower(Before, Word),
        memberchk(Word, ["because", "but", "if", "so", "that", "when", "while"])
    ).

% A verb that ends its clause is stressed: "where it is now". And "it has expired" must not come to
% read as "it is expired", nor "we have mail" become "we've mail".
followed(Verb, Next) :-
    split_string(Next, "", ".,;:!?", [Bare]),
    atom_string(Word, Bare),
    Word \== '',
    (   Verb == "has"
    ->  Word == been
    ;   token_readings(word(0, Word, Word), w(_, _, Readings)),
        (   Verb == "have"
        ->  ( Word == been -> true ; memberchk(verb(participle, _)-_, Readings) )
        ;   memberchk(Word, [a, an, the, your, no, be, being])
        ->  true
        ;   \+ memberchk(Word, [not, now, today, too, and, or, but, as, so, than, because]),
            member(Reading-_, Readings),
            ( Reading = verb(_, _) ; Reading == adjective )
        ->  true
        )
    ).
