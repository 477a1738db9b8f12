"""A month as a workbook whose results are live formulas over its input rows."""

from io import BytesIO

from xlsxwriter import Workbook

from compliance.reports.contents import Contents
from compliance.reports.sections import headline
from compliance.reports.sections.wording import limit_of, runs_of, value_of
from compliance.reports.workbook.filling import Filling
from compliance.reports.workbook.grid import Col, Grid, Writer


def workbook_of(contents: Contents) -> bytes:
    grids = [*Filling(contents).grids.values(), _about(contents)]
    mark = " (provisional)" if contents.verdict.is_open else ""
    title = f"{contents.facility.name}, {contents.report.when}{mark}"
    output = BytesIO()
    with Workbook(output, {"in_memory": True}) as workbook:
        writer = Writer(workbook, title, grids)
        for grid in grids:
            writer.write(grid)
    return output.getvalue()


def _about(contents: Contents) -> Grid:
    columns = [Col("what", "Item", width=18), Col("text", "As stored", width=120, stored=True)]
    grid = Grid("About", contents.report.title, columns)
    rows = [
        *headline.facts(contents),
        ("Status", contents.verdict.words),
        *(("", each) for each in headline.sentences(contents)),
        *(
            (each.of.title, f"{value_of(each)} against {limit_of(each)}. {each.words}.")
            for each in contents.results
            if each.of.record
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
