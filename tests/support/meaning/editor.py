"""Compares what a text could be taken to say with what its document states.

`Review(document, text).faults` is a list of (kind, detail). It is empty when a careful editor would
take the same facts from both. "The bar has no nuts and milk", for two statements, gives
("spread determiner", "no covers milk").
"""

from collections import defaultdict
from itertools import product

from . import mentions, scope
from .syntax import UnreadableError

# The editor checks who a reason or a condition belongs to. These only set the tone.
RHETORICAL = {"concession", "contrast", "sequence"}


def spoken_of(statements):
    roles = {role for one in statements for role in (one.subject, one.object) if role}
    return roles | {role.possessor for role in roles if role.possessor}


class Review:
    def __init__(self, document, text, dropped=False):
        """`dropped` says that the draft reports leaving out optional parts."""
        self.document, self.language, self.dropped = document, document.language, dropped
        self.verbs = {verb.word: verb for verb in self.language.VERBS}
        self.cast = spoken_of(document.statements)
        self.faults, self.pairs, self.claims = [], [], []
        self.said = defaultdict(set)  # the marks that the text gives each thing, anywhere
        try:
            sentences = self.language.parse(text)
        except UnreadableError as error:
            self.fault("unreadable", str(error))
            return
        mentions.resolve(sentences, lambda one: {thing.noun.sort for thing in self.named(one)})
        self.claims = scope.claims(sentences, self.language)
        self.match()
        for statement, claim in self.pairs:
            if self.language.NEGATIVE_ARTICLE:
                self.read_article_as_negation(statement, claim)
            self.check_statement(statement, claim)
            self.check_rewording(statement, claim)
        self.check_sharing()
        self.check_descriptions()
        for clauses in sentences:
            self.check_connectives(clauses)
        if not sentences:
            self.fault("empty text", "nothing is said")

    def fault(self, kind, detail):
        if (kind, detail) not in self.faults:
            self.faults.append((kind, detail))

    # Who is meant

    def named(self, mention):
        """The things that a name or a noun could stand for."""
        things = [one for one in self.cast if mention.head in (one.noun.word, one.noun.short)]
        return [thing for thing in things if thing.twin in mention.before] or things

    def readings(self, mention):
        """Each set of things that a mention could stand for."""
        if mention is None:
            return {frozenset([None])}
        return {
            frozenset(things)
            for antecedent in mentions.meant(mention)
            for things in product(*map(self.named, antecedent))
        }

    def could_be(self, mention, thing):
        return any(thing in reading for reading in self.readings(mention))

    def check_reference(self, mention, thing):
        readings, word = self.readings(mention), thing.noun.word
        if not self.could_be(mention, thing):
            self.fault("wrong pronoun" if mention.fits else "wrong noun", f"for {word}")
        elif len(readings) > 1 and not self.rivals_are_gone(mention, thing):
            rivals = sorted({one.noun.word for reading in readings for one in reading})
            kind = "unclear pronoun" if mention.fits else "unclear short mention"
            self.fault(kind, " or ".join(rivals))
        if mention.fits and not self.is_referent(thing):
            self.fault("pronoun for a quantifier", word)

    def rivals_are_gone(self, mention, thing):
        """Whether all that shared its noun or short name were dropped with their statements."""
        kept = spoken_of(statement for statement, _ in self.pairs)
        return not mention.fits and kept.intersection(self.named(mention)) == {thing}

    def quantifiers(self, thing):
        marks = thing.marks if thing else ()
        found = {word for kind, word in marks if kind in ("determiner", "count", "focus")}
        return found - {self.language.DEFINITE}

    def is_referent(self, thing):
        """Whether two mentions of it speak of the same ones."""
        language, words = self.language, self.quantifiers(thing)
        if thing.noun.form == "quantified" or words & language.DOWNWARD:
            return False
        return bool(thing.entity) or not words - {language.ONLY}

    # Which claim says which statement

    def distance(self, statement, claim):
        roles = [(claim.subject, statement.subject), (claim.object, statement.object)]
        wrong = [mention for mention, thing in roles if not self.could_be(mention, thing)]
        if statement.verb != claim.verb or any(not (one and one.fits) for one in wrong):
            return None
        if any(mention and not thing for mention, thing in roles):
            return None
        return 10 * len(wrong) + len(statement.marks ^ claim.marks)

    def match(self):
        candidates = [
            (distance, statement, claim)
            for statement, claim in product(self.document.statements, self.claims)
            if (distance := self.distance(statement, claim)) is not None
        ]
        said, used = set(), set()
        for distance, statement, claim in sorted(candidates, key=lambda row: row[0]):
            # One claim says two statements when its "they" stands for two things.
            plural = distance < 10 and any(
                len(reading) > 1
                for mention in (claim.subject, claim.object)
                for reading in self.readings(mention)
            )
            if statement not in said and (claim not in used or plural):
                self.pairs.append((statement, claim))
                said.add(statement)
                used.add(claim)
        for statement in self.document.statements:
            if statement not in said and not (statement.droppable and self.dropped):
                self.fault("statement lost", statement.verb)
        for claim in self.claims:
            if claim not in used and not self.is_aside(claim):
                self.fault("statement added", claim.verb)

    def is_aside(self, claim):
        """A relative clause may be said as a sentence of its own."""
        mark = ("relative", claim.verb)
        for thing in self.cast:
            if mark in thing.marks and claim.subject:
                self.check_reference(claim.subject, thing)
                self.said[thing] |= {mark} | claim.subject.before | claim.subject.after
                for kind, word in claim.marks:
                    if kind not in RHETORICAL:
                        self.fault(f"spread {kind}", f"{word} covers {claim.verb}")
                return True
        return False

    # What covers what

    def read_article_as_negation(self, statement, claim):
        """In "kauft keinen Tisch", one word says "nicht" and "einen"."""
        language, thing, mention = self.language, statement.object, claim.object
        denial, article = ("negation", "not"), ("determiner", language.NONE)
        if denial in statement.marks - claim.marks and mention and article in mention.before:
            own = {mark for mark in thing.marks if mark[0] in ("determiner", "count")}
            if own <= {("determiner", language.INDEFINITE)} and not thing.possessor:
                claim.marks.add(denial)
                mention.before = mention.before - {article} | own

    def compare(self, wanted, found, word, may_lack):
        for kind, operator in sorted(found - wanted, key=str):
            if kind not in RHETORICAL:
                self.fault(f"spread {kind}", f"{operator} covers {word}")
        for kind, operator in sorted(wanted - found - may_lack, key=str):
            self.fault(f"lost {kind}", f"{operator} does not cover {word}")

    def check_statement(self, statement, claim):
        may_lack = statement.optional if self.dropped else set()
        self.compare(statement.marks, claim.marks, claim.verb, may_lack)
        for mention, thing in [
            (claim.subject, statement.subject),
            (claim.object, statement.object),
        ]:
            if mention:
                self.check_reference(mention, thing)
                self.check_mention(mention, thing)

    def check_mention(self, mention, thing):
        language, word = self.language, thing.noun.word
        found = mention.before | mention.after | mention.covered
        self.said[thing] |= found
        if mention.possessor and thing.possessor:
            self.check_reference(mention.possessor, thing.possessor)
            self.said[thing.possessor] |= mention.possessor.after
        elif mention.possessor:
            self.fault("spread possessor", f"covers {word}")
        if thing.possessor:
            found = found - {("possessor", thing.possessor.noun.word)}
        may_lack = set(thing.optional) if self.dropped else set()
        may_lack |= {mark for mark in thing.marks if mark[0] == "relative"}
        if self.is_referent(thing) and (thing.entity or mention.fits):
            # A later mention is short and definite, but "only" belongs to each statement.
            may_lack = {mark for mark in thing.marks if mark[0] != "focus"}
            found = found - {("determiner", language.DEFINITE)}
        self.compare(thing.marks, found, word, may_lack)
        if {"modifier", "relative"} <= scope.kinds(mention.after):
            self.fault("relative clause away from its noun", word)

    def check_descriptions(self):
        """Some mention of each thing must carry what the others leave out."""
        for thing in {role for one, _ in self.pairs for role in (one.subject, one.object) if role}:
            may_lack = thing.optional if self.dropped else set()
            may_lack = may_lack | {("determiner", self.language.DEFINITE)}
            self.compare(thing.marks, self.said[thing] & thing.marks, thing.noun.word, may_lack)

    # Rewordings that keep every word and still change the sense

    def denies(self, statement, by_subject=True):
        language = self.language
        words = {word for _, word in statement.marks} | self.quantifiers(statement.object)
        words |= self.quantifiers(statement.subject) if by_subject else set()
        return bool(words & {"not", *language.DENYING_ADVERBS, *language.DOWNWARD})

    def check_rewording(self, statement, claim):
        language, verb = self.language, claim.verb
        for kind in scope.kinds(claim.trailing) & {"cause", "purpose"}:
            # An aim is the subject's own, so it belongs under "no" in "no nurse waited to relax".
            if self.denies(statement, by_subject=kind == "cause"):
                self.fault("negation covers a reason", verb)
        for kind, phrase in claim.fronted:
            if kind == "complement":
                self.fault("complement fronted", phrase)
            elif phrase in language.UNDER_NEGATION and self.denies(statement):
                self.fault("fronted out of a negation", phrase)
        if claim.shares_denial and claim.link == "and":
            self.fault("negation over 'and'", verb)
        if claim.link == "or" and not self.denies(statement):
            self.fault("'or' for 'and'", verb)
        if claim.link == "or" and language.UNIVERSAL in self.quantifiers(statement.object):
            self.fault("negation over a quantifier and 'or'", verb)
        if claim.predicate.passive:
            self.check_passive(statement, claim)
        objects = [item.object for item in claim.predicate.items if item.object]
        for members in (claim.clause.subjects, objects):
            if len(members) > 1 and any(mention.apposition for mention in members[:-1]):
                self.fault("apposition in a list", verb)

    def check_passive(self, statement, claim):
        language, words = self.language, {word for _, word in statement.marks}
        if not self.verbs[claim.verb].passive:
            self.fault("passive of a verb that has none", claim.verb)
        if words & language.SUBJECT_BOUND_ADVERBS:
            self.fault("passive moves an adverb", claim.verb)
        quantified = [
            bool(self.quantifiers(thing)) and not self.is_referent(thing)
            for thing in filter(None, (statement.subject, statement.object))
        ]
        denied = bool(words & {"not", *language.DENYING_ADVERBS})
        if sum(quantified) + denied > 1:
            self.fault("passive reorders quantifiers", claim.verb)

    def check_sharing(self):
        """One noun phrase for two statements says that the same ones are meant in both."""
        language = self.language
        for (first, one), (second, other) in product(self.pairs, repeat=2):
            if first is second or one.clause is not other.clause:
                continue
            if first.subject and first.subject is second.subject and one.subject is other.subject:
                self.check_shared(first.subject)
            if first.object and first.object is second.object and one.object is other.object:
                if not one.clause.each:
                    self.check_shared(first.object)
                if first.verb != second.verb and language.PERMISSIONS & set(
                    dict(one.marks).values()
                ):
                    self.fault("two permissions become one", first.object.noun.word)
            joint = one.predicate is other.predicate and first.subject is not second.subject
            verb = self.verbs.get(first.verb)
            if joint and verb and verb.joint and not one.clause.each and not self.denies(first):
                self.fault("subjects seem to act together", first.verb)

    def check_shared(self, thing):
        words = self.quantifiers(thing)
        if words != {self.language.UNIVERSAL} and (
            not self.is_referent(thing) or self.language.ONLY in words
        ):
            self.fault("quantifier shared", thing.noun.word)

    def check_connectives(self, clauses):
        language = self.language
        perfect = any("perfect" in scope.kinds(one.auxiliaries) for one in clauses[0].predicates)
        for index, clause in enumerate(clauses):
            word = clause.subordinator[1] if clause.subordinator else None
            verb = clause.predicates[0].verb
            temporal = language.ALSO_TEMPORAL.get(word)
            if temporal == "always" or (temporal == "perfect" and perfect):
                self.fault("cause reads as time", word)
            if word in language.ONLY_IF_WANTED and verb in language.UNWANTED:
                self.fault("unwanted condition reads as wanted", word)
            after_command = index and not clauses[index - 1].subjects
            if after_command and clause.subjects and clause.link == "and" and not word:
                self.fault("command reads as a condition", verb)
