"""Tables that wrap their text, repeat their headings and break across pages.

ReportLab's own Table of Paragraphs took several times as long as all the rest of a report.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from reportlab.platypus import Flowable

from compliance.reports.blocks import Column, Table
from compliance.reports.pdf import styles
from compliance.reports.pdf.text import BOLD, REGULAR, runs, wrapped
from vocrules import Step

_LEADING, _PADDING, _GAP = 9.4, 4, 2
_MOST_LINES_UNBROKEN = 6  # so that a heading need keep only a little room under it


class Type(NamedTuple):
    font: str
    size: float
    colour: Any


_PLAIN, _STRONG = Type(REGULAR, 7.3, styles.INK), Type(BOLD, 7.3, styles.INK)
_QUIET, _HEADING = Type(REGULAR, 6.5, styles.QUIET), Type(BOLD, 6.6, styles.INK)

Passages = Sequence[tuple[str, Type]]  # one cell's, each starting a line
Row = list[list[tuple[float, str, Type]]]  # each cell's lines, with where they start


def _height(row: Row) -> float:
    return max(map(len, row)) * _LEADING + 2 * _GAP


class _Rows(Flowable):
    def __init__(self, headings: Row, rows: list[Row]) -> None:
        super().__init__()
        self.headings, self.rows = headings, rows
        self.height = sum(map(_height, [headings, *rows]))

    def wrap(self, *room: float) -> tuple[float, float]:
        return styles.WIDTH, self.height

    def split(self, width: float, height: float) -> list["_Rows"]:
        """Between rows; inside one only if it is tall."""
        room, count = height - _height(self.headings), 0
        while count < len(self.rows) and _height(self.rows[count]) <= room:
            room -= _height(self.rows[count])
            count += 1
        here, later = self.rows[:count], self.rows[count:]
        lines = int((room - 2 * _GAP) / _LEADING)
        if later and lines > 2 and max(map(len, later[0])) > _MOST_LINES_UNBROKEN:
            here.append([cell[:lines] for cell in later[0]])
            later[0] = [cell[lines:] for cell in later[0]]
        return [_Rows(self.headings, part) for part in (here, later) if part] if here else []

    def draw(self) -> None:
        canvas, top, rules = self.canv, self.height, []
        canvas.setFillColor(styles.TINT)
        canvas.rect(0, top, styles.WIDTH, -_height(self.headings), stroke=0, fill=1)
        text, face, colour = canvas.beginText(), None, None
        for row in (self.headings, *self.rows):
            for cell in row:
                for number, (x, line, type) in enumerate(cell, 1):
                    text.setTextOrigin(round(x, 1), round(top - number * _LEADING, 1))
                    if type.colour is not colour:
                        text.setFillColor(colour := type.colour)
                    for font, part in runs(line, type.font):
                        if (font, type.size) != face:
                            text.setFont(*(face := (font, type.size)))
                        text.textOut(part)
            top -= _height(row)
            rules.append((0, top, styles.WIDTH, top))
        canvas.drawText(text)
        canvas.setStrokeColor(styles.RULE)
        canvas.setLineWidth(0.3)
        canvas.lines(rules)


def _grid(columns: Sequence[Column], rows: list[list[Passages]]) -> _Rows:
    scale = styles.WIDTH / sum(each.width for each in columns)
    edges, x = [], 0.0
    for before, column in zip([columns[0], *columns], columns, strict=False):
        # Text stands further off from a column of numbers.
        indent = _PADDING * (3 if before.numeric and not column.numeric else 1)
        edges.append((x + indent, (x := x + column.width * scale) - _PADDING, column.numeric))

    def laid_out(cells: Sequence[Passages]) -> Row:
        return [
            [
                (right - width if numeric else left, line, type)
                for text, type in passages
                for line, width in wrapped(text, type.font, type.size, right - left)
            ]
            for passages, (left, right, numeric) in zip(cells, edges, strict=True)
        ]

    headings = laid_out([[(each.heading, _HEADING)] for each in columns])
    return _Rows(headings, [laid_out(row) for row in rows])


def table(block: Table) -> Flowable:
    def type_of(status: str) -> Type:
        return _STRONG._replace(colour=styles.colours_of(status)[0]) if status else _PLAIN

    rows: list[list[Passages]] = [
        [[(cell.text, type_of(cell.status)), (cell.below, _QUIET)] for _, cell in row]
        for row in block.cells
    ]
    return _grid(block.columns, rows)


def workings(steps: Sequence[Step]) -> Flowable:
    rows: list[list[Passages]] = [
        [
            [(step.title, _PLAIN), (step.citation, _QUIET)],
            [(step.equation, _PLAIN), (step.numbers, _PLAIN), (step.note, _QUIET)],
            list(zip(step.result.split("; ", 1), (_STRONG, _QUIET), strict=False)),
        ]
        for step in steps
    ]
    columns = [
        Column("Step and paragraph", 2.7),
        Column("Equation and numbers", 5),
        Column("Result", 1.5, numeric=True),
    ]
    return _grid(columns, rows)
