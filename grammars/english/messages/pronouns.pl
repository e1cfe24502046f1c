:- module(english_message_pronouns, [resolve_pronouns/4]).
:- use_module(function_words, [function_word/2]).
:- use_module(vocabulary).
:- use_module(readings, [slot_use/2]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> What the pronouns of a message stand for

Sentences and their links go in. One list of links comes out, in which a pronoun that stands for a
slot's noun group agrees with that slot, as do its verbs: in "{n} files failed. They are locked",
both "They" and "are".

The most salient earlier noun group of the same number wins, after Lappin and Leass, "An Algorithm
for Pronominal Anaphora Resolution". If that group holds no slot, the pronoun stays.
*/

%!  resolve_pronouns(+Sentences:list, +Marks:list(pair), +Analyses:list(list), -Links:list) is det.
%
%   A pronoun's link is agrees(At, pronoun(Sort), Number, Controller), where Sort is `thing`,
%   `person` or `unknown`. One person is still "they", with verbs of the category verb_of_they.
%   Marks pair a word's offset with `fixed`, or with the slot that the author named for it. Throws
%   unclear(At, Word, Slot) if a pronoun suits a count and another noun group about equally.

resolve_pronouns(Sentences, Marks, Analyses, Links) :-
    append(Analyses, All),
    findall(Pronoun,
            ( pronoun(Sentences, Pronoun), arg(1, Pronoun, At), \+ memberchk(At-fixed, Marks) ),
            Pronouns),
    (   Pronouns == []
    ->  Links = All
    ;   findall(Candidate, candidate(Sentences, Analyses, Candidate), Candidates),
        findall(Link, relative_link(Sentences, All, Link), Relatives),
        append(All, Relatives, Known),
        foldl(resolve(Sentences-Marks, Known, Candidates), Pronouns, [], Resolved),
        findall(agrees(At, pronoun(Sort), Number, Controller),
                member(resolved(At, _, Number, Controller, Sort), Resolved),
                Own),
        maplist(redirected(Resolved), All, Redirected),
        append(Own, Redirected, Links)
    ).

% In "{n} parcels are with a neighbor, who has them", "them" is not in the clause of "parcels", but in
% that of "neighbor".
relative_link(Sentences, Links, Link) :-
    member(sentence(_, Tokens), Sentences),
    member(word(At, Word, _), Tokens),
    memberchk(Word, [who, which]),
    findall(Place-Role, ( member(mention(head(Place, _, _), _, Role), Links), Place < At ), Earlier),
    max_member(Head-Nearest, Earlier),
    Nearest \== subject,
    (   Link = mention(head(At, Word, pronoun(subject)), any-none, subject)
    ;   Word == who, Link = relative(Head, At)
    ).

pronoun(Sentences, pronoun(At, Index, Word, Number, Use)) :-
    nth0(Index, Sentences, sentence(_, Tokens)),
    append(Before, [word(At, Word, _)|After], Tokens),
    third_person(Word, Number, Own),
    (   Own == owner,
        member(Between, [[], [_], [_, _]]),
        append(_, [word(_, and, _)|Between], Before)
    ->  Use = joined_owner                                  % "moved {n} page and its children"
    ;   Use = Own
    ),
    \+ ( Word == it, dummy(After) ),
    \+ ( Word == this, last(Before, word(_, Link, _)), memberchk(Link, [like, after, despite, do]) ),
    \+ ( Own \== owner, last(Before, word(_, of, _)) ).     % "one of it" is no English

third_person(they, plural, plain).
third_person(them, plural, plain).
third_person(their, plural, owner).
third_person(theirs, plural, plain).
third_person(themselves, plural, reflexive).
third_person(these, plural, plain).
third_person(those, plural, plain).
third_person(it, singular, plain).
third_person(its, singular, owner).
third_person(itself, singular, reflexive).
third_person(this, singular, pointing).

dummy([word(_, Word, _)|Tokens]) :-
    (   takes_dummy_it(Word)
    ->  true
    ;   memberchk(Word, [is, was, '\'s', be, will, may, might, can, could, would, not, now, also,
                         cannot, 'can\'t']),
        dummy(Tokens)
    ).

candidate(Sentences, Analyses, candidate(At, Index, Number, Controller, Sort, Role)) :-
    nth0(Index, Analyses, Links),
    member(mention(head(At, Noun, Shape), Own-Controller, Stated), Links),
    Shape \= pronoun(_),
    (   ( unit_noun(Noun), Stated \== subject ; in_brackets(At, Index, Sentences) )
    ->  Role = measure
    ;   Role = Stated
    ),
    (   Controller = value(At)
    ->  nth0(Index, Sentences, sentence(_, Tokens)),
        memberchk(slot(At, Name, _), Tokens),
        slot_sort(Name, Sort),
        ( slot_use(Name, several) -> Usual = plural ; Usual = singular )
    ;   Noun == '', Controller = count(_)                   % "{n} of the pages"
    ->  findall(Next-Whole,
                ( member(mention(head(Next, Whole, _), _, _), Links), Next > At ),
                Later),
        ( msort(Later, [_-Whole|_]) -> noun_sort(Whole, Sort) ; Sort = unknown ),
        Usual = plural
    ;   Controller = count(_)
    ->  nth0(Index, Sentences, sentence(_, Tokens)),
        counted_sort(Noun, At, Tokens, Sort),
        Usual = Own
    ;   noun_sort(Noun, Sort),
        Usual = Own
    ),
    (   Controller \== none, memberchk(agrees(_, verb, Written, Controller), Links)
    ->  Number = Written
    ;   Number = Usual
    ).

% A count that is an aside is seldom what the text goes on about.
in_brackets(At, Index, Sentences) :-
    nth0(Index, Sentences, sentence(_, Tokens)),
    append(_, [sign(Open, '(')|Inside], Tokens),
    Open < At,
    memberchk(sign(Close, ')'), Inside),
    At < Close,
    !.

noun_sort(Noun, Sort) :-
    ( person_noun(Noun) -> Sort = person ; Sort = thing ).

counted_sort(Noun, At, Tokens, Sort) :-
    (   also_thing(Noun), \+ memberchk(Noun, [guest, member, user]),
        append(_, [word(_, Be, _), word(Place, Verb, _)|_], Tokens),
        Place > At, memberchk(Be, [be, been, not, was, were]), handling_verb(Verb)
    ->  Sort = thing
    ;   known_person(Noun) -> Sort = person
    ;   Sort = thing
    ).

slot_sort(Name, Sort) :-
    split_string(Name, "._", "", Parts),
    last(Parts, Last),
    atom_string(Word, Last),
    (   ( Stem = Word ; atom_concat(Stem, s, Word) ), person_noun(Stem)
    ->  Sort = person
    ;   ( atom_length(Word, 1) ; memberchk(Word, [name, names, people, who, list]) )
    ->  Sort = unknown
    ;   Sort = thing
    ).

resolve(Sentences-Marks, Links, Candidates, Pronoun, Resolved0, Resolved) :-
    Pronoun = pronoun(At, Index, Word, Number, Use),
    (   memberchk(At-Name, Marks)
    ->  (   member(candidate(_, _, _, Controller, _, _), Candidates),
            slot_name(Sentences, Controller, Name)
        ->  Resolved = [resolved(At, Index, Number, Controller, thing)|Resolved0]
        ;   Resolved = Resolved0
        )
    ;   memberchk(stands_for(At, Controller), Links)
    ->  Resolved = [resolved(At, Index, Number, Controller, thing)|Resolved0]
    ;   (   memberchk(Use, [owner, joined_owner])
        ->  Role = owner
        ;   memberchk(mention(head(At, Word, _), _, Role), Links),
            % As a subject, "this" points at all that was said.
            \+ ( Use == pointing, Role == subject )
        ),
        findall(Score-Candidate,
                ( member(Candidate, Candidates),
                  \+ allowance(Candidate, Pronoun, Sentences, Links),
                  \+ described_by(Candidate, Pronoun, Sentences),
                  \+ instrument(Candidate, Pronoun, Sentences),
                  salience(Candidate, at(At, Index, Number, Use, Role), Links, Resolved0, Own),
                  ( displaced(Candidate, Candidates, At) -> Score is Own - 25 ; Score = Own )
                ),
                Scored),
        max_member(_-candidate(_, _, _, Controller, Sort, _), Scored)
    ->  (   (   Role == subject, rival(Pronoun, Controller, Sort, Candidates)
            ->  Doubted = Controller
            ;   people_between(Pronoun, Controller, Sort, Candidates)
            ->  Doubted = Controller
            ;   ( Word == it ; Word == its, owns_subject(At, Links) ),
                close_call(Scored, Role, Sentences, Links, Doubted)
            )
        ->  slot_name(Sentences, Doubted, Name),
            nth0(Index, Sentences, sentence(_, Tokens)),
            memberchk(word(At, _, Written), Tokens),
            throw(unclear(At, Written, Name))
        ;   Controller == none
        ->  Resolved = Resolved0
        ;   Resolved = [resolved(At, Index, Number, Controller, Sort)|Resolved0]
        )
    ;   Resolved = Resolved0
    ).

slot_name(Sentences, Controller, Name) :-
    compound(Controller),
    arg(1, Controller, At),
    member(sentence(_, Tokens), Sentences),
    memberchk(slot(At, Found, _), Tokens),
    !,
    Name = Found.

% In "{n} attempts to pass it" and "{n} day left before it ends", the pronoun is something else.
allowance(candidate(Place, Index, _, _, _, _), pronoun(At, Own, _, Number, _), Sentences, Links) :-
    memberchk(mention(head(Place, Noun, _), _, _), Links),
    ( allowance_noun(Noun) -> true ; unit_noun(Noun) ),
    nth0(Index, Sentences, sentence(_, Tokens)),
    append(_, [word(Place, _, _), word(_, Next, _)|After], Tokens),
    (   Number == singular
    ->  memberchk(Next, [to, left, remaining, remains, before, until, ago])
    ;   Own == Index, Next == to, After = [_, word(At, _, _)|_]
    ).

% Most things are singular, so "it" needs a clear lead to be taken for a count, or for another.
close_call(Scored, Its, Sentences, Links, count(Slot)) :-
    findall(Score-At, member(Score-candidate(_, _, _, count(At), _, _), Scored), Counts),
    max_member(Own-Slot, Counts),
    \+ ( member(Better-_, Scored), Better >= Own + 8 ),
    member(Score-candidate(Place, _, _, Other, _, Role), Scored),
    Other \== count(Slot),
    memberchk(mention(head(Place, _, Shape), _, _), Links),
    Shape \= bare(_),
    ( Shape == name -> Role == subject ; true ),
    (   Own - Score < 24
    ;   memberchk(repeats(Place, _, _, At), Links), Place > Slot, Role \== measure,
        memberchk(mention(_, _-count(Slot), subject), Links),
        \+ ( member(agrees(Verb, verb, _, count(Slot)), Links), Verb > Place ),
        (   Its == subject                      % {n} file was not put on the disk as it is full
        ;   member(sentence(_, Tokens), Sentences),         % {n} app needs this font. Remove it?
            memberchk(word(At, this, _), Tokens)
        )
    ),
    !.

owns_subject(At, Links) :-
    findall(Head-Role, ( member(mention(head(Head, _, _), _, Role), Links), Head > At ), Later),
    min_member(_-Nearest, Later),
    Nearest == subject.

% "has {n} file in it"
described_by(candidate(Place, Index, _, _, _, _), pronoun(At, Index, _, _, plain), Sentences) :-
    nth0(Index, Sentences, sentence(_, Tokens)),
    append(_, [word(Place, _, _), word(_, Link, _), word(At, _, _)|_], Tokens),
    function_word(Link, preposition),
    \+ function_word(Link, subordinator).
% "the {n} file it holds"
described_by(candidate(Place, Index, _, _, _, _), pronoun(At, Index, _, _, plain), Sentences) :-
    nth0(Index, Sentences, sentence(_, Tokens)),
    nextto(word(Place, _, _), word(At, Word, _), Tokens),
    memberchk(Word, [it, they]).

% "Use the search box to find it"
instrument(candidate(Place, Index, _, none, _, _), pronoun(At, Index, _, _, plain), Sentences) :-
    nth0(Index, Sentences, sentence(_, Tokens)),
    append(Before, [word(Place, _, _), word(_, to, _), _, word(At, _, _)|_], Tokens),
    memberchk(word(_, use, _), Before).

% A later subject of the same number has taken over.
displaced(candidate(Place, _, Number, _, _, subject), Candidates, At) :-
    member(candidate(Later, _, Number, _, _, subject), Candidates),
    Later > Place,
    Later < At,
    !.

% "The servers dropped {n} packets because they were busy": only knowledge of the world can tell.
rival(pronoun(At, Index, they, _, _), count(Slot), thing, Candidates) :-
    memberchk(candidate(Object, Index, _, count(Slot), _, object), Candidates),
    member(candidate(Place, Index, plural, none, _, subject), Candidates),
    Place < Object,
    Object < At,
    !.

% "Send {n} cards to friends on their birthdays", but "Send {n} files to users with their names".
people_between(pronoun(At, Index, _, plural, _), count(Slot), thing, Candidates) :-
    memberchk(candidate(Counted, Index, _, count(Slot), _, Role), Candidates),
    Role \== subject,
    member(candidate(Place, Index, plural, none, person, _), Candidates),
    Counted < Place,
    Place < At,
    !.

salience(candidate(Place, From, Own, Controller, Sort, Role), at(At, Index, Number, Use, Its),
         Links, Resolved, Score) :-
    Place < At,
    Index - From =< 3,
    (   Number == singular
    ->  Own \== plural, Fit = 0,
        memberchk(mention(head(Place, Noun, _), _, _), Links),
        ( Sort == person, ( Noun == '' ; person_noun(Noun) ) -> also_thing(Noun) ; true )
    ;   Own == plural -> Fit = 0
    ;   Own == any -> ( Controller == none -> Fit = -40 ; Fit = 0 )
    ;   Sort \== thing,                                     % "they" for one person
        ( memberchk(Use, [owner, joined_owner]) -> Fit = -5 ; Fit = -35 )
    ),
    (   Role == subject, From == Index, own_subject(Place, At, Links)
    ->  (   memberchk(Use-Bound, [reflexive-100, owner-20, joined_owner-0]) -> true
        ;   Its == subject, Bound = 0
        )
    ;   From == Index, Use \== plain,                       % customers who forgot their keys
        memberchk(relative(Place, Who), Links), Who < At, own_subject(Who, At, Links)
    ->  Bound = 60
    ;   Bound = 0
    ),
    memberchk(Role-Rank, [subject-30, object-20, joined-12, oblique-5, measure-0]),
    ( Controller = count(_), \+ ( Role == measure, Number == singular ) -> Topic = 22 ; Topic = 0 ),
    ( memberchk(resolved(_, _, Number, Controller, _), Resolved) -> Chain = 15 ; Chain = 0 ),
    % "has {n} item that is low in stock" dwells on the item.
    (   Role == object, Topic > 0, memberchk(agrees(_, verb, _, Controller), Links)
    ->  Told = 14
    ;   Told = 0
    ),
    Score is Fit + Bound + Rank + Topic + Chain + Told - 18 * (Index - From) - (At - Place) / 100.

% No other subject comes between the one at Place and the pronoun.
own_subject(Place, At, Links) :-
    \+ ( member(mention(head(Other, _, _), _, subject), Links), Other > Place, Other < At ).

redirected(Resolved, Link, Redirected) :-
    (   Link = agrees(At, Category, Number, pronoun(Place)),
        memberchk(resolved(Place, _, _, Controller, Sort), Resolved)
    ->  (   Category == verb, Sort \== thing, Number == plural
        ->  Redirected = agrees(At, verb_of_they, Number, Controller)
        ;   Redirected = agrees(At, Category, Number, Controller)
        )
    ;   Link = agrees(At, Category, Number, owned(Place)),
        memberchk(resolved(Place, _, _, count(Slot), _), Resolved)
    ->  Redirected = agrees(At, Category, Number, owned(Slot))
    ;   Redirected = Link
    ).
