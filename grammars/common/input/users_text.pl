:- module(common_users_text,
          [ hoisted_verbatim/3,
            verbatim_as_name/3,
            verbatim_mark/2,
            wrapped/3
          ]).
:- use_module('../language').
:- use_module(redraft(core/objects)).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, member/2, selectchk/3]).

/** <module> Verbatim text, and markup round a phrase

{"verbatim": "nginx", "clip": true} becomes the tree node(name, [name-nginx, verbatim-clippable]),
and its word gets the features [source-clippable]. A `wrap` becomes mark:before and mark:after. The
engine and the planner do the rest, for any language.
*/

%!  hoisted_verbatim(+Key, +Members0, -Members) is semidet.
%
%   {"noun": {"verbatim": "pod"}, "count": 3} is short for {"verbatim": "pod", "count": 3}.

hoisted_verbatim(Key, Members0, Members) :-
    selectchk(Key-Head, Members0, Others),
    object_pairs(Head, Inner),
    selectchk(verbatim-Text, Inner, Beside),
    append([verbatim-Text|Beside], Others, Members).

%!  verbatim_as_name(+Sort, +Stated:list(pair), -Pairs:list(pair)) is det.
%
%   What may be more than a name is `opaque`. No licence knows that key, so nothing is joined to it.

verbatim_as_name(Sort, Stated, [name-Text, verbatim-Source|Pairs]) :-
    selectchk(verbatim-Text, Stated, Others),
    (   selectchk(clip-_, Others, Rest)
    ->  Source = clippable
    ;   Source = verbatim,
        Rest = Others
    ),
    (   \+ memberchk(Sort, [text, statement, modifier]),
        reads_as_name(Text)
    ->  Pairs = Rest
    ;   Pairs = [opaque-yes|Rest]
    ).

% "nginx" and "Alder Books", but not "some students" or "nobody".
reads_as_name(Text) :-
    atomic_list_concat(Words, ' ', Text),
    \+ ( member(Word, Words),
         downcase_atom(Word, Lower),
         ( operator_word(Lower) ; quantifier_word(Lower) ; Words = [_, _|_], Word == Lower )
       ).

%!  verbatim_mark(+Source, -Mark:list(pair)) is det.
%
%   Source is `verbatim` or `clippable`. "Two hundred" must not be cut to "two".

verbatim_mark(verbatim, [source-verbatim]).
verbatim_mark(clippable, [source-clippable, whole-Whole]) :-
    word_for(uncut_words, Whole).

%!  wrapped(+Markup, +Description0, -Description) is det.

wrapped(Markup, Description0, Description) :-
    Markup = markup(Before, After),
    Mark = mark-fd([before-Before, after-After]),
    (   Description0 = fd(Features)
    ->  append(Features, [Mark], Marked),
        Description = fd(Marked)
    ;   Description0 = one_of(Path, Wordings0)
    ->  maplist(wrapped(Markup), Wordings0, Wordings),
        Description = one_of(Path, Wordings)
    ;   Description = both(Description0, fd([Mark]))
    ).
