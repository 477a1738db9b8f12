"""Adopting a rule of 40 CFR part 63, as a kind of record."""

from datetime import date
from typing import Any

from django import forms
from rest_framework import serializers

from compliance.federal.models import AdoptedRule, adopted_by, lines_left_out
from compliance.permit import wording
from compliance.permit.from_rules import equipment_for, free_code, keep_in_step
from compliance.totals.kinds.scope import check_scope
from compliance.totals.models import Cap
from facilities.journal import Effect, Reach
from facilities.kinds.requirements import EARLIEST_START
from facilities.models import ControlDevice
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.display import shown_fields
from facilities.recordkeeping.fields import Choice
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.kind import RecordKind, Values, all_kinds
from facilities.recordkeeping.serializers import RecordSerializer
from facilities.recordkeeping.widgets import Control
from facilities.routes import url
from vocrules import InvalidInput
from vocrules.catalogue import HAP_RULES
from vocrules.catalogue.hap_rule import SOURCES, HapRule
from vocrules.periods import month_start

_RULES = HAP_RULES.values()
_OPTIONS = {key: each.name for rule in reversed(_RULES) for key, each in rule.options.items()}
_USUAL = (None, "", False, "pressure")  # answers that need not be shown
_SUBCATEGORIES = {key: name for rule in _RULES for key, name in rule.subcategories.items()}


class AdoptedRuleSerializer(RecordSerializer):
    rule = Choice([(id, rule.name) for id, rule in HAP_RULES.items()])
    option = Choice(list(_OPTIONS.items()), label="Compliance option")
    subcategory = Choice(
        list(_SUBCATEGORIES.items()),
        required=False,
        allow_blank=True,
        help_text="For subpart MMMM, where it is general use unless another is given.",
    )
    limits = serializers.ListField(
        child=serializers.CharField(),
        read_only=True,
        help_text="The codes of the limits that it makes.",
        style={"shown": False},
    )
    uncovered_operations = serializers.SerializerMethodField(
        help_text="The facility's lines that no adopted option covers.", style={"shown": False}
    )

    class Meta:
        model = AdoptedRule
        fields = [
            *("rule", "source", "subcategory", "option", "operation", "group", "effective_from"),
            *("effective_to", "limit_unit", "approval", "before_control", "catalyst_plan"),
            *("enclosure", "limits", "uncovered_operations"),
        ]
        extra_kwargs = {"effective_from": {"earliest": EARLIEST_START}}

    def get_uncovered_operations(self, record: AdoptedRule) -> list[str]:
        context: Context = self.context["records"]
        lines = context.once(
            lines_left_out, lambda: lines_left_out(adopted_by(context.facility), context)
        )
        return [line.code for line in lines]


class AdoptedRuleForm(RecordForm):
    """Four questions, and under subpart MMMM a fifth. The rule itself was chosen before."""

    folded = {
        "Last day, units and other terms": (
            *("effective_to", "limit_unit", "approval", "before_control", "catalyst_plan"),
            "enclosure",
        )
    }

    def defaults(self) -> dict[str, Any]:
        return {"effective_from": month_start(self.records.today), "enclosure": "pressure"}

    def prepare(self) -> None:
        asked = self.stored["rule"] if self.stored else self["rule"].value()
        rule = HAP_RULES.get(asked) or next(iter(_RULES))
        self.initial["scope"] = wording.scope_of(self.initial)
        choices = {
            "source": ("Is the source new or existing?", SOURCES),
            "subcategory": ("What kind of coating is it?", rule.subcategories),
            "option": ("How do you show compliance?", {k: o.name for k, o in rule.options.items()}),
            "scope": ("On which lines?", wording.scopes(self.records)),
        }
        questions: dict[str, Any] = {}
        for name, (label, answers) in choices.items():
            if answers:
                widget = forms.Select if name == "scope" else forms.RadioSelect
                questions[name] = Control(label=label, widget=widget(choices=list(answers.items())))
        questions["effective_from"] = since = self.fields["effective_from"]
        since.label = "Since when?"
        since.help_text = (
            "If the rule applied before your records here begin, give their first day."
        )
        self.questions = list(questions)
        self.fields = {
            "rule": Control(widget=forms.HiddenInput()),
            **questions,
            **self._terms(rule),
        }
        if self.stored:
            del self.fields["rule"]
        self._bound_fields_cache.clear()  # type: ignore[attr-defined]

    def _terms(self, rule: HapRule) -> dict[str, Any]:
        """Those that can mean something under this rule, at this plant."""
        kinds = {device.kind for device in self.records.live(ControlDevice)}
        bounds = next(iter(next(iter(rule.options.values())).provisions[0].bounds.values()))
        unit = self.fields["limit_unit"]
        unit.label = "Which of the rule's two figures does your permit print?"
        unit.widget.choices = [("", "kg/L, or both"), ("lb/gal", "Only lb/gal")]
        shown = {
            "effective_to": True,
            "limit_unit": bounds.existing.lb_gal,
            "approval": bounds.approved,
            "before_control": kinds,
            "catalyst_plan": "catalytic" in kinds,
            "enclosure": kinds - {"recovery"},
        }
        return {name: self.fields[name] for name in shown if shown[name]}

    def sections(self) -> list[dict[str, Any]]:
        first, *folded = super().sections()
        first["rows"] = [row for row in first["rows"] if not row["field"].is_hidden]
        return [first, *folded]

    def _is_filled(self, name: str) -> bool:
        return self[name].value() not in _USUAL

    def item(self) -> dict[str, Any]:
        item, scope = super().item(), self.cleaned_data["scope"]
        if self.stored and scope == self.initial["scope"]:
            return item
        kind, _, code = (scope or "").partition(":")
        return item | {name: code if kind == name else None for name in ("operation", "group")}

    def clean_subcategory(self) -> Any:
        """Only a program may leave it to the usual one."""
        if not self.cleaned_data["subcategory"]:
            raise forms.ValidationError("Choose one, since each has its own limit.")
        return self.cleaned_data["subcategory"]

    def clean_scope(self) -> Any:
        if self.cleaned_data["scope"] not in wording.scopes(self.records):
            raise forms.ValidationError("Choose the lines that this option covers.")
        return self.cleaned_data["scope"]


class AdoptedRules(RecordKind[AdoptedRule]):
    slug, noun, title = "adopted-rules", "adopted rule", "Federal HAP rules"
    about = (
        "The rules of 40 CFR part 63 that the plant follows as a major source of hazardous air"
        " pollutants. Each makes its own limits, operating limits and checks."
    )
    model, serializer, form = AdoptedRule, AdoptedRuleSerializer, AdoptedRuleForm
    affects = Effect.REPORTS  # the records that it makes carry its effect on results
    follows = (
        slug,
        "requirements",
        "control-devices",
        "stack-tests",
        "operation-groups",
        "operations",
    )
    columns = ("rule", "option", "operation", "group", "effective_from", "effective_to")
    ordering = ("effective_from", "id")
    attachments = "Notifications and approvals"

    def build(self, values: Values, context: Context) -> AdoptedRule:
        record = super().build(values, context)
        self._complete(record, context, is_new=True)
        return record

    def apply(self, record: AdoptedRule, values: Values, context: Context) -> None:
        was = record.rule, record.option
        if values.get("rule", record.rule) != record.rule:
            record.subcategory = ""
        super().apply(record, values, context)
        self._complete(record, context, is_new=was != (record.rule, record.option))

    def _complete(self, record: AdoptedRule, context: Context, is_new: bool) -> None:
        """Give it the usual subcategory and, under a new option, codes for its limits."""
        record.subcategory = record.subcategory or next(iter(record.catalogued.subcategories), "")
        check_scope(record)
        provisions = record.for_engine().provisions
        if is_new:
            stored = Cap.objects.filter(facility=context.facility).values_list("code", flat=True)
            # Those earlier in the same list have not made their limits yet.
            promised = [code for each in adopted_by(context.facility) for code in each.limits]
            taken = {code.casefold() for code in (*stored, *promised)}
            record.limits = [free_code(f"{record.rule}-{each.code}", taken) for each in provisions]

    def check(self, record: AdoptedRule, context: Context) -> None:
        def choice(each: AdoptedRule) -> tuple[Any, ...]:
            return each.rule, each.option, each.source, each.subcategory, each.scope

        for other in adopted_by(context.facility):
            is_same = other.pk != record.pk and choice(other) == choice(record)
            if is_same and other.dates.overlap(record.dates):
                raise InvalidInput(
                    "effective_from",
                    f"This option is adopted for these lines already, from {other.effective_from}."
                    " Correct or end that one instead.",
                )

    def detail(self, record: AdoptedRule, context: Context) -> dict[str, Any]:
        """The records that it makes, each with its address and its terms in words."""

        def own(slug: str, **which: Any) -> list[tuple[Any, str]]:
            found = all_kinds()[slug].records(context.facility).filter(voided=False, **which)
            return [
                (e, url(f"{slug}-detail", context.facility, e.pk)) for e in found.order_by("id")
            ]

        made, show = [], all_kinds()["limits"].reader(context).to_representation
        for limit, address in own("limits", origin__startswith=f"{self.slug}:{record.pk}:"):
            made.append((limit, address, wording.sentence(show(limit), context)))
        duty = None if record.voided else record.for_engine().duty
        asked = {each.key.rpartition(":")[0] for each in equipment_for([duty], context)}
        for slug in ("operating-limits", "checks"):
            for each, address in own(slug, origin__gt=""):
                dates = each.for_engine().dates
                if each.origin.rpartition(":")[0] in asked and duty and dates.overlap(duty.dates):
                    words = each.terms if slug != "checks" else [each.get_every_display()]
                    made.append((each, address, ". ".join(words) + "."))
        reader = self.reader(context)
        data = {k: v for k, v in reader.to_representation(record).items() if v not in _USUAL}
        return {"made": made, "fields": shown_fields(reader, data, context)}

    def implied(self, record: AdoptedRule) -> dict[str, str]:
        return {} if record.group else {"operation": "All lines"}

    def follow(self, context: Context, reason: str) -> None:
        keep_in_step(context, reason)

    def reach(self, record: AdoptedRule, context: Context) -> Reach:
        return Reach(record.for_engine().dates.start, record.effective_to, record.operation_id)

    def reach_of_change(
        self, old: AdoptedRule, new: AdoptedRule, changed: set[str], context: Context
    ) -> Reach | None:
        if changed != {"effective_to"}:
            return super().reach_of_change(old, new, changed, context)
        earlier = min(old.effective_to or date.max, new.effective_to or date.max)
        return Reach(month_start(earlier, 1), None, new.operation_id)
