"""A cap: the mass emitted in a month, or in twelve."""

from typing import Any

from compliance.reports.contents import Contents
from compliance.reports.workbook.grid import Formula, Grid
from compliance.reports.workbook.summed import amounts
from compliance.reports.workbook.summed.sheets import Rows, yes
from compliance.results.reader import Result
from vocrules.arithmetic import ONE
from vocrules.limits.findings import WITHHOLDING
from vocrules.measures.emissions import Use, select
from vocrules.measures.totals import Month, Opening, total_of
from vocrules.periods import month_end
from vocrules.units import UNIT_KG


def add(contents: Contents, grids: dict[str, Grid], result: Result) -> None:
    rows, (terms, months, _) = Rows(contents, grids, result), result.inputs
    whole = total_of(months, terms.substance)
    for substance in select(whole.amounts, terms.substance) or [terms.substance]:
        first = grids["Sums"].next_row
        for month in months:
            _add_month(rows, month, substance)
        rows.add_figure("", substance, grids["Sums"].since(first), amounts.BY_MASS)
    given = {
        "strict": "no",
        "scale": ONE / rows.units.of_kg(UNIT_KG[terms.unit]),
        "held_back": yes(any(each.code in WITHHOLDING for each in whole.notes)),
    }
    formulas = {"value": Formula(amounts.VALUE), "status": amounts.STATUS}
    rows.add_result(whole.notes, given | formulas)


def _add_month(rows: Rows, month: Month, substance: str) -> None:
    sums, days = rows.grids["Sums"], (month.month, month_end(month.month))

    def add_opening(line: str, opening: Opening | None, first: int) -> None:
        if opening and substance in opening.amounts:
            stated = rows.units.of_kg(opening.amounts[substance].emitted_kg)
            rows.add_opening(line, substance, days, stated, sums.since(first))

    start, is_last = sums.next_row, month is rows.snapshot.months[-1]
    for line, entered, opening in month.parts:
        first = sums.next_row
        if entered and substance in entered.amounts:
            used, emitted = map(rows.units.of_kg, entered.amounts[substance])
            own = rows.snapshot.uses.get(line, ()) if is_last else ()
            uses = [_use(rows, each, substance) for each in own if substance in each.fractions]
            figures = {"used": used, "emitted": emitted}
            rows.add_sum(line, substance, days, figures, uses, live=figures)
        add_opening(line, opening, first)
    add_opening("", month.opening, start)


def _use(rows: Rows, use: Use, substance: str) -> dict[str, Any]:
    return {
        "material": rows.name("material", use.material),
        "mass": rows.units.of_kg(use.mass_kg),
        "share": use.fractions[substance],
        "earned": use.removed,
    }
