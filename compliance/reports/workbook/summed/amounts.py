"""Mass, volume and hours: sums, to which anything unknown can only add."""

from itertools import groupby

from compliance.reports.contents import Contents
from compliance.reports.workbook.grid import Formula, Grid
from compliance.reports.workbook.summed.sheets import LimitRows, fails
from compliance.results.reader import Result
from vocrules.arithmetic import ZERO

VALUE = "MAX({Figures:value})"
_OVER = fails("{value}", "{limit}")
STATUS = Formula(
    f'IF({{gaps}}="",IF({_OVER},"Exceeded","Compliant"),'
    f'IF(AND({_OVER},{{held_back}}="no"),"Exceeded","Incomplete"))'
)
BY_MASS = {"value": Formula("{emitted}*{Limits.scale}")}


def add(contents: Contents, grids: dict[str, Grid], result: Result) -> None:
    rows, snapshot, sums = LimitRows(contents, grids, result), result.inputs, grids["Sums"]
    by_mass = snapshot.terms.has_substance
    # Each opening total follows the rows that it stands in for: a line's own, or its month's.
    every = [*((each, False) for each in snapshot.sums), *((e, True) for e in snapshot.openings)]
    every.sort(key=lambda row: (row[0].first, not row[0].operation, row[0].operation, row[1]))
    for substance in snapshot.substances if by_mass else [""]:
        first = sums.next_row
        for _, month in groupby(every, lambda row: row[0].first):
            starts = {"": sums.next_row}
            for each, is_opening in month:
                start = starts.setdefault(each.operation, sums.next_row)
                if not is_opening:
                    rows.add_sums([each], substance)
                    continue
                stated = each.base / rows.scale.base_factor
                stated = rows.units.of_kg(each.of(substance).emitted_kg) if by_mass else stated
                own = [one for one in snapshot.reclaims if one.gives_way_to(each)]
                credit = rows.units.of_kg(sum((one.credit_kg(substance) for one in own), ZERO))
                days = each.first, each.last
                rows.add_opening(each.operation, substance, days, stated, sums.since(start), credit)
        value = BY_MASS if by_mass else {"value": Formula("{base}*{Limits.scale}")}
        rows.add_figure("", substance, sums.since(first), value, snapshot.reclaims)
    rows.finish(VALUE, STATUS)
