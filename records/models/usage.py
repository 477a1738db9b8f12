from django.db import models

import vocrules
from facilities import formatting
from facilities.models import Operation, Record, ResendableRecord
from facilities.models.fields import ExactDecimalField, choice_field, unit_field, unit_label
from records.models.material import Material
from vocrules.catalogue import METHODS
from vocrules.units import QUANTITY_UNITS


class Usage(ResendableRecord):
    operation = models.ForeignKey(
        Operation, models.PROTECT, related_name="+", verbose_name="line", db_index=False
    )
    date = models.DateField()
    through = models.DateField(
        null=True, blank=True, help_text="For a total over several days of one month: the last day."
    )
    material = models.ForeignKey(Material, models.PROTECT, related_name="+", db_index=False)
    quantity = ExactDecimalField("amount")
    unit = unit_field(QUANTITY_UNITS)
    method = choice_field(
        "application method", METHODS, blank=True, help_text="Blank takes the line's usual method."
    )
    controlled = models.BooleanField(
        "controlled, if a device serves the line",
        default=True,
        help_text="False for a bypass. Cleanup solvent is uncontrolled unless this says otherwise.",
    )
    batch = models.CharField(max_length=100, blank=True)
    added_to = models.ForeignKey(
        Material,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        help_text="For a thinner: the coating it went into. A limit on each coating may need it.",
    )
    note = models.CharField(max_length=500, blank=True)
    # "allocations:12" where another record made this one, and alone may change it.
    origin = models.CharField("made by", max_length=60, blank=True)

    class Meta(ResendableRecord.Meta):
        indexes = [
            models.Index(fields=["operation", "date"], name="usage_by_operation"),
            models.Index(fields=["material", "date"], name="usage_by_material"),
            models.Index(fields=["facility", "date", "id"], name="usage_by_date"),
            models.Index(fields=["facility", "id"], name="usage_by_id"),
            models.Index(
                fields=["origin"], condition=models.Q(origin__gt=""), name="usage_by_origin"
            ),
        ]

    def __str__(self) -> str:
        amount = (
            f"{formatting.as_entered(self.quantity)} {unit_label(self.unit)} of {self.material}"
        )
        return f"{amount} on {self.operation}, {formatting.span(self.date, self.through)}"

    @property
    def origin_slug(self) -> str:
        return self.origin.partition(":")[0]

    @property
    def origin_id(self) -> str:
        return self.origin.partition(":")[2]

    def for_engine(self) -> vocrules.Entry:
        return vocrules.Entry(
            self.date,
            self.material.code,
            self.quantity,
            self.unit,
            self.method,
            self.controlled,
            self.batch,
            self.through,
            self.pk,
            self.added_to.code if self.added_to else "",
        )


class IdleDay(Record):
    operation = models.ForeignKey(Operation, models.PROTECT, related_name="+", verbose_name="line")
    date = models.DateField()
    through = models.DateField(null=True, blank=True, help_text="For several days: the last one.")
    note = models.CharField(max_length=500, blank=True)

    def __str__(self) -> str:
        return f"{self.operation} idle, {formatting.span(self.date, self.through)}"


class OperatingHours(Record):
    operation = models.ForeignKey(Operation, models.PROTECT, related_name="+", verbose_name="line")
    date = models.DateField()
    hours = ExactDecimalField("hours run", help_text="As a decimal: 7.5 for seven and a half.")
    note = models.CharField(max_length=500, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["operation", "date"],
                condition=models.Q(voided=False),
                name="hours_once_a_day",
            )
        ]

    def __str__(self) -> str:
        hours = formatting.as_entered(self.hours)
        return f"{hours} h on {self.operation}, {formatting.day(self.date)}"


class Reclaim(ResendableRecord):
    """Material that was logged as used, then collected and sent for recovery or disposal."""

    operation = models.ForeignKey(Operation, models.PROTECT, related_name="+", verbose_name="line")
    date = models.DateField()
    material = models.ForeignKey(Material, models.PROTECT, related_name="+")
    quantity = ExactDecimalField("amount")
    unit = unit_field(QUANTITY_UNITS)
    manifest = models.CharField("manifest number", max_length=200, blank=True)
    note = models.CharField(max_length=500, blank=True)

    def __str__(self) -> str:
        amount = f"{formatting.as_entered(self.quantity)} {unit_label(self.unit)}"
        where = f"{self.operation}, {formatting.day(self.date)}"
        return f"{amount} of {self.material} reclaimed from {where}"
