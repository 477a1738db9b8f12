from django.db import models

from facilities.models import Facility
from records.imports.reading.kinds import KINDS

KIND_LABELS = {name: kind.label for name, kind in KINDS.items()}


class Import(models.Model):
    """A file that was handed in, how it was read, and the records it made."""

    class State(models.TextChoices):
        DRAFT = "draft", "Not imported yet"
        STORED = "stored", "Imported"
        VOIDED = "voided", "Voided"

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=40, choices=KIND_LABELS)
    state = models.CharField(max_length=40, choices=State, default=State.DRAFT)
    name = models.CharField(max_length=255)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64)
    file = models.FileField(max_length=200)
    # Who handed it in and when; once it is stored, who stored it and when.
    actor_name = models.TextField()
    at = models.DateTimeField()

    choices = models.JSONField(default=dict)  # a reading.choices.Choices
    # The columns and the answers of a reading.choices.Remembered.
    matches = models.JSONField(default=dict)
    answers = models.JSONField(default=dict)
    sheets = models.JSONField(default=list)  # the names of those that were read
    report = models.JSONField(default=dict)  # see storing.report
    added = models.PositiveIntegerField(default=0)
    record_ids = models.JSONField(default=dict)  # runs of [first, last], by collection

    def __str__(self) -> str:
        return self.name
