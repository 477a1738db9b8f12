"""A sheet's values, joined with what the values alone do not tell."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from ..cells import DITTO

Position = tuple[int, int]
Cell = str | list[str]  # text, or [an exact number or date]


@dataclass
class Marks:
    """calamine gives 27% as 0.27, and an error or an uncalculated formula as an empty cell."""

    percent: set[Position] = field(default_factory=set)
    errors: dict[Position, str] = field(default_factory=dict)
    merged: list[tuple[int, int, int]] = field(default_factory=list)  # first row, last, column


@dataclass
class Grid:
    name: str
    hidden: bool
    rows: Sequence[Sequence[object]]
    marks: Marks

    def cells(self) -> Iterator[list[Cell]]:
        replaced: dict[int, dict[int, str]] = {}
        for (row, column), error in self.marks.errors.items():
            replaced.setdefault(row, {})[column] = error
        for first, last, column in self.marks.merged:
            if first < len(self.rows) and any(
                v != "" for v in self.rows[first][column : column + 1]
            ):
                for row in range(first + 1, min(last + 1, len(self.rows))):
                    replaced.setdefault(row, {})[column] = DITTO
        percent = self.marks.percent
        for row in range(max(len(self.rows), max(replaced, default=-1) + 1)):
            values = self.rows[row] if row < len(self.rows) else ()
            cells = [_cell(value, (row, at) in percent) for at, value in enumerate(values)]
            for column, text in replaced.get(row, {}).items():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
            while cells and cells[-1] == "":
                cells.pop()
            yield cells


def _cell(value: object, percent: bool) -> Cell:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        # Spreadsheets keep 15 digits; the rest is the noise of binary arithmetic.
        number = Decimal(f"{value:.15g}")
        return [f"{number.scaleb(2):f}%" if percent else f"{number:f}"]
    if isinstance(value, datetime):
        return [(value + timedelta(milliseconds=500)).isoformat(" ", "seconds")]
    if isinstance(value, timedelta):  # 24:00, or the hours that a line ran
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, time):
        return _cell(datetime.combine(date(2000, 1, 1), value), False)[0][11:]
    return [value.isoformat()] if isinstance(value, date) else str(value)


def is_percent_format(code: str) -> bool:
    """A % in quotes or after a backslash is only a label, and does not scale the number."""
    bare = "".join(code.split('"')[::2])
    return "%" in bare.replace("\\%", "").replace("_%", "")
