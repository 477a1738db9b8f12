from django.conf import settings
from django.db import models

from facilities.models.equipment import Operation
from facilities.models.facility import Facility
from facilities.sealing import Sealed


class JournalEntry(Sealed):
    """One change: the audit trail, and the close's list of periods to look at again."""

    SEALED = (
        "facility_id",
        "actor_id",
        "actor_name",
        "action",
        "record_type",
        "record_id",
        "label",
        "before",
        "after",
        "reason",
        "operation_id",
        "affects_from",
        "affects_through",
    )

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+", db_index=False)
    actor = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", db_index=False
    )
    actor_name = models.TextField()
    action = models.CharField(max_length=40)
    record_type = models.CharField(max_length=40)
    record_id = models.BigIntegerField(null=True)
    label = models.TextField()
    before = models.TextField(blank=True)  # JSON as text: jsonb would rewrite what was hashed
    after = models.TextField(blank=True)
    reason = models.TextField(blank=True)
    # What it can affect: one operation or all, from a day (None: no result) through a day or on.
    operation = models.ForeignKey(
        Operation, models.PROTECT, null=True, related_name="+", db_index=False
    )
    affects_from = models.DateField(null=True)
    affects_through = models.DateField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["facility", "sequence"], name="journal_sequence")
        ]
        indexes = [models.Index(fields=["record_type", "record_id"], name="journal_by_record")]

    def __str__(self) -> str:
        return f"{self.actor_name} {self.action} {self.label}"
