"""Amounts of material: dividing one, changing its unit, and handing them to the rule engine."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from django.db.models import F

import vocrules
from facilities import formatting
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from records.inventory.models import Purchase
from records.models import Formulation, Material
from vocrules.arithmetic import ONE, ZERO, exact, plain
from vocrules.plant.formulations import compose
from vocrules.units import KILOGRAMS, LITRES, litres

# Three more than a verdict is settled at, so that dividing an amount never changes one.
DIGITS = 15


@exact
def divide(total: Decimal, weights: Sequence[Decimal]) -> list[Decimal]:
    """In proportion to the weights. The largest part takes up the rounding, so none is lost."""
    whole = sum(weights, ZERO)
    parts = [Decimal(plain(total * weight / whole, DIGITS)) for weight in weights]
    largest = parts.index(max(parts))
    parts[largest] = Decimal(plain(parts[largest] + total - sum(parts, ZERO), 28))
    return parts


def engine_materials(context: Context) -> dict[str, vocrules.Material]:
    def load() -> dict[str, vocrules.Material]:
        sheets = defaultdict(list)
        for each in Formulation.objects.filter(facility=context.facility, voided=False):
            sheets[each.material_id].append(each.for_engine())
        return {
            material.code: vocrules.Material(material.code, material.kind, sheets[id])
            for id, material in context.by_id(Material).items()
        }

    return context.once("engine materials", load)


def density_kg_l(code: str, day: date, batch: str, context: Context) -> Decimal | None:
    material = engine_materials(context)[code]
    sheet = material.sheet(day, batch)
    return None if sheet is None else compose(sheet, material.kind).density_kg_l


def loose_unit(material: Material, facility: Facility) -> str:
    """Powder is weighed; all else is measured."""
    return (formatting.mass_unit if material.kind == "powder" else formatting.volume_unit)(facility)


def is_mass(unit: str) -> bool:
    return unit in KILOGRAMS


def convert(quantity: Decimal, unit: str, to: str, density: Decimal | None) -> Decimal | None:
    """None between a mass and a volume whose density is unknown."""
    if unit == to:
        return quantity
    if is_mass(unit) == is_mass(to):
        sizes = KILOGRAMS if is_mass(unit) else LITRES
        return quantity * sizes[unit] / sizes[to]
    return density and litres(quantity, unit, density) / litres(ONE, to, density)


def purchases_between(facility: Facility, period: vocrules.Period) -> list[vocrules.Purchase]:
    """The evidence for a small-user exemption."""
    found = Purchase.objects.filter(facility=facility, voided=False, date__range=period)
    return [
        vocrules.Purchase(each.date, each.code, quantity, unit, each.batch)
        for each in found.annotate(code=F("material__code")).order_by("date", "id")
        for quantity, unit in [each.amount]
    ]
