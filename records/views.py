from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from facilities import journal
from facilities.access import MANAGERS, READERS, PageRequest, facility_page
from facilities.formatting import counted
from facilities.models import Facility
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.errors import Refused
from facilities.recordkeeping.errors import messages as error_messages
from facilities.recordkeeping.pages import form_for, form_page
from facilities.recordkeeping.storing import store_one
from facilities.routes import url
from facilities.services.documents import attach
from records.composition import unstated_haps
from records.kinds import FORMULATIONS, MATERIALS


def new_material(request: PageRequest, facility: Facility) -> HttpResponse:
    """A material and its first data sheet on one page: neither is of use alone."""
    material_form = form_for(MATERIALS, request, suggested=request.GET.dict())
    since = {name: text for name, text in request.GET.items() if name == "effective_from"}
    sheet_form = form_for(FORMULATIONS, request, prefix="sheet", suggested=since)
    del sheet_form.fields["material"]

    def save() -> str:
        material = store_one(MATERIALS, facility, request.user, material_form.item())
        item = {**sheet_form.item(), "material": material.code}
        formulation = store_one(FORMULATIONS, facility, request.user, item)
        if upload := request.FILES.get("file"):
            attach(FORMULATIONS, facility, request.user, formulation.pk, upload)
        return url("materials-detail", facility, material.pk)

    return form_page(
        request,
        [material_form, sheet_form],
        save,
        "records/new_material.html",
        title="New material",
        cancel_url=url("materials-list", facility),
    )


@facility_page(READERS, post=MANAGERS)
def confirm_haps(request: PageRequest, facility: Facility) -> HttpResponse:
    """The formulations whose HAPs were never stated. A manager ticks those that have none."""
    errors, ticked = [], request.POST.getlist("none")
    if request.method == "POST":
        try:
            count = _confirm(request, facility, ticked)
        except Refused as refused:
            errors = error_messages(refused.first)
        else:
            if count:
                messages.success(request, f"Confirmed: no HAPs in {counted(count, 'formulation')}.")
            if ticked:
                return redirect(url("confirm-haps", facility))
            errors = ["Tick at least one."]
    rows = [(each, str(each.pk) in ticked) for each in unstated_haps(facility)]
    return render(request, "records/confirm_haps.html", {"rows": rows, "errors": errors})


def _confirm(request: PageRequest, facility: Facility, ids: list[str]) -> int:
    """One that someone has listed ingredients for since the page was opened is left alone."""
    reason = request.POST.get("reason", "").strip() or "Confirmed that it has no HAPs."
    with journal.locked(facility):
        found = [each.pk for each in unstated_haps(facility) if str(each.pk) in ids]
        for id in found:
            correct(FORMULATIONS, facility, request.user, id, {"haps": []}, reason)
    return len(found)
