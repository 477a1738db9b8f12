"""Tables that wrap their text, repeat their headings and break anywhere."""

from collections.abc import Sequence
from typing import Any

from reportlab import platypus

from compliance.reports.blocks import Cell, Column, Table
from compliance.reports.pdf import styles
from compliance.reports.pdf.text import BOLD, REGULAR, markup, runs, width_of
from vocrules import Step

_PADDING = 4


class _Breaking(platypus.Table):
    """Breaks between rows, and inside one only where that row would not fit on any page."""

    def split(self, width: float, height: float) -> Any:
        self.splitInRow = 0
        parts = super().split(width, height)
        if not parts and self._rowHeights[self.repeatRows] > styles.PAGE[1] / 2:
            self.splitInRow = 1
            parts = super().split(width, height)
        return parts


def _grid(columns: Sequence[Column], rows: list[list[Any]], commands: list[Any]) -> Any:
    headings = [
        styles.paragraph(each.heading, styles.NUMBER_COLUMN if each.numeric else styles.COLUMN)
        for each in columns
    ]
    everywhere = (0, 0), (-1, -1)
    shared = [
        ("FONT", *everywhere, REGULAR, styles.CELL.fontSize, styles.CELL.leading),
        ("TEXTCOLOR", *everywhere, styles.INK),
        ("VALIGN", *everywhere, "TOP"),
        ("RIGHTPADDING", *everywhere, _PADDING),
        ("TOPPADDING", *everywhere, 2),
        ("BOTTOMPADDING", *everywhere, 2),
        ("LINEBELOW", *everywhere, 0.3, styles.RULE),
        ("BACKGROUND", (0, 0), (-1, 0), styles.TINT),
        *(("ALIGN", (x, 0), (x, -1), "RIGHT") for x, c in enumerate(columns) if c.numeric),
        *(("LEFTPADDING", (x, 0), (x, -1), _indent(columns, x)) for x in range(len(columns))),
    ]
    return _Breaking([headings, *rows], _widths(columns), style=shared + commands, repeatRows=1)


def _indent(columns: Sequence[Column], x: int) -> int:
    """Text stands further off from a column of numbers."""
    return _PADDING * (3 if x and columns[x - 1].numeric and not columns[x].numeric else 1)


def _widths(columns: Sequence[Column]) -> list[float]:
    whole = sum(each.width for each in columns)
    return [styles.WIDTH * each.width / whole for each in columns]


def _quiet(text: str) -> str:
    return f'<br/><font size="6.5" color="{styles.QUIET.hexval()}">{markup(text)}</font>' * bool(
        text
    )


def table(block: Table) -> Any:
    widths, rows, commands = _widths(block.columns), [], []
    for y, cells in enumerate(block.cells, 1):
        row: list[Any] = []
        for x, (column, cell) in enumerate(cells):
            font = BOLD if cell.status else REGULAR
            if _is_plain(cell, font, widths[x] - _PADDING - _indent(block.columns, x)):
                row.append(cell.text)
                if cell.status:
                    commands.append(("FONTNAME", (x, y), (x, y), BOLD))
                    commands.append(
                        ("TEXTCOLOR", (x, y), (x, y), styles.colours_of(cell.status)[0])
                    )
                continue
            text = markup(cell.text)
            if cell.status:
                colour = styles.colours_of(cell.status)[0].hexval()
                text = f'<font name="{BOLD}" color="{colour}">{text}</font>'
            style = styles.NUMBER if column.numeric else styles.CELL
            row.append(platypus.Paragraph(text + _quiet(cell.below), style))
        rows.append(row)
    return _grid(block.columns, rows, commands)


def _is_plain(cell: Cell, font: str, room: float) -> bool:
    """One line in one font, which ReportLab draws many times faster than a Paragraph."""
    return (
        not cell.below
        and runs(cell.text, font) == ((font, cell.text),)
        and width_of(cell.text, font, styles.CELL.fontSize) <= room
    )


def workings(steps: Sequence[Step]) -> Any:
    rows = []
    for step in steps:
        lines = [markup(step.equation)] if step.equation else []
        if step.result:
            result = f'<font name="{BOLD}">{markup(step.result, BOLD)}</font>'
            lines.append(f"{markup(step.numbers)} {'=' if step.symbol else '→'} {result}")
        text = ("<br/>".join(lines) + _quiet(step.note)).removeprefix("<br/>")
        cells = markup(step.title) + _quiet(step.citation), text
        rows.append([platypus.Paragraph(each, styles.CELL) for each in cells])
    return _grid([Column("Step and paragraph", 1), Column("Equation and numbers", 2)], rows, [])
