"""Ended months, added up once. These rows are derived: any that is missing is worked out again."""

from functools import cached_property

from django.db import models

from facilities.models import Facility
from vocrules import codec
from vocrules.measures.emissions import Emissions, Use

ByLine = dict[str, Emissions]
UsesByLine = dict[str, tuple[Use, ...]]


class MonthTally(models.Model):
    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+", db_index=False)
    month = models.DateField()
    emissions = models.TextField()
    uses = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["facility", "month"], name="one_tally")]

    def __str__(self) -> str:
        return f"{self.facility}, {self.month:%B %Y}"

    @cached_property
    def lines(self) -> ByLine:
        return codec.loads(ByLine, self.emissions)

    @cached_property
    def materials(self) -> UsesByLine:
        return codec.loads(UsesByLine, self.uses)


class TallyState(models.Model):
    facility = models.OneToOneField(Facility, models.PROTECT, related_name="+")
    journal_seen = models.PositiveIntegerField()  # the tallies reflect the journal to this number
    engine_version = models.PositiveSmallIntegerField()

    def __str__(self) -> str:
        return f"{self.facility}, through change {self.journal_seen}"
