from django.db import models

from facilities.models import ResendableRecord
from facilities.models.fields import ExactDecimalField, unit_field
from records.models import Material
from vocrules.units import QUANTITY_UNITS


class Purchase(ResendableRecord):
    date = models.DateField()
    material = models.ForeignKey(Material, models.PROTECT, null=True, related_name="+")
    quantity = ExactDecimalField("amount")
    unit = unit_field(QUANTITY_UNITS)
    supplier = models.CharField(max_length=200, blank=True)
    batch = models.CharField(max_length=100, blank=True)
