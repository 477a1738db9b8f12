"""An import's report in the words that pages use."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from facilities.models.fields import unit_label
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.display import Shown, shown_fields
from facilities.recordkeeping.kind import all_kinds
from records.imports.models import Import
from records.imports.reading.catalogue import Catalogue
from records.imports.reading.problems import row_list
from records.models import Formulation, Material, Usage

_MODELS = {
    "kind": Material,
    "method": Usage,
    "source": Formulation,
    "voc_content_basis": Formulation,
}


def value_label(field_name: str, value: str) -> str:
    if model := _MODELS.get(field_name):
        column: Any = model._meta.get_field(field_name)
        return str(dict(column.choices)[value])
    return unit_label(value)


def problems_table(upload: Import) -> list[dict[str, Any]]:
    """Each error once, with the rows that have it: one misspelt name can be on hundreds."""
    rows: dict[tuple[str, ...], list[int]] = {}
    fields = ("sheet", "column", "message", "remedy")
    for problem in upload.report["problems"]:
        numbers = rows.setdefault(tuple(problem[name] for name in fields), [])
        if problem["row"]:
            numbers.append(problem["row"])
    return [
        dict(zip(fields, alike, strict=True), rows=row_list(numbers) if numbers else "all rows")
        for alike, numbers in rows.items()
    ]


def entries_table(upload: Import) -> dict[str, Any]:
    """The first entries as they will be stored, with only the columns that hold something."""
    context = Context(upload.facility)
    slugs = ["materials", "formulations"] if upload.kind == "materials" else [upload.kind]
    readers = [all_kinds()[slug].reader(context) for slug in slugs]
    rows: list[tuple[str, list[Shown]]] = [
        (
            f"{entry['sheet']} {entry['row']}".strip(),
            [
                cell
                for reader in readers
                for cell in shown_fields(reader, _zoned(entry["record"], context), context)
            ],
        )
        for entry in upload.report["entries"]
    ]
    used = sorted({at for _, cells in rows for at, cell in enumerate(cells) if cell.text})
    return {
        "headings": [rows[0][1][at] for at in used],
        "rows": [(place, [cells[at] for at in used]) for place, cells in rows],
    }


def _zoned(record: dict[str, Any], context: Context) -> dict[str, Any]:
    """A time with no offset is the facility's, not this server's."""
    if "at" not in record or (moment := datetime.fromisoformat(record["at"])).tzinfo:
        return record
    return {**record, "at": moment.replace(tzinfo=context.facility.zone).isoformat()}


def totals_table(upload: Import, catalogue: Catalogue) -> list[tuple[str, str, int]]:
    labels = (catalogue.device if upload.kind == "recoveries" else catalogue.material).labels
    return [
        (labels.get(code, code), f"{Decimal(total):,f} {unit_label(unit)}", count)
        for code, unit, total, count in upload.report["totals"]
    ]
