"""Decides a column's date order, decimal mark and scale once, from all its values."""

from contextlib import suppress

from . import dates
from .cells import Exact
from .columns import Column
from .numbers import MARKS, mark_evidence, read_number
from .problems import ReadError, quoted
from .rows import Row
from .table import Table


def texts(rows: list[Row], column: Column) -> list[str]:
    return [text for row in rows if (text := row.cells[column.index])]


def date_order(table: Table, rows: list[Row]) -> str:
    """One order serves a table's date columns: a span's two ends are never written differently."""
    columns = [c for c in table.columns if c.field and c.field.type in ("date", "moment")]
    values = [text for column in columns for text in texts(rows, column)]
    values += [column.own["date"] for column in table.spread if "date" in column.own]
    first = columns[0] if columns else None
    if serial := next((text for text in values if dates.is_serial(text)), None):
        day = dates.read_date(serial, "")
        table.note(f"Dates are read as a spreadsheet's day numbers: {serial} is {day}.", first)
    if table.choices.date_order:
        return table.choices.date_order
    shown, doubtful = dates.order_evidence(values)
    order = next(filter(None, (dates.stated_order(column.hint) for column in columns)), shown)
    if not order and doubtful:
        with suppress(ReadError):
            day = dates.read_date(doubtful, "")
            how = "day first" if "." in doubtful.rstrip(".") else "month first"
            table.note(
                f"The dates leave their order open, and are read {how}: {doubtful} is "
                f"{day.day} {day:%B %Y}. Choose the date order if that is wrong.",
                first,
            )
    if dates.looks_swapped(values, order):
        table.refuse(
            "The spreadsheet program seems to have swapped day and month in some of these dates.",
            "Check those up to the 12th of a month. If they are right, choose the date order.",
            first,
        )
    return order


def decimal_marks(table: Table, rows: list[Row]) -> dict[Column, str]:
    columns = [column for column in table.columns if column.field and column.field.is_figure]
    if chosen := table.choices.decimal_mark:
        return dict.fromkeys(columns, chosen)
    evidence = {column: mark_evidence(texts(rows, column)) for column in columns}
    elsewhere = {mark for mark, _ in evidence.values() if mark}
    marks = {}
    for column, (mark, doubtful) in evidence.items():
        marks[column] = mark or (min(elsewhere) if len(elsewhere) == 1 else ".")
        if mark or not doubtful:
            continue
        if len(elsewhere) > 1 or (not elsewhere and table.sheet.separator == ";"):
            table.refuse(
                f"{quoted(doubtful)} is {_both_ways(doubtful)}, and no other value tells which.",
                "Choose the decimal mark.",
                column,
            )
        else:
            with suppress(ReadError):
                table.note(
                    f"The numbers leave their decimal mark open, and a {MARKS[marks[column]]} is "
                    f"assumed: {doubtful} is {read_number(doubtful, marks[column])[0]:f}. "
                    "Choose the decimal mark if that is wrong.",
                    column,
                )
    return marks


def _both_ways(text: str) -> str:
    return " or ".join(f"{read_number(text, mark)[0].normalize():f}" for mark in MARKS)


def scale(table: Table, rows: list[Row], column: Column, mark: str) -> str:
    """Whether a column's numbers without a % sign are percentages or fractions."""
    if column.key in table.choices.column_units or column.unit == "fraction":
        return column.unit
    plain, signed = [], False
    for text in texts(rows, column):
        with suppress(ReadError):
            number, unit = read_number(text, mark)
            signed = signed or bool(unit)
            if number > 0 and not unit:
                plain.append((number, text))
    small = [text for number, text in plain if number <= 1]
    if column.unit == "percent" and (len(small) < len(plain) or not small):
        return "percent"
    if not column.unit and not small:
        return "percent"
    # Beside cells formatted as percentages, a workbook's plain 0.27 is the same kind of number.
    consistent = not signed or all(isinstance(text, Exact) for text in small)
    if not column.unit and len(small) == len(plain) and consistent:
        return "fraction"
    table.refuse(
        f"{quoted(small[0])} may be a percentage or a fraction.",
        "Write the % sign in each cell, or choose the column's unit.",
        column,
    )
    return ""
