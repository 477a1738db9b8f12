from decimal import Decimal
from typing import Any

from django.db import models

import vocrules
from facilities import formatting
from facilities.models import CodedRecord, Record
from facilities.models.fields import ExactDecimalField, FractionField, choice_field, unit_field
from vocrules.plant.substances import ASSUMED_NONE, STATED, UNSTATED, Contents, Ingredient
from vocrules.units import CONTENT_UNITS, DENSITY_UNITS

MATERIAL_KINDS = {
    "coating": "Coating",
    "diluent": "Thinner",
    "cleanup": "Cleanup solvent",
    "powder": "Powder",
}
SOURCES = {"manufacturer": "Manufacturer's data sheet", "method24": "Method 24 lab result"}
HAPS_STATUSES = {
    STATED: "Stated",
    UNSTATED: "Not stated",
    ASSUMED_NONE: "Not stated; caps and totals assume none",
}


class Material(CodedRecord):
    kind = choice_field(
        "kind",
        MATERIAL_KINDS,
        help_text="Hardeners and catalysts are coatings. Water added to paint is a thinner.",
    )
    category = models.CharField(
        max_length=100,
        blank=True,
        help_text="Only where the permit sets limits by category, such as “clear coat”.",
    )
    aliases = models.JSONField(default=list, blank=True)
    containers = models.JSONField(default=list, blank=True)

    @property
    def usually_controlled(self) -> bool:
        """What an entry that does not say is taken to be."""
        return self.kind != "cleanup"


class Formulation(Record):
    """As the data sheet or lab report states it. `vocrules.formulations` reads it."""

    material = models.ForeignKey(Material, models.PROTECT, related_name="formulations")
    effective_from = models.DateField(
        "applies from", help_text="No later than the first day the material was used."
    )
    source = choice_field("source", SOURCES)
    batch = models.CharField(
        max_length=100,
        blank=True,
        help_text="With a batch, it applies to entries that name that batch, whatever the date.",
    )
    density = ExactDecimalField()
    density_unit = unit_field(DENSITY_UNITS, "density's unit")
    voc_weight_fraction = FractionField("VOC by weight", null=True, blank=True)
    voc_content = ExactDecimalField("VOC content", null=True, blank=True)
    voc_content_unit = unit_field(CONTENT_UNITS, "VOC content's unit", blank=True)
    voc_content_basis = choice_field(
        "VOC content is", {"actual": "Actual", "less_water": "Less water"}, blank=True
    )
    solids_volume_fraction = FractionField("solids by volume", null=True, blank=True)
    solids_weight_fraction = FractionField("solids by weight", null=True, blank=True)
    water_volume_fraction = FractionField("water by volume", null=True, blank=True)
    water_weight_fraction = FractionField("water by weight", null=True, blank=True)
    exempt_volume_fraction = FractionField(
        "exempt solvent by volume", null=True, blank=True, help_text="Acetone and the like."
    )
    haps = models.JSONField(default=list, blank=True)
    ingredients = models.JSONField(null=True, blank=True)  # null is not stated, and [] is none
    haps_status = choice_field("hazardous air pollutants", HAPS_STATUSES, default=ASSUMED_NONE)

    def __str__(self) -> str:
        which = (
            f"batch {self.batch}" if self.batch else f"from {formatting.day(self.effective_from)}"
        )
        paper = "Lab result" if self.source == "method24" else "Data sheet"
        return f"{paper} for {self.material}, {which}"

    def for_engine(self) -> vocrules.Formulation:
        return vocrules.Formulation(*(getattr(self, name) for name in vocrules.Formulation._fields))

    def contents(self) -> Contents:
        listed = None if self.ingredients is None else tuple(map(_ingredient, self.ingredients))
        return Contents(listed, tuple(map(_ingredient, self.haps)), self.haps_status)


def _ingredient(row: dict[str, Any]) -> Ingredient:
    return Ingredient(
        row.get("cas") or "",
        row.get("name") or "",
        Decimal(row["weight_fraction"]),
        row.get("counts_as") or "",
        row.get("exempt"),
        row.get("carcinogen"),
    )
