from django.http import HttpResponse
from django.shortcuts import render

from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility, JournalEntry
from facilities.paging import page_of
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.history import JournalFilters, history_rows


@facility_page(READERS)
def audit_trail(request: PageRequest, facility: Facility) -> HttpResponse:
    context, entries = Context(facility), JournalEntry.objects.filter(facility=facility)
    filters = JournalFilters(request.GET, entries, context=context)
    found = filters.qs if filters.is_valid() else entries.none()
    page = page_of(request, found.order_by("-sequence"))
    shown = {"filters": filters.form, "page": page, "history": history_rows(page.rows, context)}
    return render(request, "facilities/journal.html", shown)
