"""Seeded random documents, each with the facts that it states.

`Document(7, english)` has an `input` for the grammar, and `statements` and `things` for the editor.
A statement often repeats parts of the one before, which tempts the grammar to join the two.
"""

import random
from dataclasses import dataclass, field

from .syntax import Noun


@dataclass(eq=False)
class Thing:
    noun: Noun
    node: object  # as the input gives it
    marks: set = field(default_factory=set)
    optional: set = field(default_factory=set)
    possessor: "Thing | None" = None
    entity: str | None = None
    twin: tuple | None = None  # the adjective that tells it from another with its noun

    def mention(self):
        return {"ref": self.entity} if self.entity else self.node


@dataclass(eq=False)
class Statement:
    subject: Thing | None
    verb: str
    object: Thing | None
    marks: set = field(default_factory=set)
    optional: set = field(default_factory=set)
    droppable: bool = False


class Document:
    def __init__(self, seed, language):
        self.random, self.language = random.Random(seed), language
        self.things, self.statements, self.used = [], [], set()
        # Plain documents are joined most; crowded ones set operators against each other.
        self.density = self.random.choice(language.DENSITIES)
        # In an inventory, one subject and verb take many objects, often with no determiner.
        self.inventory = self.chance(language.INVENTORIES)
        self.tense = self.random.choice(["past", "past", "present", "future"])
        self.plan = [self.next_parts(None)]
        for _ in range(self.random.choice([1, 1, 2, 2, 3])):
            self.plan.append(self.next_parts(self.plan[-1]))
        text = [self.statement(*parts) for parts in self.plan]
        entities = {thing.entity: thing.node for thing in self.things if thing.entity}
        self.input = {"entities": entities, "text": text}

    def chance(self, share):
        return self.random.random() < share

    def sometimes(self, share):
        return self.chance(share * self.density)

    def fresh(self, words):
        """A word that the document has not used yet, or None."""
        unused = [word for word in words if word not in self.used]
        word = self.random.choice(unused) if unused else None
        self.used.add(word)
        return word

    def new_thing(self, common, named):
        language = self.language
        noun = self.chance(named) and self.fresh(language.NAMES)
        noun = noun or self.fresh(common) or self.fresh(language.AGENTS + language.GOODS)
        thing = self.name(noun) if noun.form == "name" else self.noun_phrase(noun)
        self.things.append(thing)
        if isinstance(thing.node, dict) and self.chance(0.8 if noun.form == "name" else 0.35):
            thing.entity = f"e{len(self.things)}"
            if noun.short:
                thing.node["short"] = noun.short
        return thing

    def name(self, noun):
        if self.chance(0.25):
            return Thing(noun, noun.word)
        thing = Thing(noun, {"name": noun.word})
        if noun.sort in ("masculine", "feminine") and self.chance(0.9):
            thing.node["gender"] = noun.sort
        if self.sometimes(0.08):
            self.add(thing, ("focus", self.language.ONLY), predet=self.language.ONLY)
        elif noun.sort != "group" and self.sometimes(0.12) and self.takes_relative(thing):
            self.add_role(thing)
        return thing

    def takes_relative(self, thing):
        has_gender = "gender" in thing.node or "noun" in thing.node
        return has_gender or not self.language.RELATIVE_NEEDS_GENDER

    def add(self, thing, mark, **keys):
        thing.marks.add(mark)
        thing.node.update(keys)

    def maybe_optional(self, owner, mark, node):
        if self.chance(0.3):
            owner.optional.add(mark)
            node["optional"] = True
        return node

    def add_role(self, thing):
        language = self.language
        if role := self.fresh(language.ROLES):
            complement = {"noun": role, "det": language.INDEFINITE}
            clause = {"verb": language.COPULA, "complement": complement, "gap": "subject"}
            self.add(thing, ("relative", role), relative=clause, restrictive=False)

    def noun_phrase(self, noun):
        language, thing = self.language, Thing(noun, {"noun": noun.word})
        if noun.sort in ("masculine", "feminine") or (noun.sort == "person" and self.chance(0.4)):
            thing.node["gender"] = noun.sort
        self.determine(thing)
        if self.sometimes(0.3) and (word := self.fresh(language.ADJECTIVES)):
            mark = ("adjective", word)
            self.add(
                thing, mark, adjectives=[self.maybe_optional(thing, mark, {"adjective": word})]
            )
        if self.sometimes(0.18) and (word := self.fresh(language.ORIGINS)):
            mark, node = ("modifier", word), {"prep": language.ORIGIN, "object": word}
            self.add(thing, mark, modifiers=[self.maybe_optional(thing, mark, node)])
        elif self.sometimes(0.12) and (word := self.fresh(language.ASIDES)):
            clause = {"verb": word, "tense": "past", "gap": "subject"}
            self.add(thing, ("relative", word), relative=clause)
            if ("determiner", language.DEFINITE) in thing.marks and self.chance(0.4):
                thing.node["restrictive"] = False
        return thing

    def determine(self, thing):
        language, countable = self.language, thing.noun.form == "count"
        plural = countable and self.chance(0.9 if self.inventory else 0.45)
        if plural:
            thing.node["number"] = "plural"
        owners = [one for one in self.things if one.noun.form == "name" and not one.marks]
        if plural and self.sometimes(0.2):
            count = self.random.choice([0, 2, 3])
            mark = ("count", count) if count else ("determiner", language.NONE)
            self.add(thing, mark, count=count)
        elif countable and self.sometimes(0.3):
            words = language.PLURAL_DETERMINERS if plural else language.SINGULAR_DETERMINERS
            word = self.random.choice(words)
            self.add(thing, ("determiner", word), det=word)
        elif owners and self.sometimes(0.3):
            thing.possessor = self.random.choice(owners)
            thing.node["possessor"] = thing.possessor.mention()
        elif (countable and not plural) or self.chance(0.1 if self.inventory else 0.45):
            self.add(thing, ("determiner", language.DEFINITE), det=language.DEFINITE)
            if self.sometimes(0.08):
                self.add(thing, ("focus", language.ONLY), predet=language.ONLY)

    def twins(self):
        """Two entities that differ only in an adjective, which the input may call optional."""
        language = self.language
        noun = self.fresh(language.MACHINES)
        words = [self.fresh(language.ADJECTIVES), self.fresh(language.ADJECTIVES)]
        for word in words if noun and all(words) else []:
            mark, thing = ("adjective", word), Thing(noun, {"noun": noun.word})
            self.add(thing, ("determiner", language.DEFINITE), det=language.DEFINITE)
            self.add(
                thing, mark, adjectives=[self.maybe_optional(thing, mark, {"adjective": word})]
            )
            self.things.append(thing)
            thing.entity, thing.twin = f"e{len(self.things)}", mark

    def known(self, but):
        entities = [thing for thing in self.things if thing.entity and thing not in but]
        return self.random.choice(entities) if entities else None

    def subject(self, but):
        language = self.language
        if self.chance(0.06):
            self.twins()
        if self.chance(0.4) and (thing := self.known(but)):
            return thing
        if self.chance(0.1):
            return None
        if self.chance(0.14) and (noun := self.fresh(language.SPEAKERS + language.CANNED)):
            node = {"pronoun": noun.word} if noun.form == "pronoun" else noun.word
            self.things.append(Thing(noun, node))
            return self.things[-1]
        return self.new_thing(language.AGENTS, named=0.5)

    def object(self, verb, but):
        if not verb.transitive:
            return None
        if self.inventory:
            return self.new_thing(self.language.GOODS, named=0)
        thing = self.known(but) if self.chance(0.3) else None
        common = self.language.GOODS if self.chance(0.8) else self.language.AGENTS
        return thing or self.new_thing(common, named=0.15)

    def next_parts(self, last):
        """A subject, verb, object and operators, some of them repeated from the last."""
        repeats = self.random.choice(["s", "s", "sv", "sv", "sv", "so", "vo", "vo", "svo", "", ""])
        repeats = ("sv" if self.inventory else repeats) if last else ""
        subject, verb, thing, operators = last or (None, None, None, None)
        if "s" not in repeats:
            subject = self.subject(but=[subject, thing] if "o" in repeats else [subject])
        if "v" not in repeats:
            verbs = [one for one in self.language.VERBS if one.transitive or not self.inventory]
            verb = self.fresh(verbs)
        if "o" not in repeats or bool(thing) != verb.transitive:
            thing = self.object(verb, but=[subject, thing])
        if not (repeats and (self.inventory or self.chance(0.6))):
            operators = self.operators()
        return subject, verb, thing, operators

    def operators(self):
        language, marks = self.language, set()
        if self.sometimes(0.2):
            marks.add(("modal", self.random.choice(language.MODALS)))
        elif self.tense == "present" and self.chance(0.3):
            marks.add(("perfect", "perfect"))
        if self.sometimes(0.2):
            marks.add(("negation", "not"))
        elif self.sometimes(0.18):
            marks.add(("adverb", self.random.choice(language.ADVERBS)))
        return marks

    def statement(self, subject, verb, thing, operators):
        language = self.language
        statement = Statement(subject, verb.word, thing)
        clause = {"verb": verb.word, "modifiers": []}
        if subject:
            clause["subject"] = subject.mention()
        else:
            clause["mood"] = "imperative"
            operators = operators & {("negation", "not"), ("adverb", language.NEVER)}
        if thing:
            clause["object"] = thing.mention()
        self.add_operators(statement, clause, operators)
        self.add_adjuncts(statement, clause, verb)
        self.statements.append(statement)
        if self.sometimes(0.25):
            return self.relate(statement, clause)
        if self.chance(0.12):
            statement.droppable = clause["optional"] = True
        return clause

    def add_operators(self, statement, clause, operators):
        statement.marks |= operators
        for kind, word in sorted(operators):
            if kind == "adverb":
                clause["modifiers"].append({"adverb": word, "position": "mid"})
            elif kind == "modal":
                clause["modal"] = word
            else:
                clause["negated" if kind == "negation" else kind] = True
        if statement.subject and "modal" not in clause and "perfect" not in clause:
            clause["tense"] = self.tense
            if self.tense == "future":
                statement.marks.add(("modal", self.language.FUTURE))

    def add_adjuncts(self, statement, clause, verb):
        language, marks = self.language, []
        # Statements that are otherwise the same differ in their times.
        parts = (statement.subject, verb, statement.object)
        repeated = [planned[:3] for planned in self.plan].count(parts) > 1
        if verb.preposition:
            name = self.random.choice(language.COMPLEMENTS)
            marks.append(("complement", f"{verb.preposition} {name}"))
        for kind in ("place", "time"):
            wanted = self.sometimes(0.15) or (repeated and kind == "time")
            if wanted and (phrase := self.fresh(language.ADJUNCTS[kind])):
                marks.append((kind, phrase))
        for mark in marks:
            preposition, name = mark[1].split()
            node = {"prep": preposition, "object": name}
            if mark[0] != "complement" and not repeated:
                self.maybe_optional(statement, mark, node)
            statement.marks.add(mark)
            clause["modifiers"].append(node)

    def relate(self, statement, clause):
        """The clause in a relation with a new one, or with a condition among its modifiers."""
        language = self.language
        relation = self.random.choice(
            [
                "condition",
                "condition",
                "cause",
                "cause",
                "purpose",
                "concession",
                "contrast",
                "sequence",
                "elaboration",
            ]
        )
        if not statement.subject and relation not in ("condition", "purpose"):
            return clause
        if relation == "purpose":
            satellite = self.purpose(statement)
        elif relation == "elaboration":
            satellite = self.elaboration(statement)
        else:
            satellite = self.event(statement, relation)
        if not satellite:
            return clause
        if relation == "condition" and self.chance(0.5):
            clause["modifiers"].append({"conjunction": language.IF, "clause": satellite})
            return clause
        return {"relation": relation, "nucleus": clause, "satellite": satellite}

    def purpose(self, statement):
        verb = self.fresh(self.language.PURPOSES)
        if verb:
            statement.marks.add(("purpose", verb))
        return verb and {"verb": verb}

    def elaboration(self, statement):
        thing = self.random.choice([statement.subject, statement.object])
        if not (thing and thing.entity) or "relative" in thing.node:
            return None
        if not self.takes_relative(thing):
            return None
        if verb := self.fresh(self.language.ASIDES):
            thing.marks.add(("relative", verb))
        return verb and {"verb": verb, "subject": thing.mention(), "tense": "past"}

    def event(self, statement, relation):
        language = self.language
        verb = self.fresh(language.WANTED + language.UNWANTED)
        subject = self.known(but=[]) if self.chance(0.5) else None
        subject = subject or self.new_thing(language.AGENTS, named=0.5)
        self.statements.append(Statement(subject, verb, None))
        if relation == "condition":
            self.statements[-1].marks.add(("supposition", "supposed"))
        if relation in ("condition", "cause"):
            statement.marks.add((relation, verb))
        past = self.tense == "past" or "perfect" in dict(statement.marks)
        return {"verb": verb, "subject": subject.mention(), "tense": "past" if past else "present"}
