"""Which reports a facility owes, and by when."""

from collections.abc import Sequence
from datetime import date, timedelta
from functools import cached_property
from typing import NamedTuple

from compliance.reports.addresses import page_of_report
from compliance.reports.models import ReportSettings, SentReport, Signature
from compliance.reports.naming import Report, report_on
from compliance.reports.signatures import latest_signatures, stands
from compliance.reports.verdicts import Verdict, verdicts_of
from compliance.totals.models import Cap
from facilities.models import Facility, Requirement
from vocrules.periods import DAY, Period

HALF_YEAR_DUE_DAYS = 30  # 40 CFR 60.7(c)


class Standing(NamedTuple):
    report: Report
    url: str
    verdict: Verdict
    due: date
    has_ended: bool
    is_asked_for: bool
    signature: Signature | None
    sent: SentReport | None

    @property
    def is_amended(self) -> bool:
        return self.signature is not None and not stands(self.signature)

    @property
    def is_sent_copy_stale(self) -> bool:
        """It went out signed, and has been amended, or signed anew, since."""
        if not (self.sent and self.sent.signature_id and self.signature):
            return False
        return self.is_amended or self.sent.signature_id != self.signature.pk

    @property
    def is_owed(self) -> bool:
        """A month is owed a signature; any other report, sending."""
        if self.report.kind == "monthly":
            unsigned = self.is_asked_for and not self.signature
            return not self.verdict.is_open and (unsigned or self.is_amended)
        unsent = self.is_asked_for and not self.sent
        return self.has_ended and (unsent or self.is_sent_copy_stale)


def first_days(facility: Facility) -> dict[tuple[int, str], date]:
    """When each standard first applied to each operation."""
    found = Requirement.objects.filter(facility=facility, voided=False).order_by("-effective_from")
    rows = found.values_list("operation", "standard", "effective_from")
    return {(operation, standard): day for operation, standard, day in rows}


class Schedule:
    def __init__(self, facility: Facility) -> None:
        self.facility = facility
        self.today = facility.today()
        self.settings = ReportSettings.of(facility)
        self.starts = {day for day in first_days(facility).values() if day <= self.today}
        live = {"facility": facility, "voided": False, "effective_from__lte": self.today}
        self.in_force = [
            Period(first, last or date.max)
            for model in (Requirement, Cap)
            for first, last in model.objects.filter(**live).values_list(
                "effective_from", "effective_to"
            )
        ]

    @cached_property
    def _signatures(self) -> dict[str, Signature]:
        return latest_signatures(self.facility)

    @cached_property
    def _sent(self) -> dict[str, SentReport]:
        found = SentReport.objects.filter(facility=self.facility, voided=False)
        return {each.report: each for each in found.order_by("sent_on", "id")}

    def _every(self, kind: str) -> list[Report]:
        reports = [report_on(kind, min(self.in_force).start)] if self.in_force else []
        while reports and reports[-1].period.end < self.today:
            reports.append(report_on(kind, reports[-1].period.end + DAY))
        return reports[::-1]

    def months(self) -> list[Report]:
        """The newest first."""
        return self._every("monthly")

    def periodic(self) -> list[Report]:
        initial = {report_on("initial", day) for day in self.starts}
        reports = [*self._every("half-year"), *self._every("quarterly"), *initial]
        return sorted(reports, key=lambda each: each.period.end, reverse=True)

    def standings(self, reports: Sequence[Report], problems_only: bool = False) -> list[Standing]:
        verdicts = verdicts_of(self.facility, reports, problems_only)
        return [self._standing(report, verdicts[report]) for report in reports]

    def _standing(self, report: Report, verdict: Verdict) -> Standing:
        start, end = report.period
        applied = any(each.start <= end and each.end >= start for each in self.in_force)
        days = HALF_YEAR_DUE_DAYS if report.kind == "half-year" else self.settings.due_days
        # A quarter known to be clean is covered by its half year's statement.
        needless = report.kind == "quarterly" and not (verdict.has_problems or verdict.is_open)
        return Standing(
            report,
            page_of_report(self.facility, report),
            verdict,
            end + timedelta(days=days),
            end < self.today,
            applied and not needless and end >= (self.settings.reports_from or end),
            self._signatures.get(report.name),
            self._sent.get(report.name),
        )
