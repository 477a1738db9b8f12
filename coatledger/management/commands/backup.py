from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from coatledger.backup.archive import BackupError
from coatledger.backup.write import write_backup


class Command(BaseCommand):
    help = "Write every record and uploaded file to one archive. The site may stay in use."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            manifest = write_backup(file)
        except (BackupError, OSError) as error:
            raise CommandError(f"No backup was written. {error}") from error
        self.stdout.write(f"Wrote {manifest.summary()} to {file}.")
