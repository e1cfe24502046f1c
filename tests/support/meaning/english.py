"""The reader's English: its words, and the order in which they stand.

`parse("Ann Lee sold no pumps.")` gives a list of sentences, each a list of `Clause`. Each word has
one use only, so that it can be traced. Another language needs a module with the same public names.
"""

import re

from .syntax import Clause, Item, Mention, Noun, Predicate, UnreadableError, Verb


def nouns(words, sort, form="count"):
    return [Noun(word, sort, form) for word in words.split(",")]


def verbs(words, **facts):
    return [Verb(word, **facts) for word in words.split()]


NAMES = [
    Noun("Ann Lee", "feminine", "name", "Lee"),
    Noun("Tom Lee", "masculine", "name", "Lee"),
    Noun("Eva Roth", "feminine", "name", "Roth"),
    Noun("Ida Roth", "feminine", "name", "Roth"),
    Noun("Hugo Marsh", "masculine", "name", "Marsh"),
    *nouns("Ivan", "masculine", "name"),
    *nouns("Robin,Sasha", "person", "name"),
    *nouns("Acme,Globex", "group", "name"),
]
CANNED = nouns("Some voters,Few tourists", "person", "quantified")
SPEAKERS = nouns("we,you", "speaker", "pronoun")
MACHINES = nouns("robot,truck", "thing")
AGENTS = [
    *nouns("nurse,pilot,customer,student", "person"),
    *nouns("king", "masculine"),
    *nouns("queen", "feminine"),
    *nouns("team,council", "group"),
    *MACHINES,
]
GOODS = [
    *nouns("pump,valve,book,map,lamp,crate,ticket,engine", "thing"),
    *nouns("milk,rice,equipment", "thing", "mass"),
]
VERBS = [
    *verbs("inspect clean order test accept reject visit"),
    *verbs("lift purchase paint", joint=True),
    *verbs("lack resemble", passive=False),
    *verbs("resign wait complain", transitive=False),
    *verbs("quarrel collaborate", transitive=False, joint=True),
    Verb("name", preposition="after"),
]
# The verbs of conditions and causes, of relative clauses, and of purposes.
WANTED, UNWANTED = ["agree", "consent", "succeed"], ["fail", "collapse", "cheat"]
ASIDES = ["vanish", "return", "arrive"]
PURPOSES = ["economize", "relax"]
ROLES = ["poet", "veteran"]

DEFINITE, INDEFINITE = "the", "a"
SINGULAR_DETERMINERS = ["a", "a", "every", "no"]
PLURAL_DETERMINERS = ["no", "few", "some", "many"]
NONE, UNIVERSAL = "no", "every"
DOWNWARD = {"no", "few"}  # they deny, so they bind no later pronoun and cover a later reason
ONLY, NEVER, COPULA = "only", "never", "be"
ADJECTIVES = ["red", "blue", "young", "famous", "cheap", "foreign"]
ORIGIN, ORIGINS = "from", ["Italy", "Peru", "Kenya"]
MODALS, PERMISSIONS = ["can", "may", "must", "should"], {"may"}
FUTURE, IF = "will", "if"
ADVERBS = ["never", "never", "only", "often", "rarely", "reluctantly"]
DENYING_ADVERBS = {"never", "rarely", "only"}
SUBJECT_BOUND_ADVERBS = {"only", "reluctantly"}  # they mean something else in the passive
ADJUNCTS = {
    "time": ["on Monday", "on Friday", "in June", "in April", "before Easter", "until Christmas"],
    "place": ["in Oslo", "in Lima", "near Oslo", "near Turin"],
}
COMPLEMENTS = ["Newton", "Darwin"]
UNDER_NEGATION = {"until Christmas"}  # "did not wait until" is not "until then, did not wait"
ALSO_TEMPORAL = {"as": "always", "since": "perfect"}
ONLY_IF_WANTED = {"provided that", "as long as"}
NEGATIVE_ARTICLE = False  # whether "not a" is said as "no"
RELATIVE_NEEDS_GENDER = False
DENSITIES, INVENTORIES = [0.3, 0.7, 1.3], 0.2  # of operators, and the share of documents

SUBORDINATORS = {
    **dict.fromkeys(["if", "provided that", "as long as", "in the event that"], "condition"),
    **dict.fromkeys(["because", "since", "as"], "cause"),
    **dict.fromkeys(["although", "though", "even though"], "concession"),
    **dict.fromkeys(["whereas", "while"], "contrast"),
    **dict.fromkeys(["after", "before"], "sequence"),
}
CONNECTIVES = {
    **dict.fromkeys(["as a result", "so", "therefore", "consequently"], "cause"),
    **dict.fromkeys(["this is because", "that is because", "this was because"], "reason"),
    "this is so": None,  # before "even though"
    **dict.fromkeys(["even so", "nevertheless", "still"], "concession"),
    **dict.fromkeys(["however", "by contrast", "in contrast"], "contrast"),
    **dict.fromkeys(["then", "afterward", "afterwards", "after that", "next", "later"], "sequence"),
}
HE, SHE = ("masculine", "person"), ("feminine", "person")
IT, THEY = ("thing", "group"), ("plural", "person", "group")
PRONOUNS = {"he": HE, "him": HE, "she": SHE, "her": SHE, "it": IT, "they": THEY, "them": THEY}
POSSESSIVES = {"his": HE, "her": SHE, "its": IT, "their": THEY}
RELATIVES = {"who": ("masculine", "feminine", "person", "group"), "which": IT, "that": None}
SPEAKER_FORMS = {"we": "we", "us": "we", "you": "you"}
SPEAKER_POSSESSIVES = {"our": "we", "your": "you"}
COUNTS = {"two": 2, "three": 3, "2": 2, "3": 3}
AUXILIARIES = {
    **{word: ("modal", word) for word in [*MODALS, FUTURE]},
    **dict.fromkeys(["has", "have"], ("perfect", "perfect")),
    **dict.fromkeys(["do", "does", "did", "is", "are", "was", "were", "be", "been"]),
    "not": ("negation", "not"),
}
FORMS_OF_BE = {"is", "are", "was", "were", "be", "been"}
CONTRACTIONS = [
    (r"\bcan't|\bcannot", "can not"),
    (r"\bwon't", "will not"),
    (r"n't", " not"),
    (r"'ll", " will"),
    (r"'ve", " have"),
    (r"'re", " are"),
    (r"\b(he|she|it|who)'s(?= (not )?an? )", r"\1 is"),
    (r"\b(he|she|it|who)'s(?= (?!been)(\w+ )?\w+ed by )", r"\1 is"),
    (r"\b(he|she|it|who)'s", r"\1 has"),
    (r"s'(?= )", "s's"),
    (r"\b(in order|so as) to\b", "to"),
]

# Each form of a word, with the word and what the form shows.
NOUN_FORMS = {noun.word.lower(): (noun, False) for noun in NAMES + AGENTS + GOODS}
NOUN_FORMS |= {f"{noun.word}s": (noun, True) for noun in AGENTS + GOODS}
NOUN_FORMS |= {noun.word.lower(): (noun, True) for noun in CANNED}
SHORT_NAMES = {noun.short.lower(): noun.short for noun in NAMES if noun.short}
VERB_FORMS = {
    form: (word, needs)
    for word in [verb.word for verb in VERBS] + WANTED + UNWANTED + ASIDES
    for form, needs in [
        (word, {"modal"}),
        (word + "s", set()),
        (word.removesuffix("e") + "ed", {"perfect"}),
    ]
}
VERB_FORMS["quarrelled"] = VERB_FORMS["quarreled"]
PHRASES = {phrase.lower(): (kind, phrase) for kind in ADJUNCTS for phrase in ADJUNCTS[kind]}
PHRASES |= {f"after {name.lower()}": ("complement", f"after {name}") for name in COMPLEMENTS}
PHRASES |= {f"to {word}": ("purpose", word) for word in PURPOSES}
ORIGIN_PHRASES = {f"{ORIGIN} {place.lower()}": ("modifier", place) for place in ORIGINS}
ROLE_PHRASES = {f"a {role}": ("relative", role) for role in ROLES}
AIMS = {"the aim is", "the aim was", "the aim will be"}
UNITS = [*NOUN_FORMS, *PHRASES, *ORIGIN_PHRASES, *ROLE_PHRASES, *SUBORDINATORS, *CONNECTIVES, *AIMS]
TOKEN = re.compile(
    "".join(rf"{unit}\b|" for unit in sorted(UNITS, key=len, reverse=True)) + r"'s|\w+|\S"
)
LINKS = {"and", "or", "but", "yet", "nor"}
FILLERS = {"also", "too", "own"}


def parse(text):
    text = text.lower()
    for short, full in CONTRACTIONS:
        text = re.sub(short, full, text)
    sentences = []
    for sentence in filter(str.strip, text.split(".")):
        words = [word for word in TOKEN.findall(sentence) if word not in FILLERS]
        if words[0] in AIMS and sentences:
            # "The aim is to relax" reads as if the purpose had opened the sentence before.
            sentences[-1][0].front.add(PHRASES[words[1]])
        else:
            sentences.append(Sentence(words).clauses())
    return sentences


class Sentence:
    """A cursor over the words of one sentence. Each method reads one part, or gives None."""

    def __init__(self, words):
        self.words, self.at = words, 0

    def peek(self, ahead=0):
        return "".join(self.words[self.at + ahead : self.at + ahead + 1])

    def take(self, choices):
        word = self.peek()
        if word not in choices:
            return None
        self.at += 1
        return word

    def sees(self, part):
        start = self.at
        found = part()
        self.at = start
        return found

    def link(self):
        comma = self.take({",", ";"})
        word = self.take(LINKS) or comma
        return "but" if word == "yet" else word

    def clauses(self):
        clauses = []
        while self.peek():
            comma = self.peek() == ","
            clauses.append(self.clause(self.link(), comma, clauses))
        return clauses

    def clause(self, link, comma, earlier):
        connective = CONNECTIVES.get(self.take(CONNECTIVES))
        self.take({","})
        front = self.adjuncts()
        self.take({","})
        word = self.take(SUBORDINATORS)
        subjects = self.subjects() or []
        each = bool(self.take({"each", "both", "all"}))
        start = self.at
        predicates = [self.predicate(None)]
        each = each or "each" in self.words[start : self.at]  # "will each lift"
        while self.sees(lambda: self.goes_on(subordinate=bool(word))):
            predicates.append(self.predicate(self.link()))
        resumes = not subjects and link in LINKS and bool(earlier and earlier[-1].subordinator)
        subordinator = (SUBORDINATORS[word], word) if word else None
        return Clause(
            link, comma, subordinator, connective, front, subjects, each, predicates, resumes
        )

    def goes_on(self, subordinate):
        """Whether another predicate of the same subject follows."""
        if self.peek() == ";" or (subordinate and self.peek() == ","):
            return False
        if not self.link():
            return False
        self.take({"then"})
        return self.at_verb()

    def at_verb(self):
        ahead = 1 if self.peek() in {*ADVERBS, "each", "both", "all"} else 0
        return self.peek(ahead) in VERB_FORMS or self.peek(ahead) in AUXILIARIES

    def subjects(self):
        """A list of noun phrases that a verb follows."""
        start, found, complete = self.at, [], True
        self.take({"both"})
        while mention := self.mention():
            found.append(mention)
            if mention.set_off and self.peek() == ",":
                self.at += 1
            if complete and self.at_verb():
                return found
            if len(found) > 1 and complete:
                break
            complete = bool(self.take({"and"}))
            if not (complete or self.take({","}) or mention.set_off):
                break
        self.at = start
        return None

    def predicate(self, link):
        self.take({"then"})
        words = []
        while word := self.take({*AUXILIARIES, *ADVERBS, "each", "both"}):
            words.append(word)
        auxiliaries = {AUXILIARIES.get(word) for word in words} - {None}
        adverbs = {("adverb", word) for word in words if word in ADVERBS}
        has_auxiliary = any(word in AUXILIARIES for word in words)
        if role := self.take(ROLE_PHRASES):
            verb, needs = ROLE_PHRASES[role][1], set()
        elif word := self.take(VERB_FORMS):
            verb, needs = VERB_FORMS[word]
        else:
            raise UnreadableError(f"a verb should stand at {' '.join(self.words[self.at :])!r}")
        early = self.adjuncts()
        passive = bool(self.take({"by"}) or (FORMS_OF_BE.intersection(words) and not role))
        items = self.items(early)
        return Predicate(link, verb, auxiliaries, adverbs, has_auxiliary, needs, passive, items)

    def items(self, early):
        items, link = [], None
        self.take({"both", "either"})
        while True:
            start = self.at
            self.take({"by"})
            mention = self.mention()
            if mention and mention.set_off and self.peek() == "," and self.peek(1) in PHRASES:
                self.at += 1
            adjuncts = self.adjuncts() | (set() if items else early)
            if items and not mention and not adjuncts:
                adjuncts = self.shared_preposition(items[-1])
            if items and not mention and not adjuncts:
                self.at = start - self.link_length(start)
                return items
            items.append(Item(link, mention, adjuncts))
            if self.peek() == ";" or self.sees(self.opens_clause) or not (link := self.link()):
                return items

    def link_length(self, end):
        return 2 if self.words[end - 1] in LINKS and self.words[end - 2] == "," else 1

    def opens_clause(self):
        comma = self.peek() == ","
        if not (link := self.link()):
            return False
        if self.adjuncts():
            # "in June and on Monday, waited" goes on with a list; ", and on Monday," does not.
            opens = link == "but" or (comma and link == "and")
            return opens and self.take({","}) and (self.subjects() or self.at_verb())
        return self.at_verb() or self.subjects()

    def shared_preposition(self, previous):
        """The second half of "in June and April"."""
        for _, phrase in sorted(previous.adjuncts):
            if mark := PHRASES.get(f"{phrase.split()[0]} {self.peek()}"):
                self.at += 1
                return {mark} | self.adjuncts()
        return set()

    def adjuncts(self):
        found = set()
        while phrase := self.take(PHRASES):
            found.add(PHRASES[phrase])
        return found

    def mention(self):
        start = self.at
        focus = self.take({ONLY})
        mention = self.pronoun() or self.noun_phrase()
        if not mention:
            self.at = start
            return None
        if focus:
            mention.before.add(("focus", ONLY))
        if phrase := self.take(ORIGIN_PHRASES):
            mention.after.add(ORIGIN_PHRASES[phrase])
        while self.relative(mention):
            pass
        return mention

    def pronoun(self):
        if self.peek() == "her" and self.peek(1) in {*NOUN_FORMS, *ADJECTIVES, *COUNTS}:
            return None
        if word := self.take(SPEAKER_FORMS):
            return Mention(SPEAKER_FORMS[word], "speaker")
        if word := self.take(PRONOUNS):
            return Mention(fits=PRONOUNS[word])
        return None

    def noun_phrase(self, possessor=None):
        before = set()
        if word := self.take(POSSESSIVES):
            possessor = Mention(fits=POSSESSIVES[word])
        elif word := self.take(SPEAKER_POSSESSIVES):
            possessor = Mention(SPEAKER_POSSESSIVES[word], "speaker")
        elif word := self.take({"the", "an", *SINGULAR_DETERMINERS, *PLURAL_DETERMINERS}):
            before.add(("determiner", "a" if word == "an" else word))
        if word := self.take(COUNTS):
            before.add(("count", COUNTS[word]))
        bare = not before and not possessor
        while word := self.take(ADJECTIVES):
            before.add(("adjective", word))
        if word := self.take(SHORT_NAMES):
            mention = Mention(SHORT_NAMES[word])
        elif word := self.take(NOUN_FORMS):
            noun, plural = NOUN_FORMS[word]
            common = noun.form in {"count", "mass"}
            mention = Mention(noun.word, noun.sort, plural, common=common, bare=bare and common)
        else:
            return None
        mention.before, mention.possessor = before, possessor
        return self.noun_phrase(mention) if self.take({"'s"}) else mention

    def relative(self, mention):
        start = self.at
        comma = self.take({","})
        pronoun = self.take(RELATIVES)
        if pronoun:
            self.take(FORMS_OF_BE)
        if (pronoun or comma) and (role := self.take(ROLE_PHRASES)):
            mention.after.add(ROLE_PHRASES[role])
            mention.apposition = not pronoun
        elif pronoun and (word := self.take(VERB_FORMS)):
            mention.after.add(("relative", VERB_FORMS[word][0]))
        else:
            self.at = start
            return False
        mention.after_fits, mention.set_off = RELATIVES.get(pronoun), bool(comma)
        return True
