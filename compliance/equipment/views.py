"""The pages of events: their list, and each one's chart, cause and corrective action."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from compliance.causes.words import editing
from compliance.closing.run import revise
from compliance.equipment import explanations
from compliance.equipment.api import EventFilters
from compliance.equipment.charts import temperature_charts
from compliance.equipment.queries import current_events, stored_events
from facilities.access import READERS, STAFF, PageRequest, facility_page
from facilities.models import Facility
from facilities.paging import page_of
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.pages import form_page
from facilities.routes import url
from vocrules.plant.temperatures import WINDOW


@facility_page(READERS)
def event_list(request: PageRequest, facility: Facility) -> HttpResponse:
    events = current_events(facility)
    filters = EventFilters(request.GET, events, context=Context(facility))
    found = filters.qs if filters.is_valid() else events.none()
    page = page_of(request, found.order_by("-start", "-id"))
    explanations.attach(page.rows)
    return render(request, "monitoring/events.html", {"filters": filters.form, "page": page})


@facility_page(READERS, post=STAFF)
def event_page(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    revise(facility)
    event = get_object_or_404(stored_events(facility), pk=id)
    explanations.attach([event])
    edit, form = editing(request, explanations.occasion_of(event))

    def save() -> str:
        explanations.explain(event, request.user, edit.changes(form))
        return url("excursion", facility, id)

    return form_page(
        request,
        [form],
        save,
        "monitoring/event.html",
        event=event,
        version=edit.version,
        charts=temperature_charts(facility, event.device, event.start - WINDOW, event.end + WINDOW),
        history=explanations.history_of(event),
        may_explain=request.role in STAFF,
    )
