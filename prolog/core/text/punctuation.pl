:- module(redraft_punctuation, [identifier/1, link/1, announces/1, inside_quotes/2]).
:- use_module(library(lists), [append/3, last/2, member/2]).

/** <module> The rarer questions of orthography.pl: identifiers, colons and nested quotations

For example, "config.yaml" is an identifier, so a sentence that starts with it gets no capital.
*/

%!  identifier(+Text:string) is semidet.
%
%   The first word of Text is an address, a file name or code, which a capital would change.

identifier(Text) :-
    split_string(Text, " ", ".,;:!?", [Word|_]),
    (   member(Sign, ["@", "_", ":", "\\", "=", "()"]),
        sub_string(Word, _, _, _, Sign)
    ;   split_string(Word, "/", "", [_, _, _|_])
    ;   split_string(Word, ".", "", Parts),                 % but not "e.g."
        Parts = [_, _|_],
        member(Part, Parts),
        \+ string_length(Part, 1)
    ;   numbered(Word)
    ),
    !.

% "web01", "node-07" and "us-east-1", but not "q3" or "mid-2024".
numbered(Word) :-
    split_string(Word, "-", "", Parts),
    (   member(Part, Parts),
        \+ digits(Part),
        split_string(Part, "0123456789", "", [Start, _|_]),
        Start \== "",
        \+ string_length(Word, 2)
    ;   last(Parts, Last),
        digits(Last),
        ( Parts = [_, _, _|_] ; sub_string(Last, 0, 1, _, "0") ; Parts = [Name, _], machine(Name) )
    ).

machine(Name) :-
    memberchk(Name, [ "api", "app", "db", "dev", "host", "node", "pod", "prod", "server", "sha",
                      "shard", "srv", "staging", "utf", "vm", "web", "worker" ]).

digits(Text) :-
    split_string(Text, "", "0123456789", [""]).

%!  link(+Text:string) is semidet.
%
%   Text is a web address and nothing else.

link(Text) :-
    \+ sub_string(Text, _, _, _, " "),
    ( sub_string(Text, _, _, _, "://") -> true ; sub_string(Text, 0, _, _, "www.") ).

%!  announces(+Text:string) is semidet.
%
%   The colon that ends Text points to what follows ("as follows:"), and is no part of a name.

announces(Text) :-
    split_string(Text, " ", ":", Words),
    last(Words, Word),
    (   memberchk(Word, ["below", "following", "follows", "here", "these", "this", "thus"])
    ->  true
    ;   Words = [_, _|_],
        split_string(Word, "", "abcdefghijklmnopqrstuvwxyz", [""]),
        \+ string_length(Word, 1)
    ).

%!  inside_quotes(+Tokens0, -Tokens) is det.
%
%   Tokens0 follow an opening double quotation mark. In Tokens, the quotations directly inside it
%   have single marks.

inside_quotes(Tokens0, Tokens) :-
    inside(Tokens0, 0, Tokens).

inside([], _, []).
inside([verbatim, Word|Tokens0], Depth, [verbatim, Word|Tokens]) :-
    !,
    inside(Tokens0, Depth, Tokens).
inside([Token0|Tokens0], Depth, [Token|Tokens]) :-
    (   Token0 = opening('"', Out)
    ->  ( Depth =:= 0 -> Token = opening('\'', Out) ; Token = Token0 ),
        Deeper is Depth + 1,
        inside(Tokens0, Deeper, Tokens)
    ;   Token0 = closing(Text, Out),
        atom_concat(Sign, '"', Text)
    ->  (   Depth =:= 1
        ->  atom_concat(Sign, '\'', Single),
            Token = closing(Single, Out)
        ;   Token = Token0
        ),
        ( succ(Outer, Depth) -> inside(Tokens0, Outer, Tokens) ; Tokens = Tokens0 )
    ;   (   Depth =:= 0, Token0 = word(Text, Out), single_quoted(Text, Single)
        ->  Token = word(Single, Out)
        ;   Token = Token0
        ),
        inside(Tokens0, Depth, Tokens)
    ).

% Only marks that pair up: the one in `27" screen` stands for inches.
single_quoted(Text, Single) :-
    split_string(Text, "\"", "", [Before|Parts]),
    length(Parts, Marks),
    Marks > 0,
    Marks mod 2 =:= 0,
    string_codes(Before, Codes),
    \+ ( append(_, [Code], Codes), between(0'0, 0'9, Code) ),
    atomic_list_concat([Before|Parts], '\'', Single).
