:- module(english_message_vocabulary,
          [ word_classes/2, person_noun/1, label_noun/1, unit_noun/1, unit_symbol/1,
            plural_modifier/2, verb_type/2, takes_dummy_it/1, allowance_noun/1,
            said_of_a_number/1, comments_on_clause/1, also_thing/1, one_each/2, pointing_verb/1,
            identifier_noun/1, said_of_people/1, compound_noun/2, counted_gerund/1, time_unit/1,
            handling_verb/1, known_person/1, command_verb/1
          ]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(library(lists), [member/2]).
:- autoload('../licences/words/noun_kinds', [listed_noun/2]).

/** <module> What is known of open words

A word goes in, and its classes or a fact about its use come out: word_classes(report, 'Nv').
A word that is on no list is still parsed, by its ending and its neighbours.
*/

%!  word_classes(+Word, -Classes:atom) is semidet.
%
%   Classes are the letters of word_classes.txt. Word has no inflection.

word_classes(Word, Classes) :-
    (   noun_and_verb(Word) -> Classes = 'NV'
    ;   mostly_noun(Word) -> Classes = 'Nv'
    ;   mostly_verb(Word) -> Classes = nV
    ;   adjective_and_noun(Word) -> Classes = 'NA'
    ;   adjective_and_verb(Word) -> Classes = 'nVA'
    ;   Word == total -> Classes = 'NAR'
    ;   memberchk(Word, [offline, ok, remaining]) -> Classes = 'A'
    ;   Word == max -> Classes = nAR
    ;   Word == duplicate -> Classes = 'NVA'
    ;   listed(Word, Listed) -> Classes = Listed
    ).

term_expansion(listed_words, Facts) :-
    prolog_load_context(directory, Folder),
    atom_concat(Folder, '/word_classes.txt', File),
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), read_string(In, _, Text), close(In)),
    split_string(Text, "\n", "", Lines),
    findall(line(Start, Line),
            ( member(Line, Lines),
              once(sub_atom(Line, Size, 1, _, ' ')),
              sub_atom(Line, 0, Size, _, Start)
            ),
            Facts).

% A line is searched when it is needed, since a fact for each word would be slow to load.
listed(Word, Classes) :-
    ( sub_atom(Word, 0, 3, _, Start) -> true ; Start = Word ),
    Start \== #,
    line(Start, Line),
    atomics_to_string([' ', Word, :], Key),
    sub_string(Line, Before, Length, _, Key),
    !,
    From is Before + Length,
    once(( sub_atom(Line, From, Size, After, Found),
           ( After =:= 0 ; End is From + Size, sub_atom(Line, End, 1, _, ' ') )
         )),
    Classes = Found.

listed_words.

% The table comes from newspapers. Software and shops use these words differently.
:- word_list(noun_and_verb,
    "alert block build call change check commit conflict cost crash download edit export fix hit
     follow import install invite like link load lock match merge move post pull push read reboot
     refund release reply report request restart restore retry return review run save scan
     search share ship start stop sync transfer upgrade upload use view visit vote work write
     mention redirect compile delete drive dump launch override parse play ride stash
     walk").
:- word_list(mostly_noun,
    "archive backup bookmark bug cache comment contact email file filter host lead log login
     message package page patch process query queue record result tag task text template thread
     ticket tweet calorie emoji ref selfie tech wiki").
:- word_list(mostly_verb, "fail look need want").
:- word_list(adjective_and_noun,
    "alternative attendee dependent executable following individual negative original other
     positive variable").
:- word_list(adjective_and_verb, "complete empty live open").

%!  person_noun(+Singular) is semidet.
%
%   One such is still "they", never "it".

person_noun(Noun) :-
    (   person(Noun)
    ->  true
    ;   member(Ending, [person, woman, man, ician, ologist]),
        sub_atom(Noun, _, _, 0, Ending)
    ->  true
    ).

:- word_list(person,
    "actor admin administrator adult agent analyst applicant approver artist assignee assistant
     athlete attendee author baby backer borrower buyer caller candidate child citizen client coach
     collaborator colleague contact contractor contributor courier coworker customer designer
     developer diner director doctor donor driver editor employee employer engineer expert fan
     follower friend guardian guest holder instructor intern invitee judge kid landlord lawyer
     leader learner listener maintainer manager member moderator neighbor neighbour nurse officer
     operator organiser organizer other owner parent participant partner passenger patient pilot
     player pupil reader recipient reporter researcher resident respondent reviewer rider runner
     seller sender shopper signer speaker specialist sponsor student subscriber supervisor supporter
     teacher teammate tenant tester trainee translator traveler traveller tutor user viewer visitor
     volunteer voter winner worker writer").

%!  known_person(+Singular) is semidet.
%
%   As person_noun/1, but it asks the grammar's lexicon too, if the ending makes it worth loading.

known_person(Noun) :-
    (   person_noun(Noun)
    ->  true
    ;   member(Ending, [ant, ee, er, ian, ist, or]),
        sub_atom(Noun, _, _, 0, Ending)
    ->  once(listed_noun(Noun, [person]))
    ).

%!  handling_verb(?Participle) is nondet.
%
%   What is done to data or software, so that an also_thing/1 is a thing: "3 contacts were merged".

:- word_list(handling_verb,
    "copied deleted exported imported installed loaded merged restarted synced uninstalled
     upgraded").

%!  also_thing(?Noun) is nondet.
%
%   A person_noun/1 that an author may call "it".

:- word_list(also_thing,
    "agent child client contact driver editor guest member parent player reader runner user viewer
     worker").

%!  one_each(+Noun, -Sort) is semidet.
%
%   Each thing has just one, so Noun has its owner's number: "their names", "its name". Several
%   things can share a `property`, as in "the size of 5 files", but not a `label`.

one_each(Noun, Sort) :-
    (   memberchk(Noun, [filename, id, name, path, title, username]) -> Sort = label
    ;   memberchk(Noun, [address, checksum, deadline, extension, format, location, password, profile,
                         sender, size, status]),
        Sort = property
    ).

%!  label_noun(?Noun) is nondet.
%
%   A number after Noun names one of them, and counts nothing: "room 12".

:- word_list(label_noun,
    "account aisle apartment article attempt bay booking branch bug build bus case channel chapter
     code column day episode error exit figure flight floor gate grade id index invoice issue item
     job lane level line locker model no node number option order page part phase pid platform port
     position process question release request revision room round route row rule season seat
     section server session shard slot sprint stage status step table task terminal test thread
     ticket tier track train transaction unit version volume ward week worker year zip zone").

%!  identifier_noun(?Noun) is nondet.
%
%   A slot of this name holds digits that are no amount.

:- word_list(identifier_noun, "code id otp pid pin port postcode ref uid version year zip zipcode").

%!  unit_noun(?Noun) is nondet.
%
%   Stays singular in a measure before another noun: "a 30 day trial".

:- word_list(unit_noun,
    "bedroom bit byte cent character day degree digit dollar euro foot gram hour hr inch kilo kilogram
     kilometer kilometre liter litre meter metre mile minute month night ounce percent pound sec
     second star week yard year").

%!  time_unit(?Noun) is nondet.

:- word_list(time_unit, "day hour hr minute month night sec second week year").

%!  unit_symbol(?Word) is nondet.
%
%   Has no plural. "Hr" and "sec" are no symbols, but clipped words.

:- word_list(unit_symbol,
    "b cm dpi eur fps ft g gb gbp ghz gib h hz k kb kbps kg khz kib km kw kwh l lb m mb mbps mg
     mhz mi mib min ml mm mph ms ns oz pct percent pm pt px s tb tib usd x").

%!  plural_modifier(+Word, -Cost) is semidet.
%
%   A plural that often stands before another noun: "sales report". It costs more if it is often
%   counted too.

plural_modifier(Word, Cost) :-
    ( seldom_counted(Word) -> Cost = 3 ; often_counted(Word), Cost = 16 ).

:- word_list(seldom_counted,
    "analytics arts communications contents credentials customs earnings goods graphics materials
     media metrics news preferences sales savings series settings skills sports statistics").
:- word_list(often_counted,
    "accounts awards benefits complaints operations options parts payments permissions properties
     records rewards services systems").

%!  compound_noun(+Modifier, +Head) is semidet.
%
%   The two make one noun, though Head could as well tell of Modifier: "rule set", but "alarm set".

compound_noun(Modifier, Head) :-
    compounds(Head, Modifiers),
    memberchk(Modifier, Modifiers).

compounds(good, [consumer, luxury, trade]).
compounds(hit, [cache, search]).
compounds(miss, [cache]).
compounds(read, [database, disk, memory]).
compounds(set, [ backup, card, change, character, chip, data, icon, instruction, patch,
                 problem, replica, result, rule, sticker, tile, tool, training ]).

%!  counted_gerund(?Noun) is nondet.
%
%   These are counted, as in "1 room booking". Others tell what goes on: "1 user typing".

:- word_list(counted_gerund,
    "binding booking briefing building casting ceiling clipping crossing drawing encoding ending
     evening filing finding fitting gathering greeting grouping heading hearing holding landing
     listing mailing mapping marking meaning meeting morning offering opening ordering outing
     painting pairing posting ranking rating reading recording rendering ruling saving screening
     serving setting showing sighting sitting spelling timing topping training viewing warning
     wedding wording").

%!  verb_type(+Base, -Type) is det.
%
%   What may follow the verb: a clause (`saying`), an object and a bare infinitive (`causing`), a
%   predicate (`be`), an adjective (`linking`), or only the usual (`plain`).

verb_type(Verb, Type) :-
    (   saying(Verb) -> Type = saying
    ;   causing(Verb) -> Type = causing
    ;   memberchk(Verb, [be, become, remain]) -> Type = be
    ;   memberchk(Verb, [stay, look, go, turn, get, sit, stand, read, run]) -> Type = linking
    ;   Verb == have -> Type = have
    ;   Type = plain
    ).

:- word_list(saying,
    "appear assume believe check claim confirm detect discover ensure estimate expect find guess
     hear hope indicate know mean note notice realise realize remember report say see seem show
     suggest suppose suspect think verify warn").
:- word_list(causing, "help let make watch").

%!  command_verb(?Base) is nondet.
%
%   In software it names an operation, so after a bare count it is a noun: "3 rename requests".

:- word_list(command_verb,
    "add allow append approve assist compute convert create decode deny deploy embed encode exclude
     execute fetch ignore include join listen receive redo reject remove rename render replace
     resize revert select send solve submit undo unlock validate verify").

%!  pointing_verb(?Base) is nondet.
%
%   Before "here", it is a verb and no noun: "1 page links here".

:- word_list(pointing_verb, "lead link point redirect refer").

%!  takes_dummy_it(?Word) is nondet.
%
%   After "it" or "it is", Word shows that "it" stands for nothing: "it is safe to".

:- word_list(takes_dummy_it,
    "advisable appears best better easier easy essential hard important impossible likely looks
     necessary ok okay possible rain recommended safe seems snow take takes time took unclear
     undone unlikely wise worth").

%!  allowance_noun(?Noun) is nondet.
%
%   What one has so many of to do something: "3 attempts to pass it".

:- word_list(allowance_noun,
    "attempt chance click guess opportunity option reason retry step time try turn way").

%!  said_of_a_number(?Participle) is nondet.
%
%   "5 is reserved" is about the number itself, where "5 are selected" counts things.

:- word_list(said_of_a_number,
    "accepted allowed assigned considered defined divided expected ignored multiplied permitted
     recommended reserved rounded set supported taken treated truncated used").

%!  said_of_people(?Base) is nondet.
%
%   No number does this, so a bare count before it counts people: "5 don't agree".

:- word_list(said_of_people,
    "agree approve attend disagree dislike know like participate recommend think want").

%!  comments_on_clause(?Word) is nondet.
%
%   After ", which" or ", which is", Word shows that "which" stands for all that was said.

:- word_list(comments_on_clause,
    "about above amounts below brings double down enough equals exceeds fewer half how leaves less
     makes means more over puts saves suggests takes too twice under up what why").
