"""Workbooks, and web pages saved as workbooks, which are read in a capped child process."""

import io
import json
from functools import lru_cache

from records.capped import Crashed, TooSlow, run_child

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
        written = run_child(f"{__name__}.child", data, limits.MAX_WORKBOOK_SECONDS)
    except TooSlow:
        raise ReadError("The workbook takes too long to read.", limits.SPLIT) from None
    except Crashed:
        raise ReadError(DAMAGED, RESAVE) from None

    text, exact = lru_cache(20_000)(clean), lru_cache(20_000)(Exact)
    sheets: list[Sheet] = []
    for line in io.BytesIO(written):
        item = json.loads(line)
        if isinstance(item, list):
            sheets[-1].rows.append([text(c) if isinstance(c, str) else exact(c[0]) for c in item])
        elif "error" in item:
            raise ReadError(*item["error"])
        else:
            sheets.append(Sheet(clean(item["name"]), [], item["hidden"]))
    return sheets
