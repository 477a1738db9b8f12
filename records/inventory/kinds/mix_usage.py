from typing import Any

from rest_framework import serializers

from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import ByCode, Number
from facilities.recordkeeping.kind import Values, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from records.inventory.forms import AmountForm
from records.inventory.kinds.mixes import ComponentSerializer
from records.inventory.kinds.usage_sources import (
    UsageSourceKind,
    stated_part,
    usage_item,
)
from records.inventory.mixing import amounts
from records.inventory.models import MixUsage
from records.kinds.usage import AMOUNT_OPTIONS, follow_line
from records.models import Material
from vocrules import InvalidInput


class ComponentBatchSerializer(Row):
    material = ByCode(Material)
    batch = serializers.CharField(max_length=100)


class MixedComponentSerializer(ComponentSerializer):
    quantity = Number(help_text="In the record's unit.")


class MixUsageSerializer(RecordSerializer):
    batches = rows(
        ComponentBatchSerializer,
        required=False,
        help_text="The batch of any component that has its own data sheet or lab result.",
    )
    components = rows(MixedComponentSerializer, read_only=True, style={"shown": False})

    class Meta:
        model = MixUsage
        fields = [
            "operation",
            "date",
            "through",
            "mix",
            "quantity",
            "unit",
            "method",
            "controlled",
            "batches",
            "note",
            "external_id",
            "basis",
            "components",
        ]
        extra_kwargs = {**AMOUNT_OPTIONS, "basis": {"read_only": True, "style": {"shown": False}}}


class MixUsageForm(AmountForm):
    folded = {
        "Several days, method, bypass, batches and note": (
            "through",
            "method",
            "controlled",
            "batches",
            "note",
        )
    }

    def defaults(self) -> dict[str, Any]:
        return {**super().defaults(), "controlled": True}

    def prepare(self) -> None:
        self.fields["controlled"].help_text = "Untick for a bypass."
        self.keep_choices("mix")


def components(record: MixUsage, context: Context) -> list[Values]:
    """The usage that an amount mixed stands for, as the API takes it. A draft will do."""
    batches = _batches(record)
    return [
        usage_item(
            record,
            operation=record.operation.code,
            material=each["material"],
            quantity=each["quantity"],
            method=record.method,
            controlled=record.controlled,
            batch=batches.get(each["material"]),
        )
        for each in record.components
    ]


def _batches(record: MixUsage) -> dict[str, str]:
    return {each["material"]: each["batch"] for each in record.batches}


def _measure(record: MixUsage, context: Context) -> None:
    recipe, batches = record.components, _batches(record)
    for code in (each["material"] for each in recipe):
        material = context.find(Material, code)
        if material is None or material.voided:
            raise InvalidInput("mix", f"Its recipe has {material or code}, which was voided.")
    found = amounts(
        record.basis, recipe, record.quantity, record.unit, record.date, batches, context
    )
    record.components = [
        {**each, "quantity": stated_part(amount)}
        for each, amount in zip(recipe, found, strict=True)
    ]


class MixUsageEntries(UsageSourceKind[MixUsage]):
    slug, noun, title = "mix-usage", "amount mixed", "Amounts mixed"
    about = "Each amount of a mix that a line used. Its materials are recorded as usage."
    model, serializer, form = MixUsage, MixUsageSerializer, MixUsageForm
    of_one_line = True
    columns = ("date", "through", "operation", "mix", "quantity", "method")
    filters = ("operation", "mix", "external_id")
    detail_template = "inventory/mix_usage.html"

    def build(self, values: Values, context: Context) -> MixUsage:
        values["method"] = values.get("method") or values["operation"].default_method
        values |= {"basis": values["mix"].basis, "components": values["mix"].components}
        record = super().build(values, context)
        _measure(record, context)
        return record

    def apply(self, record: MixUsage, values: Values, context: Context) -> None:
        changed = {name for name, value in values.items() if getattr(record, name) != value}
        follow_line(record, values)
        super().apply(record, values, context)
        if "mix" in changed:
            record.basis, record.components = record.mix.basis, record.mix.components
        if changed & {"mix", "quantity", "unit", "date", "batches"}:
            _measure(record, context)

    def check(self, record: MixUsage, context: Context) -> None:
        super().check(record, context)
        named, codes = _batches(record), {each["material"] for each in record.components}
        if len(named) < len(record.batches) or named.keys() - codes:
            raise InvalidInput("batches", "Name only materials of the recipe, each once.")

    def usage_items(self, record: MixUsage, context: Context) -> list[Values]:
        return components(record, context)


MIX_USAGE = register(MixUsageEntries())
