"""The stored records that one report is made from."""

from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property

from compliance.causes.models import EXCEEDANCE, Cause
from compliance.deviation import OF_RESULTS, Deviation
from compliance.deviations.listing import deviations
from compliance.deviations.marks import count_on
from compliance.equipment.queries import events_between, unmonitored_days
from compliance.limits import Limit
from compliance.monitoring.models import Event
from compliance.reports.certification import Assessment
from compliance.reports.models import Signature
from compliance.reports.naming import Report
from compliance.reports.schedule import initial_report
from compliance.reports.signatures import attested_in, signatures_of, stands
from compliance.results.reader import Reader, Result
from compliance.results.unjudged import Unjudged, unjudged_use
from compliance.statuses import Verdict
from facilities.models import ControlDevice, Facility, Operation
from facilities.routes import url
from records.models import Usage
from vocrules import Period, Plant
from vocrules.plant.formulations import COUNTED_KINDS


@dataclass
class Track:
    """One limit, over the report's period."""

    limit: Limit
    results: list[Result] = field(default_factory=list)
    unclosed: list[Period] = field(default_factory=list)

    @property
    def verdict(self) -> Verdict:
        return Verdict(Counter(each.status for each in self.results), bool(self.unclosed))

    @property
    def worst(self) -> Result | None:
        """The result nearest its limit, or furthest past it."""

        def share(result: Result) -> tuple[bool, Decimal]:
            found = result.value / result.limit if result.limit else result.value
            return result.is_over, -found if self.limit.is_minimum else found

        return max((r for r in self.results if r.value is not None), key=share, default=None)


class Contents(Reader):
    def __init__(
        self, facility: Facility, report: Report, signer: str = "", attested: Collection[int] = ()
    ) -> None:
        """`signer` names one who is signing it now, and attests the conditions with these ids."""
        super().__init__(facility)
        self._signer, self._attested = signer, attested
        self.report = report
        self.period = report.period
        self.tracks = self._tracks()
        self.results = [result for track in self.tracks for result in track.results]
        # Their snapshots hold each entry, which the workbook is made from.
        self.performance_tests = [each for each in self.results if not each.of.record]

    def _tracks(self) -> list[Track]:
        found, results = self.current().ending(*self.period), defaultdict(list)
        for result in (
            found.with_snapshots() if self.report.kind in ("monthly", "initial") else found
        ):
            results[result.of].append(result)
        tracks = []
        for limit in self.limits:
            closed = {each.days for each in results[limit]}
            due = [
                p for _, p in limit.periods(self.period.end, self.period.start) if p not in closed
            ]
            if (closed or due) and (
                self.report.kind != "initial" or self.report == initial_report(limit)
            ):
                tracks.append(Track(limit, results[limit], due))
        return tracks

    @cached_property
    def verdict(self) -> Verdict:
        is_open = (self.closed_through or date.min) < self.period.end
        unclosed = any(track.unclosed for track in self.tracks)
        return Verdict(
            Counter(each.status for each in self.results),
            is_open or unclosed,
            bool(self.unjudged),
            deviations=sum(each.kind not in OF_RESULTS for each in self.deviations),
            is_uncertified=self.report.kind == "certification"
            and (not self.attested_by or bool(self.assessment.unattested)),
        )

    @cached_property
    def closed_days(self) -> Period:
        return Period(self.period.start, min(self.period.end, self.closed_through or date.min))

    @cached_property
    def lines(self) -> list[Operation]:
        """Every line, or in an initial report those whose requirements it is about."""
        every = [line for line in self.setup.operations.values() if not line.voided]
        own = {track.limit.operation for track in self.tracks}
        return [line for line in every if self.report.kind != "initial" or line in own]

    @cached_property
    def plant(self) -> Plant:
        return self.setup.plant(self.lines, self.period)

    @cached_property
    def unjudged(self) -> list[Unjudged]:
        return [each for each in unjudged_use(self, self.period) if each.line in self.lines]

    @cached_property
    def bypassed(self) -> list[tuple[Usage, ControlDevice]]:
        """Cleanup solvent is left out, since it is uncontrolled unless its entry says otherwise."""
        services = [(each, device) for device in self.setup.devices for each in device.services()]
        entries = Usage.objects.filter(
            facility=self.facility,
            operation__code__in={each.operation for each, _ in services},
            date__range=self.period,
            material__kind__in=COUNTED_KINDS,
            controlled=False,
            voided=False,
        )
        return [
            (entry, device)
            for entry in entries.select_related("operation", "material").order_by("date", "id")
            for (line, first, last), device in services
            if line == entry.operation.code
            and entry.date <= last
            and first <= (entry.through or entry.date)
        ]

    @cached_property
    def deviations(self) -> list[Deviation]:
        """An initial report has only the results of its own limits."""
        limits = [track.limit for track in self.tracks]
        return [
            each
            for each in deviations(self, self.period)
            if each.belongs_to(self.period)
            and (each.kind not in OF_RESULTS or each.record in limits)
        ]

    def verdict_on(self, track: Track) -> Verdict:
        """With the deviations on the limit's lines, in the periods that the track has."""
        if not track.results:
            return track.verdict
        days = Period(track.results[0].named_by, track.results[-1].period_end)
        count = count_on(self.deviations, track.limit, days, self.setup)
        return track.verdict._replace(deviations=count)

    def cause_of(self, result: Result) -> Cause | None:
        """Its own, or else that of the run of days that it is in."""
        for each in self._exceedances[result.of] if result.is_over else ():
            if each.days.holds(result.named_by) and each.written:
                own = (cause for cause in each.written if cause.period_start == result.named_by)
                found: Cause = next(own, each.written[0])
                return found
        return None

    @cached_property
    def _exceedances(self) -> dict[Limit, list[Deviation]]:
        found = defaultdict(list)
        for each in self.deviations:
            if each.kind == EXCEEDANCE:
                found[each.record].append(each)
        return found

    @cached_property
    def _signature(self) -> Signature | None:
        return signatures_of(self.facility).filter(report_name=self.report.name).last()

    @cached_property
    def attested_by(self) -> str:
        """Who is signing it, or whose signature stands."""
        last = self._signature
        return self._signer or (last.name if last and stands(last) else "")

    @cached_property
    def assessment(self) -> Assessment:
        attested = self._attested if self._signer else attested_in(self._signature)
        return Assessment(self, self.period, self.deviations, attested)

    @cached_property
    def events(self) -> list[Event]:
        return events_between(self.facility, *self.period)

    @cached_property
    def unmonitored(self) -> dict[ControlDevice, list[date]]:
        return unmonitored_days(self.facility, *self.period)

    def link(self, name: str, *arguments: object, **query: object) -> str:
        return url(name, self.facility, *arguments, **query)
