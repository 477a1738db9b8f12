import re
from functools import cached_property
from typing import Any

from django import forms

from facilities.models import ControlDevice, Operation
from facilities.recordkeeping.errors import FieldErrors, messages
from facilities.recordkeeping.forms import RecordForm
from facilities.routes import url
from records.control.degrees import degree_unit
from records.control.stack_tests.runs_control import RunsControl, is_begun, run_errors
from vocrules.plant.stack_tests import LEAST_RUNS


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
