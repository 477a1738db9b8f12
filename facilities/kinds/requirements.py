"""The standard that applies to a line from a date, with its terms."""

from collections.abc import Callable
from datetime import date
from typing import Any

from rest_framework import serializers

from facilities import formatting
from facilities.journal import Effect, Reach
from facilities.models import Operation, Requirement
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Choice, Fraction
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from vocrules import STANDARDS, InvalidInput, Standard
from vocrules.catalogue import BASES, INDUSTRIES, METHODS
from vocrules.periods import DAY


def _for(fits: Callable[[Standard], object]) -> tuple[str, list[str]]:
    return "standard", [id for id, standard in STANDARDS.items() if fits(standard)]


def describe(standard: Standard) -> str:
    unit = "kg/kg" if standard.basis == "solids_mass" else "kg/L"
    limit = "Enter the limit from your permit."
    if standard.fixed_limit:
        limit = f"The federal limit is {standard.fixed_limit} {unit}."
    elif standard.limit_formula:
        limit = "The limit is worked out for each month."
    measure = f"VOC per unit {BASES[standard.basis]}, each {standard.period}."
    return f"{standard.rule}: {measure} {limit} {standard.note}".strip()


class RequirementForm(RecordForm):
    folded = {
        "Approvals, exemption and other terms": (
            "effective_to",
            "transfer_efficiencies",
            "diluent_volume",
            "rounding_approval",
            "exemption",
            "prior_year_use",
        )
    }
    shown_when = {
        "limit": _for(lambda standard: not standard.limit_formula),
        "purge": _for(lambda standard: standard.transfer_table == "MM"),
        "edp_volume_l": _for(lambda standard: standard.limit_formula == "electrodeposition"),
        "transfer_efficiencies": _for(lambda standard: standard.basis == "applied_solids"),
        "diluent_volume": _for(lambda standard: standard.basis == "less_water"),
        "exemption": _for(lambda standard: standard.small_user),
        "prior_year_use": ("exemption", ["usage", "purchases"]),
    }

    def defaults(self) -> dict[str, Any]:
        lines = self.records.live(Operation)
        return {
            "operation": lines[0].code if len(lines) == 1 else None,
            "limit_unit": formatting.ratio_unit(self.records.facility),
        }

    def prepare(self) -> None:
        line = self.records.find(Operation, self["operation"].value() or "")
        industry, chosen = line.industry if line else "", self["standard"].value()
        groups: dict[str, list[tuple[str, str]]] = {}
        for id, standard in STANDARDS.items():
            if not industry or standard.industry in (None, industry) or id == chosen:
                group = INDUSTRIES.get(standard.industry or "", "A limit in your permit")
                groups.setdefault(group, []).append((id, standard.name))
        field: Any = self.fields["standard"]
        field.widget.choices = [("", "Choose…"), *groups.items()]
        field.notes = {id: describe(standard) for id, standard in STANDARDS.items()}
        for name in ("purge", "edp_volume_l", "prior_year_use"):
            self.fields[name].required = True  # wherever they show
        self.fields["effective_from"].help_text = (
            "Every day from this one on needs an entry or “Did not run”. To have an old log"
            " judged, give its first day."
        )
        self.fields["limit"].marked_required = True  # type: ignore[attr-defined]

    def item(self) -> dict[str, Any]:
        item = super().item()
        if not self.cleaned_data["limit"]:
            item["limit_unit"] = ""
        return item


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
        " it leaves out (HVLP, roll coat). Under subpart MMa, the measured values, each with its"
        " test report.",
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
    affects = Effect.AVERAGES | Effect.LIMITS | Effect.EARLIER_DAYS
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
