"""Reads a maker's data sheet by layout and meaning. What is not sure is left out and asked about.

    PDF → words (pdf) → lines, cells and sections (lines) → identity, properties, ingredients

It needs neither Django nor the database.
"""

import json

from records.capped import Crashed, TooSlow, run_child
from records.data_sheets.reading import limits
from records.data_sheets.reading.found import Reading
from records.data_sheets.reading.limits import Unreadable


def check_file(size: int, start: bytes) -> None:
    """What can be refused from a file's size and its first kilobyte."""
    if not size:
        raise Unreadable("The file is empty.")
    if size > limits.MAX_FILE_BYTES:
        most = limits.MAX_FILE_BYTES // limits.MEGABYTE
        raise Unreadable(f"The file is over the limit of {most} MB. {limits.ONE_PRODUCT}")
    if b"%PDF-" not in start[:1024]:
        raise Unreadable("The file is not a PDF. Save or print it as a PDF first.")


def read_sheet(data: bytes) -> Reading:
    check_file(len(data), data)
    try:
        found = json.loads(run_child(f"{__name__}.child", data, limits.MAX_SECONDS))
    except TooSlow:
        raise Unreadable(
            f"The PDF took more than {limits.MAX_SECONDS} seconds to read. {limits.ONE_PRODUCT}"
        ) from None
    except Crashed:
        raise Unreadable(
            "The PDF is damaged, or needs too much memory to read. Download it again."
        ) from None
    if "error" in found:
        raise Unreadable(found["error"])
    return found
