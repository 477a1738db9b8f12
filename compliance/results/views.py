from django.forms import Form
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from compliance.closing.run import closed_through, revise
from compliance.models import PerformanceTest
from compliance.results.advice import advice_on
from compliance.results.filters import ResultFilters
from compliance.results.inputs import inputs_of, workings_of
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility, JournalEntry, Requirement
from facilities.paging import page_of
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.history import history_rows
from vocrules.catalogue import BASES
from vocrules.measures.average.workings.verdict import ROUTES


@facility_page(READERS)
def result_list(request: PageRequest, facility: Facility) -> HttpResponse:
    revise(facility)
    results = PerformanceTest.objects.filter(facility=facility)
    filters = ResultFilters(request.GET, results, context=Context(facility))
    found = filters.qs if filters.is_valid() else results.none()
    _offer_own_standards(filters.form, facility)
    found = found.defer("snapshot").prefetch_related("operation").order_by("-period_start", "-id")
    shown = {
        "filters": filters.form,
        "page": page_of(request, found),
        "closed_through": closed_through(facility),
    }
    return render(request, "results/list.html", shown)


@facility_page(READERS)
def result_detail(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    revise(facility)
    result, context = (
        get_object_or_404(PerformanceTest, facility=facility, pk=id),
        Context(facility),
    )
    revisions = PerformanceTest.objects.filter(
        operation=result.operation, standard=result.standard, period_start=result.period_start
    )
    causes = JournalEntry.objects.filter(facility=facility, sequence__in=result.causes.split())
    shown = {
        "result": result,
        "basis": BASES[result.rule.basis],
        "route": ROUTES.get(result.route, ""),
        "advice": advice_on(result, context),
        "inputs": result.inputs and inputs_of(result.inputs, context),
        "workings": workings_of(result, context),
        "revisions": list(revisions.defer("snapshot").order_by("-revision")),
        "history": history_rows(causes.order_by("-sequence"), context),
    }
    return render(request, "results/detail.html", shown)


def _offer_own_standards(form: Form, facility: Facility) -> None:
    own = Requirement.objects.filter(facility=facility).values_list("standard", flat=True)
    offered, menu = {"", form["standard"].value(), *own}, form.fields["standard"].widget
    menu.choices = [choice for choice in menu.choices if choice[0] in offered]
