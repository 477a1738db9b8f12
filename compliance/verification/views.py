"""The inspector's two checks: the stored records, and a PDF in hand."""

from hashlib import sha256
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import render

from compliance.closing.run import revise
from compliance.reports.naming import page_of_report
from compliance.reports.signatures import signatures_of
from compliance.results.reader import heads_of
from compliance.verification import verify
from facilities import journal
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility
from records.control.models import TemperatureReading

MOST_RECORDS = 200_000  # a request would time out on many more
_READINGS = 10  # so many take as long as one record
MOST_PROBLEMS_SHOWN = 200


class PdfForm(forms.Form):
    file = forms.FileField(label="The PDF", widget=forms.FileInput({"accept": ".pdf"}))


def _page(request: PageRequest, **shown: Any) -> HttpResponse:
    shown.setdefault("form", PdfForm(label_suffix=""))
    return render(request, "reports/verify.html", shown | {"most": MOST_RECORDS})


@facility_page(READERS)
def verify_records(request: PageRequest, facility: Facility) -> HttpResponse:
    if request.method != "POST":
        return _page(request)
    with journal.reading(facility):
        heads = heads_of(facility)
    readings = TemperatureReading.objects.filter(facility=facility)[: MOST_RECORDS * _READINGS]
    if sum(head.length for head in heads) + readings.count() // _READINGS > MOST_RECORDS:
        return _page(request, too_many=True, heads=heads)
    checked = verify(facility)
    problems = checked.problems[:MOST_PROBLEMS_SHOWN]
    return _page(request, checked=checked, problems=problems, heads=heads)


@facility_page(READERS)
def check_pdf(request: PageRequest, facility: Facility) -> HttpResponse:
    if request.method != "POST":
        return _page(request)
    form = PdfForm(request.POST, request.FILES, label_suffix="")
    if not form.is_valid():
        return _page(request, form=form)
    digest = sha256()
    for chunk in form.cleaned_data["file"].chunks():
        digest.update(chunk)
    revise(facility)
    signature = signatures_of(facility).filter(pdf_sha256=digest.hexdigest()).first()
    address = page_of_report(facility, signature.report) if signature else ""
    return _page(request, sha256=digest.hexdigest(), signature=signature, report_url=address)
