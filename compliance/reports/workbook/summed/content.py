"""A content: what was emitted for each unit of coating or solids, together or part by part."""

from compliance.reports.contents import Contents
from compliance.reports.workbook.formulas import needing
from compliance.reports.workbook.grid import Formula, Grid
from compliance.reports.workbook.summed.sheets import LimitRows, fails, ratio_status
from compliance.results.reader import Result
from vocrules.measures.summed.snapshot import Sum, reckon_ratio
from vocrules.measures.summed.workings import part_name

_CONTENT = Formula('IF({base}>0,{emitted}/{base}*{Limits.scale},"")')
_NO_COATING = "AND({base}=0,{used}>0)"
_WITH_LOOSE = "(({emitted}+{loose})/{base}*{Limits.scale})"
_PART = {
    "value": _CONTENT,
    "over": Formula(needing("{value}", f"1*{fails('{value}', '{bound}', '{Limits.strict}')}")),
    "doubt": Formula(
        f"IF({{base}}>0,1*{fails(_WITH_LOOSE, '{bound}', '{Limits.strict}')},1*{_NO_COATING})"
    ),
}


def add(contents: Contents, grids: dict[str, Grid], result: Result) -> None:
    rows, snapshot = LimitRows(contents, grids, result), result.inputs
    if snapshot.terms.apart:
        return _apart(rows)
    for substance in snapshot.substances:
        found = reckon_ratio(snapshot, substance)
        values = {"value": _CONTENT, "doubt": Formula(f"1*{_NO_COATING}")}
        sums = rows.add_sums(found.counted, substance)
        rows.add_figure("", substance, sums, values, found.reclaims)
    value = 'IF(AND({known}="yes",COUNT({Figures:value})>0),MAX({Figures:value}),"")'
    return rows.finish(value, ratio_status())


def _apart(rows: LimitRows) -> None:
    """The result is that of the part that is furthest over its own limit, or least under it."""
    for each in rows.snapshot.sums:
        _add_part(rows, each)
    has_value, over = "COUNT({Figures:margin})>0", "SUM({Figures:over})>0"
    in_doubt = f'AND(NOT({over}),OR({{gaps}}<>"",SUM({{Figures:doubt}})>0))'
    if rows.terms.judged == "each_category":  # an average, which the unknown can lower too
        has_value, in_doubt = f'AND({has_value},{{known}}="yes")', f'OR({{gaps}}<>"",{in_doubt})'
    worst = "MATCH(MAX({Figures:margin}),{Figures:margin},0)"
    rows.finish(
        f'IF({has_value},INDEX({{Figures:value}},{worst}),"")',
        Formula(
            f'IF({in_doubt},"Incomplete",IF({over},"Exceeded",'
            'IF(ISNUMBER({value}),"Compliant","Did not run")))'
        ),
        limit=Formula(f"IF({has_value},INDEX({{Figures:bound}},{worst}),{{stated}})"),
    )


def _add_part(rows: LimitRows, each: Sum) -> None:
    loose = each.loose_kg or {}
    for substance in sorted({*each.amounts, *loose}) or [rows.terms.substance]:
        values: dict[str, object] = {"part": "Thinner with no coating", "doubt": 1}
        if each.part:
            own = each.part.category
            values["part"] = part_name(each.part, rows.name)
            values["bound"] = rows.terms.bound(own) if own else Formula("{Limits.stated}")
            values["loose"] = rows.units.of_kg(loose[substance]) if substance in loose else 0
            values |= _PART if each.known else {}
        rows.add_figure(each.operation, substance, rows.add_sums([each], substance), values)
