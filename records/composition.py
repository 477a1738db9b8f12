"""A material's formulations with the figures that follow from them, for its pages."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Exists, OuterRef

import vocrules
from facilities import formatting
from facilities.models import Facility
from records.models import Formulation, Material, Usage
from vocrules import Period
from vocrules.arithmetic import ZERO
from vocrules.plant.formulations import Composition, Sheet, compose
from vocrules.plant.substances import ALL_HAPS, STATED, Component, Contents, Shares, name_of, shares

_NEWEST = ("-effective_from", "-id")


class FormulationRow(NamedTuple):
    formulation: Formulation
    parts: Composition
    shares: Shares
    has_data_sheet: bool  # it is a lab result, and a data sheet fills its blanks

    @property
    def haps_weight(self) -> Decimal | None:
        """None where they are not stated."""
        found = self.shares.of(ALL_HAPS)
        return None if found is None else found.get(ALL_HAPS, ZERO)

    @property
    def borrows_lists(self) -> bool:
        own = self.formulation
        return bool(self.shares.components) and not (own.haps or own.ingredients)

    @property
    def substances(self) -> list[tuple[Component, str]]:
        return [(each, _counts_as(each)) for each in self.shares.components]

    @property
    def voc_less_water_kg_l(self) -> Decimal | None:
        voc_kg_l, share = self.parts.voc_kg_l, self.parts.less_water_volume
        return voc_kg_l / share if voc_kg_l is not None and share else None


def _counts_as(component: Component) -> str:
    notes = []
    if component.haps:
        kind = "Organic HAP" if component.organic else "Inorganic HAP"
        groups = [name_of(key).lower() for key in component.haps if key != component.cas]
        together = " and ".join(filter(None, groups))
        notes.append(f"{kind}, counted with {together}" if together else kind)
    else:
        notes.append("Not a HAP")
    if component.exempt:
        notes.append("exempt from VOC")
    if component.blend_default:
        default = formatting.percent(component.blend_default)
        notes.append(f"a blend that the part 63 rules take to be {default} organic HAP")
    return "; ".join(notes)


def formulation_rows(material: Material) -> list[FormulationRow]:
    """Newest first. A lab result's blanks are filled as on its own first day."""
    return _rows(material, list(material.formulations.filter(voided=False).order_by(*_NEWEST)))


def rows_by_material(materials: Iterable[Material]) -> dict[Material, list[FormulationRow]]:
    """`formulation_rows` of each of these that has any, in order of name."""
    found = Formulation.objects.filter(material__in=materials, voided=False).select_related(
        "material"
    )
    stored = defaultdict(list)
    for each in found.order_by("material__name", *_NEWEST):
        stored[each.material].append(each)
    return {material: _rows(material, own) for material, own in stored.items()}


def in_effect(rows: list[FormulationRow], day: date) -> FormulationRow | None:
    """The one for an entry on that day that names no batch."""
    begun = [r for r in rows if not r.formulation.batch and r.formulation.effective_from <= day]
    return max(
        begun, key=lambda r: (r.formulation.effective_from, r.formulation.source), default=None
    )


def unstated_haps(facility: Facility, used: Period | None = None) -> list[Formulation]:
    """Those to ask about, or of them those that entries of these days may rest on.

    A lab result is left out where its data sheet answers for it.
    """
    unstated = Formulation.objects.filter(facility=facility, voided=False).exclude(
        haps_status=STATED
    )
    materials = Material.objects.filter(pk__in=unstated.values("material"))
    if used:
        entries = Usage.objects.filter(material=OuterRef("pk"), date__range=used, voided=False)
        materials = materials.filter(Exists(entries))
    return [
        row.formulation
        for rows in rows_by_material(materials).values()
        for row in rows
        if row.formulation.haps_status != STATED and not row.has_data_sheet
        if not used or _may_apply(row, rows, used)
    ]


def _may_apply(row: FormulationRow, rows: list[FormulationRow], days: Period) -> bool:
    own, first = row.formulation, in_effect(rows, days.start)
    if own.batch or days.start <= own.effective_from <= days.end or row is first:
        return True
    # A lab result in effect may borrow from it.
    return bool(first and first.has_data_sheet and first.haps_weight is None)


def _rows(material: Material, stored: list[Formulation]) -> list[FormulationRow]:
    contents: dict[int | None, Contents] = {each.pk: each.contents() for each in stored}
    whole = vocrules.Material(material.code, material.kind, [each.for_engine() for each in stored])
    found = []
    for each in stored:
        applied = whole.sheet(each.effective_from, each.batch)
        fallback = applied.fallback if applied and each.source == "method24" else None
        parts = compose(Sheet(each.for_engine(), fallback), material.kind)
        listed = shares(contents[each.pk], contents[fallback.id] if fallback else None)
        found.append(FormulationRow(each, parts, listed, fallback is not None))
    return found
