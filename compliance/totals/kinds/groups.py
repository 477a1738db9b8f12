from rest_framework import serializers

from compliance.totals.models import Cap, OperationGroup
from facilities.journal import Effect, Reach, widest
from facilities.models import Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import ByCode
from facilities.recordkeeping.kind import RecordKind, Values, register
from facilities.recordkeeping.serializers import RecordSerializer
from vocrules.periods import month_start


class OperationGroupSerializer(RecordSerializer):
    operations = serializers.ListField(
        child=ByCode(Operation),
        allow_empty=False,
        max_length=500,
        label="Lines",
        help_text="A change here applies to past months too. For a new permit, make a new group.",
    )

    class Meta:
        model = OperationGroup
        fields = ["code", "name", "operations"]


def _with_codes(values: Values) -> Values:
    if "operations" not in values:
        return values
    return {**values, "operations": sorted({line.code for line in values["operations"]})}


class Groups(RecordKind[OperationGroup]):
    slug, noun, title = "operation-groups", "group of lines", "Groups of lines"
    about = "Lines that are totalled or capped together."
    model, serializer = OperationGroup, OperationGroupSerializer
    affects = Effect.LIMITS
    columns = ("name", "code", "operations")
    ordering = ("name",)

    def build(self, values: Values, context: Context) -> OperationGroup:
        return super().build(_with_codes(values), context)

    def apply(self, record: OperationGroup, values: Values, context: Context) -> None:
        super().apply(record, _with_codes(values), context)

    def reach(self, record: OperationGroup, context: Context) -> Reach | None:
        caps = Cap.objects.filter(group=record, voided=False)
        return widest(*(Reach(month_start(cap.effective_from), cap.effective_to) for cap in caps))


GROUPS = register(Groups())
