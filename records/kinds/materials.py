from typing import Any

from rest_framework import serializers

from facilities.journal import Reach
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Choice, Number
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from facilities.recordkeeping.widgets import SuggestingInput
from records.composition import formulation_rows, in_effect
from records.first_use import first_use
from records.models import Material
from vocrules import InvalidInput
from vocrules.plant.formulations import check_formulation
from vocrules.units import QUANTITY_UNITS


class ContainerSerializer(Row):
    name = serializers.CharField(max_length=40)
    quantity = Number(positive=True, label="Holds")
    unit = Choice(list(QUANTITY_UNITS))


class MaterialSerializer(RecordSerializer):
    aliases = serializers.ListField(
        child=serializers.CharField(max_length=200),
        max_length=100,
        required=False,
        label="Suppliers' part numbers",
        help_text="Purchases and imported files may name the material by any of these.",
    )
    containers = rows(
        ContainerSerializer,
        required=False,
        label="Container sizes",
        help_text="A drum that holds 55 gal, so that a purchase or a count can say “3 drums”.",
    )

    class Meta:
        model = Material
        fields = ["code", "name", "kind", "category", "aliases", "containers"]


class MaterialForm(RecordForm):
    folded = {
        "Category, code, part numbers and container sizes": (
            "category",
            "code",
            "aliases",
            "containers",
        )
    }

    def defaults(self) -> dict[str, Any]:
        return {"kind": "coating"}

    def prepare(self) -> None:
        self.fields["category"].widget = SuggestingInput(categories(self.records))


def categories(context: Context) -> list[str]:
    """Those of the facility's materials, each once whatever its letter case."""
    found = {each.category.casefold(): each.category for each in context.live(Material)}
    return [found[key] for key in sorted(found) if key]


def _names(material: Material) -> set[str]:
    return {name.casefold() for name in (material.code, *material.aliases)}


class Materials(RecordKind[Material]):
    slug, noun, title = "materials", "material", "Materials"
    about = "Coatings, thinners, cleanup solvents and powders."
    model, serializer, form = Material, MaterialSerializer, MaterialForm
    columns = ("name", "code", "kind", "aliases")
    ordering = ("name",)
    filters = ("kind",)
    cosmetic = ("name", "aliases", "containers")
    attachments = "Data sheets"
    detail_template = "records/material.html"

    def check(self, record: Material, context: Context) -> None:
        super().check(record, context)
        self._check_names(record, context)
        containers = [each["name"].casefold() for each in record.containers]
        if len(set(containers)) < len(containers) or {*containers} & {
            unit.casefold() for unit in QUANTITY_UNITS
        }:
            raise InvalidInput("containers", "Give each container a name of its own, not a unit's.")
        for formulation in record.formulations.filter(voided=False) if record.pk else ():
            try:
                check_formulation(formulation.for_engine(), record.kind)
            except InvalidInput as error:
                raise InvalidInput("kind", f"{formulation} would not do. {error.message}") from None

    def _check_names(self, record: Material, context: Context) -> None:
        """A code or part number must name one material, also within a list being added."""
        owners: dict[str, Material] = context.once(
            "material names",
            lambda: {name: each for each in context.live(Material) for name in _names(each)},
        )
        for name in sorted(_names(record)):
            if owners.setdefault(name, record).code != record.code:
                field = "code" if name == record.code.casefold() else "aliases"
                raise InvalidInput(field, f"“{name}” already names {owners[name]}.")

    def reach(self, record: Material, context: Context) -> Reach | None:
        first = first_use(record, context)
        return Reach(first) if first else None

    def detail(self, record: Material, context: Context) -> dict[str, Any]:
        found = formulation_rows(record)
        return {"formulations": found, "current": in_effect(found, context.today)}


MATERIALS = register(Materials())
