from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from compliance.totals.advice import advice_on
from compliance.totals.models import CapResult
from compliance.totals.names import Names
from compliance.totals.queries import cap_row, revise_caps
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility, JournalEntry
from facilities.recordkeeping.history import tell


@facility_page(READERS)
def cap_result(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    revise_caps(facility)
    result, names = get_object_or_404(CapResult, facility=facility, pk=id), Names(facility)
    revisions = result.cap.results.filter(period_end=result.period_end).order_by("-revision")
    causes = JournalEntry.objects.filter(facility=facility, sequence__in=result.causes.split())
    shown = {
        "result": result,
        "row": cap_row(result, names),
        "advice": advice_on(result.notes, names, result.cap.scope),
        "revisions": [cap_row(each, names) for each in revisions.defer("snapshot")],
        "history": tell(causes.order_by("-sequence"), names.records),
    }
    return render(request, "totals/result.html", shown)
