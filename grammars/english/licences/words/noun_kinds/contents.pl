:- module(english_noun_contents, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among what is written, said or stored */

:- nouns([document],
    "article chapter diary document draft label manual map menu page passport recipe").
:- nouns([document, group], "journal magazine newspaper").
:- nouns([document, item], "card copy sign").
:- nouns([document, message], "letter memo note notice postcard statement").
:- nouns([document, artwork], "book manuscript script").
:- nouns([document, data], "form list profile report spreadsheet").
:- nouns([document, money], "bill cheque coupon invoice receipt voucher").
:- nouns([document, plan], "agenda budget contract lease policy schedule treaty will").
:- nouns([document, right], "certificate licence license pass patent permit ticket visa warrant").

:- nouns([message],
    "alert announcement answer apology comment complaint invitation message notification question
     reminder reply request response warning").
:- nouns([message, group, part, role], "post").
:- nouns([message, goods], "mail").
:- nouns([message, document], "e-mail email text").
:- nouns([message, meeting], "call speech talk").

:- nouns([artwork],
    "album drawing film movie music painting photo photograph picture song statue video").
:- nouns([artwork, document], "biography comic essay memoir novel poem story").
:- nouns([artwork, data], "image").

:- nouns([software], "app browser database software website").
:- nouns([software, machine], "server system").
:- nouns([software, part], "platform").
:- nouns([software, land], "site").
:- nouns([software, document, message], "application").
:- nouns([software, message, task], "update").
:- nouns([software, artwork, plan], "program").
:- nouns([software, data], "code").
:- nouns([software, task], "build patch release upgrade").

:- nouns([data], "data dataset folder information password").
:- nouns([data, part], "link").
:- nouns([data, place], "address").
:- nouns([data, document], "file log record").
:- nouns([data, task], "backup").
:- nouns([data, money], "account").
:- nouns([data, measure], "result").
