:- module(common_language, [speak/1]).

/** <module> What the shared layer asks of a language

A language is one module, such as english/language.pl, that defines or imports each predicate below.
Its entry points call speak/1, and each question then goes to that module: under English,
word_for(and, Word) gives `and`, and under German `und`. The choice holds in one thread and is
undone on backtracking, so two languages in one process do not meet.

A Tree is as input/check.pl gives it, and a Clause is the keys of one. A licence or a class that is
semidet may always fail, unless its comment says otherwise: the text is then plainer.
*/

%!  speak(+Language:atom) is det.

speak(Language) :-
    b_setval(common_language, Language).

term_expansion(asks(Indicators), [(:- export(Indicators))|Clauses]) :-
    questions(Indicators, Clauses).

questions((First, Others), [Clause|Clauses]) :-
    !,
    questions(First, [Clause]),
    questions(Others, Clauses).
questions(Name/Arity, [(Head :- b_getval(common_language, Language), Language:Head)]) :-
    functor(Head, Name, Arity).

%!  values(+Key, -Values:list) is det.
%!  own_key(?Kind, ?Key, ?Type) is nondet.
%!  word_for(+Concept, ?Word) is semidet.
%!  interrogative_word(+Key, +Word) is semidet.
%!  base_form(+Form, ?Base) is nondet.
%
%   The input language: see input/keys.pl. The values of `det` are only the plain determiners. Kind
%   may also be `forms` or `style`. A base form is suggested for a value that is not listed.

asks((values/2, own_key/3, word_for/2, interrogative_word/2, base_form/2)).

%!  no_document(-Context) is det.
%!  postmodifiers(+Pairs, +Head, +Context)// is det.
%!  pronoun_described(+Pairs, +Context, -Description) is det.
%!  others(+Count, +Context, -Description) is semidet.
%!  inner_wording(+Relation, +Tree0, -Tree) is det.
%!  without_articles(+Description0, -Description) is det.
%!  message_described(+Input, +Style, -Root) is det.
%
%   Describing. The context names the predicate that describes a node. The rest give the words after
%   a noun, a pronoun, "3 others", canned text within a sentence, a headline and a message.

asks(( no_document/1, postmodifiers/5, pronoun_described/3, others/3, inner_wording/3,
       without_articles/2, message_described/3 )).

%!  agreement(+Tree, +Context, -Agreement) is det.
%!  position(+Modifier, -Position) is det.
%!  addressed(+Command:list, ?Subject) is semidet.
%!  bare_noun(+Noun:list, -Kind) is det.
%
%   Syntax. Agreement is agreement(Person, Number, Gender), and Position is `front`, `end` or any
%   other place. Kind is `one` or, for a plural or a mass, `many`.

asks((agreement/3, position/2, addressed/2, bare_noun/2)).

%!  entity_sort(+Tree, +Called:list, +Uses:list, -Sort) is det.
%!  entity_pronoun(+Tree, +Sort, +Agreement, -Description, -Marks:list) is det.
%!  pronoun_offered(+Agreement, -Description) is det.
%!  relative_gender(+Tree, +Clause, +Context, -Gender) is det.
%!  pronoun_class(+Tree, +Statement, +Context, -Class, -Reach) is det.
%!  competitors(+Statement, +Phrases:list, +Context, -Rivals:list) is det.
%!  joined_class(+Ids:list, +Context, -Class) is semidet.
%!  wanted(+Tree, +Statement, +Context, -Kinds) is semidet.
%!  unwanted(+Stated, +Kinds) is semidet.
%
%   Pronouns: see licences/reference.pl. Sort is a gender, `thing` or `unknown`. Reach is `free`,
%   `topic`, `undergoer`, `sentence`, `variable`, `statement`, `possessor` or `none`. Statement
%   wants Kinds of thing where Tree stands, and a rival with the flag stated(Stated) may be of none
%   of them.

asks(( entity_sort/4, entity_pronoun/5, pronoun_offered/2, relative_gender/4, pronoun_class/5,
       competitors/4, joined_class/3, wanted/4, unwanted/2 )).

%!  may_join_predicates(+Clause, +Next) is semidet.
%!  may_link_predicates(+Clause, +Next) is semidet.
%!  stays_in_front(+Clause, +Next) is semidet.
%!  stay_behind(+Clause, +Next) is semidet.
%!  may_share_verb(+Clause, +Next) is semidet.
%!  reads_as_members(+Phrase, +Later:list) is semidet.
%!  may_share_object(+Clause, +Next) is semidet.
%!  may_share_auxiliary(+Trees) is semidet.
%!  may_list_modifiers(+Clause, +Next) is semidet.
%!  may_share_preposition(+Clause, +Next, -Part) is nondet.
%!  may_share_predicate(+Clause, +Next, -Reading) is semidet.
%!  may_end_clause(+Phrase, +Nucleus, +Satellite) is semidet.
%!  may_reduce(+Clause, +Restrictive, +Tense, -Where) is semidet.
%!  relatable(+Phrase, +Nucleus, +Satellite) is semidet.
%!  setting(+Modifier) is semidet.
%!  granted(+Request) is semidet.
%!  connective(+Relation, +Nucleus, +Satellite, -Connective) is nondet.
%
%   The licences that rest on word order. docs/licences.md explains those of English. A phrase is
%   relatable if its relative pronoun would be clear. A setting is one time or one place. A Request
%   is one that the language left for revision: see licences/on_demand.pl.

asks(( may_join_predicates/2, may_link_predicates/2, stays_in_front/2, stay_behind/2,
       may_share_verb/2, may_share_object/2, may_share_auxiliary/1, may_list_modifiers/2,
       may_share_preposition/3, may_share_predicate/3, may_end_clause/3, may_reduce/4,
       relatable/3, setting/1, granted/1, connective/4, reads_as_members/2 )).

% Classes of words, each semidet, of a word as it is written but in lower case. The files in
% english/licences/words/ explain them.

% These allow a rewording, so a word may be missing.
% A polite form, such as "Sie", keeps its capital.
asks(( definite_determiner/1, indefinite_determiner/1, universal_determiner/1, weak_determiner/1,
       pointing_determiner/1, possessive_determiner/1, article/1, personal_pronoun/1,
       name_particle/1, measure_noun/1, occasion_noun/1, weather_adjective/1, state_verb/1,
       action_verb/1, agent_verb/1, reporting_verb/1, linking_word/1, scene_preposition/1,
       preposition_class/2, polite_form/1, passive_verb/1 )).

% What limits a general claim: see licences/generalisations.pl. The first three allow a drop, and
% the rest bar one. The last two take a modifier, and an adjective with its noun.
asks(( supplying_verb/1, presenting_word/1, explaining_word/1, case_word/1, limiting_preposition/1,
       timing_conjunction/1, unreal_noun/1, pairing_word/1, names_a_share/1,
       qualifying_adjective/2 )).

% These bar a drop too: see english/licences/needed_parts.pl.
asks((needed_modifier/2, tally/2, wider_noun/2)).

% These allow one where it would be barred: see english/licences/spare_parts.pl.
asks((spare_part/5, wishing_verb/1)).

% These bar one, so each list must be as full as it can be.
asks(( operator_word/1, operator_form/1, quantifier_word/1, clause_opener/1, sentence_opener/1,
       other_preposition/1, anaphoric_pronoun/1, weather_verb/1, impersonal_verb/1,
       catenative_verb/1, relational_noun/1, qualifying_word/1, conditional_word/1,
       reversing_word/1, reversing_verb/1, joint_word/1, restricting_word/1, ranking_word/1,
       unreferring_word/1, backward_word/1, backward_pronoun/1, backward_determiner/1,
       personal_word/1, contrasting_word/1, elliptical_word/1, inflected_verb/1,
       threshold_preposition/1, permitting_modal/1, addressee/1, answering_verb/1 )).
