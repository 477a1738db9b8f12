from facilities.recordkeeping.kind import register
from facilities.recordkeeping.serializers import RecordSerializer
from records.inventory.kinds.stock_records import FIELD_OPTIONS, SIZE_FIELDS, StockForm, StockKind
from records.inventory.models import WasteShipment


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
