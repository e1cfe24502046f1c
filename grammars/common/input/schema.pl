:- module(common_schema, [write_schema/1]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(http/json), [json_write/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../../prolog/core/source/imports', []).
:- use_module('../language').
:- use_module(keys).

/** <module> The JSON Schema of the input language

After changing keys.pl or a language's values, run this in the language's folder:

    swipl -g "write_schema('language.pl')" -t halt ../common/input/schema.pl > schema.json
*/

%!  write_schema(+LanguageFile) is det.
%
%   The schema takes all that check.pl does. It cannot see keys that are at odds or out of place.

write_schema(LanguageFile) :-
    absolute_file_name(LanguageFile, File, [access(read)]),
    use_module(File, []),
    once(source_file_property(File, module(Language))),
    speak(Language),
    word_for(language, Called),
    format(atom(Title), 'Input of the ~w grammar of Redraft', [Called]),
    set_stream(current_output, encoding(utf8)),
    findall(Name=Schema, definition(Name, Schema), Definitions),
    maplist(reference, [document, message, text], Roots),
    Root = json([ '$schema'='http://json-schema.org/draft-07/schema#',
                  title=Title,
                  anyOf=Roots,
                  definitions=json(Definitions)
                ]),
    json_write(current_output, Root, [width(400), step(1), tab(200)]),
    nl.

definition(Sort, json([anyOf=Schemas])) :-
    sort_kinds(Sort, _),
    findall(Schema, of_sort(Sort, Schema), Schemas).
definition(Name, Schema) :-
    ( head_key(_, Kind) ; member(Kind, [document, forms]) ),
    kind_name(Kind, Name),
    findall(Key=Value, property(Kind, Key, Value), Properties),
    findall(Key, required_key(Kind, Key), Required),
    object(Properties, Required, Schema).
definition(Name, Schema) :-
    findall(Used, ( head_key(_, Kind), key(Kind, _, Used) ; placed_key(_, _, Used) ), All),
    sort(All, Types),
    member(Type, Types),
    value_name(Type, Name),
    value_schema(Type, Schema).
definition(message, Schema) :-
    reference(style, Style),
    object([message=json([type=string]), values=json([type=object]), style=Style],
           [message, values], Schema).
definition(style, Schema) :-
    findall(Option=Value, style_option(Option, Value), Properties),
    object(Properties, [], Schema).

% "adjective" names a sort as well as a kind.
kind_name(Kind, Name) :-
    ( head_key(_, Kind) -> atom_concat(Kind, '_node', Name) ; Name = Kind ).

of_sort(Sort, json([type=string, minLength=1])) :-
    Sort \== relative.
of_sort(Sort, json([type=number])) :-
    allowed(Sort, amount).
of_sort(Sort, json([type=array, items=Item])) :-
    memberchk(Sort, [text, statement]),
    reference(Sort, Item).
of_sort(Sort, Schema) :-
    head_key(_, Kind),
    allowed(Sort, Kind),
    kind_name(Kind, Name),
    reference(Name, Schema).
of_sort(Sort, Schema) :-
    reference(Sort, Item),
    findall(Key=Value,
            ( ( placed_key(Sort, Key, Type) ; key(one_of, Key, Type) ), value(Type, Value) ),
            Placed),
    one_of(Item, Placed, Schema).

property(document, style, Schema) :-
    reference(style, Schema).
property(Kind, Key, Schema) :-
    key(Kind, Key, Type),
    (   Kind-Key == name-name
    ->  value(Type, Plain),
        reference(verbatim_node, Verbatim),
        Schema = json([anyOf=[Plain, Verbatim]])
    ;   head_key(_, Kind)
    ->  value(Type, Schema)
    ;   type(Type, Schema)
    ).
property(Kind, Key, Schema) :-
    head_key(_, Kind),
    setof(Placed-Type, Sort^( placed_key(Sort, Placed, Type), allowed(Sort, Kind) ), Keys),
    member(Key-Type, Keys),
    \+ key(Kind, Key, _),
    value(Type, Schema).

% Any value may be null, or a one_of.
value(Type, Schema) :-
    (   value_name(Type, Name)
    ->  reference(Name, Schema)
    ;   value_schema(Type, Schema)
    ).

value_name(Type, Name) :-
    Type \= enum(_),
    format(atom(Written), '~w', [Type]),
    split_string(Written, "(", ")", Parts),
    atomic_list_concat([value|Parts], '_', Name).

value_schema(Type, json([anyOf=[Plain, json([type=null])|Choice]])) :-
    type(Type, Plain),
    (   Type = a(_)
    ->  Choice = []
    ;   one_of(Plain, [], OneOf),
        Choice = [OneOf]
    ).

type(word, json([type=string, minLength=1])).
type(string, json([type=string, minLength=1])).
type(number, json([type=number])).
type(figure, json([type=[number, string], pattern=Numeral])) :-
    Numeral = '^[-+]?[0-9]*(\\.[0-9]+|[0-9])([eE][-+]?[0-9]+)?$'.
type(count, json([type=[number, string], pattern=Numeral])) :-
    Numeral = '^[-+]?([0-9]*\\.[0-9]+([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)$'.
type(natural, json([type=integer, minimum=0])).
type(markup, json([type=array, minItems=2, maxItems=2, items=json([type=string])])).
type(boolean, json([type=boolean])).
type(flag, json([type=boolean])).
type(enum(Values), json([enum=Values])).
type(date, json([type=[string, integer], pattern=Pattern])) :-
    clock(Clock),
    atomic_list_concat(['^[0-9]{4}(-[0-9]{2}(-[0-9]{2}([T ]', Clock, ')?)?)?$'], Pattern).
type(time, json([type=string, pattern=Pattern])) :-
    clock(Clock),
    atomic_list_concat(['^', Clock, '$'], Pattern).
type(duration, json([type=string, pattern='^-?P([0-9.]+[YMWD])*(T([0-9.]+[HMS])+)?$'])).
type(fraction, json([type=string, pattern='^-?(([0-9]+ )?[0-9]+/)?[0-9]+$'])).
type(currency, json([type=string, pattern='^[A-Z]{3}$'])).
type(a(Sort), Schema) :- reference(Sort, Schema).
type(head(Sort), Schema) :- reference(Sort, Schema).
type(record(Kind), Schema) :- reference(Kind, Schema).
type(conjuncts, Schema) :- type(list(a(conjunct)), Schema).
type(list(Type), json([type=array, items=Item])) :- type(Type, Item).
type(map(Type), json([type=object, additionalProperties=Value])) :- type(Type, Value).

clock('[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]+)?)?(Z|[-+][0-9]{2}(:?[0-9]{2})?)?').

style_option(Option, json([type=integer, minimum=Least])) :-
    member(Option-Least, [ max_chars-1, max_words-1, max_sentences-1, max_sentence_words-1,
                           max_modifier_words-0, max_depth-1, max_drafts-1, sms_segments-1 ]).
style_option(Option, json([type=boolean])) :-
    member(Option, [unambiguous, varied, headline]).
style_option(avoid, json([type=[array, string], items=json([type=string])])).
style_option(forbid, json([type=[array, string], items=json([type=string])])).
style_option(locale, json([enum=Locales])) :- values(locale, Locales).
style_option(now, Schema) :- type(date, Schema).
style_option(measure, json([enum=[characters, graphemes, utf16, bytes, tweet]])).
style_option(markup, json([enum=[html, markdown]])).
style_option(variation, json([type=[string, integer]])).
style_option(custom, json([type=object])).
style_option(Option, Schema) :- own_key(style, Option, Type), type(Type, Schema).

one_of(Item, Others, Schema) :-
    object([one_of=json([type=array, minItems=1, items=Item])|Others], [one_of], Schema).

object(Properties, Required, json([ type=object, required=Required, additionalProperties= @(false),
                                    properties=json(Properties) ])).

reference(Name, json(['$ref'=Pointer])) :-
    atom_concat('#/definitions/', Name, Pointer).
