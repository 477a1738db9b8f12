"""Purchases as the rule engine takes them, for a small-user exemption."""

from django.db.models import F

import vocrules
from facilities.models import Facility
from records.inventory.models import Purchase


def purchases_between(facility: Facility, period: vocrules.Period) -> list[vocrules.Purchase]:
    found = Purchase.objects.filter(facility=facility, voided=False, date__range=period)
    return [
        vocrules.Purchase(each.date, each.code, quantity, unit, each.batch)
        for each in found.annotate(code=F("material__code")).order_by("date", "id")
        for quantity, unit in [each.amount]
    ]
