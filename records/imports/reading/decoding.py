"""Bytes to text."""

import codecs
import re

from .problems import ReadError

ENCODINGS = {
    "utf-8": "UTF-8",
    "cp1252": "Western European (Windows)",
    "mac_roman": "Western European (old Mac)",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "gbk": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Western words have an accent here and there. A run of such bytes is another script.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]")
_REMEDY = 'Save it as "CSV UTF-8" or as a workbook, or choose its encoding.'


def decode(data: bytes, encoding: str = "") -> str:
    """Go by the byte-order mark, then the user's choice, then UTF-8, then Windows-1252."""
    encoding = _marked(data) or encoding
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if encoding:
        raise ReadError(f"Line {line} is not in the file's encoding, {encoding}.", _REMEDY)
    if _NOT_WESTERN.search(data):
        raise ReadError(f"The text encoding of line {line} is not known.", _REMEDY)
    if not data.decode("utf-8", "ignore").isascii():
        raise ReadError(f"The file mixes text encodings: line {line} is not UTF-8.", _REMEDY)
    return data.decode("cp1252")


def _marked(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > 0.7 * len(zeros):
            return encoding
    return ""
