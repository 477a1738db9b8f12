"""A recipe's amounts, and what it comes to as applied."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

import vocrules
from facilities.models import Operation, Requirement
from facilities.recordkeeping.context import Context
from records.inventory.amounts import density_kg_l, divide, engine_materials, is_mass
from records.inventory.models import Mix
from records.models import Material
from vocrules.catalogue import BASES


def amounts(
    basis: str,
    recipe: Sequence[Mapping[str, Any]],
    quantity: Decimal,
    unit: str,
    day: date,
    batches: Mapping[str, str],
    context: Context,
) -> list[Decimal]:
    """Each component's share of an amount mixed, in that amount's unit. Volumes add."""
    weights = []
    for component in recipe:
        code, weight = component["material"], Decimal(component["parts"])
        if is_mass(unit) != (basis == "weight"):
            density = density_kg_l(code, day, batches.get(code, ""), context)
            if density is None:
                raise vocrules.InvalidInput(
                    "unit",
                    f"The recipe is by {basis}, and no data sheet gives the density of"
                    f" {context.find(Material, code)} on {day}. Give the amount by {basis}.",
                )
            weight = weight * density if is_mass(unit) else weight / density
        weights.append(weight)
    return divide(quantity, weights)


class Trial(NamedTuple):
    """How a line would fare under one requirement if it used nothing but the mix."""

    line: Operation
    rule: vocrules.Standard
    outcome: vocrules.Outcome

    @property
    def basis(self) -> str:
        return BASES[self.rule.basis]


class AsApplied(NamedTuple):
    voc_kg_l: Decimal | None  # actual; None while a data sheet is missing
    trials: list[Trial]


def as_applied(mix: Mix, context: Context) -> AsApplied:
    """By today's data sheets and each line's usual method, with no credit for control."""
    day, unit = context.today, "kg" if mix.basis == "weight" else "L"
    materials = engine_materials(context).values()

    def plant_of(code: str, method: str) -> tuple[vocrules.Plant, list[vocrules.Entry]]:
        entries = [
            vocrules.Entry(day, each["material"], Decimal(each["parts"]), unit, method)
            for each in mix.components
        ]
        return vocrules.Plant([vocrules.Operation(code, entries)], materials), entries

    trials = []
    stored = Requirement.objects.filter(facility=context.facility, voided=False)
    for each in stored.select_related("operation").order_by("operation__name", "standard"):
        if each.for_engine().covers(day):
            each.exemption, each.prior_year_use = "", None  # the limit itself is what is asked
            plant, _ = plant_of(each.operation.code, each.operation.default_method)
            snapshot = vocrules.gather(plant, each.for_engine(), vocrules.Period(day, day))
            rule = vocrules.STANDARDS[each.standard]
            trials.append(Trial(each.operation, rule, vocrules.evaluate(snapshot)))
    plant, entries = plant_of("", "")
    masses = [plant.voc_kg(entry) for entry in entries]
    if None in masses:
        return AsApplied(None, trials)
    volume_l = sum(filter(None, map(plant.volume_l, entries)), Decimal(0))
    return AsApplied(sum(filter(None, masses), Decimal(0)) / volume_l, trials)
