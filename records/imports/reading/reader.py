"""From a file's bytes to its entries, its problems and what was assumed."""

from dataclasses import dataclass, field

from .catalogue import Catalogue
from .choices import Choices, Remembered
from .clock_changes import mark_repeated_hour
from .column_checks import check_choices, check_columns
from .columns import match_columns
from .converters import converter
from .entries import Entry, EntryReader
from .fields import Kind, Record
from .files import read_sheets
from .header import find_header, header_score
from .problems import Problem, ReadError, listed
from .rows import Row, entry_rows
from .sheets import choose_sheets
from .table import Table


@dataclass
class Reading:
    sheet_names: list[str] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)  # only those without a problem
    failure: Problem | None = None  # of the file as a whole

    @property
    def problems(self) -> list[Problem]:
        found = [self.failure] if self.failure else []
        for table in self.tables:
            found += sorted(dict.fromkeys(table.problems), key=lambda problem: problem.row or 0)
        return found

    @property
    def notes(self) -> list[str]:
        return list(dict.fromkeys(note for table in self.tables for note in table.notes))


def read_file(
    data: bytes, kind: Kind, catalogue: Catalogue, choices: Choices, remembered: Remembered
) -> Reading:
    reading = Reading()
    try:
        reading.tables = _tables(reading, data, kind, catalogue, choices, remembered)
    except ReadError as error:
        reading.failure = Problem(error.message, error.remedy)
        return reading
    check_choices(reading.tables)
    for table in reading.tables:
        reading.entries += _entries(table)
        table.sheet.rows = []  # the entries outlive the cells, which take as much memory
    if not choices.sheet and len(reading.tables) > 1:
        _refuse_copied_sheets(reading.entries)
    if kind.has("at"):
        mark_repeated_hour([entry.record for entry in reading.entries], catalogue.zone)
    if not reading.entries and not reading.problems:
        reading.failure = Problem("The file has no entries under its header.", "Add its rows.")
    return reading


def _refuse_copied_sheets(entries: list[Entry]) -> None:
    """A copy of a month, or a year's sheet beside its months, would count entries twice."""
    first: dict[tuple[object, ...], Table] = {}
    for entry in entries:
        what = tuple(
            map(entry.record.get, ("date", "at", "operation", "device", "material", "name"))
        )
        if (other := first.setdefault(what, entry.table)) is not entry.table:
            message = f"Sheet {other.name} has an entry for the same thing."
            entry.table.refuse(message, "Choose one sheet, or all of them.", row=entry.row)
            return


def _tables(
    reading: Reading,
    data: bytes,
    kind: Kind,
    catalogue: Catalogue,
    choices: Choices,
    remembered: Remembered,
) -> list[Table]:
    sheets = read_sheets(data, lambda row: header_score(row, kind, catalogue), choices.encoding)
    reading.sheet_names = [sheet.name for sheet in sheets if sheet.name]
    tables = []
    for sheet in sheets:
        header = find_header(sheet, kind, catalogue)
        columns = match_columns(sheet, header, kind, catalogue, choices, remembered)
        name = sheet.name if len(sheets) > 1 else ""
        tables.append(Table(sheet, header, columns, kind, catalogue, choices, name))
    chosen = choose_sheets(tables, choices.sheet)
    for table in chosen:
        if recalled := [
            c.label for c in table.columns if c.chosen and c.key not in choices.columns
        ]:
            table.note(f"Columns matched as in an earlier import: {listed(recalled, 30)}.")
    read = [table.name for table in chosen]
    if others := [table.name for table in tables if table.name not in read]:
        chosen[0].notes.append(f"Sheets read: {listed(read, 30)}. Not read: {listed(others, 30)}.")
    return chosen


def _entries(table: Table) -> list[Entry]:
    known = len(table.problems)
    rows = entry_rows(table)
    of_rows = table.problems[known:]
    del table.problems[known:]
    defaults = _defaults(table, rows)
    sections = {"operation", "device"} if any(row.section for row in rows) else set()
    check_columns(table, defaults.keys() | sections)
    # Until the columns are right, each row would only repeat their problem.
    if table.problems:
        return []
    reader = EntryReader(table, rows, defaults)
    if table.problems:
        return []
    table.problems += of_rows
    entries = list(reader.entries())
    if table.kind.amount == "quantity" and any(e.record["unit"] == "oz" for e in entries):
        table.note('"oz" is read as a weight. Write "fl oz" for fluid ounces.')
    return entries


def _defaults(table: Table, rows: list[Row]) -> Record:
    """The values for rows that have none."""
    defaults: Record = {}
    for name, text in table.choices.defaults.items():
        if not table.kind.has(name) or not table.kind.field(name).choosable:
            known = [each.name for each in table.kind.fields if each.choosable]
            table.refuse(f"{name} cannot be set for the file.", f"These can: {', '.join(known)}.")
            continue
        chosen = table.kind.field(name)
        try:
            defaults |= converter(table, chosen, order=table.choices.date_order)(text)
        except ReadError as error:
            table.refuse(f"{chosen.label} for the whole file: {error.message}", error.remedy)
    for each in table.kind.fields:
        if each.unit_field and each.name in defaults:
            if table.column(each.name):
                table.refuse(f"The file has its own {each.name}.", "Choose none for the file.")
            elif each.unit_field not in defaults:
                table.refuse(f"The {each.name} has no unit.", "Write it like 7.2 lb/gal.")
    return _implied_places(table, rows, defaults) | defaults


def _implied_places(table: Table, rows: list[Row], chosen: Record) -> Record:
    """The line or device of a file that names none, where only one can be meant."""
    defaults = {}
    for name in ("operation", "device"):
        in_file = table.column(name) or any(name in column.own for column in table.spread)
        if not table.kind.has(name) or name in chosen or in_file:
            continue
        names = table.catalogue.names(name)
        if code := names.get(table.sheet.name):
            why = "after the sheet's name"
        elif len(names.labels) == 1:
            code, why = min(names.labels), "the only one"
        else:
            continue
        if not all(row.section for row in rows):
            defaults[name] = code
            table.note(f"No column gives the {names.what}, so it is {names.labels[code]}, {why}.")
    return defaults
