from itertools import groupby

from records.imports.reading.entries import Entry
from records.imports.reading.problems import row_list


def note_rows(remark: str, entries: list[Entry]) -> None:
    """Point these entries' rows out, sheet by sheet."""
    for _, group in groupby(entries, key=lambda entry: id(entry.table)):
        same_sheet = list(group)
        same_sheet[0].table.note(f"{remark}: {row_list(entry.row for entry in same_sheet)}.")
