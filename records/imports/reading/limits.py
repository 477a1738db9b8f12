"""How large a file may be."""

from .problems import ReadError

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 250 * MEGABYTE
MAX_ROWS = 600_000  # a year of one-minute readings fits
MAX_COLUMNS = 500
MAX_CELLS = 10_000_000
MAX_WORKBOOK_SECONDS = 120
MAX_WORKBOOK_MEMORY = 1536 * MEGABYTE

SPLIT = "Split it into smaller files."


def check_file_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise ReadError(f"The file is over the limit of {MAX_FILE_BYTES // MEGABYTE} MB.", SPLIT)


def check_unpacked_size(size: int) -> None:
    if size > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES // MEGABYTE
        raise ReadError(f"Unpacked, the workbook is over the limit of {limit} MB.", SPLIT)


def check_extent(rows: int, columns: int) -> None:
    _check(rows, MAX_ROWS, "rows")
    _check(columns, MAX_COLUMNS, "columns")
    check_cells(rows * columns)


def check_cells(count: int) -> None:
    _check(count, MAX_CELLS, "cells")


def _check(count: int, limit: int, what: str) -> None:
    if count > limit:
        remedy = "Clear any stray cells far from the table, or split the file."
        raise ReadError(f"The table is over the limit of {limit:,} {what}.", remedy)
