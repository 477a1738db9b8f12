from datetime import datetime

from django.db import models

from facilities.models import ControlDevice, Facility, Record
from facilities.models.fields import ExactDecimalField, unit_field
from vocrules.units import TEMPERATURE_UNITS


class TemperatureReading(Record):
    # The database does not check these row by row: neither a facility nor a device can be deleted.
    facility = models.ForeignKey(
        Facility, models.PROTECT, related_name="+", db_index=False, db_constraint=False
    )
    device = models.ForeignKey(
        ControlDevice, models.PROTECT, related_name="+", db_index=False, db_constraint=False
    )
    at = models.DateTimeField("time")
    temperature = ExactDecimalField(help_text="The firebox's, or the catalyst inlet's.")
    temperature_after = ExactDecimalField(
        "temperature after the catalyst",
        null=True,
        blank=True,
        help_text="Catalytic oxidizers only.",
    )
    unit = unit_field(TEMPERATURE_UNITS)
    operating = models.BooleanField(
        "coating", default=True, blank=True, help_text="Whether a line was coating."
    )
    sent_digest = models.CharField(max_length=16, blank=True)

    # While it is being stored: the other instant that a time sent with no offset could mean.
    second_pass: datetime | None = None
    # And that time itself, as the logger's clock showed it.
    clock_time: datetime | None = None

    class Meta:
        indexes = [
            models.Index(fields=["device", "at"], name="reading_by_device"),
            models.Index(fields=["facility", "at"], name="reading_by_facility"),
        ]

    def __str__(self) -> str:
        return f"{self.temperature:f} °{self.unit} at {self.device}"
