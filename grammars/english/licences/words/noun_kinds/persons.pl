:- module(english_noun_persons, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among people */

:- nouns([person],
    "accountant actor adult adviser analyst applicant architect artist assistant athlete aunt author
     baby baker boss boy brother buyer candidate captain chef child citizen clerk coach colleague
     cook cousin customer dad daughter dentist designer developer director doctor employee engineer
     expert farmer father friend girl guard guest husband inspector journalist judge kid king lady
     lawyer leader man manager mayor mechanic member minister mother mum neighbor neighbour nurse
     officer official owner parent partner passenger patient person pilot plumber president
     professor pupil queen reporter researcher resident scientist secretary seller singer sister
     soldier son student teacher technician tenant tourist uncle user vet visitor volunteer voter
     waiter wife witness woman worker writer").
:- nouns([person, group],
    "competitor contractor employer insurer investor lender manufacturer provider publisher retailer
     rival sponsor supplier vendor").
:- nouns([person, body, part, role], "head").
:- nouns([person, liquid, machine], "cleaner").
:- nouns([person, machine], "host player reader speaker").
:- nouns([person, machine, plan], "model").
:- nouns([person, document], "guide").
:- nouns([person, software], "agent client driver editor").
:- nouns([person, data], "contact").
