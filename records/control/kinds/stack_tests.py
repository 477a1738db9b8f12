from typing import Any

from rest_framework import serializers

from facilities.journal import Effect, Reach
from facilities.models import Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.display import shown_fields
from facilities.recordkeeping.fields import ByCode, Choice, Fraction, Number
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from records.control.models import StackTest
from records.control.models.stack_test import check_testable
from records.control.stack_tests.figures import figures_of, served_lines
from records.control.stack_tests.form import MOST_RUNS, StackTestForm
from vocrules import InvalidInput
from vocrules.periods import month_start
from vocrules.plant.stack_tests import STREAM_KINDS
from vocrules.plant.temperatures import check_temperature
from vocrules.units import DSCM_PER_HOUR


class StreamSerializer(Row):
    kind = Choice([(kind, kind.capitalize()) for kind in STREAM_KINDS], label="Stream")
    operation = ByCode(Operation, required=False, allow_null=True, label="Line")
    ppmv_carbon = Number(label="VOC, ppmv as C")
    flow = Number(positive=True)
    flow_unit = Choice(list(DSCM_PER_HOUR), label="Flow's unit")


class RunSerializer(Row):
    minutes = Number(positive=True, label="Duration, minutes")
    sample_dscm = Number(positive=True, label="Sample volume, dscm")
    streams = rows(StreamSerializer)


class StatedCaptureSerializer(Row):
    operation = ByCode(Operation, label="Line")
    value = Fraction(label="Capture efficiency")
    method = serializers.CharField(max_length=200)


class StackTestSerializer(RecordSerializer):
    capture_efficiencies = rows(StatedCaptureSerializer, required=False)
    runs = rows(RunSerializer, max_length=MOST_RUNS)

    class Meta:
        model = StackTest
        fields = [
            "device",
            "tested_on",
            "purpose",
            "valid_until",
            "approval",
            "representative_stacks",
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
    model, serializer, form = StackTest, StackTestSerializer, StackTestForm
    affects = Effect.RESULTS | Effect.EVENTS
    columns = ("tested_on", "device", "purpose", "temperature", "valid_until")
    ordering = ("-tested_on", "-id")
    date_field = "tested_on"
    filters = ("device",)
    attachments = "Test reports"
    detail_template = "control/stack_test.html"

    def check(self, record: StackTest, context: Context) -> None:
        kind = record.device.kind
        check_testable(record.device)
        heat, after = record.temperature, record.temperature_after
        check_temperature("temperature", heat, record.temperature_unit)
        if after is None:
            if kind == "catalytic":
                raise InvalidInput("temperature_after", "A catalytic oxidizer's test needs this.")
        elif kind != "catalytic":
            raise InvalidInput("temperature_after", f"{record.device} has no catalyst.")
        elif after < heat:
            raise InvalidInput(
                "temperature_after",
                "This is below the temperature before the catalyst. Are the two swapped?",
            )
        else:
            check_temperature("temperature_after", after, record.temperature_unit)
        record.for_engine()

    def detail(self, record: StackTest, context: Context) -> dict[str, Any]:
        reader, test = self.reader(context), record.for_engine()
        data = reader.to_representation(record)
        stream = reader.fields["runs"].child.fields["streams"].child  # type: ignore[attr-defined]
        served = served_lines(record.device, record.tested_on)
        return {
            "fields": shown_fields(
                reader, data | {"runs": [], "capture_efficiencies": []}, context
            ),
            "figures": figures_of(test, range(1, len(test.runs) + 1), served, context),
            "shortfalls": test.shortfalls(),
            "runs": [
                run | {"streams": [shown_fields(stream, each, context) for each in run["streams"]]}
                for run in data["runs"]
            ],
        }

    def reach(self, record: StackTest, context: Context) -> Reach:
        return Reach(month_start(record.tested_on))  # a first test reaches back in its period


STACK_TESTS = register(StackTests())
