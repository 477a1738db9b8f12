"""Making a backup."""

import json
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, is_zipfile

from django.conf import settings
from django.db import connection, transaction
from django.db.models import Model
from django.utils import timezone

from coatledger.backup import rows, schema
from coatledger.backup.archive import UPLOADS, BackupError, Manifest, TableEntry, table_member


def write_backup(path: Path) -> Manifest:
    _check_destination(path)
    # Written aside, so that a failure leaves last night's backup of the same name whole.
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=f"{path.name}.", suffix=".part")
    try:
        with open(handle, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3, strict_timestamps=False) as zip_:
                manifest = _fill(zip_)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)
    return manifest


def _check_destination(path: Path) -> None:
    if not path.parent.is_dir():
        raise BackupError(f"There is no folder {path.parent}.")
    if path.is_dir():
        raise BackupError(f"{path} is a folder. Name a file, such as {path / 'backup.zip'}.")
    if path.resolve().is_relative_to(settings.MEDIA_ROOT):
        raise BackupError("The uploads folder is itself backed up. Choose a place outside it.")
    if path.exists() and path.stat().st_size and not is_zipfile(path):
        raise BackupError(f"{path} exists and is not a backup. Choose another name.")


def _fill(archive: ZipFile) -> Manifest:
    made_at = timezone.now().isoformat(timespec="seconds")
    with _snapshot():
        migrations = schema.applied_migrations()
        if not migrations:
            raise BackupError("The database is empty. Check COATLEDGER_DATA and DATABASE_URL.")
        models = schema.lasting(schema.models_after(migrations))
        tables = {table: _add_table(archive, table, model) for table, model in models.items()}
    # A record's file is stored before its row commits and is never removed, so files listed
    # after the snapshot include every one that it refers to.
    uploads = _add_uploads(archive)
    manifest = Manifest(made_at, [list(key) for key in sorted(migrations)], tables, uploads)
    manifest.write(archive)
    return manifest


@contextmanager
def _snapshot() -> Iterator[None]:
    """Read every table as of one moment, without holding up writers."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                yield
        else:
            cursor.execute("BEGIN DEFERRED")  # atomic() would take the write lock
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")


def _add_table(archive: ZipFile, table: str, model: type[Model]) -> TableEntry:
    encode = json.JSONEncoder(separators=(",", ":")).encode
    count = 0
    with archive.open(table_member(table), "w", force_zip64=True) as member:
        for batch in rows.read(model):
            member.write("".join(f"{encode(row)}\n" for row in batch).encode())
            count += len(batch)
    return {"columns": rows.columns(model), "rows": count}


def _add_uploads(archive: ZipFile) -> list[str]:
    root = Path(settings.MEDIA_ROOT)
    names = []
    for path in sorted(filter(Path.is_file, root.rglob("*"))):
        name = path.relative_to(root).as_posix()
        with suppress(FileNotFoundError):  # the file of an unfinished import, discarded meanwhile
            archive.write(path, UPLOADS + name)
            names.append(name)
    return names
