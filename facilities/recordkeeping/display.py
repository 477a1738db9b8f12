"""A record's fields in words, from the form the API and the journal give them."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, NamedTuple

from rest_framework import serializers

from facilities import formatting
from facilities.models.fields import unit_label
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import ByCode, Fraction, Number, label_of, unit_field_of
from facilities.recordkeeping.kind import all_kinds
from facilities.routes import url


class Shown(NamedTuple):
    label: str
    text: str
    url: str = ""
    numeric: bool = False


def _text(field: Any, value: Any, context: Context) -> str:
    if value is None or value == "" or value == []:
        return ""
    if in_words := field.style.get("in_words"):
        return str(in_words(value))
    if isinstance(field, serializers.ListSerializer):
        rows = [shown_fields(field.child, row, context) for row in value]
        return "\n".join(", ".join(f"{c.label}: {c.text}" for c in row if c.text) for row in rows)
    if isinstance(field, serializers.ListField):
        return ", ".join(_text(field.child, each, context) for each in value)
    if isinstance(field, ByCode):
        return str(context.find(field.model, value) or value)
    if isinstance(field, serializers.ChoiceField):
        return str(field.choices.get(value, value))
    if isinstance(field, Fraction):
        return formatting.percent(value, 12)
    if isinstance(field, Number):
        return formatting.as_entered(value)
    if isinstance(field, serializers.DateTimeField):
        return formatting.moment(datetime.fromisoformat(value), context.facility)
    if isinstance(field, serializers.DateField):
        return formatting.day(value)
    return ("Yes" if value else "No") if isinstance(value, bool) else str(value)


def shown_field(reader: Any, name: str, data: Mapping[str, Any], context: Context) -> Shown:
    field, value = reader.fields[name], data.get(name)
    text = _text(field, value, context)
    if text and (unit := unit_field_of(name, reader.fields)):
        text = f"{text} {unit_label(data.get(unit) or '')}"
    address = ""
    if value and isinstance(field, ByCode) and (record := context.find(field.model, value)):
        slug = next(kind.slug for kind in all_kinds().values() if kind.model is field.model)
        address = url(f"{slug}-detail", context.facility, record.pk)
    return Shown(label_of(field), text, address, isinstance(field, Number))


def shown_fields(reader: Any, data: Mapping[str, Any], context: Context) -> list[Shown]:
    fields = reader.fields
    hidden = {"id", "voided", *(unit_field_of(name, fields) for name in fields)}
    return [
        shown_field(reader, name, data, context)
        for name, field in fields.items()
        if name not in hidden and not field.write_only and field.style.get("shown", True)
    ]
