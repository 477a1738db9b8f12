"""A worksheet of named columns, whose formulas name columns instead of cells.

In a formula, {name} is the cell of that column in the same row, {Sheet.name} the cell in the row
that this row is linked to, and {Sheet:name} the column over the rows that it is linked to.
"""

import re
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_col_to_name

FIRST_ROW = 4  # under the title, a note and the headings
_REFERENCE = re.compile(r"\{(?:(\w+)([.:]))?(\w+)\}")

Rows = int | range


class Col(NamedTuple):
    name: str
    heading: str
    formula: str = ""  # none for an input
    width: int = 13
    stored: bool = False  # our own figure, to compare with


class Formula(NamedTuple):
    """One cell's own, in place of its column's."""

    text: str
    shown: object = None  # until the workbook is recalculated


class Grid:
    def __init__(self, name: str, note: str, columns: Sequence[Col]) -> None:
        self.name, self.note, self.columns = name, note, columns
        self.letters = {each.name: xl_col_to_name(x) for x, each in enumerate(columns)}
        self.rows: list[tuple[dict[str, Any], Mapping[str, Rows]]] = []

    @property
    def next_row(self) -> int:
        return FIRST_ROW + len(self.rows)

    def since(self, first: int) -> range:
        return range(first, self.next_row)

    def add(self, values: dict[str, Any], **links: Rows) -> int:
        """A formula's value, if given, is only what shows until the workbook is recalculated."""
        self.rows.append((values, links))
        return self.next_row - 1


class Writer:
    def __init__(self, workbook: Any, title: str, grids: Sequence[Grid]) -> None:
        self.workbook, self.title = workbook, title
        self.grids = {grid.name: grid for grid in grids}
        typed, style = {"font_color": "#0b3fad"}, workbook.add_format
        self.typed, self.date = style(typed), style(typed | {"num_format": "yyyy-mm-dd"})
        self.stored = style({"bg_color": "#eef1f4"})
        self.heading = style({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        self.bold = style({"bold": True, "font_size": 13})

    def write_all(self) -> None:
        """A sheet with no rows is hidden, and not left out, since formulas may name it."""
        sheets = [(self._write(grid), grid.rows) for grid in self.grids.values()]
        next(sheet for sheet, rows in sheets if rows).activate()
        for sheet in (sheet for sheet, rows in sheets if not rows):
            sheet.hide()

    def _write(self, grid: Grid) -> Any:
        sheet = self.workbook.add_worksheet(grid.name)
        sheet.write_string(0, 0, self.title, self.bold)
        sheet.write_string(1, 0, grid.note)
        sheet.set_row(FIRST_ROW - 2, 48)
        sheet.freeze_panes(FIRST_ROW - 1, 0)
        for x, column in enumerate(grid.columns):
            sheet.set_column(x, x, column.width)
            sheet.write_string(FIRST_ROW - 2, x, column.heading, self.heading)
        for row, (values, links) in enumerate(grid.rows, FIRST_ROW):
            for x, column in enumerate(grid.columns):
                formula, value = column.formula, values.get(column.name)
                if isinstance(value, Formula):
                    formula, value = value
                value = float(value) if isinstance(value, Decimal) else value
                if formula:
                    formula = self._resolved(formula, grid, row, links)
                    sheet.write_formula(row - 1, x, formula, None, "" if value is None else value)
                else:
                    self._input(sheet, row - 1, x, value, column)
        return sheet

    def _input(self, sheet: Any, y: int, x: int, value: Any, column: Col) -> None:
        style = self.stored if column.stored else self.typed
        if value is None or value == "":
            sheet.write_blank(y, x, None, style)
        elif isinstance(value, date):
            sheet.write_datetime(y, x, value, self.date)
        elif isinstance(value, str):
            sheet.write_string(y, x, value, style)  # never a formula or a link
        else:
            sheet.write_number(y, x, value, style)

    def _resolved(self, formula: str, grid: Grid, row: int, links: Mapping[str, Rows]) -> str:
        def reference(found: re.Match[str]) -> str:
            sheet, how, name = found.groups()
            if not sheet:
                return f"{grid.letters[name]}{row}"
            other = self.grids[sheet]
            letter, rows = other.letters[name], links.get(sheet)
            if how == ".":
                return '""' if rows is None else f"{sheet}!{letter}{rows}"
            rows = other.since(FIRST_ROW) if rows is None else rows
            assert isinstance(rows, range)
            # With no rows, the blank one under the last stands in, so that a sum is 0.
            first, last = (rows[0], rows[-1]) if rows else (other.next_row, other.next_row)
            return f"{sheet}!{letter}${first}:{letter}${last}"

        return "=" + _REFERENCE.sub(reference, formula)
