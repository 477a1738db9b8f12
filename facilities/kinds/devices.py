from datetime import date
from typing import Any

from rest_framework import serializers

from facilities.journal import Reach
from facilities.kinds.dated_settings import KindWithDatedSetting, change_from_field, history_field
from facilities.models import ControlDevice, Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import ByCode
from facilities.recordkeeping.kind import Values, register
from facilities.recordkeeping.serializers import RecordSerializer
from vocrules import InvalidInput
from vocrules.periods import DAY, check_order


class ControlDeviceSerializer(RecordSerializer):
    operations = serializers.ListField(
        child=ByCode(Operation),
        max_length=500,
        label="Lines it serves",
        help_text="Leave a line out if it complies without this device.",
    )
    change_from = change_from_field("lines it serves")
    operations_history = history_field(
        "ServedOperationsChange",
        serializers.ListField(child=ByCode(Operation), label="Lines"),
        "Lines it serves, by date",
    )

    class Meta:
        model = ControlDevice
        fields = [
            "code",
            "name",
            "kind",
            "operations",
            "change_from",
            "in_service_from",
            "in_service_to",
            "operations_history",
        ]


class Devices(KindWithDatedSetting[ControlDevice]):
    slug, noun, title = "control-devices", "control device", "Control devices"
    about = "Oxidizers and solvent recovery systems that the plant relies on to comply."
    model, serializer = ControlDevice, ControlDeviceSerializer
    setting = "operations"
    columns = ("name", "kind", "operations", "in_service_from", "in_service_to")
    ordering = ("name",)
    attachments = "Manuals and approvals"

    def setting_value(self, given: list[Any]) -> list[Any]:
        return sorted({operation.code for operation in given})

    def apply(self, record: ControlDevice, values: Values, context: Context) -> None:
        if values.get("kind", record.kind) != record.kind and (
            users := self.users(record, context)
        ):
            raise InvalidInput("kind", f"It has {' and '.join(users)} of this kind of device.")
        super().apply(record, values, context)

    def check(self, record: ControlDevice, context: Context) -> None:
        super().check(record, context)
        check_order(record.in_service_from, record.in_service_to, "in_service_to")
        for other in self.records(context.facility).filter(voided=False).exclude(pk=record.pk):
            for code, first, last in other.services():
                for own in record.services():
                    if own.operation == code and own.first <= last and first <= own.last:
                        raise InvalidInput(
                            "operations",
                            f"“{other}” already serves {code} on {max(first, own.first)}. One"
                            " device serves a line at a time.",
                        )

    def reach(self, record: ControlDevice, context: Context) -> Reach:
        return Reach(record.in_service_from, record.in_service_to)

    def reach_of_change(
        self, old: ControlDevice, new: ControlDevice, changed: set[str], context: Context
    ) -> Reach | None:
        if changed & {"kind", "in_service_from"}:
            return super().reach_of_change(old, new, changed, context)
        firsts = [self.first_difference(old, new)] if "operations_history" in changed else []
        if "in_service_to" in changed:
            firsts.append(min(each.in_service_to or date.max for each in (old, new)) + DAY)
        return Reach(min(firsts)) if firsts else None


DEVICES = register(Devices())
