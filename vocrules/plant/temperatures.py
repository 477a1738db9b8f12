"""Excursions and monitor downtime in an oxidizer's readings: 40 CFR 60.315(c), 60.464(c).

Temperatures are held in ninths of a degree Celsius, in which °C and °F are both exact, so that an
average exactly on its threshold is never an excursion through rounding.
"""

from bisect import bisect_right
from collections import deque
from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from decimal import Context, Decimal, localcontext
from typing import NamedTuple

from vocrules.arithmetic import ZERO, exact, within
from vocrules.errors import InvalidInput
from vocrules.periods import month_start
from vocrules.units import celsius, from_celsius

WINDOW = timedelta(hours=3)
LEAST_COVERED = WINDOW * 3 / 4
LONGEST_GAP = timedelta(hours=1)
MOST_DROP_C = 28
LEAST_RISE = Decimal("0.8")
# Beyond its neighbours, a reading has no bearing on anything further off than this.
INFLUENCE = WINDOW + LONGEST_GAP

_POSSIBLE = {"C": (-90, 2000), "F": (-130, 3632)}
_UNROUNDED = Context(prec=60)  # running sums must not drift


class Reading(NamedTuple):
    at: datetime  # in UTC
    temperature: Decimal
    temperature_after: Decimal | None
    unit: str
    operating: bool = True


class Tested(NamedTuple):
    """The temperatures of a stack test that counts."""

    tested_on: date
    temperature: Decimal
    temperature_after: Decimal | None
    unit: str


class Thresholds(NamedTuple):
    """The least averages that pass from `since` on, in ninths of °C."""

    since: datetime
    temperature: Decimal
    rise: Decimal | None


class Event(NamedTuple):
    kind: str
    start: datetime
    end: datetime
    lowest_c: Decimal | None = None
    threshold_c: Decimal | None = None  # what the lowest average was judged against


def check_temperature(field: str, temperature: Decimal, unit: str) -> None:
    least, most = _POSSIBLE[unit]
    if not least <= temperature <= most:
        raise InvalidInput(
            field,
            f"{temperature:f} °{unit} is outside {least} to {most} °{unit}. Is it a sensor's fault"
            " code, or in the other unit?",
        )


@exact
def allowed_error(reference: Decimal, unit: str) -> Decimal:
    """The greater of 0.75% of the temperature in °C and 2.5 °C, in degrees of `unit`."""
    error_c = max(abs(celsius(reference, unit)) * Decimal("0.0075"), Decimal("2.5"))
    return from_celsius(error_c, unit, is_rise=True)


@exact
def is_accurate(reference: Decimal, indicated: Decimal, unit: str) -> bool:
    return within(abs(indicated - reference), allowed_error(reference, unit))


def _ninths(temperature: Decimal, unit: str) -> Decimal:
    return temperature * 9 if unit == "C" else (temperature - 32) * 5


def _rise(each: Reading | Tested) -> Decimal | None:
    if each.temperature_after is None:
        return None
    return (each.temperature_after - each.temperature) * (9 if each.unit == "C" else 5)


def thresholds(tests: Iterable[Tested], zone: tzinfo) -> list[Thresholds]:
    """Each test rules from its day, the first from its month. Of one day's, the strictest."""
    by_day: dict[date, list[Tested]] = {}
    for test in sorted(tests, key=lambda each: each.tested_on):
        by_day.setdefault(test.tested_on, []).append(test)
    found: list[Thresholds] = []
    with localcontext(_UNROUNDED):
        for day, same_day in by_day.items():
            since = datetime.combine(day if found else month_start(day), time(), zone)
            heat = max(_ninths(each.temperature, each.unit) for each in same_day)
            rises = [rise * LEAST_RISE for each in same_day if (rise := _rise(each)) is not None]
            least = heat - MOST_DROP_C * 9, max(rises, default=None)
            found.append(Thresholds(since.astimezone(UTC), *least))
    return found


class _Monitor:
    """One quantity, watched through rolling windows as its readings come in order."""

    def __init__(self, kind: str, steps: Sequence[tuple[datetime, Decimal | None]]) -> None:
        self.kind = kind
        self.sinces = [since for since, _ in steps]
        self.leasts = [None, *(least for _, least in steps)]
        self.excursions: list[Event] = []
        self.downtime: list[Event] = []
        self.window: deque[tuple[datetime, Decimal]] = deque()
        self.total = ZERO
        self.coating_since: datetime | None = None
        self.last_seen: datetime | None = None

    def stop(self, at: datetime) -> None:
        self._end_gap(at)
        self.coating_since = self.last_seen = None

    def coat(self, at: datetime, value: Decimal | None) -> None:
        if self.coating_since is None:
            self.coating_since = self.last_seen = at
        if value is None:
            return
        self._end_gap(at)
        start, window = at - WINDOW, self.window
        window.append((at, value))
        self.total += value
        while window[0][0] <= start:
            self.total -= window.popleft()[1]
        least = self.leasts[bisect_right(self.sinces, at)]
        is_low = least is not None and self.total < least * len(window)
        if is_low and self.coating_since <= start and self._covered(start) >= LEAST_COVERED:
            self._add_window(start, at, self.total / (9 * len(window)), (least or ZERO) / 9)

    def _end_gap(self, at: datetime) -> None:
        if self.last_seen and at - self.last_seen > LONGEST_GAP:
            self.downtime.append(Event("downtime", self.last_seen, at))
        self.last_seen = at

    def _covered(self, start: datetime) -> timedelta:
        recent = self.downtime[-3:]  # no more than three can touch a window
        lost = [gap.end - max(gap.start, start) for gap in recent if gap.end > start]
        return WINDOW - sum(lost, timedelta())

    def _add_window(self, start: datetime, end: datetime, average: Decimal, least: Decimal) -> None:
        if self.excursions and start < self.excursions[-1].end:
            last = self.excursions.pop()
            start = last.start
            if last.lowest_c is not None and last.lowest_c <= average:
                self.excursions.append(last._replace(end=end))
                return
        self.excursions.append(Event(self.kind, start, end, average, least))


def find_events(
    readings: Iterable[Reading], limits: Sequence[Thresholds], catalytic: bool = False
) -> list[Event]:
    """Readings come oldest first. Each says whether coating ran from then until the next."""
    heat = _Monitor("low_temperature", [(each.since, each.temperature) for each in limits])
    rise = _Monitor("low_rise", [(each.since, each.rise) for each in limits])
    reading = None
    with localcontext(_UNROUNDED):
        for reading in readings:
            if not reading.operating:
                heat.stop(reading.at)
                rise.stop(reading.at)
                continue
            heat.coat(reading.at, _ninths(reading.temperature, reading.unit))
            if catalytic:
                rise.coat(reading.at, _rise(reading))
    if reading:
        rise.stop(reading.at)  # an outlet sensor may still be silent at the last reading
    downtime = (rise if catalytic else heat).downtime
    return sorted([*heat.excursions, *rise.excursions, *downtime], key=lambda e: (e.start, e.kind))
