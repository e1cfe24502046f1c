:- module(english_noun_abstractions, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among abstractions */

:- nouns([money],
    "bonus cash debt deposit fare fee fine fund grant income loan money payment pension profit
     refund rent revenue salary tax wage").
:- nouns([money, incident], "loss").
:- nouns([money, measure], "balance cost price share").

:- nouns([measure],
    "age amount distance height length level limit number pressure rate score size speed temperature
     total value volume weight").

:- nouns([time],
    "afternoon date day deadline evening hour minute month morning night season summer time week
     weekend winter year").
:- nouns([time, part, waters], "spring").

:- nouns([plan], "agreement deal decision offer plan proposal rule strategy").
:- nouns([plan, goods, message], "order").
:- nouns([plan, document], "design").
:- nouns([plan, artwork, meeting], "programme").
:- nouns([plan, field], "law").

:- nouns([idea], "fact idea news opinion reason risk theory truth").
:- nouns([idea, money], "claim").

:- nouns([field], "art chess football history language science sport tennis").

:- nouns([role], "award career role title").
:- nouns([role, item], "medal prize").
:- nouns([role, place], "position").

:- nouns([right], "access duty permission right").

:- nouns([feeling], "anger fear hope joy love").

:- nouns([quality], "health quality safety skill").

:- nouns([energy], "electricity energy heat").
:- nouns([energy, machine], "light").
:- nouns([energy, right], "power").
