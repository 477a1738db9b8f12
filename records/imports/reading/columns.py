"""Matches a sheet's columns to fields."""

import dataclasses
import re
from collections import Counter
from itertools import islice

from .catalogue import Catalogue
from .cells import DITTO, Sheet, column_letter, fold, is_nothing
from .choices import IGNORE, Choices, Remembered
from .fields import Field, Kind
from .header import Header
from .headings import WEAK, Meaning, as_field, as_own_column, own_value, split_unit
from .numbers import is_number
from .vocabulary import Vocabulary

_SCALED = re.compile(r"(?i)[\d%]|thousand|hundred|\b(imp|imperial|uk)\b")


@dataclasses.dataclass(eq=False)
class Column:
    index: int
    heading: str
    key: str  # names it in the user's choices
    samples: list[str]
    field: Field | None = None
    rank: int = 0
    unit: str = ""
    unknown_unit: str = ""
    hint: str = ""  # its heading with the cell under it, where a date order or a zone may be named
    own: dict[str, str] = dataclasses.field(default_factory=dict)  # true of all its cells
    chosen: bool = False
    rival: "Column | None" = None  # a column with as good a claim to the field

    @property
    def label(self) -> str:
        letter = column_letter(self.index)
        return f"{letter} ({' '.join(self.heading[:60].split())})" if self.heading else letter

    @property
    def target(self) -> str:
        """As in `Choices.columns`."""
        if self.own:
            return ":".join(next(iter(self.own.items())))
        return self.field.name if self.field else IGNORE

    @property
    def has_figures(self) -> bool:
        return any(is_number(sample) for sample in self.samples)


def match_columns(
    sheet: Sheet,
    header: Header,
    kind: Kind,
    catalogue: Catalogue,
    choices: Choices,
    remembered: Remembered,
) -> list[Column]:
    columns = _columns(sheet, header)
    chosen = remembered.get(header.layout, {}) | choices.columns
    for column in columns:
        meaning = _meaning(column, header, kind, catalogue)
        if meaning:
            column.field, column.rank = meaning.field, meaning.rank
            column.own = dict([meaning.own]) if meaning.own else {}
        choice = chosen.get(column.key)
        if choice and _choose(column, choice, kind):
            column.chosen, column.rank = True, -1
        _find_unit(column, meaning, _at(header.units, column.index), choices)
    _yield_to_own_columns(columns, kind)
    _settle_rivals(columns, kind)
    _apply_groups(columns, header, kind, catalogue)
    return columns


def _at(row: list[str], index: int) -> str:
    return row[index] if index < len(row) else ""


def _columns(sheet: Sheet, header: Header) -> list[Column]:
    body = sheet.rows[header.body_start :]
    seen: Counter[str] = Counter()
    columns = []
    for index in range(max(map(len, sheet.rows))):
        heading = _at(header.headings, index)
        filled = (row[index] for row in body if index < len(row) and not is_nothing(row[index]))
        samples = list(islice((cell for cell in filled if cell != DITTO), 50))
        if heading or samples:
            key = fold(heading) or column_letter(index).lower()
            seen[key] += 1
            key += f" ({seen[key]})" if seen[key] > 1 else ""
            hint = f"{heading} {_at(header.units, index)}"
            columns.append(Column(index, heading, key, samples, hint=hint))
    return columns


def _meaning(column: Column, header: Header, kind: Kind, catalogue: Catalogue) -> Meaning | None:
    over = _at(header.above, column.index)
    own, plain = as_own_column(column.heading, kind, catalogue), as_field(column.heading, kind)
    if own and (column.has_figures or not plain):  # a material may be called "Paint"
        return own
    if over and (not plain or plain.field.is_figure):
        joined = f"{over} {column.heading}".strip()
        return as_own_column(joined, kind, catalogue) or as_field(joined, kind) or plain
    return plain


def _choose(column: Column, choice: str, kind: Kind) -> bool:
    name, _, value = choice.partition(":")
    if choice == IGNORE:
        column.field, column.own = None, {}
    elif value and name in kind.spreads:
        column.field, column.own = kind.field(kind.amount), {name: value}
    elif kind.has(choice):
        column.field, column.own = kind.field(choice), {}
    else:
        return False
    return True


def _find_unit(column: Column, meaning: Meaning | None, below: str, choices: Choices) -> None:
    units = column.field.vocabulary if column.field and column.field.is_figure else None
    if not units:
        return
    if meaning and meaning.field is column.field:
        stated, aside = meaning.unit, meaning.aside
    else:
        stated, aside = split_unit(column.heading, units)[0], ""
    under = split_unit(below, units)[0]
    if chosen := units.get(choices.column_units.get(column.key, "")):
        column.unit = chosen
    elif stated and under and stated != under:
        column.unknown_unit = f"{stated}, then {under}"
    elif odd := [text for text in (aside, below) if _is_scaled(text, units)]:
        column.unknown_unit = odd[0]
    else:
        column.unit = stated or under


def _is_scaled(text: str, units: Vocabulary) -> bool:
    """Whether it says more than a unit, as "1000 gal" and "imp gal" do."""
    unit, left = split_unit(text, units)
    return bool(_SCALED.search(" ".join(left) if unit else text))


def _yield_to_own_columns(columns: list[Column], kind: Kind) -> None:
    """Beside them "Total" is no quantity, unless a log just adds a column for its thinner."""
    spread = {name for column in columns for name in column.own}
    plain = [c for c in columns if c.target in (kind.amount, *spread)] if spread else []
    if spread == {"material"} and len({c.target for c in plain if c.rank < WEAK}) == 2:
        return
    for column in plain:
        if not column.chosen and (column.target == kind.amount or column.rank >= WEAK):
            column.field = None


def _settle_rivals(columns: list[Column], kind: Kind) -> None:
    """Leave each field one column: the one whose heading fits best, if it holds anything."""
    for each in kind.fields:
        claims = [column for column in columns if column.field is each and not column.own]
        claims.sort(key=lambda column: (not column.chosen, not column.samples, column.rank))
        for column in claims[1:]:
            column.field = None
            both_figures = each.is_figure and column.rank < WEAK and not claims[0].chosen
            if column.samples and (both_figures or column.rank == claims[0].rank):
                column.rival = claims[0]
    if kind.has("time") and not any(column.target == "at" for column in columns):
        for column in columns:  # with no date beside it, "Time" holds both
            if column.target == "time" and not column.chosen:
                column.field = kind.field("at")


def _apply_groups(columns: list[Column], header: Header, kind: Kind, catalogue: Catalogue) -> None:
    """Read a row such as "Booth 1 | | Booth 2" or "Gallons used" over materials' own columns."""
    spread = [column for column in columns if column.own]
    if not spread:
        return
    groups: dict[Column, str] = {}
    text = ""
    for column in columns[columns.index(spread[0]) :]:
        text = _at(header.above, column.index) or text
        if column.own:
            groups[column] = text
    named = {own[0] for text in groups.values() if (own := own_value(text, kind, catalogue))}
    for column, text in groups.items():
        unit, left = split_unit(text, kind.field(kind.amount).vocabulary)
        if text and len(named) == 1:
            column.own.setdefault(min(named), text)
        elif not column.unit and set(left) <= {"used", "usage", "amount", "quantity"}:
            column.unit = unit
