from facilities.recordkeeping.kind import register
from facilities.recordkeeping.serializers import RecordSerializer
from records.inventory.kinds.stock_records import FIELD_OPTIONS, SIZE_FIELDS, StockForm, StockKind
from records.inventory.models import StockCount


class StockCountSerializer(RecordSerializer):
    class Meta:
        model = StockCount
        fields = ["date", "material", "quantity", "unit", *SIZE_FIELDS, "note", "external_id"]
        extra_kwargs = {
            **FIELD_OPTIONS,
            "date": {"past": True, "help_text": "The count is of the stock as this day ended."},
        }


class Counts(StockKind[StockCount]):
    slug, noun, title = "counts", "count", "Counts"
    about = "What was on hand as a day ended. One material's counts on one day add up."
    model, serializer, form = StockCount, StockCountSerializer, StockForm
    columns = ("date", "material", "quantity", "note")
    filters = ("material", "external_id")


COUNTS = register(Counts())
