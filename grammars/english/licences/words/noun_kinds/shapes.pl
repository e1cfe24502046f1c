:- module(english_noun_shapes, [ending_kinds/2, noun_prefix/1, nickname_head/2]).
:- use_module(redraft(morphology/word_lists)).
:- use_module(library(lists), [member/2]).

/** <module> What the shape of an unlisted noun shows

A singular noun in lower case goes in, and kinds come out: ending_kinds(bursitis, [ailment]).
*/

%!  ending_kinds(+Noun, -Kinds:list) is semidet.
%
%   An ending that people and things share settles nothing: "-er", "-ant", "-ling". The few
%   people with a thing's ending are listed: "socialite", "heroine", "hostage".

ending_kinds(Noun, Kinds) :-
    endings(Found, Endings),
    member(Ending, Endings),
    sub_atom(Noun, Before, _, 0, Ending),
    Before >= 2,
    !,
    Found \== [],
    Kinds = Found.

% The first that fits.
endings([person], [alist, clist, ilist]).
endings([], [ain, case, jin, kin, ling, list]).
endings([person], [ agogue, arian, crat, holic, ician, ist, keeper, man, maniac, monger, naut,
                    person, phile, phobe, smith, trix, wright ]).
endings([ailment], [aemia, algia, emia, itis, oma, osis, pathy, penia, phobia, plegia, rrhea]).
endings([task], [ectomy, oscopy, ostomy, otomy, plasty]).
endings([field], [graphy, ics, logy, metry, nomy]).
endings([medicine], [ azepam, azole, caine, cillin, cycline, floxacin, mab, mycin, olol, pril,
                      sartan, statin, tinib, vir ]).
endings([plant, food], [berry, flower, grass, leaf, root, seed, weed, wort]).
endings([animal, food], [fish, pod, saur]).
endings([vehicle], [boat, copter, mobile, plane]).
endings([place], [arium, drome, house, land, orium, room, way, yard]).
endings([machine, tool, part], [board, graph, istor, meter, phone, scope, stat, tron, wheel]).
endings([body], [blast, bone, cyte, plasm, some]).
endings([document, data], [book, gram]).
endings([goods, software], [ware]).
endings([substance, item], [cloth, ite, lith, stone, wood]).
endings([substance, liquid, medicine],
        [ane, ase, ene, ide, in, ine, ol, onate, one, ose, phate, yl]).
endings([quality, idea], [ancy, dom, ency, hood, ism, ity, ness, ship]).
endings([event, abstract, object, place],
        [ age, ance, cle, ence, ery, ia, ing, ment, orama, sion, sis, tion, ule, um, ure, work ]).

%!  noun_prefix(+Prefix) is semidet.
%
%   A noun keeps its kinds after it: "subcontractor", "microturbine".

:- word_list(noun_prefix,
    "aero anti arch auto back bio co counter cryo cyber de down e eco electro ex fore geo god grand
     hydro hyper in infra inter kilo macro mega meta micro mid milli mini mis mono multi nano neo
     neuro non out over photo poly post pre pro proto pseudo re semi step sub super tele thermo
     turbo ultra un under up vice").

%!  nickname_head(+Head, +Kinds:list) is semidet.
%
%   A compound that ends in Head may well be a name for someone: "egghead", "windbag", "newshound".

nickname_head(Head, [Usual|_]) :-
    (   memberchk(Usual, [animal, body, clothing, food])
    ->  true
    ;   memberchk(Head, [ bag, ball, box, bucket, case, job, life, pot, shot, stick, weight, wit ])
    ).
