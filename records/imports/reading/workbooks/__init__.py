"""xlsx, xls and ods workbooks.

They are read in a child process: a small damaged workbook can make the native reader abort or
ask for gigabytes, and that must not take the server down.
"""

import io
import json
import subprocess
import sys
from functools import lru_cache
from pathlib import Path

from .. import limits
from ..cells import Exact, Sheet, clean
from ..problems import ReadError

ZIP = b"PK\x03\x04"
OLE = b"\xd0\xcf\x11\xe0"
RESAVE = "Open it in a spreadsheet program, and save it again as xlsx without a password."
DAMAGED = "The file is not a workbook that can be read: it is damaged, or has a password."


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, OLE))


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        child = subprocess.run(  # a fixed command; the file is its input
            [sys.executable, "-m", f"{__name__}.child"],
            input=data,
            capture_output=True,
            cwd=Path(__file__).parents[__name__.count(".") + 1],
            timeout=limits.MAX_WORKBOOK_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise ReadError("The workbook takes too long to read.", limits.SPLIT) from None
    if child.returncode:
        raise ReadError(DAMAGED, RESAVE)

    text, exact = lru_cache(20_000)(clean), lru_cache(20_000)(Exact)
    sheets: list[Sheet] = []
    for line in io.BytesIO(child.stdout):
        item = json.loads(line)
        if isinstance(item, list):
            sheets[-1].rows.append([text(c) if isinstance(c, str) else exact(c[0]) for c in item])
        elif "error" in item:
            raise ReadError(*item["error"])
        else:
            sheets.append(Sheet(clean(item["name"]), [], item["hidden"]))
    return sheets
