"""The stored records that one report is made from."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property

from compliance.closing.run import closed_through, revise
from compliance.models import PerformanceTest
from compliance.monitoring.models import Event
from compliance.monitoring.queries import events_between, unmonitored_days
from compliance.reports.models import ExceedanceCause
from compliance.reports.naming import Report
from compliance.reports.schedule import first_days
from compliance.reports.verdicts import Verdict
from compliance.totals.queries import cap_results
from facilities.models import ControlDevice, Facility, Operation, Requirement
from facilities.recordkeeping.context import Context
from facilities.routes import url
from vocrules import STANDARDS, Period, Standard


@dataclass
class Track:
    """One standard on one line, over the report's period."""

    operation: Operation
    rule: Standard
    results: list[PerformanceTest] = field(default_factory=list)
    unclosed: list[Period] = field(default_factory=list)

    @property
    def title(self) -> str:
        return f"{self.operation.name}: {self.rule.name}"

    @property
    def verdict(self) -> Verdict:
        return Verdict(Counter(each.status for each in self.results), bool(self.unclosed))

    @property
    def highest(self) -> PerformanceTest | None:
        """The result nearest its limit, or furthest over it."""

        def share(result: PerformanceTest) -> tuple[bool, Decimal]:
            used = result.value / result.limit if result.limit else Decimal(0)
            return result.status == "exceeded", used

        return max((r for r in self.results if r.value is not None), key=share, default=None)


class Contents:
    """Closed periods are brought up to date first."""

    def __init__(self, facility: Facility, report: Report) -> None:
        revise(facility)
        self.facility = facility
        self.report = report
        self.period = report.period
        self.context = Context(facility)
        self.caps = [] if report.kind == "initial" else cap_results(facility, *self.period)
        self.closed_through = closed_through(facility)
        self.tracks = self._tracks()
        self.results = [result for track in self.tracks for result in track.results]

    def _tracks(self) -> list[Track]:
        operations = self.context.by_id(Operation)
        tracks: dict[tuple[int, str], Track] = {}

        def track(operation: int, standard: str) -> Track:
            return tracks.setdefault(
                (operation, standard), Track(operations[operation], STANDARDS[standard])
            )

        found = PerformanceTest.objects.filter(
            facility=self.facility, period_start__range=self.period
        ).current()
        if self.report.kind in ("quarterly", "half-year"):
            found = found.defer("snapshot")
        for result in found.order_by("period_start"):
            result.operation = operations[result.operation_id]
            track(result.operation_id, result.standard).results.append(result)
        for stored in Requirement.objects.filter(facility=self.facility, voided=False):
            stored.operation = operations[stored.operation_id]
            if due := list(stored.for_engine().periods(self.period.end, self.period.start)):
                own = track(stored.operation_id, stored.standard)
                closed = {(each.period_start, each.period_end) for each in own.results}
                own.unclosed = sorted([*own.unclosed, *(p for p in due if p not in closed)])
        if self.report.kind == "initial":
            begun = first_days(self.facility)
            tracks = {
                k: t for k, t in tracks.items() if begun.get(k, date.min) >= self.period.start
            }
        place = {id: position for position, id in enumerate(operations)}
        return sorted(
            tracks.values(), key=lambda t: (place[t.operation.pk], t.rule.period, t.rule.name)
        )

    @cached_property
    def verdict(self) -> Verdict:
        is_open = (self.closed_through or date.min) < self.period.end
        unclosed = any(track.unclosed for track in self.tracks)
        statuses = [*(each.status for each in self.results), *(c.result.status for c in self.caps)]
        return Verdict(Counter(statuses), is_open or unclosed)

    @cached_property
    def causes(self) -> dict[tuple[int | None, str, date], ExceedanceCause]:
        found = ExceedanceCause.objects.filter(
            facility=self.facility, period_start__range=self.period, voided=False
        )
        return {each.key: each for each in found}

    @cached_property
    def events(self) -> list[Event]:
        return events_between(self.facility, *self.period)

    @cached_property
    def unmonitored(self) -> dict[ControlDevice, list[date]]:
        return unmonitored_days(self.facility, *self.period)

    def with_status(self, status: str) -> list[PerformanceTest]:
        found = [each for each in self.results if each.status == status]
        return sorted(found, key=lambda each: each.period_start)

    def link(self, name: str, *arguments: object, **query: object) -> str:
        return url(name, self.facility, *arguments, **query)
