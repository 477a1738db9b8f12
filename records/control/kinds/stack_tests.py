from rest_framework import serializers

from facilities.journal import Reach
from facilities.models import Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import ByCode, Choice, Fraction, Number
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from records.control.models import StackTest
from vocrules import InvalidInput
from vocrules.periods import month_start
from vocrules.stack_tests import STREAM_KINDS
from vocrules.units import DSCM_PER_HOUR


class StreamSerializer(Row):
    kind = Choice([(kind, kind.capitalize()) for kind in STREAM_KINDS])
    operation = ByCode(Operation, required=False, allow_null=True, label="Line")
    ppmv_carbon = Number(label="ppmv as carbon")
    flow = Number(positive=True)
    flow_unit = Choice(list(DSCM_PER_HOUR))


class RunSerializer(Row):
    minutes = Number(positive=True)
    sample_dscm = Number(positive=True, label="Sample, dscm")
    streams = rows(StreamSerializer)


class StatedCaptureSerializer(Row):
    operation = ByCode(Operation, label="Line")
    value = Fraction(label="Capture efficiency")
    method = serializers.CharField(max_length=200)


class StackTestSerializer(RecordSerializer):
    capture_efficiencies = rows(StatedCaptureSerializer, required=False)
    runs = rows(RunSerializer, max_length=20)

    class Meta:
        model = StackTest
        fields = [
            "device",
            "tested_on",
            "valid_until",
            "approval",
            "temperature",
            "temperature_after",
            "temperature_unit",
            "capture_efficiencies",
            "runs",
        ]
        extra_kwargs = {"tested_on": {"past": True}}


class StackTests(RecordKind[StackTest]):
    slug, noun, title = "stack-tests", "stack test", "Stack tests"
    about = "The tests that show how much VOC each oxidizer captures and destroys."
    model, serializer = StackTest, StackTestSerializer
    columns = ("tested_on", "device", "temperature", "valid_until")
    ordering = ("-tested_on", "-id")
    date_field = "tested_on"
    filters = ("device",)
    attachments = "Test reports"

    def check(self, record: StackTest, context: Context) -> None:
        kind = record.device.kind
        if kind == "recovery":
            raise InvalidInput("device", "A recovery device is shown by its readings, not a test.")
        if (record.temperature_after is None) == (kind == "catalytic"):
            raise InvalidInput(
                "temperature_after",
                "A catalytic oxidizer's test needs this, and no other takes it.",
            )
        record.for_engine()

    def reach(self, record: StackTest, context: Context) -> Reach:
        return Reach(month_start(record.tested_on))  # a first test reaches back in its period


STACK_TESTS = register(StackTests())
