from decimal import Decimal

from django.db import models

import vocrules
from facilities.models.equipment import Operation
from facilities.models.facility import Facility
from facilities.models.fields import ExactDecimalField, choice_field, unit_field
from facilities.models.record import Record
from vocrules.units import LIMIT_UNITS


def standard_choices() -> dict[str, str]:
    """A callable, so that a new standard needs no migration."""
    return {id: standard.name for id, standard in vocrules.STANDARDS.items()}


class Requirement(Record):
    operation = models.ForeignKey(
        Operation, models.PROTECT, related_name="requirements", verbose_name="line"
    )
    standard = models.CharField(max_length=60, choices=standard_choices)
    effective_from = models.DateField(
        "applies from", help_text="Every day from this one on needs an entry or “Did not run”."
    )
    effective_to = models.DateField("applies through", null=True, blank=True)
    limit = ExactDecimalField(
        null=True,
        blank=True,
        help_text="As your permit or state rule prints it. Where the standard has a federal limit,"
        " leave this blank unless yours is stricter.",
    )
    limit_unit = unit_field(LIMIT_UNITS, "limit's unit", blank=True)
    diluent_volume = choice_field(
        "thinner's volume",
        {"excluded": "Excluded, as in Georgia", "included": "Included (“as applied”)"},
        blank=True,
        help_text="Blank follows the standard: excluded for Georgia, included for a permit limit.",
    )
    rounding_approval = models.CharField(
        max_length=300,
        blank=True,
        help_text="The permit condition or letter that lets results be rounded to the limit's"
        " decimal places. Blank compares them unrounded.",
    )
    exemption = choice_field(
        "small-user exemption",
        {"usage": "Claimed, shown by usage", "purchases": "Claimed, shown by purchases"},
        blank=True,
    )
    prior_year_use = ExactDecimalField(
        "use in the year before",
        null=True,
        blank=True,
        help_text="Litres of coating and thinner (3,842 L is 1,015 gal); for the tape and label"
        " rule, kg of VOC.",
    )
    purge = choice_field(
        "line purge", {"captured": "Captured", "uncollected": "Not collected"}, blank=True
    )
    edp_volume_l = ExactDecimalField("tank's design volume, in litres", null=True, blank=True)
    transfer_efficiencies = models.JSONField(default=list, blank=True)

    def __str__(self) -> str:
        return f"{self.operation}: {self.get_standard_display()}"

    def for_engine(self) -> vocrules.Requirement:
        return vocrules.Requirement(
            self.operation.code,
            self.standard,
            self.effective_from,
            self.effective_to,
            self.limit,
            self.limit_unit,
            self.diluent_volume,
            self.rounding_approval,
            self.exemption,
            self.prior_year_use,
            self.purge,
            self.edp_volume_l,
            tuple(
                vocrules.ApprovedEfficiency(
                    each["method"], Decimal(each["value"]), each["approval"]
                )
                for each in self.transfer_efficiencies
            ),
        )


class ClosedSpan(models.Model):
    """Days whose records a stored result rests on. Correcting one takes a reason.

    The close writes these, so that the records never have to ask upward.
    """

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+")
    owner = models.CharField(max_length=80)  # what was closed; it replaces its own spans
    operation = models.ForeignKey(Operation, models.PROTECT, null=True, related_name="+")
    first = models.DateField()
    last = models.DateField()

    def __str__(self) -> str:
        return f"{self.first} to {self.last}"
