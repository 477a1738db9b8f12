"""Mass per hour, with the lines taken to run at once; and the overall reduction."""

from compliance.reports.contents import Contents
from compliance.reports.workbook.grid import Formula, Grid
from compliance.reports.workbook.summed.sheets import LimitRows, fails, ratio_status
from compliance.results.reader import Result
from vocrules.measures.summed.rates import by_line
from vocrules.measures.summed.snapshot import reckon_ratio

_HOURLY = {
    "value": Formula("IF({base}>0,{emitted}/{base}*{Limits.scale},0)"),
    "total": Formula("SUM({Figures:value})"),
    "doubt": Formula("1*AND({base}=0,{emitted}>0)"),
}


def add_hourly(contents: Contents, grids: dict[str, Grid], result: Result) -> None:
    rows, snapshot = LimitRows(contents, grids, result), result.inputs
    lines = list(by_line(snapshot))
    for substance in snapshot.substances:
        among = range(grids["Figures"].next_row, grids["Figures"].next_row + len(lines))
        for line in lines:
            found = reckon_ratio(snapshot, substance, operation=line)
            sums = rows.add_sums(found.counted, substance)
            rows.add_figure(line, substance, sums, _HOURLY, found.reclaims, among)
    known = '{known}="yes",COUNT({Figures:total})>0,SUM({Figures:doubt})=0'
    rows.finish(f'IF(AND({known}),MAX({{Figures:total}}),"")', ratio_status())


def add_reduction(contents: Contents, grids: dict[str, Grid], result: Result) -> None:
    rows, snapshot = LimitRows(contents, grids, result), result.inputs
    found = reckon_ratio(snapshot, snapshot.terms.substance, of_used=True)
    percent = {"value": Formula('IF({used}>0,(1-{emitted}/{used})*100,"")')}
    rows.add_figure("", found.substance, rows.add_sums(found.counted, found.substance), percent)
    value = 'IF(AND({known}="yes",COUNT({Figures:value})>0),MIN({Figures:value}),"")'
    rows.finish(value, ratio_status(fails("{limit}", "{value}")))
