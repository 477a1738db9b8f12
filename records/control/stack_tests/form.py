"""The form of a stack test, and its control for the runs and their streams."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from django import forms

from facilities.formatting import degree_unit
from facilities.models import ControlDevice, Operation
from facilities.recordkeeping.errors import GENERAL, FieldErrors, messages
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.widgets import Control, RowsWidget, row_numbers
from facilities.routes import url
from vocrules.plant.stack_tests import LEAST_RUNS

MOST_RUNS = 20
Run = dict[str, Any]


def _has_figures(stream: Mapping[str, Any]) -> bool:
    return any(str(stream.get(name) or "").strip() for name in ("ppmv_carbon", "flow"))


def is_begun(run: Run) -> bool:
    typed = (run["minutes"] + run["sample_dscm"]).strip()
    return bool(typed) or any(map(_has_figures, run["streams"]))


class RunsWidget(forms.Widget):
    template_name = "control/runs.html"
    use_fieldset = True

    def __init__(self, cells: Mapping[str, Any]) -> None:
        super().__init__()
        self.cells = {name: cells[name] for name in ("minutes", "sample_dscm")}
        self.streams: RowsWidget = cells["streams"].widget

    def value_from_datadict(self, data: Any, files: Any, name: str) -> list[Run]:
        """Rows left blank too, so that a refused form comes back as it was."""
        return [
            {cell: data.get(f"{name}-{number}-{cell}", "") for cell in self.cells}
            | {"streams": self.streams.value_from_datadict(data, files, f"{name}-{number}-streams")}
            for number in row_numbers(data, name)
        ]

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        def shown(prefix: str, run: Run) -> dict[str, Any]:
            rows = self.streams.get_context(f"{prefix}-streams", run.get("streams"), {})["rows"]
            rows = [row["cells"] for row in rows]
            cells = [
                (control, control.widget.render(f"{prefix}-{cell}", run.get(cell)))
                for cell, control in self.cells.items()
            ]
            return {"cells": cells, "streams": rows[:-1] or rows}

        runs = [shown(f"{name}-{number}", run) for number, run in enumerate(value or [{}])]
        return {"runs": runs, "most": MOST_RUNS}


class RunsControl(Control):
    def __init__(self, cells: Mapping[str, Any], **options: Any) -> None:
        super().__init__(widget=RunsWidget(cells), **options)

    def to_python(self, value: Any) -> list[Run]:
        return [as_sent(run) for run in value if is_begun(run)]


def as_sent(run: Run) -> Run:
    streams = [{name: (text or "").strip() for name, text in s.items()} for s in run["streams"]]
    return {**run, "streams": list(filter(_has_figures, streams))}


_LABELS = {
    "minutes": "minutes",
    "sample_dscm": "sample volume",
    "kind": "kind of stream",
    "operation": "line",
    "ppmv_carbon": "concentration",
    "flow": "flow",
    "flow_unit": "flow's unit",
}


def run_errors(number: int, run: Run, errors: Mapping[str, Any]) -> list[str]:
    """A run's errors, with its streams numbered as the page shows them, blank ones and all."""
    places = [place for place, each in enumerate(run["streams"], 1) if _has_figures(each)]
    found = []

    def add(where: str, by_field: Mapping[str, Any]) -> None:
        for name, texts in by_field.items():
            if name == "streams":
                rows = texts.items() if isinstance(texts, dict) else enumerate(texts)
                for row, inner in rows:
                    if isinstance(row, int) and isinstance(inner, dict):
                        add(f"{where}, stream {places[row]}", inner)
                    else:
                        found.extend(messages(inner, where))
            else:
                label = "" if name == GENERAL else f", {_LABELS[name]}"
                found.extend(messages(texts, where + label))

    add(f"Run {number}", errors)
    return found


class StackTestForm(RecordForm):
    template_name = "control/stack_test_fields.html"
    folded = {"Representative stacks, changed conditions": ("representative_stacks", "valid_until")}

    @cached_property
    def device(self) -> ControlDevice | None:
        """The page is laid out for one device, which is chosen before it opens."""
        code = self.data.get("device") or self.initial.get("device") or ""
        return self.records.find(ControlDevice, code)

    @property
    def preview_url(self) -> str:
        return url("stack-tests-preview", self.records.facility)

    def defaults(self) -> dict[str, Any]:
        return {"temperature_unit": degree_unit(self.records.facility)}

    def prepare(self) -> None:
        fields: Any = self.fields
        fields["runs"] = RunsControl(fields["runs"].cells, label="Runs")
        fields["device"].widget = forms.HiddenInput()
        fields["capture_efficiencies"].label = "Capture efficiency found another way"
        fields["capture_efficiencies"].help_text = (
            "Replaces the measured F: Method 204, Georgia Appendix G, a permanent total enclosure"
            " (100%), or an earlier test."
        )
        fields[
            "temperature"
        ].help_text = "The average during the test. Excursions are judged by it."
        if self.device and self.device.kind == "catalytic":
            fields["temperature"].label = "Temperature before the catalyst"
            fields["temperature_after"].marked_required = True
        else:
            fields["temperature"].label = "Firebox temperature"
            del fields["temperature_after"]
        self.order_fields(["tested_on", "purpose", "temperature", "temperature_after", "runs"])
        if not self.stored:
            self.initial["runs"] = [{"streams": self._usual_streams()}] * LEAST_RUNS

    def _usual_streams(self) -> list[dict[str, str]]:
        served = self.device.operations if self.device else []
        lines = [each.code for each in self.records.live(Operation) if each.code in served]
        unit = "dscfm" if self.records.facility.units == "us" else "dscm/h"
        streams = [
            *(("inlet", line) for line in lines or [""]),
            ("outlet", ""),
            *(("uncaptured", line) for line in lines),
        ]
        return [{"kind": kind, "operation": line, "flow_unit": unit} for kind, line in streams]

    def add_refusal(self, errors: FieldErrors) -> None:
        if found := errors.get("runs"):
            errors = {**errors, "runs": self._run_errors(found)}
        if "device" in errors:  # it has no place on the page to be marked
            errors = {"" if name == "device" else name: each for name, each in errors.items()}
        super().add_refusal(errors)

    def _run_errors(self, found: Any) -> list[str]:
        """Numbered as on the page, which also shows the runs left blank."""
        begun = [each for each in enumerate(self["runs"].data, 1) if is_begun(each[1])]
        worded = []
        for at, fault in found.items() if isinstance(found, dict) else enumerate(found):
            if isinstance(fault, dict):
                worded += run_errors(*begun[at], fault)
            else:
                worded += [
                    re.sub(r"^Run (\d+)", lambda run: f"Run {begun[int(run[1]) - 1][0]}", text)
                    for text in messages(fault)
                ]
        return worded
