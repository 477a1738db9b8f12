from typing import Any, ClassVar

from django.db import models

from facilities.models.facility import Facility
from facilities.models.fields import code_field


class Record(models.Model):
    """Something a plant wrote down. It is corrected or voided, never deleted."""

    refuses = ("DELETE",)
    objects: ClassVar[models.Manager[Any]]

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+")
    voided = models.BooleanField(default=False)

    class Meta:
        abstract = True


class CodedRecord(Record):
    """A record that others refer to by its code."""

    code = code_field()
    name = models.CharField(max_length=200)

    class Meta:
        abstract = True
        constraints = [
            models.UniqueConstraint(
                fields=["facility", "code"], name="%(app_label)s_%(class)s_code"
            )
        ]

    def __str__(self) -> str:
        return self.name


class FromRule(models.Model):
    """A record that a federal rule may ask for. It then follows the rule, and cannot be edited."""

    origin = models.CharField("made by", max_length=120, blank=True)

    class Meta:
        abstract = True

    @property
    def is_from_rule(self) -> bool:
        return bool(self.origin)


class ResendableRecord(Record):
    """A record that its sender may send again."""

    external_id = models.CharField(
        "external id",
        max_length=200,
        blank=True,
        help_text="The sender's own id for this record, which makes resending safe.",
    )
    sent_digest = models.CharField(max_length=32, blank=True)

    class Meta:
        abstract = True
        constraints = [
            models.UniqueConstraint(
                fields=["facility", "external_id"],
                condition=models.Q(external_id__gt=""),
                name="%(app_label)s_%(class)s_external_id",
            )
        ]
