from datetime import date

from rest_framework import serializers

from facilities.forms.requirement import RequirementForm
from facilities.journal import Reach
from facilities.models import Requirement
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Choice, Fraction
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from vocrules import STANDARDS, InvalidInput
from vocrules.catalogue import METHODS
from vocrules.periods import DAY

# No VOC rule is older, and a mistyped year must not set the close centuries of days to judge.
EARLIEST_START = date(1970, 1, 1)


class ApprovedEfficiencySerializer(Row):
    method = Choice(list(METHODS.items()))
    value = Fraction(positive=True, label="Efficiency")
    approval = serializers.CharField(max_length=300)


class RequirementSerializer(RecordSerializer):
    transfer_efficiencies = rows(
        ApprovedEfficiencySerializer,
        required=False,
        label="Approved transfer efficiencies",
        help_text="Values that the agency approved, in place of the rule's table or for a method"
        " it leaves out (HVLP, roll coat).",
    )

    class Meta:
        model = Requirement
        fields = [
            "operation",
            "standard",
            "limit",
            "limit_unit",
            "effective_from",
            "effective_to",
            "purge",
            "edp_volume_l",
            "transfer_efficiencies",
            "diluent_volume",
            "rounding_approval",
            "exemption",
            "prior_year_use",
        ]
        extra_kwargs = {"effective_from": {"earliest": EARLIEST_START}}


class Requirements(RecordKind[Requirement]):
    slug, noun, title = "requirements", "requirement", "Requirements"
    about = "Which standard and limit applies to which line, and when. A line may have several."
    model, serializer, form = Requirement, RequirementSerializer, RequirementForm
    columns = ("standard", "operation", "limit", "effective_from", "effective_to")
    ordering = ("operation__name", "standard", "effective_from")
    filters = ("operation", "standard")
    attachments = "Permits and approvals"

    def implied(self, record: Requirement) -> dict[str, str]:
        federal = STANDARDS[record.standard].fixed_limit
        return {"limit": f"{federal} kg/L" if federal else "Worked out monthly"}

    def check(self, record: Requirement, context: Context) -> None:
        record.for_engine()
        same = record.operation.requirements.filter(standard=record.standard, voided=False)
        overlapping = (
            same.filter(effective_from__lte=record.effective_to or date.max)
            .exclude(effective_to__lt=record.effective_from)
            .exclude(pk=record.pk)
        )
        if other := overlapping.first():
            raise InvalidInput(
                "effective_from",
                f"This would overlap the same standard on this line, from {other.effective_from}."
                " End that requirement first.",
            )

    def reach(self, record: Requirement, context: Context) -> Reach:
        return Reach(record.effective_from, record.effective_to, record.operation_id)

    def reach_of_change(
        self, old: Requirement, new: Requirement, changed: set[str], context: Context
    ) -> Reach | None:
        if changed != {"effective_to"}:
            return super().reach_of_change(old, new, changed, context)
        was, now = old.effective_to or date.max, new.effective_to or date.max
        # Extending reopens a month that was closed short; shortening touches only later days.
        return Reach(was if now > was else now + DAY, None, new.operation_id)


REQUIREMENTS = register(Requirements())
