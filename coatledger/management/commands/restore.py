from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from coatledger.backup.archive import BackupError
from coatledger.backup.restore import restore_backup


class Command(BaseCommand):
    help = "Load a backup into an empty SQLite or PostgreSQL database."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            manifest = restore_backup(file)
        except (BackupError, OSError) as error:
            raise CommandError(f"Nothing was restored. {error}") from error
        self.stdout.write(f"Restored {manifest.summary()}, as they were at {manifest.made_at}.")
