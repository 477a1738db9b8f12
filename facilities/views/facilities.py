from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render

from facilities.access import MANAGERS, PageRequest, facility_page, require_administrator
from facilities.forms.facility import FacilityChangeForm, FacilityForm
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.editing import Edit
from facilities.recordkeeping.errors import Refused
from facilities.recordkeeping.pages import form_page, posted
from facilities.routes import url
from facilities.services.facilities import FacilitySerializer, add_facility, change_facility


@login_required
def new_facility(request: PageRequest) -> HttpResponse:
    require_administrator(request.user, "add a facility")
    form = FacilityForm(FacilitySerializer(context={"records": None}), posted(request))
    if form.is_valid():
        try:
            facility = add_facility(request.user, form.item())
            return redirect(url(settings.NEW_FACILITY_PAGE, facility))
        except Refused as refused:
            form.add_refusal(refused.first)
    return render(request, "facilities/new.html", {"form": form})


@facility_page(MANAGERS)
def edit_facility(request: PageRequest, facility: Facility) -> HttpResponse:
    reader = FacilitySerializer(context={"records": Context(facility)})
    edit = Edit(request, lambda: reader.to_representation(Facility.objects.get(pk=facility.pk)))
    form = FacilityChangeForm(reader, posted(request), stored=edit.seen)

    def save() -> str:
        change_facility(facility, request.user, edit.changes(form), form.cleaned_data["reason"])
        return url("facility-edit", facility)

    return form_page(request, [form], save, title="Facility details", version=edit.version)
