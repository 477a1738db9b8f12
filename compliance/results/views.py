"""The list of results, and a result's own page."""

from django import forms
from django.http import Http404, HttpResponse
from django.shortcuts import render

from compliance.advice import namer
from compliance.results.filters import ResultFilters
from compliance.results.inputs import inputs_of
from compliance.results.reader import Reader
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility, JournalEntry
from facilities.paging import page_of
from facilities.recordkeeping.history import history_rows


@facility_page(READERS)
def result_list(request: PageRequest, facility: Facility) -> HttpResponse:
    reader = Reader(facility)
    filters = ResultFilters(request.GET, reader)
    offered = {"": "All"} | {limit.code: limit.name for limit in reader.limits}
    filters.form.fields["code"].widget = forms.Select(choices=list(offered.items()))
    filters.form.order_fields(["operation", "code", "status", "period"])
    shown = {
        "filters": filters.form,
        "page": page_of(request, filters.results() if filters.is_valid() else []),
        "closed_through": reader.closed_through,
    }
    return render(request, "results/list.html", shown)


@facility_page(READERS)
def result_detail(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    reader = Reader(facility)
    page = request.resolver_match and request.resolver_match.url_name
    found = reader.every_revision().with_snapshots().where(pk=id)
    result = next((each for each in found if page == each.PAGE), None)
    if result is None:
        raise Http404("This facility has no such result.")
    causes = JournalEntry.objects.filter(facility=facility, sequence__in=result.causes.split())
    shown = {
        "result": result,
        "subject": result.of.subject(result.outcome, namer(reader.context)),
        "advice": reader.advice_on(result),
        "inputs": inputs_of(result, reader.context),
        "workings": reader.workings_of(result),
        "revisions": reader.every_revision().of_same_period(result).first(None, newest=True),
        "history": history_rows(causes.order_by("-sequence"), reader.context),
    }
    return render(request, "results/detail.html", shown)
