:- module(english_words, [word/5, own_articles/2, modifier_list//3, inner_wording/3]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/describing')).
:- use_module(redraft('../grammars/common/input/trees')).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, member/2]).
:- autoload(redraft(morphology/english/british), [regional_forms/4]).
:- autoload('../licences/words/function_words', [sentence_opener/1]).
:- autoload('../licences/words/verbs', [known_verb/1]).
:- autoload(quantities, [quantities_beside/2]).

:- set_prolog_flag(optimise, true).

/** <module> Describing single words, with the forms that the user gave, and lists of modifiers

For example, the verb "learn" with the past "learnt" becomes fd([cat-verb, lex-learn, forms-...]).
*/

%!  word(+Lex, +Category, +Features, +Context, -Description) is det.
%
%   A verb, adjective or adverb. Features may start with forms-Pairs, which outrank the document's.

word(one_of(Path, Words), Category, Features, Context, one_of(Path, Descriptions)) :-
    !,
    maplist(word_in(Category, Features, Context), Words, Descriptions).
word(Lex, Category, Features0, Context, fd([cat-Category, lex-Lex|Features])) :-
    own_forms(Lex, Context, Listed),
    (   Features0 = [forms-Stated|Rest]
    ->  append(Stated, Listed, Forms)
    ;   Forms = Listed,
        Rest = Features0
    ),
    (   Forms \== []
    ->  packed(Category, Forms, Packed),
        Features = [forms-Packed|Rest]
    ;   context(style, Context, Style),
        Style \== [],
        memberchk(locale-Tag, Style),
        atom_string(Locale, Tag),
        regional_forms(Locale, Category, Lex, [Form|Regional])
    ->  packed(Category, [Form|Regional], Packed),
        Features = [forms-Packed|Rest]
    ;   Features = Rest
    ).

word_in(Category, Features, Context, Lex, Description) :-
    word(Lex, Category, Features, Context, Description).

packed(Category, Forms, Packed) :-
    (   Category == verb
    ->  value(past, Forms, '', Past),
        Names = [third_singular-'', past-'', past_participle-Past, present_participle-'']
    ;   Names = [comparative-'', superlative-'']
    ),
    findall(Word, ( member(Name-Default, Names), value(Name, Forms, Default, Word) ), Words),
    atomic_list_concat(Words, '\n', Packed).

%!  own_articles(+Context, -Articles) is det.
%
%   The words that state their article, packed for determiner_word/3, or `[]`.

own_articles(Context, Articles) :-
    context(words, Context, Words),
    ( Words == [] -> Articles = [] ; articles(Words, Articles) ).

articles(Words, Articles) :-
    findall(Entry,
            ( member(Word-Forms, Words),
              memberchk(article-Article, Forms),
              once(member(Word-First, Words)),
              First == Forms,
              atomic_list_concat([Article, Word], ' ', Entry)
            ),
            Entries),
    ( Entries == [] -> Articles = [] ; atomic_list_concat(Entries, '\n', Articles) ).

%!  modifier_list(+Key, +Modifiers, +Context)// is det.

modifier_list(_, [], _) -->
    !.
modifier_list(Key, Trees, Context) -->
    { modifiers(Trees, Context, Descriptions) },
    [Key-Descriptions].

modifiers([], _, []).
modifiers([Stated|Trees], Context, [Description|Descriptions]) :-
    (   Trees \== [], Stated = node(prep, Pairs), get(prep, Pairs, from),
        get(object, Pairs, node(Kind, _)), memberchk(Kind, [date, time])
    ->  quantities_beside([Stated|Trees], [Tree|_])
    ;   Tree = Stated
    ),
    modifier_described(Tree, Context, Description),
    modifiers(Trees, Context, Descriptions).

%!  inner_wording(+Relation, +Tree0, -Tree) is det.
%
%   A canned sentence that must stand inside another gives up its stop and its capital.

inner_wording(Relation, text(Text), text(Inner)) :-
    (   Relation == condition,
        atom_concat(Open, '.', Text),
        \+ sub_atom(Open, _, _, _, '.')
    ->  true
    ;   Open = Text
    ),
    (   atomic_list_concat([First, Second|Words], ' ', Open),
        downcase_atom(First, Lower),
        (   sentence_opener(Lower)
        ->  downcase_atom(Second, Second)
        ;   Open \== Text, known_verb(Lower), ( sentence_opener(Second) ; Second == us )
        )
    ->  atomic_list_concat([Lower, Second|Words], ' ', Inner)
    ;   Inner = Open
    ),
    !.
inner_wording(_, Tree, Tree).
