"""Each daily limit's days, as a chart and as the sums that give each result."""

from decimal import Decimal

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
from compliance.results.reader import Result
from facilities import formatting
from vocrules import units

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
        if track.limit.window.is_daily and track.results:
            blocks += [Heading(track.limit.title), *_chart(track)]
            table = [_days(track)]
            blocks.append(Folded(f"Each day of {track.limit.scope_name}", table, titled=False))
            if track.unclosed:
                blocks.append(Text(f"Not closed yet: {runs_of(track.unclosed)}.", quiet=True))
    return Section("daily", "Daily results", blocks) if blocks else None


def _chart(track: Track) -> list[Chart]:
    if not track.highest:
        return []
    unit = track.results[-1].unit

    def bar(result: Result) -> Bar:
        def converted(number: Decimal | None) -> Decimal | None:
            if number is None or result.unit == unit:
                return number
            return units.from_kg_per_l(units.to_kg_per_l(number, result.unit), unit)

        figures = converted(result.value), converted(result.limit)
        return Bar(str(result.period_end.day), result.status, *figures)

    label = f"{track.limit.title}: each day's result against the limit"
    return [Chart(label, unit, [bar(result) for result in track.results])]


def _days(track: Track) -> Table:
    outcomes = [result.outcome.symbols for result in track.results]
    symbols = [
        s for s in _HEADINGS if any(each.get(s) if s == "R" else s in each for each in outcomes)
    ]
    rows = []
    for result in track.results:
        day, address = result.period_end, result.url
        known = result.outcome.symbols
        rows.append(
            [
                Cell(f"{day:%a, %b} {day.day}", address),
                *(formatting.figure(known[name], 6) if name in known else "" for name in symbols),
                Cell(value_of(result), address) if result.value is not None else "",
                limit_of(result) if result.value is not None else "",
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
