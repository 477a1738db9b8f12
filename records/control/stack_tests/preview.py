"""What a half-typed test comes to, for showing beside the form."""

from datetime import date
from typing import Any

from django import forms
from rest_framework.exceptions import ValidationError

import vocrules
from facilities.recordkeeping.errors import errors_of
from facilities.recordkeeping.fields import read_day
from records.control.kinds import STACK_TESTS
from records.control.models.stack_test import engine_capture, engine_run
from records.control.stack_tests.figures import earlier_capture, figures_of, served_lines
from records.control.stack_tests.form import StackTestForm
from records.control.stack_tests.runs_control import Run, as_sent, is_begun, run_errors
from vocrules.plant.stack_tests import run_fault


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
