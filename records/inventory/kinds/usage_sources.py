"""What mixes and allocations share: the usage entries that each makes follow it."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, TypeVar

from facilities.access import STAFF
from facilities.journal import Reach, widest
from facilities.models import Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import void
from facilities.recordkeeping.fields import MOST_DIGITS
from facilities.recordkeeping.kind import RecordKind, Values
from facilities.recordkeeping.pages import table_of
from facilities.recordkeeping.storing import store
from records.inventory.models import UsageSource
from records.kinds import USAGE
from records.kinds.usage import AMOUNT_OPTIONS, UsageEntries, UsageSerializer
from records.models import Usage
from vocrules import InvalidInput
from vocrules.plant.records import check_span

U = TypeVar("U", bound=UsageSource)


class _MadeUsageSerializer(UsageSerializer):
    class Meta(UsageSerializer.Meta):
        extra_kwargs = {**AMOUNT_OPTIONS}  # `origin` is given with each item


class _MadeUsage(UsageEntries):
    serializer = _MadeUsageSerializer

    def build(self, values: Values, context: Context) -> Usage:
        """Its source took the line's usual method when it was saved, even if there was none."""
        method = values.get("method", "")
        record = super().build(values, context)
        record.method = method
        return record


_MADE_USAGE = _MadeUsage()


def usage_item(record: UsageSource, **values: Any) -> Values:
    """One of the record's usage entries, as the API takes it and without blanks."""
    span = {"date": str(record.date), "through": record.through and str(record.through)}
    item = {**span, "unit": record.unit, **values}
    return {name: value for name, value in item.items() if value not in (None, "")}


def stated_part(amount: Decimal) -> str:
    """A part of the record's amount as its usage entry will state it."""
    text = format(amount, "f")
    if len(text) > MOST_DIGITS:
        raise InvalidInput("quantity", "One of its parts comes out too small to be recorded.")
    return text


class UsageSourceKind(RecordKind[U]):
    writers = correctors = STAFF
    bulk = True
    ordering = ("-date", "-id")
    date_field = "date"

    def usage_items(self, record: U, context: Context) -> list[Values]:
        """The usage that the record stands for. It need not be stored yet."""
        raise NotImplementedError

    def check(self, record: U, context: Context) -> None:
        check_span(record.date, record.through)

    def reach(self, record: U, context: Context) -> Reach | None:
        lines = [context.find(Operation, i["operation"]) for i in self.usage_items(record, context)]
        last = record.through or record.date
        return widest(*(Reach(record.date, last, line.pk) for line in lines if line))

    def added(self, records: Sequence[U], context: Context, reason: str) -> None:
        items = [item for record in records for item in self._items(record, context)]
        if items:
            store(_MADE_USAGE, context.facility, context.actor, items, reason)

    def saved(self, record: U, context: Context, reason: str) -> None:
        """Replace the entries that no longer match the record; the rest stay as they are."""
        wanted = [] if record.voided else self._items(record, context)
        show, stale = USAGE.reader(context).to_representation, []
        for entry in self._made(record):
            stated = {k: v for k, v in show(entry).items() if v not in (None, "")}
            del stated["id"], stated["voided"]
            if stated in wanted:
                wanted.remove(stated)
            else:
                stale.append(entry.pk)
        if stale:
            void(USAGE, context.facility, context.actor, stale, reason, by_origin=True)
        if wanted:
            store(_MADE_USAGE, context.facility, context.actor, wanted, reason)

    def detail(self, record: U, context: Context) -> dict[str, Any]:
        return {"table": table_of(USAGE, self._made(record), context)}

    def _items(self, record: U, context: Context) -> list[Values]:
        origin = {"origin": f"{self.slug}:{record.pk}"}
        return [item | origin for item in self.usage_items(record, context)]

    def _made(self, record: U) -> list[Usage]:
        # The redundant `origin__gt` lets SQLite use the partial index.
        made = Usage.objects.filter(origin=f"{self.slug}:{record.pk}", origin__gt="", voided=False)
        return list(made.order_by("id"))
