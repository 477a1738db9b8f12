"""A supposed change, and the plant's records as they would have been with it."""

from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

import vocrules
from facilities import formatting
from vocrules import Entry, InvalidInput, Period, Plant, Requirement
from vocrules.arithmetic import ONE, exact
from vocrules.plant.formulations import Composition, Sheet, compose
from vocrules.plant.substances import Contents

# No stored code has a space, and a finding that names this one still reads well.
REPLACEMENT = "the replacement"


class Change(NamedTuple):
    material: str = ""  # whose entries change; blank is every coating's
    sheet: Sheet | None = None  # of what replaces it
    same_solids: bool = True  # else the same volume
    method: str = ""
    efficiency: Decimal | None = None  # of `method`, as if an agency had approved it
    without: str = ""  # a thinner that is left out
    contents: tuple[Contents, ...] = ()  # of each part of `sheet`; with none, its HAPs are unknown

    def of(self, requirement: Any) -> Any:
        on_applied = isinstance(requirement, vocrules.Limit) and requirement.per == "applied_solids"
        if self.efficiency is None or not (on_applied or isinstance(requirement, Requirement)):
            return requirement
        kept = [each for each in requirement.transfer_efficiencies if each.method != self.method]
        supposed = vocrules.ApprovedEfficiency(self.method, self.efficiency, "supposed")
        return replace(requirement, transfer_efficiencies=(*kept, supposed))


class Changed(NamedTuple):
    plant: Plant
    lines: set[str]  # those on which an entry changed
    replacement_l: Decimal
    unknown_efficiency: bool  # a method changed, but by how much it saves coating is not known


@exact
def apply(
    change: Change,
    plant: Plant,
    codes: Iterable[str],
    requirements: Sequence[Requirement],
    months: Period,
) -> Changed:
    """Change these lines' entries within these months."""
    touched = [
        (code, entry)
        for code in sorted(codes)
        for entry in plant.counted_entries(plant.operations[code], months)
        if _is_touched(entry, change, plant)
    ]
    swapped = {entry.id: _swap(entry, change, plant) for _, entry in touched}
    lines, unknown = {code for code, _ in touched}, False
    after = _rewritten(plant, change, swapped)
    if change.same_solids:
        judged = [each for each in requirements if each.operation in lines]
        was = _efficiencies(plant, judged, months)
        would_be = _efficiencies(after, map(change.of, judged), months)
        for _, old in touched:
            new = swapped[old.id]
            if new is None or plant.materials[old.material].kind != "coating":
                continue
            factor = _solids_ratio(plant, old, change.sheet) if change.sheet else ONE
            if old.id in was and old.id in would_be:
                factor *= was[old.id] / would_be[old.id]
            else:
                unknown = unknown or new.method != old.method
            swapped[old.id] = new._replace(quantity=new.quantity * factor)
        after = _rewritten(plant, change, swapped)
    bought = [e.quantity for e in swapped.values() if e and e.material == REPLACEMENT]
    return Changed(after, lines, sum(bought, Decimal(0)), unknown)


def _is_touched(entry: Entry, change: Change, plant: Plant) -> bool:
    if entry.material == change.without:
        return True
    if change.material:
        return entry.material == change.material
    return bool(change.method) and plant.materials[entry.material].kind == "coating"


def _swap(entry: Entry, change: Change, plant: Plant) -> Entry | None:
    """At the same volume."""
    if entry.material == change.without:
        return None
    entry = entry._replace(method=change.method or entry.method)
    if change.sheet is None:
        return entry
    volume_l = plant.volume_l(entry)
    if volume_l is None:
        raise InvalidInput(
            "material",
            f"It was weighed on {formatting.day(entry.date)}, and no single data sheet gives its"
            " density then. Correct that entry, or choose other months.",
        )
    return entry._replace(material=REPLACEMENT, quantity=volume_l, unit="L", batch="")


def _solids_ratio(plant: Plant, entry: Entry, replacement: Sheet) -> Decimal:
    """Litres of the replacement that hold the solids of a litre of the entry's coating."""
    sheet = plant.materials[entry.material].sheet(entry.date, entry.batch)
    if sheet:
        old, new = _solids(compose(sheet, "coating")), _solids(compose(replacement, "coating"))
        for had, has in zip(old, new, strict=True):
            if had and has:
                return had / has
    raise InvalidInput(
        "keep",
        "To keep the solids the same, both coatings must state their solids, by volume or both by"
        f" weight. For {formatting.day(entry.date)} they do not. Add them, or keep the volume.",
    )


def _solids(parts: Composition) -> tuple[Decimal | None, Decimal | None]:
    """In a litre: by volume, and by weight, which is all that a tape coating's sheet may give."""
    return parts.solids_volume, parts.solids_weight and parts.solids_weight * parts.density_kg_l


def _efficiencies(
    plant: Plant, requirements: Iterable[Requirement], months: Period
) -> dict[int | None, Decimal]:
    """Each entry's transfer efficiency, under the first requirement that gives it one."""
    found: dict[int | None, Decimal] = {}
    for requirement in requirements:
        if vocrules.STANDARDS[requirement.standard].basis == "applied_solids":
            for period in requirement.periods(months.end, months.start):
                for line in vocrules.gather(plant, requirement, period).lines:
                    if line.transfer_efficiency:
                        found.setdefault(line.entry.id, line.transfer_efficiency)
    return found


def _rewritten(plant: Plant, change: Change, swapped: dict[int | None, Entry | None]) -> Plant:
    operations = []
    for line in plant.operations.values():
        entered = [e for day, entries in line.by_day.items() for e in entries if e.date == day]
        entries = filter(None, (swapped.get(each.id, each) for each in entered))
        # A day of nothing but the thinner that is left out was still accounted for.
        emptied = [Period(e.date, e.last) for e in entered if swapped.get(e.id, e) is None]
        gone = change.material if change.sheet and any(e.id in swapped for e in entered) else None
        after = line.with_only(
            each._replace(added_to=REPLACEMENT) if each.added_to == gone else each
            for each in entries
        )
        after.idle_days = [*line.idle_days, *emptied]
        after.reclaims = [
            each._replace(material=REPLACEMENT) if each.material == gone else each
            for each in line.reclaims
            if each.material != change.without
        ]
        operations.append(after)
    materials = list(plant.materials.values())
    if change.sheet:
        stated = [each._replace(effective_from=date.min) for each in change.sheet if each]
        old = plant.materials[change.material]
        listed = dict(zip(stated, change.contents, strict=False))
        materials.append(vocrules.Material(REPLACEMENT, old.kind, stated, old.category, listed))
    purchases = [each for day in plant.purchases.values() for each in day]
    return Plant(operations, materials, map(copy, plant.devices.values()), purchases)
