from datetime import date

from django.db.models import Min

from facilities.recordkeeping.context import Context
from records.inventory.models import Purchase
from records.models import Material, Usage


def first_use(material: Material, context: Context) -> date | None:
    """The first day the material was used or bought: nothing earlier can depend on it."""

    def earliest() -> date | None:
        firsts = [
            model.objects.filter(material=material, voided=False).aggregate(day=Min("date"))["day"]
            for model in (Usage, Purchase)
        ]
        return min(filter(None, firsts), default=None)

    return context.once(("first use", material.pk), earliest)
