"""Random inputs for the English grammar, each with the words that its text must keep."""

import random

ENTITIES = {
    "anna": {"name": "Anna", "gender": "feminine"},
    "berta": {"name": "Berta Lind", "gender": "feminine", "short": "Berta"},
    "boris": {"noun": "engineer", "det": "a", "gender": "masculine"},
    "guards": {"noun": "guard", "count": 3, "gender": "person"},
    "pump": {"noun": "pump", "det": "the", "adjectives": ["main"]},
    "van": {"noun": "van", "possessor": {"ref": "anna"}},
}
PEOPLE = ["anna", "anna", "anna", "berta", "boris", "guards"]
# A stem is found in every form of its verb.
TRANSITIVE = ["inspect", "repair", "paint", "order", "clean", "test", "unload", "check"]
INTRANSITIVE = ["wait", "return", "work", "complain", "rest"]
NOUNS = ["valve", "gate", "filter", "report", "ladder", "cable", "boiler", "window"]
PLACES = ["yard", "cellar", "workshop", "harbor"]
ADJECTIVES = ["old", "rusty", "small", "spare", "blue"]
STATES = ["tired", "busy", "late", "ready"]
RELATIONS = ["cause", "concession", "contrast", "condition", "purpose", "elaboration", "sequence"]


class Sample:
    """A document. `words` are in its text whatever is revised, and `optional` may be dropped."""

    def __init__(self, seed, statements=3):
        self.random = random.Random(seed)
        self.words = set()
        self.optional = set()
        self.negations = 0
        self.conditions = 0
        self._dropping = 0
        self._tense = self.random.choice(["past", "past", "present", "future"])
        self._subject = self.random.choice(PEOPLE)
        self._last = None
        text = [self.statement(2) for _ in range(self.random.randint(1, statements))]
        self.meaning = {"entities": ENTITIES, "text": text}

    def chance(self, share):
        return self.random.random() < share

    def word(self, words):
        word = self.random.choice(words)
        (self.optional if self._dropping else self.words).add(word)
        return word

    def perhaps_optional(self, make, share=0.15):
        if not self.chance(share):
            return make()
        self._dropping += 1
        made = make()
        self._dropping -= 1
        return {**made, "optional": True} if isinstance(made, dict) else made

    def thing(self, depth):
        if self.chance(0.4):
            return {"ref": self.random.choice(["pump", "van"])}
        if self.chance(0.1):
            last = self.perhaps_optional(lambda: self.noun(0), 0.3)
            return {"and": [self.noun(0), last]}
        return self.noun(depth)

    def noun(self, depth):
        phrase = {"noun": self.word(NOUNS), "det": self.random.choice(["the", "the", "a"])}
        if self.chance(0.15):
            phrase = {"noun": phrase["noun"], "count": self.random.choice([2, 5, 40])}
        if self.chance(0.3):
            adjective = self.perhaps_optional(lambda: {"adjective": self.word(ADJECTIVES)}, 0.4)
            phrase["adjectives"] = [adjective]
        if depth and self.chance(0.12):
            phrase["relative"] = {
                "verb": self.word(TRANSITIVE),
                "subject": {"ref": self.random.choice(PEOPLE)},
                "tense": "past",
                "gap": "object",
                "restrictive": self.chance(0.5),
            }
        return phrase

    def modifier(self):
        if self.chance(0.3):
            return {"adverb": self.word(["often", "quickly", "again"])}
        return {"prep": "in", "object": {"noun": self.word(PLACES), "det": "the"}}

    def clause(self, depth=1):
        if self.chance(0.3):
            self._subject = self.random.choice(PEOPLE)
        clause = {"subject": {"ref": self._subject}, "tense": self._tense}
        kind = self.random.random()
        if kind < 0.15:
            clause |= {"verb": "be", "complement": {"adjective": self.word(STATES)}}
        elif kind < 0.3:
            clause["verb"] = self.word(INTRANSITIVE)
        elif kind < 0.36 and depth:
            clause |= {"verb": self.word(["report"]), "object": self.clause(0)}
        elif kind < 0.42:
            clause |= {"verb": self.word(["hand"]), "object": self.thing(0)}
            clause["recipient"] = {"ref": self.random.choice(PEOPLE)}
        else:
            again = self._last and self.chance(0.3)
            self._last = self.word([self._last] if again else TRANSITIVE)
            clause |= {"verb": self._last, "object": self.thing(depth)}
            if self.chance(0.1):
                del clause["subject"]
            elif self.chance(0.1):
                clause["particle"] = self.word(["over"])
        if self.chance(0.25):
            clause["modifiers"] = [self.perhaps_optional(self.modifier, 0.3)]
        if self.chance(0.12):
            clause["negated"] = True
            self.negations += not self._dropping
        if self.chance(0.08):
            clause |= self.random.choice([{"perfect": True}, {"progressive": True}])
        return clause

    def statement(self, depth):
        return self.perhaps_optional(lambda: self.required(depth))

    def required(self, depth):
        if depth and self.chance(0.3):
            relation = self.random.choice(RELATIONS)
            nucleus = self.required(depth - 1)
            if relation == "condition":
                self.conditions += not self._dropping
                satellite = self.required(depth - 1)
            else:
                satellite = self.statement(depth - 1)
            return {"relation": relation, "nucleus": nucleus, "satellite": satellite}
        if depth == 1 and self.chance(0.1):
            return [self.clause(), self.statement(0)]
        if self.chance(0.06):
            return {"and": [self.clause(0), self.clause(0)]}
        if self.chance(0.06):
            clause = self.clause()
            return {"one_of": [clause, {**clause, "emphatic": True}]}
        return self.clause()
