"""Restoring a backup: all of it or none."""

import filecmp
import json
import shutil
import tempfile
import zlib
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from django.conf import settings
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.models import Model

from coatledger.backup import automatic, rows, schema
from coatledger.backup.archive import UPLOADS, BackupError, Manifest, table_member
from facilities import storage


def restore_backup(path: Path) -> Manifest:
    if not path.is_file():
        raise BackupError(f"There is no file {path}.")
    try:
        with ZipFile(path) as archive:
            manifest = Manifest.read(archive)
            _load(archive, manifest)
    except (BadZipFile, EOFError, KeyError, ValueError, zlib.error) as error:
        raise BackupError(f"The file is damaged, or is not a backup ({error}).") from error
    except DatabaseError as error:
        raise BackupError(f"The database refused it: {error}") from error
    # From the backup's release up to this one. It also installs the triggers that guard records.
    with automatic.restoring():
        call_command("migrate", interactive=False, verbosity=0)
    return manifest


def _load(archive: ZipFile, manifest: Manifest) -> None:
    migrations = {(app, name) for app, name in manifest.migrations}
    models = schema.lasting(schema.models_after(migrations))
    schema.prepare_empty_database(migrations)
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR) as staging, transaction.atomic():
        _unpack_uploads(archive, manifest, Path(staging))
        _load_tables(archive, manifest, models)
        for name in manifest.uploads:
            target = Path(settings.MEDIA_ROOT, name)
            target.parent.mkdir(parents=True, exist_ok=True)
            with Path(staging, name).open("rb") as staged, storage.written_whole(target) as copy:
                shutil.copyfileobj(staged, copy)
            Path(staging, name).unlink()


def _load_tables(archive: ZipFile, manifest: Manifest, models: dict[str, type[Model]]) -> None:
    with connection.cursor() as cursor:
        for table in sorted(schema.GENERATED_TABLES):
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table)}")
        # Django's foreign keys are checked at commit, so the order of tables does not matter.
        for table, model in models.items():
            entry = manifest.tables[table]
            with archive.open(table_member(table)) as lines:
                rows.write(model, entry["columns"], map(json.loads, lines))
            if (found := model._base_manager.count()) != entry["rows"]:
                raise BackupError(f"Table {table} should have {entry['rows']} rows, not {found}.")
        connection.check_constraints()
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)


def _unpack_uploads(archive: ZipFile, manifest: Manifest, staging: Path) -> None:
    for name in manifest.uploads:
        staged = staging / name
        if not staged.resolve().is_relative_to(staging.resolve()):
            raise BackupError(f"The backup names a file outside the uploads folder: {name}")
        staged.parent.mkdir(parents=True, exist_ok=True)
        with archive.open(UPLOADS + name) as source, staged.open("wb") as copy:
            shutil.copyfileobj(source, copy)
        # The same file may well be there: a move to PostgreSQL keeps the data folder.
        existing = Path(settings.MEDIA_ROOT, name)
        if existing.exists() and not filecmp.cmp(staged, existing, shallow=False):
            raise BackupError(f"{existing} exists and differs from the backup's copy.")
