:- module(redraft_terms,
          [ map_terms/5,
            fold_terms/5,
            next_term/5
          ]).
:- use_module(source).

/** <module> Reading a grammar's text as Prolog terms

The text goes in, and each term is handed to the engine's reader with its place, before the next is
read. So the first fault in the text is the one reported.

    ?- map_terms([Term, Place, _, Term-Place]>>true, 'g.pl', "a. b.", [], Items).
    Items = [a-place('g.pl', 0), b-place('g.pl', 3)].
*/

:- meta_predicate
    map_terms(4, +, +, +, -),
    fold_terms(4, 4, +, ?, ?).

%!  map_terms(:Convert, +Source, +Text, +Options:list, -Items:list) is det.
%
%   Reads Text as data, with the Options of read_term/3. call(Convert, Term, Place, Read, Item)
%   gives each item, where Read is a copy of Options as reading Term has bound it.

map_terms(Convert, Source, Text, Options, Items) :-
    fold_terms(next_datum(Source, Options), converted(Convert), Text, Items, []).

% Asking for the quasi quotations keeps the reader from calling their parsers.
next_datum(Source, Options, In, _, Term, Place-Read) :-
    copy_term(Options, Read),
    next_term(In, Source, [double_quotes(string), quasi_quotations(_)|Read], Term, Place).

converted(Convert, Term, Place-Read, [Item|Items], Items) :-
    call(Convert, Term, Place, Read, Item).

%!  fold_terms(:Next, :Step, +Text, ?State0, ?State) is det.
%
%   For a notation in which one term can change how the next is read. Until the text ends,
%   call(Next, In, S0, Term, About) reads a term and call(Step, Term, About, S0, S) takes it in.

fold_terms(Next, Step, Text, State0, State) :-
    setup_call_cleanup(open_string(Text, In), fold(In, Next, Step, State0, State), close(In)).

fold(In, Next, Step, State0, State) :-
    call(Next, In, State0, Term, About),
    (   Term == end_of_file
    ->  State = State0
    ;   call(Step, Term, About, State0, State1),
        fold(In, Next, Step, State1, State)
    ).

%!  next_term(+In, +Source, +Options:list, -Term, -Place) is det.
%
%   In is a stream on the text of Source. A syntax error is raised at its place.

next_term(In, Source, Options, Term, place(Source, Offset)) :-
    catch(read_term(In, Term, [term_position(Position)|Options]),
          error(syntax_error(Cause), Where),
          (   ( Where = stream(_, _, _, Stop) -> true ; Stop = 0 ),
              raise_at(place(Source, Stop), exception(error(syntax_error(Cause), _)))
          )),
    stream_position_data(char_count, Position, Offset).
