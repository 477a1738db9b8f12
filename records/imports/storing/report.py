"""What an import's page shows, kept as JSON so that a long file is read only when it must be."""

from collections import Counter
from dataclasses import asdict
from decimal import Decimal
from typing import Any

from records.imports.models import Import
from records.imports.reading.kinds import KINDS
from records.imports.reading.reader import Reading
from records.imports.reading.table import Column, Entry
from records.imports.storing.batches import Writer

MOST_PROBLEMS = 10_000
SHOWN_ENTRIES = 25
MOST_NAMES = 100


def report_of(upload: Import, reading: Reading, new: list[Entry], writer: Writer) -> dict[str, Any]:
    problems = [problem for problem in reading.problems if not problem.question]
    questioned = {problem.column for problem in problems if not problem.row}
    columns = {
        c.key: c
        for table in reversed(reading.tables)
        for c in table.columns
        if c.heading or c.samples
    }
    names: dict[str, dict[str, None]] = {}
    for table in reading.tables:
        for field, texts in table.unknown_names.items():
            names.setdefault(field, {}).update(texts)
    days = [day[:10] for e in new if (day := e.record.get("date") or e.record.get("at"))]
    return {
        "sheet_names": reading.sheet_names,
        "columns": [_column(column, column.label in questioned) for column in columns.values()],
        "unknown_names": {field: list(texts)[:MOST_NAMES] for field, texts in names.items()},
        "questions": [
            {**asdict(each), "options": [option._asdict() for option in each.options]}
            for each in reading.questions
        ],
        "unanswered": sum(not each.answer for each in reading.questions),
        "problems": [asdict(problem) for problem in problems[:MOST_PROBLEMS]],
        "problem_count": len(problems),
        "notes": reading.notes[: 2 * MOST_NAMES],
        "new": len(new),
        "left_out": len(reading.entries) - len(new),
        "counts": {slug: writer.count(slug) for slug in writer.record_ids},
        "days": [min(days), max(days)] if days else [],
        "entries": [
            {"sheet": entry.table.name, "row": entry.row, "record": entry.record}
            for entry in new[:SHOWN_ENTRIES]
        ],
        "totals": _totals(new) if KINDS[upload.kind].amount == "quantity" else [],
    }


def _column(column: Column, questioned: bool) -> dict[str, Any]:
    return {
        "key": column.key,
        "label": column.label,
        "samples": [sample[:40] for sample in dict.fromkeys(column.samples)][:3],
        "target": column.target,
        "field": column.field.name if column.field else "",
        "unit": column.unit,
        # Left out, but not safely: the user has to say so.
        "undecided": column.in_question or (questioned and not column.field and not column.chosen),
    }


def _totals(entries: list[Entry]) -> list[list[Any]]:
    """To be held against the spreadsheet's own totals: [material or device, unit, sum, count]."""
    sums: dict[tuple[str, str], Decimal] = {}
    counts: Counter[tuple[str, str]] = Counter()
    for entry in entries:
        record = entry.record
        key = record.get("material") or record["device"], record["unit"]
        sums[key] = sums.get(key, Decimal(0)) + Decimal(record["quantity"])
        counts[key] += 1
    return [[*key, f"{sums[key]:f}", counts[key]] for key in sorted(sums)[:500]]
