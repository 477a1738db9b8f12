"""Finds the percent, error, uncalculated and merged cells of an xlsx workbook."""

import io
import posixpath
import re
from collections import defaultdict
from functools import lru_cache
from typing import IO
from xml.etree import ElementTree
from zipfile import ZipFile

from .. import limits
from ..cells import UNCALCULATED
from .grid import Marks, Position, is_percent_format

_BUILT_IN_PERCENT = {"9", "10"}
_REFERENCE = re.compile(rb"""((?: r=["']| ref=["']|(?<=\d):)[A-Z]+)(\d+)(?=["':])""")
_FAR = re.compile(rb""" r=["'](?:[A-Z]{2}|[A-Z](?:[4-9]\d{5}|\d{7}))""")


def numbered_from_one(archive: ZipFile) -> bytes | None:
    """The workbook again, if it numbers a row 0 as SAP does. The native reader refuses that."""

    def has_row_zero(name: str) -> bool:
        with archive.open(name) as part:
            return bool(re.search(rb"""<(\w+:)?row [^>]*\br=["']0["']""", part.read(100_000)))

    names = [name for name in archive.namelist() if "worksheets/" in name and has_row_zero(name)]
    if not names:
        return None
    with ZipFile(out := io.BytesIO(), "w") as mended:
        for name in archive.namelist():
            part = archive.read(name)
            if name in names:  # each cell says where it is, so its row need not
                part = re.sub(rb"""(<(?:\w+:)?row\b[^>]*?) r=["']\d+["']""", rb"\1", part)
                if re.search(rb""" r=["'][A-Z]+0["']""", part):
                    part = _REFERENCE.sub(lambda m: b"%s%d" % (m[1], int(m[2]) + 1), part)
            mended.writestr(name, part)
    return out.getvalue()


def marks(archive: ZipFile) -> dict[str, Marks]:
    workbook = _parse(archive, "xl/workbook.xml")
    paths = {
        link.get("Id"): posixpath.join("xl", link.get("Target", "")).lstrip("/")
        for link in _parse(archive, "xl/_rels/workbook.xml.rels")
    }
    percent = _percent_styles(archive)
    # Programs that cannot calculate write 0 for each formula, and set this flag.
    stale = any(c.get("fullCalcOnLoad") in ("1", "true") for c in workbook.iterfind("{*}calcPr"))
    found: dict[str, Marks] = defaultdict(Marks)
    for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
        link = next(value for name, value in sheet.items() if name.endswith("}id"))
        if link:
            part = archive.read(paths[link])
            if percent or not _is_plain(part):
                found[sheet.get("name", "")] = _scan(io.BytesIO(part), percent, stale)
    return found


def _is_plain(sheet: bytes) -> bool:
    """Whether the slow scan can be spared: no error, formula or merge, and no far-off cell."""
    signs = (b'"e"', b"'e'", b"<f", b":f", b"mergeCell")
    return b"<sheetData" in sheet and not any(s in sheet for s in signs) and not _FAR.search(sheet)


def _parse(archive: ZipFile, path: str) -> ElementTree.Element:
    return ElementTree.fromstring(archive.read(path))  # time and memory are capped


def _percent_styles(archive: ZipFile) -> set[str]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = _parse(archive, "xl/styles.xml")
    formats = _BUILT_IN_PERCENT | {
        each.get("numFmtId", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
        if is_percent_format(each.get("formatCode", ""))
    }
    cell_styles = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index) for index, style in cell_styles if style.get("numFmtId") in formats}


def _scan(part: IO[bytes], percent: set[str], stale: bool) -> Marks:
    found = Marks()
    row = -1
    for _, element in ElementTree.iterparse(part):  # time and memory are capped
        if element.tag.endswith("}row"):
            first = element[0].get("r") if len(element) else None
            row = _position(first)[0] if first else int(element.get("r", row + 2)) - 1
            _scan_row(element, row, found, percent, stale)
            element.clear()
        elif element.tag.endswith("}mergeCell"):
            first, _, last = element.get("ref", "").partition(":")
            top, column = _position(first)
            found.merged.append((top, _position(last or first)[0], column))
    return found


def _scan_row(
    cells: ElementTree.Element, row: int, found: Marks, percent: set[str], stale: bool
) -> None:
    namespace = cells.tag.removesuffix("row")
    column = widest = -1
    for cell in cells:
        reference = cell.get("r")
        column = _column(reference.rstrip("0123456789")) if reference else column + 1
        if not len(cell):
            continue
        widest = column
        if cell.get("s", "0") in percent:
            found.percent.add((row, column))
        if cell.get("t") == "e":
            found.errors[row, column] = cell.findtext(namespace + "v") or "#VALUE!"
        elif cell[0].tag == namespace + "f":
            value = cell.findtext(namespace + "v")
            empty_text = value == "" and cell.get("t") == "str"
            if (not value and not empty_text) or (stale and value == "0"):
                found.errors[row, column] = UNCALCULATED
    if widest >= 0:
        limits.check_extent(row + 1, widest + 1)


@lru_cache(maxsize=1000)
def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _position(reference: str) -> Position:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)
