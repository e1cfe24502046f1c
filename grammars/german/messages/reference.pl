:- encoding(utf8).
:- module(german_message_reference, [resolved/4]).
:- use_module(vocabulary, [said_of_reader/1, unit_noun/1, verb_class/2]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> What pronouns stand for

The links of each sentence go in, and all come out together, with refers(At, Id) for each pronoun,
possessive or repeated noun that stands for the counted phrase Id. In "{n} Kommentare warten.
Bitte prüfen Sie sie", that is the second "sie".
*/

%!  resolved(+Sentences:list, +Marks:list(pair), +Analyses:list(list), -Links:list) is det.
%
%   Links also has marked(At) for each word that the author has settled, and joined(At) for each
%   slot after "und".
%   Throws unclear(At, Word, Slot) for a pronoun that could as well stand for something else.

resolved(Sentences, Marks, Analyses, Links) :-
    findall(marked(At), member(At-_, Marks), Marked),
    findall(Token, ( member(sentence(_, Own), Sentences), member(Token, Own) ), Tokens),
    findall(joined(At), nextto(word(_, und, _), slot(At, _, _), Tokens), Joined),
    append([Marked, Joined|Analyses], Parsed),
    findall(At-Use, anaphor(Parsed, Tokens, At, Use), Found),
    keysort(Found, Anaphors),
    foldl(with_reference(message(Sentences, Tokens, Marks)), Anaphors, Parsed, Links).

anaphor(Links, Tokens, At, Use) :-
    member(group(Id, Head, Agreement, Case, Parts), Links),
    (   Head = pronoun(Kind),
        memberchk(Kind, [personal, demonstrative]),
        At = Id,
        memberchk(word(At, Word, Written), Tokens),
        (   Written == 'Sie' -> Use = polite_or(Agreement)
        ;   Word == es -> ( Case == accusative -> Use = pronoun([neuter]) ; Use = empty_or(neuter) )
        ;   memberchk(Word, [sie, diese]), \+ memberchk(subject(Id, _, _), Links)
        ->  Use = pronoun([plural, feminine])
        ;   Word == ihm -> Use = pronoun([masculine, neuter])
        ;   Use = pronoun([Agreement])
        )
    ;   member(At-determiner(Base), Parts),
        memberchk(word(At, Word, Word), Tokens),
        memberchk(Base-Owners, [ihr-[plural, feminine], sein-[masculine, neuter]]),
        Use = owner(Owners)
    ;   member(At-their, Parts),
        memberchk(word(At, Word, _), Tokens),
        ( Word == deren -> Use = nearest([plural, feminine]) ; Use = nearest([masculine, neuter]) )
    ;   Head = noun([Lemma-_|_]),
        \+ unit_noun(Lemma),
        \+ memberchk(_-count, Parts),
        memberchk(_-determiner(Base), Parts),
        ( Base == dieser ; Base == der, Parts = [_, _], \+ restricted(Id, Links, Tokens) ),
        At = Id,
        Use = repeated(Lemma, Agreement)
    ).

% "die Dateien im Papierkorb" are other files.
restricted(Id, Links, Tokens) :-
    (   memberchk(refers(_, Id), Links)
    ;   nextto(word(Id, _, _), Next, Tokens),
        \+ ( Next = word(At, _, _), memberchk(subject(_, verb(At, _, _, _), _), Links) ),
        \+ ( Next = word(_, Word, _), memberchk(Word, [wirklich, jetzt, nicht, löschen]) )
    ).

with_reference(Message, At-Use, Links0, Links) :-
    Message = message(_, Tokens, Marks),
    (   memberchk(At-Mark, Marks)
    ->  (   member(slot(Slot, Mark, _), Tokens),
            member(group(Id, _, _, _, Parts), Links0),
            ( memberchk(Slot-count, Parts) ; Id == Slot )
        ->  Links = [refers(At, Id)|Links0]
        ;   Links = Links0
        )
    ;   antecedent(Use, At, Message, Links0, Id)
    ->  Links = [refers(At, Id)|Links0]
    ;   Links = Links0
    ).

antecedent(repeated(Lemma, Agreement), At, _, Links, Id) :-
    findall(Id-Parts,
            ( member(group(Id, noun([Lemma-_|_]), Agreement, _, Parts), Links),
              Id < At,
              \+ memberchk(refers(Id, _), Links)
            ),
            [Id-Parts]),
    memberchk(_-count, Parts).
% "{n} Ordner und deren Inhalt"
antecedent(nearest(Agreements), At, message(_, Tokens, _), Links, Id) :-
    findall(Noun,
            ( written_as(Links, Tokens, group(Noun, _, _, _, _), Agreement),
              Noun < At,
              memberchk(Agreement, Agreements)
            ),
            Nouns),
    max_member(Id, Nouns),
    counted(Links, Id).
antecedent(polite_or(Agreement), At, Message, Links, Id) :-
    memberchk(subject(At, verb(_, Verb, _, _), Main), Links),
    ( Agreement == plural -> reader_or_things(Verb, Main, Who) ; Who = things ),
    Who \== reader,
    antecedent(pronoun([Agreement]), At, Message, Links, Id),
    ( Who == things -> true ; doubt(At, Id, Message, Links) ).
% "weil es zu spät ist" may speak of nothing at all.
antecedent(empty_or(Agreement), At, Message, Links, Id) :-
    memberchk(subject(At, verb(_, Verb, _, _), _), Links),
    \+ memberchk(Verb, [geben, handeln, tun]),
    antecedent(pronoun([Agreement]), At, Message, Links, Id),
    memberchk(group(Id, _, Agreement, _, _), Links),
    doubt(At, Id, Message, Links).
antecedent(Use, At, Message, Links, Id) :-
    Use =.. [Kind, Agreements],
    memberchk(Kind, [pronoun, owner]),
    findall(Score-Noun, candidate(Kind, Agreements, At, Message, Links, Noun, Score), All),
    sort(1, @>=, All, [Best-Likeliest|Others]),
    (   member(Score-Rival, Others),
        Best - Score < 8,
        include(counted(Links), [Likeliest, Rival], [Counted|_])
    ->  \+ alike_in_both(Kind, At, Counted, Links),
        doubt(At, Counted, Message, Links)
    ;   counted(Links, Likeliest),
        Id = Likeliest
    ).

% "sie" and "ihr" serve one feminine as well as many.
alike_in_both(Kind, At, Id, Links) :-
    memberchk(group(Id, noun([_-feminine]), _, _, _), Links),
    (   Kind == owner
    ->  true
    ;   \+ memberchk(subject(At, _, _), Links),
        \+ memberchk(group(At, _, _, dative, _), Links)
    ).

counted(Links, Id) :-
    memberchk(group(Id, _, _, _, Parts), Links),
    memberchk(_-count, Parts).

doubt(At, Id, message(_, Tokens, _), Links) :-
    memberchk(group(Id, _, _, _, Parts), Links),
    memberchk(Slot-count, Parts),
    memberchk(slot(Slot, Name, _), Tokens),
    memberchk(word(At, _, Word), Tokens),
    throw(unclear(At, Word, Name)).

% At the start of a sentence, "Sie" is the reader or the things just counted.
reader_or_things(Verb, Main, Who) :-
    (   ( Main = passive(Done) ; Main = participle(Done), Verb \== haben )
    ->  ( said_of_reader(Done) -> Who = reader ; Who = things )
    ;   ( Main = simple(Done) ; Main = infinitive(Done) ; Main == none, Done = Verb )
    ->  (   memberchk(Done, [enthalten, liegen, ablaufen, verfallen, belegen, stammen, gelten])
        ->  Who = things
        ;   ( memberchk(Done, [befinden, benötigen]) ; verb_class(Done, intransitive) )
        ->  Who = either
        ;   Who = reader
        )
    ;   Who = reader
    ).

candidate(Kind, Agreements, At, message(Sentences, Tokens, _), Links, Id, Score) :-
    written_as(Links, Tokens, group(Id, noun(Senses), _, Case, Parts), Agreement),
    Id < At,
    nth0(Rarity, Agreements, Agreement),
    \+ memberchk(refers(Id, _), Links),
    \+ ( Senses = [Lemma-_|_], unit_noun(Lemma) ),
    sentence_of(At, Sentences, Here),
    sentence_of(Id, Sentences, There),
    Here - There =< 2,
    (   memberchk(subject(Id, _, _), Links)
    ->  ( Kind == pronoun, own_subject(Id, At, Here, There, Links) -> Rank = 0 ; Rank = 20 )
    ;   memberchk(Case, [nominative, accusative]) -> Rank = 14
    ;   Rank = 4
    ),
    ( memberchk(_-count, Parts) -> Topic = 12 ; Topic = 0 ),
    Score is Rank + Topic - 15 * (Here - There) - 3 * Rarity.

written_as(Links, Tokens, Group, Agreement) :-
    Group = group(Id, noun(Senses), Parsed, _, Parts),
    member(Group, Links),
    (   Agreement = Parsed
    ;   Parsed-Parts = plural-[_-count, _-noun],        % "{n} Fehler" may have been meant as one
        memberchk(word(Id, _, Word), Tokens),
        Senses = [Word-Agreement],
        \+ memberchk(subject(Id, _, _), Links)
    ).

% An object that stood for its own subject would be "sich".
own_subject(Id, At, Sentence, Sentence, Links) :-
    \+ memberchk(subject(At, _, _), Links),
    \+ ( member(subject(Other, _, _), Links), Other \== Id, Other @> Id ).

sentence_of(At, Sentences, Index) :-
    nth0(Index, Sentences, sentence(_, Tokens)),
    memberchk(word(At, _, _), Tokens),
    !.
