#!/usr/bin/env python3
"""Regenerates events/holidays from the `holidays` package; docs/holidays.md describes the files."""

import inspect
import json
import re
import sys
import warnings
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from importlib import metadata
from itertools import pairwise
from pathlib import Path
from typing import Any, TypeVar

import holidays
from holidays import countries
from holidays.registry import COUNTRIES

SCRIPTS = Path(__file__).resolve().parent
FOLDER = SCRIPTS.parent / "events" / "holidays"
# The source's Islamic tables end soon after.
FIRST_YEAR, LAST_YEAR = 1990, 2075
LONG_DATE_ZERO = date(1899, 12, 31)
ENGLISH = "en_US"
# No law that the source knows of ends a holiday as late as this.
FORESEEN_YEAR = 2030
MARK = re.compile(r" \((observed|estimated|observed, estimated)\)$")

Names = tuple[str, ...]
T = TypeVar("T")


@dataclass
class Listing:
    """The holidays of one region in one language."""

    days: dict[date, list[str]] = field(default_factory=dict)
    # Each of the source's messages with its translation.
    phrases: dict[str, str] = field(default_factory=dict)
    # A holiday and a year for which the source's lunar tables have no date.
    gaps: set[tuple[str, int]] = field(default_factory=set)


def list_holidays(
    code: str, region: str | None, language: str, years: range
) -> Listing:
    """Runs the source, noting what it translates and what it drops without a word."""
    country = type(holidays.country_holidays(code))
    options = {}
    # A few countries hide by default that their Islamic dates are estimates.
    if "islamic_show_estimated" in inspect.signature(country.__init__).parameters:
        options["islamic_show_estimated"] = True
    source: Any = country(subdiv=region, language=language, **options)  # type: ignore[arg-type]
    listing = Listing()
    translate = source.tr

    def noting_phrases(message: str) -> str:
        return listing.phrases.setdefault(message, translate(message))

    def note_gaps(method: str, lacks_date: Callable[[Any], bool]) -> None:
        add: Any = getattr(source, method, None)

        def noting(name: str, found: Any, **rest: Any) -> Any:
            found = list(found) if isinstance(found, Iterator) else found
            if lacks_date(found):
                listing.gaps.add((translate(name), source._year))
            return add(name, found, **rest)

        setattr(source, method, noting)

    source.tr = noting_phrases
    note_gaps("_add_eastern_calendar_holiday", lambda found: found[0] is None)
    note_gaps("_add_hindu_calendar_holiday_set", lambda found: not found)
    note_gaps("_add_balinese_saka_calendar_holiday", lambda found: found is None)
    for year in years:
        source.get(date(year, 1, 1))
    listing.days = {
        day: source.get_list(day) for day in sorted(source) if day.year in years
    }
    return listing


def lapses(listing: Listing, years: range) -> set[tuple[str, int]]:
    """The years after a yearly holiday stops for good in the future: its table ran out."""
    kept = defaultdict(set)
    for day, names in listing.days.items():
        for name in names:
            kept[MARK.sub("", name)].add(day.year)
    found = set()
    for name, when in kept.items():
        last = max(when)
        is_yearly = len(when.intersection(range(last - 9, last + 1))) >= 7
        # A holiday can skip a year or two, as when it is not kept on Sundays.
        if is_yearly and FORESEEN_YEAR <= last < years[-1] - 3:
            found |= {(name, year) for year in years if year > last}
    return found


def counterpart(name: str, day: date, english: Listing, other: Listing) -> str:
    """The translation of `name`. The source sorts a day's names anew in each language."""
    candidates = other.days[day]
    if len(candidates) == 1:
        return candidates[0]
    pairs = [
        (
            phrase.replace("%s", "").strip(),
            other.phrases[message].replace("%s", "").strip(),
        )
        for message, phrase in english.phrases.items()
        if message in other.phrases
    ]

    def likeness(candidate: str) -> tuple[int, int]:
        return sum(
            len(ours) for ours, theirs in pairs if ours in name and theirs in candidate
        ), -len(candidate)

    return max(candidates, key=likeness)


def named_days(listings: list[Listing]) -> list[tuple[Names, date]]:
    """Each holiday with its name in every language; the first listing is the English one."""
    english = listings[0]
    if any(other.days.keys() != english.days.keys() for other in listings):
        sys.exit("the source's dates differ between languages")
    found = []
    for day, names in english.days.items():
        rows = [
            tuple(counterpart(name, day, english, other) for other in listings)
            for name in names
        ]
        for column, other in enumerate(listings):
            if lost := set(other.days[day]) - {row[column] for row in rows}:
                print(
                    f"{day}: no English name among {names} for {sorted(lost)}",
                    file=sys.stderr,
                )
        found += [(row, day) for row in rows]
    return found


def by_regions(
    regions_of: dict[tuple[T, int], list[int]],
) -> list[tuple[T, list[int], list[int]]]:
    """Gathers the days or years on which a name holds in the same regions."""
    groups = defaultdict(list)
    for (name, when), regions in sorted(regions_of.items()):
        groups[name, tuple(regions)].append(when)
    return [(name, list(regions), whens) for (name, regions), whens in groups.items()]


def country_table(code: str, years: range) -> dict[str, Any]:
    """Region 0 is the country as a whole; the others count from 1."""
    source = holidays.country_holidays(code)
    languages = [
        ENGLISH,
        *(language for language in source.supported_languages if language != ENGLISH),
    ]
    days: dict[tuple[Names, int], list[int]] = defaultdict(list)
    gaps: dict[tuple[str, int], list[int]] = defaultdict(list)
    for number, region in enumerate([None, *source.subdivisions]):
        listings = [
            list_holidays(code, region, language, years) for language in languages
        ]
        for names, day in named_days(listings):
            days[names, (day - LONG_DATE_ZERO).days].append(number)
        for gap in listings[0].gaps | lapses(listings[0], years):
            gaps[gap].append(number)
    aliases = source.subdivisions_aliases
    return {
        "languages": [language.replace("_", "-") for language in languages],
        "regions": [
            {
                "code": region,
                "names": [name for name in aliases if aliases[name] == region],
            }
            for region in source.subdivisions
        ],
        "holidays": [
            {
                "names": names,
                "regions": regions,
                "steps": [b - a for a, b in pairwise([0, *dates])],
            }
            for names, regions, dates in by_regions(days)
        ],
        "gaps": [
            {"name": name, "regions": regions, "years": when}
            for name, regions, when in by_regions(gaps)
        ],
    }


def main() -> None:
    pinned = (SCRIPTS / "requirements-holidays.txt").read_text().split()
    if f"holidays=={metadata.version('holidays')}" not in pinned:
        sys.exit("run `pip install -r scripts/requirements-holidays.txt` first")
    # India warns of its gaps, which are recorded for every country.
    warnings.filterwarnings("ignore", "Requested Holidays are available only")
    index, packed = [], bytearray()
    for class_name, code, long_code, *_ in sorted(
        COUNTRIES.values(), key=lambda entry: entry[1]
    ):
        source = holidays.country_holidays(code)
        years = range(
            max(FIRST_YEAR, source.start_year), min(LAST_YEAR, source.end_year) + 1
        )
        table = json.dumps(
            country_table(code, years), ensure_ascii=False, separators=(",", ":")
        ).encode()
        stream = zlib.compress(table, 9)
        title = getattr(countries, class_name).__doc__.splitlines()[0]
        name = title.removesuffix(".").removesuffix(" holidays").removesuffix(" (the)")
        place = [len(packed), len(stream), len(table)]
        index.append(
            [
                code,
                long_code,
                name,
                years[0],
                years[-1],
                len(source.subdivisions),
                *place,
            ]
        )
        packed += stream
    (FOLDER / "tables.bin").write_bytes(packed)
    lines = ("\t".join(map(str, row)) + "\n" for row in index)
    (FOLDER / "countries.tsv").write_text(
        "".join(lines), encoding="utf-8", newline="\n"
    )
    for name in ("LICENSE", "CONTRIBUTORS"):
        text = metadata.distribution("holidays").read_text(f"licenses/{name}")
        (FOLDER / name).write_text(
            text or sys.exit(f"the package has no {name}"), encoding="utf-8"
        )


if __name__ == "__main__":
    main()
