:- module(english_message_function_words,
          [function_word/2, also_open/1, fixed_phrase/3, number_pair/3]).
:- use_module(library(lists), [member/2]).

/** <module> The closed classes of English

A word goes in, and its readings come out: function_word(these, determiner(plural)).
*/

%!  function_word(+Word, -Reading) is nondet.

term_expansion(words(Reading, Text), Facts) :-
    split_string(Text, " \n", " \n", Strings),
    findall(function_word(Word, Reading),
            ( member(String, Strings), atom_string(Word, String) ),
            Facts).

words(determiner(any), "the my your his her its our their no any some which what whose").
words(determiner(singular), "a an this that another each every either neither one").
words(determiner(plural),
      "these those both several many few two three four five six seven eight nine ten twelve").
words(determiner(any), "all").
words(pronoun(plural, subject), "i we they").
words(pronoun(plural, any), "you these those both several many few").
words(pronoun(singular, subject), "he she").
words(pronoun(singular, any),
      "it this that one each either neither someone somebody something anyone anybody anything
       everyone everybody everything nobody nothing").
words(pronoun(any, any), "all some any none more most mine yours ours theirs").
words(pronoun(any, object),
      "me us him her them myself yourself yourselves ourselves himself herself itself themselves
       themself").
words(preposition,
      "about above across after against along alongside among around as at before behind below
       beneath beside besides between beyond by despite during except excluding for from in
       including inside into like near of off on onto out outside over past per plus regarding
       since than through throughout till to toward towards under unlike until up upon versus via
       with within without hi hello dear hey").
words(to, "to").
words(conjunction(and), "and but then").
words(conjunction(or), "or nor").
words(subordinator,
      "after although as because before how if once since so that though unless until when
       whenever where whereas whether while why what who").
words(relative, "that which who whom").
words(subordinator, "whose").
words(there, "there here").
words(please, "please").
words(adverb,
      "above again ago ahead almost already also altogether always anymore anyway away back below
       down earlier either else even ever further here however in instead just later maybe meanwhile
       neither never not now off often on once only otherwise out over perhaps rather so sometimes
       soon sorry still then there therefore today together tomorrow tonight too twice up very yes
       yesterday yet").
words(floating, "all both each").
words(adjective,
      "back more fewer less most other further only same own such next last first extra").
words(auxiliary(singular, be), "is was isn't wasn't 's").
words(auxiliary(plural, be), "are were aren't weren't 're").
words(auxiliary(any, be), "am 'm").
words(auxiliary(singular, have), "has hasn't").
words(auxiliary(plural, have), "have haven't 've").
words(auxiliary(any, have), "had hadn't").
words(auxiliary(singular, do), "does doesn't").
words(auxiliary(plural, do), "do don't").
words(auxiliary(any, do), "did didn't").
words(auxiliary(any, modal),
      "can cannot can't could couldn't may might must mustn't shall should shouldn't will won't
       would wouldn't 'll 'd").
words(verb(base, be), "be").
words(verb(participle, be), "been").
words(verb(gerund, be), "being").
words(verb(base, have), "have").
words(verb(participle, have), "had").
words(verb(base, plain), "do").
words(genitive, "'s '").

%!  also_open(+Word) is semidet.
%
%   A function word that is a noun, verb or adjective too.

also_open(Word) :-
    memberchk(Word, [like, one, other, past, last, own, mine, can, outside, extra]).

%!  fixed_phrase(?First, ?Rest:list, ?Reading) is nondet.
%
%   Several words with one reading. An `approximator` stands before a number, and an `attribute`
%   before a noun, where hyphens were left out: "3 out of date packages".

fixed_phrase(more, [than], approximator).
fixed_phrase(fewer, [than], approximator).
fixed_phrase(less, [than], approximator).
fixed_phrase(no, [more, than], approximator).
fixed_phrase(at, [least], approximator).
fixed_phrase(at, [most], approximator).
fixed_phrase(up, [to], approximator).
fixed_phrase(about, [], approximator).
fixed_phrase(around, [], approximator).
fixed_phrase(over, [], approximator).
fixed_phrase(under, [], approximator).
fixed_phrase(a, [Amount, of], approximator) :- member(Amount, [total, maximum, minimum]).
fixed_phrase(all, [], predeterminer).
fixed_phrase(all, [of], predeterminer).
fixed_phrase(none, [of], predeterminer).
fixed_phrase(due, [to], preposition).
fixed_phrase(because, [of], preposition).
fixed_phrase(instead, [of], preposition).
fixed_phrase(out, [of], preposition).
fixed_phrase(such, [as], preposition).
fixed_phrase(thanks, [to], preposition).
fixed_phrase(as, [well, as], preposition).
fixed_phrase(so, [far], adverb).
fixed_phrase(no, [longer], adverb).
fixed_phrase(at, [least], adverb).
fixed_phrase(as, [well], adverb).
fixed_phrase(in, [total], adverb).
fixed_phrase(right, [now], adverb).
fixed_phrase(each, [other], adverb).
fixed_phrase(Which, [Time], adverb) :-
    memberchk(Which, [this, last, next, every, each]),
    member(Time, [morning, afternoon, evening, night, day, week, weekend, month, quarter, year,
                  time, season, round, turn, cycle, session, sprint, term]).
fixed_phrase(out, [of, State], attribute) :- member(State, [date, range, stock, sync]).
fixed_phrase(up, [to, date], attribute).
fixed_phrase(in, [State], attribute) :- member(State, [progress, review, stock]).
fixed_phrase(on, [hold], attribute).
fixed_phrase(under, [State], attribute) :- member(State, [discussion, review]).
fixed_phrase(First, [of, Last], attribute) :-
    member(First-Last, [end-life, freedom-information, point-sale, proof-concept]).
fixed_phrase(read, [only], attribute).
fixed_phrase(log, [in], attribute).
fixed_phrase(sign, [Particle], attribute) :- member(Particle, [in, up]).
fixed_phrase(looks, [like], subordinator).
fixed_phrase(make, [sure], subordinator).

%!  number_pair(?Category, ?Singular, ?Plural) is nondet.

number_pair(verb, is, are).
number_pair(verb, was, were).
number_pair(verb, has, have).
number_pair(verb, does, do).
number_pair(verb, 'isn\'t', 'aren\'t').
number_pair(verb, 'wasn\'t', 'weren\'t').
number_pair(verb, 'hasn\'t', 'haven\'t').
number_pair(verb, 'doesn\'t', 'don\'t').
number_pair(verb, '\'s', '\'re').
number_pair(verb, '\'s', '\'ve').
number_pair(determiner, this, these).
number_pair(determiner, that, those).
