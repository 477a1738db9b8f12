"""Each daily requirement's days, as a chart and as the sums that give each result."""

from decimal import Decimal

from compliance.models import PerformanceTest
from compliance.reports.blocks import (
    Bar,
    Block,
    Cell,
    Chart,
    Column,
    Folded,
    Heading,
    Section,
    Table,
    Text,
)
from compliance.reports.contents import Contents, Track
from compliance.reports.sections.wording import limit_of, runs_of, status_cell, value_of
from facilities import formatting
from vocrules import units

_DENOMINATORS = {"less_water": ("Lcw",), "solids": ("Ls",), "applied_solids": ("Ls", "T")}
_HEADINGS = {
    "Mo": "VOC in coatings Mo, kg",
    "Md": "VOC in thinner Md, kg",
    "Lcw": "Coating less water Lcw, L",
    "Ls": "Solids Ls, L",
    "T": "Transfer efficiency T",
    "R": "Reduction R",
}


def daily_results(contents: Contents) -> Section | None:
    blocks: list[Block] = []
    for track in contents.tracks:
        if track.rule.period == "day" and track.results:
            blocks += [Heading(track.title), *_chart(track)]
            table = [_days(contents, track)]
            blocks.append(Folded(f"Each day of {track.operation.name}", table, titled=False))
            if track.unclosed:
                blocks.append(Text(f"Not closed yet: {runs_of(track.unclosed)}.", quiet=True))
    return Section("daily", "Daily results", blocks) if blocks else None


def _chart(track: Track) -> list[Chart]:
    if not track.highest:
        return []
    unit = track.results[-1].unit

    def bar(result: PerformanceTest) -> Bar:
        def converted(number: Decimal | None) -> Decimal | None:
            if number is None or result.unit == unit:
                return number
            return units.from_kg_per_l(units.to_kg_per_l(number, result.unit), unit)

        figures = converted(result.value), converted(result.limit)
        return Bar(str(result.period_start.day), result.status, *figures)

    label = f"{track.title}: each day's result against the limit"
    return [Chart(label, unit, [bar(result) for result in track.results])]


def _days(contents: Contents, track: Track) -> Table:
    symbols = ["Mo", "Md", *_DENOMINATORS[track.rule.basis]]
    if any(result.outcome.symbols.get("R") for result in track.results):
        symbols.append("R")
    rows = []
    for result in track.results:
        day, address = result.period_start, contents.link("result", result.pk)
        known = result.outcome.symbols
        rows.append(
            [
                Cell(f"{day:%a, %b} {day.day}", address),
                *(formatting.figure(known[name], 6) if name in known else "" for name in symbols),
                Cell(value_of(result), address) if known else "",
                limit_of(result) if known else "",
                status_cell(result.status),
            ]
        )
    columns = [
        Column("Day", 1),
        *(Column(_HEADINGS[name], 1.1, True) for name in symbols),
        Column("Result N", 1.2, True),
        Column("Limit", 1.1, True),
        Column("Status", 1.25),
    ]
    return Table(columns, rows)
