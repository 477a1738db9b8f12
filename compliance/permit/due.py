"""Everything that is due, as a page and as a calendar file."""

from datetime import timedelta
from hashlib import sha256

import icalendar
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from compliance.due import SOON
from compliance.reports.schedule import everything_due
from compliance.results.reader import Reader
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility

COMING_UP_DAYS = 60
_STAGES = {"overdue": "over", "due within a week": "near", "coming up": "entered", "later": ""}


@facility_page(READERS)
def due_page(request: PageRequest, facility: Facility) -> HttpResponse:
    today = facility.today()
    rows = [
        {"due": each, "stage": stage, "colour": _STAGES[stage]}
        for each in everything_due(Reader(facility))
        for stage in [each._replace(notice_days=COMING_UP_DAYS).stage(today)]
    ]
    return render(request, "permit/due.html", {"rows": rows})


@facility_page(READERS)
def due_calendar(request: PageRequest, facility: Facility) -> HttpResponse:
    """Each event keeps its UID, so that a calendar can tell it from a new one."""
    calendar = icalendar.Calendar()
    calendar.add("prodid", "-//Coatledger//What is due//EN")
    calendar.add("version", "2.0")
    for due in everything_due(Reader(facility)):
        event, alarm = icalendar.Event(), icalendar.Alarm()
        summary = f"{due.label} ({facility.name})"
        name = f"{request.get_host()} {facility.code} {due.key}"
        event.add("uid", f"{sha256(name.encode()).hexdigest()[:32]}@coatledger")
        event.add("dtstamp", timezone.now())
        event.add("dtstart", due.due_on)
        event.add("dtend", due.due_on + timedelta(days=1))
        event.add("summary", summary)
        event.add("url", request.build_absolute_uri(due.url))
        event.add("transp", "TRANSPARENT")
        alarm.add("action", "DISPLAY")
        alarm.add("description", summary)
        alarm.add("trigger", -(timedelta(days=due.notice_days) if due.notice_days else SOON))
        event.add_component(alarm)
        calendar.add_component(event)
    disposition = f'attachment; filename="{facility.code}-due.ics"'
    return HttpResponse(
        calendar.to_ical(),
        "text/calendar; charset=utf-8",
        headers={"Content-Disposition": disposition},
    )
