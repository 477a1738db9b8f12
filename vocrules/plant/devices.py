"""Control devices: whom they serve when, and which stack test speaks for a day."""

from collections.abc import Collection, Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ZERO, exact
from vocrules.periods import Period, holds
from vocrules.plant.stack_tests import Efficiency, StackTest
from vocrules.units import LITRES, to_kg_per_l


class Service(NamedTuple):
    """A device serves this operation from `first` through `last`."""

    operation: str
    first: date
    last: date = date.max


class Recovery(NamedTuple):
    date: date
    quantity: Decimal
    unit: str
    density: Decimal
    density_unit: str
    id: int | None = None

    @property
    def mass_kg(self) -> Decimal:
        """Lr·Dr, equation of Georgia 2.33.3(c)(3)(ii)."""
        return self.quantity * LITRES[self.unit] * to_kg_per_l(self.density, self.density_unit)


class ExcursionDays(NamedTuple):
    """The calendar days that one temperature excursion touched."""

    first: date
    last: date
    longer_than_three_hours: bool = True


def _joined(services: Iterable[Service]) -> list[Service]:
    """An unbroken service is one, however often the device's other lines changed during it."""
    joined: list[Service] = []
    for each in sorted(services):
        last = joined[-1] if joined else None
        if last and last.operation == each.operation and (each.first - last.last).days == 1:
            joined[-1] = last._replace(last=each.last)
        else:
            joined.append(each)
    return joined


class Device:
    def __init__(
        self,
        code: str,
        kind: str,
        services: Iterable[Service],
        stack_tests: Iterable[StackTest] = (),
        recoveries: Iterable[Recovery] = (),
        excursions: Iterable[ExcursionDays] = (),
        deviation_days: Iterable[Period] = (),
        watched: Iterable[Period] = (),
        read_days: Collection[date] | None = None,
        downtime: Iterable[Period] = (),
        retests: Iterable[tuple[Period, int]] = (),
    ) -> None:
        """`watched` is when an operating limit sets a temperature, and `read_days` have a reading
        taken while coating. `retests` say when a test may be no more than so many years old."""
        self.code = code
        self.kind = kind
        self.services = _joined(services)
        self.excursions = list(excursions)
        self.deviation_days = [*deviation_days, *(Period(*each[:2]) for each in self.excursions)]
        self.watched = list(watched)
        self.read_days = read_days
        self.downtime = list(downtime)
        self.retests = list(retests)
        self._deviates: dict[date, bool] = {}
        tests = sorted(stack_tests, key=lambda test: test.tested_on)
        self.stack_tests = [test for test in tests if test.counts]
        self.ignored_tests = [test for test in tests if not test.counts]
        self.recoveries: dict[date, list[Recovery]] = {}
        for recovery in recoveries:
            self.recoveries.setdefault(recovery.date, []).append(recovery)
        self._efficiencies: dict[tuple[StackTest, str], tuple[Efficiency, Decimal | None]] = {}

    def serves_any(self, day: date) -> bool:
        return any(first <= day <= last for _, first, last in self.services)

    def deviates(self, day: date) -> bool:
        if day not in self._deviates:
            self._deviates[day] = holds(self.deviation_days, day)
        return self._deviates[day]

    def is_unread(self, day: date) -> bool:
        """Whether an operating limit needs a reading on this day, if it coats, and has none."""
        return self.read_days is not None and day not in self.read_days and holds(self.watched, day)

    def is_too_old(self, tested_on: date, day: date) -> bool:
        """Whether the day is past the test's anniversary on which a retest was due."""
        return any(
            first <= day <= last
            and (day.year - years, day.month, day.day) > tested_on.timetuple()[:3]
            for (first, last), years in self.retests
        )

    def latest_test_date(self, day: date, period: Period) -> date | None:
        """The last test on or before the day. Only the first reaches back, within its period."""
        dates = [test.tested_on for test in self.stack_tests]
        earlier = [each for each in dates if each <= day]
        if earlier:
            return earlier[-1]
        return dates[0] if dates and dates[0] <= period.end else None

    def efficiency(self, operation: str, day: date, period: Period) -> Efficiency | None:
        """The credit due on this day, if any. Of tests made on one day, the poorest speaks."""
        tested_on = self.latest_test_date(day, period)
        valid = [
            self._efficiency(test, operation)
            for test in self.stack_tests
            if test.tested_on == tested_on and day <= (test.valid_until or day)
        ]
        shown = [each for each in valid if each[1] is not None]
        return min(shown, key=lambda each: each[1] or ZERO)[0] if shown else None

    def _efficiency(self, test: StackTest, operation: str) -> tuple[Efficiency, Decimal | None]:
        if (test, operation) not in self._efficiencies:
            efficiency = test.efficiency(operation)
            self._efficiencies[test, operation] = efficiency, _reduction(efficiency)
        return self._efficiencies[test, operation]


@exact
def _reduction(efficiency: Efficiency) -> Decimal | None:
    return efficiency.reduction
