"""Regenerate the tables in grammars/common/locales from Babel's copy of the Unicode CLDR.

To add a locale, name it in PARENTS. grammars/common/locales.pl describes the facts.
"""

import datetime
import re
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from babel import Locale, core, dates, numbers

FOLDER = Path(__file__).resolve().parents[1] / "grammars" / "common" / "locales"

# A table holds only what differs from its parent's.
PARENTS: dict[str, str | None] = {
    "en-US": None,
    "en-GB": "en-US",
    "en-IN": "en-GB",
    "en-AU": "en-GB",
    "en-CA": "en-US",
    "de-DE": None,
    "de-AT": "de-DE",
    "de-CH": "de-DE",
}
# Currencies that were legal tender on this day or later get names.
NAMED_SINCE = datetime.date(2020, 1, 1)

PERIODS = ["year", "month", "week", "day", "hour", "minute", "second"]
# Units whose name has one meaning, and whose symbol is no word: so no "pound", "point" or "inch".
ABBREVIATED = {
    "area": "hectare square-foot square-kilometer square-meter square-mile",
    "digital": "gigabit gigabyte kilobyte megabit megabyte petabyte terabyte",
    "duration": "hour millisecond minute month second week year",
    "electric": "ampere volt",
    "energy": "joule kilocalorie kilojoule kilowatt-hour",
    "frequency": "gigahertz hertz kilohertz megahertz",
    "graphics": "megapixel pixel",
    "length": "centimeter foot kilometer meter mile millimeter nanometer nautical-mile yard",
    "mass": "gram kilogram milligram ounce",
    "power": "gigawatt horsepower kilowatt megawatt watt",
    "pressure": "hectopascal kilopascal millibar",
    "speed": "kilometer-per-hour meter-per-second mile-per-hour",
    "temperature": "celsius fahrenheit",
    "volume": "cubic-meter liter milliliter tablespoon teaspoon",
}
FIELDS = {"y": "year", "M": "month", "L": "month", "d": "day", "E": "weekday", "c": "weekday"}

Facts = Iterator[tuple[str, str]]


def atom(text: str) -> str:
    """Quote a text for Prolog. Its spaces become plain ones, which every channel can carry."""
    plain = re.sub(r"\s", " ", text)
    return "'" + plain.replace("\\", "\\\\").replace("'", "\\'") + "'"


def around(pattern: str, hole: str = r"\{0\}") -> str:
    """Turn "in {0} days" into the text before the figure and the text after it."""
    before, after = re.split(hole, pattern.replace("'", ""), maxsplit=1)
    return f"{atom(before)}-{atom(after)}"


def by_number(patterns: Any, hole: str = r"\{0\}") -> str:
    one, other = (patterns.get(form, patterns["other"]) for form in ("one", "other"))
    texts = [getattr(pattern, "pattern", pattern) for pattern in (one, other)]
    return f"forms({', '.join(around(text, hole) for text in texts)})"


def number_facts(locale: Locale) -> Facts:
    symbols = locale.number_symbols["latn"]
    yield "point", atom(symbols["decimal"])
    last, others = locale.decimal_formats[None].grouping
    yield "groups", f"groups({atom(symbols['group'])}, {last}, {others})"
    yield "percent", around(locale.percent_formats[None].pattern, "[#,0]+")
    yield "percent_name", by_number(locale._data["unit_patterns"]["concentr-percent"]["long"])
    money = locale.currency_formats["standard"].pattern.split(";")[0]
    side = "before" if money.startswith("¤") else "after"
    yield "currency_place", f"{side}({atom(re.sub('[¤#,.0]', '', money))})"
    for width in ("long", "short"):
        formats = locale.compact_decimal_formats[width]
        seen = set()
        for size in sorted(formats["other"], key=int):
            pattern = formats["other"][size].pattern
            power = len(size) - pattern.count("0")
            if pattern.strip("0") and power not in seen:
                seen.add(power)
                forms = {form: formats[form][size] for form in formats if size in formats[form]}
                yield f"compact({width}, {power})", by_number(forms, "0+")
    for code in sorted(numbers.list_currencies()):
        yield f"symbol({atom(code)})", atom(numbers.get_currency_symbol(code, locale))


def tokens(pattern: Any) -> str:
    text = getattr(pattern, "pattern", pattern)
    parts = dates.tokenize_pattern(text)
    items = [FIELDS[part[0]] if kind == "field" else atom(part) for kind, part in parts]
    return f"[{', '.join(items)}]"


def calendar_facts(locale: Locale) -> Facts:
    for name, width in (("full", "wide"), ("short", "abbreviated")):
        months, days = locale.months["format"][width], locale.days["format"][width]
        for month in range(1, 13):
            yield f"month({name}, {month})", atom(months[month])
        for day in range(7):
            yield f"weekday({name}, {day + 1})", atom(days[day])
    skeletons = locale.datetime_skeletons
    yield "date([weekday, year, month, day])", tokens(locale.date_formats["full"])
    yield "date([year, month, day])", tokens(locale.date_formats["long"])
    yield "date([weekday, month, day])", tokens(skeletons.get("MMMMEEEEd") or skeletons["MMMMEd"])
    yield "date([month, day])", tokens(skeletons["MMMMd"])
    yield "date([year, month])", tokens(skeletons["yMMMM"])
    yield "date([month])", "[month]"
    yield "date([year])", "[year]"
    for skeleton, fields in (
        ("yMMMd", "year, month, day"),
        ("MMMd", "month, day"),
        ("yMMMM", "year, month"),
    ):
        for letter, (start, end) in sorted(locale.interval_formats[skeleton].items()):
            if letter in "Md":
                start = re.sub(r"\s*–\s*$", "", start)
                yield f"interval([{fields}], {FIELDS[letter]})", f"{tokens(start)}-{tokens(end)}"
    yield "clock", "24" if "H" in locale.time_formats["short"].pattern else "12"
    names = locale.day_periods["format"]["abbreviated"]
    for period in ("am", "pm", "noon", "midnight"):
        if period in names:
            yield f"period({period})", atom(names[period])
    for unit in PERIODS:
        patterns = locale._data["unit_patterns"][f"duration-{unit}"]
        for width in ("long", "short"):
            yield f"duration({unit}, {width})", by_number(patterns[width])
        for direction in ("past", "future"):
            patterns = locale._data["date_fields"][unit][direction]
            yield f"relative({unit}, {direction})", by_number(patterns)


def unit_facts(locale: Locale) -> Facts:
    """A unit is found under its name in the locale, and in the language's first locale."""
    for kind, units in ABBREVIATED.items():
        for unit in units.split():
            short = locale._data["unit_patterns"][f"{kind}-{unit}"]["short"]
            for source in (Locale(locale.language), locale):
                long = source._data["unit_patterns"][f"{kind}-{unit}"]["long"]
                name = long.get("one", long["other"]).replace("{0}", "").strip()
                yield f"abbreviation({atom(name)})", by_number(short)


def name_facts(locale: Locale) -> Facts:
    in_use = {
        code
        for territory in core.get_global("territory_currencies")
        for code in numbers.get_territory_currencies(territory, NAMED_SINCE, datetime.date.max)
    }
    for code in sorted(in_use):
        one, other = (atom(numbers.get_currency_name(code, count, locale)) for count in (1, 2))
        yield f"currency({atom(code)})", f"forms({one}, {other})"


def facts(tag: str | None, names: bool) -> dict[str, str]:
    if tag is None:
        # A currency with no symbol is shown by its code.
        return {f"symbol({atom(code)})": atom(code) for code in numbers.list_currencies()}
    locale = Locale.parse(tag, sep="-")
    sources = [name_facts] if names else [number_facts, calendar_facts, unit_facts]
    return {key: value for source in sources for key, value in source(locale)}


def write(name: str, title: str, clauses: list[str]) -> None:
    header = (
        f":- encoding(utf8).\n:- module({atom('cldr ' + name)}, []).\n\n"
        f"/** <module> {title}\n\n"
        f"Generated by scripts/locales.py from the Unicode CLDR {core.get_cldr_version()}. "
        "See LICENSE in this folder.\n*/\n\n:- public fact/2.\n\n"
    )
    (FOLDER / f"{name}.pl").write_text(header + "\n".join(clauses) + "\n", encoding="utf-8")


def clause(key: str, value: str) -> str:
    line = f"fact({key}, {value})."
    return line if len(line) <= 100 else f"fact({key},\n     {value})."


def main() -> None:
    for tag, parent in PARENTS.items():
        for names in (False, True):
            own, inherited = facts(tag, names), facts(parent, names)
            # What only the parent has must not show through.
            own |= {key: "none" for key in inherited if key not in own and parent}
            clauses = [clause(key, own[key]) for key in own if inherited.get(key) != own[key]]
            suffix = "-currencies" if names else ""
            first = clause("parent", atom(parent + suffix) if parent else "none")
            title = "The names of currencies" if names else "Numbers, dates and units"
            write(tag + suffix, f"{title} in {tag}", [first, *clauses])
    fractions = core.get_global("currency_fractions")
    usual = fractions["DEFAULT"][0]
    unusual = {code: digits for code, (digits, *_) in fractions.items() if digits != usual}
    clauses = [clause(atom(code), str(unusual[code])) for code in sorted(unusual)]
    write("digits", "The decimals of each currency", [*clauses, clause("other", str(usual))])
    babel = distribution("babel")
    notice = next(file for file in babel.files or () if file.name == "LICENSE.unicode")
    (FOLDER / "LICENSE").write_text(notice.read_text(encoding="utf-8"), encoding="utf-8")


if __name__ == "__main__":
    main()
