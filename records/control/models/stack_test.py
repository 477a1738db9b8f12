from decimal import Decimal
from typing import Any

from django.db import models

import vocrules
from facilities import formatting
from facilities.models import ControlDevice, Record
from facilities.models.fields import ExactDecimalField, choice_field, unit_field
from vocrules.units import TEMPERATURE_UNITS


class StackTest(Record):
    device = models.ForeignKey(ControlDevice, models.PROTECT, related_name="stack_tests")
    tested_on = models.DateField()
    purpose = choice_field(
        "purpose",
        {
            "initial": "Initial test",
            "ordered": "Retest ordered by the agency",
            "conditions_changed": "Retest after conditions changed",
            "periodic": "Periodic retest",
        },
        blank=True,
    )
    valid_until = models.DateField(
        null=True, blank=True, help_text="The last day before operating conditions changed."
    )
    approval = models.CharField(
        max_length=300,
        blank=True,
        help_text="The agency's approval of fewer, shorter or smaller runs than the rule asks.",
    )
    representative_stacks = models.CharField(
        max_length=500,
        blank=True,
        help_text="If some stacks stood in for others: which, and the agency's approval.",
    )
    temperature = ExactDecimalField(help_text="The firebox's, or the catalyst inlet's.")
    temperature_after = ExactDecimalField("temperature after the catalyst", null=True, blank=True)
    temperature_unit = unit_field(TEMPERATURE_UNITS, "temperature's unit")
    capture_efficiencies = models.JSONField(default=list, blank=True)
    runs = models.JSONField()

    def __str__(self) -> str:
        return f"Stack test of {self.device}, {formatting.day(self.tested_on)}"

    def for_engine(self) -> vocrules.StackTest:
        stated = [engine_capture(each) for each in self.capture_efficiencies]
        runs = [engine_run(each) for each in self.runs]
        return vocrules.StackTest(
            self.tested_on, runs, stated, self.valid_until, self.approval, self.pk
        )


def check_testable(device: ControlDevice) -> None:
    if device.kind == "recovery":
        raise vocrules.InvalidInput(
            "device", "A recovery device is shown by its readings, not a test."
        )


def engine_capture(row: dict[str, Any]) -> vocrules.StatedCapture:
    return vocrules.StatedCapture(row["operation"], Decimal(row["value"]), row["method"])


def engine_run(run: dict[str, Any]) -> vocrules.Run:
    streams = [
        vocrules.Stream(
            each["kind"],
            Decimal(each["ppmv_carbon"]),
            Decimal(each["flow"]),
            each["flow_unit"],
            each["operation"] or "",
        )
        for each in run["streams"]
    ]
    return vocrules.Run(Decimal(run["minutes"]), Decimal(run["sample_dscm"]), streams)
