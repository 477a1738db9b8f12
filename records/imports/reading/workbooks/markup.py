"""Web pages and Excel 2003 XML (SpreadsheetML), which many programs save under the name .xls.

The two have the same shape, and are often ill-formed, so one lenient parser reads both.
"""

import re
from contextlib import suppress
from datetime import datetime, time
from html.parser import HTMLParser

from .. import limits
from ..problems import ReadError
from .grid import Grid, Marks, is_percent_format

_UNSEEN = {"script", "style", "title", "head", "xml", "comment", "documentproperties"}
_BREAKS = {"br", "p", "div", "caption", "h1", "h2", "h3", "h4"}


def grids(text: str) -> list[Grid]:
    parser = _Parser()
    text = re.sub(r"<!\[CDATA\[([^\]]*)\]\]>", lambda match: _escaped(match[1]), text)
    parser.feed(
        text.replace("<![", "<!")
    )  # it would stop at a marked section that it does not know
    parser.close()
    if parser.open_tables:
        raise ReadError("The file ends in the middle of its table.", "Export or save it again.")
    return [grid for grid in parser.grids if grid.rows] if parser.has_table else []


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;")


class _Parser(HTMLParser):
    """A web page's tables and titles make one sheet, as they do when Excel opens it."""

    def __init__(self) -> None:
        super().__init__()
        self.grids: list[Grid] = []
        self.has_table, self.is_xml, self.open_tables, self.unseen = False, False, 0, ""
        self.style, self.percent_styles = "", set[str]()
        self.cell: dict[str, str] | None = None  # the attributes of the open cell and its data
        self.text: list[str] = []
        self._begin_sheet("")

    def _begin_sheet(self, name: str) -> None:
        self.rows: list[list[object]] = []
        self.taken: dict[int, int] = {}  # by column: the last row that a cell above reaches
        self.grids.append(Grid(name, False, self.rows, Marks()))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        given = {name.rpartition(":")[2]: value or "" for name, value in attrs}
        if tag in ("body", "table") and self.unseen == "head":
            self.unseen = ""
        if self.unseen:
            return
        if tag == "workbook":
            self.is_xml, self.CDATA_CONTENT_ELEMENTS = True, ()  # type: ignore[misc]
        elif tag == "style" and self.is_xml:
            self.style = given.get("id", "")
        elif tag in _UNSEEN:
            self.unseen = tag
        elif tag == "numberformat":
            if given.get("format") == "Percent" or is_percent_format(given.get("format", "")):
                self.percent_styles.add(self.style)
        elif tag == "worksheet":
            self._end_text()
            self._begin_sheet(given.get("name", ""))
        elif tag == "data" and self.cell is not None:
            self.cell |= given
        elif tag in ("table", "tr", "row", "td", "th", "cell"):
            self._end_text()
            self._begin(tag, given)
        elif tag in _BREAKS:
            self._break()

    def _begin(self, tag: str, given: dict[str, str]) -> None:
        if tag == "table":
            self.has_table, self.open_tables = True, self.open_tables + 1
        elif tag in ("tr", "row") or not self.rows:
            count = max(_count(given, "index") * (tag == "row"), len(self.rows) + 1)
            limits.check_extent(count, 1)
            self.rows += ([] for _ in range(count - len(self.rows)))
        if tag in ("td", "th", "cell"):
            self.cell = given

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if self.unseen:
            self.unseen = "" if tag == self.unseen else self.unseen
        elif tag in ("table", "tr", "row", "td", "th", "cell", "body"):
            self._end_text()
            self.open_tables = max(self.open_tables - (tag == "table"), 0)
        elif tag in _BREAKS:
            self._break()

    def handle_data(self, data: str) -> None:
        if not self.unseen and (self.cell is not None or not self.is_xml):
            self.text.append(data)

    def _break(self) -> None:
        if self.cell is None:
            self._end_text()
        else:
            self.text.append(" ")

    def _end_text(self) -> None:
        text, cell = " ".join("".join(self.text).split()), self.cell
        self.text, self.cell = [], None
        if cell is None:
            self.rows += [[text]] if text else []
            return
        row, number, marks = self.rows[-1], len(self.rows) - 1, self.grids[-1].marks
        at = max(len(row), _count(cell, "index") - 1)
        while "index" not in cell and self.taken.get(at, -1) >= number:
            at += 1
        across = max(_count(cell, "colspan"), _count(cell, "mergeacross") + 1)
        down = max(_count(cell, "rowspan") - 1, _count(cell, "mergedown"))
        limits.check_extent(number + 1, at + across)
        row += [""] * (at - len(row)) + [_value(text, cell)] + [""] * (across - 1)
        if down:
            marks.merged.append((number, number + down, at))
            self.taken.update(dict.fromkeys(range(at, at + across), number + down))
        if cell.get("styleid") in self.percent_styles:
            marks.percent.add((number, at))


def _count(attributes: dict[str, str], name: str) -> int:
    text = attributes.get(name, "")
    return int(text[:9]) if text.isdecimal() else 0


def _value(text: str, cell: dict[str, str]) -> object:
    """Excel keeps the whole of a number that a page shows rounded in the attribute x:num."""
    kind, whole = cell.get("type"), cell.get("num")
    with suppress(ValueError):
        if kind == "DateTime" and text < "3000":
            moment = datetime.fromisoformat(text)
            if moment.year == 1899:
                return moment.time()
            return moment.date() if moment.time() == time() else moment
        if kind == "Number" or (whole and re.fullmatch(r"-?[\d,]*\.?\d+|-?[\d.]*,\d+", text)):
            number = float(whole or text)
            return number if abs(number) < 1e30 else text
    return {"0": False, "1": True}.get(text, text) if kind == "Boolean" else text
