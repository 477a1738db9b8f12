"""The rows that the entry page lists before anything is typed."""

import json
from datetime import date
from typing import Any

from django.db.models import Max

from compliance.entry.rows import MIX, Row
from facilities import formatting
from facilities.models import JournalEntry, Operation
from facilities.recordkeeping.context import Context
from records.inventory.models import Mix, MixUsage
from records.models import Material
from records.usual import LATELY, MOST_ROWS, usual_rows


def suggested_rows(line: Operation, day: date, context: Context) -> list[Row]:
    """The line's recent mixes and materials. A line with none is offered the facility's few."""
    near = MixUsage.objects.filter(
        operation=line, date__range=(day - LATELY, day + LATELY), voided=False
    )
    ways = near.values_list("mix", "method", "controlled", "unit").annotate(last=Max("date"))
    recent: list[Any] = [
        (context.by_id(Mix)[way[0]], *way[1:]) for way in ways.order_by("mix", "method", "-last")
    ]
    recent += [
        each[:5] for each in usual_rows([line], day, context)[line.pk] if each.entered_directly
    ]
    replaced = _replaced_methods(line, context) if recent else {}
    rows: dict[object, Row] = {}
    for record, method, controlled, unit, last_used in recent:
        # A row must not go on claiming the efficiency of a gun that the line has given up.
        if method in replaced and last_used <= replaced[method] <= day:
            method = line.default_method
        row = _listed(record, unit, method, str(controlled).lower())
        rows.setdefault((row.material, method, controlled), row)
    materials = context.live(Material)
    if rows or len(materials) > MOST_ROWS:
        return [row for row in rows.values() if row.record and not row.record.voided]
    unit = formatting.volume_unit(context.facility)
    ordered = sorted(materials, key=lambda each: each.kind != "coating")
    return [_listed(material, unit, line.default_method) for material in ordered]


def _listed(record: Material | Mix, unit: str, method: str, controlled: str = "") -> Row:
    code = MIX + record.code if isinstance(record, Mix) else record.code
    return Row(code, unit, method, controlled, listed="1", record=record)


def _replaced_methods(line: Operation, context: Context) -> dict[str, date]:
    """Each method that was the line's usual one, and the day it stopped being so."""
    changes = JournalEntry.objects.filter(
        record_type="operations", record_id=line.pk, action="corrected"
    )
    replaced = {}
    for before, after, at in changes.order_by("id").values_list("before", "after", "created_at"):
        was, now = (json.loads(text)["default_method"] or "" for text in (before, after))
        if was != now:
            replaced[was] = at.astimezone(context.facility.zone).date()
    return replaced
