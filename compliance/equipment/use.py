"""On which days each line used anything, and whether that went through its device."""

from collections.abc import Collection
from datetime import date
from typing import NamedTuple

import vocrules
from compliance.loading import Setup, idle_days
from facilities.models import ControlDevice, Operation
from records.models import Usage
from vocrules.arithmetic import ONE
from vocrules.periods import Period, month_end, month_start
from vocrules.plant.formulations import COUNTED_KINDS


class DayOfUse(NamedTuple):
    line: Operation
    day: date
    kind: str  # the material's
    controlled: bool

    @property
    def earns_credit(self) -> bool:
        return self.controlled and self.kind != "powder"

    @property
    def is_bypass(self) -> bool:
        return not self.controlled and self.kind in COUNTED_KINDS


def days_of_use(setup: Setup, lines: Collection[int], period: Period) -> set[DayOfUse]:
    """A total for several days counts on each of its working days."""
    months = Period(month_start(period.start), month_end(period.end))
    found = Usage.objects.filter(operation__in=lines, date__range=months, voided=False)
    columns = ("operation", "date", "through", "material__kind", "controlled")
    rows = list(found.values_list(*columns).distinct())
    with_totals = {id for id, _, through, *_ in rows if through}
    idle = idle_days(with_totals, months)
    calendars = {
        id: vocrules.Operation("", (), idle[id], setup.operations[id].idle_weekday_changes())
        for id in with_totals
    }
    return {
        DayOfUse(setup.operations[id], day, kind, controlled)
        for id, first, through, kind, controlled in rows
        for day in (
            calendars[id].working_days(vocrules.Entry(first, "", ONE, "", through=through))
            if through
            else [first]
        )
        if period.holds(day)
    }


def use_served_by(setup: Setup, device: ControlDevice, period: Period) -> set[DayOfUse]:
    """That of its lines on the days when it served them, bypassed use included."""
    services = device.services()
    codes = {each.operation for each in services}
    lines = [id for id, line in setup.operations.items() if line.code in codes]
    return {
        use
        for use in days_of_use(setup, lines, period)
        if any(code == use.line.code and a <= use.day <= b for code, a, b in services)
    }
