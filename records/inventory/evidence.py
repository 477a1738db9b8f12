"""Purchases as the rule engine takes them, for a small-user exemption."""

import vocrules
from facilities.models import Facility
from records.inventory.models import Purchase


def purchases_between(facility: Facility, period: vocrules.Period) -> list[vocrules.Purchase]:
    found = Purchase.objects.filter(facility=facility, voided=False, date__range=period)
    columns = found.values_list("date", "material__code", "quantity", "unit", "batch")
    return [vocrules.Purchase(*row) for row in columns]
