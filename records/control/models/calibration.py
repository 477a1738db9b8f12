from decimal import Decimal

from django.db import models

from facilities import formatting
from facilities.models import ControlDevice, Facility, Record
from facilities.models.fields import ExactDecimalField, unit_field
from vocrules.plant import temperatures
from vocrules.units import TEMPERATURE_UNITS


class Calibration(Record):
    device = models.ForeignKey(ControlDevice, models.PROTECT, related_name="+")
    sensor = models.CharField(
        max_length=100, help_text="Its place or tag, as “Firebox”. Use the same name each time."
    )
    calibrated_on = models.DateField()
    temperature = ExactDecimalField("true temperature", help_text="By the reference instrument.")
    indicated = ExactDecimalField("sensor's reading", help_text="In the same unit.")
    unit = unit_field(TEMPERATURE_UNITS)
    next_due_on = models.DateField(
        "next due", blank=True, help_text="As the maker or the permit says. Left blank: in a year."
    )
    performed_by = models.CharField(max_length=200, blank=True)
    note = models.CharField(max_length=500, blank=True)

    def __str__(self) -> str:
        day = formatting.day(self.calibrated_on)
        return f"Calibration of {self.sensor} on {self.device}, {day}"

    @property
    def error(self) -> Decimal:
        return self.indicated - self.temperature

    @property
    def allowed_error(self) -> Decimal:
        return temperatures.allowed_error(self.temperature, self.unit)

    @property
    def accurate(self) -> bool:
        return temperatures.is_accurate(self.temperature, self.indicated, self.unit)


def latest_calibrations(facility: Facility) -> list[Calibration]:
    """One for each sensor."""
    found = Calibration.objects.filter(facility=facility, voided=False).select_related("device")
    ordered = found.order_by("calibrated_on", "id")
    return list({(each.device_id, each.sensor.casefold()): each for each in ordered}.values())
