from django.http import HttpResponse

from facilities.access import PageRequest
from facilities.models import Facility
from facilities.recordkeeping.pages import form_for, form_page
from facilities.recordkeeping.storing import store_one
from facilities.routes import url
from facilities.services.documents import attach
from records.kinds import FORMULATIONS, MATERIALS


def new_material(request: PageRequest, facility: Facility) -> HttpResponse:
    """A material and its first data sheet on one page: neither is of use alone."""
    material_form = form_for(MATERIALS, request, suggested=request.GET.dict())
    sheet_form = form_for(FORMULATIONS, request, prefix="sheet")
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
