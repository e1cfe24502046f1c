:- module(english_language,
          [prepare/3, extended/3, licence_granted/1, message_slots/2, message_piece/3]).
:- use_module(redraft('../grammars/common/language'), [speak/1]).
:- use_module(redraft('../grammars/common/input/prepare')).
:- autoload(redraft('../grammars/common/input/extension'), [extension/3]).

/** <module> English, as the shared layer asks for it

common/language.pl lists the questions. The short answers are here, and the others are imported. The
exports are for the .fug files.
*/

% Describing
:- use_module('input/phrases', [no_document/1]).
:- use_module('input/agreement', [agreement/3, entity_pronoun/5, pronoun_offered/2]).
:- use_module('input/nominals', [postmodifiers//3, pronoun_described/3]).
:- use_module('input/positions', [position/2]).
:- use_module('input/words', [inner_wording/3]).
:- use_module(lexicon, [pronoun_forms/6]).
:- autoload('input/conjuncts', [others/3]).
:- autoload('input/headlines', [without_articles/2]).
:- autoload('messages/message', [message_described/3, message_facts/2, typeset_piece/6]).

% Licences
:- use_module(redraft('../grammars/common/licences/on_demand'), [is_granted/1]).
:- autoload('licences/circumstances', [setting/1]).
:- autoload('licences/omission', [may_drop_relative_pronoun/3, may_drop_that/3]).
:- autoload('licences/order', [may_change_voice/1, may_front/3, may_shift_recipient/1]).
:- autoload('licences/connective_words', [connective/4]).
:- autoload('licences/lists', [reads_as_members/2]).
:- autoload('licences/final_modifiers', [stay_behind/2]).
:- autoload('licences/needed_parts', [needed_modifier/2, tally/2, wider_noun/2]).
:- autoload('licences/predicates',
            [may_join_predicates/2, may_link_predicates/2, stays_in_front/2]).
:- autoload('licences/pronoun_classes', [competitors/4, joined_class/3, pronoun_class/5]).
:- autoload('licences/unfit_rivals', [unwanted/2, wanted/4]).
:- autoload('licences/relatives', [may_end_clause/3, may_reduce/4]).
:- autoload('licences/shared_verbs',
            [ may_list_modifiers/2, may_share_auxiliary/1, may_share_object/2,
              may_share_preposition/3, may_share_verb/2 ]).
:- autoload('licences/sorts', [entity_sort/4, relatable/3, relative_gender/4]).
:- autoload('licences/spare_parts', [spare_part/5]).
:- autoload('licences/subjects', [may_share_predicate/3]).

% Classes of words
:- autoload('licences/words/claims').
:- autoload('licences/words/dependence').
:- autoload('licences/words/forms', [bare_noun/2]).
:- autoload('licences/words/function_words').
:- autoload('licences/words/nouns', [measure_noun/1, weather_adjective/1]).
:- autoload('licences/words/people', [agent_verb/1, occasion_noun/1, relational_noun/1]).
:- autoload('licences/words/verbs',
            [action_verb/1, catenative_verb/1, state_verb/1]).
:- autoload('licences/words/voices', [passive_verb/1]).

:- public
    values/2, own_key/3, word_for/2, interrogative_word/2, base_form/2, addressed/2,
    operator_form/1, inflected_verb/1, granted/1, polite_form/1.

%!  prepare(+Meaning, +Options, -Input) is det.

prepare(Meaning, Options, Input) :-
    in_english,
    prepared(Meaning, Options, Input).

%!  extended(+Declarations, +Prepare0, -Prepare) is det.
%
%   For a grammar that builds on English and declares keys, nodes or words.

extended(Declarations, Prepare0, Prepare) :-
    in_english,
    extension(Declarations, Prepare0, Prepare).

%!  licence_granted(+Request) is semidet.
%
%   See common/licences/on_demand.pl.

licence_granted(Request) :-
    in_english,
    is_granted(Request).

%!  message_slots(+Text, -Slots) is det.
%!  message_piece(+Lex, +Features, -Word) is det.
%
%   What common/messages/message.fug asks of a language. The code loads with the first message.

message_slots(Text, Slots) :-
    in_english,
    message_facts(Text, Slots).

message_piece(Lex, Features, rule(Module:typeset_piece(Lex, Features))) :-
    context_module(Module).

% In a copy of the grammar, this module has another name.
in_english :-
    context_module(English),
    speak(English).

values(det, [a, an, the, this, that]).
values(modal, [can, could, may, might, must, ought, shall, should, will, would]).
values(mood, [indicative, imperative, hortative, subjunctive]).
values(form, [infinitive, gerund, bare, participle]).
values(gender, [masculine, feminine, person, neuter]).
values(pronoun, [ 'I', you, he, she, it, we, they, who, whom, what, this, that, these, those, one,
                  someone, somebody, something, anyone, anybody, anything, everyone, everybody,
                  everything, 'no one', nobody, nothing ]).
values(order, [month_first, day_first]).
values(clock, [12, 24]).
values(locale, ['en-US', 'en-GB', 'en-IN', 'en-AU', 'en-CA']).

own_key(forms, plural, string).
own_key(forms, third_singular, string).
own_key(forms, past, string).
own_key(forms, past_participle, string).
own_key(forms, present_participle, string).
own_key(forms, comparative, string).
own_key(forms, superlative, string).
own_key(forms, article, enum([a, an])).
own_key(forms, mass, boolean).
own_key(style, serial_comma, boolean).
own_key(style, contractions, enum([never, if_needed, always])).

word_for(language, 'English').
word_for(and, and).
word_for(or, or).
word_for(but, but).
word_for(definite, the).
word_for(indefinite, a).
word_for(demonstrative, this).
word_for(it, it).
word_for(they, they).
word_for(question_phrases, '{"pronoun": "what"} or {"noun": "dog", "det": "whose"}').
word_for(uncut_words, Whole) :-
    Whole = 'zero one two three four five six seven eight nine ten eleven twelve thirteen \c
             fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty \c
             seventy eighty ninety hundred thousand million billion trillion lakh crore dozen \c
             half quarter point cannot'.

interrogative_word(pronoun, Word) :- memberchk(Word, [who, whom, what]).
interrogative_word(det, Word) :- memberchk(Word, [which, whose, what, 'how many', 'how much']).
interrogative_word(adverb, how).

base_form(Form, Pronoun) :-
    pronoun_forms(Pronoun, Object, Possessor, Alone, Reflexive, _),
    memberchk(Form, [Object, Possessor, Alone, Reflexive]).

addressed(_, node(pronoun, [pronoun-you])).

operator_form(Word) :-
    ( operator_word(Word) -> true ; sub_atom(Word, _, _, 0, 'n\'t') ).

inflected_verb(Word) :-
    sub_atom(Word, _, _, 0, ed).

granted(passive(Clause)) :- may_change_voice(Clause).
granted(shift(Clause)) :- may_shift_recipient(Clause).
granted(front(Modifier, Reading, Clause)) :- may_front(Modifier, Reading, Clause).
granted(that(Verb, Category, Word)) :- may_drop_that(Verb, Category, Word).
granted(pronoun(Category, Det, Number)) :- may_drop_relative_pronoun(Category, Det, Number).

polite_form(_) :-
    fail.
