:- module(common_namesakes, [name_index/3, introduces/2, introduces_beyond/3, tells_apart/3]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(leaning).
:- use_module(referents).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).

/** <module> What an optional part does for the other phrases with its noun or name

A checked input goes in, and an index of its noun phrases comes out. With it, dropping.pl keeps the
"red" of "The red car hit the blue car", and the statement that brings in "a bug" before "the bug".
*/

%!  name_index(+Text, +Entities:list, -Names) is det.
%
%   Names has the noun phrases of the whole input under their nouns, and each entity under its id.

name_index(Text, Entities, Names) :-
    findall(Key-(Who-Phrase),
            ( member(Id-Tree, [[]-Text|Entities]),
              within(Tree, Phrase),
              ( wording(Tree, Own), Own == Phrase -> Who = Id ; Who = [] ),
              (   head_of(Phrase, Key)
              ;   Who \== [], Key = id(Who)
              ;   contrasted(Phrase), head_noun(Phrase, Noun), Key = contrasted(Noun)
              )
            ),
            Found),
    sort(Found, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Names).

head_of(Phrase, Key) :-
    (   head_noun(Phrase, Noun)
    ->  Key = Noun
    ;   ( Phrase = text(Name) ; Phrase = node(name, Pairs), get(name, Pairs, Name) )
    ->  lower_words(Name, Words),
        last(Words, Key)
    ).

namesake(Phrase, Names, Other) :-
    head_of(Phrase, Key),
    get_assoc(Key, Names, Others),
    member(Other, Others).

%!  introduces(+Part, +Names) is semidet.
%!  introduces_beyond(+Part, +Next, +Names) is semidet.
%
%   Another phrase needs Part to be understood, and for the second it stands outside Next:
%   "[We found a bug.] ... The bug (or the problem) is fixed", "[Ann Lee called.] ... Lee left".

introduces(Part, Names) :-
    introduced(Part, Names, _),
    !.

introduces_beyond(Part, Next, Names) :-
    introduced(Part, Names, Later),
    \+ ( within(Next, Own), Own =@= Later ),
    !.

introduced(Part, Names, Other) :-
    within(Part, Stated),
    (   Stated = node(ref, Ref)
    ->  get(ref, Ref, Id),
        get_assoc(id(Id), Names, [_-Phrase|_])
    ;   Id = [],
        Phrase = Stated
    ),
    (   % Entities that are alike are told apart by their turn: "a nurse", "a second nurse".
        Id \== [],
        namesake(Phrase, Names, Who-Other),
        \+ memberchk(Who, [[], Id]),
        all_words(Phrase, Words),
        all_words(Other, Words)
    ;   head_noun(Phrase, Noun),
        get_assoc(contrasted(Noun), Names, Others),
        \+ contrasted(Phrase),
        member(_-Other, Others)
    ;   Phrase = node(noun, Pairs),
        \+ definite(Phrase),
        once(( has(det, Pairs) ; has(count, Pairs) ; get(number, Pairs, plural) )),
        (   namesake(Phrase, Names, []-Other)
        ;   wider_noun(Phrase, Wider),
            get_assoc(Wider, Names, Others),
            member([]-Other, Others),
            all_words(Other, [_]),
            \+ ( within(Part, Own), Own =@= Other )
        ),
        Other = node(noun, _),
        definite(Other)
    ;   own_words(Phrase, [_, _|_]),
        \+ head_noun(Phrase, _),
        namesake(Phrase, Names, []-Other),
        \+ head_noun(Other, _),
        own_words(Other, [_])
    ).

contrasted(node(noun, Pairs)) :-
    (   has_word(contrasting_word, [det], Pairs)
    ;   get(ordinal, Pairs, Rank), Rank \== 1, \+ definite(node(noun, Pairs))
    ;   get(adjectives, Pairs, Adjectives),
        member(Adjective, Adjectives),
        own_words(Adjective, [Word]),
        contrasting_word(Word)
    ),
    !.

%!  tells_apart(+Part, +Host, +Names) is semidet.
%
%   "The [red] car hit the [blue] car"; "Acme[, our supplier,]" with the short form "the supplier".

tells_apart(Part, Host, Names) :-
    Host = node(Kind, Pairs),
    memberchk(Kind, [noun, name]),
    (   get(short, Pairs, Short),
        all_words(Short, Brief),
        all_words(Part, Words),
        own_words(Host, Own),
        member(Word, Brief),
        memberchk(Word, Words),
        \+ memberchk(Word, Own)
    ;   findall(Who, ( namesake(Host, Names, Who-Same), Same =@= Host ), Own),
        namesake(Host, Names, Who-Other),
        Other \=@= Host,
        ( Kind == name -> own_words(Host, Name), own_words(Other, Name) ; true ),
        % Two that are new need no telling apart: "a [red] car and a [blue] car".
        once(( definite(Host) ; definite(Other) ; Who \== [] ; Own \= [[]|_] )),
        all_words(Other, Theirs),
        \+ ( Who == [], definite(Other), Theirs = [_] )
    ),
    !.
