from datetime import date

from django.db.models import Min

from facilities.recordkeeping.context import Context
from facilities.recordkeeping.kind import all_kinds
from records.models import Material


class RestsOnMaterial:
    """Marks a kind of dated record that brings its material's figures into results."""


def first_use(material: Material, context: Context) -> date | None:
    """The first day the material was used or bought: nothing earlier can depend on it."""

    def earliest() -> date | None:
        models = [kind.model for kind in all_kinds().values() if isinstance(kind, RestsOnMaterial)]
        firsts = [
            model.objects.filter(material=material, voided=False).aggregate(day=Min("date"))["day"]
            for model in models
        ]
        return min(filter(None, firsts), default=None)

    return context.once(("first use", material.pk), earliest)
