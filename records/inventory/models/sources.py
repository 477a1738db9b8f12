"""Records that stand for several usage entries, and the recipes behind mixes."""

from django.db import models

from facilities import formatting
from facilities.models import CodedRecord, Operation, ResendableRecord
from facilities.models.fields import ExactDecimalField, choice_field, unit_field, unit_label
from records.models import Material
from vocrules.catalogue import METHODS
from vocrules.units import QUANTITY_UNITS

MIX_BASES = {"volume": "By volume", "weight": "By weight"}


class UsageSource(ResendableRecord):
    date = models.DateField()
    through = models.DateField(
        null=True, blank=True, help_text="For a total over several days of one month: the last day."
    )
    quantity = ExactDecimalField("amount")
    unit = unit_field(QUANTITY_UNITS)
    note = models.CharField(max_length=500, blank=True)

    class Meta(ResendableRecord.Meta):
        abstract = True
        indexes = [models.Index(fields=["facility", "date", "id"], name="%(class)s_by_date")]

    def worded(self, what: str) -> str:
        when = formatting.span(self.date, self.through)
        return f"{self.quantity:,f} {unit_label(self.unit)} of {what}, {when}"


class Mix(CodedRecord):
    basis = choice_field("parts are", MIX_BASES)
    components = models.JSONField()

    class Meta(CodedRecord.Meta):
        verbose_name_plural = "mixes"

    @property
    def ratio(self) -> str:
        return ":".join(each["parts"] for each in self.components)


class MixUsage(UsageSource):
    operation = models.ForeignKey(Operation, models.PROTECT, related_name="+", verbose_name="line")
    mix = models.ForeignKey(Mix, models.PROTECT, related_name="+")
    method = choice_field(
        "application method", METHODS, blank=True, help_text="Blank takes the line's usual method."
    )
    controlled = models.BooleanField(
        "controlled, if a device serves the line", default=True, help_text="False for a bypass."
    )
    batches = models.JSONField(default=list, blank=True)
    # The recipe as it was, with each material's amount: changing the mix leaves these alone.
    basis = choice_field("parts were", MIX_BASES)
    components = models.JSONField()

    def __str__(self) -> str:
        return self.worded(f"{self.mix} on {self.operation}")


class Allocation(UsageSource):
    material = models.ForeignKey(Material, models.PROTECT, related_name="+")
    batch = models.CharField(max_length=100, blank=True)
    shares = models.JSONField()
    approval = models.CharField(
        max_length=300,
        blank=True,
        help_text="The permit condition or letter that approves fixed shares, in place of area"
        " and dry weight.",
    )
    # No usage entry holds this part, but it left the store all the same.
    quantity_outside = ExactDecimalField("used outside the rule")

    def __str__(self) -> str:
        return self.worded(f"{self.material} shared between lines")
