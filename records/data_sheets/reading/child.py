"""Reads a PDF on standard input, and writes what it says as JSON."""

import json
import sys

from records.capped import cap_memory
from records.data_sheets.reading import limits
from records.data_sheets.reading.pdf import pages_of
from records.data_sheets.reading.sheet import read_pages


def main() -> None:
    cap_memory(limits.MAX_MEMORY)
    try:
        json.dump(read_pages(list(pages_of(sys.stdin.buffer.read()))), sys.stdout)
    except limits.Unreadable as error:
        json.dump({"error": str(error)}, sys.stdout)


if __name__ == "__main__":
    main()
