"""The archive format.

A ZIP file holding `manifest.json`, `tables/TABLE.jsonl` (one JSON array a row) and `uploads/`.
The manifest names the migrations that had been applied, which fixes what each column means.
"""

import json
import zlib
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, TypedDict
from zipfile import BadZipFile, ZipFile

FORMAT = "coatledger-backup"
VERSION = 1
MANIFEST = "manifest.json"
UPLOADS = "uploads/"


class BackupError(Exception):
    """A reason to refuse, worded for the person at the command line."""


class TableEntry(TypedDict):
    columns: list[str]
    rows: int


def table_member(table: str) -> str:
    return f"tables/{table}.jsonl"


@dataclass(frozen=True)
class Manifest:
    made_at: str
    migrations: list[list[str]]
    tables: dict[str, TableEntry]
    uploads: list[str]

    def summary(self) -> str:
        rows = sum(table["rows"] for table in self.tables.values())
        files = len(self.uploads)
        return f"{rows:,} rows and {files:,} uploaded file{'' if files == 1 else 's'}"

    def write(self, archive: ZipFile) -> None:
        content = {"format": FORMAT, "version": VERSION, **asdict(self)}
        archive.writestr(MANIFEST, json.dumps(content, indent=1))

    @classmethod
    def read(cls, archive: ZipFile) -> "Manifest":
        content = _manifest_in(archive)
        if content["version"] != VERSION:
            raise BackupError("The backup was made by a newer release. Upgrade Coatledger first.")
        return cls(content["made_at"], content["migrations"], content["tables"], content["uploads"])


def _manifest_in(archive: ZipFile) -> dict[str, Any]:
    content = json.loads(archive.read(MANIFEST)) if MANIFEST in archive.namelist() else None
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise BackupError("The file is not a Coatledger backup.")
    return content


def is_backup(path: Path) -> bool:
    """Spreadsheets and documents are ZIP files too."""
    try:
        with ZipFile(path) as archive:
            _manifest_in(archive)
    except (BackupError, BadZipFile, EOFError, RuntimeError, ValueError, zlib.error):
        return False
    return True
