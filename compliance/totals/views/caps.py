from django.http import HttpResponse
from django.shortcuts import render

from compliance.closing.run import closed_through
from compliance.totals.closing import last_month_end
from compliance.totals.kinds import CAPS
from compliance.totals.queries import cap_results, cap_standing
from facilities.access import PageRequest
from facilities.models import Facility


def cap_list(request: PageRequest, facility: Facility) -> HttpResponse:
    standings = cap_standing(facility)
    month = last_month_end(closed_through(facility) or facility.yesterday())
    latest = {row.result.cap_id: row for row in cap_results(facility, month, month)}
    in_force = [each.cap.pk for each in standings]
    shown = {
        "kind": CAPS,
        "caps": [(each, latest.get(each.cap.pk)) for each in standings],
        "others": CAPS.records(facility).exclude(pk__in=in_force).order_by("voided", "name"),
        "may_add": request.role in CAPS.writers,
    }
    return render(request, "totals/caps.html", shown)
