:- module(nltk_messages, []).
:- use_module('../../core/errors', []).
:- use_module('../../core/text/spelling', [suggestion//2]).
:- use_module(printing, [value_text/3]).

/** <module> The wording of errors and warnings about NLTK grammars

A detail such as nltk(repeated_feature('NUM')) goes in, and message lines come out.
*/

redraft_errors:detail(nltk(Detail)) -->
    message(Detail).

% Reading
message(open_quote) -->
    [ 'this quote is never closed' ].
message(curly_quote) -->
    [ 'a word stands in straight quotes, \' or "' ].
message(repeated_feature(Name)) -->
    [ 'the feature ~w is given twice'-[Name] ].
message(unknown_tag(Number)) -->
    [ 'this category has ->(~d), but no structure in it has the tag (~d)'-[Number, Number] ].
message(unknown_directive) -->
    [ 'the only directive is "% start"; a comment begins with "#"' ].
message(probability) -->
    [ 'probabilities, as in a .pcfg file, are not supported' ].
message(stray_features(cfg)) -->
    [ 'a .cfg grammar has no features; name the file .fcfg' ].
message(stray_features(fcfg)) -->
    [ 'features follow the name of a category, with no space before "["' ].
message(latin1(File, Line)) -->
    [ '~w:~d: this line is not UTF-8, so it is read as Latin-1'-[File, Line] ].
message(no_productions(File)) -->
    [ '~w has no productions, such as S -> NP VP'-[File] ].
message(undefined(Name, Known)) -->
    [ 'no production makes ~w'-[Name] ],
    suggestion(Name, Known).
message(fault(Module, Reason)) -->
    fault(Reason, Module).
% Inputs
message(bad_setting(Name, Stated, Allowed)) -->
    [ 'the setting "~w" must be ~w, not ~q'-[Name, Allowed, Stated] ].
message(not_text) -->
    [ 'the input must be a category such as S[NUM=sg], a formula, or an object of features' ].
message(not_a_category(Start)) -->
    [ 'expected a category such as ~w; a formula needs a start category with the feature SEM'-
      [Start]
    ].
message(no_features) -->
    [ 'the categories of a .cfg grammar have no features' ].
message(unknown_feature(Feature, Known)) -->
    [ 'the grammar has no feature ~w'-[Feature] ],
    suggestion(Feature, Known).
message(idle_feature(Owner, Feature)) -->
    [ 'no production gives ~w the feature ~w, so it constrains nothing'-[Owner, Feature] ].
message(too_long(Most)) -->
    [ 'the sentence is longer than the limit of ~D characters'-[Most] ].
message(not_inverted) -->
    [ 'an NLTK grammar runs on a chart in both directions, so it has no inverted form' ].
% No text, and no parse
message(no_slash(Name)) -->
    message(no_text(no_slash(Name))).
message(no_text(Reason)) -->
    redraft_errors:detail(no_text),
    [ ': ' ],
    reason(Reason).
message(other_category(Found, Wanted)) -->
    [ 'it is ~w, and the start category is ~w'-[Found, Wanted] ].
message(clash(Where, Needed, Phrase, Found)) -->
    [ 'the production at ~w needs ~w, but "~w" is ~w'-[Where, Needed, Phrase, Found] ].
% Findings
message(unmatched(Name)) -->
    [ 'this can never apply: no production makes ~w with these features'-[Name] ].
message(computed_daughter(Name)) -->
    [ 'a formula, tuple or set with a variable in it is not matched against ~w; '-[Name],
      'such values are built on the left of the arrow'
    ].
message(unreached(Name, Start)) -->
    [ '~w cannot be reached from the start category, ~w'-[Name, Start] ].
message(bottomless(Name)) -->
    [ '~w has no phrase: each of its productions needs a category that has none'-[Name] ].
message(unbound(Variable)) -->
    [ 'no daughter gives ~w a value'-[Variable] ].
message(other_case(What, Name, Meant)) -->
    [ 'the ~w "~w" is not the same as "~w", since letter case counts'-[What, Name, Meant] ].

fault(cyclic, _) -->
    [ 'this makes a structure that contains itself, which is not supported' ].
fault(growing, _) -->
    [ 'the search was stopped, since this production makes ever larger categories' ].
fault(no_normal_form, _) -->
    [ 'the beta reduction of this formula does not end' ].
fault(repeated_tag(Number), _) -->
    [ 'two structures have the tag (~d)'-[Number] ].
fault(no_formula(Value), Module) -->
    { value_text(Module, Value, Text) },
    [ 'a variable in this formula has the value ~w, which is not a formula'-[Text] ].

reason(unknown_constant(Name, Known)) -->
    [ 'none of its formulas has "~w"'-[Name] ],
    suggestion(Name, Known).
reason(too_short(Bound, Text)) -->
    [ 'the limit on words is ~d, and the shortest text is "~w"'-[Bound, Text] ].
reason(no_slash(Name)) -->
    [ 'no production makes ~w with a slash'-[Name] ].
reason(no_phrase(Name)) -->
    [ 'its productions make no ~w that has any words'-[Name] ].
reason(no_value(Name, Feature, Value)) -->
    [ 'no ~w has ~w=~w'-[Name, Feature, Value] ].
reason(no_combination(Category, Bound)) -->
    (   { Bound == none }
    ->  [ 'no phrase has all of ~w'-[Category] ]
    ;   [ 'no phrase within the limit on words, ~d, has all of ~w'-[Bound, Category] ]
    ).
