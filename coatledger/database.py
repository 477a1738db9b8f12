"""Looking after the database as a whole: at the start, at the end, and its cache table."""

import logging
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from importlib.util import find_spec
from pathlib import Path
from pkgutil import iter_modules
from typing import Any

from django.apps import apps
from django.conf import settings
from django.core.cache.backends.db import DatabaseCache
from django.core.management import CommandError
from django.db import DatabaseError, connection, transaction
from django.db.backends.signals import connection_created

from coatledger.settings.apps import INSTALLED_APPS
from facilities import storage, turns

log = logging.getLogger(__name__)


def require_storage() -> None:
    if fault := storage.present_fault():
        raise CommandError(f"{fault.cause} The data folder is {settings.DATA_DIR}.")


def refuse_newer_database(connection: Any, **signal: Any) -> None:
    """Run on a process's first connection. Older code would misread what a newer release stored."""
    with connection.cursor() as cursor:
        applied = []
        if "django_migrations" in connection.introspection.table_names(cursor):
            cursor.execute("SELECT app, name FROM django_migrations ORDER BY id")
            applied = cursor.fetchall()
    if unknown := _unknown_migration(applied):
        connection.close()
        raise CommandError(
            f"This database was upgraded by a newer release of Coatledger (migration {unknown}). "
            "Install that release again. To go back to this one, restore the backup that was "
            "made before the upgrade into an empty database."
        )
    connection_created.disconnect(refuse_newer_database)


def _unknown_migration(applied: Iterable[tuple[str, str]]) -> str:
    """By file name: loading the migrations would slow the start of every command."""
    known: dict[str, set[str]] = {}
    for app in apps.get_app_configs():
        spec = find_spec(f"{app.name}.migrations")
        folders = spec.submodule_search_locations if spec else None
        known[app.label] = {module.name for module in iter_modules(folders or [])}
    not_loaded = {name.rpartition(".")[2] for name in INSTALLED_APPS} - known.keys()
    for label, name in applied:
        if label not in not_loaded and name not in known.get(label, ()):
            return f"{label}.{name}"
    return ""


def fold_in_log() -> None:
    """Leave all of a SQLite database in its one file, so that a copy of that file is whole.

    SQLite does this when its last connection closes, but a server's threads never close theirs.
    """
    database = settings.DATABASES["default"]
    path = Path(database["NAME"])
    if not database["ENGINE"].endswith("sqlite3") or not path.is_file():
        return
    try:
        with closing(sqlite3.connect(path, timeout=5)) as last:
            _, written, folded = last.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
        cause = "another process is using it" if folded != written else ""
    except sqlite3.Error as error:
        cause = str(error)
    if cause:
        log.warning("Some records are still in %s-wal (%s). Keep that file with it.", path, cause)


class WriteFailed(Exception):
    """Carries a database's error past code that would swallow it."""


class Cache(DatabaseCache):
    """Django's hides a write that fails, and allauth then says "Too many failed login attempts"."""

    def add(self, *arguments: Any, **options: Any) -> bool:
        # In a transaction of our own, since SQLite meets a full disk only when it commits. It
        # begins outside the wrapper, so that it waits for its turn as any other write does.
        with transaction.atomic(), connection.execute_wrapper(_unhidden):
            return super().add(*arguments, **options)

    def set(self, *arguments: Any, **options: Any) -> None:
        with transaction.atomic(), connection.execute_wrapper(_unhidden):
            super().set(*arguments, **options)


def _unhidden(execute: Any, *statement: Any) -> Any:
    try:
        return execute(*statement)
    except DatabaseError as error:
        if storage.fault_behind(error) or turns.is_busy(error):
            raise WriteFailed from error
        raise
