"""The queue of purchases whose material is unknown, and mapping a name once for all of them."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple

from facilities import journal
from facilities.bulk import chunks
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.kind import RecordKind
from records.inventory.models import Purchase
from records.inventory.naming import fix_size, material_named
from records.kinds import MATERIALS
from records.models import Material
from vocrules.units import QUANTITY_UNITS


class Waiting(NamedTuple):
    """The unmatched purchases that were sent under one name, oldest first."""

    purchases: list[Purchase]

    @property
    def name(self) -> str:
        return self.purchases[0].material_as_sent

    @property
    def suppliers(self) -> list[str]:
        return sorted({each.supplier for each in self.purchases} - {""})

    @property
    def containers(self) -> list[str]:
        """The words in place of a unit, without plurals of each other."""
        words = {each.unit.casefold() for each in self.purchases if each.unit not in QUANTITY_UNITS}
        return sorted(words - {word + end for word in words for end in ("s", "es")})


def queue(context: Context) -> dict[str, Waiting]:
    """By name in lower case. Python does the folding: SQLite's stops at ASCII."""
    found = Purchase.objects.filter(facility=context.facility, voided=False, material=None)
    waiting: dict[str, Waiting] = {}
    for purchase in found.order_by("date", "id"):
        waiting.setdefault(purchase.material_as_sent.casefold(), Waiting([])).purchases.append(
            purchase
        )
    return waiting


def likely_material(name: str, context: Context) -> Material | None:
    """One that has come to have this name, or else one with a name much like it."""
    names = {n.casefold(): m for m in context.live(Material) for n in (m.name, m.code, *m.aliases)}
    near = get_close_matches(name.casefold(), names, n=1, cutoff=0.75)
    return material_named(name, context) or (names[near[0]] if near else None)


def match(
    kind: RecordKind[Purchase],
    context: Context,
    name: str,
    material: Material,
    containers: Sequence[Mapping[str, Any]] = (),
    reason: str = "",
) -> None:
    """Teach the material this name and these containers, and give it what waits under the name.

    The caller holds the facility's lock. A purchase in a container of unknown size waits on.
    """
    facility, actor = context.facility, context.actor
    reason = reason or f"“{name}” was matched to {material}."
    known = material_named(name, context) == material
    taught = {
        "aliases": material.aliases if known else [*material.aliases, name],
        "containers": [*material.containers, *containers],
    }
    material = correct(MATERIALS, facility, actor, material.pk, taught, reason)
    show = kind.reader(context).to_representation
    changes = []
    alike: dict[tuple[Any, str], list[int]] = {}
    for purchase in queue(context).get(name.casefold(), Waiting([])).purchases:
        before = show(purchase)
        fix_size(purchase, material)
        if purchase.amount[1] not in QUANTITY_UNITS:
            continue
        purchase.material = material
        size = purchase.container_size, purchase.container_size_unit
        alike.setdefault(size, []).append(purchase.pk)
        told = kind.slug, purchase.pk, kind.label(purchase), before, show(purchase), reason
        changes.append(journal.Change("corrected", *told, kind.reach(purchase, context)))
    for (holds, unit), ids in alike.items():
        for chunk in chunks(ids):
            Purchase.objects.filter(pk__in=chunk).update(
                material=material, container_size=holds, container_size_unit=unit
            )
    journal.write(facility, actor, changes)
