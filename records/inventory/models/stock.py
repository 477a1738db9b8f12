from decimal import Decimal

from django.db import models

from facilities import formatting
from facilities.models import ResendableRecord
from facilities.models.fields import ExactDecimalField, unit_field, unit_label
from records.models import Material
from vocrules.units import QUANTITY_UNITS


class StockRecord(ResendableRecord):
    """An amount of one material on one day, in a unit or in the material's containers."""

    date = models.DateField()
    quantity = ExactDecimalField("amount")
    unit = models.CharField(max_length=40)
    # Copied from the material, so that editing its containers leaves the past alone.
    container_size = ExactDecimalField("each container holds", null=True, blank=True)
    container_size_unit = unit_field(QUANTITY_UNITS, "container's unit", blank=True)
    note = models.CharField(max_length=500, blank=True)

    class Meta(ResendableRecord.Meta):
        abstract = True
        indexes = [
            models.Index(fields=["facility", "date", "id"], name="%(class)s_by_date"),
            models.Index(fields=["material", "date"], name="%(class)s_by_material"),
        ]

    @property
    def amount(self) -> tuple[Decimal, str]:
        """The quantity and its unit, with containers multiplied out."""
        if self.container_size is None:
            return self.quantity, self.unit
        return self.quantity * self.container_size, self.container_size_unit

    def worded(self, material: object) -> str:
        amount = f"{abs(self.quantity):,f} {unit_label(self.unit)}"
        return f"{amount} of {material}, {formatting.day(self.date)}"


class Purchase(StockRecord):
    material = models.ForeignKey(
        Material, models.PROTECT, null=True, related_name="+", db_index=False
    )
    material_as_sent = models.CharField("sent as", max_length=200)
    supplier = models.CharField(max_length=200, blank=True)
    batch = models.CharField(max_length=100, blank=True)
    document = models.CharField("invoice or order number", max_length=200, blank=True)

    def __str__(self) -> str:
        what = self.worded(self.material or f"“{self.material_as_sent}”")
        return f"Return of {what}" if self.quantity < 0 else what

    @property
    def matched(self) -> bool:
        return self.material_id is not None


class StockCount(StockRecord):
    """What was on hand at the end of a day. One material's rows for one day add up."""

    material = models.ForeignKey(Material, models.PROTECT, related_name="+", db_index=False)

    def __str__(self) -> str:
        return f"Count of {self.worded(self.material)}"


class WasteShipment(StockRecord):
    material = models.ForeignKey(Material, models.PROTECT, related_name="+", db_index=False)
    hauler = models.CharField(max_length=200, blank=True)
    manifest = models.CharField("manifest number", max_length=100, blank=True)

    def __str__(self) -> str:
        return f"Waste of {self.worded(self.material)}"
