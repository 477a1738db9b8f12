from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from facilities import formatting
from facilities.access import EVERYONE, SENDERS, STAFF
from facilities.journal import Effect, Reach
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer
from records.models import OperatingHours
from vocrules import InvalidInput
from vocrules.periods import DAY


def hours_in(facility: Facility, first: date, last: date) -> Decimal:
    """By the facility's clock, on which a day may have 23 or 25."""
    start, end = (datetime.combine(day, time(), facility.zone) for day in (first, last + DAY))
    return Decimal(int(end.timestamp() - start.timestamp())) / 3600


class OperatingHoursSerializer(RecordSerializer):
    class Meta:
        model = OperatingHours
        fields = ["operation", "date", "hours", "note"]
        extra_kwargs = {"date": {"past": True}}


class OperatingHoursForm(RecordForm):
    def defaults(self) -> dict[str, Any]:
        return {"date": self.records.today}


class HoursRun(RecordKind[OperatingHours]):
    slug, noun, title = "operating-hours", "entry of hours", "Hours run"
    about = "How long a line ran on a day. Only a limit on hours, or on mass an hour, needs them."
    model, serializer, form = OperatingHours, OperatingHoursSerializer, OperatingHoursForm
    of_one_line = True
    readers, writers, correctors = EVERYONE, SENDERS, STAFF
    bulk = True
    affects = Effect.SUMS | Effect.LIMITS
    columns = ("date", "operation", "hours", "note")
    ordering = ("-date", "-id")
    date_field = "date"
    filters = ("operation",)

    def check(self, record: OperatingHours, context: Context) -> None:
        day = formatting.day(record.date)
        if record.hours > (most := hours_in(context.facility, record.date, record.date)):
            raise InvalidInput("hours", f"{day} has only {most:f} hours at the facility.")
        stored = self.records(context.facility).filter(operation=record.operation, voided=False)
        taken: set[date] = context.once(
            ("days with hours", record.operation_id, record.pk),
            lambda: set(stored.exclude(pk=record.pk).values_list("date", flat=True)),
        )
        if record.date in taken:
            message = f"{record.operation} has its hours for {day} already. Correct those instead."
            raise InvalidInput("date", message)
        taken.add(record.date)  # for the rest of a list being added

    def reach(self, record: OperatingHours, context: Context) -> Reach:
        return Reach(record.date, record.date, record.operation_id)


OPERATING_HOURS = register(HoursRun())
