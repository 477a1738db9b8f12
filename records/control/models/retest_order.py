from django.db import models

from facilities import formatting
from facilities.models import ControlDevice, Record


class RetestOrder(Record):
    device = models.ForeignKey(ControlDevice, models.PROTECT, related_name="+")
    ordered_on = models.DateField()
    due_on = models.DateField("test due by")
    reference = models.CharField(
        max_length=300, blank=True, help_text="The agency's letter or the permit condition."
    )

    def __str__(self) -> str:
        return f"Retest of {self.device}, due {formatting.day(self.due_on)}"
