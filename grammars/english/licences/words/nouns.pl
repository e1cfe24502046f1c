:- module(english_noun_senses,
          [ measure_noun/1, event_noun/1, place_noun/1, goods_noun/1, process_noun/1,
            verdict_noun/1, individual_adjective/1, weather_adjective/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- autoload(noun_kinds, [kind_is_a/2, noun_kinds/2]).
:- autoload(library(lists), [member/2]).

/** <module> Classes of English nouns and adjectives that the licences ask about

Each predicate is semidet and takes a word in lower case: place_noun(kitchen) holds.
*/

% With no determiner, it means the whole: "sales rose", unlike "students left".
:- word_list(measure_noun,
    "attendance cost costs demand earnings employment expenses exports growth humidity imports
     income inflation latency margin margins output police pressure price prices production profit
     profits rate rates revenue revenues sale sales share shares spending supply temperature
     temperatures traffic turnover unemployment usage volume wage wages").

%!  event_noun(+Noun) is semidet.
%
%   "After" or "before" it is a time, unlike "before the board".

event_noun(Noun) :-
    noun_kinds(Noun, [Usual|Others]),
    \+ kind_is_a(Usual, being),
    \+ kind_is_a(Usual, place),
    \+ kind_is_a(Usual, object),
    member(Kind, [Usual|Others]),
    memberchk(Kind, [contest, event, incident, journey, meal, meeting, task, weather]),
    !.

%!  process_noun(+Noun) is semidet.

process_noun(Noun) :-
    noun_kinds(Noun, Kinds),
    memberchk(task, Kinds),
    \+ memberchk(person, Kinds),
    \+ memberchk(group, Kinds).

%!  place_noun(+Noun) is semidet.

place_noun(Noun) :-
    noun_kinds(Noun, [Usual|Others]),
    ( Usual == group -> memberchk(building, Others) ; once(kind_is_a(Usual, place)) ).

%!  goods_noun(+Noun) is semidet.
%
%   It can change hands.

goods_noun(Noun) :-
    noun_kinds(Noun, [Usual|_]),
    Usual \== body,
    once(( kind_is_a(Usual, object) ; kind_is_a(Usual, content) ; Usual == money )).

:- word_list(weather_adjective, "cloudy cold dark foggy hot sunny warm wet windy").

% "..., which is a problem" is said of a fact.
:- word_list(verdict_noun,
    "achievement advantage bonus breach coincidence concern crime disappointment disaster error
     failure first improvement issue milestone miracle mistake news pity problem reason record
     relief risk setback shame shock sign success surprise thing violation win worry").

% True of each thing by itself, and not of a fact. Not "similar", "married", "heavy" or "odd".
:- word_list(individual_adjective,
    "absent active ancient asleep available awake beautiful big black blue bright broken brown
     busy cheap clean closed cloudy cold comfortable compact cosy cozy crowded damaged dark dead
     delayed dirty down dry durable elegant empty expensive family-friendly famous fast faulty
     flat free fresh friendly full gray green grey happy healthy historic hot huge hungry idle
     ill inactive large late lightweight locked long loud luxurious missing modern narrow new
     noisy offline old online open optional overdue popular portable present quiet ready red
     remote rusty safe secure short sick slow small spacious spicy stable steep sturdy sunny
     sweet tall thick thin tiny tired unavailable vacant valid vegan warm waterproof wet white
     wide wireless wooden yellow young").
