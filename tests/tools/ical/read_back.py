"""Prints the days of an iCalendar file's events as the `icalendar` package reads them.

Usage: read_back.py FILE ZONE
"""

import sys
from datetime import datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

from icalendar import Calendar

DAY = timedelta(days=1)


def main(path: str, zone: str) -> None:
    calendar = Calendar.from_ical(Path(path).read_bytes())
    for component in calendar.walk():
        if component.errors:
            sys.exit(f"{component.name}: {component.errors}")
    for event in calendar.walk("VEVENT"):
        start = event.decoded("DTSTART")
        end = event.decoded("DTEND", start)
        text = str(event["SUMMARY"])
        if isinstance(start, datetime):
            start, end = (time.astimezone(ZoneInfo(zone)) for time in (start, end))
            print(f"{start:%Y-%m-%d %H:%M} {text}")
            last = start if end - start < DAY else end - timedelta(seconds=1)
            later = range(1, (last.date() - start.date()).days + 1)
        else:
            later = range((end - start).days)
        for count in later:
            print(f"{start + count * DAY:%Y-%m-%d} {text}")


if __name__ == "__main__":
    main(*sys.argv[1:])
