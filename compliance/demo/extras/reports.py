"""Causes for the exceedances, a few signed months (one amended since) and reports sent."""

from datetime import timedelta

from django.contrib.auth.models import User

from compliance.closing.run import revise
from compliance.deviations.kinds import EXCEEDANCE_CAUSES
from compliance.reports.kinds import REPORT_SETTINGS, SENT_REPORTS
from compliance.reports.models import ReportSettings
from compliance.reports.naming import Report, report_on
from compliance.reports.schedule import Schedule
from compliance.reports.signing import sign
from compliance.results.reader import Reader
from facilities.models import Facility
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.storing import store
from records.kinds import USAGE
from records.models import Usage
from vocrules import Period
from vocrules.periods import month_start

_CAUSES = {
    "furniture": (
        "The enamel was cold, and was thinned far past the recipe so that it would spray.",
        "Drums are now kept in the heated mix room, and thinner is issued by the measure.",
    ),
    "wire": (
        "The oxidizer tripped on a flame sensor fault, and the oven ran on the bypass stack.",
        "The sensor was replaced, and the line now stops when the oxidizer does.",
    ),
}


def after_close(facility: Facility, manager: User, days: Period) -> None:
    if ReportSettings.of(facility).pk:
        return
    # Making a PDF takes time, so the furniture plant alone has more than one signed month.
    is_showpiece = facility.code == "furniture"
    since = month_start(days.end, -4 if is_showpiece else -1)
    store(REPORT_SETTINGS, facility, manager, [{"reports_from": str(since)}])
    _explain(facility, manager, days)
    _send(facility, manager, days)
    if is_showpiece:
        months = [report_on("monthly", month_start(since, offset)) for offset in range(3)]
        for report in months:
            sign(facility, manager, report, manager.get_full_name(), "Plant manager")
        _amend(facility, manager, months[1])


def _explain(facility: Facility, manager: User, days: Period) -> None:
    if facility.code not in _CAUSES:
        return
    told = dict(zip(("cause", "corrective_action"), _CAUSES[facility.code], strict=True))
    exceeded = Reader(facility).current().where(status="exceeded")
    items = [
        {"operation": each.of.line_code, "standard": each.of.code, **told}
        | {"period_start": str(each.named_by)}
        for each in exceeded.ending(days.start, days.end - timedelta(days=21))
        if not each.of.record
    ]
    store(EXCEEDANCE_CAUSES, facility, manager, items)


def _send(facility: Facility, manager: User, days: Period) -> None:
    schedule = Schedule(Reader(facility))
    items = [
        {
            "report": each.report.name,
            "sent_on": str(each.due - timedelta(days=6)),
            "sent_to": "State air agency (made up)",
            "note": "By certified mail",
        }
        for each in schedule.statuses(schedule.periodic(), problems_only=True)
        if each.due <= days.end and (each.report.kind != "quarterly" or each.verdict.has_problems)
    ]
    store(SENT_REPORTS, facility, manager, items)


def _amend(facility: Facility, manager: User, report: Report) -> None:
    entries = Usage.objects.filter(facility=facility, date__range=report.period, origin="")
    if entry := entries.filter(material__kind="coating").order_by("date", "id").first():
        reason = "A gallon from the day before's drum was left off the sheet"
        correct(USAGE, facility, manager, entry.pk, {"quantity": str(entry.quantity + 1)}, reason)
        revise(facility)
