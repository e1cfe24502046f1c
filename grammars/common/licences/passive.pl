:- module(common_passive, [may_be_passive/1, leans_on/2]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(phrases).
:- autoload(library(lists), [member/2]).
:- autoload(statements, [modified/3]).

:- set_prolog_flag(optimise, true).

/** <module> The licence for the passive

The keys of a clause go in. "Ann wrote the note" may be "The note was written by Ann".
*/

%!  may_be_passive(+Clause:list) is semidet.
%
%   A verb of action between two plain phrases, of which one at least is a particular thing.
%
%   Yes: The note was written by Ann.
%   Yes: Tea is stocked by the shop.
%   No:  The ligament was torn by Ann.
%   No:  Six guests are slept by the flat.
%   No:  Bob was reluctantly fired by Ann.
%   No:  The application was fixed by us.
%   No:  Dams are built by beavers.
%   No:  Three boxes were lifted by two men.

may_be_passive(Pairs) :-
    get(object, Pairs, Object),
    get(verb, Pairs, Verbs),
    \+ ( wording(Verbs, Verb), \+ has_passive(Verb, Pairs) ),
    get(subject, Pairs, Subject),
    \+ sense(Subject, node(pronoun, _)),
    % A string cannot change its case: "me", "them".
    \+ ( wording(Object, text(Form)), base_form(Form, _) ),
    \+ ( member(Key-_, Pairs), \+ voice_key(Key) ),
    \+ ( has(perfect, Pairs), has(progressive, Pairs) ),
    (   referring(Subject)
    ->  particular(Object)
    ;   particular(Subject),
        referring(Object)
    ),
    (   has(modifiers, Pairs)
    ->  forall(modified(Pairs, _, Modifier), setting(Modifier))
    ;   true
    ),
    \+ ( part(Object, Part), leans_on(Subject, Part) ),
    known(node(clause, Pairs)).

has_passive(text(Verb), Pairs) :-
    (   get(particle, Pairs, Particles)
    ->  forall(wording(Particles, Particle),
               ( atomic_list_concat([Verb, Particle], ' ', Whole), passive_verb(Whole) ))
    ;   passive_verb(Verb)
    ).

voice_key(verb).
voice_key(particle).
voice_key(subject).
voice_key(object).
voice_key(tense).
voice_key(perfect).
voice_key(progressive).
voice_key(modifiers).
voice_key(forms).
voice_key(priority).

% A bare plural is about the whole kind once it is a subject.
particular(Tree) :-
    \+ ( wording(Tree, Wording),
         \+ referring(Wording),
         \+ ( Wording = node(noun, Pairs), ( has(det, Pairs) ; has(count, Pairs) ),
              scope_free(Wording) ) ).

%!  leans_on(+Phrase, +Part) is semidet.
%
%   Part may be a pronoun for Phrase, so it must stay behind it: not "Her key was found by Ann".

leans_on(Subject, node(Kind, Pairs)) :-
    (   Kind == ref
    ->  Subject = node(ref, _),
        same(Subject, node(Kind, Pairs))
    ;   (   get(pronoun, Pairs, Word)
        ;   get(det, Pairs, Word), values(det, Plain), \+ memberchk(Word, Plain)
        ),
        anaphoric_pronoun(Word)
    ).
