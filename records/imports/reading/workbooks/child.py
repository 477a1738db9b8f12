"""Reads a workbook on standard input, and writes its sheets and rows as lines of JSON."""

import io
import json
import sys
import zipfile
from collections.abc import Iterator

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from records.capped import cap_memory

from .. import limits
from ..problems import ReadError
from . import OLE, RESAVE, ZIP, markup, ods, xlsx
from .grid import Grid


def grids(data: bytes) -> Iterator[Grid]:
    if data.startswith(OLE):
        from . import xls  # only such files need xlrd loaded

        yield from xls.grids(data)
        return
    if not data.startswith(ZIP):
        yield from markup.grids(data.decode())
        return
    archive = zipfile.ZipFile(io.BytesIO(data))
    # zipfile stops at a member's declared size, so one that lies about it fails its checksum.
    limits.check_unpacked_size(sum(member.file_size for member in archive.infolist()))
    if "xl/workbook.xml" in archive.namelist():
        data = xlsx.numbered_from_one(archive) or data
        marks = xlsx.marks(zipfile.ZipFile(io.BytesIO(data)))
    elif "content.xml" in archive.namelist():
        marks = ods.marks(archive)
    else:
        raise ReadError(
            "The file is an archive or a document, not an xlsx or ods workbook.", RESAVE
        )
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = workbook.get_sheet_by_name(about.name)
            if sheet.end:
                limits.check_extent(sheet.end[0] + 1, sheet.end[1] + 1)
                hidden = about.visible != SheetVisibleEnum.Visible
                rows = sheet.to_python(skip_empty_area=False)
                yield Grid(about.name, hidden, rows, marks[about.name])


def main() -> None:
    cap_memory(limits.MAX_WORKBOOK_MEMORY)
    size = rows = 0
    try:
        for grid in grids(sys.stdin.buffer.read()):
            sys.stdout.write(json.dumps({"name": grid.name, "hidden": grid.hidden}) + "\n")
            for row in grid.cells():
                size += sys.stdout.write(json.dumps(row) + "\n")
                rows += 1
                limits.check_unpacked_size(size)
                limits.check_extent(rows, 1)
    except ReadError as error:
        sys.stdout.write(json.dumps({"error": [error.message, error.remedy]}) + "\n")


if __name__ == "__main__":
    main()
