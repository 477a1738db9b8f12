"""Stock counts and waste shipments, and what they share with purchases."""

from typing import Any, TypeVar

from django import forms

from facilities.access import STAFF
from facilities.models.fields import unit_label
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.kind import RecordKind, Values, register
from facilities.recordkeeping.serializers import RecordSerializer
from records.inventory.forms import AmountForm
from records.inventory.models import StockCount, StockRecord, WasteShipment
from records.inventory.naming import check_size, fix_size
from records.models import Material
from vocrules import InvalidInput
from vocrules.units import QUANTITY_UNITS

S = TypeVar("S", bound=StockRecord)

SIZE_FIELDS = ["container_size", "container_size_unit"]
FIELD_OPTIONS: dict[str, dict[str, Any]] = {
    "date": {"past": True},
    "unit": {
        "help_text": f"One of {', '.join(QUANTITY_UNITS)}, or the name of one of the material's"
        " containers, such as “drum” or “drums”."
    },
    "container_size": {"read_only": True},
    "container_size_unit": {"read_only": True, "allow_null": True},
}


class StockForm(AmountForm):
    def prepare(self) -> None:
        containers = {each["name"] for m in self.records.live(Material) for each in m.containers}
        units = [(unit, unit_label(unit)) for unit in (*QUANTITY_UNITS, *sorted(containers))]
        self.fields["unit"].widget = forms.Select(choices=units)
        self.keep_choices("material", "unit")


class StockKind(RecordKind[S]):
    writers, correctors = STAFF, STAFF
    bulk = True
    ordering = ("-date", "-id")
    date_field = "date"

    def build(self, values: Values, context: Context) -> S:
        record = super().build(values, context)
        fix_size(record, values["material"])
        return record

    def apply(self, record: Any, values: Values, context: Context) -> None:
        before = record.material_id, record.unit
        super().apply(record, values, context)
        if (record.material_id, record.unit) != before:
            fix_size(record, record.material)

    def check(self, record: Any, context: Context) -> None:
        try:
            if record.material:
                check_size(record, record.material)
        except InvalidInput:
            # A resend is judged by what was first sent, whatever became of the material since.
            if record.pk or not record.external_id or not any(self.sent_before([record], context)):
                raise


class StockCountSerializer(RecordSerializer):
    class Meta:
        model = StockCount
        fields = ["date", "material", "quantity", "unit", *SIZE_FIELDS, "note", "external_id"]
        extra_kwargs = {
            **FIELD_OPTIONS,
            "date": {
                "past": True,
                "help_text": "Count the stock as it was at the end of this day.",
            },
        }


class Counts(StockKind[StockCount]):
    slug, noun, title = "counts", "count", "Counts"
    about = "What was on hand at the end of a day. Counts of one material on one day are added up."
    model, serializer, form = StockCount, StockCountSerializer, StockForm
    columns = ("date", "material", "quantity", "note")
    filters = ("material", "external_id")


COUNTS = register(Counts())


class WasteShipmentSerializer(RecordSerializer):
    class Meta:
        model = WasteShipment
        fields = [
            "date",
            "material",
            "quantity",
            "unit",
            *SIZE_FIELDS,
            "hauler",
            "manifest",
            "note",
            "external_id",
        ]
        extra_kwargs = {
            **FIELD_OPTIONS,
            "quantity": {
                "positive": True,
                "help_text": "Only what was never logged as used, or it leaves the stock twice.",
            },
        }


class WasteShipments(StockKind[WasteShipment]):
    slug, noun, title = "waste-shipments", "waste shipment", "Waste shipped"
    about = "Unused material sent away as waste. It lowers the stock, and changes no result."
    model, serializer, form = WasteShipment, WasteShipmentSerializer, StockForm
    columns = ("date", "material", "quantity", "hauler", "manifest")
    filters = ("material", "external_id")
    attachments = "Manifests"


WASTE_SHIPMENTS = register(WasteShipments())
