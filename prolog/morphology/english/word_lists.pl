:- module(english_word_lists, []).
:- reexport('../word_lists').
