"""Which of a workbook's sheets to read."""

from . import dates
from .cells import fold, words
from .choices import ALL_SHEETS
from .problems import ReadError, listed, quoted
from .table import Table

_PERIOD_WORDS = {"week", "wk", "q1", "q2", "q3", "q4", "fy", *dates.MONTHS}


def choose_sheets(tables: list[Table], wanted: str) -> list[Table]:
    """Reading one sheet of several could lose entries, and reading all could double them."""
    names = [table.sheet.name for table in tables]
    if wanted and wanted != ALL_SHEETS:
        if chosen := [table for table in tables if fold(table.sheet.name) == fold(wanted)]:
            return chosen[:1]
        remedy = f"Choose one of: {listed(names, 30)}." if any(names) else "It is not a workbook."
        raise ReadError(f"The file has no sheet {quoted(wanted)} with anything in it.", remedy)
    visible = [table for table in tables if not table.sheet.hidden] or tables
    fitting = [table for table in visible if _fits(table)]
    if not fitting:
        return [max(visible, key=lambda table: table.header.score)]
    if not wanted and all(map(_is_part, fitting)):
        return [table for table in visible if _is_part(table)]  # a month that does not fit, too
    if len(fitting) == 1 or wanted:
        return fitting
    named = [t for t in fitting if t.kind.name in words(t.sheet.name).split()]
    if len(named) == 1 and all(
        _targets(t) != _targets(named[0]) for t in fitting if t is not named[0]
    ):
        return named
    raise ReadError(
        f"Several sheets could be meant: {listed((t.sheet.name for t in fitting), 30)}.",
        "Choose one sheet, or all of them.",
    )


def _targets(table: Table) -> set[str]:
    return {column.target for column in table.matched}


def _fits(table: Table) -> bool:
    given = {column.field.name for column in table.columns if column.field and column.samples}
    given |= {name for column in table.spread for name in column.own}
    needed = {each.name for each in table.kind.fields if each.required and not each.choosable}
    return needed <= given and (bool(needed) or (len(given) > 1 and bool(given & {"code", "name"})))


def _is_part(table: Table) -> bool:
    """Whether the sheet is named for a period, a line or a device, as one of a set is."""
    name, catalogue = table.sheet.name, table.catalogue
    tokens = words(name).split()
    is_period = all(token in _PERIOD_WORDS or token.isdecimal() for token in tokens)
    return is_period or bool(catalogue.operation.get(name) or catalogue.device.get(name))
