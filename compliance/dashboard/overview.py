"""Where each of a facility's requirements stands: its last closed period, and its open month."""

from datetime import date
from functools import cached_property
from typing import NamedTuple

import vocrules
from compliance.loading import Setup
from compliance.models import CloseState, PerformanceTest
from compliance.planning.running import Running, running
from facilities.models import Facility, Operation
from facilities.recordkeeping.context import Context
from vocrules.periods import DAY


class Standing(NamedTuple):
    operation: Operation
    requirement: vocrules.Requirement
    latest: PerformanceTest | None
    so_far: Running | None  # today's period, while the requirement is in force

    @property
    def key(self) -> str:
        return f"{self.operation.code} {self.rule.id} {self.requirement.effective_from}"

    @property
    def rule(self) -> vocrules.Standard:
        return vocrules.STANDARDS[self.requirement.standard]


class Overview:
    """Reads the open month once, for the dashboard and for alerts."""

    def __init__(self, facility: Facility) -> None:
        self.facility = facility
        self.context = Context(facility)
        self.today = self.context.today
        self.yesterday = self.today - DAY
        self.close_state = CloseState.objects.filter(facility=facility).first()
        self.closed_through = self.close_state.closed_through if self.close_state else None
        self.setup = Setup(facility)
        self.lines = [each for each in self.setup.operations.values() if not each.voided]

    @cached_property
    def plant(self) -> vocrules.Plant:
        return self.setup.plant(self.lines, vocrules.Period(self.yesterday, self.today))

    @cached_property
    def standings(self) -> list[Standing]:
        """Requirements that have ended are shown only on a line that has no other."""
        shown = []
        for line in self.lines:
            every = self.setup.requirements[line.pk]
            going = [each for each in every if self.today <= (each.effective_to or self.today)]
            shown += [(line, each, self._last_closed(each)) for each in going or every]
        found = PerformanceTest.objects.filter(
            facility=self.facility, period_start__in={start for *_, start in shown}
        )
        latest = {
            (each.operation_id, each.standard, each.period_start): each
            for each in found.current().defer("snapshot")
        }
        return [
            Standing(
                line,
                requirement,
                latest.get((line.pk, requirement.standard, start)),
                running(self.plant, requirement, self.today, self.yesterday)
                if requirement.covers(self.today)
                else None,
            )
            for line, requirement, start in shown
        ]

    def _last_closed(self, requirement: vocrules.Requirement) -> date:
        period = self.closed_through and requirement.last_period_by(self.closed_through)
        return period.start if period else date.min
