:- module(gpsg_lexicon,
          [ lexicon_facts/3,
            lexical_entry/4,
            known_words/3
          ]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module('../read/reader').
:- use_module(categories).
:- use_module(tables).

/** <module> Compiles and looks up lexical entries, their forms, and punctuation

Declarations such as lex(n, noun('Hund', 'Hunde')) become the facts of tables.pl. An entry has a
word ('Hund'), which names it, and a paradigm (the whole term), from which its forms come. An entry
whose word is a variable stands for an open class.
*/

%!  lexicon_facts(+Declarations, +Signature, -Facts:list) is det.

lexicon_facts(Declarations, Signature, Facts) :-
    findall(Fact,
            declared(Declarations, lex(Description, Entries),
                     lexeme_fact(Signature, Description, Entries, Fact), _),
            Lexemes),
    findall(word_form(Word, Test, Form),
            declared(Declarations, form(Words, Description, Form),
                     form_fact(Signature, Words, Description, Form, Word, Test), _),
            Forms),
    findall(contraction(First, Second, Text),
            declared(Declarations, contraction(Left, Right, Text),
                     ( maplist(contracted(Signature), [Left, Right], [First, Second]),
                       must_be_string(Text)
                     ), _),
            Contractions),
    findall(punctuation(Test, Before, After),
            declared(Declarations, punctuation(Description, Opening, Closing),
                     ( category_test(Signature, Description, Test),
                       maplist(marks, [Opening, Closing], [Before, After])
                     ), _),
            Punctuation),
    findall(Module,
            declared(Declarations, inflection(Name), inflection(Name, Place, Module), Place),
            Modules),
    append([ Lexemes, Forms,
             [ statements(contraction, Contractions), statements(punctuation, Punctuation),
               statements(inflection, Modules)
             ]
           ], Facts).

lexeme_fact(Signature, Description, Entries, lexeme(Key, Category, Paradigm)) :-
    category(Signature, Description, Category, Stated),
    feature_class(Signature, foot_features, Feet),
    maplist(absent_unless(Stated, Category), Feet),
    sequence(Entries, Items),
    member(Entry, Items),
    (   var(Entry)
    ->  Word-Paradigm = Entry-Entry
    ;   ground(Entry), entry(Entry, Word, Paradigm), has_type(text, Word)
    ->  folded(Word, Key)
    ;   fault(expected('a word, word = paradigm, or paradigm(word, ...)', Entry))
    ),
    arg(2, Category, Word).

absent_unless(Stated, Category, Foot) :-
    (   memberchk(Foot, Stated)
    ->  true
    ;   arg(Foot, Category, none)
    ).

entry(Entry, Word, Paradigm) :-
    (   Entry = (Word = Paradigm)
    ->  true
    ;   compound(Entry)
    ->  arg(1, Entry, Word),
        Paradigm = Entry
    ;   string(Entry)
    ->  atom_string(Word, Entry),
        Paradigm = Entry
    ;   Word-Paradigm = Entry-Entry
    ).

form_fact(Signature, Words, Description, Form, Word, Test) :-
    category_test(Signature, Description, Test),
    sequence(Words, Items),
    member(Word, Items),
    (   has_type(text, Word), ground(Form)
    ->  true
    ;   fault(expected('form(word, category, "text")', form(Word, Description, Form)))
    ).

contracted(Signature, Stated, Test-Word) :-
    (   nonvar(Stated), Stated = (Description = Text), string(Text)
    ->  category_test(Signature, Description, Test),
        atom_string(Word, Text)
    ;   fault(expected('category = "text"', Stated))
    ).

must_be_string(Text) :-
    (   string(Text)
    ->  true
    ;   fault(expected('text in double quotes', Text))
    ).

marks(Stated, Marks) :-
    sequence(Stated, Marks),
    forall(( member(Mark, Marks), Mark \== capital ), must_be_string(Mark)).

% The file's path names its module, so that a copy of a grammar can be loaded beside the original.
inflection(Name, Place, File) :-
    located(Name, Place, File),
    statistics(errors, Before),
    load_files(File, [module(File), imports([]), if(changed), encoding(utf8)]),
    (   statistics(errors, Before), current_predicate(File:inflected/3)
    ->  true
    ;   fault(no_inflection(Name))
    ).

%!  lexical_entry(+Grammar, ?Word, ?Category, -Paradigm) is nondet.
%
%   Capitals in Word matter only if they tell two entries apart. An open class is used if no listed
%   entry fits.

lexical_entry(Grammar, Word, Category, Paradigm) :-
    (   var(Word)
    ->  lexeme(Grammar, Key, Category, Paradigm),
        nonvar(Key),
        arg(2, Category, Word)
    ;   folded(Word, Key),
        arg(1, Category, Major),
        findall(Entry-Forms, ( lexeme(Grammar, Key, Entry, Forms), arg(1, Entry, Major) ), Entries),
        include(has_word(Word), Entries, Exact),
        partition(has_word(_), Entries, Listed, Open),
        (   (   Exact == []
            ->  member(Category-Paradigm, Listed)
            ;   member(Category-Paradigm, Exact)
            )
        *-> true
        ;   member(Category-Paradigm, Open),
            arg(2, Category, Word)
        )
    ).

has_word(Word, Entry-_) :-
    arg(2, Entry, Listed),
    nonvar(Listed),
    \+ Listed \= Word.

%!  known_words(+Grammar, +Major, -Entries:list(pair)) is det.
%
%   Entries has Word-Category for each listed word of a major category.

known_words(Grammar, Major, Entries) :-
    findall(Word-Category,
            ( lexeme(Grammar, Key, Category, _),
              nonvar(Key),
              arg(1, Category, Major),
              arg(2, Category, Word)
            ),
            Entries).
