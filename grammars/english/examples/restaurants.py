"""Describes each restaurant in a CSV file of E2E records, one description a line.

Usage: restaurants.py CSV [--max-chars N]

A record looks like `name[Cocum], eatType[pub], food[Indian], near[Burger King]`.
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "common" / "examples"))
from restaurant_records import Meaning, main, noun, one_of, prep

IT = {"ref": "venue"}
FAMILIES = "family-friendly"
PRICED = {"cheap": "cheap", "moderate": "moderately priced", "high": "high-priced"}


def price(value: str) -> Meaning:
    if value.isalpha():
        return prep("in", noun("price range", "the", value))
    return prep("with", noun("price range", "a", modifiers=[prep("of", value)]))


def kind(record: dict[str, str]) -> Meaning:
    """X is a family-friendly pub that serves Indian food in the high price range."""
    head = record.get("eatType", "place")
    friendly = [FAMILIES] if record.get("familyFriendly") == "yes" else []
    cuisine = [record["food"].replace("Fast food", "fast")] if "food" in record else []
    cost = record.get("priceRange")
    prices = [price(cost)] if cost else []

    if cuisine:
        food = noun("food", None, *cuisine, modifiers=prices)
        serves = {"verb": "serve", "gap": "subject", "object": food}
        full = noun(head, "a", *friendly, relative=serves)
    else:
        full = noun(head, "a", *friendly, modifiers=prices)

    # X is a family-friendly Indian pub in the high price range; a high-priced Indian pub.
    cuisine = ["fast food"] if cuisine == ["fast"] else cuisine
    shorter = noun(head, "a", *friendly, *cuisine, modifiers=prices)
    if cost in PRICED:
        brief = noun(head, "a", PRICED[cost], *friendly, *cuisine)
    else:
        charges = {"verb": "charge", "gap": "subject", "form": "gerund", "object": cost}
        brief = noun(head, "a", *friendly, *cuisine, relative=charges if cost else None)
    return {"verb": "be", "subject": IT, "complement": one_of(full, shorter, brief)}


def qualities(record: dict[str, str]) -> list[Meaning]:
    """It has a high customer rating and is not family-friendly."""
    statements: list[Meaning] = []
    if rating := record.get("customer rating"):
        if rating.isalpha():
            score = one_of(noun("customer rating", "a", rating), noun("rating", "a", rating))
            statements.append({"verb": "have", "subject": IT, "object": score})
        else:
            score = noun("customer rating", "a", modifiers=[prep("of", rating)])
            has = {"verb": "have", "subject": IT, "object": score}
            statements.append(one_of(has, {"verb": "rate", "object": IT, "complement": rating}))
    if record.get("familyFriendly") == "no":
        unsuitable = {"adjective": FAMILIES}
        statements.append({"verb": "be", "subject": IT, "complement": unsuitable, "negated": True})
    return statements


def location(record: dict[str, str]) -> list[Meaning]:
    """It is located in the city centre near Burger King."""
    places = []
    if (area := record.get("area")) == "riverside":
        places.append(
            one_of(prep("in", noun("riverside area", "the")), prep("by", noun(area, "the")))
        )
    elif area:
        places.append(prep("in", noun(area, "the")))
    if "near" in record:
        places.append(prep("near", record["near"]))
    if not places:
        return []
    located = {"verb": "locate", "object": IT, "modifiers": places}
    return [one_of(located, {"verb": "be", "subject": IT, "modifiers": places})]


def meaning(record: dict[str, str]) -> Meaning:
    # Statements in one inner list share a sentence.
    text = [[kind(record)], qualities(record), location(record)]
    return {"entities": {"venue": {"name": record["name"]}}, "text": text}


if __name__ == "__main__":
    sys.exit(main("english", meaning))
