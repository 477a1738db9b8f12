from datetime import date
from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from compliance.advice import advice_on, namer
from compliance.permit import wording
from compliance.permit.adopted_rules import AdoptedRules
from compliance.permit.forms import LimitForm
from compliance.results.charts import trend
from compliance.results.overview import Overview
from compliance.totals.kinds.scope import ScopedForm, check_scope
from compliance.totals.models import MEASURES, Cap, PermitLimit
from facilities.journal import Effect, Reach
from facilities.kinds.requirements import EARLIEST_START, ApprovedEfficiencySerializer
from facilities.models import Facility
from facilities.models.fields import unit_label
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.display import shown_field
from facilities.recordkeeping.fields import Choice, Number
from facilities.recordkeeping.kind import RecordKind, Values, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from records.cas import read_cas
from records.models.material import MATERIAL_KINDS
from vocrules import InvalidInput, Window
from vocrules.limits.permit import UNITS
from vocrules.periods import DAY, month_start

_UNITS = [unit for units in UNITS.values() for unit in units]
_MOST_LISTED = 120  # results on a limit's own page


class CapSerializer(RecordSerializer):
    class Meta:
        model = Cap
        fields = [
            "code",
            "name",
            "pollutant",
            "cas",
            "limit",
            "limit_unit",
            "period",
            "operation",
            "group",
            "effective_from",
            "effective_to",
            "permit_condition",
            "credit_in_deviation",
        ]
        extra_kwargs = {
            "limit": {"positive": True},
            "effective_from": {"earliest": EARLIEST_START},
        }

    def validate_cas(self, text: str) -> str:
        return read_cas(text)


class CapForm(ScopedForm):
    shown_when = {"cas": ("pollutant", ["named_hap"])}
    folded = {"Last day, credit and code": ("effective_to", "credit_in_deviation", "code")}

    def defaults(self) -> dict[str, Any]:
        return {
            "pollutant": "voc",
            "limit_unit": self.mass_unit(),
            "period": "12_months",
            "effective_from": month_start(self.records.today),
            "credit_in_deviation": False,
        }

    def item(self) -> dict[str, Any]:
        item = super().item()
        return item if self.cleaned_data["pollutant"] == "named_hap" else {**item, "cas": ""}


class CategoryLimitSerializer(Row):
    category = serializers.CharField(max_length=100)
    limit = Number(style={"shown_unit": "limit_unit"})


class TransferEfficiencySerializer(ApprovedEfficiencySerializer):
    approval = serializers.CharField(max_length=300, required=False)


class LimitSerializer(CapSerializer):
    measure = Choice(list(MEASURES.items()), label="What is limited")
    limit = Number(help_text="A maximum. For a reduction, a minimum.")
    limit_unit = Choice([(unit, unit_label(unit)) for unit in _UNITS], label="Unit")
    period = serializers.CharField(
        max_length=20, help_text="day, month, calendar_year, or as in 30_days and 12_months."
    )
    materials = serializers.ListField(
        child=Choice(list(MATERIAL_KINDS.items())),
        required=False,
        max_length=len(MATERIAL_KINDS),
        label="Materials that count",
        help_text="With none given: coatings and thinners for a content, a volume or a reduction;"
        " otherwise all.",
    )
    category_limits = rows(
        CategoryLimitSerializer, required=False, label="Categories with their own limits"
    )
    transfer_efficiencies = rows(TransferEfficiencySerializer, required=False)

    class Meta:
        model = PermitLimit
        fields = [
            *("code", "name", "measure", "substance", "cas", "limit", "limit_unit", "strict"),
            *("period", "operation", "group", "materials", "per", "judged", "category_limits"),
            *("transfer_efficiencies", "less_water", "before_control", "credit_in_deviation"),
            *("reclaim_credit", "effective_from", "effective_to", "permit_condition", "rule"),
        ]
        extra_kwargs = {
            "rule": {
                "read_only": True,
                "style": {"shown": False},
                "help_text": "What the adopted rule that made it says besides.",
            },
            "effective_from": {
                "earliest": EARLIEST_START,
                "help_text": "Each day or month that these dates touch gets a result.",
            },
        }


class CapsTable(RecordKind[Cap]):
    """What caps and limits share, being rows of one table."""

    affects = Effect.OWN_RESULTS
    ordering = ("name",)
    cosmetic = ("name", "permit_condition")
    attachments = "Permit pages"
    detail_template = "totals/cap.html"

    def check(self, record: Cap, context: Context) -> None:
        twin = Cap.objects.filter(facility=context.facility, code__iexact=record.code).first()
        if twin and not record.pk:
            whose = f"the voided {twin.source}" if twin.voided else f"the {twin.source}"
            raise InvalidInput("code", f"“{record.code}” is taken by {whose} “{twin}”.")
        check_scope(record)
        is_named = record.pollutant == "named_hap" or record.substance == "named"
        if is_named and not record.cas:
            raise InvalidInput("cas", "Give the CAS number of the substance that is limited.")
        if record.cas and not is_named:
            raise InvalidInput(
                "cas", f"Only a {self.noun} on one named substance takes a CAS number."
            )
        record.for_engine()

    def reach(self, record: Cap, context: Context) -> Reach:
        first = record.for_engine().judged_days.start
        return Reach(first, record.effective_to, record.operation_id)

    def reach_of_change(
        self, old: Cap, new: Cap, changed: set[str], context: Context
    ) -> Reach | None:
        if changed - set(self.cosmetic) != {"effective_to"}:
            return super().reach_of_change(old, new, changed, context)
        earlier = min(old.effective_to or date.max, new.effective_to or date.max)
        is_daily = Window.named(new.period).is_daily
        return Reach(earlier + DAY if is_daily else month_start(earlier, 1), None, new.operation_id)

    def detail(self, record: Cap, context: Context) -> dict[str, Any]:
        overview = Overview(context.facility)
        limit = overview.limit((record.pk,))
        # In order of revision, so that each period keeps its latest, a withdrawal too.
        recent = overview.every_revision().of([limit]).first(_MOST_LISTED, newest=True)
        latest = list({each.period_end: each for each in reversed(recent)}.values())
        so_far = overview.statuses_of([limit])[0].so_far
        findings = [e for e in so_far.outcome.findings if e.code != "month_open"] if so_far else []
        return {
            "so_far": so_far,
            "subject": so_far and limit.subject(so_far.outcome, namer(context)),
            "advice": so_far and advice_on(findings, limit.line_code, so_far.period, context),
            "limit": limit,
            "results": latest[::-1],
            "has_more": len(recent) == _MOST_LISTED,
            "chart": trend(latest[-24:]),
        }


class Caps(CapsTable):
    slug, noun, title = "caps", "cap", "Permit caps"
    about = "Limits on the mass emitted in a month or in any twelve, judged as each month closes."
    model, serializer, form = Cap, CapSerializer, CapForm
    columns = ("name", "pollutant", "limit", "period", "effective_from", "effective_to")

    def records(self, facility: Facility) -> QuerySet[Cap]:
        return super().records(facility).filter(measure="")


class Limits(CapsTable):
    slug, noun, title = "limits", "limit", "Permit limits"
    about = "A permit's limits on mass, volume, hours, mass per hour, content and reduction."
    model, serializer, form = PermitLimit, LimitSerializer, LimitForm
    columns = ("name", "measure", "limit", "period", "effective_from", "effective_to")

    def records(self, facility: Facility) -> QuerySet[Cap]:
        return super().records(facility).exclude(measure="")

    def build(self, values: Values, context: Context) -> Cap:
        return super().build({"credit_in_deviation": False, **values}, context)

    def detail(self, record: Cap, context: Context) -> dict[str, Any]:
        """Its sentence, in place of the fields that the sentence holds."""
        reader = self.reader(context)
        item = reader.to_representation(record)
        rest = (
            "permit_condition",
            "effective_from",
            "effective_to",
            "transfer_efficiencies",
            "code",
        )
        return super().detail(record, context) | {
            "sentence": wording.sentence(item, context),
            "fine_print": wording.fine_print(item),
            "fields": [shown_field(reader, name, item, context) for name in rest],
        }


CAPS = register(Caps())
LIMITS = register(Limits())
ADOPTED_RULES = register(AdoptedRules())
