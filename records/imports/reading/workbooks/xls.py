"""Excel 97-2003 workbooks, through xlrd, which unlike calamine tells their number formats."""

import io
from collections.abc import Iterator
from datetime import time
from typing import Any

import xlrd

from .grid import Grid, Marks, is_percent_format


def grids(data: bytes) -> Iterator[Grid]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    percent = {
        style.xf_index
        for style in book.xf_list
        if style.format_key in book.format_map
        and is_percent_format(book.format_map[style.format_key].format_str or "")
    }
    for sheet in book.sheets():
        marks = Marks(merged=[(top, end - 1, left) for top, end, left, _ in sheet.merged_cells])
        rows = []
        for row, cells in enumerate(sheet.get_rows()):
            marks.percent.update((row, at) for at, c in enumerate(cells) if c.xf_index in percent)
            rows.append([_value(cell, book.datemode) for cell in cells])
        yield Grid(sheet.name, bool(sheet.visibility), rows, marks)


def _value(cell: Any, date_mode: int) -> object:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 1_000_000:
        moment = xlrd.xldate_as_datetime(cell.value, date_mode)
        if cell.value < 1:
            return moment.time()
        return moment.date() if moment.time() == time() else moment
    return cell.value
