:- encoding(utf8).
:- module(german_verb_group, [left_bracket/3, right_bracket/3]).
:- use_module(redraft(morphology/german/letters), [replaced/4]).
:- use_module(redraft(morphology/german/memo)).
:- use_module(redraft(morphology/german/verbs)).
:- use_module(redraft(morphology/german/verbs/auxiliaries)).
:- use_module(roles).
:- autoload(library(apply), [exclude/3, maplist/3]).
:- autoload(library(lists), [append/3]).

/** <module> The verbs of a clause, in their two brackets

A verb and the features that words.fug names go in, and the words of one bracket come out. In the
perfect passive, "kaufen" has "ist" on the left and "gekauft worden" on the right.

The `group` is a packed group(Form, Perfect, Modal, Object, Verbs). Form is finite(Tense), `future`,
`conditional`, imperative(Address), `participle`, `infinitive` or `zu_infinitive`. Object is
`accusative`, `infinitive` or `none`. Verbs lists Verb-Given for each verb, with the words that join
them.

A chain lists the verbs from the highest down, and each sets the form of the next.
*/

%!  left_bracket(+Lex, +Features, -Words) is det.
%!  right_bracket(+Lex, +Features, -Words) is det.
%
%   In the `final` order, the right bracket has every verb.

left_bracket(_, Features, Words) :-
    remembered(brackets(Features), brackets(Words, _, _)).

right_bracket(_, [Group, Voice, Person, Number, Spelling, Order], Words) :-
    remembered(brackets([Group, Voice, Person, Number, Spelling]), brackets(_, Rest, All)),
    ( Order == final -> Words = All ; Words = Rest ).

brackets([Packed, Voice, Stated, Counted, Spelling], brackets(Left, Rest, All)) :-
    unpacked(Packed, Group),
    ( Stated == [] -> Person = third ; Person = Stated ),
    ( Counted == [] -> Number = singular ; Number = Counted ),
    chain(Group, Voice, [Form-Highest|Lower]),
    (   tensed(Form)
    ->  cluster(Lower, Below),
        tensed_words(Highest, Form, Person-Number, Finite, Particle, Joined),
        append(Below, [Particle], Closing),
        % dass er hat kommen müssen
        (   Lower = [infinitive-_, infinitive-_|_]
        ->  Final = [Joined|Below]
        ;   append(Below, [Joined], Final)
        )
    ;   cluster([Form-Highest|Lower], Final),
        Finite = '',
        Closing = Final
    ),
    maplist(written(Spelling), [[Finite], Closing, Final], [Left, Rest, All]).

tensed(finite(_)).
tensed(imperative(_)).

written(Spelling, Words, Text) :-
    exclude(==(''), Words, Said),
    atomic_list_concat(Said, ' ', Spaced),
    replaced(Spaced, ' ,', ',', Plain),
    spelled(Spelling, Plain, Text).

chain(group(participle, _, _, _, Verbs), _, [past_participle-Verbs]) :-
    !.
chain(group(Form, Perfect, Modal, Object, Verbs), Voice, Chain) :-
    phrase(( future(Form, Tensed),
             perfect(Perfect, Modal, Voice, Object, Verbs, Tensed, Aspect),
             modal(Modal, Aspect, Governed),
             passive(Voice, Governed, Main),
             [Main-Verbs]
           ), Chain).

future(future, infinitive) --> !, [finite(present)-[werden-[]]].
future(conditional, infinitive) --> !, [finite(subjunctive2)-[werden-[]]].
future(Form, Form) --> [].

perfect(no, _, _, _, _, Form, Form) -->
    [].
perfect(yes, Modal, Voice, Object, [Verb-Given|_], Form, Next) -->
    {   (   Modal \== none
        ;   Voice == active, Object == infinitive, with_infinitive(Verb)
        )
    ->  Auxiliary = haben, Next = infinitive            % hat kommen müssen; hat ihn gehen lassen
    ;   Next = past_participle,
        (   Voice == passive -> Auxiliary = sein
        ;   Voice == recipient_passive -> Auxiliary = haben
        ;   Object == accusative -> perfect_auxiliary(Verb, Given, true, Auxiliary)
        ;   perfect_auxiliary(Verb, Given, false, Auxiliary)
        )
    },
    [Form-[Auxiliary-[]]].

with_infinitive(Verb) :-
    ( modal_verb(Verb) -> true ; memberchk(Verb, [lassen, sehen, hören]) ).

modal(none, Form, Form) --> !.
modal(Modal, Form, infinitive) --> [Form-[Modal-[]]].

passive(active, Form, Form) --> [].
passive(passive, Form, past_participle) -->
    ( { Form == past_participle } -> [word(worden)-[]] ; [Form-[werden-[]]] ).
passive(recipient_passive, Form, past_participle) -->
    [Form-[bekommen-[]]].

% The lowest verb comes first.
cluster([], []).
cluster([Form-Verbs|Lower], Words) :-
    cluster(Lower, Below),
    ( Form = word(Word) -> Own = [Word] ; maplist(untensed_word(Form), Verbs, Own) ),
    append(Below, Own, Words).

untensed_word(Form, Item, Word) :-
    ( Item = Verb-Given -> verb_form(Verb, Given, Form, Word) ; Word = Item ).

% Of joined verbs, only the last leaves its particle to the right bracket.
tensed_words([Verb-Given|Others], Form, Agreement, Finite, Particle, Joined) :-
    tensed_word(Form, Verb, Given, Agreement, Word, Own),
    joined_verb(Verb, Given, Word, Whole),
    (   Others = [Link|Later]
    ->  tensed_words(Later, Form, Agreement, Next, Particle, Rest),
        linked([Word, Own], Link, Next, Finite),
        linked([Whole], Link, Rest, Joined)
    ;   Finite-Particle-Joined = Word-Own-Whole
    ).

linked(Words, Link, Next, Text) :-
    append(Words, [Link, Next], All),
    written([], All, Text).

tensed_word(finite(Tense), Verb, Given, Person-Number, Word, Particle) :-
    finite_verb(Verb, Given, Tense, Person, Number, Word, Particle).
tensed_word(imperative(Address), Verb, Given, _, Word, Particle) :-
    imperative(Verb, Given, Address, Word, Particle).
