from calendar import day_name
from typing import Any

from rest_framework import serializers

from facilities.journal import Reach
from facilities.kinds.dated_settings import KindWithDatedSetting, change_from_field, history_field
from facilities.kinds.requirements import REQUIREMENTS
from facilities.models import ControlDevice, Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Choice
from facilities.recordkeeping.kind import register
from facilities.recordkeeping.pages import table_of
from facilities.recordkeeping.serializers import RecordSerializer


def _weekdays(**options: Any) -> serializers.ListField:
    weekday = Choice(list(enumerate(day_name, 1)))
    return serializers.ListField(child=weekday, max_length=7, **options)


class OperationSerializer(RecordSerializer):
    idle_weekdays = _weekdays(
        required=False,
        label="Days it does not run",
        help_text="These need no entry. Usage entered on one still counts.",
    )
    change_from = change_from_field("days it does not run")
    idle_weekdays_history = history_field(
        "IdleWeekdaysChange", _weekdays(label="Days"), "Days it does not run, by date"
    )

    class Meta:
        model = Operation
        fields = [
            "code",
            "name",
            "industry",
            "default_method",
            "idle_weekdays",
            "change_from",
            "idle_weekdays_history",
        ]


class Operations(KindWithDatedSetting[Operation]):
    slug, noun, title = "operations", "line", "Lines"
    about = "Each coating line or booth that a limit applies to (the rules' “affected operation”)."
    model, serializer = Operation, OperationSerializer
    setting = "idle_weekdays"
    columns = ("name", "code", "industry", "default_method", "idle_weekdays")
    ordering = ("name",)
    detail_template = "facilities/operation.html"

    def reach_of_change(
        self, old: Operation, new: Operation, changed: set[str], context: Context
    ) -> Reach | None:
        if "idle_weekdays_history" not in changed:
            return None
        return Reach(self.first_difference(old, new), None, new.pk)

    def users(self, record: Operation, context: Context) -> list[str]:
        services = [each for device in context.live(ControlDevice) for each in device.services()]
        served = any(service.operation == record.code for service in services)
        return super().users(record, context) + ["a control device"] * served

    def detail(self, record: Operation, context: Context) -> dict[str, Any]:
        requirements = list(record.requirements.filter(voided=False).order_by("effective_from"))
        return {"requirements": table_of(REQUIREMENTS, requirements, context)}


OPERATIONS = register(Operations())
