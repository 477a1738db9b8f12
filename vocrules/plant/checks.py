"""Checks that a permit asks for every so often: their periods, and what their records show."""

from collections.abc import Collection, Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.periods import DAY, Period, month_start

_MONTHS = {"month": 1, "quarter": 3, "half_year": 6, "year": 12}


class Check(NamedTuple):
    every: str  # "operating_day", "day", "week", "month", "quarter", "half_year" or "year"
    effective_from: date
    effective_to: date | None = None
    least: Decimal | None = None
    most: Decimal | None = None

    @property
    def dates(self) -> Period:
        return Period(self.effective_from, self.effective_to or date.max)

    def is_good(self, passed: bool | None, value: Decimal | None) -> bool:
        """Of a record, which has one or the other. A reading exactly on a bound is in range."""
        if value is None:
            return bool(passed)
        too_low = self.least is not None and value < self.least
        return not too_low and (self.most is None or value <= self.most)

    def period_on(self, day: date) -> Period:
        """The calendar period that holds this day, cut to the check's dates."""
        first = last = day
        if self.every == "week":
            first = day - day.weekday() * DAY
            last = first + 6 * DAY
        elif months := _MONTHS.get(self.every):
            first = month_start(day, -((day.month - 1) % months))
            last = month_start(first, months) - DAY
        return Period(max(first, self.effective_from), min(last, self.dates.end))

    def periods(self, touching: Period) -> Iterator[Period]:
        day = max(touching.start, self.effective_from)
        while day <= min(touching.end, self.dates.end):
            period = self.period_on(day)
            yield period
            day = period.end + DAY


def unrecorded(
    check: Check, recorded: Iterable[date], touching: Period, operated: Collection[date] = ()
) -> list[Period]:
    """The periods with no record. `operated` are the days with use, for `operating_day`."""
    done = {check.period_on(day) for day in recorded if check.dates.holds(day)}
    return [
        period
        for period in check.periods(touching)
        if period not in done and (check.every != "operating_day" or period.start in operated)
    ]


def failing(check: Check, records: Iterable[tuple[date, bool]]) -> list[Period]:
    """From each failed record until the day before the next good one, or the check's end.

    `records` are each one's date and whether it was good, in order of date and then of entry.
    A failure that is put right on the same day still touches that day.
    """
    found = []
    since = last = None
    for day, is_good in records:
        if not check.dates.holds(day):
            continue
        if not is_good:
            since, last = since or day, day
        elif since and last:
            found.append(Period(since, max(last, day - DAY)))
            since = None
    return Period.joined([*found, *([Period(since, check.dates.end)] if since else [])])
