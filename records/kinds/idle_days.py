from facilities.access import STAFF
from facilities.journal import Reach
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer
from records.models import IdleDay
from vocrules.periods import check_order


class IdleDaySerializer(RecordSerializer):
    class Meta:
        model = IdleDay
        fields = ["operation", "date", "through", "note"]


class IdleDays(RecordKind[IdleDay]):
    slug, noun, title = "idle-days", "idle day", "Idle days"
    about = "Days on which a line did not run. A shutdown can be entered ahead."
    model, serializer = IdleDay, IdleDaySerializer
    of_one_line = True
    writers = correctors = STAFF
    bulk = True
    columns = ("date", "through", "operation", "note")
    ordering = ("-date", "-id")
    date_field = "date"
    filters = ("operation",)

    def check(self, record: IdleDay, context: Context) -> None:
        check_order(record.date, record.through, "through")

    def reach(self, record: IdleDay, context: Context) -> Reach:
        return Reach(record.date, record.through or record.date, record.operation_id)


IDLE_DAYS = register(IdleDays())
