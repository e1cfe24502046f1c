"""The reader's German words and their forms.

Each word has one use only, so that it can be traced. A noun's sort is its grammatical gender.
"""

import re

from .syntax import Noun, Verb


def nouns(words, sort, form="count"):
    return [Noun(word, sort, form) for word in words.split(",")]


def verbs(words, **facts):
    return [Verb(word, **facts) for word in words.split()]


NAMES = [
    Noun("Anna Berg", "feminine", "name", "Berg"),
    Noun("Tom Berg", "masculine", "name", "Berg"),
    Noun("Eva Roth", "feminine", "name", "Roth"),
    Noun("Ida Roth", "feminine", "name", "Roth"),
    Noun("Hugo Lenk", "masculine", "name", "Lenk"),
    *nouns("Ivan", "masculine", "name"),
    *nouns("Robin,Kim", "person", "name"),
    *nouns("Acme,Initech", "group", "name"),
]
CANNED = nouns("mancher Wähler,kaum ein Tourist", "masculine", "quantified")
SPEAKERS = nouns("wir,ich", "speaker", "pronoun")
MACHINES = [Noun("Kran", "masculine"), Noun("Maschine", "feminine"), Noun("Schiff", "neuter")]
AGENTS = [
    *nouns("Arzt,Gast,Kunde", "masculine"),
    *nouns("Frau,Firma", "feminine"),
    *nouns("Kind,Team", "neuter"),
    *MACHINES,
]
GOODS = [
    *nouns("Tisch,Stuhl,Motor", "masculine"),
    *nouns("Pumpe,Lampe,Kiste", "feminine"),
    *nouns("Buch,Ventil", "neuter"),
    Noun("Sand", "masculine", "mass"),
    Noun("Milch", "feminine", "mass"),
    Noun("Mehl", "neuter", "mass"),
]
PLURALS = {
    **{noun: f"{noun}n" for noun in ["Kunde", "Maschine", "Pumpe", "Lampe", "Kiste"]},
    **{noun: f"{noun}e" for noun in ["Schiff", "Tisch", "Ventil"]},
    **{"Arzt": "Ärzte", "Gast": "Gäste", "Kran": "Kräne", "Stuhl": "Stühle", "Buch": "Bücher"},
    **{"Frau": "Frauen", "Firma": "Firmen", "Motor": "Motoren", "Kind": "Kinder", "Team": "Teams"},
}
VERBS = [
    *verbs("prüfen reinigen bestellen testen akzeptieren ablehnen besuchen"),
    *verbs("abholen kaufen reparieren", joint=True),
    *verbs("benötigen besitzen", passive=False),
    *verbs("zurücktreten warten lachen", transitive=False),
    *verbs("streiten kooperieren", transitive=False, joint=True),
    Verb("benennen", preposition="nach"),
]
# The verbs of conditions and causes, of relative clauses, and of purposes.
WANTED, UNWANTED = ["zustimmen", "einwilligen", "siegen"], ["scheitern", "versagen", "mogeln"]
ASIDES = ["verschwinden", "zurückkehren", "ankommen"]
PURPOSES = ["sparen", "helfen"]
ROLES = ["Genie", "Vorbild"]
PARTICLES = ("ab", "an", "ein", "zurück", "zu")
# The third singular, the past and the participle, less any particle, where they are not weak.
STRONG = {
    "besitzen": "besitzt besaß besessen",
    "treten": "tritt trat getreten",
    "streiten": "streitet stritt gestritten",
    "benennen": "benennt benannte benannt",
    "verschwinden": "verschwindet verschwand verschwunden",
    "kommen": "kommt kam gekommen",
}

DEFINITE, INDEFINITE = "der", "ein"
SINGULAR_DETERMINERS = ["ein", "ein", "jeder", "kein"]
PLURAL_DETERMINERS = ["kein", "wenige", "einige", "viele"]
NONE, UNIVERSAL = "kein", "jeder"
DOWNWARD = {"kein", "wenige"}  # they deny, so they bind no later pronoun and cover a later reason
ONLY, NEVER, COPULA = "nur", "nie", "sein"
ADJECTIVES = ["rot", "blau", "jung", "berühmt", "billig", "fremd"]
ORIGIN, ORIGINS = "aus", ["Italien", "Peru", "Kenia"]
MODALS, PERMISSIONS = ["können", "dürfen", "müssen", "sollen"], {"dürfen"}
FUTURE, IF = "werden", "wenn"
ADVERBS = ["nie", "nie", "lediglich", "oft", "selten", "ungern"]
DENYING_ADVERBS = {"nie", "selten", "lediglich"}
SUBJECT_BOUND_ADVERBS = {"lediglich", "ungern"}  # they mean something else in the passive
ADJUNCTS = {
    "time": ["an Ostern", "an Silvester", "vor Pfingsten", "nach Neujahr", "bis Weihnachten"],
    "place": ["in Oslo", "in Lima", "bei Oslo", "bei Turin"],
}
COMPLEMENTS = ["Newton", "Darwin"]
UNDER_NEGATION = {"bis Weihnachten"}  # "wartete nicht bis" is not "bis dahin wartete nicht"
ALSO_TEMPORAL, ONLY_IF_WANTED = {}, set()
NEGATIVE_ARTICLE = RELATIVE_NEEDS_GENDER = True
# German shares a verb less readily than English, so more of its documents are plain.
DENSITIES, INVENTORIES = [0.15, 0.3, 0.7, 1.3], 0.3


def particle_of(verb):
    return next((particle for particle in PARTICLES if verb.startswith(particle)), "")


def conjugated(verb):
    """Its finite forms with no particle, each with its subject's agreement, and its participle."""
    particle = particle_of(verb)
    base = verb.removeprefix(particle)
    stem = base.removesuffix("n").removesuffix("e")
    third = stem + ("et" if stem.endswith("t") else "t")
    prefix = "" if re.match("be|ver|.*ieren", base) else "ge"
    third, past, participle = STRONG.get(base, f"{third} {third}e {prefix}{third}").split()
    singular = {(stem + "e", "first"), (third, "third"), (past, "first"), (past, "third")}
    plural = {(base, "plural"), (past.removesuffix("e") + "en", "plural")}
    return singular | plural, particle + participle


EVENTS = [verb.word for verb in VERBS] + WANTED + UNWANTED + ASIDES
# A finite form and its agreement give the verb: in second place, and in last with its particle.
SECOND = {form: verb for verb in EVENTS for form in conjugated(verb)[0]}
LAST = {(particle_of(verb) + form, who): verb for (form, who), verb in SECOND.items()}
PARTICIPLES = {conjugated(verb)[1]: verb for verb in EVENTS}
SECOND |= {
    (form, who): verb
    for verb, forms in {
        "haben": "habe hat haben",
        "sein": "bin ist sind",
        "werden": "werde wird werden",
        "wurden": "wurde wurde wurden",
        "können": "kann kann können",
        "dürfen": "darf darf dürfen",
        "müssen": "muss muss müssen",
        "sollen": "soll soll sollen",
    }.items()
    for form, who in zip(forms.split(), ["first", "third", "plural"], strict=True)
}

COLUMNS = ["masculine", "feminine", "neuter", "plural"]
ARTICLES = {"nom": "der die das die", "acc": "den die das die", "dat": "dem der dem den"}
ENDINGS = {"nom": "er e es e", "acc": "en e es e", "dat": "em er em en"}


def determiners(case, column):
    """Each determiner's form, with its base form and the ending of an adjective after it."""
    index = COLUMNS.index(column)
    strong = ENDINGS[case].split()[index]
    like_nominative = case == "nom" or (case == "acc" and column != "masculine")
    weak = "e" if like_nominative and column != "plural" else "en"
    found = {"": (None, strong), ARTICLES[case].split()[index]: (DEFINITE, weak)}
    for word in ["ein", "kein", "sein", "ihr"]:
        bare = like_nominative and column in ("masculine", "neuter")
        found |= {word: (word, strong)} if bare else {word + strong: (word, weak)}
    if column == "plural":
        return found | {word[:-1] + strong: (word, strong) for word in PLURAL_DETERMINERS[1:]}
    return found | {"jed" + strong: (UNIVERSAL, weak)}


def noun_forms(case):
    """Each common noun's form, with the noun and its column."""
    for noun in AGENTS + GOODS:
        weak = noun.word == "Kunde" and case != "nom"
        yield noun.word.lower() + "n" * weak, noun, noun.sort
        if plural := PLURALS.get(noun.word, "").lower():
            yield plural + "n" * (case == "dat" and plural[-1] not in "ns"), noun, "plural"


NOUN_FORMS = {case: list(noun_forms(case)) for case in ENDINGS}
