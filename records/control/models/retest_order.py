from django.db import models

from facilities import formatting
from facilities.models import ControlDevice, Facility, Record
from records.control.models.stack_test import StackTest


class RetestOrder(Record):
    device = models.ForeignKey(ControlDevice, models.PROTECT, related_name="+")
    ordered_on = models.DateField()
    due_on = models.DateField("test due by")
    reference = models.CharField(
        max_length=300, blank=True, help_text="The agency's letter or the permit condition."
    )

    def __str__(self) -> str:
        return f"Retest of {self.device}, due {formatting.day(self.due_on)}"


def answering_test(order: RetestOrder) -> StackTest | None:
    """The first test that counts, made on or after the day of the order."""
    later = StackTest.objects.filter(
        device=order.device_id, tested_on__gte=order.ordered_on, voided=False
    )
    return next((each for each in later.order_by("tested_on") if each.for_engine().counts), None)


def open_orders(facility: Facility) -> list[RetestOrder]:
    orders = RetestOrder.objects.filter(facility=facility, voided=False).select_related("device")
    return [order for order in orders if not answering_test(order)]
