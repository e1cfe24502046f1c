:- encoding(utf8).
:- module(german_language,
          [ prepare/3, extended/3, licence_granted/1, message_slots/2, message_piece/3,
            conventions_file/1
          ]).
:- use_module(redraft('../grammars/common/language'), [speak/1]).
:- use_module(redraft('../grammars/common/input/prepare')).
:- use_module('input/words', [located/2]).
:- autoload(redraft('../grammars/common/input/extension'), [extension/3]).
:- autoload(library(lists), [member/2]).
:- autoload(redraft(morphology/german/letters), [uncapitalised/2]).

/** <module> German, as the shared layer asks for it

common/language.pl lists the questions. The short answers are here, and the others are imported. The
exports are for the .fug files.
*/

% Describing
:- use_module('input/phrases', [no_document/1, others/3]).
:- use_module('input/agreement',
              [agreement/3, entity_pronoun/5, personal/4, pronoun_offered/2, relative_gender/4]).
:- use_module('input/nominals', [postmodifiers//3, pronoun_described/3]).
:- use_module(redraft(morphology/german/pronouns), [personal_pronoun/5]).
:- autoload('input/fields', [position/2]).
:- autoload('messages/message', [message_described/3, message_facts/2, typeset_piece/6]).

% Licences
:- use_module(redraft('../grammars/common/licences/on_demand'), [is_granted/1]).
:- autoload(redraft('../grammars/common/licences/passive'), [may_be_passive/1]).
:- autoload('licences/clauses').
:- autoload('licences/predicates').
:- autoload('licences/pronoun_classes').

% Classes of words
:- autoload('licences/words/claims').
:- autoload('licences/words/dependence').
:- autoload('licences/words/function_words').
:- autoload('licences/words/nouns').
:- autoload('licences/words/verbs').

:- public
    values/2, own_key/3, word_for/2, interrogative_word/2, base_form/2, addressed/2, granted/1,
    inner_wording/3, without_articles/2, entity_sort/4, bare_noun/2,
    operator_form/1, measure_noun/1, stays_in_front/2, may_share_object/2, may_list_modifiers/2.

%!  prepare(+Meaning, +Options, -Input) is det.

prepare(Meaning, Options, Input) :-
    in_german,
    catch(prepared(Meaning, Options, Input), error(redraft(input, Detail), _),
          located(Meaning, Detail)).

%!  extended(+Declarations, +Prepare0, -Prepare) is det.
%
%   For a grammar that builds on German and declares keys, nodes or words.

extended(Declarations, Prepare0, Prepare) :-
    in_german,
    extension(Declarations, Prepare0, Prepare).

%!  licence_granted(+Request) is semidet.
%
%   See common/licences/on_demand.pl.

licence_granted(Request) :-
    in_german,
    is_granted(Request).

%!  message_slots(+Text, -Slots) is det.
%!  message_piece(+Lex, +Features, -Word) is det.
%
%   What common/messages/message.fug asks of a language. The code loads with the first message.

message_slots(Text, Slots) :-
    in_german,
    message_facts(Text, Slots).

message_piece(Lex, Features, rule(Module:typeset_piece(Lex, Features))) :-
    context_module(Module).

%!  conventions_file(-File) is det.

conventions_file(File) :-
    context_module(German),
    module_property(German, file(Here)),
    file_directory_name(Here, Folder),
    atom_concat(Folder, '/conventions.json', File).

% In a copy of the grammar, this module has another name.
in_german :-
    context_module(German),
    speak(German).

values(det, [der, ein, dieser, jener]).
values(modal, [ dürfen, können, mögen, müssen, sollen, wollen, dürfte, könnte, möchte, müsste,
                sollte, würde ]).
values(mood, [indicative, imperative, hortative, subjunctive]).
values(form, [infinitive, bare, participle]).
values(gender, [masculine, feminine, neuter]).
values(pronoun, [ ich, du, er, sie, es, wir, ihr, 'Sie', man, wer, was, das, dies, jemand, niemand,
                  etwas, nichts, alles, alle, beide, jeder, einander ]).
values(order, [day_first]).
values(clock, [24]).
values(locale, ['de-DE', 'de-AT', 'de-CH']).

own_key(Kind, case, enum([nominative, accusative, dative, genitive])) :-
    member(Kind, [ noun, name, verbatim, pronoun, ref, prep, and, or, nor, but, amount, money,
                   percent, fraction, date, duration ]).
own_key(forms, gender, enum(Genders)) :- values(gender, Genders).
own_key(forms, plural, string).
own_key(forms, genitive, string).
own_key(forms, declension, enum([strong, weak, mixed, adjectival, none])).
own_key(forms, third_singular, string).
own_key(forms, past, string).
own_key(forms, past_participle, string).
own_key(forms, conjugation, enum([weak, strong])).
own_key(forms, separable, boolean).
own_key(forms, auxiliary, enum([haben, sein])).
own_key(forms, comparative, string).
own_key(forms, superlative, string).
own_key(and, conjunction, enum([sowie, ','])).
own_key(style, address, enum([du, ihr, 'Sie'])).

word_for(language, 'German').
word_for(and, und).
word_for(or, oder).
word_for(but, aber).
word_for(definite, der).
word_for(indefinite, ein).
word_for(demonstrative, dieser).
word_for(it, es).
word_for(they, sie).
word_for(question_phrases, '{"pronoun": "was"} or {"noun": "Hund", "det": "welcher"}').
word_for(uncut_words, Words) :-
    Words = 'null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf zwanzig dreißig \c
             vierzig fünfzig sechzig siebzig achtzig neunzig hundert tausend million millionen \c
             milliarde milliarden dutzend halb halbe viertel komma'.

interrogative_word(pronoun, Word) :- memberchk(Word, [wer, was]).
interrogative_word(det, Word) :-
    memberchk(Word, [welcher, wessen, dessen, deren, 'wie viel', 'wie viele', 'was für ein']).
interrogative_word(adverb, wie).

base_form(Form, Pronoun) :-
    personal(Pronoun, Person, Number, Gender),
    personal_pronoun(Person, Number, Gender, _, Form).

% With no subject, a command is for whoever the style addresses.
addressed(_, node(pronoun, [pronoun-Word])) :-
    memberchk(Word, [du, ihr, 'Sie']).

% A string keeps its word order, but gives up a capital that only a sentence has. A condition also
% gives up its stop.
inner_wording(Relation, Tree0, Tree) :-
    (   Tree0 = text(Text)
    ->  (   Relation == condition, atom_concat(Open, '.', Text), \+ sub_atom(Open, _, _, _, '.')
        ->  true
        ;   Open = Text
        ),
        uncapitalised(Open, Small),
        atomic_list_concat([First|_], ' ', Small),
        ( sentence_opener(First) -> Tree = text(Small) ; Tree = text(Open) )
    ;   Tree = Tree0
    ).

% The adjectives change with the article, so input/determiners.pl has already seen to it.
without_articles(Description, Description).

% A pronoun goes by the gender of the word, whatever it stands for.
entity_sort(_, _, _, thing).

% A singular with no article is a mass, as in "Wasser", and so may be other water each time.
bare_noun(_, many).

measure_noun(Noun) :- measured_noun(Noun).
operator_form(Word) :- operator_word(Word).

granted(passive(Clause)) :- may_be_passive(Clause).
granted(front(Clause)) :- may_front(Clause).

% Each command has a finite verb of its own, and its "nicht" comes after that.
stays_in_front(_, _).

wanted(_, _, _, _) :- fail.
unwanted(_, _) :- fail.
reads_as_members(_, _) :- fail.
may_share_object(_, _) :- fail.
may_list_modifiers(_, _) :- fail.
