"""What staff write down: deviations of their own, and the causes of exceedances."""

from typing import Any

from django import forms
from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from compliance.causes.models import EXCEEDANCE, Cause
from compliance.conditions.models import Condition, conditions_of
from compliance.deviations.models import ReportedDeviation
from compliance.results.reader import Reader
from facilities.access import STAFF
from facilities.journal import Effect, Reach
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer
from vocrules import InvalidInput
from vocrules.periods import check_order, month_end

_EXCEEDANCE = ("operation", "standard", "cap", "period_start")


class ReportedDeviationSerializer(RecordSerializer):
    condition = serializers.IntegerField(
        source="condition_id",
        required=False,
        allow_null=True,
        min_value=1,
        max_value=10**18,
        style={"shown": False},
        help_text="The id of the permit condition that it breaks.",
    )

    class Meta:
        model = ReportedDeviation
        fields = ["description", "start", "end", "operation", "condition", "external_id"]
        extra_kwargs = {"start": {"past": True}, "end": {"past": True}}

    def validate_condition(self, id: int) -> int:
        facility = self.context["records"].facility
        if not Condition.objects.filter(facility=facility, voided=False, pk=id).exists():
            raise ValidationError(f"This facility has no permit condition with the id {id}.")
        return id

    def to_internal_value(self, data: Any) -> Any:
        values = super().to_internal_value(data)
        if "condition" in values:  # cleared
            values["condition_id"] = values.pop("condition")
        return values


class ReportedDeviationForm(RecordForm):
    def defaults(self) -> dict[str, Any]:
        return {"start": self.records.today}

    def prepare(self) -> None:
        self.fields["description"].widget = forms.Textarea({"rows": 3})
        choices = [(each.pk, str(each)) for each in conditions_of(self.records.facility)]
        if not choices:
            del self.fields["condition"]
            return
        field = self.fields["condition"]
        field.widget = forms.Select(choices=[("", ""), *choices])
        field.label, field.help_text = "Permit condition", "The one that it breaks, if any."


class ReportedDeviations(RecordKind[ReportedDeviation]):
    slug, noun, title = "reported-deviations", "reported deviation", "Reported deviations"
    about = "Deviations that staff wrote down because no other record shows them."
    model, serializer, form = ReportedDeviation, ReportedDeviationSerializer, ReportedDeviationForm
    writers = correctors = STAFF
    affects = Effect.REPORTS
    columns = ("start", "end", "description", "operation")
    ordering = ("-start", "-id")
    date_field = "start"
    attachments = "Photographs and letters"

    def check(self, record: ReportedDeviation, context: Context) -> None:
        check_order(record.start, record.end, "end")
        if record.condition_id:
            condition = Condition.objects.get(pk=record.condition_id)
            if not condition.days_in(record.days):
                message = f"Condition {condition.number} did not apply on these days."
                raise InvalidInput("condition", message)

    def reach(self, record: ReportedDeviation, context: Context) -> Reach:
        return Reach(*record.days, record.operation_id)


class ExceedanceCauseSerializer(RecordSerializer):
    class Meta:
        model = Cause
        fields = ["operation", "standard", "cap", "period_start", "cause", "corrective_action"]
        extra_kwargs = {
            "period_start": {"required": True, "allow_null": False},
            **{
                name: {"required": True, "allow_blank": False, "max_length": 2000, "help_text": h}
                for name, h in {
                    "cause": "Why the limit was exceeded.",
                    "corrective_action": "What was done about it, and to keep it from happening"
                    " again.",
                }.items()
            },
        }


def _was_exceeded(record: Cause, context: Context) -> bool:
    reader, day = Reader(context.facility), record.period_start
    assert day
    found = reader.every_revision().of([reader.limit(record.limit_key)]).ending(day, month_end(day))
    return any(each.is_over and each.named_by == day for each in found)


class ExceedanceCauseForm(RecordForm):
    def prepare(self) -> None:
        """Opened from a report, it asks only about the kind of limit that was exceeded."""
        if self.initial.get("cap"):
            del self.fields["operation"], self.fields["standard"]
        elif self.initial.get("operation"):
            del self.fields["cap"]
            self.fields["period_start"].help_text = ""


class ExceedanceCauses(RecordKind[Cause]):
    slug, noun, title = "exceedance-causes", "cause of an exceedance", "Causes of exceedances"
    about = "Why a limit was exceeded and what was done. The reports print these."
    model, serializer, form = Cause, ExceedanceCauseSerializer, ExceedanceCauseForm
    writers = correctors = STAFF
    columns = ("period_start", "operation", "standard", "cap", "cause")
    ordering = ("-period_start", "-id")
    date_field = "period_start"
    filters = ("operation",)
    attachments = "Supporting documents"

    def records(self, facility: Facility) -> QuerySet[Cause]:
        return super().records(facility).filter(kind=EXCEEDANCE)

    def check(self, record: Cause, context: Context) -> None:
        named = bool(record.operation), bool(record.standard)
        if named != (not record.cap, not record.cap):
            raise InvalidInput("operation", "Name a line and its standard, or else a cap.")
        period = {name: getattr(record, name) for name in _EXCEEDANCE}
        if not _was_exceeded(record, context):
            raise InvalidInput(
                "period_start", "No period that starts on this day exceeded that limit."
            )
        others = self.records(context.facility).filter(voided=False).exclude(pk=record.pk)
        if others.filter(**period).exists():
            raise InvalidInput("cause", "This exceedance has its cause. Correct that one instead.")


REPORTED_DEVIATIONS = register(ReportedDeviations())
EXCEEDANCE_CAUSES = register(ExceedanceCauses())
