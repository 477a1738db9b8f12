from django.db import models

from facilities.models import Facility
from records.models import Formulation


class DataSheet(models.Model):
    """A PDF that was handed in. It is no record, and counts for nothing, until it is confirmed."""

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+")
    name = models.CharField(max_length=255)
    sha256 = models.CharField(max_length=64)
    file = models.FileField(max_length=200)
    reading = models.JSONField(null=True)  # a reading.found.Reading, once it has been read
    problem = models.TextField(blank=True)  # why it cannot be read
    # What was made of it. That formulation has the file attached, and the copy here is gone.
    formulation = models.ForeignKey(Formulation, models.PROTECT, null=True, related_name="+")

    def __str__(self) -> str:
        return self.name

    @property
    def product(self) -> str:
        name = self.reading and self.reading["identity"].get("name")
        return name["text"] if name else ""
