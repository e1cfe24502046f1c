"""The parts into which a language's module divides a text, and its entries for words.

A mark is an operator as a pair of its kind and its word, such as ("adjective", "red").
"""

from dataclasses import dataclass, field


class UnreadableError(Exception):
    """The text has a word, or an order of words, that the reader does not know."""


@dataclass(frozen=True)
class Noun:
    word: str
    sort: str  # masculine, feminine, neuter, person (of unknown gender), thing, group, speaker
    form: str = "count"  # count, mass, name, pronoun, or quantified for canned "some ..."
    short: str | None = None


@dataclass(frozen=True)
class Verb:
    word: str
    transitive: bool = True
    passive: bool = True  # whether its passive says the same
    joint: bool = False  # whether two subjects would seem to do it together
    preposition: str | None = None  # of a phrase that completes it


@dataclass(eq=False)
class Mention:
    """A noun phrase. A pronoun has `fits` and no `head`."""

    head: str | None = None
    sort: str | None = None
    plural: bool = False
    fits: tuple = ()  # the sorts that a pronoun takes; "plural" stands for any plural
    common: bool = False  # a common noun, not a name or a pronoun
    bare: bool = False  # a common noun with no determiner, count or possessor
    before: set = field(default_factory=set)
    after: set = field(default_factory=set)
    after_fits: tuple | None = None  # the sorts that its relative pronoun takes
    set_off: bool = False  # what follows the noun stands between commas
    apposition: bool = False  # and is a noun phrase
    possessor: "Mention | None" = None
    covered: set = field(default_factory=set)  # filled by `scope`: marks of its neighbours
    antecedents: list = field(default_factory=list)  # filled by `mentions`: lists of mentions


@dataclass
class Item:
    """One conjunct after a verb: an object, adjuncts, or both."""

    link: str | None
    object: Mention | None
    adjuncts: set


@dataclass
class Predicate:
    link: str | None  # and, or, but, or a comma
    verb: str
    auxiliaries: set
    adverbs: set
    has_auxiliary: bool
    needs: set  # the auxiliaries that its form could follow: "modal", "perfect"
    passive: bool
    items: list
    closed: bool = False  # a bracket or an object keeps its times and places from earlier verbs
    bracketed: bool = False  # it ends in a part of its verb, which keeps out those of later ones


@dataclass
class Clause:
    link: str | None  # as a predicate's, or a semicolon
    comma: bool  # whether a comma parts it from the clause before
    subordinator: tuple | None  # its relation and its word
    connective: str | None  # the relation that it bears to what was said before
    front: set
    subjects: list  # empty in a command
    each: bool
    predicates: list
    resumes: bool = False  # it goes on with the subject of the last main clause
