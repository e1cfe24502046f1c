"""The reader's German: the order in which the words of `german_words` stand.

`parse("Eva Roth hat keine Pumpen gekauft.")` gives a list of sentences, each a list of `Clause`.
A wrong ending, a verb that does not agree or an open bracket makes a text unreadable.
"""

import re

from . import german_words as words
from .german_words import *  # noqa: F403 (the editor finds a language's words in its module)
from .scope import unless_own
from .syntax import Clause, Item, Mention, Predicate, UnreadableError

SUBORDINATORS = {
    **dict.fromkeys(["wenn", "falls"], "condition"),
    **dict.fromkeys(["weil", "da"], "cause"),
    **dict.fromkeys(["obwohl", "obgleich"], "concession"),
}
# These fill the place before the verb.
CONNECTIVES = {
    **dict.fromkeys(["deshalb", "daher", "darum"], "cause"),
    **dict.fromkeys(["trotzdem", "dennoch", "dabei"], "concession"),
    **dict.fromkeys(["dann", "danach"], "sequence"),
    "allerdings": "contrast",
}
LINKS = {"und": "and", "oder": "or", "noch": "or", "aber": "but", "doch": "but"}
FILLERS = {"aber", "jedoch", "dann", "danach", "auch", "jeweils"}
OPERATORS = {word: ("adverb", word) for word in words.ADVERBS}
OPERATORS |= dict.fromkeys(["nicht", "weder"], ("negation", "not"))
# A name of unknown gender could be anyone's, and a firm could be "sie" or "es".
ER, SIE, ES = ("masculine", "person"), ("feminine", "person", "group"), ("neuter", "group")
PLURAL = ("plural",)
PRONOUNS = {
    "nom": {"er": ER, "sie": SIE + PLURAL, "es": ES},
    "acc": {"ihn": ER, "sie": SIE + PLURAL, "es": ES},
    "dat": {"ihm": ER + ES, "ihr": SIE, "ihnen": PLURAL},
}
POSSESSIVES = {"sein": ER + ES, "ihr": SIE + PLURAL}
RELATIVES = {"der": ("masculine",), "die": ("feminine", "plural"), "das": ("neuter",)}
COUNTS = {"zwei": 2, "drei": 3, "2": 2, "3": 3}
NAMED = {noun.word.lower(): (noun.word, noun.sort) for noun in words.NAMES + words.CANNED}
NAMED |= {noun.short.lower(): (noun.short, None) for noun in words.NAMES if noun.short}
OWNERS = {f"{name}s": found for name, found in NAMED.items()}
PHRASES = {one.lower(): (kind, one) for kind, some in words.ADJUNCTS.items() for one in some}
PHRASES |= {f"nach {name.lower()}": ("complement", f"nach {name}") for name in words.COMPLEMENTS}
PURPOSES_SAID = {f"um zu {verb}": ("purpose", verb) for verb in words.PURPOSES}
ORIGIN_PHRASES = {f"aus {place.lower()}": ("modifier", place) for place in words.ORIGINS}
ROLE_PHRASES = {f"ein {role.lower()}": role for role in words.ROLES}
TRANSITIVE = {verb.word for verb in words.VERBS if verb.transitive}
UNITS = [*NAMED, *OWNERS, *PHRASES, *PURPOSES_SAID, *ORIGIN_PHRASES, *ROLE_PHRASES]
TOKEN = re.compile(
    "".join(rf"{unit}\b|" for unit in sorted(UNITS, key=len, reverse=True)) + r"\w+|\S"
)


def parse(text):
    # Only its capital tells the "Sie" of a command from "sie".
    text = re.sub(r"(?<=\w) Sie\b", " ADDRESSEE", text).lower().replace(" vom ", " von dem ")
    sentences = []
    for sentence in filter(str.strip, text.split(".")):
        aim = re.fullmatch(r" das ziel (?:ist|war), zu (\w+)", sentence)
        if aim and sentences:
            # It reads as if the purpose had opened the sentence before.
            sentences[-1][0].front.add(("purpose", aim[1]))
        else:
            sentences.append(Sentence(TOKEN.findall(sentence)).clauses())
    return sentences


def agreement(subjects):
    """The agreements that a verb may have with them. A command has none, and is plural."""
    if len(subjects) != 1 or subjects[0].plural or subjects[0].head == "wir":
        return ["plural"]
    if subjects[0].head == "ich":
        return ["first"]
    return ["third", "plural"] if "plural" in subjects[0].fits else ["third"]


class Sentence:
    """A cursor over the words of one sentence. A method reads one part, or raises."""

    def __init__(self, tokens):
        self.tokens, self.at = tokens, 0
        self.asides = set()  # where the commas stand that close a relative clause

    def peek(self, ahead=0):
        return "".join(self.tokens[self.at + ahead : self.at + ahead + 1])

    def take(self, choices):
        word = self.peek()
        if not word or word not in choices:
            return None
        self.at += 1
        return word

    def need(self, found, what):
        if not found:
            raise UnreadableError(f"{what} should stand at {' '.join(self.tokens[self.at :])!r}")
        return found

    def attempt(self, part, *arguments):
        """The part, or None with the cursor where it was."""
        start = self.at
        try:
            return part(*arguments)
        except UnreadableError:
            self.at = start
            return None

    def sees(self, part, *arguments):
        start = self.at
        found = self.attempt(part, *arguments)
        self.at = start
        return found

    def link(self):
        comma = self.take({",", ";"})
        return LINKS.get(self.take(LINKS)) or comma

    def end(self):
        self.need(self.peek() in {"", ",", ";", *LINKS}, "the end of a clause")

    # Clauses

    def clauses(self):
        clauses, front = [], set()
        while self.peek():
            link = self.link()
            last = clauses[-1] if clauses else None
            if aim := self.take(PURPOSES_SAID):
                if link == "," and not self.sees(self.inverted_after_comma):
                    last.predicates[-1].items[-1].adjuncts.add(PURPOSES_SAID[aim])
                else:
                    front, opener = {PURPOSES_SAID[aim]}, link
            elif self.peek() in SUBORDINATORS:
                clauses.append(self.subordinate(link))
            elif front:
                clauses.append(self.inverted(opener, None, front))
                front = set()
            elif last and last.subordinator and self.leads(last, link, clauses):
                clauses.append(self.inverted(link, None, set()))
            else:
                clauses += self.continuation(link, clauses)
        return clauses

    def inverted_after_comma(self):
        self.need(self.take({","}), "a comma")
        return self.need(self.inverted(",", None, set()).subjects, "a subject")

    def leads(self, clause, link, clauses):
        """Whether a subordinate clause fills the first place of the clause that follows."""
        if clause.link == ",":
            inverted = link == "," and self.sees(self.inverted, link, None, set())
            if not (inverted and inverted.subjects):
                return False
            clause.link = "and"
        return True

    def continuation(self, link, clauses):
        """A main clause, or nothing new if the words are one more predicate of the last."""
        main = next((one for one in reversed(clauses) if not one.subordinator), None)
        if clause := self.attempt(self.main, link):
            return [clause]
        if not main or link == ";":
            return [self.main(link)]
        subjects = next((one.subjects for one in reversed(clauses) if self.has_own(one)), [])
        predicate = self.attempt(self.shares_auxiliary, link, main.predicates[-1])
        predicate = predicate or self.predicate(link, self.finite(subjects))
        if main is clauses[-1]:
            main.predicates.append(predicate)
            return []
        predicate.link = None
        return [Clause(link, False, None, None, set(), [], False, [predicate], resumes=True)]

    def has_own(self, clause):
        return not clause.subordinator and not clause.resumes

    def subordinate(self, link):
        word = self.take(SUBORDINATORS)
        subjects = self.subjects()
        self.close_aside()
        verb = self.finite(subjects, words.LAST)
        predicate = Predicate(
            None, verb, set(), set(), True, set(), False, [Item(None, None, set())]
        )
        # The comma is obligatory, so it does not keep a reason out of a negation's reach.
        subordinator = (SUBORDINATORS[word], word)
        return Clause(link, False, subordinator, None, set(), subjects, False, [predicate])

    def main(self, link):
        reason = "reason" if self.take({"denn"}) else None
        if word := self.take(CONNECTIVES):
            return self.inverted(link, CONNECTIVES[word], set())
        if phrase := self.take(PHRASES):
            return self.inverted(link, reason, {PHRASES[phrase]})
        if self.peek(1) == "addressee":
            return self.inverted(link, reason, set())
        subjects = self.subjects()
        self.close_aside()
        return self.rest(link, reason, set(), subjects, self.finite(subjects))

    def inverted(self, link, connective, front):
        verb_at = self.at
        self.at += 1
        subjects = [] if self.take({"addressee"}) else self.subjects()
        middle, self.at = self.at, verb_at
        verb = self.finite(subjects)
        self.at = middle
        return self.rest(link, connective, front, subjects, verb)

    def rest(self, link, connective, front, subjects, verb):
        start = self.at
        predicate = self.predicate(None, verb)
        each = "jeweils" in self.tokens[start : self.at]
        return Clause(link, False, None, connective, front, subjects, each, [predicate])

    # Verbs

    def finite(self, subjects, forms=words.SECOND):
        """The verb that agrees with the subjects. Its number tells "sie" from "sie"."""
        found = [who for who in agreement(subjects) if (self.peek(), who) in forms]
        who = self.need(found, "a verb that agrees")[0]
        if len(subjects) == 1 and subjects[0].fits == SIE + PLURAL:
            subjects[0].fits = PLURAL if who == "plural" else SIE
        self.at += 1
        return forms[self.tokens[self.at - 1], who]

    def predicate(self, link, finite):
        if finite in ("haben", "sein") and self.sees(self.role):
            return Predicate(
                link, self.role(), set(), set(), True, set(), False, [Item(None, None, set())]
            )
        simple, particle = finite in words.EVENTS, words.particle_of(finite)
        bracket = not simple or bool(particle)
        operators, items = self.middle(bracket)
        if simple:
            verb, passive, auxiliaries = finite, False, set()
            self.need(not particle or self.take({particle}), "a particle")
        else:
            verb, passive, auxiliaries = self.right_bracket(finite)
        self.need((verb in TRANSITIVE) == bool(items[0].object), "an object, or none,")
        if simple and particle and items[-1].object:
            # The object's relative clause may follow the particle: "lehnt Firmen ab, die gingen".
            self.relatives(items[-1].object)
        self.end()
        auxiliaries |= {mark for mark in operators if mark[0] == "negation"}
        adverbs = operators - auxiliaries
        closed = bracket or bool(items[-1].object)
        # A finite verb begins anew: no operator of the verb before reaches it.
        return Predicate(
            link, verb, auxiliaries, adverbs, True, set(), passive, items, closed, bracket
        )

    def role(self):
        return ROLE_PHRASES[self.need(self.take(ROLE_PHRASES), "a role")]

    def right_bracket(self, finite):
        """The verb, whether it is passive, and the mark of its auxiliary."""
        if finite in ("haben", "sein"):
            verb = words.PARTICIPLES[self.need(self.take(words.PARTICIPLES), "a participle")]
            return verb, bool(self.take({"worden"})), {("perfect", "perfect")}
        if infinitive := self.take(words.EVENTS):
            return infinitive, False, {("modal", finite)}
        verb = words.PARTICIPLES[self.need(self.take(words.PARTICIPLES), "a verb")]
        if self.take({"werden"}):
            return verb, True, {("modal", finite)}
        self.need(finite in ("werden", "wurden"), "werden")
        return verb, True, set()

    def shares_auxiliary(self, link, earlier):
        """In "hat nie an Ostern gelacht und gewartet", all before "gelacht" may cover both."""
        marks = dict(earlier.auxiliaries)
        finite = marks.get("modal") or ("perfect" in marks and "haben")
        predicate = self.predicate(
            link, self.need(finite or (earlier.passive and "werden"), "verb")
        )
        if link != "but":
            predicate.auxiliaries |= earlier.auxiliaries
            predicate.adverbs = predicate.adverbs or earlier.adverbs
        reach_forward(earlier.items[0], predicate.items)
        return predicate

    def middle(self, bracket):
        """The operators and the conjuncts that stand after the finite verb."""
        operators, items = set(), [Item(None, None, set())]
        while True:
            item = items[-1]
            if word := self.take(OPERATORS):
                operators.add(OPERATORS[word])
            elif phrase := self.take(PHRASES):
                item.adjuncts.add(PHRASES[phrase])
            elif self.take(FILLERS):
                pass
            elif not item.object and (mention := self.attempt(self.object)):
                item.object = mention
            elif not bracket and self.sees(self.next_clause):
                break
            elif conjunct := self.attempt(self.conjunct, item):
                items.append(conjunct)
            elif self.at in self.asides and (bracket or self.sees(self.more_after_comma)):
                self.at += 1
            else:
                break
        reach_forward(items[0], items[1:])
        return operators, items

    def next_clause(self):
        return self.main(self.need(self.link(), "a link"))

    def more_after_comma(self):
        self.at += 1
        return self.peek() in {*OPERATORS, *PHRASES, "jeweils"} or self.object()

    def conjunct(self, previous):
        self.need(self.peek() != ";" and (previous.object or previous.adjuncts), "a list")
        closes_aside = self.at in self.asides
        link = self.need(self.link(), "a link")
        if previous.object and (mention := self.attempt(self.object)):
            return Item(link, mention, set())
        self.need(link != "," or not closes_aside, "a conjunct")
        # "in Oslo und in Lima", or "in Oslo und Lima"
        shared = [f"{phrase.split()[0]} {self.peek()}" for _, phrase in sorted(previous.adjuncts)]
        phrase = self.need([one for one in [self.peek(), *shared] if one in PHRASES], "a phrase")[0]
        self.at += 1
        return Item(link, None, {PHRASES[phrase]})

    # Noun phrases

    def close_aside(self):
        if self.at in self.asides:
            self.take({","})

    def subjects(self):
        found, start = [self.mention("nom")], self.at
        more = []
        while link := self.take({",", "und"}):
            if self.at - 1 in self.asides:
                link = self.take({"und"}) or link
            if not (one := self.attempt(self.mention, "nom")):
                break
            more.append(one)
            if link == "und":
                return found + more
        self.at = start
        return found

    def object(self):
        return self.mention("dat" if self.take({"von"}) else "acc")

    def mention(self, case):
        focus = self.take({words.ONLY})
        if case == "nom" and (word := self.take({"ich", "wir"})):
            mention = Mention(word, "speaker")
        elif word := self.take(NAMED):
            mention = Mention(*NAMED[word])
        elif not (mention := self.noun_phrase(case)):
            mention = Mention(fits=PRONOUNS[case][self.need(self.take(PRONOUNS[case]), "a noun")])
        if focus:
            mention.before.add(("focus", words.ONLY))
        if phrase := self.take(ORIGIN_PHRASES):
            mention.after.add(ORIGIN_PHRASES[phrase])
        self.relatives(mention)
        return mention

    def relatives(self, mention):
        while self.attempt(self.relative, mention):
            self.asides |= {self.at} if self.peek() == "," else set()

    def noun_phrase(self, case):
        for column in words.COLUMNS:
            if mention := self.attempt(self.declined, case, column):
                return mention
        return None

    def declined(self, case, column):
        """A noun phrase all of whose endings are those of this case and gender."""
        forms = words.determiners(case, column)
        owner = self.take(OWNERS)
        determiner, ending = forms["" if owner else self.take(forms) or ""]
        before, possessor = set(), owner and Mention(*OWNERS[owner])
        if determiner in POSSESSIVES:
            possessor = Mention(fits=POSSESSIVES[determiner])
        elif determiner:
            before.add(("determiner", determiner))
        if word := self.take(COUNTS):
            before.add(("count", COUNTS[word]))
        bare = not before and not possessor
        while word := self.take({adjective + ending for adjective in words.ADJECTIVES}):
            before.add(("adjective", word.removesuffix(ending)))
        nouns = {form: noun for form, noun, own in words.NOUN_FORMS[case] if own == column}
        noun = nouns[self.need(self.take(nouns), "a noun")]
        self.need(not bare or column == "plural" or noun.form == "mass", "an article")
        if determiner == words.DEFINITE and (owner := self.attempt(self.later_owner, case)):
            before, possessor = before - {("determiner", determiner)}, owner
        plural = column == "plural"
        return Mention(
            noun.word, noun.sort, plural, common=True, bare=bare, before=before, possessor=possessor
        )

    def later_owner(self, case):
        """The end of "die Pumpe von Roth", unless it may be the agent of a passive."""
        self.need(self.take({"von"}), "von")
        name, sort = NAMED[self.need(self.take(NAMED), "a name")]
        rest = set(self.tokens[self.at :])
        self.need(not sort and (case != "nom" or rest.isdisjoint(words.PARTICIPLES)), "a surname")
        return Mention(name)

    def relative(self, mention):
        self.need(self.take({","}), "a comma")
        pronoun = self.take(RELATIVES)
        column = "plural" if mention.plural else mention.sort
        self.need(not pronoun or column in (None, *RELATIVES[pronoun]), "a pronoun that agrees")
        if self.peek() in ROLE_PHRASES:
            word = self.role()
            self.need(not pronoun or self.take({"ist"}), "ist")
        else:
            self.need(pronoun, "a relative pronoun")
            word = self.finite([mention], words.LAST)
        mention.after.add(("relative", word))
        # Every relative clause has commas, so they do not keep it from an earlier noun.
        mention.apposition, mention.set_off = not pronoun, not (pronoun and mention.common)
        mention.after_fits = words.COLUMNS if mention.plural else RELATIVES.get(pronoun)
        return True


def reach_forward(first, items):
    """A time or a place before a list covers each member that has none of its own."""
    for item in items:
        settings = {mark for mark in first.adjuncts if mark[0] in words.ADJUNCTS}
        item.adjuncts |= unless_own(settings, item.adjuncts)
