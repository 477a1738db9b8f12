from django.db import models

from facilities import formatting
from facilities.models import CodedRecord, ControlDevice, FromRule, Operation, Record
from facilities.models.fields import ExactDecimalField, FractionField, choice_field, unit_field
from vocrules.plant import operating_limits
from vocrules.units import TEMPERATURE_UNITS

AVERAGING = {"3_hour_block": "The mean of each 3-hour block", "each_reading": "Each reading"}


class OperatingLimit(CodedRecord, FromRule):
    device = models.ForeignKey(ControlDevice, models.PROTECT, related_name="+")
    effective_from = models.DateField("applies from")
    effective_to = models.DateField("applies through", null=True, blank=True)
    permit_condition = models.CharField(max_length=200, blank=True)
    minimum = ExactDecimalField(
        "minimum temperature",
        null=True,
        blank=True,
        help_text="Where the permit states one, for the firebox or the catalyst's inlet.",
    )
    margin = ExactDecimalField(
        "or degrees allowed under the stack test's",
        null=True,
        blank=True,
        help_text="Type 0 if the minimum is the test's own temperature.",
    )
    unit = unit_field(TEMPERATURE_UNITS, blank=True)
    least_rise = FractionField(
        "minimum rise across the catalyst",
        null=True,
        blank=True,
        help_text="As a share of the rise in the stack test.",
    )
    averaging = choice_field(
        "what is judged",
        AVERAGING,
        blank=True,
        help_text="Needed with a temperature. Blocks start at midnight, 03:00, 06:00 and so on.",
    )
    no_bypass = models.BooleanField(
        "no coating or thinner may bypass the device", default=False, blank=True
    )
    least_destruction = FractionField("minimum destruction efficiency", null=True, blank=True)
    least_capture = FractionField("minimum capture efficiency", null=True, blank=True)
    retest_years = models.PositiveSmallIntegerField(
        "years between stack tests", null=True, blank=True
    )

    def for_engine(self) -> operating_limits.OperatingLimit:
        fields = operating_limits.OperatingLimit._fields
        return operating_limits.OperatingLimit(*(getattr(self, name) for name in fields))

    @property
    def terms(self) -> list[str]:
        """What it asks, in words."""
        judged = "at each reading" if self.averaging == "each_reading" else "in each 3-hour block"
        terms = []
        if self.minimum is not None:
            terms.append(f"At least {formatting.as_entered(self.minimum)} °{self.unit} {judged}")
        if self.margin is not None:
            under = f"No more than {formatting.as_entered(self.margin)} °{self.unit} under"
            terms.append(f"{under if self.margin else 'At least'} the test's temperature {judged}")
        shares = {
            f"of the test's rise {judged}": self.least_rise,
            "destruction": self.least_destruction,
            "capture": self.least_capture,
        }
        for what, share in shares.items():
            if share is not None:
                terms.append(f"At least {formatting.percent(share, 12)} {what}")
        if self.no_bypass:
            terms.append("No bypass")
        if years := self.retest_years:
            terms.append(f"A stack test every {f'{years} years' if years > 1 else 'year'}")
        return terms


class DeviationShare(Record):
    operation = models.ForeignKey(Operation, models.PROTECT, related_name="+", verbose_name="line")
    date = models.DateField()
    share = FractionField(
        "share within the deviation",
        help_text="Only this share loses its credit. On a day with no deviation it does nothing.",
    )
    basis = models.CharField(
        "how this is known", max_length=500, help_text="For example, the mix room's log."
    )

    def __str__(self) -> str:
        share, day = formatting.percent(self.share, 12), formatting.day(self.date)
        return f"{share} of the use on {self.operation}, {day}, in a deviation"
