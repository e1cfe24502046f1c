"""An independent reader of finished text, to check that it says what its input meant.

`documents` makes a random input and the facts it states. A language's module, `english` or
`german`, divides a text into the parts of `syntax`. `scope` and `mentions` work out what each
operator could cover and what each mention could stand for; `editor` compares that with the facts.

None of it uses the grammar's code, lexicon or trees.
"""
