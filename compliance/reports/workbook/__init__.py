"""A month as a workbook whose results are live formulas over its input rows.

The formulas restate the rule engine's equations on purpose: they let anyone check it without
running it. The tests hold the two together.
"""

from collections.abc import Callable
from io import BytesIO

from xlsxwriter import Workbook

from compliance.reports.contents import Contents
from compliance.reports.sections import headline
from compliance.reports.sections.wording import runs_of
from compliance.reports.workbook.average import filling, layout
from compliance.reports.workbook.grid import Col, Grid, Writer
from compliance.reports.workbook.summed import amounts, caps, content, rates, sheets
from compliance.results.reader import Result
from facilities.formatting import units_of
from vocrules import Period
from vocrules.arithmetic import exact
from vocrules.units import Units

# For each measure of `vocrules.MEASURES`: what adds one result's rows and formulas.
FORMULAS: dict[str, Callable[[Contents, dict[str, Grid], Result], None]] = {
    "average": filling.add,
    "cap": caps.add,
    "mass": amounts.add,
    "volume": amounts.add,
    "hours": amounts.add,
    "mass_per_hour": rates.add_hourly,
    "content": content.add,
    "reduction": rates.add_reduction,
}


def empty_grids(units: Units) -> dict[str, Grid]:
    """The two sheets of results come first."""
    grids = layout.sheets() | sheets.sheets(units)
    return {name: grids[name] for name in ("Results", "Limits", *grids)}


@exact
def workbook_of(contents: Contents) -> bytes:
    grids = empty_grids(units_of(contents.facility))
    for result in contents.results:
        FORMULAS[result.inputs.measure](contents, grids, result)
    mark = " (provisional)" if contents.verdict.is_open else ""
    title = f"{contents.facility.name}, {contents.report.when}{mark}"
    output = BytesIO()
    with Workbook(output, {"in_memory": True}) as workbook:
        Writer(workbook, title, [*grids.values(), _about(contents)]).write_all()
    return output.getvalue()


def _about(contents: Contents) -> Grid:
    columns = [Col("what", "Item", width=18), Col("text", "As stored", width=120, stored=True)]
    grid = Grid("About", contents.report.title, columns)
    rows = [
        *headline.facts(contents),
        ("Status", contents.verdict.words),
        *(("", each) for each in [*headline.sentences(contents), headline.coverage(contents)]),
        *(
            ("Not judged", f"{each.line}: {runs_of(Period(day, day) for day in each.days)}")
            for each in contents.unjudged
        ),
        *(
            ("Not closed yet", f"{t.limit.title}: {runs_of(t.unclosed)}")
            for t in contents.tracks
            if t.unclosed
        ),
    ]
    for what, text in rows:
        grid.add({"what": what, "text": text})
    return grid
