from typing import Any

from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from compliance.totals.kinds.scope import ScopedForm, check_scope
from compliance.totals.models import OpeningTotal
from facilities.formatting import volume_unit
from facilities.journal import Effect, Reach
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Number, quoted, read_month
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from records.cas import CasField, check_listed_once
from records.kinds.operating_hours import hours_in
from vocrules import InvalidInput
from vocrules.periods import month_start

_MASSES = ("voc_emitted", "voc_used", "haps_emitted")


class MonthField(serializers.CharField):
    """A month written YYYY-MM that has begun at the facility."""

    def to_internal_value(self, data: Any) -> str:
        text = super().to_internal_value(data)
        month, today = read_month(text), self.context["records"].today
        if month is None:
            raise ValidationError(f"{quoted(text)} is not a month written YYYY-MM.")
        if month > today:
            raise ValidationError(f"{text} is in the future; at the facility it is {today}.")
        return text


def _month_in_words(text: str, *_: Any) -> str:
    return f"{read_month(text):%B %Y}"


class OpeningPollutantSerializer(Row):
    cas = CasField()
    name = serializers.CharField(max_length=200, required=False)
    emitted = Number(style={"shown_unit": "unit"})


class OpeningTotalSerializer(RecordSerializer):
    month = MonthField(help_text="Written YYYY-MM.", style={"in_words": _month_in_words})
    haps = rows(OpeningPollutantSerializer, required=False, label="Named pollutants")

    class Meta:
        model = OpeningTotal
        fields = [
            "month",
            "operation",
            "group",
            "unit",
            "voc_emitted",
            "voc_used",
            "haps_emitted",
            "haps",
            "volume",
            "volume_unit",
            "solids",
            "hours",
            "note",
        ]
        extra_kwargs = {
            **{name: {"style": {"shown_unit": "unit"}} for name in _MASSES},
            "solids": {"style": {"shown_unit": "volume_unit"}},
        }


class OpeningTotalForm(ScopedForm):
    folded = {"Volume, solids and hours": ("volume", "solids", "hours")}

    def defaults(self) -> dict[str, Any]:
        return {"unit": self.mass_unit(), "volume_unit": volume_unit(self.records.facility)}


def _check_volumes_and_hours(record: OpeningTotal, context: Context) -> None:
    if not record.volume_unit and (record.volume, record.solids) != (None, None):
        raise InvalidInput("volume_unit", "Give the unit of the volume and solids: gal or L.")
    if record.volume is not None and record.solids and record.solids > record.volume:
        raise InvalidInput("solids", "This is more than the coatings and thinners used.")
    most = hours_in(context.facility, record.first_day, record.last_day)
    if record.operation and record.hours and record.hours > most:
        raise InvalidInput("hours", f"The month has only {most:f} hours.")


class OpeningTotals(RecordKind[OpeningTotal]):
    slug, noun, title = "opening-totals", "opening total", "Opening totals"
    about = "What was emitted in months before the records here begin, from earlier bookkeeping."
    model, serializer, form = OpeningTotal, OpeningTotalSerializer, OpeningTotalForm
    affects = Effect.LIMITS | Effect.REPORTS
    columns = ("month", "operation", "group", "voc_emitted", "note")
    ordering = ("-month", "-id")
    filters = ("operation",)
    attachments = "Earlier records"

    def check(self, record: OpeningTotal, context: Context) -> None:
        check_scope(record)
        if record.first_day >= month_start(context.today):
            raise InvalidInput("month", "An opening total is for a month that has ended.")
        if record.voc_used is not None and record.voc_used < record.voc_emitted:
            raise InvalidInput("voc_used", "This is less than the VOC emitted.")
        check_listed_once(record.haps)
        if record.haps_emitted is not None and record.haps_emitted < record.named_haps_emitted:
            raise InvalidInput(
                "haps_emitted", f"Those named come to more: {record.named_haps_emitted:f}."
            )
        _check_volumes_and_hours(record, context)
        same = {"month": record.month, "operation": record.operation, "group": record.group}
        twins = self.records(context.facility).filter(voided=False, **same).exclude(pk=record.pk)
        if twin := twins.first():
            raise InvalidInput("month", f"“{twin}” is there already. Correct that one instead.")

    def implied(self, record: OpeningTotal) -> dict[str, str]:
        return {} if record.group_id else {"operation": "Whole facility"}

    def reach(self, record: OpeningTotal, context: Context) -> Reach:
        return Reach(record.first_day, record.last_day, record.operation_id)


OPENING_TOTALS = register(OpeningTotals())
