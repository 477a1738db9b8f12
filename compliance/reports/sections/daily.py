"""Each daily limit's days, as a chart and as the sums that give each result."""

from decimal import Decimal

from compliance.advice import namer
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
from compliance.results.inputs import sums_behind
from compliance.results.reader import Result
from facilities import formatting
from vocrules import STANDARDS, units
from vocrules.arithmetic import exact
from vocrules.measures.average.workings.figures import Figures

_HEADINGS = {
    "Mo": "VOC in coatings Mo",
    "Md": "VOC in thinner Md",
    "Lcw": "Coating less water Lcw",
    "Ls": "Solids Ls",
    "T": "Transfer efficiency T",
    "Mn": "VOC with no control Mn",
    "R": "Reduction R",
}


def daily_results(contents: Contents) -> Section | None:
    blocks: list[Block] = []
    for track in contents.tracks:
        if track.limit.window.is_daily and track.results:
            blocks += [Heading(track.limit.title), *_chart(track)]
            table = [_days(contents, track)]
            blocks.append(Folded(f"Each day of {track.limit.scope_name}", table, titled=False))
            if track.unclosed:
                blocks.append(Text(f"Not closed yet: {runs_of(track.unclosed)}.", quiet=True))
    if any(
        track.limit.window.is_daily and track.verdict.counts["not_operated"]
        for track in contents.tracks
    ):
        blocks.append(
            Text("“Did not run” means that nothing which the limit counts was used.", True)
        )
    return Section("daily", "Daily results", blocks) if blocks else None


def _chart(track: Track) -> list[Chart]:
    if not track.worst:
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


def _days(contents: Contents, track: Track) -> Table:
    sums = [_sums_behind(contents, result) for result in track.results]
    headings = list(dict.fromkeys(heading for each in sums for heading in each))
    rows = []
    for result, known in zip(track.results, sums, strict=True):
        day, address = result.period_end, result.url
        subject = result.of.subject(result.outcome, namer(contents.context))
        rows.append(
            [
                Cell(f"{day:%a, %b} {day.day}", address),
                *(formatting.figure(known[each], 7) if each in known else "" for each in headings),
                Cell(value_of(result), address, below=subject) if result.value is not None else "",
                limit_of(result) if result.value is not None else "",
                _status(contents, track, result),
            ]
        )
    length, is_requirement = track.limit.window.length, not track.limit.record
    columns = [
        Column("Day" if length == 1 else f"{length} days through", 1),
        *(Column(heading, 1.1, True) for heading in headings),
        Column("Result N", 1.2, True) if is_requirement else Column("Result", 1.8, True),
        Column("Limit", 1.1, True),
        Column("Status", 1.25),
    ]
    return Table(columns, rows)


def _status(contents: Contents, track: Track, result: Result) -> Cell:
    if contents.verdict_on(Track(track.limit, [result])).status == "deviation":
        return Cell("Met, with deviation", status="deviation")
    return status_cell(result.status)


@exact
def _sums_behind(contents: Contents, result: Result) -> dict[str, Decimal]:
    """What a calculator needs to get the result, by heading."""
    own = formatting.units_of(contents.facility)
    if result.of.record:
        return sums_behind(result.inputs, own) if result.value is not None else {}
    figures = Figures(STANDARDS[result.of.code], result.outcome.symbols, own)
    left_out = set() if "Mc" in figures else {"R"}
    if not figures.symbols.get("Mn") or "Mr" in figures:  # then R applies to all the VOC
        left_out.add("Mn")
    return {
        f"{heading}, {figures.unit(name)}".strip(", "): figures.number(name)
        for name, heading in _HEADINGS.items()
        if name in figures and name not in left_out
    }
