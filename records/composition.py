"""A material's formulations with the figures that follow from them, for its pages."""

from decimal import Decimal
from typing import NamedTuple

import vocrules
from records.models import Formulation, Material
from vocrules.plant.formulations import Composition, Sheet, compose


class FormulationRow(NamedTuple):
    formulation: Formulation
    parts: Composition

    @property
    def voc_less_water_kg_l(self) -> Decimal | None:
        voc_kg_l, share = self.parts.voc_kg_l, self.parts.less_water_volume
        return voc_kg_l / share if voc_kg_l is not None and share else None


def formulation_rows(material: Material) -> list[FormulationRow]:
    """Newest first. A lab result's blanks are filled as on its own first day."""
    stored = list(material.formulations.filter(voided=False).order_by("-effective_from", "-id"))
    whole = vocrules.Material(material.code, material.kind, [each.for_engine() for each in stored])
    found = []
    for each in stored:
        applied = whole.sheet(each.effective_from, each.batch)
        fallback = applied.fallback if applied and each.source == "method24" else None
        found.append(
            FormulationRow(each, compose(Sheet(each.for_engine(), fallback), material.kind))
        )
    return found
