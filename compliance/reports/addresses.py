"""From an address to a report, and back."""

from collections.abc import Collection

from django.http import Http404

from compliance.reports.naming import MONTHS, Report, report_named
from facilities.models import Facility
from facilities.routes import url
from vocrules import InvalidInput

PERIODIC = ("quarterly", "half-year", "initial")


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
