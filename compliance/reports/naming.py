"""Reports by name: 2025-03, 2025-Q1, 2025-H1, certification-2025 and initial-2025-03."""

import re
from collections.abc import Collection
from datetime import date
from typing import NamedTuple

from django.http import Http404

from facilities.models import Facility
from facilities.routes import url
from vocrules import InvalidInput, Period
from vocrules.periods import month_end, month_start

MONTHS = {"monthly": 1, "quarterly": 3, "half-year": 6, "initial": 1, "certification": 12}
PERIODIC = ("quarterly", "half-year", "initial", "certification")
_NAME = re.compile(r"(initial-)?((?:19|20|21)[0-9]{2})-(?:(0[1-9]|1[0-2])|Q([1-4])|H([12]))")


class Report(NamedTuple):
    kind: str
    period: Period

    @property
    def name(self) -> str:
        start = self.period.start
        if self.kind == "certification":
            return f"certification-{start.year}"
        if self.kind in ("monthly", "initial"):
            return f"{'initial-' * (self.kind == 'initial')}{start:%Y-%m}"
        return f"{start.year}-{self.kind[0].upper()}{start.month // MONTHS[self.kind] + 1}"

    @property
    def title(self) -> str:
        return {
            "monthly": "Monthly compliance report",
            "quarterly": "Quarterly exceedance report",
            "half-year": "Half-year report",
            "initial": "Initial compliance report",
            "certification": "Yearly compliance certification",
        }[self.kind]

    @property
    def when(self) -> str:
        start, end = self.period
        return f"{start:%B %Y}" if start.month == end.month else f"{start:%B}–{end:%B %Y}"

    def __str__(self) -> str:
        return f"{self.title}, {self.when}"


def report_on(kind: str, day: date) -> Report:
    """The report of this kind whose period holds the day."""
    start = month_start(day, -((day.month - 1) % MONTHS[kind]))
    return Report(kind, Period(start, month_end(month_start(start, MONTHS[kind] - 1))))


def report_named(name: str) -> Report:
    if yearly := re.fullmatch(r"certification-((?:19|20|21)[0-9]{2})", name):
        return report_on("certification", date(int(yearly[1]), 1, 1))
    found = _NAME.fullmatch(name)
    if not found or (found[1] and not found[3]):
        raise InvalidInput(
            "report",
            "A report is named like 2025-03, 2025-Q1, 2025-H1, certification-2025 or"
            " initial-2025-03.",
        )
    initial, year, month, quarter, half = found.groups()
    kind = "initial" if initial else "monthly" if month else "quarterly" if quarter else "half-year"
    return report_on(kind, date(int(year), int(month or quarter or half) * MONTHS[kind], 1))


def report_at(facility: Facility, name: str, kinds: Collection[str] = tuple(MONTHS)) -> Report:
    try:
        report = report_named(name)
    except InvalidInput as error:
        raise Http404(error.message) from None
    if report.kind not in kinds:
        raise Http404(f"{name} is not the name of a {' or '.join(kinds)} report.")
    if report.period.start > facility.today():
        raise Http404(f"There is no report for {report.when}, which has not begun.")
    return report


def page_of_report(facility: Facility, report: Report) -> str:
    return url(
        "report-periodic" if report.kind in PERIODIC else "report-month", facility, report.name
    )
