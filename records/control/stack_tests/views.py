"""A stack test's own pages, and what a half-typed one comes to beside its form."""

from datetime import date
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST
from rest_framework.exceptions import ValidationError

import vocrules
from facilities.access import PageRequest, facility_page
from facilities.models import ControlDevice, Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.errors import errors_of
from facilities.recordkeeping.fields import read_day
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.pages import form_page, posted
from facilities.recordkeeping.storing import store_one
from facilities.routes import url
from facilities.services import documents
from records.control.kinds import STACK_TESTS
from records.control.models.stack_test import engine_capture, engine_run
from records.control.stack_tests.figures import earlier_capture, figures_of, served_lines
from records.control.stack_tests.form import Run, StackTestForm, as_sent, is_begun, run_errors
from vocrules.plant.stack_tests import run_fault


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


def preview_of(form: StackTestForm) -> dict[str, Any]:
    """For the template `control/stack_test_preview.html`."""
    context, device = form.records, form.device
    fields: Any = STACK_TESTS.reader(context).fields
    day = _day(form["tested_on"].data) or context.today
    stated = _stated(form, fields["capture_efficiencies"].child)
    notes, sound, numbers = [], [], []
    for number, typed in enumerate(form["runs"].data, 1):
        run, faults = _run(number, typed, fields["runs"].child)
        note: dict[str, Any] = {"faults": faults, "begun": is_begun(typed)}
        if run:
            alone = figures_of(vocrules.StackTest(day, [run], stated), [number], (), context)
            note |= {"figures": alone, "shortfalls": run.shortfalls()}
            sound.append(run)
            numbers.append(number)
        notes.append(note)
    if not sound:
        return {"runs": notes}
    test = vocrules.StackTest(day, sound, stated)
    figures = figures_of(test, numbers, served_lines(device, day) if device else (), context)
    return {
        "runs": notes,
        "figures": figures,
        "falls_short": bool(test.shortfalls()),
        "approved": bool((form["approval"].data or "").strip()),
        "without_capture": [
            (line, device and earlier_capture(device, line.code, day))
            for line in figures.without_capture
        ],
    }


def _day(typed: str | None) -> date | None:
    try:
        return read_day(typed)
    except ValidationError:
        return None


def _stated(form: StackTestForm, reader: Any) -> list[vocrules.StatedCapture]:
    control: Any = form.fields["capture_efficiencies"]
    found = {}
    for row in form["capture_efficiencies"].data:
        try:
            (sent,) = control.to_python([row])
            capture = engine_capture(reader.to_representation(reader.run_validation(sent)))
        except (ValidationError, forms.ValidationError):
            continue  # still being typed; saving names what is wrong
        found[capture.operation] = capture
    return list(found.values())


def _run(number: int, typed: Run, reader: Any) -> tuple[vocrules.Run | None, list[str]]:
    """The run, or what is wrong with it. One that is only unfinished has neither."""
    sent = as_sent(typed)
    try:
        run = engine_run(reader.to_representation(reader.run_validation(sent)))
    except ValidationError as error:
        faults = run_errors(number, typed, errors_of(error))
        return None, [each for each in faults if not each.endswith("is required.")]
    if not {"inlet", "outlet"} <= {each.kind for each in run.streams}:
        return None, []
    fault = run_fault(run)
    return (None, [f"Run {number} {fault}"]) if fault else (run, [])
