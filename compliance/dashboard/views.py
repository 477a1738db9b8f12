from datetime import date
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from compliance.closing.health import overdue_facilities
from compliance.closing.run import close, revise
from compliance.dashboard import charts
from compliance.dashboard.attention import matters, open_problems
from compliance.dashboard.overview import Overview, Standing
from compliance.models import Chain
from facilities.access import (
    MANAGERS,
    READERS,
    PageRequest,
    facilities_of,
    facility_for,
    facility_page,
)
from facilities.models import Facility, Role
from facilities.paging import page_of
from facilities.recordkeeping.fields import read_month
from facilities.recordkeeping.submitting import next_address
from facilities.routes import url
from vocrules.periods import month_start


@login_required
def home(request: PageRequest) -> HttpResponse:
    page = page_of(request, facilities_of(request.user, READERS).select_related("close_state"))
    if len(page.rows) == 1 and not page.previous and not request.user.is_superuser:
        facility, role = facility_for(request.user, page.rows[0].code)
        return redirect(url("reports" if role == Role.INSPECTOR else "dashboard", facility))
    overdue = overdue_facilities(pk__in=[facility.pk for facility in page.rows])
    revise(*page.rows)
    judged = Chain.objects.filter(operation__facility__in=page.rows, length__gt=0)
    has_results = set(judged.values_list("operation__facility", flat=True).distinct())
    by_id: dict[int, dict[str, Any]] = {
        each.pk: {
            "facility": each,
            "overdue": each in overdue,
            "has_results": each.pk in has_results,
        }
        for each in page.rows
    }
    problems = open_problems(*page.rows).values_list("facility", "status").annotate(Count("id"))
    for id, status, count in problems:
        by_id[id][status] = count
    cards = list(by_id.values())
    cards.sort(key=lambda c: (not c["overdue"], "exceeded" not in c, "incomplete" not in c))
    return render(request, "dashboard/home.html", {"cards": cards, "page": page})


@facility_page(READERS)
def dashboard(request: PageRequest, facility: Facility) -> HttpResponse:
    revise(facility)
    overview = Overview(facility)
    shown = {
        "overview": overview,
        "matters": matters(overview),
        "state": overview.close_state,
    }
    if overview.standings:
        chosen = _chosen(overview.standings, request.GET.get("requirement", ""))
        last_day = min(overview.today, chosen.requirement.effective_to or date.max)
        month = read_month(request.GET.get("month", "")) or month_start(last_day)
        results = charts.results_up_to(chosen, month)
        shown |= {
            "chosen": chosen,
            "month": month,
            "earlier": month_start(month, -1)
            if month > chosen.requirement.effective_from
            else None,
            "later": month_start(month, 1) if month < month_start(last_day) else None,
            "weeks": charts.calendar(overview, chosen, month, results),
            "trend": charts.trend(chosen, results),
        }
    return render(request, "dashboard/facility.html", shown)


def _chosen(standings: list[Standing], key: str) -> Standing:
    return next((each for each in standings if each.key == key), standings[0])


@facility_page(MANAGERS)
@require_POST
def close_now(request: PageRequest, facility: Facility) -> HttpResponse:
    counts = close(facility, actor=request.user)
    done = ", ".join(f"{count:,} {what}" for what, count in counts.items())
    messages.success(request, f"Results: {done}." if done else "The results were up to date.")
    return redirect(next_address(request) or url("dashboard", facility))
