from django.http import HttpResponse
from django.shortcuts import render

from compliance.permit.kinds import CAPS
from compliance.results.overview import Overview
from facilities.access import PageRequest
from facilities.models import Facility


def cap_list(request: PageRequest, facility: Facility) -> HttpResponse:
    overview = Overview(facility)
    caps = [limit for limit in overview.limits if limit.record]
    in_force = [limit for limit in caps if limit.on(overview.today)]
    shown = {
        "kind": CAPS,
        "statuses": overview.statuses_of(in_force),
        "others": [limit.record for limit in caps if limit not in in_force],
        "may_add": request.role in CAPS.writers,
    }
    return render(request, "totals/caps.html", shown)
