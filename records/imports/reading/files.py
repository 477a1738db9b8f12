"""Tells a file's kind by its content, not its name, and reads its sheets."""

import re

from . import limits
from .cells import Sheet
from .decoding import decode
from .delimited import HeaderScore, read_delimited
from .problems import ReadError
from .workbooks import is_workbook, read_workbook

_SAVE = "Save the table as xlsx, xls, ods or CSV."
_OTHER_FILES = {
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed archive",
}
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table|meta|head|body)", re.IGNORECASE)


def read_sheets(data: bytes, header_score: HeaderScore, encoding: str = "") -> list[Sheet]:
    limits.check_file_size(len(data))
    for start, what in _OTHER_FILES.items():
        if data.startswith(start):
            raise ReadError(f"The file is {what}, not a table.", _SAVE)
    if is_workbook(data):
        sheets = read_workbook(data)
    else:
        text = decode(data, encoding)
        if _MARKUP.match(text):
            raise ReadError("The file is a web page or XML, whatever its name says.", _SAVE)
        sheets = [read_delimited(text, header_score)]
    sheets = [sheet for sheet in sheets if any(any(row) for row in sheet.rows)]
    if not sheets:
        raise ReadError("The file is empty.", "Check that it was saved with its rows.")
    return sheets
