from django.db import models

import vocrules
from facilities import formatting
from facilities.models import ControlDevice, ResendableRecord
from facilities.models.fields import ExactDecimalField, unit_field, unit_label
from vocrules.units import DENSITY_UNITS, LITRES


class Recovery(ResendableRecord):
    device = models.ForeignKey(ControlDevice, models.PROTECT, related_name="+", db_index=False)
    date = models.DateField()
    quantity = ExactDecimalField("solvent recovered")
    unit = unit_field(tuple(LITRES))
    density = ExactDecimalField("solvent's density")
    density_unit = unit_field(DENSITY_UNITS, "density's unit")

    class Meta(ResendableRecord.Meta):
        indexes = [models.Index(fields=["device", "date"], name="recovery_by_device")]

    def __str__(self) -> str:
        amount = f"{self.quantity:,f} {unit_label(self.unit)}"
        return f"{amount} recovered by {self.device}, {formatting.day(self.date)}"

    def for_engine(self) -> vocrules.Recovery:
        return vocrules.Recovery(
            self.date, self.quantity, self.unit, self.density, self.density_unit, self.pk
        )
