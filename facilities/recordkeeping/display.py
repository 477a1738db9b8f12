"""A record's fields in words, from the form the API and the journal give them.

A field's `style` may hold:
- `shown`: False to leave it out, or "history" to show it only where it changed;
- `in_words`: a function of its value, the whole record and the context, which gives its text;
- `shown_unit`: the field that holds its unit, where a form asks for that once for many figures;
- `blank`: what a row says in its place when it has no value.
"""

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


def text_of(field: Any, value: Any, data: Mapping[str, Any], context: Context) -> str:
    if value is None or value == "" or value == []:
        return str(field.style.get("blank", ""))
    if in_words := field.style.get("in_words"):
        return str(in_words(value, data, context))
    if isinstance(field, serializers.ListSerializer):
        return "\n".join(_row(field.child, row, data, context) for row in value)
    if isinstance(field, serializers.ListField):
        return ", ".join(text_of(field.child, each, data, context) for each in value)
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


def _row(reader: Any, row: Mapping[str, Any], record: Mapping[str, Any], context: Context) -> str:
    """What it is about, then its figures: "drum: 55 gal", "Xylenes (1330-20-7): 6%"."""
    # A row takes a unit from its record, but never a value that it leaves out.
    data = {**record, **dict.fromkeys(reader.fields), **row}
    names = sorted(_names(reader.fields), key=lambda name: name != "name")
    has_one_figure = sum(isinstance(reader.fields[name], Number) for name in names) == 1
    about, figures, inner = [], [], []
    for name in names:
        field, cell = reader.fields[name], shown_field(reader, name, data, context)
        label = cell.label if cell.label[:2].isupper() else cell.label[:1].lower() + cell.label[1:]
        if not cell.text:
            continue
        if isinstance(field, serializers.ListSerializer):
            inner.append(cell.text)
        elif isinstance(field, serializers.BooleanField):
            figures.append(label if data[name] else f"not {label}")
        elif cell.numeric:
            figures.append(cell.text if has_one_figure else f"{label} {cell.text}")
        else:
            about.append(cell.text)
    subject = "".join(about[:1]) + (f" ({', '.join(about[1:])})" if about[1:] else "")
    return "\n".join([": ".join(filter(None, (subject, ", ".join(figures)))), *inner])


def _unit_of(name: str, fields: Mapping[str, Any]) -> str | None:
    return fields[name].style.get("shown_unit") or unit_field_of(name, fields)


def _names(fields: Mapping[str, Any], in_history: bool = False) -> list[str]:
    hidden = {"id", "voided", *(_unit_of(name, fields) for name in fields)}
    return [
        name
        for name, field in fields.items()
        if name not in hidden and not field.write_only
        if field.style.get("shown", True) in (True, "history" if in_history else True)
    ]


def shown_field(reader: Any, name: str, data: Mapping[str, Any], context: Context) -> Shown:
    field, value = reader.fields[name], data.get(name)
    text = text_of(field, value, data, context)
    if text and (unit := _unit_of(name, reader.fields)):
        text = f"{text} {unit_label(data.get(unit) or '')}"
    address = ""
    if value and isinstance(field, ByCode) and (record := context.find(field.model, value)):
        slug = next(kind.slug for kind in all_kinds().values() if kind.model is field.model)
        address = url(f"{slug}-detail", context.facility, record.pk)
    return Shown(label_of(field), text, address, isinstance(field, Number))


def shown_fields(
    reader: Any, data: Mapping[str, Any], context: Context, in_history: bool = False
) -> list[Shown]:
    """The names that only other programs need come last."""
    names = sorted(_names(reader.fields, in_history), key=("code", "external_id").__contains__)
    return [shown_field(reader, name, data, context) for name in names]
