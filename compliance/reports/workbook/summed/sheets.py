"""How a cap's or a limit's result is laid out.

Uses add up to Sums, one for each line and month. Sums add up to Figures, one for each substance
and each part that is judged apart. The result on the sheet Limits is the worst of its figures.
"""

from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from compliance.advice import namer
from compliance.reports.contents import Contents
from compliance.reports.workbook.formulas import COMPARISON, RECORD, needing, settled, stored
from compliance.reports.workbook.grid import Col, Formula, Grid
from compliance.results.reader import Result
from facilities.formatting import units_of
from vocrules import Finding
from vocrules.arithmetic import ONE
from vocrules.measures.summed.snapshot import Item, Reclaimed, Sum
from vocrules.measures.summed.workings import scale_of
from vocrules.units import Units

_ADDED = ("used", "emitted", "base")


def fails(value: str, bound: str, strict: str = "{strict}") -> str:
    """Whether a value is over a maximum."""
    value, bound = settled(value), settled(bound)
    return f'IF({strict}="yes",{value}>={bound},{value}>{bound})'


def ratio_status(failed: str = fails("{value}", "{limit}")) -> Formula:
    """Anything unknown can move a ratio either way."""
    return Formula(
        f'IF({{gaps}}<>"","Incomplete",IF(ISNUMBER({{value}}),IF({failed},"Exceeded","Compliant"),'
        'IF(SUM({Figures:doubt})>0,"Incomplete","Did not run")))'
    )


def yes(truth: bool) -> str:
    return "yes" if truth else "no"


def sheets(units: Units) -> dict[str, Grid]:
    mass, volume = units
    whose = [
        Col("name", "Limit", width=32),
        Col("end", "Period through", width=11),
        Col("line", "Line", width=22),
    ]
    substance = Col("substance", "Substance", width=24)
    base = f"Base: {volume}, {mass} or hours"
    limits = [
        Col("line", "Line", width=22),
        Col("name", "Limit", width=36),
        Col("start", "From", width=11),
        Col("end", "Through", width=11),
        Col("value", "Result"),
        Col("limit", "Limit", "{stated}"),
        Col("unit", "Unit", width=7),
        Col("status", "Status"),
        *COMPARISON,
        Col("measured", "What is measured", width=44),
        Col("stated", "Stated limit"),
        Col("strict", "Equal fails"),
        Col("scale", "Factor to the limit's unit"),
        Col("gaps", "Gaps in the records", width=24),
        Col("known", "All that was entered is known"),
        Col("held_back", "A credit is held back"),
        *RECORD,
    ]
    figures = [
        *whose,
        Col("part", "Coating or category", width=32),
        substance,
        Col("used", f"Used, {mass}", "SUM({Sums:used})"),
        Col("gross", f"Emitted, {mass}", "SUM({Sums:emitted})"),
        Col("reclaimed", f"Credit for reclaims, {mass}", "SUM({Reclaims:credit})"),
        Col(
            "emitted",
            f"Emitted less that, {mass}",
            f"IF({fails('{gross}', '{reclaimed}', '0')},{{gross}}-{{reclaimed}},0)",
        ),
        Col("base", base, "SUM({Sums:base})"),
        Col("value", "In the limit's unit"),
        Col("total", "Added over the lines"),
        Col("bound", "Its own limit"),
        Col("margin", "Over its limit by", needing("{value} {bound}", "ROUND({value}-{bound},10)")),
        Col("over", "Over: 1 or 0"),
        Col("loose", f"Emitted by thinner that may be in it, {mass}"),
        Col("doubt", "Cannot be judged: 1 or 0"),
    ]
    sums = [
        *whose,
        Col("first", "From", width=11),
        Col("last", "Through", width=11),
        substance,
        Col("source", "Taken from", width=30),
        Col("stated", "Opening total, as stated"),
        Col("used", f"Used, {mass}"),
        Col("emitted", f"Emitted, {mass}"),
        Col("base", base),
    ]
    uses = [
        *whose,
        Col("material", "Material", width=28),
        substance,
        Col("volume", f"Volume, {volume}"),
        Col("density", f"Density, {units.ratio}"),
        Col("mass", f"Mass, {mass}"),
        Col("share", "Share by weight"),
        Col("earned", "R, as earned"),
        Col("withheld", "Share of R withheld"),
        Col("per", f"What one {volume} adds to the base"),
        Col("used", f"Used, {mass}", "{mass}*{share}"),
        Col("emitted", f"Emitted, {mass}", "{used}*(1-{earned}*(1-{withheld}))"),
        Col("base", base, "{volume}*{per}"),
    ]
    reclaims = [
        *whose,
        Col("material", "Material", width=28),
        substance,
        Col("quantity", "Amount"),
        Col("unit", "Unit", width=7),
        Col("least", f"Least {mass} in one unit"),
        Col("removed", "Highest R earned"),
        Col("credit", f"Credit, {mass}", "{quantity}*{least}*(1-{removed})"),
    ]
    notes = {
        "Limits": ("Caps and limits. Blue is input, black is formula, shaded is stored.", limits),
        "Figures": ("Each substance, and each part or line that is worked out apart.", figures),
        "Sums": ("Each line's months or days. Earlier ones are carried over as sums.", sums),
        "Uses": ("The period's last month or day, with like entries added together.", uses),
        "Reclaims": ("Material that was collected and sent away, where it earns credit.", reclaims),
    }
    return {name: Grid(name, note, columns) for name, (note, columns) in notes.items()}


class Rows:
    """Adds one result's rows. A measure's module says which, and gives their formulas."""

    def __init__(self, contents: Contents, grids: dict[str, Grid], result: Result) -> None:
        self.grids, self.result, self.snapshot = grids, result, result.inputs
        self.name, self.units = namer(contents.context), units_of(contents.facility)
        self._first = grids["Figures"].next_row

    def _about(self, line: str, substance: str) -> dict[str, Any]:
        return {
            "name": self.result.of.name,
            "end": self.result.period_end,
            "line": self.name("operation", line) or self.result.of.scope_name,
            "substance": self.name("substance", substance),
        }

    def add_sum(
        self,
        line: str,
        substance: str,
        days: tuple[date, date],
        figures: dict[str, Any],
        uses: Sequence[dict[str, Any]] = (),
        live: Iterable[str] = _ADDED,
    ) -> None:
        """With `uses`, its `live` columns add those up. Without, its figures are inputs."""
        about, first = self._about(line, substance), self.grids["Uses"].next_row
        values = about | {"first": days[0], "last": days[1], "source": "The records"} | figures
        for use in uses:
            self.grids["Uses"].add(about | use)
        if uses:
            values |= {each: Formula(f"SUM({{Uses:{each}}})") for each in live}
            values["source"] = "Uses"
        self.grids["Sums"].add(values, Uses=self.grids["Uses"].since(first))

    def add_opening(
        self,
        line: str,
        substance: str,
        days: tuple[date, date],
        stated: Decimal,
        rivals: range,
        credit: Decimal = Decimal(0),
    ) -> None:
        """Of a total. It stands for its month, so it adds only what it has beyond the entries,
        less the `credit` for that month's reclaims."""
        column = "emitted" if substance else "base"
        reclaimed = f"+{credit:.12f}" if credit else ""
        values = {
            "first": days[0],
            "last": days[1],
            "source": "Opening total, less any entries",
            "stated": stated,
            column: Formula(f"MAX(0,{{stated}}{reclaimed}-SUM({{Sums:{column}}}))"),
        }
        self.grids["Sums"].add(self._about(line, substance) | values, Sums=rivals)

    def add_figure(
        self,
        line: str,
        substance: str,
        sums: range,
        values: dict[str, Any],
        reclaims: Iterable[Reclaimed] = (),
        among: range = range(0),
    ) -> None:
        grid, units = self.grids["Reclaims"], self.units
        first = grid.next_row
        for each in reclaims:
            unit, shown = (
                (units.volume, units.of_l) if each.unit == "L" else (units.mass, units.of_kg)
            )
            reclaimed = {
                "material": self.name("material", each.material),
                "quantity": shown(each.quantity),
                "unit": unit,
                "least": units.of_kg(each.least_kg.get(substance, Decimal(0))) / shown(ONE),
                "removed": each.removed,
            }
            grid.add(self._about(each.operation, substance) | reclaimed)
        self.grids["Figures"].add(
            self._about(line, substance) | values,
            Sums=sums,
            Reclaims=grid.since(first),
            Figures=among,
            Limits=self.grids["Limits"].next_row,
        )

    def add_result(self, findings: Iterable[Finding], values: dict[str, Any]) -> None:
        """`findings` are those that rest on records outside the workbook."""
        result, gaps = self.result, sorted({each.code for each in findings if each.blocking})
        about = self._about("", "") | {
            "start": result.period_start,
            "unit": self.snapshot.terms.unit,
            "measured": result.of.measured,
            "stated": self.snapshot.terms.limit,
            "gaps": ", ".join(gaps).replace("_", " "),
        }
        shown = stored(result)
        for name in values.keys() & shown.keys():
            values = values | {name: values[name]._replace(shown=shown[name])}
        figures = self.grids["Figures"].since(self._first)
        self.grids["Limits"].add(about | shown | values, Figures=figures)


class LimitRows(Rows):
    """For a `LimitSnapshot`, which all the measures but a cap's share."""

    def __init__(self, contents: Contents, grids: dict[str, Grid], result: Result) -> None:
        super().__init__(contents, grids, result)
        self.terms = self.snapshot.terms
        self.scale = scale_of(self.terms, self.units)

    def add_sums(self, sums: Iterable[Sum], substance: str) -> range:
        first, units = self.grids["Sums"].next_row, self.units
        by_hours = self.scale.base_unit == "h"
        for each in sums:
            used, emitted = map(units.of_kg, each.of(substance))
            figures = {"used": used, "emitted": emitted, "base": each.base / self.scale.base_factor}
            if each in self.snapshot.openings:
                figures["source"] = "Opening total"  # type: ignore[assignment]
            items = self.snapshot.items_of(each)
            uses = [
                self._use(i, substance) for i in items if i.base_per_l or substance in i.fractions
            ]
            live = _ADDED[:2] if by_hours else _ADDED
            self.add_sum(each.operation, substance, (each.first, each.last), figures, uses, live)
        return self.grids["Sums"].since(first)

    def _use(self, item: Item, substance: str) -> dict[str, Any]:
        return {
            "material": self.name("material", item.material),
            "volume": self.units.of_l(item.volume_l),
            "density": self.units.of_kg_per_l(item.density_kg_l) or None,
            "mass": Formula("{volume}*{density}"),
            "share": item.fractions.get(substance, 0) if self.terms.has_substance else None,
            "earned": item.earned,
            "withheld": item.withheld,
            "per": item.base_per_l / self.units.of_l(ONE) / self.scale.base_factor,
        }

    def finish(self, value: str, status: Formula, **more: Formula) -> None:
        snapshot = self.snapshot
        given = {
            "strict": yes(self.terms.strict),
            "scale": self.scale.to_limit,
            "known": yes(snapshot.gives_a_value),
            "held_back": yes(snapshot.held_back),
        }
        self.add_result(
            snapshot.findings, given | more | {"value": Formula(value), "status": status}
        )
