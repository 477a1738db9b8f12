"""Making a backup."""

import json
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.db.models import Model
from django.utils import timezone

from coatledger.backup import rows, schema
from coatledger.backup.archive import (
    UPLOADS,
    BackupError,
    Manifest,
    TableEntry,
    is_backup,
    table_member,
)
from facilities import storage, turns


def write_backup(path: Path, check: Callable[[Path], None] | None = None) -> Manifest:
    """A failure, or a `check` that raises, leaves an earlier backup of the same name whole."""
    _check_destination(path)
    with (
        storage.written_whole(path, check) as file,
        ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3, strict_timestamps=False) as archive,
    ):
        return _fill(archive)


def _check_destination(path: Path) -> None:
    if not path.parent.is_dir():
        raise BackupError(f"There is no folder {path.parent}.")
    if path.is_dir():
        raise BackupError(f"{path} is a folder. Name a file, such as {path / 'backup.zip'}.")
    if path.resolve().is_relative_to(settings.MEDIA_ROOT):
        raise BackupError("The uploads folder is itself backed up. Choose a place outside it.")
    if path.exists() and path.stat().st_size and not is_backup(path):
        raise BackupError(f"{path} exists and is not a backup. Choose another name.")


def _fill(archive: ZipFile) -> Manifest:
    made_at = timezone.now().isoformat(timespec="seconds")
    with turns.snapshot():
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
        if path.suffix == storage.DRAFT_SUFFIX:
            continue
        name = path.relative_to(root).as_posix()
        with suppress(FileNotFoundError):  # the file of an unfinished import, discarded meanwhile
            archive.write(path, UPLOADS + name)
            names.append(name)
    return names
