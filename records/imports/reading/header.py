"""Finds a sheet's header among its titles, and the rows that belong to it."""

import re
from dataclasses import dataclass, field

from . import dates
from .catalogue import Catalogue
from .cells import DITTO, Sheet, fold, is_nothing
from .fields import Kind
from .headings import as_field, as_own_column, split_unit
from .numbers import is_number

_SEARCHED_ROWS = 60


@dataclass
class Header:
    index: int  # of its row; -1 where the sheet has none
    score: int
    headings: list[str]
    above: list[str] = field(default_factory=list)  # the row over it, which may group columns
    units: list[str] = field(default_factory=list)  # a row of units under it

    @property
    def body_start(self) -> int:
        return self.index + 1 + bool(self.units)

    @property
    def layout(self) -> str:
        """The same for sheets with the same headings; blank for a sheet with none."""
        return "\t".join(map(fold, self.headings)).rstrip("\t")

    @property
    def is_recognised(self) -> bool:
        return self.score >= 2


def header_score(row: list[str], kind: Kind, catalogue: Catalogue) -> int:
    """How many cells read as headings. A lone "Date:" labels a form's field instead."""
    cells = [cell for cell in dict.fromkeys(row) if cell]
    if not all(cell.endswith(":") for cell in cells):
        cells = [cell for cell in cells if not cell.endswith(":")]
    fields = {m.field.name: cell for cell in cells if (m := as_field(cell, kind))}
    if not fields or sum(is_number(c) and not c[-1].isalpha() for c in cells) > len(fields):
        return 0
    others = (as_own_column(c, kind, catalogue) for c in cells if c not in fields.values())
    spread = [meaning.own[0] for meaning in others if meaning and meaning.own]
    # A header spreads one field over its columns; a row of data names a line and a material.
    return len(fields) + (min(len(spread), 3) if len(set(spread)) == 1 else 0)


def find_header(sheet: Sheet, kind: Kind, catalogue: Catalogue) -> Header:
    top = [index for index, row in enumerate(sheet.rows[:1000]) if any(row)][:_SEARCHED_ROWS]
    scores = {index: header_score(_headings(sheet, index), kind, catalogue) for index in top}
    index = max(top, key=lambda each: scores[each], default=-1)
    score = scores.get(index, 0)
    if score < 2:
        index = _first_wide_row_of_words(sheet, top)
    if index < 0:
        return Header(-1, 0, [])
    above = _headings(sheet, index - 1) if index else []
    header = Header(index, score, _headings(sheet, index), above)
    below = sheet.rows[index + 1] if index + 1 < len(sheet.rows) else []
    if _is_units_row(below, kind, catalogue):
        header.units = ["" if cell == DITTO or is_nothing(cell) else cell for cell in below]
    return header


def _headings(sheet: Sheet, index: int) -> list[str]:
    """A row, with the text of any cell that is merged down into it."""
    row = sheet.rows[index]
    if DITTO not in row or not index:
        return row
    over = _headings(sheet, index - 1) + [""] * len(row)
    return [over[at] if cell == DITTO else cell for at, cell in enumerate(row)]


def _first_wide_row_of_words(sheet: Sheet, top: list[int]) -> int:
    """A header in words we do not know, which the user can match; -1 if data comes first."""
    filled = {index: [cell for cell in sheet.rows[index] if cell] for index in top}
    widest = max(map(len, filled.values()), default=0)
    for index, cells in filled.items():
        if 2 * len(cells) > widest:
            return -1 if any(is_number(cell) or dates.is_date(cell) for cell in cells) else index
    return -1


def _is_units_row(row: list[str], kind: Kind, catalogue: Catalogue) -> bool:
    cells = [cell for cell in row if not is_nothing(cell) and cell != DITTO]
    units = [each.vocabulary for each in kind.fields if each.is_figure]
    if any(is_number(c) or dates.is_date(c) or catalogue.material.matches(c) for c in cells):
        return False
    hints = [
        cell
        for cell in cells
        if (len(cell) < 30 and re.fullmatch(r"(?i)[dmyhs\W]{6,}", cell))
        or any(unit and len(left) < 2 for unit, left in (split_unit(cell, each) for each in units))
    ]
    # Without figures, a row of a list of materials could pass for one of units.
    return bool(hints) and (bool(kind.amount) or len(hints) == len(cells))
