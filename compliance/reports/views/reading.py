"""The lists of reports, a report's page and its files."""

from django.http import Http404, HttpResponse
from django.shortcuts import render

from compliance.reports.contents import Contents
from compliance.reports.documents import document_of
from compliance.reports.files import FORMATS, report_file
from compliance.reports.naming import PERIODIC, Report, report_at
from compliance.reports.schedule import Schedule
from compliance.reports.signatures import signatures_of
from compliance.reports.signing import obstacle
from compliance.results.reader import Reader
from facilities.access import MANAGERS, READERS, STAFF, PageRequest, facility_page
from facilities.models import Facility
from facilities.routes import url

_SHOWN = 24


def _listing(request: PageRequest, template: str, monthly: bool) -> HttpResponse:
    facility = request.facility
    schedule = Schedule(Reader(facility))
    reports = schedule.months() if monthly else schedule.periodic()
    some = reports if "all" in request.GET else reports[:_SHOWN]
    settings = schedule.settings
    page = ("report-settings-edit", settings.pk) if settings.pk else ("report-settings-new",)
    shown = {
        "statuses": schedule.statuses(some),
        "has_earlier": len(some) < len(reports),
        "today": schedule.today,
        "is_manager": request.role in MANAGERS,
        "settings_url": url(page[0], facility, *page[1:], next=request.path),
    }
    return render(request, template, shown)


@facility_page(READERS)
def months(request: PageRequest, facility: Facility) -> HttpResponse:
    return _listing(request, "reports/months.html", monthly=True)


@facility_page(READERS)
def periodic_reports(request: PageRequest, facility: Facility) -> HttpResponse:
    return _listing(request, "reports/periodic.html", monthly=False)


def _report_page(request: PageRequest, report: Report) -> HttpResponse:
    facility = request.facility
    contents = Contents(facility, report)
    shown = {
        "report": report,
        "document": document_of(contents),
        "status": Schedule(contents).statuses([report], problems_only=True)[0],
        "signatures": signatures_of(facility).filter(report_name=report.name).reverse(),
        "is_manager": request.role in MANAGERS,
        "is_staff": request.role in STAFF,
        "may_sign": request.role in MANAGERS and not obstacle(contents),
    }
    return render(request, "reports/report.html", shown)


@facility_page(READERS)
def monthly_report(request: PageRequest, facility: Facility, name: str) -> HttpResponse:
    return _report_page(request, report_at(facility, name, ["monthly"]))


@facility_page(READERS)
def periodic_report(request: PageRequest, facility: Facility, name: str) -> HttpResponse:
    return _report_page(request, report_at(facility, name, PERIODIC))


@facility_page(READERS)
def download(request: PageRequest, facility: Facility, name: str, extension: str) -> HttpResponse:
    report = report_at(facility, name)
    if extension not in (FORMATS if report.kind == "monthly" else ["pdf"]):
        raise Http404("This report does not come in that format.")
    return report_file(facility, report, extension)
