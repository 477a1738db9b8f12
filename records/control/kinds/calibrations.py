from typing import Any

from rest_framework import serializers

from facilities.access import STAFF
from facilities.formatting import degree_unit
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Number
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer
from records.control.forms import offer_devices
from records.control.models import Calibration
from vocrules import InvalidInput
from vocrules.periods import years_on
from vocrules.plant.temperatures import check_temperature


class CalibrationSerializer(RecordSerializer):
    allowed_error = Number(
        read_only=True,
        help_text="The greater of 0.75% of the true temperature in °C and 2.5 °C, in `unit`.",
        style={"shown": False},
    )
    accurate = serializers.BooleanField(read_only=True, label="Accurate enough")

    class Meta:
        model = Calibration
        fields = [
            "device",
            "sensor",
            "calibrated_on",
            "temperature",
            "indicated",
            "unit",
            "allowed_error",
            "accurate",
            "next_due_on",
            "performed_by",
            "note",
        ]
        extra_kwargs = {
            "calibrated_on": {"past": True},
            "indicated": {"style": {"shown_unit": "unit"}},
        }


class CalibrationForm(RecordForm):
    def defaults(self) -> dict[str, Any]:
        return {"calibrated_on": self.records.today, "unit": degree_unit(self.records.facility)}

    def prepare(self) -> None:
        offer_devices(self, "thermal", "catalytic")


class Calibrations(RecordKind[Calibration]):
    slug, noun, title = "calibrations", "calibration", "Calibrations"
    about = "Each temperature sensor's checks against a reference, and when the next is due."
    model, serializer, form = Calibration, CalibrationSerializer, CalibrationForm
    writers = correctors = STAFF
    columns = ("calibrated_on", "device", "sensor", "temperature", "accurate", "next_due_on")
    ordering = ("-calibrated_on", "-id")
    date_field = "calibrated_on"
    filters = ("device",)
    attachments = "Certificates"
    detail_template = "control/calibration.html"

    def build(self, values: dict[str, Any], context: Context) -> Calibration:
        return _with_due_date(super().build(values, context))

    def apply(self, record: Calibration, values: dict[str, Any], context: Context) -> None:
        super().apply(record, values, context)
        _with_due_date(record)

    def check(self, record: Calibration, context: Context) -> None:
        if record.device.kind == "recovery":
            raise InvalidInput("device", f"{record.device} has no temperature sensor to calibrate.")
        check_temperature("temperature", record.temperature, record.unit)
        check_temperature("indicated", record.indicated, record.unit)
        if record.next_due_on <= record.calibrated_on:
            raise InvalidInput("next_due_on", "This must be after the day of the calibration.")


def _with_due_date(record: Calibration) -> Calibration:
    record.next_due_on = record.next_due_on or years_on(record.calibrated_on, 1)
    return record


CALIBRATIONS = register(Calibrations())
