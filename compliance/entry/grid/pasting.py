"""Filling the grid from a block of a spreadsheet's cells. Their text is kept as it is."""

import csv
import io
import re
from datetime import date
from typing import Any

from compliance.entry import rows
from compliance.entry.grid.cells import TICKED, Cell, Grid, GridRow
from facilities import formatting
from facilities.recordkeeping.errors import GENERAL, Refused, refusal
from facilities.recordkeeping.fields import quoted
from records.inventory.models import Mix
from records.models import Material

MOST_ROWS, MOST_CHARACTERS = 60, 50_000
_TICKS = {"x", "✓", "✔", "1", "y", "yes", "true", "idle", "did not run"}
_NO_TICKS = {"0", "n", "no", "false"}
_OTHER_NAMES = {"hours": "hours run", "idle": "did not run"}


def paste(grid: Grid, text: str, start: Cell) -> str:
    """Fill in all of the block or none, from the cell `start`, and say what was done.

    A blank in the block leaves its cell alone.
    """
    days = [day for day in grid.days if day >= start.day]
    block = _block(text)
    top, has_names = block[0], _has_names(grid, block[1:] or block)
    if has_names and not _named(grid, top[0]):
        block = block[1:] if _is_heading(top[1:], days, bare=True) else block
    elif sum(map(bool, top)) > 1 and _is_heading(top, days):
        block = block[1:]
    has_heading = not block or block[0] is not top
    notes = [" Its first row was taken as the days' heading."] if has_heading else []
    has_names = _has_names(grid, block)
    amounts = [line[1:] for line in block] if has_names else block
    width = max((n + 1 for line in amounts for n, each in enumerate(line) if each), default=0)
    if not width:
        raise _refused("It has no amounts. Its cells must be separated by tabs.")
    if width > len(days):
        raise _refused(
            f"It is {width} columns wide, and the grid has {formatting.counted(len(days), 'day')}"
            f" from {formatting.day(start.day)}. Leave out any column of units or totals."
        )
    if has_names:
        amounts = [line[1:] for line in block if any(line[1:])]
        found = _rows_named(grid, [line[0] for line in block if any(line[1:])])
    else:
        # Amounts without names must not run on from the materials into the hours.
        part = grid.amounts if start.row.way else grid.others
        found = list(part[part.index(start.row) :])
        if len(block) > len(found):
            raise _refused(
                f"It has {len(block)} rows, and there is room for {len(found)} from"
                f" {start.row.name} down. Copy it with a first column of names."
            )
    count = 0
    for row, line in zip(found, amounts, strict=False):
        if not isinstance(row, GridRow):
            way = rows.listed_row(row, rows.blank_row(grid.context).unit, "")
            way.listed = ""
            row = grid.add_row(way)
            notes.append(f" {row.name} has a new row, in {row.unit}: check that unit.")
        for day, each in zip(days, line, strict=False):
            if not each:
                continue
            cell, count = row.cells[day], count + 1
            if row.is_idle and (word := each.casefold()) in _TICKS | _NO_TICKS:
                each = TICKED if word in _TICKS else ""
            cell.type("" if cell.lock and cell.means(each, cell.saved) else each)
    pasted = f"Pasted {formatting.counted(count, 'cell')}, starting on {formatting.day(start.day)}."
    return f"{pasted} Nothing is saved yet.{''.join(notes)}"


def _refused(cause: str) -> Refused:
    return refusal(GENERAL, f"The block was not pasted. {cause}")


def _block(text: str) -> list[list[str]]:
    if len(text) > MOST_CHARACTERS:
        raise _refused(f"It has more than {MOST_CHARACTERS:,} characters.")
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", strict=True))
    except csv.Error:
        raise _refused("It has a quotation mark that is not closed.") from None
    block = [[" ".join(each.split()) for each in line] or [""] for line in lines]
    while len(block) > 1 and not any(block[-1]):
        block.pop()
    if len(block) > MOST_ROWS:
        raise _refused(f"It has more than {MOST_ROWS} rows.")
    return block


def _is_heading(line: list[str], days: list[date], bare: bool = False) -> bool:
    """Whether each cell names the day that it would fall on. `bare` allows "3" for the 3rd."""
    given = [(each, day) for each, day in zip(line, days, strict=False) if each]
    return bool(given) and all(_names_day(each, day, bare) for each, day in given)


def _names_day(text: str, day: date, bare: bool) -> bool:
    words = re.findall(r"[^\W\d]+", text.casefold())
    numbers = [int(each) for each in re.findall(r"[0-9]{1,4}", text)]
    if not (words or bare or re.search("[0-9][/-][0-9]", text)):
        return False
    names = f"{day:%A} {day:%B}".casefold().split()
    if not all(any(name.startswith(word) for name in names) for word in words):
        return False
    years: list[list[int]] = [[], [day.year], [day.year % 100]]
    parts = ([day.day], [day.month, day.day], [day.day, day.month])
    forms = [[day.year, day.month, day.day], *(part + year for part in parts for year in years)]
    return numbers in forms if numbers else bool(words)


def _has_names(grid: Grid, block: list[list[str]]) -> bool:
    first = [line[0] for line in block if line[0]]
    known = [each for each in first if _named(grid, each)]
    worded = [each for each in first if re.search(r"[^\W\d]", each)]
    if known and len(known) == len(first) and not worded:
        raise _refused("Its first column could be amounts or materials' codes. Use their names.")
    if set(known) & set(worded):
        return True
    return bool(worded) and worded == first and not {each.casefold() for each in first} <= _TICKS


def _named(grid: Grid, name: str) -> list[Any]:
    """The rows that have this name or code, or else the materials and mixes."""
    name = name.casefold()

    def is_it(record: Any) -> bool:
        return name in (" ".join(record.name.casefold().split()), record.code.casefold())

    found = [
        *(r for r in grid.amounts if r.way and r.way.record and is_it(r.way.record) and not r.twin),
        *(row for row in grid.amounts if f"{row.name} ({row.unit})".casefold() == name),
        *(row for row in grid.others if row.name.casefold() == _OTHER_NAMES.get(name, name)),
    ]
    return found or list(filter(is_it, (*grid.context.live(Material), *grid.context.live(Mix))))


def _rows_named(grid: Grid, names: list[str]) -> list[Any]:
    found: list[Any] = []
    for name in names:
        own = _named(grid, name) if name else []
        if not own:
            cause = (
                f"No material or mix is called {quoted(name)}." if name else "A row has no name."
            )
            if not found:
                cause += " If that row is a heading, its days are not those that it would fill."
            raise _refused(cause)
        if len(own) > 1:
            raise _refused(
                f"{quoted(name)} could be {len(own)} different rows. Add the unit as the grid shows"
                " it, in brackets, or paste the amounts without a name into the row that you mean."
            )
        if own[0] in found:
            raise _refused(f"It has {quoted(name)} twice.")
        found.append(own[0])
    return found
