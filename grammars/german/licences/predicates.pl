:- encoding(utf8).
:- module(german_predicates,
          [ may_join_predicates/2, may_link_predicates/2, stay_behind/2, may_share_verb/2,
            may_share_auxiliary/1, may_share_preposition/3, may_share_predicate/3
          ]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/referents'), [own_words/2]).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('../government').
:- use_module('../input/agreement', [agreement/3]).
:- use_module('../input/fields').
:- use_module('../input/phrases', [no_document/1]).
:- use_module('../input/prepositions', [with_case/3]).
:- use_module('../input/verbs').
:- use_module(clauses).
:- use_module(lists).
:- use_module('words/dependence', [qualifying_word/1]).
:- use_module('words/nouns').
:- use_module('words/verbs').
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Licences for two clauses to say some of their words once

The keys of two clauses go in. "Anna kam an" and "Anna wartete" may be "Anna kam an und wartete".
*/

%!  may_link_predicates(+Clause:list, +Next:list) is semidet.
%
%   The subject is a nominative in both, and neither verb can borrow the other's object.
%
%   Yes: Anna lachte und trank Tee.
%   No:  Anna rief und begrüßte Bob.
%   No:  Anna kaufte das Buch und las.
%   No:  Dem Kind wird geholfen und lacht.

may_link_predicates(Pairs, Others) :-
    forall(member(Clause, [Pairs, Others]), ( voice(Clause, _, no), verb_is(atom, Clause) )),
    no_document(Context),
    \+ ( member(Clause, [Pairs, Others]),
         ( there_is(Clause) ; plural_complement(Clause, Context) ) ),
    \+ ( modified(Others, _, Modifier), field(Modifier, extraposed) ),
    forall(member(Key, [object, recipient]),
           (   has(Key, Pairs), \+ has(Key, Others) -> complete(Others)
           ;   has(Key, Others), \+ has(Key, Pairs) -> complete(Pairs)
           ;   true
           )).

plural_complement(Pairs, Context) :-
    complement_rules(Pairs, Context, _, _),
    get(subject, Pairs, Subject),
    agreement(Subject, Context, agreement(_, singular, _)).

% "Es gibt" is one expression, and does not share its "es".
there_is(Pairs) :-
    main_verb(Pairs, geben),
    get(subject, Pairs, node(pronoun, [pronoun-es])).

% It seems to lack no object.
complete(Pairs) :-
    (   complemented(Pairs)
    ;   \+ surface_subject(Pairs, active, _)
    ;   reflexive(Pairs)
    ;   main_verb(Pairs, Verb),
        ( objectless_verb(Verb) ; placed_verb(Verb) )
    ),
    !.

%!  may_join_predicates(+Clause:list, +Next:list) is semidet.
%
%   With "und" between them, no negation, hedge or modifier of one seems to hold of the other.
%
%   Yes: Das Lokal ist nicht teuer und liegt am Fluss.
%   No:  Anna kam nicht und wartete.
%   No:  Anna kam wahrscheinlich und wartete.

may_join_predicates(Pairs, Others) :-
    may_link_predicates(Pairs, Others),
    (   has(negated, Pairs)
    ->  ( has(negated, Others) -> true ; described_as(Pairs), \+ auxiliary(Pairs) )
    ;   true
    ),
    \+ ( modified(Pairs, _, Modifier),
         (   \+ operator_free(Modifier)
         ;   own_words(Modifier, Words), member(Word, Words), qualifying_word(Word)
         ) ),
    stay_behind(Pairs, Others).

% It says what a thing is or has.
described_as(Pairs) :-
    complemented(Pairs),
    verb_is(state_verb, Pairs).

%!  stay_behind(+Clause:list, +Next:list) is semidet.
%
%   A modifier of Next cannot reach back: a bracket or an object closes it in, its verb needs it,
%   or the first clause has its own.
%
%   Yes: Anna kaufte das Haus und verkaufte am Montag das Auto.
%   Yes: Anna kam am Montag und ging am Freitag.
%   No:  Anna lachte und tanzte am Montag.

stay_behind(Pairs, Others) :-
    forall(modified(Others, _, Modifier),
           (   auxiliary(Pairs)
           ;   auxiliary(Others)
           ;   has(complement, Others)
           ;   get(object, Others, node(noun, _)), field(Modifier, times)
           ;   field(Modifier, Field), required_modifier(Pairs, Own), field(Own, Field)
           ;   described_as(Pairs), value(tense, Pairs, present, present)
           ;   has(object, Pairs), own_goal(Modifier, Others), \+ own_goal(Modifier, Pairs)
           ;   has(object, Pairs), reflexive(Others), own_goal(Modifier, Others)
           ;   main_verb(Others, Verb), placed_verb(Verb), \+ field(Modifier, times),
               ( complemented(Pairs) ; required_modifier(Pairs, _) )
           )).

own_goal(Modifier, Pairs) :-
    main_verb(Pairs, Verb),
    with_case(Verb, Modifier, node(prep, Prep)),
    get(case, Prep, accusative),
    get(prep, Prep, Word),
    memberchk(Word, [an, auf, in, über]).

%!  may_share_verb(+Clause:list, +Next:list) is semidet.
%
%   The verb has one sense, and holds of each member of the list by itself. So does any modifier.
%
%   Yes: Anna hat gestern Tee und Reis gekauft.
%   Yes: Anna arbeitete in Oslo und in Bern.
%   No:  Anna heiratete Bob und Jan.
%   No:  Anna liefert Tee in die Stadt und Reis.
%   No:  Anna hat Hunger und ein Auto.
%   No:  Anna kaufte für 5 € Tee und Reis.
%   No:  Sie dürfen Suppe und Salat bestellen.

may_share_verb(Pairs, Others) :-
    alike(verb, Pairs, Others),
    alike(particle, Pairs, Others),
    verb_is(atom, Pairs),
    one_bracket(Pairs, Others),
    \+ ( member(Clause, [Pairs, Others]), has(elaborated, Clause) ),
    after_verb(Pairs, Phrases),
    after_verb(Others, Later),
    (   Phrases = [Key-Phrase]
    ->  Later = [Key-Other],
        \+ same(Phrase, Other),
        main_verb(Pairs, Verb),
        role_of(Key, Pairs, Role),
        role_of(Key, Others, Role),
        distributes(Key, Verb, Pairs, Phrase, Other),
        may_list(Phrase, Other),
        alike(modifiers, Pairs, Others),
        forall(modified(Pairs, _, Modifier), ( Key == object, before_object(Verb, Modifier) )),
        \+ ( get(modifiers, Pairs, Modifiers), memberchk(optional(_), Modifiers) )
    ;   Phrases-Later == []-[],
        get(modifiers, Pairs, [Modifier]),
        get(modifiers, Others, [Other]),
        \+ same(Modifier, Other),
        forall(member(Each, [Modifier, Other]), ( Each \= optional(_), setting(Each) )),
        field(Modifier, Field),
        field(Other, Field)
    ).

before_object(Verb, Stated) :-
    with_case(Verb, Stated, Modifier),
    setting(Modifier),
    \+ field(Modifier, goals).

distributes(object, Verb, Pairs, Phrase, Other) :-
    (   ( action_verb(Verb) ; listing_verb(Verb) ; there_is(Pairs) )
    ->  true
    ;   memberchk(Verb, [bekommen, haben]),
        forall(( member(Each, [Phrase, Other]), listed_wording(Each, Wording) ),
               (   Wording = node(noun, Own),
                   ( has(det, Own) ; has(count, Own) ; get(number, Own, plural) )
               ))
    ).
% "Ist billig und sauber", but not "ist ein Hotel und sauber".
distributes(complement, sein, Pairs, Phrase, Other) :-
    \+ has(object, Pairs),
    findall(Kind, ( member(Each, [Phrase, Other]), wording(Each, Wording), kind(Wording, Kind) ),
            Kinds),
    sort(Kinds, [Only]),
    memberchk(Only, [adjective, noun]).

listed_wording(Tree, Wording) :-
    wording(Tree, Whole),
    ( Whole = node(and, [and-Trees]) -> member(Wording, Trees) ; Wording = Whole ).

kind(node(Kind, _), Kind).
kind(text(Text), Kind) :-
    ( name_like(Text) -> Kind = name ; Kind = adjective ).

one_bracket(Pairs, Others) :-
    \+ ( member(Clause, [Pairs, Others]), member(Key, [negated, progressive, emphatic]),
         has(Key, Clause) ),
    voice(Pairs, Voice, no),
    voice(Others, Voice, no),
    forall(member(Key, [tense, perfect, modal]), alike(Key, Pairs, Others)),
    forall(get(modal, Pairs, Modal), memberchk(Modal, [müssen, sollen, sollte])).

%!  may_share_auxiliary(+Trees:list) is semidet.
%
%   It is the same word and no permission, and nothing but a verb's own object follows it.
%
%   Yes: Anna hat die Tür geöffnet und die Hühner gefüttert.
%   No:  Anna hat die Tür geöffnet und gegangen.
%   No:  Anna hat gestern die Tür geöffnet und die Hühner gefüttert.
%   No:  Sie dürfen das Gerät behalten und den Karton zurückgeben.

may_share_auxiliary(Trees) :-
    findall(Pairs, ( member(Tree, Trees), wording(Tree, node(_, Pairs)) ), [First|Others]),
    auxiliary(First),
    shown_auxiliary(First, Auxiliary),
    forall(member(Pairs, [First|Others]),
           (   one_bracket(First, Pairs),
               shown_auxiliary(Pairs, Auxiliary),
               \+ reflexive(Pairs),
               \+ ( member(Key, [recipient, forms]), has(Key, Pairs) ),
               after_verb(Pairs, Phrases),
               ( Phrases = [object-_] -> true ; Phrases == [], \+ complemented(First) )
           )),
    \+ ( append(_, [Tree, _|_], Trees), wording(Tree, node(_, Pairs)), has(modifiers, Pairs) ).

shown_auxiliary(Pairs, Auxiliary) :-
    (   has(perfect, Pairs), surface_subject(Pairs, active, _), \+ has(modal, Pairs)
    ->  perfect_with(Pairs, Found)
    ;   Found = any
    ),
    Auxiliary = Found.

%!  may_share_preposition(+Clause:list, +Next:list, -Part) is semidet.
%
%   Two places have names with no article.
%
%   Yes: Anna arbeitete in Oslo und Bern.
%   No:  Anna arbeitete im Garten und der Küche.

may_share_preposition(Pairs, Others, preposition) :-
    forall(member(Clause, [Pairs, Others]),
           (   get(modifiers, Clause, [node(prep, Prep)]),
               field(node(prep, Prep), ends),
               msort(Prep, [object-Place, prep-in]),
               ( Place = text(Name) ; Place = node(name, [name-Name]) ),
               name_like(Name),
               \+ sub_atom(Name, _, _, _, ',')
           )).

%!  may_share_predicate(+Clause:list, +Next:list, -Reading) is semidet.
%
%   Reading is `plain` if the predicate can only hold of each subject by itself, and `each` if that
%   must be said.
%
%   Yes: Anna und Bob traten zurück.
%   Yes: Anna und Bob kauften jeweils ein Auto.
%   No:  Anna und Bob kauften ein Auto.
%   No:  Anna und Bob heirateten.

may_share_predicate(Pairs, Others, Reading) :-
    one_bracket(Pairs, Others),
    theme(Pairs, Key, Theme),
    theme(Others, Key, Other),
    \+ same(Theme, Other),
    exclude(own_key(Key), Pairs, Predicate),
    exclude(own_key(Key), Others, Repeated),
    same(node(clause, Predicate), node(clause, Repeated)),
    Said = node(clause, Predicate),
    mood(Said, statement),
    \+ ( member(Barred, [existential, recipient, elaborated]), has(Barred, Predicate) ),
    \+ reflexive(Pairs),
    known(series([node(clause, Pairs), Other])),
    forall(( member(Each, [Theme, Other]), sense(Each, Sense) ),
           ( referring(Each), \+ ( Sense = node(Kind, _), \+ memberchk(Kind, [noun, name]) ) )),
    may_list(Theme, Other),
    operator_free(Said),
    anaphor_free(Said),
    \+ open_ended(node(clause, Pairs)),
    \+ ( part(Said, Part), member(Each, [Theme, Other]), same(Part, Each) ),
    forall(modified(Pairs, Position, Modifier), ( Position \== front, setting(Modifier) )),
    main_verb(Pairs, Verb),
    after_verb(Pairs, Phrases),
    once(reading(Phrases, Verb, Pairs, Theme-Other, Reading)).

own_key(Theme, Key-_) :-
    ( Key == Theme -> true ; Key == priority ).

reading([], Verb, Pairs, _, plain) :-
    ( surface_subject(Pairs, active, _) -> individual_verb(Verb) ; action_verb(Verb) ).
reading([complement-Phrase], sein, _, _, plain) :-
    forall(wording(Phrase, Wording),
           (   ( Wording = text(Word) ; Wording = node(adjective, [adjective-Word]) ),
               individual_adjective(Word)
           )).
reading([object-Object], Verb, _, Theme-Other, each) :-
    ( action_verb(Verb) ; state_verb(Verb) ),
    \+ copula(Verb),
    scope_free(Object),
    \+ referring(Object),
    \+ ( member(Each, [Theme, Other]), sense(Each, node(_, Own)),
         ( has(count, Own) ; get(number, Own, plural) ) ).
