:- encoding(utf8).
:- module(english_message_forms, [link_forms/5, marked_forms/4, paradigm/6]).
:- use_module(redraft(morphology/english), [indefinite_article/2]).
:- use_module(function_words, [number_pair/3]).
:- use_module(readings, [other_number/4, token_readings/2]).
:- use_module(vocabulary, [word_classes/2]).
:- use_module(library(lists)).

/** <module> The forms of a word that agrees

A link and the message's tokens go in, and the word's form for each kind of value comes out. The
link of "Files" to a count gives [one-"File", many-"Files"].

A number is `one` or `many`. Other values are `plural`, `masculine`, `feminine`, `neuter` or, if
their gender is unknown, `singular`.
*/

%!  link_forms(+Link, +Kinds:list, +Tokens:list, +Links:list, -Change) is nondet.
%
%   Change is forms(At, Length, Forms), for each stretch of text that Link can change.

link_forms(agrees(At, Category, Number, Controller), Kinds, Tokens, Links,
           forms(Place, Length, Forms)) :-
    from(At, Tokens, Here),
    (   Category = pronoun(Sort)
    ->  Here = [word(Place, Word, Written)|_],
        ( memberchk(mention(head(At, _, _), _, subject), Links) -> Role = subject ; Role = object ),
        Rule = pronoun(Sort, Word, Role)
    ;   stretch(Category, Number, Here, Tokens, Place, Written, Rule)
    ),
    findall(Kind-Form,
            ( member(Kind, Kinds), kind_form(Rule, Controller, Number, Written, Kind, Form) ),
            Forms),
    atom_string(Written, Same),
    \+ forall(member(_-Form, Forms), Form == Same),
    atom_length(Written, Length).

from(At, Tokens, [word(At, Lower, Written)|After]) :-
    once(append(_, [word(At, Lower, Written)|After], Tokens)).

%   stretch(+Category, +Number, +Here, +Tokens, -At, -Written, -Rule) is nondet.
%
%   Rule is other(Use, Form) with the form in the other number.

stretch(genitive, Number, [word(At, Mark, Written)|_], Tokens, At, Written, other(noun, Other)) :-
    once(append(_, [word(_, Noun, _), word(At, _, _)|_], Tokens)),
    other_number(noun, Number, Noun, Changed),
    sub_atom(Written, 0, 1, _, Apostrophe),
    (   Number == singular, sub_atom(Changed, _, 1, 0, s)
    ->  Other = Apostrophe
    ;   Mark == '\'',
        atom_concat(Apostrophe, s, Other)
    ).
stretch(predicate(Shape), Number, [word(Head, Noun, Spelled)|_], Tokens, At, Written,
        other(noun, Other)) :-
    inflected(noun, Number, Noun, Spelled, Changed),
    (   Shape = bare(First)
    ->  memberchk(word(First, _, Opening), Tokens),
        (   First == Head
        ->  At = Head, Written = Spelled, with_article(Changed, Other)
        ;   At = First, Written = Opening, with_article(Opening, Other)
        ;   First \== Head, At = Head, Written = Spelled, Other = Changed
        )
    ;   At = Head, Written = Spelled, Other = Changed
    ;   Shape = indefinite(At),
        memberchk(word(At, _, Article), Tokens),
        atom_concat(Article, ' ', Written),
        Other = ''
    ).
stretch(Category, Number, [word(At, Word, Written)|After], Tokens, At, Written,
        other(Category, Other)) :-
    ( Category == verb_of_they -> Class = verb ; atom(Category), Class = Category ),
    (   Class == verb, sub_atom(Word, 0, 1, _, '\'')
    ->  once(append(_, [Host, word(At, _, _)|_], Tokens)),
        contracted(Word, Written, Host, After, Other)
    ;   inflected(Class, Number, Word, Written, Other)
    ).

with_article(Word, Both) :-
    indefinite_article(Word, Article),
    atomic_list_concat([Article, Word], ' ', Both).

% "it's" gives "they're" or "they've", but "there's" gives "there are".
contracted(Word, Written, Host, After, Other) :-
    sub_atom(Written, 0, 1, _, Apostrophe),
    (   Word \== '\'s'
    ->  atom_concat(Apostrophe, s, Other)
    ;   ( perfect(After) -> Short = ve, Full = ' have' ; Short = re, Full = ' are' ),
        (   ( Host = word(_, it, _) ; Host = slot(_, _, pronoun(_)) )
        ->  atom_concat(Apostrophe, Short, Other)
        ;   Other = Full
        )
    ).

perfect([word(At, Word, Written)|After]) :-
    token_readings(word(At, Word, Written), w(_, _, Readings)),
    (   memberchk(adverb-0, Readings)
    ->  perfect(After)
    ;   memberchk(Word, [been, got, had, arrived, become, expired, failed, joined, left])
    ->  true
    ;   memberchk(verb(participle, _)-_, Readings),
        After = [Object|_],
        ( Object = word(_, Next, _) -> memberchk(Next, [a, an, the, you, your, it]) ; true )
    ).

inflected(Class, Number, Word, Written, Other) :-
    other_number(Class, Number, Word, Lower),
    as_written(Word, Written, Lower, Other).

% The letters that stay keep their case: "iPhones", "URLs". New ones follow a word in capitals.
as_written(Word, Written, Lower, Cased) :-
    atom_chars(Word, Old),
    atom_chars(Written, Shown),
    atom_chars(Lower, New),
    shared_start(Old, Shown, New, Kept, Added),
    atom_chars(Start, Kept),
    atom_chars(Plain, Added),
    (   sub_atom(Written, _, _, _, '’')
    ->  atomic_list_concat(Parts, '\'', Plain), atomic_list_concat(Parts, '’', Ending)
    ;   Ending = Plain
    ),
    (   upcase_atom(Written, Written), \+ ( Ending == s, acronym(Word) )
    ->  upcase_atom(Ending, End)
    ;   Kept == [], Shown = [Initial|_], \+ downcase_atom(Initial, Initial)
    ->  sub_atom(Ending, 0, 1, _, First),
        sub_atom(Ending, 1, _, 0, Rest),
        upcase_atom(First, Capital),
        atom_concat(Capital, Rest, End)
    ;   End = Ending
    ),
    atom_concat(Start, End, Cased).

acronym(Word) :-
    ( atom_length(Word, Length), Length < 3 -> true ; \+ word_classes(Word, _) ).

shared_start([Char|Old], [Shown|Rest], [Char|New], [Shown|Kept], Added) :-
    !,
    shared_start(Old, Rest, New, Kept, Added).
shared_start(_, _, Added, [], Added).

kind_form(other(Use, Other), Controller, Number, Written, Kind, Form) :-
    wanted_number(Use, Controller, Kind, Wanted),
    ( Wanted == Number -> atom_string(Written, Form) ; atom_string(Other, Form) ).
kind_form(pronoun(Sort, Word, Role), Controller, Number, Written, Kind, Form) :-
    wanted_number(noun, Controller, Kind, Wanted),
    pronoun_form(Word, Number, Role, Sort, Kind, Wanted, Lower),
    downcase_atom(Written, Word),
    as_written(Word, Written, Lower, Cased),
    atom_string(Cased, Form).

% A number that fills a name's place is a label: "404 is not valid".
wanted_number(Use, Controller, Kind, Number) :-
    (   Kind == many -> Controller \= value(_), Number = plural
    ;   Kind == plural -> Number = plural
    ;   memberchk(Kind, [one, singular]),
        ( Use == verb_of_they ; Use == verb, Controller = person(_) )
    ->  Number = plural
    ;   Number = singular
    ).

pronoun_form(Word, Number, Role, Sort, Kind, Wanted, Form) :-
    (   ( number_pair(determiner, Word, Other) ; number_pair(determiner, Other, Word) )
    ->  Sort == thing,
        ( Wanted == Number -> Form = Word ; Form = Other )
    ;   once(( paradigm(Case, Plural, Neuter, Masculine, Feminine, Person),
               ( Word == Plural ; Word == Neuter ),
               ( Word == it -> Case == Role ; true )
             )),
        (   Wanted == plural -> Form = Plural
        ;   Kind == masculine -> Form = Masculine
        ;   Kind == feminine -> Form = Feminine
        ;   ( Kind == neuter ; Sort == thing ; Number == singular ) -> Form = Neuter
        ;   Form = Person
        )
    ).

%!  paradigm(?Case, ?Plural, ?Neuter, ?Masculine, ?Feminine, ?AnyPerson) is nondet.

paradigm(subject, they, it, he, she, they).
paradigm(object, them, it, him, her, them).
paradigm(owner, their, its, his, her, their).
paradigm(owned, theirs, its, his, hers, theirs).
paradigm(reflexive, themselves, itself, himself, herself, themself).

%!  marked_forms(+At, +Links:list, +Tokens:list, -Forms:list(pair)) is semidet.
%
%   The forms of the word at At, which the author marked. The parse tells only what class it has.

marked_forms(At, Links, Tokens, Forms) :-
    memberchk(word(At, Word, Written), Tokens),
    token_readings(word(At, Word, Written), w(_, _, Readings)),
    (   member(agrees(At, Found, Number, _), Links),
        memberchk(Found-Category, [noun-noun, verb-verb, predicate(_)-noun])
    ;   paradigm(_, Plural, Neuter, _, _, _),
        member(Word-Number, [Plural-plural, Neuter-singular]),
        Category = pronoun(thing)
    ;   ( number_pair(Category, Word, _), Number = singular
        ; number_pair(Category, _, Word), Number = plural
        )
    ;   member(noun(Number, _)-_, Readings), Category = noun
    ;   member(verb(Number, _)-_, Readings), Category = verb
    ),
    link_forms(agrees(At, Category, Number, marked),
               [one, many, singular, masculine, feminine, neuter, plural], Tokens, Links,
               forms(At, _, Forms)),
    !.
