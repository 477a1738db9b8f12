"""Mass totals, and the permit caps on them."""

from decimal import Decimal

from compliance.reports.blocks import Block, Cell, Column, Heading, Section, Table, Text
from compliance.reports.contents import Contents
from compliance.totals.queries import CapRow, month_summary
from compliance.totals.summary import TotalRow
from facilities import formatting


def cap_period(cap: CapRow) -> str:
    start, end = cap.result.period_start, cap.result.period_end
    return f"{end:%B %Y}" if start == cap.result.month else f"12 months to {formatting.day(end)}"


def caps(contents: Contents) -> Section | None:
    rows = [
        [
            Cell(cap_period(cap), cap.url),
            Cell(cap.label, below=", ".join(filter(None, (cap.scope, cap.substance)))),
            Cell(cap.text, cap.url),
            Cell(cap.words, status=cap.result.status, below=" ".join(cap.notes)),
        ]
        for cap in contents.caps
    ]
    columns = [
        Column("Period", 1.9),
        Column("Cap", 2.6),
        Column("Emitted", 1.6, True),
        Column("Status", 2.6),
    ]
    return Section("caps", "Permit caps", [Table(columns, rows)]) if rows else None


def mass_totals(contents: Contents) -> Section | None:
    summary = month_summary(contents.facility, contents.period.start)
    if not summary.lines and not summary.total.used_12_months_kg:
        return None
    blocks: list[Block] = [_table(contents, "VOC", [*summary.lines, summary.total])]
    if pollutants := summary.substances[1:]:
        blocks += [Heading("Hazardous air pollutants"), _table(contents, "Substance", pollutants)]
    notes = ["Cleanup solvent is included. Emitted is after control.", *summary.notes]
    return Section("totals", "Mass totals", [*blocks, Text(" ".join(notes), quiet=True)])


def _table(contents: Contents, heading: str, totals: list[TotalRow]) -> Table:
    address = contents.link("totals", month=f"{contents.period.start:%Y-%m}")

    def mass(kilograms: Decimal, complete: bool) -> Cell:
        known = formatting.mass(kilograms, contents.facility)
        return Cell(known, address, below="" if complete else "known part only")

    rows: list[list[Cell | str]] = [
        [
            row.label,
            mass(row.used_kg, row.complete),
            mass(row.emitted_kg, row.complete),
            mass(row.used_12_months_kg, row.complete_12_months),
            mass(row.emitted_12_months_kg, row.complete_12_months),
        ]
        for row in totals
    ]
    headings = (
        "Used in the month",
        "Emitted in the month",
        "Used in 12 months",
        "Emitted in 12 months",
    )
    return Table([Column(heading, 2.2), *(Column(each, 1.2, True) for each in headings)], rows)
