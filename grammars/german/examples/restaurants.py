"""Describes each restaurant in a CSV file of E2E records in German, one description a line.

Usage: restaurants.py CSV [--max-chars N]

`name[Cocum], eatType[pub], food[Indian]` gives "Cocum ist ein Pub, der indische Gerichte
serviert."
"""

import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "common" / "examples"))
from restaurant_records import Meaning, main, noun, one_of, prep

IT = {"ref": "venue"}
# The venue has the gender of its kind, so a pub is "er" and a restaurant "es".
GENDERS = {"Pub": "masculine", "Café": "neuter", "Restaurant": "neuter", "Lokal": "neuter"}
KINDS = {"pub": "Pub", "coffee shop": "Café", "restaurant": "Restaurant"}
CUISINES = {
    "Chinese": "chinesisch",
    "English": "englisch",
    "French": "französisch",
    "Indian": "indisch",
    "Italian": "italienisch",
    "Japanese": "japanisch",
}
PRICE_CLASSES = {"cheap": "unter", "moderate": "mittler", "high": "gehoben"}
PRICE_LIMITS = {"less than": "unter", "more than": "über"}
RATINGS = {"low": "schlecht", "average": "durchschnittlich", "high": "gut"}
REVIEWS = ["Kundenbewertung", "Bewertung"]
AREAS = {"riverside": "an Fluss", "city centre": "in Stadtzentrum"}
FAMILIES = "familienfreundlich"


def translated(words: dict[str, str], value: str) -> str:
    if value not in words:
        raise ValueError(f"no German is known for {value!r}")
    return words[value]


def pounds(amount: str) -> Meaning:
    return {"money": int(amount), "currency": "GBP"}


def price(value: str) -> Meaning:
    """der gehobenen Preisklasse; mit Preisen unter 20 £"""
    if limit := re.fullmatch(r"(less than|more than) £(\d+)", value):
        amounts = [prep(PRICE_LIMITS[limit[1]], pounds(limit[2]))]
    elif span := re.fullmatch(r"£(\d+)-(\d+)", value):
        amounts = [prep("zwischen", {**pounds(span[1]), "to": int(span[2])})]
    else:
        return noun("Preisklasse", "der", translated(PRICE_CLASSES, value))
    return prep("mit", noun("Preis", number="plural", modifiers=amounts))


def kind(record: dict[str, str], head: str) -> Meaning:
    """X ist ein familienfreundlicher Pub der gehobenen Preisklasse, der … serviert."""
    friendly = [FAMILIES] if record.get("familyFriendly") == "yes" else []
    prices = [price(record["priceRange"])] if "priceRange" in record else []
    complement = noun(head, "ein", *friendly, modifiers=prices)
    if food := record.get("food"):
        cuisine = [] if food == "Fast food" else [translated(CUISINES, food)]
        dishes = noun("Gericht" if cuisine else "Fastfood-Gericht", None, *cuisine, number="plural")
        offers = {"verb": "servieren", "gap": "subject", "object": dishes}
        full = {**complement, "relative": offers}
        # ein familienfreundlicher indischer Pub; ein Fastfood-Pub
        brief = noun(head if cuisine else f"Fastfood-{head}", "ein", *friendly, *cuisine)
        complement = one_of(full, {**brief, "modifiers": prices})
    return {"verb": "sein", "subject": IT, "complement": complement}


def qualities(record: dict[str, str]) -> list[Meaning]:
    """Er hat gute Kundenbewertungen und ist nicht familienfreundlich."""
    statements: list[Meaning] = []
    if rating := record.get("customer rating"):
        if score := re.fullmatch(r"(\d+) out of (\d+)", rating):
            points = prep("mit", f"{score[1]} von {score[2]} Punkten")
            rated = {"verb": "bewerten", "object": IT, "voice": "passive", "modifiers": [points]}
            statements.append(rated)
        else:
            grade = translated(RATINGS, rating)
            reviews = [noun(word, None, grade, number="plural") for word in REVIEWS]
            statements.append({"verb": "haben", "subject": IT, "object": one_of(*reviews)})
    if record.get("familyFriendly") == "no":
        suitable = {"adjective": FAMILIES}
        statements.append({"verb": "sein", "subject": IT, "complement": suitable, "negated": True})
    return statements


def location(record: dict[str, str]) -> list[Meaning]:
    """Er liegt im Stadtzentrum in der Nähe von Burger King."""
    places = []
    if "area" in record:
        preposition, area = translated(AREAS, record["area"]).split()
        places.append(prep(preposition, noun(area, "der")))
    if "near" in record:
        landmark = {"name": record["near"]}
        if re.search(r"\b(Café|Hotel|Inn)\b", record["near"]):  # such a name takes an article
            places.append(prep("nahe", {**landmark, "det": "der", "gender": "neuter"}))
        else:
            vicinity = noun("Nähe", "der", modifiers=[prep("von", landmark)])
            places.append(one_of(prep("in", vicinity), prep("nahe", landmark)))
    return [{"verb": "liegen", "subject": IT, "modifiers": places}] if places else []


def meaning(record: dict[str, str]) -> Meaning:
    head = translated(KINDS, record["eatType"]) if "eatType" in record else "Lokal"
    return {
        "words": {word: {"gender": gender} for word, gender in GENDERS.items()},
        "entities": {"venue": {"name": record["name"], "gender": GENDERS[head]}},
        # Statements in one inner list share a sentence.
        "text": [[kind(record, head)], location(record) + qualities(record)],
    }


if __name__ == "__main__":
    sys.exit(main("german", meaning))
