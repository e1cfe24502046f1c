"""What each operator could cover, from where it stands among parsed sentences.

`claims` gives one `Claim` for each subject, verb and object that the text puts together, with all
the marks that a reader could take to hold of it. In "Ann left and Bob stayed if it rained", both
claims have the condition.
"""

from dataclasses import dataclass, field
from itertools import combinations

from .syntax import Clause, Mention, Predicate


@dataclass(eq=False)
class Claim:
    subject: Mention | None
    verb: str
    object: Mention | None
    marks: set
    clause: Clause
    predicate: Predicate
    link: str | None  # the conjunction of the list that it stands in
    shares_denial: bool  # one negation or adverb stands before it and another claim
    fronted: set = field(default_factory=set)
    # The subordinators and purposes that follow it with no comma between.
    trailing: set = field(default_factory=set)


def kinds(marks):
    return {kind for kind, _ in marks}


def unless_own(marks, own):
    """An operator stops at a conjunct that has one of the same kind."""
    return {mark for mark in marks if mark[0] not in kinds(own)}


def spread_among_nouns(mentions, language):
    for first, second in combinations(mentions, 2):
        for kind, word in unless_own(first.before, second.before):
            needs_singular = kind == "determiner" and word in (
                language.INDEFINITE,
                language.UNIVERSAL,
            )
            agrees = not needs_singular and (kind != "count" or second.plural)
            if word == language.DEFINITE:
                agrees = first.sort == second.sort  # nobody shares it in "the nurse and rice"
            if kind == "focus" or (second.bare and agrees):
                second.covered.add((kind, word))
        if first.possessor and second.bare:
            second.covered.add(("possessor", first.possessor.head))
        fits = second.after_fits is None or first.sort in second.after_fits
        if first.common and fits and not first.after and not second.set_off:
            first.covered |= second.after


def objects_and_adjuncts(predicate, language):
    """A pair for each conjunct after the verb. Adjuncts reach back over those that have none."""
    run = []
    for item in predicate.items:
        run += filter(None, [item.object])
        if item.adjuncts or item is predicate.items[-1]:  # an adjunct ends a list of nouns
            spread_among_nouns(run, language)
            run = []
    pairs, mention = [], None
    for index, item in enumerate(predicate.items):
        mention = item.object or mention
        adjuncts = set(item.adjuncts)
        for later in predicate.items[index + 1 :]:
            adjuncts |= unless_own(later.adjuncts, adjuncts)
        if not item.object and pairs:
            # "in Oslo on Monday and on Friday": the place holds of both days.
            adjuncts |= unless_own(pairs[-1][1], adjuncts)
        pairs.append((mention, adjuncts))
    return pairs


def marks_before_verbs(predicates):
    """For each predicate, its own auxiliaries and adverbs, and those that reach it."""
    auxiliaries, adverbs, governs = set(), set(), None
    for predicate in predicates:
        if predicate.has_auxiliary or predicate.link is None:
            auxiliaries, adverbs = predicate.auxiliaries, set()
            governs = "perfect" if "perfect" in kinds(auxiliaries) else "modal"
        elif governs not in predicate.needs and not predicate.passive:
            auxiliaries = set()
        if predicate.link == "but":
            auxiliaries = {mark for mark in auxiliaries if mark[0] != "negation"} | (
                predicate.auxiliaries
            )
            adverbs = set()
        adverbs = predicate.adverbs or adverbs
        yield auxiliaries | adverbs


def claims_of_clause(clause, subjects, language):
    transitive = {verb.word for verb in language.VERBS if verb.transitive}
    spread_among_nouns(clause.subjects, language)
    predicates = clause.predicates
    rows = [objects_and_adjuncts(predicate, language) for predicate in predicates]
    for index in reversed(range(len(rows) - 1)):
        if predicates[index].verb in transitive and rows[index] == [(None, set())]:
            rows[index] = rows[index + 1]  # "washed and peeled the carrot"
        elif predicates[index].verb != predicates[index + 1].verb:
            # A phrase that completes one verb is not taken for another's.
            closed = predicates[index].bracketed or predicates[index + 1].closed
            kept = {"complement", *(language.ADJUNCTS if closed else ())}
            later = {mark for mark in rows[index + 1][-1][1] if mark[0] not in kept}
            rows[index] = [(one, own | unless_own(later, own)) for one, own in rows[index]]
    before = list(marks_before_verbs(predicates))
    for index, (predicate, row) in enumerate(zip(predicates, rows, strict=True)):
        inherits = before[index] - predicate.auxiliaries - predicate.adverbs
        denial = {("negation", "not"), ("adverb", language.NEVER)}
        shares = bool(denial & (before[index] if len(row) > 1 else inherits))
        links = [item.link for item in predicate.items[1:]] or [
            other.link for other in predicates[index:] if index
        ]
        link = next((link for link in links if link != ","), None)
        for subject in subjects or [None]:
            for mention, adjuncts in row:
                roles = (mention, subject) if predicate.passive else (subject, mention)
                claim = Claim(
                    roles[0],
                    predicate.verb,
                    roles[1],
                    before[index] | adjuncts,
                    clause,
                    predicate,
                    link,
                    shares,
                )
                claim.trailing = {mark for mark in adjuncts if mark[0] == "purpose"}
                yield claim


def cover(claims, marks):
    for claim in claims:
        claim.marks |= unless_own(marks, claim.marks)


def claims_of_sentence(clauses, previous, language):
    found, opening, main, subjects = [], set(), [], []
    for clause in clauses:
        if clause.link == ";":
            opening, main = set(), []
        claims = list(
            claims_of_clause(clause, subjects if clause.resumes else clause.subjects, language)
        )
        if clause.connective == "cause":
            opening = opening | {("cause", claim.verb) for claim in (found or previous)[-1:]}
        if clause.connective == "reason":
            reasons = {("cause", claim.verb) for claim in claims[:1]}
            cover([one for one in previous if one.clause is previous[-1].clause], reasons)
        opening = clause.front | unless_own(opening, clause.front)
        if not clause.subordinator:
            cover(claims, opening)
            for claim in claims:
                claim.fronted = clause.front
            main, subjects = [*main, claims], clause.subjects
        else:
            relation = clause.subordinator[0]
            marks = {(relation, claim.verb) for claim in claims}
            if relation == "condition":
                cover(claims, {("supposition", "supposed")})
            if not main or clause.link not in (None, ","):
                opening = marks | unless_own(opening, marks)
            else:
                # A condition reaches back over whole clauses; a reason stays with the last.
                for covered in main if relation == "condition" else main[-1:]:
                    cover(covered, marks)
                for claim in [] if clause.comma else main[-1]:
                    claim.trailing |= marks
        found += claims
    return found


def claims(sentences, language):
    found = []
    for clauses in sentences:
        found += claims_of_sentence(clauses, found, language)
    return found
