"""Finds the percent, error, uncalculated and merged cells of an OpenDocument workbook."""

from collections import defaultdict
from itertools import product
from xml.etree import ElementTree
from zipfile import ZipFile

from .. import limits
from ..cells import UNCALCULATED
from .grid import Marks

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def marks(archive: ZipFile) -> dict[str, Marks]:
    found: dict[str, Marks] = defaultdict(Marks)
    sheet, row = Marks(), 0
    with archive.open("content.xml") as part:
        for _, element in ElementTree.iterparse(part):  # time and memory are capped
            if element.tag == _TABLE + "table-row":
                rows = range(row, row + int(element.get(_TABLE + "number-rows-repeated", 1)))
                _scan_row(element, rows, sheet)
                row = rows.stop
                element.clear()
            elif element.tag == _TABLE + "table":
                found[element.get(_TABLE + "name", "")] = sheet
                sheet, row = Marks(), 0
    return found


def _scan_row(cells: ElementTree.Element, rows: range, found: Marks) -> None:
    columns = range(0)
    for cell in cells:
        repeated = int(cell.get(_TABLE + "number-columns-repeated", 1))
        columns = range(columns.stop, columns.stop + repeated)
        formula = cell.get(_TABLE + "formula")
        if not (len(cell) or formula or cell.get(_TYPE)):
            continue
        limits.check_extent(rows.stop, columns.stop)
        if cell.get(_CALC_TYPE) == "error":
            found.errors.update(dict.fromkeys(product(rows, columns), "".join(cell.itertext())))
        elif formula and not len(cell) and not cell.get(_TYPE):
            found.errors.update(dict.fromkeys(product(rows, columns), UNCALCULATED))
        elif cell.get(_TYPE) == "percentage":
            found.percent.update(product(rows, columns))
        if (span := int(cell.get(_TABLE + "number-rows-spanned", 1))) > 1:
            found.merged.append((rows.start, rows.start + span - 1, columns.start))
