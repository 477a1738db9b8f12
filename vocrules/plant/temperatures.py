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
LONGEST_PAUSE = timedelta(hours=3)
LONGEST_GAP = timedelta(hours=1)
MOST_DROP_C = 28
LEAST_RISE = Decimal("0.8")
# Longer than a window with a gap before it, and than a block in which the clocks go back.
INFLUENCE = timedelta(hours=5)

_POSSIBLE = {"C": (-90, 2000), "F": (-130, 3632)}
UNROUNDED = Context(prec=60)  # running sums must not drift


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
    temperature: Decimal | None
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


def ninths(temperature: Decimal, unit: str, is_rise: bool = False) -> Decimal:
    return temperature * 9 if unit == "C" else (temperature - (0 if is_rise else 32)) * 5


def rise_of(each: Reading | Tested) -> Decimal | None:
    if each.temperature_after is None:
        return None
    return ninths(each.temperature_after - each.temperature, each.unit, is_rise=True)


def midnight(day: date, zone: tzinfo) -> datetime:
    return datetime.combine(day, time(), zone).astimezone(UTC)


def thresholds(
    tests: Iterable[Tested],
    zone: tzinfo,
    margin: Decimal = Decimal(MOST_DROP_C * 9),
    least_rise: Decimal = LEAST_RISE,
) -> list[Thresholds]:
    """Each test rules from its day, the first from its month. Of one day's, the strictest."""
    by_day: dict[date, list[Tested]] = {}
    for test in sorted(tests, key=lambda each: each.tested_on):
        by_day.setdefault(test.tested_on, []).append(test)
    found: list[Thresholds] = []
    with localcontext(UNROUNDED):
        for day, same_day in by_day.items():
            since = midnight(day if found else month_start(day), zone)
            heat = max(ninths(each.temperature, each.unit) for each in same_day)
            rises = [rise * least_rise for each in same_day if (rise := rise_of(each)) is not None]
            found.append(Thresholds(since, heat - margin, max(rises, default=None)))
    return found


class Steps:
    """One quantity's threshold through time."""

    def __init__(self, kind: str, limits: Sequence[Thresholds]) -> None:
        self.sinces = [each.since for each in limits]
        self.leasts = [None, *(e.rise if kind == "low_rise" else e.temperature for e in limits)]

    def at(self, at: datetime) -> Decimal | None:
        return self.leasts[bisect_right(self.sinces, at)]


def extend(events: list[Event], new: Event, joins: bool) -> None:
    """Add an event, or lengthen the last one, which then keeps the lower of the two averages."""
    if joins:
        last = events.pop()
        lower = min(last, new, key=lambda each: each.lowest_c or ZERO)
        new = lower._replace(start=last.start, end=new.end)
    events.append(new)


class _Monitor:
    """One quantity, watched through windows of coating time as its readings come in order.

    A stretch of coating runs until a pause longer than LONGEST_PAUSE. Within it, `clock` is the
    time less the pauses so far, so that a window is three hours on that clock.
    """

    def __init__(self, kind: str, limits: Sequence[Thresholds]) -> None:
        self.kind, self.steps = kind, Steps(kind, limits)
        self.excursions: list[Event] = []
        self.downtime: list[Event] = []
        self.last_seen: datetime | None = None  # None while nothing is coated
        self.stopped_at: datetime | None = None
        self._start_afresh()

    def _start_afresh(self) -> None:
        self.window: deque[tuple[datetime, Decimal]] = deque()
        self.total = ZERO
        self.paused = timedelta()
        self.resumed: list[tuple[datetime, timedelta]] = []  # the clock, and `paused` from then
        self.gaps: deque[tuple[datetime, datetime]] = deque(maxlen=3)  # no more touch a window
        self.is_filled = False
        self.least: Decimal | None = None  # the threshold at the latest reading

    def stop(self, at: datetime) -> None:
        if self.last_seen:
            self.end_gap(at)
            self.stopped_at, self.last_seen = at, None

    def coat(self, at: datetime, value: Decimal | None) -> None:
        if self.last_seen is None:
            if self.stopped_at and at - self.stopped_at <= LONGEST_PAUSE:
                self.paused += at - self.stopped_at
            else:
                self.end_stretch()
            self.resumed.append((at - self.paused, self.paused))
            self.stopped_at, self.last_seen = None, at
        clock, window = at - self.paused, self.window
        start = clock - WINDOW
        self.is_filled = self.resumed[0][0] <= start
        if value is None:
            return
        self.end_gap(at)
        window.append((clock, value))
        self.total += value
        while window[0][0] <= start:
            self.total -= window.popleft()[1]
        self.least = least = self.steps.at(at)
        if self.is_filled and least is not None and self.total < least * len(window):
            self._add_window(start, at, least)

    def end_stretch(self) -> None:
        """One that never filled a window is judged once, on all its readings."""
        if self.stopped_at and self.window and not self.is_filled:
            least = self.least
            if least is not None and self.total < least * len(self.window):
                self._add_window(self.resumed[0][0], self.stopped_at, least)
        self._start_afresh()

    def end_gap(self, at: datetime) -> None:
        if self.last_seen and at - self.last_seen > LONGEST_GAP:
            self.downtime.append(Event("downtime", self.last_seen, at))
            self.gaps.append((self.last_seen - self.paused, at - self.paused))
        self.last_seen = at

    def _add_window(self, start: datetime, end: datetime, least: Decimal) -> None:
        """`start` is on the stretch's clock, and `end` is a true time."""
        lost = [last - max(first, start) for first, last in self.gaps if last > start]
        if 4 * sum(lost, timedelta()) > end - self.paused - start:
            return
        start += next(paused for since, paused in reversed(self.resumed) if since <= start)
        new = Event(self.kind, start, end, self.total / (9 * len(self.window)), least / 9)
        extend(self.excursions, new, bool(self.excursions) and start < self.excursions[-1].end)


def find_events(
    readings: Iterable[Reading], limits: Sequence[Thresholds], catalytic: bool = False
) -> list[Event]:
    """Readings come oldest first. Each says whether coating ran from then until the next."""
    heat, rise = _Monitor("low_temperature", limits), _Monitor("low_rise", limits)
    reading = None
    with localcontext(UNROUNDED):
        for reading in readings:
            if not reading.operating:
                heat.stop(reading.at)
                rise.stop(reading.at)
                continue
            heat.coat(reading.at, ninths(reading.temperature, reading.unit))
            if catalytic:
                rise.coat(reading.at, rise_of(reading))
        if reading:
            rise.end_gap(reading.at)  # an outlet sensor may still be silent at the last reading
        heat.end_stretch()
        rise.end_stretch()
    downtime = (rise if catalytic else heat).downtime
    return sorted([*heat.excursions, *rise.excursions, *downtime], key=lambda e: (e.start, e.kind))


def influence(at: datetime, outward: Iterable[tuple[datetime, bool]], back: bool) -> datetime:
    """How far a change at `at` can bear on events: past INFLUENCE of coating, or a long pause.

    `outward` is the time and `operating` of each reading beyond it, nearest first.
    """
    coated = paused = timedelta()
    nearest, near = at, None
    for far in outward:
        if near is None:
            nearest = far[0]
        elif (far if back else near)[1]:
            coated, paused = coated + abs(far[0] - near[0]), timedelta()
        else:
            paused += abs(far[0] - near[0])
        near = far
        if coated >= INFLUENCE or paused > LONGEST_PAUSE:
            break
    furthest = near[0] if near else at
    return min(furthest, nearest - INFLUENCE) if back else max(furthest, nearest + INFLUENCE)
