"""What a permit asks of a control device, and where its readings and stack tests fall short."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from decimal import Decimal, localcontext
from itertools import pairwise
from typing import NamedTuple

from vocrules.arithmetic import ZERO, exact, within
from vocrules.periods import DAY, Period, month_end, month_start, years_on
from vocrules.plant import temperatures
from vocrules.plant.devices import Device
from vocrules.plant.stack_tests import Efficiency
from vocrules.plant.temperatures import (
    LONGEST_GAP,
    LONGEST_PAUSE,
    UNROUNDED,
    Event,
    Reading,
    Steps,
    Tested,
    Thresholds,
    extend,
    midnight,
    ninths,
    rise_of,
)

BLOCK_HOURS = 3
_MOMENT = timedelta(minutes=1)  # how long a reading stands if no other follows it in time


class OperatingLimit(NamedTuple):
    effective_from: date
    effective_to: date | None = None
    minimum: Decimal | None = None
    margin: Decimal | None = None  # degrees under the stack test's temperature
    unit: str = "C"
    least_rise: Decimal | None = None  # a share of the test's rise across the catalyst
    averaging: str = "3_hour_block"  # or "each_reading"
    no_bypass: bool = False
    least_destruction: Decimal | None = None
    least_capture: Decimal | None = None
    retest_years: int | None = None

    @property
    def dates(self) -> Period:
        return Period(self.effective_from, self.effective_to or date.max)

    @property
    def sets_temperature(self) -> bool:
        return (self.minimum, self.margin, self.least_rise) != (None, None, None)


def floors(limit: OperatingLimit, tests: Iterable[Tested], zone: tzinfo) -> list[Thresholds]:
    """The least temperature and rise that the limit allows, from its first day until it ends."""
    if not limit.sets_temperature:
        return []
    with localcontext(UNROUNDED):
        stated = None if limit.minimum is None else ninths(limit.minimum, limit.unit)
        margin = ninths(limit.margin or ZERO, limit.unit, is_rise=True)
    start = midnight(limit.effective_from, zone)
    end = midnight(limit.effective_to + DAY, zone) if limit.effective_to else None
    steps = {start: Thresholds(start, stated, None)}
    for since, heat, rise in temperatures.thresholds(tests, zone, margin, limit.least_rise or ZERO):
        since = max(since, start)
        if end is None or since < end:
            heat = stated if limit.margin is None else heat
            steps[since] = Thresholds(since, heat, None if limit.least_rise is None else rise)
    return [*steps.values(), *([Thresholds(end, None, None)] if end else [])]


def _block(at: datetime, zone: tzinfo) -> tuple[datetime, datetime]:
    """By the facility's clock, so it lasts two or four hours when the clocks change."""
    local = at.astimezone(zone)
    start = datetime.combine(local.date(), time(local.hour - local.hour % BLOCK_HOURS), zone)
    return start.astimezone(UTC), (start + timedelta(hours=BLOCK_HOURS)).astimezone(UTC)


class _Blocks:
    """Runs of blocks whose mean is under the floor, with no other block between them."""

    def __init__(self, kind: str, limits: Sequence[Thresholds], zone: tzinfo) -> None:
        self.kind, self.steps, self.zone = kind, Steps(kind, limits), zone
        self.runs: list[Event] = []
        self.values: list[Decimal] = []
        self.start = self.end = datetime.min.replace(tzinfo=UTC)

    def read(self, at: datetime, value: Decimal | None) -> None:
        if value is not None:
            if at >= self.end:
                self.finish()
                self.start, self.end = _block(at, self.zone)
            self.values.append(value)

    def finish(self) -> None:
        least, total, count = self.steps.at(self.start), sum(self.values, ZERO), len(self.values)
        if least is not None and total < least * count:
            new = Event(self.kind, self.start, self.end, total / (9 * count), least / 9)
            extend(self.runs, new, bool(self.runs) and self.runs[-1].end == self.start)
        self.values = []


class _EachReading:
    """Runs of readings under the floor. A good one breaks a run, as do three hours with none."""

    def __init__(self, kind: str, limits: Sequence[Thresholds], zone: tzinfo) -> None:
        self.kind, self.steps, self.zone = kind, Steps(kind, limits), zone
        self.runs: list[Event] = []
        self.last_low: datetime | None = None
        self.is_open = False  # the latest reading was low, and stands until the next

    def read(self, at: datetime, value: Decimal | None) -> None:
        if self.is_open and self.last_low and at - self.last_low <= LONGEST_GAP:
            self.runs[-1] = self.runs[-1]._replace(end=self._same_day(self.last_low, at))
        self.is_open = False
        if value is None:
            return
        least = self.steps.at(at)
        if least is None or value >= least:
            self.last_low = None
            return
        new = Event(self.kind, at, self._same_day(at, at + _MOMENT), value / 9, least / 9)
        extend(self.runs, new, self.last_low is not None and at - self.last_low <= LONGEST_PAUSE)
        self.last_low, self.is_open = at, True

    def _same_day(self, at: datetime, end: datetime) -> datetime:
        """A reading touches only its own day."""
        return min(end, midnight(at.astimezone(self.zone).date() + DAY, self.zone))

    def finish(self) -> None:
        """Each reading was judged as it came."""


def under_minimum(
    readings: Iterable[Reading], limits: Sequence[Thresholds], averaging: str, zone: tzinfo
) -> list[Event]:
    """Each unbroken run of readings or blocks under these floors. Readings come oldest first."""
    judge = _EachReading if averaging == "each_reading" else _Blocks
    heat, rise = judge("low_temperature", limits, zone), judge("low_rise", limits, zone)
    with localcontext(UNROUNDED):
        for each in readings:
            heat.read(each.at, ninths(each.temperature, each.unit) if each.operating else None)
            rise.read(each.at, rise_of(each) if each.operating else None)
        heat.finish()
        rise.finish()
    return sorted([*heat.runs, *rise.runs], key=lambda each: (each.start, each.kind))


def stretches(device: Device) -> Iterator[tuple[str, Period]]:
    """Each line's dates of service, cut wherever another stack test, or none, begins to speak."""
    tests = device.stack_tests
    turns = {day for test in tests for day in (test.tested_on, month_start(test.tested_on))}
    turns |= {test.valid_until + DAY for test in tests if test.valid_until}
    for line, first, last in device.services:
        starts = sorted({first, *(day for day in turns if first < day <= last)})
        ends = [*(following - DAY for _, following in pairwise(starts)), last]
        yield from ((line, Period(*each)) for each in zip(starts, ends, strict=True))


class LowEfficiency(NamedTuple):
    operation: str
    dates: Period
    shown: Efficiency | None  # None: no valid test shows anything for this line


@exact
def low_efficiency(limit: OperatingLimit, device: Device) -> list[LowEfficiency]:
    """The dates on which no test shows the least destruction and capture, by line and test."""
    if limit.least_destruction is None and limit.least_capture is None:
        return []
    found: list[LowEfficiency] = []
    for line, stretch in stretches(device):
        if not (dates := stretch.overlap(limit.dates)):
            continue
        shown = device.efficiency(line, dates.start, Period(dates.start, month_end(dates.start)))
        if (
            shown
            and within(limit.least_destruction or ZERO, shown.destruction)
            and within(limit.least_capture or ZERO, shown.capture or ZERO)
        ):
            continue
        last = found[-1] if found else None
        if last and (last.operation, last.shown, last.dates.end) == (
            line,
            shown,
            dates.start - DAY,
        ):
            dates = Period(found.pop().dates.start, dates.end)
        found.append(LowEfficiency(line, dates, shown))
    return found


class Overdue(NamedTuple):
    dates: Period
    tested_on: date


def retest_overdue(limit: OperatingLimit, device: Device) -> list[Overdue]:
    """The dates on which the device served a line and its latest test was too old.

    A test is good through its anniversary. Dates that lie ahead are included, up to `date.max`.
    """
    if not limit.retest_years:
        return []
    tested = sorted({test.tested_on for test in device.stack_tests})
    serving = Period.joined(Period(first, last) for _, first, last in device.services)
    found = []
    for day, following in pairwise([*tested, None]):
        assert day is not None
        stale = Period(
            years_on(day, limit.retest_years) + DAY, following - DAY if following else date.max
        )
        for service in serving:
            if (dates := stale.overlap(service)) and (dates := dates.overlap(limit.dates)):
                found.append(Overdue(dates, day))
    return found
