"""Caps' results, one hash chain for each facility."""

import json
from datetime import date
from decimal import Decimal
from functools import cached_property

from django.db import models
from django.db.models import Exists, OuterRef

from compliance.models import STATUSES, StoredResult
from compliance.totals.models.records import Cap
from facilities.models import Facility
from vocrules import Step, codec
from vocrules.limits.total_notes import Note
from vocrules.measures.caps import CapOutcome, CapSnapshot, Namer, Terms, explain_cap

CAP_STATUSES = {key: STATUSES[key] for key in ("compliant", "exceeded", "incomplete", "withdrawn")}


class CapResultQuerySet(models.QuerySet["CapResult"]):
    def current(self) -> "CapResultQuerySet":
        """Each month's latest revision, unless that withdrew it."""
        later = CapResult.objects.filter(
            cap=OuterRef("cap"),
            period_end=OuterRef("period_end"),
            revision__gt=OuterRef("revision"),
        )
        return self.filter(~Exists(later)).exclude(status="withdrawn")


class CapResult(StoredResult):
    """One revision of a cap's result for the month, or twelve, ending on `period_end`."""

    OUTCOME = ("status", "value", "limit", "unit", "substance", "findings")
    SEALED = (
        "facility_id",
        "cap_id",
        "period_start",
        "period_end",
        "revision",
        "reason",
        "changed_by",
        "causes",
        "engine_version",
        "snapshot",
        *OUTCOME,
    )

    cap = models.ForeignKey(Cap, models.PROTECT, related_name="results", db_index=False)
    status = models.CharField(max_length=20, choices=CAP_STATUSES)
    unit = models.CharField(max_length=10, blank=True)
    substance = models.CharField(max_length=20, blank=True)

    objects = CapResultQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["facility", "sequence"], name="cap_result_sequence"),
            models.UniqueConstraint(
                fields=["cap", "period_end", "revision"], name="cap_result_revision"
            ),
        ]
        indexes = [models.Index(fields=["facility", "period_end"], name="cap_result_by_date")]

    def __str__(self) -> str:
        return f"{self.cap}, {self.period_end:%B %Y}"

    @property
    def month(self) -> date:
        return self.period_end.replace(day=1)

    @cached_property
    def inputs(self) -> CapSnapshot | None:
        """None where the result was withdrawn."""
        return codec.loads(CapSnapshot, self.snapshot) if self.snapshot else None

    @cached_property
    def notes(self) -> tuple[Note, ...]:
        return tuple(Note(*each) for each in json.loads(self.findings))

    @property
    def complete(self) -> bool:
        return not any(note.blocking for note in self.notes)

    @property
    def over_while_incomplete(self) -> bool:
        return Note("over_while_incomplete") in self.notes

    def workings(self, *names: Namer) -> list[Step]:
        """`names` turn lines' and materials' codes into words."""
        outcome = CapOutcome(self.status, self.value or Decimal(0), self.substance, self.notes)
        return explain_cap(self.inputs, outcome, *names) if self.inputs else []


def outcome_columns(terms: Terms, outcome: CapOutcome) -> tuple[str | None, ...]:
    status, value, substance, notes = outcome
    return status, f"{value:f}", f"{terms.limit:f}", terms.unit, substance, codec.dumps(notes)


class CapChain(models.Model):
    """How far a facility's caps are judged, and the end of their results' hash chain."""

    facility = models.OneToOneField(Facility, models.PROTECT, related_name="+")
    length = models.PositiveIntegerField(default=0)
    head = models.CharField(max_length=64, blank=True)
    closed_through = models.DateField()  # a month's last day
    journal_seen = models.PositiveIntegerField()
    engine_version = models.PositiveSmallIntegerField()
    # Where each line's accounts began. A first record moves that, beyond the days it reaches.
    starts = models.TextField()

    def __str__(self) -> str:
        return f"Caps of {self.facility}, closed through {self.closed_through}"
