"""The backups that nobody has to ask for: each night, and before every migration."""

import json
import logging
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any, NamedTuple
from zipfile import ZipFile

from django.conf import settings
from django.core.cache import caches
from django.core.mail import send_mail
from django.core.management import CommandError
from django.db import connection
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import salted_hmac

from coatledger.backup.archive import BackupError
from coatledger.backup.write import write_backup
from coatledger.cli import REAL_SITE_VARIABLES
from coatledger.folders import PACKAGE
from facilities import storage
from facilities.models import Facility
from facilities.services.members import people

NIGHT_BEGINS = timedelta(hours=2)  # after midnight, by when the day before has been closed
OVERDUE = timedelta(days=2)
# The last backup is kept of each of this many days, weeks, months and years.
KEPT = {"%Y-%m-%d": 7, "%G-%V": 5, "%Y-%m": 12, "%Y": 6}
KEPT_UPGRADES = 5
KINDS = {"nightly": "Nightly", "upgrade": "Before an upgrade", "manual": "Asked for"}
_STAMP = "%Y-%m-%d-%H%M%S"

log = logging.getLogger(__name__)
_is_restoring = ContextVar("is_restoring", default=False)


class Backup(NamedTuple):
    made_at: datetime
    kind: str
    path: Path

    @property
    def occasion(self) -> str:
        return KINDS[self.kind]


@dataclass(frozen=True)
class Status:
    """Kept in the data folder: the database may be mid-upgrade, and the backups' drive away."""

    made: str = ""  # when the last good backup was made
    folder: str = ""  # and where
    problem: str = ""  # why the last attempt failed, if it did

    @staticmethod
    def _path() -> Path:
        return Path(settings.DATA_DIR, "backup-status.json")

    @classmethod
    def read(cls) -> "Status":
        try:
            return cls(**json.loads(cls._path().read_bytes()))
        except (OSError, TypeError, ValueError):
            return cls()

    def save(self) -> None:
        with storage.written_whole(self._path()) as file:
            file.write(json.dumps(asdict(self)).encode())

    @property
    def made_at(self) -> datetime | None:
        return datetime.fromisoformat(self.made) if self.made else None


def trouble() -> str:
    """What an administrator must be told about the backups, if anything."""
    if not settings.BACKUP_DIR:
        return ""
    status = Status.read()
    if status.problem:
        return f"The last backup failed. {status.problem}"
    if status.made_at and (age := timezone.now() - status.made_at) > OVERDUE:
        return f"No backup has been made for {age.days} days."
    return ""


def back_up_if_due() -> None:
    """Run hourly. The night is the first facility's, and a site with none has nothing to keep."""
    first = Facility.objects.order_by("pk").first()
    if not settings.BACKUP_DIR or first is None:
        return
    status = Status.read()

    def night_of(moment: datetime) -> Any:
        return (moment.astimezone(first.zone) - NIGHT_BEGINS).date()

    is_made = status.made_at and night_of(status.made_at) == night_of(timezone.now())
    if not is_made or status.problem or status.folder != str(settings.BACKUP_DIR):
        back_up_or_tell("nightly")


def back_up_or_tell(kind: str) -> None:
    try:
        back_up(kind)
    except BackupError as error:
        log.error("The backup failed. %s", error)
        _mail_administrators(str(error))


def before_migrating(plan: Any) -> None:
    if not plan or not settings.BACKUP_DIR or _is_restoring.get() or not _holds_a_facility():
        return
    print("Backing up before the upgrade...", file=sys.stderr, flush=True)
    try:
        path = back_up("upgrade")
    except BackupError as error:
        raise CommandError(
            f"The database was not upgraded, because the backup before it failed. {error} "
            "Set COATLEDGER_BACKUPS to another folder, or to `off` if you have a backup already."
        ) from error
    print(f"The backup is {path}", file=sys.stderr, flush=True)


@contextmanager
def restoring() -> Iterator[None]:
    """What has just come out of a backup needs no other before it is migrated."""
    previous = _is_restoring.set(True)
    try:
        yield
    finally:
        _is_restoring.reset(previous)


def _holds_a_facility() -> bool:
    has_table = Facility._meta.db_table in connection.introspection.table_names()
    return has_table and Facility.objects.exists()


def back_up(kind: str) -> Path:
    """Write a backup, prove that it restores, and only then let older ones go."""
    folder, now, status = settings.BACKUP_DIR, timezone.now(), Status.read()
    assert folder, "Automatic backups are off."
    path: Path = folder / f"{_prefix()}-{now:{_STAMP}}-{kind}.zip"
    try:
        _prepare(folder, was_used=status.folder == str(folder))
        write_backup(path, check=_check_that_it_restores)
        Status(now.isoformat(), str(folder)).save()
        for backup in surplus(kept()):
            backup.path.unlink(missing_ok=True)
    except Exception as error:
        problem = _problem(error)
        with suppress(OSError):
            replace(Status.read(), problem=problem).save()
        raise BackupError(problem) from error
    return path


def _problem(error: Exception) -> str:
    if isinstance(error, BackupError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.strerror or error}, while writing to {settings.BACKUP_DIR}."
    log.exception("The backup broke off.")
    return "It broke off; the site's log has the cause."


def _prepare(folder: Path, was_used: bool) -> None:
    if was_used and not folder.is_dir() and not folder.is_relative_to(settings.DATA_DIR):
        # Making it again could put the backups on this disk, under an empty mount point.
        raise BackupError(f"The folder {folder} is gone. Connect its drive, or make it again.")
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    # What a backup left when its process was stopped.
    drafts = folder.glob(f"{_prefix()}-*{storage.DRAFT_SUFFIX}")
    for each in (*drafts, *Path(settings.DATA_DIR).glob("restore-check-*")):
        with suppress(FileNotFoundError):
            if timezone.now().timestamp() - each.stat().st_mtime > 12 * 3600:
                shutil.rmtree(each) if each.is_dir() else each.unlink()


def _check_that_it_restores(path: Path) -> None:
    """With the real command, into a scratch SQLite site. Before an upgrade, that rehearses it."""
    with ZipFile(path) as archive:
        # The database with its indexes, and as much again in its write-ahead log.
        needed = 3 * sum(member.file_size for member in archive.infolist())
    if shutil.disk_usage(settings.DATA_DIR).free < needed:
        raise BackupError(
            f"Checking the backup takes {needed / 1e6:,.0f} MB in {settings.DATA_DIR} for a "
            "short while, and its disk has less than that free."
        )
    environment = {k: v for k, v in os.environ.items() if k not in REAL_SITE_VARIABLES}
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR, prefix="restore-check-") as scratch:
        done = subprocess.run(
            [sys.executable, "-m", "coatledger", "restore", path],
            env={**environment, "COATLEDGER_DATA": scratch},
            cwd=PACKAGE.parent,
            capture_output=True,
            text=True,
            errors="replace",
        )
    if done.returncode:
        said = done.stderr.strip().rpartition("\n")[2].removeprefix("CommandError: ")
        raise BackupError(f"The copy did not restore. {said}")


def _prefix() -> str:
    """Marks this site's backups, so that two sites can share a folder without thinning both."""
    return f"coatledger-{salted_hmac('coatledger.backup', 'site').hexdigest()[:6]}"


def kept() -> list[Backup]:
    """This site's automatic backups, newest first."""
    pattern = re.compile(rf"{_prefix()}-(\d{{4}}-\d\d-\d\d-\d{{6}})-({'|'.join(KINDS)})\.zip")
    found = []
    for path in settings.BACKUP_DIR.glob("*.zip") if settings.BACKUP_DIR else ():
        if match := pattern.fullmatch(path.name):
            found.append(
                Backup(datetime.strptime(match[1], _STAMP).replace(tzinfo=UTC), match[2], path)
            )
    return sorted(found, reverse=True)


def surplus(backups: Iterable[Backup]) -> list[Backup]:
    """It counts only periods that have a backup, so a long pause or a wrong clock loses none."""
    newest_first = sorted(backups, reverse=True)
    staying = set([each for each in newest_first if each.kind == "upgrade"][:KEPT_UPGRADES])
    for period, count in KEPT.items():
        last_of: dict[str, Backup] = {}
        for each in newest_first:
            last_of.setdefault(f"{each.made_at:{period}}", each)
        staying.update(list(last_of.values())[:count])
    return [each for each in newest_first if each not in staying]


def _mail_administrators(problem: str) -> None:
    """Once a day. That is remembered in memory, since the disk may be what failed."""
    addresses = people().filter(is_superuser=True).exclude(email="").values_list("email", flat=True)
    if not addresses or caches["process"].get("backup-failure-mailed"):
        return
    text = (
        f"Coatledger could not back up its records. {problem}\n\n"
        f"It will try again every hour. See {settings.SITE_URL}{reverse('backups')}\n"
    )
    try:
        send_mail("Coatledger: the backup failed", text, None, list(addresses))
    except OSError as error:
        log.error("Mail could not be sent: %s", error)
    else:
        caches["process"].set("backup-failure-mailed", True, 24 * 3600)
