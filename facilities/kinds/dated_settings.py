"""Kinds with a setting that changes from a date: idle weekdays, and the lines a device serves."""

from datetime import date
from typing import Any, ClassVar

from rest_framework import serializers

from facilities.formatting import day
from facilities.journal import BEGINNING
from facilities.models import history
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.display import text_of
from facilities.recordkeeping.fields import Day
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.kind import R, RecordKind, Values
from facilities.recordkeeping.serializers import Row


def change_from_field(what: str) -> Day:
    return Day(
        write_only=True,
        required=False,
        allow_null=True,
        label="Change applies from",
        help_text=f"The first day of a change to the {what}; blank is today. Earlier days stay.",
    )


def history_field(name: str, value: serializers.Field[Any, Any, Any, Any], label: str) -> Any:
    fields = {"from": Day(allow_null=True, label="From"), "value": value}

    def in_words(changes: history.History, record: Any, context: Context) -> str:
        """Nothing for a setting that never changed: the record's own field says it all."""
        lines = []
        for first, last, then in history.spans(changes) if changes[1:] else ():
            when = f"Through {day(last)}" if first == date.min else f"From {day(first)}"
            lines.append(f"{when}: {text_of(value, then, record, context) or 'none'}")
        return "\n".join(lines)

    row = type(name, (Row,), fields)
    return row(many=True, read_only=True, label=label, style={"in_words": in_words})


class DatedSettingForm(RecordForm):
    only_when_correcting = ("change_from",)

    def item(self) -> dict[str, Any]:
        """With a date, the setting is sent even if it is as stored: it may be being dated back."""
        if self.cleaned_data.get("change_from"):
            return {name: self.cleaned_data[name] for name in self.sent}
        return super().item()


class KindWithDatedSetting(RecordKind[R]):
    form = DatedSettingForm
    setting: ClassVar[str]  # kept in the column `{setting}_history`

    def setting_value(self, given: list[Any]) -> list[Any]:
        return sorted(set(given))

    def build(self, values: Values, context: Context) -> R:
        values.pop("change_from", None)
        value = self.setting_value(values.pop(self.setting, []))
        values[f"{self.setting}_history"] = history.changed([], value, None)
        return super().build(values, context)

    def apply(self, record: R, values: Values, context: Context) -> None:
        since, column = values.pop("change_from", None), f"{self.setting}_history"
        if self.setting in values:
            value = self.setting_value(values.pop(self.setting))
            if since or value != getattr(record, self.setting):
                old = getattr(record, column)
                values[column] = history.changed(old, value, since or context.today)
        super().apply(record, values, context)

    def first_difference(self, old: R, new: R) -> date:
        """The first day on which the setting differs between the two."""
        was, now = (list(history.spans(getattr(r, f"{self.setting}_history"))) for r in (old, new))
        differing = [
            max(a_first, b_first)
            for a_first, a_last, a in was
            for b_first, b_last, b in now
            if a != b and a_first <= b_last and b_first <= a_last
        ]
        return max(BEGINNING, min(differing, default=BEGINNING))
