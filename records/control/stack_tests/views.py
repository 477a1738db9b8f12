from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST

from facilities.access import PageRequest, facility_page
from facilities.models import ControlDevice, Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.pages import form_page, posted
from facilities.recordkeeping.storing import store_one
from facilities.routes import url
from facilities.services import documents
from records.control.kinds import STACK_TESTS
from records.control.stack_tests.form import StackTestForm
from records.control.stack_tests.preview import preview_of


def new_test(request: PageRequest, facility: Facility) -> HttpResponse:
    context = Context(facility)
    oxidizers = [each for each in context.live(ControlDevice) if each.kind != "recovery"]
    suggested = {"device": oxidizers[0].code} if len(oxidizers) == 1 else {}
    suggested |= {name: request.GET[name] for name in ("device", "purpose") if name in request.GET}
    form = StackTestForm(STACK_TESTS.reader(context), posted(request), suggested=suggested)
    if form.device is None or form.device not in oxidizers:
        return render(request, "control/choose_oxidizer.html", {"oxidizers": oxidizers})
    if not form.device.stack_tests.filter(voided=False).exists():
        form.initial.setdefault("purpose", "initial")
    form.fields["file"] = forms.FileField(label="The test report", required=False)
    if request.FILES:
        form.fields["file"].help_text = "Choose the file again: a browser does not keep it."

    def save() -> str:
        test = store_one(STACK_TESTS, facility, request.user, form.item())
        if report := request.FILES.get("file"):
            documents.attach(STACK_TESTS, facility, request.user, test.pk, report)
        return url("stack-tests-detail", facility, test.pk)

    return form_page(
        request,
        [form],
        save,
        "control/new_stack_test.html",
        title=f"New stack test of {form.device}",
        cancel_url=url("control-devices-detail", facility, form.device.pk),
    )


@facility_page(STACK_TESTS.writers)
@require_POST
def preview(request: PageRequest, facility: Facility) -> HttpResponse:
    form = StackTestForm(STACK_TESTS.reader(Context(facility)), request.POST)
    return render(request, "control/stack_test_preview.html", preview_of(form))


class ConditionsChangedForm(RecordForm):
    reason = forms.CharField(label="What changed", help_text="Inspectors will read it.")

    def prepare(self) -> None:
        last_day: Any = self.fields["valid_until"]
        last_day.label, last_day.required = "Last day under the tested conditions", True
        last_day.help_text = "Later use earns no credit until the device is tested again."
        self.fields = {"valid_until": last_day, "reason": self.fields["reason"]}

    def clean_valid_until(self) -> Any:
        if not self.cleaned_data["valid_until"]:
            raise forms.ValidationError("This field is required.")
        return self.cleaned_data["valid_until"]


@facility_page(STACK_TESTS.correctors)
def conditions_changed(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    test = get_object_or_404(STACK_TESTS.records(facility), pk=id)
    form = ConditionsChangedForm(STACK_TESTS.reader(Context(facility)), posted(request))
    device_url = url("control-devices-detail", facility, test.device_id)

    def save() -> str:
        correct(STACK_TESTS, facility, request.user, id, form.item(), form.cleaned_data["reason"])
        return device_url

    title = f"Conditions changed since: {test}"
    return form_page(request, [form], save, title=title, cancel_url=device_url)
