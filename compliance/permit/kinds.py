from datetime import date
from typing import Any

from compliance.advice import advice_on, namer
from compliance.results.charts import trend
from compliance.results.overview import Overview
from compliance.totals.kinds.scope import ScopedForm, check_scope
from compliance.totals.models import Cap
from facilities.journal import Effect, Reach
from facilities.kinds.requirements import EARLIEST_START
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer
from records.cas import read_cas
from vocrules import InvalidInput
from vocrules.periods import check_order, month_start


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
        ]
        extra_kwargs = {
            "limit": {"positive": True},
            "effective_from": {"earliest": EARLIEST_START},
        }

    def validate_cas(self, text: str) -> str:
        return read_cas(text)


class CapForm(ScopedForm):
    shown_when = {"cas": ("pollutant", ["named_hap"])}
    folded = {"Last day and code": ("effective_to", "code")}

    def defaults(self) -> dict[str, Any]:
        return {
            "pollutant": "voc",
            "limit_unit": self.mass_unit(),
            "period": "12_months",
            "effective_from": month_start(self.records.today),
        }

    def item(self) -> dict[str, Any]:
        item = super().item()
        return item if self.cleaned_data["pollutant"] == "named_hap" else {**item, "cas": ""}


class Caps(RecordKind[Cap]):
    slug, noun, title = "caps", "cap", "Permit caps"
    about = "Limits on the mass emitted in a month or in any twelve, judged as each month closes."
    model, serializer, form = Cap, CapSerializer, CapForm
    affects = Effect.OWN_RESULTS
    columns = ("name", "pollutant", "limit", "period", "effective_from", "effective_to")
    ordering = ("name",)
    cosmetic = ("name", "permit_condition")
    attachments = "Permit pages"
    detail_template = "totals/cap.html"

    def check(self, record: Cap, context: Context) -> None:
        super().check(record, context)
        check_scope(record)
        if record.pollutant == "named_hap" and not record.cas:
            raise InvalidInput("cas", "Give the CAS number of the pollutant that is capped.")
        if record.pollutant != "named_hap" and record.cas:
            raise InvalidInput("cas", "Only a cap on one named pollutant takes a CAS number.")
        check_order(record.effective_from, record.effective_to, "effective_to")

    def reach(self, record: Cap, context: Context) -> Reach:
        return Reach(month_start(record.effective_from), record.effective_to, record.operation_id)

    def reach_of_change(
        self, old: Cap, new: Cap, changed: set[str], context: Context
    ) -> Reach | None:
        if changed - set(self.cosmetic) != {"effective_to"}:
            return super().reach_of_change(old, new, changed, context)
        earlier = min(old.effective_to or date.max, new.effective_to or date.max)
        return Reach(month_start(earlier, 1), None, new.operation_id)

    def detail(self, record: Cap, context: Context) -> dict[str, Any]:
        overview = Overview(context.facility)
        limit = overview.limit((record.pk,))
        # In order of revision, so that each period keeps its latest, a withdrawal too.
        latest = list({e.period_end: e for e in overview.every_revision().of([limit])}.values())
        so_far = overview.statuses_of([limit])[0].so_far
        findings = [e for e in so_far.outcome.findings if e.code != "month_open"] if so_far else []
        return {
            "so_far": so_far,
            "subject": so_far and namer(context)("substance", so_far.outcome.subject),
            "advice": so_far and advice_on(findings, limit.line_code, so_far.period, context),
            "results": latest[::-1],
            "chart": trend(latest[-24:]),
        }


CAPS = register(Caps())
