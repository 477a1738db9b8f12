"""Rows that repeat each other, or what is stored."""

from collections.abc import Hashable
from decimal import Decimal
from typing import Any

from facilities.recordkeeping.context import Context
from facilities.recordkeeping.kind import RecordKind
from records.imports.reading.entries import Entry
from records.imports.reading.fields import Record
from records.imports.storing.remarks import note_rows
from vocrules.units import KILOGRAMS, LITRES

_WHAT = ("date", "operation", "device", "material")
_DETAILS = ("method", "controlled", "batch", "supplier", "document")


def without_overlaps(
    entries: list[Entry], kind: RecordKind[Any], context: Context, keep: bool
) -> list[Entry]:
    """Each stored record accounts for one equal row, so a log sent again adds only its new rows."""
    if not entries:
        return entries
    stored = _stored_alike(entries, kind, context)
    new, equal, twins = [], [], []
    seen: set[Hashable] = set()
    for entry in entries:
        record = entry.record
        others = stored.get(what := _what(record), [])
        if others and (same := next((each for each in others if _is_same(record, each)), None)):
            others.remove(same)
            equal.append(entry)
            if not keep or "external_id" in record:
                continue
        if (whole := (what, _amount(record))) in seen:
            twins.append(entry)
        seen.add(whole)
        new.append(entry)
    alike = [entry for entry in new if stored and stored.get(_what(entry.record))]
    note_rows(f"Equal to a stored record, and {'added again' if keep else 'left out'}", equal)
    note_rows("Added beside a different stored record for the same day and thing", alike)
    note_rows("Equal to an earlier row, and counted too", twins)
    return new


def _what(record: Record) -> tuple[Any, ...]:
    return tuple(map(record.get, _WHAT))


def _amount(record: Record) -> Hashable:
    """6 qt is 1.5 gal."""
    quantity, unit = Decimal(record["quantity"]), record["unit"]
    for base, factors in (("L", LITRES), ("kg", KILOGRAMS)):
        if unit in factors:
            return quantity * factors[unit], base
    return quantity, unit


def _is_same(row: Record, stored: Record) -> bool:
    return (
        _amount(row) == _amount(stored)
        and row.get("through", row["date"]) == (stored.get("through") or stored["date"])
        and row.get("external_id", stored["external_id"]) == stored["external_id"]
        and all(row[n] == stored[n] for n in _DETAILS if n in row and stored[n] not in (None, ""))
    )


def _stored_alike(
    entries: list[Entry], kind: RecordKind[Any], context: Context
) -> dict[Hashable, list[Record]]:
    wanted = {_what(entry.record) for entry in entries}
    days = {entry.record["date"] for entry in entries}
    found = kind.records(context.facility).filter(voided=False, date__range=(min(days), max(days)))
    show = kind.reader(context).to_representation
    alike: dict[Hashable, list[Record]] = {}
    for record in found.order_by("id").iterator():
        if str(record.date) in days and (what := _what(data := show(record))) in wanted:
            alike.setdefault(what, []).append(data)
    return alike
