from django.db import models

from facilities.models.record import Record


class Document(Record):
    """A file attached to a record: a data sheet, a lab or stack test report, a permit."""

    record_type = models.CharField(max_length=40)
    record_id = models.BigIntegerField()
    name = models.CharField(max_length=255)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64)
    file = models.FileField(max_length=200)

    class Meta:
        indexes = [models.Index(fields=["record_type", "record_id"], name="document_by_record")]

    def __str__(self) -> str:
        return self.name
