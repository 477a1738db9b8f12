"""A common distribution system, split as Georgia 2.33.3(c)(1) has it or by approved shares."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django import forms
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from facilities import formatting
from facilities.models import Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import ByCode, Choice, Fraction, Number
from facilities.recordkeeping.kind import Values, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from facilities.recordkeeping.widgets import Control
from records.inventory.amounts import divide
from records.inventory.forms import AmountForm
from records.inventory.kinds.usage_sources import (
    UsageSourceKind,
    stated_part,
    usage_item,
)
from records.inventory.models import Allocation
from records.kinds.usage import AMOUNT_OPTIONS
from vocrules import InvalidInput
from vocrules.arithmetic import ONE, ZERO
from vocrules.catalogue import METHODS

OUTSIDE = "A line outside the rule"
_ROUNDING = Decimal("0.001")  # three shares of 33.3% are the whole


class ShareSerializer(Row):
    operation = ByCode(
        Operation,
        label="Line",
        required=False,
        allow_null=True,
        help_text="Must be given: a line's code, or null for a line outside the rule.",
        style={"blank": "A line outside the rule"},
    )
    area = Number(required=False, allow_null=True, label="Area coated")
    dry_weight = Number(required=False, allow_null=True, label="Dry weight per area")
    share = Fraction(required=False, allow_null=True, label="Approved share")
    method = Choice(list(METHODS.items()), required=False, allow_blank=True)
    controlled = serializers.BooleanField(required=False, allow_null=True)

    def to_internal_value(self, data: Any) -> Any:
        # Were it optional, a forgotten line would take its paint out of every result.
        if isinstance(data, Mapping) and "operation" not in data:
            raise ValidationError({"operation": ["Name the line; null is one outside the rule."]})
        return super().to_internal_value(data)


class AllocationSerializer(RecordSerializer):
    shares = rows(
        ShareSerializer,
        help_text="Every line that the system feeds. Give each one's area and average dry coating"
        " weight, in the same units for all; or give each one's approved share.",
    )

    class Meta:
        model = Allocation
        fields = [
            "date",
            "through",
            "material",
            "quantity",
            "unit",
            "shares",
            "approval",
            "batch",
            "note",
            "external_id",
            "quantity_outside",
        ]
        extra_kwargs = {
            **AMOUNT_OPTIONS,
            "quantity_outside": {"read_only": True, "style": {"shown": False}},
        }


class LineControl(Control):
    """Being outside the rule is a choice to make, never a blank left by mistake."""

    def to_python(self, value: Any) -> Any:
        if not value:
            raise forms.ValidationError("Choose the line in every row that has figures.")
        return None if value == "-" else value

    def typed(self, stored: Any) -> Any:
        return stored or "-"


class AllocationForm(AmountForm):
    template_name = "inventory/allocation_fields.html"
    folded = {"Approval, batch and note": ("approval", "batch", "note")}

    def prepare(self) -> None:
        shares: Any = self.fields["shares"]
        lines = [(each.code, each.name) for each in self.records.live(Operation)]
        choices = [("", "Choose…"), *lines, ("-", OUTSIDE)]
        shares.cells["operation"] = LineControl(label="Line", widget=forms.Select(choices=choices))
        if self.stored:
            self.initial["shares"] = shares.typed(self.stored["shares"])
            return
        # A system feeds the same lines each time. Areas change, so they are never carried over.
        last = ALLOCATIONS.records(self.records.facility).filter(voided=False).order_by("id").last()
        usual = {line.code: line.default_method for line in self.records.live(Operation)}
        again = [
            {**each, "area": None, "controlled": None}
            | ({"method": None} if each["method"] == usual.get(each["operation"]) else {})
            for each in (last.shares if last else ())
        ]
        self.initial["shares"] = shares.typed(again) or [{}]
        self.initial["approval"] = last.approval if last else ""

    def item(self) -> dict[str, Any]:
        """A row moved to another line does not take along the old line's usual method."""
        item, before = super().item(), self.stored["shares"] if self.stored else ()
        for old, new in zip(before, item.get("shares", ()), strict=False):
            line = self.records.find(Operation, old["operation"] or "")
            moved = line and new["operation"] != line.code
            if line and moved and new["method"] == old["method"] == line.default_method:
                new["method"] = ""
        return item


def _weights(record: Allocation) -> list[Decimal]:
    shares = record.shares
    if any(each["share"] is not None for each in shares):
        if any(each["share"] is None or each["area"] or each["dry_weight"] for each in shares):
            raise InvalidInput("shares", "Give every line a share, or an area and a dry weight.")
        weights = [Decimal(each["share"]) for each in shares]
        if abs((whole := sum(weights, ZERO)) - ONE) > _ROUNDING:
            raise InvalidInput("shares", f"They add up to {formatting.percent(whole)}, not 100%.")
        if not record.approval:
            raise InvalidInput("approval", "Fixed shares need the agency's approval. Name it.")
        return weights
    weights = []
    for number, each in enumerate(shares, 1):
        if each["area"] is None or each["dry_weight"] is None:
            raise InvalidInput("shares", f"Row {number} needs both its area and its dry weight.")
        if Decimal(each["area"]) and not Decimal(each["dry_weight"]):
            raise InvalidInput("shares", f"Row {number} has an area but a dry weight of 0.")
        weights.append(Decimal(each["area"]) * Decimal(each["dry_weight"]))
    if not any(weights):
        raise InvalidInput("shares", "At least one line must have coated some area.")
    return weights


def _portions(record: Allocation) -> list[tuple[dict[str, Any], Decimal]]:
    return list(zip(record.shares, divide(record.quantity, _weights(record)), strict=True))


def _settle(record: Allocation, new_shares: bool, context: Context) -> None:
    """Fix each line's usual method on the record, and the part that no usage entry holds."""

    def with_method(share: dict[str, Any]) -> dict[str, Any]:
        line = context.find(Operation, share["operation"] or "")
        return {**share, "method": share["method"] or (line and line.default_method) or None}

    if new_shares:
        record.shares = [with_method(each) for each in record.shares]
    outside = [amount for share, amount in _portions(record) if not share["operation"]]
    record.quantity_outside = sum(outside, ZERO)


class Allocations(UsageSourceKind[Allocation]):
    slug, noun, title = "allocations", "allocation", "Shared supply"
    about = "What one distribution system fed to several lines. Each line's share becomes usage."
    model, serializer, form = Allocation, AllocationSerializer, AllocationForm
    columns = ("date", "through", "material", "quantity", "batch")
    filters = ("material", "external_id")
    detail_template = "inventory/allocation.html"
    attachments = "Production records and approvals"

    def build(self, values: Values, context: Context) -> Allocation:
        record = super().build(values, context)
        _settle(record, True, context)
        return record

    def apply(self, record: Allocation, values: Values, context: Context) -> None:
        super().apply(record, values, context)
        _settle(record, "shares" in values, context)

    def check(self, record: Allocation, context: Context) -> None:
        super().check(record, context)
        if not any(each["operation"] for each in record.shares):
            raise InvalidInput("shares", "Name at least one of the facility's lines.")
        self.usage_items(record, context)

    def usage_items(self, record: Allocation, context: Context) -> list[Values]:
        usual = record.material.usually_controlled
        return [
            usage_item(
                record,
                operation=share["operation"],
                material=record.material.code,
                quantity=stated_part(amount),
                method=share["method"],
                controlled=usual if share["controlled"] is None else share["controlled"],
                batch=record.batch,
            )
            for share, amount in _portions(record)
            if share["operation"] and amount
        ]

    def detail(self, record: Allocation, context: Context) -> dict[str, Any]:
        split = [
            {
                **share,
                "line": context.find(Operation, share["operation"] or "") or OUTSIDE,
                "part": amount / record.quantity,
                "amount": amount,
            }
            for share, amount in _portions(record)
        ]
        return {**super().detail(record, context), "split": split}


ALLOCATIONS = register(Allocations())
