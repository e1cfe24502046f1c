"""What each pronoun could stand for, from the noun phrases before it.

`resolve` fills the `antecedents` of each pronoun in parsed sentences. In "The truck hit the wall.
It burned", the pronoun has two. An antecedent is a list of mentions, as "they" may be a whole list.
"""


def fits(pronoun, antecedent, sorts):
    if len(antecedent) > 1:
        return "plural" in pronoun.fits
    (mention,) = antecedent
    if mention.plural:
        return "plural" in pronoun.fits
    return bool(sorts(mention).intersection(pronoun.fits))


def is_plural(antecedent):
    return len(antecedent) > 1 or antecedent[0].plural


def meant(mention):
    """The antecedents that a mention brings to mind: a pronoun renews its own."""
    return mention.antecedents if mention.fits else [[mention]]


def resolve(sentences, sorts):
    """`sorts` gives the sorts that a mention may have, which a short name does not show."""
    previous = []
    for clauses in sentences:
        current = []
        for clause in clauses:
            read_list(clause.subjects, [], previous, current, sorts)
            subject = [one for mention in clause.subjects for one in meant(mention)]
            if len(clause.subjects) > 1:
                subject = [*subject, current[-1]]
            for predicate in clause.predicates:
                objects = [item.object for item in predicate.items if item.object]
                read_list(objects, subject, previous, current, sorts)
        previous = current


def read_list(mentions, subject, previous, current, sorts):
    for mention in mentions:
        for part in filter(None, [mention.possessor, mention]):
            if part.fits:
                if part is mention:
                    places = [without(subject, current), without(subject, previous)]
                    part.antecedents = nearest(part, places, sorts)
                else:
                    # A possessive is taken for the subject, if it fits that.
                    own = [one for one in subject if fits(part, one, sorts)]
                    part.antecedents = nearest(part, [own] if own else [current, previous], sorts)
            current += meant(part)
    if len(mentions) > 1:
        current.append([each for mention in mentions for one in meant(mention) for each in one])


def without(subject, antecedents):
    """An object that stood for its own subject would be a reflexive."""
    heads = [[mention.head for mention in one] for one in subject]
    return [
        one
        for one in antecedents
        if [mention.head for mention in one] not in heads or is_twin(one, subject)
    ]


def nearest(pronoun, places, sorts):
    """A reader looks in its own sentence first, and stops at the first place with a match."""
    found = [[one for one in place if fits(pronoun, one, sorts)] for place in places]
    # "They" is taken for one person or one team only when no plural is at hand.
    plurals = [[one for one in place if is_plural(one)] for place in found]
    if "feminine" in pronoun.fits:  # but "sie" is taken for either as readily
        plurals = []
    last = couple([one for place in places for one in place]) if "plural" in pronoun.fits else []
    return next(filter(None, plurals + found), last)


def couple(antecedents):
    """After "Marie married Pierre", "they" is the two of them, if nobody else was named."""
    people = {one[0].head: one[0] for one in antecedents if one[0].sort != "thing"}
    return [list(people.values())] if len(people) == 2 else []


def is_twin(antecedent, subject):
    """Whether an adjective tells it from the subject, which has the same noun."""

    def adjectives(one):
        return {mark for mark in one[0].before if mark[0] == "adjective"}

    return all(
        adjectives(antecedent) and adjectives(one) and not adjectives(antecedent) & adjectives(one)
        for one in subject
    )
