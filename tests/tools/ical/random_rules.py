"""Writes rules.ics with random rules, and prints their times in 2027 as dateutil finds them.

Usage: random_rules.py SEED COUNT

Left out is what dateutil reads otherwise than RFC 5545: BYDAY with and without numbers in one
list, BYWEEKNO without a weekday or for a week that spans two years, BYSETPOS in a first
week that began before the start, and a yearly BYMONTHDAY alone, which it has in every month.
"""

import sys
from datetime import datetime, timedelta
from pathlib import Path
from random import Random

from dateutil.rrule import rrulestr

WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"]
FIRST = datetime.fromisoformat("2027-01-01T00:00:00")
LAST = datetime.fromisoformat("2027-12-31T23:59:59")
INTERVALS = {
    "YEARLY": [1, 1, 2, 3],
    "MONTHLY": [1, 1, 2, 5, 18],
    "WEEKLY": [1, 2, 3],
    "DAILY": [1, 2, 10, 45],
    "HOURLY": [5, 31, 101],
    "MINUTELY": [1439, 2003],
    "SECONDLY": [86399, 200003],
}


def some(random: Random, values: list[int] | list[str]) -> str:
    return ",".join(map(str, random.sample(values, random.randint(1, 3))))


def both_ends(highest: int) -> list[int]:
    return [number for number in range(-highest, highest + 1) if number]


def day_parts(random: Random, frequency: str) -> dict[str, str]:
    """Parts that some day fits, because dateutil searches until the year 9999."""
    weekdays = some(random, WEEKDAYS)
    months = {"BYMONTH": some(random, list(range(1, 13)))}
    choices = [{}, {"BYDAY": weekdays}, months, {"BYDAY": weekdays} | months]
    if frequency != "WEEKLY":
        month_days = {"BYMONTHDAY": some(random, both_ends(31))}
        alone = month_days | months if frequency == "YEARLY" else month_days
        choices += [alone, month_days | {"BYDAY": weekdays}]
    if frequency in ("MONTHLY", "YEARLY"):
        nth = [f"{place}{day}" for place in both_ends(5) for day in WEEKDAYS]
        choices += [{"BYDAY": some(random, nth)}, {"BYDAY": some(random, nth)} | months]
    if frequency == "YEARLY":
        choices += [
            {"BYYEARDAY": some(random, both_ends(366))},
            {"BYDAY": f"{random.choice(both_ends(53))}{random.choice(WEEKDAYS)}"},
            {"BYWEEKNO": some(random, [2, 3, 20, 51, -2, -9]), "BYDAY": weekdays},
        ]
    return random.choice(choices)


def random_rule(random: Random) -> tuple[datetime, str]:
    frequency = random.choice(list(INTERVALS)[:4] * 2 + list(INTERVALS)[4:])
    begin = FIRST + timedelta(seconds=random.randint(-900 * 86400, 200 * 86400))
    parts = {"FREQ": frequency, "INTERVAL": str(random.choice(INTERVALS[frequency]))}
    parts |= day_parts(random, frequency) | {"WKST": random.choice(WEEKDAYS)}
    for name, size in [("BYHOUR", 24), ("BYMINUTE", 60), ("BYSECOND", 60)]:
        if random.random() < 0.15:
            parts[name] = some(random, list(range(size)))
    if len(parts) > 3 and random.random() < 0.3:
        parts["BYSETPOS"] = f"{random.choice([1, -1])},{some(random, both_ends(4))}"
        begin -= timedelta(days=(begin.weekday() - WEEKDAYS.index(parts["WKST"])) % 7)
    until = FIRST + timedelta(seconds=random.randint(0, 365 * 86400))
    count = str(random.choice([3, 20, 100, 400]) + random.randint(0, 50))
    parts |= random.choice([{}, {"COUNT": count}, {"UNTIL": f"{until:%Y%m%dT%H%M%S}"}])
    return begin, ";".join(f"{name}={value}" for name, value in parts.items())


def main(seed: int, count: int) -> None:
    random = Random(seed)
    lines = ["BEGIN:VCALENDAR"]
    for index in range(count):
        begin, rule = random_rule(random)
        try:
            times = rrulestr(rule, dtstart=begin)
            start = times.after(begin, inc=True)
        except ValueError:
            continue
        if start is None:
            continue
        text = f"{index} {start:%Y%m%dT%H%M%S} {rule}"
        lines += ["BEGIN:VEVENT", f"DTSTART:{start:%Y%m%dT%H%M%S}", f"RRULE:{rule}"]
        lines += [f"SUMMARY:{text}", "END:VEVENT"]
        for time in times.between(FIRST, LAST, inc=True):
            print(f"{time:%Y-%m-%d %H:%M} {text}")
    Path("rules.ics").write_text("\n".join([*lines, "END:VCALENDAR"]), encoding="utf-8")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
